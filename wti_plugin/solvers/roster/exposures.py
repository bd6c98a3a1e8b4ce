"""Itineraries as rows of checks, each with its penalty and its chance of detection."""

from __future__ import annotations

from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from ...core.checks import NO_CHECK
from ...core.game import Game
from ...core.graph import NO_LEG, along
from ...core.traffickers import AddsUpPenalties
from ..best_responses import responses_below
from ..itineraries import Itineraries

_AT_A_TIME = 300


@dataclass(frozen=True, eq=False)
class Exposures(Itineraries):
    """`penalty` has a column for each check, and `probabilities` adds an axis for the `State`.

    All three models are a fare plus an expected penalty: for DMM, no fare and a penalty of 1.
    """

    PADDING: ClassVar[dict[str, float]] = {"checks": NO_CHECK, "penalty": 0, "probabilities": 0}

    penalty: np.ndarray
    probabilities: np.ndarray
    caught_once: bool

    @classmethod
    def along(cls, game: Game, number: int, arcs: np.ndarray) -> Exposures:
        graph, trafficker = game.graph, game.trafficker
        check = np.where(arcs == NO_LEG, NO_CHECK, graph.check[arcs])
        checked = check != NO_CHECK
        probabilities = np.zeros((*arcs.shape, 5))
        probabilities[checked] = game.probabilities_of(arcs[checked])
        return cls(
            np.full(len(arcs), number),
            along(graph.fare, arcs).sum(axis=1) * trafficker.in_money,
            check,
            game.penalty[arcs] * checked if trafficker.in_money else 1.0 * checked,
            probabilities,
            not isinstance(trafficker, AddsUpPenalties),
        )

    def values(self, detection: np.ndarray) -> np.ndarray:
        return self.fare + expected_penalty(self.penalty, detection, self.caught_once)[0]


def expected_penalty(
    penalty: np.ndarray, detection: np.ndarray, caught_once: bool
) -> tuple[np.ndarray, np.ndarray]:
    """For each row, and its slope in each check's detection. It is linear in any one of them."""
    if not caught_once:
        return (penalty * detection).sum(axis=1), penalty
    ahead, slopes = np.zeros(len(penalty)), np.empty(penalty.shape)
    for at in reversed(range(penalty.shape[1])):
        slopes[:, at] = penalty[:, at] - ahead
        ahead = ahead + slopes[:, at] * detection[:, at]
    slopes[:, 1:] *= np.cumprod(1 - detection[:, :-1], axis=1)
    return ahead, slopes


def worth_less(game: Game, number: int, detection: np.ndarray, value: float) -> Exposures:
    """A varied few that are worth less than `value` at this detection by arc. They include his best."""
    return Exposures.along(game, number, responses_below(game, detection, value, _AT_A_TIME))
