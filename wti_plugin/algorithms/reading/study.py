"""The network, constraints and game that a run's shared parameters describe."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any, Callable

import numpy as np

from ...analyses.options import Options
from ...core import quantities
from ...core.corridor import Corridor, find_corridor
from ...core.errors import InputError
from ...core.game import Game
from ...core.kinds import Method, Model
from ...core.language import format_number, tr
from ...core.monitor import Monitor
from ...core.network import Network
from ...core.plan import Constraints, Plan
from ...data.caps import read_caps
from ...data.ends import find_ends
from ...data.network_input import NetworkFields, load_network
from ...data.plans import PlanFields, read_plan
from ...data.values import examples
from ...gis.reading import NetworkInput
from ...gis.reading.eligible import read_eligible
from ..groups.game import RANKS
from ..run import Run
from ..sources import expression_context, required_table_source, table_source
from .fallbacks import warn_of_fallbacks

# The share of the progress bar that reading takes.
READ = 0.05


@dataclass(frozen=True, eq=False)
class Study:
    source: NetworkInput
    game: Game


def read_study(run: Run, model: Model) -> Study:
    source = read_source(run)
    corridor = read_corridor(run, source)
    constraints = read_constraints(run, source.network, corridor.routes)
    warn_of_fallbacks(run, source, model, corridor.routes)
    return Study(source, Game(corridor, model, constraints))


def read_options(run: Run, model: Model) -> Options:
    """Defaults stand in for the parameters that an algorithm does not have."""
    options = Options()
    if run.declares("TIME_LIMIT"):
        options = replace(options, time_limit=run.number(quantities.TIME_LIMIT))
    if run.declares("RANKS"):
        options = replace(options, ranks=int(run.number(RANKS)))
    if run.declares("METHOD"):
        options = replace(options, method=Method(run.choice("METHOD")))
    if options.method is Method.PMDJ and model is not Model.PMM:
        raise InputError(
            tr("The PMDJ method is for PMM only. For {model}, choose another method.").format(
                model=model.name
            )
        )
    return options


def read_source(run: Run) -> NetworkInput:
    airports, routes = required_table_source(run, "AIRPORTS"), required_table_source(run, "ROUTES")
    declared = [quantity for quantity in quantities.WITH_FIELD_TWIN if run.declares(quantity.name)]
    chosen = NetworkFields(
        airport_id=run.text("AIRPORT_ID"),
        route_from=run.text("ROUTE_FROM"),
        route_to=run.text("ROUTE_TO"),
        both_directions=run.flag("BOTH_DIRECTIONS"),
        fare=run.text("FARE_FIELD"),
        country=run.text("COUNTRY_FIELD"),
        values={quantity.name: run.number(quantity) for quantity in declared},
        value_fields={quantity.name: run.text(quantity.field_parameter) for quantity in declared},
    )
    source = run.in_task(lambda monitor: load_network(airports, routes, chosen, monitor), 0, READ)
    return NetworkInput(**vars(source))


def read_corridor(run: Run, source: NetworkInput) -> Corridor:
    network = source.network
    origins = find_ends(network, run.listed("ORIGIN"), tr("Origin"), run.monitor)
    destinations = find_ends(network, run.listed("DESTINATION"), tr("Destination"), run.monitor)
    max_legs = int(run.number(quantities.MAX_LEGS))
    corridor = run.in_task(
        lambda monitor: find_corridor(network, origins, destinations, max_legs, monitor), READ, READ
    )
    run.monitor.info(
        tr("Corridor {name}: {airports} airports, {flights} flights and {itineraries} itineraries.").format(
            name=corridor.name,
            airports=format_number(len(corridor.airports)),
            flights=format_number(len(corridor.routes)),
            itineraries=format_number(len(corridor.itineraries)),
        )
    )
    source.require_sound(corridor.routes, run.monitor)
    return corridor


def read_constraints(run: Run, network: Network, routes: np.ndarray) -> Constraints:
    """`routes` are the flights at stake, which the log speaks of."""
    eligible = np.ones(len(network.airports), bool)
    if formula := run.text("ELIGIBLE"):
        airports, code_field = required_table_source(run, "AIRPORTS"), run.text("AIRPORT_ID")
        context = expression_context(run, airports)
        eligible = _in_task(
            run,
            lambda monitor: read_eligible(airports, code_field, formula, context, network, monitor, routes),
        )
        _describe_eligible(eligible[np.unique(network.routes.destination[routes])], run.monitor)
    tables = table_source(run, "EXISTING_AIRPORTS"), table_source(run, "EXISTING_ROUTES")
    existing = _effective(read_plan(*tables, network, plan_fields(run), run.monitor), network, run.monitor)
    caps = table_source(run, "COUNTRY_CAPS")
    return Constraints(eligible, existing, {} if caps is None else read_caps(caps, network, run.monitor))


def plan_fields(run: Run, **chosen: str) -> PlanFields:
    return PlanFields(run.text("AIRPORT_ID"), run.text("ROUTE_FROM"), run.text("ROUTE_TO"), **chosen)


def _in_task(run: Run, work: Callable[[Monitor], Any]) -> Any:
    return run.in_task(work, READ, READ)


def _describe_eligible(arrivals: np.ndarray, monitor: Monitor) -> None:
    if arrivals.any():
        monitor.info(
            tr("We can act at {count} of the {total} airports where the trafficker may land.").format(
                count=format_number(arrivals.sum()), total=format_number(len(arrivals))
            )
        )
    else:
        monitor.warn(
            tr(
                "We can act at none of the airports where the trafficker may land, so nothing can be bought. "
                "Check the expression (ELIGIBLE). Detection happens on arrival, never at the origin."
            )
        )


def _effective(existing: Plan, network: Network, monitor: Monitor) -> Plan:
    idle = existing.untrained_screening(network)
    airports = np.union1d(np.flatnonzero(idle.screened), network.routes.destination[idle.flights])
    if len(airports):
        monitor.warn(
            tr(
                "Screening has no effect without training. The screening already in place at {count} "
                "untrained airport(s) was left out: {examples}"
            ).format(count=len(airports), examples=examples(network.airports.code[airports]))
        )
    return existing - idle
