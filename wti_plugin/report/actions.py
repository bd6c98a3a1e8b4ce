"""What each country is asked to do, what it costs, and what is lost if it declines."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..core.kinds import format_money
from ..core.language import format_percent, tr
from ..core.plan import Plan
from ..tables.output import TableSet
from .assumptions import Basis
from .markup import NOTHING, Content, Element, Heading, HtmlTable, note, paragraph, share_bar, subheading, tag
from .wording import airport_name, country_name, exceeds


def actions_by_country(basis: Basis, plan: Plan) -> list[Element]:
    """Every new action, and those in place within the corridors. Countries that spend most come first."""
    network, old = basis.network, basis.constraints.existing
    new = plan - old
    acting = new.acting(network)
    listed = np.union1d(np.flatnonzero(acting), basis.airports[old.trained[basis.airports]])
    blocks = [] if acting.any() else [paragraph(tr("The plan takes no new action."))]
    if not len(listed):
        return blocks
    spend, country = new.spend_on_arrival(network), network.airports.country
    table = HtmlTable(
        Heading(tr("Airport"), numeric=False),
        Heading(tr("Training")),
        Heading(tr("Airport screening")),
        Heading(tr("Flights to screen, by where they come from"), numeric=False),
        Heading(tr("Flight screening")),
        Heading(tr("New spending")),
    )
    groups = [listed[country[listed] == name] for name in sorted(set(country[listed]))]
    for airports in sorted(groups, key=lambda airports: -spend[airports].sum()):
        table.add([country_name(country[airports[0]]), format_money(spend[airports].sum())], "group")
        for airport in sorted(airports, key=lambda airport: -spend[airport]):
            table.add([*_airport_cells(basis, plan, airport), format_money(spend[airport])])
    training, screening = (
        new.trained @ network.airports.cost_training,
        new.screened @ network.airports.cost_airport,
    )
    totals = map(format_money, (new.flight_spend(network).sum(), new.cost(network)))
    table.add([tr("Total"), format_money(training), format_money(screening), None, *totals], "total")
    blocks.append(table.element())
    if old.trained[listed].any():
        blocks.append(note(tr("Actions marked “in place” exist already and cost nothing. The rest are new.")))
    return blocks


def cooperation(
    tables: TableSet, baseline: float, value: float, text: Callable[[float], str]
) -> list[Element]:
    """`text` formats a value of the plan."""
    countries = tables["OUTPUT_COUNTRIES"].rows()
    if not any(row["country"] for row in countries):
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


def _airport_cells(basis: Basis, plan: Plan, airport: int) -> list[Content]:
    network, old = basis.network, basis.constraints.existing
    airports, routes = network.airports, network.routes

    def price(taken: np.ndarray, in_place: np.ndarray, costs: np.ndarray) -> Content:
        if in_place[airport]:
            return tag("span.quiet", tr("in place"))
        return format_money(costs[airport]) if taken[airport] else NOTHING

    arriving = np.flatnonzero(plan.flights & (routes.destination == airport))
    bought, kept = arriving[~old.flights[arriving]], arriving[old.flights[arriving]]
    origins = tag("span", ", ".join(airports.code[routes.origin[bought]]) or (None if len(kept) else NOTHING))
    if len(kept):
        codes = ", ".join(airports.code[routes.origin[kept]])
        origins.append(tag("div.quiet", tr("in place: {codes}").format(codes=codes)))
    name = airport_name(network, airport)
    if not plan.trained[airport]:
        name = tag("span", name, tag("div.problem", tr("Screened but not trained: no effect")))
    return [
        name,
        price(plan.trained, old.trained, airports.cost_training),
        price(plan.screened, old.screened, airports.cost_airport),
        origins,
        format_money(routes.cost_flight[bought].sum()) if len(bought) else NOTHING,
    ]
