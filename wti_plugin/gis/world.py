"""The world map that ships with QGIS (Natural Earth, public domain)."""

from __future__ import annotations

from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import QgsApplication, QgsVectorLayer

from ..core.language import tr
from .styles.network import style_world

if TYPE_CHECKING:
    import numpy as np

# In degrees: about a pixel on a printed map of a continent.
_DETAIL = 0.08


def world_layer() -> QgsVectorLayer | None:
    """Countries as a quiet, read-only base layer, or None if this QGIS ships no world map."""
    layer = _countries()
    if layer is not None:
        layer.setReadOnly(True)
        style_world(layer)
    return layer


@lru_cache(maxsize=1)
def land_outlines() -> tuple[np.ndarray, ...]:
    """Each country's outer rings, simplified, as rows of (lon, lat)."""
    import numpy as np

    layer = _countries()
    if layer is None:
        return ()
    rings = []
    for country in layer.getFeatures():
        for part in country.geometry().asGeometryCollection():
            box = part.boundingBox()
            if max(box.width(), box.height()) > 2 * _DETAIL:
                outer = part.simplify(_DETAIL).asPolygon()[:1]
                rings += [np.array([(point.x(), point.y()) for point in ring]) for ring in outer]
    return tuple(rings)


def _countries() -> QgsVectorLayer | None:
    path = Path(QgsApplication.pkgDataPath()) / "resources" / "data" / "world_map.gpkg"
    options = QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
    layer = QgsVectorLayer(f"{path}|layername=countries", tr("World map"), "ogr", options)
    return layer if layer.isValid() else None
