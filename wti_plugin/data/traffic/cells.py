"""What each number in a table of traffic counts, where and when, in any usual layout."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ...core.errors import InputError
from ...core.language import format_number, tr, trn
from .. import fields
from ..airports import Places
from ..files.headers import Header
from ..table import Table
from ..tool_choices import Per
from ..values import clean_text, examples, says_missing, shorten, word_key
from . import eurostat
from .headings import SEATS_A_FLIGHT, Heading, Way, read_heading, read_way
from .matching import one_spelling
from .periods import TOTALS, Span, row_spans
from .route_fields import MOST_TRAFFIC

# With these, a row is about a pair of places, and not about a direction.
_PAIR_NAMES = (
    (eurostat.REPORTING, "city1", "airport1", "airport", "aeroport", "aeropuerto"),
    (eurostat.PARTNER, "city2", "airport2", "partner", "other_airport"),
)
_DIRECTION_NAMES = ("direction", "arrival_departure", "arr_dep", "sens", "sentido")
_MEASURE_NAMES = (eurostat.MEASURE, "measure", "indicator", "mesure", "medida")
_THOUSANDS = re.compile(r"\s*[1-9][0-9]{0,2}(?:\.[0-9]{3})+\s*")
_VALUE_NAMES = ("obs_value", "value", "valeur", "valor")


@dataclass(frozen=True)
class Layout:
    """What the user said of the table. `columns` has, by measure, the one that counts it; empty is any."""

    origin: str = ""
    destination: str = ""
    columns: Mapping[str, str] = field(default_factory=dict)
    per: Per = Per.DETECT
    year: int | None = None
    two_way: bool = False

    @property
    def ends(self) -> list[Sequence[str]]:
        usual = fields.TRAFFIC_FROM_NAMES, fields.TRAFFIC_TO_NAMES
        chosen = self.origin, self.destination
        return [(own,) if own else (*names, *pair) for own, names, pair in zip(chosen, usual, _PAIR_NAMES)]

    def header(self, other: Header) -> Header:
        """Of a table of traffic, or of the `other` kind of table."""
        own: list[Sequence[Sequence[str]]] = [
            self.ends,
            [eurostat.KEY_NAMES],
            [[eurostat.PAIR], [eurostat.MEASURE]],
        ]
        return Header([*own, *other.layouts])


class Series(NamedTuple):
    """Numbers that may be added up. Two series of one measure and pair count the same traffic."""

    origin: str
    destination: str
    measure: str
    halved: bool
    planned: bool
    per: Per
    # What else tells it from a rival: its column, its direction, and the columns that say "Total".
    name: tuple[object, ...]


class Cells:
    """Each number of a table, with what it counts, where and when."""

    def __init__(self, table: Table, layout: Layout, airports: Places) -> None:
        self._table, self._layout = table, layout
        ends = [table.require(*names) for names in layout.ends]
        named = [table.texts(each).tolist() for each in ends]
        spelling = one_spelling({*named[0], *named[1]} - {""}, airports)
        self._origins, self._destinations = ([spelling.get(text, "") for text in each] for each in named)
        self._is_pair = ends[0] == table.find(*_PAIR_NAMES[0])
        self._measure_column = table.find(*_MEASURE_NAMES)
        self._columns = self._counted_columns(ends)
        self._spans = row_spans(table)
        self._ways = self._row_ways()
        used = {*ends, *self._columns, self._measure_column, table.find(*_DIRECTION_NAMES)}
        self._totals = self._total_marks([name for name in table.columns if name not in used])
        self._numbers = {name: self._numbers_in(name) for name in self._columns}

    def __iter__(self) -> Iterator[tuple[Series, Span, float]]:
        table, rows = self._table, self._rows()
        table.require_sound(rows)
        texts = table.texts(self._measure_column).tolist()
        by_text = {text: read_heading(text) for text in set(texts)}
        if not rows:
            return
        group, firsts = self._alike(rows, texts)
        directed = {each.measure for each in self._columns.values() if each.way is Way.IN}
        for name, heading, numbers in self._counted():
            table.monitor.check()
            known = ~np.isnan(numbers[rows])
            sums, counts = (
                np.bincount(group[known], each, len(firsts)) for each in (numbers[rows][known], None)
            )
            self._warn_of_gaps(name, np.array(rows, int)[~known & (counts[group] > 0)])
            for row, value in zip(firsts, np.where(counts > 0, sums, np.nan).tolist()):
                own = heading if heading.measure else by_text[texts[row]]
                if (
                    own is None
                    or own.measure in ("", SEATS_A_FLIGHT)
                    or not (span := self._span(name, heading, own, row))
                ):
                    continue
                # "Total passengers" is both directions only beside a count of each.
                way = None if own.way is Way.BOTH and heading.measure not in directed else own.way
                way = way or self._ways[row] or (Way.BOTH if self._is_pair else Way.OUT)
                halved = way is Way.BOTH or self._layout.two_way
                ends = self._origins[row], self._destinations[row]
                rival = ("" if heading.span else name, texts[row], way.value, self._totals[row])
                for start, end in [ends, ends[::-1]] if halved else [ends[::-1] if way is Way.IN else ends]:
                    series = Series(start, end, own.measure, halved, own.planned, span.per, rival)
                    yield series, span, value / 2 if halved else value

    def _warn_of_gaps(self, name: str, rows: np.ndarray) -> None:
        if len(rows):
            message = tr(
                "'{column}' in '{table}' is empty in some rows of a route and period, but not in others. "
                "Only the others were added up. Rows: {examples}"
            )
            shown = examples(self._table.ids[row] for row in rows)
            self._table.monitor.warn(message.format(column=name, table=self._table.name, examples=shown))

    def _alike(self, rows: list[int], measures: Sequence[str]) -> tuple[np.ndarray, list[int]]:
        """Rows that differ only in their airline, say, add up. Each row's group, and each group's first."""
        spans = self._spans or [None] * len(measures)
        keys = list(zip(self._origins, self._destinations, measures, spans, self._ways, self._totals))
        first: dict[object, int] = {}
        firsts, group = np.unique([first.setdefault(keys[row], row) for row in rows], return_inverse=True)
        return group, firsts.tolist()

    def _counted(self) -> Iterator[tuple[str, Heading, np.ndarray]]:
        """Each column's numbers, and the seats of its flights if another gives the size of the aircraft."""
        sizes = [name for name, each in self._columns.items() if each.measure == SEATS_A_FLIGHT]
        for name, heading in self._columns.items():
            yield name, heading, self._numbers[name]
            if sizes and heading.measure == fields.FLIGHTS:
                yield (
                    name,
                    heading._replace(measure=fields.SEATS),
                    self._numbers[name] * self._numbers[sizes[0]],
                )

    def _counted_columns(self, ends: Sequence[str]) -> dict[str, Heading]:
        table = self._table
        chosen = {table.require(name): measure for measure, name in self._layout.columns.items() if name}
        found = {name: read_heading(name) for name in table.columns if name not in ends}
        if table.find(fields.TRAFFIC_SOURCE):
            # In a layer of our own, `in_seats` is a field that came in, and no count of arrivals.
            found = {
                name: found[name] for name in found if name in map(table.find, (fields.SEATS, fields.FLIGHTS))
            }
        if self._measure_column and (value := table.find(*_VALUE_NAMES)):
            found[value] = Heading()
        if (departures := table.find("departures")) and not table.find("arrivals"):
            found[departures] = Heading(fields.FLIGHTS)
        columns = {
            name: each
            for name, each in found.items()
            if each and (each.measure or self._measure_column) and each.measure not in chosen.values()
        }
        columns.update(
            {name: (found.get(name) or Heading())._replace(measure=chosen[name]) for name in chosen}
        )
        if all(each.measure == SEATS_A_FLIGHT for each in columns.values()):
            problem = tr(
                "'{table}' has no column of seats, flights or passengers. Choose one under the advanced "
                "parameters. If its columns are periods, add a column 'measure' that says which of the three "
                "each row counts. It has: {available}"
            )
            raise InputError(
                problem.format(table=table.name, available=shorten(", ".join(table.columns), 400))
            )
        return columns

    def _numbers_in(self, name: str) -> np.ndarray:
        cells = self._table.convert(
            name, lambda cell: cell if str(cell)[:1].isdigit() or not says_missing(cell) else None, object
        )
        pointed = sorted({cell for cell in set(cells) if isinstance(cell, str) and "." in cell})
        is_large = self._columns[name].measure in (fields.SEATS, fields.PASSENGERS)
        if is_large and pointed and all(map(_THOUSANDS.fullmatch, pointed)):
            message = tr(
                "In '{column}' of '{table}', the point in '{value}' was read as separating thousands."
            )
            self._table.monitor.warn(message.format(column=name, table=self._table.name, value=pointed[0]))
            cells = np.array(
                [cell.replace(".", "") if isinstance(cell, str) else cell for cell in cells], object
            )
        return self._table.with_columns({name: cells.tolist()}).numbers(name, 0, MOST_TRAFFIC)

    def _rows(self) -> list[int]:
        """Those with two places, less the freighters and the estimates in a layer of our own."""
        table = self._table
        kept = np.array([bool(one and two) for one, two in zip(self._origins, self._destinations)], bool)
        kept &= ~table.booleans(table.find(fields.TRAFFIC_ESTIMATED))
        by_measure = {each.measure: name for name, each in self._columns.items()}
        aboard = by_measure.get(fields.SEATS) or by_measure.get(fields.PASSENGERS)
        simple = not any(each.span or each.way is Way.IN for each in self._columns.values())
        if simple and aboard and (flights := by_measure.get(fields.FLIGHTS)):
            cargo = kept & (self._numbers[aboard] == 0) & (self._numbers[flights] > 0)
            kept &= ~cargo
            if count := cargo.sum():
                message = trn(
                    "{count} row of '{table}' has flights with nobody aboard, and was left out as cargo.",
                    "{count} rows of '{table}' have flights with nobody aboard, and were left out as cargo.",
                    count,
                )
                table.monitor.info(message.format(count=format_number(count), table=table.name))
        return np.flatnonzero(kept).tolist()

    def _row_ways(self) -> Sequence[Way | None]:
        table, column = self._table, self._table.find(*_DIRECTION_NAMES)
        ways, texts = (
            table.convert(column, lambda cell: read_way(clean_text(cell)), object),
            table.texts(column),
        )
        for row in (row for row, way in enumerate(ways) if texts[row] and not way):
            problem = tr("'{value}' is not a direction. Use arrival, departure or total.")
            table.refuse(row, column, problem.format(value=shorten(texts[row])))
        if self._is_pair or not column:
            return ways.tolist()
        # An arrival "from A to B" is just that, unless the same pair has its departures too.
        pairs = list(zip(self._origins, self._destinations))
        arriving, leaving = (
            {pair for pair, way in zip(pairs, ways) if way is each} for each in (Way.IN, Way.OUT)
        )
        if 2 * len(arriving & leaving) > len(arriving):
            return ways.tolist()
        return [None if way is Way.IN else way for way in ways]

    def _total_marks(self, names: Sequence[str]) -> Sequence[int]:
        """By row, a bit for each of these columns in which it says that it is a total."""
        marks = [0] * len(self._table)
        for bit, name in enumerate(names):
            cells = self._table.columns[name]
            words = (cell for cell in set(cells) if isinstance(cell, str) and not cell[:1].isdigit())
            if totals := {cell for cell in words if TOTALS.fullmatch(word_key(cell))}:
                marks = [mark | (cell in totals) << bit for mark, cell in zip(marks, cells)]
        return marks

    def _span(self, name: str, heading: Heading, own: Heading, row: int) -> Span | None:
        span = heading.span or (Span(None, Per.DETECT) if self._spans is None else self._spans[row])
        if span is None:
            return None
        if per := own.per or self._layout.per or span.per:
            return span if per is span.per else Span(span.first, per)
        if self._table.find(fields.TRAFFIC_ESTIMATED):
            return Span(None, Per.WEEK)
        problem = tr(
            "Say whether '{column}' in '{table}' counts a day, a week, a month, a quarter or a year. Choose "
            "it as '{label}' (PERIOD)."
        )
        label = tr("Each number in the table is for")
        raise InputError(problem.format(column=name, table=self._table.name, label=label))
