"""Sees that the tools' dialogs last as long as their runs, and no longer than the provider or QGIS."""

from __future__ import annotations

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgorithm,
    QgsProcessingModelAlgorithm,
    QgsProcessingProvider,
)
from qgis.PyQt.QtCore import QObject, QThread
from qgis.PyQt.QtWidgets import QApplication

from ..core.monitor import Deadline
from ..gis.workarounds.blocking_batch import release_starting_batch
from ..gis.workarounds.dialog_guard import BATCH_BLOCKS, POLL_MILLISECONDS, DialogGuard
from .processing_windows import open_designers, open_dialogs

_QUIT_SECONDS = 10


class ToolDialogs(QObject):
    def __init__(self, provider: QgsProcessingProvider) -> None:
        super().__init__()
        self._provider, self._prefix = provider, f"{provider.id()}:"
        if BATCH_BLOCKS:
            # A batch, or a model that runs on the GUI thread, adds a progress task as it starts.
            QgsApplication.taskManager().taskAdded.connect(self._run_started)
        QgsApplication.instance().aboutToQuit.connect(self._close_before_quitting)

    def remove_provider(self) -> None:
        """Dialogs and models hold copies of its algorithms, which would then point to freed memory."""
        if BATCH_BLOCKS:
            QgsApplication.taskManager().taskAdded.disconnect(self._run_started)
        QgsApplication.instance().aboutToQuit.disconnect(self._close_before_quitting)
        registry = QgsApplication.processingRegistry()
        # A designer may hold unsaved work, so it stays open.
        models = [*registry.algorithms(), *(designer.model() for designer in open_designers())]
        steps = [model.childAlgorithm(step) for model in models for step in self._steps(model)]
        for guard in self._guards():
            if guard.dialog.algorithm().provider() is self._provider:
                guard.dialog.algorithm().setProvider(None)
            guard.dismiss()
        registry.removeProvider(self._provider)
        for step in steps:
            # Finds nothing now. QGIS looks again when the model is next run.
            step.reattach()

    def _run_started(self, task_id: int) -> None:
        # Python sees it as a plain QgsTask.
        task = QgsApplication.taskManager().task(task_id)
        if task is not None and task.inherits("QgsProxyProgressTask") and self._guards():
            release_starting_batch()

    def _close_before_quitting(self) -> None:
        """A dialog that has opened a file crashes QGIS if it is still there when GDAL shuts down."""
        guards, deadline = self._guards(), Deadline(_QUIT_SECONDS)
        for guard in guards:
            guard.dismiss()
        # Runs, and a batch's progress task, end only through the event loop, which has stopped.
        while guards and QgsApplication.taskManager().countActiveTasks() and not deadline.passed:
            QApplication.processEvents()
            QThread.msleep(POLL_MILLISECONDS)
        for guard in guards:
            guard.close_when_idle()

    def _guards(self) -> list[DialogGuard]:
        return [
            widget.findChild(DialogGuard) or DialogGuard(widget)
            for widget in open_dialogs()
            if self._is_ours(widget.algorithm())
        ]

    def _is_ours(self, algorithm: QgsProcessingAlgorithm | None) -> bool:
        return algorithm is not None and (
            algorithm.provider() is self._provider or bool(self._steps(algorithm))
        )

    def _steps(self, algorithm: QgsProcessingAlgorithm) -> list[str]:
        steps = algorithm.childAlgorithms() if isinstance(algorithm, QgsProcessingModelAlgorithm) else {}
        return [name for name, step in steps.items() if step.algorithmId().startswith(self._prefix)]
