"""What a portfolio adds to a plan's layers: a row for each corridor, and the hubs."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.game import tidy
from ...core.language import tr
from ...core.results import Holding, PortfolioOutcome
from ...data import fields
from ..styles.plan import style_hubs
from . import columns
from .plans import paths_table, ranked
from .table import Column, Shape, Table


def corridors_table(portfolio: PortfolioOutcome) -> Table:
    network, rows = portfolio.network, portfolio.holdings
    holdings = [row.holding for row in rows]
    corridors = [holding.corridor for holding in holdings]

    def codes(airports: np.ndarray) -> str:
        return ",".join(network.airports.code[airports])

    own = [
        *_name_columns(holdings),
        Column(fields.ORIGIN, str, [codes(each.origins) for each in corridors], tr("Origin")),
        Column(fields.DESTINATION, str, [codes(each.destinations) for each in corridors], tr("Destination")),
        Column("weight", float, [each.weight for each in holdings], tr("Weight")),
        Column("multiplier", float, [each.penalty_multiplier for each in holdings], tr("Penalty multiplier")),
        Column("before", float, [row.baseline for row in rows], tr("Value before the plan")),
        Column("after", float, [row.value for row in rows], tr("Value under the plan")),
        Column("gain", float, [tidy(row.value - row.baseline) for row in rows], tr("Gain")),
        Column("even_split", float, [row.even_split_value for row in rows], tr("Value with an even split")),
        Column("worst", bool, np.arange(len(rows)) == portfolio.worst, tr("Worst off under the plan")),
        Column("old_route", str, [row.before[0].label for row in rows], tr("Itinerary before the plan")),
        *columns.itinerary_columns(network, [row.after[0] for row in rows]),
        Column(
            "leak", str, [row.leak and row.leak.label for row in rows], tr("Better way outside the corridor")
        ),
        *columns.data_note(network, len(rows)),
    ]
    return Table(tr("Corridors"), own)


def portfolio_paths_table(portfolio: PortfolioOutcome) -> Table:
    pairs = [(row.holding, each) for row in portfolio.holdings for each in ranked(row)]
    lead = _name_columns([holding for holding, _ in pairs])
    return paths_table(portfolio.network, portfolio.model, [each for _, each in pairs], lead)


def hubs_table(portfolio: PortfolioOutcome) -> Table:
    network, hubs = portfolio.network, portfolio.hubs
    at = np.array([hub.airport for hub in hubs], int)
    names = [row.holding.corridor.name for row in portfolio.holdings]
    served = [", ".join(names[index] for index in hub.holdings) for hub in hubs]
    own = [
        columns.code_column(network, at),
        Column(fields.NAME, str, network.airports.name[at], tr("Name")),
        Column(fields.COUNTRY, str, network.airports.country[at], tr("Country")),
        Column("corridors", int, [len(hub.holdings) for hub in hubs], tr("Corridors served")),
        Column("serves", str, served, tr("Their names")),
        Column("spend", float, [hub.spend for hub in hubs], tr("New spending, with arriving flights")),
        *columns.data_note(network, len(hubs)),
    ]
    return Table(
        tr("Shared hubs"), own, Shape.POINT, columns.airport_points(network, at), style_hubs, depth=1
    )


def _name_columns(holdings: Sequence[Holding]) -> list[Column]:
    return [
        Column("corridor", str, [each.corridor.name for each in holdings], tr("Corridor")),
        Column("product", str, [each.product or None for each in holdings], tr("Product")),
    ]
