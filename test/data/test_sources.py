"""Paths, DataFrames, GeoDataFrames and graphs all give the same checked network, without QGIS."""

import datetime

import networkx as nx
import numpy as np
import pandas as pd
import pytest

from wti_plugin.core.errors import InputError
from wti_plugin.core.monitor import Monitor
from wti_plugin.data.files import workbook
from wti_plugin.data.network_input import NetworkFields, load_network
from wti_plugin.data.sources import load_table
from wti_plugin.data.values import parse_boolean

AIRPORTS = pd.DataFrame(
    [["WDH", "NA", 17.5, -22.5], ["NAN", "FJ", 177.4, -17.8], ["HKG", "HK", 113.9, 22.3]],
    columns=["code", "country", "lon", "lat"],
)
ROUTES = pd.DataFrame(
    [["WDH", "NAN", 1450.0], ["NAN", "HKG", 1.234]], columns=["origin", "destination", "fare"]
)


def described(airports, routes=None):
    source = load_network(airports, routes, NetworkFields(fare="fare"))
    source.require_sound(None, Monitor())
    places, flights = source.network.airports, source.network.routes
    return (
        sorted(zip(places.code, places.country, places.lon.round(6), places.lat.round(6))),
        sorted(zip(places.code[flights.origin], places.code[flights.destination], flights.fare)),
    )


EXPECTED = sorted(AIRPORTS.itertuples(False, None)), sorted(ROUTES.itertuples(False, None))


def test_frames_of_any_index_and_type():
    assert described(AIRPORTS, ROUTES) == EXPECTED
    assert described(AIRPORTS.set_index("code"), ROUTES.set_index(["origin", "destination"])) == EXPECTED
    assert (
        described(AIRPORTS.convert_dtypes(), ROUTES.astype({"origin": "category", "fare": "f4"})) == EXPECTED
    )


def test_a_path_beside_a_frame(tmp_path):
    AIRPORTS.to_csv(tmp_path / "airports.csv", sep=";", decimal=",", encoding="utf-16")
    assert described(tmp_path / "airports.csv", ROUTES) == EXPECTED


def test_a_changed_frame_is_read_again():
    routes = ROUTES.copy()
    described(AIRPORTS, routes)
    routes.loc[0, "fare"] = 7
    assert ("WDH", "NAN", 7) in described(AIRPORTS, routes)[1]


def test_a_geodataframe_in_any_crs():
    geopandas = pytest.importorskip("geopandas")
    points = geopandas.points_from_xy(AIRPORTS.lon, AIRPORTS.lat)
    frame = geopandas.GeoDataFrame(AIRPORTS[["code", "country"]], geometry=points, crs="EPSG:4326")
    assert described(frame, ROUTES) == described(frame.to_crs("EPSG:3857"), ROUTES) == EXPECTED


@pytest.mark.parametrize("kind", [nx.DiGraph, nx.MultiDiGraph, nx.Graph])
def test_a_graph(kind):
    graph = nx.from_pandas_edgelist(ROUTES, "origin", "destination", "fare", create_using=kind)
    nx.set_node_attributes(graph, AIRPORTS.set_index("code").to_dict("index"))
    back = [] if graph.is_directed() else [(end, start, fare) for start, end, fare in EXPECTED[1]]
    assert described(graph) == (EXPECTED[0], sorted(EXPECTED[1] + back))


@pytest.mark.parametrize(
    ("routes", "problem"),
    [
        (ROUTES.assign(fare=[5, -5]).set_axis(["a", "b"], axis=0), "row b, column 'fare'.*but is -5"),
        (ROUTES.assign(fare=np.inf), "row 0, column 'fare'"),
        (ROUTES.drop(columns="origin"), "no field or column named 'origin'"),
        (pd.concat([ROUTES, ROUTES.fare], axis=1), "two different columns named 'fare'"),
        (ROUTES[:0], "No route"),
        (None, "'routes' must be a DataFrame or the path of a file"),
        ("routes.gpkg", "geopandas.read_file"),
        ("nowhere.csv", "does not exist"),
    ],
)
def test_bad_tables(routes, problem):
    with pytest.raises(InputError, match=problem):
        described(AIRPORTS, routes)


def test_a_workbook_without_gdal(tmp_path, monkeypatch):
    pytest.importorskip("openpyxl")
    monkeypatch.setattr(workbook, "gdal", None)
    airports, routes = tmp_path / "airports.xlsx", tmp_path / "routes.xlsx"
    AIRPORTS.assign(opened=datetime.date(2021, 2, 1)).to_excel(airports, index=False, startrow=2)
    ROUTES.to_excel(routes, index=False)
    assert described(airports, routes) == EXPECTED
    assert described(airports, f"{routes}|layername=Sheet1") == EXPECTED
    with pytest.raises(InputError, match="no sheet named 'Old'"):
        described(airports, f"{routes}|layername=Old")
    table = load_table(airports, "airports")
    assert (table.ids[0], table.columns["opened"][0]) == (4, "2021-02-01")
    ROUTES.assign(fare="#DIV/0!").to_excel(routes, index=False)
    with pytest.raises(InputError, match=r"row 2, column 'fare'.*not a number"):
        described(airports, routes)
    routes.write_bytes(b"\xd0\xcf\x11\xe0 and no more")
    with pytest.raises(InputError, match="could not be read as a workbook"):
        described(airports, routes)


def test_yes_and_no_in_scientific_format():
    assert list(map(parse_boolean, ["1.00E+00", "0E+00"])) == [True, False]
