"""From an empty project to a network with traffic and penalties, and from seizure records to flows."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any, Callable

from ...core.errors import InputError
from ...core.language import tr
from ...core.monitor import Monitor
from ...data import openflights, vrs
from ...data.files.limits import read_bytes
from ...data.table import Form, InputColumn, Points, Table
from ...data.traffic import opentraveldata
from ...gis.download import DownloadError, fetch
from ...gis.outputs.loading import ResultGroup
from ...gis.outputs.writing import LooseLayers
from ...study.data_tools.networks import import_openflights, import_vrs
from ...study.data_tools.penalties import country_penalties
from ...study.data_tools.sample import load_sample
from ...study.data_tools.seizures import seizure_corridors
from ...study.data_tools.traffic import FRESH_DAYS, add_traffic
from ...study.prepared import Prepared
from ...tables.output import OutputTable, RowPoints, cells

SCORES_DOWNLOAD = "https://ocindex.net/assets/downloads/global_oc_index.xlsx"
_YEAR, _MONTH, _WEEK = 365, 30, 7


@dataclass(frozen=True)
class Sources:
    """`routes`, `scores` and `traffic` are each a path, a web address, or empty for the publisher's."""

    current: bool = False
    routes: str = ""
    scores: str = ""
    traffic: str = ""


class NewLayers(LooseLayers):
    """Input data, each layer by the keyword that it is for, if any."""

    def __init__(self, label: str, tables: Mapping[str, OutputTable], monitor: Monitor) -> None:
        super().__init__(ResultGroup(label, is_result=False), tables, monitor)
        self.warnings = tuple(monitor.warnings)


def get_world(sources: Sources, monitor: Monitor) -> NewLayers:
    imported = _import(sources, monitor.part(0, 0.3))
    airports, routes = imported.tables["OUTPUT_AIRPORTS"], imported.tables["OUTPUT_ROUTES"]
    try:
        scores = _file(sources.scores or SCORES_DOWNLOAD, _require_scores, _MONTH, monitor.part(0.3, 0.33))
    except DownloadError as error:
        monitor.warn(tr("Every airport has the same penalty, for lack of scores. {why}").format(why=error))
    else:
        scored = country_penalties(_as_input(airports), scores, monitor=monitor.part(0.33, 0.35))
        airports = scored.tables["OUTPUT"]
    place = sources.traffic or opentraveldata.DOWNLOAD
    try:
        traffic = _file(place, opentraveldata.require_whole, FRESH_DAYS, monitor.part(0.35, 0.4))
    except DownloadError as error:
        monitor.warn(tr("All routes count as equally busy, for lack of traffic. {why}").format(why=error))
    else:
        counted = add_traffic(_as_input(airports), _as_input(routes), traffic, monitor=monitor.part(0.4, 0.7))
        routes = counted.tables["OUTPUT_ROUTES"]
    # The world's routes take seconds to draw, and hide all else.
    tables = {"airports": airports, "routes": replace(routes, visible=False)}
    return NewLayers(imported.label, tables, monitor.part(0.7, 1))


def get_sample(monitor: Monitor) -> NewLayers:
    sample = load_sample(monitor=monitor)
    outputs = {"airports": "AIRPORTS", "routes": "ROUTES", "corridors": "FLOWS", "timetable": "TIMETABLE"}
    tables = {keyword: sample.tables[f"OUTPUT_{name}"] for keyword, name in outputs.items()}
    return NewLayers(sample.label, tables, monitor)


def get_flows(records: str, network: Mapping[str, Any], monitor: Monitor) -> NewLayers:
    """`network` holds the airports, the routes and their fields. What became of each name comes too."""
    taken = ("airports", "routes", "airport_id", "route_from", "route_to")
    given = {keyword: network[keyword] or None for keyword in taken}
    ranked = seizure_corridors(records, monitor=monitor.part(0, 0.4), **given)
    if not ranked.corridor_count:
        raise InputError(" ".join([tr("These records give no flow."), *ranked.warnings]))
    # Products tell officers what to look for, but a seizure of several would count once for each.
    with suppress(InputError):
        apart = seizure_corridors(records, by_product=True, monitor=Monitor(monitor.is_cancelled), **given)
        ranked = apart if _total_weight(apart) == _total_weight(ranked) else ranked
    tables = {name: each for name, each in ranked.tables.items() if len(each)}
    return NewLayers(ranked.label, {"corridors": tables.pop("OUTPUT"), **tables}, monitor.part(0.8, 1))


def _total_weight(flows: Prepared) -> float:
    return sum(row["weight"] for row in flows.tables["OUTPUT"].rows())


def _import(sources: Sources, monitor: Monitor) -> Prepared:
    if sources.current:
        archive = partial(_file, sources.routes or vrs.DOWNLOAD, vrs.require_whole, _WEEK)
        return import_vrs(archive, monitor=monitor)
    folder = (sources.routes or openflights.DOWNLOAD_FOLDER).rstrip("/")
    names = openflights.AIRPORTS_FILE, openflights.ROUTES_FILE
    files = (partial(_file, f"{folder}/{name}", openflights.require_whole, _YEAR) for name in names)
    return import_openflights(*files, monitor=monitor)


def _file(place: str, verify: Callable[[Path], object], fresh_days: float, monitor: Monitor) -> Path:
    return fetch(place, verify, fresh_days, monitor) if "://" in place else Path(place).expanduser()


def _require_scores(path: Path) -> None:
    """A server may send a web page in place of a workbook, which is a zip file."""
    data = read_bytes(path)
    if path.suffix.lower() == ".xlsx" and not (data.startswith(b"PK") and b"PK\x05\x06" in data[-66_000:]):
        raise InputError(tr("what arrived is cut short, or is not a workbook"))


def _as_input(table: OutputTable) -> Table:
    columns: dict[str, Any] = {each.name: cells(each) for each in table.columns}
    types = {each.name: InputColumn(each.name, each.kind, alias=each.alias) for each in table.columns}
    points = Points(*table.geometry, {}) if isinstance(table.geometry, RowPoints) else None
    return Table(table.title, columns, range(len(table)), Form.FRAME, types=types, points=points)
