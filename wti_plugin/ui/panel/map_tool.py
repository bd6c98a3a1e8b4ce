"""The pointer on the map: it reports clicks and moves, and a drag pans as usual."""

from __future__ import annotations

from qgis.gui import QgsMapCanvas, QgsMapMouseEvent, QgsMapTool
from qgis.PyQt.QtCore import QPoint, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QApplication


class PlanTool(QgsMapTool):
    clicked = pyqtSignal(QPoint)
    right_clicked = pyqtSignal(QPoint)
    moved = pyqtSignal(QPoint)

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self._pressed: QPoint | None = None
        self._panning = False
        self.setCursor(Qt.CursorShape.ArrowCursor)

    def canvasPressEvent(self, event: QgsMapMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._pressed = event.pos()

    def canvasMoveEvent(self, event: QgsMapMouseEvent) -> None:
        if self._pressed is None:
            self.moved.emit(event.pos())
        elif (
            self._panning
            or (event.pos() - self._pressed).manhattanLength() >= QApplication.startDragDistance()
        ):
            self._panning = True
            self.canvas().panAction(event)

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        panned, self._panning, self._pressed = self._panning, False, None
        if panned:
            self.canvas().panActionEnd(event.pos())
        elif event.button() == Qt.MouseButton.LeftButton:
            self.clicked.emit(event.pos())
        elif event.button() == Qt.MouseButton.RightButton:
            self.right_clicked.emit(event.pos())
