"""What if the numbers are wrong?"""

from __future__ import annotations

from collections.abc import Sequence
from concurrent.futures import Executor
from functools import cached_property
from typing import TYPE_CHECKING, Any

from ...core.enums import Model
from ...core.language import tr
from ...core.monitor import Monitor
from ...core.notices import Concern
from ...core.quantities import PROBABILITIES
from ...core.robust_results import RobustOutcome
from ...core.scenarios import Scenario
from ...data.values import examples
from ...report import robust_lines
from ...tables.output import TableSet
from ...tables.robust import robust_tables
from ..results import PlanResult, Result
from ..settings.declared import BUDGET, SCENARIOS
from .asking import Question

if TYPE_CHECKING:
    from ..study import Study


class RobustResult(Result[RobustOutcome]):
    """`objective` is the least share kept. Tables: output (by scenario), actions, unknowns, and a plan's."""

    SHOWN = PlanResult.SHOWN

    @cached_property
    def figures(self) -> dict[str, Any]:
        robust = self.answer
        return {
            **self._as_given.figures,
            "OBJECTIVE": float(robust.solution.objective),
            "BOUND": float(robust.solution.bound),
            "BASELINE": 0.0 if robust.counted else 1.0,
            "VALUE": float(robust.outcome.solution.objective),
            "ORDINARY_KEPT": float(robust.ordinary_kept),
            "ROBUSTNESS_COST": float(robust.cost),
            "WORST_SCENARIO": robust.worst.scenario.name if robust.worst else "",
            "SCENARIO_COUNT": len(robust.counted),
        }

    @cached_property
    def tables(self) -> TableSet:
        return robust_tables(self.answer, self.source.airport_columns)

    pmm_value = PlanResult.pmm_value

    def summary(self) -> list[str]:
        return [
            *self._as_given.summary(),
            *robust_lines.remarks(self.answer),
            robust_lines.finding(self.answer),
        ]

    @property
    def _as_given(self) -> PlanResult:
        return PlanResult(self.answer.outcome, self.source, self.settings)


def robust_plan(
    study: Study,
    budget: float | None = None,
    *,
    scenarios: Any = None,
    executor: Executor | None = None,
    monitor: Monitor | None = None,
    **changes: Any,
) -> RobustResult:
    """The one plan that keeps the largest share of the gain to be had, in its worst of the `scenarios`.

    With no table of them, a default spread round the study's own values is used.
    """
    from ...analyses.robust import solve_robust

    asked = Question(study, {BUDGET: budget, SCENARIOS: scenarios}, changes, monitor)
    game, given = asked.game(), asked.scenarios
    if not game.trafficker.in_money and (
        given is None or any(each.model and each.model.in_money for each in given)
    ):
        asked.warn_of_fallbacks(Model.PMM, game.corridor.routes)
    _warn_of_surprises(given or (), asked)
    answer = solve_robust(game, given, asked[BUDGET], asked.options(), asked.monitor, executor)
    return asked.result(RobustResult, answer)


def _warn_of_surprises(scenarios: Sequence[Scenario], asked: Question) -> None:
    for quantity in PROBABILITIES:
        field = asked.problem.source.from_fields.get(quantity.name, ("",))[0]
        if field and any(quantity.column in each.probabilities for each in scenarios):
            message = tr("A scenario's {column} holds everywhere, in place of the field '{field}'.")
            asked.monitor.warn(
                message.format(column=quantity.column, field=field), Concern.SETTING, SCENARIOS.keyword
            )
    models = ((each, asked.model if each.model is None else each.model) for each in scenarios)
    if idle := [each.name for each, model in models if each.multiplier != 1 and not model.in_money]:
        message = tr(
            "The penalty multiplier changes nothing in these scenarios, whose trafficker ignores penalties: "
            "{names}. To make it count, give them the model PMM."
        )
        asked.monitor.warn(message.format(names=examples(idle)), Concern.SETTING, SCENARIOS.keyword)
