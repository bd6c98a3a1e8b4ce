import numpy as np
import pytest

from support.briefings import Briefing
from wti_plugin.core.enums import Model
from wti_plugin.report.map_frame import Frame

ALL = np.arange(4)


def test_a_pacific_crossing_is_drawn_whole(diamond):
    network = diamond(Model.DMM, lon=[140, 174, 100, -118], lat=[36, -37, 14, 34]).network
    frame = Frame(network, ALL, ALL)
    flights = frame.flights(ALL)
    assert len(flights) == 4
    assert all(((line > 0) & (line < frame.size)).all() for line in flights)
    assert frame.airports(ALL)[:, 0].argsort().tolist() == [2, 0, 1, 3]


def test_land_beyond_the_antimeridian_shows(diamond):
    frame = Frame(diamond(Model.DMM, lon=[170, 175, 160, -160], lat=0).network, ALL, ALL)
    island = np.array([(-170, 0), (-169, 0), (-169, 1)], float)
    assert len(frame.outline(island)) == 1
    assert frame.outline(island + np.array([170, 0])) == []


def test_a_crowd_gets_a_closer_view(diamond):
    spread = diamond(Model.DMM, lon=[113, 114, -100, 115], lat=[22, 23, 40, 22]).network
    frame = Frame(spread, ALL, ALL)
    assert frame.close_up(ALL) is None
    assert frame.close_up(np.array([0, 1, 3, 3, 2])).shows(ALL).tolist() == [True, True, False, True]


@pytest.mark.filterwarnings("error::RuntimeWarning", "error::UserWarning")
@pytest.mark.parametrize(
    ("lon", "lat"),
    [(10, 10), ([0, 90, 180, -180], [90, -90, 0, 0]), ([np.nan, 37, 28, 114], 0), ([np.nan] * 3 + [5], 0)],
    ids=["one place", "poles", "one unplaced", "one placed"],
)
def test_odd_positions_still_give_a_map(tmp_path, diamond, analyses, drawn, lon, lat):
    page = Briefing.of(analyses["outcome"](diamond(Model.DMM, lon=lon, lat=lat)), tmp_path)
    assert "Tton (T)" in drawn
    assert ("left off the map" in page.sections["map"]) == np.isnan(lon).any()
