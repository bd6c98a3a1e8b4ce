"""The first five minutes: the sample network over the world map, and a dialog that only needs Run."""

from __future__ import annotations

from typing import Any

from qgis import processing
from qgis.core import QgsGeometry, QgsProcessing, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtWidgets import QWidget

from .. import sample
from ..core.enums import Scope
from ..data import fields

_ROLE = "wti/sample"
_OUTPUTS = ("OUTPUT_AIRPORTS", "OUTPUT_ROUTES", "OUTPUT_FLOWS", "OUTPUT_TIMETABLE")
_WIDTH, _HEIGHT = 820, 800
# Around the origin and destination, to take in the detours.
_MARGIN = 2.2


def sample_dialog(iface: Any) -> QWidget:
    parameters = {
        **show_sample(iface),
        "CORRIDORS": _marked("OUTPUT_FLOWS"),
        "COUNTRY": sample.COUNTRY,
        "BUDGET": sample.BUDGET,
        "SEATS_FIELD": fields.SEATS,
    }
    return enlarged(processing.createAlgorithmDialog("wti:nationalplan", parameters), _WIDTH, iface)


def corridor_dialog(iface: Any) -> QWidget:
    parameters = {
        **show_sample(iface),
        "PENALTY_FIELD": fields.PENALTY,
        "ORIGIN": sample.ORIGIN,
        "DESTINATION": sample.DESTINATION,
        "BUDGET": sample.BUDGET,
        # A dialog that opens filled in takes no suggestions.
        "SCOPE": int(Scope.WHOLE_NETWORK),
    }
    dialog = processing.createAlgorithmDialog("wti:pmm", parameters)
    return enlarged(dialog, _WIDTH, iface)


def enlarged(window: QWidget, width: int, iface: Any) -> QWidget:
    """At QGIS's own size, the origin, destination and budget are out of sight."""
    frame, main = window.window(), iface.mainWindow()
    # A docked tool has no size of its own.
    if frame is not main:
        frame.resize(frame.size().expandedTo(QSize(width, _HEIGHT).boundedTo(main.size() * 0.9)))
    return window


def show_sample(iface: Any) -> dict[str, QgsVectorLayer]:
    """The layers, by the parameter that each fills. Those already in the project are reused."""
    add_world_map()
    airports, routes, *_ = _sample_layers()
    # A plan hides the layers that it was made from.
    for layer in (airports, routes):
        if node := QgsProject.instance().layerTreeRoot().findLayer(layer.id()):
            node.setItemVisibilityCheckedParentRecursive(True)
    # Now, or QGIS would later zoom out to a project's first layers.
    iface.layerTreeCanvasBridge().setCanvasLayers()
    _zoom_to_corridor(iface.mapCanvas(), airports)
    return {"AIRPORTS": airports, "ROUTES": routes}


def _marked(role: str) -> QgsVectorLayer | None:
    layers = QgsProject.instance().mapLayers().values()
    return next((layer for layer in layers if layer.customProperty(_ROLE) == role), None)


def add_world_map() -> None:
    from ..gis.world import world_layer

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


def _zoom_to_corridor(canvas: Any, airports: QgsVectorLayer) -> None:
    ends = [
        each for each in airports.getFeatures() if each[fields.CODE] in (sample.ORIGIN, sample.DESTINATION)
    ]
    extent = QgsGeometry.collectGeometry([end.geometry() for end in ends]).boundingBox()
    extent.scale(_MARGIN)
    canvas.setExtent(canvas.mapSettings().layerExtentToOutputExtent(airports, extent))
    canvas.refresh()
