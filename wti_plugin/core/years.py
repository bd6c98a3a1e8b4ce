"""Plans over several years. Training is paid once and lasts; screening is paid in every year that it runs."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from .enums import Status
from .game import Game, Itinerary, tidy
from .plan import Constraints, Plan
from .results import CountryRole, RoadRisk


def starting_points(constraints: Constraints, plans: Sequence[Plan]) -> list[Constraints]:
    """What each year finds in place: all that was there at first, and the training of the year before."""
    existing = constraints.existing
    inherited = [replace(existing, trained=existing.trained | plan.trained) for plan in plans[:-1]]
    return [replace(constraints, existing=each) for each in (existing, *inherited)]


def spending(game: Game, plans: Sequence[Plan]) -> list[float]:
    starts = starting_points(game.constraints, plans)
    return [start.spend(game.network, plan) for start, plan in zip(starts, plans)]


def allowed(game: Game, plans: Sequence[Plan], budgets: Sequence[float]) -> bool:
    """The caps by country hold for each year, as its budget does."""
    return all(
        (start.existing - plan).is_empty and start.allows(game.network, plan, budget)
        for start, plan, budget in zip(starting_points(game.constraints, plans), plans, budgets)
    )


def total_value(game: Game, plans: Sequence[Plan]) -> float:
    return tidy(sum(map(game.value, plans)))


@dataclass(frozen=True, eq=False)
class Schedule:
    """A solver's answer. `objective` is the sum of the years' values."""

    plans: tuple[Plan, ...]
    objective: float
    bound: float
    spent: float
    status: Status


@dataclass(frozen=True, eq=False)
class Year:
    """`plan` is all that is in force, and `inherited` the part of it that this year does not pay for."""

    number: int
    budget: float
    plan: Plan
    inherited: Plan
    value: float
    spent: float
    after: tuple[Itinerary, ...]
    countries: tuple[CountryRole, ...]
    # The value if each year took the best plan for itself, given the training of the years before.
    alone: float
    # Airports trained now, which only a later year needs.
    trained_ahead: tuple[int, ...] = ()
    leak: Itinerary | None = None

    @property
    def new(self) -> Plan:
        return self.plan - self.inherited

    @property
    def holds(self) -> float:
        """The plan's value when he may leave the corridor."""
        return self.leak.value if self.leak else self.value


@dataclass(frozen=True, eq=False)
class Rollout:
    game: Game
    solution: Schedule
    years: tuple[Year, ...]
    # The calendar year of the first.
    start_year: int
    before: tuple[Itinerary, ...]
    # Whether each of the years planned alone was proven the best for itself.
    alone_proven: bool = True
    # Of the last year's plan.
    road_risk: RoadRisk | None = None

    @property
    def baseline(self) -> float:
        return tidy(len(self.years) * self.game.baseline)

    @property
    def alone(self) -> float:
        return tidy(sum(year.alone for year in self.years))

    @property
    def leaks(self) -> bool:
        return any(year.leak for year in self.years)

    def calendar_year(self, year: Year) -> int:
        return self.start_year + year.number - 1
