"""One plan for all scenarios: the largest share of the gain kept in the worst, then in the next worst."""

from __future__ import annotations

from collections.abc import Sequence
from concurrent.futures import Executor
from dataclasses import replace

from ..core.enums import Status
from ..core.game import Game, tidy
from ..core.language import tr, trn
from ..core.monitor import Deadline, Monitor
from ..core.notices import Concern, leak_notice
from ..core.results import Solution
from ..core.robust_results import RobustOutcome, ScenarioOutcome, Yardstick, robust_proof
from ..core.scenarios import Scenario, default_scenarios
from ..data.values import examples
from ..solvers.problem import Combine, Decisions, Objective
from ..solvers.solve import solve
from .description import describe, warn_if_tied
from .leaks import leaves_corridor, warn_of_round_trips
from .options import Options
from .robust_description import try_in_scenarios
from .scenario_optima import find_yardsticks, stakes_in
from .value_of_information import value_measurements

# Of the time limit, for the scenarios' own best plans. Of the rest, for the robust plan before the unknowns.
_YARDSTICKS_SHARE, _SEARCH_SHARE = 0.4, 0.8
# With this many scenarios the search uses all the time that it is given, so the unknowns get more.
_MANY_SCENARIOS, _SEARCH_SHARE_OF_MANY = 40, 0.5


def solve_robust(
    game: Game,
    scenarios: Sequence[Scenario] | None,
    budget: float,
    options: Options,
    monitor: Monitor,
    executor: Executor | None = None,
) -> RobustOutcome:
    """`game` has the run's own values. With no `scenarios`, the default spread round them is used."""
    is_default, seconds = scenarios is None, options.time_limit
    scenarios, deadline = default_scenarios(game) if scenarios is None else scenarios, Deadline(seconds)
    ordinary, yardsticks = find_yardsticks(
        game, scenarios, budget, _YARDSTICKS_SHARE * seconds, monitor.part(0, 0.3), executor
    )
    # Very many scenarios can overrun their part just by being set up.
    deadline = Deadline(max(deadline.remaining, (1 - _YARDSTICKS_SHARE) * seconds))
    share = _SEARCH_SHARE if len(scenarios) < _MANY_SCENARIOS else _SEARCH_SHARE_OF_MANY
    found = _search(
        game,
        scenarios,
        yardsticks,
        ordinary,
        budget,
        monitor.part(0.3, 0.6),
        share * deadline.remaining,
    )
    seconds_left = deadline.remaining
    rows, purchases = try_in_scenarios(
        game, scenarios, yardsticks, found.plan, ordinary.best.plan, monitor.part(0.6, 0.7), executor
    )
    solution = _as_proven(found, rows)
    measurements = value_measurements(
        game, scenarios, yardsticks, budget, solution, seconds_left, monitor.part(0.7, 0.97), executor
    )
    value = game.value(solution.plan)
    as_given = replace(solution, objective=value, bound=max(value, ordinary.best.bound))
    outcome = describe(game, as_given, options, monitor, budget)
    if game.trafficker.reroutes and (naive := [row for row in rows if not row.trafficker.reroutes]):
        warn_if_tied(naive[0].scenario.applied_to(game), monitor)
    answer = RobustOutcome(solution, outcome, ordinary, rows, purchases, measurements, is_default)
    _warn_of_scenarios(rows, monitor)
    _warn_if_unproven(answer, monitor)
    monitor.progress(1)
    return answer


def _search(
    game: Game,
    scenarios: Sequence[Scenario],
    yardsticks: Sequence[Yardstick],
    ordinary: Yardstick,
    budget: float,
    monitor: Monitor,
    seconds: float,
) -> Solution:
    """Shares are of the gains that were found. The true gains are no smaller, so the bound holds."""
    existing, stakes = game.constraints.existing, stakes_in(game, scenarios, yardsticks)
    if not stakes:
        return Solution(existing, 1.0, 1.0, 0.0, Status.OPTIMAL)
    starts = [ordinary.best.plan, yardsticks[min(stakes)].best.plan, existing]
    objective = Objective(list(stakes.values()), Combine.LEXIMIN)
    return solve(objective, Decisions([budget]), monitor, Deadline(seconds), starts=starts)


def _as_proven(found: Solution, rows: Sequence[ScenarioOutcome]) -> Solution:
    """The share that is sure, and a status that answers for the scenarios' own best plans too."""
    least = min((row.kept for row in rows if row.kept is not None), default=1.0)
    status, settled = found.status, all(row.yardstick.settled or row.kept is None for row in rows)
    if not settled:
        status = Status.TIME_LIMIT
    elif status is Status.OPTIMAL and any(row.yardstick.best.status is Status.UNPROVEN for row in rows):
        status = Status.UNPROVEN
    closed = settled and found.bound <= found.objective
    bound = least if closed else max(least, min(1.0, tidy(found.bound)))
    return replace(found, objective=least, bound=bound, status=status)


def warn_of_idle_scenarios(idle: Sequence[str], monitor: Monitor) -> None:
    if idle:
        message = trn(
            "{count} scenario is left out, because no plan within the budget gains anything in it: {names}",
            "{count} scenarios are left out, because no plan within the budget gains anything in them: "
            "{names}",
            len(idle),
        )
        monitor.warn(message.format(count=len(idle), names=examples(idle)), Concern.OUT_OF_REACH)


def _warn_of_scenarios(rows: Sequence[ScenarioOutcome], monitor: Monitor) -> None:
    warn_of_idle_scenarios([row.scenario.name for row in rows if row.kept is None], monitor)
    warn_of_round_trips(((row.trafficker, row.leak, row.value) for row in rows), monitor)
    if leaks := [row.scenario.name for row in rows if leaves_corridor(row.leak)]:
        message = trn(
            "The plan leaks in {count} scenario, where an itinerary outside the corridor suits the "
            "trafficker better: {names}. To plan for that, let him use the whole network (SCOPE).",
            "The plan leaks in {count} scenarios, where an itinerary outside the corridor suits the "
            "trafficker better: {names}. To plan for that, let him use the whole network (SCOPE).",
            len(leaks),
        )
        monitor.warn(leak_notice(message.format(count=len(leaks), names=examples(leaks))))


def _warn_if_unproven(answer: RobustOutcome, monitor: Monitor) -> None:
    if still_open := [row.scenario.name for row in answer.counted if not row.yardstick.settled]:
        message = tr(
            "The time limit was reached before these scenarios' own best plans were proven: {names}. Their "
            "shares are of the most that could be gained, so a plan may keep more than is shown."
        )
        monitor.warn(message.format(names=examples(still_open)), Concern.TIME_LIMIT, "time_limit")
    if answer.solution.status is not Status.OPTIMAL:
        monitor.warn(
            robust_proof(answer.solution),
            Concern.TIME_LIMIT if answer.solution.status is Status.TIME_LIMIT else Concern.UNPROVEN,
        )
    if not answer.ordinary.settled:
        monitor.warn(
            tr("The ordinary plan ran out of time, so robustness may cost more than is shown."),
            Concern.TIME_LIMIT,
            "time_limit",
        )
    if not all(each.proven for each in answer.measurements):
        monitor.warn(
            tr("The time ran out before the worth of measuring each unknown was proven."),
            Concern.TIME_LIMIT,
            "time_limit",
        )
