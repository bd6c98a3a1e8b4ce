"""Adds to the context menu of the Layers panel, by showing QGIS's own menu ourselves.

Needed before QGIS 3.32, which has the signal `contextMenuAboutToShow`.
"""

from __future__ import annotations

from typing import Any, Callable

from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEvent, QObject
from qgis.PyQt.QtWidgets import QMenu


class LayerMenuHook(QObject):
    """Gives each menu to `extend`. Where `is_ours` denies the current node, QGIS is left to itself."""

    def __init__(self, view: Any, extend: Callable[[QMenu], None], is_ours: Callable[[Any], object]) -> None:
        super().__init__()
        self._view, self._extend, self._is_ours = view, extend, is_ours
        if hasattr(view, "contextMenuAboutToShow"):
            view.contextMenuAboutToShow.connect(extend)
        else:
            for widget in (view, view.viewport()):
                widget.installEventFilter(self)

    def remove(self) -> None:
        if hasattr(self._view, "contextMenuAboutToShow"):
            self._view.contextMenuAboutToShow.disconnect(self._extend)
        for widget in (self._view, self._view.viewport()):
            widget.removeEventFilter(self)
        # Its owner holds this hook, and a cycle would leave both to the collector.
        del self._extend

    def eventFilter(self, _widget: QObject, event: Any) -> bool:
        if event.type() != QEvent.Type.ContextMenu:
            return False
        place = self._view.viewport().mapFromGlobal(event.globalPos())
        if not (self._view.indexAt(place).isValid() and self._is_ours(self._view.currentNode())):
            return False
        menu = self._view.menuProvider().createContextMenu()
        self._extend(menu)
        menu.exec(event.globalPos())
        sip.delete(menu)
        return True
