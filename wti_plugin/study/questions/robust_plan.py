"""What if the numbers are wrong?"""

from __future__ import annotations

from collections.abc import Sequence
from concurrent.futures import Executor
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING

from ...core.enums import Model
from ...core.language import tr, tr_later
from ...core.notices import Concern
from ...core.quantities import PROBABILITIES
from ...tables.output import TableSet
from ..declarations.function import EXECUTOR
from ..declarations.outputs import Shape, Table, figure
from ..declarations.question import question
from ..declarations.tool import SOLVER_LIBRARIES, Group, Tool
from ..results import OneCorridorPlan
from ..settings import declared
from ..settings.rules_help import RULES_HELP

if TYPE_CHECKING:
    from ...core.results import (
        Outcome,
    )
    from ...core.robust_results import RobustOutcome
    from ...core.scenarios import Scenario
    from ...report.context import Context
    from ...report.page import Page
    from ..request import Request

TOOL = Tool(
    "robustplan",
    tr_later("Plan for numbers that may be wrong (robust plan)"),
    Group.ANALYSES,
    help=(
        tr_later(
            "Nobody knows the true chances of detection. This finds the one plan that keeps the largest "
            "share of the gain to be had in its worst scenario, then in the next worst. It shows what that "
            "costs, which actions pay in every scenario, and what is most worth measuring."
        ),
        tr_later(
            "With no table of scenarios, it tries your own values and then changes one thing at a time: "
            "every chance of detection at a fifth; each kind of screening adding half, and twice, as much "
            "to training; penalties at a quarter, and four times as high; and other kinds of trafficker."
        ),
        tr_later(
            "The plan's layers show it with your own values. To make scenarios of your own, edit the table "
            "of scenarios from a first run. The time limit is for the whole search."
        ),
        *RULES_HELP,
    ),
    settings=(
        *declared.NETWORK,
        *declared.ENDS,
        declared.MODEL,
        declared.BUDGET,
        declared.SCENARIOS,
        *declared.PENALTY,
        *declared.RULES,
        *declared.CONSTRAINTS,
        *declared.ACTIONS,
        declared.RANKS,
        declared.TIME_LIMIT,
        *declared.NAMING,
    ),
    libraries=SOLVER_LIBRARIES,
    first_screen=(
        declared.AIRPORTS,
        declared.ROUTES,
        *declared.ENDS,
        declared.MODEL,
        declared.BUDGET,
        declared.SCENARIOS,
        declared.BORDER_CHECKS,
        declared.TITLE,
    ),
)


class RobustResult(OneCorridorPlan):
    """One plan for many scenarios. `objective` is the least share of the gain that it keeps."""

    answer: RobustOutcome

    output = Table(
        tr_later("What each plan keeps"),
        tr_later("A row for each scenario, with the shares that the robust plan and the ordinary plan keep."),
    )
    actions = Table(
        tr_later("Where the actions pay"),
        tr_later("A row for each new action, with the number of scenarios in which the plan needs it."),
        Shape.POINTS,
    )
    unknowns = Table(
        tr_later("What to measure"),
        tr_later("A row for each unknown, with the share that would be sure if it were measured first."),
    )

    @figure(tr_later("Least share of the gain kept"))
    def objective(self) -> float:
        return self.answer.solution.objective

    @figure(tr_later("Proven limit on that share"))
    def bound(self) -> float:
        return self.answer.solution.bound

    @figure(tr_later("Least share kept with no new action"))
    def baseline(self) -> float:
        return 0.0 if self.answer.counted else 1.0

    @figure(tr_later("Value of the plan with the given numbers"))
    def value(self) -> float:
        return self._outcome.solution.objective

    @figure(tr_later("Least share kept by the ordinary plan"))
    def ordinary_kept(self) -> float:
        return self.answer.ordinary_kept

    @figure(tr_later("Share of the gain given up if the given numbers are right"))
    def robustness_cost(self) -> float:
        return self.answer.cost

    @figure(tr_later("The plan's worst scenario"))
    def worst_scenario(self) -> str:
        return self.answer.worst.scenario.name if self.answer.worst else ""

    @figure(tr_later("Scenarios in which something can be gained"))
    def scenario_count(self) -> int:
        return len(self.answer.counted)

    @cached_property
    def tables(self) -> TableSet:
        from ...tables.robust import robust_tables

        return robust_tables(self.answer, self.source.airport_columns)

    def summary(self) -> list[str]:
        from ...report import log_lines, robust_lines

        answer = self.answer
        return [
            *log_lines.of_outcome(answer.outcome),
            *robust_lines.remarks(answer),
            robust_lines.finding(answer),
        ]

    def _page(self, context: Context) -> Page:
        from ...report.robust import robust_page

        return robust_page(self.answer, context)

    @property
    def _outcome(self) -> Outcome:
        return self.answer.outcome


@question(TOOL, positional=("budget",), extras=(EXECUTOR,))
def robust_plan(request: Request, executor: Executor | None) -> RobustResult:
    """The one plan that keeps the largest share of the gain to be had, in its worst of the `scenarios`.

    With no table of them, a default spread round the study's own values is used.
    """
    from ...analyses.robust import solve_robust

    game, given = request.game(), request.scenarios
    if not game.trafficker.in_money and (
        given is None or any(each.model and each.model.in_money for each in given)
    ):
        request.warn_of_fallbacks(Model.PMM, game.corridor.routes)
    if given and any(each.habit_share is not None for each in given):
        message = tr(
            "A scenario's habit_share is used only by a national plan. Here every trafficker adapts."
        )
        request.monitor.warn(message, Concern.SETTING, declared.SCENARIOS.keyword)
        given = [replace(each, habit_share=None) for each in given]
    warn_of_surprises(given or (), request)
    answer = solve_robust(game, given, request[declared.BUDGET], request.options(), request.monitor, executor)
    return request.result(RobustResult, answer)


def warn_of_surprises(scenarios: Sequence[Scenario], request: Request) -> None:
    from ...data.values import examples

    for quantity in PROBABILITIES:
        field = request.problem.source.from_fields.get(quantity.name, ("",))[0]
        if field and any(quantity.column in each.probabilities for each in scenarios):
            message = tr("A scenario's {column} holds everywhere, in place of the field '{field}'.")
            request.monitor.warn(
                message.format(column=quantity.column, field=field),
                Concern.SETTING,
                declared.SCENARIOS.keyword,
            )
    models = ((each, request.model if each.model is None else each.model) for each in scenarios)
    if idle := [each.name for each, model in models if each.multiplier != 1 and not model.in_money]:
        message = tr(
            "The penalty multiplier changes nothing in these scenarios, whose trafficker ignores penalties: "
            "{names}. To make it count, give them the model PMM."
        )
        request.monitor.warn(
            message.format(names=examples(idle)), Concern.SETTING, declared.SCENARIOS.keyword
        )
