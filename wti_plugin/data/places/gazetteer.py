"""An airport layer, looked up by code, city, name and country."""

from __future__ import annotations

import difflib
import re
from collections import defaultdict
from collections.abc import Collection, Iterable
from functools import cached_property
from typing import NamedTuple, Optional

import numpy as np

from .. import fields
from ..airports import Places
from ..countries import country_as_typed, country_key, country_name, find_country, spelling_key
from ..distance import distance_km
from .vocabulary import place_key, place_words, vocabulary

AIRPORT, CITY, COUNTRY = "airport", "city", "country"

# Airports of one name that are further apart than this are in two cities, as the two Portlands' are.
_ONE_CITY_KM = 150.0
# An airport this near that bears a city's name serves it, as Dallas Fort Worth does Dallas.
_SERVES_KM = 80.0
_SHORTEST_WORD = 4
LIKENESS = 0.85

Group = tuple[int, ...]
# Keys of countries. None stands for anywhere.
Within = Optional[Collection[str]]


class End(NamedTuple):
    """Positions among the airports. `text` is what the planning tools read back as the same airports."""

    text: str
    name: str
    kind: str
    airports: Group


class Gazetteer:
    """`traffic` counts each airport's routes. Without it, every airport counts as served."""

    def __init__(
        self, places: Places, traffic: np.ndarray | None = None, city_field: str = "", country_field: str = ""
    ) -> None:
        self.places, self.traffic = places, traffic
        self._names = places.texts(*fields.NAME_NAMES)
        self._cities = places.texts(places.table.pick(city_field, fields.CITY_NAMES))
        self._country_names = places.texts(places.table.pick(country_field, fields.COUNTRY_NAMES))
        keys = {name: country_key(name) for name in set(self._country_names)}
        self.country = [keys[name] for name in self._country_names]
        self._in_country: dict[str, list[int]] = defaultdict(list)
        for at, country in enumerate(self.country):
            self._in_country[country].append(at)
        self.has_countries, self.has_cities = any(self.country), any(self._cities)
        self._ends: dict[Group, End] = {}

    def end(self, airports: Iterable[int]) -> End:
        """The same airports are the same end, so that Qatar and Doha are counted together."""
        served = self._served(airports)
        if served not in self._ends:
            self._ends[served] = self._describe(served)
        return self._ends[served]

    def whole_country(self, country: str) -> End | None:
        return self.end(self._in_country[country]) if self._in_country.get(country) else None

    def countries(self, text: str) -> set[str]:
        """Every country that has this name or code, be it only in the layer."""
        key = spelling_key(text)
        found = vocabulary().countries.get(key, set())
        if len(found) > 1 and len(key) <= 3 and (coded := find_country(key)):
            # AO is Angola's code, and Áo is Austria in Vietnamese.
            is_code = text.isascii() and not text.istitle()
            return {coded.iso2} if is_code else found if text.isascii() else found - {coded.iso2}
        return found or ({key} if key and self._in_country.get(key) else set())

    def coded(self, code: str) -> int | None:
        return self.places.any_index.get(code)

    def is_in(self, airport: int, within: Within) -> bool:
        """A territory is in its state too: people write 'Hong Kong, China'."""
        country = self.country[airport]
        return within is None or not country or country in within or self._state_of[country] in within

    def cities(self, text: str, within: Within = None, translated: bool = True) -> list[Group]:
        """The airports of each city of this name, which may be in another language if `translated`."""
        key = place_key(text)
        found = set(self._by_city.get(key, ()))
        for country, names in vocabulary().cities.get(key, ()) if translated else ():
            named = (at for name in names for at in self._by_city.get(name, ()))
            found.update(at for at in named if self.is_in(at, [country]))
        return [self._with_namesakes(group) for group in self._grouped(found, within)]

    def named(self, text: str, within: Within = None) -> list[Group]:
        """Airports with just this name."""
        return self._grouped(self._by_name.get(place_key(text), ()), within)

    def mentioning(self, text: str, within: Within = None) -> list[Group]:
        """Airports with these words in their name or city, as 'Heathrow' is."""
        words = place_words(text)
        if len("".join(words)) < _SHORTEST_WORD:
            return []
        return self._grouped(set.intersection(*(self._by_word.get(word, set()) for word in words)), within)

    def spelt_like(self, text: str, within: Within = None, slips_only: bool = False) -> list[Group]:
        cities = [key for key, airports in self._by_city.items() if self.is_in(airports[0], within)]
        near = difflib.get_close_matches(place_key(text), cities, cutoff=LIKENESS)
        near = [city for city in near if not slips_only or _is_slip(place_key(text), city)]
        return [group for city in near for group in self.cities(city, within)]

    def label(self, end: End) -> str:
        """Enough to tell it from a namesake: 'London, Canada (YXU)'."""
        if end.kind == COUNTRY:
            return end.name
        where = dict.fromkeys(filter(None, [end.name, self._country_names[end.airports[0]]]))
        return end.text if list(where) == [end.text] else f"{', '.join(where)} ({end.text})"

    def centre(self, end: End) -> int:
        """The airport at which an end is drawn: the one nearest to all the others."""
        airports = np.array(end.airports)
        placed = airports[~np.isnan(self.places.lon[airports])]
        if len(placed) < 2:
            return int([*placed, *airports][0])
        lon, lat = np.radians(self.places.lon[placed]), np.radians(self.places.lat[placed])
        points = np.column_stack([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])
        weights = np.ones(len(placed)) if self.traffic is None else self.traffic[placed]
        return int(placed[(points @ (weights @ points)).round(9).argmax()])

    def _served(self, airports: Iterable[int]) -> Group:
        ordered = sorted(set(airports), key=self.places.code.__getitem__)
        return tuple([at for at in ordered if self.traffic is None or self.traffic[at]] or ordered)

    def _describe(self, airports: Group) -> End:
        first, codes = airports[0], ", ".join(self.places.code[list(airports)])
        if len(airports) == 1:
            return End(codes, self._cities[first] or self._names[first] or codes, AIRPORT, airports)
        if self.country[first] and airports == self._served(self._in_country[self.country[first]]):
            name = country_name(self._country_names[first])
            return End(country_as_typed(name), name, COUNTRY, airports)
        cities = sorted(filter(None, self._cities[list(airports)]), key=len)
        return End(codes, max(cities, key=cities.count, default=codes), CITY, airports)

    def _grouped(self, airports: Iterable[int], within: Within) -> list[Group]:
        groups: list[list[int]] = []
        for at in sorted((at for at in airports if self.is_in(at, within)), key=self.places.code.__getitem__):
            home = next((group for group in groups if self._near(group[0], at, _ONE_CITY_KM)), None)
            if home is None:
                groups.append([at])
            else:
                home.append(at)
        served = [group for group in groups if self.traffic is None or self.traffic[group].any()]
        return [tuple(group) for group in served or groups]

    def _with_namesakes(self, group: Group) -> Group:
        cities = set(self._cities[list(group)])
        namesakes = (at for city in cities for each in self.mentioning(city) for at in each)
        return (*group, *(at for at in namesakes if self._near(group[0], at, _SERVES_KM)))

    def _near(self, one: int, two: int, km: float) -> bool:
        """With no positions, one country has to do."""
        lon, lat = self.places.lon, self.places.lat
        apart = distance_km(lon[one], lat[one], lon[two], lat[two])
        return self.country[one] == self.country[two] and not apart > km

    @cached_property
    def _state_of(self) -> dict[str, str]:
        return {key: getattr(find_country(key), "administered_by", "") for key in set(self.country)}

    @cached_property
    def _by_city(self) -> dict[str, list[int]]:
        return _positions(map(place_key, self._cities))

    @cached_property
    def _by_name(self) -> dict[str, list[int]]:
        return _positions(map(place_key, self._names))

    @cached_property
    def _by_word(self) -> dict[str, set[int]]:
        index = defaultdict(set)
        for at, (name, city) in enumerate(zip(self._names, self._cities)):
            for word in place_words(f"{name} {city}"):
                index[word].add(at)
        return index


def _is_slip(typed: str, name: str) -> bool:
    """Two letters swapped, or one doubled. Any other letter may make another town: Dongxing, Dongying."""
    swaps = (typed[:at] + typed[at + 1] + typed[at] + typed[at + 2 :] for at in range(len(typed) - 1))
    return name in swaps or re.sub(r"(.)\1", r"\1", typed) == re.sub(r"(.)\1", r"\1", name)


def _positions(keys: Iterable[str]) -> dict[str, list[int]]:
    index = defaultdict(list)
    for at, key in enumerate(keys):
        if key:
            index[key].append(at)
    return index
