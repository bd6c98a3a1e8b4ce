"""What the unit beside a quantity measures."""

from __future__ import annotations

import re
from enum import Enum, auto
from functools import cache

from ..values import word_key


class Measure(Enum):
    MASS = auto()
    COUNT = auto()
    # A length, an area, a volume, or a container that holds an unknown number.
    OTHER = auto()
    UNKNOWN = auto()


_KILOGRAMS = {
    word: factor
    for words, factor in (
        ("kg kgm kilo kilogram kilogramme kilogramo quilo quilograma", 1.0),
        ("g gm gr grm gram gramme gramo grama", 0.001),
        ("mg milligram milligramme miligramo", 1e-6),
        ("t tne tonne ton metricton metrictonne tonelada", 1000.0),
        ("lb pound", 0.45359237),
        ("oz ounce", 0.028349523125),
    )
    for word in words.split()
}
_COUNTS = (
    "no nr n nar number numberofspecimen count item piece pc pce ea each unit u specimen individual head "
    "live animal nombre unite numero unidad unidade pieza ejemplar"
)
# MT is a metre in LEMIS and a tonne elsewhere, so it is neither here.
_OTHERS = re.compile(
    r"(?:square|sq|cubic)?(?:[cmk]?m|mt|ft|in|inch|foot|feet|(?:centi|milli|kilo)?met(?:er|re|ro))[23]?|c[23]"
    r"|[mc]?l|lt|cc|(?:milli|mili)?lit(?:er|re|ro)|gal|gallon|pair|paire|set|box|bag|sack|sac|saco|carton"
    r"|case|crate|caisse|boite|caja|bolsa|can|bottle|flask|jar|vial|pack|packet|package|container|shipment"
)


def kilograms_in(unit: str) -> float | None:
    return next((_KILOGRAMS[form] for form in _forms(unit) if form in _KILOGRAMS), None)


@cache
def measure_of(unit: str) -> Measure:
    if kilograms_in(unit):
        return Measure.MASS
    if any(form in _COUNTS.split() for form in _forms(unit)):
        return Measure.COUNT
    return Measure.OTHER if any(map(_OTHERS.fullmatch, _forms(unit))) else Measure.UNKNOWN


def unit_in_heading(heading: str) -> str:
    """As in 'Weight (kg)', 'weight_g' and 'WeightKg'. Empty if it names no unit of mass."""
    words = word_key(re.sub("(?<=[a-z])(?=[A-Z])", " ", heading)).split()
    return next(filter(kilograms_in, reversed(words)), "")


def _forms(unit: str) -> list[str]:
    """Singular or plural, and with or without a gloss: 'Kilograms (kg)'."""
    keys = (word_key(text).replace(" ", "") for text in (unit, unit.partition("(")[0]))
    return [form for key in keys for form in (key, key.removesuffix("s"), key.removesuffix("es"))]
