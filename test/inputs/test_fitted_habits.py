"""Fitted habits go on to a national plan in the modeler. The records are drawn from known habits."""

import pytest
from qgis import processing
from qgis.core import (
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
)

from support.drawn_records import drawn_records, made_up_network
from support.runs import TEMPORARY, rows, run

pytestmark = pytest.mark.usefixtures("provider")
HABITS = ("HABIT_STOP", "HABIT_KM", "HABIT_SEATS")


def step(name, given, **linked):
    child = QgsProcessingModelChildAlgorithm(f"wti:{name}")
    child.setChildId(name)
    static = {
        key: QgsProcessingModelChildParameterSource.fromStaticValue(each) for key, each in given.items()
    }
    for key, source in {**static, **linked}.items():
        child.addParameterSources(key, [source])
    return child


def test_a_saved_model_plans_with_the_fitted_habits(tmp_path):
    airports, routes = made_up_network()
    records = drawn_records(airports, routes, (2.0, 0.8, 0.9), flows=25, each=4)
    flows = records[["origin", "destination"]].drop_duplicates()[:3]
    tables = {
        "AIRPORTS": airports.assign(country=airports.code),
        "ROUTES": routes,
        "RECORDS": records,
        "CORRIDORS": flows,
    }
    files = {name: str(tmp_path / f"{name}.csv") for name in tables}
    for name, table in tables.items():
        table.to_csv(files[name], index=False)
    network = {
        "AIRPORTS": files["AIRPORTS"],
        "ROUTES": files["ROUTES"],
        "FARE_FIELD": "fare",
        "SEATS_FIELD": "weekly",
    }
    checking = {**network, "RECORDS": files["RECORDS"], "RANKS": 1, "COUNT_ALL": True}
    planning = {**network, "CORRIDORS": files["CORRIDORS"], "BUDGET": 300, "HABIT_SHARE": 1}

    model, path = QgsProcessingModelAlgorithm("habits"), str(tmp_path / "habits.model3")
    links = {
        each: QgsProcessingModelChildParameterSource.fromChildOutput("checktransits", each) for each in HABITS
    }
    model.addChildAlgorithm(step("checktransits", checking))
    model.addChildAlgorithm(step("nationalplan", planning, **links))
    offered = model.availableSourcesForChild("nationalplan", [], ["outputNumber"], [])
    assert set(HABITS) <= {each.outputName() for each in offered}
    reopened = QgsProcessingModelAlgorithm()
    assert model.toFile(path)
    assert reopened.fromFile(path)
    chained = processing.run(reopened, {})["CHILD_RESULTS"]["nationalplan"]["OBJECTIVE"]

    fitted = run("checktransits", **checking, OUTPUT_HABITS=TEMPORARY, OUTPUT_HELD_OUT=TEMPORARY)
    habits = {each: fitted[each] for each in HABITS}
    assert {row["parameter"]: row["value"] for row in rows(fitted["OUTPUT_HABITS"])} == habits
    assert rows(fitted["OUTPUT_HELD_OUT"])[0]["share"] == fitted["HABIT_HITS"]
    assert chained == pytest.approx(run("nationalplan", **planning, **habits)["OBJECTIVE"])
    assert chained != pytest.approx(run("nationalplan", **planning)["OBJECTIVE"])
