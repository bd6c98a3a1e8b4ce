"""Which columns of a table name the places on a seizure's route."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from .. import fields
from ..table import find_name
from ..values import name_key

ORIGIN, TRANSIT, DESTINATION = "origin", "transit", "destination"

# The likeliest first. A table's other words for the same role are left alone: `departure` may be a time.
ROLE_WORDS = {
    ORIGIN: "origin origine origen origem from source src departure depart provenance procedencia",
    TRANSIT: "transit transito via stopover stop escale escala",
    DESTINATION: "destination destino dest dst to arrival arrivee llegada",
}
_TRADE_WORDS = {
    ORIGIN: "exporter exporting export exportateur exportador",
    DESTINATION: "importer importing import importateur importador",
}
# The words for an origin and for a destination that belong together.
_PAIRS = (
    ("origin origine origen origem", "destination destino dest dst"),
    ("from", "to"),
    ("departure depart", "arrival arrivee"),
    (_TRADE_WORDS[ORIGIN], _TRADE_WORDS[DESTINATION]),
)
_PART_WORDS = {
    "country": "country countries pays pais iso iso2 iso3",
    "city": "city cities town ville ciudad cidade",
    "airport": "airport airports iata icao aeroport aeropuerto aeroporto",
    "code": "code",
}
_FILLERS = "of de d du name location locations place places point points port final s"
_WORDS = " ".join([*ROLE_WORDS.values(), *_TRADE_WORDS.values(), *_PART_WORDS.values(), _FILLERS]).split()
_WORD = re.compile("|".join([*sorted(_WORDS, key=len, reverse=True), "[0-9]+"]))
_HIGHEST_NUMBER = 9


class Slot(NamedTuple):
    """The columns that together name one place, or several in a cell. Any may be empty."""

    airport: str = ""
    code: str = ""
    place: str = ""
    city: str = ""
    country: str = ""


class _Title(NamedTuple):
    word: str
    part: str
    number: int


# By role, in the order of their numbers.
Layout = dict[str, list[Slot]]


def find_layouts(names: Sequence[str], chosen: Mapping[str, str]) -> list[Layout]:
    """Each way to read the headings, the likeliest first. `chosen` is the user's, as in `Columns`."""
    titles = {name: title for name in names if (title := _title(name))}
    usual = _usual_layout(names, titles)
    pairs = [
        {**usual, ORIGIN: _slots(titles, starts.split()), DESTINATION: _slots(titles, ends.split())}
        for starts, ends in _PAIRS
    ]
    pairs = [each for each in pairs if each[ORIGIN] and each[DESTINATION]]
    # Beside From and To, `Origin` is where the wildlife was taken.
    own = [each for each in pairs if each[DESTINATION] == usual[DESTINATION]]
    layouts: list[Layout] = []
    for layout in (*own, usual, *pairs):
        layout = {**layout, **_chosen_slots(names, titles, chosen)}
        layouts += [] if layout in layouts else [layout]
    return layouts


def end_columns(layout: Layout) -> list[str]:
    return [name for role in (ORIGIN, DESTINATION) for slot in layout[role] for name in slot if name]


def _usual_layout(names: Sequence[str], titles: Mapping[str, _Title]) -> Layout:
    slots = {role: _slots(titles, words.split()) for role, words in ROLE_WORDS.items()}
    plain = {role: find_name(names, *fields.SEIZURE_NAMES[role]) for role in (ORIGIN, DESTINATION)}
    if all(plain.values()):
        for role, name in plain.items():
            # A Shapefile's `destinatio` is no word.
            slots[role] = _slots(titles, [titles[name].word]) if name in titles else [Slot(place=name)]
    elif not (slots[ORIGIN] and slots[DESTINATION]):
        # Beside an exporter, `Origin` is where the wildlife was taken, which may be long before.
        traded = {role: _slots(titles, words.split()) for role, words in _TRADE_WORDS.items()}
        slots.update({role: found for role, found in traded.items() if found})
    return slots


def _chosen_slots(names: Sequence[str], titles: Mapping[str, _Title], chosen: Mapping[str, str]) -> Layout:
    slots = {}
    for role in ROLE_WORDS:
        place, country = (find_name(names, chosen.get(key, "")) for key in (role, f"{role}_country"))
        part = titles[place].part if place in titles else "place"
        if place or country:
            slots[role] = [Slot(**{"country": country, **({part: place} if place else {})})]
    return slots


def _slots(titles: Mapping[str, _Title], words: Sequence[str]) -> list[Slot]:
    used = {title.word for title in titles.values()}
    word = next((word for word in words if word in used), None)
    by_number: dict[int, dict[str, str]] = defaultdict(dict)
    for name, title in titles.items():
        if title.word == word:
            by_number[title.number].setdefault(title.part, name)
    if by_number.get(0, {}).keys().isdisjoint(by_number.get(1, {})) and 0 in by_number:
        by_number[0].update(by_number.pop(1, {}))
    return [Slot(**parts) for _, parts in sorted(by_number.items())]


def _title(name: str) -> _Title | None:
    """'Origin City1', 'Country of origin' and "Pays d'origine" are all made of known words."""
    key = name_key(name)
    words = _WORD.findall(key)
    numbers = [int(word) for word in words if word.isdigit()] or [0]
    roles = " ".join([*ROLE_WORDS.values(), *_TRADE_WORDS.values()]).split()
    role = next((word for word in roles if word in words), "")
    part = next((part for part, names in _PART_WORDS.items() if set(names.split()) & set(words)), "place")
    # Alone, `source` is who reported it.
    if "".join(words) != key or not role or max(numbers) > _HIGHEST_NUMBER or key == "source":
        return None
    return _Title(role, part, numbers[0])
