"""The world map that ships with QGIS (Natural Earth, public domain)."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication, QgsVectorLayer

from ..core.language import tr
from .styles.inputs import style_world


def world_layer() -> QgsVectorLayer | None:
    """Countries as a quiet, read-only base layer, or None if this QGIS ships no world map."""
    path = Path(QgsApplication.pkgDataPath()) / "resources" / "data" / "world_map.gpkg"
    options = QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
    layer = QgsVectorLayer(f"{path}|layername=countries", tr("World map"), "ogr", options)
    if not layer.isValid():
        return None
    layer.setReadOnly(True)
    style_world(layer)
    return layer
