"""The answers that analyses give, ready to be written as layers or as a briefing.

Flows were released as "holdings", and the fields keep that name for the scripts that use it.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

import numpy as np

from .corridor import Corridor, routes_of
from .enums import Aim, Model, Status
from .game import Game, Itinerary, trafficker_of
from .network import Network
from .plan import Constraints, Plan
from .required import required
from .roads import RoadLeg
from .rules import ORIGIN_KM
from .traffickers import Trafficker


@dataclass(frozen=True, eq=False)
class Solution:
    """A solver's answer. `OPTIMAL` means that no plan is better and no equal plan is cheaper."""

    plan: Plan
    objective: float
    bound: float
    spent: float
    status: Status
    # Over several periods, `plan` is the last one's, and these come before it.
    earlier: tuple[Plan, ...] = ()

    @property
    def plans(self) -> tuple[Plan, ...]:
        return (*self.earlier, self.plan)


def status_of(games: Iterable[Game], plan: Plan, proven: bool) -> Status:
    """A solver's proof counts only if the search for each best response ran to its end."""
    if not proven:
        return Status.TIME_LIMIT
    return Status.OPTIMAL if all(game.assured(plan) is None for game in games) else Status.UNPROVEN


@dataclass(frozen=True)
class CountryRole:
    """A country's new spending, and the plan's value if it took none of its new actions."""

    country: str
    trained: int
    screened: int
    flights: int
    spend: float
    value_without: float
    exit_screened: int = 0
    exit_flights: int = 0


@dataclass(frozen=True)
class RoadRisk:
    """With `parameter` at `km`, he takes `itinerary`, and the plan has `kept` this share of its gain."""

    parameter: str
    km: float
    itinerary: Itinerary
    baseline: float
    kept: float

    @property
    def road(self) -> RoadLeg:
        """The drive that was not planned for. He may have another at the other end."""
        at_origin = self.parameter == ORIGIN_KM.name
        return required(self.itinerary.road_before if at_origin else self.itinerary.road_after)


@dataclass(frozen=True, eq=False)
class Outcome:
    """A plan in one game. `before` and `after` are ranked, the trafficker's choice first."""

    game: Game
    solution: Solution
    baseline: float
    before: tuple[Itinerary, ...]
    after: tuple[Itinerary, ...]
    countries: tuple[CountryRole, ...] = ()
    budget: float | None = None
    # A way outside the corridor, or a round trip past an exit check, that suits him better than `after[0]`.
    leak: Itinerary | None = None
    # DJA only: what the plan is worth under PMM.
    pmm_value: float | None = None
    # An evaluation that let the trafficker use the whole network.
    whole_network: bool = False
    road_risk: RoadRisk | None = None
    # With a leak: the value of doing nothing, when he may use the whole network.
    baseline_anywhere: float | None = None

    @property
    def holds(self) -> float:
        """The plan's value when he may leave the corridor."""
        return self.leak.value if self.leak else self.solution.objective


@dataclass(frozen=True, eq=False)
class TargetOutcome:
    """The cheapest plan for a target or, if it is not `reached`, for the highest value found."""

    outcome: Outcome
    target: float
    reached: bool
    # Codes of the itinerary that holds the value down, when the target is out of reach.
    capped_by: tuple[str, ...] | None = None


@dataclass(frozen=True, eq=False)
class SweepPoint:
    budget: float
    solution: Solution
    choice: Itinerary
    leak: Itinerary | None = None

    @property
    def holds(self) -> float:
        """The plan's value when he may leave the corridor."""
        return self.leak.value if self.leak else self.solution.objective


@dataclass(frozen=True, eq=False)
class Sweep:
    """Points by rising budget. It is not `complete` if it was cancelled."""

    game: Game
    points: tuple[SweepPoint, ...]
    complete: bool = True


@dataclass(frozen=True, eq=False)
class PenaltySweep:
    """A sweep's budgets solved again with one penalty at every airport."""

    penalty: float
    sweep: Sweep


@dataclass(frozen=True, eq=False)
class Matchup:
    """One model's plan against one kind of trafficker. Regret is the shortfall from his own model's plan."""

    planned_for: Model
    trafficker: Model
    value: float
    regret: float
    relative_regret: float
    choice: Itinerary


@dataclass(frozen=True, eq=False)
class Comparison:
    budget: float
    outcomes: Mapping[Model, Outcome]
    matchups: tuple[Matchup, ...]
    # How far DJA's plan, valued under PMM, falls below PMM's, as a share of it.
    dja_gap: float


@dataclass(frozen=True, eq=False)
class Flow:
    """One row of a portfolio: what is trafficked along a corridor, and how much that matters."""

    corridor: Corridor
    weight: float = 1.0
    product: str = ""
    penalty_multiplier: float = 1.0
    # In a national plan, in place of the run's.
    habit_share: float | None = None
    # Its position in the table that it was read from.
    row: int = 0


@dataclass(frozen=True, eq=False)
class FlowOutcome:
    holding: Flow
    baseline: float
    value: float
    before: tuple[Itinerary, ...]
    after: tuple[Itinerary, ...]
    # Its value when each corridor plans alone with an even share of the budget, and all plans are applied.
    even_split_value: float | None = None
    leak: Itinerary | None = None
    road_risk: RoadRisk | None = None
    # With a leak: the value of doing nothing, when he may use the whole network.
    baseline_anywhere: float | None = None

    @property
    def flow(self) -> Flow:
        return self.holding

    @property
    def holds(self) -> float:
        """The plan's value when he may leave the corridor."""
        return self.leak.value if self.leak else self.value

    @property
    def holds_before(self) -> float:
        """What `holds` is to be compared with."""
        return self.baseline if self.baseline_anywhere is None else self.baseline_anywhere


@dataclass(frozen=True)
class Stake:
    """A corridor's value if a country, or only this `airport` of it, takes none of its new actions."""

    flow: int
    country: str
    airport: int | None
    value_without: float


@dataclass(frozen=True)
class Hub:
    """An airport without whose new actions several corridors fall. They index `PortfolioOutcome.flows`."""

    airport: int
    holdings: tuple[int, ...]
    spend: float

    @property
    def flows(self) -> tuple[int, ...]:
        return self.holdings


@dataclass(frozen=True, eq=False)
class PortfolioOutcome:
    """`solution.objective` and `baseline` measure the aim: the worst corridor, or the weighted sum."""

    network: Network
    constraints: Constraints
    model: Model | Trafficker
    aim: Aim
    # Corridors are measured by their gain over their own baseline.
    by_gain: bool
    budget: float
    solution: Solution
    baseline: float
    holdings: tuple[FlowOutcome, ...]
    # Index of the corridor that is worst off under the plan.
    worst: int
    hubs: tuple[Hub, ...]
    countries: tuple[CountryRole, ...]
    even_split_objective: float | None = None
    # Only where the corridor's value changes.
    stakes: tuple[Stake, ...] = ()
    # If any corridor leaks: the aim's measure before and under the plan, when he may use the whole network.
    anywhere: tuple[float, float] | None = None

    @property
    def flows(self) -> tuple[FlowOutcome, ...]:
        return self.holdings

    @property
    def holds(self) -> float:
        return self.anywhere[1] if self.anywhere else self.solution.objective

    @property
    def holds_before(self) -> float:
        return self.anywhere[0] if self.anywhere else self.baseline

    @property
    def trafficker(self) -> Trafficker:
        return trafficker_of(self.model)

    @property
    def routes(self) -> np.ndarray:
        return routes_of([each.flow.corridor for each in self.flows])

    @property
    def airports(self) -> np.ndarray:
        return np.unique(np.concatenate([each.flow.corridor.airports for each in self.flows]))
