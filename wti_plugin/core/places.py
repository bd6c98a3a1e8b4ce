"""An end as people name it: whole countries, and airports besides."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from .language import format_number, tr
from .network import Network
from .roads import distance_km

_MOST_NAMES = 3
_ONE_CITY_KM = 120


@dataclass(frozen=True, eq=False)
class Place:
    """`countries` have all their airports in it, and those are `inland`. The other `airports` stand alone."""

    countries: tuple[str, ...]
    inland: np.ndarray
    airports: np.ndarray

    @classmethod
    def of(cls, network: Network, airports: np.ndarray, fewest: int = 2) -> Place:
        """A country with fewer than `fewest` airports goes by their codes."""
        country = network.airports.country
        counts = Counter(country[airports].tolist())
        whole = sorted(
            name
            for name, count in counts.items()
            if name and fewest <= count == len(network.airports_by_country[name])
        )
        inland = np.array([name in whole for name in country[airports]], bool)
        return cls(tuple(whole), airports[inland], airports[~inland])


def place_name(network: Network, airports: np.ndarray) -> str:
    """By its countries and cities, in a few words however many airports it has."""
    place, known = Place.of(network, airports), network.airports
    names = list(place.countries)
    for country in dict.fromkeys(known.country[place.airports]):
        own = place.airports[known.country[place.airports] == country]
        cities = Counter(known.city[at] or known.code[at] for at in own)
        [(main, count)] = cities.most_common(1)
        # A city's outlying airports often go by another town's name.
        if len(cities) == 1 or (2 * count > len(own) and _are_close(network, own)):
            names.append(main)
        elif country and len(cities) > _MOST_NAMES:
            names.append(
                tr("{country} ({count} airports)").format(country=country, count=format_number(len(own)))
            )
        else:
            names += cities
    return few_of(names)


def few_of(names: Sequence[str]) -> str:
    if len(names) <= _MOST_NAMES:
        return "/".join(names)
    shown = _MOST_NAMES - 1
    return tr("{places} and {count} more").format(places="/".join(names[:shown]), count=len(names) - shown)


def _are_close(network: Network, airports: np.ndarray) -> bool:
    lon, lat = network.airports.lon[airports], network.airports.lat[airports]
    return bool((distance_km(lon[:1], lat[:1], lon, lat) < _ONE_CITY_KM).all())
