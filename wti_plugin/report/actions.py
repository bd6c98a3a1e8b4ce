"""What each country is asked to do, what it costs, and what is lost if it declines."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Callable

import numpy as np

from ..core.checks import (
    AIRPORT_SCREENING,
    EXIT_FLIGHT_SCREENING,
    EXIT_SCREENING,
    FLIGHT_SCREENING,
    TRAINING,
    Action,
)
from ..core.language import format_percent, tr
from ..core.network import Network
from ..core.notation import format_money
from ..core.plan import Plan
from ..core.roster import Roster, shares_of
from ..tables.output import TableSet
from .assumptions import Basis
from .markup import NOTHING, Content, Element, Heading, HtmlTable, note, paragraph, share_bar, subheading, tag
from .shares import by_frequency, shares_note
from .staff import work_table
from .wording import airport_name, city_and_code, country_name, exceeds

# A hub's departures would fill the page with their cities.
_MOST_CITIES = 40


def actions_by_country(basis: Basis, plan: Plan, with_notes: bool = True) -> list[Element]:
    """Every new action, and those in place within the corridors. Countries that spend most come first."""
    network, old = basis.network, basis.constraints.existing
    new = plan - old
    acting = new.acting(network)
    listed = np.union1d(np.flatnonzero(acting), basis.airports[old.trained[basis.airports]])
    blocks = [] if acting.any() else [paragraph(tr("The plan takes no new action."))]
    if not len(listed):
        return blocks
    spend, country = new.spend_on_arrival(network), network.airports.country
    both_ways = bool(plan.exit_screened.any() or plan.exit_flights.any())
    flights = (
        tr("Flights to screen, by their other airport")
        if both_ways
        else tr("Flights to screen, by where they come from")
    )
    table = HtmlTable(
        Heading(tr("Airport"), numeric=False),
        Heading(tr("Training")),
        Heading(tr("Airport screening")),
        Heading(flights, numeric=False),
        Heading(tr("Flight screening")),
        Heading(tr("New spending")),
    )
    groups = [listed[country[listed] == name] for name in sorted(set(country[listed]))]
    for airports in sorted(groups, key=lambda airports: -spend[airports].sum()):
        if not basis.acts_alone or len(groups) > 1:
            table.add([country_name(country[airports[0]]), format_money(spend[airports].sum())], "group")
        for airport in sorted(airports, key=lambda airport: -spend[airport]):
            for row in _airport_rows(basis, plan, airport, both_ways):
                table.add(row)
    training, screening = (
        new.trained @ network.airports.cost_training,
        (new.screened.astype(int) + new.exit_screened) @ network.airports.cost_airport,
    )
    totals = map(format_money, (new.flight_spend(network).sum(), new.cost(network)))
    table.add([tr("Total"), format_money(training), format_money(screening), None, *totals], "total")
    blocks.append(table.element())
    if isinstance(plan, Roster) and with_notes:
        blocks.append(shares_note(basis.by_service))
    if old.trained[listed].any():
        blocks.append(note(tr("Actions marked “in place” exist already and cost nothing. The rest are new.")))
    return [*blocks, *work_table(network, plan, with_notes)]


def cooperation(
    basis: Basis, tables: TableSet, baseline: float, value: float, text: Callable[[float], str]
) -> list[Element]:
    """`text` formats a value of the plan."""
    countries = tables["OUTPUT_COUNTRIES"].rows()
    if basis.acts_alone or not any(row["country"] for row in countries):
        return []
    table = HtmlTable(
        Heading(tr("Country"), numeric=False),
        Heading(tr("New spending")),
        Heading(tr("Plan's value if it does nothing")),
        Heading(tr("Share of the gain lost")),
    )
    gained = exceeds(value, baseline)
    for row in sorted(countries, key=lambda row: (row["value_left"], -row["spend"])):
        lost = row["value_lost"] / (value - baseline) if gained else 0.0
        share = share_bar(lost, format_percent(round(100 * lost) / 100)) if gained else NOTHING
        table.add([country_name(row["country"]), format_money(row["spend"]), text(row["value_left"]), share])
    return [
        subheading(tr("Who must cooperate")),
        paragraph(
            tr(
                "The plan is worth {value} if every country acts, and {baseline} if none does. "
                "Each row shows what is left when that one country declines and the others carry on."
            ).format(value=text(value), baseline=text(baseline))
        ),
        table.element(),
    ]


def _far_ends(network: Network, airports: np.ndarray) -> str:
    if len(airports) > _MOST_CITIES:
        return ", ".join(network.airports.code[airports])
    return ", ".join(city_and_code(network, at) for at in airports)


def _airport_rows(basis: Basis, plan: Plan, airport: int, both_ways: bool) -> Iterator[list[Content]]:
    """A row for its arrivals and a row for its departures, as far as it screens them."""
    network, old = basis.network, basis.constraints.existing
    routes = network.routes

    def price(action: Action) -> tuple[Content, float]:
        if getattr(old, action.name)[airport]:
            return tag("span.quiet", tr("in place")), 0.0
        cost = action.costs(network)[airport]
        return (format_money(cost), cost) if getattr(plan, action.name)[airport] else (NOTHING, 0.0)

    sides = []
    for on_airport, on_flights, far_end, label in (
        (AIRPORT_SCREENING, FLIGHT_SCREENING, routes.origin, tr("Arrivals")),
        (EXIT_SCREENING, EXIT_FLIGHT_SCREENING, routes.destination, tr("Departures")),
    ):
        flights = np.flatnonzero(getattr(plan, on_flights.name) & (on_flights.payers(network) == airport))
        in_place = getattr(old, on_flights.name)[flights]
        if len(flights) or getattr(plan, on_airport.name)[airport]:
            sides.append((on_airport, flights[~in_place], flights[in_place], far_end, label))
    name = airport_name(network, airport)
    if not plan.trained[airport]:
        name = tag("span", name, tag("div.problem", tr("Screened but not trained: no effect")))
    training, spend = price(TRAINING)
    if not sides:
        yield [name, training, NOTHING, NOTHING, NOTHING, format_money(spend)]
    for on_airport, bought, kept, far_end, label in sides:
        screening, airport_cost = price(on_airport)
        shares = shares_of(plan).reshape(2, -1)[int(on_airport.at_exit), bought]
        codes = _far_ends(network, far_end[bought]) or (None if len(kept) or both_ways else NOTHING)
        lines: Sequence[Content] = [codes]
        if isinstance(plan, Roster) and len(bought):
            lines = by_frequency(far_end[bought], shares, partial(_far_ends, network), basis.by_service)
        listed = tag("span", tag("div", tag("b", label)) if both_ways else None, *lines)
        if len(kept):
            codes = _far_ends(network, far_end[kept])
            listed.append(tag("div.quiet", tr("in place: {codes}").format(codes=codes)))
        cost = routes.cost_flight[bought] @ shares
        flight_cell = format_money(cost) if len(bought) else NOTHING
        yield [name, training, screening, listed, flight_cell, format_money(spend + airport_cost + cost)]
        name, training, spend = airport_name(network, airport), None, 0.0
