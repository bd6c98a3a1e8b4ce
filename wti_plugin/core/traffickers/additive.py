"""Traffickers whose burden adds up along an itinerary, so that their best response is a shortest path."""

from __future__ import annotations

import numpy as np

from .base import BestResponses, GameView, Trafficker


class Additive(Trafficker):
    """Write `lengths`. If a value is not simply their sum, write the two conversions too."""

    def lengths(self, fare: np.ndarray, penalty: np.ndarray, detection: np.ndarray) -> np.ndarray:
        """What each check adds: never negative, never less for a higher detection, and 0 for padding."""
        raise NotImplementedError

    def value_of_length(self, length: np.ndarray | float) -> np.ndarray:
        """Rises with the length."""
        return np.asarray(length)

    def length_of_value(self, value: float) -> float:
        return value

    def values(self, fare: np.ndarray, penalty: np.ndarray, detection: np.ndarray) -> np.ndarray:
        return self.value_of_length(self.lengths(fare, penalty, detection).sum(axis=-1))

    def arc_lengths(self, game: GameView, detection: np.ndarray) -> np.ndarray:
        return self.lengths(game.graph.fare, game.penalty, detection)

    def least(self, game: GameView, low: np.ndarray, high: np.ndarray) -> float:
        return float(self.value_of_length(game.graph.distance(self.arc_lengths(game, high))))

    def best_responses(self, game: GameView, detection: np.ndarray, count: int) -> BestResponses:
        return BestResponses(game.graph.shortest(self.arc_lengths(game, detection), count))
