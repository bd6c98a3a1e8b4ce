"""Days of the week in any common spelling, read a column at a time so that its values settle the language."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from typing import Any

from ...core.timetable import EVERY_DAY
from ..values import clean_text, unaccented

# From Monday. Any start of a name will do, if it starts no other.
NAMES = tuple(
    names.split()
    for names in (
        "mondays tuesdays wednesdays thursdays fridays saturdays sundays",
        "lundis mardis mercredis jeudis vendredis samedis dimanches",
        "lunes martes miercoles jueves viernes sabados domingos",
        "segundas tercas quartas quintas sextas sabados domingos",
        "montags dienstags mittwochs donnerstags freitags samstags sonntags",
    )
)
_PHRASES = {
    "daily|dly|every ?day|all(?: days)?|quotidien(?:ne)?|tous les jours|tlj|diari[oa](?:mente)?"
    "|todos (?:los|os) dias|taglich": EVERY_DAY,
    "week ?days?|en semaine|laborables": frozenset(range(5)),
    "week-?ends?|fin(?:es)? de semana": frozenset({5, 6}),
}
_EXCEPT = re.compile(r"(.*?)(?:\b(?:except[oa]?|exc?|sauf|salvo|ausser)(?![a-z])\.?|^x(?= ?\d))(.+)")
_RANGE = re.compile(r" ?[-–—] ?| (?:to|through|thru|au?|bis) ")
_BLANKS = "-–._ 0*·"
_FLAGS = re.compile(r"[01]{1,7}|[yn]{7}|[x\-._]{7}")
# What spreadsheets make of 1234567, as long as they keep every digit.
_WHOLE = re.compile("|".join([r"\d+[.,]0{1,2}", *(rf"\d[.,]?\d{{{n}}}[eE]\+0?{n}" for n in range(7))]))
_FILLERS = re.compile(r"-feira|\b(?:and|et|y|e|und|every|only|du)\b")

Days = frozenset[int]


def parse_weekdays(values: Iterable[Any]) -> dict[Any, Days | None]:
    """Each distinct value's days, with Monday as 0: None if it is empty, or names no days for certain."""
    texts = {value: unaccented(clean_text(value)) for value in dict.fromkeys(values)}
    texts.update(
        (value, str(round(float(text.replace(",", ".")))))
        for value, text in texts.items()
        if _WHOLE.fullmatch(text)
    )
    # Among rows such as 1010100, a spreadsheet makes 1 of 0000001.
    digits = [text for text in texts.values() if text.isdigit()]
    flags = all(map(_FLAGS.fullmatch, digits)) and any(len(text) > 1 for text in digits)
    readings = [{value: _days(text, names, flags) for value, text in texts.items()} for names in NAMES]
    read = [sum(days is not None for days in each.values()) for each in readings]
    likeliest = [each for each, count in zip(readings, read) if count == max(read)]
    agreed = {value: {each[value] for each in likeliest} - {None} for value in texts}
    return {value: days.pop() if len(days) == 1 else None for value, days in agreed.items()}


def _days(typed: str, names: Sequence[str], flags: bool) -> Days | None:
    text = " ".join(typed.lower().split())
    if text in ("t", "s"):
        # Either of two days in English, whatever another language would make of it.
        return None
    for phrase, days in _PHRASES.items():
        if re.fullmatch(phrase, text):
            return days
    if but := _EXCEPT.fullmatch(text):
        usual = _days(but[1].strip(" ,("), names, False) if but[1].strip() else EVERY_DAY
        left_out = _days(but[2].strip(" )"), names, False)
        return usual - left_out if usual and left_out else None
    if _FLAGS.fullmatch(text) and (flags or len(text) == 7):
        return frozenset(day for day, mark in enumerate(text.zfill(7)) if mark in "1yx")
    if re.search(r"\d", text):
        return _numbered(text)
    initials = ["x" if name == "miercoles" else name[0] for name in names]
    if len(typed) == 7 and all(
        mark in (name[0], initial, *_BLANKS) for mark, name, initial in zip(typed.lower(), names, initials)
    ):
        return frozenset(day for day, mark in enumerate(typed) if mark not in _BLANKS)
    # As in MoWeFr and MWF.
    parted = re.sub(r"(?<=[A-Za-z])(?=[A-Z])", " ", typed).lower()
    return _named(text, names) or _named(parted, names)


def _numbered(text: str) -> Days | None:
    """As airlines number them, from Monday as 1."""
    in_place = all(mark in (str(day), *_BLANKS) for day, mark in enumerate(text.zfill(7), 1))
    if not (in_place and (len(text) == 7 or text.isdigit())):
        if not re.fullmatch(r"[1-7\-–._ *·,;/&+]+", text):
            return None
        if span := re.search(r"(?<![-–\d])(\d) ?[-–] ?(\d)(?![-–\d])", text):
            days = "".join(str(day + 1) for day in _between(int(span[1]) - 1, int(span[2]) - 1))
            return _numbered(text.replace(span[0], days))
    marks = re.findall("[1-7]", text)
    return frozenset(int(mark) - 1 for mark in marks) if marks and len(set(marks)) == len(marks) else None


def _named(text: str, names: Sequence[str]) -> Days | None:
    days: set[int] = set()
    for part in re.findall(
        r"[a-z-]+|[^a-z\s,;/&+.]", _RANGE.sub("-", _FILLERS.sub("", text.replace(".", " ")))
    ):
        found = [_day(word, names) for word in part.split("-")]
        if -1 in found:
            return None
        days.update(_between(*found) if len(found) == 2 else found)
    return frozenset(days) or None


def _day(word: str, names: Sequence[str]) -> int:
    word = {"weds": "wed", "x": "mie"}.get(word, word)
    found = [day for day, name in enumerate(names) if name.startswith(word)]
    return found[0] if len(found) == 1 else -1


def _between(first: int, last: int) -> list[int]:
    return [(first + step) % 7 for step in range((last - first) % 7 + 1)]
