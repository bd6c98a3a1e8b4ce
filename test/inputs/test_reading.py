"""Untidy layers give the network that clean ones do, or an error that says where the fault is."""

from dataclasses import fields

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsVectorLayer,
)

from support.runs import memory_layer
from wti_plugin.core.errors import Cancelled, InputError, TooLargeError
from wti_plugin.core.monitor import Monitor
from wti_plugin.data.files.headers import Header
from wti_plugin.gis.reading import LayerSource, NetworkFields, read_network

pytestmark = pytest.mark.usefixtures("qgis_app")

PLACES = {"JNB": (28.25, -26.13), "DXB": (55.36, 25.25), "HKG": (113.92, 22.31), "NAN": (177.44, -17.75)}
FARES = {("JNB", "DXB"): 208.52, ("DXB", "HKG"): 17955.0, ("JNB", "HKG"): 700.0, ("HKG", "NAN"): 90.5}
AIRPORTS = [{"code": code, "at": at} for code, at in PLACES.items()]
ROUTES = [{"origin": start, "destination": end, "fare": fare} for (start, end), fare in FARES.items()]


def read(airports=AIRPORTS, routes=ROUTES, monitor=None, **chosen):
    airports = memory_layer(airports, "airports") if isinstance(airports, list) else airports
    routes = memory_layer(routes, "routes") if isinstance(routes, list) else routes
    return read_network(airports, routes, NetworkFields(**{"fare": "fare", **chosen}), monitor).network


def fares(network):
    return {network.codes_along([at]): fare for at, fare in enumerate(network.routes.fare)}


def assert_clean(network):
    clean = read()
    for part in ("airports", "routes"):
        for name in {field.name for field in fields(getattr(clean, part))} - {"row"}:
            found, wanted = (getattr(getattr(each, part), name).tolist() for each in (network, clean))
            assert found == pytest.approx(wanted, abs=1e-6), name


def with_fares(*values):
    return [{**route, "fare": value} for route, value in zip(ROUTES, values)]


def shaped(kind, wkt):
    layer = QgsVectorLayer(f"{kind}?crs=EPSG:4326&field=code:string", "airports", "memory")
    for code, (x, y) in PLACES.items():
        feature = QgsFeature(layer.fields())
        feature.setAttributes([code])
        feature.setGeometry(QgsGeometry.fromWkt(wkt(x, y)))
        assert layer.dataProvider().addFeature(feature)
    return layer


def native(name, layer, **parameters):
    import processing

    return processing.run(f"native:{name}", {"INPUT": layer, "OUTPUT": "memory:", **parameters})["OUTPUT"]


def test_clean_layers_are_read_without_a_warning():
    monitor = Monitor()
    network = read(monitor=monitor)
    assert fares(network) == FARES
    assert dict(zip(network.airports.code, zip(network.airports.lon, network.airports.lat))) == PLACES
    assert monitor.warnings == []


def test_codes_in_any_case_or_with_stray_spaces():
    airports = [{**each, "code": f"\u00a0{each['code'].lower()} "} for each in AIRPORTS]
    routes = [{**each, "origin": f"{each['origin'].title()}\u200b\t"} for each in ROUTES]
    assert_clean(read(airports, routes))


@pytest.mark.parametrize("spell", [str, float, "{:03}".format, "{}.0".format])
def test_numeric_ids_meet_their_text(spell):
    airports = [{"code": number, "at": (number, 0)} for number in (0, 7, 10)]
    routes = [{"origin": spell(a), "destination": spell(b), "fare": 5} for a, b in [(0, 7), (7, 10)]]
    assert fares(read(airports, routes)) == {("0", "7"): 5, ("7", "10"): 5}


@pytest.mark.parametrize(
    "texts",
    [
        ("$208.52", "17,955", " 700 ", "90.5"),
        ("208,52", "17.955", "700", "90,50"),
        ("208,52 €", "17\u202f955 €", "700 €", "90,5 €"),
        ("USD 208.52", "17'955", "7e2", "$90.50"),
    ],
)
def test_numbers_stored_as_text(texts):
    assert_clean(read(routes=with_fares(*texts)))


def test_mixed_decimal_marks_are_read_with_a_warning():
    monitor = Monitor()
    assert_clean(read(routes=with_fares("$208.52", "17,955", "700", "90,50"), monitor=monitor))
    assert "17,955" in monitor.warnings[0]


@pytest.mark.parametrize(
    ("texts", "problem"),
    [
        (("208,52", "17,955", "1", "2"), "'17,955' could mean 17.955 or 17955"),
        (("1", "cheap", "1", "2"), "'cheap' is not a number"),
        (("1", "-5", "1", "2"), "Fare must be 0 or more, but is -5"),
        (("$1", "€5", "1", "2"), "different currencies"),
        ((1.0, float("inf"), 1.0, 2.0), "but is inf"),
    ],
)
def test_a_bad_number_is_named_with_its_layer_feature_and_field(texts, problem):
    with pytest.raises(InputError, match=f"Layer 'routes', feature 2, field 'fare': .*{problem}"):
        read(routes=with_fares(*texts))


@pytest.mark.parametrize("crs", ["EPSG:3857", "EPSG:3832", "EPSG:6933"])
def test_any_crs(crs):
    assert_clean(read(native("reprojectlayer", memory_layer(AIRPORTS), TARGET_CRS=crs)))


def test_routes_in_another_crs_and_partly_without_geometry():
    routes = [{**ROUTES[0], "at": (5e6, 5e6)}, *ROUTES[1:]]
    assert_clean(read(routes=memory_layer(routes, crs="EPSG:3857")))


@pytest.mark.parametrize(
    ("kind", "wkt"),
    [
        ("PointZM", lambda x, y: f"POINT ZM({x} {y} 9 1)"),
        ("MultiPoint", lambda x, y: f"MULTIPOINT(({x} {y}))"),
        ("MultiPointZ", lambda x, y: f"MULTIPOINT Z(({x - 0.01} {y} 1),({x + 0.01} {y} 2))"),
    ],
)
def test_multipoint_z_and_m(kind, wkt):
    assert_clean(read(shaped(kind, wkt)))


def test_a_multipoint_that_spans_cities_is_refused():
    with pytest.raises(InputError, match=r"feature 1: its parts are .* km apart"):
        read(shaped("MultiPoint", lambda x, y: f"MULTIPOINT(({x} {y}),({x} {y + 5}))"))


def test_a_table_gives_positions_in_fields():
    airports = [{"code": c, "Longitude": str(x).replace(".", ","), "LAT": y} for c, (x, y) in PLACES.items()]
    assert_clean(read(airports))


def test_metres_that_claim_to_be_degrees_are_refused():
    layer = native("reprojectlayer", memory_layer(AIRPORTS), TARGET_CRS="EPSG:3857")
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    with pytest.raises(InputError, match="not on the Earth"):
        read(layer)


def test_selected_features_only(project):
    routes = project.addMapLayer(memory_layer([*ROUTES, {"origin": "NAN", "destination": "JNB", "fare": 1}]))
    routes.selectByExpression("origin <> 'NAN'")
    context = QgsProcessingContext()
    context.setProject(project)
    selection = QgsProcessingFeatureSourceDefinition(routes.id(), selectedFeaturesOnly=True)
    assert_clean(read(routes=QgsProcessingUtils.variantToSource(selection, context)))


def test_repeats_loops_and_empty_rows_change_nothing():
    monitor = Monitor()
    loop = {"origin": "JNB", "destination": "jnb", "fare": 3}
    routes = [{**ROUTES[0], "fare": 999}, {}, loop, *ROUTES, {**ROUTES[1], "fare": None}, ROUTES[2]]
    assert_clean(read([{}, *AIRPORTS, AIRPORTS[0]], routes, monitor))
    assert monitor.warnings == []


def test_one_code_for_two_places_stops():
    with pytest.raises(InputError, match=r"feature 5.*'JNB' names two places"):
        read([*AIRPORTS, {"code": "jnb", "at": (0, 0)}])


def test_repeats_that_disagree_stop():
    routes = [{**ROUTES[0], "risk": 0.1}, {**ROUTES[0], "risk": 0.3}]
    with pytest.raises(InputError, match=r"JNB-DXB has the value 0\.3 here, but 0\.1"):
        read(routes=routes, value_fields={"P_BASE": "risk"})


def test_unknown_airports_and_null_fares_reach_the_users_log():
    shown = []
    routes = [*with_fares(None, 1, 2, 3), {"origin": "JNB", "destination": "XXX", "fare": 1}]
    network = read(routes=routes, monitor=Monitor(on_warning=shown.append))
    unknown, estimated = shown
    assert unknown.startswith("1 route in") and "left out: JNB-XXX" in unknown
    assert estimated.startswith("1 route in") and "50 + 0.07 × km: JNB-DXB" in estimated
    assert fares(network)["JNB", "DXB"] == 499
    assert network.routes.fare_estimated.sum() == 1


def test_both_directions_keep_the_lowest_fare():
    routes = [ROUTES[0], {"origin": "DXB", "destination": "JNB", "fare": 100}, ROUTES[2]]
    assert fares(read(routes=routes, both_directions=True)) == {
        ("JNB", "DXB"): 100,
        ("DXB", "JNB"): 100,
        ("JNB", "HKG"): 700,
        ("HKG", "JNB"): 700,
    }


def test_a_field_wins_where_it_has_a_value():
    airports = [{**each, "fine": "2,500.00" if each["code"] == "HKG" else None} for each in AIRPORTS]
    network = read(airports, values={"PENALTY": 70}, value_fields={"PENALTY": "fine"})
    assert network.airports.penalty.tolist() == [70, 2500, 70, 70]


@pytest.mark.parametrize("suffix", ["shp", "csv", "gpkg"])
def test_saving_routes_in_any_format_keeps_the_chain(tmp_path, suffix):
    routes = [{**each, "fare_estimated": each["origin"] == "JNB", "at": (0, 0)} for each in ROUTES]
    path = native("savefeatures", memory_layer(routes), OUTPUT=str(tmp_path / f"routes.{suffix}"))
    network = read(routes=QgsVectorLayer(path, "routes"))
    assert fares(network) == FARES
    assert network.routes.fare_estimated.tolist() == [False, False, True, True]


def test_a_missing_field_lists_those_that_exist():
    with pytest.raises(InputError, match=r"no field or column named 'price'.*origin, destination, fare"):
        read(fare="price")


def test_wrong_code_fields_are_explained():
    with pytest.raises(InputError, match="No route in 'routes' joins two airports"):
        read(route_from="fare")


def test_size_limit_and_cancelling(monkeypatch):
    monkeypatch.setattr("wti_plugin.gis.reading.features.MAX_AIRPORTS", 3)
    with pytest.raises(TooLargeError, match="limit of 3 features"):
        read()
    monkeypatch.undo()
    with pytest.raises(Cancelled):
        read(monitor=Monitor(is_cancelled=lambda: True))


def test_an_empty_text_file_has_no_features(tmp_path):
    (tmp_path / "empty.csv").touch()
    layer = QgsVectorLayer(
        f"{(tmp_path / 'empty.csv').as_uri()}?type=csv&geomType=none", "x", "delimitedtext"
    )
    assert len(LayerSource(layer).read(Header(), Monitor())) == 0


def test_the_world_network(data_dir):
    network = read(*(QgsVectorLayer(str(data_dir / f"{name}.csv"), name) for name in ("airports", "routes")))
    estimated = read(
        *(QgsVectorLayer(str(data_dir / f"{name}.csv"), name) for name in ("airports", "routes")), fare=""
    )
    assert (len(network.airports), len(network.routes)) == (3257, 37041)
    assert np.abs(network.routes.fare - estimated.routes.fare).max() <= 1
