"""Builders of map labels."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from qgis.core import (
    QgsPalLayerSettings,
    QgsRuleBasedLabeling,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor, QFontInfo

from ...cartography import palette
from .. import compat


@dataclass(frozen=True)
class Labels:
    """`priority` runs from 0 to 10. `distance` is millimetres from the point, and `size` is points."""

    text: str
    where: str = ""
    size: float = 8.0
    bold: bool = False
    colour: str = palette.INK
    priority: int = 5
    distance: float = 1.0
    # The scale at which the labels appear as the map zooms in; 0 is always.
    within: float = 0
    # Sits against its point or not at all, so it gives way to a result's mark and label at the same airport.
    yields: bool = False
    along_line: bool = False
    italic: bool = False
    # Around the middle of a line, which may be too short to carry it.
    at_middle: bool = False


def set_labels(layer: QgsVectorLayer, classes: Sequence[Labels]) -> None:
    root = QgsRuleBasedLabeling.Rule(None)
    for labels in classes:
        settings = QgsPalLayerSettings()
        settings.fieldName, settings.isExpression = labels.text, True
        settings.priority, settings.dist = labels.priority, labels.distance
        if labels.yields:
            settings.placement, settings.quadOffset = compat.LABEL_OVER_POINT, compat.LABEL_ABOVE_RIGHT
            settings.xOffset = 0.5
        if labels.along_line:
            settings.placement = compat.LABEL_ALONG_LINE
        if labels.at_middle:
            settings.geometryGenerator, settings.geometryGeneratorEnabled = "centroid($geometry)", True
            settings.geometryGeneratorType = compat.GEOMETRY_POINT
        settings.setFormat(_text_format(labels))
        root.appendChild(QgsRuleBasedLabeling.Rule(settings, 0, labels.within, labels.where))
    layer.setLabeling(QgsRuleBasedLabeling(root))
    layer.setLabelsEnabled(True)


def repel_labels(layer: QgsVectorLayer, where: str) -> None:
    """Other layers' labels keep off these features where they can."""
    settings = QgsPalLayerSettings()
    settings.drawLabels = False
    # Below the priority of any label that matters, which would otherwise be dropped instead of moved.
    settings.obstacleSettings().setFactor(0.5)
    root = QgsRuleBasedLabeling.Rule(None)
    root.appendChild(QgsRuleBasedLabeling.Rule(settings, 0, 0, where))
    layer.setLabeling(QgsRuleBasedLabeling(root))
    layer.setLabelsEnabled(True)


def _text_format(labels: Labels) -> QgsTextFormat:
    halo = QgsTextBufferSettings()
    halo.setEnabled(True)
    halo.setSize(0.7)
    halo.setOpacity(0.92)
    text = QgsTextFormat()
    font = text.font()
    # Qt's default can be an alias, which QGIS reports as a missing font when the style is reopened.
    font.setFamily(QFontInfo(font).family())
    font.setBold(labels.bold)
    font.setItalic(labels.italic)
    text.setFont(font)
    text.setSize(labels.size)
    text.setColor(QColor(labels.colour))
    text.setBuffer(halo)
    return text
