"""A roster's flights on the map: the more often a flight is screened, the heavier its line."""

from __future__ import annotations

from qgis.core import QgsVectorLayer

from ...cartography import palette
from ...cartography.shares import SHARE_CLASSES
from ...core.enums import State
from .symbols import Rule, count, line_rule, set_rules

# As the plan is read back: the share decides, and the tick counts only where the share is empty.
_SHARE, _EXIT_SHARE = "coalesce(share, screened, 0)", "coalesce(exit_share, exit_scr, 0)"


def style_roster_routes(layer: QgsVectorLayer) -> None:
    fade, never = palette.crowd_opacity(layer.featureCount()), f"{_SHARE} <= 0"
    rules = share_rules(layer, at_exit=False)
    if count(layer, f"{_EXIT_SHARE} > 0 OR exit_state IS NOT NULL", limit=1):
        rules += share_rules(layer, at_exit=True)
    unchecked = f"{never} AND factor = 0"
    checked = f"{never} AND factor > 0" if count(layer, unchecked, limit=1) else never
    rules += [
        line_rule(palette.FLIGHTS[State.AIRPORT], f"{checked} AND state IN ('airport', 'both')", fade=fade),
        line_rule(palette.FLIGHTS[State.TRAINED], f"{checked} AND state IN ('trained', 'flight')", fade=fade),
        line_rule(palette.FLIGHTS[State.NONE], f"{checked} AND state = 'none'", fade=fade),
        line_rule(palette.UNCHECKED, unchecked, optional=True, fade=fade),
    ]
    set_rules(layer, rules)


def share_rules(layer: QgsVectorLayer, at_exit: bool) -> list[Rule]:
    """Every class stays in the legend, so that no edit of a share hides its flight."""
    if at_exit:
        share, old, ticks = _EXIT_SHARE, palette.EXIT_FLIGHT_IN_PLACE, "exit_scr = 1 AND new_exit = 0"
    else:
        share, old, ticks = _SHARE, palette.FLIGHT_ALREADY_SCREENED, "screened = 1 AND new_screen = 0"
    in_place = f"{ticks} AND {share} >= 1"
    new = f"NOT coalesce({in_place}, FALSE)" if count(layer, in_place, limit=1) else "TRUE"
    rules, under = [], ""
    for each in SHARE_CLASSES:
        stroke = each.departure if at_exit else each.arrival
        rules.append(line_rule(stroke, f"{share} > {each.above!r}{under} AND {new}"))
        under = f" AND {share} <= {each.above!r}"
    return [*rules, line_rule(old, in_place, optional=True)]
