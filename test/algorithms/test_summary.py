"""The log says in words what a plan buys and achieves."""

import pytest

from support.runs import Log, memory_layer, run
from support.toy_network import toy

pytestmark = pytest.mark.usefixtures("provider")


def test_a_plan_in_money():
    log = Log()
    run("pmm", log, **toy(BUDGET=200))
    assert log.infos[-3:-1] == [
        "New spending: 200. Airports to train: 1. Airports to screen: 0. Flights to screen: 0.",
        "JNB-HKG: the trafficker's expected cost is 897.50 before the plan and 945 under it, "
        "when he flies JNB-DXB-HKG.",
    ]


def test_what_is_already_in_place_is_not_counted_as_bought():
    log = Log()
    existing = memory_layer([{"code": "HKG", "trained": 1, "screened": 0}])
    run("dmm", log, **toy(BUDGET=100, EXISTING_AIRPORTS=existing))
    assert "New spending: 80. Airports to train: 0. Airports to screen: 0. Flights to screen: 2." in log.text
    assert "the chance of catching the trafficker is 14.5% before the plan and 24.0% under it" in log.text


def test_a_portfolio_has_a_line_for_each_corridor():
    log = Log()
    corridors = [
        {"origin": "JNB", "destination": "HKG", "product": "ivory"},
        {"origin": "JNB", "destination": "DXB"},
    ]
    run("portfolio", log, **toy(BUDGET=400, CORRIDORS=memory_layer(corridors)))
    assert [line.partition(":")[0] for line in log.infos[-5:-1]] == [
        "New spending",
        "JNB-HKG (ivory)",
        "JNB-DXB",
        "Spending 400 raises the chance of catching the trafficker on the worst corridor from 5.0% to 10.0%.",
    ]


@pytest.mark.parametrize(("yes", "no"), [(1, 0), ("1", "0"), (True, False)])
def test_fallback_penalties_are_named_where_he_may_land_and_only_if_used(yes, no):
    marks = {"JNB": yes, "HKG": yes}
    airports = memory_layer(
        [
            {"code": code, "at": (at, 0), "penalty": 900, "penalty_estimated": marks.get(code, no)}
            for at, code in enumerate(["JNB", "NBO", "DXB", "DOH", "HKG"])
        ]
    )
    study = {**toy(BUDGET=0), "AIRPORTS": airports}
    used, unused = Log(), Log()
    run("pmm", used, **study, PENALTY_FIELD="penalty")
    run("pmm", unused, **study)
    assert "at 1 airport where the trafficker may land: HKG" in "".join(used.warnings)
    assert "fallback" not in unused.text


@pytest.mark.parametrize(
    ("tool", "parameters", "answer"),
    [
        ("minimumbudget", {"TARGET": 0.14}, "Spending 200 reaches the target of 14.0%."),
        ("minimumbudget", {"TARGET": 0.99}, "The target of 99.0% was not reached"),
        ("budgetsweep", {"BUDGETS": "0,200"}, "from 9.8% to 14.5%. No budget up to 200 did better."),
        ("comparemodels", {"BUDGET": 200}, "With 200 to spend, "),
        ("corridor", {}, "Number of "),
        ("pmm", {"BUDGET": 200, "REPORT": "TEMPORARY_OUTPUT"}, "and 945 under it"),
    ],
)
def test_the_log_ends_with_the_answer(tool, parameters, answer):
    log = Log()
    run(tool, log, **toy(**parameters))
    # Processing itself adds the raw outputs.
    assert answer in log.infos[-2]


def test_a_tool_that_prepares_data_ends_with_what_it_made():
    log = Log()
    run("samplenetwork", log)
    assert log.infos[-2].startswith("Made: Airports (80), Routes (")
