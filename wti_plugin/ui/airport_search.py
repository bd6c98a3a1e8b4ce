"""Finds airports by code, name or city, and whole countries by name."""

from __future__ import annotations

import heapq
from collections import Counter
from collections.abc import Collection, Iterable
from typing import NamedTuple

from ..core.language import tr
from ..data.countries import find_country
from ..data.values import word_key

MOST_MATCHES = 50


class Airport(NamedTuple):
    code: str
    name: str = ""
    city: str = ""
    country: str = ""
    # How many flights it has, if that is known.
    traffic: int = 0


class Suggestion(NamedTuple):
    text: str
    label: str


class AirportSearch:
    def __init__(self, airports: Iterable[Airport]) -> None:
        known = {airport for airport in airports if airport.code}
        self._entries = [
            (_for_airport(each), word_key(each.code), word_key(each.name), word_key(each.city), each.traffic)
            for each in known
        ]
        codes = {airport.code.casefold() for airport in known}
        for country in {airport.country for airport in known if airport.country}:
            self._entries.append((_for_country(country, codes), "", "", word_key(country), 0))
        sizes = Counter((airport.city, airport.country) for airport in known if airport.city)
        self._cities = sorted(place for place, size in sizes.items() if size > 1)

    def matches(self, text: str) -> list[Suggestion]:
        """Best first: the code itself, codes that start so, the place, then words of the name or place.

        Among equals, the busiest.
        """
        wanted = word_key(text)
        if not wanted:
            return []
        # A few letters must start a word, or "na" would find every international airport.
        words = [word if len(word) > 3 else f" {word}" for word in wanted.split()]
        ranked = []
        for suggestion, code, name, place, traffic in self._entries:
            whole = f" {code} {name} {place}"
            if all(word in whole for word in words):
                tests = (
                    code == wanted,
                    # Enter must not turn a country that was typed in full into one of its airports.
                    not code and place == wanted,
                    code.startswith(wanted),
                    place.startswith(wanted),
                    all(f" {word.strip()}" in whole for word in words),
                )
                ranked.append(([not passed for passed in tests], -traffic, suggestion))
        found = [suggestion for *_, suggestion in heapq.nsmallest(MOST_MATCHES, ranked)]
        # Nor must Enter drop some of a city's airports. A code or a country of its name comes before it.
        if any(wanted == (code or place) for _, code, _, place, _ in self._entries):
            return found
        return [*(_for_city(*place) for place in self._cities if word_key(place[0]) == wanted), *found]


class CountrySearch:
    """For a box that takes only countries."""

    def __init__(self, airports: Iterable[Airport]) -> None:
        self._countries = {name: find_country(name) for name in {each.country for each in airports} - {""}}

    def matches(self, text: str) -> list[Suggestion]:
        """The country of that name or code first, so that Enter does not turn ZA into Zambia."""
        wanted, meant, ranked = word_key(text), find_country(text), []
        for name, country in self._countries.items():
            full = name if country is None or len(name) > 3 else country.name
            key = word_key(full)
            tests = (key == wanted, bool(meant) and country == meant, key.startswith(wanted))
            if wanted and (any(tests) or f" {wanted}" in key):
                ranked.append(([not passed for passed in tests], Suggestion(name, full)))
        return [suggestion for _, suggestion in heapq.nsmallest(MOST_MATCHES, ranked)]


def _for_city(city: str, country: str) -> Suggestion:
    place = ", ".join(filter(None, (city, country)))
    return Suggestion(place, tr("{country} — all its airports").format(country=place))


def _for_airport(airport: Airport) -> Suggestion:
    details = ", ".join(filter(None, (airport.name, airport.city, airport.country)))
    return Suggestion(airport.code, f"{airport.code} — {details}" if details else airport.code)


def _for_country(country: str, codes: Collection[str]) -> Suggestion:
    """Its bare name, unless that could be read as an airport's code."""
    text = f"country:{country}" if len(country) <= 3 or country.casefold() in codes else country
    return Suggestion(text, tr("{country} — all its airports").format(country=country))
