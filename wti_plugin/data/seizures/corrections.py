"""The user's own word on what a value stands for."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ...core.errors import InputError
from ...core.language import tr, tr_later
from ...core.monitor import Monitor
from ..ends import COUNTRY_PREFIX
from ..files.headers import Header
from ..places.gazetteer import Gazetteer
from ..places.resolving import Reading, Resolver
from ..places.vocabulary import vocabulary
from ..sources import load_table
from ..values import name_key, normalise_code, shorten, word_key

CORRECTED = tr_later("your correction")
LEFT_OUT = tr_later("your corrections leave a place out")

_VALUE_NAMES = ("value", "text", "original", "name", "from", "valeur", "valor")
_PLACE_NAMES = ("place", "correction", "corrected", "replacement", "means", "code", "to", "lieu", "lugar")
_COLUMN_NAMES = ("column", "field", "colonne", "columna")


# By the `word_key` of a value, and the `name_key` of the one column that it is limited to, or "".
Corrections = Mapping[tuple[str, str], Reading]


def read_corrections(value: Any, gazetteer: Gazetteer, monitor: Monitor, encoding: str = "") -> Corrections:
    """From a table such as the list of places, edited; or a dictionary by value, or by value and column."""
    if value is None:
        return {}
    if isinstance(value, dict):
        keys = (key if isinstance(key, tuple) and len(key) == 2 else (key, "") for key in value)
        rows = [
            (str(text), str(columns), str(place or ""), tr("Corrections"))
            for (text, columns), place in zip(keys, value.values())
        ]
    else:
        header = Header([[_VALUE_NAMES, _PLACE_NAMES]], [_COLUMN_NAMES])
        table = load_table(value, "corrections", header, monitor, encoding)
        texts, places = table.require(*_VALUE_NAMES), table.require(*_PLACE_NAMES)
        wheres = (table.where(row, places) for row in range(len(table)))
        rows = list(zip(*map(table.texts, (texts, table.find(*_COLUMN_NAMES), places)), wheres))
    corrections: dict[tuple[str, str], Reading] = {}
    for text, columns, place, where in rows:
        for column in columns.split(";") if word_key(text) else ():
            reading = _meaning(place, where, gazetteer)
            if corrections.setdefault((word_key(text), name_key(column)), reading) != reading:
                problem = tr("{where}: '{value}' is corrected twice, to different places. Keep one of them.")
                raise InputError(problem.format(where=where, value=shorten(text)))
    return corrections


def _meaning(place: str, where: str, gazetteer: Gazetteer) -> Reading:
    """Semicolons part several places. A list of codes is one place with several airports."""
    resolver = Resolver(gazetteer, vocabulary().abbreviations - set(gazetteer.places.code))
    ends = []
    for text in filter(None, map(str.strip, place.split(";"))):
        prefixed = COUNTRY_PREFIX.fullmatch(normalise_code(text))
        found = resolver.read("", prefixed[1]) if prefixed else resolver.read(text)
        if not found.ends or found.unread:
            problem = tr(
                "{where}: '{value}' is not one place of the airport layer. Write airport codes, a city with "
                "its country, or a country."
            )
            hint = tr("Did you mean {codes}?").format(codes="; ".join(found.others)) if found.others else ""
            raise InputError(f"{problem.format(where=where, value=shorten(text))} {hint}".strip())
        ends.append(gazetteer.end(airport for end in found.ends for airport in end.airports))
    return Reading(tuple(ends), CORRECTED if ends else LEFT_OUT)
