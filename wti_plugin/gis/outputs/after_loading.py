"""What happens once all of a run's layers are in the project."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsLayerTreeGroup, QgsLayerTreeLayer, QgsProcessingFeedback, QgsProject

from ...tables.output import OutputTable, RowPoints
from ..workarounds.project_variables import change_project_soon

# On a node that only decorates its group.
BACKDROP = "wti/backdrop"


class AfterLoading:
    """Counts a run's layers on any thread. After the last, it adds the countries and moves the map."""

    def __init__(self, is_result: bool) -> None:
        self._is_result, self._awaited = is_result, 0
        self._focus: list[Any] = []
        self._points: list[Any] = []
        self.answer = ""

    def expect(self, table: OutputTable) -> None:
        self._awaited += 1
        if not (self._is_result and table.visible and table.geometry):
            return
        if table.focus:
            self._focus += table.focus().tolist()
        elif isinstance(table.geometry, RowPoints):
            self._points += zip(*table.geometry)
        elif not self._focus and not self._points:
            self._points += (
                point for row in table.geometry.lines() for part in row for point in part.tolist()
            )

    def arrived(self, project: QgsProject, group: QgsLayerTreeGroup) -> None:
        self._awaited -= 1
        if self._awaited or not self._is_result:
            return
        _add_countries(project, group)
        if project is QgsProject.instance() and (points := self._focus or self._points):
            from ..view import follow

            # Once QGIS has given a new project its first layer's CRS.
            change_project_soon(partial(follow, points))

    def repeat_answer(self, feedback: QgsProcessingFeedback | None) -> None:
        """Processing has meanwhile buried it under the raw outputs."""
        if not self._awaited and feedback is not None and self.answer:
            feedback.pushInfo(self.answer)


def _add_countries(project: QgsProject, group: QgsLayerTreeGroup) -> None:
    from ..country_shapes import country_shapes

    layers = (node.layer() for node in group.findLayers() if node.layer() is not None)
    shapes = next((each for each in map(country_shapes, layers) if each is not None), None)
    if shapes is not None:
        project.addMapLayer(shapes, False)
        node = QgsLayerTreeLayer(shapes)
        node.setCustomProperty(BACKDROP, True)
        group.insertChildNode(sum(each.layer().isSpatial() for each in group.findLayers()), node)
