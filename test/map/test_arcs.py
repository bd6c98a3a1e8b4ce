import numpy as np
import pytest

from wti_plugin.cartography.arcs import great_circles
from wti_plugin.data.distance import distance_km

BKK, LAX = (100.75, 13.69), (-118.41, 33.94)


def arc(start, end, centre=0.0):
    (parts,) = great_circles(*([value] for value in (*start, *end)), centre=centre)
    return parts


def length(parts):
    return sum(distance_km(*part[:-1].T, *part[1:].T).sum() for part in parts)


@pytest.mark.parametrize("centre", [0.0, 150.0, -90.0])
def test_random_arcs_are_shortest_and_never_jump(centre):
    random = np.random.default_rng(3)
    lon, lat = random.uniform(-180, 180, (2, 400)), random.uniform(-85, 85, (2, 400))
    lines = great_circles(lon[0], lat[0], lon[1], lat[1], centre)
    shortest = distance_km(lon[0], lat[0], lon[1], lat[1])
    assert [length(parts) for parts in lines] == pytest.approx(shortest, rel=1e-3)
    for part in (part for parts in lines for part in parts):
        assert np.abs(part[:, 0]).max() <= 180
        assert np.abs(np.diff(part[:, 0])).max() < 180


def test_a_pacific_flight_is_split_at_the_antimeridian_and_ends_on_its_airports():
    west, east = arc(BKK, LAX)
    assert (tuple(west[0]), tuple(east[-1])) == (BKK, LAX)
    assert (west[-1, 0], east[0, 0]) == (180, -180)
    assert west[-1, 1] == east[0, 1] > 50


def test_a_pacific_centre_keeps_it_whole():
    assert len(arc(BKK, LAX, centre=170)) == 1


@pytest.mark.parametrize(
    ("start", "end"),
    [
        ((10, 20), (-170, -20)),
        ((0, 80), (180, 80)),
        ((180, 0), (-170, 5)),
        ((-180, 0), (170, 5)),
        ((0, 90), (50, 0)),
    ],
    ids=["antipodes", "over the pole", "from the east edge", "from the west edge", "from the pole"],
)
def test_awkward_pairs(start, end):
    assert length(arc(start, end)) == pytest.approx(distance_km(*start, *end), rel=1e-3)


def test_an_unknown_place_has_no_line_and_spoils_no_other():
    lost, kept = great_circles([np.nan, 0], [0, 0], [10, 10], [0, 0])
    assert (len(lost), len(kept)) == (0, 1)
