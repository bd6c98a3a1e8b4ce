"""Keeps Python's state for a worker thread on which a library was first imported.

PyQt makes a thread state each time QGIS's thread enters Python, and frees it afterwards. pybind11, with which
scipy, matplotlib and highspy are built, remembers the one under which it was first imported. A later task on
that thread then crashes or hangs (pybind11 issue 2888).

Needed in every QGIS: it follows from how the libraries were built.
"""

from __future__ import annotations

import ctypes
import sys
from contextlib import suppress


class KeptThreadState:
    """Only a block that imports something keeps one, so few are ever left over."""

    def __enter__(self) -> None:
        self._modules = len(sys.modules)

    def __exit__(self, *_: object) -> None:
        if len(sys.modules) != self._modules:
            # Never released. This thread holds the lock already, so it only adds to the state's count.
            with suppress(AttributeError):
                ctypes.pythonapi.PyGILState_Ensure()
