"""Columns from a layer or a file, converted with errors that say exactly where the fault is."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from functools import cache
from typing import Any, NamedTuple

import numpy as np

from ..core.errors import InputError
from ..core.language import format_number, tr, trn
from ..core.monitor import Monitor
from ..core.quantities import Quantity
from .flaws import Flaw, settle
from .numbers import (
    AmbiguousNumber,
    MixedCurrencies,
    NumberError,
    ParsedNumbers,
    decimal_marks,
    parse_numbers,
)
from .values import clean_text, examples, name_key, normalise_code, parse_boolean, shorten

# Three decimals are left to the full parser, as they may be thousands.
_PLAIN_NUMBER = re.compile(r"-?[0-9]+(?:\.(?:[0-9]{1,2}|[0-9]{4,}))?")
_SAMPLE_ROWS = 200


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
        return replace(
            self, values=tuple(map(self.values.__getitem__, np.asarray(rows, dtype=np.int64).tolist()))
        )


class Form(Enum):
    """What a table came from. A workbook, like a CSV file with a .csvt, is text that has types."""

    TEXT = auto()
    WORKBOOK = auto()
    LAYER = auto()
    FRAME = auto()


class Points(NamedTuple):
    """Each row's geometry in WGS 84, or nan. `problems` say, by row, why one is of no use."""

    lon: np.ndarray
    lat: np.ndarray
    problems: dict[int, str]


@dataclass(frozen=True, eq=False)
class Table:
    """Cells are plain, hashable Python values, and None for NULL.

    `ids` are what the user sees beside each row: feature ids, line numbers or index labels.
    `projection` is the CRS, as WKT, of coordinates in columns. Each conversion parses a distinct value once.
    """

    name: str
    columns: dict[str, Sequence[Any]]
    ids: Sequence[Any]
    form: Form = Form.TEXT
    monitor: Monitor = field(default_factory=Monitor)
    types: Mapping[str, InputColumn] = field(default_factory=dict)
    points: Points | None = None
    projection: str = ""
    flaws: list[Flaw] | None = None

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

    def where(self, row: int, column: str = "") -> str:
        if self.form is Form.LAYER:
            places = (
                tr("Layer '{table}', feature {row}"),
                tr("Layer '{table}', feature {row}, field '{column}'"),
            )
        elif self.form is Form.FRAME:
            places = tr("Table '{table}', row {row}"), tr("Table '{table}', row {row}, column '{column}'")
        else:
            places = tr("File '{table}', row {row}"), tr("File '{table}', row {row}, column '{column}'")
        return places[bool(column)].format(table=self.name, row=self.ids[row], column=column)

    def error(self, row: int, column: str, problem: str) -> InputError:
        return InputError(f"{self.where(row, column)}: {problem}")

    def lenient(self) -> Table:
        """A table that reads a faulty cell as empty and notes it in `flaws`. End with `require_sound`."""
        return replace(self, flaws=list(self.flaws or ()))

    def refuse(self, row: int, column: str, problem: str, clash: bool = False) -> None:
        if self.flaws is None:
            raise self.error(row, column, problem)
        self.flaws.append(Flaw(int(row), f"{self.where(row, column)}: {problem}", clash))

    def refuse_clash(self, column: str, what: str, one: tuple[int, float], two: tuple[int, float]) -> None:
        """Two rows, each given with its value, describe the same thing differently."""
        problem = tr(
            "{what} has the value {value} here, but {other_value} in number {other}. Keep one of them."
        )
        values = {"value": f"{one[1]:.15g}", "other_value": f"{two[1]:.15g}"}
        self.refuse(one[0], column, problem.format(what=what, other=self.ids[two[0]], **values), clash=True)

    def require_sound(self, rows: Any) -> None:
        """Stops for the flaws in the rows at these positions, and warns of the others."""
        settle(self.monitor, (self.flaws or (), rows))

    def warn_taken_as_one(self, column: str, rows: Sequence[int]) -> None:
        if column and len(rows):
            message = trn(
                "{count} row of '{table}' has an empty '{column}', which was taken as 1: row {examples}",
                "{count} rows of '{table}' have an empty '{column}', which was taken as 1: rows {examples}",
                len(rows),
            )
            shown = examples(self.ids[row] for row in rows)
            self.monitor.warn(
                message.format(count=format_number(len(rows)), table=self.name, column=column, examples=shown)
            )

    def take(self, rows: Any) -> Table:
        """The cells of the rows at these positions, without their geometry."""
        rows = np.asarray(rows, dtype=np.int64).tolist()
        columns: dict[str, Sequence[Any]] = {
            name: [cells[row] for row in rows] for name, cells in self.columns.items()
        }
        return Table(self.name, columns, [self.ids[row] for row in rows], self.form, self.monitor, self.types)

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
        problems = {}

        def parse(value: Any) -> bool:
            try:
                answer = parse_boolean(value)
            except ValueError:
                problem = tr("'{value}' is neither yes nor no. Use true and false, or 1 and 0.")
                answer, problems[value] = None, problem.format(value=shorten(value))
            return default if answer is None else answer

        answers = self.convert(column, parse, bool)
        self._refuse_values(column, problems)
        return answers

    def numbers(self, column: str, minimum: float = -math.inf, maximum: float = math.inf) -> np.ndarray:
        """Finite numbers within the limits, and nan where a cell is empty."""
        numbers = self._parse_numbers(column, max(abs(minimum), abs(maximum)))
        limits = {"minimum": format_number(minimum, ",.15g"), "maximum": format_number(maximum, ",.15g")}
        for row in np.flatnonzero((numbers < minimum) | (numbers > maximum) | np.isinf(numbers)):
            if math.isinf(numbers[row]):
                problem = tr("'{value}' is not a number.")
            elif math.isinf(maximum):
                problem = tr("the value must be {minimum} or more, but is {value}.")
            else:
                problem = tr("the value must be between {minimum} and {maximum}, but is {value}.")
            self.refuse(row, column, problem.format(value=f"{numbers[row]:.15g}", **limits))
            numbers[row] = np.nan
        return numbers

    def quantity(self, column: str, quantity: Quantity) -> np.ndarray:
        """Numbers in the quantity's range, and nan where a cell is empty."""
        numbers = self._parse_numbers(column, quantity.maximum)
        for row in np.flatnonzero((numbers < quantity.minimum) | (numbers > quantity.maximum)):
            try:
                quantity.check(float(numbers[row]))
            except InputError as error:
                problem = str(error)
            self.refuse(row, column, problem)
            numbers[row] = np.nan
        return numbers

    def convert(self, column: str, parse: Callable[[Any], Any], dtype: Any) -> np.ndarray:
        if not column:
            return np.full(len(self), parse(None), dtype=dtype)
        self.monitor.check()
        cells = self._cells(column)
        return np.array(list(map(cache(parse), cells)), dtype=dtype)

    def _refuse_values(self, column: str, problems: Mapping[Any, str]) -> None:
        for row, cell in enumerate(self._cells(column) if problems else ()):
            if cell in problems:
                self.refuse(row, column, problems[cell])

    def _cells(self, column: str) -> Sequence[Any]:
        return self.columns[column if column in self.columns else self.require(column)]

    def _parse_numbers(self, column: str, largest: float) -> np.ndarray:
        if not column:
            return np.full(len(self), np.nan)
        self.monitor.check()
        cells = self._cells(column)
        if set(map(type, cells)) <= {float, int, type(None)}:
            return np.array(cells, dtype=float)
        distinct = dict.fromkeys(cells)
        if all(isinstance(cell, str) and _PLAIN_NUMBER.fullmatch(cell) for cell in distinct):
            return np.array(list(map(float, cells)))
        parsed = parse_numbers(distinct, largest, strict=False)
        if parsed.unsettled and self.form is not Form.WORKBOOK:
            self._settle_by_other_columns(column, parsed)
        self._refuse_values(column, {error.value: _number_problem(error) for error in parsed.errors})
        if parsed.assumed:
            self.monitor.warn(
                tr(
                    "'{column}' in '{table}' mixes decimal points and decimal commas. A comma before "
                    "exactly three digits was read as separating thousands: {examples}"
                ).format(column=column, table=self.name, examples=examples(parsed.assumed))
            )
        return np.fromiter(map(parsed.numbers.__getitem__, cells), float, len(cells))

    def _settle_by_other_columns(self, column: str, parsed: ParsedNumbers) -> None:
        """A spreadsheet that writes 28,2 in one column means thousands by 2.700 in another."""
        others = (cells[:_SAMPLE_ROWS] for name, cells in self.columns.items() if name != column)
        marks = {mark for cells in others for mark in decimal_marks(set(cells))}
        value, readings = next(iter(parsed.unsettled.items()))
        if marks == {","}:
            parsed.numbers.update((each, by_mark[","]) for each, by_mark in parsed.unsettled.items())
            parsed.errors = [error for error in parsed.errors if error.value not in parsed.unsettled]
            message = tr(
                "In '{column}' of '{table}', '{value}' was read as {number}, since other columns have "
                "decimal commas."
            )
        elif not marks and abs(parsed.numbers[value]) < max(map(abs, readings.values())):
            message = tr(
                "In '{column}' of '{table}', '{value}' was read as {number}. If the point separates "
                "thousands, remove it."
            )
        else:
            return
        number = format_number(parsed.numbers[value], ".15g")
        self.monitor.warn(message.format(column=column, table=self.name, value=value, number=number))


def _number_problem(error: NumberError) -> str:
    value = shorten(error.value)
    if isinstance(error, AmbiguousNumber):
        problem = tr(
            "'{value}' could mean {small} or {large}, and the other values do not settle which. "
            "Write it with no thousands separator, or with two decimals."
        )
        small, large = (f"{reading:.15g}" for reading in error.readings)
        return problem.format(value=value, small=small, large=large)
    if isinstance(error, MixedCurrencies):
        problem = tr("'{value}' and '{other}' are in different currencies. Convert them all to one.")
        return problem.format(value=value, other=shorten(error.other))
    return tr("'{value}' is not a number.").format(value=value)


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
            "'{table}' has no field or column named '{wanted}', or with a name such as {others}. Choose the "
            "one to use. It has: {available}"
        )
    names = {"others": ", ".join(wanted[1:4]), "available": shorten(", ".join(available), 400)}
    return InputError(problem.format(table=table, wanted=wanted[0], **names))
