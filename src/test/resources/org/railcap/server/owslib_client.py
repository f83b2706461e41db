"""Lists, describes and executes rail:BlockCapacity with OWSLib, and prints what it got."""

import json
import sys
import tempfile
import zipfile
from pathlib import Path
from typing import Any

from owslib.wps import ComplexDataInput, WebProcessingService, WPSExecution

PROCESS = "rail:BlockCapacity"


def finish(execution: WPSExecution) -> None:
    while not execution.isComplete():
        execution.checkStatus(sleepSecs=0.1)
    if not execution.isSucceeded():
        sys.exit("\n".join(error.text for error in execution.errors))


def saved(execution: WPSExecution, output: str) -> Any:
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "output")
        execution.getOutput(str(file), output)
        if not zipfile.is_zipfile(file):
            return json.loads(file.read_bytes())
        with zipfile.ZipFile(file) as archive:
            return json.loads(archive.read(output + ".geojson"))


def as_a_script(wps: WebProcessingService, text: str) -> WPSExecution:
    blocks = ComplexDataInput(text, mimeType="text/csv")
    outputs = [("blocks", False, "application/json"), ("routes", True, "application/json")]
    return wps.execute(PROCESS, [("blocks", blocks)], output=outputs)


def as_the_opengeolabs_plugin(wps: WebProcessingService, gml: str) -> WPSExecution:
    """It fills every layer with the one chosen, sends each text box, and names no outputs."""
    inputs: list[tuple[str, Any]] = []
    for one in wps.describeprocess(PROCESS).dataInputs:
        if one.dataType == "ComplexData":
            named = gml.replace("blocks.xsd", f"rail_BlockCapacity_{one.identifier}.xsd")
            inputs.append((one.identifier, ComplexDataInput(named)))
        elif not one.allowedValues:
            inputs.append(
                (one.identifier, "" if one.defaultValue is None else str(one.defaultValue))
            )
    return wps.execute(PROCESS, inputs, output=[])


def main(url: str, layer: Path) -> None:
    wps = WebProcessingService(url)
    print("listed", PROCESS in [process.identifier for process in wps.processes])
    print("outputs", *[output.identifier for output in wps.describeprocess(PROCESS).processOutputs])
    client = as_the_opengeolabs_plugin if layer.suffix == ".gml" else as_a_script
    execution = client(wps, layer.read_text(encoding="utf-8"))
    finish(execution)
    print("blocks", len(saved(execution, "blocks")["features"]))
    for route in saved(execution, "routes")["features"]:
        print(route["properties"]["route"], round(route["properties"]["capacity"], 1))


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]))
