"""Closes the tools' dialogs before their provider goes, as Run would then crash QGIS."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.gui import QgsProcessingAlgorithmDialogBase
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QApplication


def close_tool_dialogs(provider: QgsProcessingProvider) -> None:
    for widget in QApplication.allWidgets():
        if isinstance(widget, QgsProcessingAlgorithmDialogBase):
            algorithm = widget.algorithm()
            if algorithm is not None and algorithm.provider() is provider:
                _close_when_idle(widget)


def _close_when_idle(dialog: QgsProcessingAlgorithmDialogBase) -> None:
    """A cancelled run still reports to its dialog, which must last until it has."""
    if sip.isdeleted(dialog):
        return
    if dialog.cancelButton().isEnabled():
        dialog.cancelButton().click()
    dialog.setEnabled(False)
    dialog.close()
