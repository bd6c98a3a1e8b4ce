"""Lists of amounts as people type them, and numbers of every type."""

from decimal import Decimal
from fractions import Fraction

import numpy as np
import pandas as pd
import pytest

from support.named_airports import AIRPORTS, ROUTES, frame
from wti_plugin import InputError, Monitor, Study, country_penalties
from wti_plugin.study.questions.sweep import PENALTIES
from wti_plugin.study.settings.declared import BUDGETS

NUMBERS = [240.125, np.float64(240.125), np.float32(240.125), Decimal("240.125"), Fraction(1921, 8)]


@pytest.fixture(scope="module")
def study():
    return Study(AIRPORTS, ROUTES, origin="NBO", destination="CAN", monitor=Monitor())


@pytest.mark.parametrize(
    ("typed", "amounts"),
    [
        ("500,1500,4000", [500, 1500, 4000]),
        ("500, 900", [500, 900]),
        ("0 500 1000", [0, 500, 1000]),
        ("1 500; 2 500", [1500, 2500]),
        ("1\u202f500", [1500]),
        ("12\n500", [12, 500]),
        ("1.000; 2.500,50", [1000, 2500.5]),
        ("1.000; 1.000.000", [1000, 1e6]),
        ("1.125; 2.5", [1.125, 2.5]),
        ("1,000; 2,000", [1000, 2000]),
        ("240.1250", [240.125]),
    ],
)
def test_a_clear_list_is_read_without_a_word(typed, amounts):
    for setting in (BUDGETS, PENALTIES):
        assert (setting.checked(typed), setting.checked(typed).caution) == (amounts, "")


@pytest.mark.parametrize(
    "typed",
    [
        *("1.000; 2.000", "1.000, 2.000", "500; 1.000", "1.500", "1 500", "12 500", "1 500 2 500"),
        *("1 500, 2 500", "1,000", "1,500, 2,500", "1.500,50", ["1.000", "2.000"]),
    ],
)
def test_an_ambiguous_list_is_refused(typed):
    for setting in (BUDGETS, PENALTIES):
        with pytest.raises(InputError, match="more than one way"):
            setting.checked(typed)


@pytest.mark.parametrize("typed", ["500,900", "12,500", "500 900", "50 100 200", "1500,50"])
def test_a_list_that_scripts_may_rely_on_says_how_it_was_read(typed):
    items = typed.replace(",", " ").split()
    assert BUDGETS.checked(typed) == list(map(float, items))
    assert f"amounts: {'; '.join(items)}." in BUDGETS.checked(typed).caution


def test_a_list_with_both_decimal_marks_says_how_it_was_read():
    assert "amounts: 1500; 2.5; 3.5." in BUDGETS.checked("1,500; 2,5; 3.5").caution


def test_every_question_passes_the_warning_on(study):
    for result in (
        study.sweep("12,500"),
        study.rollout("12,500"),
        study.replace(budgets="12,500").sweep(),
        study.sweep([100], penalties="12,500", model="pmm"),
    ):
        assert sum("was read as these amounts: 12; 500" in each for each in result.warnings) == 1


@pytest.mark.parametrize("number", NUMBERS, ids=lambda number: type(number).__name__)
def test_a_number_of_any_type_is_never_ambiguous(study, number):
    assert BUDGETS.checked(number) == BUDGETS.checked([number]) == [240.125]
    caps = {"Qatar": number, "China": np.int64(500)}
    columns = {"country": np.array(list(caps)), "cap": list(caps.values())}
    for given in (caps, columns, pd.Series(caps)):
        assert study.replace(country_caps=given).settings["country_caps"]["cap"] == [240.125, 500]


def test_overrides_of_penalties_are_a_typed_list_too():
    def kenya(overrides):
        scores = frame("country|penalty", ["China", 900])
        output = country_penalties(AIRPORTS, scores, overrides=overrides, monitor=Monitor()).output
        return output.set_index("code").penalty["NBO"]

    assert kenya("Kenya=1.500; Qatar=2.500,50") == 1500
    assert [kenya({"Kenya": number}) for number in NUMBERS] == [240.125] * len(NUMBERS)
    with pytest.raises(InputError, match="500' can be read in more than one way"):
        kenya("Kenya=1.500")
