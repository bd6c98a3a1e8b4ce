"""Which reports count: those within the dates, and of the products asked for."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import dataclass
from datetime import date

from ...core.errors import InputError
from ...core.language import format_number, tr, tr_later, trn
from ..dates import AmbiguousDate, DateOrder, Period, parse_dates
from ..table import Table
from ..values import clean_text, examples, says_missing, shorten, word_key
from .records import PRODUCT_NAMES, Records
from .rejects import RejectedRecord
from .reports import Report, rows_by_id

_NO_DATE = tr_later("its date is missing or unreadable")
_VAGUE_DATE = tr_later("its date is too vague to tell whether it is in the range")
_NO_PRODUCT = tr_later("it names no product")


@dataclass(frozen=True)
class Selection:
    """`products` are words to look for; `by_product` keeps each product's corridors apart.

    With `count_all`, records count even if their category says that they are no seizures.
    """

    since: date | None = None
    until: date | None = None
    date_order: DateOrder = DateOrder.DETECT
    products: tuple[str, ...] = ()
    by_product: bool = False
    count_all: bool = False


def read_limit(text: str, label: str, order: DateOrder) -> Period | None:
    """A date, month or year that the user typed."""
    try:
        period = parse_dates([text], order)[text]
    except AmbiguousDate:
        period = None
    if text and not period:
        problem = tr("{label}: '{value}' is not a clear date. Write it as 2021-12-31, 2021-12 or 2021.")
        raise InputError(problem.format(label=label, value=shorten(text)))
    return period


def split_products(text: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys(word.strip() for word in re.split("[,;]", text) if word_key(word)))


def row_periods(records: Records, selection: Selection) -> list[Period | None]:
    table, needed = records.table, bool(selection.since or selection.until)
    column = records.require("date") if needed else records.find("date")
    texts = table.texts(column)
    try:
        periods = parse_dates(texts, selection.date_order)
    except AmbiguousDate as unclear:
        problem = tr(
            "'{value}' could have the day or the month first, and the other dates do not settle which. "
            "Set the order of dates under the advanced parameters."
        )
        error = table.error(list(texts).index(unclear.value), column, problem.format(value=unclear.value))
        if needed:
            raise error from None
        table.monitor.warn(f"{error} {tr('The dates were left empty.')}")
        return [None] * len(table)
    if unread := [table.ids[row] for row, text in enumerate(texts) if text and not periods[text]]:
        table.monitor.warn(
            trn(
                "{count} value of '{column}' in '{table}' is not a date: row {examples}",
                "{count} values of '{column}' in '{table}' are not dates: rows {examples}",
                len(unread),
            ).format(
                count=format_number(len(unread)), column=column, table=table.name, examples=examples(unread)
            )
        )
    return [periods[text] for text in texts]


def period_of(report: Report, periods: list[Period | None]) -> Period | None:
    known = [period for row in report.rows if (period := periods[row])]
    return Period(min(each.first for each in known), max(each.last for each in known)) if known else None


def within_dates(
    table: Table, reports: list[Report], periods: list[Period | None], selection: Selection
) -> tuple[list[Report], list[RejectedRecord]]:
    if not (selection.since or selection.until):
        return reports, []
    since, until = selection.since or date.min, selection.until or date.max
    if since > until:
        problem = tr("The first date, {since}, is after the last, {until}.")
        raise InputError(problem.format(since=since, until=until))
    kept, rejects = [], []
    for report in reports:
        period = period_of(report, periods)
        if period and since <= period.first and period.last <= until:
            kept.append(report)
        elif not period or (period.last >= since and period.first <= until):
            rejects.append(RejectedRecord(report, report.rows[0], _VAGUE_DATE if period else _NO_DATE))
    if skipped := len(reports) - len(kept) - len(rejects):
        message = trn(
            "{count} record is outside the dates.", "{count} records are outside the dates.", skipped
        )
        table.monitor.info(message.format(count=format_number(skipped)))
    return kept, rejects


def with_products(
    records: Records, species: Records | None, reports: list[Report], selection: Selection
) -> tuple[list[Report], list[RejectedRecord]]:
    """Fills in `Report.products`: the user's own words that match, or else the product column's values."""
    if not (selection.products or selection.by_product):
        return reports, []
    table, listing = records.table, species or records
    source = listing.table
    main = listing.find("product") or source.find(*PRODUCT_NAMES)
    if not main:
        problem = tr("'{table}' has no product column. Choose one, or give the table of species as well.")
        raise InputError(problem.format(table=source.name))
    searched = (
        [main]
        if listing.columns.chosen.get("product")
        else list(filter(None, map(source.find, PRODUCT_NAMES)))
    )
    words = [
        " | ".join(each)
        for each in zip(
            *(source.convert(name, lambda cell: word_key(_stated(cell)), object) for name in searched)
        )
    ]
    labels = _one_spelling(source.convert(main, _stated, object).tolist())
    rows_of = {} if species is None else rows_by_id(records, species)
    # From the start of a word: "rhino" finds rhinoceroses, but "ant" finds no elephants.
    wanted = {product: f" {word_key(product)}" for product in selection.products}
    kept, rejects = [], []
    for report in reports:
        rows = report.rows if species is None else rows_of[report.id]
        text = " " + " | ".join(words[row] for row in rows)
        for row in rows:
            found = [product for product, key in wanted.items() if key in f" {words[row]}"]
            for product in found if wanted else filter(None, [labels[row]]):
                report.products.setdefault(product, []).append(row)
        if report.products:
            kept.append(report)
        elif not wanted or not text.strip(" |"):
            rejects.append(RejectedRecord(report, report.rows[0], _NO_PRODUCT))
    if skipped := len(reports) - len(kept) - len(rejects):
        message = trn(
            "{count} record is of other products.", "{count} records are of other products.", skipped
        )
        table.monitor.info(message.format(count=format_number(skipped)))
    return kept, rejects


def _stated(cell: object) -> str:
    return "" if says_missing(cell) else clean_text(cell)


def _one_spelling(labels: list[str]) -> list[str]:
    """'Ivory' and 'ivory ' are one product, under its commonest spelling."""
    counts = Counter(labels)
    usual = {word_key(label): label for label in sorted(counts, key=lambda label: (counts[label], label))}
    spelling = {label: shorten(usual[word_key(label)]) for label in counts}
    return [spelling[label] for label in labels]
