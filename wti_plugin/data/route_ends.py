"""The airports in a column of a route table, which may name them by code, city or name."""

from __future__ import annotations

import re

import numpy as np

from ..core.errors import InputError
from ..core.language import format_number, tr
from .airports import Places
from .places import resolving
from .places.gazetteer import Gazetteer
from .places.resolving import Resolver
from .table import Table
from .values import examples, shorten

_LONGEST_CODE = 4
_CODE = re.compile(f"[A-Za-z0-9]{{1,{_LONGEST_CODE}}}")
_MOST_LISTED = 100


def find_route_ends(routes: Table, columns: tuple[str, str], places: Places) -> np.ndarray:
    """For each of the two columns, every row's position in `places`, or -1."""
    codes = np.array([routes.codes(column) for column in columns], object)
    found = np.array([places.find(each) for each in codes])
    unknown = (found < 0) & (codes != "")
    if not unknown.any():
        return found
    found[unknown] = places.find_any(codes[unknown])
    unknown &= found < 0
    texts = np.array([routes.texts(column) for column in columns], object)
    # Among codes, GOA is one that the layer lacks. Among names it is a city.
    distinct = set(texts.flat) - {""}
    strange = set(texts[unknown])
    by_name = 2 * sum(len(text) >= _LONGEST_CODE or not text.isascii() for text in strange) > len(distinct)
    if names := sorted(text for text in strange if by_name or not _CODE.fullmatch(text)):
        named = _named_airports(routes, names, places, by_name)
        found[unknown] = [named.get(text, -1) for text in texts[unknown]]
    return found


def _named_airports(routes: Table, names: list[str], places: Places, by_name: bool) -> dict[str, int]:
    """Only exact matches, since a wrong airport would put a flight where there is none."""
    gazetteer = Gazetteer(places)
    resolver, airports, unclear = Resolver(gazetteer), {}, []
    for name in filter(re.compile(r"[^\W\d]").search, names):
        routes.monitor.check()
        reading = resolver.read_exactly(name)
        if not reading or reading.how in resolving.DOUBTFUL or len(reading.ends) > 1:
            continue
        if reading.ends and len(reading.ends[0].airports) == 1:
            airports[name] = reading.ends[0].airports[0]
        elif reading.ends or reading.how == resolving.AMBIGUOUS:
            choices = reading.ends[0].text if reading.ends else "; ".join(reading.others)
            unclear.append(f"'{shorten(name)}': {shorten(choices, 200)}")
    if unclear and by_name:
        problem = tr(
            "These places in '{routes}' have several airports, and a flight uses one. Write its code instead "
            "of the name."
        ).format(routes=routes.name)
        raise InputError(
            "\n".join([problem, *unclear[:_MOST_LISTED], *(["…"] if unclear[_MOST_LISTED:] else [])])
        )
    if airports:
        message = tr("Airports in '{routes}' that were found by their city or name: {count}. {examples}")
        shown = examples(f"{name} → {places.code[at]}" for name, at in airports.items())
        routes.monitor.info(
            message.format(routes=routes.name, count=format_number(len(airports)), examples=shown)
        )
    return airports
