"""Styles and groups the layers that Processing loads. It loads none itself, so intermediates stay out."""

from __future__ import annotations

import threading
import time
import uuid
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import partial
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING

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
from qgis.PyQt.QtCore import QTimer

from ...study.records.differences import differences
from ...study.records.record import Record, UnreadableRecord
from ...tables.output import Arcs, OutputTable, RowPoints
from ..saved_studies.input_references import seen_from
from ..saved_studies.record_storage import RECORD
from ..saved_studies.temporary_layers import ORDER, RUN
from .after_loading import BACKDROP, AfterLoading

if TYPE_CHECKING:
    from .appearance import Appearance

_MOST_DIFFERENCES = 3
# When a result's group was made. The groups of input data lack it.
_RESULT_TIME = "wti/result_time"
_ICONS_READY_MS = 200

# QGIS owns each post-processor's C++ half only, and deletes it with the run's context.
_waiting: set[_Arrival] = set()
_lock = threading.Lock()


class ResultGroup:
    """One run's group in the layer tree, made when its first layer arrives.

    A result (a plan or a corridor) is a whole map, so it switches off our other groups: two plans drawn
    together read as one that nobody made, and another network's routes read as the corridor's own.
    New input data switches off only the results from before its run, and so not those of its own model.
    """

    def __init__(self, name: str, is_result: bool, record: Record | None = None) -> None:
        self._is_result, self._started = is_result, time.time()
        self._name, self._key = name, uuid.uuid4().hex
        self._record, self._suffix = record, ""
        self.after_loading = AfterLoading(is_result)

    def stored(self, file: Path | None = None) -> str:
        """The run's record as text, for a layer in that file. Empty for input data."""
        if self._record is None:
            return ""
        return (self._record if file is None else seen_from(self._record, file)).dumps()

    def layer_name(self, title: str) -> str:
        return f"{title} – {self._name}"

    def receive(
        self,
        details: QgsProcessingContext.LayerDetails,
        name: str,
        appearance: Appearance | None,
        table: OutputTable,
    ) -> None:
        """Prepare for a layer that Processing is going to load. `appearance` is None if it has it already."""
        details.name, details.forceName = name, True
        self.after_loading.expect(table)
        arrival = _Arrival(self, details.project, name, appearance, drawing_order(table), table.visible)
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
        above = sum(int(node.customProperty(ORDER, 0)) <= order for node in group.children())
        node = QgsLayerTreeLayer(layer)
        node.setCustomProperty(ORDER, order)
        if self._record is not None:
            node.setCustomProperty(RECORD, layer.customProperty(RECORD))
        node.setItemVisibilityChecked(visible)
        node.setExpanded(False)
        # The Layers panel sizes its icons a moment after they arrive, and crops those already on show.
        QTimer.singleShot(_ICONS_READY_MS, partial(_expand, layer.id()))
        # In this order, because QGIS drops from the project a layer that has left the tree.
        group.insertChildNode(above, node)
        former = loose.parent()
        former.removeChildNode(loose)
        # A rerun into the same table takes over the earlier run's layer.
        if former.customProperty(RUN) and all(each.customProperty(BACKDROP) for each in former.children()):
            former.parent().removeChildNode(former)
        # After each layer, since QGIS first puts it in the selected group, and opens that.
        for earlier in _our_groups(root):
            if earlier.customProperty(RUN) != self._key:
                earlier.setExpanded(False)
                if visible and layer.isSpatial() and self._replaces(earlier):
                    earlier.setItemVisibilityChecked(False)
        self.after_loading.arrived(project, group)

    def _replaces(self, earlier: QgsLayerTreeGroup) -> bool:
        return self._is_result or float(earlier.customProperty(_RESULT_TIME, "inf")) < self._started

    def _find_or_make(self, root: QgsLayerTreeGroup) -> QgsLayerTreeGroup:
        results = _our_groups(root)
        for group in results:
            if group.customProperty(RUN) == self._key:
                return group
        # Runs can differ in settings that their label leaves out.
        taken = {earlier.name(): earlier for earlier in results}
        stem = self._what_differs(taken[self._name]) if self._name in taken else ""
        self._suffix = next(stem + each for each in _suffixes() if self._name + stem + each not in taken)
        group = root.insertGroup(0, self._name + self._suffix)
        group.setCustomProperty(RUN, self._key)
        if self._is_result:
            group.setCustomProperty(_RESULT_TIME, str(time.time()))
        return group

    def _what_differs(self, namesake: QgsLayerTreeGroup) -> str:
        text = next(filter(None, (node.customProperty(RECORD) for node in namesake.children())), "")
        found = []
        if text and self._record is not None:
            with suppress(UnreadableRecord):
                found = differences([Record.loads(text, self._name), self._record])
        facts = [f"{each.setting.label} = {each.words(1)}" for each in found[:_MOST_DIFFERENCES]]
        return "".join(f", {fact}" for fact in facts) + (", …" if found[_MOST_DIFFERENCES:] else "")


def drawing_order(table: OutputTable) -> int:
    """From the top of a group down."""
    return 100 * (RowPoints, Arcs, type(None)).index(type(table.geometry)) + table.depth


def is_in_result(node: QgsLayerTreeLayer) -> bool:
    return bool(node.parent().customProperty(_RESULT_TIME))


def shows_a_result(project: QgsProject) -> bool:
    groups = _our_groups(project.layerTreeRoot())
    return any(group.customProperty(_RESULT_TIME) and group.checkedLayers() for group in groups)


def switch_off_groups(project: QgsProject) -> None:
    """As a new result does, for one that is drawn without layers."""
    for group in _our_groups(project.layerTreeRoot()):
        group.setItemVisibilityChecked(False)


def refresh(layer_ids: Iterable[str]) -> None:
    """For layers whose table has been replaced under them."""
    for layer in map(QgsProject.instance().mapLayer, layer_ids):
        if layer is not None:
            layer.reload()
            layer.updateFields()
            layer.updateExtents()
            layer.triggerRepaint()


def _expand(layer_id: str) -> None:
    """By id, because the layer may have been removed or moved meanwhile."""
    node = QgsProject.instance().layerTreeRoot().findLayer(layer_id)
    if node is None:
        return
    node.setExpanded(node.itemVisibilityChecked())
    # The panel can leave closed a group that was empty when it opened.
    group = node.parent()
    if group.customProperty(RUN) and group.isExpanded():
        group.setExpanded(False)
        group.setExpanded(True)


def _our_groups(root: QgsLayerTreeGroup) -> list[QgsLayerTreeGroup]:
    return [group for group in root.findGroups() if group.customProperty(RUN)]


def _suffixes() -> Iterator[str]:
    yield ""
    yield from (f" ({copy})" for copy in count(2))


class _Arrival(QgsProcessingLayerPostProcessorInterface):
    def __init__(
        self,
        group: ResultGroup,
        project: QgsProject | None,
        name: str,
        appearance: Appearance | None,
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
        if self._appearance:
            self._appearance.apply(layer)
        self._group.place(self._project or context.project(), layer, self._order, self._visible)
        layer.triggerRepaint()
        self._group.after_loading.repeat_answer(feedback)
