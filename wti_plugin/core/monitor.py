"""How long-running work reports progress and learns that it should stop."""

from __future__ import annotations

import math
import time
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from typing import Any, Callable, TypeVar

from .errors import Cancelled
from .notices import Concern, Notice

_Item = TypeVar("_Item")


def _ignore(_: object) -> None:
    pass


@dataclass(frozen=True)
class Monitor:
    """Silent and never cancelled by default. `warnings` keeps what was said, for the briefing."""

    is_cancelled: Callable[[], bool] = bool
    on_progress: Callable[[float], None] = _ignore
    on_info: Callable[[str], None] = _ignore
    on_warning: Callable[[Notice], None] = _ignore
    warnings: list[Notice] = field(default_factory=list)
    # The kind of a warning that names none.
    usual_concern: Concern = Concern.OTHER

    def check(self) -> None:
        if self.is_cancelled():
            raise Cancelled

    def each(self, items: Iterable[_Item]) -> Iterator[_Item]:
        """The items, with a look for a cancel before each."""
        for item in items:
            self.check()
            yield item

    def progress(self, fraction: float) -> None:
        self.on_progress(min(1.0, max(0.0, fraction)))

    def info(self, message: str) -> None:
        self.on_info(message)

    def warn(self, message: str, kind: Concern | None = None, setting: str = "", value: Any = None) -> None:
        """The arguments are those of a `Notice`. With no `kind`, a message that is one already stays so."""
        if kind is None and isinstance(message, Notice):
            notice = message
        else:
            notice = Notice(message, kind or self.usual_concern, setting, value)
        self.warnings.append(notice)
        self.on_warning(notice)

    def part(self, start: float, end: float) -> Monitor:
        """A monitor for one stage, whose 0 to 1 spans `start` to `end` of this one."""
        return replace(self, on_progress=lambda fraction: self.progress(start + fraction * (end - start)))

    def quiet(self) -> Monitor:
        """A monitor that still cancels and progresses, but says nothing."""
        return replace(self, on_info=_ignore, on_warning=_ignore, warnings=[])


class Deadline:
    """A time limit in seconds, counted from now."""

    def __init__(self, seconds: float = math.inf) -> None:
        self._end = time.monotonic() + seconds

    def shorten(self, seconds: float) -> None:
        """To at most this long from now."""
        self._end = min(self._end, time.monotonic() + seconds)

    @property
    def remaining(self) -> float:
        return max(0.0, self._end - time.monotonic())

    @property
    def passed(self) -> bool:
        return self.remaining == 0
