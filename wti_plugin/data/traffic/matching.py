"""The routes between two places of a traffic table, which may be codes, or cities with several airports."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping
from itertools import product
from typing import NamedTuple

from ...core.language import format_number, tr
from ..airports import Places
from ..flights import Flights
from ..places.gazetteer import Gazetteer, Group
from ..places.resolving import Resolver
from ..values import examples, name_key, normalise_code

_CODE = re.compile("[A-Z0-9]{1,4}")
Pair = tuple[str, str]


class _Place(NamedTuple):
    """Each group is a city's airports. A `guessed` place only resembles its name."""

    groups: list[Group]
    guessed: bool = False


def match_pairs(pairs: Collection[Pair], flights: Flights, table: str) -> dict[Pair, list[int]]:
    """Each pair's positions in `flights`. The routes settle which London is meant, or else nothing does."""
    index = {ends: at for at, ends in enumerate(zip(flights.origin.tolist(), flights.destination.tolist()))}
    places = _places({text for pair in pairs for text in pair}, flights.places)
    matched: dict[Pair, list[int]] = {}
    for pair in pairs:
        between = (
            [index[ends] for ends in product(*cities) if ends in index]
            for cities in product(places[pair[0]].groups, places[pair[1]].groups)
        )
        if len(found := {tuple(sorted(set(each))) for each in between if each}) == 1:
            matched[pair] = list(found.pop())
    _report_guesses(matched, places, flights, table)
    # A table that lists Don Mueang apart means only the other airport by Bangkok.
    own = {routes[0] for routes in matched.values() if len(routes) == 1}
    return {pair: [at for at in routes if at not in own] or routes for pair, routes in matched.items()}


def one_spelling(texts: Collection[str], airports: Places) -> dict[str, str]:
    """The same text for all that name one place. Else Dubai's arrivals would be added to DXB's total."""
    places = _places(texts, airports)
    keys = {text: frozenset(map(frozenset, places[text].groups)) or name_key(text) or text for text in texts}
    # A guess, if there is one, so that the log owns up to it.
    usual = {keys[text]: text for text in sorted(texts, key=lambda text: (places[text].guessed, text))}
    return {text: usual[key] for text, key in keys.items()}


def _places(texts: Collection[str], airports: Places) -> dict[str, _Place]:
    codes = {text: normalise_code(text) for text in texts}
    coded: dict[str, list[Group]] = {
        text: [(airports.any_index[code],)] for text, code in codes.items() if code in airports.any_index
    }
    names = {text for text, code in codes.items() if not _CODE.fullmatch(code)}
    # Among codes, GOA is Genoa. Among names it is a city too.
    names = set(texts) if 2 * len(names) > len(texts) else names - set(coded)
    places = {text: _Place(coded.get(text, [])) for text in texts}
    gazetteer = Gazetteer(airports) if names else None
    for name in names:
        airports.table.monitor.check()
        found = _named(name, gazetteer) if gazetteer else _Place([])
        if not (name in coded and found.guessed):
            places[name] = found._replace(groups=[*found.groups, *coded.get(name, [])])
    return places


def _named(name: str, known: Gazetteer) -> _Place:
    if groups := known.cities(name) or known.named(name):
        return _Place(groups)
    reading = Resolver(known).read_exactly(name)
    if reading and len(reading.ends) == 1:
        return _Place([reading.ends[0].airports])
    whole = filter(None, map(known.whole_country, known.countries(name)))
    groups = [end.airports for end in whole] or known.mentioning(name) or known.spelt_like(name)
    return _Place(groups, guessed=True)


def _report_guesses(
    matched: Mapping[Pair, list[int]], places: Mapping[str, _Place], flights: Flights, table: str
) -> None:
    read_as: dict[str, set[str]] = {}
    for pair, routes in matched.items():
        for name, ends in zip(pair, (flights.origin, flights.destination)):
            if places[name].guessed:
                read_as.setdefault(name, set()).update(flights.places.code[ends[routes]])
    if read_as:
        message = tr("Places in '{table}' that were matched by a near name and a route: {count}. {examples}")
        shown = [f"{name} → {'/'.join(sorted(codes))}" for name, codes in sorted(read_as.items())]
        listed = ", ".join(shown) if len(shown) <= 50 else examples(shown)
        flights.table.monitor.warn(
            message.format(table=table, count=format_number(len(shown)), examples=listed)
        )
