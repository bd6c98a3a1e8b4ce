"""The first five minutes: the sample network over the world map, and a dialog that only needs Run."""

from __future__ import annotations

from typing import Any

from qgis import processing
from qgis.core import QgsCoordinateTransform, QgsProcessing, QgsProject, QgsVectorLayer

from .. import sample
from ..data import fields
from ..gis.world import world_layer

_ROLE = "wti/sample"
_OUTPUTS = ("OUTPUT_AIRPORTS", "OUTPUT_ROUTES")
_MARGIN = 1.15


def open_sample(iface: Any) -> None:
    parameters = {
        **show_sample(iface),
        "PENALTY_FIELD": fields.PENALTY,
        "ORIGIN": sample.ORIGIN,
        "DESTINATION": sample.DESTINATION,
        "BUDGET": sample.BUDGET,
    }
    processing.createAlgorithmDialog("wti:pmm", parameters).show()


def show_sample(iface: Any) -> dict[str, QgsVectorLayer]:
    """The layers, by the parameter that each fills. Those already in the project are reused."""
    _add_world_map()
    airports, routes = _sample_layers()
    _zoom_to(iface.mapCanvas(), airports)
    return {"AIRPORTS": airports, "ROUTES": routes}


def _marked(role: str) -> QgsVectorLayer | None:
    layers = QgsProject.instance().mapLayers().values()
    return next((layer for layer in layers if layer.customProperty(_ROLE) == role), None)


def _add_world_map() -> None:
    layer = None if _marked("world") else world_layer()
    if layer is not None:
        layer.setCustomProperty(_ROLE, "world")
        project = QgsProject.instance()
        if not project.crs().isValid():
            project.setCrs(layer.crs())
        project.addMapLayer(layer, False)
        project.layerTreeRoot().addLayer(layer).setExpanded(False)


def _sample_layers() -> list[QgsVectorLayer]:
    found = [_marked(output) for output in _OUTPUTS]
    # Temporary layers come back empty when a saved project is reopened.
    if all(layer is not None and layer.featureCount() > 0 for layer in found):
        return found
    project = QgsProject.instance()
    project.removeMapLayers([layer.id() for layer in found if layer is not None])
    results = processing.runAndLoadResults(
        "wti:samplenetwork", dict.fromkeys(_OUTPUTS, QgsProcessing.TEMPORARY_OUTPUT)
    )
    layers = [project.mapLayer(results[output]) for output in _OUTPUTS]
    for output, layer in zip(_OUTPUTS, layers):
        layer.setCustomProperty(_ROLE, output)
    return layers


def _zoom_to(canvas: Any, layer: QgsVectorLayer) -> None:
    project = QgsProject.instance()
    extent = QgsCoordinateTransform(layer.crs(), project.crs(), project).transformBoundingBox(layer.extent())
    extent.scale(_MARGIN)
    canvas.setExtent(extent)
    canvas.refresh()
