"""The places that a table of seizures names, and the account of what each became."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from typing import Any

from ...core.language import format_number, tr, tr_later, trn
from ..countries import country_name
from ..places import resolving
from ..places.gazetteer import Gazetteer
from ..places.resolving import Reading, Resolver
from ..table import Table
from ..tool_choices import Codes
from ..values import examples, normalise_code, word_key
from .corrections import Corrections
from .layout import Slot
from .mentions import Mention, Mentions
from .short_codes import ShortCodes

_MISSING = tr_later("a place is only a mark for 'not known'")
_LOCAL_CODE = tr_later("a code is in a column whose other codes are not countries")

# More than this that means nothing may be free text, which may name people.
_MOST_UNREAD_WORDS = 4
_PERSONAL = re.compile(r"@|[0-9]{5}")
# A column with this many values, none of them a place, holds something else.
_MANY_VALUES = 5


class Naming:
    """Reads each distinct value once."""

    def __init__(
        self,
        table: Table,
        slots: Sequence[Slot],
        gazetteer: Gazetteer,
        corrections: Corrections,
        codes: Codes,
    ) -> None:
        self._table, self._known, self._corrections = table, gazetteer, corrections
        self.mentions = mentions = Mentions(table, slots, gazetteer, corrections)
        by_slot = [{each for row in rows for each in row} for rows in mentions.by_slot.values()]
        distinct: set[Mention] = set().union(*by_slot)
        stated = [each for each in distinct if not mentions.is_missing(each)]
        doubtful = [each for each in stated if not mentions.corrected(each)]
        self._codes = ShortCodes(table, gazetteer, stated, doubtful, codes)
        self._plain, self._resolver = Resolver(gazetteer), Resolver(gazetteer, self._codes.countries)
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
        self._readings[mention] = self.mentions.corrected(mention) or snapped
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
            for key in self.mentions.correction_keys(text, each)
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

    def _read(self, mention: Mention) -> Reading:
        text, country, part, column = mention
        known, code = self._known, (column, normalise_code(mention.value))
        if corrected := self.mentions.corrected(mention):
            return corrected
        if self.mentions.is_missing(mention) or code in self._codes.local:
            could_be = (
                self._plain.read(text) if known.coded(code[1]) is not None else self._plain.read("", text)
            )
            others = tuple(map(known.label, could_be.ends))
            return Reading((), _LOCAL_CODE if code in self._codes.local else _MISSING, others)
        if (corrected := self.mentions.corrected(mention, [country])) and corrected.ends:
            country = known.country[corrected.ends[0].airports[0]]
        resolver = self._plain if part == "airport" else self._resolver
        found = resolver.read(text, country, is_city=part in ("city", "airport"))
        if found.ends and code in self._codes.maybe_local:
            return found._replace(others=(tr("a local code"),))
        if found.ends and self.mentions.may_be_missing(mention):
            return found._replace(others=(tr("not known"),))
        if found.how == resolving.BY_CODE and not country and normalise_code(text) in self._codes.either:
            return found._replace(others=tuple(map(country_name, known.countries(text))))
        return found


def _status(reading: Reading) -> str:
    if not reading.ends:
        return "unresolved"
    return "check" if reading.how in resolving.DOUBTFUL or reading.others else "matched"
