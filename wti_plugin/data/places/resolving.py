"""What a place's name stands for. Where it could be two places, it stands for neither."""

from __future__ import annotations

import difflib
import re
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from ...core.language import tr_later
from ...core.required import required
from ..countries import country_name, find_country, spelling_key
from ..values import normalise_code, word_key
from .gazetteer import LIKENESS, End, Gazetteer, Group, Within
from .vocabulary import place_key, place_words, province_key, says_airport, vocabulary

# How a value was read.
BY_CODE = tr_later("an airport's code")
BY_NAME = tr_later("an airport's name")
BY_CITY = tr_later("a city")
BY_COUNTRY = tr_later("a country")
SEVERAL = tr_later("several places")
BY_WORDS = tr_later("part of the name of an airport or its city")
BY_LIKENESS = tr_later("a near spelling")
ONLY_COUNTRY = tr_later("its country, since no airport has the rest of the name")
IN_PART = tr_later("only a part of it")
DOUBTFUL = frozenset({BY_WORDS, BY_LIKENESS, ONLY_COUNTRY, IN_PART})
# Why it was not.
UNKNOWN_CODE = tr_later("an airport is not in the airport layer")
UNKNOWN = tr_later("a place is not among the airport layer's cities, names and countries")
AMBIGUOUS = tr_later("a name fits several places")
ELSEWHERE = tr_later("a city or an airport is not in the country named with it")
REGION = tr_later("a place is a region, larger than a country")
NO_AIRPORT = tr_later("a country has no airport in the airport layer")

CODE = re.compile(r"[A-Z]{3}|[A-Z0-9]{4}|[0-9]+")
_MARK = r"[,，、()（）\[\]/:]|\s[-–—]\s"
_AND = re.compile(r"\s(?:and|or|et|ou|y|e|und|&|\+)\s", re.IGNORECASE)
# Between words, and between Chinese characters, which have no spaces.
_GAP = re.compile(rf"(?:{_MARK}|[\s-])+|(?<=[\u4e00-\u9fff])(?=[\u4e00-\u9fff])")
_CITY_WORD = re.compile(r"\s+city$|市$", re.IGNORECASE)
_LONGEST = 120
_MOST_OTHERS = 6


class Reading(NamedTuple):
    """`how` is untranslated, and says why if there are no `ends`.

    `others` are what else it could be, and `unread` is the text that meant nothing.
    """

    ends: tuple[End, ...]
    how: str
    others: tuple[str, ...] = ()
    unread: str = ""


class Resolver:
    """`country_codes` are the three-letter codes that stand for countries when they stand alone."""

    def __init__(self, gazetteer: Gazetteer, country_codes: Collection[str] = ()) -> None:
        self._known, self._country_codes = gazetteer, country_codes

    def read(self, text: str, country: str = "", is_city: bool = False) -> Reading:
        """`country` comes from a column of its own. `is_city` if `text` is from a column of cities."""
        known, code = self._known, normalise_code(text)
        if not 0 < len(text) + len(country) <= _LONGEST:
            return Reading((), UNKNOWN, unread=f"{text} {country}")
        if not text:
            return self._country(known.countries(country)) or self.read(country)
        airport = None if code in self._country_codes else known.coded(code)
        if airport is not None and (found := self._coded(text, airport, known.countries(country))):
            return found
        if within := known.countries(country):
            return self._inside(text, within) or self._outside(text, within)
        if country:
            return self.read(f"{text}, {country}")
        if found := self._codes(text):
            return found
        return (
            (self._local(text, None) if is_city else None)
            or self._alone(text)
            or self._pairs(text)
            or self._joined(text)
            or self._with_country(text)
            or self._listed(text)
            or self._with_province(text)
            or self._loosely(text)
        )

    def read_exactly(self, text: str) -> Reading | None:
        """A city or an airport, perhaps with its country, province or code. Never a whole country."""
        if len(text) > _LONGEST:
            return None
        if (found := self._local(text, None)) or len(_parts(text)) < 2:
            return found
        found = self._with_country(text) or self._parts_inside(text, None) or self._with_province(text)
        return None if found and found.how == BY_COUNTRY else found

    def _coded(self, text: str, airport: int, within: set[str]) -> Reading | None:
        """Goa is a city in India, though GOA is Genoa's code; and Elf, in Cameroon, is not El Fasher."""
        known, is_word = self._known, text != text.upper()
        if is_word and (city := self._one(known.cities(text, within or None), BY_CITY)):
            return city
        if not within or known.is_in(airport, within):
            return Reading((known.end([airport]),), BY_CODE)
        countries = tuple(map(country_name, sorted(within)))
        return None if is_word else Reading((known.end([airport]),), BY_CODE, countries)

    def _codes(self, text: str) -> Reading | None:
        """Nothing but codes, however they are parted, so that 'JNB, CAN' is not a place in Canada."""
        known, codes = self._known, word_key(text).upper().split()
        if codes and all(code in self._country_codes for code in codes):
            return _together([self.read("", code) for code in codes])
        airports = [None if code in self._country_codes else known.coded(code) for code in codes]
        if not codes or None in airports or not (text.isupper() or len(_parts(text)) == len(codes)):
            return None
        return _together([Reading((known.end([at]),), BY_CODE) for at in airports if at is not None])

    def _alone(self, text: str) -> Reading | None:
        known, code, parts = self._known, word_key(text).upper(), _parts(text)
        countries = known.countries(text)
        if re.fullmatch("[A-Z]{3}|[0-9]+", code) and code not in self._country_codes:
            unknown = Reading((), UNKNOWN_CODE, tuple(map(country_name, sorted(countries))), text)
            return self._one(known.cities(text), BY_CITY) or unknown
        # "Congo (Kinshasa)" is a country, but "Kinshasa, Congo" is a city.
        if countries and not (len(parts) > 1 and known.cities(parts[0]) and not known.countries(parts[0])):
            abroad = [
                group
                for group in known.cities(text, translated=False)
                if not known.is_in(group[0], countries)
            ]
            found = self._country(countries)
            return found and found._replace(others=found.others + self._labels(abroad))
        if place_key(text) in vocabulary().regions:
            return Reading((), REGION)
        return self._local(text, None)

    def _with_country(self, text: str) -> Reading | None:
        known, splits = self._known, list(_splits(text))
        for rest, name, marked in splits:
            within = known.countries(name) | vocabulary().states.get(spelling_key(name), set())
            # Without a comma, "La" and "de" are only words.
            if within and (marked or len(name) > 3 or name.isupper() or not name.isascii()):
                loosely = marked and not known.countries(rest)
                if found := self._inside(rest, within, loosely):
                    return found
        if all(map(known.countries, _parts(text))):
            return None
        for rest, name, marked in splits:
            if marked and (within := known.countries(name)):
                return self._outside(rest, within)
        for rest, name, marked in splits:
            cities = known.cities(rest) if marked else []
            if fitting := [group for group in cities if _resembles(name, known.country[group[0]])]:
                return self._one(fitting, BY_LIKENESS)
        return None

    def _inside(self, text: str, within: set[str], loosely: bool = True) -> Reading | None:
        """A place in one of these countries."""
        known = self._known
        if found := self._local(text, within) or self._parts_inside(text, within):
            return found
        if not loosely or known.countries(text) or spelling_key(text) in vocabulary().states:
            return None
        if len(groups := known.mentioning(_CITY_WORD.sub("", text), within)) == 1:
            return self._one(groups, BY_WORDS)
        return None if groups else self._one(known.spelt_like(text, within, slips_only=True), BY_LIKENESS)

    def _outside(self, text: str, within: set[str]) -> Reading:
        """A place that these countries' airports do not know."""
        named = self._known.countries(text)
        territories = {key for key in named if getattr(find_country(key), "administered_by", "") in within}
        if same := self._country(named & within or territories):
            return same
        countries = tuple(map(country_name, sorted(within)))
        if spelling_key(text) not in vocabulary().states and (abroad := self._local(text, None)):
            others = abroad.others or tuple(map(self._known.label, abroad.ends))
            return Reading((), ELSEWHERE, (*others, *countries))
        found = required(self._country(within))
        near = self._labels(self._known.spelt_like(text, within))
        how = ONLY_COUNTRY if found.ends else found.how
        return found._replace(how=how, others=found.others + near, unread=text)

    def _local(self, text: str, within: Within) -> Reading | None:
        """By an airport's code or whole name, or by its city."""
        known = self._known
        airport = known.coded(normalise_code(" ".join(place_words(text))))
        coded: list[Group] = [(airport,)] if airport is not None and known.is_in(airport, within) else []
        cities = known.cities(text, within) or known.cities(_CITY_WORD.sub("", text), within)
        ways = [(cities, BY_CITY), (known.named(text, within), BY_NAME)]
        ways = ways[::-1] if says_airport(text) else ways
        ways.insert(0 if text.isupper() else 2, (coded, BY_CODE))
        return next(filter(None, (self._one(*way) for way in ways)), None)

    def _parts_inside(self, text: str, within: Within) -> Reading | None:
        """'London (LHR)' is the one airport that both parts fit, and 'Nairobi, Mombasa' is two places."""
        parts = _parts(text)
        if len(parts) < 2:
            return None
        readings = {part: self._local(part, within) for part in parts}
        # In "Elf, Douala", a quarter's name happens to be a far airport's code.
        words = [part for part, each in readings.items() if self._is_stray_word(part, readings)]
        readings.update(dict.fromkeys(words))
        found = [each for each in readings.values() if each and each.ends]
        unread = [part for part, each in readings.items() if not (each or _is_province(part, within))]
        if not found or (within is None and not all(readings[part] or part in words for part in parts)):
            return None
        best = min(found, key=lambda each: len(each.ends[0].airports))
        airports = set(best.ends[0].airports)
        if not all(self._covers(part, airports, within) for part, each in readings.items() if each):
            best = _together([each for each in readings.values() if each])
            if within is None and best.ends and len(parts) == 2 and "," in text and not unread:
                # "Victoria, Lagos" may as well be a quarter of the second.
                best = best._replace(others=tuple(map(self._known.label, found[-1].ends)))
        return best._replace(how=IN_PART, unread=" ".join(unread)) if unread and best.ends else best

    def _is_stray_word(self, part: str, readings: Mapping[str, Reading | None]) -> bool:
        own = readings[part]
        if not own or own.how != BY_CODE or not part.istitle():
            return False
        named = [name for name, each in readings.items() if each and each.ends and each.how != BY_CODE]
        return bool(named) and not any(self._covers(name, set(own.ends[0].airports), None) for name in named)

    def _with_province(self, text: str) -> Reading | None:
        """'Guangzhou, Guangdong'. Airports have no province, so it tells only the country."""
        for rest, name, marked in _splits(text):
            within = vocabulary().provinces.get(province_key(name))
            if within and (found := self._inside(rest, within, loosely=False)):
                return found
            if within and marked and text.startswith(rest) and not self._known.countries(rest):
                return Reading((), UNKNOWN, tuple(sorted(map(country_name, within)))[:_MOST_OTHERS], text)
        return None

    def _covers(self, text: str, airports: set[int], within: Within) -> bool:
        """Whether any place of this name has these airports."""
        found = self._local(text, within)
        groups = [*self._known.cities(text, within), *(end.airports for end in (found.ends if found else ()))]
        return any(airports <= set(group) for group in groups)

    def _joined(self, text: str) -> Reading | None:
        """'Kenya and Doha, Qatar', but not 'Sarajevo, Bosnia and Herzegovina'."""
        if any(_AND.search(part) and self._known.countries(part) for part in _parts(text)):
            return None
        items = _AND.split(text)
        found = [self.read(item) for item in items] if len(items) > 1 else []
        return (
            _together(found)
            if found and not any(each.unread or each.how in DOUBTFUL for each in found)
            else None
        )

    def _listed(self, text: str) -> Reading | None:
        parts = _parts(text)
        if not all(map(self._is_country, parts)) and (found := self._parts_inside(text, None)):
            return found
        if len(parts) > 1 and all((found := self._alone(part)) and not found.unread for part in parts):
            return _together([self.read(part) for part in parts])
        return None

    def _pairs(self, text: str) -> Reading | None:
        """'Nairobi, Kenya, Doha, Qatar'."""
        parts = _parts(text)
        if len(parts) < 4 or len(parts) % 2 or not all(map(self._known.countries, parts[1::2])):
            return None
        if any(self._known.countries(part) and not self._known.cities(part) for part in parts[::2]):
            return None
        return _together([self.read(*pair) for pair in zip(parts[::2], parts[1::2])])

    def _loosely(self, text: str) -> Reading:
        known, code = self._known, normalise_code(text)
        if len(groups := known.mentioning(text)) == 1:
            return Reading((known.end(groups[0]),), BY_WORDS)
        names = vocabulary().countries
        near = difflib.get_close_matches(spelling_key(text), names, cutoff=LIKENESS)
        others = [country_name(country) for name in near for country in sorted(names[name])]
        others += self._labels(groups if 0 < len(groups) <= _MOST_OTHERS else known.spelt_like(text))
        why = UNKNOWN_CODE if CODE.fullmatch(code) and text == text.upper() else UNKNOWN
        return Reading((), why, tuple(dict.fromkeys(others))[:_MOST_OTHERS], text)

    def _is_country(self, text: str) -> bool:
        return bool(self._known.countries(text)) and self._known.coded(normalise_code(text)) is None

    def _country(self, countries: Collection[str]) -> Reading | None:
        if len(countries) != 1:
            return Reading((), AMBIGUOUS, tuple(sorted(map(country_name, countries)))) if countries else None
        end = self._known.whole_country(*countries)
        return Reading((end,), BY_COUNTRY) if end else Reading((), NO_AIRPORT)

    def _one(self, groups: Sequence[Group], how: str) -> Reading | None:
        ends = tuple(dict.fromkeys(map(self._known.end, groups)))
        if len(ends) > 1:
            return Reading((), AMBIGUOUS, self._labels(groups))
        return Reading(ends, how) if ends else None

    def _labels(self, groups: Iterable[Group]) -> tuple[str, ...]:
        return tuple(self._known.label(self._known.end(group)) for group in groups)


def _parts(text: str) -> list[str]:
    return [part.strip() for part in re.split(_MARK, text) if word_key(part)]


def _is_province(text: str, within: Within) -> bool:
    countries = vocabulary().provinces.get(province_key(text), set())
    return spelling_key(text) in vocabulary().states or not countries.isdisjoint(within or ())


def _splits(text: str) -> Iterator[tuple[str, str, bool]]:
    """Each way to take a country off one end: the rest, the country, and whether a mark parts them.

    The end is tried first, and the longest name first: 'Malabo, Equatorial Guinea' is not in Guinea.
    """
    text = text.strip(" ,.()[]")
    gaps = [(text[: gap.start()], text[gap.end() :], gap[0].strip() != "") for gap in _GAP.finditer(text)]
    yield from gaps
    yield from ((after, before, marked) for before, after, marked in reversed(gaps))


def _together(readings: Sequence[Reading]) -> Reading:
    if failed := [each for each in readings if not each.ends]:
        return failed[0]
    ends = tuple(dict.fromkeys(end for each in readings for end in each.ends))
    doubts = [each.how for each in readings if each.how in DOUBTFUL]
    how = doubts[0] if doubts else SEVERAL if len(ends) > 1 else readings[0].how
    return Reading(ends, how, unread=" ".join(each.unread for each in readings).strip())


def _resembles(text: str, country: str) -> bool:
    """As a slip such as 'Ethopia' does, or initials such as 'ROC'."""
    names = [word_key(name) for name in getattr(find_country(country), "spellings", [country])]
    initials = {"".join(word[0] for word in name.split() if word != "the") for name in names if " " in name}
    key = word_key(text)
    return key in initials or bool(difflib.get_close_matches(key, names, cutoff=LIKENESS))
