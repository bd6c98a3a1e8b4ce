"""The OpenFlights tables and known optima in the folder named by WTI_DATA."""

from __future__ import annotations

import os
from functools import cache
from pathlib import Path
from typing import Any

import pandas as pd

from ..core.corridor import find_corridor
from ..core.enums import Model
from ..core.game import Game
from ..core.network import Network
from ..core.plan import Constraints
from ..core.quantities import PENALTY
from ..core.rules import PAPER_RULES, Rules

VARIED_PENALTY = "field"


def data_folder() -> Path:
    folder = os.environ.get("WTI_DATA", "")
    if not folder or not (Path(folder) / "routes.csv").is_file():
        raise SystemExit("Set WTI_DATA to a folder with airports.csv, routes.csv and optima.csv.")
    return Path(folder)


@cache
def read_table(name: str) -> pd.DataFrame:
    # NAN is Nadi's airport.
    return pd.read_csv(data_folder() / f"{name}.csv", keep_default_na=False)


@cache
def world_network(penalty: str = "") -> Network:
    """`penalty` is a uniform amount, `VARIED_PENALTY` for each airport's own, or empty for the default."""
    airports = dict(read_table("airports").items())
    if penalty != VARIED_PENALTY:
        airports["penalty"] = float(penalty) if penalty else PENALTY.default
    return Network.build(airports, {**dict(read_table("routes").items()), "fare_estimated": True})


@cache
def costed_network(penalty: str = "") -> Network:
    """With the traffic of routes-traffic.csv, and the staff costs that the illustrative rates give it."""
    from .. import Monitor, Study, staff_costs

    costs = staff_costs(read_table("airports"), read_table("routes-traffic"), monitor=Monitor())
    penalties: dict[str, Any] = (
        {"penalty_field": "penalty"} if penalty == VARIED_PENALTY else {"penalty": penalty}
    )
    study = Study(
        costs.airports, costs.routes, fare_field="fare", monitor=Monitor(), **costs.fields, **penalties
    )
    return study.problem.source.network


def world_game(
    corridor: str,
    model: Model,
    penalty: str = "",
    max_legs: int = 3,
    rules: Rules = PAPER_RULES,
    costed: bool = False,
) -> Game:
    """`corridor` is two codes, such as JNB-HKG."""
    network = (costed_network if costed else world_network)(penalty)
    origin, destination = (network.airport_index[code] for code in corridor.split("-"))
    return Game(
        find_corridor(network, [origin], [destination], max_legs, rules=rules),
        model,
        Constraints.none(network),
    )
