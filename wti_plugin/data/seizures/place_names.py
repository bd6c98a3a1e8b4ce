"""The places that a table of seizures names, and the account of what each became."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from enum import IntEnum
from functools import cache
from typing import Any, NamedTuple

from ...core.errors import InputError
from ...core.language import format_number, tr, trn
from ..countries import country_name
from ..places import resolving
from ..places.gazetteer import Gazetteer
from ..places.resolving import Reading, Resolver
from ..places.vocabulary import says_unknown, vocabulary
from ..table import Table
from ..values import examples, normalise_code, word_key
from .layout import Slot

_SEPARATOR = re.compile(r"[;；|\n→]|-*>")
_THREE_LETTERS = re.compile("[A-Z]{3}")
# More than this that means nothing may be free text, which may name people.
_MOST_UNREAD_WORDS = 4
_PERSONAL = re.compile(r"@|[0-9]{5}")
# A column with this many values, none of them a place, holds something else.
_MANY_VALUES = 5


class Codes(IntEnum):
    """What three letters stand for."""

    DETECT = 0
    AIRPORTS = 1
    COUNTRIES = 2


class Mention(NamedTuple):
    """One place as the records write it. `part` is the field of `Slot` that `text` came from."""

    text: str
    country: str
    part: str

    @property
    def value(self) -> str:
        return ", ".join(filter(None, self[:2]))


class Naming:
    """Reads each distinct value once. `mentions[slot][row]` are the places in a row's cells."""

    def __init__(
        self,
        table: Table,
        slots: Sequence[Slot],
        gazetteer: Gazetteer,
        corrections: Mapping[str, Reading],
        codes: Codes,
    ) -> None:
        self._table, self._known, self._corrections = table, gazetteer, corrections
        split = cache(self._split)
        self.mentions = {
            slot: [split(Slot(*cells)) for cells in zip(*map(table.texts, slot))] for slot in slots
        }
        by_slot = [{each for row in rows for each in row} for rows in self.mentions.values()]
        distinct: set[Mention] = set().union(*by_slot)
        self._resolver = Resolver(gazetteer, self._country_codes(distinct, codes))
        self._readings: dict[Mention, Reading] = {}
        for done, mention in enumerate(distinct):
            table.monitor.check()
            table.monitor.progress(done / len(distinct) / 2)
            self._readings[mention] = self._read(mention)
        self._only_codes = {each.how for each in self._readings.values() if each.ends} == {resolving.BY_CODE}
        self._not_places = {
            mention
            for each in by_slot
            if len(each) >= _MANY_VALUES and all(self._readings[mention].unread for mention in each)
            for mention in each
        }
        self._rows: dict[Mention, set[int]] = defaultdict(set)

    def read(self, mention: Mention, row: int) -> Reading:
        self._rows[mention].add(row)
        return self._readings[mention]

    def read_position(self, mention: Mention, row: int, snapped: Reading) -> Reading:
        """Coordinates are listed, and can be corrected, as names are."""
        self._readings[mention] = self._corrections.get(word_key(mention.value), snapped)
        return self.read(mention, row)

    def shown(self, mention: Mention) -> str:
        """The value, or nothing if it may be free text."""
        unread = self._readings[mention].unread
        if resolving.CODE.fullmatch(mention.value) and not _PERSONAL.search(unread):
            return mention.value
        most = 0 if mention in self._not_places else 1 if self._only_codes else _MOST_UNREAD_WORDS
        return "" if len(word_key(unread).split()) > most or _PERSONAL.search(unread) else mention.value

    def columns(self) -> dict[str, list[Any]]:
        """A row for each value that was used: first those left out, then those to check."""
        used = self._used()
        readings = [self._readings[mention] for mention, _ in used]
        return {
            "value": [self.shown(mention) or None for mention, _ in used],
            "place": ["; ".join(end.text for end in each.ends) or None for each in readings],
            "place_name": ["; ".join(map(self._known.label, each.ends)) or None for each in readings],
            "kind": ["; ".join(end.kind for end in each.ends) or None for each in readings],
            "airports": [sum(len(end.airports) for end in each.ends) for each in readings],
            "status": list(map(_status, readings)),
            "read_as": [tr(each.how) for each in readings],
            "could_be": ["; ".join(each.others) or None for each in readings],
            "records": [len(rows) for _, rows in used],
            "row": [self._table.ids[min(rows)] for _, rows in used],
            "column": [None] * len(used),
        }

    def report(self) -> None:
        used, monitor = [mention for mention, _ in self._used()], self._table.monitor
        counts = Counter(_status(self._readings[mention]) for mention in used)
        if any(self._readings[mention].how != resolving.BY_CODE for mention in used):
            monitor.info(
                tr("Places named: {total}. Matched: {matched}. To check: {check}. Left out: {left}.").format(
                    total=format_number(len(used)),
                    matched=format_number(counts["matched"]),
                    check=format_number(counts["check"]),
                    left=format_number(counts["unresolved"]),
                )
            )
        if doubts := [mention for mention in used if _status(self._readings[mention]) == "check"]:
            message = trn(
                "{count} place was not an exact or the only match. Check it in the list of places: "
                "{examples}",
                "{count} places were not an exact or the only match. Check them in the list of places: "
                "{examples}",
                len(doubts),
            )
            shown = examples(f"'{self.shown(each) or '…'}' → {self._names(each)}" for each in doubts)
            monitor.warn(message.format(count=format_number(len(doubts)), examples=shown))
        keys = {word_key(text) for each in self._readings for text in (each.value, *each[:2])}
        if idle := sorted(self._corrections.keys() - keys):
            message = tr("These corrections match no place in the records: {examples}")
            monitor.warn(message.format(examples=examples(idle)))

    def _names(self, mention: Mention) -> str:
        return "; ".join(end.name for end in self._readings[mention].ends)

    def _used(self) -> list[tuple[Mention, set[int]]]:
        merged: dict[tuple[str, Any], tuple[Mention, set[int]]] = {}
        for mention, rows in sorted(self._rows.items()):
            key = word_key(mention.value), self._readings[mention].ends
            merged.setdefault(key, (mention, set()))[1].update(rows)
        order = ["unresolved", "check", "matched"]
        return sorted(
            merged.values(), key=lambda each: (order.index(_status(self._readings[each[0]])), -len(each[1]))
        )

    def _split(self, cells: Slot) -> tuple[Mention, ...]:
        filled = [(part, cell) for part, cell in zip(Slot._fields[:-1], cells) if not self._is_blank(cell)]
        coded = (each for each in filled if self._known.coded(normalise_code(each[1])) is not None)
        part, cell = next(coded, filled[0] if filled else ("country", ""))
        texts, countries = list(self._items(cell)), list(self._items(cells.country))
        if not texts:
            return tuple(Mention("", country, part) for country in countries)
        if len(countries) != len(texts):
            countries = (countries if len(countries) == 1 else [""]) * len(texts)
        return tuple(Mention(text, country, part) for text, country in zip(texts, countries))

    def _items(self, cell: str) -> Iterator[str]:
        whole = self._known.coded(normalise_code(cell)) is not None or word_key(cell) in self._corrections
        items = [cell] if whole else _SEPARATOR.split(cell)
        return (" ".join(item.split()) for item in items if not self._is_blank(item))

    def _is_blank(self, text: str) -> bool:
        return (says_unknown(text) or text == "0") and self._known.coded(normalise_code(text)) is None

    def _read(self, mention: Mention) -> Reading:
        text, country, part = mention
        for key in (mention.value, text):
            if corrected := self._corrections.get(word_key(key)):
                return corrected
        if (corrected := self._corrections.get(word_key(country))) and corrected.ends:
            country = self._known.country[corrected.ends[0].airports[0]]
        resolver = Resolver(self._known) if part == "airport" else self._resolver
        found = resolver.read(text, country, is_city=part in ("city", "airport"))
        if found.how == resolving.BY_CODE and not country and normalise_code(text) in self._either:
            return found._replace(others=tuple(map(country_name, self._known.countries(text))))
        return found

    def _country_codes(self, mentions: Collection[Mention], choice: Codes) -> set[str]:
        """Those that stand for countries. One table's codes are all read the same way."""
        known, self._either = self._known, set[str]()
        open_to_doubt = [each for each in mentions if word_key(each.value) not in self._corrections]
        codes = _codes(each.text for each in open_to_doubt if each.part != "airport" and not each.country)
        countries = {code for code in codes if known.countries(code)}
        airports = {code for code in codes if known.coded(code) is not None}
        has_names = any(len(each.value) > 4 for each in mentions if each.part != "airport")
        # USA is a small airport too, but not in a table that names other countries.
        usual = countries & vocabulary().abbreviations - (set() if has_names else airports)
        if choice is not Codes.DETECT:
            return countries if choice is Codes.COUNTRIES else usual - airports
        clashing = {code for code in countries & airports - usual if not self._is_the_same(code)}
        if airports - countries:
            self._either = clashing if countries - airports - usual else set()
            return usual
        if clashing:
            raise self._question(sorted(clashing))
        return countries - airports | usual

    def _is_the_same(self, code: str) -> bool:
        """As HKG is, if Hong Kong has one airport."""
        known = self._known
        return Resolver(known).read(code).ends == Resolver(known, [code]).read(code).ends

    def _question(self, codes: Sequence[str]) -> InputError:
        problem = tr(
            "Are the three-letter codes in '{table}' airports or countries? {code} is the airport {airport}, "
            "and also {country}. These could be either: {examples}. Say which under 'Three-letter codes are' "
            "(CODES)."
        )
        airport = self._known.label(Resolver(self._known).read(codes[0]).ends[0])
        names = {"airport": airport, "country": country_name(min(self._known.countries(codes[0])))}
        return InputError(
            problem.format(table=self._table.name, code=codes[0], examples=examples(codes), **names)
        )


def _codes(texts: Iterable[str]) -> set[str]:
    """From cells that hold nothing but codes."""
    lists = ([word_key(item).upper() for item in re.split("[,/]", text)] for text in texts)
    return {code for each in lists if all(map(_THREE_LETTERS.fullmatch, each)) for code in each}


def _status(reading: Reading) -> str:
    if not reading.ends:
        return "unresolved"
    return "check" if reading.how in resolving.DOUBTFUL or reading.others else "matched"
