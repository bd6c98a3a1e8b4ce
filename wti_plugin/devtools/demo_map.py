"""A print layout of result layers, with a title and their legend."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from qgis.core import (
    QgsLayoutExporter,
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLegendStyle,
    QgsPrintLayout,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor, QFont, QFontInfo

from ..cartography import palette

# Millimetres.
_WIDTH, _HEIGHT, _MARGIN, _HEADER, _LEGEND = 260, 165, 6, 24, 62
_DOTS_PER_INCH = 170


def framed(layers: Sequence[QgsVectorLayer]) -> QgsRectangle:
    extent = QgsRectangle(layers[0].extent())
    for layer in layers:
        extent.combineExtentWith(layer.extent())
    return extent.scaled(1.14)


def add_map_layout(
    project: QgsProject, layers: Sequence[QgsVectorLayer], title: str, finding: str, note: str
) -> QgsPrintLayout:
    """The map shows the project's visible layers, framed on `layers`, which the legend lists."""
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.setName("Plan")
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(_WIDTH, _HEIGHT))
    view = QgsLayoutItemMap(layout)
    _place(view, _MARGIN, _HEADER, _WIDTH - _LEGEND - 2 * _MARGIN, _HEIGHT - _HEADER - _MARGIN)
    view.setCrs(project.crs())
    # Only `setExtent` starts a map that has no extent, but it reshapes the frame.
    frame = view.sizeWithUnits()
    view.setExtent(framed(layers))
    view.attemptResize(frame)
    view.zoomToExtent(framed(layers))
    view.setFrameEnabled(True)
    view.setFrameStrokeColor(QColor(palette.BORDER))
    left = _WIDTH - _LEGEND - _MARGIN + 2
    _place(_legend(view, layers), left, _HEADER - 4, _LEGEND, 100)
    _place(_label(layout, title, _font(15, bold=True), palette.INK), _MARGIN, 4, _WIDTH, 8)
    _place(_label(layout, finding, _font(9.5), palette.INK), _MARGIN, 12.5, _WIDTH, 10)
    _place(_label(layout, note, _font(7.5), palette.MUTED), left + 2, _HEIGHT - _MARGIN - 7, _LEGEND - 4, 8)
    project.layoutManager().addLayout(layout)
    return layout


def export_png(layout: QgsPrintLayout, path: Path) -> None:
    # Not `exportToImage`, whose attempt to georeference a PNG makes GDAL print an error.
    if not QgsLayoutExporter(layout).renderPageToImage(0, dpi=_DOTS_PER_INCH).save(str(path)):
        raise SystemExit(f"{path} could not be written.")


def _legend(view: QgsLayoutItemMap, layers: Sequence[QgsVectorLayer]) -> QgsLayoutItemLegend:
    legend = QgsLayoutItemLegend(view.layout())
    legend.setLinkedMap(view)
    legend.setAutoUpdateModel(False)
    root = legend.model().rootGroup()
    root.removeAllChildren()
    for layer in layers:
        root.addLayer(layer)
    legend.setLegendFilterByMapEnabled(True)
    legend.setBackgroundEnabled(False)
    legend.setSymbolWidth(10)
    legend.setFontColor(QColor(palette.INK))
    legend.setStyleFont(QgsLegendStyle.Style.Subgroup, _font(9.5, bold=True))
    legend.setStyleFont(QgsLegendStyle.Style.SymbolLabel, _font(8.5))
    legend.setStyleMargin(QgsLegendStyle.Style.Symbol, QgsLegendStyle.Side.Top, 1.6)
    legend.setStyleMargin(QgsLegendStyle.Style.Subgroup, QgsLegendStyle.Side.Top, 5)
    return legend


def _label(layout: QgsPrintLayout, text: str, font: QFont, colour: str) -> QgsLayoutItemLabel:
    label = QgsLayoutItemLabel(layout)
    label.setText(text)
    label.setFont(font)
    label.setFontColor(QColor(colour))
    return label


def _font(points: float, bold: bool = False) -> QFont:
    font = QFont(QFontInfo(QFont()).family())
    font.setPointSizeF(points)
    font.setBold(bold)
    return font


def _place(item: QgsLayoutItem, left: float, top: float, width: float, height: float) -> None:
    item.layout().addLayoutItem(item)
    item.attemptMove(QgsLayoutPoint(left, top))
    item.attemptResize(QgsLayoutSize(width, height))
