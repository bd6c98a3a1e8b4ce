"""Styles of what goes into a model: the network, its penalties, seizure flows, and the world behind them."""

from __future__ import annotations

import math
from dataclasses import replace

from qgis.core import QgsExpression, QgsFillSymbol, QgsSingleSymbolRenderer, QgsVectorLayer

from ...cartography import palette
from ...core.kinds import format_money
from ...core.language import tr
from ...data import fields
from .plan import IS_END, end_labels, end_rules
from .symbols import (
    Labels,
    Rule,
    cut_at_map_edge,
    line_rule,
    line_symbol,
    point_rule,
    point_symbol,
    set_labels,
    set_rules,
)

# More airports than this are labelled only once the map is zoomed in to a region.
_MOST_LABELS = 300
_REGION_SCALE = 25_000_000


def style_airports(layer: QgsVectorLayer) -> None:
    crowded = layer.featureCount() > _MOST_LABELS
    rules = [point_rule(replace(palette.AIRPORT, size=1.1) if crowded else palette.AIRPORT, "")]
    if "role" in layer.fields().names():
        set_rules(layer, [*end_rules(), *rules])
        set_labels(layer, [end_labels(), *_code_labels(layer, f"NOT {IS_END}")])
    else:
        set_rules(layer, rules)
        set_labels(layer, _code_labels(layer))


def style_routes(layer: QgsVectorLayer) -> None:
    set_rules(layer, [line_rule(palette.ROUTE, "", fade=palette.crowd_opacity(layer.featureCount()))])


def style_penalties(layer: QgsVectorLayer) -> None:
    """Airports by their `penalty`: the harsher, the darker and larger."""
    scale = 0.7 if layer.featureCount() > _MOST_LABELS else 1.0
    classes = _classes(layer, fields.PENALTY, len(palette.PENALTY_MARKS))
    rules = [
        Rule(
            tr("Penalty {range}").format(range=span),
            where,
            point_symbol(replace(mark, size=mark.size * scale)),
        )
        for (span, where), mark in zip(classes, palette.PENALTY_MARKS)
    ]
    set_rules(layer, [*rules, point_rule(palette.NO_PENALTY, f"{fields.PENALTY} IS NULL", True)])
    set_labels(layer, _code_labels(layer))


def style_flows(layer: QgsVectorLayer, field: str = "seizures") -> None:
    """Directed lines by a count of seizures."""
    classes = _classes(layer, field, len(palette.FLOW_STROKES), whole=True)
    rules = [
        Rule(tr("Seizures: {range}").format(range=span), where, line_symbol(stroke))
        for (span, where), stroke in zip(classes, palette.FLOW_STROKES)
    ]
    set_rules(layer, rules)


def style_rejects(layer: QgsVectorLayer) -> None:
    set_rules(layer, [point_rule(palette.REJECT, "")])


def style_world(layer: QgsVectorLayer) -> None:
    land = {"color": palette.LAND, "outline_color": palette.BORDER, "outline_width": "0.12"}
    layer.setRenderer(QgsSingleSymbolRenderer(cut_at_map_edge(QgsFillSymbol.createSimple(land))))
    layer.setLabelsEnabled(False)


def _code_labels(layer: QgsVectorLayer, where: str = "") -> list[Labels]:
    """Empty if the user's own layer has no field that looks like a code."""
    names = {name.lower(): name for name in layer.fields().names()}
    found = [QgsExpression.quotedColumnRef(names[name]) for name in fields.CODE_NAMES if name in names]
    within = _REGION_SCALE if layer.featureCount() > _MOST_LABELS else 0
    return [
        Labels(code, where, size=7, colour=palette.MUTED, priority=0, within=within) for code in found[:1]
    ]


def _classes(layer: QgsVectorLayer, field: str, most: int, whole: bool = False) -> list[tuple[str, str]]:
    """The text and the filter of up to `most` classes with round limits, the highest first."""
    column = QgsExpression.quotedColumnRef(field)
    distinct = layer.uniqueValues(layer.fields().lookupField(field))
    values = sorted((value for value in distinct if isinstance(value, (int, float))), reverse=True)
    if len(values) <= most:
        limits = [(higher + lower) / 2 for higher, lower in zip(values, values[1:])]
        spans = [format_money(value) for value in values]
    else:
        step = _round_step((values[0] - values[-1]) / most)
        while math.floor(values[0] / step) - math.floor(values[-1] / step) >= most:
            step = _round_step(1.01 * step)
        starts = [
            step * at for at in range(math.floor(values[0] / step), math.floor(values[-1] / step) - 1, -1)
        ]
        ends = [values[0], *(start - whole for start in starts)]
        limits = starts[:-1]
        spans = [_span(max(start, values[-1]), end) for start, end in zip(starts, ends)]
    bounds = zip([None, *limits], [*limits, None])
    return [
        (
            span,
            " AND ".join(
                [f"{column} IS NOT NULL" if low is None else f"{column} >= {low}"]
                + ([] if high is None else [f"{column} < {high}"])
            ),
        )
        for span, (high, low) in zip(spans, bounds)
    ]


def _round_step(least: float) -> float:
    power = 10 ** math.floor(math.log10(least))
    return next(power * factor for factor in (1, 2, 3, 4, 5, 10) if power * factor >= least)


def _span(low: float, high: float) -> str:
    return format_money(low) if low == high else f"{format_money(low)} – {format_money(high)}"
