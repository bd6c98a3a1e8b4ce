"""The flights that a timetable's rows stand for: the leg that lands, and the leg that leaves."""

from __future__ import annotations

import re
from functools import cache
from typing import Optional

from ...core.duties import Post
from ...core.errors import InputError
from ...core.language import tr
from ..airports import Places
from ..route_ends import find_route_ends
from ..table import Table
from ..values import normalise_code, shorten
from .layout import Layout, arrives

# A row's departure and its arrival. An airport's own board has only one of them.
Legs = tuple[Optional[Post], Optional[Post]]

_CODES = re.compile(r"[A-Za-z]{3,4}(?:\s*[-–—,;/|>→]+\s*[A-Za-z]{3,4})+|[A-Z]{3}(?: +[A-Z]{3})+")
_IN_BRACKETS = re.compile(r".*\(([A-Z]{3,4})\)")


def read_legs(table: Table, layout: Layout, airport: str, places: Places | None) -> list[Legs]:
    """By row. `airport` is the one whose movements it lists, if the rows do not say."""
    columns = (layout.origin, layout.via, layout.destination, layout.route, layout.other, layout.airport)
    texts = [table.texts(column).tolist() for column in columns]
    stops = {text: _stops(text) for text in {airport}.union(*texts)}
    code = _codes(table, sorted({name for each in stops.values() for name in each}), places)
    coded = {text: tuple(map(code.__getitem__, each)) for text, each in stops.items()}

    @cache
    def legs(cells: tuple[str, ...], lands: bool | None) -> Legs:
        origin, via, destination, route, other, own = map(coded.__getitem__, cells)
        home, chain = (own or coded[airport])[:1], route or (*origin, *via, *destination)
        if other or len(route) == 1 or (chain and not route and not (origin and destination)):
            lands = bool(origin) if lands is None and not (other or route) else lands
            if not home:
                raise _needs_airport(table)
            if lands is None:
                raise LookupError
            far = other or route
            chain = (*far, *via) if far and lands else (*via, *far) if far else chain
            chain = (*chain, *home) if lands else (*home, *chain)
        if len(chain) < 2:
            return None, None
        if lands is None and home and (chain[0] == home[0]) != (chain[-1] == home[0]) and not both_timed:
            lands = chain[-1] == home[0]
        leaving, landing = Post(chain[0], chain[1], True), Post(chain[-2], chain[-1], False)
        return None if lands else leaving, None if lands is False else landing

    both_timed, found = bool(layout.leaves and layout.lands), []
    for row, (cells, lands) in enumerate(zip(zip(*texts), _directions(table, layout))):
        try:
            found.append(legs(cells, lands))
        except LookupError:
            problem = tr(
                "nothing says whether this flight arrives or departs. Give each row an arrival or departure "
                "in a column named direction."
            )
            raise table.error(row, layout.direction or layout.arrival_flag, problem) from None
    return found


def _directions(table: Table, layout: Layout) -> list[bool | None]:
    """By row, whether it is an arrival."""
    if layout.direction:
        texts = table.texts(layout.direction)
        found = table.convert(layout.direction, arrives, object).tolist()
        for row, (text, lands) in enumerate(zip(texts, found)):
            if text and lands is None:
                problem = tr("'{value}' is neither an arrival nor a departure.")
                raise table.error(row, layout.direction, problem.format(value=shorten(text)))
        return found
    if flag := layout.arrival_flag or layout.departure_flag:
        said, filled = table.booleans(flag) == bool(layout.arrival_flag), table.texts(flag) != ""
        # A column of ticks leaves its noes empty.
        ticks_only = table.booleans(flag)[filled].all()
        return [each if ticks_only or known else None for each, known in zip(said.tolist(), filled)]
    if layout.other:
        leaves, lands = (table.texts(column) != "" for column in (layout.leaves, layout.lands))
        return [bool(two) if one != two else None for one, two in zip(leaves, lands)]
    return [None] * len(table)


def _stops(text: str) -> list[str]:
    parts = re.findall("[A-Za-z]+", text) if _CODES.fullmatch(text) else re.split(r"[;|>→]| [-–/] ", text)
    names = filter(None, (part.strip(" -.,") for part in parts))
    return [found[1] if (found := _IN_BRACKETS.fullmatch(name)) else name for name in names]


def _codes(table: Table, names: list[str], places: Places | None) -> dict[str, str]:
    """An airport that `places` lacks keeps its name."""
    codes = {name: normalise_code(name) for name in names}
    if places is not None and names:
        listed = Table(table.name, {"name": names}, range(len(names)), monitor=table.monitor)
        found = find_route_ends(listed, ("name", "name"), places)[0]
        codes.update((name, places.code[at]) for name, at in zip(names, found) if at >= 0)
    return codes


def _needs_airport(table: Table) -> InputError:
    problem = tr(
        "'{table}' names only the other end of each flight. Give the code of the airport whose timetable it "
        "is (TIMETABLE_AIRPORT)."
    )
    return InputError(problem.format(table=table.name))
