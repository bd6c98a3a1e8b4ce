"""A network's cities, by the names that people type. They are matched as in seizure records."""

from __future__ import annotations

from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np

from ...core.network import Network
from ..airports import Places
from ..table import Table
from .gazetteer import Gazetteer

# A table of flows asks for thousands of names.
_gazetteers: WeakKeyDictionary[Network, Gazetteer] = WeakKeyDictionary()


class City(NamedTuple):
    """`place` adds its country, and `label` its codes too."""

    name: str
    place: str
    label: str
    airports: tuple[int, ...]


def cities_named(network: Network, name: str) -> list[City]:
    """Only exact names, in any of the vocabulary's languages. Each has its airports that have a flight."""
    if network not in _gazetteers:
        _gazetteers[network] = _gazetteer(network)
    known, airports, found = _gazetteers[network], network.airports, []
    for end in dict.fromkeys(map(known.end, known.cities(name))):
        at = list(end.airports)
        city = min(filter(None, airports.city[at]), key=len, default=name)
        place = ", ".join(filter(None, (city, airports.country[at[0]])))
        found.append(City(city, place, f"{place} ({', '.join(airports.code[at])})", end.airports))
    return found


def _gazetteer(network: Network) -> Gazetteer:
    airports, routes = network.airports, network.routes
    rows = np.arange(len(airports))
    columns = {name: getattr(airports, name).tolist() for name in ("name", "city", "country")}
    places = Places(
        Table("", columns, rows.tolist()), rows, airports.code, airports.lon, airports.lat, {}, []
    )
    return Gazetteer(places, np.bincount(np.r_[routes.origin, routes.destination], minlength=len(rows)))
