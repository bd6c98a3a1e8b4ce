"""The fit of couriers' habits, on records that are drawn from known ones."""

import os

import numpy as np
import pandas as pd
import pytest
from scipy.optimize import minimize

from support.drawn_records import drawn_records, made_up_network
from wti_plugin import Concern, Monitor, Study, check_transits
from wti_plugin.analyses.habit_check import FOLDS
from wti_plugin.analyses.habit_fit import Likelihood, fit_habits
from wti_plugin.analyses.transits import RecordedFlow, Sighting
from wti_plugin.core.corridor import find_corridor

AIRPORTS, ROUTES = made_up_network()
KNOWN = (2.0, 0.8, 0.9)
RECORDS = drawn_records(AIRPORTS, ROUTES, KNOWN, flows=30, each=6)


def check(records=RECORDS, airports=AIRPORTS, routes=ROUTES, **keywords):
    usual = {
        "fare_field": "fare",
        "seats_field": "weekly",
        "ranks": 1,
        "count_all": True,
        "monitor": Monitor(),
    }
    return check_transits(records, airports, routes, **{**usual, **keywords})


def likelihood_of(records, size=1, routes=ROUTES):
    source = Study(AIRPORTS, routes, seats_field="weekly", monitor=Monitor()).problem.source
    index = source.network.airport_index

    def sighting(text):
        """Semicolons part the stops, and a slash the airports of one."""
        return Sighting({stop: frozenset(map(index.get, stop.split("/"))) for stop in text.split(";")}, size)

    flows = [
        RecordedFlow(find_corridor(source.network, [a], [b], 4), [sighting(each) for each in rows.transit])
        for (a, b), rows in records.groupby(["origin", "destination"])
    ]
    return Likelihood(flows, source.weekly_seats, Monitor())


def values(result):
    return result.habit_stop, result.habit_km, result.habit_seats


@pytest.fixture(scope="module")
def result():
    return check()


@pytest.mark.parametrize("known", [KNOWN, (4.0, 0.2, 0.4)])
def test_records_drawn_from_known_habits_give_them_back(known):
    found = check(drawn_records(AIRPORTS, ROUTES, known, flows=60, each=40))
    assert values(found) == pytest.approx(known, rel=0.15)
    assert (abs(found.habits.value - known) < 3 * found.habits.std_error).all()
    assert set(found.habits.basis) == {"fitted"}


def test_the_likelihood_by_hand():
    legs = ["AB", "BZ", "AC", "CZ", "BC", "DA"]
    routes = pd.DataFrame(
        [[f"Q{end}X".replace("Z", "E") for end in leg] for leg in legs], columns=["origin", "destination"]
    )
    stops = ["QBX", "QBX;QCX", "QBX/QCX", "QCX;QDX", "QDX"]
    records = pd.DataFrame({"origin": "QAX", "transit": stops, "destination": "QEX"})
    likelihood = likelihood_of(records, routes=routes.assign(weekly=[3000, 1000, 1000, 1000, 1000, 1000]))
    # By B weighs 3, by C 1, and by both 3/2. No itinerary reaches D.
    b, c = np.log([4.5 / 7, 2.5 / 7])
    assert likelihood(np.array([np.log(2), 0, 1])) == pytest.approx([b + (b + c) / 2 + 0 + c])
    assert likelihood.seizures == [4]


@pytest.mark.parametrize("known", [KNOWN, (2.0, 0.8, -0.5)])
def test_the_fit_is_the_maximum_within_the_limits(known):
    likelihood = likelihood_of(drawn_records(AIRPORTS, ROUTES, known, flows=30, each=6))
    best = minimize(lambda each: -likelihood(each).sum(), [1, 1, 1], bounds=[(0, 20), (0, 5), (0, 3)])
    fit = fit_habits(likelihood)
    assert fit.values == pytest.approx(best.x, abs=0.02)
    assert (fit.values[2] == 0) == (known[2] < 0)


def test_copies_of_a_flows_records_add_no_certainty():
    once, often = (fit_habits(likelihood_of(RECORDS, size)).estimates for size in (2, 50))
    assert [each.error for each in often] == pytest.approx([each.error for each in once], rel=0.05)


def test_a_fold_is_fitted_as_if_the_other_flows_were_all():
    likelihood = likelihood_of(RECORDS)
    fit, kept = fit_habits(likelihood), np.arange(8, 30)
    alone = fit_habits(likelihood.of(kept)).values
    assert fit.refitted(likelihood.of(kept), kept) == pytest.approx(alone, abs=0.02)
    assert fit.values != pytest.approx(alone, abs=0.02)


def test_each_flow_is_scored_by_habits_that_never_saw_it(result):
    flows = result.flows[result.flows.model == "DMM"].reset_index()
    names, hits = RECORDS.origin + "-" + RECORDS.destination, 0
    for fold in range(FOLDS):
        held = names.isin(flows.corridor[fold::FOLDS])
        unseen = likelihood_of(RECORDS[held])
        for flow, stops in zip(
            unseen.flows, unseen.stops(fit_habits(likelihood_of(RECORDS[~held])).values).T
        ):
            hits += sum(each.is_hit(np.argsort(-stops)[:4]) for each in flow.sightings)
    assert result.habit_hits == hits / len(RECORDS)


def test_the_habits_stand_beside_each_model(result):
    rows = result.held_out.set_index(["model", "guess"])
    assert rows.share["HABITS", "model"] == result.habit_hits > rows.share["HABITS", "busiest_hubs"]
    assert rows.share["DMM", "model"] == result.dmm_share < rows.share["DMM", "habits"]
    assert set(result.output.model) == {"NTM", "DMM", "PMM", "DJA"}


def test_too_few_records_keep_the_defaults():
    found = check(RECORDS[: 19 * 6])
    assert values(found) == (4.7, 0.4, 0.3)
    assert set(found.habits.basis) == {"too_few_records"}
    assert found.habits.std_error.isna().all()
    assert [each.kind for each in found.warnings if "Flows with a usable stop: 19" in each] == [
        Concern.ESTIMATE
    ]


def test_without_seats_their_value_is_not_fitted():
    said = []
    found = check(seats_field="", monitor=Monitor(on_info=said.append))
    assert (found.habit_seats, list(found.habits.basis)) == (0.3, ["fitted", "fitted", "no_seats"])
    assert "(HABIT_SEATS): not fitted" in " ".join(said)


def test_equal_seats_tell_nothing():
    assert list(check(routes=ROUTES.assign(weekly=50)).habits.basis) == ["fitted", "fitted", "undetermined"]


def test_airports_with_no_position_are_still_checked():
    found = check(airports=AIRPORTS.assign(lon=AIRPORTS.lon.mask(AIRPORTS.index == 3)))
    assert (found.habit_km, list(found.habits.basis)) == (0, ["fitted", "no_positions", "fitted"])


def test_a_value_that_runs_off_keeps_its_default():
    # Every courier takes the fewest flights, so ever more dislike of another fits ever better.
    found = check(drawn_records(AIRPORTS, ROUTES, (40, 0.8, 0.9), flows=30, each=6))
    assert (found.habit_stop, list(found.habits.basis)) == (4.7, ["undetermined", "fitted", "fitted"])
    assert "cannot tell" in " ".join(found.warnings)


def test_a_record_that_the_habits_cannot_explain_is_named():
    said, hub = [], ROUTES.origin.value_counts().index[0]
    a, b = max(ROUTES.origin[ROUTES.destination == hub]), "QAX"
    # A spur that adds two flights and a long way.
    spur = pd.DataFrame([(hub, "FAR", 100, 10), ("FAR", hub, 100, 10)], columns=ROUTES.columns)
    found = check(
        pd.concat([RECORDS, pd.DataFrame([(a, "FAR", b)], columns=RECORDS.columns)]),
        pd.concat([AIRPORTS, pd.DataFrame([("FAR", 170.0, 0.0)], columns=AIRPORTS.columns)]),
        pd.concat([ROUTES, spur]),
        monitor=Monitor(on_info=said.append),
    )
    assert found.flows.corridor[found.flows.chance.idxmin()] == f"{a}-{b}"
    assert f"The least likely: {a}-{b}" in " ".join(said)


LONG = pytest.mark.skipif("WTI_SEEDS" not in os.environ, reason="set WTI_SEEDS for the long checks")


@LONG
def test_the_published_fit(data_dir):
    files = ("raw/c4ads/tot.csv", "airports.csv", "routes-traffic.csv")
    found = check(*(data_dir / each for each in files), seats_field="seats", count_all=False)
    assert values(found) == pytest.approx((4.43, 0.31, 0.17), abs=0.01)
    assert found.habit_hits == 131 / 196


@LONG
def test_the_intervals_hold_the_true_values():
    known, held = (4.0, 0.4, 0.3), 0
    for seed in range(60):
        fit = fit_habits(likelihood_of(drawn_records(AIRPORTS, ROUTES, known, 60, 3, seed)))
        held += sum(each.low <= true <= each.high for each, true in zip(fit.estimates, known))
    assert 0.9 < held / 180 < 0.99


@LONG
def test_one_stop_of_each_trip_overstates_the_dislike_of_a_flight():
    draws = [drawn_records(AIRPORTS, ROUTES, (4.0, 0.4, 0.3), 200, 20, seed, False) for seed in range(3)]
    fitted = np.mean([fit_habits(likelihood_of(each)).values for each in draws], axis=0)
    assert fitted == pytest.approx((4.6, 0.4, 0.3), rel=0.05)
