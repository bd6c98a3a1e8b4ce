"""A draw's files: one for all the airports and, beside it, one for each."""

from __future__ import annotations

import html
import os
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path

from ..core.duties import Draw
from ..core.monitor import Monitor
from ..data.files.drafts import drafted
from . import duty_calendar, duty_sheets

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
    files = _files_beside(path, draw.airports)
    with drafted(path, earlier_files(path)) as draft:
        draft.write_bytes(duty_calendar.calendar(draw, draw.duties, monitor))
        for airport, duties in draw.duties_by_airport().items():
            draft.with_name(files[airport].name).write_bytes(duty_calendar.calendar(draw, duties, monitor))
        monitor.check()
    return files


def earlier_files(path: Path) -> Iterator[Path]:
    """The airports' files of a draw that was written to `path`.

    A name alone proves nothing: `duties-JAN.html` may be another draw, or the user's notes. So a file counts
    only if it is a sheet or calendar of ours, for the very airport that it is named after.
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
                if _is_of_airport(file.read_bytes(), found[1] or found[2]):
                    yield file


def _is_same_stem(file: Path, path: Path) -> bool:
    """Whether case counts is up to the disk."""
    respelt = file.with_name(path.stem + file.name[len(path.stem) :])
    return respelt.exists() and respelt.samefile(file)


def _is_of_airport(content: bytes, name: str) -> bool:
    text = content.replace(b"\r\n ", b"").decode("utf-8", "replace")
    if duty_calendar.PRODUCT in text:
        places = set(re.findall(r"(?m)^LOCATION:(.*)$", text))
    elif '<span class="weekday">' in text:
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
