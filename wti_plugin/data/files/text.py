"""Delimited text: its encoding, its delimiter and its rows."""

from __future__ import annotations

import codecs
import csv
import io
import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from typing import Any, Callable

from ...core.errors import InputError
from ...core.language import tr
from ...core.monitor import Monitor
from ..values import shorten
from .limits import require_rows

# Titles and notes may fill this many rows above the header.
HEAD_ROWS = 100
_HEAD_LETTERS = 100_000
_DELIMITERS = ",;\t|^"
# UTF-32 comes first, as its little-endian mark starts with UTF-16's.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_LEGACY = "windows-1252"
_LEGACY_LETTERS = {0xDC00 + byte: bytes([byte]).decode(_LEGACY, "replace") for byte in range(128, 256)}

Row = list[str]


@dataclass(frozen=True, eq=False)
class Sheet:
    """Cells before any header is known. `numbers` are the rows' places in the file, from 1."""

    name: str
    rows: list[Row]
    numbers: list[int]
    tab: str = ""


def decode(data: bytes, name: str, monitor: Monitor, encoding: str = "") -> str:
    """What the file says of itself comes first, then `encoding`, then UTF-8, then Western European."""
    chosen = _evident_encoding(data) or encoding
    try:
        text = data.decode(chosen or "utf-8")
    except LookupError:
        problem = tr("'{encoding}' is not a known encoding. Examples: utf-8, windows-1251, gbk.")
        raise InputError(problem.format(encoding=encoding)) from None
    except UnicodeError:
        if chosen:
            problem = tr(
                "'{file}' is not valid {encoding} text. It may be cut short, or in another encoding."
            )
            raise InputError(problem.format(file=name, encoding=chosen)) from None
        # Byte by byte, as a file that was edited in two programs can hold both.
        escaped = data.decode("utf-8", "surrogateescape")
        text = escaped.translate(_LEGACY_LETTERS)
        if "\0" not in text:
            _warn_of_code_page(text, next(re.finditer("[\udc80-\udcff]", escaped)).start(), name, monitor)
    if "\0" in text:
        raise InputError(tr("'{file}' is not a text file. Save it as CSV or XLSX.").format(file=name))
    # Joined files repeat the mark, and DOS ends a file with Ctrl-Z.
    return text.replace("\ufeff", "").rstrip("\x1a")


def split_rows(text: str, name: str, monitor: Monitor, fit: Callable[[list[Row]], Any]) -> Sheet:
    """Split at the delimiter under which `fit` rates the first rows highest."""
    head = text[:_HEAD_LETTERS]
    candidates = [delimiter for delimiter in _DELIMITERS if delimiter in head] or [","]
    if len(candidates) > 1:
        candidates.sort(key=lambda delimiter: fit(_first_rows(head, delimiter)), reverse=True)
    require_rows(name, max(text.count("\n"), text.count("\r")))
    try:
        return _split(text, name, candidates[0], monitor, strict=True)
    except InputError:
        # Padding after a closing quote is harmless, so long as no quote swallows the rows below it.
        return _split(text, name, candidates[0], monitor, strict=False)


def _evident_encoding(data: bytes) -> str:
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return encoding
    even, odd = data[0:400:2], data[1:400:2]
    if odd.count(0) > len(odd) / 2 > even.count(0):
        return "utf-16-le"
    return "utf-16-be" if even.count(0) > len(even) / 2 > odd.count(0) else ""


def _warn_of_code_page(text: str, at: int, name: str, monitor: Monitor) -> None:
    monitor.warn(
        tr(
            "'{file}' does not state its encoding, and was read as {encoding}. If '{example}' in row {row} "
            "looks wrong, save the file as UTF-8, or give its encoding if the tool asks for one."
        ).format(
            file=name,
            encoding=_LEGACY,
            example=shorten(re.split(r'[\s,;"|]', text[max(at - 12, 0) : at])[-1] + text[at : at + 4]),
            row=text.count("\n", 0, at) + 1,
        )
    )


def _reader(text: str, delimiter: str, strict: bool) -> Any:
    return csv.reader(
        io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True, strict=strict
    )


def _first_rows(head: str, delimiter: str) -> list[Row]:
    return list(islice(_reader(head, delimiter, strict=False), HEAD_ROWS))


def _split(text: str, name: str, delimiter: str, monitor: Monitor, strict: bool) -> Sheet:
    sheet = Sheet(name, [], [])
    for number, row in _numbered(_reader(text + "\n", delimiter, strict), name, strict):
        if not number % 20_000:
            monitor.check()
        if "".join(row).strip():
            sheet.rows.append(row)
            sheet.numbers.append(number)
    return sheet


def _numbered(reader: Any, name: str, strict: bool) -> Iterator[tuple[int, Row]]:
    number = 1
    try:
        for row in reader:
            if not strict and any("\n" in cell or "\r" in cell for cell in row):
                raise csv.Error
            yield number, row
            number = reader.line_num + 1
    except csv.Error:
        problem = tr("File '{file}', row {row}: a quotation mark is not closed, or a cell is far too long.")
        raise InputError(problem.format(file=name, row=number)) from None
