"""Seats and flights a week for every route."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from ...core.errors import InputError
from ...core.language import tr, tr_later
from ...core.monitor import Monitor
from ...core.staff_rates import LOAD_FACTOR
from ...data import fields
from ...data.tool_choices import Per
from ...data.tool_quantities import YEAR
from ..declarations.data_tool import Download, Given, data_tool
from ..declarations.outputs import Figure, Shape, Table
from ..declarations.tool import Group, Tool
from ..prepared import Prepared
from ..settings import declared
from ..settings.files import ENCODING, column, downloading, table
from ..settings.setting import Choice, Flag, Number
from ..settings.timetable import TIMETABLE_AIRPORT

if TYPE_CHECKING:
    from ...data.flights import Flights

# OpenTravelData's file has no date, and seems not to change.
FRESH_DAYS = 365

# The network, for a tool that only adds fields to it.
NETWORK = (
    declared.AIRPORTS,
    replace(declared.AIRPORT_ID, advanced=True, optional=True),
    declared.ROUTES,
    *(replace(each, advanced=True, optional=True) for each in (declared.ROUTE_FROM, declared.ROUTE_TO)),
    declared.SETTINGS["both_directions"],
)

TOOL = Tool(
    "addtraffic",
    tr_later("Add traffic (seats and flights)"),
    Group.DATA,
    help=(
        tr_later(
            "Gives every route its seats and flights a week, so that plans can be counted in staff hours."
        ),
        tr_later(
            "Leave the table empty to download OpenTravelData's figures for the world (2 MB). They have no "
            "date, and are probably of 2016 or 2017. Then run the tool again on that result, with your own "
            "statistics or timetable: routes that your table lacks keep what they had."
        ),
        tr_later(
            "Eurostat's avia_par, India's DGCA city pairs and the layout of the US T-100 are read as they "
            "are. The field traffic_estimated marks every estimate, and traffic_source says how it was made."
        ),
        tr_later("Data: OpenTravelData, under CC BY 4.0. Credit it when you share."),
    ),
    settings=(
        *NETWORK,
        table(
            "TRAFFIC",
            tr_later("Traffic or timetable (if empty, OpenTravelData's)"),
            tr_later(
                "Two airports or cities in each row, with seats, flights or passengers. Or a timetable."
            ),
        ),
        TIMETABLE_AIRPORT,
        Choice(
            "PERIOD",
            tr_later("Each number in the table is for"),
            tr_later("Needed if neither a column of dates nor a name such as weekly_seats tells."),
            default=Per.DETECT,
            options=lambda: [
                *(tr("The period that the table states"), tr("A week"), tr("A month")),
                *(tr("A quarter"), tr("A year"), tr("A day")),
            ],
        ),
        Number.of(
            replace(
                YEAR,
                label=tr_later("Year of the traffic"),
                help=tr_later(
                    "If not set, the table's latest whole year is used, or its last twelve months."
                ),
            ),
            optional=True,
            advanced=True,
        ),
        Flag(
            "TWO_WAY",
            tr_later("Each number counts both directions together"),
            tr_later("Each direction then gets half."),
            default=False,
            advanced=True,
        ),
        Number.of(LOAD_FACTOR, advanced=True),
        column("TRAFFIC_FROM", tr_later("Traffic: departure"), "TRAFFIC", fields.TRAFFIC_FROM_NAMES),
        column("TRAFFIC_TO", tr_later("Traffic: arrival"), "TRAFFIC", fields.TRAFFIC_TO_NAMES),
        column("TRAFFIC_SEATS", tr_later("Traffic: seats"), "TRAFFIC", ("seats", "weekly_seats", "capacity")),
        column("TRAFFIC_FLIGHTS", tr_later("Traffic: flights"), "TRAFFIC", ("flights", "frequency")),
        column("TRAFFIC_PASSENGERS", tr_later("Traffic: passengers"), "TRAFFIC", ("passengers", "pax")),
        *downloading(tr_later("The web address of a copy of optd_airline_por_rcld.csv.")),
        ENCODING,
    ),
)


class TrafficResult(Prepared):
    """Routes with their seats and flights a week."""

    routes = Table(
        tr_later("Routes with traffic"),
        tr_later("A line for each route, with its seats and flights a week, and its own attributes."),
        Shape.LINES,
    )
    matched_count = Figure(int, tr_later("Number of routes found in the table"))
    estimated_count = Figure(int, tr_later("Number of routes with estimated traffic"))
    unmatched_count = Figure(int, tr_later("Number of pairs of places that match no route"))


def _downloads() -> dict[str, Download]:
    from ...data.traffic.opentraveldata import DOWNLOAD, require_whole

    return {"traffic": Download(DOWNLOAD, require_whole, FRESH_DAYS)}


@data_tool(TOOL, positional=("airports", "routes", "traffic"), downloads=_downloads)
def add_traffic(given: Given, monitor: Monitor) -> TrafficResult:
    """`routes` with `seats` and `flights` a week, from a table of traffic or a timetable.

    Only the toolbox downloads OpenTravelData's table.
    """
    from ...data.sources import load_table
    from ...data.timetables.layout import HEADER as TIMETABLE_HEADER
    from ...data.timetables.reader import is_timetable
    from ...data.traffic import opentraveldata
    from ...data.traffic.cells import Layout
    from ...data.traffic.counts import weekly_counts
    from ...data.traffic.filling import fill_traffic
    from ...data.traffic.timetable_counts import timetable_counts
    from ...tables.traffic import traffic_tables

    if given.traffic is None:
        problem = tr("Give a table of traffic. Only the toolbox downloads OpenTravelData's, from {url}.")
        raise InputError(problem.format(url=opentraveldata.DOWNLOAD))
    flights = read_flights(given, monitor.part(0, 0.3))
    columns = {
        name: getattr(given, f"traffic_{name}") for name in (fields.SEATS, fields.FLIGHTS, fields.PASSENGERS)
    }
    layout = Layout(given.traffic_from, given.traffic_to, columns, given.period, given.year, given.two_way)
    source = given.traffic(monitor.part(0.3, 0.5)) if callable(given.traffic) else given.traffic
    table = load_table(
        source, "traffic", layout.header(TIMETABLE_HEADER), monitor.part(0.5, 0.7), given.encoding
    )
    if is_timetable(table):
        counts = timetable_counts(table, layout, given.timetable_airport, flights.places)
    else:
        counts = weekly_counts(table, layout, flights.places)
    credit = ", ".join(filter(None, [table.name, counts.period]))
    if worldwide := opentraveldata.is_opentraveldata(table):
        credit = opentraveldata.CREDIT
        monitor.info(
            tr(
                "Traffic: OpenTravelData, under CC BY 4.0. Its file has no date; the airlines in it suggest "
                "2016 or 2017. Use your own figures for the airports where you act."
            )
        )
    filled = fill_traffic(flights, counts, table.name, credit, given.load_factor, use_returns=not worldwide)
    if flights.table.find(fields.COST_BASIS):
        monitor.warn(tr("These routes have staff costs from their earlier traffic. Work them out again."))
    return TrafficResult.of(
        traffic_tables(flights, filled, "OpenTravelData" if worldwide else credit),
        monitor,
        MATCHED_COUNT=int(filled.matched.sum()),
        ESTIMATED_COUNT=int(filled.traffic.estimated.sum()),
        UNMATCHED_COUNT=filled.unmatched_pairs,
    )


def read_flights(given: Given, monitor: Monitor) -> Flights:
    """From the settings of `NETWORK`, with every field of both tables."""
    from ...data.airports import load_places
    from ...data.flights import distinct_flights, end_columns, routes_header
    from ...data.sources import load_table

    places = load_places(given.airports, given.airport_id, monitor.part(0, 0.3), given.encoding)
    ends = given.route_from, given.route_to
    routes = load_table(
        given.routes, "routes", routes_header(*ends, whole=True), monitor.part(0.3, 1), given.encoding
    )
    flights = distinct_flights(routes, end_columns(routes, *ends), places, given.both_directions)
    places.require_sound(flights.origin, flights.destination)
    return flights
