"""The flights that matter, where he may fly any of tens of thousands."""

from __future__ import annotations

import numpy as np

from .game import Game
from .graph import NO_AIRPORT, NO_LEG
from .plan import Plan
from .traffickers import Additive, AddsUpPenalties

# His best itineraries are followed until they cover about this many flights.
NEAR_BEST = 40
# Among equally safe itineraries he takes the cheapest, as he does in his best responses.
_WEIGHT_OF_FARES = 1e-9


def notable_routes(game: Game, plan: Plan, count: int = NEAR_BEST) -> np.ndarray:
    """The flights of his best itineraries under a plan, and of his best way past each of its actions.

    They only set the scene, so PMM's trafficker is ranked as DJA's, which takes two shortest-path trees.
    """
    graph, network = game.corridor.graph, game.network
    walks = graph.short_walks(_lengths(game, plan), np.inf)
    if walks is None:
        return np.zeros(0, int)
    order = np.argsort(walks.total, kind="stable")
    order = order[np.isfinite(walks.total[order]) & (graph.flight[order] != NO_LEG)]
    flights, new = graph.flight[order], plan - game.constraints.existing
    _, first_into = np.unique(network.routes.destination[flights], return_index=True)
    best_into_acting = first_into[new.acting(network)[network.routes.destination[flights[first_into]]]]
    screened = np.flatnonzero(new.screened_flights[flights])
    wanted = np.unique(np.concatenate([np.arange(min(count, len(order))), best_into_acting, screened]))
    rows = walks.through(order[wanted])
    # A walk that comes back to an airport is no itinerary.
    stops = np.where(rows == NO_LEG, NO_AIRPORT, graph.visit[graph.head[rows]])
    stops = np.sort(np.column_stack([graph.visit[graph.tail[rows[:, 0]]], stops]), axis=1)
    loops = ((stops[:, 1:] == stops[:, :-1]) & (stops[:, 1:] != NO_AIRPORT)).any(axis=1)
    return np.unique(graph.routes_along(rows[~loops]))


def _lengths(game: Game, plan: Plan) -> np.ndarray:
    fare, trafficker = game.corridor.graph.fare, game.trafficker
    if not trafficker.reroutes:
        return fare
    additive = trafficker if isinstance(trafficker, Additive) else AddsUpPenalties()
    lengths = additive.lengths(fare, game.penalty, game.detection(plan))
    return lengths + _WEIGHT_OF_FARES * fare / max(fare.mean(), 1e-9)
