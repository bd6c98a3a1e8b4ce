"""Great circles as longitudes and latitudes, many at a time."""

from __future__ import annotations

from typing import Any

import numpy as np

# Degrees of arc between vertices at the equator.
_STEP = 2.0
# Longitude changes fast near a pole, so arcs that pass there get up to this many times the vertices.
_POLAR_REFINEMENT = 8.0


def great_circles(lon1: Any, lat1: Any, lon2: Any, lat2: Any, centre: float = 0.0) -> list[list[np.ndarray]]:
    """For each pair of places, the parts of the shortest line between them, as rows of (lon, lat).

    Longitudes are counted from `centre`, and a line is split where it leaves -180 to 180.
    A pair with an unknown place has no parts.
    """
    ends = np.column_stack([lon1, lat1, lon2, lat2]).astype(float)
    lines: list[list[np.ndarray]] = [[] for _ in ends]
    known = np.flatnonzero(np.isfinite(ends).all(axis=1))
    if not len(known):
        return lines
    ends[known, ::2] = wrap(ends[known, ::2] - centre)
    points, first = _vertices(ends[known])
    jumps = np.abs(np.diff(points[:, 0])) > 180
    jumps[first[1:-1] - 1] = False
    crosses = np.logical_or.reduceat(np.append(jumps, False), first[:-1])
    for at, start, stop, split in zip(known.tolist(), first.tolist(), first[1:].tolist(), crosses.tolist()):
        lines[at] = _split(points[start:stop]) if split else [points[start:stop]]
    return lines


def wrap(lon: np.ndarray) -> np.ndarray:
    """Into -180 to 180, leaving untouched the values that are there already."""
    return np.where(np.abs(lon) <= 180, lon, (lon + 180) % 360 - 180)


def _unit_vectors(lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
    lon, lat = np.radians(lon), np.radians(lat)
    return np.column_stack([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])


def _vertices(ends: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Every arc's vertices in one array, and where each arc starts, with the total last."""
    start, end = _unit_vectors(ends[:, 0], ends[:, 1]), _unit_vectors(ends[:, 2], ends[:, 3])
    cosine = (start * end).sum(axis=1)
    heading = end - cosine[:, None] * start
    sine = np.linalg.norm(heading, axis=1)
    angle = np.arctan2(sine, cosine)
    # Between opposite points every heading is as short: go north.
    north = _unit_vectors(ends[:, 0], ends[:, 1] + 90)
    heading = np.where(sine[:, None] > 1e-12, heading / np.maximum(sine, 1e-12)[:, None], north)

    def along(arc: Any, turned: np.ndarray) -> np.ndarray:
        return np.cos(turned)[:, None] * start[arc] + np.sin(turned)[:, None] * heading[arc]

    height = np.max([np.abs(along(..., angle * share)[:, 2]) for share in np.linspace(0, 1, 9)], axis=0)
    refinement = 1 / np.sqrt(np.maximum(1 - height**2, _POLAR_REFINEMENT**-2))
    segments = np.maximum(np.ceil(np.degrees(angle) * refinement / _STEP), 1).astype(int)
    first = np.append(0, np.cumsum(segments + 1))
    arc = np.repeat(np.arange(len(ends)), segments + 1)
    x, y, z = along(arc, angle[arc] * (np.arange(len(arc)) - first[arc]) / segments[arc]).T
    points = np.degrees(np.column_stack([np.arctan2(y, x), np.arctan2(z, np.hypot(x, y))]))
    # Lines end exactly on their airports, so that they snap and join.
    points[first[:-1]], points[first[1:] - 1] = ends[:, :2], ends[:, 2:]
    return points, first


def _split(points: np.ndarray) -> list[np.ndarray]:
    jumps = np.flatnonzero(np.abs(np.diff(points[:, 0])) > 180)
    parts = np.split(points, jumps + 1)
    for part, jump in enumerate(jumps):
        (lon1, lat1), (lon2, lat2) = points[jump : jump + 2]
        edge = np.copysign(180.0, lon1)
        width = lon2 + 2 * edge - lon1
        lat = lat1 + (lat2 - lat1) * (edge - lon1) / width if width else lat2
        parts[part] = np.vstack([parts[part], [edge, lat]])
        parts[part + 1] = np.vstack([[-edge, lat], parts[part + 1]])
    # An airport on the edge itself leaves a part of no length.
    return [part for part in parts if np.ptp(part, axis=0).any()]
