"""Times of day in any common spelling, read a column at a time so that its values settle what 0.25 means."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import Any, NamedTuple

from ...core.timetable import DAY_MINUTES
from ..values import clean_text

_DATE = re.compile(
    r"(?:[a-z]+,? )?(?:\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4}|\d{1,2}[- ][^\W\d]+\.?[- ]\d{2,4}"
    r"|[^\W\d]+\.? \d{1,2},? \d{4})(?=[t ,]+\d)"
)
_CLOCK = re.compile(
    r"(?P<hour>\d{1,2}) ?(?:(?:[:.,h] ?)?(?P<minute>\d\d)(?:[:.]\d\d(?:\.\d+)?)?)?"
    r" ?(?:(?P<half>[ap])\.? ?(?:m\.?)?|h|hrs?\.?|uhr|lt?|local)?"
    r" ?(?P<zone>z|utc|gmt|[-+]\d\d(?::?\d\d)?)? ?(?:\(?(?P<days>[-+] ?\d)(?: ?(?:d|j|days?))?\)?)?"
)
_NUMBER = re.compile(r"\d+(?:[.,]\d+)?(?:e[-+]?\d+)?")
_WORDS = {"noon": "12:00", "midnight": "00:00", "midi": "12:00", "minuit": "00:00"}
# A spreadsheet's count of days since 1900, which no time of day reaches.
_SERIAL_DATES = range(20_000, 80_000)


class ClockTime(NamedTuple):
    """`days_later` is what +1 says, if anything does. `date` is the text of a date in the same cell."""

    minute: int
    days_later: int | None = None
    date: str = ""
    universal: bool = False


def parse_times(values: Iterable[Any]) -> dict[Any, ClockTime | None]:
    """Each distinct value's time: None if it is empty or no time."""
    texts = {value: " ".join(clean_text(value).lower().split()) for value in dict.fromkeys(values)}
    numbers = {text: float(text.replace(",", ".")) for text in texts.values() if _NUMBER.fullmatch(text)}
    fractions = all(number <= 1 for number in numbers.values()) and any(n % 1 for n in numbers.values())
    # Among times such as 1430, a spreadsheet makes 5 of 0005.
    packed = any(number > 24 or (text.isdigit() and len(text) > 2) for text, number in numbers.items())
    return {
        value: _of_number(text, numbers[text], fractions, packed) if text in numbers else _of_text(text)
        for value, text in texts.items()
    }


def _of_number(text: str, number: float, fractions: bool, packed: bool) -> ClockTime | None:
    if number > _SERIAL_DATES.stop:
        return None
    if int(number) in _SERIAL_DATES:
        return ClockTime(round(number % 1 * DAY_MINUTES), date=str(int(number)))
    if fractions or (number < 1 and round(number, 2) != number):
        return ClockTime(round(number * DAY_MINUTES))
    if packed and number.is_integer():
        return _of_text(f"{int(number):04}")
    return _of_text(f"{number:.2f}") if round(number, 2) == number else None


def _of_text(text: str) -> ClockTime | None:
    dated = _DATE.match(text)
    text = text[dated.end() :].lstrip("t ,") if dated else _WORDS.get(text, text)
    if not (found := _CLOCK.fullmatch(text)):
        return None
    if not dated and (found["zone"] or "").startswith("-"):
        # 14:30-15:30 is two times.
        return None
    hour, minute = int(found["hour"]), int(found["minute"] or 0)
    if found["half"]:
        if hour > 12:
            return None
        hour = hour % 12 + 12 * (found["half"] == "p")
    if minute > 59 or hour * 60 + minute > DAY_MINUTES:
        return None
    # Spreadsheets give a bare time the date on which their calendar starts.
    day = dated[0] if dated and not re.search("1899|1900", dated[0]) else ""
    later = int(found["days"].replace(" ", "")) if found["days"] else None
    universal = bool(found["zone"]) and not re.search("[1-9]", found["zone"])
    return ClockTime(hour * 60 + minute, later, day, universal)
