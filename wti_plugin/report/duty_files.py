"""A draw's files: one for all the airports and, beside it, one for each."""

from __future__ import annotations

import html
import os
import re
import zipfile
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from pathlib import Path

from ..core.duties import Draw
from ..core.errors import InputError, TooLargeError
from ..core.language import tr
from ..core.monitor import Monitor
from ..data.duty_reports import has_entries
from ..data.files.drafts import drafted
from . import duty_calendar, duty_sheets, duty_workbook

_LONGEST_CODE_IN_A_NAME = 40


def write_sheets(draw: Draw, path: Path, monitor: Monitor) -> dict[str, Path]:
    files = _files_beside(path, draw.airports)
    with drafted(path, earlier_files(path)) as draft:
        names = {airport: file.name for airport, file in files.items()}
        draft.write_bytes(duty_sheets.index(draw, names).encode("utf-8", "replace"))
        for airport, duties in draw.duties_by_airport().items():
            sheet = duty_sheets.sheet(draw, airport, duties, monitor)
            draft.with_name(names[airport]).write_bytes(sheet.encode("utf-8", "replace"))
        monitor.check()
    return files


def write_calendars(draw: Draw, path: Path, monitor: Monitor) -> dict[str, Path]:
    return _write_each(duty_calendar.calendar, draw, path, monitor)


def write_workbooks(draw: Draw, path: Path, monitor: Monitor) -> dict[str, Path]:
    if len(draw.duties) > duty_workbook.MOST_ROWS:
        raise TooLargeError(tr("There are more duties than a workbook has rows. Draw fewer days (DAYS)."))
    protect_entries(draw, path)
    return _write_each(duty_workbook.workbook, draw, path, monitor)


def protect_entries(draw: Draw, path: Path) -> None:
    """A filled workbook may be the only record of what was done."""
    for file in (path, *_files_beside(path, draw.airports).values()):
        if file.is_file() and has_entries(file):
            problem = tr("'{file}' has been filled in, so it was not replaced. Give the workbook a new name.")
            raise InputError(problem.format(file=file))


def _write_each(write: Callable[..., bytes], draw: Draw, path: Path, monitor: Monitor) -> dict[str, Path]:
    files = _files_beside(path, draw.airports)
    with drafted(path, earlier_files(path)) as draft:
        draft.write_bytes(write(draw, draw.duties, monitor))
        for airport, duties in draw.duties_by_airport().items():
            draft.with_name(files[airport].name).write_bytes(write(draw, duties, monitor, airport))
        monitor.check()
    return files


def earlier_files(path: Path) -> Iterator[Path]:
    """The airports' files of a draw that was written to `path`.

    A name alone proves nothing: `duties-JAN.html` may be another draw, or the user's notes. So a file counts
    only if it is ours and as we wrote it, for the very airport that it is named after.
    """
    path = _followed(path)
    stem, suffix = map(re.escape, (path.stem, path.suffix))
    # Only a code that had to be respelt can have needed a number.
    named = re.compile(
        rf"(?i:{stem})-(?:([A-Z0-9]+)|(\w*_\w*|\w{{{_LONGEST_CODE_IN_A_NAME}}})(?:-\d+)?){suffix}"
    )
    for file in path.parent.iterdir():
        if (found := named.fullmatch(file.name)) and _is_same_stem(file, path):
            with suppress(OSError):
                ours = _is_of_airport(file.read_bytes(), found[1] or found[2])
                if ours and not (zipfile.is_zipfile(file) and has_entries(file)):
                    yield file


def _is_same_stem(file: Path, path: Path) -> bool:
    """Whether case counts is up to the disk."""
    respelt = file.with_name(path.stem + file.name[len(path.stem) :])
    return respelt.exists() and respelt.samefile(file)


def _is_of_airport(content: bytes, name: str) -> bool:
    text = content.replace(b"\r\n ", b"").decode("utf-8", "replace")
    if content.startswith(b"PK") and duty_workbook.UNTOUCHED in content:
        places = {content.rpartition(duty_workbook.UNTOUCHED)[2].decode("utf-8", "replace")}
    elif duty_calendar.PRODUCT in text:
        places = set(re.findall(r"(?m)^LOCATION:(.*)$", text))
    elif '<span class="weekday">' in text or '<p class="no-flights">' in text:
        places = set(map(html.unescape, re.findall(r"<h1>(.*?)</h1>", text, re.DOTALL) or [""]))
    else:
        return False
    ending = "" if len(name) == _LONGEST_CODE_IN_A_NAME else "_"
    return len(places) <= 1 and all(f"_{name.strip('_')}{ending}" in _spelt(f" {each} ") for each in places)


def _files_beside(path: Path, airports: Iterable[str]) -> dict[str, Path]:
    files: dict[str, Path] = {}
    path, taken = _followed(path), set()
    for airport in airports:
        name = plain = _spelt(airport)[:_LONGEST_CODE_IN_A_NAME]
        copy = 1
        while name in taken:
            copy += 1
            name = f"{plain}-{copy}"
        taken.add(name)
        files[airport] = path.with_name(f"{path.stem}-{name}{path.suffix}")
    return files


def _spelt(code: str) -> str:
    """A code is the user's text, so only its letters and digits reach a file's name."""
    return re.sub(r"[^A-Z0-9]+", "_", code.upper())


def _followed(path: Path) -> Path:
    return Path(os.path.realpath(path)) if path.is_symlink() else path
