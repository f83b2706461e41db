"""The Processing provider, and the algorithm that says which server it uses."""

from pathlib import Path
from typing import Any, Dict, List

from qgis.core import (
    Qgis,
    QgsApplication,
    QgsMessageLog,
    QgsProcessingAlgorithm,
    QgsProcessingException,
    QgsProcessingParameterAuthConfig,
    QgsProcessingParameterString,
    QgsProcessingProvider,
)
from qgis.PyQt.QtCore import QTimer

from . import wps
from .algorithm import RailAlgorithm
from .server import Server


def _cache() -> Path:
    return Path(QgsApplication.qgisSettingsDirPath(), "railcap-processes.xml")


def _discover(server: Server) -> List[wps.Process]:
    descriptions = server.describe()
    processes = wps.read_processes(descriptions)
    _cache().parent.mkdir(parents=True, exist_ok=True)
    _cache().write_bytes(descriptions)
    return processes


class RailcapProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "railcap"

    def name(self) -> str:
        return "railcap"

    def loadAlgorithms(self) -> None:
        self.addAlgorithm(Connect())
        try:
            processes = _discover(Server.configured())
        except QgsProcessingException as problem:
            # With the last descriptions, saved models still open while the server is down.
            QgsMessageLog.logMessage(str(problem), "railcap", Qgis.Warning, False)
            processes = wps.read_processes(_cache().read_bytes()) if _cache().exists() else []
        for process in processes:
            self.addAlgorithm(RailAlgorithm(process))


class Connect(QgsProcessingAlgorithm):
    def name(self) -> str:
        return "connect"

    def displayName(self) -> str:
        return "Connect to a server"

    def shortHelpString(self) -> str:
        return (
            "Saves the address of the WPS and lists its rail processes in the toolbox."
            " For GeoServer the address ends in /geoserver/ows."
        )

    def createInstance(self) -> "Connect":
        return Connect()

    def flags(self) -> Any:
        return super().flags() | self.FlagNoThreading | self.FlagHideFromModeler

    def initAlgorithm(self, config: Any = None) -> None:
        server = Server.configured()
        self.addParameter(QgsProcessingParameterString("url", "WPS address", server.url))
        login = QgsProcessingParameterAuthConfig("authcfg", "Login", server.login or None, True)
        self.addParameter(login)

    def processAlgorithm(self, parameters: Any, context: Any, feedback: Any) -> Dict[str, Any]:
        server = Server(
            self.parameterAsString(parameters, "url", context).strip(),
            self.parameterAsString(parameters, "authcfg", context),
        )
        feedback.pushInfo(f"Found {len(_discover(server))} processes at {server.url}.")
        server.save()
        QTimer.singleShot(0, self.provider().refreshAlgorithms)
        return {}
