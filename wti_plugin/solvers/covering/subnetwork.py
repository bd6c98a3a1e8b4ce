"""The part of a game that the master problem knows. Over the whole network it grows wherever a plan leaks.

Every row comes from a real itinerary, so a bound found on a part holds for the whole.
"""

from __future__ import annotations

import numpy as np

from ...core.errors import UnsupportedError
from ...core.game import Game
from ...core.graph import NO_LEG, stacked
from ...core.language import tr
from ...core.traffickers import Additive, WeighsPenalties
from ...core.traffickers.pmm import ReplySearch
from ..actions import Actions, Role
from .cover_cuts import NO_CUTS, NOISE, CoverCuts
from .separation import AnyItinerary, ListedItineraries

# Leaks brought into play at a time: more mean fewer rounds, each of them slower.
_LEAKS_AT_A_TIME = 100
_SEARCH_WIDTH = 128
_NO_ITINERARIES = np.empty((0, 1), np.int32)


class Subnetwork:
    """`arcs` of the game's graph, and the `columns` of each. Boxes' legs index them."""

    def __init__(self, game: Game, actions: Actions) -> None:
        self.game, self._actions = game, actions
        self._additive = require_solvable(game)
        self.grows = game.rules.whole_network and game.trafficker.reroutes
        self.arcs = np.arange(0 if self.grows else len(game.graph.check))
        self._itineraries = _NO_ITINERARIES if self._additive or self.grows else game.itineraries
        self._checked: tuple[float, bytes] | None = None
        if self.grows:
            self._undisturbed = game.detection(game.constraints.existing)

    def refresh(self) -> None:
        """Call once the `arcs` have their columns."""
        self.columns = self._actions.of_checks(self.game.graph.check[self.arcs])
        self._finder: AnyItinerary | ListedItineraries | None = None

    def fractions(self, x: np.ndarray) -> np.ndarray:
        return self._actions.state_fractions(x, self.columns)

    def find(self, fractions: np.ndarray, threshold: float, demand: float) -> CoverCuts:
        if not len(self.arcs):
            return NO_CUTS
        if self._finder is None and self._additive:
            self._finder = AnyItinerary(self.game, self.arcs)
        elif self._finder is None:
            legs = self._itineraries
            if self.grows:
                legs = np.where(legs == NO_LEG, NO_LEG, np.searchsorted(self.arcs, legs))
            self._finder = ListedItineraries(self.game, self.arcs, legs)
        return self._finder.find(fractions, threshold, demand)

    def grow(self, x: np.ndarray, threshold: float) -> bool:
        """Take in itineraries that `x` leaves below the threshold. For a plan, they include his best."""
        if not self.grows:
            return False
        detection = self._detection(x)
        if self._checked == (question := (threshold, detection.tobytes())):
            return False
        self._checked = question
        if self._additive:
            leaks = self._short_paths(self._additive, detection, threshold)
        else:
            leaks = self._cheap_itineraries(detection, threshold)
        known = len(self.arcs), len(self._itineraries)
        self.arcs = np.union1d(self.arcs, leaks[leaks != NO_LEG])
        if len(leaks) and not self._additive:
            self._itineraries = np.unique(stacked([self._itineraries, leaks]), axis=0)
        return known != (len(self.arcs), len(self._itineraries))

    def _detection(self, x: np.ndarray) -> np.ndarray:
        """By arc of the whole graph, in the strongest state that has a fraction."""
        game, actions = self.game, self._actions
        acting = np.zeros(len(game.network.airports), bool)
        acting[actions.payer[(actions.role == Role.T) & (actions.padded(x) > NOISE)]] = True
        arcs = np.flatnonzero(acting[game.network.checks.owner[game.graph.check]])
        fractions = actions.state_fractions(x, actions.of_checks(game.graph.check[arcs]))
        detection = self._undisturbed.copy()
        detection[arcs] = (game.probabilities_of(arcs) * (fractions > 10 * NOISE)).max(axis=1)
        return detection

    def _short_paths(self, trafficker: Additive, detection: np.ndarray, threshold: float) -> np.ndarray:
        graph, lengths = self.game.graph, trafficker.arc_lengths(self.game, detection)
        below = trafficker.length_of_value(threshold)
        walks = graph.short_walks(lengths, below)
        if walks is None:
            return _NO_ITINERARIES
        short = np.flatnonzero(walks.total < below)
        short = short[np.lexsort((graph.fare[short], walks.total[short].round(9)))]
        # The best way through each airport, and by each first and last flight.
        at_an_end = np.isin(graph.head[short], graph.destinations) | np.isin(graph.tail[short], graph.origins)
        at_an_end[np.unique(graph.head[short], return_index=True)[1]] = True
        chosen = short[at_an_end]
        found = [walks.through(chosen[:_LEAKS_AT_A_TIME])] if len(chosen) else []
        if graph.may_return and found and graph.return_to_origin(found[0][:1])[0]:
            found += [arcs[None] for arcs in graph.shortest(lengths, 1, below)]
        return stacked(found)

    def _cheap_itineraries(self, detection: np.ndarray, threshold: float) -> np.ndarray:
        search = ReplySearch(self.game, detection)
        found, unseen = search.below(threshold, _SEARCH_WIDTH)
        values = self.game.values_along(found, detection, detection)
        if unseen < values.min(initial=threshold):
            found = stacked([search.best(1)[0], found])
            values = self.game.values_along(found, detection, detection)
        order = np.argsort(values, kind="stable")
        found = found[order[values[order] < threshold]]
        # The best through each arc.
        first = np.unique(found.ravel(), return_index=True)[1] // found.shape[1]
        return found[np.unique(first)[:_LEAKS_AT_A_TIME]]


def require_solvable(game: Game) -> Additive | None:
    """The trafficker if he is additive, and None if he counts as PMM's does. Any other is refused."""
    trafficker = game.trafficker
    if isinstance(trafficker, Additive):
        return trafficker
    if all(
        getattr(type(trafficker), each) is getattr(WeighsPenalties, each) for each in ("values", "highest")
    ):
        return None
    raise UnsupportedError(
        tr(
            "No solver can find a plan against the trafficker '{model}', because his value does not add up "
            "along an itinerary. A given plan can still be evaluated against him."
        ).format(model=trafficker.name)
    )
