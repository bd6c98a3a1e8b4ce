"""Whether a short drive at either end undoes a plan that was made for no road, or for a shorter one."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..core.errors import InputError
from ..core.game import Game, tolerance
from ..core.language import format_number, format_percent, tr
from ..core.monitor import Monitor
from ..core.notices import Concern, Notice
from ..core.plan import Plan
from ..core.quantities import Quantity
from ..core.results import RoadRisk
from ..core.roads import Catchment
from ..core.rules import DESTINATION_KM, ORIGIN_KM

# About two hours' drive.
SHORT_DRIVE_KM = 150.0
# A plan that keeps more of its gain than this needs no warning.
SAFE_SHARE = 0.75


def find_road_risk(game: Game, plan: Plan, monitor: Monitor) -> RoadRisk | None:
    """The worse end, if either loses much. He may use the whole network with the road and without it."""
    if plan.is_empty or not game.trafficker.searches_anywhere:
        return None
    gain = game.opened.value(plan) - game.opened.baseline
    if gain <= 10 * tolerance(game.opened.baseline):
        return None
    risks = []
    for quantity in (DESTINATION_KM, ORIGIN_KM):
        monitor.check()
        if (driving := with_road(game, quantity)) is None:
            continue
        # Valuing is quicker than naming his itinerary, which few of a portfolio's corridors need.
        kept = max(0.0, driving.value(plan) - driving.baseline) / gain
        if kept < SAFE_SHARE:
            response = driving.ranked(plan, 1)[0]
            road = response.road_before if quantity is ORIGIN_KM else response.road_after
            if road and road.km > getattr(game.rules, quantity.column):
                km = getattr(driving.rules, quantity.column)
                risks.append(RoadRisk(quantity.name, km, response, driving.baseline, kept))
    return min(risks, key=lambda risk: risk.kept, default=None)


def road_warning(game: Game, risk: RoadRisk) -> Notice:
    response, road, code = risk.itinerary, risk.road, game.network.airports.code
    if risk.parameter == DESTINATION_KM.name:
        message = tr(
            "A short drive undoes much of this plan. If he flies {itinerary} and drives {km} km from "
            "{airport} to {end}, it is worth {value} and keeps {kept} of its gain. To plan for that, set "
            "“{label}” ({parameter}) to {radius}."
        )
    else:
        message = tr(
            "A short drive undoes much of this plan. If he drives {km} km from {end} to {airport} and flies "
            "{itinerary}, it is worth {value} and keeps {kept} of its gain. To plan for that, set "
            "“{label}” ({parameter}) to {radius}."
        )
    text = message.format(
        itinerary=response.label,
        km=format_number(road.km, ",.0f"),
        airport=code[road.airport],
        end=code[road.end],
        value=game.trafficker.format(response.value),
        kept=format_percent(risk.kept),
        label=tr((DESTINATION_KM if risk.parameter == DESTINATION_KM.name else ORIGIN_KM).label),
        parameter=risk.parameter,
        radius=format_number(risk.km, ",.0f"),
    )
    return Notice(text, Concern.ROAD, risk.parameter.lower(), risk.km)


def with_road(game: Game, radius: Quantity) -> Game | None:
    """The longest short drive that still leaves him a flight to take. None if it adds no airport."""
    corridor = game.corridor
    near, far = (corridor.start, corridor.finish)[:: 1 if radius is ORIGIN_KM else -1]
    try:
        reach = Catchment.around(game.network, near.named, SHORT_DRIVE_KM)
    except InputError:
        # An end has no position.
        return None
    km = float(np.ceil(reach.km[np.isin(reach.airports, far.airports)].min(initial=np.inf)) - 1)
    km = min(km, SHORT_DRIVE_KM)
    if km <= 0 or (reach.km <= km).sum() <= len(near.airports):
        return None
    wider = Catchment.around(game.network, near.named, km) if km < SHORT_DRIVE_KM else reach
    start, finish = (wider, far) if radius is ORIGIN_KM else (far, wider)
    rules = replace(game.rules, whole_network=True, **{radius.column: km})  # type: ignore[arg-type]
    ends = {"origins": start.airports, "destinations": finish.airports, "catchments": (start, finish)}
    return replace(game, corridor=replace(corridor.opened, rules=rules, **ends))  # type: ignore[arg-type]
