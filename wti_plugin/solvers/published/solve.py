"""The published engine, which is the independent check on the others.

It builds the MIPs of Griffin et al. (2024), "Interdiction of wildlife trafficking supply chains: an
analytical approach", IISE Transactions 56(3). `naive`, `arc_based` and `path_based` each state theirs.
"""

from __future__ import annotations

import math
from contextlib import suppress
from dataclasses import replace

from ...core.enums import Method, Model
from ...core.errors import InputError
from ...core.game import Game
from ...core.language import tr
from ...core.monitor import Deadline, Monitor
from ...core.plan import Plan
from ...core.results import Solution
from ..engines import Engine, require_supported
from ..highs import OutOfTime
from ..problem import Decisions, Objective
from .arc_based import ArcBased
from .formulation import Formulation, with_row
from .naive import Naive, solve_naive
from .path_based import PathBased
from .search import Search

FORMULATIONS: dict[object, type[Formulation]] = {
    Model.NTM: Naive,
    Model.DMM: ArcBased,
    Model.PMM: PathBased,
    Model.DJA: ArcBased,
}
# The share of the remaining time that a warm start may take.
_WARM_UP_TIME = 0.3


def formulation_for(game: Game) -> type[Formulation]:
    """The paper has one for each of its four traffickers, under its own rules."""
    require_supported(Engine.PUBLISHED, Objective.of(game), Decisions([math.inf]))
    return FORMULATIONS[game.model]


def solve_published(
    game: Game, budget: float, method: Method, monitor: Monitor, deadline: Deadline, start: Plan | None = None
) -> Solution:
    """`start` is a smaller budget's plan, if one is at hand. Without it PMM first solves for its own."""
    formulate = formulation_for(game)
    if formulate is Naive:
        return solve_naive(game, budget, monitor, deadline)
    if method is Method.PMDJ and formulate is not PathBased:
        raise InputError(tr("The PMDJ method applies only to PMM. Choose another method."))
    search = Search(game, budget, monitor, deadline)
    if start is not None:
        search.offer(start)

    def warm_up(formulation: Formulation) -> None:
        part, limit = monitor.part(0.1, 0.2), Deadline(deadline.remaining * _WARM_UP_TIME)
        if method is Method.PMDJ:
            search.offer(_best_plan_under_dja(game, budget, part, limit))
        elif formulate is PathBased and start is None:
            search.offer(_best_plan_for_less(formulation, part, limit))

    return search.run(formulate, warm_up)


def _best_plan_under_dja(game: Game, budget: float, monitor: Monitor, deadline: Deadline) -> Plan:
    search = Search(replace(game, model=Model.DJA), budget, monitor, deadline)
    with suppress(OutOfTime):
        formulation = ArcBased(search.instance())
        search.maximise(formulation, formulation.program, monitor)
    return search.plan


def _best_plan_for_less(formulation: Formulation, monitor: Monitor, deadline: Deadline) -> Plan:
    """The budget is just enough to train a destination: a larger one can take as long as the real solve."""
    game, instance = formulation.game, formulation.instance
    training = float(game.network.airports.cost_training[game.corridor.destinations].max())
    search = Search(game, min(training, instance.budget / 2), monitor, deadline)
    program = with_row(formulation.program, formulation.spending, search.budget / instance.money_unit)
    with suppress(OutOfTime):
        search.maximise(formulation, program, monitor)
    return search.plan
