"""PMM, the penalty maximisation model.

Being caught in a lenient country spares him a harsh one, so a detour can pay, and detection can work in his
favour. Over the whole network his best response is a search, at worst as hard as a longest path.
"""

from __future__ import annotations

import math
from functools import reduce

import numpy as np

from ..graph import NO_AIRPORT, NO_LEG, along, stacked
from ..index_ranges import expand_ranges
from ..language import tr_later
from ..precision import decimals, tolerance
from .base import BestResponses, GameView, Trafficker

# How many partial itineraries of each length are followed. A search that dropped a promising one is widened.
_WIDTHS = (32, 512, 8192, 65_536)
# Arcs that one search may try.
MOST_STEPS = 20_000_000
_BOUND_ROUNDS = 12
_SETTLED = 1e-3
# Just under the fare from a node that leads to no destination.
_UNREACHABLE = 1e299


class WeighsPenalties(Trafficker):
    name = "PMM"
    habit = tr_later("balances fares against penalties")
    behaviour = tr_later(
        "He knows the plan, and takes the lowest sum of fares and expected penalty. "
        "He is caught at most once."
    )

    def values(self, fare: np.ndarray, penalty: np.ndarray, detection: np.ndarray) -> np.ndarray:
        return self.highest(fare, penalty, detection, detection)

    def highest(self, fare: np.ndarray, penalty: np.ndarray, low: np.ndarray, high: np.ndarray) -> np.ndarray:
        ahead = np.zeros(len(fare))
        for at in reversed(range(fare.shape[1])):
            loss = penalty[:, at] - ahead
            ahead = ahead + loss * (
                high[:, at] if low is high else np.where(loss > 0, high[:, at], low[:, at])
            )
        return fare.sum(axis=1) + ahead

    def least(self, game: GameView, low: np.ndarray, high: np.ndarray) -> float:
        """Over the whole network, a range gives a limit that is safe but may not be reached."""
        if not game.rules.whole_network:
            return super().least(game, low, high)
        if (high < low).any():
            return float(BestResponseSearch(game, low, high).if_free[game.graph.origins].min())
        found, _ = BestResponseSearch(game, high).best(1 if low is high else 20)
        return float(game.values_along(found, low, high).min())

    def best_responses(self, game: GameView, detection: np.ndarray, count: int) -> BestResponses:
        if not game.rules.whole_network:
            return super().best_responses(game, detection, count)
        found, unseen = BestResponseSearch(game, detection).best(count)
        return BestResponses([row[row != NO_LEG] for row in found], unseen)


class BestResponseSearch:
    """Extends many partial itineraries at once, an arc at a time, keeping those whose bound has promise."""

    def __init__(self, game: GameView, detection: np.ndarray, other: np.ndarray | None = None) -> None:
        """With an `other` detection by arc, the bound `if_free` holds whichever each check has."""
        self._game, self._graph, self._detection = game, game.graph, detection
        graph, self._if_caught = game.graph, game.fares_to_go
        # A lower bound from each node: as if he could change to the cheapest flights once he is caught.
        self.if_free = to_go = self._if_caught.copy()
        departing = np.flatnonzero(np.diff(graph.first))
        arrived = np.isin(departing, graph.destinations)
        caught = game.penalty + self._if_caught[graph.head]
        chances = [detection] if other is None else [detection, other]
        lines = [(graph.fare + chance * caught, 1 - chance) for chance in chances]
        for _ in range(_BOUND_ROUNDS):
            free = to_go.take(graph.head)
            by_arc = reduce(np.minimum, (at_once + escapes * free for at_once, escapes in lines))
            better = np.minimum.reduceat(by_arc, graph.first[departing])
            better[arrived] = 0
            # Every round's bound holds, so the last digits are not worth more rounds.
            settled = (better <= to_go[departing] * (1 + _SETTLED)).all()
            to_go[departing] = better
            if settled:
                break

    def best(self, count: int) -> tuple[np.ndarray, float]:
        """His best itineraries as rows of arcs, and the least that one which was passed over may be worth."""
        found, limit = stacked([]), _UNREACHABLE
        for width in _WIDTHS:
            more, unseen = self.below(limit, width, count)
            if len(more) + len(found) < count:
                # With no limit yet, a search for itineraries that do not exist would roam the world.
                more = stacked([more, self._game.corridor.cheapest_arcs(count)])
            found = self._in_order(stacked([found, more]), count)
            if len(found) < count:
                return found, math.inf
            last = self._values(found)[-1]
            limit = last + tolerance(last)
            if unseen >= limit - 1.1 * tolerance(limit):
                return found, math.inf
        return found, unseen

    def below(self, limit: float, width: int, count: float = math.inf) -> tuple[np.ndarray, float]:
        """Itineraries worth less than `limit`, and the least bound that was dropped for lack of room.

        Once it has `count` of them, it looks only for those that are as good.
        """
        graph, penalty = self._graph, self._game.penalty
        node, arcs = graph.origins, np.empty((len(graph.origins), 0), np.int32)
        visits, cost, free = graph.visit[node, None], np.zeros(len(node)), np.ones(len(node))
        is_end = np.zeros(graph.size, bool)
        is_end[graph.destinations] = True
        found, values, unseen, steps = [], np.empty(0), math.inf, 0
        while len(node):
            parent, arc = expand_ranges(graph.first[node], graph.first[node + 1])
            steps += len(arc)
            node, risked = graph.head[arc], free[parent] * self._detection[arc]
            cost, free = cost[parent] + graph.fare[arc] + risked * penalty[arc], free[parent] - risked
            bound = cost + free * self.if_free[node] + (1 - free) * self._if_caught[node]
            kept = np.flatnonzero(bound < limit)
            visit = graph.visit[node[kept]]
            kept = kept[(visit == NO_AIRPORT) | (visits[parent[kept]] != visit[:, None]).all(axis=1)]
            arrived, kept = kept[is_end[node[kept]]], kept[~is_end[node[kept]]]
            found.append(np.column_stack([arcs[parent[arrived]], arc[arrived]]))
            if len(values := np.append(values, cost[arrived])) >= count:
                last = np.partition(values, int(count) - 1)[int(count) - 1]
                limit = min(limit, last + tolerance(last))
                kept = kept[bound[kept] < limit]
            if len(kept) > (room := width if steps < MOST_STEPS else 0):
                kept = kept[np.argsort(bound[kept], kind="stable")]
                unseen, kept = min(unseen, bound[kept[room]]), kept[:room]
            node, cost, free = node[kept], cost[kept], free[kept]
            arcs = np.column_stack([arcs[parent[kept]], arc[kept]])
            visits = np.column_stack([visits[parent[kept]], graph.visit[node]])
        return stacked([block for block in found if len(block)]), float(unseen)

    def _values(self, rows: np.ndarray) -> np.ndarray:
        return self._game.values_along(rows, self._detection, self._detection)

    def _in_order(self, rows: np.ndarray, count: int) -> np.ndarray:
        """The best distinct rows; among equals the cheapest, the fewest flights, then by code."""
        graph, values = self._graph, self._values(rows)
        values = values.round(decimals(values.min(initial=1.0)))
        # Each row is there at most twice.
        near = values <= np.partition(values, min(2 * count, len(values)) - 1)[: 2 * count].max()
        rows, at = np.unique(rows[near], axis=0, return_index=True)
        flights = ((rows != NO_LEG) & (graph.flight[rows] != NO_LEG)).sum(axis=1)
        return rows[np.lexsort((flights, along(graph.fare, rows).sum(axis=1), values[near][at]))[:count]]
