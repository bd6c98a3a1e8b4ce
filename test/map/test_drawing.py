"""What reaches the screen."""

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsPointXY,
    QgsProject,
    QgsSingleSymbolRenderer,
)
from qgis.PyQt.QtCore import QSize

from support.maps import drawn_as, game_of, inked, legend, outcome_of, pixels, plan_of, render, write
from support.runs import memory_layer
from wti_plugin.cartography.land import land_outlines
from wti_plugin.cartography.palette import Stroke
from wti_plugin.gis.reading import NetworkFields, read_network
from wti_plugin.gis.styles.inputs import style_flows, style_penalties
from wti_plugin.gis.styles.symbols import line_symbol
from wti_plugin.gis.world import world_layer
from wti_plugin.study.results import PlanResult

WORLD_IN_METRES = (-2.1e7, -1.05e7, 2.1e7, 1.05e7)


def one_flight(start, end, output):
    airports = memory_layer([{"code": "A", "at": start}, {"code": "B", "at": end}])
    source = read_network(airports, memory_layer([{"origin": "A", "destination": "B"}]), NetworkFields())
    outcome = outcome_of(game_of(source.network, "A-B"), plan_of(source.network, "B", "B", "A-B"))
    return write(PlanResult, source, outcome, output)[output]


@pytest.mark.parametrize("output", ["OUTPUT_ROUTES", "OUTPUT_PATHS"])
@pytest.mark.parametrize(
    ("crs", "start", "end"),
    [
        ("EPSG:3857", (100.75, 13.69), (-118.41, 33.94)),
        ("ESRI:54030", (-118.41, 33.94), (100.75, 13.69)),
        ("EPSG:3832", (-73.78, 40.64), (-0.46, 51.47)),
        ("EPSG:8859", (-0.46, 51.47), (-73.78, 40.64)),
        ("EPSG:8858", (55.36, 25.25), (113.92, 22.31)),
    ],
)
def test_a_flight_over_the_maps_edge_does_not_streak_across_its_middle(provider, crs, start, end, output):
    columns = inked(render([one_flight(start, end, output)], crs, WORLD_IN_METRES)).any(axis=0)
    left, middle, right = np.split(columns, [260, 460])
    assert (left.any(), middle.any(), right.any()) == (True, False, True)


@pytest.mark.parametrize("crs", ["EPSG:3857", "EPSG:3832", "EPSG:8859"])
def test_a_flight_passes_over_the_middle_of_its_great_circle(provider, crs):
    ink = inked(render([one_flight((135, 45), (-135, 45), "OUTPUT_ROUTES")], crs, WORLD_IN_METRES))
    systems = map(QgsCoordinateReferenceSystem, ("EPSG:4326", crs))
    top = QgsCoordinateTransform(*systems, QgsProject.instance()).transform(QgsPointXY(179, 54.73))
    column, row = round((top.x() / 4.2e7 + 0.5) * 720), round((0.5 - top.y() / 2.1e7) * 360)
    assert ink[row - 1 : row + 2, column].any()


@pytest.mark.parametrize(("start", "end"), [((-40, 0), (40, 0)), ((40, 0), (-40, 0))])
def test_the_arrow_points_the_way_he_flies(provider, start, end):
    paths = one_flight(start, end, "OUTPUT_PATHS")
    paths.setSubsetString("scenario = 'after'")
    height = inked(render([paths])).sum(axis=0)
    head = height[height > np.median(height[height > 0]) + 2]
    assert len(head) > 3
    assert (head[0] > head[-1]) == (end[0] > start[0])


@pytest.mark.parametrize(
    ("style", "field", "values"),
    [
        (style_penalties, "penalty", [1000.0]),
        (style_penalties, "penalty", [0.0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.7]),
        (style_penalties, "penalty", [*np.linspace(0, 2000, 41).tolist(), None]),
        (style_flows, "seizures", [1, 2]),
        (style_flows, "seizures", [1, 2, 3, 4, 5]),
        (style_flows, "seizures", [1, 1, 2, 3, 5, 8, 13, 900]),
    ],
)
def test_graded_styles_put_each_value_in_one_class(qgis_app, style, field, values):
    layer = memory_layer([{"id": at, field: value, "at": (at, 0)} for at, value in enumerate(values)])
    style(layer)
    assert {len(entries) for entries in drawn_as(layer, "id").values()} == {1}
    assert len(set(legend(layer))) == len(legend(layer)) <= 6


def test_a_few_busy_corridors_do_not_flatten_the_rest(qgis_app):
    layer = memory_layer([{"seizures": count, "at": (0, 0)} for count in (1, 2, 3, 5, 8, 13, 40, 900)])
    style_flows(layer)
    drawn = drawn_as(layer, "seizures")
    assert drawn["1"] != drawn["13"] != drawn["900"]


def test_the_world_map_draws_land(qgis_app):
    ink = inked(render([world_layer()]))
    assert ink[140, 400] and not ink[180, 60]
    assert sum(map(len, land_outlines())) > 5000


@pytest.mark.parametrize("marker", ["penalty_estimated", "penalty_es"])
def test_fallback_penalties_are_marked(qgis_app, marker):
    layer = memory_layer([{"penalty": 900.0, marker: flag, "at": (0, 0)} for flag in (0, 1)])
    style_penalties(layer)
    drawn = drawn_as(layer, marker)
    assert drawn["1"] - drawn["0"] == {"Penalty is a fallback, not a score"}


def test_crowded_routes_fade_on_the_map_but_not_in_the_legend(provider):
    layer = one_flight((-40, 0), (40, 0), "OUTPUT_ROUTES")
    darkest = {}
    for fade in (1.0, 0.2):
        symbol = line_symbol(Stroke("", "#000000", 2.0), fade)
        layer.setRenderer(QgsSingleSymbolRenderer(symbol.clone()))
        assert symbol.asImage(QSize(20, 20)).pixelColor(10, 10).alpha() == 255
        darkest[fade] = pixels(render([layer])).min()
    assert darkest == {1.0: 0, 0.2: pytest.approx(204, abs=3)}


def test_an_arrowhead_is_longer_than_wide(provider):
    layer = one_flight((-40, 0), (40, 0), "OUTPUT_ROUTES")
    layer.setRenderer(QgsSingleSymbolRenderer(line_symbol(Stroke("", "#000000", 0.1, arrow=20))))
    height = inked(render([layer])).sum(axis=0)
    assert (height > 3).sum() > 1.3 * height.max()
