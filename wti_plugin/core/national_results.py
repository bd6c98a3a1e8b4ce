"""The answer to “given every flow to, from and through us, where does our money go?”"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum
from functools import cached_property

import numpy as np

from .couriers import Couriers, Responses
from .duty_limits import DutyPeaks
from .game import Game, Itinerary, tidy
from .habits import Habits
from .network import Network
from .plan import Constraints, Plan
from .results import Flow, RoadRisk, Solution
from .robust_results import Measurement, Yardstick
from .scenarios import Scenario
from .traffickers import Trafficker


class Relation(Enum):
    """How a flow stands to the countries that act."""

    FROM = "from"
    TO = "to"
    WITHIN = "within"
    THROUGH = "through"
    ELSEWHERE = "elsewhere"


class Touch(Enum):
    """Which of a flow's couriers any plan could touch, whatever it cost."""

    ALL = "all"
    # Those who adapt have a way round us that is as good.
    HABITUAL = "habitual"
    NONE = "none"


@dataclass(frozen=True, eq=False)
class FlowValues:
    """By flow, under one plan: its value if all adapt, if none do, and at its own share of habits."""

    responses: Responses
    habitual: np.ndarray
    mixed: np.ndarray

    @property
    def adapting(self) -> np.ndarray:
        return self.responses.values


@dataclass(frozen=True, eq=False)
class NationalYear:
    """`plan` is all that is in force, and `inherited` the part of it that this year does not pay for."""

    number: int
    # None for a plan that was given.
    budget: float | None
    plan: Plan
    inherited: Plan
    spent: float
    values: FlowValues

    @property
    def new(self) -> Plan:
        return self.plan - self.inherited


@dataclass(frozen=True, eq=False)
class HabitualTraffic:
    """The weight that would pass if every courier kept his habits. An airport counts a flow's ends too."""

    # Known for the flights to and from the airports that can act or do. Elsewhere it is NaN.
    by_route: np.ndarray
    by_airport: np.ndarray
    # By flow, the chance that a habitual itinerary meets a check of ours.
    exposure: np.ndarray


@dataclass(frozen=True)
class Displacement:
    """The weight whose best response has an airport in a country, if every courier adapts."""

    country: str
    acts: bool
    before: float
    after: float
    # Of the weight that left the countries that act, what now passes here and did not before.
    inherited: float


@dataclass(frozen=True, eq=False)
class ScenarioShare:
    """Values are sums over flows and years, under the robust plan and under the ordinary one."""

    scenario: Scenario
    trafficker: Trafficker
    yardstick: Yardstick
    value: float
    ordinary_value: float

    @property
    def kept(self) -> float | None:
        return self.yardstick.kept(self.value)

    @property
    def ordinary_kept(self) -> float | None:
        return self.yardstick.kept(self.ordinary_value)


@dataclass(frozen=True, eq=False)
class Robustness:
    # The best plan for the run's own values.
    ordinary: Yardstick
    scenarios: tuple[ScenarioShare, ...]
    # The most worth measuring first.
    measurements: tuple[Measurement, ...]
    is_default_spread: bool

    @property
    def worst(self) -> ScenarioShare | None:
        counted = [each for each in self.scenarios if each.yardstick.counts]
        return min(counted, key=lambda each: each.kept or 0.0, default=None)

    @property
    def ordinary_kept(self) -> float:
        return min((kept for each in self.scenarios if (kept := each.ordinary_kept) is not None), default=1.0)


@dataclass(frozen=True, eq=False)
class NationalRoadRisk:
    """With a short drive at one end, the gain if all adapt falls to the share `kept`.

    `example` is that of the `flow` which loses most.
    """

    kept: float
    flow: int
    example: RoadRisk


def our_airports(constraints: Constraints, network: Network, plan: Plan, given: bool) -> np.ndarray:
    """Where we may act. A `given` plan that names no country is that of the countries in which it acts."""
    if given and constraints.eligible.all():
        return np.isin(network.territories, network.territories[plan.acting(network)])
    return constraints.eligible


@dataclass(frozen=True, eq=False)
class NationalOutcome:
    """`solution` measures the weighted sum over flows and years or, with `robustness`, the least share kept.

    Sums are over the years. Displacement and the risk from roads are of the last year's plan.
    """

    flows: Sequence[Flow]
    couriers: Couriers
    habits: Habits
    # By flow, the share who keep their habits.
    habit_shares: np.ndarray
    solution: Solution
    before: FlowValues
    years: tuple[NationalYear, ...]
    traffic: HabitualTraffic
    relations: tuple[Relation, ...]
    touches: tuple[Touch, ...]
    displacement: tuple[Displacement, ...]
    # The flows whose best response had an airport in a country that acts, and has none now.
    pushed_out: tuple[int, ...]
    robustness: Robustness | None = None
    road_risk: NationalRoadRisk | None = None
    # By airport, the most flights that it may screen on a day, if that was limited.
    teams: np.ndarray | None = None
    # Whether flights may have shares of days, even if none has.
    is_roster: bool = False
    # With a budget for each year, the calendar year of the first.
    start_year: int | None = None
    # With a timetable, `teams` are those on duty at once.
    peaks: DutyPeaks | None = None
    # By screened route, what to look for.
    products: Mapping[int, str] = field(default_factory=dict)

    @property
    def ours(self) -> np.ndarray:
        return our_airports(self.constraints, self.network, self.years[0].plan, self.years[0].budget is None)

    @cached_property
    def countries(self) -> tuple[str, ...]:
        """Those that may act. None is named if all may."""
        return () if self.ours.all() else tuple(sorted(set(self.network.airports.country[self.ours]) - {""}))

    @property
    def games(self) -> Sequence[Game]:
        return self.couriers.games

    @property
    def network(self) -> Network:
        return self.games[0].network

    @property
    def constraints(self) -> Constraints:
        return self.games[0].constraints

    @property
    def trafficker(self) -> Trafficker:
        return self.games[0].trafficker

    @property
    def weights(self) -> np.ndarray:
        return self.couriers.weights

    @property
    def value(self) -> float:
        """The weighted sum with the run's own values, also for a robust plan."""
        return self._total([year.values.mixed for year in self.years])

    @property
    def baseline(self) -> float:
        return self._total([self.before.mixed] * len(self.years))

    @property
    def if_all_adapt(self) -> float:
        return self._total([year.values.adapting for year in self.years])

    @property
    def if_none_adapt(self) -> float:
        return self._total([year.values.habitual for year in self.years])

    @property
    def baseline_if_all_adapt(self) -> float:
        return self._total([self.before.adapting] * len(self.years))

    @property
    def baseline_if_none_adapt(self) -> float:
        return self._total([self.before.habitual] * len(self.years))

    @property
    def gap(self) -> float:
        """How much more another plan might gain, as a share of this one's gain."""
        solution = self.solution
        gain = solution.objective - (0.0 if self.robustness else self.baseline)
        if solution.bound <= solution.objective:
            return 0.0
        return (solution.bound - solution.objective) / gain if gain > 0 else np.inf

    def itinerary(self, flow: int, year: NationalYear | None = None) -> Itinerary:
        """The best response of a flow in a year or, with none, before the plan."""
        values, plan = (year.values, year.plan) if year else (self.before, self.constraints.existing)
        return self.games[flow].describe(values.responses.of(flow), plan)

    def _total(self, by_year: list[np.ndarray]) -> float:
        return tidy(self.weights @ np.sum(by_year, axis=0))
