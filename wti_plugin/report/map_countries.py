"""A whole country as an end: its shape on the briefing's map, and where its name goes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from matplotlib.path import Path

from ..cartography import palette
from ..cartography.palette import Mark
from ..core.corridor import Corridor
from ..core.network import Network
from ..core.places import Place


@dataclass(frozen=True, eq=False)
class TintedCountry:
    name: str
    look: Mark
    airports: np.ndarray
    outlines: Sequence[np.ndarray]


def split_ends(
    corridors: Sequence[Corridor], land: Sequence[np.ndarray]
) -> tuple[list[TintedCountry], np.ndarray, np.ndarray]:
    """The countries among the ends, then the origins and the destinations that are single airports."""
    network = corridors[0].network
    sides = [
        [Place.of(network, getattr(each, side).named) for each in corridors] for side in ("start", "finish")
    ]
    leaving, arriving = ({name for place in side for name in place.countries} for side in sides)
    outlines = country_outlines(network, land) if leaving or arriving else {}
    countries = [
        TintedCountry(
            name,
            palette.country_look(name in leaving, name in arriving),
            np.flatnonzero(network.airports.country == name),
            outlines.get(name, ()),
        )
        for name in sorted(leaving | arriving)
    ]
    origins, destinations = (np.unique(np.concatenate([place.airports for place in side])) for side in sides)
    return countries, origins, destinations


def country_outlines(network: Network, land: Sequence[np.ndarray]) -> dict[str, list[np.ndarray]]:
    """Each goes to the country of most airports inside it, so it does not matter how names are spelt."""
    points = np.column_stack([network.airports.lon, network.airports.lat])
    found: dict[str, list[np.ndarray]] = {}
    for ring in land:
        near = np.flatnonzero(((points >= ring.min(axis=0)) & (points <= ring.max(axis=0))).all(axis=1))
        if len(near) and len(inside := near[Path(ring).contains_points(points[near])]):
            names, counts = np.unique(network.airports.country[inside], return_counts=True)
            found.setdefault(names[counts.argmax()], []).append(ring)
    return found
