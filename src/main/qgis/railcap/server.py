"""A WPS server, reached through QGIS's own proxy, certificate and authentication settings."""

import os
import time
from dataclasses import dataclass
from typing import Dict, Optional
from urllib.parse import urlencode

from qgis.core import (
    QgsBlockingNetworkRequest,
    QgsFeedback,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsSettings,
)
from qgis.PyQt.QtCore import QByteArray, QTimer, QUrl
from qgis.PyQt.QtNetwork import QNetworkRequest

from . import wps

DEFAULT_URL = "http://127.0.0.1:8080/ows"
PATIENCE_MS = 5000
POLL_SECONDS = 0.3
STATUS_TRIES = 100


@dataclass(frozen=True)
class Server:
    url: str
    #: The id of an entry in QGIS's authentication database, or empty.
    login: str

    @staticmethod
    def configured() -> "Server":
        """The saved server. RAILCAP_URL names another, to which the saved login is not sent."""
        settings = QgsSettings()
        saved = Server(
            settings.value("railcap/url", DEFAULT_URL), settings.value("railcap/authcfg", "")
        )
        url = os.environ.get("RAILCAP_URL", saved.url)
        return saved if url == saved.url else Server(url, "")

    def save(self) -> None:
        settings = QgsSettings()
        settings.setValue("railcap/url", self.url)
        settings.setValue("railcap/authcfg", self.login)
        settings.sync()

    def describe(self) -> bytes:
        """The descriptions of the rail processes. QGIS is starting, so this gives up soon."""
        deadline = QgsFeedback()
        timer = QTimer()
        timer.timeout.connect(deadline.cancel)
        timer.start(PATIENCE_MS)
        names = wps.rail_identifiers(self._get("GetCapabilities", deadline))
        if not names:
            raise QgsProcessingException(f"{self.url} has no rail processes. Install the plugin.")
        return self._get("DescribeProcess", deadline, identifier=",".join(names))

    def run(self, request: bytes, feedback: QgsProcessingFeedback) -> Dict[str, bytes]:
        """Runs a job to its end. Cancelling dismisses it on the server."""
        status = wps.read_status(self._send(self.url, request, None))
        job = status.job
        shown = ""
        while status.outputs is None:
            feedback.setProgress(status.percent)
            if status.message != shown:
                shown = status.message
                feedback.setProgressText(shown)
            time.sleep(POLL_SECONDS)
            if feedback.isCanceled():
                self._get("Dismiss", None, executionId=job)
                raise QgsProcessingException("Cancelled: the job was dismissed on the server.")
            status = self._status(job)
        return status.outputs

    def _status(self, job: str, tries: int = STATUS_TRIES) -> wps.Status:
        """Just as a job ends, GeoServer may send a status that it has not finished writing."""
        try:
            return wps.read_status(self._get("GetExecutionStatus", None, executionId=job))
        except wps.Garbled:
            if tries == 1:
                raise
            time.sleep(POLL_SECONDS)
            return self._status(job, tries - 1)

    def _get(self, operation: str, deadline: Optional[QgsFeedback], **more: str) -> bytes:
        query = urlencode({"service": "WPS", "version": "1.0.0", "request": operation, **more})
        return self._send(self.url + ("&" if "?" in self.url else "?") + query, None, deadline)

    def _send(self, url: str, body: Optional[bytes], deadline: Optional[QgsFeedback]) -> bytes:
        exchange = QgsBlockingNetworkRequest()
        exchange.setAuthCfg(self.login)
        request = QNetworkRequest(QUrl(url))
        if body is None:
            error = exchange.get(request, True, deadline)
        else:
            request.setHeader(QNetworkRequest.ContentTypeHeader, "text/xml; charset=UTF-8")
            error = exchange.post(request, QByteArray(body), True, deadline)
        content = bytes(exchange.reply().content())
        if b"ExceptionReport" in content[:1000]:
            wps.parse(content)
        if error != QgsBlockingNetworkRequest.NoError:
            raise wps.Garbled(
                f"{self.url} did not answer: {exchange.errorMessage() or 'timed out'}."
                " Start the server, or name another in railcap > Connect to a server."
            )
        return content
