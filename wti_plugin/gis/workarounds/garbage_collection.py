"""Keeps a run's Qt and QGIS objects from Python's collector, which would destroy them on any thread.

Needed in every QGIS: it follows from how PyQt and Python free objects.
"""

from __future__ import annotations

import gc
import sys


class CollectingFrames:
    """On leaving the block, collects if garbage made inside it may hold the frames that called it.

    Libraries leave exceptions in cycles, as matplotlib's parsers do. A traceback holds every frame above it,
    and so the Processing context. Collecting while those frames still run destroys none of their objects.
    It takes a while, so it waits for a sign: a new reference to the block's frame, or an import.
    """

    def __enter__(self) -> None:
        self._before = _signs()

    def __exit__(self, kind: type[BaseException] | None, *_: object) -> None:
        if kind is None and _signs() != self._before:
            gc.collect()


def _signs() -> tuple[int, int]:
    return sys.getrefcount(sys._getframe(2)), len(sys.modules)
