"""One trafficker between two ends, and the exact value of any plan against him."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np

from .checks import NO_CHECK
from .corridor import Corridor
from .enums import Model
from .errors import UnsupportedError
from .graph import NO_LEG, along, stacked
from .itinerary import Itinerary
from .language import tr
from .network import Network
from .plan import Constraints, Plan
from .precision import tidy, tolerance
from .route_graph import RouteGraph
from .rules import Rules
from .sharing import PickledByFields, shared
from .traffickers import BUILT_IN, Additive, AddsUpPenalties, Trafficker, WeighsPenalties
from .traffickers.dmm import CERTAIN_RISK, risk

__all__ = ["CERTAIN_RISK", "Game", "Itinerary", "risk", "tidy", "tolerance", "trafficker_of"]

# A solver comes back to the same few plans, and over the whole network each valuation is a search.
_VALUES_KEPT = 32


def trafficker_of(model: Model | Trafficker) -> Trafficker:
    if isinstance(model, Trafficker):
        return model
    if (name := str(getattr(model, "name", model))) not in BUILT_IN:
        raise UnsupportedError(tr("No trafficker is defined for the model '{model}'.").format(model=name))
    return BUILT_IN[name]


@dataclass(frozen=True, eq=False)
class Game(PickledByFields):
    """Plans given to a game include whatever `constraints.existing` holds.

    Arrays "by arc" follow `graph`, whose arcs under the paper's rules are just `routes`.
    """

    corridor: Corridor
    model: Model | Trafficker
    constraints: Constraints
    penalty_multiplier: float = 1.0

    @property
    def network(self) -> Network:
        return self.corridor.network

    @property
    def rules(self) -> Rules:
        return self.corridor.rules

    @cached_property
    def trafficker(self) -> Trafficker:
        return trafficker_of(self.model)

    @cached_property
    def graph(self) -> RouteGraph:
        """Where he may go: if he does not reroute, only along his one itinerary."""
        if self.trafficker.reroutes:
            return self.corridor.graph
        flights = self.cheapest_itineraries(1)[0]
        return self.corridor.graph_over(np.sort(flights), only=flights)

    @property
    def routes(self) -> np.ndarray:
        return self.graph.routes

    @property
    def opened(self) -> Game:
        """The same game over the whole network."""
        # Not cached, since a game that held itself could be freed only by the collector.
        return self if self.rules.whole_network else self._opened

    @property
    def anywhere(self) -> Game:
        """As `opened`, with the round trips that dodge a check made only where he first boards."""
        dodges = self.rules.exit_checks and self.trafficker.reroutes and not self.corridor.round_trips
        return (
            replace(self, corridor=replace(self.corridor.opened, round_trips=True)) if dodges else self.opened
        )

    @cached_property
    def _opened(self) -> Game:
        return replace(self, corridor=self.corridor.opened)

    @cached_property
    def itineraries(self) -> np.ndarray:
        """The corridor's itineraries that are open to him, as padded rows of arcs."""
        return self.graph.arcs_along(self.corridor.itineraries)

    @cached_property
    def itinerary_fares(self) -> np.ndarray:
        return along(self.graph.fare, self.itineraries).sum(axis=1)

    @cached_property
    def fares_to_go(self) -> np.ndarray:
        """By node. An infinity would turn into NaN when multiplied by a probability of 0."""
        return np.minimum(self.graph.to_destinations(self.graph.fare), 1e300)

    @cached_property
    def penalty(self) -> np.ndarray:
        """By arc."""
        checks = self.graph.check
        sources = checks, self.network.airports.penalty
        return shared(lambda: self.penalties(checks) * (checks != NO_CHECK), sources, self.penalty_multiplier)

    @cached_property
    def probabilities(self) -> np.ndarray:
        """Detection by arc, in each state that the constraints allow."""
        return self.probabilities_of(slice(None))

    def probabilities_of(self, arcs: np.ndarray | slice) -> np.ndarray:
        checks = self.graph.check[arcs]
        return self.constraints.state_probabilities(self.network, checks) * self.factors[arcs, None]

    def detection(self, plan: Plan) -> np.ndarray:
        """By arc."""
        return plan.detection(self.network, self.graph.check) * self.factors

    def value(self, plan: Plan) -> float:
        """What the plan is worth against the trafficker's best response."""
        known, key = self._recent_values, plan.key()
        if (value := known.get(key)) is None:
            if len(known) >= _VALUES_KEPT:
                known.clear()
            value = known[key] = self.value_at(self.detection(plan))
        return value

    def value_at(self, detection: np.ndarray) -> float:
        """The same for any detection by arc, such as a roster's."""
        return tidy(self.trafficker.least(self, detection, detection))

    def assured(self, plan: Plan) -> float | None:
        """None if `value` is exact. If the search for his response was cut short, the least it can be."""
        if isinstance(self.trafficker, Additive) or not self.rules.whole_network:
            return None
        return self.best_responses(plan, 1)[1]

    @cached_property
    def baseline(self) -> float:
        return self.value(self.constraints.existing)

    @cached_property
    def ceiling(self) -> float:
        """No plan is worth more, whatever it costs. Reached unless checks want different things."""
        return tidy(self.trafficker.least(self, *self.detection_range()))

    @cached_property
    def floor(self) -> float:
        """No plan is worth less. Below the baseline where an action can backfire."""
        return tidy(self.trafficker.least(self, *self.detection_range()[::-1]))

    def detection_range(self) -> tuple[np.ndarray, np.ndarray]:
        """The least and the most by arc, over the states that the constraints allow."""
        by_state = self.probabilities_of(slice(None)).T.copy()
        return by_state.min(axis=0), by_state.max(axis=0)

    def capping_itinerary(self) -> tuple[str, ...]:
        """The codes of an itinerary that nothing can lift above `ceiling`."""
        low, high = self.detection_range()
        if isinstance(self.trafficker, Additive) or self.rules.whole_network:
            count = 1 if isinstance(self.trafficker, Additive) else 20
            rows = stacked(
                [arcs[None] for arcs in self.trafficker.best_responses(self, high, count).itineraries]
            )
        else:
            rows = self.itineraries
        return self.network.codes_along(
            self.graph.routes_along(rows[self.values_along(rows, low, high).argmin()])
        )

    def values_along(self, rows: np.ndarray, low: np.ndarray, high: np.ndarray) -> np.ndarray:
        """`Trafficker.highest` for padded rows of arcs, with `low` and `high` by arc."""
        return self.trafficker.highest(*self._along(rows, low, high))

    def expected_costs(
        self, low: np.ndarray, high: np.ndarray, among: np.ndarray | slice = slice(None)
    ) -> np.ndarray:
        """The same by PMM's reckoning, for the `itineraries` or those that `among` picks."""
        return WeighsPenalties().highest(*self._along(self.itineraries[among], low, high))

    def ranked(self, plan: Plan, count: int) -> list[Itinerary]:
        """The trafficker's choice, then his next-best ones."""
        return self.best_responses(plan, count)[0]

    def best_responses(self, plan: Plan, count: int) -> tuple[list[Itinerary], float | None]:
        """`ranked` and `assured`, from one search."""
        if not self.trafficker.reroutes:
            return [self.describe(routes, plan) for routes in self.cheapest_itineraries(count)], None
        found = self.trafficker.best_responses(self, self.detection(plan), count)
        ranked = [self.describe(self.graph.routes_along(arcs), plan) for arcs in found.itineraries]
        return ranked, tidy(found.unseen) if found.unseen < ranked[0].value - tolerance(
            ranked[0].value
        ) else None

    # Its released name.
    replies = best_responses

    def cheapest_itineraries(self, count: int) -> list[np.ndarray]:
        """The routes of each."""
        return [self.corridor.graph.routes_along(arcs) for arcs in self.corridor.cheapest_arcs(count)]

    def describe(self, routes: np.ndarray, plan: Plan) -> Itinerary:
        """Any routes that lead from an origin to a destination, in the corridor or not."""
        checks = self.corridor.checks_along(routes)
        return self.describe_at(routes, self.corridor.detection(plan, checks))

    def describe_at(self, routes: np.ndarray, caught: np.ndarray) -> Itinerary:
        """With the detection at each of `Corridor.checks_along` the routes."""
        corridor, flights = self.corridor, self.network.routes
        roads = (
            corridor.start.leg(flights.origin[routes[0]]),
            corridor.finish.leg(flights.destination[routes[-1]]),
        )
        before, after = (self.rules.road_rate * road.km if road else 0.0 for road in roads)
        checks = corridor.checks_along(routes)
        on_arrival = checks < self.network.checks.first_exit
        # The road at each end has no check, unless the first leads to an exit check.
        padding = (int(on_arrival[0]), 1)
        fares = np.pad(flights.fare[self.network.checks.route[checks]] * on_arrival, padding)
        fares[0], fares[-1] = before, after
        penalties = np.pad(self.penalties(checks), padding)
        at_checks = penalties[None], np.pad(caught, padding)[None]
        value, unpaid = (self.trafficker.values(paid[None], *at_checks) for paid in (fares, 0 * fares))
        fare, detection = float(fares.sum()), float(1 - np.prod(1 - caught))
        penalty = tidy(unpaid[0]) if self.trafficker.in_money else None
        codes = self.network.codes_along(routes)
        return Itinerary(
            tuple(routes.tolist()), codes, tidy(fare), tidy(detection), penalty, tidy(value[0]), *roads
        )

    def penalties(self, routes: np.ndarray) -> np.ndarray:
        """At each check. A route's index stands for its arrival."""
        return self.network.airports.penalty[self.network.checks.owner[routes]] * self.penalty_multiplier

    def graph_over(self, routes: np.ndarray) -> RouteGraph:
        return self.corridor.graph_over(routes)

    def lengths(self, routes: np.ndarray, detection: np.ndarray) -> np.ndarray:
        """What each flight adds to an itinerary. This and the next two take DJA's view of PMM."""
        return self._additive.lengths(self.network.routes.fare[routes], self.penalties(routes), detection)

    def value_of_length(self, length: np.ndarray | float) -> np.ndarray:
        return self._additive.value_of_length(length)

    def length_of_value(self, value: float) -> float:
        return self._additive.length_of_value(value)

    def _along(self, rows: np.ndarray, low: np.ndarray, high: np.ndarray) -> tuple[np.ndarray, ...]:
        flown = rows != NO_LEG
        fare, penalty, highs = (by_arc[rows] * flown for by_arc in (self.graph.fare, self.penalty, high))
        return fare, penalty, highs if low is high else low[rows] * flown, highs

    @cached_property
    def _recent_values(self) -> dict[bytes, float]:
        return {}

    @property
    def _additive(self) -> Additive:
        return self.trafficker if isinstance(self.trafficker, Additive) else AddsUpPenalties()

    @cached_property
    def factors(self) -> np.ndarray:
        """What the probability is multiplied by, by arc."""
        corridor, rules, checks = self.corridor, self.rules, self.graph.check
        markets = self.network.territories[corridor.destinations] if rules.transit_factor != 1 else ()
        settings = (
            rules.exit_factor,
            rules.transit_factor,
            rules.domestic_factor,
            rules.detection_factor,
            frozenset(markets),
        )
        return shared(partial(corridor.factors, checks), (checks, self.network.airports.country), *settings)
