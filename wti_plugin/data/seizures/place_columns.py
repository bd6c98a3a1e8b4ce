"""What a column of places says about its own values: whether NA is Namibia, and whether LA is Laos."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable

from ..countries import find_country
from ..places.gazetteer import Gazetteer
from ..values import name_key, normalise_code, says_missing

# Marks for "not known", in several languages, that are also the code of a country or an airport.
_MARKS = frozenset({"na", "nc", "nd", "nk", "nr", "sd", "nan", "nil", "tba", "tbc", "tbd", "unk"})
_SHORT_CODE = re.compile("[A-Z]{2,3}|[0-9]{1,3}")
# ISO's codes for private use, which CITES has for regions, and those of countries that are no more.
_FORMER_OR_PRIVATE = re.compile("X[A-Z]|ZZ|AN|BU|CS|DD|EU|HS|NT|PC|SU|TP|YD|YU|ZC|ZR")


def missing_marks(values: Collection[str], elsewhere: Collection[str]) -> set[str]:
    """The values of a column that mean "not known". Among codes like it, such a mark is a code too.

    A column with nothing else is judged by the table's other places, which are `elsewhere`.
    """
    marks = {value for value in values if name_key(value) in _MARKS}
    others = _plain(values) or _plain(elsewhere)
    return {mark for mark in marks if not (mark.isalpha() and is_among_codes(mark, others))}


def is_among_codes(code: str, values: Collection[str]) -> bool:
    """Whether most values have its length and case. So a program's 'NaN' is not Nadi's NAN."""
    alike = [each for each in values if len(each) == len(code) and each.isalpha() and each.isascii()]
    return 2 * len(alike) >= len(values) and any(_case(each) == _case(code) for each in alike)


def could_mean_unknown(value: str) -> bool:
    return name_key(value) in ("unk", "tba", "tbc", "tbd", "nil")


def local_codes(values: Iterable[str], gazetteer: Gazetteer) -> tuple[list[str], list[str]]:
    """A column's short codes that are no airport's: those that are countries too, and those that are not."""
    codes = {
        normalise_code(value) for value in values if value.isupper() or value.isdigit() or len(value) == 2
    }
    short = sorted(code for code in codes if _SHORT_CODE.fullmatch(code) and gazetteer.coded(code) is None)
    countries = [code for code in short if find_country(code) or gazetteer.countries(code)]
    return countries, [
        code for code in short if not (code in countries or _FORMER_OR_PRIVATE.fullmatch(code))
    ]


def _plain(values: Iterable[str]) -> list[str]:
    return [value for value in values if name_key(value) not in _MARKS and not says_missing(value)]


def _case(text: str) -> tuple[bool, ...]:
    return tuple(map(str.isupper, text))
