"""The action that opens the panel. Nothing more of it is loaded until then."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QMenu

from ...algorithms.base import PLUGIN_ICON
from ...core.language import tr
from ...gis.panel_state import read_state

_WIDTH_IN_LETTERS = 52


class PanelLauncher(QObject):
    libraries_wanted = pyqtSignal()
    # With a function that makes a tool's dialog.
    dialog_wanted = pyqtSignal(object)

    def __init__(self, iface: Any, menu: QMenu) -> None:
        super().__init__()
        self._iface = iface
        self._dock: Any = None
        self.action = menu.addAction(QIcon(str(PLUGIN_ICON)), tr("Planning Panel"))
        self.action.setToolTip(tr("Plan against wildlife trafficking on the map"))
        self.action.triggered.connect(self._open)
        iface.addToolBarIcon(self.action)
        iface.projectRead.connect(self._reopen)

    def open_plan(self, stored: Any) -> None:
        self._open()
        self._dock.open_plan(stored)

    def libraries_installed(self) -> bool:
        """Whether an open panel was waiting for them."""
        waiting = self._dock is not None and self._dock.controller is None
        if waiting:
            self._dock.fill()
        return waiting and self._dock.isVisible()

    def remove(self) -> None:
        self._iface.projectRead.disconnect(self._reopen)
        self._iface.removeToolBarIcon(self.action)
        dock, self._dock = self._dock, None
        if dock is not None:
            dock.remove()
            self._iface.removeDockWidget(dock)
            # Now, because its code is about to be unloaded.
            sip.delete(dock)

    def _reopen(self) -> None:
        if read_state(QgsProject.instance()).get("open"):
            self._open()

    def _open(self) -> None:
        if self._dock is None:
            from .dock import PlanningDock

            self._dock = dock = PlanningDock(self._iface)
            dock.libraries_wanted.connect(self.libraries_wanted)
            dock.dialog_wanted.connect(self.dialog_wanted)
            # As a tab, since it needs the window's whole height.
            self._iface.addTabifiedDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, dock, [], True)
            width = _WIDTH_IN_LETTERS * dock.fontMetrics().horizontalAdvance("n")
            self._iface.mainWindow().resizeDocks([dock], [width], Qt.Orientation.Horizontal)
        self._dock.fill()
        self._dock.show()
        self._dock.raise_()
