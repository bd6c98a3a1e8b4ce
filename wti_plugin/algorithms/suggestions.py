"""The project's layers that a dialog opens with. QGIS would offer the active layer for every input."""

from __future__ import annotations

import threading
from collections.abc import Sequence

from qgis.core import QgsProcessingParameterDefinition, QgsProject, QgsVectorLayer

from ..data import fields
from ..gis import compat
from ..gis.outputs.loading import is_in_result

_ENDS = (fields.ORIGIN_NAMES, fields.DESTINATION_NAMES)
# For each parameter, the fields that a layer must have, each under any of its usual names.
_NEEDS: dict[str, Sequence[Sequence[str]]] = {
    "AIRPORTS": (fields.CODE_NAMES,),
    "ROUTES": (*_ENDS, (fields.FARE,)),
    "CORRIDORS": (*_ENDS, ("weight",)),
}
# These betray a list of rejected rows, or a result that was saved and opened again.
_RESULT_FIELDS = ("reason", "on_path", "new_screen", "min_budget")


def suggest_layer(parameter: QgsProcessingParameterDefinition) -> None:
    """The highest fitting layer in the Layers panel, which is usually the newest. Scripts are unaffected."""
    needs = _NEEDS.get(parameter.name())
    if not needs or parameter.flags() & compat.OPTIONAL:
        return
    # Only the GUI thread may read the project, and only it opens dialogs.
    if threading.current_thread() is not threading.main_thread():
        return
    nodes = QgsProject.instance().layerTreeRoot().findLayers()
    layers = [node.layer() for node in nodes if not is_in_result(node)]
    fitting = [layer for layer in layers if isinstance(layer, QgsVectorLayer) and _fits(layer, needs)]
    if fitting:
        # A table of fare quotes has the same fields as the routes, but no lines.
        parameter.setGuiDefaultValueOverride(max(fitting, key=QgsVectorLayer.isSpatial).id())


def _fits(layer: QgsVectorLayer, needs: Sequence[Sequence[str]]) -> bool:
    # A Shapefile keeps ten letters of a name.
    present = {name.lower()[:10] for name in layer.fields().names()}
    has_all = all(present.intersection(name[:10] for name in names) for names in needs)
    return has_all and present.isdisjoint(_RESULT_FIELDS)
