"""What QGIS adds to a briefing."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis

from ..report.context import Context, usual_context


def gather_context(**extras: Any) -> Context:
    """Safe on any thread. `extras` are the other fields of `Context`."""
    return usual_context({"QGIS": Qgis.version().split("-")[0]}, **extras)
