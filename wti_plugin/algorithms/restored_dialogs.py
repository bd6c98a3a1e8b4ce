"""Tells a newly opened dialog from one that restores a stored run.

Processing fills a batch row, or a dialog opened from the history, with each parameter's suggestion and
then with what was stored. A run stored before a parameter existed would so get the suggestion, and another
result. Nothing tells an algorithm which it is, except who is calling. The modeler needs none of this: it
gives a stored step the true default.
"""

from __future__ import annotations

import sys
from collections.abc import Iterator
from types import FrameType


def is_being_restored() -> bool:
    for module, frame in _callers():
        function = frame.f_code.co_name
        if module.startswith("processing.gui.Batch") and function.startswith("load"):
            return True
        # The history opens its entries through these, as scripts do.
        if module == "processing.tools.general" and function.startswith(("createAlgorithm", "execAlgorithm")):
            return bool(frame.f_locals.get("parameters"))
    return False


def is_in_dialog() -> bool:
    return any(module.startswith(("processing.gui.", "processing.modeler.")) for module, _ in _callers())


def is_in_modeler() -> bool:
    """There a suggested field is typed text, which stays even if the layer has no such field."""
    return any(module.startswith("processing.modeler.") for module, _ in _callers())


def _callers() -> Iterator[tuple[str, FrameType]]:
    """Each with its module's name, the nearest first."""
    frame: FrameType | None = sys._getframe(1)
    while frame is not None:
        yield str(frame.f_globals.get("__name__")), frame
        frame = frame.f_back
