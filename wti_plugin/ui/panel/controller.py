"""Joins the page, the map and the tasks to the session."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any, Callable

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QEvent, QObject, QTimer, pyqtSignal
from qgis.PyQt.QtGui import QKeySequence

from ... import sample
from ...core.language import tr
from ...core.monitor import Monitor
from ...gis.outputs.writing import add_result
from ...study.results import PlanResult
from . import first_network, to_toolbox
from .edits import Edit
from .lanes import Lane
from .page import PanelPage
from .plan_map import ENDS, PlanMap
from .session import Errand
from .widgets import say

_POLL_MILLISECONDS = 15


@dataclass(eq=False)
class _Errand:
    """Work that adds layers. It goes before the session's own, which would slow the window meanwhile."""

    title: str
    work: Callable[[Monitor], Any]
    # The tool whose result it is; empty for a network.
    tool: str = ""
    result: Any = None
    problem: str = ""


class Controller(QObject):
    # With a function that makes the tool's dialog.
    dialog_wanted = pyqtSignal(object)

    def __init__(self, iface: Any, parent: QObject) -> None:
        super().__init__(parent)
        self.page = page = PanelPage()
        self.session, self._iface = page.session, iface
        self.map = PlanMap(iface, self.session, self)
        self._slow, self._quick = Lane(), Lane()
        self._errand: _Errand | None = None
        self._refusal = ""
        self._notes: Sequence[str] = ()
        self._open = False
        self._timer = QTimer(self)
        self._timer.setInterval(_POLL_MILLISECONDS)
        for signal, slot in (
            (self._timer.timeout, self._poll),
            (page.start.world_wanted, self._get_world),
            (page.start.sample_wanted, self._get_sample),
            (page.network.changed, self._open_network),
            (page.form.changed, self._choose),
            (page.form.picking, self._start_picking),
            (page.budget.valueChanged, self._spend),
            (page.chart.chosen, self._spend),
            (page.chart.dragged, self._drag),
            (page.card.roads_wanted, self._allow_road),
            (page.pointer.clicked, self._use_pointer),
            (page.undo.clicked, self._undo),
            (page.redo.clicked, self._redo),
            (page.best.clicked, self._back_to_best),
            (page.keep.clicked, self._keep),
            (page.toolbox.clicked, self._open_toolbox),
            (page.stop.clicked, self._stop),
            (page.retry.clicked, self._retry),
            (self.map.end_picked, self._set_end),
            (self.map.edited, self._edit),
            (self.map.changed, self._show_map_state),
            (QgsProject.instance().cleared, self._start_afresh),
        ):
            signal.connect(slot)
        for widget in (page, iface.mapCanvas()):
            widget.installEventFilter(self)

    @property
    def busy(self) -> bool:
        return self._timer.isActive()

    def set_open(self, is_open: bool) -> None:
        """A closed panel draws nothing and does no work."""
        self._open = is_open
        if is_open:
            self.page.network.survey()
        self.map.set_open(is_open)
        self._update()

    def remove(self) -> None:
        self._open = False
        self._timer.stop()
        QgsProject.instance().cleared.disconnect(self._start_afresh)
        self.map.changed.disconnect(self._show_map_state)
        self._iface.mapCanvas().removeEventFilter(self)
        for lane in (self._slow, self._quick):
            lane.stop()
        for lane in (self._slow, self._quick):
            lane.wait()
        self._errand = None
        self.session.open(None)
        self.map.remove()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """QGIS has shortcuts of its own for undo and redo, and a second pair would disable both."""
        if event.type() not in (QEvent.Type.ShortcutOverride, QEvent.Type.KeyPress):
            return False
        keys = QKeySequence.StandardKey
        undoing = event.matches(keys.Undo)
        if not (undoing or event.matches(keys.Redo)) or not (watched is self.page or self.map.active):
            return False
        event.accept()
        if event.type() == QEvent.Type.KeyPress:
            self._undo() if undoing else self._redo()
        return True

    def _update(self) -> None:
        """The widgets first: while a task is busy, each call into QGIS waits for Python's lock."""
        errand = self._errand
        self.page.refresh(self._refusal or (errand and errand.problem) or self.session.problem, self._notes)
        self.page.start.setEnabled(errand is None or bool(errand.problem))
        if self._open:
            self.map.refresh()
            self.map.follow()
        self._show_map_state()
        slow = quick = None
        if self._open and errand and not errand.problem:
            slow = Errand(errand, errand.title, errand.work, partial(setattr, errand, "result"))
        if self._open:
            slow, quick = slow or self.session.slow_job(), self.session.quick_job()
        self._quick.want(quick)
        self._slow.want(slow)
        self._show_work()

    def _show_work(self) -> None:
        lane = self._slow if self._slow.job else self._quick
        self.page.show_work(lane.job.title if lane.job else "", lane.progress)
        if lane.job is None:
            self._timer.stop()
        elif not self._timer.isActive():
            self._timer.start()

    def _poll(self) -> None:
        if not any([self._quick.collect(), self._slow.collect()]):
            self._show_work()
            return
        if (errand := self._errand) and errand.result is not None:
            self._errand = None
            self._add_plan(errand.result, errand.tool) if errand.tool else self._add_network(errand.result)
        self._update()

    def _changed(self, refusal: str = "") -> None:
        self._refusal = refusal
        if self._errand and self._errand.problem:
            self._errand = None
        self.page.form.show_settings(self.session.step.setup.settings)
        self._update()

    def _get_world(self) -> None:
        self.page.start.remember()
        work = partial(first_network.get_world, self.page.start.sources())
        self._errand = _Errand(tr("Importing the network…"), work)
        self._update()

    def _get_sample(self) -> None:
        self._errand = _Errand(tr("Importing the network…"), first_network.get_sample)
        self._set_settings(origin=sample.ORIGIN, destination=sample.DESTINATION)

    def _add_network(self, network: first_network.NewNetwork) -> None:
        network.add_to(QgsProject.instance())
        # Now, or QGIS would later zoom out to a project's first layers.
        self._iface.layerTreeCanvasBridge().setCanvasLayers()
        self.page.network.use(dict(zip(("airports", "routes"), (each.id() for each in network.layers))))
        self._notes = network.warnings

    def _open_network(self) -> None:
        is_first = self.session.source is None
        if self._errand and self._errand.tool:
            self._errand = None
        self._notes = ()
        self.session.open(self.page.network.reader())
        self.map.airports_layer = self.page.network.ids["airports"]
        # Not on every change, which would take the pointer from whoever is editing the layers.
        if is_first or self.session.source is None:
            self.map.activate(self._open and self.session.source is not None)
        self._changed()

    def _start_afresh(self) -> None:
        self._errand = None
        self.session.choose({**self.session.step.setup.settings, **dict.fromkeys((*ENDS, "eligible"))})
        self.session.open(None)
        self.page.network.forget()
        self._changed()

    def _choose(self) -> None:
        # A box reports as it loses the focus too, changed or not.
        if self._open and (settings := self.page.form.settings()) != self.session.step.setup.settings:
            self._set_settings(**settings)

    def _set_settings(self, **changes: Any) -> None:
        self.session.choose({**self.page.form.settings(), **changes})
        self._changed()

    def _set_end(self, end: str, code: str) -> None:
        self.map.picking = ""
        self._set_settings(**{end: code})

    def _allow_road(self) -> None:
        if (answer := self.session.shown) and (risk := answer.road_risk):
            self._set_settings(**{risk.parameter.lower(): risk.km})

    def _start_picking(self, end: str) -> None:
        self.map.activate(True)
        self.map.picking = end
        self._show_map_state()

    def _use_pointer(self, active: bool) -> None:
        self.map.activate(active)

    def _show_map_state(self) -> None:
        page, end = self.page, self.map.wanted_end if self.map.active else ""
        scene = self.map.scene if self.map.overlay.isVisible() else None
        page.legend.show_symbols(scene.legend if scene else ())
        page.pointer.setChecked(self.map.active)
        for each, picker in page.form.pickers.items():
            picker.setChecked(each == end)
        hints = {
            "origin": tr("Click the airport where he starts, or type it above."),
            "destination": tr("Click the airport where he is going, or type it above."),
            "": tr("Click an airport or a flight to change the plan. Right-click for more."),
        }
        say(page.hint, hints[end] if end or (self.map.active and self.session.shown) else "")

    def _drag(self, budget: float) -> None:
        self.session.drag(budget)
        self._update()

    def _spend(self, budget: float) -> None:
        self.session.spend(budget)
        self._changed()

    def _back_to_best(self) -> None:
        self._spend(self.session.budget)

    def _edit(self, edit: Edit) -> None:
        if self.session.bench:
            if not (refusal := edit.refusal(self.session.bench.game)):
                self.session.apply(edit)
            self._changed(refusal)

    def _undo(self) -> None:
        self.session.undo()
        self._changed()

    def _redo(self) -> None:
        self.session.redo()
        self._changed()

    def _stop(self) -> None:
        self._slow.stop()

    def _retry(self) -> None:
        self.session.retry()
        if self._errand:
            self._errand.problem = ""
        self._update()

    def _keep(self) -> None:
        session = self.session
        if (bench := session.bench) and (answer := session.settled):
            work = partial(bench.result, answer, None if session.edited else session.budget)
            tool = "evaluateplan" if session.edited else to_toolbox.tool_of(bench)
            self._errand = _Errand(tr("Making the layers…"), work, tool)
            self._update()

    def _add_plan(self, result: PlanResult, tool: str) -> None:
        add_result(result, QgsProject.instance(), tool, self.page.network.layers())
        self.map.give_way()

    def _open_toolbox(self) -> None:
        if bench := self.session.bench:
            network, settings = self.page.network, self.session.step.setup.settings
            keywords = {**network.chosen_fields(), **settings, "budget": self.session.budget}
            self.dialog_wanted.emit(partial(to_toolbox.tool_dialog, bench, keywords, network.layers()))
