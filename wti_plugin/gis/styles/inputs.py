"""Styles of what goes into a model: the network, its penalties, seizure flows, and the world behind them."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import QgsExpression, QgsFillSymbol, QgsSingleSymbolRenderer, QgsVectorLayer

from ...cartography import palette
from ...cartography.classes import amount_grades, count_grades
from ...core.language import tr
from ...data import fields
from ...data.table import find_name
from .ends import IS_END, country_labels, end_labels, end_rules
from .labels import Labels, set_labels
from .symbols import (
    cut_at_map_edge,
    graded_rules,
    line_rule,
    line_symbol,
    point_rule,
    point_symbol,
    set_rules,
)

# More airports than this are labelled only once the map is zoomed in to a region.
_MOST_LABELS = 300
_REGION_SCALE = 25_000_000
_NAMED_FLOWS = 6
# Among more, the least are faded so that they do not bury the rest.
_CROWD_OF_FLOWS = 100


def style_airports(layer: QgsVectorLayer) -> None:
    crowded = layer.featureCount() > _MOST_LABELS
    rules = [point_rule(replace(palette.AIRPORT, size=1.1) if crowded else palette.AIRPORT, "")]
    if "role" in layer.fields().names():
        set_rules(layer, [*end_rules(layer), *rules])
        set_labels(layer, [end_labels(), *country_labels(layer), *_code_labels(layer, f"NOT {IS_END}")])
    else:
        set_rules(layer, rules)
        set_labels(layer, _code_labels(layer))


def style_routes(layer: QgsVectorLayer) -> None:
    set_rules(layer, [line_rule(palette.ROUTE, "", fade=palette.crowd_opacity(layer.featureCount()))])


def style_penalties(layer: QgsVectorLayer) -> None:
    """Airports by their `penalty`: the harsher, the darker and larger."""
    scale = 0.55 if layer.featureCount() > _MOST_LABELS else 1.0
    marks = [point_symbol(replace(mark, size=mark.size * scale)) for mark in palette.PENALTY_MARKS]
    rules = graded_rules(layer, fields.PENALTY, amount_grades, marks, tr("Penalty {range}"))
    if (marker := _field(layer, fields.PENALTY_ESTIMATED)) is not None:
        ring = replace(palette.FALLBACK, size=palette.FALLBACK.size * scale)
        rules.insert(0, point_rule(ring, f"{marker} = 1", optional=True))
    set_rules(layer, [*rules, point_rule(palette.NO_PENALTY, f"{fields.PENALTY} IS NULL", True)])
    set_labels(layer, _code_labels(layer))


def style_flows(layer: QgsVectorLayer) -> None:
    """Directed lines by `seizures`, or by `weight` where that is a quantity. The top few are named."""
    lines = [line_symbol(stroke) for stroke in palette.FLOW_STROKES]
    if layer.featureCount() > _CROWD_OF_FLOWS:
        lines[-1].setOpacity(0.35)
    if next(layer.getFeatures("weight <> seizures"), None) is None:
        size, rules = (
            "seizures",
            graded_rules(layer, "seizures", count_grades, lines, tr("Seizures: {range}")),
        )
    else:
        size = "round(weight)"
        rules = graded_rules(layer, "weight", amount_grades, lines, tr("Quantity seized: {range}"))
    set_rules(layer, rules)
    name = f"concat(from_name, ' – ', to_name, ' (', {size}, ')')"
    top = f"rank <= {_NAMED_FLOWS}"
    set_labels(layer, [Labels(name, top, bold=True, colour=palette.BROWN, distance=2.6, along_line=True)])


def style_rejects(layer: QgsVectorLayer) -> None:
    set_rules(layer, [point_rule(palette.REJECT, "")])


def style_world(layer: QgsVectorLayer) -> None:
    land = {"color": palette.LAND, "outline_color": palette.BORDER, "outline_width": "0.12"}
    layer.setRenderer(QgsSingleSymbolRenderer(cut_at_map_edge(QgsFillSymbol.createSimple(land))))
    layer.setLabelsEnabled(False)


def _field(layer: QgsVectorLayer, name: str) -> str | None:
    """A field as an expression names it, even if a Shapefile has shortened it."""
    found = find_name(layer.fields().names(), name)
    return QgsExpression.quotedColumnRef(found) if found else None


def _code_labels(layer: QgsVectorLayer, where: str = "") -> list[Labels]:
    """Empty if the user's own layer has no field that looks like a code."""
    found = [column for name in fields.CODE_NAMES if (column := _field(layer, name))]
    within = _REGION_SCALE if layer.featureCount() > _MOST_LABELS else 0
    return [
        Labels(code, where, size=7, colour=palette.MUTED, priority=0, within=within, yields=True)
        for code in found[:1]
    ]
