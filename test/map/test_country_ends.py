"""A country as an end, a misplaced airport, and the view that follows a result."""

import numpy as np
import pandas as pd
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsPointXY, QgsRectangle
from qgis.gui import QgsMapCanvas

from support.briefings import Briefing
from support.maps import drawn_as, legend
from wti_plugin import Study
from wti_plugin.cartography.framing import astray
from wti_plugin.gis import view
from wti_plugin.gis.outputs.writing import add_to_project

AIRPORTS = pd.DataFrame(
    [
        ("JNB", "Johannesburg", "South Africa", 28.2, -26.1),
        ("CAN", "Guangzhou", "Chine", 113.3, 23.4),
        ("PEK", "Beijing", "Chine", 116.6, 40.1),
        ("CTU", "Chengdu", "Chine", 103.9, 30.6),
        ("XIY", "Xi'an", "Chine", 108.8, 34.4),
        # As published, with its longitude and latitude swapped.
        ("RQA", "Ruoqiang", "Chine", 39.0, 88.0),
        ("HAN", "Hanoi", "Vietnam", 105.8, 21.2),
        ("SGN", "Saigon", "Vietnam", 106.7, 10.8),
    ],
    columns=["code", "city", "country", "lon", "lat"],
)
ROUTES = pd.DataFrame({"origin": "JNB", "destination": AIRPORTS.code[1:], "fare": 500})


@pytest.fixture(scope="module")
def result():
    return Study(AIRPORTS, ROUTES, origin="JNB", destination="Chine; HAN", fare_field="fare").solve(1200)


def test_a_country_has_no_rings_but_a_tint_and_a_name(project, result):
    airports = add_to_project(result.tables, project)["OUTPUT_AIRPORTS"]
    ringed = {code for code, entries in drawn_as(airports, "code").items() if "Destination" in entries}
    assert ringed == {"HAN"}
    assert result.airports.set_index("code").end_name.dropna().to_dict() == dict.fromkeys(
        ["CAN", "CTU", "PEK", "RQA", "XIY"], "Chine"
    )
    assert "JNB-Chine/HAN" in result.tables.label
    (shapes,) = project.mapLayersByName("Countries as ends")
    assert [each["NAME"] for each in shapes.getFeatures()] == ["China"]
    assert legend(shapes) == ["Country of destination"]
    spatial = [node.layer() for node in project.layerTreeRoot().findLayers() if node.layer().isSpatial()]
    assert spatial[-1] is shapes


def test_the_briefing_names_the_country_and_leaves_out_the_misplaced_airport(tmp_path, result):
    page = Briefing(result.write_briefing(tmp_path / "b.html"))
    assert "Johannesburg (JNB) to Chine, Hanoi (HAN)" in page.sections["header"]
    assert "Country of destination" in page.sections["map"]
    assert "as the position looks wrong: Ruoqiang (RQA)." in page.sections["map"]
    assert result.tables["OUTPUT_AIRPORTS"].focus()[:, 1].max() < 45


@pytest.mark.parametrize(("lon", "lat", "wrong"), [(0, 0, True), (-109, 34, True), (88, 39, False)])
def test_a_position_is_wrong_only_far_from_its_country_and_its_flights(lon, lat, wrong):
    airports = AIRPORTS.copy()
    airports.loc[airports.code == "RQA", ["lon", "lat"]] = lon, lat
    network = Study(airports, ROUTES, fare_field="fare").problem.source.network
    assert network.airports.code[astray(network)].tolist() == ["RQA"] * wrong


@pytest.fixture
def canvas(project):
    def make(crs):
        project.setCrs(QgsCoordinateReferenceSystem(crs))
        made.setDestinationCrs(project.crs())
        return made

    def follow_project():
        made.setDestinationCrs(project.crs())

    made = QgsMapCanvas()
    made.setRenderFlag(False)
    project.crsChanged.connect(follow_project)
    yield make
    project.crsChanged.disconnect(follow_project)


def sees(canvas, project, lon, lat):
    transform = QgsCoordinateTransform(QgsCoordinateReferenceSystem("EPSG:4326"), project.crs(), project)
    return canvas.extent().contains(transform.transform(QgsPointXY(lon, lat)))


PACIFIC = np.array([(100, 14), (150, 45), (-170, 52), (-118, 34)], float)
ATLANTIC = np.array([(3, 6), (-46, -23)], float)


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857"])
def test_the_view_crosses_the_pacific_and_comes_back(project, canvas, crs):
    shown = canvas(crs)
    assert view.PACIFIC in view.show(shown, PACIFIC)
    assert all(sees(shown, project, *point) for point in PACIFIC) and not sees(shown, project, 30, 20)
    assert view.show(shown, ATLANTIC) and project.crs().authid() == crs
    assert all(sees(shown, project, *point) for point in ATLANTIC) and not sees(shown, project, 100, 0)


def test_a_chosen_crs_and_a_view_that_already_fits_are_left_alone(project, canvas):
    assert not view.show(canvas("EPSG:8857"), PACIFIC) and project.crs().authid() == "EPSG:8857"
    shown = canvas("EPSG:4326")
    shown.setExtent(QgsRectangle(-50, -30, 10, 15))
    before = shown.extent()
    view.show(shown, ATLANTIC)
    view.show(shown, [(np.nan, np.nan)])
    assert shown.extent() == before
