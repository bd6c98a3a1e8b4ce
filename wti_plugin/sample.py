"""The built-in sample: real airports, with all else made up."""

from __future__ import annotations

import csv
from dataclasses import replace
from typing import TYPE_CHECKING

from .core.folders import RESOURCES

if TYPE_CHECKING:
    from .core.network import Network

# A run in which the trafficker reroutes and the four models disagree.
ORIGIN = "JNB"
DESTINATION = "HKG"
BUDGET = 2000.0
# For a national plan: most flows leave it, some may pass through it, and the timetable is its airports'.
COUNTRY = "South Africa"


def sample_network() -> Network:
    """Each route of the file is flown both ways, with the same fare and traffic."""
    import numpy as np

    from .core.network import Network, Traffic

    routes = _columns("routes.csv")
    both_ways = {
        "origin": routes["origin"] + routes["destination"],
        "destination": routes["destination"] + routes["origin"],
        "fare": routes["fare"] * 2,
    }
    network = Network.build(_columns("airports.csv"), both_ways, illustrative=True)
    seats, flights = (np.array(routes[name] * 2, float) for name in ("seats", "flights"))
    traffic = Traffic(seats, flights, np.zeros(len(seats), bool))
    return replace(network, traffic=traffic.take(network.routes.row))


def sample_flows() -> dict[str, list[str]]:
    """The heaviest first. An end is a code or a country."""
    return _columns("flows.csv")


def sample_timetable() -> dict[str, list[str]]:
    """Every flight at the airports of `COUNTRY`, as many a week as the routes have."""
    return _columns("timetable.csv")


def _columns(name: str) -> dict[str, list[str]]:
    with (RESOURCES / "sample" / name).open(encoding="utf-8", newline="") as file:
        return {header: cells for header, *cells in zip(*csv.reader(file))}
