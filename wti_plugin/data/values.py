"""Codes, texts and yes/no values as people really type them."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Mapping
from typing import Any

# NA and NAN are left out on purpose: they are Namibia and Nadi.
_NULL_MARKS = frozenset({"", "\\N", "NULL", "#N/A", "N/A", "-", "–", "—"})
# By `name_key`. Where a value may be a code, only its column can tell.
_MISSING_MARKS = frozenset(
    {"", "na", "nan", "nd", "sd", "nil", "none", "null", "unk", "unknown", "notknown", "notavailable", "tbd"}
    | {"missing", "inconnu", "inconnue", "desconocido", "desconocida", "desconhecido", "unbekannt"}
)
_INVISIBLE = str.maketrans("\u00a0\u202f", "  ", "\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\u00ad")
_WHOLE_NUMBER = re.compile(r"0*([0-9]+?)(?:[.,]0+)?")
_LOCODE = re.compile("([A-Z]{2})[ -]?([A-Z2-9]{3})")
_BOOLEANS = {
    **dict.fromkeys(("1", "-1", "T", "TRUE", "Y", "YES", "X", "OUI", "VRAI", "SI", "SÍ", "SIM"), True),
    **dict.fromkeys(("VERDADERO", "VERDADEIRO", "JA", "WAHR", "是"), True),
    **dict.fromkeys(("0", "F", "FALSE", "N", "NO", "NON", "FAUX", "FALSO", "NÃO", "NEIN", "FALSCH"), False),
    "否": False,
}
_EXAMPLES_SHOWN = 5


def clean_text(value: Any) -> str:
    """The value as trimmed text, which is empty for any spelling of NULL."""
    if value is None or value != value:
        return ""
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    text = str(value)
    text = (text if text.isascii() else unicodedata.normalize("NFC", text.translate(_INVISIBLE))).strip()
    return "" if len(text) <= 4 and text.upper() in _NULL_MARKS else text


def says_missing(value: Any) -> bool:
    """Empty, or a mark such as NA or '?'. For a column that holds no places."""
    return name_key(value) in _MISSING_MARKS


def normalise_code(value: Any) -> str:
    """One spelling for ' jnb' and 'JNB', and for 7, 7.0 and '007'. Empty where there is no code."""
    if type(value) is str and len(value) == 3 and value.isascii() and value.isalpha():
        # Nearly every value is an IATA code.
        return value.upper()
    text = clean_text(value)
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text)
    whole = _WHOLE_NUMBER.fullmatch(text) if text[:1].isdigit() else None
    return whole[1] if whole else " ".join(text.upper().split())


def code_aliases(index: Mapping[str, int]) -> dict[str, int]:
    """UN/LOCODEs are written both KE MBA and KEMBA. This has the spelling that `index` lacks."""
    locodes = filter(None, map(_LOCODE.fullmatch, index))
    spellings = ((gap.join(each.groups()), index[each[0]]) for each in locodes for gap in ("", " ", "-"))
    return {code: at for code, at in spellings if code not in index}


def parse_boolean(value: Any) -> bool | None:
    """None where the value is empty. Raises ValueError where it is neither yes nor no."""
    # A spreadsheet's scientific format turns 1 into 1.00E+00.
    word = normalise_code(normalise_code(value).removesuffix("E+00"))
    if word and word not in _BOOLEANS:
        raise ValueError(word)
    return _BOOLEANS.get(word)


def name_key(name: Any) -> str:
    """A column or place name without its case, accents, spaces and punctuation."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", clean_text(name)).casefold()))


def word_key(text: Any) -> str:
    """As `name_key`, but with single spaces between the words."""
    return " ".join(re.findall(r"[^\W_]+", unaccented(clean_text(text)).casefold()))


def unaccented(text: str) -> str:
    return "".join(each for each in unicodedata.normalize("NFKD", text) if not unicodedata.combining(each))


def route_name(start: str, end: str) -> str:
    return f"{start or '?'}-{end or '?'}"


def examples(values: Iterable[Any]) -> str:
    """The first few distinct values, for a message."""
    shown: dict[str, None] = {}
    for value in values:
        shown[shorten(value)] = None
        if len(shown) > _EXAMPLES_SHOWN:
            return ", ".join([*list(shown)[:-1], "…"])
    return ", ".join(shown)


def shorten(value: Any, length: int = 60) -> str:
    text = " ".join(str(value).split())
    return text if len(text) <= length else text[: length - 1] + "…"
