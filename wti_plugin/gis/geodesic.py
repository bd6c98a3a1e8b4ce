"""Geometry for outputs, as well-known binary in WGS 84. None stands for an unknown place."""

from __future__ import annotations

import math
import struct
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from ..cartography.arcs import great_circles

_HEADER = struct.Struct("<BII")
_POINT = struct.Struct("<BIdd")
_LITTLE_ENDIAN, _WKB_POINT, _WKB_LINE, _WKB_MULTI_LINE = 1, 1, 2, 5


def points(lon: Iterable[float], lat: Iterable[float]) -> list[bytes | None]:
    return [
        _POINT.pack(_LITTLE_ENDIAN, _WKB_POINT, x, y) if math.isfinite(x) and math.isfinite(y) else None
        for x, y in zip(lon, lat)
    ]


def arcs(lon1: Any, lat1: Any, lon2: Any, lat2: Any) -> list[bytes | None]:
    """A great circle for each pair of places, split at the antimeridian."""
    return [multi_line(parts) for parts in great_circles(lon1, lat1, lon2, lat2)]


def multi_line(parts: Sequence[np.ndarray]) -> bytes | None:
    if not parts:
        return None
    pieces = [_HEADER.pack(_LITTLE_ENDIAN, _WKB_MULTI_LINE, len(parts))]
    for part in parts:
        pieces += [_HEADER.pack(_LITTLE_ENDIAN, _WKB_LINE, len(part)), np.asarray(part, "<f8").tobytes()]
    return b"".join(pieces)
