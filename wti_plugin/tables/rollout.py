"""A roll-out as tables with a row, or a whole plan, for each year."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial, reduce
from itertools import chain
from operator import or_
from typing import TYPE_CHECKING

import numpy as np

from ..core.game import tidy
from ..core.language import tr, trn
from ..core.notation import format_money
from ..core.years import Rollout, Year
from . import columns, labels
from .detours import detours_table, legs_of
from .extent import Extent
from .output import AnyColumn, Column, OutputTable, TableSet
from .plans import Ranked, airport_actions, countries_table, exit_counts, paths_table, route_actions

if TYPE_CHECKING:
    from ..data.table import InputColumn


def rollout_tables(rollout: Rollout, carried: Sequence[InputColumn] = ()) -> TableSet:
    builders: dict[str, Callable[[], OutputTable]] = {
        "OUTPUT": partial(_years_table, rollout),
        "OUTPUT_AIRPORTS": partial(_airports_table, rollout, carried),
        "OUTPUT_ROUTES": partial(_routes_table, rollout),
        "OUTPUT_PATHS": partial(_paths_table, rollout),
        "OUTPUT_DETOURS": partial(_detours_table, rollout),
        "OUTPUT_COUNTRIES": partial(_countries_table, rollout),
    }
    game, budgets = rollout.game, [year.budget for year in rollout.years]
    span = trn("{count} year with {budget}", "{count} years with {budget} in all", len(budgets))
    facts = labels.game_fact(game), span.format(count=len(budgets), budget=format_money(sum(budgets)))
    label = labels.run_label(
        game.network, *facts, labels.penalty_fact(game), labels.proof_fact(rollout.solution)
    )
    return TableSet(label, builders, is_result=True)


def _year_columns(rollout: Rollout, counts: Sequence[int]) -> list[Column]:
    """For a table with this many rows in each year."""
    numbers = np.repeat([year.number for year in rollout.years], counts)
    return [
        Column("year", int, numbers, tr("Year of the roll-out")),
        Column("cal_year", int, numbers + rollout.start_year - 1, tr("Calendar year")),
    ]


def _stacked(rollout: Rollout, blocks: Sequence[Sequence[AnyColumn]]) -> list[Column]:
    """One block of our own columns for each year."""
    joined = [replace(each[0], values=list(chain(*(c.values for c in each)))) for each in zip(*blocks)]
    return [*_year_columns(rollout, [len(block[0].values) for block in blocks]), *joined]  # type: ignore[list-item]


def _by_year(rollout: Rollout, table: OutputTable, style: str) -> OutputTable:
    years = {year.number: str(rollout.calendar_year(year)) for year in rollout.years}
    return replace(table, style="by_year", style_options={"style": style, "years": years})


def _years_table(rollout: Rollout) -> OutputTable:
    game, years, network = rollout.game, rollout.years, rollout.game.network
    new, alias = [year.new for year in years], tr(game.trafficker.meaning.field_alias)
    training = [plan.trained @ network.airports.cost_training for plan in new]
    own = [
        *_year_columns(rollout, [1] * len(years)),
        Column("budget", float, [year.budget for year in years], tr("Budget")),
        Column("spent", float, [year.spent for year in years], tr("Spent")),
        Column("training", float, [tidy(each) for each in training], tr("Spent on training")),
        Column("objective", float, [year.value for year in years], alias),
        Column("holds", float, [year.holds for year in years], tr("Value that holds")),
        Column("alone", float, [year.alone for year in years], tr("Value if each year is planned alone")),
        Column("trained", int, [plan.trained.sum() for plan in new], tr("Airports to train")),
        Column("ahead", int, [len(year.trained_ahead) for year in years], tr("Of them for a later year")),
        Column("screened", int, [plan.screened.sum() for plan in new], tr("Airports to screen")),
        Column("flights", int, [plan.flights.sum() for plan in new], tr("Flights to screen")),
        *exit_counts([plan.exit_screened.sum() for plan in new], [plan.exit_flights.sum() for plan in new]),
        *columns.itinerary_columns(network, [year.after[0] for year in years]),
        *columns.data_note(network, len(years)),
    ]
    return OutputTable(tr("Year by year"), own)


def _airports_table(rollout: Rollout, carried: Sequence[InputColumn]) -> OutputTable:
    game, network = rollout.game, rollout.game.network
    extents = [Extent([game.corridor], year.plan, year.after[:1]) for year in rollout.years]

    def shown(year: Year, extent: Extent) -> np.ndarray:
        stops = [network.airport_index[code] for code in year.after[0].codes]
        ends = np.intersect1d(
            np.union1d(game.corridor.start.named, game.corridor.finish.named), extent.airports
        )
        return reduce(np.union1d, (np.flatnonzero(year.plan.acting(network)), stops, ends, _far_ends(year)))

    def _far_ends(year: Year) -> np.ndarray:
        return np.union1d(
            network.routes.origin[year.plan.flights], network.routes.destination[year.plan.exit_flights]
        )

    def block(year: Year, at: np.ndarray) -> list[Column]:
        on_path = np.isin(network.airports.code[at], year.after[0].codes)
        departures = np.bincount(network.routes.origin[year.plan.flights], minlength=len(network.airports))
        return [
            *columns.airport_columns(network, at),
            *airport_actions(network, year.plan, year.inherited, at),
            Column("ahead", bool, np.isin(at, year.trained_ahead), tr("Trained for a later year")),
            Column("departures", int, departures[at], tr("Its departures screened on arrival")),
            *extents[0].role_columns(at),
            Column("on_path", bool, on_path, tr("On his choice")),
        ]

    chosen = list(map(shown, rollout.years, extents))
    own, at = _stacked(rollout, list(map(block, rollout.years, chosen))), np.concatenate(chosen)
    ever = reduce(or_, (year.new for year in rollout.years))
    table = OutputTable(
        tr("Airports"),
        columns.with_airport_inputs(own, network, carried, at),
        columns.airport_points(network, at),
        focus=partial(Extent([game.corridor], ever).focus, [year.after[0] for year in rollout.years]),
    )
    return _by_year(rollout, table, "plan_airports")


def _routes_table(rollout: Rollout) -> OutputTable:
    network, corridors = rollout.game.network, [rollout.game.corridor]
    chosen = [np.flatnonzero(year.plan.screened_flights) for year in rollout.years]
    blocks = [
        [*columns.end_columns(network, at), *route_actions(network, year.plan, year.inherited, at, corridors)]
        for year, at in zip(rollout.years, chosen)
    ]
    at = np.concatenate(chosen)
    own = [*_stacked(rollout, blocks), *columns.data_note(network, len(at))]
    table = OutputTable(tr("Screened flights"), own, columns.route_lines(network, at), depth=1)
    return _by_year(rollout, table, "screened_routes")


def _paths_table(rollout: Rollout) -> OutputTable:
    game, years = rollout.game, rollout.years
    rows = [Ranked("after", rank, each) for year in years for rank, each in enumerate(year.after, 1)]
    lead = _year_columns(rollout, [len(year.after) for year in years])
    return _by_year(rollout, paths_table(game.network, game.trafficker, rows, lead), "choices")


def _detours_table(rollout: Rollout) -> OutputTable:
    game, network = rollout.game, rollout.game.network
    legs = [
        [
            *legs_of(network, "after", year.after[0], flights=False),
            *(legs_of(network, "leak", year.leak) if year.leak else ()),
        ]
        for year in rollout.years
    ]
    if rollout.road_risk:
        legs[-1] += legs_of(network, "road_risk", rollout.road_risk.itinerary)
    lead = _year_columns(rollout, list(map(len, legs)))
    return _by_year(rollout, detours_table(network, game.trafficker, list(chain(*legs)), lead), "detours")


def _countries_table(rollout: Rollout) -> OutputTable:
    tables = [countries_table(rollout.game.network, year.countries, year.value) for year in rollout.years]
    return replace(tables[0], columns=_stacked(rollout, [table.columns for table in tables]))
