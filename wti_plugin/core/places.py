"""An end as people name it: whole countries, and airports besides."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass

import numpy as np

from .network import Network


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
            name for name, count in counts.items() if name and fewest <= count == (country == name).sum()
        )
        inland = np.array([name in whole for name in country[airports]], bool)
        return cls(tuple(whole), airports[inland], airports[~inland])
