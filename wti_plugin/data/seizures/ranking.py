"""Counting reports by corridor."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ...core.language import format_number, tr
from .. import fields
from ..airports import Places
from ..dates import Period
from ..table import Table
from ..values import examples
from .matching import CodedEnds, SnappedEnds, Snapping
from .records import Records, Reject, group_reports, safe_id
from .selection import Selection, period_of, row_periods, seizures_only, with_products, within_dates


@dataclass(frozen=True, eq=False)
class Corridors:
    """`columns` and `rejects` are by field name. `ends` is each corridor's lon1, lat1, lon2 and lat2."""

    columns: dict[str, Any]
    ends: tuple[np.ndarray, ...]
    rejects: dict[str, Any]
    counted: int
    rejected: int


@dataclass
class _Tally:
    seizures: int = 0
    periods: list[Period] = field(default_factory=list)


def rank_corridors(
    records: Records,
    species: Records | None,
    places: Places,
    selection: Selection,
    snapping: Snapping,
    most: int | None = None,
) -> Corridors:
    records = replace(records, table=records.table.lenient())
    table, monitor, coded = records.table, records.table.monitor, records.has_codes()
    find_ends = CodedEnds(records, places) if coded else SnappedEnds(records, places, snapping)
    everything = group_reports(table, records.find("id"))
    count_column = records.find("count") if coded else ""
    sizes = _sizes(table, count_column)
    periods = row_periods(records, selection)
    reports, undated = within_dates(table, seizures_only(records, everything), periods, selection)
    reports, unnamed = with_products(records, species, reports, selection)
    table.require_sound([row for report in reports for row in report.rows])
    rejects, rejected = undated + unnamed, len(undated) + len(unnamed)
    tallies: dict[tuple[int, int, str], _Tally] = {}
    counted, used, uncounted = 0, 0, []
    for done, report in enumerate(reports):
        if not done % 1000:
            monitor.check()
            monitor.progress(done / len(reports))
        pairs, faults = find_ends(report)
        rejects += faults
        if not pairs:
            rejected += 1
            continue
        if count_column and np.isnan(sizes[report.rows]).all():
            uncounted.append(report.rows[0])
        size = int(np.nan_to_num(np.fmax.reduce(sizes[report.rows]), nan=1))
        period = period_of(report, periods)
        counted, used = counted + size, used + 1
        for product in report.products if selection.by_product else [", ".join(selection.products)]:
            for pair in pairs:
                tally = tallies.setdefault((*pair, product), _Tally())
                tally.seizures += size
                tally.periods += [period] if period else []
    monitor.info(
        tr("Of {total} records in '{table}', {used} are counted, in {corridors} corridors.").format(
            total=format_number(len(everything)),
            table=table.name,
            used=format_number(used),
            corridors=format_number(len(tallies)),
        )
    )
    table.warn_taken_as_one(count_column, uncounted)
    _report_rejects(table, rejects)
    if not tallies:
        monitor.warn(tr("No seizure is left to count. Check the dates, the products and the rejects."))
    keys = sorted(tallies, key=lambda key: (-tallies[key].seizures, *places.code[list(key[:2])], key[2]))
    keys = [key for key in keys if tallies[key].seizures][:most]
    origin, destination = (np.array([key[end] for key in keys], dtype=np.int64) for end in (0, 1))
    places.require_sound(origin, destination)
    ranked = [tallies[key] for key in keys]
    seizures = np.array([tally.seizures for tally in ranked], dtype=np.int64)
    result = {
        # Corridors with as many seizures share a rank.
        "rank": np.searchsorted(-seizures, -seizures) + 1,
        fields.ORIGIN: places.code[origin],
        fields.DESTINATION: places.code[destination],
        "product": [key[2] or None for key in keys],
        "seizures": seizures,
        "weight": seizures,
        "share": seizures / max(counted, 1),
        "first_date": [min((str(each.first) for each in tally.periods), default=None) for tally in ranked],
        "last_date": [max((str(each.last) for each in tally.periods), default=None) for tally in ranked],
        fields.DISTANCE: places.km(origin, destination).round(1),
    }
    return Corridors(
        result, places.ends(origin, destination), _reject_columns(table, rejects), counted, rejected
    )


def _sizes(table: Table, column: str) -> np.ndarray:
    """How many seizures each row stands for, or nan."""
    sizes = table.numbers(column, 0, 1_000_000)
    for row in np.flatnonzero(sizes % 1 > 0):
        problem = tr("a number of seizures must be whole, but is {value}.")
        table.refuse(row, column, problem.format(value=f"{sizes[row]:g}"))
    return sizes


def _report_rejects(table: Table, rejects: list[Reject]) -> None:
    for reason, count in Counter(reject.reason for reject in rejects).items():
        rows = (table.ids[reject.row] for reject in rejects if reject.reason == reason)
        table.monitor.warn(
            tr("{count} rejected ({reason}): rows {examples}").format(
                count=format_number(count), reason=tr(reason), examples=examples(rows)
            )
        )


def _reject_columns(table: Table, rejects: list[Reject]) -> dict[str, Any]:
    rejects = sorted(rejects, key=lambda reject: reject.row)
    return {
        "row": [table.ids[reject.row] for reject in rejects],
        "report_id": [safe_id(reject.report.id) or None for reject in rejects],
        "reason": [tr(reject.reason) for reject in rejects],
        fields.CODE: [reject.code or None for reject in rejects],
        "nearest": [reject.nearest or None for reject in rejects],
        "nearest_km": np.array([reject.km for reject in rejects], dtype=float).round(1),
        "lon": np.array([reject.lon for reject in rejects], dtype=float),
        "lat": np.array([reject.lat for reject in rejects], dtype=float),
    }
