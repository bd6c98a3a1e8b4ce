"""Results as the library gives them: figures, DataFrames, a briefing and a map."""

import pickle
import subprocess
import sys
from dataclasses import replace
from datetime import date

import numpy as np
import pandas as pd
import pytest
from matplotlib.figure import Figure

import wti_plugin
from support.briefings import Briefing
from wti_plugin.core.enums import Model
from wti_plugin.core.errors import InputError
from wti_plugin.core.traffickers import Additive
from wti_plugin.core.traffickers.meanings import COST
from wti_plugin.data.network_input import NetworkInput
from wti_plugin.data.table import InputColumn
from wti_plugin.devtools.package import ROOT
from wti_plugin.tables import plans

PLAN = ["airports", "routes", "paths", "detours", "countries"]
KINDS = {
    "outcome": (wti_plugin.PlanResult, PLAN),
    "target": (wti_plugin.TargetResult, PLAN),
    "sweep": (wti_plugin.SweepResult, ["output", "airports", "routes", "plan_airports", "plan_routes"]),
    "comparison": (wti_plugin.ComparisonResult, ["output", "plan_airports", "plan_routes"]),
    "portfolio": (wti_plugin.PortfolioResult, ["output", "hubs", "stakes", *PLAN]),
    "corridor": (wti_plugin.CorridorResult, PLAN[:2]),
}


@pytest.fixture
def result_of(diamond, analyses):
    def build(kind, game=None, carried=(), **more):
        game = game or diamond(Model.PMM)
        answer = game.corridor if kind == "corridor" else analyses[kind](game)
        return KINDS[kind][0](answer, NetworkInput(game.network, carried), **more)

    return build


def test_a_plan_has_its_outputs_in_lower_case(result_of, diamond):
    result = result_of("outcome", diamond(Model.DMM))
    assert (result.status, result.leak, result.pmm_value) == ("optimal", "", None)
    assert result.airports.spend.sum() + result.routes.spend.sum() == result.spent > 0
    chosen = result.paths.query("scenario == 'after' and rank == 1").iloc[0]
    assert (chosen.itinerary, chosen.value) == (result.itinerary, result.objective)
    assert np.isnan(chosen.penalty)
    assert "T" in set(result.airports.code[result.airports.trained])
    assert result.airports.set_index("code").loc["T", ["lon", "lat"]].tolist() == [114, 22]
    assert result.output_airports is result.airports
    assert {"objective", "airports", "plot"} <= set(dir(result))
    with pytest.raises(AttributeError, match="hubs"):
        _ = result.hubs


@pytest.mark.parametrize("kind", KINDS)
def test_every_kind_pickles_and_is_short_to_show(result_of, kind):
    result = result_of(kind, settings={"budget": 700})
    frames = {name: getattr(result, name) for name in KINDS[kind][1]}
    assert len(frames) == len(result.tables)
    copy = pickle.loads(pickle.dumps(result))
    assert (copy.figures, copy.settings, repr(copy)) == (result.figures, {"budget": 700}, repr(result))
    for name, frame in frames.items():
        pd.testing.assert_frame_equal(getattr(copy, name), frame)
    assert {type(value) for value in result.figures.values()} <= {str, int, float, bool, type(None)}
    assert "S-T" in repr(result) and len(repr(result)) < 140


@pytest.mark.parametrize("kind", KINDS)
def test_every_kind_plots_its_map_with_a_legend(result_of, kind):
    figure = Figure()
    axes = figure.subplots()
    assert result_of(kind).plot(axes) is figure
    assert {"Ston (S)", "Tton (T)"} <= {text.get_text() for text in axes.texts}
    assert {"Origin", "Destination"} <= {text.get_text() for text in axes.get_legend().get_texts()}
    land = axes.collections[0]
    assert len(land.get_paths()) > 20


def test_there_is_no_map_without_positions(result_of, diamond):
    with pytest.raises(InputError, match="no positions"):
        result_of("outcome", diamond(Model.PMM, lon=np.nan)).plot()


@pytest.mark.parametrize("kind", ["sweep", "corridor"])
def test_the_briefing_has_the_inputs_and_the_warnings(result_of, tmp_path, kind):
    result = result_of(kind, inputs=[("Airports", "mine.csv")], warnings=["A route was dropped."])
    page = Briefing(result.write_briefing(str(tmp_path / "b.html")))
    assert page.row("Airports") == ["mine.csv"]
    assert all(text in page.text for text in ("A route was dropped.", "Natural Earth", "Python 3"))


def test_a_table_is_built_once_for_its_frame_and_the_briefing(result_of, tmp_path, monkeypatch):
    built, build = [], plans.countries_table
    monkeypatch.setattr(plans, "countries_table", lambda *given: built.append(1) or build(*given))
    result = result_of("outcome")
    assert repr(result) and not built
    page = Briefing(result.write_briefing(tmp_path / "b.html"))
    assert all(country in page.sections["actions"] for country in result.countries.country)
    assert built == [1]


def test_carried_columns_keep_their_types_and_yield_their_names(result_of):
    carried = [
        InputColumn("staff", int, [3, None, 5, 7]),
        InputColumn("spend", str, list("wxyz")),
        InputColumn("opened", date, [date(2020, 1, 2)] * 4),
        InputColumn("huge", int, [10**30] * 4),
        InputColumn("code", str, list("ABST")),
    ]
    airports = result_of("outcome", carried=carried).airports
    assert list(airports)[-6:] == ["staff", "in_spend", "opened", "huge", "lon", "lat"]
    assert airports.staff.dtype == "Int64" and airports.staff.isna().tolist() == [False, True, False, False]
    assert (airports.opened[0], airports.huge[0], airports.in_spend[3]) == (date(2020, 1, 2), 10**30, "z")


def test_editing_a_frame_changes_neither_the_network_nor_the_tables(result_of):
    result = result_of("outcome")
    result.routes.loc[:, "fare"] = 0.0
    assert not result.routes.fare.any()
    assert replace(result).routes.fare.all() and result.tables["OUTPUT_ROUTES"].frame().fare.all()


class Timid(Additive):
    name, behaviour = "Timid <one>", "He fears a penalty twice over."
    meaning = replace(
        COST, name="Dread", field_alias="His dread", raised="{spent} lifts his dread to {after}."
    )

    def lengths(self, fare, penalty, detection):
        return fare + 2 * penalty * detection


@pytest.mark.parametrize("kind", ["outcome", "sweep", "portfolio"])
def test_a_trafficker_from_outside_gets_tables_and_a_briefing(result_of, diamond, tmp_path, kind):
    result = result_of(kind, diamond(Timid()))
    assert result.tables.label.startswith("Timid <one>") and all(
        len(each) for each in result.tables.values() if each.loads_empty
    )
    assert "His dread" in [column.alias for table in result.tables.values() for column in table.columns]
    page = Briefing(result.write_briefing(tmp_path / "b.html"))
    assert page.row("Timid <one>") == ["He fears a penalty twice over."]
    assert "Dread" in page.text and "{" not in page.text
    assert ("lifts his dread" in page.finding) == (kind != "portfolio")
    if kind == "outcome":
        # Two arrivals at 5%, a penalty of 1,000 feared twice over, and a fare of 200.
        assert result.baseline == 400 and result.paths.value[0] == 400


@pytest.mark.parametrize(
    ("module", "unwanted"),
    [("results", {"pandas", "matplotlib"}), ("data_tools.sample", {"pandas", "scipy", "networkx"})],
)
def test_outputs_load_no_library_that_their_tools_do_not_list(module, unwanted):
    script = f"import sys, wti_plugin.study.{module}; print({unwanted} & set(sys.modules))"
    done = subprocess.run(
        [sys.executable, "-c", script], cwd=ROOT, capture_output=True, text=True, check=True
    )
    assert done.stdout.strip() == "set()"
