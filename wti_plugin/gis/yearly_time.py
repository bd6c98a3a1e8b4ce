"""Ties a layer with a plan for each year to QGIS's temporal controller."""

from __future__ import annotations

from collections.abc import Iterable

from qgis.core import QgsMapLayer, QgsProject, QgsVectorLayer

from . import compat

# A day short at each end, or a frame would show two years at once.
_START, _END = "make_datetime(cal_year, 1, 2, 0, 0, 0)", "make_datetime(cal_year, 12, 31, 0, 0, 0)"


def follow_years(layer: QgsVectorLayer) -> None:
    timing = layer.temporalProperties()
    timing.setMode(compat.TIME_BY_EXPRESSIONS)
    timing.setStartExpression(_START)
    timing.setEndExpression(_END)
    timing.setIsActive(True)


def restore_years(layers: Iterable[QgsMapLayer]) -> None:
    """QGIS reads a file's stored expressions, then resets the mode. A user's off switch keeps the mode."""
    for layer in layers:
        if isinstance(layer, QgsVectorLayer):
            timing = layer.temporalProperties()
            if timing.startExpression() == _START and timing.mode() != compat.TIME_BY_EXPRESSIONS:
                follow_years(layer)


class YearKeeper:
    """Restores the years of every layer that is added to the project."""

    def __init__(self) -> None:
        QgsProject.instance().layersAdded.connect(restore_years)

    def remove(self) -> None:
        QgsProject.instance().layersAdded.disconnect(restore_years)
