"""Keeps a Dask worker from handing its memory back to the system at nearly every step of a solve.

On Linux, Dask starts its workers with a small `MALLOC_TRIM_THRESHOLD_`. That also stops glibc from raising
the size above which each array is mapped afresh, so numpy spends its time on page faults.
"""

from __future__ import annotations

import ctypes
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress

_DASKS_TRIM = 65_536
_M_TRIM_THRESHOLD, _M_MMAP_THRESHOLD = -1, -3
# glibc's first size for mapping, and the largest that it would reach by itself.
_FIRST_MAPPED, _LARGEST_MAPPED = 128 * 2**10, 32 * 2**20


@contextmanager
def keeping_freed_memory() -> Iterator[None]:
    """For one job only, since the worker has other users. A value other than Dask's is someone's choice."""
    by_dask = (
        sys.platform == "linux"
        and os.environ.get("MALLOC_TRIM_THRESHOLD_") == str(_DASKS_TRIM)
        and "MALLOC_MMAP_THRESHOLD_" not in os.environ
    )
    if by_dask:
        _set_thresholds(2 * _LARGEST_MAPPED, _LARGEST_MAPPED)
    try:
        yield
    finally:
        if by_dask:
            _set_thresholds(_DASKS_TRIM, _FIRST_MAPPED)


def _set_thresholds(trim: int, mapped: int) -> None:
    # Another C library may have no such function.
    with suppress(AttributeError, OSError):
        mallopt = ctypes.CDLL(None).mallopt
        mallopt(_M_TRIM_THRESHOLD, trim)
        mallopt(_M_MMAP_THRESHOLD, mapped)
