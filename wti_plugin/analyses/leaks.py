"""What the trafficker would do with the whole network open to him, in itineraries of any length."""

from __future__ import annotations

import heapq
import math

import numpy as np

from ..core.game import Game, Itinerary, tolerance
from ..core.kinds import Model
from ..core.language import tr
from ..core.monitor import Monitor
from ..core.plan import Plan
from ..core.routing import RouteGraph

# PMM's trafficker can gain by a detour, which makes his search as hard as a longest path at worst.
_MOST_EXPANSIONS = 50_000
_BOUND_ROUNDS = 12


def find_leak(game: Game, plan: Plan, choice: Itinerary, monitor: Monitor) -> Itinerary | None:
    """An itinerary that suits the trafficker better than his `choice` within the corridor."""
    burden = _burden(game, choice)
    found = _best_anywhere(game, plan, 1, burden - 10 * tolerance(burden), monitor)
    return found[0] if found else None


def ranked_anywhere(game: Game, plan: Plan, count: int, monitor: Monitor) -> list[Itinerary]:
    """The trafficker's choice, then his next-best ones."""
    inside = game.ranked(plan, count)
    burden = _burden(game, inside[-1]) if len(inside) == count else math.inf
    found = _best_anywhere(game, plan, count, burden + tolerance(burden), monitor)
    if game.model is not Model.PMM:
        return found or inside
    # The search may have stopped early, but the corridor's itineraries are known.
    merged = {each.routes: each for each in [*inside, *found]}
    return sorted(merged.values(), key=lambda each: (each.value, each.fare, each.legs))[:count]


def _burden(game: Game, itinerary: Itinerary) -> float:
    """What the trafficker minimises."""
    return itinerary.fare if game.model is Model.NTM else itinerary.value


def _best_anywhere(game: Game, plan: Plan, count: int, most: float, monitor: Monitor) -> list[Itinerary]:
    network = game.network
    graph = game.graph_over(np.arange(len(network.routes)))
    detection = plan.detection(network, graph.routes)
    if game.model is Model.PMM:
        found = _least_expected_cost(game, graph, detection, count, most, monitor)
    else:
        naive = game.model is Model.NTM
        lengths = network.routes.fare[graph.routes] if naive else game.lengths(graph.routes, detection)
        longest = most
        if game.model is Model.DMM:
            longest = game.length_of_value(most) if most < 1 else math.inf
        found = graph.ranked(lengths, count, longest) if graph.distance(lengths) <= longest else []
    return [game.describe(routes, plan) for routes in found]


def _least_expected_cost(
    game: Game, graph: RouteGraph, detection: np.ndarray, count: int, most: float, monitor: Monitor
) -> list[np.ndarray]:
    """A* over itineraries that visit no airport twice."""
    fare, fine = game.network.routes.fare[graph.routes], game.penalties(graph.routes) * detection
    if_caught = graph.to_destinations(fare)
    # Infinities would turn into NaN when multiplied by a probability of 0.
    if_caught = np.minimum(if_caught, 1e300)
    if_free = _cost_to_go(graph, fare + fine + detection * if_caught[graph.head], 1 - detection, if_caught)
    first = np.searchsorted(graph.tail, np.arange(len(graph.airports) + 1))
    ends, most = set(graph.destinations.tolist()), min(most, 1e299)
    heap: list[tuple[float, tuple[int, ...], tuple[int, ...], float, float]] = [
        (0.0, (), (origin,), 0.0, 1.0) for origin in graph.origins.tolist()
    ]
    found: list[np.ndarray] = []
    for _ in range(_MOST_EXPANSIONS):
        if not heap or len(found) == count:
            return found
        monitor.check()
        _, legs, stops, cost, free = heapq.heappop(heap)
        if stops[-1] in ends:
            found.append(graph.routes[list(legs)])
            continue
        onward = np.arange(first[stops[-1]], first[stops[-1] + 1])
        arrival, costs = graph.head[onward], cost + fare[onward] + free * fine[onward]
        still_free = free * (1 - detection[onward])
        bounds = costs + still_free * if_free[arrival] + (1 - still_free) * if_caught[arrival]
        for at in np.flatnonzero(bounds <= most).tolist():
            if (airport := int(arrival[at])) not in stops:
                longer = (*legs, int(onward[at])), (*stops, airport)
                heapq.heappush(heap, (bounds[at], *longer, costs[at], still_free[at]))
        if len(heap) > 20 * _MOST_EXPANSIONS:
            break
    monitor.warn(
        tr("There were too many long itineraries outside the corridor to check them all. The plan may leak.")
    )
    return found


def _cost_to_go(graph: RouteGraph, now: np.ndarray, survival: np.ndarray, floor: np.ndarray) -> np.ndarray:
    """A lower bound from each airport: as if he could change to the cheapest flights once he is caught."""
    departing, first = np.unique(graph.tail, return_index=True)
    to_go = floor.copy()
    for _ in range(_BOUND_ROUNDS):
        to_go[departing] = np.minimum.reduceat(now + survival * to_go[graph.head], first)
    return to_go
