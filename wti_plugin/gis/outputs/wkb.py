"""Geometry for outputs, as well-known binary in WGS 84. None stands for an unknown place."""

from __future__ import annotations

import math
import struct
from collections.abc import Sequence

import numpy as np

from ...tables.output import Arcs, RowPoints

_HEADER = struct.Struct("<BII")
_POINT = struct.Struct("<BIdd")
_LITTLE_ENDIAN, _WKB_POINT, _WKB_LINE, _WKB_MULTI_LINE = 1, 1, 2, 5


def well_known_binary(geometry: RowPoints | Arcs) -> list[bytes | None]:
    if isinstance(geometry, Arcs):
        return list(map(_multi_line, geometry.lines()))
    return [
        _POINT.pack(_LITTLE_ENDIAN, _WKB_POINT, x, y) if math.isfinite(x) and math.isfinite(y) else None
        for x, y in zip(*geometry)
    ]


def _multi_line(parts: Sequence[np.ndarray]) -> bytes | None:
    if not parts:
        return None
    pieces = [_HEADER.pack(_LITTLE_ENDIAN, _WKB_MULTI_LINE, len(parts))]
    for part in parts:
        pieces += [_HEADER.pack(_LITTLE_ENDIAN, _WKB_LINE, len(part)), np.asarray(part, "<f8").tobytes()]
    return b"".join(pieces)
