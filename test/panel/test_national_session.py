"""The panel's logic on a national plan, with its jobs run by hand and no QGIS."""

import json

import numpy as np
import pytest

from wti_plugin import InputError, Monitor, Study, load_sample
from wti_plugin.core import checks
from wti_plugin.ui.panel import edits, scene, wording
from wti_plugin.ui.panel.advice import advise
from wti_plugin.ui.panel.edits import Edit, Spot
from wti_plugin.ui.panel.question import LATER, completed
from wti_plugin.ui.panel.session import Session

SAMPLE = load_sample()
RULES = {"country": "South Africa", "habit_share": 0.5, "border_checks": True, "domestic_factor": 0.0}
SETTINGS = {**RULES, "corridors": "a layer"}
STUDY = Study(SAMPLE.airports, SAMPLE.routes, fare_field="fare", seats_field="seats")


def settle(session, curve=False):
    while (curve or not session.settled) and (job := session.quick_job() or session.slow_job()):
        job.done(job.work(Monitor()))
    return session.settled


def opened(budget=1000, **changes):
    def tables(settings):
        return {"corridors": SAMPLE.flows} if settings.get("corridors") else {}

    session = Session({**SETTINGS, **changes}, budget, tables)
    session.open(lambda _: STUDY)
    settle(session)
    return session


def library(**changes):
    return STUDY.national_plan(**{"corridors": SAMPLE.flows, **RULES, **changes})


@pytest.mark.parametrize(
    ("options", "keywords"),
    [
        ({"habit_share": 0.8}, {"habit_share": 0.8, "budget": 700}),
        ({"roster": True, "teams": 2}, {"roster": True, "teams": 2, "budget": 700}),
        ({LATER: "200"}, {"budgets": [700, 200]}),
        ({"robust": True}, {"robust": True, "budget": 240}),
    ],
)
def test_an_option_keeps_the_couriers_and_gives_the_librarys_plan(options, keywords):
    budget = keywords.get("budget", 700)
    session = opened(budget)
    first = session.bench
    session.choose({**SETTINGS, **options})
    result, expected = settle(session).result, library(**keywords)
    assert session.bench.couriers.adapting is first.couriers.adapting
    assert result.objective == pytest.approx(expected.objective, rel=0.01)
    assert result.baseline == expected.baseline
    assert {each: result.settings[each] for each in keywords} == keywords
    assert session.settled.spent == result.answer.years[0].spent <= budget


def test_the_figure_is_the_mean_over_the_flows_that_we_can_touch():
    session = opened()
    answer, flows = session.settled, session.settled.result.answer
    weights = flows.weights * [each.value != "none" for each in flows.touches]
    assert 0 < np.count_nonzero(weights) < len(weights)
    assert answer.value == pytest.approx(np.average(flows.years[0].values.mixed, weights=weights))
    assert answer.value == pytest.approx((answer.if_all_adapt + answer.if_none_adapt) / 2)
    assert "JNB:" in wording.where_money_goes(session.bench, answer.plan)


def test_the_curve_previews_a_budget_and_letting_go_solves_it():
    session = opened(500)
    settle(session, curve=True)
    assert 4 <= len(session.step.setup.curve.steps()) <= 12
    session.drag(800)
    assert session.settled is None and 500 < session.shown.spent <= 800
    session.spend(800)
    assert settle(session).result.settings["budget"] == 800


@pytest.mark.parametrize("roster", [False, True])
def test_an_edit_is_valued_on_all_flows_kept_and_restored(roster):
    session = opened(roster=roster)
    best, bench = session.settled, session.bench
    for route in (np.flatnonzero(best.plan.exit_flights)[0], bench.busiest[-1]):
        edit = edits.on_click(bench, session.plan, Spot(route, 0.9))
        assert not edit.refusal(bench.game)
        session.apply(edit)
    edited = settle(session)
    assert edited.value != best.value and "Flows that reroute" in wording.last_change(session, bench)
    assert scene.national_scene(bench, edited, best).lines
    tables = json.loads(json.dumps(session.given_tables()))
    given = STUDY.evaluate(**tables, corridors=SAMPLE.flows, scope="whole network", **RULES)
    kept = bench.result(edited, None, Monitor())
    assert (kept.objective, kept.spent) == (pytest.approx(given.objective), edited.spent)

    session.restore(session.step.setup.settings, 1000, tables)
    assert settle(session).plan.key() == edited.plan.key() and session.edited
    for _ in range(3):
        session.undo()
    assert settle(session) is best


def test_we_cannot_act_abroad():
    session = opened(0)
    assert "DXB" in Edit(checks.TRAINING, session.network.airport_index["DXB"], True).refusal(
        session.bench.game
    )


@pytest.mark.parametrize(
    ("budget", "changes", "button"),
    [
        (100, {}, "Raise the Budget to 200"),
        (1000, {"border_checks": False}, "Turn It On"),
        (1000, {"country": "Ethiopia", "habit_share": 0.0}, "Plan for 50% Who Adapt"),
        (100, {**dict.fromkeys(SETTINGS), "origin": "JNB", "destination": "HKG"}, "Raise the Budget to 400"),
    ],
)
def test_an_empty_or_weak_plan_says_why_and_its_button_mends_it(budget, changes, button):
    session = opened(budget, **changes)
    (advice,) = [each for each in advise(session)[0] if each.button == button]
    if "budget" in advice.changes:
        session.spend(advice.changes["budget"])
    else:
        session.choose({**session.step.setup.settings, **advice.changes})
    assert settle(session).value > session.bench.baseline.value
    assert advice.text not in [each.text for each in advise(session)[0]]


def test_a_hub_that_couriers_can_avoid_is_offered_a_partner():
    session = opened(country="Ethiopia")
    (advice,) = [each for each in advise(session)[0] if each.button.startswith("Act with")]
    assert advice.changes["country"] == "Ethiopia; " + advice.button.removeprefix("Act with ")


def test_saved_settings_are_completed_and_checked():
    controls = {"country": None, "p_base": 0.05}
    saved = {"country": "Kenya", "habit_stop": 3.0, "habit_km": 0.4, "title": None, "scope": 0}
    assert completed(saved, controls) == {"country": "Kenya", "p_base": 0.05, "habit_stop": 3.0}
    for damaged in ({"p_base": 7}, {"colour": 1}, {"country": ["Kenya"]}):
        with pytest.raises(InputError):
            completed(damaged, controls)
