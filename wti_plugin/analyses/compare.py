"""Each model's plan against each kind of trafficker."""

from __future__ import annotations

from concurrent.futures import Executor
from dataclasses import replace

from ..core.enums import Method, Model
from ..core.game import Game, tidy
from ..core.language import tr
from ..core.monitor import Monitor
from ..core.notices import reworded
from ..core.precision import decimals
from ..core.results import Comparison, Matchup, Outcome
from .jobs import run_all
from .options import Options
from .solve import solve


def compare(
    game: Game, budget: float, options: Options, monitor: Monitor, executor: Executor | None = None
) -> Comparison:
    """`game` gives the corridor and constraints; its own model plays no part."""
    cases = [(model, budget, options) for model in Model]
    outcomes = dict(zip(Model, run_all(_solve_as, game, cases, monitor, executor)))
    matchups = {}
    for trafficker, own in outcomes.items():
        values = {model: own.game.value(outcome.solution.plan) for model, outcome in outcomes.items()}
        # His own model's plan is the best, unless its solve ran out of time.
        best = max(values.values())
        for model, value in values.items():
            choice = own.game.ranked(outcomes[model].solution.plan, 1)[0]
            regret = max(0.0, round(best - value, decimals(best)))
            share = tidy(regret / best) if best else 0.0
            matchups[model, trafficker] = Matchup(model, trafficker, value, regret, share, choice)
    ordered = tuple(matchups[key] for key in sorted(matchups))
    return Comparison(budget, outcomes, ordered, matchups[Model.DJA, Model.PMM].relative_regret)


def _solve_as(game: Game, case: tuple[Model, float, Options], monitor: Monitor) -> Outcome:
    model, budget, options = case

    def named(message: str) -> str:
        return tr("{model}: {message}").format(model=model.name, message=message)

    stage = replace(
        monitor,
        on_info=lambda message: monitor.info(named(message)),
        on_warning=lambda message: monitor.warn(reworded(message, named(message))),
        warnings=[],
    )
    if options.method is Method.PMDJ and model is not Model.PMM:
        options = replace(options, method=Method.PUBLISHED)
    return solve(replace(game, model=model), budget, options, stage)
