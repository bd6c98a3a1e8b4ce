"""From a study's settings to the rules of its game, and what the log says of them."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from ..core.corridor import Corridor
from ..core.language import format_number, tr
from ..core.monitor import Monitor
from ..core.network import Network
from ..core.notices import Concern
from ..core.rules import FACTORS, ROAD_QUANTITIES, Rules
from ..data.values import examples


def read_rules(values: Mapping[str, Any]) -> Rules:
    numbers = {each.column: values[each.column] for each in (*ROAD_QUANTITIES, *FACTORS)}
    checks = {name: values[name] for name in ("border_checks", "exit_checks")}
    return Rules(whole_network=bool(values["scope"]), **checks, **numbers)


def warn_of_idle_rules(rules: Rules, network: Network, monitor: Monitor) -> None:
    if rules.exit_factor != 1 and not rules.checks_departures:
        monitor.warn(
            tr(
                "The strength of checks at departure (EXIT_FACTOR) is not used, because he is not checked at "
                "departure (BORDER_CHECKS)."
            ),
            Concern.SETTING,
            "border_checks",
            True,
        )
    if rules.road_rate and not rules.roads:
        monitor.warn(
            tr(
                "The cost of a kilometre by road (ROAD_RATE) is not used, because he has no road at either "
                "end (ORIGIN_KM and DESTINATION_KM)."
            ),
            Concern.SETTING,
            "road_rate",
            0.0,
        )
    if rules.border_checks and not any(network.airports.country):
        monitor.warn(
            tr(
                "No airport has a country, so the border (BORDER_CHECKS) is drawn round each origin alone. "
                "Choose the country field (COUNTRY_FIELD)."
            ),
            Concern.SETTING,
            "country_field",
        )
    if (rules.transit_factor != 1 or rules.domestic_factor != 1) and not any(network.airports.country):
        monitor.warn(
            tr(
                "No airport has a country, so no flight is domestic, and every stop short of the destination "
                "is in transit. Choose the country field (COUNTRY_FIELD)."
            ),
            Concern.SETTING,
            "country_field",
        )


def describe_corridor(corridor: Corridor, monitor: Monitor) -> None:
    if corridor.rules.whole_network:
        message = tr("{name} on the whole network: {airports} airports and {flights} flights.")
    else:
        message = tr("Corridor {name}: {airports} airports, {flights} flights and {itineraries} itineraries.")
    monitor.info(
        message.format(
            name=corridor.label,
            airports=format_number(len(corridor.airports)),
            flights=format_number(len(corridor.routes)),
            itineraries=format_number(len(corridor.itineraries)),
        )
    )
    for end, km, message in (
        (corridor.start, corridor.rules.origin_km, tr("By road, he may also board at: {codes}")),
        (corridor.finish, corridor.rules.destination_km, tr("By road, he may also finish from: {codes}")),
    ):
        if km:
            served = np.intersect1d(np.setdiff1d(end.airports, end.named), corridor.airports)
            codes = examples(corridor.network.airports.code[served]) or tr("no other airport")
            monitor.info(message.format(codes=codes))
