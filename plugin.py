"""What QGIS loads and unloads. `qgis_process` calls `initProcessing`; the window calls `initGui`."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from .wti_plugin import shutdown
from .wti_plugin.algorithms.provider import WtiProvider
from .wti_plugin.dependencies.folder import attach, detach, library_folder
from .wti_plugin.translation.locale import follow_qgis_language


class Plugin:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._provider: WtiProvider | None = None
        self._menu: Any = None
        self._dialogs: Any = None

    def initProcessing(self) -> None:
        if self._provider is None:
            follow_qgis_language()
            attach(library_folder())
            self._provider = WtiProvider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        from .wti_plugin.ui.menu import PluginMenu
        from .wti_plugin.ui.tool_dialogs import ToolDialogs

        self.initProcessing()
        self._menu = PluginMenu(self._iface)
        self._dialogs = ToolDialogs(self._provider)

    def unload(self) -> None:
        if self._menu is not None:
            self._menu.remove()
        shutdown.stop_work()
        if self._dialogs is not None:
            self._dialogs.remove_provider()
        elif self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
        self._menu = self._dialogs = self._provider = None
        detach(library_folder())
        shutdown.forget_modules()
