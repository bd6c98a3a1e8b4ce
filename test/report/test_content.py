"""What each kind of briefing says, against figures worked out by hand."""

import re
from dataclasses import replace

import pytest

from support.briefings import Briefing
from support.small_games import game_over, lenient_stopovers
from wti_plugin.analyses.compare import compare
from wti_plugin.analyses.evaluate import evaluate
from wti_plugin.analyses.minimum import minimum_budget
from wti_plugin.analyses.options import Options
from wti_plugin.analyses.solve import solve
from wti_plugin.analyses.sweep import penalty_sweeps, sweep
from wti_plugin.core.enums import Aim, Model, Status
from wti_plugin.core.monitor import Monitor
from wti_plugin.core.plan import Plan

A, B, S, T = range(4)
BY_A = "S → A → T Ston, Aton, Tton"


def solved(game, budget):
    return solve(game, budget, Options(), Monitor())


def test_every_kind_keeps_the_order(tmp_path, diamond, analyse):
    monitor = Monitor(warnings=["Three routes were dropped."])
    page = Briefing.of(analyse(diamond(Model.PMM)), tmp_path, monitor, versions={"QGIS": "3.40"})
    assert list(page.sections) == ["header", "map", "actions", "rerouting", "charts", "assumptions"]
    assert page.texts[0] == page.finding
    last = ["Estimated inputs", "Proof status", "Three routes were dropped.", "QGIS 3.40"]
    assert sorted(last, key=page.sections["assumptions"].index) == last
    assert "{" not in page.text


def test_a_plan(tmp_path, diamond):
    page = Briefing.of(solved(diamond(Model.DMM), 400), tmp_path)
    # 1 - 0.95², then 1 - 0.95 × 0.68.
    assert page.finding == "Spending 380 raises the chance of catching the trafficker from 9.8% to 35%."
    assert page.row("T Tton") == ["200", "100", "Aton (A), Bton (B)", "80", "380"]
    assert page.row("Total") == ["200", "100", "", "80", "380"]
    assert ["Tland", "380", "9.8%", "100%"] in page.rows
    assert "The remaining 20 cannot buy any further gain." in page.text
    assert "Proven optimal" in page.text
    assert "Penalty if caught" not in page.text


def test_rerouting_shows_what_the_old_itinerary_would_now_cost(tmp_path, diamond):
    page = Briefing.of(solved(diamond(Model.PMM), 240), tmp_path)
    assert page.row("His choice before") == [BY_A, "9.8%", "200", "98", "298"]
    assert page.row("The same, under") == [BY_A, "24%", "200", "240", "440"]
    assert page.row("His choice under") == ["S → B → T Ston, Bton, Tton", "14%", "240", "145", "385"]


def test_new_actions_are_told_from_existing_ones(tmp_path, diamond):
    game = diamond(Model.DMM)
    existing = solved(game, 280).solution.plan
    constraints = replace(game.constraints, existing=existing, caps={"Aland": 0})
    page = Briefing.of(solved(replace(game, constraints=constraints), 100), tmp_path)
    assert page.row("T Tton") == ["in place", "100", "in place: Aton (A), Bton (B)", "–", "100"]
    assert "Screen (already trained)" in page.sections["map"]
    assert page.row("Spending caps") == ["Aland: 0"]


def test_a_budget_that_buys_nothing(tmp_path, diamond):
    page = Briefing.of(solved(diamond(Model.DMM), 50), tmp_path)
    assert page.finding.startswith("A budget of 50 cannot raise")
    assert "The plan takes no new action." in page.text


@pytest.mark.parametrize(
    ("bound", "said"), [(0.5, "no plan is worth more than 50%"), (0.354, "may be cheaper")]
)
def test_a_time_limit_is_never_called_optimal(tmp_path, diamond, bound, said):
    outcome = solved(diamond(Model.DMM), 400)
    stopped = replace(outcome, solution=replace(outcome.solution, status=Status.TIME_LIMIT, bound=bound))
    page = Briefing.of(stopped, tmp_path)
    assert "not proven best" in page.sections["header"]
    assert said in page.sections["assumptions"]
    assert "optimal" not in page.text and "cannot buy" not in page.text


def test_a_given_plan_that_backfires_and_screens_without_training(tmp_path):
    game = lenient_stopovers(Model.PMM)
    plan = Plan.empty(game.network)
    plan.trained[A] = plan.screened[B] = True
    page = Briefing.of(evaluate(game, plan, Options(), Monitor()), tmp_path)
    assert page.finding == "This plan costs 300 and helps the trafficker: its value is 728, down from 751."
    assert "no effect without training" in page.sections["header"]
    assert ["B Screened but not trained: no effect", "–", "100", "–", "–", "100"] in page.rows
    assert "There is no map" in page.sections["map"]
    assert "optimal" not in page.text


def test_a_leak_is_on_the_first_page(tmp_path):
    game = game_over({("S", "T"): 100, ("S", "A"): 50, ("A", "T"): 60}, Model.DMM, max_legs=1)
    page = Briefing.of(solved(game, 340), tmp_path)
    assert "from 5% to 19%" in page.finding
    assert "leaves the corridor, by S-A-T" in page.sections["header"]


def test_estimated_and_illustrative_data_are_flagged(tmp_path):
    game = game_over({("S", "A"): 50, ("A", "T"): 60}, Model.NTM, routes={"fare_estimated": [True, False]})
    game = replace(game, corridor=replace(game.corridor, network=replace(game.network, illustrative=True)))
    page = Briefing.of(solved(game, 340), tmp_path)
    assert "Illustrative data" in page.sections["header"] and "Fares are estimated" in page.sections["header"]
    assert "not quoted: 1 of 2" in page.sections["assumptions"]


@pytest.mark.parametrize(
    ("target", "finding"),
    [
        (0.05, "The target of 5% is already met, with no new spending."),
        (0.24, "It takes 280 to lift the chance of catching the trafficker to the target of 24%."),
        (0.9, "No budget reaches the target of 90%: the best plan found gets to 54%, for 1,060."),
    ],
)
def test_a_target(tmp_path, diamond, target, finding):
    page = Briefing.of(minimum_budget(diamond(Model.DMM), target, Options(), Monitor()), tmp_path)
    assert page.finding == finding
    assert ("The limit is set by Ston (S) → " in page.text) == (target == 0.9)


def test_a_sweep(tmp_path, diamond):
    curve = sweep(diamond(Model.DMM), Options(), Monitor(), budgets=[0, 100, 280, 380, 2000])
    page = Briefing.of(curve, tmp_path)
    assert page.finding.startswith("1,060 is enough") and "from 9.8% to 54%" in page.finding
    assert page.row("0 to 100") == ["0", BY_A, "9.8%", "200"]
    assert ["T Tton", "Tland", "Train", "280", "100%"] in page.rows
    assert "Flights taken" in page.pictures[-1] and "Chance of detection" in page.pictures[-1]


def test_a_sweep_charts_each_penalty_setting(tmp_path, diamond):
    curve = sweep(diamond(Model.PMM), Options(), Monitor(), budgets=[0, 400])
    others = penalty_sweeps(curve, [0, 500, 5000], Options(), Monitor())
    drawn = "".join(Briefing.of(curve, tmp_path, penalty_sweeps=others).pictures)
    for title in ("Penalties as given", "Penalty 0 every", "Penalty 500 every", "Penalty 5,000 every"):
        assert drawn.count(title) == 1


@pytest.mark.parametrize("finished", [0, 1])
def test_a_cancelled_sweep_says_so(tmp_path, diamond, finished):
    curve = sweep(diamond(Model.PMM), Options(), Monitor(), budgets=[240, 400])
    page = Briefing.of(replace(curve, points=curve.points[:finished], complete=False), tmp_path)
    assert "Cancelled" in page.sections["header"]
    assert ("charts" in page.sections) == bool(finished)


def test_a_single_plan_can_be_shown_on_its_curve(tmp_path, diamond):
    game = diamond(Model.DMM)
    curve = sweep(game, Options(), Monitor(), budgets=[0, 400, 800])
    assert "What each budget buys" in Briefing.of(solved(game, 400), tmp_path, curve=curve).sections["charts"]


def test_a_comparison(tmp_path, diamond):
    page = Briefing.of(compare(diamond(Model.DMM), 680, Options(), Monitor()), tmp_path)
    # NTM's plan does everything on S-A-T, and leaves S-B-T at 1 - 0.95 × 0.85.
    assert page.row("Trafficker takes the cheapest")[0] == "54% no regret"
    assert page.row("Trafficker avoids detection")[0].startswith("19% regret")
    assert page.finding.startswith("With 680 to spend, it is safest to plan for a trafficker who")
    assert "cheapest route" not in page.finding
    assert {len(row) for row in page.rows if row[0] in Model.__members__} == {5}
    assert "The trafficker's fare under each model" in page.sections["charts"]


def test_a_portfolio_shows_its_gain_over_an_even_split(tmp_path, diamond, portfolio_of):
    page = Briefing.of(portfolio_of(diamond(Model.DMM), 380), tmp_path)
    # Half of 380 cannot train an airport, while all of it does everything at T.
    assert page.finding.endswith("on the worst corridor from 5% to 32%.")
    assert "gains 27 percentage points over splitting the budget evenly" in page.sections["header"]
    assert "2 of 2; worse off: 0" in page.sections["header"]
    assert page.row("Ston–Tton Ivory") == [BY_A, "9.8%", "9.8%", "35%"]
    losses = ["380", "2", "Bton–Tton 32% → 5% Ston–Tton 35% → 9.8%", "100%"]
    assert ["T Tton Tland", *losses] in page.rows and ["Tland", *losses] in page.rows


def test_a_weighted_sum_is_shown_as_an_average(tmp_path, diamond, portfolio_of):
    page = Briefing.of(portfolio_of(diamond(Model.DMM), 380, Aim.WEIGHTED_SUM), tmp_path)
    # (3 × 0.0975 + 0.05) / 4, then (3 × 0.354 + 0.32) / 4 = 0.3455.
    assert "average chance of catching the trafficker from 8.6% to 35%" in page.finding
    assert "comes to 1.382" in page.sections["assumptions"]


def test_a_portfolio_measured_by_gain(tmp_path, diamond, portfolio_of):
    page = Briefing.of(portfolio_of(diamond(Model.DJA), 380, by_gain=True), tmp_path)
    assert (
        page.finding == "Spending 380 adds at least 270 to the trafficker's expected cost on every corridor."
    )


def test_a_gain_in_detection_is_not_told_as_a_level(tmp_path, diamond, portfolio_of):
    portfolio = portfolio_of(diamond(Model.DMM), 400, by_gain=True)
    # From 9.75% to 35.4%.
    finding = Briefing.of(portfolio, tmp_path).finding
    assert re.match(r"Spending 380 adds at least 26 percentage points to the chance", finding)
