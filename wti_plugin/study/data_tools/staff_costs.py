"""Costs and chances of detection, from traffic and what an agency knows of its teams."""

from __future__ import annotations

from typing import Any

from ...core import quantities, staff_rates
from ...core.language import tr, tr_later
from ...core.monitor import Monitor
from ...core.staff_rates import RATES, TRAINING_COST, StaffRates
from ..declarations.data_tool import Given, data_tool
from ..declarations.outputs import Figure, Shape, Table
from ..declarations.tool import Group, Tool
from ..prepared import Prepared
from ..settings import declared
from ..settings.files import ENCODING
from ..settings.setting import Number
from .traffic import NETWORK, read_flights

TOOL = Tool(
    "staffcosts",
    tr_later("Calculate staff costs"),
    Group.DATA,
    help=(
        tr_later(
            "Turns what you know of your teams into the yearly cost of screening each route and airport, and "
            "the chance that it finds a shipment. The routes need traffic first."
        ),
        tr_later(
            "To screen a route, a team meets every flight and searches as many passengers as it can. To "
            "screen an airport, teams search a random sample of those who arrive from abroad."
        ),
        tr_later(
            "Every default is illustrative: replace it with your agency's own figure. Plan on the two new "
            "layers, and the dialogs choose their fields."
        ),
    ),
    settings=(
        *NETWORK,
        *(Number.of(each, advanced=each is staff_rates.LOAD_FACTOR) for each in RATES),
        Number.of(TRAINING_COST),
        Number.of(quantities.P_TRAINED, advanced=True),
        declared.SETTINGS["country_field"],
        ENCODING,
    ),
)


class StaffCostResult(Prepared):
    """A network with yearly costs and chances. `Study(result.airports, result.routes, **result.fields)`."""

    airports = Table(
        tr_later("Airports with staff costs"),
        tr_later("Each airport, with its passengers a week and the cost and chance of screening them."),
        Shape.POINTS,
    )
    routes = Table(
        tr_later("Routes with staff costs"),
        tr_later("Each route, with the cost and chance of screening it, and the rates that were assumed."),
        Shape.LINES,
    )
    budget = Figure(float, tr_later("A first budget that suits these costs"))

    @property
    def fields(self) -> dict[str, Any]:
        """The keywords with which a study reads these costs and chances."""
        return {each.field_parameter.lower(): each.column for each in staff_rates.COSTED}


@data_tool(TOOL, positional=("airports", "routes"))
def staff_costs(given: Given, monitor: Monitor) -> StaffCostResult:
    """`airports` and `routes` with the yearly cost of each screening, and its chance of detection."""
    from ...core.notation import format_money
    from ...core.staffing import budget_for
    from ...data.traffic.costing import cost_screening
    from ...report.staff import rates_sentence
    from ...tables.traffic import cost_tables

    rates = StaffRates(**{each.column: getattr(given, each.column) for each in RATES})
    flights = read_flights(given, monitor.part(0, 0.8))
    costs = cost_screening(flights, given.country_field, rates, given.cost_training, given.p_trained)
    monitor.info(rates_sentence(rates))
    defaults = [*rates.illustrative, *[TRAINING_COST] * (given.cost_training == TRAINING_COST.default)]
    if defaults:
        message = tr("These are still the illustrative defaults. Use your agency's own figures: {labels}.")
        monitor.warn(message.format(labels="; ".join(tr(each.label) for each in defaults)))
    budget = budget_for(costs.routes[quantities.COST_FLIGHT.column])
    monitor.info(
        tr("Costs are for a year. A first budget to try is {budget}.").format(budget=format_money(budget))
    )
    label = tr("Staff costs, illustrative") if defaults else tr("Staff costs")
    return StaffCostResult.of(cost_tables(flights, costs, label), monitor, BUDGET=budget)
