"""What is the best plan for many corridors at once?"""

from __future__ import annotations

from concurrent.futures import Executor
from functools import cached_property
from typing import TYPE_CHECKING

from ...core.language import tr_later
from ...tables.output import TableSet
from ..declarations.function import EXECUTOR
from ..declarations.outputs import Shape, Table, figure
from ..declarations.question import question
from ..declarations.tool import SOLVER_LIBRARIES, Group, Tool
from ..results import OnePlan
from ..settings import declared
from ..settings.rules_help import RULES_HELP

if TYPE_CHECKING:
    from ...core.results import PortfolioOutcome
    from ...report.context import Context
    from ...report.page import Page
    from ..request import Request

TOOL = Tool(
    "portfolio",
    tr_later("Plan for many corridors (portfolio)"),
    Group.ANALYSES,
    help=(
        tr_later("Spends one budget over many corridors, so that a hub which they share is paid for once."),
        tr_later(
            "Raise the worst corridor when traffickers can switch between corridors: what is left over goes "
            "to the next worst, and so on. Maximise the weighted sum when each corridor has its own traffic, "
            "and the weights say how much."
        ),
        tr_later(
            "The corridors ranked from seizure records fit as they are. A corridor with no itinerary is left "
            "out, with a warning. The reported itinerary and detection are those of the worst corridor."
        ),
        *RULES_HELP,
    ),
    settings=(
        *declared.NETWORK,
        declared.CORRIDORS,
        declared.MODEL,
        declared.BUDGET,
        declared.AIM,
        declared.BY_GAIN,
        *declared.PENALTY,
        *declared.CORRIDOR_FIELDS,
        *declared.RULES,
        *declared.CONSTRAINTS,
        *declared.ACTIONS,
        declared.RANKS,
        declared.TIME_LIMIT,
        declared.GAP.with_default(0.0),
        *declared.NAMING,
    ),
    libraries=SOLVER_LIBRARIES,
)


class PortfolioResult(OnePlan):
    """One plan for many corridors. Its `itinerary` and `detection` are those of the worst."""

    answer: PortfolioOutcome

    output = Table(
        tr_later("Corridors before and after"),
        tr_later("A row for each corridor, with its gain."),
    )
    hubs = Table(
        tr_later("Shared hubs"),
        tr_later("The airports without whose new actions several corridors would lose."),
        Shape.POINTS,
    )
    stakes = Table(
        tr_later("What each corridor relies on"),
        tr_later("What each corridor loses if one country, or one airport, takes none of its new actions."),
    )

    @figure(tr_later("Value if the budget were split evenly"))
    def even_split(self) -> float | None:
        return self.answer.even_split_objective

    @figure(tr_later("Number of corridors"))
    def corridor_count(self) -> int:
        return len(self.answer.flows)

    @cached_property
    def tables(self) -> TableSet:
        from ...tables.portfolio import portfolio_tables

        return portfolio_tables(self.answer, self.source.airport_columns)

    def summary(self) -> list[str]:
        from ...report.log_lines import of_portfolio

        return of_portfolio(self.answer)

    def _page(self, context: Context) -> Page:
        from ...report.portfolio import portfolio_page

        return portfolio_page(self.answer, context)

    @property
    def _outcome(self) -> PortfolioOutcome:
        return self.answer


@question(TOOL, positional=("budget",), extras=(EXECUTOR,))
def portfolio(request: Request, executor: Executor | None) -> PortfolioResult:
    """One budget over a table of `corridors`."""
    from ...analyses.portfolio import solve_portfolio

    aim, flows, constraints = request.aim(), request.flows(), request.problem.constraints
    budget, options = request[declared.BUDGET], request.options()
    answer = solve_portfolio(
        flows, request.model, constraints, budget, *aim, options, request.monitor, executor
    )
    return request.result(PortfolioResult, answer)
