"""What QGIS loads and unloads. `qgis_process` calls `initProcessing`; the window calls `initGui`."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt import sip

from .wti_plugin import shutdown
from .wti_plugin.algorithms.provider import WtiProvider
from .wti_plugin.dependencies.folder import attach, detach, library_folder
from .wti_plugin.gis.locale import follow_qgis_language
from .wti_plugin.ui.optional import optional


class Plugin:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._provider: Any = None
        self._menu: Any = None
        self._boxes: Any = None
        self._dialogs: Any = None
        self._years: Any = None

    def initProcessing(self) -> None:
        if self._provider is None:
            follow_qgis_language()
            attach(library_folder())
            self._provider = WtiProvider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()
        with optional():
            from .wti_plugin.ui.tool_dialogs import ToolDialogs

            self._dialogs = ToolDialogs(self._provider)
        with optional():
            from .wti_plugin.ui.airport_boxes import AirportBoxes

            self._boxes = AirportBoxes()
        with optional():
            from .wti_plugin.ui.menu import PluginMenu

            self._menu = PluginMenu(self._iface)
        with optional():
            from .wti_plugin.gis.yearly_time import YearKeeper

            self._years = YearKeeper()

    def unload(self) -> None:
        for part in (self._menu, self._boxes, self._years):
            if part is not None:
                with optional():
                    part.remove()
        shutdown.stop_work()
        if self._dialogs is not None:
            with optional():
                self._dialogs.remove_provider()
        if self._provider is not None and not sip.isdeleted(self._provider):
            QgsApplication.processingRegistry().removeProvider(self._provider)
        self._menu = self._boxes = self._dialogs = self._years = self._provider = None
        detach(library_folder())
        shutdown.forget_modules()
