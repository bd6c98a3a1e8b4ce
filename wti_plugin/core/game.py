"""One trafficker in one corridor, and the exact value of any plan against him."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .corridor import NO_LEG, Corridor
from .kinds import Model
from .network import Network
from .plan import Constraints, Plan
from .routing import RouteGraph

# Stands for -log(0): the detection probability that it maps back to rounds to exactly 1.
CERTAIN_RISK = 40.0


def tolerance(value: float) -> float:
    """Values closer than this are the same value."""
    return 1e-10 * max(1.0, abs(value))


def risk(detection: np.ndarray) -> np.ndarray:
    """-log(1 - p), which adds up along an itinerary."""
    with np.errstate(divide="ignore"):
        return np.minimum(-np.log1p(-detection), CERTAIN_RISK) + 0.0


@dataclass(frozen=True)
class Itinerary:
    """`penalty` is the expected penalty, and None in the models that have no penalties."""

    routes: tuple[int, ...]
    codes: tuple[str, ...]
    fare: float
    detection: float
    penalty: float | None
    value: float

    @property
    def legs(self) -> int:
        return len(self.routes)

    @property
    def label(self) -> str:
        return "-".join(self.codes)


@dataclass(frozen=True, eq=False)
class Game:
    """Plans given to a game include whatever `constraints.existing` holds."""

    corridor: Corridor
    model: Model
    constraints: Constraints
    penalty_multiplier: float = 1.0

    @property
    def network(self) -> Network:
        return self.corridor.network

    @cached_property
    def graph(self) -> RouteGraph:
        """The flights that the trafficker may take: under NTM, only his one itinerary."""
        if self.model is Model.NTM:
            return self.graph_over(np.sort(self.cheapest_itineraries(1)[0]))
        return self._corridor_graph

    @property
    def routes(self) -> np.ndarray:
        return self.graph.routes

    @cached_property
    def itineraries(self) -> np.ndarray:
        """The corridor's itineraries within `routes`, as positions in it, padded with `NO_LEG`."""
        outside = -2
        position = np.full(len(self.network.routes) + 1, outside, np.int32)
        position[self.routes] = np.arange(len(self.routes))
        position[NO_LEG] = NO_LEG
        legs = position[self.corridor.itineraries]
        return legs[(legs != outside).all(axis=1)]

    @cached_property
    def itinerary_fares(self) -> np.ndarray:
        return np.append(self.network.routes.fare[self.routes], 0.0)[self.itineraries].sum(axis=1)

    @cached_property
    def probabilities(self) -> np.ndarray:
        """Detection for each of `routes` in each state that the constraints allow."""
        return self.constraints.state_probabilities(self.network, self.routes)

    def penalties(self, routes: np.ndarray) -> np.ndarray:
        return (
            self.network.airports.penalty[self.network.routes.destination[routes]] * self.penalty_multiplier
        )

    def lengths(self, routes: np.ndarray, detection: np.ndarray) -> np.ndarray:
        """What each flight adds to an itinerary, in every model but PMM."""
        if self.model.in_money:
            return self.network.routes.fare[routes] + self.penalties(routes) * detection
        return risk(detection)

    def value_of_length(self, length: np.ndarray | float) -> np.ndarray:
        return np.asarray(length) if self.model.in_money else -np.expm1(-np.asarray(length))

    def length_of_value(self, value: float) -> float:
        return value if self.model.in_money else float(risk(np.asarray(min(value, 1.0))))

    def value(self, plan: Plan) -> float:
        """What the plan is worth against the trafficker's best reply."""
        detection = plan.detection(self.network, self.routes)
        return self._least(detection, detection)

    @cached_property
    def baseline(self) -> float:
        return self.value(self.constraints.existing)

    @cached_property
    def ceiling(self) -> float:
        """No plan is worth more, whatever it costs. Reached unless flights want different things."""
        return self._least(self.probabilities.min(axis=1), self.probabilities.max(axis=1))

    @cached_property
    def floor(self) -> float:
        """No plan is worth less. Below the baseline where an action can backfire."""
        return self._least(self.probabilities.max(axis=1), self.probabilities.min(axis=1))

    def capping_itinerary(self) -> tuple[str, ...]:
        """The codes of an itinerary that nothing can lift above `ceiling`."""
        low, high = self.probabilities.min(axis=1), self.probabilities.max(axis=1)
        if self.model is Model.PMM:
            return self.network.codes_along(self._legs(int(self.expected_costs(low, high).argmin())))
        return self.network.codes_along(self.graph.ranked(self.lengths(self.routes, high), 1)[0])

    def expected_costs(
        self, low: np.ndarray, high: np.ndarray, among: np.ndarray | slice = slice(None)
    ) -> np.ndarray:
        """Each itinerary's greatest PMM value when each flight's detection is `low` or `high`.

        With the two swapped, it is the least. `among` picks itineraries.
        """
        penalty, low, high = (np.append(column, 0.0) for column in (self.penalties(self.routes), low, high))
        fares = self.itinerary_fares[among]
        ahead = np.zeros(len(fares))
        for legs in self.itineraries[among].T[::-1]:
            # Being caught here spares the trafficker what lies ahead, so detection can work in his favour.
            loss = penalty[legs] - ahead
            ahead = ahead + loss * np.where(loss > 0, high[legs], low[legs])
        return fares + ahead

    def ranked(self, plan: Plan, count: int) -> list[Itinerary]:
        """The trafficker's choice, then his next-best ones."""
        if self.model is Model.NTM:
            chosen = self.cheapest_itineraries(count)
        elif self.model is Model.PMM:
            detection = plan.detection(self.network, self.routes)
            costs = self.expected_costs(detection, detection)
            leg_counts = (self.itineraries != NO_LEG).sum(axis=1)
            order = np.lexsort((leg_counts, self.itinerary_fares, costs.round(9)))
            chosen = [self._legs(index) for index in order[:count]]
        else:
            lengths = self.lengths(self.routes, plan.detection(self.network, self.routes))
            chosen = self.graph.ranked(lengths, count)
        return [self.describe(routes, plan) for routes in chosen]

    def cheapest_itineraries(self, count: int) -> list[np.ndarray]:
        graph = self._corridor_graph
        return graph.ranked(self.network.routes.fare[graph.routes], count)

    def describe(self, routes: np.ndarray, plan: Plan) -> Itinerary:
        caught = plan.detection(self.network, routes)
        free = np.cumprod(np.append(1.0, 1 - caught))
        fare, detection = float(self.network.routes.fare[routes].sum()), float(1 - free[-1])
        penalty, value = None, detection
        if self.model.in_money:
            exposed = free[:-1] if self.model is Model.PMM else 1.0
            penalty = tidy((self.penalties(routes) * caught * exposed).sum())
            value = fare + penalty
        codes = self.network.codes_along(routes)
        return Itinerary(tuple(routes.tolist()), codes, tidy(fare), tidy(detection), penalty, tidy(value))

    def graph_over(self, routes: np.ndarray) -> RouteGraph:
        # Flying on from a destination never pays.
        onward = np.isin(self.network.routes.origin[routes], self.corridor.destinations)
        return RouteGraph(self.network, routes[~onward], self.corridor.origins, self.corridor.destinations)

    @cached_property
    def _corridor_graph(self) -> RouteGraph:
        return self.graph_over(self.corridor.routes)

    def _legs(self, itinerary: int) -> np.ndarray:
        legs = self.itineraries[itinerary]
        return self.routes[legs[legs != NO_LEG]]

    def _least(self, low: np.ndarray, high: np.ndarray) -> float:
        if self.model is Model.PMM:
            return tidy(self.expected_costs(low, high).min())
        return tidy(self.value_of_length(self.graph.distance(self.lengths(self.routes, high))))


def tidy(number: np.ndarray | float) -> float:
    """Without the last digits' rounding noise, so that 32% is 0.32 in a table and in a comparison."""
    return float(f"{float(number):.13g}") + 0.0
