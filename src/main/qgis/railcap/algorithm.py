"""One WPS process as a Processing algorithm, built from its description."""

import html
import json
import re
from pathlib import Path
from typing import Any, Dict

from qgis.core import (
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingException,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)

from . import styles, wps
from .layers import Received, Sent
from .server import Server

ADVANCED = ("bundle", "crs", "encoding", "decimalMark", "seed")
WARNINGS = "warnings"


def _destination(port: wps.Port) -> str:
    """Inputs and outputs share one list of names in QGIS, and blocks is often both."""
    return port.name + "_out"


def _input(port: wps.Port) -> Any:
    name, title, optional = port.name, port.title, not port.required
    if port.kind == "layer":
        return QgsProcessingParameterFeatureSource(
            name, title, [QgsProcessing.TypeVector], optional=True
        )
    if port.kind == "file":
        return QgsProcessingParameterFile(name, title, optional=True)
    if port.kind == "boolean":
        return QgsProcessingParameterBoolean(name, title, port.default == "true")
    # A default is left to the server, which can then tell it from a value that the user chose.
    if port.default is not None:
        title += f" (default {re.sub(r'[.]0$', '', port.default)})"
    if port.kind == "number":
        return QgsProcessingParameterNumber(
            name, title, QgsProcessingParameterNumber.Double, optional=optional
        )
    if port.kind == "choice":
        return QgsProcessingParameterEnum(
            name, title, port.choices, optional=optional, usesStaticStrings=True
        )
    return QgsProcessingParameterString(name, title, optional=optional)


def _output(port: wps.Port) -> Any:
    name = _destination(port)
    if port.kind == "picture":
        return QgsProcessingParameterFileDestination(name, port.title, "SVG (*.svg)", optional=True)
    return QgsProcessingParameterFeatureSink(
        name, port.title, optional=True, createByDefault=port.name != WARNINGS
    )


class RailAlgorithm(QgsProcessingAlgorithm):
    def __init__(self, process: wps.Process) -> None:
        super().__init__()
        self.process = process
        # The order of outputs matters only to raw requests.
        self.inputs = [port for port in process.inputs if port.name != "result"]

    def name(self) -> str:
        return re.sub(r"(?<=[a-z])(?=[A-Z])", "-", self.process.identifier.split(":")[1]).lower()

    def displayName(self) -> str:
        return self.process.title

    def shortHelpString(self) -> str:
        lines = [
            f"<b>{html.escape(port.title)}</b>: {html.escape(port.help)}" for port in self.inputs
        ]
        return "\n".join([html.escape(self.process.help), *lines])

    def createInstance(self) -> "RailAlgorithm":
        return RailAlgorithm(self.process)

    def initAlgorithm(self, config: Any = None) -> None:
        for port in self.inputs:
            parameter = _input(port)
            parameter.setHelp(port.help)
            if port.name in ADVANCED:
                parameter.setFlags(
                    parameter.flags() | QgsProcessingParameterDefinition.FlagAdvanced
                )
            self.addParameter(parameter)
        for port in self.process.outputs:
            self.addParameter(_output(port))

    def processAlgorithm(self, parameters: Any, context: Any, feedback: Any) -> Dict[str, Any]:
        given = [port for port in self.inputs if parameters.get(port.name) not in (None, "")]
        layers = {
            port.name: self._layer(port, parameters, context)
            for port in given
            if port.kind == "layer"
        }
        values = {
            port.name: self._value(port, parameters, context)
            for port in given
            if port.kind != "layer"
        }
        # In the bundle, layers pass by GeoServer's own GeoJSON reader, which changes values.
        if "bundle" in values:
            values.update({name: _json(sent.geojson) for name, sent in layers.items()})
        elif layers:
            values["bundle"] = _json({name: sent.geojson for name, sent in layers.items()})
        wanted = [
            port
            for port in self.process.outputs
            if parameters.get(_destination(port)) or port.name == WARNINGS
        ]
        request = wps.execute_request(self.process.identifier, values, wanted)
        outputs = Server.configured().run(request, feedback)
        for feature in json.loads(outputs[WARNINGS])["features"]:
            feedback.pushWarning(_warning(feature["properties"]))

        results = {}
        for port in wanted:
            name = _destination(port)
            if port.kind == "picture":
                results[name] = self.parameterAsFileOutput(parameters, name, context)
                Path(results[name]).write_bytes(outputs[port.name])
            elif parameters.get(name):
                received = Received(port.name, json.loads(outputs[port.name]), layers)
                results[name] = received.write(self, parameters, name, context)
                styles.apply_when_loaded(context, results[name])
        return results

    def _layer(self, port: wps.Port, parameters: Any, context: Any) -> Sent:
        source = self.parameterAsSource(parameters, port.name, context)
        if source is None:
            raise QgsProcessingException(self.invalidSourceError(parameters, port.name))
        return Sent(port.name, source)

    def _value(self, port: wps.Port, parameters: Any, context: Any) -> wps.Value:
        if port.kind == "file":
            path = Path(self.parameterAsFile(parameters, port.name, context))
            if not path.is_file():
                raise QgsProcessingException(f"{port.title}: {path} is not a file. Zip a folder.")
            return "application/octet-stream", path.read_bytes()
        if port.kind == "boolean":
            return str(self.parameterAsBoolean(parameters, port.name, context)).lower()
        if port.kind == "number":
            return repr(self.parameterAsDouble(parameters, port.name, context))
        return str(self.parameterAsString(parameters, port.name, context))


def _json(document: Any) -> wps.Value:
    return wps.JSON, json.dumps(document, allow_nan=False).encode()


def _warning(row: Dict[str, Any]) -> str:
    place = [row["layer"]] if row.get("layer") else []
    place += [f"{part} {row[part]}" for part in ("row", "column") if row.get(part)]
    times = f" ({row['count']} times)" if (row.get("count") or 1) > 1 else ""
    return (", ".join(place) + ": " if place else "") + str(row["message"]) + times
