"""A tool's dialog, filled in so that it runs with exactly the values that it was given."""

from __future__ import annotations

from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from qgis.gui import QgsFieldComboBox
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QDoubleSpinBox, QWidget

_MOST_DECIMALS = 15


def filled_dialog(tool: str, parameters: Mapping[str, Any]) -> QWidget:
    """Left alone, a dialog rounds each number, and drops a field whose name is spelt in another case."""
    from qgis import processing

    dialog = processing.createAlgorithmDialog(f"wti:{tool}", dict(parameters))
    for name, wrapper in dialog.mainWidget().wrappers.items():
        value = parameters.get(name)
        widget = wrapper.wrappedWidget() if hasattr(wrapper, "wrappedWidget") else None
        if isinstance(widget, QDoubleSpinBox) and isinstance(value, float) and widget.value() != value:
            needed = -int(Decimal(repr(value)).as_tuple().exponent)
            widget.setDecimals(min(max(widget.decimals(), needed), _MOST_DECIMALS))
            widget.setValue(value)
        elif value and widget is not None and widget.inherits("QgsFieldComboBox"):
            _choose_field(sip.cast(widget, QgsFieldComboBox), value)
    return dialog


def _choose_field(box: QgsFieldComboBox, name: str) -> None:
    from ..data.table import find_name

    if found := find_name(box.fields().names(), name):
        box.setField(found)
