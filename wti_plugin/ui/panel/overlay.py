"""The plan, painted over the map. It is no layer, so a change redraws nothing else and dirties no project."""

from __future__ import annotations

from contextlib import suppress
from functools import partial
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsLineString,
    QgsPointXY,
)
from qgis.gui import QgsMapCanvas, QgsMapCanvasItem
from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QImage, QPainter

from ...cartography import palette
from ...cartography.palette import Mark, Stroke
from ..optional import optional
from .drawing import Brushes
from .edits import Spot
from .scene import Scene
from .screen import Projected, Screen

_MM_TO_THE_INCH = 25.4
_WKB_HEADER_BYTES = 9
_GLOW = Stroke("", palette.INK, 2.2, 0.25)
_RING = Mark("", "circle", 5.0, None, palette.INK, 0.3)


class Overlay(QgsMapCanvasItem):
    """Each stage is kept until what it depends on changes: the projection, the pixels, the picture."""

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self._canvas, self._bounds = canvas, QRectF()
        self._scene: Scene | None = None
        self._projected: Projected | None = None
        self._screen: Screen | None = None
        self._picture: QImage | None = None
        self._crs = QgsCoordinateReferenceSystem()
        self._pointed_at: Spot | None = None
        self._bystanders = True
        self.setZValue(50)
        self.updatePosition()

    def present(self, scene: Scene | None) -> None:
        self._scene, self._pointed_at = scene, None
        self.updatePosition()

    def show_bystanders(self, shown: bool) -> None:
        if shown != self._bystanders:
            self._bystanders = shown
            self.updatePosition()

    def point_at(self, spot: Spot | None) -> None:
        if spot != self._pointed_at:
            self._pointed_at = spot
            self.update()

    def screen(self) -> Screen | None:
        if self._screen is None and self._scene is not None:
            self._screen = Screen(self._in_map_units(self._scene), self._to_pixels())
        return self._screen

    def updatePosition(self) -> None:
        self._screen = self._picture = None
        self.prepareGeometryChange()
        size = self._canvas.mapSettings().outputSize()
        self._bounds = QRectF(0, 0, size.width(), size.height())
        self.update()

    def boundingRect(self) -> QRectF:
        return self._bounds

    def paint(self, painter: QPainter, *_: Any) -> None:
        # An error here would otherwise open a dialog for each repaint.
        with optional():
            if (screen := self.screen()) is None or self._bounds.isEmpty():
                return
            if self._picture is None:
                self._picture = self._draw(screen)
            painter.drawImage(QPointF(0, 0), self._picture)
            if self._pointed_at is not None:
                self._highlight(Brushes(painter, self._scale()), screen, self._pointed_at)

    def _draw(self, screen: Screen) -> QImage:
        ratio, size = self._canvas.devicePixelRatioF(), self._bounds.size()
        picture = QImage((size * ratio).toSize(), QImage.Format.Format_ARGB32_Premultiplied)
        picture.setDevicePixelRatio(ratio)
        picture.fill(Qt.GlobalColor.transparent)
        painter = QPainter(picture)
        try:
            Brushes(painter, self._scale()).scene(
                screen, size.width(), size.height(), self._canvas.font(), self._bystanders
            )
        finally:
            painter.end()
        return picture

    def _highlight(self, brushes: Brushes, screen: Screen, spot: Spot) -> None:
        if spot.along is None:
            brushes.marks(_RING, screen.airports[[spot.at]])
            return
        lines = screen.scene.lines
        top = max((at for at, line in enumerate(lines) if line.route == spot.at), default=None)
        for at, points in screen.runs():
            if at == top:
                brushes.line(_GLOW, points)

    def _scale(self) -> float:
        # macOS counts 72 to the inch, which would make everything a quarter smaller.
        return max(self._canvas.logicalDpiX(), 96) / _MM_TO_THE_INCH

    def _in_map_units(self, scene: Scene) -> Projected:
        settings, kept = self._canvas.mapSettings(), self._projected
        crs = settings.destinationCrs()
        if kept is None or kept.scene.network is not scene.network or crs != self._crs:
            kept = None
        if kept is None or kept.scene is not scene:
            degrees = QgsCoordinateReferenceSystem("EPSG:4326")
            project = partial(_project, QgsCoordinateTransform(degrees, crs, settings.transformContext()))
            places = scene.network.airports
            airports = kept.airports if kept else project(np.column_stack([places.lon, places.lat]))
            kept = self._projected = Projected(scene, airports, project)
            self._crs = crs
        return kept

    def _to_pixels(self) -> np.ndarray:
        """From three pixels' places, which allows for a rotated map."""
        to_map, far = self._canvas.mapSettings().mapToPixel().toMapCoordinates, 1000
        corner, *others = (np.array([p.x(), p.y()]) for p in (to_map(0, 0), to_map(far, 0), to_map(0, far)))
        linear = np.linalg.pinv(np.nan_to_num(np.array(others) - corner) / far)
        return np.vstack([linear, -corner @ linear])


def _project(transform: QgsCoordinateTransform, degrees: np.ndarray) -> np.ndarray:
    """All in one call if possible: each call into QGIS waits for Python's lock while a task is busy."""
    points, known = np.full(degrees.shape, np.nan), np.flatnonzero(np.isfinite(degrees).all(axis=1))
    line = QgsLineString(*degrees[known].T.tolist())
    try:
        line.transform(transform)
        points[known] = np.frombuffer(bytes(line.asWkb()), float, offset=_WKB_HEADER_BYTES).reshape(-1, 2)
    except QgsCsException:
        for at in known:
            with suppress(QgsCsException):
                point = transform.transform(QgsPointXY(*degrees[at].tolist()))
                points[at] = point.x(), point.y()
    return np.where(np.isfinite(points), points, np.nan)
