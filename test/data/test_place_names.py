"""What a name stands for."""

import random

import pytest

from support.named_airports import AIRPORTS
from wti_plugin import Monitor
from wti_plugin.data.airports import load_places
from wti_plugin.data.places import resolving
from wti_plugin.data.places.gazetteer import Gazetteer
from wti_plugin.data.places.resolving import Resolver

SURE = {
    "NBO, WIL": "Nairobi|Nairobi, Kenya|Kenya, Nairobi|KENYA - NAIROBI|nairobi kenya|Nairobi (KE)"
    "|Nairobi, KEN|Найроби, Кения|肯尼亚内罗毕",
    "NBO": "nbo|Nairobi (NBO)|NBO, Kenya|NBO Airport|Jomo Kenyatta Airport|Jomo Kenyatta, Nairobi, Kenya",
    "Zimbabwe": "ZW|zimbabwe|Zimbabue|Simbabwe|津巴布韦|ジンバブエ|زيمبابوي",
    "PEK": "Pékin, Chine|北京|Peking",
    "LGW, LHR": "London, UK|Londres, Royaume-Uni|United Kingdom / London",
    "HKG": "Hong Kong|Hong Kong, China|China (Hong Kong)",
    "FIH": "Kinshasa, Congo|Kinshasa, DRC|Kinshasa, Congo, Dem. Rep.",
    "Democratic Republic of the Congo": "Congo (Kinshasa)|DR Congo",
    "DAL, DFW": "Dallas|Dallas, TX|Dallas, Texas, USA",
    "PDX": "Portland (PDX), USA",
    "NBO; CAN": "NBO, CAN|nbo/can|NBO CAN",
    "CAN": "CAN?|(CAN)",
    "United States": "U.S.A.|US",
    "Kenya; China": "Kenya, China|Kenya and China|Kenya/China",
    "NBO, WIL; DOH": "Nairobi, Doha|Nairobi, Kenya, Doha, Qatar|Nairobi, Kenya and Qatar",
    "NBO, WIL; MBA": "Nairobi, Mombasa, Kenya",
}


@pytest.fixture(scope="module")
def resolver():
    return Resolver(Gazetteer(load_places(AIRPORTS, "code", Monitor())))


def texts(reading):
    return "; ".join(end.text for end in reading.ends)


@pytest.mark.parametrize("meaning", SURE)
def test_usual_spellings_orders_and_languages(resolver, meaning):
    readings = {name: resolver.read(name) for name in SURE[meaning].split("|")}
    assert {name: texts(each) for name, each in readings.items()} == dict.fromkeys(readings, meaning)
    assert not [name for name, each in readings.items() if each.how in resolving.DOUBTFUL]


@pytest.mark.parametrize(
    ("name", "meaning", "how"),
    [
        ("Heathrow", "LHR", resolving.BY_WORDS),
        ("Niarobi, Kenya", "NBO, WIL", resolving.BY_LIKENESS),
        ("Addis Ababa, Ethopia", "ADD", resolving.BY_LIKENESS),
        ("Brazzaville, ROC", "BZV", resolving.BY_LIKENESS),
        ("Tsavo, Kenya", "Kenya", resolving.ONLY_COUNTRY),
        ("Harare, Mombasa, Kenya", "MBA", resolving.IN_PART),
    ],
)
def test_an_inexact_match_says_so(resolver, name, meaning, how):
    assert (texts(resolver.read(name)), resolver.read(name).how) == (meaning, how)


@pytest.mark.parametrize(
    ("name", "why", "others"),
    [
        ("London", resolving.AMBIGUOUS, ["London, United Kingdom (LGW, LHR)", "London, Canada (YXU)"]),
        ("Portland, USA", resolving.AMBIGUOUS, ["Portland, US (PDX)", "Portland, US (PWM)"]),
        ("Congo", resolving.AMBIGUOUS, ["Democratic Republic of the Congo", "Republic of the Congo"]),
        ("Harare, Kenya", resolving.ELSEWHERE, ["Harare, Zimbabwe (HRE)", "Kenya"]),
        ("Lima, Atlantis", resolving.UNKNOWN, []),
        ("Kenya Smith", resolving.UNKNOWN, []),
        ("Zimbabwee", resolving.UNKNOWN, ["Zimbabwe"]),
        ("KEN", resolving.UNKNOWN_CODE, ["Kenya"]),
        ("West Africa", resolving.REGION, []),
        ("Laos", resolving.NO_AIRPORT, []),
    ],
)
def test_no_guess_between_places(resolver, name, why, others):
    reading = resolver.read(name)
    assert (reading.ends, reading.how, list(reading.others)) == ((), why, others)


def test_any_jumble_gets_an_answer(resolver):
    words = [
        "Kenya",
        "Nairobi",
        "London",
        "Congo",
        "NBO",
        "and",
        ",",
        "(",
        ")",
        "/",
        "-",
        "",
        "广州",
        "TX",
        "City",
    ]
    draw = random.Random(1)
    for _ in range(400):
        reading = resolver.read(
            " ".join(draw.choices(words, k=draw.randint(1, 6))), draw.choice(["", "", "KE", "?"])
        )
        assert bool(reading.ends) != (reading.how in REFUSALS)


REFUSALS = {
    getattr(resolving, name)
    for name in ("UNKNOWN", "UNKNOWN_CODE", "AMBIGUOUS", "ELSEWHERE", "REGION", "NO_AIRPORT")
}
