"""Colours that mean different things stay apart for readers with colour blindness."""

from itertools import combinations, product

import numpy as np
import pytest

from wti_plugin.cartography import palette
from wti_plugin.core.enums import State

# Machado, Oliveira and Fernandes (2009), at full severity, on linear RGB.
VISIONS = {
    "typical": np.eye(3),
    "protanopia": [[0.152, 1.053, -0.205], [0.115, 0.786, 0.099], [-0.004, -0.048, 1.052]],
    "deuteranopia": [[0.367, 0.861, -0.228], [0.280, 0.673, 0.047], [-0.012, 0.043, 0.969]],
    "tritanopia": [[1.256, -0.077, -0.179], [-0.078, 0.931, 0.148], [0.005, 0.691, 0.304]],
}
TO_RELATIVE_XYZ = np.array([[0.4339, 0.3762, 0.1899], [0.2126, 0.7152, 0.0722], [0.0178, 0.1095, 0.8728]])
TRAFFICKER = (palette.AFTER, palette.BEFORE, palette.NEXT_BEST)


def lab(colour, vision):
    rgb = np.array(list(bytes.fromhex(colour[1:]))) / 255
    linear = np.where(rgb <= 0.04045, rgb / 12.92, ((rgb + 0.055) / 1.055) ** 2.4)
    x, y, z = np.cbrt(TO_RELATIVE_XYZ @ np.clip(np.array(VISIONS[vision]) @ linear, 0, 1))
    return np.array([116 * y - 16, 500 * (x - y), 200 * (y - z)])


@pytest.mark.parametrize("vision", VISIONS)
def test_the_trafficker_is_never_taken_for_enforcement(vision):
    actions = [line for state, line in palette.FLIGHTS.items() if state is not State.NONE]
    for his, ours in product(TRAFFICKER, actions):
        assert np.linalg.norm(lab(his.colour, vision) - lab(ours.colour, vision)) > 40, (his, ours)


@pytest.mark.parametrize("vision", VISIONS)
@pytest.mark.parametrize("marks", [palette.SHARE_MARKS, palette.PENALTY_MARKS])
def test_graded_marks_lighten_and_shrink_in_order(vision, marks):
    assert np.diff([lab(mark.fill, vision)[0] for mark in marks]).min() > 8
    assert np.diff([mark.size for mark in marks]).max() < 0


def test_no_two_lines_of_a_plan_differ_by_colour_alone():
    lines = [*palette.FLIGHTS.values(), palette.FLIGHT_ALREADY_SCREENED, palette.IDLE_FLIGHT, *TRAFFICKER]
    for one, other in combinations(lines, 2):
        assert (one.width, one.dashes, one.arrow) != (other.width, other.dashes, other.arrow)
