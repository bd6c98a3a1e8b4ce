"""Scripts that build a network by hand get the same kind of error as a tool's user."""

import math

import pytest

from wti_plugin.core.corridor import find_corridor
from wti_plugin.core.errors import InputError
from wti_plugin.core.network import Network

AIRPORTS = {"code": ["JNB", "DOH", "HKG"]}
ROUTES = {"origin": ["JNB", "DOH"], "destination": ["DOH", "HKG"], "fare": [400, 500]}


@pytest.mark.parametrize(
    ("airports", "routes", "message"),
    [
        ({}, {"fare": [-5, 500]}, "Flight JNB-DOH.*-5"),
        ({}, {"fare": [400, math.nan]}, "Flight DOH-HKG"),
        ({}, {"fare": [400, math.inf]}, "Flight DOH-HKG"),
        ({}, {"fare": [400, "dear"]}, "fare.*dear"),
        ({}, {"fare": [400, 500, 600]}, "fare.*3.*2"),
        ({}, {"destination": ["DOH"]}, "destination.*1.*2"),
        ({}, {"p_flight": [0.2, 1.5]}, "Flight DOH-HKG.*1.5"),
        ({"cost_training": [1, 1, -1]}, {}, "Airport HKG.*-1"),
        ({"penalty": [1, 2, 3, 4]}, {}, "penalty.*4.*3"),
        ({"code": ["JNB", "DOH", "HKG", "DOH"]}, {}, "DOH is listed twice"),
        ({}, {"destination": ["DOH", "XXX"]}, "no airport with the code 'XXX'"),
        ({}, {"destination": ["DOH", "DOH"]}, "DOH-DOH .* ends where it starts"),
        ({}, {"origin": ["JNB", "JNB"], "destination": ["DOH", "DOH"]}, "JNB-DOH is listed twice"),
    ],
)
def test_a_flaw_is_named(airports, routes, message):
    with pytest.raises(InputError, match=message):
        Network.build({**AIRPORTS, **airports}, {**ROUTES, **routes})


@pytest.mark.parametrize(("origins", "destinations"), [(["JNB"], ["HKG"]), (" jnb", "hkg"), ([2], 1)])
def test_ends_are_codes_or_indices(origins, destinations):
    network = Network.build(AIRPORTS, ROUTES)
    corridor = find_corridor(network, origins, destinations, 2)
    assert [network.codes_along(legs) for legs in corridor.itineraries] == [("JNB", "DOH", "HKG")]


@pytest.mark.parametrize(
    ("origins", "destinations", "max_legs", "message"),
    [
        (["JNX"], ["HKG"], 2, "Origin: there is no airport with the code 'JNX'.*JNB"),
        (["JNB"], [3], 2, "Destination: there is no airport with the code '3'"),
        ([-1], ["HKG"], 2, "Origin: there is no airport with the code '-1'"),
        ([], ["HKG"], 2, "Origin: give at least one"),
        (["JNB"], ["HKG"], 0, "Maximum flights in an itinerary must be between 1 and 100, but is 0"),
    ],
)
def test_a_wrong_end_is_named(origins, destinations, max_legs, message):
    with pytest.raises(InputError, match=message):
        find_corridor(Network.build(AIRPORTS, ROUTES), origins, destinations, max_legs)
