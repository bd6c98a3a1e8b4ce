"""What the analyst has asked for, what is known of it, and the work that is still needed.

Work answers the step that asked for it, and the panel shows only the current step. So an answer that comes
late can never replace a newer one.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import partial
from typing import Any, Callable

import numpy as np

from ...core.language import tr
from ...core.monitor import Monitor
from ...core.network import Network
from ...core.plan import Plan
from ...core.required import required
from ...study.study import Study
from .curve import Curve
from .edits import Edit
from .question import Settings, has_flows, prepare
from .workbench import Answer, Workbench

MOST_UNDOS = 200


@dataclass(frozen=True, eq=False)
class Errand:
    """`work` runs in a task, and `done` gets its result. A failure becomes the `problem` of `subject`."""

    subject: Any
    title: str
    work: Callable[[Monitor], Any]
    done: Callable[[Any], object]


@dataclass(eq=False)
class Source:
    """The network, as a study with no ends. Until it has been `read`, the study is the one before it."""

    read: Callable[[Monitor], Study] | None
    study: Study | None = None
    problem: str = ""


@dataclass(eq=False)
class Setup:
    """The country, the flows, the couriers and the rules. Only the current one has a `bench`."""

    settings: Mapping[str, Any]
    bench: Workbench | None = None
    curve: Curve = field(default_factory=Curve)
    problem: str = ""

    @property
    def has_flows(self) -> bool:
        return has_flows(self.settings)


@dataclass(eq=False)
class Step:
    """The best plan for the budget or, after an `edit`, the `plan` that it left."""

    setup: Setup
    budget: float
    plan: Plan | None = None
    edit: Edit | None = None
    # The plan that was edited, and its answer. After quick clicks, that is at first an older plan's.
    former: Plan | None = None
    before: Answer | None = None
    answer: Answer | None = None
    problem: str = ""
    # A plan that was saved or kept, until a bench has read it.
    tables: Mapping[str, Any] | None = None

    @property
    def is_given(self) -> bool:
        return self.plan is not None or self.tables is not None


class Session:
    """`read_tables` gives, by keyword, what a task can read in place of the layers that settings name."""

    def __init__(
        self, settings: Settings, budget: float, read_tables: Callable[[Settings], Settings] = lambda _: {}
    ) -> None:
        self._read_tables = read_tables
        # The last bench that was made, whose couriers the next may keep.
        self._former: tuple[Settings, Workbench] | None = None
        self.source: Source | None = None
        self.step = Step(Setup(settings), budget)
        self.step.setup.curve.include(budget)
        self.past: list[Step] = []
        self.future: list[Step] = []
        # The budget under the pointer, while it is dragged.
        self.dragged: float | None = None

    @property
    def network(self) -> Network | None:
        source = self.source
        return _network_of(source.study) if source and source.study and not source.problem else None

    @property
    def bench(self) -> Workbench | None:
        return self.step.setup.bench

    @property
    def budget(self) -> float:
        return self.step.budget if self.dragged is None else self.dragged

    @property
    def edited(self) -> bool:
        return self.step.is_given and self.dragged is None

    @property
    def settled(self) -> Answer | None:
        """The answer to just what is asked, once there is one."""
        if self.bench is None:
            return None
        own = self.step.answer if self.dragged is None else None
        return own if self.edited else own or self.step.setup.curve.proven_at(self.budget)

    @property
    def shown(self) -> Answer | None:
        """Until that comes: the plan before the edit, or the best that is known within the budget."""
        if self.bench is None:
            return None
        return self.settled or (
            self.step.before if self.edited else self.step.setup.curve.best_known(self.budget)
        )

    @property
    def plan(self) -> Plan | None:
        """What the next edit starts from, so that no quick click is lost."""
        if self.bench and self.edited:
            return self.step.plan
        return self.shown.plan if self.shown else None

    @property
    def problem(self) -> str:
        return next(filter(None, (each.problem for each in self._subjects())), "")

    def open(self, read: Callable[[Monitor], Study] | None) -> None:
        """Read the network again, or another, or have none. The steps so far go if it proves to differ."""
        self.source = Source(read, self.source.study if self.source else None) if read else None
        self.step.setup.bench, self.step.setup.problem, self._former = None, "", None
        if read is None:
            self._forget()

    def choose(self, settings: Mapping[str, Any]) -> None:
        if settings != self.step.setup.settings:
            self._add(Step(Setup(settings), self.step.budget))

    def restore(self, settings: Settings, budget: float, tables: Mapping[str, Any] | None) -> None:
        """With `tables`, their plan is shown in place of the best."""
        self._add(Step(Setup(settings), budget, tables=tables))

    def reread(self) -> None:
        """A table has changed. An edited plan is valued again."""
        step, self._former = self.step, None
        self._go(Step(Setup(step.setup.settings), step.budget, tables=self.given_tables()))
        self.past, self.future = [], []

    def given_tables(self) -> Mapping[str, Any] | None:
        step = self.step
        if step.tables is None and step.plan is not None and self.bench:
            step.tables = self.bench.as_tables(step.plan)
        return step.tables

    def drag(self, budget: float) -> None:
        self.dragged = budget

    def spend(self, budget: float) -> None:
        """Ask for the best plan, in place of any that was edited."""
        self.dragged = None
        if budget != self.step.budget or self.step.is_given:
            self._add(Step(self.step.setup, budget))

    def apply(self, edit: Edit) -> None:
        if self.bench and (plan := self.plan):
            changed = edit.applied(self.bench.game, plan)
            self._add(Step(self.step.setup, self.budget, changed, edit, plan, self.shown))

    def undo(self) -> None:
        if self.past:
            self.future.append(self.step)
            self._go(self.past.pop())

    def redo(self) -> None:
        if self.future:
            self.past.append(self.step)
            self._go(self.future.pop())

    def retry(self) -> None:
        for each in self._subjects():
            each.problem = ""

    def slow_job(self) -> Errand | None:
        """The most urgent of reading, preparing, solving and drawing the curve."""
        source, step, setup = self.source, self.step, self.step.setup
        if source is None or source.problem:
            return None
        if source.read:
            return Errand(source, tr("Reading the network…"), source.read, partial(self._read, source))
        if source.study is None or not setup.has_flows or setup.problem:
            return None
        work: Callable[[Monitor], Any]
        if setup.bench is None:
            tables = self._read_tables(setup.settings)
            work = partial(prepare, source.study, setup.settings, tables, self._former)
            return Errand(
                setup, tr("Finding the couriers' routes…"), work, partial(self._prepared, source, setup)
            )
        if not (step.is_given or step.answer or step.problem or setup.curve.proven_at(step.budget)):
            work = partial(setup.bench.best, step.budget)
            return Errand(step, tr("Finding the best plan…"), work, partial(_solved, step))
        if not step.problem and (budget := setup.curve.next_budget()):
            work = partial(setup.bench.curve_point, budget)
            return Errand(setup.curve, tr("Drawing the curve…"), work, setup.curve.add)
        return None

    def quick_job(self) -> Errand | None:
        """The reply to an edit, which must not wait for a solve."""
        step = self.step
        if self.bench is None or not step.is_given or step.answer or step.problem:
            return None
        work = partial(_replies, self.bench, step)
        return Errand(step, tr("Valuing the plan…"), work, partial(_replied, step))

    def _subjects(self) -> list[Any]:
        return [*filter(None, [self.source]), self.step.setup, self.step, self.step.setup.curve]

    def _add(self, step: Step) -> None:
        self.past, self.future = [*self.past, self.step][-MOST_UNDOS:], []
        self._go(step)

    def _go(self, step: Step) -> None:
        if step.setup is not self.step.setup:
            # On the world's network it takes megabytes, and is quickly made again.
            self.step.setup.bench = None
        self.step, self.dragged = step, None
        step.problem = step.setup.problem = step.setup.curve.problem = ""
        step.setup.curve.include(step.budget)

    def _read(self, source: Source, study: Study) -> None:
        """Saving a study moves its layers, which must not cost the analyst's edits."""
        former, source.study, source.read = source.study, study, None
        if source is self.source and former and not _same(_network_of(former), _network_of(study)):
            self._forget()

    def _forget(self) -> None:
        # A plan that has only just been restored is for the network that is now read.
        unread = self.step.tables if self.step.plan is None else None
        self._go(Step(Setup(self.step.setup.settings), self.step.budget, tables=unread))
        self.past, self.future = [], []

    def _prepared(self, source: Source, setup: Setup, bench: Workbench) -> None:
        if source is self.source and setup is self.step.setup:
            setup.bench, setup.curve.most_points = bench, bench.curve_steps
            self._former = setup.settings, bench
            if not setup.curve.points:
                setup.curve.add(bench.baseline)


def _network_of(study: Study) -> Network:
    return study.problem.source.network


def _same(one: Network, other: Network) -> bool:
    """In all but the order of the rows that they were read from."""
    return (one.as_of, one.illustrative) == (other.as_of, other.illustrative) and all(
        np.array_equal(column, getattr(theirs, name), equal_nan=column.dtype == float)
        for ours, theirs in ((one.airports, other.airports), (one.routes, other.routes))
        for name, column in vars(ours).items()
        if isinstance(column, np.ndarray) and name != "row"
    )


def _replies(bench: Workbench, step: Step, monitor: Monitor) -> tuple[Answer, Answer]:
    if step.before is None or step.former is None:
        return bench.baseline, bench.reply(bench.plan_of(required(step.tables), monitor), monitor)
    before = step.before if step.before.plan is step.former else bench.reply(step.former, monitor)
    return before, bench.reply(required(step.plan), monitor)


def _replied(step: Step, answers: tuple[Answer, Answer]) -> None:
    step.before, step.answer = answers
    step.plan = step.answer.plan


def _solved(step: Step, answer: Answer) -> None:
    step.answer = answer
    step.setup.curve.add(answer)
