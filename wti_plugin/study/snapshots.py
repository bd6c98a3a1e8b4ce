"""What a study holds of its tables. It is never a QGIS object, so a study can outlive its layers."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np

from ..core.errors import InputError
from ..core.language import tr
from ..core.monitor import Monitor
from ..data.files.headers import Header
from ..data.files.limits import read_bytes
from ..data.frames import is_frame, plain_cell
from ..data.sources import FileSource, TableSource, as_source, load_table
from ..data.table import Form, Table

_PLAIN = (str, int, float, bool, type(None))
_LISTS = (list, tuple, np.ndarray)


class TableSnapshot(TableSource):
    """A small table. It lets go of its source once read, so no later edit reaches the study."""

    def __init__(self, value: Any, name: str, shorthand: Sequence[str] = ()) -> None:
        if len(shorthand) == 2 and is_frame(value) and value.ndim == 1:
            value = value.to_dict()
        if isinstance(value, Mapping) or (shorthand and isinstance(value, (list, tuple, set, np.ndarray))):
            value = _typed_table(value, name, shorthand)
        self._value = as_source(value)
        self.name = self._value.name if isinstance(self._value, (Table, TableSource)) else name

    def read(self, header: Header, monitor: Monitor) -> Table:
        table = load_table(self._value, self.name, header, monitor)
        self._value = replace(table, monitor=Monitor())
        return table

    def columns(self) -> dict[str, list[Any]]:
        return {name: list(map(_plain, cells)) for name, cells in self._value.columns.items()}


class _FormerLayer(TableSource):
    def __init__(self, name: str) -> None:
        self.name = name

    def read(self, header: Header, monitor: Monitor) -> Table:
        problem = tr(
            "This change needs the layer '{layer}' to be read again. Give the airports and routes too."
        )
        raise InputError(problem.format(layer=self.name))


class _FileCopy(TableSource):
    """A file as it was when the study read it."""

    def __init__(self, file: FileSource) -> None:
        self.name, self._file = file.name, file
        paths = (file.path, *file.sidecars())
        self._contents = {path.name: read_bytes(path) for path in paths if path.is_file()}

    def read(self, header: Header, monitor: Monitor) -> Table:
        with TemporaryDirectory() as folder:
            for name, content in self._contents.items():
                Path(folder, name).write_bytes(content)
            return replace(self._file, path=Path(folder, self.name)).read(header, monitor)


def snapshot(value: Any) -> Any:
    """Newly read airports or routes, as a variation is to read them whatever becomes of their source."""
    value = as_source(value)
    if isinstance(value, FileSource):
        return _FileCopy(value)
    if isinstance(value, TableSource) and not isinstance(value, _FileCopy):
        return _FormerLayer(value.name)
    return value.copy() if is_frame(value) else value


def _typed_table(value: Any, name: str, shorthand: Sequence[str]) -> Table:
    if not isinstance(value, Mapping):
        value = {shorthand[0]: list(value)}
    elif len(shorthand) == 2 and not any(isinstance(each, _LISTS) for each in value.values()):
        value = dict(zip(shorthand, (list(value), list(value.values()))))
    lengths = {len(cells) if isinstance(cells, _LISTS) else -1 for cells in value.values()}
    if len(lengths) != 1 or -1 in lengths:
        problem = tr("As a dictionary, '{table}' must give each column a list of the same length.")
        raise InputError(problem.format(table=name))
    columns: dict[str, Any] = {str(column): list(map(_plain, cells)) for column, cells in value.items()}
    return Table(name, columns, range(lengths.pop()), Form.FRAME)


def _plain(cell: Any) -> Any:
    cell = plain_cell(cell)
    return (cell if cell == cell else None) if type(cell) in _PLAIN else str(cell)
