"""A stored run's commands, in the plugin's menu and in the context menu of its layers and its group."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from functools import partial
from typing import Any

from qgis.core import QgsApplication, QgsLayerTree, QgsLayerTreeNode, QgsProject, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QMenu, QWidget
from qgis.utils import active_plugins

from ...algorithms.base import ICONS
from ...core.errors import Cancelled, InputError, WtiError
from ...core.language import tr
from ...core.required import required
from ...gis.outputs.loading import is_in_result
from ...gis.saved_studies.record_storage import stored_text
from ...gis.saved_studies.stored_run import StoredRun, plan_part, run_of_layer
from ...gis.saved_studies.temporary_layers import RUN
from ...gis.workarounds.layer_menu import LayerMenuHook
from ..optional import optional
from ..processing_windows import present
from . import commands
from .message_bar import say
from .save_study import StudySaver


class StudyMenus(QObject):
    def __init__(self, iface: Any, menu: QMenu, to_panel: Callable[[StoredRun], None] | None = None) -> None:
        super().__init__()
        self._to_panel = to_panel
        self._iface, self._view, self._saver = iface, iface.layerTreeView(), StudySaver(iface)
        # Unless held, a Processing dialog loses its Python half.
        self._windows: list[QWidget] = []
        menu.addSeparator()
        self._for_a_run = [
            self._add(menu, "/mActionRefresh.svg", tr("Run Again with These Settings…"), self._run_again),
            self._add(menu, "evaluateplan.svg", tr("Evaluate My Edits"), self._evaluate),
            self._add(menu, "/mActionNewReport.svg", tr("Write Briefing…"), self._brief),
            self._add(menu, "compareplans.svg", tr("Compare Plans…"), self._compare),
            self._add(menu, "/mActionNewLayout.svg", tr("Make Print Layout"), self._lay_out),
        ]
        self._for_the_panel = self._add(menu, "plugin.svg", tr("Open in Panel"), self._open_in_panel)
        self._for_the_panel.setVisible(to_panel is not None)
        self._add(menu, "savestudy.svg", tr("Save Study…"), self._save)
        menu.addSeparator()
        self._hook = LayerMenuHook(self._view, self.extend, lambda node: _layer_of(node) is not None)

    def remove(self) -> None:
        self._saver.remove()
        self._hook.remove()

    def extend(self, menu: QMenu) -> None:
        with optional():
            layer = _layer_of(self._view.currentNode())
            if layer is None:
                return
            fitting, has_one_plan = [True] * len(self._for_a_run), False
            # A record that cannot be read says so when an entry is chosen.
            with suppress(InputError):
                stored = _stored(layer)
                one_plan, has_one_plan = commands.can_evaluate(stored), commands.suits_panel(stored)
                fitting = [stored.record is not None, one_plan, commands.can_brief(stored), one_plan, True]
            first = next(iter(menu.actions()), None)
            menu.insertActions(first, [action for action, fits in zip(self._for_a_run, fitting) if fits])
            if has_one_plan:
                menu.insertAction(first, self._for_the_panel)
            menu.insertSeparator(first)

    def _add(self, menu: QMenu, icon: str, text: str, slot: Any) -> Any:
        picture = QgsApplication.getThemeIcon(icon) if icon.startswith("/") else QIcon(str(ICONS / icon))
        action = menu.addAction(picture, text)
        action.triggered.connect(slot)
        return action

    def _run_again(self) -> None:
        self._do(commands.run_again)

    def _open_in_panel(self) -> None:
        self._do(partial(commands.open_in_panel, required(self._to_panel)))

    def _evaluate(self) -> None:
        self._do(commands.evaluate_edits)

    def _brief(self) -> None:
        self._do(commands.write_briefing)

    def _lay_out(self) -> None:
        self._do(commands.make_print_layout)

    def _compare(self) -> None:
        if self._has_processing():
            chosen = _one_layer_a_plan(self._view.selectedNodes())
            everything = [QgsProject.instance().layerTreeRoot()]
            self._show(commands.compare(self._iface, chosen if chosen[1:] else _one_layer_a_plan(everything)))

    def _save(self) -> None:
        if self._has_processing():
            self._saver.save()

    def _do(self, command: Any) -> None:
        if not self._has_processing():
            return
        try:
            self._show(command(self._iface, _stored(self._chosen_layer())))
        except Cancelled:
            pass
        except WtiError as error:
            say(self._iface, "", [str(error)])

    def _chosen_layer(self) -> QgsVectorLayer:
        """With no result selected, the one that the map shows."""
        nodes = QgsProject.instance().layerTreeRoot().findLayers()
        shown = [node for node in nodes if node.isVisible() and is_in_result(node)]
        for layer in map(_layer_of, [self._view.currentNode(), *shown]):
            if layer is not None:
                return layer
        raise InputError(tr("Select a plan's layer or group in the Layers panel first."))

    def _has_processing(self) -> bool:
        if "processing" not in active_plugins:
            advice = tr("The tools need Processing. Enable it under Plugins, Manage and Install Plugins.")
            say(self._iface, "", [advice])
        return "processing" in active_plugins

    def _show(self, window: QWidget | None) -> None:
        if window is not None:
            self._windows = [*(each for each in self._windows if not sip.isdeleted(each)), window]
            present(window)


def _stored(layer: QgsVectorLayer) -> StoredRun:
    return required(run_of_layer(layer, QgsProject.instance()))


def _results_in(node: QgsLayerTreeNode) -> Iterator[QgsVectorLayer]:
    for each in [node] if QgsLayerTree.isLayer(node) else node.findLayers():
        layer = each.layer()
        if isinstance(layer, QgsVectorLayer) and (
            plan_part(layer) or stored_text(layer, QgsProject.instance())
        ):
            yield layer


def _layer_of(node: QgsLayerTreeNode | None) -> QgsVectorLayer | None:
    """A result's layer, or the first in a run's own group."""
    if node is None or not (QgsLayerTree.isLayer(node) or node.customProperty(RUN)):
        return None
    return next(_results_in(node), None)


def _one_layer_a_plan(nodes: Iterable[QgsLayerTreeNode]) -> list[QgsVectorLayer]:
    """The oldest first."""
    plans: dict[Any, QgsVectorLayer] = {}
    for layer in (layer for node in nodes for layer in _results_in(node)):
        with suppress(InputError):
            stored = _stored(layer)
            if commands.can_evaluate(stored):
                plans.setdefault(stored.key, layer)
    return list(reversed(plans.values()))
