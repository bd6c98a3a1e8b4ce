"""Rows that every roster must satisfy to lift an itinerary to a value: knapsack covers, for shares.

Take a *base* detection t at each check, at which the itinerary lacks r. Raising check c alone to p gains
g = slope (p - t). If S is at least the gain from making any one check certain, all the checks together gain
at most S (1 - the product of their 1 - g/S), with equality when penalties are equal. So their *lengths*
-log(1 - g/S) must add up to -log(1 - r/S), and no check needs more than that whole length.

Where being caught spares him a harsher country, lowering a check can gain too. That is added at its steepest.
A length is convex in the share, so a chord lies above it, and is exact where one check makes up all of r.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.index_ranges import expand_ranges
from .exposures import Exposures, expected_penalty

NOISE = 1e-8
# By `State`, without the flight's screening and with it: at a trained airport, then in a screened side.
OFF, ON = slice(1, 3), slice(3, 5)
_MOST_BASES = 48
_ALMOST_CERTAIN = 1 - 1e-12


@dataclass(frozen=True)
class Covers:
    """For the itineraries in `rows`: the `points` of the checks' states must add up to `need`.

    The need grows by `need_slope` for each unit by which the game's value passes the one that was wanted.
    """

    rows: np.ndarray
    points: np.ndarray
    need: np.ndarray
    need_slope: np.ndarray
    shortfall: np.ndarray


def strongest_covers(
    itineraries: Exposures,
    ends: np.ndarray,
    weights: np.ndarray,
    wanted: np.ndarray,
    most: np.ndarray,
    whole_shares: bool,
) -> Covers:
    """The most violated row of each itinerary that has one.

    `ends` is the detection in each state, with each share at an end of its range, and `weights` is the
    relaxation's mix of them. Each itinerary should be worth `wanted`, and need never be worth over `most`.
    """
    row, base = _bases(ends, weights)
    penalty, slopes = expected_penalty(itineraries.penalty[row], base, itineraries.caught_once)
    value = itineraries.fare[row] + penalty
    lacking = np.flatnonzero(wanted[row] - value > 1e-11 * most[row])
    row, base, slopes, value = row[lacking], base[lacking], np.maximum(slopes[lacking], 0), value[lacking]
    ends, weights, lack = ends[row], weights[row], most[row] - value
    backfire = _backfire(itineraries)[row] * (base > ends.min(axis=2))
    if itineraries.caught_once:
        size = np.maximum((slopes * (1 - base)).max(axis=1), lack * np.where(backfire.any(axis=1), 2, 1.001))
    else:
        size = 1e15 * lack
    length = _length(lack / size)
    # Per unit of detection: the part of `size` that a rise gains, and of `length` that a fall does.
    rising = (slopes / size[:, None])[:, :, None]
    falling = (backfire / ((size - lack) * length)[:, None])[:, :, None]
    change = ends - base[:, :, None]
    points = np.where(change > 0, _length(rising * np.abs(change)) / length[:, None, None], -falling * change)
    np.minimum(points, 1.0, out=points)
    if not whole_shares:
        _steepen(points, change, weights, rising / (lack / size)[:, None, None], falling)
    part = (wanted[row] - value) / size
    need, need_slope = _length(part) / length, 1 / ((1 - part) * size * length)
    shortfall = need - (points * weights).sum(axis=(1, 2))
    order = np.argsort(-shortfall, kind="stable")
    order = order[shortfall[order] > 0]
    best = order[np.sort(np.unique(row[order], return_index=True)[1])]
    return Covers(row[best], points[best], need[best], need_slope[best], shortfall[best])


def _length(part: np.ndarray) -> np.ndarray:
    return -np.log1p(-np.minimum(part, _ALMOST_CERTAIN))


def _bases(ends: np.ndarray, weights: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Each way to put every check in a state that has weight: its itinerary, and the detections."""
    options = weights > NOISE
    while (many := options.sum(axis=2).prod(axis=1, dtype=float) > _MOST_BASES).any():
        # The lightest option goes, of a check that has several.
        spare = options[many] & (options[many].sum(axis=2, keepdims=True) > 1)
        lightest = np.where(spare, weights[many], np.inf).reshape(len(spare), -1).argmin(axis=1)
        options[np.flatnonzero(many), lightest // 5, lightest % 5] = False
    row, base = np.arange(len(ends)), np.empty((len(ends), 0))
    for at in range(ends.shape[1]):
        first = np.append(0, np.cumsum(options[:, at].sum(axis=1)))
        parent, option = expand_ranges(first[row], first[row + 1])
        row, base = row[parent], np.column_stack([base[parent], ends[:, at][options[:, at]][option]])
    return row, base


def _backfire(itineraries: Exposures) -> np.ndarray:
    """By check, the most that a unit less of detection can add, whatever the other checks do."""
    penalty = itineraries.penalty
    steepest = np.zeros(penalty.shape)
    if itineraries.caught_once:
        low, high = itineraries.probabilities.min(axis=2), itineraries.probabilities.max(axis=2)
        ahead = np.zeros(len(penalty))
        for at in reversed(range(penalty.shape[1])):
            loss = penalty[:, at] - ahead
            steepest[:, at] = np.maximum(-loss, 0)
            ahead = ahead + loss * np.where(loss > 0, high[:, at], low[:, at])
        steepest[:, 1:] *= np.cumprod(1 - low[:, :-1], axis=1)
    return steepest


def _steepen(
    points: np.ndarray, change: np.ndarray, weights: np.ndarray, rising: np.ndarray, falling: np.ndarray
) -> None:
    """Where a share earns its full point short of an end, the chord must reach 1 there already.

    A flat 1 holds as well, so whichever asks more of the relaxation is taken. `rising` and `falling` are
    1 over the change of detection that earns the point.
    """
    for near, far in ((OFF, ON), (ON, OFF)):
        at = np.nonzero((points[:, :, near] < 1) & (points[:, :, far] == 1))
        start, end, first = change[:, :, near][at], change[:, :, far][at], points[:, :, near][at]
        rate = np.where(end > 0, rising[at[0], at[1], 0], -falling[at[0], at[1], 0])
        part = np.clip((1 / rate - start) / (end - start), 1e-300, 1.0)
        last = first + (1 - first) / part
        near_weight, far_weight = (np.maximum(weights[:, :, side][at], 0) for side in (near, far))
        flat = (part < 1e-8) | (first * near_weight + last * far_weight >= near_weight + far_weight - NOISE)
        points[:, :, near][at], points[:, :, far][at] = np.where(flat, 1.0, first), np.where(flat, 1.0, last)
