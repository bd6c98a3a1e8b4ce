"""The panel's logic, with its jobs run by hand and no QGIS."""

from functools import partial

import numpy as np
import pytest

from wti_plugin import Cancelled, Monitor, Study, load_sample
from wti_plugin.core import checks
from wti_plugin.ui.panel import edits, wording
from wti_plugin.ui.panel.curve import round_step
from wti_plugin.ui.panel.edits import Edit, Spot
from wti_plugin.ui.panel.session import Session

ENDS = {"origin": "JNB", "destination": "HKG", "model": "pmm", "scope": "whole network"}


@pytest.fixture(scope="module")
def study():
    sample = load_sample()
    return Study(sample.airports, sample.routes, fare_field="fare", penalty_field="penalty")


def finish(job):
    job.done(job.work(Monitor()))


def settle(session, curve=False):
    while (curve or not session.settled) and (job := session.quick_job() or session.slow_job()):
        finish(job)
    return session.settled


@pytest.fixture
def opened(study):
    def opened(budget=1000, **changes):
        session = Session({**ENDS, **changes}, budget)
        session.open(lambda _: study)
        settle(session)
        return session

    return opened


def airport(session, code):
    return Spot(session.network.airport_index[code])


def click(session, spot):
    session.apply(edits.on_click(session.bench, session.plan, spot))


@pytest.mark.parametrize("model", ["ntm", "dmm", "pmm", "dja"])
def test_the_first_answer_is_the_librarys(opened, study, model):
    rules = {"model": model, "exit_checks": True, "destination_km": 150, "road_rate": 0.2}
    answer, result = opened(**rules).settled, study.solve(1000, **{**ENDS, **rules})
    assert (answer.value, answer.spent, answer.proven) == (result.objective, result.spent, True)


def test_dragging_shows_a_plan_within_the_budget_at_once_and_letting_go_gives_the_best(opened, study):
    session = opened(500)
    settle(session, curve=True)
    values = []
    for budget in range(0, 1001, 35):
        session.drag(budget)
        assert session.shown.spent <= budget
        assert ("Optimal" in wording.standing(session, session.bench, session.shown)) == bool(session.settled)
        values.append(session.shown.value)
    assert values == sorted(values) and len(set(values)) > 5 and not session.past
    for budget in (215, 480, 777):
        session.spend(budget)
        answer, result = settle(session), study.solve(budget, **ENDS)
        assert (answer.value, answer.spent) == (result.objective, result.spent)


def test_the_curve_ends_where_money_stops_helping(opened, study):
    session = opened(1e9, model="ntm")
    settle(session, curve=True)
    curve = session.step.setup.curve
    assert curve.enough == study.solve(1e9, **{**ENDS, "model": "ntm"}).spent
    assert len(curve.points) < 35
    assert "more money cannot help" in wording.standing(session, session.bench, session.shown)


def test_a_budget_of_nothing_has_an_answer_and_an_axis(opened):
    session = opened(0)
    assert settle(session, curve=True).plan.is_empty and session.step.setup.curve.span > 0


@pytest.mark.parametrize("change", ["budget", "settings", "network", "edit"])
def test_a_late_answer_never_replaces_a_newer_one(opened, study, change):
    session = opened()
    if change == "edit":
        click(session, airport(session, "HKG"))
        slow = session.quick_job()
        click(session, airport(session, "SIN"))
    elif change == "settings":
        session.choose({**ENDS, "destination": "BKK"})
        slow = session.slow_job()
        session.choose({**ENDS, "model": "dmm"})
    else:
        session.spend(1500)
        slow = session.slow_job()
        session.spend(300) if change == "budget" else session.open(lambda _: study.replace(p_base=0.01))
    newer, bench = settle(session), session.bench
    finish(slow)
    assert session.shown is newer and session.bench is bench


def test_an_airport_goes_round_its_states_and_takes_its_flights_with_it(opened):
    session = opened(0)
    hub, flight = airport(session, "HKG"), Spot(session.shown.replies[0].routes[-1], 0.5)
    spends = []
    for spot in (hub, hub, flight, hub, flight, flight):
        click(session, spot)
        spends.append(settle(session).spent)
    assert spends == [200, 300, 340, 0, 240, 200]


def test_quick_clicks_all_count_and_undo_takes_them_back_one_by_one(opened):
    session = opened(0)
    best = session.settled
    for code in ("HKG", "DXB", "DOH"):
        click(session, airport(session, code))
    assert session.shown is best and settle(session).spent == 600
    assert "Train DOH" in (told := wording.last_change(session, session.bench)) and "spending +200" in told
    session.undo()
    assert settle(session).spent == 400
    session.redo()
    assert session.settled.spent == 600
    for _ in range(5):
        session.undo()
    assert session.settled is best and not session.edited
    session.spend(200)
    assert not session.future


def test_undo_brings_back_an_edit_made_under_other_settings(opened):
    session = opened()
    click(session, airport(session, "LHR"))
    edited = settle(session)
    session.choose({**ENDS, "model": "dmm"})
    assert session.shown is None and settle(session).value < 1
    session.undo()
    assert settle(session) is edited


def test_edits_outlive_a_second_reading_only_if_the_network_is_the_same(opened, study):
    session = opened()
    click(session, airport(session, "LHR"))
    edited = settle(session)
    session.open(lambda _: study.replace(fare_field="fare"))
    assert session.shown is None and settle(session) is edited and session.past
    session.open(lambda _: study.replace(penalty_field=None))
    assert settle(session).value == study.solve(1000, penalty_field=None, **ENDS).objective
    assert not session.edited and not session.past


def test_he_reroutes_and_the_change_is_told(opened, study):
    session = opened(0)
    before = session.settled
    click(session, Spot(before.replies[0].routes[0], 0.5))
    after = settle(session)
    start, end = before.replies[0].codes[:2]
    flights = {"origin": [start], "destination": [end]}
    result = study.evaluate([end], flights, **ENDS)
    assert (after.value, after.replies[0].label) == (result.objective, result.itinerary)
    told = wording.last_change(session, session.bench)
    assert f"{start}-{end}" in told and "spending +240" in told and "He reroutes" in told
    assert "240 over the budget" in wording.standing(session, session.bench, after)


@pytest.mark.parametrize("rule", ["border_checks", "exit_checks"])
def test_departures_are_screened_only_where_he_is_checked(opened, rule):
    for exit_checks in (False, True):
        session = opened(0, **{rule: exit_checks})
        bench, first = session.bench, session.shown.replies[0].routes[0]
        leaving = edits.on_click(bench, session.plan, Spot(first, 0.1))
        assert leaving.action.at_exit == exit_checks
        assert not edits.on_click(bench, session.plan, Spot(first, 0.6)).action.at_exit
        for code, has_exits in (("JNB", exit_checks), ("DXB", False)):
            spot = airport(session, code)
            assert len(edits.offered(bench, session.plan, spot)) == 2 + has_exits
            assert bool(edits.flights_at(bench, session.plan, spot.at)[1]) == has_exits


def test_an_action_is_refused_where_we_cannot_act(opened):
    session = opened(eligible="Hong Kong")
    refusal = {
        code: Edit(checks.TRAINING, airport(session, code).at, True).refusal(session.bench.game)
        for code in ("HKG", "DXB")
    }
    assert not refusal["HKG"] and "DXB" in refusal["DXB"]


@pytest.mark.parametrize("clicks", [0, 1, 12])
def test_what_is_kept_is_the_plan_on_show(opened, clicks):
    session, random = opened(600, border_checks=True), np.random.default_rng(clicks)
    for _ in range(clicks):
        choice = settle(session).replies[0]
        flight, stop = random.choice(choice.routes), random.choice(choice.codes)
        click(session, Spot(flight, random.random()) if random.random() < 0.6 else airport(session, stop))
    answer = settle(session)
    result = session.bench.result(answer, None if clicks else 600, Monitor())
    assert (result.objective, result.spent) == (answer.value, answer.spent)
    assert result.status == ("evaluated" if clicks else "optimal")
    assert all(map(np.array_equal, result.answer.solution.plan.all_masks, answer.plan.all_masks))


def test_a_plan_emptied_by_hand_can_be_kept(opened):
    session = opened(0)
    for _ in range(3):
        click(session, airport(session, "HKG"))
    assert session.bench.result(settle(session), None, Monitor()).spent == 0


def test_a_plan_that_ran_out_of_time_is_not_called_optimal(opened):
    session = opened(time_limit=0.0)
    told = wording.standing(session, session.bench, session.settled)
    assert "ran out of time" in told and "Optimal" not in told


def test_the_curve_goes_on_after_a_cancelled_point(opened, study):
    bench = opened().bench
    bench.curve_point(400, Monitor())
    with pytest.raises(Cancelled):
        bench.curve_point(1700, Monitor(is_cancelled=partial(bool, 1)))
    assert bench.curve_point(1700, Monitor()).value == study.solve(1700, **ENDS).objective


def test_round_steps():
    assert [round_step(span, 30) for span in (30, 31, 4000, 0.7)] == pytest.approx([1, 2, 200, 0.05])
