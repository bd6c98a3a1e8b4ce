"""An end as people name it: whole countries, and airports besides."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass

import numpy as np

from .language import format_number, tr
from .network import Network

_MOST_NAMES = 3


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
    cities: dict[str, list[str]] = {}
    for at in place.airports:
        cities.setdefault(known.country[at], []).append(known.city[at] or known.code[at])
    names = list(place.countries)
    for country, own in cities.items():
        if country and len(set(own)) > _MOST_NAMES:
            text = tr("{country} ({count} airports)")
            names.append(text.format(country=country, count=format_number(len(own))))
        else:
            names += dict.fromkeys(own)
    if len(names) > _MOST_NAMES:
        shown = _MOST_NAMES - 1
        return tr("{places} and {count} more").format(
            places="/".join(names[:shown]), count=len(names) - shown
        )
    return "/".join(names)
