"""The layers of a sweep, a comparison and a portfolio, through the real algorithms."""

import pytest
from qgis.core import QgsVectorLayer

from support.maps import drawn_as, game_of, legend, outcome_of, write
from support.runs import TEMPORARY, memory_layer, rows, run
from wti_plugin import SweepResult
from wti_plugin.core.results import Sweep, SweepPoint

PLANS = ("OUTPUT_PLAN_AIRPORTS", "OUTPUT_PLAN_ROUTES")
SWEEP = ("OUTPUT", "OUTPUT_AIRPORTS", "OUTPUT_ROUTES", *PLANS)
STUDY = {"ORIGIN": "JNB", "DESTINATION": "HKG", "PENALTY_FIELD": "penalty"}


def spending(results, field, value):
    return sum(row["spend"] for name in PLANS for row in rows(results[name]) if row[field] == value)


@pytest.fixture(scope="module")
def sweep(sample):
    budgets = "0,300.5,1000,1500,2000"
    return run("budgetsweep", **sample, **STUDY, MODEL=2, BUDGETS=budgets, **dict.fromkeys(SWEEP, TEMPORARY))


def test_each_budgets_plan_costs_what_its_row_says(sweep):
    table = rows(sweep["OUTPUT"])
    assert [row["budget"] for row in table] == [0, 300.5, 1000, 1500, 2000]
    for row in table:
        assert spending(sweep, "budget", row["budget"]) == row["spent"]
        assert 200 * row["trained"] + 100 * row["screened"] + 40 * row["flights"] == row["spent"]
        assert row["fare"] + row["penalty"] == pytest.approx(row["objective"])


def test_first_budgets_agree_with_the_plans(sweep):
    plans = [row for row in rows(sweep["OUTPUT_PLAN_AIRPORTS"]) if row["trained"]]
    for airport in rows(sweep["OUTPUT_AIRPORTS"]):
        budgets = [row["budget"] for row in plans if row["code"] == airport["code"]]
        assert airport["min_budget"] == min(budgets, default=None)
        assert (airport["share"] > 0) == bool(budgets)


def test_safe_investments_head_the_legend(sweep):
    airports, flights = sweep["OUTPUT_AIRPORTS"], sweep["OUTPUT_ROUTES"]
    assert drawn_as(airports, "code")["HKG"] == {legend(airports)[0], "Destination"}
    assert all(drawn_as(airports, "code").values())
    assert {len(entries) for entries in drawn_as(flights, "origin", "destination").values()} == {1}


def test_one_budgets_plan_shows_at_a_time(sweep):
    layer = sweep["OUTPUT_PLAN_AIRPORTS"]
    assert "Budget 300.50" in legend(layer)
    assert {key for key, entries in drawn_as(layer, "budget").items() if entries} == {"2000.0"}


def test_a_cancelled_sweep_of_one_empty_plan_is_written_and_says_so(source):
    game = game_of(source.network, "JNB-HKG")
    nothing = outcome_of(game, game.constraints.existing)
    cancelled = Sweep(game, (SweepPoint(0.0, nothing.solution, nothing.after[0]),), complete=False)
    written = write(SweepResult, source, cancelled, *SWEEP)
    assert [written[name].featureCount() for name in ("OUTPUT", *PLANS)] == [1, 2, 0]
    assert "cancelled" in written["OUTPUT"].name()


def test_a_comparison_has_every_matchup_and_every_plan(sample):
    results = run(
        "comparemodels", **sample, **STUDY, BUDGET=2000, **dict.fromkeys(("OUTPUT", *PLANS), TEMPORARY)
    )
    table = {(row["model"], row["trafficker"]): row for row in rows(results["OUTPUT"])}
    assert len(table) == 16
    assert [key for key, row in table.items() if row["dja_gap"] is not None] == [("DJA", "PMM")]
    assert table["DJA", "PMM"]["dja_gap"] == pytest.approx(table["DJA", "PMM"]["rel_regret"])
    for (model, trafficker), row in table.items():
        assert row["value"] + row["regret"] == pytest.approx(table[trafficker, trafficker]["value"])
        assert spending(results, "model", model) == row["spent"]


def test_a_portfolio_has_rows_hubs_and_each_corridors_itineraries(sample, tmp_path):
    pairs = [("JNB", "HKG"), ("LOS", "HAN"), ("HKG", "LAX")]
    corridors = memory_layer([{"origin": a, "destination": b, "product": "it's <b>"} for a, b in pairs])
    names = ("OUTPUT", "OUTPUT_AIRPORTS", "OUTPUT_ROUTES", "OUTPUT_PATHS", "OUTPUT_HUBS")
    files = {name: str(tmp_path / f"{name}.gpkg") for name in names}
    results = run("portfolio", **sample, CORRIDORS=corridors, MODEL=1, BUDGET=2500, **files)
    table, airports, flights, paths, hubs = (rows(results[name]) for name in names)
    assert [(row["origin"], row["destination"]) for row in table] == pairs
    assert {row["product"] for row in table} == {"it's <b>"}
    assert [row["after"] for row in table if row["worst"]] == [results["OBJECTIVE"]]
    assert sum(row["spend"] for row in airports + flights) == results["SPENT"]
    chosen = {r["corridor"]: r["itinerary"] for r in paths if (r["scenario"], r["rank"]) == ("after", 1)}
    assert chosen == {row["corridor"]: row["itinerary"] for row in table}
    assert next(row["role"] for row in airports if row["code"] == "HKG") == "both"
    assert hubs
    assert all(hub["corridors"] == len(hub["serves"].split(", ")) > 1 for hub in hubs)
    assert all(drawn_as(QgsVectorLayer(results["OUTPUT_HUBS"]), "code").values())
