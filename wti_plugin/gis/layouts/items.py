"""The items of a print layout, in the briefing's colours. Sizes are millimetres."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from qgis.core import (
    QgsLayoutFrame,
    QgsLayoutItemAttributeTable,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutMeasurement,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLayoutTableColumn,
    QgsLegendRenderer,
    QgsMapLayer,
    QgsPrintLayout,
    QgsRectangle,
    QgsTextFormat,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor, QFont

from ...cartography import palette
from .. import compat
from ..view import framing

_HIDDEN, _SUBGROUP, _SYMBOL, _SYMBOL_LABEL = (
    compat.first_of(f"Qgis.LegendComponent.{name}", f"QgsLegendStyle.{name}")
    for name in ("Hidden", "Subgroup", "Symbol", "SymbolLabel")
)


class Box(NamedTuple):
    left: float
    top: float
    width: float
    height: float


class TableColumn(NamedTuple):
    heading: str
    expression: str
    numeric: bool = False


def add_label(
    layout: QgsPrintLayout, name: str, text: str, box: Box, points: float, colour: str = palette.INK
) -> QgsLayoutItemLabel:
    label = QgsLayoutItemLabel(layout)
    # A label would run what stands between [% and %].
    label.setText(text.replace("[%", "[% '[' %]%"))
    label.setHAlign(Qt.AlignmentFlag.AlignLeft)
    text_format = _text_format(points, colour, bold=colour == palette.NAVY)
    if hasattr(label, "setTextFormat"):
        label.setTextFormat(text_format)
    else:
        label.setFont(text_format.toQFont())
        label.setFontColor(text_format.color())
    return _placed(layout, label, name, box)


def add_map(
    layout: QgsPrintLayout, name: str, layers: Sequence[QgsMapLayer], points: np.ndarray, box: Box
) -> QgsLayoutItemMap:
    """It keeps these layers whatever is ticked later, and frames rows of (lon, lat)."""
    item = _placed(layout, QgsLayoutItemMap(layout), name, box)
    item.setLayers(list(layers))
    item.setKeepLayerSet(True)
    crs, extent = framing(points, layout.project())
    item.setCrs(crs)
    scale = max(extent.width() / box.width, extent.height() / box.height)
    item.setExtent(QgsRectangle.fromCenterAndSize(extent.center(), scale * box.width, scale * box.height))
    item.setFrameEnabled(True)
    item.setFrameStrokeColor(QColor(palette.GREY))
    item.setFrameStrokeWidth(QgsLayoutMeasurement(0.2))
    return item


def add_legend(
    layout: QgsPrintLayout,
    name: str,
    shown: QgsLayoutItemMap,
    layers: Sequence[QgsMapLayer],
    box: Box,
    columns: int,
) -> QgsLayoutItemLegend:
    """Only the classes that the map shows, without the layers' long names."""
    legend = QgsLayoutItemLegend(layout)
    legend.setLinkedMap(shown)
    legend.setAutoUpdateModel(False)
    root = legend.model().rootGroup()
    root.removeAllChildren()
    for layer in layers:
        QgsLegendRenderer.setNodeLegendStyle(root.addLayer(layer), _HIDDEN)
    legend.setLegendFilterByMapEnabled(True)
    legend.setColumnCount(columns)
    legend.setSplitLayer(True)
    legend.setBoxSpace(0)
    legend.setSymbolHeight(2.8)
    legend.setBackgroundEnabled(False)
    for part in (_SYMBOL_LABEL, _SUBGROUP):
        style, text_format = legend.rstyle(part), _text_format(7, palette.INK)
        if hasattr(style, "setTextFormat"):
            style.setTextFormat(text_format)
        else:
            style.setFont(text_format.toQFont())
    legend.setStyleMargin(_SYMBOL, 0.8)
    return _placed(layout, legend, name, box)


def add_table(
    layout: QgsPrintLayout,
    name: str,
    layer: QgsVectorLayer,
    columns: Sequence[TableColumn],
    where: str,
    box: Box,
) -> QgsLayoutItemAttributeTable:
    table = QgsLayoutItemAttributeTable.create(layout)
    layout.addMultiFrame(table)
    # QGIS writes out of bounds, and aborts, if a table that holds rows is given fewer columns.
    table.setFeatureFilter("FALSE")
    table.setFilterFeatures(True)
    table.setVectorLayer(layer)
    made = []
    for each in columns:
        column = QgsLayoutTableColumn(each.heading)
        column.setAttribute(each.expression)
        column.setHAlignment(Qt.AlignmentFlag.AlignRight if each.numeric else Qt.AlignmentFlag.AlignLeft)
        made.append(column)
    table.setColumns(made)
    table.setFeatureFilter(where)
    table.setHeaderTextFormat(_text_format(7, palette.NAVY, bold=True))
    table.setContentTextFormat(_text_format(7.5, palette.INK))
    table.setCellMargin(1.0)
    table.setVerticalGrid(False)
    table.setGridColor(QColor(palette.BORDER))
    table.setGridStrokeWidth(0.15)
    frame = QgsLayoutFrame(layout, table)
    frame.setId(name)
    frame.attemptMove(QgsLayoutPoint(box.left, box.top))
    frame.attemptResize(QgsLayoutSize(box.width, box.height))
    table.addFrame(frame)
    return table


def _placed(layout: QgsPrintLayout, item: Any, name: str, box: Box) -> Any:
    layout.addLayoutItem(item)
    item.setId(name)
    item.attemptMove(QgsLayoutPoint(box.left, box.top))
    item.attemptResize(QgsLayoutSize(box.width, box.height))
    return item


def _text_format(points: float, colour: str, bold: bool = False) -> QgsTextFormat:
    font, text_format = QFont(), QgsTextFormat()
    font.setBold(bold)
    text_format.setFont(font)
    text_format.setSize(points)
    text_format.setColor(QColor(colour))
    return text_format
