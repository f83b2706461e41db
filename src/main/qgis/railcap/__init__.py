"""railcap for QGIS: the rail processes of a WPS server as Processing algorithms."""

from typing import Any

from qgis.core import QgsApplication

from .provider import RailcapProvider


class Plugin:
    """Adds the provider, in the desktop application and in qgis_process alike."""

    def __init__(self) -> None:
        self.provider = RailcapProvider()

    def initProcessing(self) -> None:
        QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        QgsApplication.processingRegistry().removeProvider(self.provider)


def classFactory(_interface: Any) -> Plugin:
    return Plugin()
