"""How sure a count of hits is, when the trials come in groups that resemble each other."""

from __future__ import annotations

import math

import numpy as np

# The normal quantile for 95%.
_Z = 1.959964


def interval(hits: np.ndarray, trials: np.ndarray) -> tuple[float, float]:
    """Wilson's 95% interval for the share of hits, from counts by group.

    The trials are divided by the design effect, so that ten alike count for little more than one.
    """
    total, groups = float(trials.sum()), len(trials)
    share = float(hits.sum()) / total
    if groups > 1 and 0 < share < 1:
        variance = groups / (groups - 1) * float(((hits - share * trials) ** 2).sum()) / total**2
        size = total / max(1.0, variance * total / (share * (1 - share)))
    else:
        # Nothing shows how alike a group's trials are, so they are taken to be the same.
        size = total**2 / float((trials**2).sum())
    middle = share + _Z**2 / (2 * size)
    reach = _Z * math.sqrt(share * (1 - share) / size + _Z**2 / (4 * size**2))
    scale = 1 + _Z**2 / size
    return max(0.0, (middle - reach) / scale), min(1.0, (middle + reach) / scale)


def sign_test(wins: int, losses: int) -> float:
    """The chance of a split at least this uneven, either way, between two equals."""
    tail = sum(math.comb(wins + losses, count) for count in range(min(wins, losses) + 1))
    return min(1.0, 2 * tail / 2 ** (wins + losses))
