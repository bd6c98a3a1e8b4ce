"""A country's plan on the map: our actions in front, and the couriers as a pale ground behind them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from qgis.core import QgsSymbol, QgsVectorLayer

from ...cartography import palette
from ...cartography.classes import weight_grades
from ...core.language import tr
from .labels import Labels, set_labels
from .plan import action_rules, screened_flight_rules
from .roster import share_rules
from .symbols import Rule, count, graded_rules, line_rule, line_symbol, point_rule, point_symbol, set_rules

_TRAINED = "coalesce(trained, 0) = 1"
_NAME = "coalesce(nullif(attribute('city'), '') || ' ', '') || code"


def style_national_airports(layer: QgsVectorLayer) -> None:
    idle = f"NOT {_TRAINED} AND screened = 1"
    rules = [
        *action_rules(layer),
        point_rule(palette.IDLE_SCREENING, idle, optional=True),
        point_rule(palette.OUR_AIRPORT, f"NOT {_TRAINED} AND ours = 1"),
        point_rule(palette.FOREIGN_AIRPORT, f"NOT {_TRAINED} AND ours = 0"),
    ]
    set_rules(layer, rules)
    far_end = "departures + arrivals > 0"
    set_labels(
        layer,
        [
            Labels(_NAME, _TRAINED, size=9, bold=True, colour=palette.NAVY, priority=10, distance=3.2),
            Labels("code", f"NOT {_TRAINED} AND {far_end}", size=7.5, priority=6),
            Labels(
                "code", f"NOT {_TRAINED} AND NOT {far_end} AND ours = 1", 7, colour=palette.MUTED, priority=3
            ),
        ],
    )


def style_national_routes(layer: QgsVectorLayer) -> None:
    if layer.fields().lookupField("share") < 0:
        screened = screened_flight_rules(layer)
    else:
        screened = share_rules(layer, at_exit=False)
        screened += (
            share_rules(layer, at_exit=True) if count(layer, "exit_state IS NOT NULL", limit=1) else []
        )
    strokes = [line_symbol(stroke) for stroke in palette.COURIER_STROKES]
    others = line_rule(palette.OTHER_FLIGHT, "", fade=palette.crowd_opacity(layer.featureCount()))
    set_rules(layer, [*screened, *_courier_rules(layer, strokes), replace(others, checked=False)])


def style_national_paths(layer: QgsVectorLayer) -> None:
    after, kept = "scenario = 'after'", "scenario = 'after' AND rerouted = 0"
    rules = [
        line_rule(palette.NEW_WAY, f"{after} AND rerouted = 1", optional=True),
        line_rule(palette.OLD_WAY, "scenario = 'before' AND rerouted = 1", optional=True),
        line_rule(palette.SAME_WAY, f"{kept} AND touched = 1", optional=True),
        replace(line_rule(palette.OUT_OF_REACH, f"{kept} AND touched = 0", optional=True), checked=False),
    ]
    set_rules(layer, rules)


def style_displaced(layer: QgsVectorLayer) -> None:
    rings = [point_symbol(mark) for mark in palette.HEIR_MARKS]
    set_rules(
        layer, graded_rules(layer, "inherited", weight_grades, rings, tr("Inherits a weight of {range}"))
    )
    text = "country || ' +' || round(inherited, 1)"
    set_labels(layer, [Labels(text, "inherited > 0", colour=palette.VERMILION, priority=7, distance=3.5)])


def _courier_rules(layer: QgsVectorLayer, symbols: Sequence[QgsSymbol]) -> list[Rule]:
    return graded_rules(layer, "couriers", weight_grades, symbols, tr("Habitual couriers: weight {range}"))
