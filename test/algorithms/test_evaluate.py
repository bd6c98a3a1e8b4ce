"""wti:evaluateplan on our own layers, the same edited by hand, and plain lists."""

import pytest
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsVectorLayer, edit

from support.runs import TEMPORARY, Log, rows, run
from support.toy_network import AIRPORTS, FARES, table, toy, toy_airports

pytestmark = pytest.mark.usefixtures("provider")

HKG_TRAINED = pytest.approx(1 - 0.95 * 0.9)
HKG_FLIGHTS = pytest.approx(1 - 0.95 * 0.8)


def solve_to_files(name, parameters, folder, suffix):
    files = {output: str(folder / f"{output}.{suffix}") for output in ("OUTPUT_AIRPORTS", "OUTPUT_ROUTES")}
    solved = run(name, **parameters, **files)
    return solved, {"PLAN_AIRPORTS": solved["OUTPUT_AIRPORTS"], "PLAN_ROUTES": solved["OUTPUT_ROUTES"]}


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "csv"])
@pytest.mark.parametrize(("model", "name"), enumerate(["ntm", "dmm", "pmm", "dja"]))
def test_a_solved_plan_is_worth_its_objective(model, name, suffix, tmp_path):
    # The input's own field of this name must not be taken for the plan's.
    parameters = toy(toy_airports("trained", {"NBO": 1}), BUDGET=900, PENALTY=5000)
    solved, plan = solve_to_files(name, parameters, tmp_path, suffix)
    log = Log()
    valued = run("evaluateplan", log, **parameters, **plan, MODEL=model)
    figures = ("OBJECTIVE", "BASELINE", "SPENT", "DETECTION", "ITINERARY")
    assert [valued[each] for each in figures] == [solved[each] for each in figures]
    assert solved["OBJECTIVE"] > solved["BASELINE"]
    assert (valued["STATUS"], log.warnings) == ("evaluated", [])


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_a_plan_edited_in_the_attribute_table(suffix, tmp_path):
    _, plan = solve_to_files("dmm", toy(BUDGET=280), tmp_path, suffix)
    layer = QgsVectorLayer(plan["PLAN_AIRPORTS"])
    with edit(layer):
        for feature in layer.getFeatures("code = 'HKG'"):
            layer.changeAttributeValue(feature.id(), layer.fields().indexOf("screened"), 1)
    valued = run("evaluateplan", **toy(**plan))
    assert (valued["OBJECTIVE"], valued["SPENT"]) == (pytest.approx(1 - 0.95 * 0.68), 380)


@pytest.mark.parametrize(
    "text",
    [
        "code\nHKG\n",
        "Aéroport\n hkg\n",
        "\ufeffIATA;Name\nHKG;Chek Lap Kok\n;\n",
        "Name,Site\nChek Lap Kok,HKG\nChek Lap Kok,HKG\n",
        "Airport,Training,Screening\nHKG,Yes,\nDXB,no,no\nDOH,,\n",
        "code,trained\nHKG,x\nDXB,\n",
    ],
)
def test_a_customs_services_list(text, tmp_path):
    path, log = tmp_path / "our list #1.csv", Log()
    path.write_text(text, encoding="utf-8")
    valued = run("evaluateplan", log, **toy(PLAN_AIRPORTS=str(path)))
    assert (valued["OBJECTIVE"], valued["SPENT"], log.warnings) == (HKG_TRAINED, 200, [])


def test_a_plain_list_of_flights():
    flights = table({"From": "dxb", "To": "HKG"}, {"From": "DOH", "To": "HKG"}, {"From": None, "To": None})
    valued = run("evaluateplan", **toy(PLAN_AIRPORTS=table({"code": "HKG"}), PLAN_ROUTES=flights))
    assert (valued["OBJECTIVE"], valued["SPENT"]) == (HKG_FLIGHTS, 280)


def test_fields_that_were_not_understood_are_named_and_can_be_chosen():
    airports = table({"code": "HKG", "formé": "oui", "b": 0}, {"code": "DXB", "formé": "non", "b": 0})
    flights = table(*({"de": code, "à": "HKG", "ok": code != "JNB"} for code in ("DXB", "DOH", "JNB")))
    log = Log()
    assert run("evaluateplan", log, **toy(PLAN_AIRPORTS=airports))["SPENT"] == 400
    assert any("counts as trained" in warning and "formé" in warning for warning in log.warnings)
    names = {"PLAN_AIRPORT_ID": "code", "PLAN_TRAINED_FIELD": "formé", "PLAN_SCREENED_FIELD": "b"}
    names.update(PLAN_ROUTE_FROM="de", PLAN_ROUTE_TO="à", PLAN_FLIGHT_FIELD="ok")
    valued = run("evaluateplan", **toy(PLAN_AIRPORTS=airports, PLAN_ROUTES=flights), **names)
    assert (valued["OBJECTIVE"], valued["SPENT"]) == (HKG_FLIGHTS, 280)


def test_ticks_added_to_the_users_own_network_layers():
    airports = [{**each, "icao": "V" + each["code"], "trained": each["code"] == "HKG"} for each in AIRPORTS]
    routes = [{"a": "V" + name[:3], "b": "V" + name[4:], "screened": name[4:] == "HKG"} for name in FARES]
    own = {"AIRPORTS": table(*airports), "ROUTES": table(*routes), "ORIGIN": "VJNB", "DESTINATION": "VHKG"}
    own.update(AIRPORT_ID="icao", ROUTE_FROM="a", ROUTE_TO="b")
    valued = run("evaluateplan", **own, PLAN_AIRPORTS=own["AIRPORTS"], PLAN_ROUTES=own["ROUTES"])
    solved = run("dmm", **own, EXISTING_AIRPORTS=own["AIRPORTS"], EXISTING_ROUTES=own["ROUTES"], BUDGET=0)
    assert valued["OBJECTIVE"] == solved["BASELINE"] == HKG_FLIGHTS


def test_rows_outside_the_network_are_named():
    log, airports = Log(), table({"code": "HKG"}, {"code": "XXX"})
    flights = table({"origin": "DXB", "destination": "HKG"}, {"origin": "HKG", "destination": "DXB"})
    assert run("evaluateplan", log, **toy(PLAN_AIRPORTS=airports, PLAN_ROUTES=flights))["SPENT"] == 240
    assert ["XXX (feature 2)" in log.warnings[0], "HKG-DXB (feature 2)" in log.warnings[1]] == [True, True]


def test_screening_without_training_is_flagged_and_has_no_effect():
    log, plan = Log(), table({"code": "HKG", "trained": False, "screened": True})
    valued = run("evaluateplan", log, **toy(PLAN_AIRPORTS=plan))
    assert (valued["OBJECTIVE"], valued["SPENT"]) == (valued["BASELINE"], 100)
    assert any("HKG" in warning and "train" in warning for warning in log.warnings)


def test_a_list_that_speaks_only_of_screening_is_queried():
    log = Log()
    assert (
        run("evaluateplan", log, **toy(PLAN_AIRPORTS=table({"code": "HKG", "screened": 1})))["SPENT"] == 300
    )
    assert any("counts as trained" in warning for warning in log.warnings)


def test_what_is_in_place_counts_but_costs_nothing():
    flights = table(*({"origin": code, "destination": "HKG"} for code in ("DXB", "DOH")))
    valued = run("evaluateplan", **toy(EXISTING_AIRPORTS=table({"code": "HKG"}), PLAN_ROUTES=flights))
    assert (valued["BASELINE"], valued["OBJECTIVE"], valued["SPENT"]) == (HKG_TRAINED, HKG_FLIGHTS, 80)


def test_the_whole_network_shows_that_a_plan_leaks():
    fares = {**FARES, "NBO-HAN": 100, "HAN-HKG": 100}
    plan = table(*({"code": code, "trained": 1, "screened": 1} for code in ("DXB", "DOH")))
    parameters = toy(fares=fares, PLAN_AIRPORTS=plan, MAX_LEGS=2)
    inside, anywhere = (run("evaluateplan", **parameters, WHOLE_NETWORK=whole) for whole in (False, True))
    assert inside["OBJECTIVE"] == pytest.approx(1 - 0.85 * 0.95)
    assert inside["LEAK"] == anywhere["ITINERARY"] == "JNB-NBO-HAN-HKG"
    assert anywhere["OBJECTIVE"] == pytest.approx(1 - 0.95**3)


def test_one_budgets_plan_selected_from_a_sweep(project):
    outputs = dict.fromkeys(["OUTPUT", "OUTPUT_PLAN_AIRPORTS", "OUTPUT_PLAN_ROUTES"], TEMPORARY)
    swept = run("budgetsweep", **toy(BUDGETS="280,900"), **outputs)
    plan = {}
    for name in ("PLAN_AIRPORTS", "PLAN_ROUTES"):
        layer = project.addMapLayer(swept[f"OUTPUT_{name}"])
        layer.selectByExpression("budget = 280")
        plan[name] = QgsProcessingFeatureSourceDefinition(layer.id(), True)
    assert (
        run("evaluateplan", **toy(**plan))["OBJECTIVE"]
        == rows(swept["OUTPUT"])[0]["objective"]
        == HKG_FLIGHTS
    )
