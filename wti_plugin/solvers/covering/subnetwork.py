"""The part of a game that the master problem knows. Over the whole network it grows wherever a plan leaks.

Every cut comes from a real itinerary, so a bound found on a part holds for the whole.
"""

from __future__ import annotations

import hashlib

import numpy as np

from ...core.game import Game
from ...core.graph import NO_LEG, stacked
from ..actions import Actions, Role
from ..best_responses import additive, responses_below
from .cover_cuts import NO_CUTS, NOISE, CoverCuts
from .separation import MOST_CUTS, AnyItinerary, ListedItineraries

# Leaks brought into play at a time: more mean fewer rounds, each of them slower.
_LEAKS_AT_A_TIME = 100
_NO_ITINERARIES = np.empty((0, 1), np.int32)


class Subnetwork:
    """`arcs` of the game's graph, and the `columns` of each. Cuts' legs index them."""

    def __init__(self, game: Game, actions: Actions) -> None:
        self.game, self._actions = game, actions
        self._additive = additive(game)
        self.grows = game.rules.whole_network and game.trafficker.reroutes
        self.arcs = np.arange(0 if self.grows else len(game.graph.check))
        self._itineraries = _NO_ITINERARIES if self._additive or self.grows else game.itineraries
        self._checked: tuple[float, bytes] | None = None

    def refresh(self) -> None:
        """Call once the `arcs` have their columns."""
        self.columns = self._actions.of_checks(self.game.graph.check[self.arcs])
        self._finder: AnyItinerary | ListedItineraries | None = None

    def fractions(self, x: np.ndarray) -> np.ndarray:
        return self._actions.state_fractions(x, self.columns)

    def find(
        self, fractions: np.ndarray, threshold: float, demand: float, most: int = MOST_CUTS
    ) -> CoverCuts:
        if not len(self.arcs):
            return NO_CUTS
        if self._finder is None and self._additive:
            self._finder = AnyItinerary(self.game, self.arcs)
        elif self._finder is None:
            legs = self._itineraries
            if self.grows:
                legs = np.where(legs == NO_LEG, NO_LEG, np.searchsorted(self.arcs, legs))
            self._finder = ListedItineraries(self.game, self.arcs, legs)
        return self._finder.find(fractions, threshold, demand, most)

    def grow(self, x: np.ndarray, threshold: float, on_average: bool = False) -> bool:
        """Take in itineraries that `x` leaves below the threshold. For a plan, they include his best.

        `on_average` finds more for a fractional `x`, though some of them may violate no cut.
        """
        if not self.grows:
            return False
        detection = self._detection(x, on_average)
        if self._checked == (question := (threshold, hashlib.sha256(detection.data).digest())):
            return False
        self._checked = question
        leaks = responses_below(self.game, detection, threshold, _LEAKS_AT_A_TIME, for_arcs=True)
        known = len(self.arcs), len(self._itineraries)
        self.arcs = np.union1d(self.arcs, leaks[leaks != NO_LEG])
        if len(leaks) and not self._additive:
            self._itineraries = np.unique(stacked([self._itineraries, leaks]), axis=0)
        return known != (len(self.arcs), len(self._itineraries))

    def _detection(self, x: np.ndarray, on_average: bool) -> np.ndarray:
        """By arc of the whole graph, in the strongest state that has a fraction, or averaged over them."""
        game, actions = self.game, self._actions
        acting = np.zeros(len(game.network.airports), bool)
        acting[actions.payer[(actions.role == Role.T) & (actions.padded(x) > NOISE)]] = True
        arcs = np.flatnonzero(acting[game.network.checks.owner[game.graph.check]])
        fractions = actions.state_fractions(x, actions.of_checks(game.graph.check[arcs]))
        detection = actions.undisturbed(game)
        chances = game.probabilities_of(arcs)
        if on_average:
            detection[arcs] = (chances * fractions).sum(axis=1).clip(0, 1)
        else:
            detection[arcs] = (chances * (fractions > 10 * NOISE)).max(axis=1)
        return detection
