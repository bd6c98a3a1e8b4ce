"""The monitors through which the library keeps its warnings, and logs when its caller gives it none."""

from __future__ import annotations

import logging
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace

from ..core.monitor import Monitor
from ..core.notices import Concern, Notice

_LOG = logging.getLogger("wti_plugin")


def recording(monitor: Monitor | None, warnings: list[Notice]) -> Monitor:
    """Adds each warning to `warnings`, and passes everything on to `monitor` or else to Python's log."""
    monitor = monitor or Monitor(on_info=_LOG.info, on_warning=_LOG.warning)
    return replace(monitor, on_warning=monitor.warn, warnings=warnings)


def reading(monitor: Monitor | None, warnings: list[Notice]) -> Monitor:
    """As `recording`, for the readers of tables: a warning of no other kind is about the input."""
    return replace(recording(monitor, warnings), usual_concern=Concern.INPUT)


@contextmanager
def held_back(monitor: Monitor) -> Iterator[Monitor]:
    """A monitor whose messages wait for the end of the block, so that `monitor` can say something first."""
    waiting: list[tuple[Callable[[str], None], str]] = []
    try:
        yield replace(
            monitor,
            on_info=lambda message: waiting.append((monitor.info, message)),
            on_warning=lambda message: waiting.append((monitor.warn, message)),
            warnings=[],
        )
    finally:
        for say, message in waiting:
            say(message)
