"""What lies under the pointer, and where lines break, with no QGIS."""

import numpy as np
import pytest

from wti_plugin import Monitor, Study
from wti_plugin.cartography import palette
from wti_plugin.ui.panel import scene
from wti_plugin.ui.panel.screen import Projected, Screen, free_place
from wti_plugin.ui.panel.workbench import Workbench

PLACES = {
    "AAA": (0, 0),
    "BBB": (40, 0),
    "CCC": (20, 15),
    "HUB": (60, 30),
    "TINY": (60.4, 30),
    "FAR": (-170, 0),
}
FLIGHTS = ["AAA-BBB", "AAA-CCC", "CCC-BBB", "HUB-FAR", "TINY-HUB", "BBB-HUB", "FAR-HUB"]
TEN_TO_THE_DEGREE = np.array([[10.0, 0], [0, -10], [0, 0]])


def drawn(destination, project=np.copy):
    lon, lat = zip(*PLACES.values())
    origins, destinations = zip(*(each.split("-") for each in FLIGHTS))
    pd = pytest.importorskip("pandas")
    airports = pd.DataFrame({"code": list(PLACES), "lon": lon, "lat": lat})
    routes = pd.DataFrame({"origin": origins, "destination": destinations})
    bench = Workbench(Study(airports, routes, origin="AAA", destination=destination, scope=1), Monitor())
    shown = scene.plan_scene(bench.game, bench.baseline, bench.baseline.replies[0])
    places = bench.game.network.airports
    return Screen(
        Projected(shown, project(np.column_stack([places.lon, places.lat])), project), TEN_TO_THE_DEGREE
    )


def name(screen, x, y):
    spot, network = screen.spot_at(x, y), screen.scene.network
    if spot is None:
        return None
    return network.airports.code[spot.at] if spot.along is None else "-".join(network.codes_along([spot.at]))


def test_a_marked_airport_wins_over_its_flights_and_a_busy_dot_over_a_quiet_one():
    screen = drawn("BBB")
    found = [name(screen, *pixel) for pixel in ((5, 0), (100, 3), (100, 30), (602.5, -300), (610, -300))]
    assert found == ["AAA", "AAA-BBB", None, "HUB", "TINY"]
    assert screen.spot_at(100, 3).along == pytest.approx(0.25, abs=0.01)


@pytest.mark.parametrize("centre", [0, 150, -160])
def test_no_line_runs_across_the_map_wherever_its_edge_is(centre):
    screen = drawn(
        "FAR", lambda degrees: np.column_stack([(degrees[:, 0] - centre + 180) % 360, degrees[:, 1]])
    )
    assert len(screen.runs()) >= 5
    assert max(np.abs(np.diff(points[:, 0])).max() for _, points in screen.runs()) < 100


def test_what_cannot_be_projected_is_left_out():
    screen = drawn("FAR", lambda degrees: np.where(degrees[:, :1] > 30, np.nan, degrees))
    assert all(np.isfinite(points).all() for _, points in screen.runs())
    assert name(screen, 100, 0) == "AAA-BBB" and name(screen, 400, 0) is None


def test_a_country_is_named_and_ringed_only_where_he_goes():
    network = drawn("BBB").scene.network
    network.airports.country[:] = "Utopia"
    shown = scene.ends_scene(network, [0], list(range(6)), used=[0, 4])
    assert dict(shown.marks)[palette.DESTINATION].tolist() == [0, 4]
    assert list(shown.captions.values()) == ["Utopia"]


def test_a_label_takes_a_free_corner_or_none():
    first = free_place(0, 0, (20, 10), 4, [])
    second = free_place(0, 0, (20, 10), 4, [first])
    assert first[0] > 0 > second[2]
    assert free_place(0, 0, (20, 10), 4, [(-50, -50, 50, 50)]) is None
