"""The places that each cell of a table of seizures mentions, before they are looked up."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Sequence
from functools import cache
from typing import NamedTuple

from ..places import resolving
from ..places.gazetteer import Gazetteer
from ..places.resolving import Reading, Resolver
from ..places.vocabulary import says_unknown
from ..table import Table
from ..values import name_key, normalise_code, says_missing, word_key
from .corrections import Corrections
from .layout import Slot

_SEPARATOR = re.compile(r"[;；|→]|-*>")
# A line that ends or starts so goes on with its neighbour.
_WRAPPED = re.compile(r"(?<=[,，(/&-])\s*\n|\n\s*(?=[,，()/&])")
# Marks for "not known", in several languages, that are also the code of a country or an airport.
_MARKS = frozenset({"na", "nc", "nd", "nk", "nr", "sd", "nan", "nil", "tba", "tbc", "tbd", "unk"})
_USUALLY_MARKS = frozenset({"nil", "tba", "tbc", "tbd", "unk"})
_FEW_ROWS = 10


class Mention(NamedTuple):
    """One place as the records write it. `part` is the field of `Slot`, and `column` its name."""

    text: str
    country: str
    part: str
    column: str = ""

    @property
    def value(self) -> str:
        return ", ".join(filter(None, self[:2]))


class Mentions:
    """`by_slot[slot][row]` are the places in a row's cells."""

    def __init__(
        self, table: Table, slots: Sequence[Slot], gazetteer: Gazetteer, corrections: Corrections
    ) -> None:
        self._table, self._known, self._corrections = table, gazetteer, corrections
        self._slots = {name: slot for slot in slots for name in slot if name}
        self._values = {name: set(table.texts(name)) - {""} for name in self._slots}
        everywhere = set().union(*self._values.values())
        self._marks = {name: _missing_marks(values, everywhere) for name, values in self._values.items()}
        self._plain = Resolver(gazetteer)
        split = cache(self._split)
        self.by_slot = {
            slot: [split(slot, Slot(*cells)) for cells in zip(*map(table.texts, slot))] for slot in slots
        }

    def is_missing(self, mention: Mention) -> bool:
        return mention.value in self._marks.get(mention.column, ()) and not self.corrected(mention)

    def may_be_missing(self, mention: Mention) -> bool:
        """A code that is a mark too: UNK always, and NA in a table that uses it as one."""
        value = mention.value
        if name_key(value) not in _MARKS:
            return False
        elsewhere = (cells for name, cells in self._table.columns.items() if name not in self._slots)
        return (
            name_key(value) in _USUALLY_MARKS
            or any(value in cells for cells in elsewhere)
            or (len(self._table) > _FEW_ROWS and self._values[mention.column] == {value})
        )

    def correction_keys(self, text: str, mention: Mention) -> list[tuple[str, str]]:
        """Under which a correction of this text applies. One for its own column comes first."""
        country = self._slots[mention.column].country if mention.column in self._slots else ""
        columns = country if text == mention.country else "", mention.column, ""
        return [(word_key(text), name_key(column)) for column in (columns if columns[0] else columns[1:])]

    def corrected(self, mention: Mention, texts: Iterable[str] = ()) -> Reading | None:
        keys = (
            key
            for text in texts or (mention.value, mention.text)
            for key in self.correction_keys(text, mention)
        )
        return next(filter(None, map(self._corrections.get, keys)), None) if self._corrections else None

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
        corrected = self.corrected(Mention(cell, "", "", column))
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


def _missing_marks(values: Collection[str], elsewhere: Collection[str]) -> set[str]:
    """The values of a column that mean "not known". Among codes like it, such a mark is a code too.

    A column with nothing else is judged by the table's other places, which are `elsewhere`.
    """
    marks = {value for value in values if name_key(value) in _MARKS}
    others = _plain(values) or _plain(elsewhere)
    return {mark for mark in marks if not (mark.isalpha() and _is_among_codes(mark, others))}


def _is_among_codes(code: str, values: Collection[str]) -> bool:
    """Whether most values have its length and case. So a program's 'NaN' is not Nadi's NAN."""
    alike = [each for each in values if len(each) == len(code) and each.isalpha() and each.isascii()]
    return 2 * len(alike) >= len(values) and any(_case(each) == _case(code) for each in alike)


def _plain(values: Iterable[str]) -> list[str]:
    return [value for value in values if name_key(value) not in _MARKS and not says_missing(value)]


def _case(text: str) -> tuple[bool, ...]:
    return tuple(map(str.isupper, text))
