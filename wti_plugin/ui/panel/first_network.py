"""From an empty project to a network with penalties over a base map, in one step."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any, Callable, cast

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QCoreApplication

from ...core.errors import InputError
from ...core.language import tr
from ...core.monitor import Monitor
from ...data import openflights, vrs
from ...data.files.limits import read_bytes
from ...data.table import Form, InputColumn, Points, Table
from ...gis.download import DownloadError, fetch
from ...gis.outputs.loading import ResultGroup, drawing_order
from ...gis.outputs.writing import make_layer
from ...study.data_tools.networks import import_openflights, import_vrs
from ...study.data_tools.penalties import country_penalties
from ...study.data_tools.sample import load_sample
from ...study.prepared import Prepared
from ...tables.output import OutputTable, RowPoints, cells
from ..sample import add_world_map

SCORES_DOWNLOAD = "https://ocindex.net/assets/downloads/global_oc_index.xlsx"
_YEAR, _MONTH, _WEEK = 365, 30, 7


@dataclass(frozen=True)
class Sources:
    """`routes` and `scores` are each a path, a web address, or empty for the publisher's."""

    current: bool = False
    routes: str = ""
    scores: str = ""


@dataclass(frozen=True, eq=False)
class NewNetwork:
    """The airports, then the routes. The layers belong to the window's thread."""

    group: ResultGroup
    tables: Sequence[OutputTable]
    layers: Sequence[QgsVectorLayer]
    warnings: Sequence[str]

    def add_to(self, project: QgsProject) -> None:
        add_world_map()
        for table, layer in zip(self.tables, self.layers):
            project.addMapLayer(layer)
            self.group.place(project, layer, drawing_order(table), table.visible)


def get_world(sources: Sources, monitor: Monitor) -> NewNetwork:
    imported = _import(sources, monitor.part(0, 0.5))
    airports, routes = imported.tables["OUTPUT_AIRPORTS"], imported.tables["OUTPUT_ROUTES"]
    try:
        scores = _file(sources.scores or SCORES_DOWNLOAD, _require_scores, _MONTH, monitor.part(0.5, 0.55))
    except DownloadError as error:
        monitor.warn(tr("Every airport has the same penalty, for lack of scores. {why}").format(why=error))
    else:
        scored = country_penalties(_as_input(airports), scores, monitor=monitor.part(0.55, 0.6))
        airports = scored.tables["OUTPUT"]
    # The world's routes take seconds to draw, and hide all else.
    return _as_layers(imported.label, [airports, replace(routes, visible=False)], monitor.part(0.6, 1))


def get_sample(monitor: Monitor) -> NewNetwork:
    sample = load_sample(monitor=monitor)
    return _as_layers(
        sample.label, [sample.tables[name] for name in ("OUTPUT_AIRPORTS", "OUTPUT_ROUTES")], monitor
    )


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


def _as_input(airports: OutputTable) -> Table:
    columns: dict[str, Any] = {each.name: cells(each) for each in airports.columns}
    types = {each.name: InputColumn(each.name, each.kind, alias=each.alias) for each in airports.columns}
    points = Points(*cast(RowPoints, airports.geometry), {})
    return Table(airports.title, columns, range(len(airports)), Form.FRAME, types=types, points=points)


def _as_layers(label: str, tables: Sequence[OutputTable], monitor: Monitor) -> NewNetwork:
    group, layers = ResultGroup(label, is_result=False), []
    for table in tables:
        monitor.check()
        layers.append(make_layer(table, group.layer_name(table.title)))
        layers[-1].moveToThread(QCoreApplication.instance().thread())
    return NewNetwork(group, tables, layers, tuple(monitor.warnings))
