import pytest

from support.brute_force import AllPlans
from support.random_games import everything, random_game
from support.small_games import game_over
from wti_plugin.core.enums import Model
from wti_plugin.core.plan import Plan
from wti_plugin.core.traffickers import BUILT_IN

TWO_LEGS = {("S", "A"): 100, ("A", "T"): 200}


@pytest.mark.parametrize(
    ("model", "expected"),
    [
        (Model.NTM, 1 - 0.68**2),
        (Model.DMM, 1 - 0.68**2),
        (Model.PMM, 300 + 500 * 0.32 + 2000 * 0.32 * 0.68),
        (Model.DJA, 300 + 500 * 0.32 + 2000 * 0.32),
    ],
)
def test_values_follow_the_formulas(model, expected):
    game = game_over(TWO_LEGS, model, airports={"penalty": [500, 0, 2000]})
    plan = everything(game.network)
    assert game.value(plan) == pytest.approx(expected)
    assert game.ranked(plan, 1)[0].value == pytest.approx(expected)


def test_screening_counts_for_nothing_without_training():
    game = game_over(TWO_LEGS, Model.DMM)
    plan = Plan.empty(game.network)
    plan.screened[:] = plan.flights[:] = True
    assert game.value(plan) == game.baseline


@pytest.mark.parametrize("model", Model)
def test_every_plan_lies_between_the_floor_and_the_ceiling(model):
    for seed in range(20):
        game = random_game(seed, model, constrained=True)
        values = AllPlans([game]).values[0]
        assert game.floor - 1e-9 <= values.min() <= values.max() <= game.ceiling + 1e-9


@pytest.mark.parametrize("model", [Model.DMM, Model.PMM, Model.DJA])
def test_itineraries_are_ranked_from_the_traffickers_choice(model):
    for seed in range(20):
        game = random_game(seed, model)
        ranked = game.ranked(everything(game.network), 5)
        values = [each.value for each in ranked]
        assert values[0] == pytest.approx(game.value(everything(game.network)))
        assert values == pytest.approx(sorted(values))
        assert len({each.codes for each in ranked}) == len(ranked)


@pytest.mark.parametrize("model", Model)
def test_each_model_speaks_as_its_trafficker_does(model):
    assert list(BUILT_IN) == list(Model.__members__)
    trafficker = game_over(TWO_LEGS, model).trafficker
    assert trafficker is BUILT_IN[model.name]
    assert model.in_money == trafficker.in_money == trafficker.meaning.in_money
    assert model.format(0.32) == trafficker.format(0.32)
    assert model.label == trafficker.label and model.name in model.label
