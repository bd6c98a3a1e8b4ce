"""What the trafficker does off the plan's map of flights: his road legs, and his ways around the plan."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ..core.itinerary import Itinerary
from ..core.language import tr
from ..core.network import Network
from ..core.results import FlowOutcome, Outcome
from ..core.roads import distance_km
from ..core.traffickers import Trafficker
from . import columns
from .output import Arcs, Column, OutputTable

ROAD, FLIGHT = "road", "flight"


class Leg(NamedTuple):
    """From one airport to another, as indices. `scenario` is before, after, leak or road_risk."""

    scenario: str
    mode: str
    start: int
    end: int
    itinerary: Itinerary


def legs_of(network: Network, scenario: str, itinerary: Itinerary, flights: bool = True) -> Iterator[Leg]:
    """In the order travelled."""
    if road := itinerary.road_before:
        yield Leg(scenario, ROAD, road.end, road.airport, itinerary)
    for route in itinerary.routes if flights else ():
        ends = network.routes.origin[route], network.routes.destination[route]
        yield Leg(scenario, FLIGHT, int(ends[0]), int(ends[1]), itinerary)
    if road := itinerary.road_after:
        yield Leg(scenario, ROAD, road.airport, road.end, itinerary)


def detour_legs(network: Network, result: Outcome | FlowOutcome) -> Iterator[Leg]:
    """The flights of his two choices are left out, as the itineraries' table has them."""
    yield from legs_of(network, "before", result.before[0], flights=False)
    yield from legs_of(network, "after", result.after[0], flights=False)
    # An evaluation on the whole network lists its leak as his choice.
    if result.leak and result.leak != result.after[0]:
        yield from legs_of(network, "leak", result.leak)
    if result.road_risk:
        yield from legs_of(network, "road_risk", result.road_risk.itinerary)


def detours_table(
    network: Network, trafficker: Trafficker, legs: Sequence[Leg], lead: Sequence[Column] = ()
) -> OutputTable:
    airports = network.airports
    start, end = np.array([(leg.start, leg.end) for leg in legs], int).reshape(-1, 2).T
    ends = airports.lon[start], airports.lat[start], airports.lon[end], airports.lat[end]
    own = [
        *lead,
        Column("scenario", str, [leg.scenario for leg in legs], tr("When he goes this way")),
        Column("mode", str, [leg.mode for leg in legs], tr("Road or flight")),
        Column("from_code", str, airports.code[start], tr("From")),
        Column("to_code", str, airports.code[end], tr("To")),
        Column("km", float, distance_km(*ends).round(1), tr("Distance (km)")),
        Column("itinerary", str, [leg.itinerary.label for leg in legs], tr("Itinerary")),
        Column("value", float, [leg.itinerary.value for leg in legs], tr(trafficker.meaning.field_alias)),
        *columns.data_note(network, len(legs)),
    ]
    stops = np.column_stack([np.append(ends[0], ends[2]), np.append(ends[1], ends[3])])
    title = tr("Roads and ways around the plan")
    return OutputTable(title, own, Arcs(ends), "detours", loads_empty=False, focus=stops.copy)
