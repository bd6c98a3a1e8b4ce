"""The project's layers that a dialog opens with. QGIS would offer the active layer for every input."""

from __future__ import annotations

import threading
from collections.abc import Sequence

from qgis.core import QgsMapLayer, QgsProcessingParameterDefinition, QgsProject, QgsVectorLayer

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
_USUALLY_GIVEN = {("nationalplan", "CORRIDORS")}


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
    elif not optional and any(map(is_emptied, QgsProject.instance().mapLayers().values())):
        # A required box cannot be blank, so QGIS would choose one of those. It shows other text as it is.
        parameter.setGuiDefaultValueOverride(tr("Choose a layer"))


def suggested_layer(parameter: str) -> QgsVectorLayer | None:
    """The highest fitting layer in the Layers panel, which is usually the newest. For the GUI thread."""
    nodes = QgsProject.instance().layerTreeRoot().findLayers()
    if parameter == "PLAN_ROUTES":
        return next((node.layer() for node in nodes if _is_roster(node.layer())), None)
    if parameter not in _NEEDS:
        return None
    layers = [node.layer() for node in nodes if not is_in_result(node)]
    usable = [each for each in layers if isinstance(each, QgsVectorLayer) and not is_blank(each)]
    # A table of fare quotes has the same fields as the routes, but no lines.
    fitting = [layer for layer in usable if _fits(layer, _NEEDS[parameter])]
    return max(fitting, key=QgsVectorLayer.isSpatial, default=None)


def could_be_input(layer: QgsVectorLayer) -> bool:
    """Whether it has the fields of airports or of routes."""
    return any(_fits(layer, needs) for needs in (_NEEDS["AIRPORTS"], _ENDS))


def _is_roster(layer: QgsMapLayer | None) -> bool:
    if not isinstance(layer, QgsVectorLayer) or is_blank(layer):
        return False
    return {"share", "screened"} <= set(layer.fields().names())


def _fits(layer: QgsVectorLayer, needs: Sequence[Sequence[str]]) -> bool:
    # A Shapefile keeps ten letters of a name.
    present = {name.lower()[:10] for name in layer.fields().names()}
    has_all = all(present.intersection(name[:10] for name in names) for names in needs)
    return has_all and present.isdisjoint(_RESULT_FIELDS)
