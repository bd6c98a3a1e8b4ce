"""From a study's settings to the core's objects: the network, the corridors, the constraints and a plan."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..core.corridor import Corridor, find_corridor
from ..core.language import format_number, tr, trn
from ..core.monitor import Monitor
from ..core.network import Network
from ..core.notices import Concern
from ..core.plan import Constraints, Plan
from ..core.quantities import OVERRIDABLE_BY_FIELD, PENALTY
from ..core.results import Flow
from ..core.roster import Roster
from ..data.caps import read_caps
from ..data.corridors import MOST_CORRIDORS, FlowFields, read_flows
from ..data.ends import find_ends
from ..data.network_input import NetworkFields, NetworkInput, load_network
from ..data.plans import PlanFields, read_plan
from ..data.values import examples
from .eligible import read_eligible, within_country
from .relevant_flights import RelevantFlights
from .rules import describe_corridor, read_rules, warn_of_idle_rules
from .settings.declared import CORRIDOR_FIELDS, PLAN_FIELDS

Values = Mapping[str, Any]


@dataclass(frozen=True, eq=False)
class Problem:
    """`corridor` joins the two ends, and `flows` are the table of corridors. Either may be missing."""

    source: NetworkInput
    corridor: Corridor | None
    flows: Sequence[Flow]
    constraints: Constraints
    # The airports that ELIGIBLE allows, before COUNTRY narrows them.
    allowed: np.ndarray


def read_network(values: Values, monitor: Monitor) -> NetworkInput:
    fields = {each.name: values[each.field_parameter.lower()] for each in OVERRIDABLE_BY_FIELD}
    # Otherwise the log would point to a penalty field that this trafficker has no use for.
    if not (fields[PENALTY.name] or values["model"].in_money):
        del fields[PENALTY.name]
    names = ("airport_id", "route_from", "route_to", "both_directions", "fare_field", "country_field")
    chosen = replace(
        NetworkFields(*(values[name] for name in names)), value_fields=fields, seats=values["seats_field"]
    )
    return load_network(values["airports"], values["routes"], chosen, monitor)


def read_problem(
    source: NetworkInput, values: Values, monitor: Monitor, most_flows: int = MOST_CORRIDORS
) -> Problem:
    source = source.with_values({each.name: values[each.column] for each in OVERRIDABLE_BY_FIELD}, monitor)
    network, legs = source.network, values["max_legs"]
    corridor, flows, rules = None, [], read_rules(values)
    warn_of_idle_rules(rules, network, monitor)
    if values["origin"] is not None or values["destination"] is not None:
        corridor = read_corridor(network, values, monitor)
    if values["corridors"] is not None:
        chosen = FlowFields(*(values[each.keyword] for each in CORRIDOR_FIELDS))
        flows = read_flows(values["corridors"], chosen, network, legs, monitor, rules, most_flows)
    relevant = RelevantFlights(
        [each for each in (corridor, *(row.corridor for row in flows)) if each is not None], monitor
    )
    relevant.require_sound(source, monitor)
    tables, caps = (values["existing_airports"], values["existing_routes"]), values["country_caps"]
    in_place = replace(_plan_fields(values), own_shares_only=True)
    passed = read_eligible(source, values, relevant, monitor)
    constraints = Constraints(
        within_country(network, values["country"], passed, monitor),
        _in_place(read_plan(*tables, network, in_place, monitor), network, monitor),
        {} if caps is None else read_caps(caps, network, monitor),
    )
    existing = constraints.existing
    if not rules.checks_departures and (existing.exit_screened.any() or existing.exit_flights.any()):
        monitor.warn(
            tr(
                "Departures are screened already, but in this run he is not checked at departure. To count "
                "them, tick checks at the border (BORDER_CHECKS)."
            ),
            Concern.ACTION,
            "border_checks",
            True,
        )
    return Problem(source, corridor, flows, constraints, passed)


def read_corridor(network: Network, values: Values, monitor: Monitor) -> Corridor:
    origins = find_ends(network, values["origin"] or "", tr("Origin"), monitor)
    destinations = find_ends(network, values["destination"] or "", tr("Destination"), monitor)
    corridor = find_corridor(network, origins, destinations, values["max_legs"], monitor, read_rules(values))
    describe_corridor(corridor, monitor)
    return corridor


def read_given_plan(network: Network, values: Values, monitor: Monitor) -> Plan:
    chosen = _plan_fields(values, *(values[each.keyword] for each in PLAN_FIELDS))
    return read_plan(values["plan_airports"], values["plan_routes"], network, chosen, monitor)


def _plan_fields(values: Values, *chosen: str) -> PlanFields:
    return PlanFields(values["airport_id"], values["route_from"], values["route_to"], *chosen)  # type: ignore[arg-type]


def _every_day(existing: Roster, network: Network, monitor: Monitor) -> Plan:
    if len(partly := np.flatnonzero((existing.shares > 0) & (existing.shares < 1))):
        message = trn(
            "Only a flight that is screened every day counts as in place. {count} flight with a smaller "
            "share was left out: {examples}",
            "Only a flight that is screened every day counts as in place. {count} flights with smaller "
            "shares were left out: {examples}",
            len(partly),
        )
        names = ("-".join(network.codes_along([route])) for route in network.checks.route[partly])
        monitor.warn(
            message.format(count=format_number(len(partly)), examples=examples(names)), Concern.ACTION
        )
    return Plan(*Roster.of(existing, np.floor(existing.shares)).all_masks)


def _in_place(existing: Plan, network: Network, monitor: Monitor) -> Plan:
    if isinstance(existing, Roster):
        existing = _every_day(existing, network, monitor)
    idle = existing.untrained_screening(network)
    if len(codes := network.airports.code[idle.acting(network)]):
        message = trn(
            "Screening has no effect without training. The screening already in place at {count} "
            "untrained airport counts only if that airport is trained: {examples}",
            "Screening has no effect without training. The screening already in place at {count} "
            "untrained airports counts only where the airport is trained: {examples}",
            len(codes),
        )
        monitor.warn(
            message.format(count=format_number(len(codes)), examples=examples(codes)), Concern.ACTION
        )
    return existing
