"""The user's own word on what a value stands for."""

from __future__ import annotations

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
from ..values import normalise_code, shorten, word_key

CORRECTED = tr_later("your correction")
LEFT_OUT = tr_later("your corrections leave a place out")

_VALUE_NAMES = ("value", "text", "original", "name", "from", "valeur", "valor")
_PLACE_NAMES = ("place", "correction", "corrected", "replacement", "means", "code", "to", "lieu", "lugar")


def read_corrections(
    value: Any, gazetteer: Gazetteer, monitor: Monitor, encoding: str = ""
) -> dict[str, Reading]:
    """By `word_key` of the value. From a dictionary, or a table such as the list of places, edited."""
    if value is None:
        return {}
    if isinstance(value, dict):
        rows = [(str(text), str(place or ""), tr("Corrections")) for text, place in value.items()]
    else:
        table = load_table(value, "corrections", Header([[_VALUE_NAMES, _PLACE_NAMES]]), monitor, encoding)
        texts, places = table.require(*_VALUE_NAMES), table.require(*_PLACE_NAMES)
        wheres = (table.where(row, places) for row in range(len(table)))
        rows = list(zip(table.texts(texts), table.texts(places), wheres))
    corrections: dict[str, Reading] = {}
    for text, place, where in rows:
        if key := word_key(text):
            reading = _meaning(place, where, gazetteer)
            if corrections.setdefault(key, reading) != reading:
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
