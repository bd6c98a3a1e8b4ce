"""The one way to a `Table`, from whatever holds it."""

from __future__ import annotations

import hashlib
import os
from collections.abc import Hashable, Iterable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from ..core.errors import InputError
from ..core.language import tr
from ..core.monitor import Monitor
from .files.headers import Header, read_file
from .files.limits import MAX_FILE_BYTES, read_bytes
from .frames import frame_table, is_frame
from .table import Form, Table

_LAYER_SUFFIXES = frozenset({".gpkg", ".shp", ".dbf", ".geojson", ".json", ".fgb", ".kml", ".sqlite"})


class TableSource:
    """A table that has yet to be read."""

    name: str

    def read(self, header: Header, monitor: Monitor) -> Table:
        raise NotImplementedError

    def stamp(self, header: Header) -> Hashable | None:
        """Plain data that is equal only while `read` would give the same; None if there is no being sure."""
        return None


@dataclass(frozen=True)
class FileSource(TableSource):
    """A text file or a workbook. With no `sheet`, the first that has the right columns is read."""

    path: Path
    encoding: str = ""
    sheet: str = ""

    @property
    def name(self) -> str:  # type: ignore[override]
        return self.path.name

    def read(self, header: Header, monitor: Monitor) -> Table:
        table = read_file(self.path, header, monitor, self.encoding, self.sheet)
        # QGIS saves a CSV file's CRS and the types of its columns beside it.
        projection, types = self.sidecars()
        if header.located and projection.is_file():
            table = replace(table, projection=read_bytes(projection).decode("utf-8-sig", "replace"))
        return replace(table, form=Form.WORKBOOK) if types.is_file() else table

    def stamp(self, header: Header) -> Hashable | None:
        contents = digest_files([self.path, *self.sidecars()])
        return contents and (self, contents)

    def sidecars(self) -> list[Path]:
        return [self.path.with_suffix(suffix) for suffix in (".prj", ".csvt")]


def digest_files(paths: Iterable[Path]) -> tuple[tuple[str, bytes], ...] | None:
    """By content, since a file can change and keep both its size and its time."""
    try:
        sizes = {path: path.stat().st_size for path in paths if path.is_file()}
        if sum(sizes.values()) > MAX_FILE_BYTES:
            return None
        return tuple((path.name, hashlib.sha256(path.read_bytes()).digest()) for path in sizes) or None
    except (OSError, ValueError):
        return None


def as_path(value: Any) -> Path:
    if not isinstance(value, (str, os.PathLike)):
        raise InputError(tr("Give the path of a file, not a {kind}.").format(kind=type(value).__name__))
    return Path(os.path.expanduser(value))


def as_source(value: Any, encoding: str = "") -> Any:
    """A path as a `FileSource`, and anything else as it is."""
    if not isinstance(value, (str, os.PathLike)):
        return value
    name, _, sheet = os.fspath(value).partition("|layername=")
    path = as_path(name)
    if path.suffix.lower() in _LAYER_SUFFIXES:
        problem = tr(
            "'{file}' is not a text file or a workbook. Open it with geopandas.read_file, and give that."
        )
        raise InputError(problem.format(file=path.name))
    return FileSource(path, encoding, sheet)


def load_table(
    value: Any, name: str, header: Header | None = None, monitor: Monitor | None = None, encoding: str = ""
) -> Table:
    """From a path, DataFrame, GeoDataFrame, `Table` or `TableSource`. `name` is for one that has none."""
    value, header = as_source(value, encoding), header or Header()
    if isinstance(value, Table):
        return replace(value, monitor=monitor or value.monitor)
    if isinstance(value, TableSource):
        return value.read(header, monitor or Monitor())
    if is_frame(value):
        return frame_table(value, name, header.located, monitor or Monitor())
    problem = tr("'{table}' must be a DataFrame or the path of a file, but is of the type {kind}.")
    raise InputError(problem.format(table=name, kind=type(value).__name__))
