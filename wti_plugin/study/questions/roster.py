"""On what share of days should each flight be screened?"""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from ...core.errors import InputError
from ...core.language import tr
from ...core.monitor import Monitor
from ...core.notices import Concern
from ...core.results import Outcome
from ...core.roster_results import RosterOutcome
from ...data.roster_shares import read_team_counts
from ...data.table import Form, Table
from ...report.roster_lines import against_fixed
from ...tables.output import TableSet
from ...tables.roster import roster_tables
from ..at_stake import AtStake
from ..results import PlanResult, PortfolioResult, Result
from ..settings.declared import (
    AIM,
    BUDGET,
    BY_GAIN,
    CORRIDORS,
    ENDS,
    GAP,
    TEAMS,
    TEAMS_FIELD,
    USUAL_ROSTER_GAP,
)
from .asking import Question

if TYPE_CHECKING:
    from ..draw_roster import DrawResult
    from ..study import Study


class RosterResult(Result[RosterOutcome]):
    """A `PlanResult`'s or a `PortfolioResult`'s outputs, with shares on `routes`, and `fixed_objective`."""

    SHOWN = (*PlanResult.SHOWN, "FIXED_OBJECTIVE")

    @cached_property
    def figures(self) -> dict[str, Any]:
        figures = {name: value for name, value in self._as_plan.figures.items() if name != "EVEN_SPLIT"}
        fixed = self.answer.fixed
        return {**figures, "FIXED_OBJECTIVE": float(fixed.objective), "FIXED_SPENT": float(fixed.spent)}

    @cached_property
    def tables(self) -> TableSet:
        return roster_tables(self.answer, self.source.airport_columns)

    pmm_value = PlanResult.pmm_value

    def summary(self) -> list[str]:
        return [*self._as_plan.summary(), against_fixed(self.answer)]

    def draw(self, **keywords: Any) -> DrawResult:
        """`draw_roster` on these shares."""
        from ..draw_roster import draw_roster

        return draw_roster(self, **{"title": self.settings.get("title"), **keywords})

    @property
    def _as_plan(self) -> PlanResult | PortfolioResult:
        if isinstance(outcome := self.answer.outcome, Outcome):
            return PlanResult(outcome, self.source, self.settings)
        return PortfolioResult(outcome, self.source, self.settings)


def roster(
    study: Study,
    budget: float | None = None,
    *,
    teams: int | None = None,
    teams_field: str | None = None,
    gap: float | None = None,
    corridors: Any = None,
    aim: Any = None,
    by_gain: bool | None = None,
    monitor: Monitor | None = None,
    **changes: Any,
) -> RosterResult:
    """The best training, airport screening and shares of days, between two ends or over `corridors`."""
    from ...analyses.roster import solve_roster, solve_roster_portfolio

    own = {BUDGET: budget, TEAMS: teams, TEAMS_FIELD: teams_field, GAP: gap, AIM: aim, BY_GAIN: by_gain}
    many = _wants_corridors({**changes, "corridors": corridors}, study.values)
    asked = Question(study, {**own, CORRIDORS: corridors} if many else own, changes, monitor)
    model, monitor, options = asked.model, asked.monitor, asked.options(USUAL_ROSTER_GAP)
    if not many:
        return asked.result(
            RosterResult, solve_roster(asked.game(), asked[BUDGET], _teams(asked), options, monitor)
        )
    if asked[BY_GAIN] and not model.in_money:
        monitor.warn(
            tr("Measuring by gain is for PMM and DJA, so it is not used here."),
            Concern.SETTING,
            BY_GAIN.keyword,
            False,
        )
    flows, constraints = asked.problem.flows, asked.problem.constraints
    asked.warn_of_fallbacks(model, AtStake([flow.corridor for flow in flows]).open_routes)
    goal = asked[BUDGET], asked[AIM], asked[BY_GAIN] and model.in_money
    answer = solve_roster_portfolio(flows, model, constraints, *goal, _teams(asked), options, monitor)
    return asked.result(RosterResult, answer)


def _wants_corridors(*sources: Mapping[str, Any]) -> bool:
    """What the call itself gives comes before what the study holds."""
    for values in sources:
        has_ends = any(end.checked(values.get(end.keyword)) is not None for end in ENDS)
        has_table = values.get(CORRIDORS.keyword) is not None
        if has_ends and has_table:
            raise InputError(
                tr("Give either an origin and a destination, or a table of corridors, but not both.")
            )
        if has_ends or has_table:
            return has_table
    raise InputError(tr("Give an origin and a destination, or a table of corridors."))


def _teams(asked: Question) -> np.ndarray:
    """By airport."""
    source = asked.problem.source
    codes = source.network.airports.code
    usual = np.full(len(codes), np.inf if asked[TEAMS] is None else float(asked[TEAMS]))
    if not asked[TEAMS_FIELD]:
        return usual
    columns = {column.name: column.values for column in source.airport_columns}
    table = Table(source.airports_name, columns, codes.tolist(), Form.LAYER, asked.monitor)
    own = read_team_counts(table, table.require(asked[TEAMS_FIELD]), TEAMS.quantity)
    return np.where(np.isnan(own), usual, own)
