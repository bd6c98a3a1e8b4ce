"""Styles and groups the layers that Processing loads. It loads none itself, so intermediates stay out."""

from __future__ import annotations

import threading
import uuid
from collections.abc import Iterator
from itertools import count

from qgis.core import (
    QgsLayerTreeGroup,
    QgsLayerTreeLayer,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProject,
)
from qgis.PyQt import sip

from .appearance import Appearance

_RUN, _ORDER = "wti/run", "wti/order"

# QGIS owns each post-processor's C++ half only, and deletes it with the run's context.
_waiting: set[_Arrival] = set()
_lock = threading.Lock()


class ResultGroup:
    """One run's group in the layer tree, made when its first layer arrives."""

    def __init__(self, name: str) -> None:
        self._name, self._key = name, uuid.uuid4().hex
        self._suffix = ""

    def receive(
        self,
        details: QgsProcessingContext.LayerDetails,
        name: str,
        appearance: Appearance,
        order: tuple[int, int],
        visible: bool,
    ) -> None:
        """Prepare for a layer that Processing is going to load."""
        details.name, details.forceName = name, True
        arrival = _Arrival(self, details.project, name, appearance, 100 * order[0] + order[1], visible)
        with _lock:
            _waiting.difference_update([each for each in _waiting if sip.isdeleted(each)])
            _waiting.add(arrival)
        details.setPostProcessor(arrival)

    def place(self, project: QgsProject, layer: QgsMapLayer, order: int, visible: bool) -> None:
        root = project.layerTreeRoot()
        loose = root.findLayer(layer.id())
        if loose is None:
            return
        group = self._find_or_make(root)
        layer.setName(layer.name() + self._suffix)
        above = sum(int(node.customProperty(_ORDER, 0)) <= order for node in group.children())
        node = QgsLayerTreeLayer(layer)
        node.setCustomProperty(_ORDER, order)
        node.setItemVisibilityChecked(visible)
        node.setExpanded(visible)
        # In this order, because QGIS drops from the project a layer that has left the tree.
        group.insertChildNode(above, node)
        loose.parent().removeChildNode(loose)

    def _find_or_make(self, root: QgsLayerTreeGroup) -> QgsLayerTreeGroup:
        results = [group for group in root.findGroups() if group.customProperty(_RUN)]
        for group in results:
            if group.customProperty(_RUN) == self._key:
                return group
        for earlier in results:
            earlier.setExpanded(False)
        # Runs can differ in settings that their label leaves out.
        taken = {earlier.name() for earlier in results}
        self._suffix = next(each for each in _suffixes() if self._name + each not in taken)
        group = root.insertGroup(0, self._name + self._suffix)
        group.setCustomProperty(_RUN, self._key)
        return group


def _suffixes() -> Iterator[str]:
    yield ""
    yield from (f" ({copy})" for copy in count(2))


class _Arrival(QgsProcessingLayerPostProcessorInterface):
    def __init__(
        self,
        group: ResultGroup,
        project: QgsProject | None,
        name: str,
        appearance: Appearance,
        order: int,
        visible: bool,
    ) -> None:
        super().__init__()
        self._group, self._project, self._name = group, project, name
        self._appearance, self._order, self._visible = appearance, order, visible

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        layer.setName(self._name)
        self._appearance.apply(layer)
        self._group.place(self._project or context.project(), layer, self._order, self._visible)
        layer.triggerRepaint()
