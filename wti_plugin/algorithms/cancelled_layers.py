"""Puts a cancelled run's finished layers on the map, which Processing's dialogs would throw away."""

from __future__ import annotations

from functools import partial

from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback, QgsProcessingUtils
from qgis.PyQt import sip

from ..gis.task import call_on_gui_thread
from .run import Run


def load_despite_cancel(run: Run) -> None:
    """Does nothing unless the run was cancelled and its caller asked for layers to be loaded."""
    if not (run.feedback.isCanceled() and run.context.layersToLoadOnCompletion()):
        return
    kept = QgsProcessingContext()
    kept.takeResultsFrom(run.context)
    # Taking all is the only way to move a post-processor, but the caller may still want the other layers.
    for layer_id in kept.temporaryLayerStore().mapLayers():
        if not kept.willLoadLayerOnCompletion(layer_id):
            run.context.temporaryLayerStore().addMapLayer(kept.takeResultLayer(layer_id))
    kept.pushToThread(QgsApplication.instance().thread())
    call_on_gui_thread(partial(_load, kept))


def _load(context: QgsProcessingContext) -> None:
    for destination, details in context.layersToLoadOnCompletion().items():
        layer = QgsProcessingUtils.mapLayerFromString(destination, context)
        if layer is None or details.project is None:
            continue
        details.project.addMapLayer(context.takeResultLayer(layer.id()))
        if details.postProcessor():
            details.postProcessor().postProcessLayer(layer, context, QgsProcessingFeedback())
    # The run's thread may yet hold the last reference, and must not be the one to destroy it.
    sip.delete(context)
