"""Columns from a layer or a file, converted with errors that say exactly where the fault is."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any

import numpy as np

from ..core.errors import InputError
from ..core.language import format_number, tr
from ..core.monitor import Monitor
from ..core.quantities import Quantity
from .numbers import AmbiguousNumber, MixedCurrencies, NumberError, parse_numbers
from .values import clean_text, examples, name_key, normalise_code, parse_boolean, shorten

# Three decimals are left to the full parser, as they may be thousands.
_PLAIN_NUMBER = re.compile(r"-?[0-9]+(?:\.(?:[0-9]{1,2}|[0-9]{4,}))?")


@dataclass(frozen=True, eq=False)
class InputColumn:
    """A user's column, to be copied to a result. `values` are of the type `kind`, or None.

    `kind` is `str`, `int`, `float`, `bool`, `date`, `datetime` or `time`. A `wide` int takes 64 bits.
    """

    name: str
    kind: type
    values: Sequence[Any] = ()
    alias: str = ""
    length: int = 0
    precision: int = 0
    wide: bool = True

    def take(self, rows: Any) -> InputColumn:
        return replace(self, values=[self.values[row] for row in np.asarray(rows, dtype=np.int64).tolist()])


@dataclass(frozen=True, eq=False)
class Table:
    """Cells are plain, hashable Python values, and None for NULL.

    `ids` are what the user sees beside each row: feature ids in a layer, line numbers in a file.
    Each conversion parses a distinct value once.
    """

    name: str
    columns: dict[str, Sequence[Any]]
    ids: Sequence[int]
    is_layer: bool = False
    monitor: Monitor = field(default_factory=Monitor)

    def __len__(self) -> int:
        return len(self.ids)

    def find(self, *names: str) -> str:
        """The first of these columns that the table has, however it is spelt; empty if none."""
        return find_name(list(self.columns), *names)

    def require(self, *names: str) -> str:
        if found := self.find(*names):
            return found
        raise missing_column(self.name, names, list(self.columns))

    def pick(self, chosen: str, usual: Sequence[str]) -> str:
        """The column that the user chose or, if none, one with a usual name; empty if there is neither."""
        return self.require(chosen) if chosen else self.find(*usual)

    def where(self, row: int, column: str) -> str:
        if self.is_layer:
            place = tr("Layer '{table}', feature {row}, field '{column}'")
        else:
            place = tr("File '{table}', row {row}, column '{column}'")
        return place.format(table=self.name, row=self.ids[row], column=column)

    def error(self, row: int, column: str, problem: str) -> InputError:
        return InputError(f"{self.where(row, column)}: {problem}")

    def take(self, rows: Any) -> Table:
        """The rows at these positions."""
        rows = np.asarray(rows, dtype=np.int64).tolist()
        columns: dict[str, Sequence[Any]] = {
            name: [cells[row] for row in rows] for name, cells in self.columns.items()
        }
        return Table(self.name, columns, [self.ids[row] for row in rows], self.is_layer, self.monitor)

    def with_columns(self, columns: Mapping[str, Sequence[Any]]) -> Table:
        return replace(self, columns={**self.columns, **columns})

    def filled_rows(self) -> np.ndarray:
        """The positions of the rows that hold anything besides the number that their format gives them."""
        filled = np.zeros(len(self), bool)
        for column in self.columns:
            if column.lower() != "fid" and not filled.all():
                filled |= self.texts(column) != ""
        return np.flatnonzero(filled)

    def texts(self, column: str) -> np.ndarray:
        """Trimmed text. With no column, as with every conversion, each value is empty."""
        return self.convert(column, clean_text, object)

    def codes(self, column: str) -> np.ndarray:
        return self.convert(column, normalise_code, object)

    def booleans(self, column: str, default: bool = False) -> np.ndarray:
        def parse(value: Any) -> bool:
            try:
                answer = parse_boolean(value)
            except ValueError:
                problem = tr("'{value}' is neither yes nor no. Use true and false, or 1 and 0.")
                raise self.value_error(column, value, problem) from None
            return default if answer is None else answer

        return self.convert(column, parse, bool)

    def numbers(self, column: str, minimum: float = -math.inf, maximum: float = math.inf) -> np.ndarray:
        """Finite numbers within the limits, and nan where a cell is empty."""
        numbers = self._parse_numbers(column, max(abs(minimum), abs(maximum)))
        for row in np.flatnonzero((numbers < minimum) | (numbers > maximum) | np.isinf(numbers))[:1]:
            if math.isinf(numbers[row]):
                problem = tr("'{value}' is not a number.")
            elif math.isinf(maximum):
                problem = tr("the value must be {minimum} or more, but is {value}.")
            else:
                problem = tr("the value must be between {minimum} and {maximum}, but is {value}.")
            limits = {"minimum": format_number(minimum, ",.15g"), "maximum": format_number(maximum, ",.15g")}
            raise self.error(row, column, problem.format(value=f"{numbers[row]:.15g}", **limits))
        return numbers

    def quantity(self, column: str, quantity: Quantity) -> np.ndarray:
        """Numbers in the quantity's range, and nan where a cell is empty."""
        numbers = self._parse_numbers(column, quantity.maximum)
        for row in np.flatnonzero((numbers < quantity.minimum) | (numbers > quantity.maximum))[:1]:
            quantity.check(float(numbers[row]), self.where(row, column))
        return numbers

    def convert(self, column: str, parse: Callable[[Any], Any], dtype: Any) -> np.ndarray:
        if not column:
            return np.full(len(self), parse(None), dtype=dtype)
        self.monitor.check()
        cells = self._cells(column)
        return np.array(list(map(cache(parse), cells)), dtype=dtype)

    def value_error(self, column: str, value: Any, problem: str, **details: Any) -> InputError:
        """An error at the first cell that holds `value`. `problem` has a {value} field."""
        row = list(self._cells(column)).index(value)
        return self.error(row, column, problem.format(value=shorten(value), **details))

    def _cells(self, column: str) -> Sequence[Any]:
        return self.columns[column if column in self.columns else self.require(column)]

    def _parse_numbers(self, column: str, largest: float) -> np.ndarray:
        if not column:
            return np.full(len(self), np.nan)
        self.monitor.check()
        cells = self._cells(column)
        if set(map(type, cells)) <= {float, int, type(None)}:
            return np.array(cells, dtype=float)
        if all(isinstance(cell, str) and _PLAIN_NUMBER.fullmatch(cell) for cell in cells):
            return np.array(list(map(float, cells)))
        try:
            parsed = parse_numbers(dict.fromkeys(cells), largest)
        except NumberError as error:
            raise self._number_error(column, error) from None
        if parsed.assumed:
            self.monitor.warn(
                tr(
                    "'{column}' in '{table}' mixes decimal points and decimal commas. A comma before "
                    "exactly three digits was read as separating thousands: {examples}"
                ).format(column=column, table=self.name, examples=examples(parsed.assumed))
            )
        return np.fromiter(map(parsed.numbers.__getitem__, cells), float, len(cells))

    def _number_error(self, column: str, error: NumberError) -> InputError:
        if isinstance(error, AmbiguousNumber):
            problem = tr(
                "'{value}' could mean {small} or {large}, and the other values do not settle which. "
                "Write it with no thousands separator, or with two decimals."
            )
            small, large = (f"{reading:.15g}" for reading in error.readings)
            return self.value_error(column, error.value, problem, small=small, large=large)
        if isinstance(error, MixedCurrencies):
            problem = tr("'{value}' and '{other}' are in different currencies. Convert them all to one.")
            return self.value_error(column, error.value, problem, other=shorten(error.other))
        return self.value_error(column, error.value, tr("'{value}' is not a number."))


def find_name(available: Sequence[str], *names: str) -> str:
    """Match exactly, then ignoring case and punctuation, then as Shapefile cuts names to ten letters."""
    if names and names[0] and names[0] in available:
        return names[0]
    by_key = {name_key(name): name for name in reversed(available)}
    for name in filter(None, names):
        if name in available:
            return name
        for key in (name_key(name), name_key(name[:10])):
            if key and key in by_key and (key == name_key(name) or len(by_key[key]) == 10):
                return by_key[key]
    return ""


def missing_column(table: str, wanted: str | Sequence[str], available: Sequence[str]) -> InputError:
    """`wanted` is the one name that was asked for, or the usual names that were tried."""
    wanted = [wanted] if isinstance(wanted, str) else wanted
    if len(wanted) == 1:
        problem = tr("'{table}' has no field or column named '{wanted}'. It has: {available}")
    else:
        problem = tr(
            "'{table}' has no field or column with a name such as {wanted}. Choose one under the advanced "
            "parameters. It has: {available}"
        )
    names = {"wanted": ", ".join(wanted[:3]), "available": shorten(", ".join(available), 400)}
    return InputError(problem.format(table=table, **names))
