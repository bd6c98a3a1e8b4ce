"""From an airport table and a route table to the checked network."""

from __future__ import annotations

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

import numpy as np

from ..core.habit_quantities import SEATS
from ..core.language import format_number, tr, trn
from ..core.monitor import Monitor
from ..core.network import Network
from ..core.quantities import COST_AIRPORT, COST_FLIGHT, OVERRIDABLE_BY_FIELD, PENALTY, Quantity, VariesBy
from ..core.staff_rates import COSTED
from . import fields, network_cache
from .airports import airports_header, code_column, distinct_airports, load_airports
from .countries import country_key
from .files.headers import Header
from .flaws import Flaw, moved, settle
from .flights import distinct_flights, end_columns, routes_date, routes_header
from .frames import graph_frames, is_graph
from .input_columns import input_columns
from .positions import read_positions
from .sources import TableSource, as_source, load_table
from .table import InputColumn, Table
from .traffic.route_fields import read_traffic
from .values import examples


@dataclass(frozen=True)
class NetworkFields:
    """Which fields hold what; an empty name means none, and a default one yields to any usual name.

    `values` and `value_fields` are keyed by `Quantity.name`. A field wins where it has a value,
    then the run's value, then the quantity's default.
    """

    airport_id: str = fields.CODE
    route_from: str = fields.ORIGIN
    route_to: str = fields.DESTINATION
    both_directions: bool = False
    fare: str = ""
    country: str = ""
    values: Mapping[str, float] = field(default_factory=dict)
    value_fields: Mapping[str, str] = field(default_factory=dict)
    seats: str = ""

    def overriding(self, varies_by: VariesBy) -> dict[Quantity, str]:
        return {
            q: self.value_fields.get(q.name) or "" for q in OVERRIDABLE_BY_FIELD if q.varies_by is varies_by
        }

    def headers(self) -> tuple[Header, Header]:
        """Of the airports and of the routes."""
        return (
            airports_header(self.airport_id, [self.country, *self.overriding(VariesBy.AIRPORT).values()]),
            routes_header(
                self.route_from,
                self.route_to,
                [self.fare, self.seats, *self.overriding(VariesBy.ROUTE).values()],
            ),
        )


@dataclass(frozen=True, eq=False)
class NetworkInput:
    """The checked network, with what results copy from its sources.

    Value `i` of each of the `airport_columns` belongs to airport `i` of the network. `from_fields` has, by
    `Quantity.name`, the field that was read and a mask of where it had a value. A flawed row has a
    stand-in value, so call `require_sound` before valuing any flight.
    """

    network: Network
    airport_columns: Sequence[InputColumn] = ()
    airports_name: str = ""
    routes_name: str = ""
    from_fields: Mapping[str, tuple[str, np.ndarray]] = field(default_factory=dict)
    airport_flaws: Sequence[Flaw] = ()
    route_flaws: Sequence[Flaw] = ()
    # By route, and nan where the chosen field is empty.
    weekly_seats: np.ndarray | None = None
    # A field with the usual name for seats, if none was chosen.
    unused_seats: str = ""

    def with_values(self, values: Mapping[str, float], monitor: Monitor | None = None) -> NetworkInput:
        """With these run-wide numbers, by `Quantity.name`, wherever no field has a value.

        It shares the columns that stay the same, so that a thousand variations of a study fit in memory.
        """
        airports: dict[str, np.ndarray] = {}
        routes: dict[str, np.ndarray] = {}
        for quantity in (each for each in OVERRIDABLE_BY_FIELD if each.name in values):
            by_airport = quantity.varies_by is VariesBy.AIRPORT
            before = getattr(self.network.airports if by_airport else self.network.routes, quantity.column)
            column = before.copy()
            name, given = self.from_fields.get(quantity.name, ("", np.zeros(len(column), bool)))
            column[~given] = value = quantity.check(values[quantity.name])
            if not np.array_equal(column, before):
                (airports if by_airport else routes)[quantity.column] = column
            # The dialog picks a penalty field by itself, but whoever types a penalty expects it to count.
            if monitor and name and value != quantity.default and not (column == value).any():
                message = tr(
                    "{label}: the value {value} is not used, because the field '{field}' has a value "
                    "everywhere. To use it, choose no field."
                )
                monitor.warn(
                    message.format(label=tr(quantity.label), value=format_number(value, ",.15g"), field=name)
                )
        return self._with_columns(airports, routes) if airports or routes else self

    def copy(self) -> NetworkInput:
        """With a network whose columns are its own."""
        airports, routes = (
            {name: column.copy() for name, column in vars(part).items() if isinstance(column, np.ndarray)}
            for part in (self.network.airports, self.network.routes)
        )
        return self._with_columns(airports, routes)

    def _with_columns(self, airports: Mapping[str, Any], routes: Mapping[str, Any]) -> NetworkInput:
        parts = replace(self.network.airports, **airports), replace(self.network.routes, **routes)
        return replace(self, network=replace(self.network, airports=parts[0], routes=parts[1]))

    @property
    def is_sound(self) -> bool:
        return not (self.airport_flaws or self.route_flaws or np.isnan(self.network.airports.lon).any())

    def require_sound(self, routes: np.ndarray | None, monitor: Monitor, stand_ins: bool = False) -> None:
        """Stops for the flaws in these flights and their airports, and warns of the rest. None means all.

        With `stand_ins`, the run did use the rest, at their stand-in values.
        """
        network = self.network
        routes = np.arange(len(network.routes)) if routes is None else routes
        airports = np.union1d(network.routes.origin[routes], network.routes.destination[routes])
        settle(monitor, (self.airport_flaws, airports), (self.route_flaws, routes), stand_ins=stand_ins)
        if len(lost := network.airports.code[airports[np.isnan(network.airports.lon[airports])]]):
            message = trn(
                "{count} airport in '{table}' has no position, so no map can show it: {examples}",
                "{count} airports in '{table}' have no position, so no map can show them: {examples}",
                len(lost),
            )
            monitor.warn(
                message.format(
                    count=format_number(len(lost)), table=self.airports_name, examples=examples(lost)
                )
            )


def load_network(
    airports: Any, routes: Any, chosen: NetworkFields, monitor: Monitor | None = None, encoding: str = ""
) -> NetworkInput:
    """From two things that `load_table` takes, or from a networkx graph and None.

    The network is kept if both sources can tell when they change. What was said on reading it is said again.
    """
    monitor = monitor or Monitor()
    if is_graph(airports) and routes is None:
        airports, routes = graph_frames(airports, chosen.airport_id, chosen.route_from, chosen.route_to)
    sources = as_source(airports, encoding), as_source(routes, encoding)
    key = _key(sources, chosen)
    if key and (earlier := network_cache.recall(key)):
        checked, said = earlier
        for is_warning, message in said:
            (monitor.warn if is_warning else monitor.info)(message)
    else:
        said = []
        checked = _read(sources, chosen, _recording(monitor, said))
        # A source that changed while it was being read may have given either version, or some of each.
        if key and key == _key(sources, chosen):
            cells = len(checked.network.airports) * len(checked.airport_columns) + 8 * len(
                checked.network.routes
            )
            network_cache.keep(
                key, (checked, said), cells + 20 * len(checked.airport_flaws) + 20 * len(checked.route_flaws)
            )
    monitor.progress(1)
    return checked.copy().with_values(chosen.values, monitor)


def check_network(airports: Table, routes: Table, chosen: NetworkFields) -> NetworkInput:
    """With each quantity's default wherever no field has a value."""
    airports = airports.lenient()
    _mention_unused(routes, fields.FARE, chosen.fare, tr("Fare field"))
    if PENALTY.name in chosen.value_fields:
        label = tr("{label}: airport field").format(label=tr(PENALTY.label))
        _mention_unused(airports, fields.PENALTY, chosen.value_fields[PENALTY.name], label)
    code, overriding = (
        code_column(airports, chosen.airport_id, fields.CODE_NAMES),
        chosen.overriding(VariesBy.AIRPORT),
    )
    given = {column: airports.quantity(column, quantity) for quantity, column in overriding.items()}
    places = distinct_airports(airports, code, *read_positions(airports), given)
    ends = end_columns(routes, chosen.route_from, chosen.route_to)
    flights = distinct_flights(routes, ends, places, chosen.both_directions)
    airport_values = {quantity: places.values[column] for quantity, column in overriding.items()}
    route_values = {q: flights.agreed(column, q) for q, column in chosen.overriding(VariesBy.ROUTE).items()}
    seats = flights.agreed(chosen.seats, SEATS)
    countries = airports.texts(airports.pick(chosen.country, fields.COUNTRY_NAMES))[places.rows]
    network = Network.build(
        {
            "code": places.code,
            "lon": places.lon,
            "lat": places.lat,
            "name": places.texts(*fields.NAME_NAMES),
            "city": places.texts(*fields.CITY_NAMES),
            "country": _one_spelling(countries, np.argsort(places.code)),
            **_with_defaults(airport_values),
        },
        {
            "origin": places.code[flights.origin],
            "destination": places.code[flights.destination],
            **flights.fares(chosen.fare),
            **_with_defaults(route_values),
        },
        is_illustrative(airports) or is_illustrative(routes),
    )
    from_fields = {
        quantity.name: (name, ~np.isnan(numbers[order]))
        for values, order in ((airport_values, network.airports.row), (route_values, network.routes.row))
        for quantity, numbers in values.items()
        if (name := chosen.value_fields.get(quantity.name))
    }
    traffic = read_traffic(flights)
    if chosen.value_fields and (
        costed := [each for each in (routes, airports) if each.find(fields.COST_BASIS)]
    ):
        _warn_of_unused_costs(costed[0], chosen)
    return NetworkInput(
        replace(network, as_of=routes_date(routes), traffic=traffic and traffic.take(network.routes.row)),
        tuple(column.take(places.rows[network.airports.row]) for column in input_columns(airports)),
        airports.name,
        routes.name,
        from_fields,
        tuple(moved(places.flaws, np.argsort(network.airports.row))),
        tuple(moved(flights.flaws(), np.argsort(network.routes.row))),
        seats[network.routes.row] if chosen.seats else None,
        "" if chosen.seats else routes.find(fields.SEATS),
    )


def _read(sources: Sequence[Any], chosen: NetworkFields, monitor: Monitor) -> NetworkInput:
    headers = chosen.headers()
    airports = load_airports(sources[0], headers[0], monitor.part(0, 0.2))
    return check_network(
        airports, load_table(sources[1], "routes", headers[1], monitor.part(0.2, 0.9)), chosen
    )


def _key(sources: Sequence[Any], chosen: NetworkFields) -> Hashable | None:
    if not all(isinstance(source, TableSource) for source in sources):
        return None
    stamps = tuple(source.stamp(header) for source, header in zip(sources, chosen.headers()))
    # Messages are kept too, so the language is part of the key.
    return (stamps, repr(replace(chosen, values={})), tr("Fare field")) if all(stamps) else None


def _recording(monitor: Monitor, said: list[tuple[bool, str]]) -> Monitor:
    def say(is_warning: bool, message: str) -> None:
        said.append((is_warning, message))
        (monitor.warn if is_warning else monitor.info)(message)

    return replace(monitor.quiet(), on_info=partial(say, False), on_warning=partial(say, True))


def _with_defaults(values: Mapping[Quantity, np.ndarray]) -> dict[str, np.ndarray]:
    return {q.column: np.nan_to_num(numbers, nan=q.default or 0.0) for q, numbers in values.items()}


def _one_spelling(countries: np.ndarray, order: np.ndarray) -> list[str]:
    """Or a cap on Myanmar would be spent again in Burma."""
    first: dict[str, str] = {}
    usual = {each: first.setdefault(country_key(each), each) for each in dict.fromkeys(countries[order])}
    return [usual[each] for each in countries]


def is_illustrative(table: Table) -> bool:
    notes = set(table.columns.get(table.find(fields.DATA_NOTE), ()))
    return any(str(note).strip().lower().startswith(fields.ILLUSTRATIVE) for note in notes)


def _warn_of_unused_costs(table: Table, chosen: NetworkFields) -> None:
    """Beside a cost for a year, a default of 40 or 100 is as good as free."""
    unused = [each for each in COSTED if not chosen.value_fields.get(each.name)]
    if any(each in unused for each in (COST_AIRPORT, COST_FLIGHT)):
        message = tr(
            "'{table}' has staff costs, but this run does not use them all. To do so, choose both layers "
            "that came with them, and these fields under the advanced parameters: {fields}."
        )
        names = ", ".join(f"{each.column} ({each.field_parameter})" for each in unused)
        table.monitor.warn(message.format(table=table.name, fields=names))


def _mention_unused(table: Table, usual: str, chosen: str, label: str) -> None:
    if not chosen and (found := table.find(usual)):
        message = tr("The field '{field}' of '{layer}' is not used. To use it, choose it as '{label}'.")
        table.monitor.info(message.format(field=found, layer=table.name, label=label))
