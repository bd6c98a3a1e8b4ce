"""Itineraries as rows of checks, and the search for those that a roster leaves too attractive."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...core.checks import NO_CHECK
from ...core.errors import UnsupportedError
from ...core.game import Game
from ...core.graph import NO_LEG, along, stacked
from ...core.language import tr
from ...core.traffickers import Additive, AddsUpPenalties, AvoidsDetection, Trafficker, WeighsPenalties
from ...core.traffickers.pmm import ReplySearch

_AT_A_TIME = 300
_SEARCH_WIDTH = 128
_NONE = np.empty((0, 1), np.int32)


def require_rosterable(trafficker: Trafficker) -> None:
    """The bound rests on the form of these three values, so a subclass will not do."""
    if type(trafficker) in (AvoidsDetection, WeighsPenalties, AddsUpPenalties):
        return
    if trafficker.reroutes:
        problem = tr(
            "Shares can be found for DMM, PMM and DJA, but not for {model}. "
            "Given shares can still be evaluated against him."
        )
    else:
        problem = tr(
            "Under {model} the trafficker ignores the plan, so nothing is gained by being unpredictable. "
            "Choose DMM, PMM or DJA."
        )
    raise UnsupportedError(problem.format(model=trafficker.name))


@dataclass(frozen=True, eq=False)
class Itineraries:
    """A row for each, and a column for each check. `probabilities` adds an axis for the `State`.

    All three models are a fare plus an expected penalty: for DMM, no fare and a penalty of 1.
    """

    caught_once: bool
    game: np.ndarray
    fare: np.ndarray
    check: np.ndarray
    penalty: np.ndarray
    probabilities: np.ndarray

    @classmethod
    def along(cls, game: Game, number: int, arcs: np.ndarray) -> Itineraries:
        graph, trafficker = game.graph, game.trafficker
        check = np.where(arcs == NO_LEG, NO_CHECK, graph.check[arcs])
        checked = check != NO_CHECK
        probabilities = np.zeros((*arcs.shape, 5))
        probabilities[checked] = game.probabilities_of(arcs[checked])
        return cls(
            not isinstance(trafficker, AddsUpPenalties),
            np.full(len(arcs), number),
            along(graph.fare, arcs).sum(axis=1) * trafficker.in_money,
            check,
            game.penalty[arcs] * checked if trafficker.in_money else 1.0 * checked,
            probabilities,
        )

    @classmethod
    def joined(cls, parts: Sequence[Itineraries]) -> Itineraries:
        check = stacked([part.check for part in parts])
        penalty, probabilities, start = np.zeros(check.shape), np.zeros((*check.shape, 5)), 0
        for part in parts:
            place = slice(start, start + len(part)), slice(part.check.shape[1])
            start += len(part)
            penalty[place], probabilities[place] = part.penalty, part.probabilities
        game, fare = (np.concatenate([getattr(part, name) for part in parts]) for name in ("game", "fare"))
        return cls(parts[0].caught_once, game, fare, check, penalty, probabilities)

    def __len__(self) -> int:
        return len(self.game)

    def __getitem__(self, rows: np.ndarray) -> Itineraries:
        check = self.check[rows]
        width = 1 + np.flatnonzero((check != NO_CHECK).any(axis=0)).max(initial=0)
        return replace(
            self,
            game=self.game[rows],
            fare=self.fare[rows],
            check=check[:, :width],
            penalty=self.penalty[rows, :width],
            probabilities=self.probabilities[rows, :width],
        )

    def keys(self, counted: np.ndarray | bool = True) -> np.ndarray:
        """A hash of each one's game and `counted` checks. A clash only costs an itinerary its turn."""
        mixed = (self.check + 1).astype(np.uint64) * np.uint64(0x9E3779B97F4A7C15)
        mixed = (mixed ^ (mixed >> np.uint64(29))) * np.uint64(0xBF58476D1CE4E5B9)
        return ((mixed ^ (mixed >> np.uint64(32))) * counted).sum(axis=1) + self.game.astype(np.uint64)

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


class Pool:
    """The itineraries that have mattered so far. They are tried before the network is searched again."""

    def __init__(self, games: Sequence[Game]) -> None:
        self.known = Itineraries.along(games[0], 0, _NONE)

    def add(self, found: Itineraries) -> None:
        keys, first = np.unique(found.keys(), return_index=True)
        if len(new := first[~np.isin(keys, self.known.keys())]):
            self.known = Itineraries.joined([self.known, found[np.sort(new)]])


def worth_less(game: Game, number: int, detection: np.ndarray, value: float) -> Itineraries:
    """A varied few that are worth less than `value` at this detection by arc. They include his best."""
    if isinstance(game.trafficker, Additive):
        return Itineraries.along(game, number, _short_walks(game, game.trafficker, detection, value))
    if game.rules.whole_network:
        search = ReplySearch(game, detection)
        rows, unseen = search.below(value, _SEARCH_WIDTH)
        if unseen < game.values_along(rows, detection, detection).min(initial=value):
            rows = stacked([search.best(1)[0], rows])
    else:
        rows = game.itineraries
    values = game.values_along(rows, detection, detection)
    below = np.flatnonzero(values < value)
    rows = rows[below[np.argsort(values[below], kind="stable")]]
    best_by_arc = np.unique(rows.ravel(), return_index=True)[1] // rows.shape[1]
    return Itineraries.along(game, number, rows[np.unique(best_by_arc)[:_AT_A_TIME]])


def _short_walks(game: Game, trafficker: Additive, detection: np.ndarray, value: float) -> np.ndarray:
    graph, lengths = game.graph, trafficker.arc_lengths(game, detection)
    below = trafficker.length_of_value(value)
    if (walks := graph.short_walks(lengths, below)) is None:
        return _NONE
    short = np.flatnonzero(walks.total < below)
    short = short[np.lexsort((graph.fare[short], walks.total[short].round(12)))]
    # First the best way through each airport, and by each first and last flight.
    varied = np.isin(graph.head[short], graph.destinations) | np.isin(graph.tail[short], graph.origins)
    varied[np.unique(graph.head[short], return_index=True)[1]] = True
    rows = walks.through(short[np.argsort(~varied, kind="stable")][:_AT_A_TIME]) if len(short) else _NONE
    if graph.may_return and (returning := graph.return_to_origin(rows)).any():
        best = graph.shortest(lengths, 1, below) if returning[0] else []
        rows = stacked([*(arcs[None] for arcs in best), rows[~returning]])
    return rows
