"""The value of a plan that is given."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..core.enums import Status
from ..core.game import Game
from ..core.language import tr, trn
from ..core.monitor import Monitor
from ..core.network import Network
from ..core.notices import Concern
from ..core.plan import Plan
from ..core.results import Outcome, Solution
from .cooperation import country_roles
from .description import describe
from .leaks import ranked_anywhere
from .options import Options

_EXAMPLES = 8


def evaluate(
    game: Game, plan: Plan, options: Options, monitor: Monitor, whole_network: bool = False
) -> Outcome:
    """The plan is taken as it stands, on top of what is in place, and all of it counts as spending."""
    network, constraints = game.network, game.constraints
    plan = plan | constraints.existing
    flag_idle_actions([game], plan, monitor)
    value = game.value(plan)
    solution = Solution(plan, value, value, constraints.spend(network, plan), Status.EVALUATED)
    outcome = describe(game, solution, options, monitor)
    if whole_network:
        outcome = _over_whole_network(outcome, options, monitor)
    monitor.progress(1)
    return outcome


def flag_idle_actions(games: Sequence[Game], plan: Plan, monitor: Monitor) -> None:
    """And those that break the constraints. Among many flows, a departure that none takes is no surprise."""
    game = games[0]
    network, existing = game.network, game.constraints.existing
    _flag_untrained_screening(network, plan.untrained_screening(network) - existing, monitor)
    if len(games) == 1 or not game.rules.checks_departures:
        _flag_unused_exits(game, plan - existing, monitor)
    _flag_broken_constraints(game, plan, monitor)


def _over_whole_network(outcome: Outcome, options: Options, monitor: Monitor) -> Outcome:
    game, plan = outcome.game, outcome.solution.plan
    before = tuple(ranked_anywhere(game, game.constraints.existing, options.ranks, monitor.quiet()))
    after = tuple(ranked_anywhere(game, plan, options.ranks, monitor))
    return replace(
        outcome,
        solution=replace(outcome.solution, objective=after[0].value, bound=after[0].value),
        baseline=before[0].value,
        before=before,
        after=after,
        countries=country_roles(game.network, game.constraints, plan, game.opened.value, monitor),
        whole_network=True,
    )


def _flag_untrained_screening(network: Network, idle: Plan, monitor: Monitor) -> None:
    places = [*network.airports.code[idle.screened | idle.exit_screened]]
    places += [
        "-".join(network.codes_along([route])) for route in np.flatnonzero(idle.flights | idle.exit_flights)
    ]
    if places:
        monitor.warn(
            trn(
                "The plan has screening without training at {count} airport or flight: {examples}. "
                "It is paid for but detects nothing more until the airport that does it is trained.",
                "The plan has screening without training at {count} airports or flights: {examples}. "
                "It is paid for but detects nothing more until the airport that does it is trained.",
                len(places),
            ).format(count=len(places), examples=_examples(places)),
            Concern.ACTION,
        )


def _flag_unused_exits(game: Game, new: Plan, monitor: Monitor) -> None:
    network = game.network
    screening = new.exit_screened.copy()
    screening[network.routes.origin[new.exit_flights]] = True
    if game.rules.border_checks:
        idle = np.flatnonzero(new.exit_flights)
        idle = idle[~game.corridor.has_exit_check(idle)]
        screening[game.opened.corridor.exit_airports] = False
        screening[network.routes.origin[idle]] = True
        message = tr(
            "The plan screens departures at {examples} that do not leave the country of an origin. That is "
            "paid for but has no effect on this corridor."
        )
    elif game.rules.exit_checks:
        screening[game.corridor.origins] = False
        message = tr(
            "The plan screens departures at {examples}, where he does not first board. That is paid for but "
            "has no effect on this corridor."
        )
    else:
        message = tr(
            "The plan screens departures at {examples}, but in this run he is not checked at departure. That "
            "is paid for but has no effect. To count it, tick checks at the border (BORDER_CHECKS)."
        )
    if screening.any():
        remedy = () if game.rules.checks_departures else ("border_checks", True)
        monitor.warn(
            message.format(examples=_examples([*network.airports.code[screening]])), Concern.ACTION, *remedy
        )


def _flag_broken_constraints(game: Game, plan: Plan, monitor: Monitor) -> None:
    network, constraints = game.network, game.constraints
    acting = (plan - constraints.existing).acting(network) & ~constraints.eligible
    if acting.any():
        monitor.warn(
            tr("The plan acts at airports that are not eligible: {examples}. It is valued as given.").format(
                examples=_examples([*network.airports.code[acting]])
            ),
            Concern.ACTION,
        )
    if not constraints.within_caps(network, plan):
        monitor.warn(tr("The plan spends more than a country's cap. It is valued as given."), Concern.ACTION)


def _examples(names: list[str]) -> str:
    return ", ".join(names[:_EXAMPLES]) + (", …" if len(names) > _EXAMPLES else "")
