"""The project's layers that a dialog opens with. QGIS would offer the active layer for every input."""

from __future__ import annotations

import threading
from collections.abc import Sequence

from qgis.core import (
    QgsFeatureRequest,
    QgsMapLayer,
    QgsProcessingParameterDefinition,
    QgsProject,
    QgsVectorLayer,
)

from ..core.language import tr
from ..data import fields
from ..gis import compat
from ..gis.outputs.loading import is_in_result
from ..gis.saved_studies.temporary_layers import is_blank, is_emptied

_ENDS = (fields.ORIGIN_NAMES, fields.DESTINATION_NAMES)
# For each parameter, the fields that a layer must have, each under any of its usual names.
_NEEDS: dict[str, Sequence[Sequence[str]]] = {
    "AIRPORTS": (fields.CODE_NAMES,),
    "ROUTES": (*_ENDS, (fields.FARE,)),
    "CORRIDORS": (*_ENDS, ("weight",)),
}
# These betray a list of rejected rows, or a result that was saved and opened again.
_RESULT_FIELDS = ("reason", "on_path", "new_screen", "min_budget", "pushed_out")
_USUALLY_GIVEN = {("nationalplan", "CORRIDORS"), ("drawroster", "PLAN_AIRPORTS")}


def suggest_layer(parameter: QgsProcessingParameterDefinition, tool: str) -> None:
    """Scripts are unaffected."""
    optional = parameter.flags() & compat.OPTIONAL
    if parameter.type() != "source" or (optional and (tool, parameter.name()) not in _USUALLY_GIVEN):
        return
    # Only the GUI thread may read the project, and only it opens dialogs.
    if threading.current_thread() is not threading.main_thread():
        return
    if (layer := suggested_layer(parameter.name())) is not None:
        parameter.setGuiDefaultValueOverride(layer.id())
    elif not optional and _could_mislead(parameter.name()):
        # A required box cannot be blank, so QGIS would choose one of those. It shows other text as it is.
        parameter.setGuiDefaultValueOverride(tr("Choose a layer"))


def _could_mislead(parameter: str) -> bool:
    """Whether the project has layers that came back empty, or a sample that was passed over."""
    if any(map(is_emptied, QgsProject.instance().mapLayers().values())):
        return True
    return parameter in _NEEDS and any(map(_is_sample, _usable_layers()))


def suggested_layer(parameter: str) -> QgsVectorLayer | None:
    """The highest fitting layer in the Layers panel, which is usually the newest. For the GUI thread.

    Never the sample's beside real data, or real flows would be planned for on made-up flights.
    """
    if parameter in ("PLAN_ROUTES", "PLAN_AIRPORTS"):
        return _newest_roster().get(parameter)
    if parameter not in _NEEDS:
        return None
    usable = _usable_layers()
    real = [layer for layer in usable if not _is_sample(layer)]
    if any(map(_is_data, real)):
        usable = real
    # A table of fare quotes has the same fields as the routes, but no lines.
    fitting = [layer for layer in usable if _fits(layer, _NEEDS[parameter])]
    return max(fitting, key=QgsVectorLayer.isSpatial, default=None)


def _newest_roster() -> dict[str, QgsVectorLayer | None]:
    """Its flights and, if they are still in their result's group, its airports."""
    nodes = QgsProject.instance().layerTreeRoot().findLayers()
    flights = next((node for node in nodes if _is_roster(node.layer())), None)
    if flights is None:
        return {}
    beside = [node.layer() for node in flights.parent().findLayers()] if is_in_result(flights) else []
    airports = (each for each in beside if _has_fields(each, fields.CODE, "trained"))
    return {"PLAN_ROUTES": flights.layer(), "PLAN_AIRPORTS": next(airports, None)}


def _usable_layers() -> list[QgsVectorLayer]:
    nodes = QgsProject.instance().layerTreeRoot().findLayers()
    layers = [node.layer() for node in nodes if not is_in_result(node)]
    return [each for each in layers if isinstance(each, QgsVectorLayer) and not is_blank(each)]


def _is_sample(layer: QgsVectorLayer) -> bool:
    """Or made from it: the mark is carried on."""
    at = layer.fields().lookupField(fields.DATA_NOTE)
    return at >= 0 and any(
        feature[at] == fields.ILLUSTRATIVE for feature in layer.getFeatures(QgsFeatureRequest().setLimit(1))
    )


def _is_data(layer: QgsVectorLayer) -> bool:
    """Airports, routes, flows or seizure records. A map of countries may have a field of codes too."""
    is_area = layer.geometryType() == compat.GEOMETRY_POLYGON
    return not is_area and could_be_input(layer)


def could_be_input(layer: QgsVectorLayer) -> bool:
    """Whether it has the fields of airports or of routes."""
    return any(_fits(layer, needs) for needs in (_NEEDS["AIRPORTS"], _ENDS))


def _is_roster(layer: QgsMapLayer | None) -> bool:
    return _has_fields(layer, "share", "screened")


def _has_fields(layer: QgsMapLayer | None, *names: str) -> bool:
    if not isinstance(layer, QgsVectorLayer) or is_blank(layer):
        return False
    return set(names) <= set(layer.fields().names())


def _fits(layer: QgsVectorLayer, needs: Sequence[Sequence[str]]) -> bool:
    # A Shapefile keeps ten letters of a name.
    present = {name.lower()[:10] for name in layer.fields().names()}
    has_all = all(present.intersection(name[:10] for name in names) for names in needs)
    return has_all and present.isdisjoint(_RESULT_FIELDS)
