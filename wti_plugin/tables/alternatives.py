"""Several plans for one corridor: a sweep's budgets, or a comparison's models."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial, reduce
from itertools import chain
from operator import or_
from typing import TYPE_CHECKING, Any, Callable

import numpy as np

from ..core.corridor import Corridor
from ..core.language import tr
from ..core.notation import format_money
from ..core.plan import Plan
from ..core.results import Comparison, Matchup, Solution, Sweep
from . import columns, labels
from .extent import Extent
from .output import Column, OutputTable, TableSet
from .plans import airport_actions, exit_counts, route_actions

if TYPE_CHECKING:
    from ..analyses.sweep import Shares
    from ..data.table import InputColumn


def sweep_tables(sweep: Sweep, carried: Sequence[InputColumn] = ()) -> TableSet:
    # Imported here because it loads the solver, which a corridor's tables must not need.
    from ..analyses.sweep import plan_shares

    game, existing = sweep.game, sweep.game.constraints.existing
    budgets = [point.budget for point in sweep.points]
    extent, shares = Extent.of_sweep(sweep), plan_shares(sweep)
    each = PlanSet(
        carried,
        game.corridor,
        Column("budget", float, budgets, tr("Budget")),
        [tr("Budget {budget}").format(budget=format_money(budget)) for budget in budgets],
        [point.solution.plan for point in sweep.points],
        existing,
        shown=len(budgets) - 1,
        visible=False,
    )
    builders = {
        "OUTPUT": lambda: _curve_table(sweep),
        "OUTPUT_AIRPORTS": lambda: replace(
            _airport_shares_table(carried, extent, shares, existing), focus=each.focus
        ),
        "OUTPUT_ROUTES": lambda: _route_shares_table(extent, shares, existing),
        "OUTPUT_PLAN_AIRPORTS": each.airports_table,
        "OUTPUT_PLAN_ROUTES": each.routes_table,
    }
    return TableSet(labels.sweep_label(sweep), builders, is_result=True)


def comparison_tables(comparison: Comparison, carried: Sequence[InputColumn] = ()) -> TableSet:
    models, game = list(comparison.outcomes), next(iter(comparison.outcomes.values())).game
    truer = [each.trafficker for each in comparison.matchups if _shows_gap(comparison, each)]
    each = PlanSet(
        carried,
        game.corridor,
        Column("model", str, [model.name for model in models], tr("Plan made for")),
        [tr("{model}'s plan").format(model=model.name) for model in models],
        [outcome.solution.plan for outcome in comparison.outcomes.values()],
        game.constraints.existing,
        shown=models.index(truer[0]) if truer else 0,
        visible=True,
    )
    builders = {
        "OUTPUT": lambda: _matchups_table(comparison),
        "OUTPUT_PLAN_AIRPORTS": each.airports_table,
        "OUTPUT_PLAN_ROUTES": each.routes_table,
    }
    return TableSet(labels.comparison_label(comparison), builders, is_result=True)


def _curve_table(sweep: Sweep) -> OutputTable:
    game, points = sweep.game, sweep.points
    solutions = [point.solution for point in points]
    own = [
        Column("budget", float, [point.budget for point in points], tr("Budget")),
        Column(
            "objective",
            float,
            [each.objective for each in solutions],
            tr(game.trafficker.meaning.field_alias),
        ),
        *_solution_columns(solutions, game.constraints.existing),
        Column("bound", float, [each.bound for each in solutions], tr("Proven limit on any plan")),
        *columns.itinerary_columns(game.network, [point.choice for point in points]),
        Column("holds", float, [point.holds for point in points], tr("Value that holds")),
        Column(
            "leak",
            str,
            [point.leak and point.leak.label for point in points],
            tr("A better way that the plan misses"),
        ),
        *columns.data_note(game.network, len(points)),
    ]
    return OutputTable(tr("Budget curve"), own)


def _shows_gap(comparison: Comparison, matchup: Matchup) -> bool:
    """Whether an approximation's plan meets the trafficker whom it approximates."""
    truer = comparison.outcomes[matchup.planned_for].game.trafficker.approximates
    return truer is not None and truer.name == matchup.trafficker.name


def _matchups_table(comparison: Comparison) -> OutputTable:
    matchups = comparison.matchups
    game = next(iter(comparison.outcomes.values())).game
    solutions = [comparison.outcomes[each.planned_for].solution for each in matchups]
    gaps = [comparison.dja_gap if _shows_gap(comparison, each) else None for each in matchups]
    own = [
        Column("model", str, [each.planned_for.name for each in matchups], tr("Plan made for")),
        Column("trafficker", str, [each.trafficker.name for each in matchups], tr("Trafficker met")),
        Column("value", float, [each.value for each in matchups], tr("Plan's value against him")),
        Column("regret", float, [each.regret for each in matchups], tr("Regret")),
        Column("rel_regret", float, [each.relative_regret for each in matchups], tr("Regret as a share")),
        Column("dja_gap", float, gaps, tr("DJA's gap")),
        Column("budget", float, [comparison.budget] * len(matchups), tr("Budget")),
        *_solution_columns(solutions, game.constraints.existing),
        *columns.itinerary_columns(game.network, [each.choice for each in matchups]),
        *columns.data_note(game.network, len(matchups)),
    ]
    return OutputTable(tr("Plans against traffickers"), own)


def _airport_shares_table(
    carried: Sequence[InputColumn], extent: Extent, shares: Shares, existing: Plan
) -> OutputTable:
    network, at = extent.network, extent.airports
    own = [
        *columns.airport_columns(network, at),
        Column("min_budget", float, shares.airport_first_budget[at], tr("First budget that trains it")),
        Column("share", float, shares.airport_share[at], tr("Share of plans that train it")),
        Column("scr_budget", float, shares.screened_first_budget[at], tr("First budget that screens it")),
        Column("scr_share", float, shares.screened_share[at], tr("Share of plans that screen it")),
        Column("existing", bool, existing.trained[at], tr("Already trained")),
        *extent.role_columns(at),
        *_exit_shares(shares.exit_screened_first_budget, shares.exit_screened_share, at),
    ]
    return OutputTable(
        tr("Airports by share of plans"),
        columns.with_airport_inputs(own, network, carried, at),
        columns.airport_points(network, at),
        "airport_shares",
    )


def _route_shares_table(extent: Extent, shares: Shares, existing: Plan) -> OutputTable:
    network, at = extent.network, extent.routes
    own = [
        *columns.end_columns(network, at),
        Column("min_budget", float, shares.flight_first_budget[at], tr("First budget that screens it")),
        Column("share", float, shares.flight_share[at], tr("Share of plans that screen it")),
        Column("existing", bool, existing.flights[at], tr("Already screened")),
        *columns.fare_columns(network, at),
        *_exit_shares(shares.exit_flight_first_budget, shares.exit_flight_share, at),
        Column("exit_old", bool, existing.exit_flights[at], tr("Already screened at departure")),
        *columns.data_note(network, len(at)),
    ]
    lines = columns.route_lines(network, at)
    return OutputTable(tr("Flights by share of plans"), own, lines, "route_shares", depth=2)


def _exit_shares(first_budgets: Any, shares: Any, at: np.ndarray) -> list[Column]:
    return [
        Column("exit_bud", float, first_budgets[at], tr("First budget that screens at departure")),
        Column("exit_share", float, shares[at], tr("Share of plans that screen at departure")),
    ]


@dataclass(frozen=True, eq=False)
class PlanSet:
    """Plans told apart by `key`, which has a value for each, and named in the legend by `names`."""

    carried: Sequence[InputColumn]
    corridor: Corridor
    key: Column
    names: Sequence[str]
    plans: Sequence[Plan]
    existing: Plan
    # The plan that the layers show at first.
    shown: int
    visible: bool

    def airports_table(self) -> OutputTable:
        network = self.corridor.network
        ends = np.union1d(self.corridor.start.named, self.corridor.finish.named)
        chosen = [
            np.union1d(ends, np.flatnonzero(plan.trained | plan.screened_airports)) for plan in self.plans
        ]
        at = np.concatenate(chosen)
        key, *actions = self._stacked(airport_actions, chosen)
        extent = Extent([self.corridor])
        own = [key, *columns.airport_columns(network, at), *actions, *extent.role_columns(at)]
        return OutputTable(
            tr("Airports of each plan"),
            columns.with_airport_inputs(own, network, self.carried, at),
            columns.airport_points(network, at),
            "airports_by",
            self._legend(),
            focus=self.focus,
            depth=1,
            visible=self.visible,
        )

    def focus(self) -> np.ndarray:
        return Extent([self.corridor], reduce(or_, self.plans, self.existing) - self.existing).focus()

    def routes_table(self) -> OutputTable:
        network = self.corridor.network
        chosen = [np.flatnonzero(plan.screened_flights) for plan in self.plans]
        at = np.concatenate(chosen)
        key, *actions = self._stacked(partial(route_actions, corridors=[self.corridor]), chosen)
        return OutputTable(
            tr("Screened flights of each plan"),
            [key, *columns.end_columns(network, at), *actions, *columns.data_note(network, len(at))],
            columns.route_lines(network, at),
            "routes_by",
            self._legend(),
            depth=1,
            visible=self.visible,
        )

    def _stacked(self, actions: Callable[..., list[Column]], chosen: Sequence[np.ndarray]) -> list[Column]:
        network = self.corridor.network
        blocks = [actions(network, plan, self.existing, at) for plan, at in zip(self.plans, chosen)]
        keys = [value for value, at in zip(self.key.values, chosen) for _ in at]
        stacks = [replace(each[0], values=list(chain(*(c.values for c in each)))) for each in zip(*blocks)]
        return [replace(self.key, values=keys), *stacks]

    def _legend(self) -> dict[str, Any]:
        return {
            "field": self.key.name,
            "labels": dict(zip(self.key.values, self.names)),
            "shown": self.shown,
        }


def _solution_columns(solutions: Sequence[Solution], existing: Plan) -> list[Column]:
    new = [each.plan - existing for each in solutions]
    return [
        Column("spent", float, [each.spent for each in solutions], tr("Spent")),
        Column("status", str, [each.status.value for each in solutions], tr("Proof status")),
        Column("trained", int, [plan.trained.sum() for plan in new], tr("Airports to train")),
        Column("screened", int, [plan.screened.sum() for plan in new], tr("Airports to screen")),
        Column("flights", int, [plan.flights.sum() for plan in new], tr("Flights to screen")),
        *exit_counts([plan.exit_screened.sum() for plan in new], [plan.exit_flights.sum() for plan in new]),
    ]
