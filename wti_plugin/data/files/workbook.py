"""Spreadsheets, read by the GDAL that every QGIS has, since some lack openpyxl; outside QGIS, by pandas."""

from __future__ import annotations

import re
import zipfile
from collections.abc import Iterator
from datetime import datetime, time
from pathlib import Path
from typing import Any

from ...core.context_managers import catching
from ...core.errors import InputError
from ...core.language import tr
from ...core.monitor import Monitor
from .limits import open_archive, require_rows
from .text import Sheet

try:
    from osgeo import gdal, ogr
except ImportError:
    gdal = ogr = None

_DRIVERS = ("XLSX", "ODS", "XLS")
_SETTINGS = "xl/workbook.xml"
_FROM_1904 = re.compile(rb"date1904=.(?:1|true)")
_DATE = re.compile(r"[0-9]{4}[-/][0-9]{2}[-/][0-9]{2}.*")
# As text this might be thousands.
_THREE_DECIMALS = re.compile(r"-?[1-9][0-9]{0,2}\.[0-9]{3}")


def read_sheets(path: Path, monitor: Monitor) -> list[Sheet]:
    from_1904 = False
    if zipfile.is_zipfile(path):
        with open_archive(path) as archive:
            # GDAL would return the rows before a damaged spot as if they were all.
            if damaged := archive.testzip():
                raise zipfile.BadZipFile(damaged)
            from_1904 = _SETTINGS in archive.namelist() and bool(_FROM_1904.search(archive.read(_SETTINGS)))
    if gdal is None:
        return _through_pandas(path, monitor)
    # Left to itself GDAL guesses the header, and gives each column one type.
    with _layers(path, headers="DISABLE", types="STRING") as layers:
        sheets = [_sheet(path.name, layer, monitor) for layer in layers]
    if from_1904 and _holds(sheets, _DATE):
        problem = tr(
            "'{file}' counts its dates from 1904, as old Mac workbooks do, and they would be read four years "
            "early. Save it as CSV."
        )
        raise InputError(problem.format(file=path.name))
    if _holds(sheets, _THREE_DECIMALS):
        with _layers(path, headers="FORCE", types="AUTO") as layers:
            for sheet, layer in zip(sheets, layers):
                _mark_decimals(sheet, layer)
    return sheets


def _through_pandas(path: Path, monitor: Monitor) -> list[Sheet]:
    import pandas as pd

    try:
        frames = pd.read_excel(path, sheet_name=None, header=None, dtype=object, na_filter=False)
    except Exception as error:  # Each engine has errors of its own, and pandas names any that is missing.
        raise _unreadable(path, str(error)) from None
    sheets = []
    for tab, frame in frames.items():
        sheets.append(sheet := Sheet(f"{path.name} [{tab}]", [], [], str(tab)))
        require_rows(sheet.name, len(frame))
        for number, cells in enumerate(frame.to_numpy().tolist(), 1):
            monitor.check()
            if "".join(row := list(map(_as_text, cells))).strip():
                sheet.rows.append(row)
                sheet.numbers.append(number)
    return sheets


def _as_text(cell: Any) -> str:
    if isinstance(cell, datetime) and cell.time() == time():
        return cell.date().isoformat()
    if isinstance(cell, float):
        # pandas gives a cell such as #DIV/0! as nan, which must not pass for an empty one.
        text = f"{cell:.15g}" if cell == cell else "#VALUE!"
        return f"{text}0" if _THREE_DECIMALS.fullmatch(text) else text
    return str(cell)


def _holds(sheets: list[Sheet], pattern: re.Pattern[str]) -> bool:
    return any(pattern.fullmatch(cell) for sheet in sheets for row in sheet.rows for cell in row)


def _mark_decimals(sheet: Sheet, layer: Any) -> None:
    """In a column that the workbook itself holds as numbers, a fourth decimal settles 1.234."""
    numeric = [at for at, field in enumerate(layer.schema) if field.GetType() == ogr.OFTReal]
    for row in sheet.rows:
        for at in numeric:
            if at < len(row) and _THREE_DECIMALS.fullmatch(row[at]):
                row[at] += "0"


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


@catching
def _layers(path: Path, headers: str, types: str) -> Iterator[list[Any]]:
    """The sheets, under options that hold on this thread only. GDAL's exceptions may be on or off."""
    failures: list[str] = []

    def note(level: int, _number: int, message: str) -> None:
        if level >= gdal.CE_Failure:
            failures.append(message)

    options = {f"OGR_{driver}_HEADERS": headers for driver in _DRIVERS}
    options.update({f"OGR_{driver}_FIELD_TYPES": types for driver in _DRIVERS})
    before = {name: gdal.GetThreadLocalConfigOption(name, None) for name in options}
    for name, value in options.items():
        gdal.SetThreadLocalConfigOption(name, value)
    gdal.PushErrorHandler(note)
    try:
        book = gdal.OpenEx(str(path), gdal.OF_VECTOR, allowed_drivers=list(_DRIVERS))
        if not (book and book.GetLayerCount()):
            raise _unreadable(path, "")
        yield [book.GetLayerByIndex(at) for at in range(book.GetLayerCount())]
        if failures:
            raise _unreadable(path, failures[0])
    except RuntimeError as error:
        raise _unreadable(path, str(error)) from None
    finally:
        gdal.PopErrorHandler()
        for name, previous in before.items():
            gdal.SetThreadLocalConfigOption(name, previous)


def _unreadable(path: Path, cause: str) -> InputError:
    problem = tr(
        "'{file}' could not be read as a workbook. It may be empty, damaged or locked with a password. "
        "Save it again as XLSX or CSV. {problem}"
    )
    return InputError(problem.format(file=path.name, problem=cause).strip())
