"""The country, the flows, the couriers, the options and the assumptions, as the panel's settings."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, Callable

from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QDoubleSpinBox,
    QLineEdit,
    QPushButton,
    QSizePolicy,
    QSlider,
    QToolButton,
    QWidget,
)

from ...core import quantities, rules
from ...core.enums import Model
from ...core.habit_quantities import HABIT_SHARE
from ...core.language import format_percent, tr
from ...core.quantities import Quantity, Unit
from ...core.traffickers import BUILT_IN
from ...data.countries import all_countries
from ...study.questions.national_plan import ROBUST, ROSTER, TEAMS
from ...study.settings.declared import BORDER_CHECKS, COUNTRY, SETTINGS
from ..airport_completer import AirportCompleter
from ..airport_search import Airport
from . import wording
from .question import ENDS, LATER, Settings
from .table_box import TableBox, could_be_flows, could_be_timetable
from .widgets import Fold, column, form_layout, heading, icon_button, narrow_choice, row, say, text_label

_ASSUMED = (*quantities.COSTS, *quantities.PROBABILITIES, quantities.PENALTY, rules.ROAD_RATE, *rules.FACTORS)
_SHARE_STEP = 5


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
        text = super().textFromValue(value)
        return text.rstrip("0").rstrip(self.locale().decimalPoint()) or "0" if self.decimals() else text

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


class ShareSlider(QSlider):
    """The percentage who adapt. It reports when it is let go, and its `label` follows the drag."""

    def __init__(self) -> None:
        super().__init__(Qt.Orientation.Horizontal)
        self.label = heading()
        self.label.setMinimumWidth(self.label.fontMetrics().horizontalAdvance("100 % "))
        self.setRange(0, 100)
        self.setSingleStep(_SHARE_STEP)
        self.setPageStep(5 * _SHARE_STEP)
        self.setTracking(False)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAccessibleName(tr("Couriers who adapt"))
        self.setToolTip(
            "<p>" + tr("They know the plan, and go round it. The others keep their habits.") + "</p>"
        )
        self.sliderMoved.connect(self._show)

    def wheelEvent(self, event: Any) -> None:
        event.ignore()

    def show_habit_share(self, share: float) -> None:
        self.blockSignals(True)
        self.setValue(round(100 * (1 - share)))
        self.blockSignals(False)
        self._show(self.value())

    def _show(self, percent: int) -> None:
        self.label.setText(format_percent(percent / 100, ".0f"))


class QuestionForm(QObject):
    """The page lays out its parts: `home`, `flows`, `share`, `options` and `more`."""

    changed = pyqtSignal()
    # The keyword of the end to pick on the map, or nothing.
    picking = pyqtSignal(str)

    def __init__(self, read_airports: Callable[[], Iterable[Airport]], parent: QObject) -> None:
        super().__init__(parent)
        self.texts: dict[str, QLineEdit] = {}
        self.pickers: dict[str, QToolButton] = {}
        self.numbers: dict[str, NumberBox] = {}
        self.flags: dict[str, QCheckBox] = {}
        self.tables: dict[str, TableBox] = {}
        self._read_airports = read_airports
        self._completers: list[AirportCompleter] = []
        # What is on show. Settings that have no control, and digits that a control lacks, come from here.
        self._shown: Settings = {}
        self._lay_out_places()
        self.share = ShareSlider()
        self.share.valueChanged.connect(self.changed)
        self._lay_out_options()
        self._lay_out_assumptions()
        self.numbers[rules.DOMESTIC_FACTOR.column].show_value(0.0)
        self.flags["border_checks"].setChecked(True)
        self.trafficker.setCurrentIndex(self.trafficker.findData(int(Model.DMM)))
        self.share.show_habit_share(HABIT_SHARE.default or 0.0)
        self.defaults = self._in_controls()
        self.show_settings(self.defaults)

    def settings(self) -> dict[str, Any]:
        typed = self._in_controls()
        return {**self._shown, **{key: value for key, value in typed.items() if value != self._as_shown[key]}}

    def show_settings(self, settings: Settings) -> None:
        for keyword, box in self.texts.items():
            if box.text().strip() != (settings[keyword] or ""):
                box.setText(settings[keyword] or "")
        for keyword, number in self.numbers.items():
            number.show_value(settings[keyword] or 0)
        for keyword, flag in self.flags.items():
            flag.setChecked(bool(settings[keyword]))
        for keyword, table in self.tables.items():
            table.show_layer(settings[keyword])
        self.trafficker.setCurrentIndex(self.trafficker.findData(int(settings["model"])))
        self.share.show_habit_share(settings["habit_share"])
        self._shown, self._as_shown = settings, self._in_controls()
        self._ends.setVisible(not settings["corridors"])
        carried = "; ".join(SETTINGS[each].label for each in settings if each not in self.defaults)
        say(self._carried, carried and tr("Also set: {settings}.").format(settings=carried))
        self.drop.setVisible(bool(carried))
        chosen = {
            "roster": tr("roster"),
            "timetable": tr("timetable"),
            LATER: tr("several years"),
            "robust": tr("robust plan"),
        }
        options = ", ".join(words for keyword, words in chosen.items() if settings[keyword])
        title = tr("Roster, years and robust plan")
        self.options.header.setText(f"{title} ({options})" if options else title)

    def _in_controls(self) -> dict[str, Any]:
        return {
            **{keyword: box.text().strip() or None for keyword, box in self.texts.items()},
            **{keyword: box.value() for keyword, box in self.numbers.items()},
            **{keyword: box.isChecked() for keyword, box in self.flags.items()},
            **{keyword: box.layer_id() for keyword, box in self.tables.items()},
            "teams": int(self.numbers["teams"].value()) or None,
            "model": self.trafficker.currentData(),
            "habit_share": (100 - self.share.value()) / 100,
        }

    def _lay_out_places(self) -> None:
        country = self._plain_text("country", COUNTRY.label, tr("Type its name"), COUNTRY.help)
        self._completers.append(AirportCompleter(country, self._read_places, only_countries=True))
        self._completers[-1].chosen.connect(self.changed)
        label = heading(COUNTRY.label)
        self.home = column(row(label, country))

        self.seizures, self.table = QPushButton(tr("Seizure Records…")), QPushButton(tr("Table of Flows…"))
        self.seizures.setToolTip(tr("Count the seizures in a file by origin and destination"))
        self.table.setToolTip(tr("Open a file with the columns origin, destination and weight"))
        self._ends = QWidget()
        ends = form_layout(self._ends)
        for end, words in zip(ENDS, (tr("From"), tr("To"))):
            self.pickers[end] = picker = icon_button("/mActionSelect.svg", tr("Pick on the map"), True)
            picker.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            picker.clicked.connect(self._pick)
            ends.addRow(words, row(self._text(end, tr("Type a code, name, city or country")), picker))
        choice = self._table("corridors", TableBox(tr("One flow, between two places"), could_be_flows))
        title = heading(tr("Flows"))
        for each in (label, title):
            each.setWordWrap(False)
            each.setFixedWidth(max(label.sizeHint().width(), title.sizeHint().width()))
        self.flows = column(row(title, choice), row(self.seizures, self.table), self._ends)

    def _read_places(self) -> list[Airport]:
        """Before there is a network, every country is offered."""
        return list(self._read_airports()) or [
            Airport(each.iso2, country=each.name) for each in all_countries()
        ]

    def _lay_out_options(self) -> None:
        self.options = Fold("")
        form = self.options.form
        form.addRow(self._flag(ROSTER))
        teams = self._number(TEAMS.quantity)
        teams.setDecimals(0)
        teams.setMinimum(0)
        teams.setSingleStep(1)
        teams.setSpecialValueText(tr("No limit"))
        teams.show_value(0)
        form.addRow(tr("Teams at an airport"), teams)
        self.timetable = icon_button("/mActionFileOpen.svg", tr("Open a timetable…"))
        timetable = self._table("timetable", TableBox(tr("None"), could_be_timetable))
        form.addRow(tr("Timetable"), row(timetable, self.timetable))
        tip = tr("The budgets of the years after the first, with semicolons between them. Training lasts.")
        form.addRow(tr("Later years"), self._plain_text(LATER, tr("Later years"), "1000; 1000", tip))
        form.addRow(self._flag(ROBUST))

    def _lay_out_assumptions(self) -> None:
        self.more = Fold(tr("Couriers, roads, costs and chances"))
        form = self.more.form
        self.trafficker = narrow_choice()
        for at, (model, words) in enumerate(wording.traffickers().items()):
            self.trafficker.addItem(words, int(model))
            explained = f"<p>{tr(BUILT_IN[model.name].behaviour)} ({model.name})</p>"
            self.trafficker.setItemData(at, explained, Qt.ItemDataRole.ToolTipRole)
        self.trafficker.activated.connect(self.changed)
        form.addRow(column(row(text_label(tr("Trafficker")), self.trafficker)))
        roads = self._number(rules.ORIGIN_KM), self._number(rules.DESTINATION_KM)
        for box, suffix in zip(roads, (tr("km before"), tr("km after"))):
            box.setSuffix(f" {suffix}")
        form.addRow(column(row(text_label(tr("May drive")), *roads)))
        form.addRow(self._flag(BORDER_CHECKS))
        form.addRow(text_label(SETTINGS["eligible"].label))
        form.addRow(self._text("eligible", tr("Everywhere")))
        self.texts["eligible"].setToolTip(tr("Airport codes and countries, such as: Kenya, DXB"))
        self.staff_costs = QPushButton(tr("Calculate Staff Costs…"))
        form.addRow(self.staff_costs)
        for quantity in _ASSUMED:
            is_penalty = quantity is quantities.PENALTY
            label = tr("Penalty, where no field gives one") if is_penalty else tr(quantity.label)
            form.addRow(label, self._number(quantity))
        form.setRowWrapPolicy(form.RowWrapPolicy.WrapLongRows)
        self._carried, self.drop = text_label(muted=True), QPushButton(tr("Clear"))
        line = row(self._carried, self.drop)
        line.setStretchFactor(self._carried, 1)
        self.carried = column(line)

    def _plain_text(self, keyword: str, label: str, placeholder: str, tip: str) -> QLineEdit:
        self.texts[keyword] = box = QLineEdit()
        box.setPlaceholderText(placeholder)
        box.setAccessibleName(label)
        box.setToolTip(tip and f"<p>{tip}</p>")
        box.editingFinished.connect(self.changed)
        return box

    def _flag(self, setting: Any) -> QCheckBox:
        self.flags[setting.keyword] = box = QCheckBox(setting.label)
        box.setToolTip(f"<p>{setting.label}. {setting.help}</p>")
        box.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        box.clicked.connect(self.changed)
        return box

    def _table(self, keyword: str, box: TableBox) -> TableBox:
        self.tables[keyword] = box
        box.chosen.connect(self.changed)
        return box

    def _text(self, keyword: str, placeholder: str) -> QLineEdit:
        box = self._plain_text(keyword, SETTINGS[keyword].label, placeholder, "")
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
