"""The tools that prepare data, as a script calls them without QGIS."""

import datetime
import pickle
from pathlib import Path

import pandas as pd
import pytest

import wti_plugin
from support import input_files as files
from wti_plugin.core.errors import InputError
from wti_plugin.data.network_input import NetworkFields, load_network
from wti_plugin.sample import sample_network


@pytest.fixture
def world(tmp_path):
    return wti_plugin.import_openflights(
        files.write(tmp_path / "airports.dat", files.OPENFLIGHTS_AIRPORTS),
        Path(files.write(tmp_path / "routes.dat", files.OPENFLIGHTS_ROUTES)),
        extra_routes=pd.DataFrame({"from": ["WDH"], "to": ["FAOR"], "fare": [99.5]}),
    )


def by_route(frame, column):
    return dict(zip(frame.origin + "-" + frame.destination, frame[column]))


def test_the_sample_reads_back_as_itself():
    sample, expected = wti_plugin.load_sample(), sample_network()
    chosen = NetworkFields(fare="fare", value_fields={"PENALTY": "penalty"})
    network = load_network(sample.airports, sample.routes, chosen).network
    assert network.illustrative and network.routes.fare.tolist() == expected.routes.fare.tolist()
    for column in ("code", "lon", "penalty"):
        assert getattr(network.airports, column).tolist() == getattr(expected.airports, column).tolist()


def test_an_import_gives_frames_figures_and_warnings(world, caplog):
    assert (world.route_count, len(world.routes), world.rejected_count) == (5, 5, 2)
    assert by_route(world.routes, "fare")["WDH-JNB"] == 99.5
    assert set(world.rejects.route) == {"JNB-XXX", "JNB-JNB"}
    assert world.airports.set_index("code").lat["HKG"] == 22.31
    assert list(world.warnings) == [record.message for record in caplog.get_records("setup")] != []
    assert len(repr(world)) < 100
    pd.testing.assert_frame_equal(pickle.loads(pickle.dumps(world)).routes, world.routes)


def test_vrs(tmp_path):
    imported = wti_plugin.import_vrs(files.vrs_zip(tmp_path), min_airlines=2)
    assert by_route(imported.routes, "flight_numbers") == {"JNB-DXB": 3}


def test_each_tool_takes_what_the_last_one_gave(world):
    quotes = pd.DataFrame({"origin": ["DXB"], "destination": ["JNB"], "price": ["1,450.50"]})
    fares = wti_plugin.estimate_fares(world.airports, world.routes, quotes, base_fare=7, fare_per_km=0)
    paid = by_route(fares.output, "fare")
    assert (paid["JNB-DXB"], paid["WDH-JNB"], paid["DXB-HKG"], fares.real_count) == (1450.5, 99.5, 7, 2)
    scores = pd.DataFrame({"country": ["ZAF", "NA", "China"], "score": [4, 3, 5.5]})
    penalties = wti_plugin.country_penalties(
        world.airports, scores, fallback="empty", overrides={"Hong Kong": "China"}
    )
    penalty = penalties.output.set_index("code").penalty
    assert penalty.dropna().to_dict() == {"FAGC": 800, "HKG": 1100, "JNB": 800, "WDH": 600}
    records = pd.DataFrame(
        {
            "start": ["JNB", "JNB", "WDH", "JNB"],
            "destination": "HKG",
            "product": ["ivory", "rhino horn", "ivory", "timber"],
            "date": pd.to_datetime(["2021-03-01", "2021-04-01", "2019-01-01", "2021-05-01"]),
        }
    )
    corridors = wti_plugin.seizure_corridors(
        records,
        penalties.output,
        fares.output,
        record_origin="start",
        products=["ivory", "rhino"],
        date_from=datetime.date(2020, 1, 1),
    )
    assert by_route(corridors.output, "seizures") == {"JNB-HKG": 2}


@pytest.mark.parametrize(
    ("keywords", "problem"),
    [
        ({"base_fare": -5}, "base fare must be 0 or more"),
        ({"fare_per_km": "cheap"}, "must be a number, but is 'cheap'"),
        ({"formula": "guessed"}, "stated, fitted"),
        ({"quote_both_directions": "perhaps"}, "neither yes nor no"),
        ({"fare_field": "price"}, "no field or column named 'price'"),
    ],
)
def test_bad_keywords(world, keywords, problem):
    with pytest.raises(InputError, match=problem):
        wti_plugin.estimate_fares(world.airports, world.routes, **keywords)


def test_other_mistakes(world):
    with pytest.raises(TypeError, match="record_orgin"):
        wti_plugin.seizure_corridors(world.routes, world.airports, record_orgin="from")
    with pytest.raises(InputError, match="path of a file"):
        wti_plugin.import_vrs(world.routes)
