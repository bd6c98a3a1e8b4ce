"""Tells a newly opened dialog from one that restores a stored run.

Processing fills a batch row, or a dialog opened from the history, with each parameter's suggestion and
then with what was stored. A run stored before a parameter existed would so get the suggestion, and another
result. Nothing tells an algorithm which it is, except who is calling. The modeler needs none of this: it
gives a stored step the true default.
"""

from __future__ import annotations

import sys
from types import FrameType


def is_being_restored() -> bool:
    frame: FrameType | None = sys._getframe(1)
    while frame is not None:
        module, function = str(frame.f_globals.get("__name__")), frame.f_code.co_name
        if module.startswith("processing.gui.Batch") and function.startswith("load"):
            return True
        # The history opens its entries through these, as scripts do.
        if module == "processing.tools.general" and function.startswith(("createAlgorithm", "execAlgorithm")):
            return bool(frame.f_locals.get("parameters"))
        frame = frame.f_back
    return False
