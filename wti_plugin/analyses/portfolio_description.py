"""What a portfolio's plan does for each corridor, and what each hub and country does for it."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..core.game import Game
from ..core.language import trn
from ..core.monitor import Monitor
from ..core.plan import Plan
from ..core.results import Holding, HoldingOutcome, Hub, PortfolioOutcome, Solution
from .cooperation import country_roles
from .leaks import find_leak
from .options import Options
from .portfolio_measure import Measure


def describe_portfolio(
    holdings: Sequence[Holding],
    measure: Measure,
    budget: float,
    solution: Solution,
    even: Plan,
    options: Options,
    monitor: Monitor,
) -> PortfolioOutcome:
    """`even` is the even split's plan."""
    games, plan = measure.games, solution.plan
    network, constraints = games[0].network, games[0].constraints
    rows = tuple(_row(holding, game, plan, even, options, monitor) for holding, game in zip(holdings, games))
    _warn_of_leaks(rows, monitor)
    values = np.array([row.value for row in rows])
    return PortfolioOutcome(
        network,
        constraints,
        games[0].model,
        measure.aim,
        measure.by_gain,
        budget,
        solution,
        baseline=measure.of(np.array([row.baseline for row in rows])),
        holdings=rows,
        worst=int((values - measure.offsets).argmin()),
        hubs=_hubs(games, plan),
        countries=country_roles(network, constraints, plan, measure, monitor),
        even_split_objective=measure.of(np.array([row.even_split_value for row in rows])),
    )


def _row(
    holding: Holding, game: Game, plan: Plan, even: Plan, options: Options, monitor: Monitor
) -> HoldingOutcome:
    monitor.check()
    before, after = (tuple(game.ranked(each, options.ranks)) for each in (game.constraints.existing, plan))
    leak = find_leak(game, plan, after[0], monitor)
    return HoldingOutcome(holding, game.baseline, game.value(plan), before, after, game.value(even), leak)


def _warn_of_leaks(rows: Sequence[HoldingOutcome], monitor: Monitor) -> None:
    if leaks := [row.leak.label for row in rows if row.leak]:
        monitor.warn(
            trn(
                "The plan leaks in {count} corridor, where a longer itinerary suits the trafficker "
                "better: {leaks}. To plan for that, let him use the whole network (SCOPE).",
                "The plan leaks in {count} corridors, where a longer itinerary suits the trafficker "
                "better: {leaks}. To plan for that, let him use the whole network (SCOPE).",
                len(leaks),
            ).format(count=len(leaks), leaks=", ".join(leaks))
        )


def _hubs(games: Sequence[Game], plan: Plan) -> tuple[Hub, ...]:
    """Airports whose new actions change the detection on flights of several corridors; the widest first."""
    network, existing = games[0].network, games[0].constraints.existing
    served: dict[int, list[int]] = {}
    for holding, game in enumerate(games):
        changed = game.detection(plan) != game.detection(existing)
        for airport in np.unique(network.checks.owner[game.graph.check[changed]]).tolist():
            served.setdefault(airport, []).append(holding)
    spend = (plan - existing).spend_by_payer(network)
    hubs = [
        Hub(airport, tuple(each), float(spend[airport])) for airport, each in served.items() if len(each) > 1
    ]
    return tuple(sorted(hubs, key=lambda hub: (-len(hub.holdings), -hub.spend, hub.airport)))
