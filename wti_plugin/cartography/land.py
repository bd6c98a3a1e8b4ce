"""Countries' outlines for maps drawn without QGIS, from Natural Earth (public domain)."""

from __future__ import annotations

from functools import cache
from pathlib import Path

import numpy as np

# Written by `devtools.land`: each vertex as a step from the last, and where each ring ends.
FILE = Path(__file__).with_name("land.npz")
UNITS_A_DEGREE = 50


@cache
def land_outlines() -> tuple[np.ndarray, ...]:
    """Each country's outer rings, as rows of (lon, lat)."""
    with np.load(FILE) as stored:
        return tuple(np.split(stored["steps"].cumsum(axis=0) / UNITS_A_DEGREE, stored["ends"][:-1]))
