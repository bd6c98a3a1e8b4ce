"""Origins and destinations as people type them: codes, lists and whole countries."""

from __future__ import annotations

import re
from collections.abc import Iterable
from difflib import get_close_matches
from typing import Any

import numpy as np

from ..core.errors import InputError
from ..core.language import tr, trn
from ..core.monitor import Monitor
from ..core.network import Network
from .countries import country_key
from .values import code_aliases, examples, normalise_code

_SEPARATOR = re.compile(r"[,;\n，；、]")
COUNTRY_PREFIX = re.compile(r"COUNTRY ?: ?(.*)")
# Shorter texts are never taken for countries: CAN is Guangzhou, and KEN may be a slip of the finger.
_SHORTEST_NAME = 4


def find_ends(
    network: Network, typed: str, role: str, monitor: Monitor, named: set[int] | None = None
) -> list[int]:
    """The airports that a text names. `role` says where it was typed.

    The log says which airport each code is, since CAN is not Canada, unless it is already `named`.
    """
    whole = normalise_code(typed)
    # A code or a country may hold a comma itself, as "Korea, Rep." does.
    single = whole in network.airport_index or (_SEPARATOR.search(whole) and _is_country(network, whole))
    items = [whole] if single else list(filter(None, map(normalise_code, _SEPARATOR.split(typed))))
    items = [
        network.airports.code[at] if at >= 0 else item
        for item, at in zip(items, find_airports(network, items))
    ]
    if not items:
        raise InputError(tr("{role}: give at least one airport code or country.").format(role=role))
    named = set() if named is None else named
    found = sorted({airport for item in items for airport in _airports(network, item, role, monitor)})
    airports, words = network.airports, {*items, *map(normalise_code, " ".join(items).split())}
    for at in found:
        details = ", ".join(filter(None, (airports.name[at] or airports.city[at], airports.country[at])))
        if details and at not in named and airports.code[at] in words:
            named.add(at)
            monitor.info(
                tr("{role}: {code} is {airport}.").format(role=role, code=airports.code[at], airport=details)
            )
    return found


def find_countries(network: Network, typed: str, role: str, monitor: Monitor) -> list[int]:
    """The airports of the countries that a text names. Here CAN is Canada, and not Guangzhou."""
    require_countries(network, role)
    whole = typed.strip()
    items = [whole] if len(airports_in(network, whole)) else map(str.strip, re.split(r"[;\n；]", whole))
    found: set[int] = set()
    for item in filter(None, items):
        for name in [item] if len(airports_in(network, item)) else map(str.strip, _SEPARATOR.split(item)):
            prefixed = COUNTRY_PREFIX.fullmatch(normalise_code(name))
            if name:
                found.update(_whole_country(network, prefixed[1] if prefixed else name, role, monitor))
    if not found:
        raise _unknown_country(network, whole, role)
    return sorted(found)


def _unknown_country(network: Network, name: str, role: str) -> InputError:
    problem = tr("{role}: there is no airport in the country '{country}'.").format(role=role, country=name)
    airport = network.airport_index.get(normalise_code(name))
    close = get_close_matches(name.title(), set(network.airports.country), cutoff=0.7)
    if close := close if airport is None else [network.airports.country[airport]]:
        problem += " " + tr("Did you mean {codes}?").format(codes=", ".join(close))
    return InputError(problem)


def find_airports(network: Network, codes: Any) -> np.ndarray:
    """The index of each normalised code, or -1."""
    index = network.airport_index
    aliases = code_aliases(index) if any(len(code) in (5, 6) and code not in index for code in codes) else {}
    return np.array([index.get(code, aliases.get(code, -1)) for code in codes], dtype=np.int64)


def apart(origins: Iterable[int], destinations: Iterable[int]) -> tuple[list[int], list[int]]:
    """If one end lies within the other, the larger loses it: from Indonesia to Jakarta is from the rest."""
    starts, ends = set(origins), set(destinations)
    return sorted(starts - ends if ends < starts else starts), sorted(
        ends - starts if starts < ends else ends
    )


def country_as_typed(name: str) -> str:
    """What `find_ends` reads as this country."""
    return name if len(name) >= _SHORTEST_NAME else f"country:{name}"


def airports_in(network: Network, country: str) -> np.ndarray:
    """The indices of a country's airports, however either side spells it."""
    key, by_country = country_key(country), network.airports_by_country
    found = [airports for spelling, airports in by_country.items() if key and country_key(spelling) == key]
    return np.sort(np.concatenate([np.zeros(0, int), *found]))


def require_countries(network: Network, role: str) -> None:
    if not any(network.airports.country):
        raise InputError(
            tr("{role}: the airports have no country. Choose their country field (COUNTRY_FIELD).").format(
                role=role
            )
        )


def _is_country(network: Network, name: str) -> bool:
    return len(name) >= _SHORTEST_NAME and len(airports_in(network, name)) > 0


def _airports(network: Network, item: str, role: str, monitor: Monitor) -> list[int]:
    if item not in network.airport_index:
        if prefixed := COUNTRY_PREFIX.fullmatch(item):
            return _whole_country(network, prefixed[1], role, monitor)
        if _is_country(network, item):
            return _whole_country(network, item, role, monitor)
        codes = [normalise_code(word) for word in item.split()]
        if any(code in network.airport_index for code in codes) and len(set(map(len, codes))) == 1:
            return [network.find_airport(code, role) for code in codes]
    return [network.find_airport(item, role)]


def _whole_country(network: Network, country: str, role: str, monitor: Monitor) -> list[int]:
    require_countries(network, role)
    airports = airports_in(network, country)
    if not len(airports):
        raise _unknown_country(network, country, role)
    monitor.info(
        trn(
            "{role}: {country} stands for {count} airport: {examples}",
            "{role}: {country} stands for {count} airports: {examples}",
            len(airports),
        ).format(
            role=role,
            country=network.airports.country[airports[0]],
            count=len(airports),
            examples=examples(network.airports.code[airports]),
        )
    )
    return airports.tolist()
