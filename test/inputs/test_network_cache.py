"""A checked network is kept between runs, and is never given out once its source has changed."""

import os
import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsProcessingFeatureSourceDefinition,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
)

from support.garbage import no_qt_garbage
from support.input_files import write
from support.runs import TEMPORARY, Log, memory_layer, rows, run
from support.toy_network import AIRPORTS, FARES, route_records, toy
from wti_plugin import shutdown
from wti_plugin.data import network_cache, network_input
from wti_plugin.data.network_input import NetworkFields, load_network
from wti_plugin.gis import compat

pytestmark = pytest.mark.usefixtures("provider")

FORMS = ["memory", "gpkg", "shp", "geojson"]


@pytest.fixture(autouse=True)
def readings(monkeypatch):
    """One entry for each time that a network is checked."""
    network_cache.forget()
    calls, check = [], network_input.check_network
    monkeypatch.setattr(network_input, "check_network", lambda *given: calls.append(1) or check(*given))
    return calls


def stored(layer, path):
    import processing

    if path.suffix == ".memory":
        return layer
    return QgsVectorLayer(
        processing.run("native:savefeatures", {"INPUT": layer, "OUTPUT": str(path)})["OUTPUT"], path.stem
    )


def call_on(folder, form):
    routes = [{**route, "fare": float(route["fare"]), "at": (1, 1)} for route in route_records(FARES)]
    layers = {"AIRPORTS": memory_layer(AIRPORTS, "airports"), "ROUTES": memory_layer(routes, "routes")}
    return toy(**{name: stored(layer, folder / f"{name}.{form}") for name, layer in layers.items()})


def corridor(call, log=None, **changes):
    results = run("corridor", log, **{**call, **changes}, OUTPUT_AIRPORTS=TEMPORARY, OUTPUT_ROUTES=TEMPORARY)
    return results["OUTPUT_AIRPORTS"], results["OUTPUT_ROUTES"]


def fares(call, **changes):
    return {
        f"{row['origin']}-{row['destination']}": row["fare"] for row in rows(corridor(call, **changes)[1])
    }


def first(layer):
    return next(layer.getFeatures()).id()


def as_files(folder, fare=400):
    airports = [["code", "lon", "lat"], *([each["code"], *each["at"]] for each in AIRPORTS)]
    routes = [["origin", "destination", "fare"], ["JNB", "DXB", fare], ["DXB", "HKG", 400], ["DXB", "XXX", 1]]
    return toy(AIRPORTS=write(folder / "airports.csv", airports), ROUTES=write(folder / "routes.csv", routes))


@pytest.mark.parametrize("form", FORMS)
def test_other_numbers_and_ends_need_no_second_reading(tmp_path, form, readings):
    call = {**call_on(tmp_path, form), "BUDGET": 0}
    assert run("pmm", **call)["OBJECTIVE"] == pytest.approx(800 + 1000 * (1 - 0.95**2))
    assert run("pmm", **call, PENALTY=5000, P_BASE=0.5)["OBJECTIVE"] == pytest.approx(800 + 5000 * 0.75)
    assert run("pmm", **{**call, "DESTINATION": "DXB"})["OBJECTIVE"] == pytest.approx(450)
    assert len(readings) == 1


@pytest.mark.parametrize("form", FORMS)
def test_edits_of_every_kind(tmp_path, form):
    call = call_on(tmp_path, form)
    routes, airports = call["ROUTES"], call["AIRPORTS"]
    fare = routes.fields().lookupField("fare")
    assert fares(call)["JNB-DXB"] == 400
    assert routes.dataProvider().changeAttributeValues({first(routes): {fare: 400.0000000001}})
    assert fares(call)["JNB-DXB"] == 400.0000000001
    routes.startEditing()
    for value in (402, 403):
        routes.changeAttributeValue(first(routes), fare, value)
        assert fares(call)["JNB-DXB"] == value
    routes.rollBack()
    assert fares(call)["JNB-DXB"] == 400.0000000001
    assert airports.dataProvider().changeGeometryValues(
        {first(airports): QgsGeometry.fromWkt("POINT(28.2000001 -26.1)")}
    )
    assert 28.2000001 in [each.geometry().asPoint().x() for each in corridor(call)[0].getFeatures()]
    assert airports.dataProvider().changeAttributeValues(
        {first(airports): {airports.fields().lookupField("city"): "Egoli"}}
    )
    assert "Egoli" in [row["city"] for row in rows(corridor(call)[0])]
    assert routes.dataProvider().deleteFeatures([first(routes)])
    assert "JNB-DXB" not in fares(call)


@pytest.mark.parametrize("form", ["memory", "gpkg"])
def test_filters_selections_limits_and_the_crs(tmp_path, form, project):
    call = call_on(tmp_path, form)
    routes, whole = project.addMapLayer(call["ROUTES"]), fares(call)
    for fare, left_out in ((450, "JNB-DOH"), (200, "JNB-NBO")):
        routes.setSubsetString(f"fare <> {fare}")
        assert left_out in whole and left_out not in fares(call)
        routes.setSubsetString("")
        routes.selectByExpression(f"fare <> {fare}")
        assert left_out not in fares(call, ROUTES=QgsProcessingFeatureSourceDefinition(routes.id(), True))
    assert "DOH-HKG" not in fares(
        call, ROUTES=QgsProcessingFeatureSourceDefinition(routes.id(), featureLimit=6)
    )
    assert fares(call) == whole
    assert fares(call, FARE_FIELD=None)["JNB-DXB"] > 400
    call["AIRPORTS"].setCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
    assert fares(call, FARE_FIELD=None)["JNB-DXB"] == 50


@pytest.mark.parametrize("form", ["memory", "gpkg", "shp"])
def test_joined_and_virtual_fields(tmp_path, form, project):
    call = call_on(tmp_path, form)
    routes, prices = call["ROUTES"], project.addMapLayer(memory_layer([{"code": "JNB", "price": 7}], "p"))
    at = routes.addExpressionField("fare + 1", compat.make_field("dearer", float))
    assert fares(call, FARE_FIELD="dearer")["JNB-DXB"] == 401
    routes.updateExpressionField(at, "fare + 2")
    assert fares(call, FARE_FIELD="dearer")["JNB-DXB"] == 402
    join = QgsVectorLayerJoinInfo()
    join.setJoinLayer(prices)
    join.setJoinFieldName("code")
    join.setTargetFieldName("origin")
    routes.addJoin(join)
    assert fares(call, FARE_FIELD="p_price")["JNB-DXB"] == 7
    prices.dataProvider().changeAttributeValues({first(prices): {1: 8}})
    assert fares(call, FARE_FIELD="p_price")["JNB-DXB"] == 8


@pytest.mark.parametrize("as_layer", [False, True])
def test_a_file_that_keeps_its_size_and_time(tmp_path, as_layer, readings):
    call, path = as_files(tmp_path), tmp_path / "routes.csv"
    if as_layer:
        call["ROUTES"] = QgsVectorLayer(str(path), "routes")
    assert fares(call)["JNB-DXB"] == fares(call)["JNB-DXB"] == 400
    before = path.stat()
    as_files(tmp_path, 900)
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert (path.stat().st_size, fares(call)["JNB-DXB"], len(readings)) == (before.st_size, 900, 2)


def test_a_new_sidecar(tmp_path):
    call = as_files(tmp_path)
    write(
        tmp_path / "airports.csv", [["code", "x", "y"], *([each["code"], *each["at"]] for each in AIRPORTS)]
    )
    assert fares(call, FARE_FIELD=None)["JNB-DXB"] > 400
    (tmp_path / "airports.prj").write_text(QgsCoordinateReferenceSystem("EPSG:3857").toWkt())
    assert fares(call, FARE_FIELD=None)["JNB-DXB"] == 50


def test_a_change_that_is_still_in_the_write_ahead_log(tmp_path):
    table = stored(memory_layer(route_records(FARES)), tmp_path / "routes.gpkg").source()
    with closing(sqlite3.connect(table, isolation_level=None)) as database:
        database.execute("PRAGMA journal_mode = WAL")
        database.execute("UPDATE routes SET fare = 1 WHERE fid = 2")
        call = toy(ROUTES=table)
        assert fares(call)["JNB-DXB"] == 400
        database.execute("UPDATE routes SET fare = 900 WHERE fid = 1")
        assert (tmp_path / "routes.gpkg-wal").stat().st_size
        assert fares(call)["JNB-DXB"] == 900


@pytest.mark.skipif(os.name == "nt", reason="Windows does not replace an open file")
@pytest.mark.parametrize("form", FORMS[1:])
def test_a_file_replaced_under_an_open_layer(tmp_path, form):
    call = call_on(tmp_path, form)
    (tmp_path / "new").mkdir()
    newer = call_on(tmp_path / "new", form)["ROUTES"]
    newer.dataProvider().changeAttributeValues({first(newer): {newer.fields().lookupField("fare"): 900}})
    del newer
    assert rows(call["ROUTES"])[0]["fare"] == 400
    for path in (tmp_path / "new").glob("ROUTES.*"):
        path.replace(tmp_path / path.name)
    assert fares(call)["JNB-DXB"] == 900


def test_a_source_that_changes_while_it_is_read_is_not_kept(tmp_path, monkeypatch):
    call, load = as_files(tmp_path), network_input.load_airports
    with monkeypatch.context() as patch:
        patch.setattr(network_input, "load_airports", lambda *given: as_files(tmp_path, 900) and load(*given))
        assert fares(call)["JNB-DXB"] == 900
    assert fares(as_files(tmp_path))["JNB-DXB"] == 400


def test_what_was_said_is_said_again(tmp_path, readings):
    call, logs = as_files(tmp_path), (Log(), Log())
    for log in logs:
        corridor(call, log)
    assert len(readings) == 1 and "DXB-XXX" in logs[1].warnings[0]
    assert (logs[0].warnings, logs[0].infos[:-1]) == (logs[1].warnings, logs[1].infos[:-1])


def test_threads_share_a_bounded_store_that_no_caller_can_spoil(tmp_path):
    calls = [as_files(tmp_path / str(fare), fare) for fare in range(network_cache.MOST_KEPT + 2)]

    def fare_of(call):
        routes = load_network(call["AIRPORTS"], call["ROUTES"], NetworkFields(fare="fare")).network.routes
        fare, routes.fare[:] = routes.fare[1], -1
        return fare

    with ThreadPoolExecutor(4) as pool:
        assert (
            list(pool.map(fare_of, [call for call in calls for _ in range(5)] * 2))
            == sorted([*range(len(calls))] * 5) * 2
        )
    assert len(network_cache._kept) == network_cache.MOST_KEPT


def test_a_large_network_is_not_kept_and_unloading_drops_the_rest(tmp_path, monkeypatch, readings):
    call = as_files(tmp_path)
    fares(call)
    shutdown.stop_work()
    monkeypatch.setattr(network_cache, "MOST_CELLS", 10)
    assert fares(call) == fares(call) and len(readings) == 3


def test_nothing_kept_belongs_to_qt(tmp_path):
    import pickle

    for form in FORMS:
        fares(call_on(tmp_path, form))
    dumped = pickle.dumps(network_cache._kept)
    assert len(network_cache._kept) == len(FORMS) and b"PyQt" not in dumped and b"qgis." not in dumped


@pytest.mark.parametrize("form", FORMS)
def test_reading_leaves_nothing_for_the_collector(tmp_path, form, project):
    call = call_on(tmp_path, form)
    routes = project.addMapLayer(call["ROUTES"])
    routes.selectAll()
    with no_qt_garbage():
        for source in (routes, routes, QgsProcessingFeatureSourceDefinition(routes.id(), True)):
            assert run("corridor", **{**call, "ROUTES": source})
        del source
