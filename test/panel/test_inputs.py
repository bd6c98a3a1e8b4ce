"""How the panel gets its network: from layers that may go at any moment, and from files."""

from pathlib import Path

import pytest

from wti_plugin import InputError, Monitor, Study

INPUTS = Path(__file__).parents[1] / "released" / "inputs"


@pytest.fixture
def snapshot(qgis_app):
    from qgis.core import QgsVectorLayer

    from wti_plugin.gis.reading.snapshot import snapshot

    return lambda path: snapshot(QgsVectorLayer(str(path), path.stem, "ogr"))


def test_a_snapshot_is_read_after_its_layer_has_gone(snapshot):
    settings = {"origin": "JNB", "destination": "HKG", "model": "pmm", "fare_field": "fare"}
    layers = Study(snapshot(INPUTS / "airports.gpkg"), snapshot(INPUTS / "routes.csv"), **settings)
    files = Study(INPUTS / "airports.csv", INPUTS / "routes.csv", **settings)
    assert layers.solve(900).objective == files.solve(900).objective


def test_a_snapshot_still_notices_the_cells_that_qgis_drops(snapshot, tmp_path):
    (tmp_path / "routes.csv").write_text("origin,destination,fare\nJNB,DXB,400\nDXB,HKG,1,450\n")
    with pytest.raises(InputError, match=r"routes\.csv"):
        Study(snapshot(INPUTS / "airports.gpkg"), snapshot(tmp_path / "routes.csv"), fare_field="fare")


def test_current_routes_come_with_penalties_and_traffic_too(qgis_app, tmp_path):
    from wti_plugin.ui.panel.new_layers import Sources, get_world

    traffic = tmp_path / "traffic.csv"
    traffic.write_text("origin,destination,weekly_seats\nJNB,DXB,7000\n")
    sources = Sources(True, str(INPUTS / "vrs"), str(INPUTS / "scores.csv"), str(traffic))
    airports, routes = get_world(sources, Monitor()).layers.values()
    seats = {(each["origin"], each["destination"]): each["seats"] for each in routes.getFeatures()}
    assert seats["JNB", "DXB"] == 7000 and all(each.hasGeometry() for each in routes.getFeatures())
    penalties = {each["code"]: each["penalty"] for each in airports.getFeatures()}
    assert penalties["JNB"] == 900 and routes.featureCount() > 0


@pytest.mark.parametrize(
    ("column", "second", "products"),
    [("product", 2, {"ivory", "scales"}), ("product", 1, set()), ("note", 2, set())],
)
def test_seizures_keep_their_products_and_none_counts_twice(qgis_app, tmp_path, column, second, products):
    from wti_plugin.ui.panel.new_layers import get_flows

    records = tmp_path / "seizures.csv"
    records.write_text(f"report_id,origin,destination,{column}\n1,JNB,HKG,ivory\n{second},JNB,HKG,scales\n")
    network = {name: INPUTS / f"{name}.csv" for name in ("airports", "routes")}
    network.update(dict.fromkeys(("airport_id", "route_from", "route_to"), ""))
    flows = list(get_flows(str(records), network, Monitor()).layers["corridors"].getFeatures())
    assert sum(each["weight"] for each in flows) == second
    assert {each["product"].lower() for each in flows if each["product"]} == products


def test_scores_of_the_users_own_that_cannot_be_read_stop_the_import(qgis_app, tmp_path):
    from wti_plugin.ui.panel.new_layers import Sources, get_world

    with pytest.raises(InputError, match=r"absent\.xlsx"):
        get_world(Sources(False, str(INPUTS), str(tmp_path / "absent.xlsx")), Monitor())
