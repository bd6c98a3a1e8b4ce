"""Keeps a tool's dialog for as long as its run, and lets go of it afterwards.

Needed in every QGIS, until Processing closes the dialogs of a provider that is removed.
"""

from __future__ import annotations

import inspect
import traceback
from types import FrameType
from typing import Any

from qgis.core import Qgis
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEvent, QObject, QTimer

POLL_MILLISECONDS = 20
# Later, a batch's rows are tasks, and its dialog knows to wait for them.
BATCH_BLOCKS = Qgis.QGIS_VERSION_INT < 32600


class DialogGuard(QObject):
    """Belongs to its dialog, and so can outlast the plugin."""

    def __init__(self, dialog: Any) -> None:
        super().__init__(dialog)
        self.dialog = dialog
        self._deletion_withheld = False
        if BATCH_BLOCKS:
            dialog.installEventFilter(self)

    def eventFilter(self, _dialog: QObject, event: QEvent) -> bool:
        # QGIS 3.22 deletes a batch dialog that is closed in mid-run, then fails on it and can never quit.
        if event.type() == QEvent.Type.DeferredDelete and self._is_running():
            self._deletion_withheld = True
            self.close_when_idle()
            return True
        return False

    def dismiss(self) -> None:
        if hasattr(self.dialog, "cancel"):
            self.dialog.cancel()
        else:
            self.dialog.cancelButton().click()
        self.close_when_idle()

    def close_when_idle(self) -> None:
        """Not before: a cancelled run still reports to its dialog, and shows it again."""
        if sip.isdeleted(self):
            return
        if self._is_running():
            QTimer.singleShot(POLL_MILLISECONDS, lambda: self.close_when_idle())
        elif self._deletion_withheld:
            # Qt ignores a second `deleteLater`.
            sip.delete(self.dialog)
        else:
            self.dialog.close()
            self.dialog.deleteLater()

    def _is_running(self) -> bool:
        # Processing turns the event loop as it logs, also after it has disabled Cancel.
        if processing_frames("runAlgorithm", "on_complete"):
            return True
        if hasattr(self.dialog, "isRunning"):
            return self.dialog.isRunning()
        return self.dialog.cancelButton().isEnabled()


def processing_frames(*functions: str) -> list[FrameType]:
    """The calls to these functions of Processing's dialogs that are under way beneath this one."""
    return [
        frame
        for frame, _ in traceback.walk_stack(inspect.currentframe())
        if frame.f_code.co_name in functions and frame.f_globals["__name__"].startswith("processing.gui")
    ]
