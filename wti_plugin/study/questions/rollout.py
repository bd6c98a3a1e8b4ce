"""What do we do first?"""

from __future__ import annotations

from datetime import date
from functools import cached_property
from typing import TYPE_CHECKING

from ...core.errors import TooLargeError
from ...core.language import tr, tr_later
from ...tables.output import TableSet
from ..declarations.outputs import Shape, Table, figure
from ..declarations.question import question
from ..declarations.tool import SOLVER_LIBRARIES, Group, Tool
from ..results import OnePlan, Result
from ..settings import declared, years
from ..settings.rules_help import RULES_HELP
from ..settings.setting import needs_value

if TYPE_CHECKING:
    from ...core.years import Rollout
    from ...report.context import Context
    from ...report.page import Page
    from ..request import Request

BUDGETS = years.yearly(declared.BUDGETS)
TOOL = Tool(
    "rollout",
    tr_later("Plan what to do first (roll-out over years)"),
    Group.ANALYSES,
    help=(
        tr_later(
            "Gives a plan for each year's budget. Training is paid once and lasts, and may be bought early. "
            "Screening is paid in every year that it runs, and may move. What a year does not spend lapses, "
            "and a country's cap holds for each year."
        ),
        tr_later(
            "The trafficker replies afresh each year, and the schedule makes the sum of the years' values as "
            "high as it can be. To see another year on the map, tick it in the legend, or play the years in "
            "the Temporal Controller panel with a step of one year."
        ),
        *RULES_HELP,
    ),
    settings=(
        *declared.NETWORK,
        *declared.ENDS,
        declared.MODEL,
        BUDGETS,
        declared.START_YEAR,
        *declared.PENALTY,
        *declared.RULES,
        *declared.CONSTRAINTS,
        *declared.ACTIONS,
        declared.RANKS,
        declared.GAP.with_default(years.USUAL_GAP),
        declared.TIME_LIMIT,
        *declared.NAMING,
    ),
    libraries=SOLVER_LIBRARIES,
)


class RolloutResult(Result):
    """A plan for each year. Figures are sums over the years, and each table has `year`."""

    answer: Rollout

    SHOWN = OnePlan.SHOWN
    PLANS_BY = "year"

    output = Table(
        tr_later("Year by year"),
        tr_later("A row for each year: spend, value, and the value if each year were planned alone."),
    )
    airports = Table(
        tr_later("Airports by year"),
        tr_later("For each year, the airports that are trained or screened, and whether that is new."),
        Shape.POINTS,
    )
    routes = Table(
        tr_later("Screened flights by year"), tr_later("For each year, the flights to screen."), Shape.LINES
    )
    paths = Table(
        tr_later("Trafficker's itineraries"),
        tr_later("For each year, his choice and his next-best ones."),
        Shape.LINES,
    )
    detours, countries = OnePlan.detours, OnePlan.countries

    @figure(tr_later("Sum of the years' values"))
    def objective(self) -> float:
        return self.answer.solution.objective

    @figure(tr_later("Proven limit on that sum"))
    def bound(self) -> float:
        return self.answer.solution.bound

    @figure(tr_later("That sum with no new action"))
    def baseline(self) -> float:
        return self.answer.baseline

    @figure(tr_later("Proof status"))
    def status(self) -> str:
        return self.answer.solution.status.value

    @figure(tr_later("Cost of the new actions"))
    def spent(self) -> float:
        return self.answer.solution.spent

    @figure(tr_later("That sum, if he takes any way that the plan misses"))
    def holds(self) -> float:
        from ...core.precision import tidy

        return tidy(sum(year.holds for year in self.answer.years))

    @figure(tr_later("That sum if each year is planned alone"))
    def year_by_year(self) -> float:
        return self.answer.alone

    @figure(tr_later("Gain over planning each year alone"))
    def gain(self) -> float:
        from ...core.precision import tidy

        return max(0.0, tidy(self.answer.solution.objective - self.answer.alone))

    @cached_property
    def tables(self) -> TableSet:
        from ...tables.rollout import rollout_tables

        return rollout_tables(self.answer, self.source.airport_columns)

    def summary(self) -> list[str]:
        from ...report import rollout_lines
        from ...report.staff import yearly_work_lines

        parts = rollout_lines.year_lines, rollout_lines.proof, rollout_lines.remarks, rollout_lines.first_step
        rollout = self.answer
        plans = {rollout.calendar_year(year): year.plan for year in rollout.years}
        return [
            *(line for part in parts for line in part(rollout)),
            *yearly_work_lines(rollout.game.network, plans),
            rollout_lines.finding(rollout),
        ]

    def _page(self, context: Context) -> Page:
        from ...report.rollout import rollout_page

        return rollout_page(self.answer, context)


@question(TOOL, positional=("budgets",))
def rollout(request: Request) -> RolloutResult:
    """A plan for each year's budget, in order. Training lasts, and screening is paid for again."""
    from ...analyses.rollout import roll_out

    amounts, first = yearly_budgets(request)
    return request.result(
        RolloutResult, roll_out(request.game(), amounts, first, request.options(), request.monitor)
    )


def yearly_budgets(request: Request) -> tuple[list[float], int]:
    """With the first one's calendar year."""
    if not (amounts := request[BUDGETS]):
        raise needs_value(BUDGETS.label)
    if len(amounts) > years.MOST_YEARS:
        problem = tr("{label}: give at most {limit} values.")
        raise TooLargeError(problem.format(label=BUDGETS.label, limit=years.MOST_YEARS))
    return amounts, request[declared.START_YEAR] or date.today().year + 1
