"""The ends, the trafficker, the rules and the assumptions, as keywords of `Study`."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any, Callable

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QDoubleSpinBox,
    QLineEdit,
    QSizePolicy,
    QToolButton,
    QWidget,
)

from ...core import quantities, rules
from ...core.enums import Model, Scope
from ...core.language import tr
from ...core.quantities import Quantity, Unit
from ...core.traffickers import BUILT_IN
from ...study.settings.declared import BORDER_CHECKS, SETTINGS
from ..airport_completer import AirportCompleter
from ..airport_search import Airport
from . import wording
from .widgets import Fold, form_layout, icon_button, narrow_choice, row, text_label

_ASSUMED = (*quantities.COSTS, *quantities.PROBABILITIES, quantities.PENALTY, rules.ROAD_RATE, *rules.FACTORS)


class NumberBox(QDoubleSpinBox):
    """It reports a number once it is typed in full, and shows no needless zeros."""

    def __init__(self, quantity: Quantity) -> None:
        super().__init__()
        self.setDecimals(4)
        self.setRange(quantity.minimum, quantity.maximum)
        self.setSingleStep({Unit.PROBABILITY: 0.05, Unit.DISTANCE: 50}.get(quantity.unit, 10))
        self.setValue(quantity.default or 0)
        self.setKeyboardTracking(False)
        self.setToolTip(f"<p>{tr(quantity.help)}</p>")
        self.setAccessibleName(tr(quantity.label))
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.setMinimumWidth(self.fontMetrics().horizontalAdvance("0" * 9))

    def textFromValue(self, value: float) -> str:
        return super().textFromValue(value).rstrip("0").rstrip(self.locale().decimalPoint()) or "0"

    def wheelEvent(self, event: Any) -> None:
        """Scrolling the panel must not change a number on the way."""
        if self.hasFocus():
            super().wheelEvent(event)
        else:
            event.ignore()

    def show_value(self, value: float) -> None:
        if value != self.value():
            self.blockSignals(True)
            self.setValue(value)
            self.blockSignals(False)


class QuestionForm(QWidget):
    changed = pyqtSignal()
    # The keyword of the end to pick on the map, or nothing.
    picking = pyqtSignal(str)

    def __init__(self, read_airports: Callable[[], Iterable[Airport]]) -> None:
        super().__init__()
        self.texts: dict[str, QLineEdit] = {}
        self.pickers: dict[str, QToolButton] = {}
        self.numbers: dict[str, NumberBox] = {}
        self._read_airports = read_airports
        self._completers: list[AirportCompleter] = []
        form = form_layout(self)
        for end, label in (("origin", tr("From")), ("destination", tr("To"))):
            self.pickers[end] = picker = icon_button("/mActionSelect.svg", tr("Pick on the map"), True)
            picker.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            picker.clicked.connect(self._pick)
            form.addRow(label, row(self._text(end, tr("Type a code, name, city or country")), picker))

        self.trafficker = narrow_choice()
        for at, (model, words) in enumerate(wording.traffickers().items()):
            self.trafficker.addItem(words, int(model))
            explained = f"<p>{tr(BUILT_IN[model.name].behaviour)} ({model.name})</p>"
            self.trafficker.setItemData(at, explained, Qt.ItemDataRole.ToolTipRole)
        form.addRow(tr("Trafficker"), self.trafficker)

        roads = self._number(rules.ORIGIN_KM), self._number(rules.DESTINATION_KM)
        for box, suffix in zip(roads, (tr("km before"), tr("km after"))):
            box.setSuffix(f" {suffix}")
        form.addRow(tr("May drive"), row(*roads))
        self.border_checks = QCheckBox(BORDER_CHECKS.label)
        self.border_checks.setToolTip(f"<p>{BORDER_CHECKS.help}</p>")
        form.addRow("", self.border_checks)

        self.more = Fold(tr("Where we act, costs and chances"))
        self.more.form.addRow(text_label(SETTINGS["eligible"].label))
        self.more.form.addRow(self._text("eligible", tr("Everywhere")))
        self.texts["eligible"].setToolTip(tr("Airport codes and countries, such as: Kenya, DXB"))
        for quantity in _ASSUMED:
            label = (
                tr("Penalty, where no field gives one")
                if quantity is quantities.PENALTY
                else tr(quantity.label)
            )
            self.more.form.addRow(label, self._number(quantity))
        self.more.form.setRowWrapPolicy(form.RowWrapPolicy.WrapLongRows)
        form.addRow(self.more)
        self.trafficker.activated.connect(self.changed)
        self.border_checks.clicked.connect(self.changed)

    def settings(self) -> dict[str, Any]:
        return {
            **{keyword: box.text().strip() or None for keyword, box in self.texts.items()},
            **{keyword: box.value() for keyword, box in self.numbers.items()},
            "model": Model(self.trafficker.currentData()),
            "scope": Scope.WHOLE_NETWORK,
            "border_checks": self.border_checks.isChecked(),
        }

    def show_settings(self, settings: Mapping[str, Any]) -> None:
        for keyword, box in self.texts.items():
            if box.text().strip() != (settings[keyword] or ""):
                box.setText(settings[keyword] or "")
        for keyword, number in self.numbers.items():
            number.show_value(settings[keyword])
        self.trafficker.setCurrentIndex(self.trafficker.findData(int(settings["model"])))
        self.border_checks.setChecked(settings["border_checks"])

    def _text(self, keyword: str, placeholder: str) -> QLineEdit:
        self.texts[keyword] = box = QLineEdit()
        box.setPlaceholderText(placeholder)
        box.setAccessibleName(SETTINGS[keyword].label)
        box.editingFinished.connect(self.changed)
        completer = AirportCompleter(box, self._read_airports)
        completer.chosen.connect(self.changed)
        self._completers.append(completer)
        return box

    def _number(self, quantity: Quantity) -> NumberBox:
        self.numbers[quantity.column] = box = NumberBox(quantity)
        box.valueChanged.connect(self.changed)
        return box

    def _pick(self, checked: bool) -> None:
        self.picking.emit(next(end for end, each in self.pickers.items() if each is self.sender()) * checked)
