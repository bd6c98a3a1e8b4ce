"""Origins and destinations as people type them: codes, cities, whole countries and lists of them."""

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
from .countries import SHORTEST_NAME, country_key
from .places.cities import City, cities_named
from .values import code_aliases, examples, normalise_code

_SEMICOLON = re.compile(r"[;\n；]")
_SEPARATOR = re.compile(r"[,;\n，；、]")
COUNTRY_PREFIX = re.compile(r"COUNTRY ?: ?(.*)")


def find_ends(
    network: Network, typed: str, role: str, monitor: Monitor, named: set[int] | None = None
) -> list[int]:
    """The airports that a text names. `role` says where it was typed.

    The log says which airport each code is, since CAN is not Canada, unless it is already `named`.
    """
    whole = normalise_code(typed)
    # A code or a country may hold a comma itself, as "Korea, Rep." does.
    single = whole in network.airport_index or (_SEPARATOR.search(whole) and _is_country(network, whole))
    cities, items = ([], [whole]) if single else _cities_and_others(network, typed, role, monitor)
    items = [
        network.airports.code[at] if at >= 0 else item
        for item, at in zip(items, find_airports(network, items))
    ]
    if not (items or cities):
        raise InputError(tr("{role}: give at least one airport code, city or country.").format(role=role))
    named = set() if named is None else named
    found = sorted({*cities, *(at for item in items for at in _airports(network, item, role, monitor))})
    airports, words = network.airports, {*items, *map(normalise_code, " ".join(items).split())}
    for at in found:
        details = ", ".join(filter(None, (airports.name[at] or airports.city[at], airports.country[at])))
        if details and at not in named and airports.code[at] in words:
            named.add(at)
            monitor.info(
                tr("{role}: {code} is {airport}.").format(role=role, code=airports.code[at], airport=details)
            )
    return found


def _cities_and_others(
    network: Network, typed: str, role: str, monitor: Monitor
) -> tuple[list[int], list[str]]:
    """The airports of the cities in a list, and its other items. "Nairobi, Kenya" is only the city."""
    airports: list[int] = []
    others = []
    for part in _SEMICOLON.split(typed):
        items = list(filter(None, map(normalise_code, _SEPARATOR.split(part))))
        while items:
            item = items.pop(0)
            if not (cities := _cities(network, item)):
                others.append(item)
                continue
            country = airports_in(network, items[0]) if items and _is_country(network, items[0]) else []
            if inside := [city for city in cities if city.airports[0] in country]:
                cities = inside
                del items[0]
            if len(cities) > 1:
                problem = tr("{role}: several cities are named '{city}'. Type one of these: {choices}")
                choices = "; ".join(city.label for city in cities)
                raise InputError(problem.format(role=role, city=cities[0].name, choices=choices))
            _say_what_it_stands_for(network, cities[0].place, list(cities[0].airports), role, monitor)
            airports += cities[0].airports
    return airports, others


def _cities(network: Network, item: str) -> list[City]:
    """A code or a country comes before a city of the same name."""
    is_short = len(item) < SHORTEST_NAME and item.isascii()
    if is_short or COUNTRY_PREFIX.fullmatch(item) or find_airports(network, [item])[0] >= 0:
        return []
    return [] if _is_country(network, item) else cities_named(network, item)


def find_countries(network: Network, typed: str, role: str, monitor: Monitor) -> list[int]:
    """The airports of the countries that a text names. Here CAN is Canada, and not Guangzhou."""
    require_countries(network, role)
    whole = typed.strip()
    items = [whole] if len(airports_in(network, whole)) else map(str.strip, _SEMICOLON.split(whole))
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
    code = normalise_code(name)
    airport = next((city.airports[0] for city in _cities(network, code)), network.airport_index.get(code))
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
    return len(name) >= SHORTEST_NAME and len(airports_in(network, name)) > 0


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
    _say_what_it_stands_for(network, network.airports.country[airports[0]], airports, role, monitor)
    return airports.tolist()


def _say_what_it_stands_for(network: Network, place: str, airports: Any, role: str, monitor: Monitor) -> None:
    monitor.info(
        trn(
            "{role}: {country} stands for {count} airport: {examples}",
            "{role}: {country} stands for {count} airports: {examples}",
            len(airports),
        ).format(
            role=role,
            country=place,
            count=len(airports),
            examples=examples(network.airports.code[airports]),
        )
    )
