"""What a click does to a plan. No edit leaves screening at an airport that is not trained."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...core import checks
from ...core.checks import Action
from ...core.game import Game
from ...core.language import tr, tr_later
from ...core.network import Network
from ...core.plan import Plan
from ...core.roster import Roster
from .workbench import Workbench

# To add the action, and to remove it.
_TEXTS = {
    checks.TRAINING: (tr_later("Train {place}"), tr_later("Drop all actions at {place}")),
    checks.AIRPORT_SCREENING: (
        tr_later("Screen arrivals at {place}"),
        tr_later("Stop screening arrivals at {place}"),
    ),
    checks.EXIT_SCREENING: (
        tr_later("Screen departures from {place}"),
        tr_later("Stop screening departures from {place}"),
    ),
    checks.FLIGHT_SCREENING: (
        tr_later("Screen the flight {place} on arrival"),
        tr_later("Stop screening the flight {place} on arrival"),
    ),
    checks.EXIT_FLIGHT_SCREENING: (
        tr_later("Screen the flight {place} at departure"),
        tr_later("Stop screening the flight {place} at departure"),
    ),
}
# The part of a first flight's line that stands for its departure.
_DEPARTURE_SHARE = 1 / 3


class Spot(NamedTuple):
    """An airport or, with a share of the way `along` it, a route."""

    at: int
    along: float | None = None


@dataclass(frozen=True)
class Edit:
    """`at` indexes the airports or, for an action on flights, the routes."""

    action: Action
    at: int
    adds: bool

    def payer(self, network: Network) -> int:
        return int(self.action.payers(network)[self.at])

    def text(self, network: Network) -> str:
        return tr(_TEXTS[self.action][not self.adds]).format(place=self.place(network))

    def place(self, network: Network) -> str:
        if self.action.on_flights:
            return "-".join(network.codes_along([self.at]))
        return network.airports.code[self.at]

    def applied(self, game: Game, plan: Plan) -> Plan:
        network, changed = game.network, plan.copy()
        getattr(changed, self.action.name)[self.at] = self.adds
        if isinstance(changed, Roster) and self.action.on_flights:
            changed.shares[self.at + self.action.at_exit * len(network.routes)] = self.adds
        if self.adds:
            changed.trained[self.payer(network)] = True
        return changed - (changed.untrained_screening(network) - game.constraints.existing)

    def refusal(self, game: Game) -> str:
        payer = self.payer(game.network)
        if not self.adds or game.constraints.eligible[payer]:
            return ""
        return tr("{code} is not among the airports where we can act.").format(
            code=game.network.airports.code[payer]
        )


def toggle(plan: Plan, action: Action, at: int) -> Edit:
    return Edit(action, int(at), not getattr(plan, action.name)[at])


def on_click(bench: Workbench, plan: Plan, spot: Spot) -> Edit:
    """A flight is screened or not. An airport goes round: trained, screened as well, nothing."""
    if spot.along is not None:
        lands_with_us = bench.game.constraints.eligible[bench.game.network.routes.destination[spot.at]]
        leaving = bench.checks_exit[spot.at] and (spot.along < _DEPARTURE_SHARE or not lands_with_us)
        return toggle(plan, checks.EXIT_FLIGHT_SCREENING if leaving else checks.FLIGHT_SCREENING, spot.at)
    on_airport = checks.EXIT_SCREENING if len(_checked_exits(bench, spot.at)) else checks.AIRPORT_SCREENING
    screens_next = plan.trained[spot.at] and not getattr(plan, on_airport.name)[spot.at]
    return toggle(plan, on_airport if screens_next else checks.TRAINING, spot.at)


def offered(bench: Workbench, plan: Plan, spot: Spot) -> list[Edit]:
    """Every single action at an airport or on a flight."""
    if spot.along is None:
        actions = [checks.TRAINING, checks.AIRPORT_SCREENING]
        actions += [checks.EXIT_SCREENING] * bool(len(_checked_exits(bench, spot.at)))
    else:
        actions = [checks.FLIGHT_SCREENING] + [checks.EXIT_FLIGHT_SCREENING] * bool(
            bench.checks_exit[spot.at]
        )
    return [toggle(plan, action, spot.at) for action in actions]


def flights_at(bench: Workbench, plan: Plan, airport: int) -> tuple[list[Edit], list[Edit]]:
    """The arrivals and the departures that an airport can screen, whether or not the map shows them."""
    arriving = np.flatnonzero(bench.game.network.routes.destination == airport)
    return (
        [toggle(plan, checks.FLIGHT_SCREENING, at) for at in arriving],
        [toggle(plan, checks.EXIT_FLIGHT_SCREENING, at) for at in _checked_exits(bench, airport)],
    )


def _checked_exits(bench: Workbench, airport: int) -> np.ndarray:
    return np.flatnonzero(bench.checks_exit & (bench.game.network.routes.origin == airport))
