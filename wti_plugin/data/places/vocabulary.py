"""Other names of countries and cities. They only translate: the airport layer alone says where airports are.

names.csv comes from Unicode's CLDR (Unicode License v3) and Debian's iso-codes (LGPL-2.1-or-later), through
devtools/place_names.py. other_names.csv is our own.
"""

from __future__ import annotations

import csv
import re
from collections import defaultdict
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from ..countries import all_countries, spelling_key
from ..values import word_key

NAMES_FILE = Path(__file__).with_name("names.csv")

# Letters that Unicode does not take apart into a plain one and an accent.
_LETTERS = str.maketrans({"đ": "d", "ø": "o", "ł": "l", "ı": "i", "æ": "ae"})
_SHORT_FORMS = {"st": "saint", "ste": "sainte", "ft": "fort"}
_AIRPORT_WORDS = re.compile(
    r"\b(?:airport|international|internacional|intl|aeroport|aeropuerto|aeroporto|flughafen)\b(?: d[eou]?\b)?"
    r"|(?:国际)?机场"
)
_PROVINCE_WORDS = (
    "province provincia state estado region county district prefecture department departement oblast of de "
    "du autonomous sheng shi zizhiqu zhuang zhuangzu uygur uyghur hui huizu"
)
_UNKNOWN = frozenset(
    {"unknown", "unk", "not known", "not specified", "unspecified", "not reported", "none", "various", "xx"}
    | {"inconnu", "inconnue", "desconocido", "desconocida", "desconhecido", "unbekannt", "未知", "不详"}
)


def place_words(text: str) -> list[str]:
    """Without case, accents, punctuation and words such as 'International Airport'."""
    words = _AIRPORT_WORDS.sub(" ", word_key(text).translate(_LETTERS)).split()
    return [_SHORT_FORMS.get(word, word) for word in words]


def place_key(text: str) -> str:
    """Equal for 'Da Nang', 'Danang' and 'Đà Nẵng'."""
    return "".join(place_words(text))


def province_key(text: str) -> str:
    """Equal for 'Guangdong', 'Guangdong Province' and 'Guangdong Sheng'."""
    return "".join(word for word in place_words(text) if word not in _PROVINCE_WORDS.split())


def says_airport(text: str) -> bool:
    return bool(_AIRPORT_WORDS.search(word_key(text)))


def says_unknown(text: str) -> bool:
    key = word_key(text)
    return not key or key in _UNKNOWN


@dataclass(frozen=True, eq=False)
class Vocabulary:
    """Countries are ISO codes. `countries` and `states` are by `spelling_key`, and `provinces` by
    `province_key`. The rest are by `place_key`.

    `cities` holds, for each name, the country of a city that has it and all of that city's names.
    """

    countries: dict[str, set[str]]
    states: dict[str, set[str]]
    cities: dict[str, list[tuple[str, frozenset[str]]]]
    regions: set[str]
    abbreviations: set[str]
    provinces: dict[str, set[str]]


@cache
def vocabulary() -> Vocabulary:
    known = Vocabulary(defaultdict(set), defaultdict(set), defaultdict(list), set(), set(), defaultdict(set))
    official = {spelling_key(name): each.iso2 for each in all_countries() for name in each.spellings}
    for key, country in official.items():
        known.countries[key].add(country)
    for path in (NAMES_FILE, NAMES_FILE.with_name("other_names.csv")):
        with path.open(encoding="utf-8", newline="") as file:
            for row in csv.DictReader(file):
                _learn(known, row["kind"], row["country"], row["names"].split("|"))
    return known


def _learn(known: Vocabulary, kind: str, country: str, names: list[str]) -> None:
    if kind == "region":
        known.regions.update(map(place_key, names))
    elif kind == "province":
        for key in filter(None, map(province_key, names)):
            known.provinces[key].add(country)
    elif kind == "city":
        keys = frozenset(map(place_key, names))
        for key in keys:
            known.cities[key].append((country, keys))
    else:
        for name in names:
            (known.states if kind == "state" else known.countries)[spelling_key(name)].add(country)
        known.abbreviations.update(names if kind == "abbreviation" else ())
