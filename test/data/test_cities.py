"""Cities are taken wherever codes and countries are."""

import pytest

from wti_plugin import Study, load_sample
from wti_plugin.core.errors import InputError
from wti_plugin.core.monitor import Monitor
from wti_plugin.core.network import Network
from wti_plugin.data.ends import find_countries, find_ends

AIRPORTS = [
    ("LHR", "London", "United Kingdom", -0.5, 51.5),
    ("LGW", "London", "United Kingdom", -0.2, 51.1),
    ("MAN", "Manchester", "United Kingdom", -2.3, 53.4),
    ("YXU", "London", "Canada", -81.2, 43.0),
    ("NBO", "Nairobi", "Kenya", 36.9, -1.3),
    ("MBA", "Mombasa", "Kenya", 39.6, -4.0),
    ("GRU", "São Paulo", "Brazil", -46.5, -23.4),
    ("GOI", "Goa", "India", 73.8, 15.4),
    ("GOA", "Genoa", "Italy", 8.8, 44.4),
    ("MEX", "Mexico", "Mexico", -99.1, 19.4),
    ("CUN", "Cancún", "Mexico", -86.9, 21.0),
    ("WIL", "Nairobi", "Kenya", 36.8, -1.3),
]


@pytest.fixture(scope="module")
def network():
    """WIL has no flight."""
    columns = dict(zip(("code", "city", "country", "lon", "lat"), map(list, zip(*AIRPORTS))))
    served = columns["code"][:-1]
    return Network.build(columns, {"origin": served[:-1], "destination": served[1:], "fare": [1] * 10})


@pytest.mark.parametrize(
    ("typed", "codes"),
    [
        ("nairobi", "NBO"),
        ("Sao Paulo, MBA", "GRU MBA"),
        ("Nairobi, Kenya", "NBO"),
        ("Nairobi; Kenya", "MBA NBO WIL"),
        ("Nairobi, Brazil", "GRU NBO"),
        ("London, United Kingdom, Mombasa", "LGW LHR MBA"),
        ("London, Canada", "YXU"),
        ("Londres, United Kingdom", "LGW LHR"),
        ("Goa", "GOA"),
        ("Mexico", "CUN MEX"),
    ],
)
def test_a_city_stands_for_its_served_airports_unless_it_is_a_code_or_country(network, typed, codes):
    assert " ".join(network.airports.code[find_ends(network, typed, "Origin", Monitor())]) == codes


def test_namesakes_and_near_spellings_are_not_guessed(network):
    with pytest.raises(InputError, match=r"London, United Kingdom \(LGW, LHR\); London, Canada \(YXU\)"):
        find_ends(network, "London", "Origin", Monitor())
    with pytest.raises(InputError, match="NAIROBBI"):
        find_ends(network, "Nairobbi", "Origin", Monitor())


def test_a_city_given_as_my_country_points_to_its_country(network):
    with pytest.raises(InputError, match="Did you mean Kenya"):
        find_countries(network, "Mombasa", "My country", Monitor())


def test_flows_and_eligible_airports_take_cities():
    sample = load_sample()

    def gain(origin, destination):
        flows = sample.flows.head(1).assign(origin=origin, destination=destination)
        study = Study(sample.airports, sample.routes, corridors=flows, eligible=origin)
        return study.national_plan(1000).gain

    assert gain("Johannesburg", "Hanoi") == gain("JNB", "HAN") > 0
