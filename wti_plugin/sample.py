"""The built-in sample: real airports, with routes, fares and penalties that are made up."""

from __future__ import annotations

import csv
from typing import TYPE_CHECKING

from .core.folders import RESOURCES

if TYPE_CHECKING:
    from .core.network import Network

# A run in which the trafficker reroutes and the four models disagree.
ORIGIN = "JNB"
DESTINATION = "HKG"
BUDGET = 2000.0


def sample_network() -> Network:
    """Each route of the file is flown both ways, at the same fare."""
    from .core.network import Network

    routes = _columns("routes.csv")
    both_ways = {
        "origin": routes["origin"] + routes["destination"],
        "destination": routes["destination"] + routes["origin"],
        "fare": routes["fare"] * 2,
    }
    return Network.build(_columns("airports.csv"), both_ways, illustrative=True)


def _columns(name: str) -> dict[str, list[str]]:
    with (RESOURCES / "sample" / name).open(encoding="utf-8", newline="") as file:
        return {header: cells for header, *cells in zip(*csv.reader(file))}
