"""Where the library speaks when its caller gives it no monitor."""

from __future__ import annotations

import logging
from dataclasses import replace

from ..core.monitor import Monitor

_LOG = logging.getLogger("wti_plugin")


def recording(monitor: Monitor | None, warnings: list[str]) -> Monitor:
    """Adds each warning to `warnings`, and passes everything on to `monitor` or else to Python's log."""
    monitor = monitor or Monitor(on_info=_LOG.info, on_warning=_LOG.warning)
    return replace(monitor, on_warning=monitor.warn, warnings=warnings)
