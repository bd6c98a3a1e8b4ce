"""The last few checked networks, so that the next run on the same data need not read them again."""

from __future__ import annotations

import threading
from collections import OrderedDict
from collections.abc import Hashable
from typing import Any

MOST_KEPT = 4
# The world's network has about 330,000 cells, which take 4 MB.
MOST_CELLS = 8_000_000

_lock = threading.Lock()
_kept: OrderedDict[Hashable, tuple[Any, int]] = OrderedDict()


def recall(key: Hashable) -> Any:
    """None if nothing is kept under the key."""
    with _lock:
        if key not in _kept:
            return None
        _kept.move_to_end(key)
        return _kept[key][0]


def keep(key: Hashable, value: Any, cells: int) -> None:
    """Neither may hold a Qt object, as any thread may drop them."""
    if cells > MOST_CELLS:
        return
    with _lock:
        _kept[key] = value, cells
        while len(_kept) > MOST_KEPT or sum(size for _, size in _kept.values()) > MOST_CELLS:
            _kept.popitem(last=False)


def forget() -> None:
    with _lock:
        _kept.clear()
