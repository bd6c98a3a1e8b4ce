"""A national plan for numbers that may be wrong: the largest share of the gain kept in the worst scenario."""

from __future__ import annotations

from collections.abc import Sequence
from concurrent.futures import Executor
from dataclasses import dataclass, replace
from functools import partial

from ..core.couriers import Couriers
from ..core.enums import Status
from ..core.gap import Gap
from ..core.language import format_number, format_percent
from ..core.monitor import Deadline, Monitor
from ..core.national_results import Robustness, ScenarioShare
from ..core.plan import Plan
from ..core.precision import tidy
from ..core.results import Solution
from ..core.robust_results import Measurement, Yardstick
from ..core.scenarios import Scenario, Unknown, find_unknowns, national_scenarios
from ..solvers.problem import Combine, Decisions, Objective, Term
from ..solvers.solve import solve
from .jobs import run_all

# The gap of a robust plan is that of its yardsticks and that of its own search, one on top of the other.
_YARDSTICKS_GAP, _SEARCH_GAP = 0.48, 0.5
# Of the time limit, for the yardsticks. Of the rest, for the robust plan before the unknowns.
_YARDSTICKS_TIME, _SEARCH_TIME = 0.55, 0.7
_FIRST_SCENARIOS = 2


def best_for(
    couriers: Couriers,
    decisions: Decisions,
    gap: float,
    monitor: Monitor,
    deadline: Deadline,
    say: bool = False,
    start: Sequence[Plan] = (),
) -> Yardstick:
    """The best plan for these couriers alone. Values are sums over the years.

    With a `start` it is only a measure for other plans, so it need not be the cheapest of its equals.
    """
    baseline = couriers.value(couriers.games[0].constraints.existing, monitor)
    terms = _terms(couriers, decisions, baseline)
    wording = (lambda *_: partial(format_number, spec=",.4g")) if say else None
    found = solve(
        Objective(terms),
        decisions,
        monitor,
        deadline,
        starts=start,
        gap=Gap(gap),
        wording=wording,
        break_ties=not start,
    )
    value, room = _total(couriers, found.plans, monitor), found.bound - found.objective
    return Yardstick(
        tidy(baseline * decisions.periods), replace(found, objective=value, bound=tidy(value + room))
    )


def _terms(
    couriers: Couriers, decisions: Decisions, baseline: float, scale: float = 1.0, group: int = 0
) -> list[Term]:
    years = range(decisions.periods)
    return [Term(couriers.games[0], year, 1.0, baseline, scale, group, couriers=couriers) for year in years]


def _total(couriers: Couriers, plans: Sequence[Plan], monitor: Monitor) -> float:
    return tidy(sum(couriers.value(plan, monitor) for plan in plans))


@dataclass(frozen=True, eq=False)
class _Problem:
    """`worlds` are the couriers in each scenario, and then with the run's own values."""

    worlds: Sequence[Couriers]
    decisions: Decisions
    gap: float
    yardsticks: Sequence[Yardstick] = ()
    # The scenarios that the robust plan's bound rests on.
    binding: frozenset[int] = frozenset()

    def shares(self, scenarios: Sequence[int], plans: Sequence[Plan], monitor: Monitor) -> dict[int, float]:
        return {
            at: self.yardsticks[at].kept(_total(self.worlds[at], plans, monitor)) or 0.0 for at in scenarios
        }

    def raise_worst(
        self,
        scenarios: Sequence[int],
        start: Solution,
        monitor: Monitor,
        deadline: Deadline,
        final: bool = False,
    ) -> tuple[Solution, list[int]]:
        """By scenario generation, as few hold a plan back. A bound for those that it returns holds for all.

        The `final` plan's ties are broken. With no gap that takes every scenario.
        """
        kept = self.shares(scenarios, start.plans, monitor)
        best, bound = replace(start, objective=min(kept.values())), 1.0
        searched = sorted(kept, key=kept.__getitem__)[: None if final and not self.gap else _FIRST_SCENARIOS]
        wording = (lambda *_: partial(format_percent, spec=".1f")) if final else None
        while True:
            found = solve(
                self.worst_of(searched),
                self.decisions,
                monitor,
                deadline,
                starts=best.plans,
                gap=Gap(_SEARCH_GAP * self.gap),
                wording=wording,
                break_ties=final,
            )
            kept, bound = self.shares(scenarios, found.plans, monitor), min(bound, found.bound)
            short = [
                at
                for at in sorted(kept, key=kept.__getitem__)
                if at not in searched and kept[at] < found.objective
            ]
            if not short or min(kept.values()) > best.objective:
                best = replace(found, objective=min(kept.values()))
            if not short or deadline.passed:
                partly = len(searched) < len(scenarios) and found.status is Status.OPTIMAL
                status = Status.TIME_LIMIT if short else Status.WITHIN_GAP if partly else found.status
                return replace(best, bound=max(bound, best.objective), status=status), searched
            searched += short[:_FIRST_SCENARIOS]

    def worst_of(self, scenarios: Sequence[int]) -> Objective:
        """Shares are of the most that could be gained, so that none is overstated."""
        terms = []
        for at in scenarios:
            own = self.yardsticks[at]
            baseline, gain = own.baseline / self.decisions.periods, own.best.bound - own.baseline
            terms += _terms(self.worlds[at], self.decisions, baseline, gain, at)
        return Objective(terms, Combine.WORST_OF_SUMS)

    def true_bound(self, found: Solution, scenarios: Sequence[int]) -> float:
        """A yardstick's true gain may be as low as the one that was found, and a share of it higher."""
        sure = min(self.yardsticks[at].kept(self.yardsticks[at].best.objective) or 0.0 for at in scenarios)
        return min(1.0, tidy(found.bound / sure)) if sure > 0 else 1.0


def solve_national_robust(
    couriers: Couriers,
    scenarios: Sequence[Scenario] | None,
    decisions: Decisions,
    gap: float,
    monitor: Monitor,
    deadline: Deadline,
    executor: Executor | None,
) -> tuple[Solution, Robustness]:
    game, is_default = couriers.games[0], scenarios is None
    scenarios = national_scenarios(game) if scenarios is None else scenarios
    problem = _Problem([*(couriers.under(each) for each in scenarios), couriers], decisions, gap)
    yardsticks = _yardsticks(problem, _YARDSTICKS_TIME * deadline.remaining, monitor.part(0, 0.3), executor)
    problem, ordinary = replace(problem, yardsticks=yardsticks), yardsticks[-1]
    counted = [at for at in range(len(scenarios)) if yardsticks[at].counts]
    solution = replace(ordinary.best, objective=1.0, bound=1.0)
    if counted:
        time = Deadline(_SEARCH_TIME * deadline.remaining)
        found, searched = problem.raise_worst(
            counted, ordinary.best, monitor.part(0.3, 0.6), time, final=True
        )
        solution, problem = (
            _as_proven(problem, found, searched),
            replace(problem, binding=frozenset(searched)),
        )
    rows = tuple(
        ScenarioShare(
            scenario,
            world.games[0].trafficker,
            own,
            *(_total(world, each.plans, monitor) for each in (solution, ordinary.best)),
        )
        for scenario, world, own in zip(scenarios, problem.worlds, yardsticks)
    )
    usual_share = float(couriers.weights @ couriers.habit_shares / couriers.weights.sum())
    unknowns = find_unknowns(game, scenarios, usual_share)
    jobs = [(each, solution, deadline.remaining / len(unknowns)) for each in unknowns]
    measurements = run_all(_measured, problem, jobs, monitor.part(0.6, 1), executor)
    return solution, Robustness(
        ordinary, rows, tuple(sorted(measurements, key=lambda each: -each.worth)), is_default
    )


def _yardsticks(
    problem: _Problem, seconds: float, monitor: Monitor, executor: Executor | None
) -> list[Yardstick]:
    """The ordinary plan comes first, to start the rest. A scenario that changes nothing shares it."""
    *worlds, ordinary = problem.worlds
    wanted = [at for at, world in enumerate(worlds) if world is not ordinary]
    rounds = [[len(worlds)], *([wanted] if executor else [[at] for at in wanted])]
    found: dict[int, Yardstick] = {}
    deadline = Deadline(seconds)
    for done, together in enumerate(rounds):
        start = found[len(worlds)].best.plans if found else ()
        # More than an even share, since most solves need less.
        jobs = [(at, start, deadline.remaining * 1.5 / (len(wanted) - done + 1.5)) for at in together]
        stage = monitor.part(done / len(rounds), (done + 1) / len(rounds))
        found.update(zip(together, run_all(_yardstick, problem, jobs, stage, executor if found else None)))
    return [found.get(at, found[len(worlds)]) for at in range(len(problem.worlds))]


def _yardstick(problem: _Problem, job: tuple[int, Sequence[Plan], float], monitor: Monitor) -> Yardstick:
    (at, start, seconds), gap = job, _YARDSTICKS_GAP * problem.gap
    return best_for(problem.worlds[at], problem.decisions, gap, monitor, Deadline(seconds), start=start)


def _as_proven(problem: _Problem, found: Solution, counted: Sequence[int]) -> Solution:
    """With a bound and a status that answer for the yardsticks too."""
    least = min(1.0, tidy(round(found.objective, 11)))
    bound = max(least, round(problem.true_bound(found, counted), 11))
    settled = all(problem.yardsticks[at].settled for at in counted)
    status = found.status
    if not settled or status is Status.TIME_LIMIT:
        status = Status.WITHIN_GAP if Gap(problem.gap).reached(least, bound) else Status.TIME_LIMIT
    return replace(found, objective=least, bound=bound, status=status)


def _measured(problem: _Problem, job: tuple[Unknown, Solution, float], monitor: Monitor) -> Measurement:
    """The share that is sure is the least, over the readings, of what their own robust plans keep."""
    unknown, robust, seconds = job
    deadline, sure, bound = Deadline(seconds), 1.0, 1.0
    groups = [[at for at in group if problem.yardsticks[at].counts] for group in unknown.groups]
    groups = sorted(filter(None, groups), key=len, reverse=True)
    if any(problem.binding.issubset(group) for group in groups):
        # That reading leaves the robust plan as tightly held as it was.
        groups, sure, bound = [], robust.objective, robust.bound
    for done, group in enumerate(groups):
        start = problem.yardsticks[group[0]].best if len(group) == 1 else robust
        kept = min(problem.shares(group, start.plans, monitor).values())
        # A plan in hand that is as good as the worst reading so far cannot lower the share.
        if kept < sure and len(group) > 1:
            time = Deadline(deadline.remaining * 2 / (len(groups) - done + 1))
            found, searched = problem.raise_worst(group, start, monitor, time)
            kept, bound = found.objective, min(bound, problem.true_bound(found, searched))
        sure = min(sure, kept)
    worth = max(0.0, tidy(round(sure - robust.objective, 9)))
    proven = robust.status is not Status.TIME_LIMIT and bound <= sure * (1 + problem.gap) + 1e-6
    return Measurement(unknown.label, tidy(robust.objective + worth), worth, proven)
