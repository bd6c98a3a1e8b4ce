"""Whether a short drive at either end undoes a plan that was made without roads."""

from __future__ import annotations

from dataclasses import replace

from ..core.corridor import find_corridor
from ..core.errors import InputError
from ..core.game import Game, tolerance
from ..core.language import format_number, format_percent, tr
from ..core.monitor import Monitor
from ..core.notices import Concern, Notice
from ..core.plan import Plan
from ..core.quantities import Quantity
from ..core.required import required
from ..core.results import RoadRisk
from ..core.rules import DESTINATION_KM, ORIGIN_KM

# About two hours' drive.
SHORT_DRIVE_KM = 150.0
# A plan that keeps more of its gain than this needs no warning.
_SAFE_SHARE = 0.75


def find_road_risk(game: Game, plan: Plan, monitor: Monitor) -> RoadRisk | None:
    """The worse end, if either loses much. He may use the whole network with the road and without it."""
    if plan.is_empty or not game.trafficker.searches_anywhere:
        return None
    gain = game.anywhere.value(plan) - game.anywhere.baseline
    if gain <= 10 * tolerance(game.anywhere.baseline):
        return None
    risks = []
    for quantity in (DESTINATION_KM, ORIGIN_KM):
        monitor.check()
        if (driving := _with_road(game, quantity)) is None:
            continue
        # Valuing is quicker than naming his reply, which few of a portfolio's corridors need.
        kept = max(0.0, driving.value(plan) - driving.baseline) / gain
        if kept < _SAFE_SHARE:
            reply = driving.ranked(plan, 1)[0]
            if reply.road_before or reply.road_after:
                risks.append(RoadRisk(quantity.name, SHORT_DRIVE_KM, reply, driving.baseline, kept))
    return min(risks, key=lambda risk: risk.kept, default=None)


def road_warning(game: Game, risk: RoadRisk) -> Notice:
    reply, code = risk.itinerary, game.network.airports.code
    if risk.parameter == DESTINATION_KM.name:
        road = required(reply.road_after or reply.road_before)
        message = tr(
            "A short drive undoes much of this plan. If he flies {itinerary} and drives {km} km from "
            "{airport} to {end}, it is worth {value} and keeps {kept} of its gain. To plan for that, set "
            "“{label}” ({parameter}) to {radius}."
        )
    else:
        road = required(reply.road_before or reply.road_after)
        message = tr(
            "A short drive undoes much of this plan. If he drives {km} km from {end} to {airport} and flies "
            "{itinerary}, it is worth {value} and keeps {kept} of its gain. To plan for that, set "
            "“{label}” ({parameter}) to {radius}."
        )
    text = message.format(
        itinerary=reply.label,
        km=format_number(road.km, ",.0f"),
        airport=code[road.airport],
        end=code[road.end],
        value=game.trafficker.format(reply.value),
        kept=format_percent(risk.kept),
        label=tr((DESTINATION_KM if risk.parameter == DESTINATION_KM.name else ORIGIN_KM).label),
        parameter=risk.parameter,
        radius=format_number(risk.km, ",.0f"),
    )
    return Notice(text, Concern.ROAD, risk.parameter.lower(), risk.km)


def _with_road(game: Game, radius: Quantity) -> Game | None:
    """None if the game has that road already, or if the road leads to no other airport."""
    corridor = game.corridor
    if getattr(game.rules, radius.column) > 0:
        return None
    rules = replace(game.rules, whole_network=True, **{radius.column: SHORT_DRIVE_KM})  # type: ignore[arg-type]
    ends = corridor.start.named.tolist(), corridor.finish.named.tolist()
    try:
        wider = find_corridor(game.network, *ends, corridor.max_legs, rules=rules)
    except InputError:
        # An end has no position, or the ends are so close that he need not fly.
        return None
    same = len(wider.origins) + len(wider.destinations) == len(corridor.origins) + len(corridor.destinations)
    return None if same else replace(game, corridor=wider)
