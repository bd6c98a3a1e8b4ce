"""What a briefing needs beyond the result itself."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import numpy as np

    from ..core.results import PenaltySweep, Sweep


@dataclass(frozen=True, eq=False)
class Context:
    """Inside QGIS, `gis.briefing_context.gather_context` fills it. Warnings come from the monitor."""

    # Outlines of countries, each as rows of (lon, lat).
    land: Sequence[np.ndarray] = ()
    # Software name to version.
    versions: Mapping[str, str] = field(default_factory=dict)
    # Label and value of whatever the result does not record, such as the names of the input layers.
    settings: Sequence[tuple[str, str]] = ()
    # The code of the language that `tr` translates into.
    language: str = "en"
    # For a sweep under a money model: the same budgets at other penalties.
    penalty_sweeps: Sequence[PenaltySweep] = ()
    # For a single plan: its game at other budgets, to show the plan's place on the curve.
    curve: Sweep | None = None
