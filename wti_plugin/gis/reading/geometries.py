"""Where features are, in WGS 84 degrees, whatever their CRS and kind of geometry."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsGeometry,
    QgsPointXY,
)

from ...core.language import tr
from ...core.monitor import Monitor
from ...data.positions import off_the_earth, require_one_place
from ...data.table import Points


def read_points(
    geometries: Sequence[QgsGeometry],
    source: Any,
    context: QgsCoordinateTransformContext | None,
    monitor: Monitor,
) -> Points | None:
    """None if no feature has a geometry: a plain table may have its positions as fields."""
    located = [row for row, geometry in enumerate(geometries) if not geometry.isEmpty()]
    if not located:
        return None
    lon, lat = np.full((2, len(geometries)), np.nan)
    crs, problems = source.sourceCrs(), {}
    # With no valid CRS this transform changes nothing, and the range check has the last word.
    transform = QgsCoordinateTransform(crs, QgsCoordinateReferenceSystem("EPSG:4326"), context)
    for row in located:
        monitor.check()
        try:
            lon[row], lat[row] = _position(geometries[row], transform)
        except ValueError as error:
            problems[row] = str(error)
    if not crs.isValid():
        message = tr("Layer '{layer}' has no CRS. Its coordinates were read as longitude and latitude.")
        monitor.warn(message.format(layer=source.sourceName()))
    return Points(lon, lat, problems)


def _position(geometry: QgsGeometry, transform: QgsCoordinateTransform) -> tuple[float, float]:
    if geometry.constGet().nCoordinates() == 1:
        return _degrees(QgsPointXY(geometry.vertexAt(0)), transform)
    if geometry.isMultipart():
        parts = (part for part in geometry.asGeometryCollection() if not part.isEmpty())
        require_one_place(*np.array([_degrees(QgsPointXY(part.vertexAt(0)), transform) for part in parts]).T)
    centre = geometry.centroid()
    return _degrees(QgsPointXY((geometry if centre.isEmpty() else centre).vertexAt(0)), transform)


def _degrees(point: QgsPointXY, transform: QgsCoordinateTransform) -> tuple[float, float]:
    try:
        moved = transform.transform(point)
    except QgsCsException:
        moved = None
    if moved is None or not (abs(moved.x()) <= 360 and abs(moved.y()) <= 90):
        raise ValueError(off_the_earth(point.x(), point.y()))
    return moved.x(), moved.y()
