"""The layers that the panel plans on. It finds them in the project, and notices when they change or go."""

from __future__ import annotations

from functools import partial
from typing import Any, Callable

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox

from ...algorithms.suggestions import suggested_layer
from ...core.language import tr
from ...core.monitor import Monitor
from ...data import fields
from ...data.table import find_name
from ...gis.reading.snapshot import snapshot
from ...study.settings.declared import SETTINGS
from ...study.study import Study
from .widgets import Fold, narrow_choice

# For each layer, its fields by keyword, with the names that are chosen unasked.
_FIELDS = {
    "airports": {"airport_id": fields.CODE_NAMES, "penalty_field": (fields.PENALTY,)},
    "routes": {
        "route_from": fields.ORIGIN_NAMES,
        "route_to": fields.DESTINATION_NAMES,
        "fare_field": (fields.FARE,),
    },
}
# Layers arrive, and edits are made, in bursts.
_SETTLE_MILLISECONDS = 150


class NetworkBox(Fold):
    """It holds the layers' ids, and never a layer."""

    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__(tr("Network"))
        self.boxes: dict[str, QComboBox] = {}
        self.ids = dict.fromkeys(_FIELDS, "")
        self._stale = False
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

    def chosen_fields(self) -> dict[str, str]:
        return {each: self.boxes[each].currentText() for keywords in _FIELDS.values() for each in keywords}

    def reader(self) -> Callable[[Monitor], Study] | None:
        """Work for a task, on the layers as they are now."""
        tables = {name.lower(): snapshot(layer) for name, layer in self.layers().items()}
        return partial(_read, {**tables, **self.chosen_fields()}) if tables else None

    def survey(self) -> None:
        """Keeps the layers that are still there, and looks for any that is missing."""
        project, ids = QgsProject.instance(), dict(self.ids)
        for table in ids:
            if project.mapLayer(ids[table]) is None:
                found = suggested_layer(table.upper())
                ids[table] = "" if found is None else found.id()
        self.use(ids)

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
        self.ids, self._stale = ids, False
        if changed:
            self.changed.emit()

    def forget(self) -> None:
        self._timer.stop()
        self.use(dict.fromkeys(_FIELDS, ""))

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

    def _survey_soon(self) -> None:
        self._timer.start()


def _signals(layer: QgsVectorLayer | None) -> tuple[Any, ...]:
    if layer is None:
        return ()
    return layer.dataChanged, layer.layerModified, layer.afterRollBack, layer.updatedFields, layer.crsChanged


def _read(keywords: dict[str, Any], monitor: Monitor) -> Study:
    return Study(monitor=monitor, **keywords)
