"""Many good responses to one plan: the trafficker's best, and the best by way of each check."""

from __future__ import annotations

import numpy as np

from ..core.game import Game
from ..core.graph import stacked
from ..core.traffickers import Additive
from ..core.traffickers.pmm import ReplySearch

_FEW_ARCS = 2000
_SEARCH_WIDTH = 128


def best_reply(game: Game, detection: np.ndarray) -> np.ndarray:
    """One row of arcs. Among equals it is any, which is quicker to find than the one that he prefers."""
    graph = game.graph
    if isinstance(game.trafficker, Additive):
        walks = graph.short_walks(game.trafficker.arc_lengths(game, detection), np.inf)
        found = walks.through(walks.total.argmin()[None]) if walks else None
        if found is not None and not graph.return_to_origin(found)[0]:
            return found
    return game.trafficker.replies(game, detection, 1).itineraries[0][None]


def replies_below(
    game: Game, detection: np.ndarray, value: float, changeable: np.ndarray, most: int
) -> np.ndarray:
    """At `most` so many padded rows of arcs that are worth less than `value`, the best first.

    `changeable` marks the arcs that a plan can change.
    """
    if isinstance(game.trafficker, Additive):
        return _short_walks(game, game.trafficker, detection, value, changeable, most)
    found, unseen = game.itineraries, np.inf
    if game.rules.whole_network:
        search = ReplySearch(game, detection)
        found, unseen = search.below(value, _SEARCH_WIDTH)
    values = game.values_along(found, detection, detection)
    if unseen < values.min(initial=value):
        found = stacked([search.best(1)[0], found])
        values = game.values_along(found, detection, detection)
    below = np.flatnonzero(values < value)
    found = found[below[np.argsort(values[below], kind="stable")]]
    return found[np.unique(np.unique(found.ravel(), return_index=True)[1] // found.shape[1])[:most]]


def _short_walks(
    game: Game, trafficker: Additive, detection: np.ndarray, value: float, changeable: np.ndarray, most: int
) -> np.ndarray:
    """A walk with a loop is worth no less than the itinerary without it, so its rows hold too."""
    graph, lengths = game.graph, trafficker.arc_lengths(game, detection)
    below = trafficker.length_of_value(value)
    walks = graph.short_walks(lengths, below)
    if walks is None:
        return stacked([])
    short = np.flatnonzero((walks.total < below) & changeable)
    if len(short) > _FEW_ARCS:
        # The best way through each airport, and by each first and last flight.
        at_an_end = np.zeros(graph.size, bool)
        at_an_end[graph.origins] = at_an_end[graph.destinations] = True
        tail, head = graph.tail[short], graph.head[short]
        short = short[at_an_end[tail] | at_an_end[head] | (walks.previous[head] == tail)]
    short = np.append(walks.total.argmin(), short)
    short = short[np.argsort(walks.total[short], kind="stable")[:most]]
    found = walks.through(short)
    if graph.may_return and (looped := graph.return_to_origin(found)).any():
        # A walk back through his origin is no itinerary. If only those are shortest, a search decides.
        tied = walks.total[short] <= walks.total[short[0]] * (1 + 1e-13)
        best = graph.shortest(lengths, 1, below) if looped[tied].all() else []
        found = stacked([*(arcs[None] for arcs in best), found[~looped]])
    return found
