"""The reports that count, each with its journey, and the reasons why the others do not."""

from __future__ import annotations

from collections import Counter
from typing import NamedTuple

import numpy as np

from ...core.language import format_number, tr
from ..places import resolving
from ..places.gazetteer import Gazetteer
from ..values import examples
from .categories import seizures_only
from .corrections import Corrections
from .journeys import Journey, Journeys
from .place_names import Codes
from .records import Records
from .rejects import reject_lines
from .reports import Report, group_reports, report_joined
from .selection import Selection, row_periods, with_products, within_dates
from .snapping import Snapping

_NEED_NAMES = (resolving.UNKNOWN, resolving.NO_AIRPORT)


class Seizure(NamedTuple):
    """`size` is how many seizures the report stands for."""

    report: Report
    journey: Journey
    size: int


class Seizures:
    """`found` have a corridor, and `rejected` counts the reports that have none.

    Nothing is logged before `report`, so that a run which counts nothing can say why first.
    """

    def __init__(
        self,
        records: Records,
        species: Records | None,
        gazetteer: Gazetteer,
        selection: Selection,
        snapping: Snapping,
        corrections: Corrections,
        codes: Codes,
    ) -> None:
        self.records, self.species, self.gazetteer = records, species, gazetteer
        table = records.table
        journeys = Journeys(records, gazetteer, snapping, corrections, codes)
        self.naming, self.by_column = journeys.naming, journeys.by_column
        self._total = len(reports := group_reports(table, records.find("id")))
        if self.by_column:
            report_joined(records, reports)
        count_column = records.find("count") if self.by_column else ""
        sizes = _sizes(records, count_column)
        self.periods = row_periods(records, selection)
        reports = reports if selection.count_all else seizures_only(records, reports)
        self._seizures = len(reports)
        reports, undated = within_dates(table, reports, self.periods, selection)
        self._in_dates = len(reports)
        reports, unnamed = with_products(records, species, reports, selection)
        self._selected = len(reports)
        table.require_sound([row for report in reports for row in report.rows])
        self.rejects, self.rejected = undated + unnamed, len(undated) + len(unnamed)
        self.found: list[Seizure] = []
        self._faults: Counter[str] = Counter()
        uncounted = []
        for done, report in enumerate(reports):
            if not done % 1000:
                table.monitor.check()
                table.monitor.progress((1 + done / len(reports)) / 2)
            journey = journeys(report)
            self.rejects += journey.rejects
            if not journey.pairs:
                self.rejected += 1
                self._faults[journey.rejects[0].reason] += 1
                continue
            if count_column and np.isnan(sizes[report.rows]).all():
                uncounted.append(report.rows[0])
            size = int(np.nan_to_num(np.fmax.reduce(sizes[report.rows]), nan=1))
            self.found.append(Seizure(report, journey, size))
        table.warn_taken_as_one(count_column, uncounted)

    def report(self, corridors: int) -> None:
        table = self.records.table
        table.monitor.info(
            tr("Of {total} records in '{table}', {used} are counted, in {corridors} corridors.").format(
                total=format_number(self._total),
                table=table.name,
                used=format_number(len(self.found)),
                corridors=format_number(corridors),
            )
        )
        for line in reject_lines(table, self.rejects):
            table.monitor.warn(line)
        self.naming.report()

    def why_none(self) -> str:
        """Empty if a seizure was counted."""
        if any(each.size for each in self.found):
            return ""
        return f"{tr('No seizure is left to count.')} {self._cause()}"

    def _cause(self) -> str:
        if not self._total:
            return tr("'{table}' has no records.").format(table=self.records.table.name)
        if not self._seizures:
            return tr("By its category, every record is an incident other than a seizure.")
        if not self._in_dates:
            return tr("No record is known to lie within the dates.")
        if not self._selected:
            return tr("No record names a product that was asked for.")
        if self.found:
            return tr("The number of seizures is 0 in every row.")
        reason, count = self._faults.most_common(1)[0]
        values = (f"'{each.value}'" for each in self.rejects if each.reason == reason and each.value)
        shown = examples(values)
        cause = tr("The commonest reason, in {count} of {total} records: {reason}.").format(
            count=format_number(count),
            total=format_number(self._selected),
            reason=f"{tr(reason)} ({shown})" if shown else tr(reason),
        )
        known = self.gazetteer
        if reason in _NEED_NAMES and not (known.has_cities and known.has_countries):
            advice = tr(
                "To match names, '{table}' needs a city and a country field (CITY_FIELD, COUNTRY_FIELD)."
            )
            return f"{cause} {advice.format(table=known.places.table.name)}"
        return cause


def _sizes(records: Records, column: str) -> np.ndarray:
    """How many seizures each row stands for, or nan."""
    sizes = records.table.numbers(column, 0, 1_000_000)
    for row in np.flatnonzero(sizes % 1 > 0):
        problem = tr("a number of seizures must be whole, but is {value}.")
        records.table.refuse(row, column, problem.format(value=f"{sizes[row]:g}"))
    return sizes
