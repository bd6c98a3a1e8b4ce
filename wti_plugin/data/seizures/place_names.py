"""The places that a table of seizures names, and the account of what each became."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from functools import cache
from typing import Any, NamedTuple

from ...core.errors import InputError
from ...core.language import format_number, tr, tr_later, trn
from ..countries import country_name
from ..places import resolving
from ..places.gazetteer import Gazetteer
from ..places.resolving import Reading, Resolver
from ..places.vocabulary import says_unknown, vocabulary
from ..table import Table
from ..tool_choices import Codes
from ..values import examples, name_key, normalise_code, word_key
from .corrections import Corrections
from .layout import Slot
from .place_columns import could_mean_unknown, local_codes, missing_marks

_MISSING = tr_later("a place is only a mark for 'not known'")
_LOCAL_CODE = tr_later("a code is in a column whose other codes are not countries")

_SEPARATOR = re.compile(r"[;；|→]|-*>")
# A line that ends or starts so goes on with its neighbour.
_WRAPPED = re.compile(r"(?<=[,，(/&-])\s*\n|\n\s*(?=[,，()/&])")
_THREE_LETTERS = re.compile("[A-Z]{3}")
# More than this that means nothing may be free text, which may name people.
_MOST_UNREAD_WORDS = 4
_PERSONAL = re.compile(r"@|[0-9]{5}")
# A column with this many values, none of them a place, holds something else.
_MANY_VALUES = 5


class Mention(NamedTuple):
    """One place as the records write it. `part` is the field of `Slot`, and `column` its name."""

    text: str
    country: str
    part: str
    column: str = ""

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
        corrections: Corrections,
        codes: Codes,
    ) -> None:
        self._table, self._known, self._corrections = table, gazetteer, corrections
        self._slots = {name: slot for slot in slots for name in slot if name}
        values = {name: set(table.texts(name)) - {""} for name in self._slots}
        everywhere = set().union(*values.values())
        self._marks = {name: missing_marks(values[name], everywhere) for name in values}
        self._plain = Resolver(gazetteer)
        split = cache(self._split)
        self.mentions = {
            slot: [split(slot, Slot(*cells)) for cells in zip(*map(table.texts, slot))] for slot in slots
        }
        by_slot = [{each for row in rows for each in row} for rows in self.mentions.values()]
        distinct: set[Mention] = set().union(*by_slot)
        doubtful = [each for each in distinct if not (self._corrected(each) or self.is_missing(each))]
        self._local, self._maybe_local = self._local_codes(distinct, doubtful, codes)
        self._resolver = Resolver(gazetteer, self._country_codes(distinct, doubtful, codes))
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
        self._readings[mention] = self._corrected(mention) or snapped
        return self.read(mention, row)

    def is_missing(self, mention: Mention) -> bool:
        return mention.value in self._marks.get(mention.column, ()) and not self._corrected(mention)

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
        meanings = defaultdict(list)
        for mention in self._rows:
            meanings[word_key(mention.value)].append(mention)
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
            "column": [self._only_in(mention, meanings) for mention, _ in used],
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
        keys = {
            key
            for each in self._readings
            for text in (each.value, *each[:2])
            for key in self._keys(text, each)
        }
        if idle := [" / ".join(filter(None, key)) for key in sorted(self._corrections.keys() - keys)]:
            message = tr("These corrections match no place in the records: {examples}")
            monitor.warn(message.format(examples=examples(idle)))

    def _only_in(self, mention: Mention, meanings: Mapping[str, Sequence[Mention]]) -> str | None:
        """The columns in which a value has this meaning, if it may have another elsewhere."""
        namesakes, ends = meanings[word_key(mention.value)], self._readings[mention].ends
        alike = [each for each in namesakes if self._readings[each].ends == ends]
        by_column = self._readings[mention].how in (_MISSING, _LOCAL_CODE)
        columns = sorted({each.column for each in alike})
        return "; ".join(columns) or None if by_column or len(alike) < len(namesakes) else None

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

    def _split(self, slot: Slot, cells: Slot) -> tuple[Mention, ...]:
        filled = [each for each in zip(Slot._fields[:-1], slot, cells) if not self._is_blank(*each[1:])]
        coded = (each for each in filled if self._known.coded(normalise_code(each[2])) is not None)
        part, column, cell = next(coded, filled[0] if filled else ("country", slot.country, ""))
        texts, countries = self._items(column, cell), self._items(slot.country, cells.country)
        if not (texts or countries):
            marked = (
                each for each in zip(Slot._fields, slot, cells) if each[2] in self._marks.get(each[1], ())
            )
            return tuple(Mention(cell, "", part, column) for part, column, cell in marked)[:1]
        if not texts:
            return tuple(Mention("", country, part, column) for country in countries)
        if len(countries) != len(texts):
            countries = (countries if len(countries) == 1 else [""]) * len(texts)
        return tuple(Mention(text, country, part, column) for text, country in zip(texts, countries))

    def _items(self, column: str, cell: str) -> list[str]:
        corrected = self._corrected(Mention(cell, "", "", column))
        whole = self._known.coded(normalise_code(cell)) is not None or corrected
        items = [cell] if whole else [each for item in _SEPARATOR.split(cell) for each in self._lines(item)]
        return [" ".join(item.split()) for item in items if not self._is_blank(column, item)]

    def _lines(self, text: str) -> list[str]:
        """A line break parts two places, unless it only wraps one, as in 'South\\nAfrica'."""
        lines = [line for line in _WRAPPED.sub(" ", text).splitlines() if line.strip()]
        places, start = [], 0
        while start < len(lines):
            runs = (lines[start : start + size] for size in (3, 2) if start + size <= len(lines))
            run = next(filter(self._is_one_place, runs), [lines[start]])
            places.append(" ".join(run))
            start += len(run)
        return places

    def _is_one_place(self, lines: Sequence[str]) -> bool:
        found = self._plain.read(" ".join(" ".join(lines).split()))
        return len(found.ends) == 1 and found.how not in resolving.DOUBTFUL

    def _is_blank(self, column: str, text: str) -> bool:
        if text in self._marks.get(column, ()):
            return True
        return (says_unknown(text) or text == "0") and self._known.coded(normalise_code(text)) is None

    def _keys(self, text: str, mention: Mention) -> list[tuple[str, str]]:
        """Under which a correction of this text applies. One for its own column comes first."""
        country = self._slots[mention.column].country if mention.column in self._slots else ""
        columns = country if text == mention.country else "", mention.column, ""
        return [(word_key(text), name_key(column)) for column in (columns if columns[0] else columns[1:])]

    def _corrected(self, mention: Mention, texts: Iterable[str] = ()) -> Reading | None:
        keys = (key for text in texts or (mention.value, mention.text) for key in self._keys(text, mention))
        return next(filter(None, map(self._corrections.get, keys)), None) if self._corrections else None

    def _read(self, mention: Mention) -> Reading:
        text, country, part, column = mention
        known, code = self._known, (column, normalise_code(mention.value))
        if corrected := self._corrected(mention):
            return corrected
        if self.is_missing(mention) or code in self._local:
            could_be = (
                self._plain.read(text) if known.coded(code[1]) is not None else self._plain.read("", text)
            )
            others = tuple(map(known.label, could_be.ends))
            return Reading((), _LOCAL_CODE if code in self._local else _MISSING, others)
        if (corrected := self._corrected(mention, [country])) and corrected.ends:
            country = known.country[corrected.ends[0].airports[0]]
        resolver = self._plain if part == "airport" else self._resolver
        found = resolver.read(text, country, is_city=part in ("city", "airport"))
        if found.ends and code in self._maybe_local:
            return found._replace(others=(tr("a local code"),))
        if found.ends and could_mean_unknown(text):
            return found._replace(others=(tr("not known"),))
        if found.how == resolving.BY_CODE and not country and normalise_code(text) in self._either:
            return found._replace(others=tuple(map(country_name, known.countries(text))))
        return found

    def _local_codes(
        self, mentions: Collection[Mention], doubtful: Collection[Mention], choice: Codes
    ) -> tuple[set[tuple[str, str]], set[tuple[str, str]]]:
        """By column and code, those that only look like countries, and those that may."""
        local, maybe = set(), set()
        open_to_doubt = {(each.column, normalise_code(each.value)) for each in doubtful}
        for column in self._slots if choice is not Codes.COUNTRIES else ():
            values = {each.value for each in mentions if each.column == column} - self._marks[column]
            alone = values & {each.text for each in mentions if each.column == column}
            countries, others = local_codes(alone, self._known)
            codes = {(column, code) for code in countries if code not in vocabulary().abbreviations}
            codes &= open_to_doubt
            is_coded = 2 * (len(countries) + len(others)) > len(values)
            if codes and is_coded and len(others) > len(countries):
                if choice is Codes.DETECT and any(len(code) != 3 or code.isdigit() for _, code in codes):
                    raise self._local_question(column, min(codes)[1], others)
                local |= codes
            elif 4 * len(others) > len(countries):
                maybe |= codes
            elif not is_coded:
                # Among names, LA and CA may as well be in the United States.
                maybe |= {each for each in codes if each[1] in vocabulary().states}
        return local, maybe

    def _local_question(self, column: str, code: str, others: Sequence[str]) -> InputError:
        problem = tr(
            "Are the codes in '{column}' of '{table}' countries? {code} could be {country}, but most are no "
            "country: {examples}. If they are countries, choose 'Countries' under 'Short codes are' (CODES). "
            "If they are your own codes, choose 'Airports': the list of places will have them, for you to "
            "correct in this column only."
        )
        country = country_name(min(self._known.countries(code)))
        names = {"column": column, "table": self._table.name, "code": code, "country": country}
        return InputError(problem.format(examples=examples(others), **names))

    def _country_codes(
        self, mentions: Collection[Mention], doubtful: Collection[Mention], choice: Codes
    ) -> set[str]:
        """The three-letter codes that stand for countries. One table's are all read the same way."""
        known, self._either = self._known, set[str]()
        codes = _codes(each.text for each in doubtful if each.part != "airport" and not each.country)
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
            "and also {country}. These could be either: {examples}. Say which under 'Short codes are' "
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
