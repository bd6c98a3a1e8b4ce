"""Flights with several stops, such as FAOR-OMDB-VHHH, counted leg by leg."""

from __future__ import annotations

import re
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass
from functools import cache

import numpy as np

from ..core.index_ranges import expand_ranges
from .values import normalise_code

_DASH = re.compile("[-–—]")


class Numbering(dict):
    """Gives each new key the next number, so that the counting can be done on arrays."""

    def __missing__(self, key: Hashable) -> int:
        self[key] = len(self)
        return self[key]

    def of(self, keys: Iterable[Hashable]) -> np.ndarray:
        return np.fromiter(map(self.__getitem__, keys), np.int64)


@dataclass(frozen=True, eq=False)
class FlownLegs:
    """An entry for each leg of each flight. `start` and `end` index `codes`."""

    flight: np.ndarray
    start: np.ndarray
    end: np.ndarray
    codes: list[str]

    def airports(self, positions: Mapping[str, int]) -> tuple[np.ndarray, np.ndarray]:
        """Where each leg starts and ends, or -1. An unknown stop is never bridged."""
        found = np.array([positions.get(code, -1) if code else -1 for code in self.codes], dtype=np.int64)
        return found[self.start], found[self.end]


def split_chains(chains: Iterable[str], chain_of_flight: np.ndarray) -> FlownLegs:
    """`chains` are distinct. One with a single stop gives a leg to nowhere, so that it is accounted for."""
    codes = Numbering()
    number = cache(lambda code: codes[normalise_code(code)])
    stops: list[int] = []
    sizes = []
    for chain in chains:
        parts = _DASH.split(chain)
        parts += [""] * (2 - len(parts))
        stops += map(number, parts)
        sizes.append(len(parts))
    size = np.array(sizes, dtype=np.int64)
    first_stop, legs = (np.cumsum(size) - size)[chain_of_flight], size[chain_of_flight] - 1
    flight, at = expand_ranges(first_stop, first_stop + legs)
    stop = np.array(stops, dtype=np.int64)
    return FlownLegs(flight, stop[at], stop[at + 1], list(codes))


def count_distinct(group: np.ndarray, member: np.ndarray) -> np.ndarray:
    """How many different members each group has. Both are numbered from 0."""
    span = member.max(initial=0) + 1
    return np.bincount(np.unique(group * span + member) // span)
