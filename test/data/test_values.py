"""Numbers, dates and countries in the spellings that people use."""

import random
from datetime import date

import pytest

from wti_plugin.data.countries import all_countries, country_key
from wti_plugin.data.dates import AmbiguousDate, DateOrder, parse_dates
from wti_plugin.data.numbers import NumberError, parse_number, parse_numbers


@pytest.mark.parametrize(
    ("text", "number"),
    [
        ("$208.52", 208.52),
        ("17,955", 17955),
        ("208,52", 208.52),
        ("1.234,50 €", 1234.5),
        ("1,00,000", 100_000),
        ("0,125", 0.125),
        ("−5", -5),
        ("1.5E+3", 1500),
        ("5,005E+02", 500.5),
        ("１２", 12),
    ],
)
def test_a_number_alone(text, number):
    assert parse_number(text) == number


@pytest.mark.parametrize(
    "text", ["12,34,5", "1.2.3", "5-7", "about 5", "5%", "€1.234", "#VALUE!", "1 2", "$"]
)
def test_what_is_not_clearly_a_number(text):
    with pytest.raises(NumberError):
        parse_number(text)


def test_a_probability_may_be_a_percentage():
    assert parse_number("12,5 %", largest=1) == 0.125


@pytest.mark.parametrize("marks", [",.", ".,", " ,", "'."])
def test_a_column_in_one_locale_is_read_back(marks):
    generator = random.Random(4)
    numbers = [round(10 ** generator.uniform(-1, 7), 2) for _ in range(300)] + [1234.0, 17955.0]
    texts = [f"{number:,.2f}".removesuffix(".00").translate(str.maketrans(",.", marks)) for number in numbers]
    parsed = parse_numbers(texts).numbers
    assert [parsed[text] for text in texts] == numbers


@pytest.mark.parametrize(
    "text",
    [
        "2021-03-25",
        "2021/3/25 14:30:00",
        "2021-03-25T23:30:00+02:00",
        "25/03/2021",
        "3/25/21 2:30 PM",
        "25.03.21",
        "25-Mar-21",
        "Thursday, March 25th, 2021",
        "25 mars 2021",
        "25 de marzo de 2021",
        "25. März 2021",
        "2021年3月25日",
        "20210325",
        "44280",
        44280.0,
    ],
)
def test_date_spellings(text):
    assert parse_dates([text])[text] == (date(2021, 3, 25), date(2021, 3, 25))


def test_a_year_or_month_is_a_period():
    periods = parse_dates([2020, "2020-02", "Feb 2020", "02/2020"])
    assert periods.pop(2020) == (date(2020, 1, 1), date(2020, 12, 31))
    assert set(periods.values()) == {(date(2020, 2, 1), date(2020, 2, 29))}


@pytest.mark.parametrize(
    "text", ["", "unknown", "31/02/2021", "Mar-21", "12", "99999", "1 jui 2021", "2019-2020"]
)
def test_what_is_no_date(text):
    assert parse_dates([text])[text] is None


def test_the_column_settles_day_and_month_or_nothing_does():
    unclear = "01/02/2024"
    assert parse_dates([unclear, "13/02/2024"])[unclear].first == date(2024, 2, 1)
    assert parse_dates([unclear, "02/13/2024"])[unclear].first == date(2024, 1, 2)
    assert parse_dates([unclear], DateOrder.MONTH_FIRST)[unclear].first == date(2024, 1, 2)
    for others in ([], ["2024-02-13"], ["13/02/2024", "02/13/2024"], ["01.03.2024"]):
        with pytest.raises(AmbiguousDate):
            parse_dates([unclear, *others])


@pytest.mark.parametrize(
    ("key", "spellings"),
    [
        ("MM", ["Burma", "MYANMAR", "mmr", 104]),
        ("KR", ["South Korea", "Korea, Rep.", "Republic of Korea"]),
        ("KP", ["North Korea", "Korea, DPR", "Korea, Dem. People's Rep."]),
        ("CD", ["Congo (Kinshasa)", "Congo, Dem. Rep.", "DR Congo", "COD"]),
        ("CG", ["Congo (Brazzaville)", "Congo, Rep.", "COG"]),
        ("CI", ["Cote d'Ivoire", "Côte d’Ivoire", "Ivory Coast"]),
        ("NA", ["NA", "Namibia"]),
        ("HK", ["Hong Kong", "Hong Kong SAR, China"]),
        ("TR", ["Turkey", "Türkiye"]),
    ],
)
def test_country_spellings(key, spellings):
    assert {country_key(spelling) for spelling in spellings} == {key}


def test_no_spelling_names_two_countries():
    assert [s for each in all_countries() for s in each.spellings if country_key(s) != each.iso2] == []
