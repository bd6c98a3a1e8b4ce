"""One key for a country, however it is spelt.

countries.csv holds ISO 3166-1 codes and names from Debian's iso-codes (LGPL-2.1-or-later), with the
spellings of OpenFlights, the World Bank and the Global Organized Crime Index added.
"""

from __future__ import annotations

import csv
import re
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from .values import normalise_code, unaccented

_ABBREVIATIONS = {
    "ST": "SAINT",
    "REP": "REPUBLIC",
    "DEM": "DEMOCRATIC",
    "FED": "FEDERATED",
    "STS": "STATES",
    "IS": "ISLANDS",
}
_FILLERS = frozenset({"THE", "OF", "AND"})
# Shorter texts are never taken for places: CAN is Guangzhou, and KEN may be a slip of the finger.
SHORTEST_NAME = 4


@dataclass(frozen=True)
class Country:
    """`administered_by` is a territory's state, as an ISO code. `spellings` include its own codes."""

    iso2: str
    name: str
    administered_by: str
    spellings: tuple[str, ...]


@lru_cache(maxsize=4096, typed=True)
def country_key(spelling: Any) -> str:
    """Equal for every spelling of one country: 'Burma', 'Myanmar', 'MMR' and 104 all give 'MM'.

    An unknown name still matches itself in any case or punctuation. No name gives an empty key.
    """
    words = spelling_key(spelling)
    country = _by_spelling().get(words)
    return country.iso2 if country else words


def find_country(spelling: Any) -> Country | None:
    return _by_spelling().get(spelling_key(spelling))


def country_name(spelling: Any) -> str:
    """The usual English name, or the text itself for a place that is not known."""
    country = find_country(spelling)
    return country.name if country else str(spelling)


def spelling_key(spelling: Any) -> str:
    """Words in alphabetical order, so that 'Korea, Rep.' meets 'Republic of Korea'."""
    text = re.sub("['’`]", "", unaccented(normalise_code(spelling)))
    # U.S.A. is one word, but St.Lucia is two.
    words = re.findall(r"\w+", re.sub(r"\b(\w)\.(?=\w\b)", r"\1", text))
    if len(words) > 1:
        # Alone these are codes: ST, IS and AND are São Tomé, Iceland and Andorra.
        words = [_ABBREVIATIONS.get(word, word) for word in words if word not in _FILLERS]
    return " ".join(sorted(words))


@cache
def all_countries() -> tuple[Country, ...]:
    with Path(__file__).with_name("countries.csv").open(encoding="utf-8", newline="") as file:
        return tuple(_country(row) for row in csv.DictReader(file))


def _country(row: dict[str, str]) -> Country:
    spellings = (row["iso2"], row["iso3"], row["number"], row["name"], *row["other_names"].split("|"))
    return Country(row["iso2"], row["name"], row["administered_by"], tuple(filter(None, spellings)))


@cache
def _by_spelling() -> dict[str, Country]:
    return {spelling_key(spelling): country for country in all_countries() for spelling in country.spellings}


def country_as_typed(name: str) -> str:
    """What `ends.find_ends` reads as this country."""
    return name if len(name) >= SHORTEST_NAME else f"country:{name}"
