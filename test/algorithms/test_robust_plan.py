"""wti:robustplan"""

import pytest
from qgis.core import QgsProcessingException

from support.briefings import Briefing
from support.maps import drawn_as
from support.runs import TEMPORARY, Log, rows, run
from support.toy_network import table, toy, toy_airports

pytestmark = pytest.mark.usefixtures("provider")

# One flight, at which 300 buys training and one kind of screening.
DIRECT = {"fares": {"JNB-HKG": 500}, "BUDGET": 300, "COST_FLIGHT": 100}
# Over a baseline of 5%, the airport gains 40 or 20 points, and the flight 10 or 40.
RIVALS = (
    {"name": "<b>Halls</b> work", "p_airport": 0.45, "p_flight": 0.15},
    {"name": "Gates work", "p_airport": 0.25, "p_flight": 0.45},
)


def robust(*scenarios, log=None, **changes):
    outputs = dict.fromkeys(["OUTPUT", "OUTPUT_ACTIONS", "OUTPUT_UNKNOWNS"], TEMPORARY)
    return run("robustplan", log, **toy(**{**DIRECT, **outputs, "SCENARIOS": table(*scenarios), **changes}))


def test_a_case_worked_by_hand(tmp_path):
    results = robust(*RIVALS, REPORT=str(tmp_path / "robust.html"))
    figures = ("OBJECTIVE", "BOUND", "SPENT", "VALUE", "ORDINARY_KEPT", "ROBUSTNESS_COST")
    assert [results[each] for each in figures] == pytest.approx([0.5, 0.5, 300, 0.15, 0.25, 1 / 3])
    assert (results["STATUS"], results["WORST_SCENARIO"]) == ("optimal", "Gates work")
    kept = [(row["kept"], row["ord_kept"], row["optimum"]) for row in rows(results["OUTPUT"])]
    assert kept == [(1, 0.25, 0.45), (0.5, 1, 0.45)]
    actions = [(row["action"], row["pays_in"], row["ordinary"]) for row in rows(results["OUTPUT_ACTIONS"])]
    assert actions == [("train", 2, True), ("screen_airport", 2, False)]
    assert drawn_as(results["OUTPUT_ACTIONS"], "action")["train"] == {"Training pays in every scenario"}
    assert [(row["kept"], row["worth"]) for row in rows(results["OUTPUT_UNKNOWNS"])] == [(1, 0.5)]

    briefing = Briefing(tmp_path / "robust.html")
    assert "keeps at least 50% of the gain to be had in each of 2 scenarios" in briefing.finding
    assert "keeps only 25% in its worst scenario, “<b>Halls</b> work”" in briefing.text
    assert "gives up 33% of the gain" in briefing.text
    assert briefing.row("Gates work") == ["5%", "45%", "100% 45%", "50% 25%"]
    assert "2 of the plan's 2 actions pay in every scenario" in briefing.sections["paying"]
    assert any("+50.0%" in picture for picture in briefing.pictures)


@pytest.mark.parametrize(("model", "name"), enumerate(["ntm", "dmm", "pmm", "dja"]))
def test_one_scenario_equals_the_model(model, name):
    rules = {"BUDGET": 750, "SCOPE": 1, "EXIT_CHECKS": True, "ELIGIBLE": "country <> 'Qatar'"}
    found = run("robustplan", **toy(MODEL=model, SCENARIOS=table({"name": "ours"}), **rules))
    plain = run(name, **toy(**rules))
    assert (found["OBJECTIVE"], found["ROBUSTNESS_COST"]) == (1, 0)
    assert (found["VALUE"], found["SPENT"]) == (plain["OBJECTIVE"], plain["SPENT"])


def test_the_default_spreads_own_table_can_be_used_again():
    first = run("robustplan", **toy(BUDGET=750, MODEL=2, OUTPUT=TEMPORARY))
    log = Log()
    again = run("robustplan", log, **toy(BUDGET=750, MODEL=2, OUTPUT=TEMPORARY, SCENARIOS=first["OUTPUT"]))
    assert first["SCENARIO_COUNT"] == 10
    assert rows(again["OUTPUT"]) == rows(first["OUTPUT"])
    assert not any("not used" in each for each in log.warnings)


def test_a_scenario_with_nothing_to_gain_is_left_out(tmp_path):
    log, futile = Log(), {"name": "futile", "p_base": 0.9}
    results = robust(*RIVALS, futile, log=log)
    assert (results["OBJECTIVE"], results["SCENARIO_COUNT"]) == (0.5, 2)
    assert rows(results["OUTPUT"])[2]["kept"] is None
    assert any("1 scenario is left out" in each and "futile" in each for each in log.warnings)
    results = robust(futile, REPORT=str(tmp_path / "none.html"))
    assert (results["OBJECTIVE"], results["SPENT"], results["STATUS"]) == (1, 0, "optimal")
    assert "can gain nothing in any scenario" in Briefing(tmp_path / "none.html").finding


def test_a_briefing_owns_up_to_the_time_limit(tmp_path):
    results = robust(*RIVALS, TIME_LIMIT=0, REPORT=str(tmp_path / "late.html"))
    assert results["STATUS"] == "time_limit" and results["OBJECTIVE"] <= 0.5 <= results["BOUND"]
    text = Briefing(tmp_path / "late.html").text
    assert "not proven best" in text and "at most" in text and "Proven optimal" not in text


def test_a_file_as_a_spreadsheet_saves_it(tmp_path):
    text = "Our guesses\n\nScenario;Model;P airport;P flight\nA;;45%;0,15\n;dmm;0,25;0,45\n;;;\nA;1;;\n"
    text += "Total;;0,7;0,6\n"
    (tmp_path / "guesses.csv").write_text(text, "utf-16")
    found = rows(robust(*RIVALS, SCENARIOS=str(tmp_path / "guesses.csv"))["OUTPUT"])
    read = [(row["name"], row["p_airport"], row["p_flight"]) for row in found]
    assert read == [("A", 0.45, 0.15), ("Scenario 2", 0.25, 0.45), ("A (3)", 0.15, 0.2)]


@pytest.mark.parametrize(
    ("scenario", "message"),
    [
        ({"name": "a", "p_flight": 20}, "feature 1, field 'p_flight'.*between 0 and 1, but is 20"),
        ({"name": "a", "p_base": "low"}, "field 'p_base': 'low' is not a number"),
        ({"name": "a", "multiplier": -1}, "field 'multiplier'.*but is -1"),
        ({"name": "a", "model": "PPM"}, "field 'model'.*'PPM': NTM, DMM, PMM, DJA"),
        ({"name": " "}, "has no scenarios"),
        ({"code": "HKG"}, "has no field or column named 'name'"),
    ],
)
def test_a_bad_table_is_refused(scenario, message):
    with pytest.raises(QgsProcessingException, match=message):
        robust(scenario)


@pytest.mark.parametrize(
    ("scenario", "message"),
    [
        ({"name": "a", "p_base": 0.01, "p_fligth": 0.3}, "are not used: p_fligth"),
        ({"name": "a", "multiplier": 3}, "multiplier changes nothing"),
        ({"name": "a", "p_trained": 0.12}, "in place of the field 'skill'"),
    ],
)
def test_what_would_surprise_is_said(scenario, message):
    log = Log()
    robust(scenario, log=log, airports=toy_airports("skill", {"HKG": 0.11}), P_TRAINED_FIELD="skill")
    assert any(message in each for each in log.warnings)
