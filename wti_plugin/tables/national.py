"""A national plan's tables: one set, whether or not it is a roster, phased or robust."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from ..core.enums import Model, Status
from ..core.game import Itinerary
from ..core.language import format_percent, tr, trn
from ..core.national_results import FlowValues, NationalOutcome, Robustness, Touch
from ..core.notation import format_money
from ..core.places import few_of
from ..core.precision import tidy
from ..data import fields
from . import columns, labels
from .national_layers import NationalLayers
from .output import Column, OutputTable, TableSet
from .robust import scenario_columns, unknowns_table
from .years import Calendar, screening_counts, training_column

if TYPE_CHECKING:
    from ..data.table import InputColumn


def national_tables(outcome: NationalOutcome, carried: Sequence[InputColumn] = ()) -> TableSet:
    layers = NationalLayers(outcome, carried)
    builders: dict[str, Callable[[], OutputTable]] = {
        "OUTPUT": lambda: _flows_table(outcome, *layers.itineraries),
        "OUTPUT_AIRPORTS": layers.airports_table,
        "OUTPUT_ROUTES": layers.routes_table,
        "OUTPUT_DISPLACED": layers.displaced_table,
        "OUTPUT_PATHS": layers.paths_table,
        "OUTPUT_DETOURS": layers.detours_table,
    }
    if any(flow.product for flow in outcome.flows):
        builders["OUTPUT_PRODUCTS"] = partial(_products_table, outcome)
    if layers.calendar:
        builders["OUTPUT_YEARS"] = partial(_years_table, outcome, layers.calendar)
    if robustness := outcome.robustness:
        builders["OUTPUT_SCENARIOS"] = partial(_scenarios_table, outcome, robustness)
        builders["OUTPUT_UNKNOWNS"] = partial(unknowns_table, outcome.network, robustness.measurements)
    return TableSet(national_label(outcome), builders, is_result=True)


def who_acts(outcome: NationalOutcome) -> str:
    return few_of(outcome.countries) or (tr("All countries") if outcome.ours.all() else tr("Our airports"))


def national_label(outcome: NationalOutcome) -> str:
    game, solution, flows = outcome.games[0], outcome.solution, outcome.flows
    budgets, shares = [year.budget or 0.0 for year in outcome.years], set(outcome.couriers.habit_shares)
    if solution.status is Status.EVALUATED:
        money = tr("given plan costing {cost}").format(cost=format_money(solution.spent))
    elif outcome.start_year is None:
        money = labels.budget_fact(budgets[0])
    else:
        span = trn("{count} year with {budget}", "{count} years with {budget} in all", len(budgets))
        money = span.format(count=len(budgets), budget=format_money(sum(budgets)))
    adapting = tr("{share} adapt").format(share=format_percent(1 - min(shares), ".3g"))
    return labels.run_label(
        outcome.network,
        who_acts(outcome),
        flows[0].corridor.places if len(flows) == 1 else "",
        money,
        tr("roster") if outcome.is_roster else "",
        tr("robust") if outcome.robustness else adapting if len(shares) == 1 else "",
        "" if game.model is Model.DMM else game.trafficker.name,
        labels.penalty_fact(game),
        # Being within the gap is the usual case here.
        "" if solution.status is Status.WITHIN_GAP else labels.proof_fact(solution),
    )


def _values(values: FlowValues) -> np.ndarray:
    """Rows by flow: at its own share of habits, if all adapt, and if none do."""
    return np.column_stack([values.mixed, values.adapting, values.habitual])


def _summed(outcome: NationalOutcome) -> tuple[np.ndarray, np.ndarray]:
    """`_values` over all the years, before and under the plan."""
    after = np.sum([_values(year.values) for year in outcome.years], axis=0)
    return _values(outcome.before) * len(outcome.years), after


def _value_columns(before: np.ndarray, after: np.ndarray) -> list[Column]:
    # The difference of two equal sums is not always 0.
    gain = np.where(np.isclose(before, after, rtol=1e-11, atol=0), 0.0, after - before)
    named = (
        ("before", before[:, 0], tr("Value before the plan")),
        ("after", after[:, 0], tr("Value under the plan")),
        ("gain", gain[:, 0], tr("Gain")),
        ("all_adapt", after[:, 1], tr("Value if all couriers adapt")),
        ("gain_all", gain[:, 1], tr("Gain if all couriers adapt")),
        ("none_adapt", after[:, 2], tr("Value if no courier adapts")),
        ("gain_none", gain[:, 2], tr("Gain if no courier adapts")),
    )
    return [Column(name, float, list(map(tidy, values)), alias) for name, values, alias in named]


def _flows_table(
    outcome: NationalOutcome, before: Sequence[Itinerary], after: Sequence[Itinerary]
) -> OutputTable:
    """Its first columns make it a table of flows, to edit and use again."""
    network, flows, count = outcome.network, outcome.flows, len(outcome.flows)
    corridors, code = [flow.corridor for flow in flows], network.airports.code
    own = [
        *columns.flow_columns(flows),
        Column(fields.ORIGIN, str, [",".join(code[each.start.named]) for each in corridors], tr("Origin")),
        Column(
            fields.DESTINATION,
            str,
            [",".join(code[each.finish.named]) for each in corridors],
            tr("Destination"),
        ),
        Column("weight", float, outcome.weights, tr("Weight")),
        Column("relation", str, [each.value for each in outcome.relations], tr("To, from or through us")),
        Column("touch", str, [each.value for each in outcome.touches], tr("Couriers that we can touch")),
        *_value_columns(*_summed(outcome)),
        Column(
            "exposure", float, outcome.traffic.exposure.round(9), tr("Share of habitual couriers who pass us")
        ),
        Column(
            "pushed_out", bool, np.isin(np.arange(count), outcome.pushed_out), tr("Pushed out of our country")
        ),
        Column("old_route", str, [each.label for each in before], tr("Itinerary before the plan")),
        *columns.itinerary_columns(network, after),
        Column("multiplier", float, [each.penalty_multiplier for each in flows], tr("Penalty multiplier")),
        Column(
            "habit_share",
            float,
            [each.habit_share for each in flows],
            tr("Its own share who keep their habits"),
        ),
        Column(
            "detection_factor",
            float,
            [each.rules.detection_factor for each in corridors],
            tr("Detection factor"),
        ),
        *columns.data_note(network, count),
    ]
    return OutputTable(tr("Flows"), own)


def _products_table(outcome: NationalOutcome) -> OutputTable:
    products = list(dict.fromkeys(flow.product for flow in outcome.flows))
    members = (
        np.array([flow.product for flow in outcome.flows], object) == np.array(products, object)[:, None]
    )
    weighted, touched = (
        members * outcome.weights,
        np.array([each is not Touch.NONE for each in outcome.touches]),
    )
    own = [
        Column("product", str, [each or None for each in products], tr("Product")),
        Column("flows", int, members.sum(axis=1), tr("Flows")),
        Column("weight", float, weighted.sum(axis=1), tr("Weight")),
        Column("touched", float, weighted @ touched, tr("Weight that we can touch")),
        *_value_columns(*(weighted @ each for each in _summed(outcome))),
        *columns.data_note(outcome.network, len(products)),
    ]
    return OutputTable(tr("Gain by product"), own, depth=1)


def _years_table(outcome: NationalOutcome, calendar: Calendar) -> OutputTable:
    years, new = outcome.years, [year.new for year in outcome.years]
    before = np.array([outcome.weights @ _values(outcome.before)] * len(years))
    own = [
        *calendar.columns([1] * len(years)),
        Column("budget", float, [year.budget for year in years], tr("Budget")),
        Column("spent", float, [year.spent for year in years], tr("Spent")),
        training_column(outcome.network, new),
        *_value_columns(before, np.array([outcome.weights @ _values(year.values) for year in years])),
        Column("trained", int, [plan.trained.sum() for plan in new], tr("Airports to train")),
        *screening_counts(new),
        *columns.data_note(outcome.network, len(years)),
    ]
    return OutputTable(tr("Year by year"), own, depth=1)


def _scenarios_table(outcome: NationalOutcome, robustness: Robustness) -> OutputTable:
    rows = robustness.scenarios
    name, *others = scenario_columns(outcome.games[0], rows, robustness.worst)
    shares = [row.scenario.habit_share for row in rows]
    own = [
        name,
        Column("habit_share", float, shares, tr("Share of couriers who keep their habits")),
        *others,
        *columns.data_note(outcome.network, len(rows)),
    ]
    return OutputTable(tr("Scenarios"), own, depth=1)
