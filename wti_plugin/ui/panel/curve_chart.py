"""Value against budget, as a slider: the budget is dragged along its own curve."""

from __future__ import annotations

from typing import Any, Callable

import numpy as np
from qgis.PyQt.QtCore import QPointF, QRectF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QPainter, QPen
from qgis.PyQt.QtWidgets import QWidget

from ...cartography import palette
from ...core.language import tr
from ...core.notation import format_money
from ...core.required import required
from .curve import round_step
from .drawing import polygon
from .session import Session

_DRAG_STEPS, _KEY_STEPS = 200, 30
_PAD = 8
_DIRECTIONS = {Qt.Key.Key_Left: -1, Qt.Key.Key_Down: -1, Qt.Key.Key_Right: 1, Qt.Key.Key_Up: 1}


class CurveChart(QWidget):
    dragged = pyqtSignal(float)
    chosen = pyqtSignal(float)

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        # The axes hold still under the pointer.
        self._held: tuple[float, QRectF] | None = None
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setCursor(Qt.CursorShape.SizeHorCursor)
        self.setAccessibleName(tr("Value against budget"))
        self.setToolTip(tr("Drag the budget, or use the arrow keys. Each dot is the best plan for its cost."))
        # Or it would jump under the pointer as the text below it changes.
        self.setFixedHeight(9 * self.fontMetrics().height())

    def x_of(self, budget: Any) -> Any:
        span, plot = self._axes()
        return plot.left() + plot.width() * budget / span

    def mousePressEvent(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.LeftButton and self._session.bench:
            self._held = self._axes()
            self.dragged.emit(self._budget_at(event))

    def mouseMoveEvent(self, event: Any) -> None:
        if self._held:
            self.dragged.emit(self._budget_at(event))

    def mouseReleaseEvent(self, event: Any) -> None:
        if self._held and event.button() == Qt.MouseButton.LeftButton:
            budget, self._held = self._budget_at(event), None
            self.chosen.emit(budget)

    def keyPressEvent(self, event: Any) -> None:
        if not (direction := _DIRECTIONS.get(event.key())):
            super().keyPressEvent(event)
            return
        step = round_step(self._axes()[0], _KEY_STEPS)
        self.chosen.emit(max(0.0, step * (round(self._session.budget / step) + direction)))

    def paintEvent(self, _event: Any) -> None:
        painter = QPainter(self)
        try:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(self.palette().mid().color())
            painter.setBrush(self.palette().base())
            painter.drawRoundedRect(QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5), 3, 3)
            if self._session.shown:
                self._paint(painter)
        finally:
            painter.end()

    def _budget_at(self, event: Any) -> float:
        span, plot = self._axes()
        step, share = round_step(span, _DRAG_STEPS), (event.pos().x() - plot.left()) / plot.width()
        return float(f"{step * round(min(1.0, max(0.0, share)) * span / step):.12g}")

    def _axes(self) -> tuple[float, QRectF]:
        if self._held:
            return self._held
        session, metrics = self._session, self.fontMetrics()
        shown, span = session.shown, session.step.setup.curve.span
        left = max((metrics.horizontalAdvance(text) for _, text in self._ticks()), default=0) + 1.5 * _PAD
        plot = QRectF(self.rect()).adjusted(left, 1.5 * _PAD, -2 * _PAD, -metrics.height() - _PAD)
        return max(span, shown.spent if shown else 0.0), plot

    def _ticks(self) -> list[tuple[float, str]]:
        """Round values that enclose the curve and the plan on show."""
        bench, shown = self._session.bench, self._session.shown
        if not (bench and shown):
            return []
        values = [each.value for each in (shown, *self._session.step.setup.curve.points)]
        low, high = min(values), max(values)
        step = round_step(high - low if high - low > 1e-6 * high else high / 2 or 1.0, 4)
        first = int(np.floor(low / step + 1e-9))
        ticks = step * np.arange(first, max(first + 1, np.ceil(high / step - 1e-9)) + 1)
        return [(each, bench.game.trafficker.meaning.format_tick(each)) for each in ticks.tolist()]

    def _paint(self, painter: QPainter) -> None:
        session, (span, plot), ticks = self._session, self._axes(), self._ticks()
        low, high = ticks[0][0], ticks[-1][0]

        def place(budget: float, value: float) -> tuple[float, float]:
            across, up = min(budget / span, 1.0), (value - low) / (high - low)
            return plot.left() + plot.width() * across, plot.bottom() - plot.height() * up

        self._paint_axes(painter, place, ticks)
        steps = [each for each in session.step.setup.curve.steps() if each.spent <= span]
        corners = [place(each.spent, each.value) for each in steps]
        stairs = np.repeat([*corners, place(span, steps[-1].value)], 2, axis=0)
        stairs = np.column_stack([stairs[1:-1, 0], stairs[:-2, 1]])
        blue, wash = QColor(palette.BLUE), QColor(palette.SKY)
        wash.setAlphaF(0.22)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(wash)
        painter.drawPolygon(polygon(np.vstack([stairs, place(span, low), place(0, low)])))
        # Until it is filled in, the line is only the least that each budget buys.
        whole = session.step.setup.curve.next_budget() is None and not session.step.setup.curve.problem
        painter.setPen(QPen(blue, 1.6, Qt.PenStyle.SolidLine if whole else Qt.PenStyle.DotLine))
        painter.drawPolyline(polygon(stairs))
        painter.setPen(QPen(blue, 1.6))
        for each, corner in zip(steps, corners):
            painter.setBrush(blue if each.proven or not each.spent else self.palette().base())
            painter.drawEllipse(QPointF(*corner), 1.8, 1.8)

        shown, x = required(session.shown), place(session.budget, low)[0]
        painter.setPen(QPen(self.palette().text().color(), 2 if self.hasFocus() else 1))
        painter.drawLine(QPointF(x, plot.top() - 4), QPointF(x, plot.bottom()))
        best = session.step.setup.curve.best_known(session.budget) if session.edited else shown
        painter.setPen(QPen(QColor(palette.WHITE), 1.5))
        painter.setBrush(blue)
        painter.drawEllipse(QPointF(x, place(0, (best or shown).value)[1]), 7, 7)
        if session.edited:
            painter.setBrush(QColor(palette.VERMILION))
            diamond = np.array([(0, -7), (7, 0), (0, 7), (-7, 0)])
            painter.drawPolygon(polygon(diamond + place(shown.spent, shown.value)))

    def _paint_axes(
        self, painter: QPainter, place: Callable[..., tuple[float, float]], ticks: list[tuple[float, str]]
    ) -> None:
        (span, plot), metrics = self._axes(), self.fontMetrics()
        faint, ink = self.palette().text().color(), self.palette().text().color()
        faint.setAlphaF(0.12)
        ink.setAlphaF(0.7)
        for value, text in ticks:
            y = place(0, value)[1]
            painter.setPen(faint)
            painter.drawLine(QPointF(plot.left(), y), QPointF(plot.right(), y))
            painter.setPen(ink)
            left = plot.left() - 0.75 * _PAD - metrics.horizontalAdvance(text)
            painter.drawText(QPointF(left, y + metrics.capHeight() / 2), text)
        # The last label is moved left by up to half its width, to stay in the frame.
        room = int(plot.width() / (1.5 * metrics.horizontalAdvance(format_money(round(span))) + _PAD))
        step = round_step(span, max(1, min(5, room)))
        for budget in np.arange(0, span * (1 + 1e-9), step).tolist():
            text = format_money(budget)
            width = metrics.horizontalAdvance(text)
            left = min(place(budget, ticks[0][0])[0] - width / 2, self.width() - width - 3)
            painter.drawText(QPointF(left, plot.bottom() + metrics.ascent() + 4), text)
