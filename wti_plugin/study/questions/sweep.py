"""How much is enough?"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from concurrent.futures import Executor
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

from ...core import quantities
from ...core.errors import Cancelled
from ...core.language import tr, tr_later
from ...core.notices import Concern
from ...core.quantities import Quantity, Unit
from ...tables.output import TableSet
from ..declarations.function import EXECUTOR
from ..declarations.outputs import Shape, Table, figure
from ..declarations.question import question
from ..declarations.tool import SOLVER_LIBRARIES, Group, Tool
from ..results import SeveralPlans
from ..settings import declared
from ..settings.rules_help import RULES_HELP
from ..settings.setting import Amounts, Number, Stage

if TYPE_CHECKING:
    from ...core.results import (
        PenaltySweep,
        Solution,
        Sweep,
    )
    from ...report.context import Context
    from ...report.page import Page
    from ..request import Request

_MOST_PENALTIES = 6

STEPS = Number.of(
    Quantity(
        "STEPS",
        tr_later("Number of steps, if no budgets are listed"),
        tr_later(
            "Used if no budgets are listed: even steps from 0 to the budget at which money stops helping."
        ),
        Unit.COUNT,
        10,
        minimum=1,
        maximum=declared.MOST_BUDGETS,
    ),
    Stage.ONE_QUESTION,
    optional=True,
    advanced=True,
)
PENALTIES = Amounts(
    "PENALTIES",
    tr_later("Other penalties to chart in the briefing"),
    tr_later(
        "For PMM and DJA, a list such as 500, 5000. The budgets are solved again with each as the "
        "penalty at every airport, and the briefing charts the fare and penalty parts of each."
    ),
    Stage.ONE_QUESTION,
    optional=True,
    advanced=True,
    quantity=quantities.PENALTY,
    most=_MOST_PENALTIES,
)
TOOL = Tool(
    "budgetsweep",
    tr_later("Compare several budgets (sweep)"),
    Group.ANALYSES,
    help=(
        tr_later("Finds the best plan at each of several budgets, to show how much is enough."),
        tr_later(
            "The table is the curve of value against budget. The layers show the safe investments: airports "
            "and flights that are chosen early and by most plans. The briefing draws the curve."
        ),
        tr_later("The time limit is for each budget. If you cancel, the finished budgets are kept."),
        *RULES_HELP,
    ),
    settings=(
        *declared.NETWORK,
        *declared.ENDS,
        declared.MODEL,
        declared.BUDGETS,
        STEPS,
        *declared.PENALTY,
        PENALTIES,
        *declared.RULES,
        *declared.CONSTRAINTS,
        *declared.ACTIONS,
        declared.TIME_LIMIT,
        declared.METHOD,
        *declared.NAMING,
    ),
    libraries=SOLVER_LIBRARIES,
)


@dataclass(frozen=True, eq=False, repr=False)
class SweepResult(SeveralPlans):
    """The best plan at each of several budgets."""

    answer: Sweep
    penalty_sweeps: Sequence[PenaltySweep] = ()

    OUTLIVES_CANCEL = True
    PLANS_BY = "budget"

    output = Table(
        tr_later("Budget curve"),
        tr_later("A row for each budget: value, spend, status, and the trafficker's choice with its parts."),
    )
    airports = Table(
        tr_later("Airports by share of plans"),
        tr_later("The first budget at which each airport is chosen, and the share of plans that use it."),
        Shape.POINTS,
    )
    routes = Table(
        tr_later("Flights by share of plans"),
        tr_later("The first budget at which each flight is screened, and the share of plans that screen it."),
        Shape.LINES,
    )

    @figure(tr_later("Number of budgets solved"))
    def budget_count(self) -> int:
        return len(self.answer.points)

    @figure(tr_later("Whether every budget was solved"))
    def complete(self) -> bool:
        return self.answer.complete

    @cached_property
    def tables(self) -> TableSet:
        from ...tables.alternatives import sweep_tables

        return sweep_tables(self.answer, self.source.airport_columns)

    def summary(self) -> list[str]:
        from ...report.log_lines import of_sweep

        return of_sweep(self.answer)

    def _page(self, context: Context) -> Page:
        from ...report.sweep import sweep_page

        return sweep_page(self.answer, context)

    def _solutions(self) -> Iterable[Solution]:
        return (point.solution for point in self.answer.points)

    def _context(self, given: Context | None = None) -> Context:
        return replace(super()._context(given), penalty_sweeps=self.penalty_sweeps)


@question(TOOL, positional=("budgets",), extras=(EXECUTOR,))
def sweep(request: Request, executor: Executor | None) -> SweepResult:
    """The best plan at each budget, or at even `steps` up to where money stops helping.

    The budgets are solved again at each of `penalties`, which an `executor` may share out.
    A cancel keeps whatever was finished.
    """
    from ...analyses.sweep import penalty_sweeps, sweep

    options, penalties = request.options(), sorted(set(request[PENALTIES] or []))
    if penalties and not request.model.in_money:
        request.monitor.warn(
            tr("The other penalties are not used: they need PMM or DJA, and a briefing."),
            Concern.SETTING,
            PENALTIES.keyword,
        )
        penalties = []
    share = 1 / (1 + len(penalties))
    curve = sweep(
        request.game(),
        options,
        request.monitor.part(0, share),
        request[declared.BUDGETS] or None,
        request[STEPS],
    )
    others: tuple[Any, ...] = ()
    if penalties and curve.complete:
        with suppress(Cancelled):
            others = penalty_sweeps(curve, penalties, options, request.monitor.part(share, 1), executor)
    return request.result(SweepResult, curve, penalty_sweeps=others)
