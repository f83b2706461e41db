"""The WPS 1.0.0 documents that the plugin reads and writes."""

import base64
import html
from dataclasses import dataclass
from typing import Dict, Iterable, List, Optional, Tuple, Union
from urllib.parse import parse_qs, urlparse
from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement

from qgis.core import QgsProcessingException

WPS = "{http://www.opengis.net/wps/1.0.0}"
OWS = "{http://www.opengis.net/ows/1.1}"
JSON = "application/json"
SVG = "image/svg+xml"

#: A literal, or a file with its mime type.
Value = Union[str, Tuple[str, bytes]]


class Garbled(QgsProcessingException):
    """An answer that may be whole if it is asked for again."""


@dataclass(frozen=True)
class Port:
    """An input or output. Its kind is layer, file, picture, number, boolean, choice or text."""

    name: str
    title: str
    help: str
    kind: str
    required: bool
    default: Optional[str]
    choices: List[str]


@dataclass(frozen=True)
class Process:
    identifier: str
    title: str
    help: str
    inputs: List[Port]
    outputs: List[Port]


@dataclass(frozen=True)
class Status:
    """The state of a job; it has outputs once it has succeeded."""

    job: str
    percent: float
    message: str
    outputs: Optional[Dict[str, bytes]]


def parse(document: bytes) -> Element:
    """Raises the failure that a document reports: a server answers those with HTTP 200."""
    try:
        root = ElementTree.fromstring(document)
    except ElementTree.ParseError:
        raise Garbled("The answer is not WPS. Check the URL and the login.")
    texts = [node.text or "" for node in root.iter(OWS + "ExceptionText")]
    if texts or root.find(".//" + WPS + "ProcessFailed") is not None:
        # GeoServer escapes its messages twice.
        message = html.unescape("\n".join(texts)).replace("Process failed during execution\n", "")
        if "cannot be located on disk" in message:
            raise Garbled(message)
        raise QgsProcessingException(message or "The process failed.")
    return root


def rail_identifiers(capabilities: bytes) -> List[str]:
    offered = parse(capabilities).iter(WPS + "Process")
    names = [process.findtext(OWS + "Identifier", "") for process in offered]
    return [name for name in names if name.startswith("rail:")]


def read_processes(descriptions: bytes) -> List[Process]:
    return [
        Process(
            node.findtext(OWS + "Identifier", ""),
            node.findtext(OWS + "Title", ""),
            node.findtext(OWS + "Abstract", ""),
            [_port(port) for port in node.iter("Input")],
            [_port(port) for port in node.iter("Output")],
        )
        for node in parse(descriptions).iter("ProcessDescription")
    ]


def _port(node: Element) -> Port:
    choices = [value.text or "" for value in node.iter(OWS + "Value")]
    mime_types = " ".join(mime.text or "" for mime in node.iter("MimeType"))
    data_type = node.findtext(".//" + OWS + "DataType", "")
    if mime_types:
        layer = "wfs-collection" in mime_types
        kind = "layer" if layer else "picture" if SVG in mime_types else "file"
    elif choices:
        kind = "choice"
    else:
        kind = {"double": "number", "boolean": "boolean"}.get(data_type.split(":")[-1], "text")
    return Port(
        node.findtext(OWS + "Identifier", ""),
        node.findtext(OWS + "Title", ""),
        node.findtext(OWS + "Abstract", ""),
        kind,
        node.get("minOccurs", "0") != "0",
        node.findtext(".//DefaultValue"),
        choices,
    )


def execute_request(identifier: str, inputs: Dict[str, Value], outputs: Iterable[Port]) -> bytes:
    """An asynchronous request whose final status document holds the outputs."""
    ElementTree.register_namespace("wps", WPS[1:-1])
    ElementTree.register_namespace("ows", OWS[1:-1])
    root = Element(WPS + "Execute", service="WPS", version="1.0.0")
    SubElement(root, OWS + "Identifier").text = identifier
    given = SubElement(root, WPS + "DataInputs")
    for name, value in inputs.items():
        node = SubElement(given, WPS + "Input")
        SubElement(node, OWS + "Identifier").text = name
        data = SubElement(node, WPS + "Data")
        if isinstance(value, str):
            SubElement(data, WPS + "LiteralData").text = value
        else:
            content = SubElement(data, WPS + "ComplexData", mimeType=value[0], encoding="base64")
            content.text = base64.b64encode(value[1]).decode("ascii")
    form = SubElement(root, WPS + "ResponseForm")
    document = SubElement(
        form, WPS + "ResponseDocument", storeExecuteResponse="true", status="true"
    )
    for port in outputs:
        node = SubElement(
            document, WPS + "Output", mimeType=SVG if port.kind == "picture" else JSON
        )
        SubElement(node, OWS + "Identifier").text = port.name
    request: bytes = ElementTree.tostring(root, encoding="utf-8")
    return request


def read_status(document: bytes) -> Status:
    root = parse(document)
    query = parse_qs(urlparse(root.get("statusLocation", "")).query)
    job = query.get("executionId", [""])[0]
    if root.find(".//" + WPS + "ProcessSucceeded") is not None:
        return Status(job, 100, "", dict(_output(node) for node in root.iter(WPS + "Output")))
    started = root.find(".//" + WPS + "ProcessStarted")
    if started is None:
        return Status(job, 0, "Waiting for the server", None)
    return Status(job, float(started.get("percentCompleted", "0")), started.text or "", None)


def _output(node: Element) -> Tuple[str, bytes]:
    name = node.findtext(OWS + "Identifier", "")
    data = node.find(".//" + WPS + "ComplexData")
    if data is None:
        raise QgsProcessingException(f"The server sent nothing for the output {name}.")
    text = data.text or ""
    return name, base64.b64decode(text) if data.get("encoding") == "base64" else text.encode()
