"""The itineraries that are known so far, of all the games together, and their values in any states."""

from __future__ import annotations

from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from ...core.checks import NO_CHECK
from ...core.graph import NO_LEG
from ..best_responses import additive, best_response, responses_below
from ..itineraries import Itineraries, Pool, keys_of
from .variables import Variables

# Responses looked at for each one that is taken in: many are alike, or known already.
_TRIED = 10


@dataclass(frozen=True, eq=False)
class Chains(Itineraries):
    """Itineraries as rows of the `checks` (slots) that a plan can change, padded with `NO_CHECK`.

    His burden is worked out backwards. It starts as `last`, and a check in some state turns it into
    `gain` + `keep` × burden. Then `fare` is added. That covers PMM, and with `keep` at 1 any sum of lengths.
    """

    PADDING: ClassVar[dict[str, float]] = {"checks": NO_CHECK, "gain": 0, "keep": 1}

    gain: np.ndarray
    keep: np.ndarray
    last: np.ndarray

    def burden(self, states: np.ndarray, rows: np.ndarray | None = None) -> np.ndarray:
        """With each check in one state, for all the itineraries or these `rows`."""
        rows = np.arange(len(self)) if rows is None else rows
        ahead = self.last[rows]
        for at in reversed(range(self.width)):
            ahead = self.gain[rows, at, states[:, at]] + self.keep[rows, at, states[:, at]] * ahead
        return self.fare[rows] + ahead

    def extreme(self, pick: np.ufunc, one: np.ndarray, other: np.ndarray) -> np.ndarray:
        """The lowest or highest burden, as `pick` is np.minimum or np.maximum, with two states by slot."""
        ahead, rows = self.last, np.arange(len(self))
        for at in reversed(range(self.width)):
            either = (states[self.checks[:, at]] for states in (one, other))
            ahead = pick(*(self.gain[rows, at, each] + self.keep[rows, at, each] * ahead for each in either))
        return self.fare + ahead


class KnownResponses:
    """The games have one kind of trafficker."""

    def __init__(self, variables: Variables) -> None:
        self.variables, self.games = variables, variables.games
        self._additive = additive(self.games[0])
        self._pool: Pool[Chains] = Pool()

    @property
    def chains(self) -> Chains:
        return self._pool.known

    @property
    def count(self) -> int:
        return self._pool.count

    def value_of(self, burden: np.ndarray) -> np.ndarray:
        return self._additive.value_of_length(burden) if self._additive else burden

    def burden_of(self, values: np.ndarray) -> np.ndarray:
        if not self._additive:
            return values
        distinct, at = np.unique(values, return_inverse=True)
        return np.array([self._additive.length_of_value(each) for each in distinct.tolist()])[at]

    def least(self, burden: np.ndarray) -> np.ndarray:
        """Each game's value, from a burden for each of `chains`."""
        least = np.full(len(self.games), np.inf)
        np.minimum.at(least, self.chains.game, burden)
        return self.value_of(least)

    def values(self, states: np.ndarray) -> np.ndarray:
        """Each game's, with these states by slot. It is too high where his best response is not yet known."""
        return self.least(self.chains.burden(states[self.chains.checks]))

    def extreme(self, pick: np.ufunc, held: np.ndarray | bool = True) -> np.ndarray:
        """By itinerary, the lowest or the highest burden over the states `held`, a mask by slot and state."""
        weakest = np.where(held, self.variables.detection, np.inf).argmin(axis=1)
        strongest = np.where(held, self.variables.detection, -np.inf).argmax(axis=1)
        return self.chains.extreme(pick, weakest, strongest)

    def start(self, game: int, most: int) -> None:
        """A game's first itineraries: one that limits its value, and `most` that are below that limit."""
        played, reach = self.games[game], self.variables.reach(game)
        strongest = reach.strongest[played.graph.check] * played.factors
        first = best_response(played, strongest)
        self._add(game, first, 1)
        if most:
            weakest = reach.by_state[played.graph.check, 0] * played.factors
            self.learn(game, weakest, float(played.values_along(first, strongest, strongest)[0]), most)

    def learn(self, game: int, detection: np.ndarray, below: float, most: int) -> int:
        """Add his best new responses worth less than `below`, at this detection by arc, and count them."""
        played = self.games[game]
        changeable = self.variables.reach(game).changeable[played.graph.check]
        return self._add(game, responses_below(played, detection, below, _TRIED * most, changeable), most)

    def _add(self, game: int, arcs: np.ndarray, most: int) -> int:
        """Take in the first `most` of these padded rows of a game's arcs that are new, and count them."""
        checks = np.where(arcs == NO_LEG, NO_CHECK, self.games[game].graph.check[arcs])
        if len(new := self._pool.claim(keys_of(game, checks), most)):
            self._pool.append(self._chains_of(game, arcs[new], checks[new]))
        return len(new)

    def _chains_of(self, index: int, arcs: np.ndarray, checks: np.ndarray) -> Chains:
        game, (count, width) = self.games[index], arcs.shape
        fare, penalty = (each[arcs] * (arcs != NO_LEG) for each in (game.graph.fare, game.penalty))
        detection = self.variables.reach(index).by_state[checks] * game.factors[arcs][..., None]
        if self._additive:
            gain = self._additive.lengths(fare[..., None], penalty[..., None], detection)
            keep, fares = np.ones_like(gain), np.zeros(count)
        else:
            gain, keep, fares = penalty[..., None] * detection, 1 - detection, fare.sum(axis=1)
        # A check that nothing changes is folded into the next one that something does.
        fixed, gained, kept = np.ptp(detection, axis=2) == 0, np.zeros((count, 1)), np.ones((count, 1))
        for at in range(width):
            gain[:, at], keep[:, at] = gained + kept * gain[:, at], kept * keep[:, at]
            folded = fixed[:, at, None]
            gained, kept = np.where(folded, gain[:, at, :1], 0.0), np.where(folded, keep[:, at, :1], 1.0)
        gain[fixed], keep[fixed], checks[fixed] = 0, 1, NO_CHECK
        rows = np.arange(count)[:, None]
        order = np.argsort(fixed, axis=1, kind="stable")[:, : (~fixed).sum(axis=1).max(initial=1)]
        slots = self.variables.slots(index, checks[rows, order])
        return Chains(np.full(count, index), fares, slots, gain[rows, order], keep[rows, order], gained[:, 0])
