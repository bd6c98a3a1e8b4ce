"""What a robust plan adds to a plan's tables: its scenarios, where its actions pay, and the unknowns."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING, Any, Callable

import numpy as np

from ..core.game import Game, tidy
from ..core.language import tr, trn
from ..core.network import Network
from ..core.quantities import PROBABILITIES, VariesBy
from ..core.robust_results import Measurement, RobustOutcome
from ..core.scenarios import Scenario
from ..data import fields
from . import columns, labels
from .output import Column, OutputTable, TableSet
from .plans import plan_tables

if TYPE_CHECKING:
    from ..data.table import InputColumn


def robust_tables(robust: RobustOutcome, carried: Sequence[InputColumn] = ()) -> TableSet:
    """The plan's own tables show it under the run's values."""
    game, plan, count = robust.outcome.game, plan_tables(robust.outcome, carried), len(robust.scenarios)
    builders: dict[str, Callable[[], OutputTable]] = {
        "OUTPUT": lambda: _scenarios_table(robust),
        **{name: partial(plan.__getitem__, name) for name in plan},
        "OUTPUT_ACTIONS": lambda: _actions_table(robust),
        "OUTPUT_UNKNOWNS": lambda: unknowns_table(game.network, robust.measurements),
    }
    label = labels.run_label(
        game.network,
        tr("Robust {game}").format(game=labels.game_fact(game)),
        labels.budget_fact(robust.outcome.budget or 0),
        trn("{count} scenario", "{count} scenarios", count).format(count=count),
        labels.penalty_fact(game),
        labels.proof_fact(robust.solution),
    )
    return TableSet(label, builders, is_result=True)


def probabilities_in(scenario: Scenario, game: Game) -> list[float | None]:
    """In the order of `PROBABILITIES`, with None for one that differs from place to place."""
    network = scenario.network(game.network)
    values = (
        getattr(network.airports if each.varies_by is VariesBy.AIRPORT else network.routes, each.column)
        for each in PROBABILITIES
    )
    return [tidy(each[0]) if each.min() == each.max() else None for each in values]


def scenario_columns(game: Game, rows: Sequence[Any], worst: Any) -> list[Column]:
    """The first make it a table of scenarios, to edit and use again. Rows are a robust or national plan's."""
    probabilities = zip(*(probabilities_in(row.scenario, game) for row in rows))
    return [
        Column(fields.NAME, str, [row.scenario.name for row in rows], tr("Scenario")),
        Column("model", str, [row.trafficker.name for row in rows], tr("Model")),
        Column("multiplier", float, [row.scenario.multiplier for row in rows], tr("Penalty multiplier")),
        *(
            Column(each.column, float, cells, tr(each.label))
            for each, cells in zip(PROBABILITIES, probabilities)
        ),
        Column("kept", float, [row.kept for row in rows], tr("Share kept by the robust plan")),
        Column("ord_kept", float, [row.ordinary_kept for row in rows], tr("Share kept by the ordinary plan")),
        Column("worst", bool, [row is worst for row in rows], tr("Worst off under the plan")),
        Column("baseline", float, [row.yardstick.baseline for row in rows], tr("Value with no new action")),
        Column("value", float, [row.value for row in rows], tr("Value of the robust plan")),
        Column("ord_value", float, [row.ordinary_value for row in rows], tr("Value of the ordinary plan")),
        Column(
            "optimum", float, [row.yardstick.best.objective for row in rows], tr("Value of its own best plan")
        ),
        Column("bound", float, [row.yardstick.best.bound for row in rows], tr("Proven limit on the value")),
        Column("status", str, [row.yardstick.best.status.value for row in rows], tr("Proof status")),
    ]


def _scenarios_table(robust: RobustOutcome) -> OutputTable:
    game, rows = robust.outcome.game, robust.scenarios
    own = [
        *scenario_columns(game, rows, robust.worst),
        Column("itinerary", str, [row.choice.label for row in rows], tr("His choice under the plan")),
        Column("caught", float, [row.choice.detection for row in rows], tr("Chance of detection")),
        Column(
            "leak",
            str,
            [row.leak and row.leak.label for row in rows],
            tr("A better way that the plan misses"),
        ),
        *columns.data_note(game.network, len(rows)),
    ]
    return OutputTable(tr("Scenarios"), own)


def _actions_table(robust: RobustOutcome) -> OutputTable:
    network, count = robust.outcome.game.network, len(robust.counted)
    rows = sorted(robust.purchases, key=lambda each: -each.pays_in)
    payers = np.array([each.action.payers(network)[each.at] for each in rows], int)
    flights = ["-".join(network.codes_along([each.at])) if each.action.on_flights else None for each in rows]
    own = [
        Column("action", str, [each.action.key for each in rows], tr("Action")),
        *columns.airport_columns(network, payers, fields.COUNTRY),
        Column("flight", str, flights, tr("Flight")),
        Column("spend", float, [each.cost for each in rows], tr("New spending")),
        Column("pays_in", int, [each.pays_in for each in rows], tr("Scenarios in which it pays")),
        Column("always", bool, [each.pays_in == count for each in rows], tr("Pays in every scenario")),
        Column("ordinary", bool, [each.in_ordinary_plan for each in rows], tr("In the ordinary plan too")),
        *columns.data_note(network, len(rows)),
    ]
    places = columns.airport_points(network, payers)
    return OutputTable(tr("Where the actions pay"), own, places, "paying_actions", depth=1)


def unknowns_table(network: Network, rows: Sequence[Measurement]) -> OutputTable:
    own = [
        Column("unknown", str, [each.label for each in rows], tr("Unknown")),
        Column("kept", float, [each.kept for each in rows], tr("Least share kept if it is measured first")),
        Column("worth", float, [each.worth for each in rows], tr("Gain")),
        Column("proven", bool, [each.proven for each in rows], tr("Proven")),
        *columns.data_note(network, len(rows)),
    ]
    return OutputTable(tr("What to measure"), own, depth=2)
