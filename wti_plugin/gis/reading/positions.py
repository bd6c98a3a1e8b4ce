"""Where features are, in WGS 84 degrees, whatever their CRS and kind of geometry."""

from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsGeometry,
    QgsPointXY,
)

from ...core.errors import InputError
from ...core.language import format_number, tr
from ...data import fields
from ...data.distance import distance_km
from .features import Features

# Parts of one feature that lie further apart than any airport is wide are different places.
_WIDEST_AIRPORT_KM = 50.0


def read_positions(
    features: Features, crs: QgsCoordinateReferenceSystem, context: QgsCoordinateTransformContext
) -> tuple[np.ndarray, np.ndarray]:
    """Longitudes and latitudes; nan where there is none. A plain table may have them as fields."""
    table = features.table
    located = [row for row, geometry in enumerate(features.geometries) if not geometry.isEmpty()]
    if not located:
        lon = table.numbers(table.find(*fields.LONGITUDE_NAMES), -360, 360)
        lat = table.numbers(table.find(*fields.LATITUDE_NAMES), -90, 90)
    else:
        lon, lat = np.full((2, len(table)), np.nan)
        # With no valid CRS this transform changes nothing, and the range check below has the last word.
        transform = QgsCoordinateTransform(crs, QgsCoordinateReferenceSystem("EPSG:4326"), context)
        for row in located:
            table.monitor.check()
            try:
                lon[row], lat[row] = _position(features.geometries[row], transform)
            except ValueError as error:
                place = tr("Layer '{table}', feature {row}").format(table=table.name, row=table.ids[row])
                raise InputError(f"{place}: {error}") from None
        if not crs.isValid():
            table.monitor.warn(
                tr("Layer '{layer}' has no CRS. Its coordinates were read as longitude and latitude.").format(
                    layer=table.name
                )
            )
    unknown = np.isnan(lon) | np.isnan(lat)
    lon = np.where(np.abs(lon) > 180, (lon + 180) % 360 - 180, lon)
    return np.where(unknown, np.nan, lon), np.where(unknown, np.nan, lat)


def _position(geometry: QgsGeometry, transform: QgsCoordinateTransform) -> tuple[float, float]:
    if geometry.constGet().nCoordinates() == 1:
        return _degrees(QgsPointXY(geometry.vertexAt(0)), transform)
    if geometry.isMultipart():
        parts = (part for part in geometry.asGeometryCollection() if not part.isEmpty())
        lon, lat = np.array([_degrees(QgsPointXY(part.vertexAt(0)), transform) for part in parts]).T
        if (apart := distance_km(lon[0], lat[0], lon, lat).max()) > _WIDEST_AIRPORT_KM:
            raise ValueError(
                tr("its parts are {km} km apart, so it is not one airport.").format(
                    km=format_number(apart, ",.0f")
                )
            )
    centre = geometry.centroid()
    return _degrees(QgsPointXY((geometry if centre.isEmpty() else centre).vertexAt(0)), transform)


def _degrees(point: QgsPointXY, transform: QgsCoordinateTransform) -> tuple[float, float]:
    try:
        moved = transform.transform(point)
    except QgsCsException:
        moved = None
    if moved is None or not (abs(moved.x()) <= 360 and abs(moved.y()) <= 90):
        raise ValueError(
            tr(
                "the point ({x}, {y}) is not on the Earth. Check the layer's CRS, and that longitude "
                "and latitude are not swapped."
            ).format(x=f"{point.x():.10g}", y=f"{point.y():.10g}")
        )
    return moved.x(), moved.y()
