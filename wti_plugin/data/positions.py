"""Where a table's rows are, in WGS 84 degrees: from its geometry, a column of WKT, or two of numbers."""

from __future__ import annotations

import re
from typing import Any

import numpy as np

from ..core.errors import InputError
from ..core.language import format_number, tr
from . import fields
from .degrees import latitudes, longitudes
from .distance import distance_km
from .table import Points, Table
from .values import examples, shorten

# Parts of one feature that lie further apart than any airport is wide are different places.
_WIDEST_AIRPORT_KM = 50.0
# Degrees that were taken for metres put the whole world within half a kilometre.
_NARROWEST_NETWORK_KM = 1.0
_WKT = re.compile(r"(?:SRID=\d+;)?(?:MULTI)?(?:POINT|LINESTRING|POLYGON)[ ZM]*(?:EMPTY|\(.*\))", re.I | re.S)
_VERTEX = re.compile(r"[(,]\s*([-+.\deE]+)\s+([-+.\deE]+)")


def read_positions(table: Table) -> tuple[np.ndarray, np.ndarray]:
    """Longitudes and latitudes; nan where there is none."""
    points = table.points or _from_columns(table)
    lon, lat = points.lon, points.lat
    astray = (np.abs(lon) > 360) | (np.abs(lat) > 90)
    problems = {row: off_the_earth(lon[row], lat[row]) for row in np.flatnonzero(astray).tolist()}
    for row, problem in {**problems, **points.problems}.items():
        table.refuse(row, "", problem)
    unknown = np.isnan(lon) | np.isnan(lat) | astray
    lon, lat = np.where(unknown, np.nan, lon), np.where(unknown, np.nan, lat)
    lon = np.where(np.abs(lon) > 180, (lon + 180) % 360 - 180, lon)
    return lon, lat


def off_the_earth(x: float, y: float) -> str:
    return tr(
        "the point ({x}, {y}) is not on the Earth. Check the layer's CRS, and that longitude "
        "and latitude are not swapped."
    ).format(x=f"{x:.10g}", y=f"{y:.10g}")


def require_one_place(lon: np.ndarray, lat: np.ndarray) -> None:
    """For the parts of one feature. Raises ValueError."""
    if (apart := distance_km(lon[0], lat[0], lon, lat).max()) > _WIDEST_AIRPORT_KM:
        problem = tr("its parts are {km} km apart, so it is not one airport.")
        raise ValueError(problem.format(km=format_number(apart, ",.0f")))


def wkt_points(texts: Any, projection: str = "") -> Points:
    """The middle of each shape's corners. `projection` is the CRS as WKT, if it is not WGS 84."""
    lon, lat = np.full((2, len(texts)), np.nan)
    to_degrees, problems = _transform(projection), {}
    for row, text in enumerate(texts):
        try:
            if text and not _WKT.fullmatch(text):
                raise ValueError(tr("'{value}' is not a point in WKT.").format(value=shorten(text)))
            if corners := list(dict.fromkeys(_VERTEX.findall(text))):
                x, y = to_degrees(*np.array(corners, dtype=float).T)
                if len(corners) > 1:
                    require_one_place(x, y)
                lon[row], lat[row] = x.mean(), y.mean()
        except ValueError as error:
            problems[row] = str(error)
    return Points(lon, lat, problems)


def _from_columns(table: Table) -> Points:
    shapes = table.texts(table.find(*fields.WKT_NAMES))
    if any(map(_WKT.fullmatch, shapes)):
        return wkt_points(shapes, table.projection)
    x, y = table.find(*fields.LONGITUDE_NAMES), table.find(*fields.LATITUDE_NAMES)
    if table.projection and x.lower() == "x":
        lon, lat = _transform(table.projection)(table.numbers(x), table.numbers(y))
        return Points(lon, lat, {})
    return Points(longitudes(table, x, 360), latitudes(table, y), {})


def _transform(projection: str) -> Any:
    if not projection:
        return lambda x, y: (x, y)
    try:
        from osgeo import osr
    except ImportError:
        if projection.lstrip().startswith("GEOG"):
            return _transform("")
        problem = tr("A projected CRS cannot be read without GDAL. Give a GeoDataFrame, or degrees.")
        raise InputError(problem) from None
    own, degrees = osr.SpatialReference(), osr.SpatialReference()
    degrees.SetWellKnownGeogCS("WGS84")
    try:
        failed = own.ImportFromWkt(projection)
    except RuntimeError:
        failed = True
    if failed:
        raise InputError(tr("'{value}' in a .prj file is not a CRS.").format(value=shorten(projection)))
    for each in (own, degrees):
        each.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    transform = osr.CoordinateTransformation(own, degrees)

    def to_degrees(x: np.ndarray, y: np.ndarray) -> np.ndarray:
        moved, known = np.full((2, len(x)), np.nan), ~np.isnan(x + y)
        if known.any():
            moved[:, known] = np.array(transform.TransformPoints(np.c_[x, y][known].tolist())).T[:2]
        return moved

    return to_degrees


def warn_if_implausible(table: Table, lon: np.ndarray, lat: np.ndarray) -> None:
    known = np.flatnonzero(~np.isnan(lon))
    if (
        len(known) > 1
        and distance_km(lon[known[0]], lat[known[0]], lon, lat)[known].max() < _NARROWEST_NETWORK_KM
    ):
        message = tr(
            "The positions in '{table}' are implausible: all its airports lie within a kilometre, so the map "
            "and any fare estimated from distance are wrong. If the coordinates are degrees, set the "
            "layer's CRS to EPSG:4326."
        )
        table.monitor.warn(message.format(table=table.name))
    elif len(nowhere := np.flatnonzero((lon == 0) & (lat == 0))):
        message = tr(
            "The position 0, 0 in '{table}' is implausible: it is at sea, and usually stands for an unknown "
            "place. See rows {examples}"
        )
        table.monitor.warn(
            message.format(table=table.name, examples=examples(table.ids[at] for at in nowhere))
        )
