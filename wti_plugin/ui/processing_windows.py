"""Processing's own windows. QGIS promises nothing about their classes, so any of them may be absent."""

from __future__ import annotations

from typing import Any

from qgis import gui
from qgis.core import QgsProcessingModelAlgorithm
from qgis.PyQt.QtWidgets import QApplication, QWidget


def _classes(*names: str) -> tuple[type, ...]:
    return tuple(getattr(gui, name) for name in names if hasattr(gui, name))


# From QGIS 4.2, a tool's dialog is a widget inside a dialog or a dock.
_DIALOG = _classes("QgsProcessingAlgorithmWidgetBase", "QgsProcessingAlgorithmDialogBase")
_DESIGNER = _classes("QgsModelDesignerDialog")


def dialog_around(widget: QWidget | None) -> Any:
    while widget is not None and not isinstance(widget, _DIALOG):
        widget = widget.parentWidget()
    return widget


def open_dialogs() -> list[Any]:
    found: list[Any] = []
    for window in QApplication.topLevelWidgets():
        inside = [each for kind in _DIALOG for each in window.findChildren(kind) if each.window() is window]
        found += [window] if isinstance(window, _DIALOG) else inside
    return found


def open_designers() -> list[Any]:
    return [window for window in QApplication.topLevelWidgets() if isinstance(window, _DESIGNER)]


def new_designer(model: QgsProcessingModelAlgorithm) -> QWidget:
    try:
        from processing.modeler.ModelerDialog import ModelerDialog
    except ImportError:
        # After QGIS 4.2 the designer needs no Python subclass, and refreshes the toolbox by itself.
        designer = gui.QgsModelDesignerDialog()
        designer.setModel(model.create())
        return designer
    designer = ModelerDialog.create(model)
    if hasattr(designer, "update_model"):
        designer.update_model.connect(model.provider().refreshAlgorithms)
    return designer


def present(window: Any) -> None:
    getattr(window, "showWidget", window.show)()
