"""What a roster adds to a plan's tables."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from ..core.duties import teams_for
from ..core.duty_limits import DutyPeaks
from ..core.game import tidy
from ..core.language import tr
from ..core.network import Network
from ..core.plan import Plan
from ..core.products import likeliest_products
from ..core.results import Outcome
from ..core.roster import workload
from ..core.roster_results import RosterOutcome
from ..data import fields
from ..data.duty_posts import MINUTES_FIELD
from .output import AnyColumn, Column, OutputTable, TableSet, with_inputs
from .plans import plan_tables
from .portfolio import portfolio_tables

if TYPE_CHECKING:
    from ..data.table import InputColumn


def roster_tables(roster: RosterOutcome, carried: Sequence[InputColumn] = ()) -> TableSet:
    """The shares themselves come with any plan that has them."""
    outcome = roster.outcome
    tables = (
        plan_tables(outcome, carried) if isinstance(outcome, Outcome) else portfolio_tables(outcome, carried)
    )
    builders = {name: partial(tables.__getitem__, name) for name in tables}
    for name, extend in (("OUTPUT_AIRPORTS", _airports), ("OUTPUT_ROUTES", _routes), ("OUTPUT", _corridors)):
        if name in tables:
            builders[name] = partial(extend, roster, tables, name)
    return TableSet(tr("Roster: {label}").format(label=tables.label), builders, is_result=True)


def _airports(roster: RosterOutcome, tables: TableSet, name: str) -> OutputTable:
    table = tables[name]
    airports = _indices(roster, table, fields.CODE)
    return _with(table, *workload_columns(roster.network, roster.outcome.solution.plan, airports))


def workload_columns(
    network: Network, plan: Plan, airports: np.ndarray, peaks: DutyPeaks | None = None
) -> list[Column]:
    load = (peaks.load if peaks else workload)(network, plan)[airports]
    alias = (
        tr("Teams on duty at the busiest moment, on average")
        if peaks
        else tr("Flights screened on an average day")
    )
    return [
        Column("workload", float, list(map(tidy, load)), alias),
        Column("teams_used", int, list(map(teams_for, load)), tr("Teams needed")),
    ]


def _routes(roster: RosterOutcome, tables: TableSet, name: str) -> OutputTable:
    table = tables[name]
    routes = roster.network.find_routes(
        *(_indices(roster, table, end) for end in (fields.ORIGIN, fields.DESTINATION))
    )
    teams = team_columns(roster.network, roster.teams, roster.existing, routes)
    return _with(table, *teams, *_product_column(roster, routes))


def _product_column(roster: RosterOutcome, routes: np.ndarray) -> list[Column]:
    """A flight that is on none of the best itineraries takes the products of the corridors that it is in."""
    outcome = roster.outcome
    if isinstance(outcome, Outcome) or not any(each.flow.product for each in outcome.flows):
        return []
    flows = [each.flow for each in outcome.flows]
    taken = ([route for way in (*each.before, *each.after) for route in way.routes] for each in outcome.flows)
    use = np.array([np.isin(routes, each) for each in taken], float).T
    for row in np.flatnonzero(~use.any(axis=1)):
        use[row] = [
            not flow.corridor.rules.whole_network and routes[row] in flow.corridor.routes for flow in flows
        ]
    return [product_column(likeliest_products(flows, use))]


def product_column(texts: Iterable[str | None]) -> Column:
    return Column("product", str, [text or None for text in texts], tr("Look for"))


def team_columns(
    network: Network, teams: np.ndarray, existing: Plan, routes: np.ndarray, peaks: DutyPeaks | None = None
) -> list[Column]:
    # What is in place stays, even where it is more than the teams given.
    teams = np.maximum(teams, (peaks.load if peaks else workload)(network, existing))
    teams = np.where(np.isinf(teams), np.nan, teams)
    return [
        Column("teams", int, teams[network.routes.destination[routes]], tr("Teams where it lands")),
        Column("exit_teams", int, teams[network.routes.origin[routes]], tr("Teams where it leaves")),
        *(
            [Column(MINUTES_FIELD, int, [peaks.minutes] * len(routes), tr("Minutes for a duty"))]
            if peaks
            else ()
        ),
    ]


def _corridors(roster: RosterOutcome, tables: TableSet, name: str) -> OutputTable:
    fixed = Column("fixed", float, roster.fixed_values, tr("Value under the best fixed plan"))
    return replace(
        tables[name], columns=[fixed if each.name == "even_split" else each for each in tables[name].columns]
    )


def _indices(roster: RosterOutcome, table: OutputTable, field: str) -> np.ndarray:
    codes = next(column.values for column in table.columns if column.name == field)
    return np.array([roster.network.airport_index[code] for code in codes], int)


def _with(table: OutputTable, *more: Column) -> OutputTable:
    """After our own columns, and before those carried from an input."""
    own = [each for each in table.columns if isinstance(each, Column)]
    carried: list[AnyColumn] = with_inputs(
        [*own, *more], (each for each in table.columns if not isinstance(each, Column))
    )
    return replace(table, columns=carried)
