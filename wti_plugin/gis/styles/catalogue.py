"""Each style that an output table can name. A style takes the layer, then the table's `style_options`."""

from __future__ import annotations

from typing import Callable

from . import alternatives, inputs, national, plan, robust, roster, years

STYLES: dict[str, Callable[..., None]] = {
    "airports": inputs.style_airports,
    "routes": inputs.style_routes,
    "penalties": inputs.style_penalties,
    "flows": inputs.style_flows,
    "rejects": inputs.style_rejects,
    "plan_airports": plan.style_plan_airports,
    "plan_routes": plan.style_plan_routes,
    "roster_routes": roster.style_roster_routes,
    "itineraries": plan.style_itineraries,
    "detours": plan.style_detours,
    "national_airports": national.style_national_airports,
    "national_routes": national.style_national_routes,
    "national_paths": national.style_national_paths,
    "displaced": national.style_displaced,
    "hubs": plan.style_hubs,
    "paying_actions": robust.style_paying_actions,
    "airport_shares": alternatives.style_airport_shares,
    "route_shares": alternatives.style_route_shares,
    "airports_by": alternatives.style_airports_by,
    "by_year": years.style_by_year,
    "routes_by": alternatives.style_routes_by,
}
