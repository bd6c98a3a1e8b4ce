"""What was done of the duties drawn: the shares achieved, and the finds with their intervals."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple

from .duties import Post

_TAIL = 0.025


class Done(Enum):
    YES = "yes"
    NO = "no"
    # The flight did not fly, so nobody passed unscreened.
    CANCELLED = "cancelled"
    UNKNOWN = "unknown"


class DutyReport(NamedTuple):
    """A count is None where it is unknown."""

    post: Post
    done: Done
    searched: int | None
    found: int | None


class Range(NamedTuple):
    value: float
    low: float
    high: float


@dataclass(frozen=True)
class Tally:
    reports: Sequence[DutyReport]

    def count(self, done: Done) -> int:
        return sum(each.done is done for each in self.reports)

    def total(self, entry: str) -> int | None:
        known = [count for each in self.reports if (count := getattr(each, entry)) is not None]
        return sum(known) if known else None

    @property
    def completion(self) -> float | None:
        """Of the duties that are known to have been done or missed, the share that were done."""
        known = self.count(Done.YES) + self.count(Done.NO)
        return self.count(Done.YES) / known if known else None

    def share(self, planned: float) -> Range:
        """The chance that a service was screened. Its ends take the unknown duties as missed, and as done."""
        done, unknown = self.count(Done.YES), self.count(Done.UNKNOWN)
        if not (due := done + unknown + self.count(Done.NO)):
            return Range(planned, 0.0, planned)
        completion = 1.0 if self.completion is None else self.completion
        return Range(planned * completion, planned * done / due, planned * (done + unknown) / due)

    def find_rate(self) -> Range | None:
        """Finds for each passenger searched, over the duties that give both, with a 95% interval.

        Couriers travel in groups, so Clopper and Pearson's interval takes the effective sample size of Korn
        and Graubard (1998, Survey Methodology 24), which is less where finds bunch on a few duties.
        """
        # The draw imports this module, and needs no scipy.
        from scipy.special import betaincinv

        pairs = [(r.searched, r.found) for r in self.reports if r.searched and r.found is not None]
        if not pairs:
            return None
        searched = sum(count for count, _ in pairs)
        rate = sum(found for _, found in pairs) / searched
        spread = (
            sum((found - rate * count) ** 2 for count, found in pairs) * len(pairs) / max(len(pairs) - 1, 1)
        )
        size = searched / max(1.0, spread / (searched * rate * (1 - rate))) if 0 < rate < 1 else searched
        hits, misses = rate * size, (1 - rate) * size
        low = betaincinv(hits, misses + 1, _TAIL) if hits else 0.0
        high = betaincinv(hits + 1, misses, 1 - _TAIL) if misses else 1.0
        return Range(rate, float(low), float(high))
