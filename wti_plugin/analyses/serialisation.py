"""Packs what crosses between processes, so that what both sides hold already is only named."""

from __future__ import annotations

import hashlib
import io
import pickle  # nosec B403
import zlib
from collections.abc import Sequence
from dataclasses import dataclass, is_dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..core.traffickers import Trafficker


@dataclass(frozen=True, eq=False)
class Shared:
    """What every job needs. Its `parts` are the arrays and records inside it, in an order both sides know."""

    content: Any
    parts: Sequence[Any]

    @classmethod
    def of(cls, content: Any) -> Shared:
        finder = _PartFinder()
        finder.dump(content)
        return cls(content, list(finder.parts.values()))

    @cached_property
    def parcel(self) -> bytes:
        return NOTHING_SHARED.pack(self)

    @cached_property
    def key(self) -> str:
        return hashlib.sha256(self.parcel).hexdigest()

    def pack(self, value: Any) -> bytes:
        file = io.BytesIO()
        _Packer(file, self._numbers).dump(value)
        return zlib.compress(file.getvalue(), 1)

    def unpack(self, parcel: bytes) -> Any:
        """Only for what `pack` made, in this program or in the workers that its caller chose."""
        return _Unpacker(io.BytesIO(zlib.decompress(parcel)), self.parts).load()

    @cached_property
    def _numbers(self) -> dict[int, int]:
        return {id(part): number for number, part in enumerate(self.parts)}


NOTHING_SHARED = Shared(None, ())


class _Packer(pickle.Pickler):
    def __init__(self, file: io.BytesIO, numbers: dict[int, int]) -> None:
        super().__init__(file, 4)
        self._numbers = numbers

    def persistent_id(self, value: Any) -> int | None:
        return self._numbers.get(id(value))

    def reducer_override(self, value: Any) -> Any:
        """A record leaves its caches behind: they are larger than it is, and are made again on demand."""
        kind = type(value)
        if not is_dataclass(kind) or not hasattr(value, "__dict__"):
            return NotImplemented
        own = value.__getstate__() if hasattr(value, "__getstate__") else vars(value)
        kept = {
            name: each
            for name, each in dict(own or {}).items()
            if not isinstance(getattr(kind, name, None), cached_property)
        }
        return _blank, (kind,), kept


class _PartFinder(_Packer):
    def __init__(self) -> None:
        super().__init__(io.BytesIO(), {})
        self.parts: dict[int, Any] = {}

    def persistent_id(self, value: Any) -> None:
        if isinstance(value, (np.ndarray, Trafficker)) or is_dataclass(type(value)):
            self.parts[id(value)] = value


class _Unpacker(pickle.Unpickler):
    def __init__(self, file: io.BytesIO, parts: Sequence[Any]) -> None:
        super().__init__(file)
        self._parts = parts

    def persistent_load(self, number: int) -> Any:
        return self._parts[number]


def _blank(kind: type) -> Any:
    return object.__new__(kind)
