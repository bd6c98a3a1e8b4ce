"""The figures of the plan on show, and the key to its map."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from qgis.PyQt.QtCore import QRectF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QPainter
from qgis.PyQt.QtWidgets import QFrame, QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from ...cartography.palette import Mark, Stroke
from ...core.language import tr
from . import wording
from .advice import Advice
from .drawing import Brushes
from .national_bench import NationalAnswer, NationalBench
from .session import Session
from .widgets import heading, say, text_label

_SAMPLE_PIXELS, _SAMPLE_SCALE, _LARGEST_SAMPLE_MM = 22, 3.4, 3.6
_NOTICE = "QLabel {{ background: rgba({colour}, 38); border-radius: 3px; padding: 4px; }}"
ALERT, NEWS = _NOTICE.format(colour="213, 94, 0"), _NOTICE.format(colour="86, 180, 233")


class AnswerCard(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.meaning, self.value, self.baseline = text_label(), heading(scale=1.9), text_label(muted=True)
        self.standing, self.purchases, self.route = text_label(), text_label(), text_label()
        self.change, self.places = text_label(), heading()
        self.change.setStyleSheet(NEWS)
        figures = QHBoxLayout()
        for label in (self.value, self.baseline):
            label.setWordWrap(False)
        figures.addWidget(self.value)
        self.baseline.setContentsMargins(6, 0, 0, 4)
        figures.addWidget(self.baseline, 1, Qt.AlignmentFlag.AlignBottom)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(3)
        column.addWidget(self.meaning)
        column.addLayout(figures)
        for label in (self.route, self.places, self.purchases, self.standing, self.change):
            column.addWidget(label)

    def refresh(self, session: Session) -> None:
        bench, answer = session.bench, session.shown
        self.setVisible(answer is not None)
        if not (bench and answer):
            return
        value, baseline = wording.value_texts(bench, answer)
        self.meaning.setText(wording.meaning(bench))
        self.value.setText(value)
        self.baseline.setText(baseline)
        self.standing.setText(wording.standing(session, bench, answer))
        self.purchases.setText(wording.purchases(answer.plan))
        say(self.places, wording.where_money_goes(bench, answer.plan))
        if isinstance(bench, NationalBench) and isinstance(answer, NationalAnswer):
            self.route.setText(wording.couriers(bench, answer))
        else:
            self.route.setText(wording.his_route(bench.game.network, answer.replies[0]))
        say(self.change, wording.last_change(session, bench))


class AdviceList(QWidget):
    """Each piece of advice, over its button."""

    taken = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__()
        self._advice: Sequence[Advice] = ()
        self._buttons: list[QPushButton] = []
        QVBoxLayout(self).setContentsMargins(0, 0, 0, 0)

    def show_advice(self, advice: Sequence[Advice]) -> None:
        self.setVisible(bool(advice))
        if advice == self._advice:
            return
        self._advice, self._buttons = advice, []
        while (item := self.layout().takeAt(0)) is not None:
            # Its button may still be handling a click.
            item.widget().hide()
            item.widget().deleteLater()
        for each in advice:
            frame, button = QFrame(), QPushButton(each.button.replace("&", "&&"))
            frame.setObjectName("advice")
            frame.setStyleSheet(ALERT.replace("QLabel", "#advice"))
            column = QVBoxLayout(frame)
            column.setContentsMargins(2, 1, 2, 1)
            column.setSpacing(3)
            column.addWidget(text_label(each.text))
            column.addWidget(button, 0, Qt.AlignmentFlag.AlignRight)
            button.setVisible(bool(each.button))
            button.clicked.connect(self._take)
            self._buttons.append(button)
            self.layout().addWidget(frame)
            frame.show()

    def _take(self) -> None:
        self.taken.emit(self._advice[self._buttons.index(self.sender())])


class Legend(QWidget):
    """Its entries flow like words."""

    def __init__(self) -> None:
        super().__init__()
        self.symbols: Sequence[Mark | Stroke] = ()
        self.setFont(text_label(muted=True).font())
        policy = self.sizePolicy()
        policy.setHeightForWidth(True)
        self.setSizePolicy(policy)

    def show_symbols(self, symbols: Sequence[Mark | Stroke]) -> None:
        if symbols != self.symbols:
            self.symbols = symbols
            self.updateGeometry()
            self.update()

    def heightForWidth(self, width: int) -> int:
        return int(max((box.bottom() for box in self._boxes(width)), default=0))

    def paintEvent(self, _event: Any) -> None:
        painter = QPainter(self)
        try:
            brushes = Brushes(painter, _SAMPLE_SCALE)
            for symbol, box in zip(self.symbols, self._boxes(self.width())):
                sample = QRectF(box.left() + 2, box.top(), _SAMPLE_PIXELS - 6, box.height())
                brushes.sample(_small(symbol), sample)
                painter.setPen(self.palette().windowText().color())
                words = box.adjusted(_SAMPLE_PIXELS, 0, 0, 0)
                painter.drawText(words, Qt.AlignmentFlag.AlignVCenter, tr(symbol.label))
        finally:
            painter.end()

    def _boxes(self, width: int) -> list[QRectF]:
        metrics, boxes, x, y = self.fontMetrics(), [], 0, 0
        height = metrics.height() + 3
        for symbol in self.symbols:
            wide = _SAMPLE_PIXELS + metrics.horizontalAdvance(tr(symbol.label)) + 8
            if x and x + wide > width:
                x, y = 0, y + height
            boxes.append(QRectF(x, y, wide, height))
            x += wide
        return boxes


def _small(symbol: Mark | Stroke) -> Mark | Stroke:
    return replace(symbol, size=min(symbol.size, _LARGEST_SAMPLE_MM)) if isinstance(symbol, Mark) else symbol
