"""Exported files are read back by HiGHS's own readers, and solve to the same optimum."""

from itertools import count

import highspy
import pytest

from support.brute_force import best_plan
from support.random_games import random_budgets, random_game
from support.small_games import game_over, lenient_stopovers
from wti_plugin.core.enums import Model
from wti_plugin.core.errors import Cancelled, InputError
from wti_plugin.core.monitor import Monitor
from wti_plugin.solvers.published.export import export_model

both_formats = pytest.mark.parametrize("suffix", [".lp", ".mps"])


def solved(path):
    highs = highspy.Highs()
    for option, value in {"output_flag": False, "threads": 1, "mip_rel_gap": 0.0}.items():
        highs.setOptionValue(option, value)
    assert highs.readModel(str(path)) == highspy.HighsStatus.kOk
    highs.run()
    assert highs.getModelStatus() == highspy.HighsModelStatus.kOptimal
    return highs


@both_formats
@pytest.mark.parametrize("model", list(Model))
@pytest.mark.parametrize("seed", range(4))
def test_a_file_solves_to_the_optimum(tmp_path, suffix, model, seed):
    game, path = random_game(seed, model, constrained=seed % 2 == 1), tmp_path / f"model{suffix}"
    budget = random_budgets(seed, game.network)[1]
    size = export_model(game, budget, path, Monitor())
    highs = solved(path)
    assert (highs.getNumCol(), highs.getNumRow()) == (size.variables, size.constraints)
    assert game.value_of_length(highs.getObjectiveValue()) == pytest.approx(
        best_plan(game, budget)[0], abs=1e-5
    )


@both_formats
def test_names_tell_the_plan(tmp_path, suffix):
    export_model(lenient_stopovers(Model.PMM), 380, path := tmp_path / f"model{suffix}", Monitor())
    highs = solved(path)
    taken = {name for name, x in zip(highs.getLp().col_names_, highs.getSolution().col_value) if x > 0.5}
    actions = {name for name in taken if name.startswith(("train", "screen"))}
    assert actions == {"train_T", "screen_airport_T", "screen_flight_B_T", "screen_flight_S_T"}


@both_formats
def test_any_code_and_any_file_name(tmp_path, suffix):
    odd = "Zürich <=\n1 \\ *"
    fares = {(odd, "A_B"): 100, ("A_B", "T"): 100, (odd, "1e5"): 90, ("1e5", "T"): 90}
    game = game_over(fares, Model.DJA, origins=[odd])
    export_model(game, 500, path := tmp_path / f"modèle 模型{suffix.upper()}", Monitor())
    copy = path.rename(tmp_path / f"copy{suffix}")
    assert solved(copy).getObjectiveValue() == pytest.approx(best_plan(game, 500)[0])


def test_a_cancel_while_writing_keeps_the_older_file(tmp_path):
    (path := tmp_path / "model.lp").write_text("older")
    lines = count()
    monitor = Monitor(is_cancelled=lambda: len(list(tmp_path.iterdir())) > 1 and next(lines) > 5)
    with pytest.raises(Cancelled):
        export_model(lenient_stopovers(Model.DMM), 300, path, monitor)
    assert [(file.name, file.read_text()) for file in tmp_path.iterdir()] == [("model.lp", "older")]


@pytest.mark.parametrize(
    ("name", "message"), [("model.txt", "must end in"), ("no/model.lp", "Could not write")]
)
def test_a_bad_path_is_explained(tmp_path, name, message):
    with pytest.raises(InputError, match=message):
        export_model(lenient_stopovers(Model.DMM), 300, tmp_path / name, Monitor())
