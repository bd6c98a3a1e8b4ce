"""Warnings say what they are about, and following one mends it."""

import json
import pickle
from concurrent.futures import ThreadPoolExecutor

import pytest

from wti_plugin import Concern, Monitor, Notice, Study, load_sample, use_language


@pytest.fixture(scope="module")
def study():
    sample = load_sample()
    return Study(sample.airports, sample.routes, origin="JNB", destination="HKG", fare_field="fare")


def of_kind(result, kind):
    return [each for each in result.warnings if each.kind is kind]


def test_a_notice_is_still_a_text():
    monitor = Monitor()
    monitor.warn("Too far.", Concern.ROAD, "origin_km", 150)
    assert monitor.warnings == json.loads(json.dumps(monitor.warnings)) == ["Too far."]
    (again,) = pickle.loads(pickle.dumps(monitor.warnings))
    assert (again, again.kind, again.remedy) == ("Too far.", Concern.ROAD, {"origin_km": 150})
    assert Notice("Slow.", Concern.TIME_LIMIT, "time_limit").remedy == {}


@pytest.mark.parametrize(
    ("kind", "question", "keywords"),
    [
        (Concern.LEAK, "solve", {"budget": 2000, "max_legs": 2}),
        (Concern.LEAK, "sweep", {"budgets": [2000], "max_legs": 2}),
        (Concern.ROAD, "solve", {"budget": 500}),
        (Concern.ROAD, "sweep", {"budgets": [500]}),
        (Concern.ROAD, "compare", {"budget": 500}),
        (
            Concern.ROAD,
            "portfolio",
            {"budget": 500, "corridors": {"origin": ["JNB"], "destination": ["HKG"]}},
        ),
        (Concern.SETTING, "solve", {"budget": 500, "eligible": "South Africa"}),
        (Concern.SETTING, "solve", {"budget": 500, "road_rate": 1}),
    ],
)
def test_the_remedy_mends_what_was_warned_of(study, kind, question, keywords):
    ask = getattr(study, question)
    notice = next(each for each in of_kind(ask(**keywords), kind) if each.remedy)
    mended = ask(**{**keywords, **notice.remedy})
    assert notice.setting not in [each.setting for each in of_kind(mended, kind)]


def test_the_kind_outlives_a_worker_and_a_change_of_language(study):
    monitor = Monitor()
    use_language("fr")
    try:
        with ThreadPoolExecutor(1) as pool:
            study.batch("solve", [{"budget": 500}, {"origin": "JBN"}], executor=pool, monitor=monitor)
    finally:
        use_language("en")
    assert {Concern.ROAD, Concern.FAILED_JOB} <= {each.kind for each in monitor.warnings}


def test_a_doubtful_table_is_a_warning_about_the_input():
    sample = load_sample()
    routes = sample.routes.copy()
    routes.loc[0, "destination"] = "???"
    assert {each.kind for each in Study(sample.airports, routes).warnings} == {Concern.INPUT}
