"""Lets games share what is large and the same, for as long as any of them is in use."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Sequence
from dataclasses import fields
from typing import Any, TypeVar
from weakref import WeakValueDictionary

T = TypeVar("T")

_IN_USE: WeakValueDictionary[Hashable, Any] = WeakValueDictionary()


class _Identity:
    """Compares an array by identity, and keeps it alive so that no other can take its address."""

    def __init__(self, held: object) -> None:
        self._held = held

    def __hash__(self) -> int:
        return id(self._held)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Identity) and other._held is self._held


class PickledByFields:
    """For a dataclass whose caches are rebuilt after pickling, and so are shared again and never outdated."""

    def __getstate__(self) -> dict[str, Any]:
        return self._fields_in(vars(self))

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(self._fields_in(state))

    def _fields_in(self: Any, state: dict[str, Any]) -> dict[str, Any]:
        return {each.name: state[each.name] for each in fields(self) if each.name in state}


def shared(build: Callable[[], T], sources: Sequence[object], *settings: Hashable) -> T:
    """What `build` made from these very `sources` and equal `settings`, if it still exists. Never change it.

    The result must not be one of the `sources`, or it would keep itself alive.
    """
    key = (*map(_Identity, sources), *settings)
    found = _IN_USE.get(key)
    if found is None:
        found = _IN_USE[key] = build()
    return found
