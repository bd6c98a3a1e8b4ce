"""What does it cost to misjudge the trafficker?"""

from __future__ import annotations

from collections.abc import Iterable
from concurrent.futures import Executor
from functools import cached_property
from typing import TYPE_CHECKING

from ...core.enums import Model
from ...core.language import tr_later
from ...tables.output import TableSet
from ..declarations.function import EXECUTOR
from ..declarations.outputs import Table, figure
from ..declarations.question import question
from ..declarations.tool import SOLVER_LIBRARIES, Group, Tool
from ..results import SeveralPlans
from ..settings import declared
from ..settings.rules_help import RULES_HELP

if TYPE_CHECKING:
    from ...core.results import (
        Comparison,
        Solution,
    )
    from ...report.context import Context
    from ...report.page import Page
    from ..request import Request

TOOL = Tool(
    "comparemodels",
    tr_later("Compare the models"),
    Group.MODELS,
    help=(
        tr_later(
            "Makes each model's plan for one budget and tries it against each kind of trafficker, to show "
            "what it costs to have misjudged him."
        ),
        tr_later(
            "Regret is how far a plan falls short of the one made for that trafficker. If you do not know "
            "whom you face, prefer a plan whose regret is small against them all. DJA's gap is the share of "
            "PMM's value that is lost by planning with DJA. The time limit is for each model."
        ),
        *RULES_HELP,
    ),
    settings=(
        *declared.NETWORK,
        *declared.ENDS,
        declared.BUDGET,
        *declared.PENALTY,
        *declared.RULES,
        *declared.CONSTRAINTS,
        *declared.ACTIONS,
        declared.TIME_LIMIT,
        *declared.NAMING,
    ),
    libraries=SOLVER_LIBRARIES,
    # So that the log points to a penalty field that was not chosen.
    fixed={"model": Model.PMM},
)


class ComparisonResult(SeveralPlans):
    """Each model's plan, and what it is worth against each trafficker."""

    answer: Comparison

    PLANS_BY = "model"

    output = Table(
        tr_later("Plans against traffickers"),
        tr_later("A row for each plan and kind of trafficker, with the value, the regret and his choice."),
    )

    @figure(tr_later("DJA's gap, as a share of PMM's value"))
    def dja_gap(self) -> float:
        return self.answer.dja_gap

    @cached_property
    def tables(self) -> TableSet:
        from ...tables.alternatives import comparison_tables

        return comparison_tables(self.answer, self.source.airport_columns)

    def summary(self) -> list[str]:
        from ...report.log_lines import of_comparison

        return of_comparison(self.answer)

    def _page(self, context: Context) -> Page:
        from ...report.comparison import comparison_page

        return comparison_page(self.answer, context)

    def _solutions(self) -> Iterable[Solution]:
        return (each.solution for each in self.answer.outcomes.values())


@question(TOOL, positional=("budget",), extras=(EXECUTOR,))
def compare(request: Request, executor: Executor | None) -> ComparisonResult:
    """Each of the four models' plans against each of their traffickers. The study's model plays no part."""
    from ...analyses.compare import compare

    game, budget = request.game(Model.PMM), request[declared.BUDGET]
    return request.result(
        ComparisonResult, compare(game, budget, request.options(), request.monitor, executor)
    )
