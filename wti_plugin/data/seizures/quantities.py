"""How much each report seized: kilograms or items."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from enum import IntEnum

import numpy as np

from ...core.errors import InputError
from ...core.language import format_number, tr, trn
from ..values import clean_text, examples, word_key
from .records import Records, Report, rows_by_id


class WeightBy(IntEnum):
    SEIZURES = 0
    KILOGRAMS = 1
    ITEMS = 2


_NAMES = {
    WeightBy.KILOGRAMS: (
        "weight_kg",
        "kg",
        "weight",
        "mass",
        "weight_g",
        "poids_kg",
        "poids",
        "peso_kg",
        "peso",
    ),
    WeightBy.ITEMS: ("count", "number", "quantity", "items", "specimens", "qty", "quantite", "cantidad"),
}
_UNIT_NAMES = ("Unit of Weight", "weight_unit", "unit", "units", "unite", "unidad")
_KILOGRAMS = {
    **dict.fromkeys(("kg", "kilo", "kilogram", "kilogramme", "kilogramo"), 1.0),
    **dict.fromkeys(("g", "gram", "gramme", "gramo"), 0.001),
    **dict.fromkeys(("t", "tonne", "ton", "tonelada"), 1000.0),
    **dict.fromkeys(("lb", "pound"), 0.45359237),
}
_AMOUNT = re.compile(r"([0-9.,][0-9.,'’\s]*(?:[eE][-+]?[0-9]+)?)\s*(.*)", re.DOTALL)


class Quantities:
    """From the table of species if there is one, or else from the records."""

    def __init__(self, records: Records, species: Records | None, by: WeightBy, by_column: bool) -> None:
        chosen = records.columns.chosen.get("quantity", "")
        names = [chosen] if chosen else _NAMES[by]
        listing = species if species and species.table.find(*names) else records
        # A quantity that cannot be read is counted among the missing, and stops nothing.
        self._table = table = replace(listing.table, flaws=[])
        self._column = table.find(*names)
        if not self._column:
            problem = tr(
                "'{table}' has no column of quantities, such as '{name}'. Choose it under the advanced "
                "parameters (RECORD_QUANTITY), or weigh the corridors by the number of seizures."
            )
            raise InputError(problem.format(table=table.name, name=names[0]))
        self._amounts = self._read(by)
        self._rows_of = rows_by_id(records, species) if listing is species else None
        self._lists_products = listing is (species or records)
        # Where a row is a place, every row of a report repeats its quantities.
        self._repeated = listing is records and not by_column
        self._products = table.texts(listing.find("product"))
        self._missing: list[int] = []

    def of(self, report: Report, products: Sequence[str]) -> float:
        """Only of these products, if there are any."""
        rows = report.rows if self._rows_of is None else self._rows_of[report.id]
        if products and self._lists_products:
            rows = sorted({row for each in products for row in report.products[each]})
        if self._repeated:
            rows = list({(self._products[row], str(self._amounts[row])): row for row in rows}.values())
        if np.isnan(self._amounts[rows]).all():
            self._missing.append(report.rows[0])
        return float(np.nansum(self._amounts[rows]))

    def report(self, records: Records) -> None:
        if rows := sorted(set(self._missing)):
            message = trn(
                "{count} seizure has no usable quantity in '{column}', and adds no weight: row {examples}",
                "{count} seizures have no usable quantity in '{column}', and add no weight: rows {examples}",
                len(rows),
            )
            shown = examples(records.table.ids[row] for row in rows)
            self._table.monitor.warn(
                message.format(count=format_number(len(rows)), column=self._column, examples=shown)
            )

    def _read(self, by: WeightBy) -> np.ndarray:
        """A cell's own unit comes first, then its row's, then that in the column's name."""
        table, cells = self._table, self._table.columns[self._column]
        split = [_AMOUNT.fullmatch(clean_text(cell)) if isinstance(cell, str) else None for cell in cells]
        bare = [found[1].strip() if found else cell for found, cell in zip(split, cells)]
        amounts = table.with_columns({self._column: bare}).numbers(self._column, 0)
        own = [found[2] if found else "" for found in split]
        units = table.texts(table.find(*_UNIT_NAMES))
        if by is WeightBy.ITEMS:
            # Beside a count, "Unit of Weight" is about another column.
            units = table.texts(table.find(*_UNIT_NAMES[2:]))
            weighed = [not np.isnan(_factor(unit)) for unit in units]
            return np.where(np.array(list(map(bool, own))) | np.array(weighed), np.nan, amounts)
        titled = [word for word in word_key(self._column).split() if not np.isnan(_factor(word))]
        usual = titled[-1] if titled else "kg"
        return amounts * np.array([_factor(mine or unit or usual) for mine, unit in zip(own, units)])


def _factor(unit: str) -> float:
    return _KILOGRAMS.get(word_key(unit).removesuffix("s"), np.nan)
