"""A plan on the map: airports by action, flights by state, and the trafficker's itineraries."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import QgsVectorLayer

from ...cartography import palette
from ...core.kinds import State
from ...core.language import tr
from .symbols import Labels, Rule, count, line_rule, point_rule, point_symbol, set_labels, set_rules

IS_END = "role IN ('origin', 'destination', 'both')"
_ACTIVE = "(trained = 1 OR screened = 1)"


def end_rules() -> list[Rule]:
    """Rings, which go round whatever else marks the airport."""
    return [
        point_rule(palette.ORIGIN, "role IN ('origin', 'both')"),
        point_rule(palette.DESTINATION, "role IN ('destination', 'both')"),
    ]


def end_labels() -> Labels:
    return Labels("code", IS_END, size=10, bold=True, priority=10, distance=3.4)


def action_rules() -> list[Rule]:
    """Every mix of the two fields that users edit has a symbol, whatever the `new_` fields still say."""
    trained, both = "trained = 1 AND screened IS NOT 1", "trained = 1 AND screened = 1"
    return [
        point_rule(palette.SCREENED, f"{both} AND new_train = 1"),
        point_rule(palette.SCREENING_ADDED, f"{both} AND new_train IS NOT 1 AND new_screen = 1", True),
        point_rule(palette.TRAINED, f"{trained} AND new_train = 1"),
        point_rule(palette.ALREADY_SCREENED, f"{both} AND new_train IS NOT 1 AND new_screen IS NOT 1", True),
        point_rule(palette.ALREADY_TRAINED, f"{trained} AND new_train IS NOT 1", True),
        point_rule(palette.IDLE_SCREENING, "trained IS NOT 1 AND screened = 1", True),
    ]


def screened_flight_rules() -> list[Rule]:
    return [
        *(
            line_rule(palette.FLIGHTS[state], f"state = '{state.key}' AND new_screen = 1")
            for state in (State.BOTH, State.FLIGHT)
        ),
        line_rule(palette.FLIGHT_ALREADY_SCREENED, "state IN ('both', 'flight') AND new_screen = 0", True),
        line_rule(palette.IDLE_FLIGHT, "state = 'none' AND screened = 1", True),
    ]


def style_plan_airports(layer: QgsVectorLayer) -> None:
    untouched = "trained IS NOT 1 AND screened IS NOT 1"
    set_rules(layer, [*action_rules(), *end_rules(), point_rule(palette.UNTOUCHED, untouched)])
    others = f"NOT {IS_END} AND {untouched}"
    set_labels(
        layer,
        [
            end_labels(),
            Labels(
                "code",
                f"NOT {IS_END} AND {_ACTIVE}",
                bold=True,
                colour=palette.NAVY,
                priority=8,
                distance=1.9,
            ),
            Labels("code", f"{others} AND on_path = 1", priority=6),
            Labels("code", f"{others} AND on_path = 0", size=6.5, colour=palette.MUTED, priority=1),
        ],
    )


def style_plan_routes(layer: QgsVectorLayer) -> None:
    fade = palette.crowd_opacity(layer.featureCount())
    unscreened = [
        line_rule(palette.FLIGHTS[state], f"state = '{state.key}' AND screened = 0", fade=fade)
        for state in (State.AIRPORT, State.TRAINED, State.NONE)
    ]
    set_rules(layer, [*screened_flight_rules(), *unscreened])


def style_itineraries(layer: QgsVectorLayer) -> None:
    chosen = "scenario = 'after' AND rank = 1"
    # With many traffickers, only their choices under the plan can be read at once.
    single = count(layer, chosen) <= 1
    set_rules(
        layer,
        [
            line_rule(palette.AFTER, chosen),
            line_rule(palette.BEFORE, "scenario = 'before' AND rank = 1"),
            replace(line_rule(palette.NEXT_BEST, "scenario = 'after' AND rank > 1", True), checked=single),
        ],
    )


def style_hubs(layer: QgsVectorLayer) -> None:
    most = max((hub["corridors"] for hub in layer.getFeatures()), default=2)
    starts = sorted({2, *(max(2, round(most * share)) for share in (0.35, 0.7))})
    rules = []
    for step, (low, high) in enumerate(zip(starts, [*(start - 1 for start in starts[1:]), most])):
        label = tr("Serves {low} corridors") if low == high else tr("Serves {low} to {high} corridors")
        symbol = point_symbol(replace(palette.HUB, size=palette.HUB.size + 2.5 * step))
        rules.append(
            Rule(label.format(low=low, high=high), f"corridors >= {low} AND corridors <= {high}", symbol)
        )
    set_rules(layer, rules)
