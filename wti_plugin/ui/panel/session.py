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
    """The ends, the trafficker and the rules, as keywords of `Study`. Only the current one has a `bench`."""

    settings: Mapping[str, Any]
    bench: Workbench | None = None
    curve: Curve = field(default_factory=Curve)
    problem: str = ""

    @property
    def has_ends(self) -> bool:
        return bool(self.settings.get("origin") and self.settings.get("destination"))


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


class Session:
    def __init__(self, settings: Mapping[str, Any], budget: float) -> None:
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
        return self.step.plan is not None and self.dragged is None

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
        self.step.setup.bench, self.step.setup.problem = None, ""
        if read is None:
            self._forget()

    def choose(self, settings: Mapping[str, Any]) -> None:
        if settings != self.step.setup.settings:
            self._add(Step(Setup(settings), self.step.budget))

    def drag(self, budget: float) -> None:
        self.dragged = budget

    def spend(self, budget: float) -> None:
        """Ask for the best plan, in place of any that was edited."""
        self.dragged = None
        if budget != self.step.budget or self.step.plan is not None:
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
        if source.study is None or not setup.has_ends or setup.problem:
            return None
        work: Callable[[Monitor], Any]
        if setup.bench is None:
            work = partial(_prepare, source.study, setup.settings)
            return Errand(setup, tr("Finding his routes…"), work, partial(self._prepared, source, setup))
        if step.plan is None and not (step.answer or step.problem or setup.curve.proven_at(step.budget)):
            work = partial(setup.bench.best, step.budget)
            return Errand(step, tr("Finding the best plan…"), work, partial(_solved, step))
        if not step.problem and (budget := setup.curve.next_budget()):
            work = partial(setup.bench.curve_point, budget)
            return Errand(setup.curve, tr("Drawing the curve…"), work, setup.curve.add)
        return None

    def quick_job(self) -> Errand | None:
        """His reply to an edit, which must not wait for a solve."""
        step = self.step
        if self.bench is None or step.plan is None or step.answer or step.problem:
            return None
        work = partial(_replies, self.bench, step)
        return Errand(step, tr("Finding his reply…"), work, partial(_replied, step))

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
        self._go(Step(Setup(self.step.setup.settings), self.step.budget))
        self.past, self.future = [], []

    def _prepared(self, source: Source, setup: Setup, bench: Workbench) -> None:
        if source is self.source and setup is self.step.setup:
            setup.bench = bench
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


def _prepare(study: Study, settings: Mapping[str, Any], monitor: Monitor) -> Workbench:
    return Workbench(study.replace(monitor=monitor, **settings), monitor)


def _replies(bench: Workbench, step: Step, _monitor: Monitor) -> tuple[Answer, Answer]:
    before, former = required(step.before), required(step.former)
    return (before if before.plan is former else bench.reply(former), bench.reply(required(step.plan)))


def _replied(step: Step, answers: tuple[Answer, Answer]) -> None:
    step.before, step.answer = answers


def _solved(step: Step, answer: Answer) -> None:
    step.answer = answer
    step.setup.curve.add(answer)
