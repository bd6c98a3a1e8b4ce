"""The fields of costs and chances that every model reads, worked out from the routes' traffic."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...core.errors import InputError
from ...core.language import format_number, tr, trn
from ...core.network import Network, Traffic
from ...core.quantities import COST_AIRPORT, COST_FLIGHT, COST_TRAINING, P_AIRPORT, P_FLIGHT, P_TRAINED
from ...core.staff_rates import StaffRates
from ...core.staffing import airport_screening, route_screening
from .. import fields
from ..countries import country_key
from ..flights import Flights
from ..values import examples
from .route_fields import MOST_TRAFFIC, stated_traffic

_CENTS, _CHANCE_DIGITS = 2, 10


@dataclass(frozen=True, eq=False)
class Costs:
    """Columns by name: for each of `Flights.places`, and for each flight."""

    airports: dict[str, Any]
    routes: dict[str, Any]


def cost_screening(
    flights: Flights, country_field: str, rates: StaffRates, cost_training: float, p_trained: float
) -> Costs:
    traffic, places = _whole_traffic(flights), flights.places
    countries = places.texts(places.table.pick(country_field, fields.COUNTRY_NAMES))
    network = Network.build(
        {"code": places.code, "country": [each and country_key(each) for each in countries]},
        {"origin": places.code[flights.origin], "destination": places.code[flights.destination]},
    )
    on_routes = route_screening(traffic, rates)
    at_airports = airport_screening(network, traffic.take(network.routes.row), rates)
    back, size = np.argsort(network.airports.row), len(places.code)
    _report(flights, traffic, countries)
    airports = {
        fields.PASSENGERS: at_airports.passengers[back].round(_CENTS),
        COST_TRAINING.column: np.full(size, cost_training),
        COST_AIRPORT.column: at_airports.yearly_cost(rates)[back].round(_CENTS),
        P_TRAINED.column: np.full(size, p_trained),
        P_AIRPORT.column: at_airports.detection(rates, p_trained).round(_CHANCE_DIGITS),
        fields.COST_BASIS: [rates.as_text()] * size,
    }
    routes = {
        fields.SEATS: traffic.seats,
        fields.FLIGHTS: traffic.flights,
        COST_FLIGHT.column: on_routes.yearly_cost(rates).round(_CENTS),
        P_FLIGHT.column: on_routes.detection(rates, p_trained).round(_CHANCE_DIGITS),
        fields.COST_BASIS: [rates.as_text()] * len(traffic.seats),
    }
    return Costs(airports, routes)


def _whole_traffic(flights: Flights) -> Traffic:
    """A route with no cost of its own would take the models' default, and so be screened almost free."""
    table = flights.table
    for name in (fields.SEATS, fields.FLIGHTS):
        if not (column := table.find(name)):
            problem = tr("'{table}' has no field '{column}'. Run '{tool}' on the routes first.")
            raise InputError(
                problem.format(table=table.name, column=name, tool=tr("Add traffic (seats and flights)"))
            )
        lacking = flights.rows[np.isnan(table.numbers(column, 0, MOST_TRAFFIC))[flights.rows]]
        for row in sorted(set(lacking) - {flaw.at for flaw in table.flaws or ()}):
            problem = tr("it is empty. Fill it in, or let '{tool}' estimate it.")
            table.refuse(row, column, problem.format(tool=tr("Add traffic (seats and flights)")))
    table.require_sound(flights.rows)
    return stated_traffic(flights)


def _report(flights: Flights, traffic: Traffic, countries: np.ndarray) -> None:
    monitor, code = flights.table.monitor, flights.places.code
    if count := traffic.estimated.sum():
        message = tr("Routes whose costs rest on estimated traffic: {count} of {total}.")
        monitor.info(message.format(count=format_number(count), total=format_number(len(traffic.seats))))
    served = np.union1d(flights.origin, flights.destination)
    if len(stateless := served[countries[served] == ""]):
        message = trn(
            "{count} airport has no country, so all its flights count as flights from abroad: {examples}",
            "{count} airports have no country, so all their flights count as flights from abroad: {examples}",
            len(stateless),
        )
        monitor.warn(message.format(count=format_number(len(stateless)), examples=examples(code[stateless])))
    if len(free := np.setdiff1d(flights.origin, flights.destination[traffic.seats > 0])):
        message = trn(
            "{count} airport has departures but no arriving passengers, so screening it costs nothing: "
            "{examples}",
            "{count} airports have departures but no arriving passengers, so screening them costs nothing: "
            "{examples}",
            len(free),
        )
        monitor.warn(message.format(count=format_number(len(free)), examples=examples(code[free])))
