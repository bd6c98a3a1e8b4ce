"""A quick subset of the known optima, on the whole OpenFlights network. `make optima` checks them all."""

import os

import pytest
from qgis.core import QgsFeatureRequest, QgsVectorLayer

from support.runs import TEMPORARY, rows, run
from support.toy_network import read_csv

NAMES = ("ntm", "dmm", "pmm", "dja")
SETTINGS = [("ntm", ""), ("dmm", ""), ("pmm", "5000"), ("pmm", "field"), ("dja", "5000")]
# The file has six decimals.
ROUNDING = 1e-6


@pytest.fixture(scope="module")
def world(provider, data_dir):
    def layer(name):
        return QgsVectorLayer(str(data_dir / f"{name}.csv"), name).materialize(QgsFeatureRequest())

    return {"AIRPORTS": layer("airports"), "ROUTES": layer("routes"), "FARE_FIELD": "fare"}


def case(data_dir, world, corridor, name, penalty):
    """The parameters, and the rows of known optima by rising budget."""
    origin, destination = corridor.split("-")
    wanted = {"origin": origin, "destination": destination, "model": name, "penalty": penalty}
    known = [row for row in read_csv(data_dir / "optima.csv") if wanted.items() <= row.items()]
    fines = {"PENALTY_FIELD": "penalty"} if penalty == "field" else {"PENALTY": penalty or None}
    parameters = {**world, **fines, "ORIGIN": origin, "DESTINATION": destination, "MODEL": NAMES.index(name)}
    return parameters, sorted(known, key=lambda row: float(row["budget"]))


def optimum(row):
    return pytest.approx(float(row["objective"]), abs=ROUNDING), float(row["spent"]), "optimal"


@pytest.mark.parametrize(("name", "penalty"), SETTINGS)
def test_a_model_and_its_minimum_budget(data_dir, world, name, penalty):
    parameters, known = case(data_dir, world, "JNB-HKG", name, penalty)
    results = run(name, **parameters, BUDGET=known[0]["budget"])
    assert (results["OBJECTIVE"], results["SPENT"], results["STATUS"]) == optimum(known[0])
    least = run("minimumbudget", **parameters, TARGET=float(known[0]["objective"]) - ROUNDING)
    assert (least["OBJECTIVE"], least["SPENT"], least["STATUS"]) == optimum(known[0])


@pytest.mark.parametrize(("name", "penalty"), SETTINGS)
def test_a_sweep(data_dir, world, name, penalty):
    parameters, known = case(data_dir, world, "MPM-HAN", name, penalty)
    budgets = ",".join(row["budget"] for row in known)
    points = rows(run("budgetsweep", **parameters, BUDGETS=budgets, OUTPUT=TEMPORARY)["OUTPUT"])
    assert len(points) >= 2
    assert [(row["objective"], row["spent"], row["status"]) for row in points] == list(map(optimum, known))


def test_the_plateaus_of_jnb_hkg_without_the_direct_flight(world):
    others = QgsFeatureRequest().setFilterExpression("NOT (origin = 'JNB' AND destination = 'HKG')")
    parameters = {
        **world,
        "ROUTES": world["ROUTES"].materialize(others),
        "ORIGIN": "JNB",
        "DESTINATION": "HKG",
    }
    points = rows(run("budgetsweep", **parameters, BUDGETS="3899,3900,4459,4460", OUTPUT=TEMPORARY)["OUTPUT"])
    values = [row["objective"] for row in points]
    # 3900 is the least that reaches 27.8%, and its plan overshoots to 31.0%.
    assert values[0] < 0.278 <= values[1] <= values[2] < 0.354 == values[3]
    assert [row["spent"] for row in points[1::2]] == [3900, 4460]


def test_the_largest_corridor_from_the_files_themselves(provider, data_dir):
    files = {name.upper(): str(data_dir / f"{name}.csv") for name in ("airports", "routes")}
    results = run("corridor", **files, ORIGIN="BCN", DESTINATION="HKG")
    assert (results["AIRPORT_COUNT"], results["ROUTE_COUNT"], results["PATH_COUNT"]) == (227, 1977, 1752)


@pytest.mark.parametrize("at", range(12))
def test_the_whole_network(data_dir, world, at):
    """The first two rows, or all of them with WTI_SEEDS."""
    if at >= 2 and not os.environ.get("WTI_SEEDS"):
        pytest.skip("set WTI_SEEDS to solve the other rows")
    row = read_csv(data_dir / "optima-whole-network.csv")[at]
    fines = {"PENALTY_FIELD": "penalty"} if row["penalty"] == "field" else {"PENALTY": row["penalty"] or None}
    asked = {name.upper(): row[name] for name in ("origin", "destination", "budget")}
    results = run(row["model"], **world, **fines, **asked, SCOPE=1, OUTPUT_ROUTES=TEMPORARY)
    assert (results["OBJECTIVE"], results["SPENT"], results["STATUS"]) == optimum(row)
    assert results["LEAK"] == "" and 20 < results["OUTPUT_ROUTES"].featureCount() < 400
