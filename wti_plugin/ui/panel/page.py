"""The panel's widgets, laid out and kept in step with a session. They decide nothing."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QKeySequence
from qgis.PyQt.QtWidgets import (
    QFrame,
    QProgressBar,
    QPushButton,
    QScrollArea,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

from ... import sample
from ...core.language import tr
from ...core.quantities import BUDGET
from ..airport_search import Airport
from . import wording
from .advice import advise
from .answer_card import ALERT, AdviceList, AnswerCard, Legend
from .curve_chart import CurveChart
from .national_bench import NationalAnswer, NationalBench
from .network_box import NetworkBox, read_tables
from .question_form import NumberBox, QuestionForm
from .session import Session
from .start_box import StartBox
from .widgets import Fold, column, heading, icon_button, row, say, text_label


class PanelPage(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.session = session = Session({}, sample.BUDGET, read_tables)
        self.start, self.network = StartBox(), NetworkBox()
        self.form = QuestionForm(partial(_airports, session), self)
        session.step.setup.settings = self.form.settings()
        self.budget, self.chart, self.card = NumberBox(BUDGET), CurveChart(session), AnswerCard()
        self.budget.setSingleStep(100)
        self.legend, self.hint, self.assumed = Legend(), text_label(muted=True), text_label(muted=True)
        self.advice, self.findings = AdviceList(), text_label()
        self.notes, self._note_text = Fold(""), text_label(muted=True)
        self.notes.form.addRow(self._note_text)
        self.problem, self.retry = text_label(), QPushButton(tr("Try Again"))
        self.problem.setStyleSheet(ALERT)
        self.problem.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)

        self.pointer = icon_button("/mActionToggleEditing.svg", tr("Edit the plan on the map"), True)
        self.undo = icon_button("/mActionUndo.svg", tr("Undo"))
        self.redo = icon_button("/mActionRedo.svg", tr("Redo"))
        self.best = icon_button("/mActionRefresh.svg", tr("Back to the best plan"))
        self.whole_view = icon_button("/mActionZoomFullExtent.svg", tr("Show all the flows"), True)
        self.briefing, self.duties = QPushButton(tr("Briefing…")), QPushButton(tr("Duties…"))
        self.keep, self.toolbox = QPushButton(tr("Keep as Layers")), QPushButton(tr("Open in Toolbox…"))
        self.status, self.progress = text_label(muted=True), QProgressBar()
        self.stop = icon_button("/mTaskCancel.svg", tr("Stop"))
        self.status.setWordWrap(False)
        self.status.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.progress.setTextVisible(False)
        self.progress.setFixedSize(70, 8)
        for button, keys in (
            (self.undo, QKeySequence.StandardKey.Undo),
            (self.redo, QKeySequence.StandardKey.Redo),
        ):
            native = QKeySequence(keys).toString(QKeySequence.SequenceFormat.NativeText)
            button.setToolTip(f"{button.text()} ({native})")
        self._lay_out()

    def refresh(self, problem: str, notes: Sequence[str]) -> None:
        session = self.session
        network, bench = session.network, session.bench
        self.start.setVisible(session.source is None)
        self.network.header.setText(wording.network_size(network) if network else tr("Network"))
        if session.source and session.source.problem:
            self.network.set_open(True)
        for widget in (self.form.flows, self._playing, self._buttons, self._folds):
            widget.setVisible(network is not None)
        self.budget.show_value(session.budget)
        self.chart.setVisible(session.step.setup.has_flows and not session.step.setup.problem)
        self.chart.update()
        self.card.refresh(session)
        say(self.problem, problem)
        self.retry.setVisible(problem == tr("Stopped."))
        say(self.assumed, wording.assumed(bench) if bench else "")
        advice, others = advise(session)
        self.advice.show_advice(advice)
        answer = session.shown
        if isinstance(bench, NationalBench) and isinstance(answer, NationalAnswer):
            say(self.findings, wording.findings(bench, answer))
        else:
            say(self.findings, "")
        self.whole_view.setVisible(all(map(session.step.setup.settings.get, ("country", "corridors"))))
        notes = list(dict.fromkeys([*notes, *others]))
        self.notes.setVisible(bool(notes))
        self.notes.header.setText(wording.warnings_title(len(notes)))
        self._note_text.setText("\n\n".join(notes))
        self.undo.setEnabled(bool(session.past))
        self.redo.setEnabled(bool(session.future))
        self.best.setEnabled(session.edited)
        for button in (self.keep, self.briefing, self.duties):
            button.setEnabled(session.settled is not None)
        self.toolbox.setEnabled(bench is not None)

    def show_work(self, title: str, progress: float) -> None:
        self.status.setText(title)
        self.progress.setValue(round(100 * progress))
        self.progress.setVisible(bool(title))
        self.stop.setVisible(bool(title))

    def _lay_out(self) -> None:
        tools = row(
            heading(tr("Budget")), self.budget, self.pointer, self.undo, self.redo, self.best, self.whole_view
        )
        tools.setStretchFactor(self.budget, 1)
        form = self.form
        adapting = heading(form.share.accessibleName())
        adapting.setWordWrap(False)
        share = row(adapting, form.share, form.share.label)
        self._playing = column(_rule(), tools, self.chart, share, self.advice, self.card, self.assumed)
        self._folds = column(form.options, form.more, form.carried)
        self._buttons = column(row(self.briefing, self.duties), row(self.keep, self.toolbox))
        self._playing.layout().setSpacing(6)
        trouble = row(self.problem, self.retry)
        trouble.setStretchFactor(self.problem, 1)
        asking = form.home, self.start, form.flows, trouble
        about = self.notes, self.hint, self.legend, self.findings, self.network
        body = column(*asking, self._playing, self._folds, *about)
        body.layout().setContentsMargins(6, 4, 6, 0)
        body.layout().addStretch()
        scroll = QScrollArea()
        scroll.setWidgetResizable(True)
        scroll.setFrameShape(QFrame.Shape.NoFrame)
        scroll.setWidget(body)
        work = row(self.status, self.progress, self.stop)
        work.setStretchFactor(self.status, 1)
        self.status.setMinimumHeight(self.stop.sizeHint().height())
        foot = column(work, self._buttons)
        foot.layout().setContentsMargins(6, 0, 6, 6)
        foot.layout().setSpacing(0)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(scroll, 1)
        layout.addWidget(foot)


def _airports(session: Session) -> Iterator[Airport]:
    if network := session.network:
        airports = network.airports
        traffic = np.bincount(network.routes.destination, minlength=len(airports)).tolist()
        yield from map(Airport, airports.code, airports.name, airports.city, airports.country, traffic)


def _rule() -> QFrame:
    rule = QFrame()
    rule.setFrameShape(QFrame.Shape.HLine)
    rule.setFrameShadow(QFrame.Shadow.Sunken)
    return rule
