"""What do we do first?"""

from __future__ import annotations

from datetime import date
from functools import cached_property
from typing import TYPE_CHECKING, Any

from ...core.errors import TooLargeError
from ...core.game import tidy
from ...core.language import tr
from ...core.monitor import Monitor
from ...core.years import Rollout
from ...report import rollout_lines
from ...tables.output import TableSet
from ...tables.rollout import rollout_tables
from ..results import PlanResult, Result
from ..settings.declared import BUDGETS, GAP, START_YEAR
from ..settings.setting import needs_value
from ..settings.years import MOST_YEARS, USUAL_GAP, yearly
from .asking import Question

if TYPE_CHECKING:
    from ..study import Study


class RolloutResult(Result[Rollout]):
    """Figures are sums over the years. Tables: output (by year), and a plan's, each with `year`."""

    SHOWN = PlanResult.SHOWN

    @cached_property
    def figures(self) -> dict[str, Any]:
        rollout, schedule = self.answer, self.answer.solution
        return {
            "OBJECTIVE": float(schedule.objective),
            "BOUND": float(schedule.bound),
            "BASELINE": float(rollout.baseline),
            "STATUS": schedule.status.value,
            "SPENT": float(schedule.spent),
            "HOLDS": float(tidy(sum(year.holds for year in rollout.years))),
            "YEAR_BY_YEAR": float(rollout.alone),
            "GAIN": max(0.0, float(tidy(schedule.objective - rollout.alone))),
        }

    @cached_property
    def tables(self) -> TableSet:
        return rollout_tables(self.answer, self.source.airport_columns)

    def summary(self) -> list[str]:
        parts = rollout_lines.year_lines, rollout_lines.proof, rollout_lines.remarks, rollout_lines.first_step
        return [*(line for part in parts for line in part(self.answer)), rollout_lines.finding(self.answer)]


def rollout(
    study: Study,
    budgets: Any = None,
    *,
    start_year: int | None = None,
    gap: float | None = None,
    monitor: Monitor | None = None,
    **changes: Any,
) -> RolloutResult:
    """A plan for each year's budget, in order. Training lasts, and screening is paid for again.

    The search may stop within `gap` per cent of the best, which is 1 unless given.
    """
    from ...analyses.rollout import roll_out

    asked = Question(study, {BUDGETS: budgets, START_YEAR: start_year, GAP: gap}, changes, monitor)
    amounts, label = asked[BUDGETS], yearly(BUDGETS).label
    if not amounts:
        raise needs_value(label)
    if len(amounts) > MOST_YEARS:
        raise TooLargeError(tr("{label}: give at most {limit} values.").format(label=label, limit=MOST_YEARS))
    first = asked[START_YEAR] or date.today().year + 1
    return asked.result(
        RolloutResult, roll_out(asked.game(), amounts, first, asked.options(USUAL_GAP), asked.monitor)
    )
