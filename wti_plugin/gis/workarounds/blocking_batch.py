"""Lets go of a batch that ran on the GUI thread.

Needed before QGIS 3.26, as is all that asks `BATCH_BLOCKS`.
"""

from __future__ import annotations

from types import FrameType

from qgis.PyQt.QtCore import QTimer

from .dialog_guard import POLL_MILLISECONDS, processing_frames


def release_starting_batch() -> None:
    """Call as a task is added. If that is a batch starting, its variables are dropped once it has ended.

    QGIS never frees the traceback of a row that fails or is cancelled. In 3.22 that holds the batch's
    variables, among them a progress task, which would then never end and would keep QGIS from quitting.
    """
    for frame in processing_frames("runAlgorithm"):
        if frame.f_globals["__name__"].endswith("BatchAlgorithmDialog"):
            _clear_when_finished(frame)


def _clear_when_finished(frame: FrameType) -> None:
    try:
        frame.clear()
    except RuntimeError:
        QTimer.singleShot(POLL_MILLISECONDS, lambda: _clear_when_finished(frame))
