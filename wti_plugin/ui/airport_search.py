"""Finds airports by code, name or city."""

from __future__ import annotations

import heapq
import re
import unicodedata
from collections.abc import Iterable
from typing import NamedTuple

MOST_MATCHES = 50


class Airport(NamedTuple):
    code: str
    name: str = ""
    city: str = ""

    @property
    def label(self) -> str:
        details = ", ".join(filter(None, (self.name, self.city)))
        return f"{self.code} — {details}" if details else self.code


class AirportSearch:
    def __init__(self, airports: Iterable[Airport]) -> None:
        self._entries = [(airport, *map(_plain, airport)) for airport in set(airports) if airport.code]

    def matches(self, text: str) -> list[Airport]:
        """Best first: the code itself, codes that start so, the city, then words of the name or city."""
        wanted = _plain(text)
        if not wanted:
            return []
        words = wanted.split()
        ranked = []
        for airport, code, name, city in self._entries:
            whole = f" {code} {name} {city}"
            if all(word in whole for word in words):
                starts_words = all(f" {word}" in whole for word in words)
                tests = (code == wanted, code.startswith(wanted), city.startswith(wanted), starts_words)
                ranked.append(([not passed for passed in tests], airport))
        return [airport for _, airport in heapq.nsmallest(MOST_MATCHES, ranked)]


def _plain(text: str) -> str:
    """Without case, accents or punctuation, so that "sao paulo" finds São Paulo."""
    letters = (letter for letter in unicodedata.normalize("NFKD", text) if not unicodedata.combining(letter))
    return " ".join(re.findall(r"\w+", "".join(letters).casefold()))
