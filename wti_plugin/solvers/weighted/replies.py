"""Many good replies to one plan: the trafficker's best, and the best by way of each check."""

from __future__ import annotations

import numpy as np

from ...core.game import Game
from ...core.graph import stacked
from ...core.traffickers import Additive
from ...core.traffickers.pmm import Search

_MOST_TRACED = 2000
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


def replies_below(game: Game, detection: np.ndarray, value: float, changeable: np.ndarray) -> np.ndarray:
    """Padded rows of arcs worth less than `value`, the best first. `changeable` marks arcs that matter."""
    if isinstance(game.trafficker, Additive):
        return _short_walks(game, game.trafficker, detection, value, changeable)
    found, unseen = game.itineraries, np.inf
    if game.rules.whole_network:
        search = Search(game, detection)
        found, unseen = search.below(value, _SEARCH_WIDTH)
    values = game.values_along(found, detection, detection)
    if unseen < values.min(initial=value):
        found = stacked([search.best(1)[0], found])
        values = game.values_along(found, detection, detection)
    below = np.flatnonzero(values < value)
    found = found[below[np.argsort(values[below], kind="stable")]]
    return found[np.unique(np.unique(found.ravel(), return_index=True)[1] // found.shape[1])]


def _short_walks(
    game: Game, trafficker: Additive, detection: np.ndarray, value: float, changeable: np.ndarray
) -> np.ndarray:
    """A walk with a loop is worth no less than the itinerary without it, so its rows hold too."""
    graph, lengths = game.graph, trafficker.arc_lengths(game, detection)
    below = trafficker.length_of_value(value)
    walks = graph.short_walks(lengths, below)
    if walks is None:
        return stacked([])
    short = np.flatnonzero(walks.total < below)
    short = short[changeable[short] | (short == walks.total.argmin())]
    short = short[np.argsort(walks.total[short], kind="stable")]
    if len(short) > _MOST_TRACED:
        # The best way through each airport, and by each first and last flight.
        at_an_end = np.isin(graph.head[short], graph.destinations) | np.isin(graph.tail[short], graph.origins)
        at_an_end[np.unique(graph.head[short], return_index=True)[1]] = True
        short = short[at_an_end][:_MOST_TRACED]
    found = walks.through(short)
    if graph.may_return and (looped := graph.return_to_origin(found)).any():
        best = graph.shortest(lengths, 1, below) if looped[:1].any() else []
        found = stacked([*(arcs[None] for arcs in best), found[~looped]])
    return found
