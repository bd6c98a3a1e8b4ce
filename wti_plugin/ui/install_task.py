"""Installs the libraries in the background."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from urllib.parse import quote

from qgis.core import QgsNetworkAccessManager, QgsTask
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtNetwork import QNetworkProxy

from ..core.errors import Cancelled
from ..core.language import tr
from ..core.monitor import Monitor
from ..dependencies.folder import library_folder
from ..dependencies.install import install
from ..gis.task import stoppable


class InstallTask(QgsTask):
    """Once it has ended, `problem` says why it failed; it is empty after success or cancelling."""

    said = pyqtSignal(str)

    def __init__(self, missing: Sequence[str], wheels: Path | None) -> None:
        super().__init__(tr("Installing Python libraries"), QgsTask.Flag.CanCancel)
        self._missing, self._wheels = missing, wheels
        self._folder = library_folder()
        self._proxy = proxy_address(QgsNetworkAccessManager.instance().fallbackProxy())
        self.problem = ""

    def run(self) -> bool:
        monitor = Monitor(is_cancelled=self.isCanceled, on_info=self.said.emit)
        try:
            with stoppable(self.cancel):
                install(self._missing, self._folder, monitor, self._wheels, self._proxy)
        except Cancelled:
            return False
        except Exception as error:
            # Whatever went wrong, the user's way forward is the manual steps.
            self.problem = str(error) or type(error).__name__
        return not self.problem


def proxy_address(proxy: QNetworkProxy) -> str:
    """The HTTP proxy of QGIS's network options, as pip wants it. pip finds a system proxy itself."""
    kinds = (QNetworkProxy.ProxyType.HttpProxy, QNetworkProxy.ProxyType.HttpCachingProxy)
    if proxy.type() not in kinds or not proxy.hostName():
        return ""
    login = f"{quote(proxy.user(), safe='')}:{quote(proxy.password(), safe='')}@" if proxy.user() else ""
    return f"http://{login}{proxy.hostName()}:{proxy.port()}"
