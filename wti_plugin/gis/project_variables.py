"""Keeps a worker thread from meeting the project's variables while QGIS throws them away.

To read a layer, QGIS copies those variables from a cache that has no lock. Taking a node out of the layer
tree, as we do to group results, queues a call that empties that cache. If it is handled during the next
run's reading, QGIS crashes.
"""

from __future__ import annotations

from qgis.core import QgsExpressionContextUtils, QgsProject
from qgis.PyQt.QtCore import QCoreApplication, QEvent


def settle_project() -> None:
    """Call on the GUI thread, just before work that reads layers leaves it."""
    project = QgsProject.instance()
    QCoreApplication.sendPostedEvents(project.layerTreeRegistryBridge(), QEvent.Type.MetaCall)
    # Filled now, or two readers could both set about it.
    QgsExpressionContextUtils.projectScope(project)
