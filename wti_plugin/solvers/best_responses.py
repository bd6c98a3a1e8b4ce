"""The follower's problem, for row generation: many good responses to one plan, the best among them.

For an `Additive` trafficker they are shortest paths, and for PMM they come from a bounded search.
"""

from __future__ import annotations

import numpy as np

from ..core.game import Game
from ..core.graph import stacked
from ..core.traffickers import Additive
from ..core.traffickers.pmm import BestResponseSearch

_SEARCH_WIDTH = 128
_FEW_ARCS = 2000


def additive(game: Game) -> Additive | None:
    """None for a trafficker who counts as PMM's does. `engines.REFUSALS` lets no third kind through."""
    return game.trafficker if isinstance(game.trafficker, Additive) else None


def best_response(game: Game, detection: np.ndarray) -> np.ndarray:
    """One row of arcs. Among equals it is any, which is quicker to find than the one that he prefers."""
    graph = game.graph
    if trafficker := additive(game):
        walks = graph.short_walks(trafficker.arc_lengths(game, detection), np.inf)
        found = walks.through(walks.total.argmin()[None]) if walks else None
        if found is not None and not graph.return_to_origin(found)[0]:
            return found
    return game.trafficker.best_responses(game, detection, 1).itineraries[0][None]


def responses_below(
    game: Game,
    detection: np.ndarray,
    value: float,
    most: int,
    changeable: np.ndarray | None = None,
    for_arcs: bool = False,
) -> np.ndarray:
    """About `most` varied rows of arcs that are worth less than `value`. They include his best.

    Each is the best by way of some arc, which with `changeable` is one of that mask. A caller who wants them
    only `for_arcs` gets fewer, and they may include walks that are no itinerary.
    """
    if trafficker := additive(game):
        lengths, below = trafficker.arc_lengths(game, detection), trafficker.length_of_value(value)
        return _short_walks(game, lengths, below, most, changeable, for_arcs)
    if game.rules.whole_network:
        search = BestResponseSearch(game, detection)
        found, unseen = search.below(value, _SEARCH_WIDTH)
    else:
        found, unseen = game.itineraries, np.inf
    values = game.values_along(found, detection, detection)
    if unseen < values.min(initial=value):
        found = stacked([search.best(1)[0], found])
        values = game.values_along(found, detection, detection)
    short = np.flatnonzero(values < value)
    found = found[short[np.argsort(values[short], kind="stable")]]
    best_by_arc = np.unique(found.ravel(), return_index=True)[1] // found.shape[1]
    return found[np.unique(best_by_arc)[:most]]


def _short_walks(
    game: Game, lengths: np.ndarray, below: float, most: int, changeable: np.ndarray | None, for_arcs: bool
) -> np.ndarray:
    """A walk with a loop is worth no less than the itinerary without it, so its cuts hold too."""
    graph = game.graph
    walks = graph.short_walks(lengths, below)
    if walks is None or not (wanted := walks.total < below).any():
        return stacked([])
    starts, ends = np.zeros((2, graph.size), bool)
    starts[graph.origins] = ends[graph.destinations] = True
    # The most varied are the best way through each airport, and by each first and last flight.
    if changeable is None:
        short = np.flatnonzero(wanted)
        # Lengths that differ only by rounding are tied, and then the lower fare goes first.
        short = short[np.lexsort((graph.fare[short], (walks.total[short] / below).round(12)))]
        varied = starts[graph.tail[short]] | ends[graph.head[short]]
        varied[np.unique(graph.head[short], return_index=True)[1]] = True
        short = short[varied] if for_arcs else np.append(short[varied], short[~varied])
    else:
        # A sum asks for thousands, in each of hundreds of games, so it thins them out before it sorts.
        short = np.flatnonzero(wanted & changeable)
        if len(short) > _FEW_ARCS:
            tail, head = graph.tail[short], graph.head[short]
            short = short[starts[tail] | ends[head] | (walks.previous[head] == tail)]
        short = np.append(walks.total.argmin(), short)
        short = short[np.argsort(walks.total[short], kind="stable")]
    short = short[:most]
    found = walks.through(short)
    if graph.may_return and (looped := graph.return_to_origin(found)).any():
        # A walk back through his origin is no itinerary. If only those are shortest, a search decides.
        shortest = slice(1) if for_arcs else walks.total[short] <= walks.total[short[0]] * (1 + 1e-13)
        best = graph.shortest(lengths, 1, below) if looped[shortest].all() else []
        found = stacked([*(arcs[None] for arcs in best), found if for_arcs else found[~looped]])
    return found
