"""Keeps one thread from throwing the project's variables away while another copies them.

QGIS holds them in a cache that has no lock, and copies them to draw the map or to read a layer. It empties
the cache whenever the project changes, and also whenever Processing looks for a layer there.

Needed in every QGIS, until `QgsProject` locks that cache.
"""

from __future__ import annotations

from itertools import chain
from typing import Callable

import qgis.utils
from qgis.core import (
    QgsExpressionContextUtils,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingUtils,
    QgsProject,
)
from qgis.PyQt.QtCore import QCoreApplication, QEvent, QThread, QTimer

_changes: list[Callable[[], object]] = []


def change_project_soon(change: Callable[[], object]) -> None:
    """At the next turn of the event loop, or before the next run if that comes first."""
    _changes.append(change)
    QTimer.singleShot(0, _make_changes)


def settle_project() -> None:
    """Call on the GUI thread, just before work that reads layers leaves it."""
    project, iface = QgsProject.instance(), qgis.utils.iface
    # One removes the layers that have left the tree, and the other gives a new project its CRS.
    QCoreApplication.sendPostedEvents(project.layerTreeRegistryBridge(), QEvent.Type.MetaCall)
    if iface is not None:
        QCoreApplication.sendPostedEvents(iface.layerTreeCanvasBridge(), QEvent.Type.MetaCall)
    _make_changes()
    # Filled now, or two readers could both set about it.
    QgsExpressionContextUtils.projectScope(project)


def find_layer(text: str, context: QgsProcessingContext, load: bool = True) -> QgsMapLayer | None:
    """As Processing finds it, but safe on any thread."""
    project = context.project()
    if project is None or project.thread() == QThread.currentThread():
        return QgsProcessingUtils.mapLayerFromString(text, context, load)
    if (layer := _in_project(text, project)) is not None:
        return layer
    # Setting a project replaces them.
    transforms = context.transformContext()
    context.setProject(None)
    try:
        return QgsProcessingUtils.mapLayerFromString(text, context, load)
    finally:
        context.setProject(project)
        context.setTransformContext(transforms)


def _in_project(text: str, project: QgsProject) -> QgsMapLayer | None:
    """By id, then by name, then by source."""
    layers = [layer for layer in project.mapLayers().values() if layer.isValid()] if text else []
    plain = QgsProcessingUtils.normalizeLayerSource
    found = chain(
        (each for each in layers if each.id() == text),
        (each for each in layers if each.name() == text),
        (each for each in layers if plain(each.source()) == plain(text)),
    )
    return next(found, None)


def _make_changes() -> None:
    while _changes:
        _changes.pop(0)()
