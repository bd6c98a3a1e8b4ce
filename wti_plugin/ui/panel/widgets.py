"""Small widgets that the panel's parts share."""

from __future__ import annotations

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QPalette
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QFormLayout,
    QHBoxLayout,
    QLabel,
    QSizePolicy,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ...core.language import tr


def table_files() -> str:
    return tr("Tables (*.xlsx *.xls *.ods *.csv *.tsv *.txt);;All files (*)")


def text_label(text: str = "", muted: bool = False) -> QLabel:
    """Plain text, since codes and names come from the user's data."""
    label = QLabel()
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(True)
    label.setText(text)
    if muted:
        colours, font = label.palette(), label.font()
        ink = colours.windowText().color()
        ink.setAlphaF(0.72)
        colours.setColor(QPalette.ColorRole.WindowText, ink)
        font.setPointSizeF(0.92 * font.pointSizeF())
        label.setPalette(colours)
        label.setFont(font)
    return label


def heading(text: str = "", scale: float = 1.0) -> QLabel:
    label = text_label(text)
    font = label.font()
    font.setBold(True)
    font.setPointSizeF(scale * font.pointSizeF())
    label.setFont(font)
    return label


def say(label: QLabel, text: str) -> None:
    """With nothing to say, it takes no room."""
    label.setText(text)
    label.setVisible(bool(text))


def icon_button(icon: str, text: str, checkable: bool = False) -> QToolButton:
    """`icon` is one of QGIS's own."""
    button = QToolButton()
    button.setIcon(QgsApplication.getThemeIcon(icon))
    button.setText(text)
    button.setToolTip(text)
    button.setAutoRaise(True)
    button.setCheckable(checkable)
    return button


def narrow_choice() -> QComboBox:
    return keep_narrow(QComboBox())


def keep_narrow(box: QComboBox) -> QComboBox:
    """Its longest entry does not set the panel's width."""
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(8)
    return box


def row(*widgets: QWidget) -> QHBoxLayout:
    layout = QHBoxLayout()
    layout.setSpacing(4)
    for widget in widgets:
        layout.addWidget(widget)
    return layout


def column(*parts: QWidget | QHBoxLayout) -> QWidget:
    widget = QWidget()
    layout = QVBoxLayout(widget)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(5)
    for part in parts:
        (layout.addWidget if isinstance(part, QWidget) else layout.addLayout)(part)
    return widget


def form_layout(parent: QWidget | None = None) -> QFormLayout:
    form = QFormLayout(parent)
    form.setContentsMargins(0, 0, 0, 0)
    form.setVerticalSpacing(4)
    form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
    return form


class Fold(QWidget):
    """A line that opens to show a form."""

    def __init__(self, title: str) -> None:
        super().__init__()
        self.header, self._body = QToolButton(), QWidget()
        self.header.setText(title)
        self.header.setAutoRaise(True)
        self.header.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.header.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.header.clicked.connect(self._flip)
        self.form = form_layout(self._body)
        self.form.setContentsMargins(8, 2, 0, 4)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.header)
        layout.addWidget(self._body)
        self.set_open(False)

    def set_open(self, is_open: bool) -> None:
        self._body.setVisible(is_open)
        self.header.setArrowType(Qt.ArrowType.DownArrow if is_open else Qt.ArrowType.RightArrow)

    def _flip(self) -> None:
        self.set_open(self._body.isHidden())
