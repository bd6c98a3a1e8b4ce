import re
import zipfile
from dataclasses import replace

import pytest

from support.maps import LAYERS, drawn_as, game_of, legend, outcome_of, plan_of, write
from support.runs import memory_layer, rows
from wti_plugin import CorridorResult, PlanResult
from wti_plugin.core.enums import Model
from wti_plugin.core.results import CountryRole
from wti_plugin.gis.reading import NetworkFields, read_network


@pytest.fixture(scope="module")
def outcome(source):
    """New and existing actions of every kind, screening without training, and an action far away."""
    network = source.network
    existing = plan_of(network, "DXB SIN ADD LIM", "SIN", "JNB-SIN BOG-LIM")
    plan = plan_of(network, "HKG DOH", "HKG DXB NBO", "DXB-HKG JNB-DOH JNB-IST")
    return outcome_of(game_of(network, "JNB-HKG", existing=existing), plan)


@pytest.fixture(scope="module")
def layers(source, outcome):
    written = write(PlanResult, source, outcome, *LAYERS)
    return [written[name] for name in LAYERS]


def test_new_spending_adds_up_to_the_plans_cost(layers):
    assert sum(row["spend"] for layer in layers[:2] for row in rows(layer)) == 2 * 200 + 3 * 100 + 3 * 40


def test_airports_hold_the_whole_plan_and_the_inputs_attributes(layers, outcome):
    airports = {row["code"]: row for row in rows(layers[0])}
    flags = ("trained", "screened", "new_train", "new_screen", "flights", "role")
    assert [airports["HKG"][name] for name in flags] == [1, 1, 1, 1, 1, "destination"]
    assert [airports["DXB"][name] for name in flags] == [1, 1, 0, 1, 0, "transit"]
    assert [airports["LIM"][name] for name in flags] == [1, 0, 0, 0, 1, "outside"]
    assert (airports["JNB"]["role"], airports["JNB"]["city"]) == ("origin", "Johannesburg")
    assert sum(row["role"] != "outside" for row in airports.values()) == len(outcome.game.corridor.airports)


def test_flights_have_the_state_and_detection_of_their_arrival(layers):
    flights = {f"{r['origin']}-{r['destination']}": (r["state"], r["detection"]) for r in rows(layers[1])}
    assert flights["DXB-HKG"] == ("both", 0.32)
    assert flights["JNB-DOH"] == ("flight", 0.2)
    assert flights["JNB-DXB"] == ("airport", 0.15)
    assert flights["JNB-ADD"] == ("trained", 0.1)
    assert flights["JNB-IST"] == ("none", 0.05)


def test_itineraries_are_ranked_and_drawn_in_the_order_flown(layers, outcome, source):
    listed = [(row["scenario"], row["rank"], row["itinerary"], row["value"]) for row in rows(layers[2])]
    assert listed[0] == ("before", 1, outcome.before[0].label, pytest.approx(outcome.baseline))
    assert listed[3] == ("after", 1, outcome.after[0].label, pytest.approx(outcome.solution.objective))
    lon = dict(zip(source.network.airports.code, source.network.airports.lon))
    for path in layers[2].getFeatures():
        legs = path.geometry().asMultiPolyline()
        assert [legs[0][0].x(), *(leg[-1].x() for leg in legs)] == [
            lon[c] for c in path["itinerary"].split("-")
        ]


def test_the_legend_tells_new_actions_from_existing_ones(layers):
    airports, flights = drawn_as(layers[0], "code"), drawn_as(layers[1], "origin", "destination")
    assert airports["HKG"] == {"Train and screen", "Destination"}
    assert airports["JNB"] == {"No action", "Origin"}
    assert airports["DOH"] == {"Train"}
    assert airports["DXB"] == {"Screen (already trained)"}
    assert airports["SIN"] == {"Already trained and screened"}
    assert airports["ADD"] == {"Already trained"}
    assert airports["NBO"] == {"Screened but not trained: no effect"}
    assert flights["DXB-HKG"] == {"Flight and airport screened"}
    assert flights["JNB-SIN"] == {"Flight already screened"}
    assert flights["JNB-IST"] == {"Screened, but its airport is not trained"}
    assert {len(entries) for entries in flights.values()} == {1}


def test_a_plan_from_scratch_has_no_legend_entry_for_existing_actions(source):
    outcome = outcome_of(game_of(source.network, "JNB-HKG"), plan_of(source.network, "HKG"))
    written = write(PlanResult, source, outcome, *LAYERS)
    assert not [entry for layer in written.values() for entry in legend(layer) if "lready" in entry]


def test_an_action_ticked_by_hand_shows_on_the_map(source):
    outcome = outcome_of(game_of(source.network, "JNB-HKG"), plan_of(source.network, "HKG"))
    airports, flights = write(PlanResult, source, outcome, *LAYERS[:2]).values()
    for layer, where, field in [
        (airports, "code = 'DXB'", "trained"),
        (airports, "code = 'HKG'", "screened"),
        (airports, "code = 'DOH'", "screened"),
        (flights, "origin = 'DXB' AND destination = 'HKG'", "screened"),
    ]:
        layer.startEditing()
        layer.changeAttributeValue(next(layer.getFeatures(where)).id(), layer.fields().indexOf(field), 1)
        layer.commitChanges()
    drawn = drawn_as(airports, "code")
    assert (drawn["DXB"], drawn["HKG"]) == ({"Train"}, {"Train and screen", "Destination"})
    assert len(drawn["DOH"]) == 1
    assert drawn_as(flights, "origin", "destination")["DXB-HKG"] == {"Flight screened"}


def test_every_layer_is_marked_illustrative_and_our_fields_have_aliases(layers):
    for layer in layers:
        assert {row["data_note"] for row in rows(layer)} == {"illustrative"}
        assert "illustrative" in layer.name()
        assert all(layer.attributeAliases().values())


def test_countries_show_what_is_lost_without_them(source, outcome):
    role = CountryRole("Qatar", 1, 0, 1, 240.0, outcome.solution.objective - 12.5)
    written = write(PlanResult, source, replace(outcome, countries=(role,)), "OUTPUT_COUNTRIES")
    (row,) = rows(written["OUTPUT_COUNTRIES"])
    assert (row["country"], row["spend"], row["value_lost"]) == ("Qatar", 240, 12.5)


def test_a_corridor_is_a_network_again(source):
    corridor = game_of(source.network, "BKK-LAX").corridor
    airports, routes = write(CorridorResult, source, corridor, *LAYERS[:2]).values()
    again = read_network(airports, routes, NetworkFields(fare="fare")).network
    assert list(again.routes.fare) == list(source.network.routes.fare[corridor.routes])
    assert len(game_of(again, "BKK-LAX").corridor.itineraries) == len(corridor.itineraries)
    assert again.illustrative


def users_network(airports, fare=None):
    routes = memory_layer([{"origin": "A", "destination": "B", "fare": fare}])
    source = read_network(memory_layer(airports), routes, NetworkFields(fare="fare"))
    return source, outcome_of(game_of(source.network, "A-B", Model.DMM), plan_of(source.network, "B"))


def test_estimated_fares_are_marked_and_real_data_is_not_called_illustrative(provider):
    source, outcome = users_network([{"code": "A", "at": (0, 0)}, {"code": "B", "at": (9, 9)}])
    _, flights, paths = write(PlanResult, source, outcome, *LAYERS).values()
    assert {row["fare_estimated"] for row in rows(flights) + rows(paths)} == {1}
    assert {row["penalty"] for row in rows(paths)} == {None}
    assert "data_note" not in flights.fields().names()
    assert "illustrative" not in flights.name()


def test_airports_with_no_position_keep_their_rows(provider):
    source, outcome = users_network([{"code": "A", "at": (0, 0)}, {"code": "B", "at": None}], fare=10)
    written = write(PlanResult, source, outcome, *LAYERS).values()
    placed = [[feature.hasGeometry() for feature in layer.getFeatures()] for layer in written]
    assert placed == [[True, False], [False], [False, False]]


def test_input_fields_that_clash_with_ours_are_kept_under_another_name(provider, tmp_path):
    clashing = {"Trained": "2019", "fid": "x", "in_trained": 7, "SPEND": 5.5}
    source, outcome = users_network([{"code": code, **clashing} for code in "AB"], fare=10)
    written = write(PlanResult, source, outcome, OUTPUT_AIRPORTS=tmp_path / "plan.gpkg")
    row = rows(written["OUTPUT_AIRPORTS"])[1]
    kept = [row[name] for name in ("trained", "in2_Trained", "in_fid", "in_trained", "in_SPEND")]
    assert kept == [1, "2019", "x", 7, 5.5]


def test_a_csv_holds_no_formula(provider, tmp_path):
    airports = [{"code": "A", "name": "=1+1", "note": "-12.5"}, {"code": "B", "name": "@SUM(A1)", "note": ""}]
    source, outcome = users_network(airports, fare=10)
    written = rows(write(PlanResult, source, outcome, OUTPUT_AIRPORTS=tmp_path / "a.csv")["OUTPUT_AIRPORTS"])
    assert [row["name"] for row in written] == ["'=1+1", "'@SUM(A1)"]
    assert written[0]["note"] == "-12.5"


@pytest.mark.parametrize(
    ("suffix", "text", "kept"),
    [("csv", "=2+2", "'=2+2"), ("ods", "of:=1+1", "'of:=1+1"), ("xlsx", "=2+2", "=2+2")],
)
def test_no_copied_heading_or_cell_becomes_a_formula(provider, tmp_path, suffix, text, kept):
    source, outcome = users_network([{"code": code, text: text} for code in "AB"], fare=10)
    file = write(PlanResult, source, outcome, OUTPUT_AIRPORTS=tmp_path / f"a.{suffix}")["OUTPUT_AIRPORTS"]
    assert rows(file)[0][kept] == kept
    if suffix != "csv":
        with zipfile.ZipFile(file) as archive:
            assert not any(re.search(b"formula=|<f>", archive.read(name)) for name in archive.namelist())


def test_the_far_end_of_a_screened_flight_is_labelled_at_any_scale(layers):
    departures = {row["code"]: row["departures"] for row in rows(layers[0]) if row["departures"]}
    assert departures == {"JNB": 3, "DXB": 1, "BOG": 1}
    rules = layers[0].labeling().rootRule().children()
    (rule,) = [each for each in rules if "departures > 0" in each.filterExpression()]
    assert [each["code"] for each in layers[0].getFeatures(rule.filterExpression())] == ["BOG"]
    assert not rule.dependsOnScale()
