"""A choice among the project's tables of one kind. It holds a layer's id, and never a layer."""

from __future__ import annotations

from typing import Callable

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox

from ...data import fields
from ...data.table import find_name
from ...gis.outputs.loading import is_in_result
from ...gis.saved_studies.temporary_layers import is_blank
from .widgets import keep_narrow


class TableBox(QComboBox):
    """Its first entry, `nothing`, stands for no table."""

    chosen = pyqtSignal()

    def __init__(self, nothing: str, fits: Callable[[QgsVectorLayer], bool]) -> None:
        super().__init__()
        self._fits = fits
        keep_narrow(self)
        self.addItem(nothing, "")
        self.activated.connect(self.chosen)

    def layer_id(self) -> str | None:
        return self.currentData() or None

    def show_layer(self, layer_id: str | None) -> None:
        """It is offered whatever its fields are."""
        while self.count() > 1:
            self.removeItem(1)
        for node in QgsProject.instance().layerTreeRoot().findLayers():
            layer = node.layer()
            if isinstance(layer, QgsVectorLayer) and (
                layer.id() == layer_id or (self._fits(layer) and not (is_in_result(node) or is_blank(layer)))
            ):
                self.addItem(layer.name(), layer.id())
        self.setCurrentIndex(max(0, self.findData(layer_id)))

    def showPopup(self) -> None:
        self.show_layer(self.layer_id())
        super().showPopup()


def could_be_flows(layer: QgsVectorLayer) -> bool:
    """Routes have two ends as well."""
    names = layer.fields().names()
    has_ends = find_name(names, *fields.ORIGIN_NAMES) and find_name(names, *fields.DESTINATION_NAMES)
    return bool(has_ends and not find_name(names, fields.FARE, "reason"))


def could_be_timetable(layer: QgsVectorLayer) -> bool:
    """Its columns have too many names to tell by."""
    return not layer.isSpatial()
