"""The roster's solver against every roster on a grid, in small games with every awkward feature."""

import os
import random

import numpy as np
import pytest

from support.random_games import random_budgets, random_game, random_portfolio
from support.ruled_games import ruled_game, ruled_portfolio
from support.share_grid import ShareGrid
from wti_plugin.analyses.options import Options
from wti_plugin.analyses.roster import solve_roster, solve_roster_portfolio
from wti_plugin.core.corridor import find_corridor
from wti_plugin.core.enums import Aim, Model, Status
from wti_plugin.core.errors import Cancelled
from wti_plugin.core.game import Game
from wti_plugin.core.monitor import Monitor
from wti_plugin.core.network import Network
from wti_plugin.core.plan import Constraints
from wti_plugin.core.results import Flow
from wti_plugin.core.roster import workload

MODELS = (Model.DMM, Model.PMM, Model.DJA)
SEEDS = int(os.environ.get("WTI_SEEDS", 6))
# Under DJA, its best roster is the only point of a relaxation, which rounding could lose.
MEETS_A_ROW_EXACTLY = 49
EXACT = Options(ranks=1)


def teams_for(seed):
    rng = random.Random(seed)
    return np.array([rng.choice([0, 1, 1, 2, np.inf]) if seed % 3 == 0 else np.inf for _ in range(5)], float)


def fan(model, stops=2, penalty=5000, ends=("S", "T")):
    """From S to T through one of several stops, where nothing may be done."""
    hubs = [f"H{at}" for at in range(stops)]
    network = Network.build(
        {"code": ["S", "T", *hubs], "penalty": penalty},
        {
            "origin": ["S"] * stops + hubs,
            "destination": hubs + ["T"] * stops,
            "fare": [100] * stops + [100 + 150 * (at % 2) for at in range(stops)],
        },
    )
    constraints = Constraints.none(network)
    constraints.eligible[:] = network.airports.code == "T"
    return Game(find_corridor(network, *ends, 2), model, constraints)


def no_limit(game):
    return np.full(len(game.network.airports), np.inf)


def assert_sound(answer, grid, score, budget, teams):
    """`score` turns the games' values into the aim's."""
    solution, network, constraints = answer.outcome.solution, grid.network, grid.constraints
    close = 3e-7 * max(1, np.abs(grid.values).max())
    assert solution.objective == pytest.approx(score(grid.values_of(solution.plan)), abs=close)
    assert solution.bound >= score(grid.values)[grid.spent <= budget + 1e-12].max() - close
    assert solution.objective >= answer.fixed.objective - 1e-9
    assert constraints.allows(network, solution.plan, budget)
    assert not (solution.plan - constraints.existing).acting(network)[~constraints.eligible].any()
    assert (
        workload(network, solution.plan) <= np.maximum(teams, workload(network, constraints.existing)) + 1e-9
    ).all()


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize("seed", [*range(SEEDS), MEETS_A_ROW_EXACTLY])
def test_no_roster_on_a_grid_is_better_or_as_good_and_cheaper(seed, model):
    game = (ruled_game if seed % 2 else random_game)(seed, model, constrained=seed % 4 < 2)
    teams = teams_for(seed)
    grid, fixed = ShareGrid([game], teams), ShareGrid([game], teams, steps=1)
    for budget in random_budgets(seed, game.network)[1:3]:
        answer = solve_roster(game, budget, teams, EXACT, Monitor())
        solution = answer.outcome.solution
        assert_sound(answer, grid, lambda values: values[0], budget, teams)
        assert (solution.status, solution.bound) == (Status.OPTIMAL, solution.objective)
        assert grid.spent[grid.values[0] >= solution.objective].min(initial=np.inf) >= solution.spent * (
            1 - 1e-5
        )
        assert answer.fixed.objective == pytest.approx(fixed.values[0][fixed.spent <= budget + 1e-12].max())


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize("budget", [230, 345])
def test_a_fine_grid_comes_as_close_as_its_step(model, budget):
    game = fan(model)
    grid = ShareGrid([game], no_limit(game), steps=400)
    best = grid.values[0][grid.spent <= budget + 1e-9].max()
    answer = solve_roster(game, budget, no_limit(game), EXACT, Monitor())
    assert best - 1e-9 <= answer.outcome.solution.objective <= best * 1.001
    assert answer.outcome.solution.objective > answer.fixed.objective


@pytest.mark.parametrize("aim", Aim)
@pytest.mark.parametrize("seed", range(SEEDS * 3 // 4))
def test_many_corridors_stay_within_the_gap_of_the_grid(seed, aim):
    flows, constraints = (ruled_portfolio if seed % 2 else random_portfolio)(seed, seed % 4 < 2)
    model, teams = MODELS[seed % 3], teams_for(seed // 2)
    by_gain = model.in_money and seed % 2 == 0
    games = [Game(each.corridor, model, constraints, each.penalty_multiplier) for each in flows]
    weights = np.array([each.weight for each in flows])
    if not weights.any():
        pytest.skip("no weights")

    def score(values):
        gains = values.T - [game.baseline * by_gain for game in games]
        return gains.min(axis=-1) if aim is Aim.WORST else gains @ weights

    budget, options = random_budgets(seed, games[0].network)[1], Options(ranks=1, gap=0.01)
    answer = solve_roster_portfolio(
        flows, model, constraints, budget, aim, by_gain, teams, options, Monitor()
    )
    assert_sound(answer, ShareGrid(games, teams), score, budget, teams)
    solution = answer.outcome.solution
    assert solution.status in (Status.OPTIMAL, Status.WITHIN_GAP)
    assert solution.bound <= solution.objective * 1.01 + 1e-9


def test_what_the_worst_corridor_cannot_use_goes_to_the_next():
    game = fan(Model.DMM)
    hopeless = Flow(find_corridor(game.network, "S", "H0", 2))
    arguments = Model.DMM, game.constraints, 240, Aim.WORST, False, no_limit(game), EXACT, Monitor()
    outcome = solve_roster_portfolio([hopeless, Flow(game.corridor)], *arguments).outcome
    assert [row.value for row in outcome.flows] == pytest.approx([0.05, 1 - 0.95 * 0.85])
    assert outcome.solution.objective == outcome.solution.bound == 0.05


def test_shares_too_small_to_matter_are_dropped_unless_no_gap_is_allowed():
    game = fan(Model.DMM, stops=10)
    loose, exact = (solve_roster(game, 201, no_limit(game), Options(gap=gap), Monitor()) for gap in (0.01, 0))
    assert exact.outcome.solution.plan.shares.max() == pytest.approx(1 / 400)
    solution = loose.outcome.solution
    assert (solution.status, solution.spent) == (Status.WITHIN_GAP, 200)
    assert not solution.plan.shares.any()
    assert solution.objective < exact.outcome.solution.objective <= solution.bound


def test_at_any_time_limit_the_bound_holds_and_the_fixed_plan_is_matched(clock):
    game, budget = fan(Model.PMM, stops=4), 790
    game.constraints.eligible[:] = True

    def solve(seconds):
        return solve_roster(game, budget, no_limit(game), Options(seconds, ranks=1), Monitor())

    best, statuses = solve(np.inf).outcome.solution, set()
    for seconds in clock.limits_within(lambda: solve(np.inf), 6):
        answer = solve(seconds)
        solution = answer.outcome.solution
        assert answer.fixed.objective <= solution.objective <= best.objective + 1e-6 <= solution.bound + 1e-3
        assert solution.status is not Status.OPTIMAL or solution.spent == pytest.approx(best.spent)
        statuses.add(solution.status)
    assert Status.TIME_LIMIT in statuses and best.objective > game.baseline


def test_a_cancel_stops_the_search_for_shares():
    game, progress = fan(Model.PMM, stops=4), [0.0]
    monitor = Monitor(is_cancelled=lambda: max(progress) >= 0.5, on_progress=progress.append)
    with pytest.raises(Cancelled):
        solve_roster(game, 260, no_limit(game), EXACT, monitor)
