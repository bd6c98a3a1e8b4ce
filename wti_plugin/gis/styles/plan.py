"""A plan on the map: airports by action, flights by state, and the trafficker's itineraries."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from qgis.core import QgsExpression, QgsVectorLayer

from ...cartography import palette
from ...cartography.classes import count_grades
from ...core.enums import State
from ...core.language import tr
from .ends import IS_END, country_labels, end_labels, end_rules, has_many_ends
from .labels import Labels, repel_labels, set_labels
from .symbols import (
    Rule,
    count,
    graded_rules,
    line_rule,
    point_rule,
    point_symbol,
    set_rules,
    shrink_when_zoomed_out,
)

# A cell that a user has emptied counts as no.
_UNTRAINED, _UNSCREENED = "coalesce(trained, 0) = 0", "coalesce(screened, 0) = 0"
_ACTIVE = f"NOT ({_UNTRAINED} AND {_UNSCREENED})"
# The airport's part of a flight's state, which stays true when a user ticks or clears the flight by hand.
_AT_SCREENED, _AT_TRAINED = "state IN ('airport', 'both')", "state IN ('trained', 'flight')"
UNSCREENED_STATES = {State.AIRPORT: _AT_SCREENED, State.TRAINED: _AT_TRAINED}
_EXIT_IN_PLACE = "exit_scr = 1 AND new_exit = 0"
_MOST_LABELS = 120
_MANY_MARKS = 20
_CONTINENT_SCALE = 35_000_000


def minor_labels(layer: QgsVectorLayer, where: str) -> Labels:
    """In a large corridor, they wait until the map is zoomed in."""
    within = _CONTINENT_SCALE if layer.featureCount() > _MOST_LABELS else 0
    return Labels("code", where, size=6.5, colour=palette.MUTED, priority=1, within=within)


def action_labels(with_ends: bool = False) -> Labels:
    where = _ACTIVE if with_ends else f"NOT {IS_END} AND {_ACTIVE}"
    return Labels("code", where, bold=True, colour=palette.NAVY, priority=8, distance=1.9)


def action_rules(layer: QgsVectorLayer) -> list[Rule]:
    trained, both = f"trained = 1 AND {_UNSCREENED}", "trained = 1 AND screened = 1"
    if not count(layer, "trained = 1 AND new_train = 0", limit=1):
        # With nothing in place beforehand, whatever a user ticks by hand is new too.
        return [point_rule(palette.SCREENED, both), point_rule(palette.TRAINED, trained), *_exit_marks(layer)]
    return [
        point_rule(palette.SCREENED, f"{both} AND new_train = 1"),
        point_rule(palette.SCREENING_ADDED, f"{both} AND new_train = 0 AND new_screen = 1"),
        point_rule(palette.TRAINED, f"{trained} AND new_train = 1"),
        point_rule(palette.ALREADY_SCREENED, f"{both} AND new_train = 0 AND new_screen = 0"),
        point_rule(palette.ALREADY_TRAINED, f"{trained} AND new_train = 0"),
        *_exit_marks(layer),
    ]


def _exit_marks(layer: QgsVectorLayer) -> list[Rule]:
    if not count(layer, "exit_scr = 1 OR exit_flts > 0", limit=1):
        return []
    new, in_place = palette.EXIT_SCREENED, palette.EXIT_IN_PLACE
    if has_many_ends(layer):
        new, in_place = (
            replace(each, size=4.4, outline_width=each.outline_width / 2) for each in (new, in_place)
        )
    return [
        point_rule(new, f"exit_scr = 1 AND {_except(layer, _EXIT_IN_PLACE)}"),
        point_rule(in_place, _EXIT_IN_PLACE, optional=True),
    ]


def _exit_strokes(layer: QgsVectorLayer) -> list[Rule]:
    if not count(layer, "exit_scr = 1 OR exit_state IS NOT NULL", limit=1):
        return []
    return [
        line_rule(palette.EXIT_FLIGHT, f"exit_scr = 1 AND {_except(layer, _EXIT_IN_PLACE)}"),
        line_rule(palette.EXIT_FLIGHT_IN_PLACE, _EXIT_IN_PLACE, optional=True),
    ]


def state_rules(
    layer: QgsVectorLayer, where: str, states: Mapping[State, str], fade: float = 1.0
) -> list[Rule]:
    """No edit changes a flight's `state`, so the legend needs only those that occur."""
    return [
        line_rule(palette.FLIGHTS[state], f"{where} AND {test}", fade=fade)
        for state, test in states.items()
        if count(layer, test, limit=1)
    ]


def screened_flight_rules(layer: QgsVectorLayer) -> list[Rule]:
    in_place = "screened = 1 AND new_screen = 0 AND state <> 'none'"
    new = f"screened = 1 AND {_except(layer, in_place)}"
    return [
        *state_rules(layer, new, {State.BOTH: _AT_SCREENED, State.FLIGHT: _AT_TRAINED}),
        *([line_rule(palette.FLIGHT_ALREADY_SCREENED, in_place)] if count(layer, in_place, limit=1) else []),
        *_exit_strokes(layer),
    ]


def style_plan_airports(layer: QgsVectorLayer) -> None:
    idle = f"{_UNTRAINED} AND NOT {_UNSCREENED}"
    rules = [
        *action_rules(layer),
        point_rule(palette.IDLE_SCREENING, idle, optional=True),
        *end_rules(layer),
        point_rule(palette.UNTOUCHED, f"{_UNTRAINED} AND {_except(layer, idle)}"),
    ]
    # A country's departures are screened at several airports, close together.
    if count(layer, "exit_scr = 1", limit=2) > 1:
        shrink_when_zoomed_out(rules)
    set_rules(layer, rules)
    if has_many_ends(layer):
        # Nearly every airport is then an end or a stop, and only the actions can all be named.
        set_labels(
            layer, [action_labels(True), *country_labels(layer), minor_labels(layer, f"NOT {_ACTIVE}")]
        )
        return
    others = f"NOT {IS_END} AND {_UNTRAINED} AND {_UNSCREENED}"
    set_labels(
        layer,
        [
            end_labels(),
            *country_labels(layer),
            action_labels(),
            Labels("code", f"{others} AND on_path = 1", priority=9, distance=1.8),
            # Or nobody could tell which flight a dark line is.
            Labels("code", f"{others} AND on_path = 0 AND departures > 0", size=7, priority=4),
            minor_labels(layer, f"{others} AND on_path = 0 AND departures = 0"),
        ],
    )


def style_plan_routes(layer: QgsVectorLayer) -> None:
    fade = palette.crowd_opacity(layer.featureCount())
    idle = f"state = 'none' AND NOT {_UNSCREENED}"
    unchecked = f"factor = 0 AND {_UNSCREENED}"
    checked = _except(layer, unchecked)
    rules = [
        *screened_flight_rules(layer),
        line_rule(palette.IDLE_FLIGHT, idle, optional=True),
        *state_rules(layer, f"{_UNSCREENED} AND {checked}", UNSCREENED_STATES, fade),
        line_rule(
            palette.FLIGHTS[State.NONE], f"state = 'none' AND {_except(layer, idle)} AND {checked}", fade=fade
        ),
        line_rule(palette.UNCHECKED, unchecked, optional=True, fade=fade),
    ]
    set_rules(layer, rules)


def style_itineraries(layer: QgsVectorLayer, at_home: bool = False) -> None:
    chosen = "scenario = 'after' AND rank = 1"
    # With many traffickers, only their choices under the plan can be read at once.
    single, minor = count(layer, chosen) <= 1, "attribute('leading') = 0"
    bold = single and not at_home
    stroke = palette.AFTER if bold else replace(palette.AFTER, width=0.6, offset=0.7, arrow=3)
    crowded = at_home and not single
    stroke = replace(stroke, width=0.3, opacity=0.55, arrow=2.2, halo=0) if crowded else stroke
    before = palette.BEFORE if bold else replace(palette.BEFORE, width=0.4, offset=-0.6, arrow=2.6)
    leading = f"{chosen} AND {_except(layer, minor)}"
    set_rules(
        layer,
        [
            line_rule(stroke, leading),
            replace(line_rule(palette.OTHER_CORRIDORS, f"{chosen} AND {minor}", True), checked=not crowded),
            replace(line_rule(before, "scenario = 'before' AND rank = 1"), checked=single),
            replace(line_rule(palette.NEXT_BEST, "scenario = 'after' AND rank > 1", True), checked=bold),
        ],
    )
    repel_labels(layer, "rank = 1" if single else leading)


def style_detours(layer: QgsVectorLayer) -> None:
    by_road = "mode = 'road'"
    rules = [
        line_rule(palette.ROAD, by_road, optional=True),
        line_rule(palette.LEAK, "mode = 'flight' AND scenario = 'leak'", optional=True),
        line_rule(palette.ROAD_RISK, "mode = 'flight' AND scenario = 'road_risk'", optional=True),
    ]
    set_rules(layer, rules)
    # On a map of the world a road is shorter than its airports' marks, so only its label shows it.
    before, _, after = map(QgsExpression.quotedString, tr("{km} km by road").partition("{km}"))
    text = f"from_code || '–' || to_code || ': ' || {before} || round(km) || {after}"
    set_labels(
        layer, [Labels(text, by_road, size=7.5, colour=palette.BROWN, priority=9, distance=5, at_middle=True)]
    )


def style_hubs(layer: QgsVectorLayer) -> None:
    smallest = palette.HUB.size if layer.featureCount() <= _MANY_MARKS else 4.0
    rings = [point_symbol(replace(palette.HUB, size=smallest + extra)) for extra in (3.6, 1.8, 0)]
    for ring in rings:
        ring.setOpacity(0.6)
    set_rules(layer, graded_rules(layer, "corridors", count_grades, rings, tr("Serves {range} corridors")))


def _except(layer: QgsVectorLayer, where: str) -> str:
    """Leaves features to an optional rule only if that rule is there, so that no edit hides a feature."""
    return f"NOT ({where})" if count(layer, where, limit=1) else "TRUE"
