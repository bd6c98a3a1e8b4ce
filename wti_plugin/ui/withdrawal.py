"""Takes the provider out of a QGIS window.

Dialogs and models hold copies of its algorithms. Each points to the provider, so using one afterwards would
crash QGIS.
"""

from __future__ import annotations

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgorithm,
    QgsProcessingModelAlgorithm,
    QgsProcessingProvider,
)
from qgis.gui import QgsModelDesignerDialog, QgsProcessingAlgorithmDialogBase
from qgis.PyQt.QtWidgets import QApplication


def withdraw(provider: QgsProcessingProvider) -> None:
    registry, prefix = QgsApplication.processingRegistry(), f"{provider.id()}:"
    models = [each for each in registry.algorithms() if isinstance(each, QgsProcessingModelAlgorithm)]
    for widget in QApplication.allWidgets():
        if isinstance(widget, QgsModelDesignerDialog):
            # It may hold unsaved work, so it stays open.
            models.append(widget.model())
        elif isinstance(widget, QgsProcessingAlgorithmDialogBase):
            algorithm = widget.algorithm()
            if algorithm is not None and (algorithm.provider() is provider or _steps(algorithm, prefix)):
                _close(widget)
    registry.removeProvider(provider)
    for model in models:
        for step in _steps(model, prefix):
            # Finds nothing now. QGIS looks again when the model is next run.
            model.childAlgorithm(step).reattach()


def _steps(algorithm: QgsProcessingAlgorithm, prefix: str) -> list[str]:
    steps = algorithm.childAlgorithms() if isinstance(algorithm, QgsProcessingModelAlgorithm) else {}
    return [name for name, step in steps.items() if step.algorithmId().startswith(prefix)]


def _close(dialog: QgsProcessingAlgorithmDialogBase) -> None:
    if dialog.cancelButton().isEnabled():
        dialog.cancelButton().click()
    dialog.close()
