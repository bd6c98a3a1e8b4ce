"""On what share of days should each flight be screened?"""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

from ...core.language import tr_later
from ...tables.output import TableSet
from ..declarations.outputs import Table, figure
from ..declarations.question import question
from ..declarations.tool import SOLVER_LIBRARIES, Group, Tool
from ..results import OnePlan, PlanResult
from ..settings import declared
from ..settings.rules_help import RULES_HELP
from .portfolio import PortfolioResult

if TYPE_CHECKING:
    import numpy as np

    from ...core.results import (
        Outcome,
        PortfolioOutcome,
    )
    from ...core.roster_results import RosterOutcome
    from ...report.context import Context
    from ...report.page import Page
    from ..data_tools.draw_roster import DrawResult
    from ..request import Request

TOOL = Tool(
    "roster",
    tr_later("Screen unpredictably (roster)"),
    Group.ANALYSES,
    help=(
        tr_later("Finds on what share of days to screen each flight, so that he cannot tell which are safe."),
        tr_later(
            "A fixed plan tells the trafficker which flights are never checked. Here, a flight that is "
            "screened 3 days in 7 costs 3/7 of its price, so a small budget covers them all. Training and "
            "airport screening stay yes or no. The result is never worse than the best fixed plan, whose "
            "value is reported too."
        ),
        tr_later(
            "Choose DMM, PMM or DJA, and give either two ends or a table of flows. Then give the flights "
            "to 'Make duty sheets from a roster'."
        ),
        *RULES_HELP,
    ),
    settings=(
        *declared.NETWORK,
        *(replace(end, optional=True) for end in declared.ENDS),
        replace(declared.CORRIDORS, optional=True, label_text=tr_later("Or a table of flows")),
        declared.MODEL,
        declared.BUDGET,
        declared.TEAMS,
        declared.TEAMS_FIELD,
        *declared.PENALTY,
        *declared.RULES,
        declared.AIM,
        declared.BY_GAIN,
        *declared.CORRIDOR_FIELDS,
        *declared.CONSTRAINTS,
        *declared.ACTIONS,
        declared.RANKS,
        declared.TIME_LIMIT,
        declared.GAP.with_default(declared.USUAL_ROSTER_GAP),
        *declared.NAMING,
    ),
    libraries=SOLVER_LIBRARIES,
    first_screen=(
        declared.AIRPORTS,
        declared.ROUTES,
        *declared.ENDS,
        declared.CORRIDORS,
        declared.MODEL,
        declared.BUDGET,
        declared.TEAMS,
        declared.BORDER_CHECKS,
        declared.TITLE,
    ),
)


class RosterResult(OnePlan):
    """A `PlanResult`'s or a `PortfolioResult`'s outputs, with shares on `routes`, and `fixed_objective`."""

    answer: RosterOutcome

    SHOWN = (*OnePlan.SHOWN, "FIXED_OBJECTIVE")

    output = Table(
        tr_later("Corridors before and after"),
        tr_later("With a table of corridors: a row for each, with its gain and the fixed plan's value."),
        sometimes=True,
    )
    hubs, stakes = PortfolioResult.hubs.on_request(), PortfolioResult.stakes.on_request()

    @figure(PlanResult.leak.label_text, sometimes=True)
    def leak(self) -> str | None:
        return self._as_plan.figures.get("LEAK")

    @figure(PlanResult.holds.label_text, sometimes=True)
    def holds(self) -> float | None:
        return self._as_plan.figures.get("HOLDS")

    @figure(PlanResult.pmm_value.label_text, sometimes=True)
    def pmm_value(self) -> float | None:
        return self._as_plan.figures.get("PMM_VALUE")

    @figure(PortfolioResult.corridor_count.label_text, sometimes=True)
    def corridor_count(self) -> int | None:
        return self._as_plan.figures.get("CORRIDOR_COUNT")

    @figure(tr_later("Value of the best fixed plan"))
    def fixed_objective(self) -> float:
        return self.answer.fixed.objective

    @figure(tr_later("Cost of the best fixed plan"))
    def fixed_spent(self) -> float:
        return self.answer.fixed.spent

    @cached_property
    def tables(self) -> TableSet:
        from ...tables.roster import roster_tables

        return roster_tables(self.answer, self.source.airport_columns)

    def summary(self) -> list[str]:
        from ...report.roster_lines import against_fixed

        return [*self._as_plan.summary(), against_fixed(self.answer)]

    def draw(self, **keywords: Any) -> DrawResult:
        """`draw_roster` on these shares."""
        from ..data_tools.draw_roster import draw_roster

        return draw_roster(self, **{"title": self.settings.get("title"), **keywords})

    def _page(self, context: Context) -> Page:
        from ...report.roster import roster_page

        return roster_page(self.answer, context)

    @property
    def _outcome(self) -> Outcome | PortfolioOutcome:
        return self.answer.outcome

    @property
    def _as_plan(self) -> PlanResult | PortfolioResult:
        from ...core.results import Outcome

        if isinstance(outcome := self.answer.outcome, Outcome):
            return PlanResult(outcome, self.source, self.settings)
        return PortfolioResult(outcome, self.source, self.settings)


@question(TOOL, positional=("budget",))
def roster(request: Request) -> RosterResult:
    """The best training, airport screening and shares of days, between two ends or over `corridors`."""
    from ...analyses.roster import solve_roster, solve_roster_portfolio

    options, monitor = request.options(), request.monitor
    if request.over_corridors:
        aim, flows, constraints = request.aim(), request.flows(), request.problem.constraints
        goal = request[declared.BUDGET], *aim
        answer = solve_roster_portfolio(
            flows, request.model, constraints, *goal, teams_by_airport(request), options, monitor
        )
    else:
        answer = solve_roster(
            request.game(), request[declared.BUDGET], teams_by_airport(request), options, monitor
        )
    return request.result(RosterResult, answer)


def teams_by_airport(request: Request) -> np.ndarray:
    """By airport."""
    import numpy as np

    from ...data.roster_shares import read_team_counts
    from ...data.table import Form
    from ...data.table import Table as InputTable

    source = request.problem.source
    codes = source.network.airports.code
    usual = np.full(len(codes), np.inf if request[declared.TEAMS] is None else float(request[declared.TEAMS]))
    if not request[declared.TEAMS_FIELD]:
        return usual
    columns = {column.name: column.values for column in source.airport_columns}
    table = InputTable(source.airports_name, columns, codes.tolist(), Form.LAYER, request.monitor)
    own = read_team_counts(table, table.require(request[declared.TEAMS_FIELD]), declared.TEAMS.quantity)
    return np.where(np.isnan(own), usual, own)
