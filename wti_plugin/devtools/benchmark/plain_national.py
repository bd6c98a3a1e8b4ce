"""The baseline for a national plan: one plain MILP, handed whole to HiGHS.

It is for DMM in one country with no domestic checks, and with probabilities that rise with each action. Only
itineraries that meet at most one of our checks are kept, which can only raise the bound.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...core.couriers import Couriers, detection_by_check
from ...core.game import risk
from ...core.monitor import Deadline, Monitor
from ...core.roster import Roster
from ...solvers.actions import Actions, Role
from ...solvers.highs import MatrixProgram, solve_integer
from ...solvers.national.program import Rows

_CLOSED = 1e3


class Answer(NamedTuple):
    value: float
    bound: float
    proven: bool


def solve_plain_national(
    couriers: Couriers, budget: float, roster: bool, gap: float, seconds: float
) -> Answer:
    """The plan is valued exactly. `seconds` is HiGHS's own time limit."""
    game, monitor = couriers.games[0], Monitor()
    network, existing, shares = game.network, game.constraints.existing, couriers.habit_shares
    checks = np.flatnonzero(game.constraints.eligible[network.checks.owner])
    actions, by_state = Actions([game]), network.checks.probabilities
    actions.add(checks)
    rows = [Rows(-actions.links(np.arange(actions.size)), np.zeros((actions.role != Role.T).sum()))]
    rows.append(Rows.of(np.arange(actions.size)[None], actions.cost, budget))
    profits, baseline = [np.zeros(actions.size)], 0.0
    if shares.any():
        now = detection_by_check(game, existing)
        baseline, slopes = couriers.habitual.gradient(now, couriers.weights * shares, checks, monitor)
        gains = slopes[:, None] * (by_state[checks] - by_state[checks, :1])
        profits[0] = actions.scoring(actions.of_checks(checks)[None], gains[None])[0].toarray()[0]
    for weight, least, round_us, met, values in _contracted(couriers):
        baseline += weight * least
        top, first = min(round_us, values[:, -1].min(initial=1)), sum(map(len, profits))
        met, values = met[values[:, 0] < top], values[values[:, 0] < top]
        if not len(met):
            continue
        columns = actions.of_checks(met)[:, None]
        if roster:
            profits.append(np.array([weight * (top - least)]))
            matrix, constant = actions.scoring(columns, values[:, None] - least)
            rows.append(Rows(-matrix, constant) + Rows.of(np.full((len(met), 1), first), [top - least]))
            continue
        levels = np.unique(values[values < top])
        profits.append(weight * np.diff(np.append(levels, top)))
        rows.append(
            Rows.of(first + np.column_stack([np.arange(1, len(levels)), np.arange(len(levels) - 1)]), [1, -1])
        )
        check, state = np.nonzero(values < top)
        matrix, constant = actions.scoring(
            columns[check], 1.0 * (values[check] > values[check, state, None])[:, None]
        )
        passed = first + np.searchsorted(levels, values[check, state])
        rows.append(Rows(-matrix, constant) + Rows.of(passed[:, None], [1.0]))
    profit, every = np.concatenate(profits), Rows.joined(rows)
    whole = np.append(actions.role < Role.A, np.zeros(len(profit) - actions.size, bool)) | (not roster)
    limits = every.widened(len(profit)), np.full(len(every), -np.inf), every.upper
    program = MatrixProgram(-profit, 0 * profit, np.ones(len(profit)), whole, *limits)
    answer = solve_integer(program, monitor, Deadline(seconds), options={"mip_rel_gap": gap})
    bought = np.zeros(actions.size) if answer.x is None else answer.x[: actions.size]
    plan = actions.plan(bought)
    if roster:
        days = np.zeros(len(by_state))
        days[checks] = bought[actions.of_checks(checks)[:, Role.A :]].sum(axis=1).clip(0, 1)
        plan = Roster.of(plan, days)
    return Answer(couriers.value(plan), baseline - answer.bound, not answer.timed_out)


def _contracted(couriers: Couriers) -> Iterator[tuple[float, float, float, np.ndarray, np.ndarray]]:
    """By flow: its adapting weight, its value now and round us, our checks, and their values by state."""
    for game, weight in zip(couriers.games, couriers.weights * (1 - couriers.habit_shares)):
        if not weight:
            continue
        graph, network = game.graph, game.network
        ours = (game.factors > 0) & game.constraints.eligible[network.checks.owner[graph.check]]
        lengths = np.where(ours, _CLOSED, risk(game.detection(game.constraints.existing)))
        so_far, to_go = graph.from_origins(lengths), graph.to_destinations(lengths)
        arcs = np.flatnonzero(ours)
        outside = so_far[graph.tail[arcs]] + to_go[graph.head[arcs]]
        values = (-np.expm1(-outside[:, None] - risk(game.probabilities_of(arcs)))).round(12)
        round_us = round(float(-np.expm1(-so_far[graph.destinations].min())), 12)
        yield weight, values[:, 0].min(initial=round_us), round_us, graph.check[arcs], values
