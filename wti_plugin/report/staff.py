"""A plan's weekly work, for the log and the briefing."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

import numpy as np

from ..core.language import format_number, format_percent, tr
from ..core.network import Network
from ..core.notation import format_money
from ..core.plan import Plan
from ..core.quantities import Quantity, Unit
from ..core.staff_rates import RATES, TEAM_COST, TRAINING_COST, StaffRates
from ..core.staffing import WeeklyWork, is_costed, weekly_work
from .markup import Element, Heading, HtmlTable, note, subheading
from .wording import airport_name

# The layer of airports has the rest.
_MOST_LOGGED = 10


def work_lines(network: Network, plan: Plan) -> list[str]:
    """There are none unless the network has traffic and the plan screens something."""
    work = weekly_work(network, plan)
    if work is None or not len(work.busiest):
        return []
    text = tr(
        "{place}, each week: services met {services}, passengers searched {searched}, team hours {hours}."
    )
    places = [(network.airports.code[at], [at]) for at in work.busiest[:_MOST_LOGGED]]
    places += [(tr("All airports"), list(work.busiest))] * (len(places) > 1)
    lines = [
        text.format(place=place, **dict(zip(("services", "searched", "hours"), work_figures(work, airports))))
        for place, airports in places
    ]
    return [*lines, " ".join(work_notes(network, work))]


def yearly_work_lines(network: Network, plans: Mapping[int, Plan]) -> list[str]:
    """For the plan of each calendar year. What they all assume is said once."""
    by_year = {year: work_lines(network, plan) for year, plan in plans.items()}
    notes = [lines[-1] for lines in by_year.values() if lines]
    return [f"{year}, {line}" for year, lines in by_year.items() for line in lines[:-1]] + notes[-1:]


def work_table(network: Network, plan: Plan, with_notes: bool = True) -> list[Element]:
    """As `work_lines`, with a row for every airport."""
    work = weekly_work(network, plan)
    if work is None or not len(work.busiest):
        return []
    table = HtmlTable(
        Heading(tr("Airport"), numeric=False),
        Heading(tr("Services met")),
        Heading(tr("Passengers searched")),
        Heading(tr("Team hours")),
    )
    for at in work.busiest:
        table.add([airport_name(network, at), *work_figures(work, [at])])
    if len(work.busiest) > 1:
        table.add([tr("Total"), *work_figures(work, list(work.busiest))], "total")
    return [
        subheading(tr("The work in an average week")),
        table.element(),
        *([note(" ".join(work_notes(network, work)))] if with_notes else []),
    ]


def work_figures(work: WeeklyWork, airports: list[int]) -> list[str]:
    """The services, passengers and team hours at these airports together."""
    totals = (each[airports].sum() for each in (work.services, work.searched, work.team_hours))
    return [format_number(each, ",.0f" if each >= 10 else ".2g") for each in totals]


def work_notes(network: Network, work: WeeklyWork) -> list[str]:
    """What the figures assume."""
    notes = [tr("Screening that is already in place is counted too."), rates_sentence(work.rates)]
    if not is_costed(network):
        notes.append(tr("The plan's costs were not worked out from these rates."))
    if network.illustrative:
        notes.append(tr("The traffic is illustrative."))
    elif network.traffic and not network.traffic.sources:
        notes.append(tr("The routes' fields 'seats' and 'flights' were read as a week's."))
    if work.estimated.any():
        notes.append(tr("Some of this traffic is estimated."))
    return notes


def traffic_estimates(network: Network, routes: np.ndarray) -> Iterator[str]:
    """The sources of these routes' traffic, whose licences ask for credit, and how much is estimated."""
    if (traffic := network.traffic) is None:
        return
    if traffic.sources:
        yield tr("Traffic: {sources}.").format(sources="; ".join(traffic.sources))
    if count := traffic.estimated[routes].sum():
        yield tr("Routes with estimated traffic: {count} of {total}.").format(
            count=format_number(count), total=format_number(len(routes))
        )


def has_illustrative_costs(network: Network) -> bool:
    rates = network.traffic and network.traffic.rates
    usual_training = (network.airports.cost_training == TRAINING_COST.default).all()
    return bool(rates and is_costed(network) and (rates.illustrative or usual_training))


def rates_sentence(rates: StaffRates) -> str:
    return " ".join(f"{label}: {value}." for label, value in rate_rows(rates))


def rate_rows(rates: StaffRates) -> list[tuple[str, str]]:
    """Each rate's label and value."""

    def shown(rate: Quantity) -> str:
        if rate.unit is Unit.PROBABILITY:
            return format_percent(rates[rate], ".6g")
        return format_money(rates[rate]) if rate is TEAM_COST else format_number(rates[rate], ",.6g")

    marked = tr("{value} (illustrative)")
    return [
        (tr(each.label), marked.format(value=shown(each)) if each in rates.illustrative else shown(each))
        for each in RATES
    ]
