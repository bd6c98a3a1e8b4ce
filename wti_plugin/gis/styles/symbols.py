"""Builders of symbols and legends from the shared palette."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable

from qgis.core import (
    QgsEllipseSymbolLayer,
    QgsExpression,
    QgsFeatureRequest,
    QgsGeometryGeneratorSymbolLayer,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsProperty,
    QgsRuleBasedRenderer,
    QgsSimpleLineSymbolLayer,
    QgsSymbol,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ...cartography import palette
from ...cartography.classes import Grade
from ...cartography.palette import Mark, Stroke
from ...core.language import tr
from .. import compat

# The data is split at 180°, but a map centred elsewhere has its edge elsewhere, and a line
# that crossed that edge would be drawn right across the map. So cut it there while drawing.
# Most maps need no cut, and are spared the slow regular expression by a plain search.
_CUT_AT_MAP_EDGE = """CASE
WHEN strpos(@map_crs_definition, '+lon_0=') + strpos(@map_crs_definition, '+lon_wrap=') > 0
  AND strpos(@map_crs_definition, '+lon_0=0 ') = 0
THEN with_variable('edge',
  (to_real(regexp_substr(@map_crs_definition, 'lon_(?:0|wrap)=(-?[0-9.]+)')) + 360) % 360 - 180,
  CASE WHEN x_min($geometry) > @edge OR x_max($geometry) < @edge THEN $geometry
  ELSE difference($geometry, bounds(make_line(make_point(@edge - 0.001, -91), make_point(@edge + 0.001, 91))))
  END)
ELSE $geometry END"""

_WORLD_SCALE = 40_000_000


@dataclass(frozen=True)
class Rule:
    """A legend entry. An `optional` one is left out when no feature matches it.

    One with `children` has no symbol, and switches them on and off together.
    """

    label: str
    where: str
    symbol: QgsSymbol | None
    optional: bool = False
    checked: bool = True
    children: Sequence[Rule] = ()


def point_symbol(mark: Mark) -> QgsMarkerSymbol:
    return QgsMarkerSymbol.createSimple(
        {
            "name": mark.shape,
            "size": str(mark.size),
            "color": mark.fill or "0,0,0,0",
            "outline_color": mark.outline,
            "outline_width": str(mark.outline_width),
            "joinstyle": "miter",
        }
    )


def line_symbol(stroke: Stroke, fade: float = 1.0, width: str = "") -> QgsLineSymbol:
    """`width` is an expression for each feature's own."""
    colour = QColor(stroke.colour)
    colour.setAlphaF(stroke.opacity)
    symbol = QgsLineSymbol.createSimple(
        {
            "line_width": str(stroke.width),
            "offset": str(stroke.offset),
            "capstyle": "flat" if stroke.dashes else "round",
            "joinstyle": "round",
            "use_custom_dash": "1" if stroke.dashes else "0",
            "customdash": ";".join(map(str, stroke.dashes)),
        }
    )
    symbol.setColor(colour)
    if width:
        symbol.setDataDefinedWidth(QgsProperty.fromExpression(f"CASE WHEN $id IS NOT NULL THEN {width} END"))
    if fade < 1:
        # Only for features, so that the legend's sample stays visible.
        faded = QgsProperty.fromExpression(f"CASE WHEN $id IS NOT NULL THEN {100 * fade:.0f} END")
        symbol.setDataDefinedProperty(compat.SYMBOL_OPACITY, faded)
    if stroke.halo:
        halo = {"line_width": str(stroke.width + 2 * stroke.halo), "offset": str(stroke.offset)}
        symbol.insertSymbolLayer(
            0, QgsSimpleLineSymbolLayer.create({**halo, "line_color": stroke.halo_colour, "capstyle": "flat"})
        )
        symbol.symbolLayer(0).setLocked(True)
    if stroke.arrow:
        arrows = QgsMarkerLineSymbolLayer.create({"placement": "centralpoint", "offset": str(stroke.offset)})
        arrows.setSubSymbol(_arrowhead(stroke))
        symbol.appendSymbolLayer(arrows)
    return cut_at_map_edge(symbol)


def _arrowhead(stroke: Stroke) -> QgsMarkerSymbol:
    """Longer than wide, because an equilateral triangle points three ways."""
    shape = {
        "symbol_name": "triangle",
        "symbol_width": str(0.75 * stroke.arrow),
        "symbol_height": str(1.25 * stroke.arrow),
        "angle": "90",
        "color": stroke.colour,
        "outline_color": palette.WHITE,
        "outline_width": "0.15",
    }
    head = QgsMarkerSymbol()
    head.changeSymbolLayer(0, QgsEllipseSymbolLayer.create(shape))
    return head


def cut_at_map_edge(symbol: QgsSymbol) -> QgsSymbol:
    kind = "Line" if isinstance(symbol, QgsLineSymbol) else "Fill"
    cutter = QgsGeometryGeneratorSymbolLayer.create(
        {"geometryModifier": _CUT_AT_MAP_EDGE, "SymbolType": kind}
    )
    cutter.setSubSymbol(symbol.clone())
    # Not through the constructor, which in QGIS 3.22 leaves Python free to delete the layer.
    wrapper = type(symbol)()
    wrapper.insertSymbolLayer(0, cutter)
    if kind == "Line":
        # Never drawn, but the Layers panel scales a legend's line by the width that it finds here.
        wrapper.symbolLayer(1).setWidth(symbol.width())
        wrapper.symbolLayer(1).setEnabled(False)
    else:
        wrapper.deleteSymbolLayer(1)
    return wrapper


def point_rule(mark: Mark, where: str, optional: bool = False) -> Rule:
    return Rule(tr(mark.label), where, point_symbol(mark), optional)


def shrink_when_zoomed_out(rules: Sequence[Rule]) -> None:
    """Or one country's marks would pile up on a map of the world."""
    for symbol in (rule.symbol for rule in rules if isinstance(rule.symbol, QgsMarkerSymbol)):
        size = f"{symbol.size()!r} * CASE WHEN @map_scale > {_WORLD_SCALE} THEN 0.6 ELSE 1 END"
        symbol.setDataDefinedSize(QgsProperty.fromExpression(size))


def line_rule(stroke: Stroke, where: str, optional: bool = False, fade: float = 1.0) -> Rule:
    return Rule(tr(stroke.label), where, line_symbol(stroke, fade), optional)


def graded_rules(
    layer: QgsVectorLayer,
    field: str,
    split: Callable[[list[float], int], list[Grade]],
    symbols: Sequence[QgsSymbol],
    label: str,
) -> list[Rule]:
    """`symbols` run from the highest class down, and `label` has a {range} to fill."""
    column = QgsExpression.quotedColumnRef(field)
    values = layer.uniqueValues(layer.fields().lookupField(field))
    grades = split([value for value in values if isinstance(value, (int, float))], len(symbols))
    rules = []
    for at, grade in enumerate(grades):
        sides = ((">=", grade.start), ("<", grade.stop))
        where = " AND ".join(f"{column} {sign} {limit}" for sign, limit in sides if limit is not None)
        # Few classes take symbols from both ends of the range, and a lone one from its middle.
        share = at / (len(grades) - 1) if len(grades) > 1 else 0.5
        symbol = symbols[round(share * (len(symbols) - 1))]
        rules.append(Rule(label.format(range=grade.label), where or f"{column} IS NOT NULL", symbol))
    return rules


def set_rules(layer: QgsVectorLayer, rules: Sequence[Rule]) -> None:
    """The first rule heads the legend and is drawn on top."""
    root = new_rule()
    _add_rules(root, in_use(layer, rules))
    layer.setRenderer(QgsRuleBasedRenderer(root))


def new_rule(symbol: QgsSymbol | None = None, where: str = "", label: str = "") -> QgsRuleBasedRenderer.Rule:
    """A copy, which QGIS makes. One made in Python writes to freed memory if it is held past its renderer."""
    return QgsRuleBasedRenderer.Rule(symbol, filterExp=where, label=label).clone()


def in_use(layer: QgsVectorLayer, rules: Sequence[Rule]) -> list[Rule]:
    return [rule for rule in rules if not rule.optional or count(layer, rule.where, limit=1)]


def _add_rules(parent: QgsRuleBasedRenderer.Rule, rules: Sequence[Rule]) -> None:
    for position, rule in enumerate(rules):
        symbol = rule.symbol.clone() if rule.symbol else None
        if symbol is not None:
            for level in range(symbol.symbolLayerCount()):
                symbol.symbolLayer(level).setRenderingPass(len(rules) - position)
        child = new_rule(symbol, rule.where, rule.label)
        child.setActive(rule.checked)
        _add_rules(child, rule.children)
        parent.appendChild(child)


def count(layer: QgsVectorLayer, where: str, limit: int = -1) -> int:
    request = QgsFeatureRequest().setFilterExpression(where).setLimit(limit)
    return sum(1 for _ in layer.getFeatures(request))
