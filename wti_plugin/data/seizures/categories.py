"""Which records are seizures, where a table holds legal trade or other incidents too."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Collection
from contextlib import suppress
from functools import cache
from typing import NamedTuple

from ...core.language import format_number, tr, trn
from ...core.notices import Concern
from ..values import examples, name_key, parse_boolean, says_missing, word_key
from .records import Records
from .reports import Report

_WORD = "seiz|confisc|saisi|incaut|decomis|apreen"
_SEIZURE = re.compile(_WORD)
_DENIED = re.compile(rf"\b(?:not?|non|nao|pas de|sans|sin|sem|without|un) ?(?:{_WORD})")
_KIND_NAMES = ("incident_type", "type_of_incident", "incident_category", "record_type", "category")
_YES_NO_NAMES = ("seized", "is_seizure", "confiscated", "saisi", "incautado", "decomisado")
# Columns that only tables of trade have.
_TRADE_NAMES = ("Purpose", "App.", "Appendix")


class _Codes(NamedTuple):
    """A publisher's one-letter codes, and the one that marks a seizure."""

    column: str
    letters: str
    seized: str


# LEMIS has a source too, but only its disposition says what became of this shipment.
_CODES = (_Codes("disposition", "acrs", "s"), _Codes("source", "acdfioprsuwxy", "i"))


class _Category(NamedTuple):
    """`is_seizure` takes a value's `word_key`."""

    column: str
    is_seizure: Callable[[str], bool]


def seizures_only(records: Records, reports: list[Report]) -> list[Report]:
    table, category = records.table, _find_category(records)
    if not category:
        if table.find(*_TRADE_NAMES):
            message = tr(
                "'{table}' looks like a table of trade, and no column tells seizures from legal trade. Every "
                "record was counted. If one does, choose it (RECORD_CATEGORY)."
            )
            table.monitor.warn(message.format(table=table.name), Concern.INPUT, "record_category")
        return reports
    values = table.texts(category.column)
    is_seizure = cache(lambda value: category.is_seizure(word_key(value)))
    kept, left_out = [], Counter[str]()
    for report in reports:
        stated = [values[row] for row in report.rows if values[row]] or [""]
        if any(map(is_seizure, stated)):
            # Of a shipment's lines, some may have been seized and the others cleared.
            kept.append(
                Report(report.id, [row for row in report.rows if not values[row] or is_seizure(values[row])])
            )
        else:
            left_out[stated[0]] += 1
    if count := len(reports) - len(kept):
        message = trn(
            "{count} record is not a seizure by its '{column}', and was left out: {examples}. To count it, "
            "tick 'Count every record' (COUNT_ALL).",
            "{count} records are not seizures by their '{column}', and were left out: {examples}. To count "
            "them, tick 'Count every record' (COUNT_ALL).",
            count,
        )
        shown = examples(
            f"{_shown(value)} ({format_number(times)})" for value, times in left_out.most_common()
        )
        text = message.format(count=format_number(count), column=category.column, examples=shown)
        table.monitor.warn(text, Concern.INPUT, "count_all", True)
    return kept


def _shown(value: str) -> str:
    """A long value may be free text."""
    return tr("empty") if not value else f"'{value}'" if len(value.split()) <= 5 else "…"


def _find_category(records: Records) -> _Category | None:
    """By its values, since `Source` may as well be who reported it, and `category` that of the wildlife."""
    table, named = records.table, records.find("category")
    others = (*(codes.column for codes in _CODES), *_YES_NO_NAMES, *_KIND_NAMES)
    for column in [named] if named else filter(None, map(table.find, others)):
        values = {word_key(text) for text in set(table.texts(column)) if not says_missing(text)}
        key = name_key(column)
        for codes in _CODES:
            fits = 10 * len(values & set(codes.letters)) > 8 * len(values)
            if fits and (codes.column in key or (named and codes.seized in values)):
                return _Category(column, codes.seized.__eq__)
        if (named or _SEIZURE.search(key)) and _is_yes_or_no(values):
            return _Category(column, lambda value: says_missing(value) or bool(parse_boolean(value)))
        # Beside "seized", a disposition of "destroyed" is a later stage of a seizure.
        tells = "cleared" in values if key == "disposition" else key != "source"
        if named or (tells and any(map(_SEIZURE.search, values))):
            return _Category(column, _says_seizure)
    return None


def _says_seizure(value: str) -> bool:
    return says_missing(value) or bool(_SEIZURE.search(value) and not _DENIED.search(value))


def _is_yes_or_no(values: Collection[str]) -> bool:
    with suppress(ValueError):
        return bool(list(map(parse_boolean, values)))
    return False
