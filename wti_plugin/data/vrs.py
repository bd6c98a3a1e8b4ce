"""Virtual Radar Server's standing data: many small CSV files, with a chain of airports for each callsign."""

from __future__ import annotations

import os
import re
import time
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path
from typing import Any, Callable

import numpy as np

from ..core.context_managers import catching
from ..core.errors import InputError
from ..core.language import format_number, tr, tr_later
from ..core.monitor import Monitor
from . import fields
from .airports import Places, located_airports
from .countries import country_name
from .files.headers import Header, as_table
from .files.limits import open_archive, read_bytes, reading, require_contents
from .files.text import decode, split_rows
from .multi_stop_flights import FlownLegs, Numbering, count_distinct, split_chains
from .network_import import LOOP, UNKNOWN_AIRPORT, Pair, Published, Reject, report_rejects
from .table import Table
from .values import examples, route_name

DOWNLOAD = "https://github.com/vradarserver/standing-data/archive/refs/heads/main.zip"
CREDIT = "Virtual Radar Server standing data (CC0)"
TOO_FEW = tr_later("it has too few airlines or flight numbers")

# Hidden files are macOS's shadows of the real ones.
_MEMBER = re.compile(r"(?:^|/)(airports|routes)/schema-0*1/(?:.*/)?[^./][^/]*\.csv$", re.IGNORECASE)
_AIRPORTS = Header([[["Code"], ["IATA"], ["Latitude"], ["Longitude"]]])
_ROUTES = Header([[["Callsign"], ["AirlineCode"], ["AirportCodes"]]])
_DEEPEST_FOLDER = 5

# By kind, each file's name and the function that reads it.
_Files = dict[str, list[tuple[str, Callable[[], bytes]]]]


@dataclass(frozen=True, eq=False)
class _Flights:
    """Each row of the route files. Callsigns and airlines are numbered."""

    files: list[str]
    row: np.ndarray
    callsign: np.ndarray
    airline: np.ndarray
    legs: FlownLegs

    def reject(self, leg: int, reason: str) -> Reject:
        legs, flight = self.legs, self.legs.flight[leg]
        route = route_name(legs.codes[legs.start[leg]], legs.codes[legs.end[leg]])
        return Reject(self.files[flight], int(self.row[flight]), route, reason)


def read_vrs(
    source: Path, min_airlines: int, min_flight_numbers: int, monitor: Monitor, encoding: str = ""
) -> Published:
    with _open_source(source, monitor) as files:
        airports = _tables(files["airports"], _AIRPORTS, monitor.part(0, 0.2), encoding)
        places, positions = _places(list(airports), source.name, monitor)
        flights = _read_flights(_tables(files["routes"], _ROUTES, monitor.part(0.2, 0.95), encoding))
    monitor.check()
    counts, rejects = _count(flights, positions, min_airlines, min_flight_numbers)
    monitor.info(
        tr("The {legs} legs of {rows} flight numbers give {routes} routes.").format(
            legs=format_number(len(flights.legs.flight)),
            rows=format_number(len(flights.row)),
            routes=format_number(len(counts)),
        )
    )
    report_rejects(rejects, monitor, asked_for=[TOO_FEW])
    if lone := sum(numbers == 1 for _, numbers in counts.values()):
        monitor.warn(
            tr(
                "These routes are sent in by volunteers, and dead ones linger. {count} of the {total} rest "
                "on one flight number. To leave those out, ask for at least 2."
            ).format(count=format_number(lone), total=format_number(len(counts)))
        )
    monitor.info(tr("Data: Virtual Radar Server's standing data and its contributors, under CC0."))
    return Published(
        CREDIT, places, [fields.AIRLINES, fields.FLIGHT_NUMBERS], counts, rejects, _date(source, monitor)
    )


def _date(source: Path, monitor: Monitor) -> str:
    """The month of its newest file. Unpacking keeps the publisher's dates, and cloning gives that day's."""
    if source.is_dir():
        with reading(source):
            year, month, *_ = time.localtime(max(path.stat().st_mtime for path in _walk(source, monitor)))
    else:
        with open_archive(source) as archive:
            members = (
                each for each in archive.infolist() if _MEMBER.search(each.filename.replace("\\", "/"))
            )
            year, month, *_ = max(each.date_time for each in members)
    # An archive with no dates gives 1980.
    return f"{year}-{month:02}" if year > 1980 else ""


def require_whole(path: Path) -> None:
    """For a download. A zip file ends with its list of contents, so one that is cut short will not open."""
    with _open_source(path, Monitor()):
        return


@catching
def _open_source(source: Path, monitor: Monitor) -> Iterator[_Files]:
    if source.is_dir():
        paths = _walk(source, monitor)
        yield _by_kind(source, {path.as_posix(): partial(read_bytes, path) for path in paths})
    else:
        with open_archive(source) as archive:
            members = archive.infolist()
            yield _by_kind(source, {m.filename.replace("\\", "/"): partial(archive.read, m) for m in members})


def _walk(folder: Path, monitor: Monitor) -> list[Path]:
    paths: list[Path] = []
    for parent, children, names in os.walk(folder):
        monitor.check()
        deep = len(Path(parent).relative_to(folder).parts) >= _DEEPEST_FOLDER
        children[:] = [] if deep else [child for child in children if not child.startswith(".")]
        paths += filter(lambda path: _MEMBER.search(path.as_posix()), map(Path(parent).joinpath, names))
    with reading(folder):
        require_contents(folder.name, [path.stat().st_size for path in paths])
    return paths


def _by_kind(source: Path, readers: dict[str, Callable[[], bytes]]) -> _Files:
    files: _Files = {"airports": [], "routes": []}
    for name in sorted(readers):
        if match := _MEMBER.search(name):
            files[match[1].lower()].append((match[0].lstrip("/"), readers[name]))
    if not all(files.values()):
        problem = tr(
            "'{source}' is not Virtual Radar Server's standing data, which has CSV files under both "
            "airports/schema-01 and routes/schema-01."
        )
        raise InputError(problem.format(source=source.name))
    return files


def _tables(
    files: Sequence[tuple[str, Callable[[], bytes]]], header: Header, monitor: Monitor, encoding: str
) -> Iterator[Table]:
    for done, (name, read) in enumerate(files):
        monitor.check()
        monitor.progress(done / len(files))
        sheet = split_rows(decode(read(), name, monitor, encoding), name, monitor, header.fit)
        if sheet.rows:
            yield as_table(sheet, header, monitor)
        else:
            monitor.warn(tr("'{file}' is empty.").format(file=name))


def _places(tables: Sequence[Table], name: str, monitor: Monitor) -> tuple[Places, dict[str, int]]:
    """The airports under their IATA codes, and each one's position by the code that routes use."""
    columns: dict[str, list[Any]] = defaultdict(list)
    texts = {fields.NAME: "Name", fields.CITY: "Location", fields.COUNTRY: "CountryISO2", fields.ICAO: "ICAO"}
    flaws = []
    for table in map(Table.lenient, tables):
        before = len(columns["Code"])
        for ours, theirs in texts.items():
            columns[ours] += table.texts(table.find(theirs)).tolist()
        for column in ("Code", "IATA"):
            columns[column] += table.codes(column).tolist()
        columns["Longitude"] += table.numbers("Longitude", -180, 180).tolist()
        columns["Latitude"] += table.numbers("Latitude", -90, 90).tolist()
        flaws += [flaw._replace(at=before + flaw.at) for flaw in table.flaws or ()]
    columns[fields.COUNTRY] = list(map(cache(country_name), columns[fields.COUNTRY]))
    own_codes, iata = columns["Code"], columns["IATA"]
    claims = Counter(code for own, other in set(zip(own_codes, iata)) for code in {own, other} if code)
    if shared := sorted(code for code in set(iata) if claims[code] > 1):
        monitor.warn(
            tr("Airports that share an IATA code keep their ICAO codes instead: {examples}").format(
                examples=examples(shared)
            )
        )
    columns[fields.CODE] = [other if claims[other] == 1 else own for own, other in zip(own_codes, iata)]
    ids = [number for table in tables for number in table.ids]
    if not ids:
        raise InputError(tr("'{source}' lists no airports.").format(source=name))
    merged = Table(name, dict(columns), ids, monitor=monitor, flaws=flaws)
    places = located_airports(merged, fields.CODE, "Longitude", "Latitude")
    return places, dict(zip(own_codes, places.find(columns[fields.CODE]).tolist()))


def _read_flights(tables: Iterator[Table]) -> _Flights:
    callsigns, airlines, chains = Numbering(), Numbering(), Numbering()
    files: list[str] = []
    parts = [np.empty((4, 0), np.int64)]
    for table in tables:
        files += [table.name] * len(table)
        names, stops = (table.columns[table.require(name)] for name in ("Callsign", "AirportCodes"))
        numbered = [
            callsigns.of(map(str.upper, map(str.strip, names))),
            airlines.of(table.codes("AirlineCode")),
            chains.of(stops),
        ]
        parts.append(np.array([table.ids, *numbered], dtype=np.int64))
    row, callsign, airline, chain = np.hstack(parts)
    return _Flights(files, row, callsign, airline, split_chains(chains, chain))


def _count(
    flights: _Flights, positions: dict[str, int], min_airlines: int, min_flight_numbers: int
) -> tuple[dict[Pair, list[int]], list[Reject]]:
    """The airlines and flight numbers of each route that has enough of both."""
    legs = flights.legs
    origin, destination = legs.airports(positions)
    unknown = np.minimum(origin, destination) < 0
    usable = np.flatnonzero(~unknown & (origin != destination))
    keys = origin[usable] * (destination.max(initial=0) + 1) + destination[usable]
    _, first, route = np.unique(keys, return_index=True, return_inverse=True)
    airlines, numbers = (
        count_distinct(route, each[legs.flight[usable]]) for each in (flights.airline, flights.callsign)
    )
    enough = (airlines >= min_airlines) & (numbers >= min_flight_numbers)
    dropped = {UNKNOWN_AIRPORT: unknown, LOOP: ~unknown & (origin == destination)}
    rejects = [flights.reject(leg, why) for why, mask in dropped.items() for leg in np.flatnonzero(mask)]
    rejects += [flights.reject(leg, TOO_FEW) for leg in usable[first[~enough]]]
    kept = usable[first[enough]]
    pairs = zip(origin[kept].tolist(), destination[kept].tolist())
    return dict(zip(pairs, np.column_stack([airlines, numbers])[enough].tolist())), rejects
