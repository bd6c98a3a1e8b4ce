"""The store of itineraries that row generation has found, for all the games together.

Any set of real itineraries can only overstate a plan, so a bound that rests on these holds for all.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import ClassVar, Generic, TypeVar

import numpy as np

from ..core.checks import NO_CHECK

Rows = TypeVar("Rows", bound="Itineraries")


@dataclass(frozen=True, eq=False)
class Itineraries:
    """A row for each, with its game's number. An engine's subclass adds the numbers that its cuts need."""

    # What pads each array that has a column for each check.
    PADDING: ClassVar[dict[str, float]] = {"checks": NO_CHECK}

    game: np.ndarray
    fare: np.ndarray
    checks: np.ndarray

    def __len__(self) -> int:
        return len(self.game)

    def __getitem__(self: Rows, rows: np.ndarray) -> Rows:
        used = slice(1 + np.flatnonzero((self.checks[rows] != NO_CHECK).any(axis=0)).max(initial=0))
        arrays = self._arrays().items()
        return replace(
            self, **{name: a[rows, used] if name in self.PADDING else a[rows] for name, a in arrays}
        )

    @property
    def width(self) -> int:
        return self.checks.shape[1]

    def keys(self, counted: np.ndarray | bool = True) -> np.ndarray:
        return keys_of(self.game, self.checks, counted)

    def _arrays(self) -> dict[str, np.ndarray]:
        return {name: each for name, each in vars(self).items() if isinstance(each, np.ndarray)}


def joined(parts: Sequence[Rows]) -> Rows:
    width, padding = max(part.width for part in parts), parts[0].PADDING

    def widened(part: Rows, name: str) -> np.ndarray:
        column = getattr(part, name)
        if name not in padding or part.width == width:
            return column
        wide = np.full((len(part), width, *column.shape[2:]), padding[name], column.dtype)
        wide[:, : part.width] = column
        return wide

    names = parts[0]._arrays()
    return replace(parts[0], **{name: np.concatenate([widened(p, name) for p in parts]) for name in names})


def keys_of(game: np.ndarray | int, checks: np.ndarray, counted: np.ndarray | bool = True) -> np.ndarray:
    """A 64-bit hash of each row's game and `counted` checks."""
    mixed = (checks + 1).astype(np.uint64) * np.uint64(0x9E3779B97F4A7C15)
    mixed = (mixed ^ (mixed >> np.uint64(29))) * np.uint64(0xBF58476D1CE4E5B9)
    return ((mixed ^ (mixed >> np.uint64(32))) * counted).sum(axis=1) + np.asarray(game).astype(np.uint64)


class Pool(Generic[Rows]):
    """Holds each itinerary once. They are tried before the network is searched again."""

    def __init__(self, *parts: Rows) -> None:
        self._parts, self.count = list(parts), 0
        self._seen: set[int] = set()

    @property
    def known(self) -> Rows:
        if len(self._parts) > 1:
            self._parts = [joined(self._parts)]
        return self._parts[0]

    def add(self, found: Rows) -> None:
        if len(new := self.claim(found.keys(), len(found))):
            self.append(found[new])

    def claim(self, keys: np.ndarray, most: int) -> np.ndarray:
        """The positions of the first `most` keys that are new. The caller must `append` their rows."""
        new: list[int] = []
        for row, key in enumerate(keys.tolist()):
            if key not in self._seen and len(new) < most:
                self._seen.add(key)
                new.append(row)
        return np.array(new, int)

    def append(self, rows: Rows) -> None:
        self._parts.append(rows)
        self.count += len(rows)
