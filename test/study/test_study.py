"""A study as a script uses it, with no QGIS."""

import json
import logging
import pickle
import subprocess
import sys
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path

import networkx as nx
import pandas as pd
import pytest

from wti_plugin import Additive, Cancelled, InputError, Monitor, Study, Trafficker, UnsupportedError
from wti_plugin.study import problem

AIRPORTS = pd.DataFrame(
    [
        ("JNB", "South Africa", 28.2, -26.1, "no"),
        ("DXB", "United Arab Emirates", 55.4, 25.3, "yes"),
        ("DOH", "Qatar", 51.6, 25.3, "no"),
        ("HKG", "Hong Kong", 113.9, 22.3, "yes"),
    ],
    columns=["code", "country", "lon", "lat", "ours"],
)
ROUTES = pd.DataFrame(
    [("JNB", "DXB", 400), ("JNB", "DOH", 450), ("DXB", "HKG", 400), ("DOH", "HKG", 400)],
    columns=["origin", "destination", "fare"],
)
USUAL = {"origin": "JNB", "destination": "HKG", "model": "pmm", "fare_field": "fare"}
# Through DXB, with HKG trained and screened: 800 + 1000 × (0.05 + 0.95 × 0.15).
WORTH_AT_300 = 992.5
# HKG trained, and both flights into it screened: 800 + 1000 × (0.05 + 0.95 × 0.2).
BEST_AT_300 = 1040
LIMITS = {"eligible": "ours", "existing_airports": ["HKG"], "country_caps": {"AE": 200}}


@pytest.fixture
def study():
    return Study(AIRPORTS, ROUTES, **USUAL)


def as_files(folder):
    AIRPORTS.to_csv(folder / "airports.csv", index=False)
    ROUTES.to_csv(folder / "routes.csv", index=False, sep=";")
    return folder / "airports.csv", str(folder / "routes.csv")


def as_graph(_, kind=nx.DiGraph):
    graph = nx.from_pandas_edgelist(ROUTES, "origin", "destination", "fare", kind)
    nx.set_node_attributes(graph, AIRPORTS.set_index("code").to_dict("index"))
    return (graph,)


def as_projected_points(_):
    gpd = pytest.importorskip("geopandas")
    points = gpd.points_from_xy(AIRPORTS.lon, AIRPORTS.lat, crs="EPSG:4326")
    return gpd.GeoDataFrame(AIRPORTS.drop(columns=["lon", "lat"]), geometry=points).to_crs(3857), ROUTES


@pytest.mark.parametrize("form", [as_files, as_graph, lambda _: as_graph(_, nx.Graph), as_projected_points])
def test_every_form_of_the_network_gives_the_same_plan(form, tmp_path):
    result = Study(*form(tmp_path), **USUAL, eligible="ours").solve(300)
    assert result.status == "optimal" and result.spent <= 300
    assert result.objective == Study(AIRPORTS, ROUTES, **USUAL, eligible=["DXB", "HKG"]).solve(300).objective
    assert result.airports.set_index("code").lat["HKG"] == pytest.approx(22.3)


def test_a_plan_worked_out_by_hand(study):
    plan = {"code": ["HKG"], "trained": [True], "screened": [True]}
    assert study.evaluate(plan).objective == WORTH_AT_300


def test_a_known_optimum_on_the_world_network(data_dir):
    tables = pd.read_csv(data_dir / "airports.csv", keep_default_na=False), data_dir / "routes.csv"
    world = Study(*tables, origin="MPM", destination="HAN", model="pmm", penalty=5000, fare_field="fare")
    result = world.solve(budget=1058)
    assert (result.status, result.objective) == ("optimal", 2872.5)


@pytest.mark.parametrize(
    "change",
    [{"penalty": 4000}, {"model": "dmm"}, {"origin": ["DOH"]}, {"cost_flight": 1, "p_base": 0}, LIMITS],
)
def test_a_variation_is_a_fresh_study_but_reads_no_network(study, change, monkeypatch):
    before, fresh = (
        study.solve(500).figures,
        Study(AIRPORTS, ROUTES, **{**USUAL, **change}).solve(500).figures,
    )
    monkeypatch.setattr(problem, "load_network", None)
    varied = study.replace(**change)
    assert varied.solve(500).figures == study.solve(500, **change).figures == fresh != before
    assert study.solve(500).figures == before
    assert varied.replace(**{name: USUAL.get(name) for name in change}).solve(500).figures == before


def test_a_change_of_table_or_field_is_read(study):
    dearer = ROUTES.assign(fare=ROUTES.fare + 50, other=1)
    assert study.replace(routes=dearer).solve(0).objective == study.solve(0).objective + 100
    assert study.replace(routes=dearer).replace(fare_field="other").solve(0).objective == 2 + 97.5
    limited = study.replace(eligible="ours")
    assert limited.solve(500).spent > 0 == limited.solve(500, airports=AIRPORTS.assign(ours="no")).spent


def test_naming_a_field_that_is_unchanged_reads_nothing(study, monkeypatch):
    monkeypatch.setattr(problem, "load_network", None)
    assert study.replace(**study.settings).solve(300, fare_field=" fare ").objective == BEST_AT_300


@pytest.mark.parametrize("kind", ["frames", "files"])
def test_a_variation_reads_the_tables_as_they_were(tmp_path, kind):
    airports, routes = as_files(tmp_path) if kind == "files" else (AIRPORTS.copy(), ROUTES.copy())
    study = Study(airports, routes, **USUAL)
    if kind == "files":
        airports.unlink()
        ROUTES.assign(fare=1).to_csv(routes, index=False)
    else:
        airports.loc[:, "ours"], routes.loc[:, "fare"] = "no", 1
    for change in ({"both_directions": True}, {"eligible": "ours"}):
        assert pickle.loads(pickle.dumps(study)).solve(300, **change).objective == BEST_AT_300
    assert study.solve(0, routes=routes).objective == 2 + 97.5


def test_later_edits_to_its_tables_do_not_reach_a_study(tmp_path):
    files, caps = as_files(tmp_path), pd.DataFrame({"country": ["Hong Kong"], "cap": [0]})
    study = Study(*files, **USUAL, eligible="ours", country_caps=caps)
    expected = study.solve(900, penalty=2000).figures
    caps["cap"] = 900
    for file in files:
        Path(file).unlink()
    assert study.solve(900, penalty=2000).figures == expected


def test_settings_rebuild_each_answer_through_json(study):
    study = study.replace(**LIMITS, p_flight=0.3)
    flows = pd.DataFrame({"a": ["JNB", "DOH"], "destination": "HKG", "weight": [2, None]})
    asked = {
        "solve": study.solve(300, method="published"),
        "evaluate": study.evaluate(study.solve(300), whole_network=True),
        "minimum_budget": study.minimum_budget(0.3, model="dmm"),
        "sweep": study.sweep("100; 300"),
        "compare": study.compare(300),
        "portfolio": study.portfolio(300, corridors=flows, corridor_from="a", aim="weighted_sum"),
        "corridor": study.corridor(),
    }
    for question, result in asked.items():
        stored = json.loads(json.dumps(result.settings, allow_nan=False))
        again = getattr(Study(AIRPORTS, ROUTES, **stored), question)()
        assert (again.figures, again.settings) == (result.figures, result.settings)
    assert Study(AIRPORTS, ROUTES, **study.settings).settings == study.settings


def test_another_process_answers_for_a_study(study):
    study = study.replace(**LIMITS)
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        result = pool.submit(study.solve, 300, penalty=2000).result()
    pd.testing.assert_frame_equal(result.routes, study.solve(300, penalty=2000).routes)
    assert repr(pickle.loads(pickle.dumps(study))) == "<Study PMM JNB-HKG airports=4 flights=4>"


def test_warnings_are_logged_once_and_stay_with_their_results(caplog):
    with caplog.at_level(logging.INFO, "wti_plugin"):
        study = Study(AIRPORTS, ROUTES.assign(fare=[400, None, 400, 400]), **USUAL)
        doubted, plain = study.minimum_budget(0.5), study.solve(300, penalty=900)
    assert [each.message for each in caplog.records if each.levelname == "WARNING"] == doubted.warnings
    assert "JNB-DOH" in doubted.warnings[0] and "amount of money" in doubted.warnings[1]
    assert plain.warnings == study.warnings == doubted.warnings[:1]
    assert "Corridor JNB-HKG" in caplog.text


def test_a_cancel_stops_a_solve_but_keeps_a_sweeps_finished_budgets(study):
    with pytest.raises(Cancelled):
        study.solve(300, monitor=Monitor(is_cancelled=lambda: True))
    done = [0.0]
    halfway = Monitor(is_cancelled=lambda: done[-1] >= 0.25, on_progress=done.append)
    swept = study.sweep([0, 200, 400, 600], penalties=[5], monitor=halfway)
    assert not swept.complete and 0 < len(swept.output) < 4 and not swept.penalty_sweeps


class Timid(Additive):
    name = "timid"

    def lengths(self, fare, penalty, detection):
        return fare + 2 * penalty * detection


class FearsTheWorstStop(Trafficker):
    name, in_money = "worst stop", False

    def values(self, fare, penalty, detection):
        return detection.max(axis=-1)


def test_a_trafficker_of_ones_own_is_solved_or_refused(study, tmp_path):
    timid, twin = study.replace(model=Timid()), study.replace(model="dja", penalty=2000)
    flows = {"origin": ["JNB"], "destination": ["HKG"]}
    for ask in (
        lambda each: each.solve(500),
        lambda each: each.minimum_budget(1200),
        lambda each: each.portfolio(500, corridors=flows),
    ):
        result = ask(timid)
        assert (result.objective, result.spent) == (ask(twin).objective, ask(twin).spent)
        assert "timid" in result.write_briefing(tmp_path / "briefing.html").read_text("utf-8")
    assert timid.sweep([300]).output.objective[0] == twin.solve(300).objective
    assert study.evaluate(["HKG"], model=FearsTheWorstStop()).objective == 0.1
    for refused in (
        lambda: study.solve(300, model=FearsTheWorstStop()),
        lambda: timid.solve(300, method="published"),
        lambda: timid.export_model(tmp_path / "model.lp", 300),
    ):
        with pytest.raises(UnsupportedError):
            refused()
    with pytest.raises(InputError, match="Timid"):
        Study(AIRPORTS, ROUTES, **timid.settings)


MISTAKES = {
    "misspelt keyword": (lambda study: study.replace(max_leg=1), "'max_leg'", "Did you mean max_legs?"),
    "capitals": (lambda study: study.solve(BUDGET=1), "Did you mean budget"),
    "half a keyword": (lambda study: study.replace(fare="fare"), "Did you mean fare_field?"),
    "another question's": (lambda study: study.solve(300, target=1), "no use for 'target'"),
    "ends for a portfolio": (lambda study: study.portfolio(300, origin="JNB"), "no use for 'origin'"),
    "no budget": (lambda study: study.solve(), "Budget needs a value"),
    "no corridors": (lambda study: study.portfolio(300), "Corridors needs a value"),
    "no ends": (lambda _: Study(AIRPORTS, ROUTES).solve(300), "Origin", "at least one"),
    "one end": (lambda _: Study(AIRPORTS, ROUTES, origin="JNB"), "Destination", "at least one"),
    "no routes": (lambda _: Study(AIRPORTS), "Routes needs a value"),
    "unknown model": (lambda study: study.replace(model="xyz"), "'xyz'", "ntm, dmm, pmm, dja"),
    "model past the list": (lambda study: study.replace(model=4), "'4'"),
    "negative fare": (lambda study: study.replace(routes=ROUTES.assign(fare=-5)), "row 0", "'fare'", "-5"),
    "expression": (lambda study: study.replace(eligible="country IN ('Qatar')"), "Only QGIS"),
    "mask": (lambda study: study.replace(eligible=AIRPORTS.lat > 0), "codes"),
    "no yes/no column": (lambda study: study.replace(eligible="country"), "'South Africa' is neither"),
    "eligible and not": (
        lambda study: study.replace(
            airports=pd.concat([AIRPORTS, AIRPORTS.assign(ours="no")]), eligible="ours"
        ),
        "HKG is listed twice",
    ),
    "ragged columns": (lambda study: study.evaluate({"code": ["HKG"], "trained": []}), "same length"),
    "no table": (lambda study: study.replace(existing_routes=7), "'existing_routes'", "DataFrame"),
}


@pytest.mark.parametrize("case", MISTAKES)
def test_mistakes_that_only_a_script_can_make(study, case):
    mistake, *parts = MISTAKES[case]
    with pytest.raises(InputError) as caught:
        mistake(study)
    assert [part for part in parts if part not in str(caught.value)] == [], caught.value


def test_small_tables_have_short_forms(study):
    long = {"existing_airports": AIRPORTS[["code"]][3:], "country_caps": {"country": ["AE"], "cap": [0]}}
    short = {"existing_airports": AIRPORTS.code.to_numpy()[3:], "country_caps": pd.Series({"AE": 0})}
    assert study.solve(900, **short).figures == study.solve(900, **long).figures != study.solve(900).figures


def test_libraries_load_only_as_they_are_needed():
    script = """
import sys, wti_plugin, wti_plugin.study.declarations.catalogue as catalogue
catalogue.functions()
assert not {"numpy", "pandas"} & set(sys.modules)
sys.modules.update(dict.fromkeys(["qgis", "pandas", "pyomo", "highspy", "matplotlib"]))
files = "resources/sample/airports.csv", "resources/sample/routes.csv"
study = wti_plugin.Study(*files, both_directions=True, origin="JNB", destination="HKG")
print(study.evaluate(["HKG"]).status)
"""
    root = Path(__file__).resolve().parents[2]
    ran = subprocess.run([sys.executable, "-c", script], cwd=root, capture_output=True, text=True)
    assert ran.stdout.strip() == "evaluated", ran.stderr
