"""How much each report seized: kilograms or items."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np

from ...core.errors import InputError
from ...core.language import format_number, tr, trn
from ...core.notices import Concern
from ..table import Table
from ..tool_choices import WeightBy
from ..values import clean_text, examples, name_key, says_missing, word_key
from .records import Records
from .reports import Report, rows_by_id
from .units import Measure, kilograms_in, measure_of, unit_in_heading

_WEIGHT_NAMES = ("weight_kg", "kg", "weight", "mass", "weight_g", "poids_kg", "poids", "peso_kg", "peso")
_COUNT_NAMES = ("count", "number", "quantity", "items", "specimens", "qty", "quantite", "cantidad")
# In CITES's tables both parties may report one shipment, so the first that has a figure is taken.
_REPORTED_NAMES = ("Importer reported quantity", "Exporter reported quantity")
_WEIGHT_WORD = re.compile("weight|mass|poids|peso")
_UNIT_WORDS = {"unit", "units", "uom", "unite", "unites", "unidad", "unidades", "unidade", "measure"}
_AMOUNT = re.compile(r"([0-9.,][0-9.,'’\s]*(?:[eE][-+]?[0-9]+)?)\s*(.*)", re.DOTALL)
_LONGEST_UNIT = 3


class Quantities:
    """From the table of species if there is one, or else from the records."""

    def __init__(self, records: Records, species: Records | None, by: WeightBy, by_column: bool) -> None:
        chosen, self._by = records.columns.chosen, by
        listing = (
            species if species and _quantity_columns(species.table, chosen.get("quantity"), by) else records
        )
        # A quantity that cannot be read is counted among the missing, and stops nothing.
        self._table = table = replace(listing.table, flaws=[])
        self._columns = _quantity_columns(table, chosen.get("quantity"), by)
        if not self._columns:
            problem = tr(
                "'{table}' has no column of quantities, such as '{name}'. Choose it under the advanced "
                "parameters (RECORD_QUANTITY), or weigh the corridors by the number of seizures."
            )
            usual = _COUNT_NAMES if by is WeightBy.ITEMS else _WEIGHT_NAMES
            raise InputError(problem.format(table=table.name, name=chosen.get("quantity") or usual[0]))
        unit = chosen.get("unit")
        self._unit_column = table.require(unit) if unit else _unit_column(table, self._columns[0])
        self._read()
        self._rows_of = rows_by_id(records, species) if listing is species else None
        self._lists_products = listing is (species or records)
        # Where a row is a place, every row of a report repeats its quantities.
        self._repeated = listing is records and not by_column
        self._products = table.texts(listing.find("product"))
        self._missing: list[int] = []
        self._used: set[int] = set()

    def of(self, report: Report, products: Sequence[str]) -> float:
        """Only of these products, if there are any."""
        rows = report.rows if self._rows_of is None else self._rows_of[report.id]
        if products and self._lists_products:
            rows = sorted({row for each in products for row in report.products[each]})
        if self._repeated:
            alike = {(self._products[row], str(self._figures[row]), self._units[row]): row for row in rows}
            rows = list(alike.values())
        self._used.update(rows)
        if np.isnan(self._amounts[rows]).all():
            self._missing.append(report.rows[0])
        return float(np.nansum(self._amounts[rows]))

    def report(self, records: Records) -> None:
        """What was counted, in which units, and what was left out."""
        monitor, column = self._table.monitor, "' / '".join(self._columns)
        given = [row for row in sorted(self._used) if not np.isnan(self._figures[row])]
        counted = [row for row in given if not np.isnan(self._amounts[row])]
        if self._by is WeightBy.ITEMS:
            message = tr("Items counted from '{column}': {total}. Rows by unit: {units}.")
        else:
            message = tr("Kilograms counted from '{column}': {total}. Rows by unit: {units}.")
        total = format_number(round(float(self._amounts[counted].sum()), 3), ",.15g")
        monitor.info(message.format(column=column, total=total, units=self._by_unit(counted)))
        if self._unit_column:
            message = tr("Units were read from '{column}'. Another column can be chosen (RECORD_UNIT).")
            monitor.info(message.format(column=self._unit_column))
        if rows := sorted(set(self._missing)):
            message = trn(
                "{count} seizure has no usable quantity in '{column}', and adds no weight: row {examples}",
                "{count} seizures have no usable quantity in '{column}', and add no weight: rows {examples}",
                len(rows),
            )
            shown = examples(records.table.ids[row] for row in rows)
            monitor.warn(message.format(count=format_number(len(rows)), column=column, examples=shown))
        if others := sorted(set(given) - set(counted)):
            if self._by is WeightBy.ITEMS:
                message = tr("Quantities that are not numbers of items were left out. Rows by unit: {units}.")
            else:
                message = tr("Quantities that are not weights were left out. Rows by unit: {units}.")
            monitor.warn(message.format(units=self._by_unit(others)))
        if unread := [row for row in sorted(self._used) if self._unreadable[row]]:
            message = tr("These rows of '{table}' have a '{column}' that is not a clear number: {examples}")
            shown = examples(self._table.ids[row] for row in unread)
            monitor.warn(message.format(table=self._table.name, column=column, examples=shown))
        self._report_assumed(counted, column)

    def _report_assumed(self, counted: Sequence[int], column: str) -> None:
        if self._by is WeightBy.ITEMS:
            rows = [
                row for row in counted if self._units[row] and measure_of(self._units[row]) is Measure.UNKNOWN
            ]
            message = tr("These units are not known, and were taken for items: {units}.")
        else:
            rows = [row for row in counted if not self._units[row]]
            message = tr(
                "Where '{column}' states no unit, it was taken for kilograms. If that is wrong, put the unit "
                "in its heading, as in 'Weight (g)', or choose a column of units (RECORD_UNIT)."
            )
        if rows:
            text = message.format(column=column, units=self._by_unit(rows))
            self._table.monitor.warn(text, Concern.INPUT, "record_unit")

    def _by_unit(self, rows: Iterable[int]) -> str:
        units = (self._units[row] for row in rows)
        # A long one may be free text.
        names = (
            tr("no unit") if not unit else unit if len(unit.split()) <= _LONGEST_UNIT else "…"
            for unit in units
        )
        return (
            ", ".join(f"{name} ({format_number(count)})" for name, count in Counter(names).most_common(20))
            or "–"
        )

    def _read(self) -> None:
        """A cell's own unit comes first, then its row's, then that in the column's name."""
        table, heading = self._table, self._columns[0]
        cells = [
            next((cell for cell in row if not says_missing(cell)), None)
            for row in zip(*map(table.columns.__getitem__, self._columns))
        ]
        split = [_AMOUNT.fullmatch(clean_text(cell)) if isinstance(cell, str) else None for cell in cells]
        bare = [found[1].strip() if found else cell for found, cell in zip(split, cells)]
        self._figures = table.with_columns({heading: bare}).numbers(heading, 0)
        self._unreadable = np.isnan(self._figures) & np.array([cell is not None for cell in cells], bool)
        own = [found[2] if found else "" for found in split]
        stated = ["" if says_missing(unit) else unit for unit in table.texts(self._unit_column)]
        titled = unit_in_heading(heading)
        self._units = [mine or unit or titled for mine, unit in zip(own, stated)]
        if self._by is WeightBy.ITEMS:
            # After a figure, an unknown word is as often "1,000s" or "approx." as a unit.
            factors = [
                1.0 if _counts(unit, trusted=not mine) else np.nan for unit, mine in zip(self._units, own)
            ]
        else:
            # Beside rows that state kilograms or metres, a bare quantity is a number of items.
            is_weight = bool(_WEIGHT_WORD.search(name_key(heading)))
            all_kilograms = {kilograms_in(unit) for unit in set(stated) if unit} <= {1.0}
            bare_factor = (
                1.0 if (all_kilograms if is_weight else not (self._unit_column or any(own))) else np.nan
            )
            by_unit = {unit: kilograms_in(unit) or np.nan for unit in set(self._units)} | {"": bare_factor}
            factors = list(map(by_unit.__getitem__, self._units))
        self._amounts = self._figures * np.array(factors)


def _counts(unit: str, trusted: bool) -> bool:
    return not unit or measure_of(unit) is Measure.COUNT or (trusted and measure_of(unit) is Measure.UNKNOWN)


def _quantity_columns(table: Table, chosen: str | None, by: WeightBy) -> list[str]:
    """One, or those that stand in for each other."""
    if chosen:
        return list(filter(None, [table.find(chosen)]))
    named = table.find(*_COUNT_NAMES)
    counts = [named] if named else list(filter(None, map(table.find, _REPORTED_NAMES)))
    if by is WeightBy.ITEMS:
        return counts
    if weight := _weight_column(table):
        return [weight]
    units = set(table.texts(_unit_column(table, counts[0]))) if counts else set()
    return counts if any(map(kilograms_in, units)) else []


def _weight_column(table: Table) -> str:
    titled = (name for name in table.columns if _WEIGHT_WORD.search(name_key(name)) and unit_in_heading(name))
    return table.find(*_WEIGHT_NAMES) or next(titled, "")


def _unit_column(table: Table, quantity: str) -> str:
    """The one that belongs to this column of quantities. A `Unit` that names customs teams is none."""
    is_weight = bool(_WEIGHT_WORD.search(name_key(quantity)) or unit_in_heading(quantity))
    has_both = bool(_weight_column(table) and table.find(*_COUNT_NAMES))
    found = []
    for name in table.columns:
        words = word_key(re.sub("(?<=[a-z])(?=[A-Z])", " ", name)).split()
        # A Shapefile cuts "Unit of Weight" to ten letters.
        of_weight = bool(_WEIGHT_WORD.search(name_key(name))) or name_key(name) == "unitofwe"
        if name == quantity or _UNIT_WORDS.isdisjoint(words) or (of_weight and not is_weight and has_both):
            continue
        measures = {measure_of(unit) for unit in set(table.texts(name)) if not says_missing(unit)}
        if measures == {Measure.UNKNOWN} and not of_weight and (is_weight or has_both):
            continue
        if has_both and not of_weight:
            # One column of units beside a count and a weight belongs to the one that it fits.
            fits_weight = measures == {Measure.MASS} and not unit_in_heading(_weight_column(table))
            if fits_weight != is_weight:
                continue
        found.append((of_weight != is_weight, not measures, name))
    return min(found, key=lambda each: each[:2])[2] if found else ""
