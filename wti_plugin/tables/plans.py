"""A plan as tables of airports, flights, itineraries and countries."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np

from ..cartography.framing import acts_alone, home_view
from ..core.checks import (
    AIRPORT_SCREENING,
    EXIT_FLIGHT_SCREENING,
    EXIT_SCREENING,
    FLIGHT_SCREENING,
    TRAINING,
    Action,
)
from ..core.corridor import Corridor
from ..core.enums import State
from ..core.game import Itinerary, tidy
from ..core.language import tr
from ..core.network import Network
from ..core.plan import Plan
from ..core.results import CountryRole, FlowOutcome, Outcome
from ..core.roster import Roster
from ..core.traffickers import Trafficker
from . import columns, labels
from .detours import detour_legs, detours_table
from .extent import Extent
from .output import Arcs, Column, OutputTable, TableSet, no_focus
from .staff import work_columns

if TYPE_CHECKING:
    from ..data.table import InputColumn

_STATE_KEYS = np.array([state.key for state in State], dtype=object)


def plan_tables(outcome: Outcome, carried: Sequence[InputColumn] = ()) -> TableSet:
    game, solution = outcome.game, outcome.solution
    network, plan, existing = game.network, solution.plan, game.constraints.existing
    choices = (outcome.before[0], outcome.after[0])
    extent = Extent.of_outcome(outcome)
    builders = {
        "OUTPUT_AIRPORTS": lambda: airports_table(carried, extent, plan, existing, choices),
        "OUTPUT_ROUTES": lambda: routes_table(extent, plan, existing),
        "OUTPUT_PATHS": lambda: paths_table(network, game.trafficker, ranked(outcome)),
        "OUTPUT_DETOURS": lambda: detours_table(network, game.trafficker, [*detour_legs(network, outcome)]),
        "OUTPUT_COUNTRIES": lambda: countries_table(network, outcome.countries, solution.objective),
    }
    views = country_views(builders, network, game.constraints.eligible, plan)
    return TableSet(labels.outcome_label(outcome), views, is_result=True)


def _taken(action: Action, plan: Plan, rows: np.ndarray) -> Column:
    return Column(action.column, bool, getattr(plan, action.name)[rows], tr(action.label))


def _new(action: Action, new: Plan, rows: np.ndarray) -> Column:
    return Column(action.new_column, bool, getattr(new, action.name)[rows], tr(action.new_label))


def airport_actions(network: Network, plan: Plan, existing: Plan, airports: np.ndarray) -> list[Column]:
    new = plan - existing
    arrivals = np.bincount(network.routes.destination[plan.flights], minlength=len(network.airports))
    exits = np.bincount(network.routes.origin[plan.exit_flights], minlength=len(network.airports))
    return [
        _taken(TRAINING, plan, airports),
        _taken(AIRPORT_SCREENING, plan, airports),
        Column("spend", float, new.airport_spend(network)[airports], tr("New spending on the airport")),
        _new(TRAINING, new, airports),
        _new(AIRPORT_SCREENING, new, airports),
        Column("flights", int, arrivals[airports], tr("Arriving flights screened")),
        _taken(EXIT_SCREENING, plan, airports),
        _new(EXIT_SCREENING, new, airports),
        Column("exit_flts", int, exits[airports], tr("Flights screened at departure")),
        *work_columns(network, plan, airports),
    ]


def route_actions(
    network: Network, plan: Plan, existing: Plan, routes: np.ndarray, corridors: Sequence[Corridor] = ()
) -> list[Column]:
    """The `corridors` bring the rules. If they differ in a check's strength, the most is given."""
    new, exits = plan - existing, routes + network.checks.first_exit
    factors = np.max([each.factors(routes) for each in corridors] or [np.ones(len(routes))], axis=0)
    checked = np.any([each.has_exit_check(routes) for each in corridors] or [routes < 0], axis=0)
    at_exit = plan.detection(network, exits) * (corridors[0].rules.exit_factor if corridors else 1)
    exit_states = _STATE_KEYS[plan.states(network, exits)]
    return [
        _taken(FLIGHT_SCREENING, plan, routes),
        Column("state", str, _STATE_KEYS[plan.states(network, routes)], tr("What meets it on arrival")),
        Column(
            "detection",
            float,
            (factors * plan.detection(network, routes)).round(13),
            tr("Chance of detection"),
        ),
        *columns.fare_columns(network, routes),
        Column("spend", float, new.flight_spend(network)[routes], tr("New spending on the flight")),
        _new(FLIGHT_SCREENING, new, routes),
        Column("factor", float, factors, tr("Strength of the check on arrival")),
        _taken(EXIT_FLIGHT_SCREENING, plan, routes),
        _new(EXIT_FLIGHT_SCREENING, new, routes),
        Column("exit_state", str, np.where(checked, exit_states, None), tr("What meets it at departure")),
        Column(
            "exit_det",
            float,
            np.where(checked, at_exit.round(13), np.nan),
            tr("Chance of detection at departure"),
        ),
    ]


def airports_table(
    carried: Sequence[InputColumn], extent: Extent, plan: Plan, existing: Plan, choices: Sequence[Itinerary]
) -> OutputTable:
    network, airports = extent.network, extent.airports
    chosen = np.zeros(len(network.airports), bool)
    for itinerary in choices:
        chosen[[network.airport_index[code] for code in itinerary.codes]] = True
    departures = np.bincount(network.routes.origin[plan.flights], minlength=len(network.airports))
    own = [
        *columns.airport_columns(network, airports),
        *airport_actions(network, plan, existing, airports),
        Column("departures", int, departures[airports], tr("Its departures screened on arrival")),
        *extent.role_columns(airports),
        Column("on_path", bool, chosen[airports], tr("On his choice, before or after")),
    ]
    return OutputTable(
        tr("Airports"),
        columns.with_airport_inputs(own, network, carried, airports),
        columns.airport_points(network, airports),
        "plan_airports",
        focus=partial(Extent(extent.corridors, plan - existing).focus, choices),
    )


def routes_table(extent: Extent, plan: Plan, existing: Plan) -> OutputTable:
    network, routes = extent.network, extent.routes
    own = [
        *columns.end_columns(network, routes),
        *route_actions(network, plan, existing, routes, extent.corridors),
        *(share_columns(plan, routes) if isinstance(plan, Roster) else ()),
        *columns.data_note(network, len(routes)),
    ]
    style = "roster_routes" if isinstance(plan, Roster) else "plan_routes"
    return OutputTable(tr("Flights"), own, columns.route_lines(network, routes), style, depth=1)


def share_columns(roster: Roster, routes: np.ndarray, by_service: bool = False) -> list[Column]:
    arrivals, exits = roster.shares.reshape(2, -1)[:, routes]
    if by_service:
        aliases = tr("Share of services screened"), tr("Share of services screened at departure")
    else:
        aliases = tr("Share of days screened"), tr("Share of days screened at departure")
    return [
        Column("share", float, arrivals, aliases[0]),
        Column("exit_share", float, exits, aliases[1]),
    ]


@dataclass(frozen=True)
class Ranked:
    scenario: str
    rank: int
    itinerary: Itinerary


def ranked(result: Outcome | FlowOutcome) -> list[Ranked]:
    return [
        Ranked(scenario, rank, itinerary)
        for scenario, itineraries in (("before", result.before), ("after", result.after))
        for rank, itinerary in enumerate(itineraries, 1)
    ]


def paths_table(
    network: Network, trafficker: Trafficker, rows: Sequence[Ranked], lead: Sequence[Column] = ()
) -> OutputTable:
    itineraries = [row.itinerary for row in rows]
    own = [
        *lead,
        Column("scenario", str, [row.scenario for row in rows], tr("Before or after the plan")),
        Column("rank", int, [row.rank for row in rows], tr("Rank (1 is his choice)")),
        *columns.itinerary_columns(network, itineraries),
        Column("value", float, [each.value for each in itineraries], tr(trafficker.meaning.field_alias)),
        *_road_columns(network, itineraries),
        *columns.data_note(network, len(rows)),
    ]
    flown = np.array([route for each in itineraries for route in each.routes], int)
    # A part for each flight, in the order flown, so that each gets its own arrow.
    lines = Arcs(columns.route_ends(network, flown), [each.legs for each in itineraries])
    return OutputTable(tr("Trafficker's itineraries"), own, lines, "itineraries")


def exit_counts(airports: Sequence[int], flights: Sequence[int]) -> list[Column]:
    return [
        Column("exit_scr", int, airports, tr("Airports to screen departures")),
        Column("exit_flts", int, flights, tr("Flights to screen at departure")),
    ]


def _road_columns(network: Network, itineraries: Sequence[Itinerary]) -> list[Column]:
    roads = [(each.road_before, each.road_after) for each in itineraries]
    ends = [[network.airports.code[road.end] if road else None for road in pair] for pair in roads]
    km = [round(sum(road.km for road in pair if road), 1) for pair in roads]
    return [
        Column("road_from", str, [start for start, _ in ends], tr("Drives from")),
        Column("road_to", str, [end for _, end in ends], tr("Drives on to")),
        Column("road_km", float, km, tr("Distance by road (km)")),
    ]


def countries_table(network: Network, roles: Sequence[CountryRole], objective: float) -> OutputTable:
    left = [role.value_without for role in roles]
    own = [
        Column("country", str, [role.country for role in roles], tr("Country")),
        Column("trained", int, [role.trained for role in roles], tr("Airports to train")),
        Column("screened", int, [role.screened for role in roles], tr("Airports to screen")),
        Column("flights", int, [role.flights for role in roles], tr("Flights to screen")),
        Column("spend", float, [role.spend for role in roles], tr("New spending")),
        Column("value_left", float, left, tr("Plan's value if it does nothing")),
        Column("value_lost", float, [tidy(objective - each) for each in left], tr("Lost if it does nothing")),
        *exit_counts([role.exit_screened for role in roles], [role.exit_flights for role in roles]),
        *columns.data_note(network, len(roles)),
    ]
    return OutputTable(tr("Who must cooperate"), own, depth=1)


def country_views(
    builders: Mapping[str, Callable[[], OutputTable]], network: Network, eligible: np.ndarray, plan: Plan
) -> Mapping[str, Callable[[], OutputTable]]:
    """Where one country acts, the map is framed on it, and the trafficker recedes."""
    if not acts_alone(network, eligible):
        return builders

    def at_home(name: str, **changes: Any) -> OutputTable:
        return replace(builders[name](), **changes)

    home, quiet = partial(home_view, network, eligible, plan.acting(network)), {"at_home": True}
    return {
        **builders,
        "OUTPUT_AIRPORTS": partial(at_home, "OUTPUT_AIRPORTS", focus=home),
        "OUTPUT_PATHS": partial(at_home, "OUTPUT_PATHS", focus=no_focus, style_options=quiet, depth=2),
        "OUTPUT_DETOURS": partial(at_home, "OUTPUT_DETOURS", focus=no_focus),
    }
