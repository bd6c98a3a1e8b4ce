"""wti:portfolio"""

import numpy as np
import pytest

from support.brute_force import AllPlans
from support.random_games import random_budgets, random_portfolio
from support.runs import TEMPORARY, Log, rows, run
from support.toy_network import as_parameters, table, toy, typed_ends
from wti_plugin.core.enums import Aim, Model
from wti_plugin.core.game import Game

pytestmark = pytest.mark.usefixtures("provider")


def corridors(*names):
    return table(*(dict(zip(("origin", "destination"), name.split("-"))) for name in names))


@pytest.mark.parametrize("aim", Aim)
@pytest.mark.parametrize(("model", "name"), enumerate(["ntm", "dmm", "pmm", "dja"]))
def test_one_corridor_equals_the_single_model(model, name, aim):
    shared = run("portfolio", **toy(BUDGET=750, MODEL=model, AIM=int(aim), CORRIDORS=corridors("JNB-HKG")))
    single = run(name, **toy(BUDGET=750))
    figures = ("OBJECTIVE", "BOUND", "BASELINE", "SPENT", "STATUS")
    assert [shared[each] for each in figures] == pytest.approx([single[each] for each in figures])


@pytest.mark.parametrize("aim", Aim)
@pytest.mark.parametrize(("seed", "model"), enumerate(Model))
def test_both_aims_match_brute_force(seed, model, aim):
    flows, constraints = random_portfolio(seed, constrained=True)
    network = flows[0].corridor.network
    budget = random_budgets(seed, network)[2]
    records = [
        dict(zip(("origin", "destination"), typed_ends(each.corridor)))
        | {"weight": each.weight, "penalty_multiplier": each.penalty_multiplier}
        for each in flows
    ]
    parameters = {**as_parameters(network, constraints), "CORRIDORS": table(*records), "OUTPUT": TEMPORARY}
    results = run("portfolio", **parameters, BUDGET=budget, MODEL=int(model), AIM=int(aim))
    plans = AllPlans([Game(each.corridor, model, constraints, each.penalty_multiplier) for each in flows])
    if aim is Aim.WORST:
        values, spent = plans.best_worst_first(budget, plans.values)
        assert sorted(row["after"] for row in rows(results["OUTPUT"])) == pytest.approx(values.tolist())
        value = values[0]
    else:
        value, spent = plans.best(budget, np.array([each.weight for each in flows]) @ plans.values)
    assert (results["OBJECTIVE"], results["SPENT"]) == pytest.approx((value, spent))


def test_a_shared_hub_is_paid_for_once():
    outputs = dict.fromkeys(["OUTPUT", "OUTPUT_HUBS"], TEMPORARY)
    results = run("portfolio", **toy(BUDGET=200, CORRIDORS=corridors("CPT-HKG", "JNB-HAN")), **outputs)
    assert (results["OBJECTIVE"], results["SPENT"]) == (pytest.approx(1 - 0.9 * 0.95), 200)
    assert results["EVEN_SPLIT"] == results["BASELINE"]
    assert [(row["code"], row["corridors"]) for row in rows(results["OUTPUT_HUBS"])] == [("DOH", 2)]


def test_by_gain_a_short_corridor_is_no_longer_the_worst():
    parameters = toy(BUDGET=200, MODEL=2, CORRIDORS=corridors("CPT-DOH", "CPT-HKG"))
    plain, by_gain = (run("portfolio", **parameters, BY_GAIN=gain) for gain in (False, True))
    assert (plain["OBJECTIVE"], plain["ITINERARY"]) == (480, "CPT-DOH")
    assert (by_gain["OBJECTIVE"], by_gain["ITINERARY"]) == (pytest.approx(47.5), "CPT-DOH-HKG")


def test_gain_does_not_apply_to_probabilities():
    log, parameters = Log(), toy(BUDGET=200, CORRIDORS=corridors("CPT-HKG"))
    assert run("portfolio", log, **parameters, BY_GAIN=True) == run("portfolio", **parameters)
    assert any("gain" in warning for warning in log.warnings)


def test_ranked_seizure_corridors_fit_as_they_are(tmp_path):
    seized = corridors("JNB-HKG", "JNB-HKG", "JNB-HKG", "CPT-HAN", "HKG-JNB")
    path = str(tmp_path / "ranked.shp")
    run("seizurecorridors", RECORDS=seized, AIRPORTS=toy()["AIRPORTS"], OUTPUT=path)
    log = Log()
    results = run("portfolio", log, **toy(BUDGET=200, AIM=1, CORRIDORS=path, OUTPUT=TEMPORARY))
    assert {row["corridor"]: row["weight"] for row in rows(results["OUTPUT"])} == {"JNB-HKG": 3, "CPT-HAN": 1}
    assert results["OBJECTIVE"] == pytest.approx(3 * (1 - 0.95 * 0.9) + (1 - 0.95**2))
    assert any("left out" in warning and "HKG-JNB" in warning for warning in log.warnings)


def test_fields_of_other_names_and_whole_countries():
    records = table({"a": "South Africa", "b": "HKG, HAN", "n": "2,5", "what": "horn", "x": 2}, {"a": None})
    names = {"CORRIDOR_FROM": "a", "CORRIDOR_TO": "b", "WEIGHT_FIELD": "n"}
    names.update(PRODUCT_FIELD="what", MULTIPLIER_FIELD="x")
    (row,) = rows(
        run("portfolio", **toy(BUDGET=0, MODEL=3, CORRIDORS=records, OUTPUT=TEMPORARY), **names)["OUTPUT"]
    )
    assert (row["weight"], row["product"], row["itinerary"], row["after"]) == (
        2.5,
        "horn",
        "CPT-DOH-HAN",
        930,
    )


def test_the_tool_stops_at_a_gap_and_its_briefing_says_so(tmp_path):
    flows, page = corridors("JNB-HKG", "JNB-HKG"), tmp_path / "briefing.html"
    parameters = toy(BUDGET=750, MODEL=int(Model.PMM), AIM=int(Aim.WEIGHTED_SUM), CORRIDORS=flows)
    best = run("portfolio", **parameters)
    hurried = run("portfolio", **parameters, GAP=100, REPORT=str(page))
    assert (best["STATUS"], hurried["STATUS"]) == ("optimal", "within_gap")
    assert hurried["OBJECTIVE"] <= best["OBJECTIVE"] <= hurried["BOUND"] <= 2 * hurried["OBJECTIVE"]
    assert "time limit" not in page.read_text(encoding="utf-8").lower()
