"""Paints a scene, and the samples of its legend, with the palette's marks and strokes."""

from __future__ import annotations

import numpy as np
from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QBrush, QColor, QFont, QFontMetricsF, QPainter, QPainterPath, QPen, QPolygonF

from ...cartography import palette
from ...cartography.palette import Mark, Stroke
from .screen import Screen, beside, free_place

# As corners around a centre, for a size of 2. Any other shape is a circle.
_OUTLINES = {
    "square": [(-1, -1), (1, -1), (1, 1), (-1, 1)],
    "diamond": [(0, -1), (1, 0), (0, 1), (-1, 0)],
    "triangle": [(0, -1.1), (1, 0.8), (-1, 0.8)],
}
_ARROWHEAD = np.array([(0.62, 0), (-0.62, 0.37), (-0.62, -0.37)])
_DOT_MM, _PROMINENT_MM = 0.9, 2.0
# Millimetres, boldness and colour: for a prominent mark, another named airport, a bystander and a country.
_LETTERING = (
    (3.1, True, palette.NAVY),
    (2.7, False, palette.INK),
    (2.3, False, palette.GREY),
    (3.8, True, palette.INK),
)
# With no more airports than this in view, all are labelled.
_FEW = 60
_MOST_LABELS = 150


def polygon(points: np.ndarray) -> QPolygonF:
    return QPolygonF([QPointF(x, y) for x, y in points.tolist()])


def _beyond(width: float, height: float) -> list[tuple[float, ...]]:
    """Boxes that fence the view in."""
    far = np.inf
    return [(-far, -far, 0, far), (width, -far, far, far), (-far, -far, far, 0), (-far, height, far, far)]


class Brushes:
    """`scale` is pixels to the millimetre."""

    def __init__(self, painter: QPainter, scale: float) -> None:
        self._painter, self._scale = painter, scale
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)

    def scene(self, screen: Screen, width: float, height: float, font: QFont, bystanders: bool) -> None:
        """`bystanders` are the airports that the scene does not mark."""
        x, y = np.nan_to_num(screen.airports, nan=-1.0).T
        in_view = (x >= 0) & (x <= width) & (y >= 0) & (y <= height)
        if bystanders:
            self._painter.setPen(self._pen(palette.GREY, _DOT_MM, 0.45))
            self._painter.drawPoints(polygon(screen.airports[in_view]))
        for at, points in screen.runs():
            self.line(screen.scene.lines[at].stroke, points)
        for mark, airports in screen.scene.marks:
            self.marks(mark, screen.airports[airports[in_view[airports]]])
        self._labels(screen, in_view, font, bystanders, (width, height))

    def line(self, stroke: Stroke, points: np.ndarray) -> None:
        painter, points = self._painter, beside(points, stroke.offset * self._scale)
        line = polygon(points)
        if stroke.halo:
            painter.setPen(self._pen(stroke.halo_colour, stroke.width + 2 * stroke.halo))
            painter.drawPolyline(line)
        pen = self._pen(stroke.colour, stroke.width, stroke.opacity)
        if stroke.dashes:
            pen.setCapStyle(Qt.PenCapStyle.FlatCap)
            pen.setDashPattern([each / stroke.width for each in stroke.dashes])
        painter.setPen(pen)
        painter.drawPolyline(line)
        size = stroke.arrow * self._scale
        if size and np.hypot(*(points[-1] - points[0])) > 2.5 * size:
            start, end = points[len(points) // 2 - 1 :][:2]
            cos, sin = (end - start) / max(np.hypot(*(end - start)), 1e-12)
            painter.setPen(self._pen(palette.WHITE, 0.15))
            painter.setBrush(QColor(stroke.colour))
            painter.drawPolygon(polygon((start + end) / 2 + size * _ARROWHEAD @ [[cos, sin], [-sin, cos]]))

    def marks(self, mark: Mark, points: np.ndarray) -> None:
        painter, radius = self._painter, mark.size * self._scale / 2
        painter.setPen(self._pen(mark.outline, mark.outline_width))
        painter.setBrush(QBrush(QColor(mark.fill)) if mark.fill else QBrush())
        for point in points:
            if mark.shape in _OUTLINES:
                painter.drawPolygon(polygon(point + radius * np.array(_OUTLINES[mark.shape])))
            else:
                painter.drawEllipse(QPointF(*point.tolist()), radius, radius)

    def _labels(
        self, screen: Screen, in_view: np.ndarray, font: QFont, bystanders: bool, view: tuple[float, float]
    ) -> None:
        scene, radius = screen.scene, np.full(len(in_view), _DOT_MM / 2)
        for mark, airports in scene.marks:
            radius[airports] = np.maximum(radius[airports], mark.size / 2)
        solid = in_view & (radius >= _PROMINENT_MM / 2)
        radius *= self._scale
        reach = 0.69 * radius[solid, None]
        taken = np.hstack([screen.airports[solid] - reach, screen.airports[solid] + reach]).tolist()
        # Each label's airport, text and lettering. Those that find no room are left out.
        codes, others = scene.network.airports.code, set(np.flatnonzero(in_view).tolist()) - set(scene.named)
        labels = [(at, codes[at], 0) for at in scene.named if solid[at]]
        labels += [(at, name, 3) for at, name in scene.captions.items()]
        labels += [(at, codes[at], 1) for at in scene.named if not solid[at]]
        labels += [(at, codes[at], 2) for at in sorted(others) if bystanders and in_view.sum() <= _FEW]
        fonts = [QFont(font) for _ in _LETTERING]
        for each, (millimetres, bold, _) in zip(fonts, _LETTERING):
            each.setPixelSize(round(millimetres * self._scale))
            each.setBold(bold)
        metrics, texts = [QFontMetricsF(each) for each in fonts], [QPainterPath() for _ in fonts]
        for at, code, kind in [each for each in labels if in_view[each[0]]][:_MOST_LABELS]:
            size = metrics[kind].horizontalAdvance(code) + 2, metrics[kind].capHeight() + 4
            x, y = screen.airports[at].tolist()
            if box := free_place(x, y, size, float(radius[at]) + 2, taken):
                taken.append(box)
                texts[kind].addText(box[0] + 1, box[3] - 2, fonts[kind], code)
        for at, x, y in screen.leaving(*view):
            size = metrics[1].horizontalAdvance(codes[at]) + 2, metrics[1].capHeight() + 4
            if box := free_place(x, y, size, 2.0, [*taken, *_beyond(*view)]):
                taken.append(box)
                texts[1].addText(box[0] + 1, box[3] - 2, fonts[1], codes[at])
        for text, (*_, colour) in zip(texts, _LETTERING):
            self._painter.strokePath(text, self._pen(palette.WHITE, 0.7, 0.85))
            self._painter.fillPath(text, QColor(colour))

    def sample(self, symbol: Mark | Stroke, box: QRectF) -> None:
        y = box.center().y()
        if isinstance(symbol, Mark):
            self.marks(symbol, np.array([[box.center().x(), y]]))
        else:
            y -= symbol.offset * self._scale
            self.line(symbol, np.array([[box.left(), y], [box.right(), y]]))

    def _pen(self, colour: str, width: float, opacity: float = 1.0) -> QPen:
        ink = QColor(colour)
        ink.setAlphaF(opacity)
        pen = QPen(ink, width * self._scale)
        pen.setCapStyle(Qt.PenCapStyle.RoundCap)
        pen.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
        return pen
