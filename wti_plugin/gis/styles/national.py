"""A country's plan on the map: our actions in front, and the couriers as a pale ground behind them."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import QgsExpression, QgsVectorLayer

from ...cartography import palette
from ...cartography.classes import weight_grades
from ...core.language import tr
from .ends import country_rule
from .labels import Labels, set_labels
from .plan import action_rules, screened_flight_rules
from .roster import EXIT_SHARE, SHARE, share_rules
from .symbols import (
    Rule,
    count,
    graded_rules,
    line_rule,
    line_symbol,
    point_rule,
    point_symbol,
    set_rules,
    shrink_when_zoomed_out,
)

_TRAINED = "coalesce(trained, 0) = 1"
_NAME = "coalesce(nullif(attribute('city'), '') || ' ', '') || code"
_SPEND = "if(all_spend > 0, ': ' || format_number(all_spend, 0), '')"
# Closer than this, a flight's other end is off the map, so its line carries the name.
_COUNTRY_SCALE = 25_000_000


def style_national_airports(layer: QgsVectorLayer) -> None:
    rules = [
        *action_rules(layer),
        point_rule(palette.IDLE_SCREENING, f"NOT {_TRAINED} AND screened = 1", optional=True),
        point_rule(palette.OUR_AIRPORT, f"NOT {_TRAINED} AND ours = 1"),
        point_rule(palette.FOREIGN_AIRPORT, f"NOT {_TRAINED} AND ours = 0"),
    ]
    shrink_when_zoomed_out(rules)
    set_rules(layer, rules)
    far_end, idle = (
        f"NOT {_TRAINED} AND departures + arrivals > 0",
        f"NOT {_TRAINED} AND departures + arrivals = 0",
    )
    set_labels(
        layer,
        [
            Labels(
                f"{_NAME} || {_SPEND}",
                _TRAINED,
                10,
                bold=True,
                colour=palette.NAVY,
                priority=10,
                distance=4.5,
            ),
            Labels("code", far_end, size=7, colour=palette.MUTED, priority=4),
            Labels(_NAME, f"{idle} AND ours = 1", 7, colour=palette.MUTED, priority=3, within=_COUNTRY_SCALE),
        ],
    )


def style_national_routes(layer: QgsVectorLayer) -> None:
    is_roster = layer.fields().lookupField("share") >= 0
    screened = share_rules(layer) if is_roster else _screened_rules(layer)
    strokes = list(map(line_symbol, palette.COURIER_STROKES))
    couriers = graded_rules(
        layer, "couriers", weight_grades, strokes, tr("Habitual couriers: weight {range}")
    )
    others = line_rule(palette.OTHER_FLIGHT, "", fade=palette.crowd_opacity(layer.featureCount()))
    set_rules(layer, [*screened, *couriers, replace(others, checked=False)])
    busy = " OR ".join(f"({rule.where})" for rule in couriers[:2]) or "FALSE"
    ticked = f"{SHARE} + {EXIT_SHARE} >= 0.5" if is_roster else "screened = 1 OR exit_scr = 1"
    text = f"if(inbound = 1, {_with_place(tr('from {place}'))}, {_with_place(tr('to {place}'))})"
    names = Labels(text, busy, size=8, priority=7, distance=0.6, within=_COUNTRY_SCALE, along_line=True)
    set_labels(layer, [names, replace(names, where=f"({ticked}) AND NOT ({busy})", size=7, priority=5)])


def style_national_paths(layer: QgsVectorLayer) -> None:
    after, kept = "scenario = 'after'", "scenario = 'after' AND rerouted = 0"
    moved = count(layer, "rerouted = 1", limit=1) > 0
    rules = [
        line_rule(palette.NEW_WAY, f"{after} AND rerouted = 1", optional=True),
        line_rule(palette.OLD_WAY, "scenario = 'before' AND rerouted = 1", optional=True),
        replace(line_rule(palette.SAME_WAY, f"{kept} AND touched = 1", optional=True), checked=not moved),
        replace(line_rule(palette.OUT_OF_REACH, f"{kept} AND touched = 0", optional=True), checked=False),
    ]
    set_rules(layer, rules)


def style_displaced(layer: QgsVectorLayer) -> None:
    rings = [point_symbol(mark) for mark in palette.HEIR_MARKS]
    set_rules(layer, graded_rules(layer, "inherited", weight_grades, rings, tr("Weight inherited: {range}")))
    text = "country || ' +' || round(inherited, 1)"
    set_labels(layer, [Labels(text, "inherited > 0", colour=palette.VERMILION, priority=7, distance=3.5)])


def style_our_country(layer: QgsVectorLayer) -> None:
    set_rules(layer, [country_rule(palette.OUR_COUNTRY, "TRUE")])
    layer.setOpacity(0.8)


def _screened_rules(layer: QgsVectorLayer) -> list[Rule]:
    idle = line_rule(palette.IDLE_FLIGHT, "state = 'none' AND screened = 1", optional=True)
    return [*screened_flight_rules(layer), idle]


def _with_place(text: str) -> str:
    """With a space on each side, or the names of a flight and its return would run together."""
    before, _, after = map(QgsExpression.quotedString, f" {text} ".partition("{place}"))
    return f"{before} || far_end || {after}"
