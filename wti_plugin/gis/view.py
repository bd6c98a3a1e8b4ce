"""Moves the map to a result, and centres it on the Pacific if the result lies across its edge."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

import numpy as np
import qgis.utils
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsPointXY,
    QgsProject,
    QgsRectangle,
)

from ..cartography.arcs import wrap
from ..cartography.framing import widest_gap
from ..core.language import tr
from ..core.required import required

PACIFIC = "EPSG:3832"
_PACIFIC_EDGE = -30.0
# The CRSs that a project gets by default. Any other was chosen, and is left alone.
_WORLD = ("EPSG:4326", "EPSG:3857", "OGC:CRS84")
# In the project: the CRS that it had before we centred it on the Pacific.
_FORMER_CRS = ("wti", "former_crs")
# In degrees: the least that a view spans, and the latitude beyond which Mercator's distances explode.
_SMALLEST_SPAN, _HIGHEST = 8.0, 78.0
_MARGIN = 1.2
# A view that holds the places, and that they fill by this much, is not moved.
_WELL_FILLED = 0.5


def follow(points: np.ndarray) -> None:
    """`show` on the main window's map, if there is one."""
    if (iface := qgis.utils.iface) is None:
        return
    # Now, or QGIS would later zoom out to a project's first layers.
    iface.layerTreeCanvasBridge().setCanvasLayers()
    if notice := show(iface.mapCanvas(), points):
        iface.messageBar().pushInfo(tr("Wildlife Trafficking Interdiction"), notice)


def show(canvas: Any, points: Any) -> str:
    """Frames rows of (lon, lat). Returns what to tell the user if the project's CRS had to change."""
    points = np.asarray(points, float).reshape(-1, 2)
    points = points[np.isfinite(points).all(axis=1)]
    if not len(points):
        return ""
    project = canvas.project() or QgsProject.instance()
    notice = _recentre(project, points[:, 0])
    if (extent := _extent(points, canvas.mapSettings().destinationCrs(), project)) is None:
        return notice
    view = canvas.extent()
    filled = max(extent.width() / (view.width() or 1), extent.height() / (view.height() or 1))
    if notice or not view.contains(extent) or filled < _WELL_FILLED:
        extent.scale(_MARGIN)
        canvas.setExtent(extent)
        canvas.refresh()
    return notice


def framing(points: np.ndarray, project: QgsProject) -> tuple[QgsCoordinateReferenceSystem, QgsRectangle]:
    """For a map of its own. It keeps the project's CRS, unless that cuts these places in two."""
    crs, (fits_usual, fits_pacific) = project.crs(), _fits(points[:, 0])
    if not crs.isValid() or crs.authid() in (*_WORLD, PACIFIC):
        usual = crs.authid() if crs.authid() in _WORLD else _WORLD[0]
        crs = QgsCoordinateReferenceSystem(PACIFIC if fits_pacific and not fits_usual else usual)
    if (extent := _extent(points, crs, project)) is None:
        crs = QgsCoordinateReferenceSystem(_WORLD[0])
        extent = required(_extent(points, crs, project))
    extent.scale(_MARGIN)
    return crs, extent


def _fits(longitudes: np.ndarray) -> list[bool]:
    """Whether the usual map shows them together, and whether one centred on the Pacific does."""
    middle, width = widest_gap(longitudes)
    return [abs(wrap(np.array(edge - middle))) < width / 2 for edge in (180, _PACIFIC_EDGE)]


def _recentre(project: QgsProject, longitudes: np.ndarray) -> str:
    fits_usual, fits_pacific = _fits(longitudes)
    now, (former, _) = project.crs().authid(), project.readEntry(*_FORMER_CRS)
    if now in _WORLD and fits_pacific and not fits_usual:
        project.writeEntry(*_FORMER_CRS, now)
        project.setCrs(QgsCoordinateReferenceSystem(PACIFIC))
        message = tr("To show the Pacific whole, the CRS is now {new}.")
        return message.format(new=PACIFIC)
    if now == PACIFIC and former and not (fits_pacific and not fits_usual):
        project.removeEntry(*_FORMER_CRS)
        project.setCrs(QgsCoordinateReferenceSystem(former))
        return tr("The CRS is {old} again.").format(old=former)
    return ""


def _extent(
    points: np.ndarray, crs: QgsCoordinateReferenceSystem, project: QgsProject
) -> QgsRectangle | None:
    """Point by point, since a box of longitudes cannot cross 180°. None if the CRS holds none of them."""
    if max(360 - widest_gap(points[:, 0])[1], np.ptp(points[:, 1])) < _SMALLEST_SPAN:
        points = np.vstack([points, points[0] + np.array([[0, 0.5], [0, -0.5]]) * _SMALLEST_SPAN])
    transform = QgsCoordinateTransform(QgsCoordinateReferenceSystem("EPSG:4326"), crs, project)
    highest = 90 if crs.isGeographic() else _HIGHEST
    placed = []
    for lon, lat in points.tolist():
        with suppress(QgsCsException):
            point = transform.transform(QgsPointXY(lon, max(-highest, min(highest, lat))))
            placed.append((point.x(), point.y()))
    corners = np.array([each for each in placed if np.isfinite(each).all()])
    return (
        QgsRectangle(*corners.min(axis=0).tolist(), *corners.max(axis=0).tolist()) if len(corners) else None
    )
