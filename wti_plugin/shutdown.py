"""Leaves nothing of the plugin running or loaded."""

from __future__ import annotations

import sys

from . import old_names
from .data import network_cache
from .gis.task import cancel_all_and_wait


def stop_work() -> None:
    cancel_all_and_wait()
    network_cache.forget()
    # Importing it here would load the solver just to unload the plugin.
    highs = sys.modules.get(f"{__package__}.solvers.highs")
    if highs is not None:
        highs.wait_for_solver_threads()


def forget_modules() -> None:
    """QGIS forgets only the modules it saw imported, and after an upgrade the rest would be stale."""
    old_names.uninstall()
    for name in [name for name in sys.modules if f"{name}.".startswith(f"{__package__}.")]:
        del sys.modules[name]
