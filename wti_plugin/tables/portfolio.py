"""What a portfolio adds to a plan's tables: a row for each corridor, and the hubs."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from ..core.enums import Aim
from ..core.game import Game, tidy
from ..core.language import tr
from ..core.precision import decimals
from ..core.results import PortfolioOutcome
from ..data import fields
from . import columns, labels
from .detours import detour_legs, detours_table
from .extent import Extent
from .output import Column, OutputTable, TableSet
from .plans import airports_table, countries_table, country_views, paths_table, ranked, routes_table
from .stakes import Stakes

if TYPE_CHECKING:
    from ..data.table import InputColumn

# A map can be read with this many traffickers on it.
LEADING = 15


def portfolio_tables(portfolio: PortfolioOutcome, carried: Sequence[InputColumn] = ()) -> TableSet:
    solution, rows = portfolio.solution, portfolio.flows
    plan, existing = solution.plan, portfolio.constraints.existing
    choices = [itinerary for row in rows for itinerary in (row.before[0], row.after[0])]
    games = [
        Game(each.corridor, portfolio.model, portfolio.constraints, each.penalty_multiplier)
        for each in (row.flow for row in rows)
    ]
    extent = Extent.of(games, plan, choices)
    stakes = Stakes(portfolio)
    builders = {
        "OUTPUT": lambda: _corridors_table(portfolio),
        "OUTPUT_AIRPORTS": lambda: airports_table(carried, extent, plan, existing, choices),
        "OUTPUT_ROUTES": lambda: routes_table(extent, plan, existing),
        "OUTPUT_PATHS": lambda: _paths_table(portfolio),
        "OUTPUT_DETOURS": lambda: _detours_table(portfolio),
        "OUTPUT_HUBS": lambda: _hubs_table(stakes),
        "OUTPUT_COUNTRIES": lambda: _countries_table(stakes),
        "OUTPUT_STAKES": stakes.table,
    }
    views = country_views(builders, portfolio.network, portfolio.constraints.eligible, plan)
    return TableSet(labels.portfolio_label(portfolio), views, is_result=True)


def by_importance(portfolio: PortfolioOutcome) -> list[int]:
    """The corridors that drive the aim come first: the heaviest, or the worst off."""
    rows = portfolio.flows
    if portfolio.aim is Aim.WEIGHTED_SUM:
        return sorted(range(len(rows)), key=lambda at: -rows[at].flow.weight)
    scores = [round(row.holds - row.holds_before * portfolio.by_gain, decimals(row.holds)) for row in rows]
    return sorted(range(len(rows)), key=lambda at: (scores[at], -rows[at].flow.weight))


def _corridors_table(portfolio: PortfolioOutcome) -> OutputTable:
    network, rows = portfolio.network, portfolio.flows
    flows = [row.flow for row in rows]
    corridors = [flow.corridor for flow in flows]
    risks = [row.road_risk for row in rows]

    def codes(airports: np.ndarray) -> str:
        return ",".join(network.airports.code[airports])

    own = [
        *columns.corridor_columns(flows),
        Column(fields.ORIGIN, str, [codes(each.start.named) for each in corridors], tr("Origin")),
        Column(fields.DESTINATION, str, [codes(each.finish.named) for each in corridors], tr("Destination")),
        Column("weight", float, [each.weight for each in flows], tr("Weight")),
        Column("multiplier", float, [each.penalty_multiplier for each in flows], tr("Penalty multiplier")),
        Column("before", float, [row.baseline for row in rows], tr("Value before the plan")),
        Column("after", float, [row.value for row in rows], tr("Value under the plan")),
        Column("gain", float, [tidy(row.value - row.baseline) for row in rows], tr("Gain")),
        Column("even_split", float, [row.even_split_value for row in rows], tr("Value with an even split")),
        Column("worst", bool, np.arange(len(rows)) == portfolio.worst, tr("Worst off under the plan")),
        Column("old_route", str, [row.before[0].label for row in rows], tr("Itinerary before the plan")),
        *columns.itinerary_columns(network, [row.after[0] for row in rows]),
        Column(
            "leak",
            str,
            [row.leak and row.leak.label for row in rows],
            tr("A better way that the plan misses"),
        ),
        Column("holds", float, [row.holds for row in rows], tr("Value that holds")),
        Column("road_risk", str, [risk and risk.itinerary.label for risk in risks], tr("With a short drive")),
        Column(
            "road_kept",
            float,
            [risk and tidy(risk.kept) for risk in risks],
            tr("Share of the gain kept then"),
        ),
        *columns.data_note(network, len(rows)),
        columns.places_column(flows),
    ]
    return OutputTable(tr("Corridors"), own)


def _paths_table(portfolio: PortfolioOutcome) -> OutputTable:
    pairs = [(row.flow, each) for row in portfolio.flows for each in ranked(row)]
    leading = {portfolio.flows[at].flow for at in by_importance(portfolio)[:LEADING]}
    lead = [
        *columns.corridor_columns([flow for flow, _ in pairs]),
        Column("leading", bool, [flow in leading for flow, _ in pairs], tr("A leading corridor")),
    ]
    return paths_table(portfolio.network, portfolio.trafficker, [each for _, each in pairs], lead)


def _detours_table(portfolio: PortfolioOutcome) -> OutputTable:
    network = portfolio.network
    pairs = [(row.flow, leg) for row in portfolio.flows for leg in detour_legs(network, row)]
    lead = columns.corridor_columns([flow for flow, _ in pairs])
    table = detours_table(network, portfolio.trafficker, [leg for _, leg in pairs], lead)
    return replace(table, visible=len(portfolio.flows) <= LEADING)


def _hubs_table(stakes: Stakes) -> OutputTable:
    network, hubs = stakes.portfolio.network, stakes.portfolio.hubs
    at = np.array([hub.airport for hub in hubs], int)
    count, names, share = stakes.columns(at.tolist())
    own = [
        *columns.airport_columns(network, at, fields.NAME, fields.COUNTRY),
        count,
        names,
        Column("spend", float, [hub.spend for hub in hubs], tr("New spending, with its flights")),
        share,
        *columns.data_note(network, len(hubs)),
    ]
    return OutputTable(tr("Shared hubs"), own, columns.airport_points(network, at), "hubs", depth=1)


def _countries_table(stakes: Stakes) -> OutputTable:
    portfolio = stakes.portfolio
    table = countries_table(portfolio.network, portfolio.countries, portfolio.solution.objective)
    served = stakes.columns([role.country for role in portfolio.countries])
    return replace(table, columns=[*table.columns, *served])
