"""What a portfolio's plan does for each corridor, and what each hub and country does for it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..core.game import Game
from ..core.language import trn
from ..core.monitor import Monitor
from ..core.notices import leak_notice, reworded
from ..core.plan import Plan
from ..core.results import CountryRole, Flow, FlowOutcome, Hub, PortfolioOutcome, Solution, Stake
from ..data.values import examples
from .cooperation import country_roles
from .leaks import find_leak, leaves_corridor, warn_of_round_trips
from .options import Options
from .portfolio_measure import Measure
from .road_risk import find_road_risk, road_warning
from .stakes import find_stakes


def describe_portfolio(
    flows: Sequence[Flow],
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
    rows = tuple(describe_flow(flow, game, plan, even, options, monitor) for flow, game in zip(flows, games))
    _warn_of_leaks(rows, games, monitor)
    _warn_of_roads(rows, games, monitor)
    stakes = tuple(
        stake
        for at, (row, game) in enumerate(zip(rows, games))
        for stake in find_stakes(at, game, plan, row.after[0], monitor)
    )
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
        hubs=_hubs(stakes, values, (plan - constraints.existing).spend_by_payer(network)),
        countries=_countries(measure, plan, stakes, values, monitor),
        even_split_objective=measure.of(np.array([row.even_split_value for row in rows])),
        stakes=stakes,
        anywhere=_anywhere(measure, rows) if any(row.leak for row in rows) else None,
    )


def describe_flow(
    flow: Flow, game: Game, plan: Plan, even: Plan, options: Options, monitor: Monitor
) -> FlowOutcome:
    monitor.check()
    before, after = (tuple(game.ranked(each, options.ranks)) for each in (game.constraints.existing, plan))
    leak = find_leak(game, plan, after[0], monitor)
    return FlowOutcome(
        flow,
        game.baseline,
        game.value(plan),
        before,
        after,
        game.value(even),
        leak,
        find_road_risk(game, plan, monitor),
        game.anywhere.baseline if leak else None,
    )


def _anywhere(measure: Measure, rows: Sequence[FlowOutcome]) -> tuple[float, float]:
    before = np.array([row.holds_before for row in rows])
    measure = replace(measure, offsets=before * measure.by_gain)
    return measure.of(before), measure.of(np.array([row.holds for row in rows]))


def _warn_of_leaks(rows: Sequence[FlowOutcome], games: Sequence[Game], monitor: Monitor) -> None:
    warn_of_round_trips(((game.trafficker, row.leak, row.value) for row, game in zip(rows, games)), monitor)
    if leaks := [row.leak.label for row in rows if row.leak and leaves_corridor(row.leak)]:
        monitor.warn(
            leak_notice(
                trn(
                    "The plan leaks in {count} corridor, where a longer itinerary suits the trafficker "
                    "better: {leaks}. To plan for that, let him use the whole network (SCOPE).",
                    "The plan leaks in {count} corridors, where a longer itinerary suits the trafficker "
                    "better: {leaks}. To plan for that, let him use the whole network (SCOPE).",
                    len(leaks),
                ).format(count=len(leaks), leaks=examples(leaks))
            )
        )


def _warn_of_roads(rows: Sequence[FlowOutcome], games: Sequence[Game], monitor: Monitor) -> None:
    """One warning, whose example is the corridor that has most to lose."""
    at_risk = [(row, game, row.road_risk) for row, game in zip(rows, games) if row.road_risk]
    if not at_risk:
        return
    at_risk.sort(key=lambda each: -each[0].flow.weight * (each[0].holds - each[2].itinerary.value))
    row, game, risk = at_risk[0]
    warning = road_warning(game, risk)
    message = trn(
        "{count} corridor is open to a short drive: {corridors}. On {corridor}: {warning}",
        "{count} corridors are open to a short drive: {corridors}. On {corridor}: {warning}",
        len(at_risk),
    )
    monitor.warn(
        reworded(
            warning,
            message.format(
                count=len(at_risk),
                corridors=examples(each.flow.corridor.label for each, _, _ in at_risk),
                corridor=row.flow.corridor.label,
                warning=warning,
            ),
        )
    )


def _countries(
    measure: Measure, plan: Plan, stakes: Sequence[Stake], values: np.ndarray, monitor: Monitor
) -> tuple[CountryRole, ...]:
    left: dict[str, np.ndarray] = defaultdict(values.copy)
    for stake in stakes:
        if stake.airport is None:
            left[stake.country][stake.flow] = stake.value_without
    game = measure.games[0]
    # The stakes have valued every country's absence already.
    roles = country_roles(game.network, game.constraints, plan, lambda _: 0.0, monitor)
    valued = (replace(role, value_without=measure.of(left[role.country])) for role in roles)
    return tuple(sorted(valued, key=lambda role: role.value_without))


def _hubs(stakes: Sequence[Stake], values: np.ndarray, spend: np.ndarray) -> tuple[Hub, ...]:
    """The widest first."""
    served: dict[int, list[int]] = defaultdict(list)
    for stake in stakes:
        if stake.airport is not None and stake.value_without < values[stake.flow]:
            served[stake.airport].append(stake.flow)
    hubs = [
        Hub(airport, tuple(each), float(spend[airport])) for airport, each in served.items() if len(each) > 1
    ]
    return tuple(sorted(hubs, key=lambda hub: (-len(hub.flows), -hub.spend, hub.airport)))
