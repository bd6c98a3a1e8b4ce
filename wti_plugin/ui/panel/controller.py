"""Joins the page, the map and the tasks to the session."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QEvent, QObject, QTimer, pyqtSignal
from qgis.PyQt.QtGui import QKeySequence

from ... import sample
from ...core.errors import Cancelled, InputError, WtiError
from ...core.language import tr
from ...core.staffing import is_costed, suggested_budget
from ...gis.panel_state import read_state, write_state
from ...gis.saved_studies.stored_run import StoredRun
from ...study.settings.declared import SETTINGS
from ...study.settings.setting import Stage
from ..studies.message_bar import ask
from . import to_toolbox
from .advice import Advice
from .chores import Chores
from .edits import Edit
from .lanes import Lane
from .network_box import table_ids
from .page import PanelPage
from .plan_map import PlanMap
from .question import completed
from .widgets import say

_POLL_MILLISECONDS = 15


class Controller(QObject):
    # With a function that makes the tool's dialog.
    dialog_wanted = pyqtSignal(object)

    def __init__(self, iface: Any, parent: QObject) -> None:
        super().__init__(parent)
        self.page = page = PanelPage()
        self.session, self._iface = page.session, iface
        self.map = PlanMap(iface, self.session, self)
        self._slow, self._quick = Lane(), Lane()
        self.chores = Chores(iface, page, self)
        self._refusal = ""
        # Whether the budget is to suit the costs of the network that is being read.
        self._budget_follows = False
        self._open = False
        self._timer = QTimer(self)
        self._timer.setInterval(_POLL_MILLISECONDS)
        for signal, slot in (
            (self._timer.timeout, self._poll),
            (self.chores.started, self._update),
            (self.chores.fetched, self._fetched),
            (self.chores.kept, self.map.give_way),
            (self.chores.dialog_wanted, self.dialog_wanted),
            (page.network.table_changed, self._reread),
            (page.form.drop.clicked, self._drop_carried),
            (page.whole_view.clicked, self._frame),
            (page.network.changed, self._open_network),
            (page.form.changed, self._choose),
            (page.form.picking, self._start_picking),
            (page.budget.valueChanged, self._spend),
            (page.chart.chosen, self._spend),
            (page.chart.dragged, self._drag),
            (page.advice.taken, self._take_advice),
            (page.pointer.clicked, self._use_pointer),
            (page.undo.clicked, self._undo),
            (page.redo.clicked, self._redo),
            (page.best.clicked, self._back_to_best),
            (page.toolbox.clicked, self._open_toolbox),
            (page.stop.clicked, self._stop),
            (page.retry.clicked, self._retry),
            (self.map.end_picked, self._set_end),
            (self.map.edited, self._edit),
            (self.map.changed, self._show_map_state),
            (QgsProject.instance().cleared, self._start_afresh),
            (iface.projectRead, self._restore),
        ):
            signal.connect(slot)
        for widget in (page, iface.mapCanvas()):
            widget.installEventFilter(self)
        self._restore()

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
        self._save()

    def open_plan(self, stored: StoredRun) -> None:
        """With its settings, and with any edits to its layers."""
        try:
            state, cautions = to_toolbox.state_of_run(
                stored, QgsProject.instance(), partial(ask, self._iface)
            )
            self._take_state(state)
        except Cancelled:
            return
        except WtiError as error:
            self._changed(str(error))
            return
        self._changed(" ".join(cautions))

    def remove(self) -> None:
        self._open = False
        self._timer.stop()
        QgsProject.instance().cleared.disconnect(self._start_afresh)
        self._iface.projectRead.disconnect(self._restore)
        self.map.changed.disconnect(self._show_map_state)
        self._iface.mapCanvas().removeEventFilter(self)
        for lane in (self._slow, self._quick):
            lane.stop()
        for lane in (self._slow, self._quick):
            lane.wait()
        self.chores.forget()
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
        chores = self.chores
        self.page.refresh(self._refusal or chores.problem or self.session.problem, chores.notes)
        self.page.start.setEnabled(chores.errand() is None)
        if self._open:
            self.map.refresh()
            self.map.follow()
        self._show_map_state()
        slow = quick = None
        if self._open:
            slow, quick = chores.errand() or self.session.slow_job(), self.session.quick_job()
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
        self.chores.finish()
        if self._budget_follows and (bench := self.session.bench):
            self._budget_follows, network = False, bench.game.network
            if is_costed(network):
                self._spend(suggested_budget(network, bench.game.constraints.eligible))
        self._update()

    def _changed(self, refusal: str = "") -> None:
        self._refusal, self.map.as_saved = refusal, False
        if self.chores.problem:
            self.chores.current = None
        self.page.form.show_settings(self.session.step.setup.settings)
        self.page.network.watch(self.session.step.setup.settings)
        self._save()
        self._update()

    def _parameters(self) -> dict[str, Any]:
        network, step = self.page.network, self.session.step
        return to_toolbox.as_parameters(
            {**network.chosen_fields(), **network.ids}, step.setup.settings, step.budget
        )

    def _save(self) -> None:
        """A project in which nothing has been asked is left as it is."""
        network, step = self.page.network, self.session.step
        if self.session.source is not None and (step.setup.has_flows or step.setup.settings.get("country")):
            state = {
                "network": {**network.chosen_fields(), **network.ids},
                "settings": step.setup.settings,
                "budget": step.budget,
                "plan": self.session.given_tables() or {},
                "parameters": self._parameters(),
                "open": self._open,
            }
            write_state(QgsProject.instance(), state)

    def _restore(self) -> None:
        if state := read_state(QgsProject.instance()):
            try:
                self._take_state(state)
            except InputError as error:
                self._refusal = tr("The panel's saved settings cannot be used. {why}").format(why=error)
                return
            self.session.past.clear()
            self.map.as_saved = True
            self._update()

    def _take_state(self, state: Mapping[str, Any]) -> None:
        settings = completed(state["settings"], self.page.form.defaults)
        budget = SETTINGS["budget"].checked(state["budget"])
        self.chores.forget()
        self._budget_follows = False
        self.page.network.restore(state["network"])
        self.session.restore(settings, budget, state["plan"] or None)
        self._read_network()
        self.page.form.show_settings(settings)
        self.page.network.watch(settings)

    def _open_network(self) -> None:
        former = self.session.network
        self._budget_follows = not (former and is_costed(former))
        self.chores.forget()
        self._read_network()
        self._changed()

    def _read_network(self) -> None:
        is_first = self.session.source is None
        self.session.open(self.page.network.reader())
        self.map.airports_layer = self.page.network.ids["airports"]
        # Not on every change, which would take the pointer from whoever is editing the layers.
        if is_first or self.session.source is None:
            self.map.activate(self._open and self.session.source is not None)

    def _reread(self) -> None:
        settings = self.session.step.setup.settings
        gone = [
            key for key, each in table_ids(settings).items() if QgsProject.instance().mapLayer(each) is None
        ]
        self.session.choose(completed({**settings, **dict.fromkeys(gone)}, self.page.form.defaults))
        self.session.reread()
        self._changed()

    def _start_afresh(self) -> None:
        self.chores.forget()
        self.session.restore(self.page.form.defaults, sample.BUDGET, None)
        self.session.open(None)
        self.page.network.forget()
        self._changed()

    def _fetched(self, changes: dict[str, Any]) -> None:
        self._set_settings(**changes)

    def _choose(self) -> None:
        # A box reports as it loses the focus too, changed or not.
        before = self.session.step.setup.settings
        if self._open and (settings := self.page.form.settings()) != before:
            if (before["country"] or "") not in (settings["country"] or ""):
                # It lists the flights of the country before.
                settings["timetable"] = None
            self._set_settings(**settings)

    def _set_settings(self, **changes: Any) -> None:
        self.session.choose({**self.page.form.settings(), **changes})
        self._changed()

    def _set_end(self, end: str, code: str) -> None:
        self.map.picking = ""
        self._set_settings(**{end: code})

    def _take_advice(self, advice: Advice) -> None:
        changes, form = dict(advice.changes), self.page.form
        if "budget" in changes:
            self._spend(changes["budget"])
        elif advice.setting == "corridors":
            form.tables["corridors"].showPopup()
        elif advice.setting:
            box = form.texts[advice.setting]
            box.setFocus()
            box.setText(f"{box.text()}; ".lstrip("; "))
        elif all(SETTINGS[each].stage is Stage.NETWORK for each in changes):
            network = self.page.network
            network.restore({**network.chosen_fields(), **network.ids, **changes})
            self._open_network()
        else:
            self._set_settings(**changes)

    def _drop_carried(self) -> None:
        settings = self.page.form.settings()
        self.session.choose({keyword: settings[keyword] for keyword in self.page.form.defaults})
        self._changed()

    def _frame(self, whole: bool) -> None:
        self.map.whole_view, self.map.as_saved = whole, False
        self._update()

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
            "origin": tr("Choose your flows above. Or, for one flow, click the airport where it starts."),
            "destination": tr("Click the airport where it ends, or type it above."),
            "": tr("Click an airport or a flight to change the plan. Right-click for more."),
        }
        ready = self.session.network is not None and (end or (self.map.active and self.session.shown))
        say(page.hint, hints[end] if ready else "")

    def _drag(self, budget: float) -> None:
        self.map.as_saved = False
        self.session.drag(budget)
        self._update()

    def _spend(self, budget: float) -> None:
        self._budget_follows = False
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
        if self.chores.current:
            self.chores.current.problem = ""
        self._update()

    def _open_toolbox(self) -> None:
        if bench := self.session.bench:
            self.dialog_wanted.emit(partial(to_toolbox.tool_dialog, bench.tool, self._parameters()))
