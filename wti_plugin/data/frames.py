"""Tables from pandas, GeoPandas and networkx, whose objects are known by what they can do."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from datetime import date, datetime, time
from decimal import Decimal
from numbers import Integral, Real
from typing import Any

import numpy as np

from ..core.errors import InputError
from ..core.language import tr
from ..core.monitor import Monitor
from .files.limits import require_rows
from .positions import wkt_points
from .table import Form, Table


def is_frame(value: Any) -> bool:
    return hasattr(value, "iloc")


def is_graph(value: Any) -> bool:
    return hasattr(value, "is_directed")


def frame_table(frame: Any, name: str, located: bool, monitor: Monitor) -> Table:
    """Rows go by their index labels, and a named index is a column too."""
    frame = frame.to_frame() if frame.ndim == 1 else frame
    require_rows(name, len(frame))
    if frame.columns.has_duplicates:
        problem = tr("'{file}' has two different columns named '{column}'. Rename or remove one.")
        raise InputError(problem.format(file=name, column=frame.columns[frame.columns.duplicated()][0]))
    levels = [title for title in frame.index.names if title is not None and title not in frame.columns]
    series = [*((title, frame.index.get_level_values(title)) for title in levels), *frame.items()]
    shapes = [cells for _, cells in series if cells.dtype.name == "geometry"]
    columns = {str(title): _cells(cells) for title, cells in series if cells.dtype.name != "geometry"}
    table = Table(name, dict(columns), frame.index.tolist(), Form.FRAME, monitor)
    if not (located and shapes):
        return table
    geometry = getattr(frame, "geometry", shapes[0])
    if geometry.crs is None:
        message = tr("Layer '{layer}' has no CRS. Its coordinates were read as longitude and latitude.")
        monitor.warn(message.format(layer=name))
    else:
        geometry = geometry.to_crs("EPSG:4326")
    texts = [_wkt(shape) for shape in geometry]
    return replace(table, points=wkt_points(texts)) if any(texts) else table


def graph_frames(graph: Any, code: str, origin: str, destination: str) -> tuple[Any, Any]:
    """Airports and routes. A node is its own code unless it has one; a plain edge is flown both ways."""
    import pandas as pd

    airports = {node: {code: node, **values} for node, values in graph.nodes(data=True)}
    edges = list((graph if graph.is_directed() else graph.to_directed(as_view=True)).edges(data=True))
    routes = [
        {**values, origin: airports[start][code], destination: airports[end][code]}
        for start, end, values in edges
    ]
    return (
        pd.DataFrame(list(airports.values()), list(map(str, airports)), dtype=object),
        pd.DataFrame(routes, [f"{start}-{end}" for start, end, _ in edges], dtype=object),
    )


def _wkt(shape: Any) -> str:
    if shape is None or shape.is_empty:
        return ""
    return (shape if shape.geom_type.endswith("Point") else shape.centroid).wkt


def _cells(series: Any) -> list[Any]:
    # Widened as it stands, a 32-bit 0.1 would be 0.10000000149.
    narrow = series.dtype.name.lower() in ("float16", "float32")
    values: Iterable[Any] = series.array if narrow else series.tolist()
    return [None if empty else plain_cell(value) for value, empty in zip(values, series.isna().tolist())]


def plain_cell(value: Any) -> Any:
    """Any kind of number stays a number: as text, 240.125 could be thousands."""
    if value is None or type(value) in (str, int, float, bool, date, datetime, time):
        return value
    if isinstance(value, (np.floating, Decimal)):
        return float(str(value))
    if isinstance(value, (np.integer, np.bool_)):
        return value.item()
    if isinstance(value, Real):
        return int(value) if isinstance(value, Integral) else float(value)
    if type(value).__name__ in ("NAType", "NaTType"):
        return None
    return value.to_pydatetime(warn=False) if hasattr(value, "to_pydatetime") else str(value)
