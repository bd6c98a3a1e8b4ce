"""Each airport's penalty, from its country's score or from a fallback that is always put on record."""

from __future__ import annotations

import math
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from ..core.errors import InputError
from ..core.language import format_number, tr, trn
from ..core.monitor import Monitor
from ..core.quantities import LARGEST_AMOUNT
from . import fields
from .airports import load_airports
from .amounts import read_together
from .countries import country_key, country_name, find_country
from .files.headers import Header
from .input_columns import carried_columns
from .numbers import AmbiguousNumber, NumberError, parse_number
from .positions import read_positions
from .scores import TOP_SCORE, CountryValues, ScoreFile, read_country_values
from .table import InputColumn
from .tool_choices import Fallback
from .values import examples, shorten


@dataclass(frozen=True)
class PenaltyRules:
    """`overrides` maps a place's spelling to a number like the file's, or to a country to copy."""

    max_penalty: float = 2000.0
    fallback: Fallback = Fallback.STATE_THEN_SCORE
    fallback_score: float = 5.0
    overrides: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class Penalties:
    """The airports' new `columns` and their own. `unscored` are the places with no value in `source`."""

    lon: np.ndarray
    lat: np.ndarray
    columns: dict[str, Any]
    carried: list[InputColumn]
    source: str
    unscored: list[str]


class _Choice(NamedTuple):
    score: float
    penalty: float
    source: str
    is_fallback: bool


def parse_overrides(text: str) -> dict[str, str]:
    """From 'Taiwan = 6.5; Hong Kong = Singapore'."""
    overrides: dict[str, str] = {}
    for entry in filter(None, map(str.strip, re.split(r"[;\n]", text))):
        place, *values = (part.strip() for part in entry.split("="))
        if len(values) != 1 or not (place and values[0]) or country_key(place) in map(country_key, overrides):
            problem = tr("'{entry}' is not understood. Name each place once, as in: Taiwan=6.5; Macau=China")
            raise InputError(problem.format(entry=shorten(entry)))
        overrides[place] = values[0]
    return overrides


def airport_penalties(
    airports: Any, country_field: str, scores: ScoreFile, rules: PenaltyRules, monitor: Monitor
) -> Penalties:
    """`airports` is anything that `load_table` takes."""
    names = fields.names_for(country_field, fields.COUNTRY_NAMES)
    table = load_airports(airports, Header([[names]], located=True), monitor.part(0, 0.5), scores.encoding)
    (lon, lat), rows = read_positions(table), table.filled_rows()
    if not len(rows):
        raise InputError(tr("'{file}' is empty.").format(file=table.name))
    countries = table.texts(table.require(*names))[rows].tolist()
    known = read_country_values(scores, set(map(country_key, set(countries))), monitor.part(0.5, 1))
    columns, unscored = assign_penalties(countries, known, rules, monitor)
    # An earlier run's fields are replaced; a penalty of the user's own stays.
    carried = carried_columns(table, rows, columns if table.find(fields.PENALTY_SOURCE) else ())
    return Penalties(lon[rows], lat[rows], columns, carried, known.source, unscored)


def assign_penalties(
    countries: Sequence[str], known: CountryValues, rules: PenaltyRules, monitor: Monitor
) -> tuple[dict[str, Any], list[str]]:
    """The new columns for airports in these countries, and the places that had no value."""
    keys = {spelling: country_key(spelling) for spelling in dict.fromkeys(countries)}
    names = {key: country_name(spelling) or tr("(no country)") for spelling, key in keys.items()}
    largest = LARGEST_AMOUNT if known.are_penalties else TOP_SCORE
    numbers = _typed_numbers(rules.overrides.values(), largest, monitor)
    own = {
        country_key(place): _override(place, value, numbers, names, known, rules)
        for place, value in rules.overrides.items()
    }
    choices = {key: own.get(key) or _choose(key, known, rules) for key in names}
    # Some airport codes are ISO codes too, so a few matches prove nothing.
    strange = [names[key] for key in names if key and choices[key].is_fallback and not find_country(key)]
    if 2 * len(strange) > len(names) or not any(names):
        problem = tr("Most airports name no known country. Check the country field, which holds: {examples}")
        raise InputError(problem.format(examples=examples(strange) or "–"))
    airports = Counter(keys[spelling] for spelling in countries)
    lacking = sorted((key for key in names if choices[key].is_fallback), key=names.__getitem__)
    by_source = defaultdict(list)
    for key in lacking:
        by_source[choices[key].source].append(f"{names[key]} ({airports[key]})")
    if lacking and rules.fallback is Fallback.STOP:
        problem = tr(
            "'{source}' has no value for these places. Give each one, or choose a fallback: {places}"
        )
        raise InputError(
            problem.format(source=known.source, places=", ".join(map(names.__getitem__, lacking)))
        )
    if lacking:
        count = sum(airports[key] for key in lacking)
        summary = trn(
            "{count} airport is in a place with no value in '{source}':",
            "{count} airports are in places with no value in '{source}':",
            count,
        ).format(count=format_number(count), source=known.source)
        lines = [f"{'; '.join(places)} → {source}" for source, places in by_source.items()]
        monitor.warn("\n".join([summary, *lines]))
    if free := sorted(names[key] for key, choice in choices.items() if choice.penalty == 0):
        monitor.warn(tr("The penalty is 0 in: {places}").format(places=", ".join(free)))
    chosen = [choices[keys[spelling]] for spelling in countries]
    columns = {
        fields.PENALTY: [choice.penalty for choice in chosen],
        fields.SCORE: [choice.score for choice in chosen],
        fields.PENALTY_SOURCE: [choice.source for choice in chosen],
        fields.PENALTY_ESTIMATED: [choice.is_fallback for choice in chosen],
    }
    return columns, [names[key] for key in lacking]


def _choose(key: str, known: CountryValues, rules: PenaltyRules) -> _Choice:
    if key in known.values:
        return _like_the_file(known.values[key], known.source, False, known, rules)
    country = find_country(key)
    state = country.administered_by if country else ""
    if rules.fallback is Fallback.STATE_THEN_SCORE and state in known.values:
        source = tr("fallback: as {country}").format(country=country_name(state))
        return _like_the_file(known.values[state], source, True, known, rules)
    if rules.fallback is Fallback.EMPTY:
        return _Choice(math.nan, math.nan, tr("fallback: left empty, for the model's own penalty"), True)
    score = rules.fallback_score
    source = tr("fallback: a score of {score}").format(score=f"{score:g}")
    return _Choice(score, _penalty(score, rules), source, True)


def _typed_numbers(texts: Iterable[str], largest: float, monitor: Monitor) -> dict[str, float]:
    """By their text. `_override` says what is wrong with any that is no number."""
    numeric = []
    for text in texts:
        with suppress(NumberError):
            with suppress(AmbiguousNumber):
                parse_number(text, largest)
            numeric += [text] if any(map(str.isdigit, text)) else []
    numbers = read_together(numeric, "OVERRIDES", largest)
    if numbers.caution:
        monitor.warn(numbers.caution)
    return dict(zip(numeric, numbers))


def _override(
    place: str,
    text: str,
    numbers: dict[str, float],
    names: dict[str, str],
    known: CountryValues,
    rules: PenaltyRules,
) -> _Choice:
    entry = shorten(f"{place}={text}")
    if not find_country(place) and country_key(place) not in names:
        raise InputError(tr("'{entry}': no such place is known. Use its ISO code.").format(entry=entry))
    largest = LARGEST_AMOUNT if known.are_penalties else TOP_SCORE
    try:
        # Tried as a country only if it has no digits, since 4 is also Afghanistan's ISO number.
        if any(map(str.isdigit, text)):
            value, source = numbers[text], tr("set by the user")
        else:
            value = known.values[country_key(text)]
            source = tr("set by the user: as {country}").format(country=country_name(text))
    except KeyError:
        value, source = math.nan, ""
    if not 0 <= value <= largest:
        problem = tr("'{entry}': give a number from 0 to {largest}, or a country that is in '{source}'.")
        raise InputError(
            problem.format(entry=entry, largest=format_number(largest, ",.0f"), source=known.source)
        )
    return _like_the_file(value, source, False, known, rules)


def _like_the_file(
    value: float, source: str, is_fallback: bool, known: CountryValues, rules: PenaltyRules
) -> _Choice:
    if known.are_penalties:
        return _Choice(math.nan, value, source, is_fallback)
    return _Choice(value, _penalty(value, rules), source, is_fallback)


def _penalty(score: float, rules: PenaltyRules) -> float:
    return round(score * rules.max_penalty / TOP_SCORE, 6)
