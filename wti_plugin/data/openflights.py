"""The OpenFlights files: no header, \\N for null, and a row for each airline on a route."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path
from typing import Any, Callable

import numpy as np

from ..core.errors import InputError
from ..core.language import format_number, tr, tr_later, trn
from ..core.monitor import Monitor
from . import fields
from .airports import Places, located_airports
from .files.headers import read_sheets, require_width
from .files.limits import read_bytes
from .files.text import Row
from .flights import OPENFLIGHTS_CREDIT, OPENFLIGHTS_DATE
from .network_import import LOOP, NOT_A_ROUTE, UNKNOWN_AIRPORT, Pair, Published, Reject, report_rejects
from .table import Table
from .values import examples, normalise_code, route_name

DOWNLOAD_FOLDER = "https://raw.githubusercontent.com/jpatokal/openflights/master/data"
AIRPORTS_FILE, ROUTES_FILE = "airports.dat", "routes.dat"
CODESHARE = tr_later("it is a codeshare")

_AIRPORT_COLUMNS = ("id", fields.NAME, fields.CITY, fields.COUNTRY, "iata", fields.ICAO, "lat", "lon")
_AIRPORT_WIDTH = 14
_ROUTE_COLUMNS = ("airline", "airline_id", "from", "from_id", "to", "to_id", "codeshare", "stops")
_ROUTE_WIDTH = 9


def read_openflights(
    airports_file: Path, routes_file: Path, codeshares: bool, monitor: Monitor, encoding: str = ""
) -> Published:
    places = read_airports(airports_file, monitor, encoding)
    monitor.progress(0.2)
    table, rejects = read_routes(routes_file, monitor, encoding)
    total = len(table) + len(rejects)
    monitor.progress(0.6)
    starts, ends, airlines = (table.codes(column) for column in ("from", "to", "airline"))
    shared = table.booleans("codeshare")
    carriers: dict[Pair, set[str]] = defaultdict(set)
    for row, pair in enumerate(zip(places.find_any(starts).tolist(), places.find_any(ends).tolist())):
        if min(pair) < 0:
            reason = UNKNOWN_AIRPORT
        elif pair[0] == pair[1]:
            reason = LOOP
        elif shared[row] and not codeshares:
            reason = CODESHARE
        else:
            carriers[pair].add(airlines[row])
            continue
        rejects.append(Reject(table.name, table.ids[row], route_name(starts[row], ends[row]), reason))
    monitor.info(
        tr(
            "'{file}' has {total} rows: {used} merge into {routes} routes, and {dropped} are left out."
        ).format(
            file=table.name,
            total=format_number(total),
            used=format_number(total - len(rejects)),
            routes=format_number(len(carriers)),
            dropped=format_number(len(rejects)),
        )
    )
    report_rejects(rejects, monitor, asked_for=[CODESHARE])
    monitor.warn(tr("OpenFlights' routes date from June 2014. Many have opened or closed since."))
    monitor.info(
        tr("Data: OpenFlights (openflights.org), under the Open Database License. Credit it when you share.")
    )
    counts = {pair: [len(names)] for pair, names in carriers.items()}
    return Published(OPENFLIGHTS_CREDIT, places, [fields.AIRLINES], counts, rejects, OPENFLIGHTS_DATE)


def require_whole(path: Path) -> None:
    """For a download: a server that states no length can break off unnoticed, or send a web page."""
    data = read_bytes(path)
    lines = data.splitlines()
    if not data.endswith(b"\n") or min(lines[0].count(b","), lines[-1].count(b",")) < _ROUTE_WIDTH - 1:
        raise InputError(tr("what arrived is cut short, or is not OpenFlights data"))


def read_airports(path: Path, monitor: Monitor, encoding: str = "") -> Places:
    table, others = _read(
        path, AIRPORTS_FILE, _AIRPORT_COLUMNS, _AIRPORT_WIDTH, _is_airport, monitor, encoding
    )
    if others:
        monitor.warn(
            trn(
                "{count} row of '{file}' is not an airport, and was left out: row {examples}",
                "{count} rows of '{file}' are not airports, and were left out: rows {examples}",
                len(others),
            ).format(count=format_number(len(others)), file=table.name, examples=examples(others))
        )
    iata, icao = table.codes("iata"), table.codes(fields.ICAO)
    # A shorter entry in the ICAO column is a local code, which may be another airport's IATA code.
    icao = np.array([code if len(code) == 4 else "" for code in icao], dtype=object)
    table = table.with_columns({fields.CODE: np.where(iata == "", icao, iata), fields.ICAO: icao})
    return located_airports(table, fields.CODE, "lon", "lat")


def read_routes(path: Path, monitor: Monitor, encoding: str = "") -> tuple[Table, list[Reject]]:
    table, others = _read(path, ROUTES_FILE, _ROUTE_COLUMNS, _ROUTE_WIDTH, _is_route, monitor, encoding)
    return table, [Reject(table.name, number, "", NOT_A_ROUTE) for number in others]


def _is_airport(row: Row) -> bool:
    return len(row) >= len(_AIRPORT_COLUMNS) and _is_id(row[0]) and not _is_id(row[3]) and not _is_route(row)


def _is_route(row: Row) -> bool:
    return len(row) >= len(_ROUTE_COLUMNS) and len(row[6].strip()) <= 1 and _is_id(row[7]) and _has_ids(row)


def _has_ids(row: Row) -> bool:
    return _is_id(row[3]) or not normalise_code(row[3])


def _is_id(cell: str) -> bool:
    return cell.isdigit() or normalise_code(cell.replace(",", "")).isdigit()


def _read(
    path: Path,
    kind: str,
    names: Sequence[str],
    width: int,
    is_record: Callable[[Row], bool],
    monitor: Monitor,
    encoding: str,
) -> tuple[Table, list[int]]:
    """The records, and the numbers of the other rows, such as a title or a last line cut short."""
    sheet = read_sheets(path, monitor, lambda rows: sum(map(is_record, rows)), encoding)[0]
    records = [is_record(row) for row in sheet.rows]
    if not any(records):
        problem = tr("'{file}' is not OpenFlights' {kind}. Check that the two files are not swapped.")
        raise InputError(problem.format(file=path.name, kind=kind))
    rows = [row for row, wanted in zip(sheet.rows, records) if wanted]
    numbers = [number for number, wanted in zip(sheet.numbers, records) if wanted]
    require_width(sheet.name, rows, numbers, width)
    columns: dict[str, Sequence[Any]] = dict(zip(names, zip(*rows)))
    others = [number for number, wanted in zip(sheet.numbers, records) if not wanted]
    return Table(sheet.name, columns, numbers, monitor=monitor), others
