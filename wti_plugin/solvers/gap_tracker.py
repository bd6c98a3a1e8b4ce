"""Tells the user how the gap between the best plan and the bound closes."""

from __future__ import annotations

import math
from typing import Callable

from ..core.gap import Gap
from ..core.language import format_percent, tr
from ..core.monitor import Deadline, Monitor
from ..core.precision import tolerance

# The log gets a line when the gap has shrunk to this share of what it last said, but not too often.
_WORTH_SAYING = 0.9
_SECONDS_BETWEEN_LINES = 2.0

# From a value and a bound to the way to write either beside the other.
Wording = Callable[[float, float], Callable[[float], str]]


class GapReached(Exception):
    """The gap is as small as the user asked."""


class GapTracker:
    """Values come with `offset` in them, and show without."""

    def __init__(
        self,
        gap: Gap,
        monitor: Monitor,
        offset: float = 0.0,
        wording: Wording | None = None,
        baseline: float | None = None,
    ) -> None:
        """`baseline` is the value with nothing bought, as it shows. Without it, values are gains."""
        self._baseline = baseline
        self._gap, self._monitor, self._offset, self._wording = gap, monitor, offset, wording
        self._widest = self._done = 0.0
        self._said, self._quiet = math.inf, Deadline(_SECONDS_BETWEEN_LINES)

    def reached(self, value: float, bound: float) -> bool:
        return self._gap.reached(value - self._offset, bound - self._offset)

    def show(self, value: float, bound: float) -> None:
        """Move the progress bar, and `say` how it stands."""
        left = max(0.0, bound - value - self._gap.slack(value - self._offset))
        self._widest = max(self._widest, left)
        # The last of a gap takes the longest, so it gets more of the bar.
        self._done = max(self._done, 1 - (left / self._widest) ** 0.25 if left else 1.0)
        self._monitor.progress(self._done)
        self.say(value, bound)

    def say(self, value: float, bound: float) -> None:
        value, bound = value - self._offset, bound - self._offset
        share = self._gap.between(value, bound)
        if self._wording and self._quiet.passed and 0 < share < _WORTH_SAYING * self._said:
            self._said, self._quiet = share, Deadline(_SECONDS_BETWEEN_LINES)
            show = self._wording(value, bound)
            message = tr("So far the best plan scores {value}, and none can pass {bound}: a gap of {gap}.")
            message = message.format(value=show(value), bound=show(bound), gap=format_gap(share))
            self._monitor.info(with_gap_in_gain(message, value, bound, self._baseline))


def with_gap_in_gain(message: str, value: float, bound: float, baseline: float | None) -> str:
    """A small share of a value that is mostly `baseline` can be much of what the money buys."""
    if baseline is None or not value < bound < math.inf or value - baseline <= tolerance(value):
        return message
    share = tr("That gap is {gap} of what this plan gains.")
    return f"{message} {share.format(gap=format_gap((bound - value) / (value - baseline)))}"


def format_gap(share: float) -> str:
    """Rounded up to two digits, so that it never looks closer than it is."""
    decimals = max(0, 1 - math.floor(math.log10(100 * share))) if share > 0 else 0
    return format_percent(
        math.ceil(round(share * 10 ** (decimals + 2), 6)) / 10 ** (decimals + 2), f".{decimals}f"
    )
