"""What screening takes in staff, and so what it costs and finds, given a network's traffic."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from .network import Network, Traffic
from .plan import Plan
from .roster import shares_of
from .staff_rates import USUAL_BUDGET, WEEKS_A_YEAR, StaffRates, scaled_budget


class Screening(NamedTuple):
    """A week of one kind of screening, for each route or each airport."""

    passengers: np.ndarray
    searched: np.ndarray
    team_hours: np.ndarray
    share_searched: np.ndarray

    def yearly_cost(self, rates: StaffRates) -> np.ndarray:
        return WEEKS_A_YEAR * self.team_hours * rates.team_cost

    def detection(self, rates: StaffRates, p_trained: float) -> np.ndarray:
        return 1 - (1 - p_trained) * (1 - rates.sensitivity * self.share_searched)


def route_screening(traffic: Traffic, rates: StaffRates) -> Screening:
    """A team meets every service, and searches as many as it can."""
    passengers, hours = rates.load_factor * traffic.seats, rates.duty_hours * traffic.flights
    searched = np.minimum(hours * rates.search_rate, passengers)
    share = np.divide(searched, passengers, out=(hours > 0).astype(float), where=passengers > 0)
    return Screening(passengers, searched, hours, share)


def airport_screening(
    network: Network, traffic: Traffic, rates: StaffRates, departures: bool = False
) -> Screening:
    """A random sample of those who arrive from abroad, or leave for it. With none, of all passengers."""
    airport = network.routes.origin if departures else network.routes.destination
    seats = np.bincount(airport, traffic.seats * _sampled(network, airport), len(network.airports))
    passengers = rates.load_factor * seats
    searched = passengers * rates.airport_sample
    return Screening(
        passengers, searched, searched / rates.search_rate, np.full(len(seats), rates.airport_sample)
    )


def _sampled(network: Network, airport: np.ndarray) -> np.ndarray:
    """A mask of the routes whose passengers are sampled, if each is screened at its `airport`."""
    abroad = network.territories[network.routes.origin] != network.territories[network.routes.destination]
    return abroad | (np.bincount(airport, abroad, len(network.airports)) == 0)[airport]


@dataclass(frozen=True, eq=False)
class WeeklyWork:
    """By airport, an average week under a plan, with what was in place already.

    `services` are those that a team meets. `searched` and `team_hours` add the airport's own sample.
    `estimated` marks the airports whose figures rest on some estimated traffic.
    """

    services: np.ndarray
    searched: np.ndarray
    team_hours: np.ndarray
    estimated: np.ndarray
    rates: StaffRates

    @property
    def busiest(self) -> np.ndarray:
        """The airports that have any work, the most hours first."""
        order = np.argsort(-self.team_hours, kind="stable")
        return order[self.team_hours[order] > 0]


def weekly_work(network: Network, plan: Plan) -> WeeklyWork | None:
    """For a fixed plan or a roster. None if the network has no traffic."""
    if (traffic := network.traffic) is None:
        return None
    rates, checks, size = traffic.rates or StaffRates(), network.checks, len(network.airports)
    shares, on_routes = shares_of(plan), route_screening(traffic, rates)
    services, searched, hours, estimated = (
        np.bincount(checks.owner, shares * each[checks.route], size).astype(float)
        for each in (traffic.flights, on_routes.searched, on_routes.team_hours, traffic.estimated)
    )
    sides = (plan.screened, network.routes.destination), (plan.exit_screened, network.routes.origin)
    for departures, (screened, airport) in enumerate(sides):
        if screened.any():
            sample = airport_screening(network, traffic, rates, bool(departures))
            searched += screened * sample.searched
            hours += screened * sample.team_hours
            estimated += screened * np.bincount(airport, traffic.estimated & _sampled(network, airport), size)
    return WeeklyWork(services, searched, hours, estimated > 0, rates)


def is_costed(network: Network) -> bool:
    """Whether the costs of screening flights are those that its traffic and rates give, to the cent."""
    if not (network.traffic and (rates := network.traffic.rates)):
        return False
    costs = route_screening(network.traffic, rates).yearly_cost(rates)
    return bool(np.allclose(costs, network.routes.cost_flight, rtol=1e-6, atol=0.01))


def suggested_budget(network: Network, eligible: np.ndarray | None = None) -> float:
    """A first budget for the costs in use, at the airports in a mask or at all of them."""
    costs, routes = network.routes.cost_flight, network.routes
    ours = costs if eligible is None else costs[eligible[routes.origin] | eligible[routes.destination]]
    return budget_for(ours if ours.any() else costs)


def budget_for(flight_costs: np.ndarray) -> float:
    """By the median of those that cost anything."""
    paid = flight_costs[flight_costs > 0]
    return scaled_budget(float(np.median(paid))) if len(paid) else USUAL_BUDGET
