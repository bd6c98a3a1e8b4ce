"""Which rows are one seizure, by their ids."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ...core.language import format_number, tr, trn
from ...core.notices import Concern
from ..table import Table
from ..values import examples, says_missing
from .layout import end_columns
from .records import Records

_MOST_JOURNEYS = 4
# Short, without spaces and with a digit: an identifier rather than somebody's name.
_IDENTIFIER = re.compile(r"(?=.*[0-9])[\w./#-]{1,40}")


@dataclass
class Report:
    """One seizure: its rows in the table, and its id if it has one.

    `products` gives the rows that list each, in the table of species if there is one.
    """

    id: str
    rows: list[int]
    products: dict[str, list[int]] = field(default_factory=dict)


def group_reports(table: Table, id_column: str) -> list[Report]:
    """Rows that share an id are one report. Empty rows are none."""
    reports: dict[str | int, Report] = {}
    filled = table.filled_rows()
    for row, key in zip(filled.tolist(), _ids(table, id_column)[filled]):
        reports.setdefault(key or row, Report(key, [])).rows.append(row)
    return list(reports.values())


def _ids(table: Table, column: str) -> np.ndarray:
    """Empty where a value only stands in for an id: NA, or 'pending' among numbers."""
    codes = table.codes(column)
    stated = {code for code in set(codes) if not says_missing(code)}
    numbered = {code for code in stated if any(map(str.isdigit, code))}
    ids = numbered if 2 * len(numbered) > len(stated) else stated
    # A word that one row alone has joins nothing here, and may be that row's id in another table.
    ids |= {code for code, count in Counter(codes).items() if count == 1 and code in stated}
    return np.array([code if code in ids else "" for code in codes], object)


def report_joined(records: Records, reports: Sequence[Report]) -> None:
    """For a table with a journey in each row, where a wrong id would shrink the count in silence."""
    table, column = records.table, records.find("id")
    written = table.texts(column)
    if marked := [written[each.rows[0]] for each in reports if not each.id and written[each.rows[0]]]:
        message = trn(
            "{count} row has no real id in '{column}', and is a record of its own.",
            "{count} rows have no real id in '{column}', and each is a record of its own.",
            len(marked),
        )
        table.monitor.info(message.format(count=format_number(len(marked)), column=column))
    joined = [each for each in reports if len(each.rows) > 1]
    if not joined:
        return
    rows = format_number(sum(len(each.rows) for each in joined))
    message = tr("Rows with the same '{column}' are one record. Such rows: {rows}. Their records: {count}.")
    table.monitor.info(message.format(column=column, rows=rows, count=format_number(len(joined))))
    dates = table.texts(records.find("date"))
    journeys = list(zip(*map(table.texts, end_columns(records.slots))))
    unlike = [
        each
        for each in joined
        if len(set(dates[each.rows]) - {""}) > 1 or len({journeys[row] for row in each.rows}) > _MOST_JOURNEYS
    ]
    if unlike:
        message = tr(
            "Some rows with the same '{column}' differ in their dates or have many routes, so they may be "
            "separate seizures that were counted as one. Give each seizure its own id. See rows {examples}"
        )
        shown = examples(table.ids[row] for each in unlike for row in each.rows)
        table.monitor.warn(message.format(column=column, examples=shown), Concern.INPUT, "record_id")


def rows_by_id(records: Records, species: Records) -> dict[str, list[int]]:
    """The rows of `species` that belong to each report."""
    records.require("id")
    rows = defaultdict(list)
    for row, key in enumerate(_ids(species.table, species.require("id"))):
        rows[key].append(row)
    rows.pop("", None)
    return rows


def safe_id(text: str) -> str:
    return text if _IDENTIFIER.fullmatch(text) else ""
