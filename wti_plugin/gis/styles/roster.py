"""A roster's flights on the map: the more often a flight is screened, the heavier its line."""

from __future__ import annotations

from qgis.core import QgsVectorLayer

from ...cartography import palette
from ...core.enums import State
from ...core.language import tr
from .plan import UNSCREENED_STATES, state_rules
from .symbols import Rule, count, line_rule, line_symbol, set_rules

# As the plan is read back: the share decides, and the tick counts only where the share is empty.
SHARE, EXIT_SHARE = "coalesce(share, screened, 0)", "coalesce(exit_share, exit_scr, 0)"
# In millimetres.
_THINNEST, _WIDEST = 0.1, 0.7


def style_roster_routes(layer: QgsVectorLayer) -> None:
    fade, never = palette.crowd_opacity(layer.featureCount()), f"{SHARE} <= 0"
    rules = share_rules(layer)
    unchecked = f"{never} AND factor = 0"
    checked = f"{never} AND factor > 0" if count(layer, unchecked, limit=1) else never
    rules += [
        *state_rules(layer, checked, UNSCREENED_STATES, fade),
        line_rule(palette.FLIGHTS[State.NONE], f"{checked} AND state = 'none'", fade=fade),
        line_rule(palette.UNCHECKED, unchecked, optional=True, fade=fade),
    ]
    set_rules(layer, rules)


def share_rules(layer: QgsVectorLayer) -> list[Rule]:
    """One class for each side, whose width follows the share, even as it is edited."""
    sides = [
        (palette.ROSTER_ARRIVAL, palette.FLIGHT_ALREADY_SCREENED, SHARE, "screened = 1 AND new_screen = 0")
    ]
    if count(layer, f"{EXIT_SHARE} > 0 OR exit_state IS NOT NULL", limit=1):
        sides.append(
            (
                palette.ROSTER_DEPARTURE,
                palette.EXIT_FLIGHT_IN_PLACE,
                EXIT_SHARE,
                "exit_scr = 1 AND new_exit = 0",
            )
        )
    rules = []
    for stroke, old, share, ticks in sides:
        in_place = f"{ticks} AND {share} >= 1"
        new = f"NOT coalesce({in_place}, FALSE)" if count(layer, in_place, limit=1) else "TRUE"
        symbol = line_symbol(stroke, width=f"{_THINNEST} + {_WIDEST - _THINNEST:g} * {share}")
        rules += [
            Rule(tr(stroke.label), f"{share} > 0 AND {new}", symbol),
            line_rule(old, in_place, optional=True),
        ]
    return rules
