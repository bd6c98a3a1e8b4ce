"""The world's flights, from OpenFlights or Virtual Radar Server."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.errors import InputError
from ...core.language import tr, tr_later
from ...core.monitor import Monitor
from ...data import fields
from ...data.tool_quantities import (
    MIN_AIRLINES,
    MIN_FLIGHT_NUMBERS,
)
from ..declarations.data_tool import Download, Given, data_tool
from ..declarations.outputs import Figure, Shape, Table
from ..declarations.tool import Group, Tool
from ..prepared import Prepared
from ..settings.files import ENCODING, column, downloading, path_of, table
from ..settings.setting import File, Flag, Number, Setting

if TYPE_CHECKING:
    from ...data.network_import import OwnRoutes, Published

# OpenFlights' routes have not changed since 2014.
_OPENFLIGHTS_FRESH_DAYS, _VRS_FRESH_DAYS = 365, 7


def _shared(mirror_help: str) -> tuple[Setting, ...]:
    return (
        table(
            "EXTRA_ROUTES",
            tr_later("Routes of your own to add"),
            tr_later(
                "Such as flights seen in seizures: two IATA or ICAO codes in each row, and perhaps a fare."
            ),
        ),
        column("EXTRA_FROM", tr_later("Your routes: departure"), "EXTRA_ROUTES", fields.ORIGIN_NAMES),
        column("EXTRA_TO", tr_later("Your routes: arrival"), "EXTRA_ROUTES", fields.DESTINATION_NAMES),
        column("EXTRA_FARE", tr_later("Your routes: fare"), "EXTRA_ROUTES", [fields.FARE]),
        Flag(
            "BOTH_DIRECTIONS",
            tr_later("Your routes are also flown in reverse"),
            tr_later("Adds the return flight for each route of your own."),
            default=False,
            advanced=True,
        ),
        Flag(
            "ALL_AIRPORTS",
            tr_later("Keep airports that have no route"),
            tr_later("Useful if you mean to draw routes of your own later."),
            default=False,
            advanced=True,
        ),
        *downloading(mirror_help),
        ENCODING,
    )


OPENFLIGHTS = Tool(
    "importopenflights",
    tr_later("Import the OpenFlights network (2014)"),
    Group.DATA,
    help=(
        tr_later("Makes airport and route layers of the whole world from OpenFlights' files."),
        tr_later(
            "Leave the files empty to download them (4 MB). The airlines' rows are merged into one route for "
            "each direction, and every row that is left out is counted in the log."
        ),
        tr_later(
            "The routes date from June 2014. For today's, import the Virtual Radar Server network. Fares are "
            "estimates from distance."
        ),
        tr_later(
            "Data: OpenFlights (openflights.org), under the Open Database License. Credit it when you share."
        ),
    ),
    settings=(
        File(
            "AIRPORTS_FILE",
            tr_later("airports.dat"),
            tr_later("Leave it empty to download it."),
            optional=True,
            formats=tr_later("OpenFlights files (*.dat *.csv *.txt);;All files (*)"),
        ),
        File(
            "ROUTES_FILE",
            tr_later("routes.dat"),
            tr_later("Leave it empty to download it."),
            optional=True,
            formats=tr_later("OpenFlights files (*.dat *.csv *.txt);;All files (*)"),
        ),
        Flag(
            "SKIP_CODESHARES",
            tr_later("Leave out codeshares"),
            tr_later(
                "Counts only the airlines that fly a route themselves, and drops a route that has none."
            ),
            default=False,
        ),
        *_shared(tr_later("The address of a web folder that holds airports.dat and routes.dat.")),
    ),
)


VRS = Tool(
    "importvrs",
    tr_later("Import the Virtual Radar Server network (current)"),
    Group.DATA,
    help=(
        tr_later(
            "Makes airport and route layers of the whole world from Virtual Radar Server's standing data."
        ),
        tr_later(
            "Leave the source empty to download it (about 7 MB). A flight with several stops becomes a route "
            "for each leg. Airports take their IATA code, or keep their ICAO code if they have none."
        ),
        tr_later(
            "Volunteers send in the routes, cargo and charter flights among them, and dead ones linger. Each "
            "route has its counts of airlines and flight numbers, on which you can filter. Fares are "
            "estimates from distance."
        ),
        tr_later("Data: Virtual Radar Server's standing data and its contributors, under CC0."),
    ),
    settings=(
        File(
            "SOURCE",
            tr_later("Standing data (zip file or folder)"),
            tr_later(
                "Browse to the zip file, or type the path of its folder. Leave it empty to download it."
            ),
            optional=True,
            # QGIS tests a folder's name against this too, and *.* would want a dot in it.
            formats=tr_later("Zip files (*.zip);;All files (*)"),
        ),
        File(
            "SOURCE_FOLDER",
            tr_later("Or browse to an unpacked folder"),
            tr_later("The folder that holds the folders airports and routes."),
            optional=True,
            advanced=True,
            folder=True,
        ),
        Number.of(MIN_AIRLINES),
        Number.of(MIN_FLIGHT_NUMBERS),
        *_shared(tr_later("The web address of a copy of the zip file.")),
    ),
)


class ImportedNetwork(Prepared):
    """Airports and routes, and the rows that were left out."""

    airports = Table(tr_later("Airports"), tr_later("A point for each airport."), Shape.POINTS)
    routes = Table(
        tr_later("Routes"),
        tr_later("A line for each direct flight, with its length and an estimated fare."),
        Shape.LINES,
    )
    rejects = Table(
        tr_later("Rows left out"),
        tr_later("Each route that was left out, with its file, its row and the reason."),
        by_default=False,
    )
    airport_count = Figure(int, tr_later("Number of airports"))
    route_count = Figure(int, tr_later("Number of flights"))
    rejected_count = Figure(int, tr_later("Number left out"))


def _openflights_downloads() -> dict[str, Download]:
    from ...data.openflights import AIRPORTS_FILE, DOWNLOAD_FOLDER, ROUTES_FILE, require_whole

    files = {"airports_file": AIRPORTS_FILE, "routes_file": ROUTES_FILE}
    return {
        keyword: Download(DOWNLOAD_FOLDER, require_whole, _OPENFLIGHTS_FRESH_DAYS, file)
        for keyword, file in files.items()
    }


@data_tool(OPENFLIGHTS, positional=("airports_file", "routes_file"), downloads=_openflights_downloads)
def import_openflights(given: Given, monitor: Monitor) -> ImportedNetwork:
    """`airports`, `routes` and `rejects`, from the paths of OpenFlights' airports.dat and routes.dat.

    Only the toolbox downloads them.
    """
    from ...data.openflights import read_openflights

    # First, so that a fault in the user's table does not wait for a download.
    own = _own_routes(given, monitor)
    airports = path_of(given.airports_file, monitor.part(0, 0.2))
    routes = path_of(given.routes_file, monitor.part(0.2, 0.4))
    published = read_openflights(
        airports, routes, not given.skip_codeshares, monitor.part(0.4, 1), given.encoding
    )
    return _imported("OpenFlights 2014", published, own, given.all_airports, monitor)


def _vrs_downloads() -> dict[str, Download]:
    from ...data.vrs import DOWNLOAD, require_whole

    return {"source": Download(DOWNLOAD, require_whole, _VRS_FRESH_DAYS)}


@data_tool(VRS, positional=("source",), downloads=_vrs_downloads)
def import_vrs(given: Given, monitor: Monitor) -> ImportedNetwork:
    """`airports`, `routes` and `rejects`, from the zip file or folder of Virtual Radar Server's data.

    Only the toolbox downloads it.
    """
    from ...data.vrs import read_vrs

    source, folder = given.source, given.source_folder
    if folder and not (source is None or callable(source) or source == folder):
        raise InputError(tr("Give either the zip file or the folder, not both."))
    own, path = _own_routes(given, monitor), path_of(folder or source, monitor.part(0, 0.4))
    published = read_vrs(
        path, given.min_airlines, given.min_flight_numbers, monitor.part(0.4, 1), given.encoding
    )
    return _imported("Virtual Radar Server", published, own, given.all_airports, monitor)


def _own_routes(given: Given, monitor: Monitor) -> OwnRoutes | None:
    from ...data.network_import import OwnRoutes

    if given.extra_routes is None:
        return None
    chosen = given.extra_from, given.extra_to, given.extra_fare
    return OwnRoutes.load(
        given.extra_routes, chosen, given.both_directions, monitor.part(0, 0), given.encoding
    )


def _imported(
    label: str, published: Published, own: OwnRoutes | None, all_airports: bool, monitor: Monitor
) -> ImportedNetwork:
    from ...data.network_import import finish
    from ...tables.prepared import imported_tables

    imported = finish(published, own, all_airports, monitor)
    return ImportedNetwork.of(
        imported_tables(imported, label),
        monitor,
        AIRPORT_COUNT=len(imported.lon),
        ROUTE_COUNT=len(imported.routes[fields.FARE]),
        REJECTED_COUNT=len(imported.rejects),
    )
