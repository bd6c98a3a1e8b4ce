"""Spreadsheets, read by the GDAL that every QGIS has, since some lack openpyxl."""

from __future__ import annotations

import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from osgeo import gdal

from ...core.errors import InputError
from ...core.language import tr
from ...core.monitor import Monitor
from .limits import open_archive, require_rows
from .text import Sheet

_DRIVERS = ("XLSX", "ODS", "XLS")
# Left to itself GDAL guesses the header, and gives each column one type.
_OPTIONS = {
    **{f"OGR_{driver}_HEADERS": "DISABLE" for driver in _DRIVERS},
    **{f"OGR_{driver}_FIELD_TYPES": "STRING" for driver in _DRIVERS},
}


def read_sheets(path: Path, monitor: Monitor) -> list[Sheet]:
    if zipfile.is_zipfile(path):
        with open_archive(path) as archive:
            # GDAL would return the rows before a damaged spot as if they were all.
            if damaged := archive.testzip():
                raise zipfile.BadZipFile(damaged)
    with _gdal_session() as failures:
        try:
            book = gdal.OpenEx(str(path), gdal.OF_VECTOR, allowed_drivers=list(_DRIVERS))
            layers = [book.GetLayerByIndex(at) for at in range(book.GetLayerCount())] if book else []
            sheets = [_sheet(path.name, layer, monitor) for layer in layers]
        except RuntimeError as error:
            sheets = []
            failures.append(str(error))
    if failures or not sheets:
        problem = tr(
            "'{file}' could not be read as a workbook. It may be empty, damaged or locked with a password. "
            "Save it again as XLSX or CSV. {problem}"
        )
        raise InputError(problem.format(file=path.name, problem=" ".join(failures[:1])).strip())
    return sheets


def _sheet(file: str, layer: Any, monitor: Monitor) -> Sheet:
    sheet = Sheet(f"{file} [{layer.GetName()}]", [], [], layer.GetName())
    require_rows(sheet.name, layer.GetFeatureCount())
    for feature in layer:
        monitor.check()
        row = [feature.GetFieldAsString(at) for at in range(feature.GetFieldCount())]
        if "".join(row).strip():
            sheet.rows.append(row)
            sheet.numbers.append(feature.GetFID())
    return sheet


@contextmanager
def _gdal_session() -> Iterator[list[str]]:
    """Our options, on this thread only. Yields the failures, as QGIS may have turned exceptions off."""
    failures: list[str] = []

    def note(level: int, _number: int, message: str) -> None:
        if level >= gdal.CE_Failure:
            failures.append(message)

    before = {name: gdal.GetThreadLocalConfigOption(name, None) for name in _OPTIONS}
    for name, value in _OPTIONS.items():
        gdal.SetThreadLocalConfigOption(name, value)
    gdal.PushErrorHandler(note)
    try:
        yield failures
    finally:
        gdal.PopErrorHandler()
        for name, value in before.items():
            gdal.SetThreadLocalConfigOption(name, value)
