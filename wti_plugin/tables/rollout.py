"""A roll-out as tables with a row, or a whole plan, for each year."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial, reduce
from itertools import chain
from operator import or_
from typing import TYPE_CHECKING

import numpy as np

from ..core.language import tr, trn
from ..core.notation import format_money
from ..core.years import Rollout, Year
from . import columns, labels
from .detours import detours_table, legs_of
from .extent import Extent
from .output import Column, OutputTable, TableSet
from .plans import Ranked, airport_actions, countries_table, paths_table, route_actions
from .years import Calendar, screening_counts, training_column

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


def _calendar(rollout: Rollout) -> Calendar:
    return Calendar(rollout.start_year, len(rollout.years))


def _years_table(rollout: Rollout) -> OutputTable:
    game, years, network = rollout.game, rollout.years, rollout.game.network
    new, alias = [year.new for year in years], tr(game.trafficker.meaning.field_alias)
    own = [
        *_calendar(rollout).columns([1] * len(years)),
        Column("budget", float, [year.budget for year in years], tr("Budget")),
        Column("spent", float, [year.spent for year in years], tr("Spent")),
        training_column(network, new),
        Column("objective", float, [year.value for year in years], alias),
        Column("holds", float, [year.holds for year in years], tr("Value that holds")),
        Column("alone", float, [year.alone for year in years], tr("Value if each year is planned alone")),
        Column("trained", int, [plan.trained.sum() for plan in new], tr("Airports to train")),
        Column("ahead", int, [len(year.trained_ahead) for year in years], tr("Of them for a later year")),
        *screening_counts(new),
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
    own, at = _calendar(rollout).stacked(list(map(block, rollout.years, chosen))), np.concatenate(chosen)
    ever = reduce(or_, (year.new for year in rollout.years))
    table = OutputTable(
        tr("Airports"),
        columns.with_airport_inputs(own, network, carried, at),
        columns.airport_points(network, at),
        focus=partial(Extent([game.corridor], ever).focus, [year.after[0] for year in rollout.years]),
    )
    return _calendar(rollout).styled(table, "plan_airports")


def _routes_table(rollout: Rollout) -> OutputTable:
    network, corridors = rollout.game.network, [rollout.game.corridor]
    chosen = [np.flatnonzero(year.plan.screened_flights) for year in rollout.years]
    blocks = [
        [*columns.end_columns(network, at), *route_actions(network, year.plan, year.inherited, at, corridors)]
        for year, at in zip(rollout.years, chosen)
    ]
    at = np.concatenate(chosen)
    own = [*_calendar(rollout).stacked(blocks), *columns.data_note(network, len(at))]
    table = OutputTable(tr("Screened flights"), own, columns.route_lines(network, at), depth=1)
    return _calendar(rollout).styled(table, "screened_routes")


def _paths_table(rollout: Rollout) -> OutputTable:
    game, years = rollout.game, rollout.years
    rows = [Ranked("after", rank, each) for year in years for rank, each in enumerate(year.after, 1)]
    lead = _calendar(rollout).columns([len(year.after) for year in years])
    return _calendar(rollout).styled(paths_table(game.network, game.trafficker, rows, lead), "choices")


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
    lead = _calendar(rollout).columns(list(map(len, legs)))
    return _calendar(rollout).styled(
        detours_table(network, game.trafficker, list(chain(*legs)), lead), "detours"
    )


def _countries_table(rollout: Rollout) -> OutputTable:
    tables = [countries_table(rollout.game.network, year.countries, year.value) for year in rollout.years]
    return replace(tables[0], columns=_calendar(rollout).stacked([table.columns for table in tables]))
