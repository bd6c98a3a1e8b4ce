"""The layers that the panel plans on. It finds them in the project, and notices when they change or go."""

from __future__ import annotations

from functools import partial
from typing import Any, Callable

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox

from ...algorithms.suggestions import suggested_layer
from ...core.errors import InputError
from ...core.language import tr
from ...core.monitor import Monitor
from ...core.staff_rates import COSTED
from ...data import fields
from ...data.table import find_name
from ...gis.reading.snapshot import snapshot
from ...gis.saved_studies.temporary_layers import emptied_error, is_emptied, is_ours
from ...study.settings.declared import SETTINGS
from ...study.settings.setting import TableSetting
from ...study.study import Study
from .question import Settings
from .widgets import Fold, narrow_choice

# For each layer, its fields by keyword, with the names that are chosen unasked.
_FIELDS = {
    "airports": {"airport_id": fields.CODE_NAMES, "penalty_field": (fields.PENALTY,)},
    "routes": {
        "route_from": fields.ORIGIN_NAMES,
        "route_to": fields.DESTINATION_NAMES,
        "fare_field": (fields.FARE,),
        "seats_field": (fields.SEATS,),
    },
}
# Layers arrive, and edits are made, in bursts.
_SETTLE_MILLISECONDS = 150


class NetworkBox(Fold):
    """It holds the layers' ids, and never a layer."""

    changed = pyqtSignal()
    # One of the other tables that it watches has changed, or gone.
    table_changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__(tr("Network"))
        self.boxes: dict[str, QComboBox] = {}
        self.ids = dict.fromkeys(_FIELDS, "")
        self._stale = self._table_stale = False
        # Keywords of the network that have no box.
        self._others: dict[str, Any] = {}
        self._watched: set[str] = set()
        # The project's layers when it last looked.
        self._seen: set[str] = set()
        for table, keywords in _FIELDS.items():
            for keyword in (table, *keywords):
                self.boxes[keyword] = box = narrow_choice()
                box.activated.connect(self._layer_chosen if keyword == table else self.changed)
                label = tr("Penalty field") if keyword == "penalty_field" else SETTINGS[keyword].label
                self.form.addRow(label, box)
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.setInterval(_SETTLE_MILLISECONDS)
        self._timer.timeout.connect(self.survey)
        QgsProject.instance().layersAdded.connect(self._survey_soon)
        QgsProject.instance().layersRemoved.connect(self._survey_soon)

    def layers(self) -> dict[str, QgsVectorLayer]:
        """By parameter, or empty unless both are there."""
        found = {table.upper(): QgsProject.instance().mapLayer(each) for table, each in self.ids.items()}
        return {} if any(layer is None for layer in found.values()) else found

    def chosen_fields(self) -> dict[str, Any]:
        boxes = {each: self.boxes[each].currentText() for keywords in _FIELDS.values() for each in keywords}
        return {**self._others, **boxes}

    def restore(self, keywords: Settings) -> None:
        """From the layers' ids and `chosen_fields`. If a layer has gone, it looks for another."""
        self.blockSignals(True)
        try:
            self.use({table: str(keywords.get(table, "")) for table in _FIELDS})
            for keyword, box in self.boxes.items():
                if keyword not in _FIELDS:
                    offered = [box.itemText(at) for at in range(box.count())]
                    box.setCurrentText(find_name(offered, str(keywords.get(keyword) or "")))
            self._others = {
                key: each for key, each in keywords.items() if key in SETTINGS and key not in self.boxes
            }
            self.survey()
        finally:
            self.blockSignals(False)

    def watch(self, settings: Settings) -> None:
        """The other tables that these settings name."""
        project, wanted = QgsProject.instance(), set(table_ids(settings).values())
        for layer_id in wanted ^ self._watched:
            for signal in _signals(project.mapLayer(layer_id)):
                (signal.connect if layer_id in wanted else signal.disconnect)(self._table_edited)
        self._watched = {each for each in wanted if project.mapLayer(each) is not None}

    def keywords(self) -> dict[str, Any]:
        """For a task, with the layers as they are now."""
        return {
            **{name.lower(): snapshot(each) for name, each in self.layers().items()},
            **self.chosen_fields(),
        }

    def reader(self) -> Callable[[Monitor], Study] | None:
        return partial(_read, self.keywords()) if self.layers() else None

    def survey(self) -> None:
        """Keeps its layers, unless one is missing or a tool has just added traffic or costs to it."""
        project, ids = QgsProject.instance(), dict(self.ids)
        for table in ids:
            layer, found = project.mapLayer(ids[table]), suggested_layer(table.upper())
            if layer is None or is_emptied(layer) or self._is_enriched(table, found):
                ids[table] = "" if found is None else found.id()
        self.use(ids)
        if self._table_stale or any(project.mapLayer(each) is None for each in self._watched):
            self._table_stale = False
            self.table_changed.emit()

    def use(self, ids: dict[str, str]) -> None:
        project, changed = QgsProject.instance(), self._stale or ids != self.ids
        offered = [each for each in project.mapLayers().values() if isinstance(each, QgsVectorLayer)]
        for table, layer_id in ids.items():
            box, layer = self.boxes[table], project.mapLayer(layer_id)
            box.clear()
            for each in sorted(offered, key=QgsVectorLayer.name):
                box.addItem(each.name(), each.id())
            box.setCurrentIndex(box.findData(layer_id))
            is_new = layer_id != self.ids[table]
            if is_new:
                for signal in _signals(project.mapLayer(self.ids[table])):
                    signal.disconnect(self._layer_edited)
                for signal in _signals(layer):
                    signal.connect(self._layer_edited)
            self._offer_fields(table, [] if layer is None else layer.fields().names(), is_new)
        if ids != self.ids:
            found = (_cost_fields(table, project.mapLayer(each)) for table, each in ids.items())
            self._others = {keyword: name for each in found for keyword, name in each.items()}
        self.ids, self._stale, self._seen = ids, False, set(project.mapLayers())
        if changed:
            self.changed.emit()

    def forget(self) -> None:
        self._timer.stop()
        self.watch({})
        self.use(dict.fromkeys(_FIELDS, ""))

    def _is_enriched(self, table: str, layer: QgsVectorLayer | None) -> bool:
        if layer is None or layer.id() in self._seen or not is_ours(layer):
            return False
        return bool(_cost_fields(table, layer) or find_name(layer.fields().names(), fields.SEATS))

    def _offer_fields(self, table: str, names: list[str], is_new: bool) -> None:
        for keyword, usual in _FIELDS[table].items():
            box = self.boxes[keyword]
            kept = not is_new and box.currentText() in ("", *names)
            chosen = box.currentText() if kept else find_name(names, *usual)
            box.clear()
            box.addItems(["", *names])
            box.setCurrentText(chosen)

    def _layer_chosen(self) -> None:
        self.use({table: self.boxes[table].currentData() or "" for table in _FIELDS})

    def _layer_edited(self) -> None:
        self._stale = True
        self._timer.start()

    def _table_edited(self) -> None:
        self._table_stale = True
        self._timer.start()

    def _survey_soon(self) -> None:
        self._timer.start()


def table_ids(settings: Settings) -> dict[str, str]:
    return {
        key: each for key, each in settings.items() if each and isinstance(SETTINGS.get(key), TableSetting)
    }


def read_tables(settings: Settings) -> dict[str, Any]:
    """For a task. A layer that has gone or lost its rows is refused when it is read."""
    tables: dict[str, Any] = {}
    for keyword, layer_id in table_ids(settings).items():
        if (layer := QgsProject.instance().mapLayer(layer_id)) is None:
            problem = tr("{label}: its layer is no longer in the project.")
            tables[keyword] = InputError(problem.format(label=SETTINGS[keyword].label))
        else:
            tables[keyword] = emptied_error(layer.name()) if is_emptied(layer) else snapshot(layer)
    return tables


def _cost_fields(table: str, layer: QgsVectorLayer | None) -> dict[str, str]:
    """As a new dialog takes them."""
    names = [] if layer is None else layer.fields().names()
    own = (each for each in COSTED if SETTINGS[each.field_parameter.lower()].table == table.upper())  # type: ignore[attr-defined]
    return {each.field_parameter.lower(): name for each in own if (name := find_name(names, each.column))}


def _signals(layer: QgsVectorLayer | None) -> tuple[Any, ...]:
    if layer is None:
        return ()
    return layer.dataChanged, layer.layerModified, layer.afterRollBack, layer.updatedFields, layer.crsChanged


def _read(keywords: dict[str, Any], monitor: Monitor) -> Study:
    return Study(monitor=monitor, **keywords)
