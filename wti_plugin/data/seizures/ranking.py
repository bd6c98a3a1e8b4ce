"""Counting reports by corridor."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Any

import numpy as np

from .. import fields
from ..dates import Period
from ..places.gazetteer import End, Gazetteer
from .counting import Seizures
from .quantities import Quantities, WeightBy
from .rejects import reject_columns
from .selection import Selection, period_of

# Origin, destination and product.
_Key = tuple[End, End, str]


@dataclass(frozen=True, eq=False)
class Corridors:
    """The tables are by field name. `ends` is each corridor's lon1, lat1, lon2 and lat2."""

    columns: dict[str, Any]
    ends: tuple[np.ndarray, ...]
    rejects: dict[str, Any]
    places: dict[str, Any]
    counted: int
    rejected: int


@dataclass
class _Tally:
    seizures: int = 0
    weight: float = 0.0
    periods: list[Period] = field(default_factory=list)


def rank_corridors(
    seizures: Seizures, selection: Selection, by: WeightBy = WeightBy.SEIZURES, most: int | None = None
) -> Corridors:
    records, quantities = seizures.records, None
    if by is not WeightBy.SEIZURES:
        quantities = Quantities(records, seizures.species, by, seizures.by_column)
    tallies: dict[_Key, _Tally] = {}
    for report, journey, size in seizures.found:
        period = period_of(report, seizures.periods)
        for product in report.products if selection.by_product else [", ".join(selection.products)]:
            weight: float = size
            if quantities:
                # What was seized is shared among a report's corridors, so that none of it counts twice.
                products = [product] if selection.by_product else list(report.products)
                weight = quantities.of(report, products) / len(journey.pairs)
            for pair in journey.pairs:
                tally = tallies.setdefault((*pair, product), _Tally())
                tally.seizures += size
                tally.weight += weight
                tally.periods += [period] if period else []
    seizures.report(len(tallies))
    if quantities:
        quantities.report(records)
    keys = sorted(tallies, key=lambda key: (-round(tallies[key].weight, 6), key))
    keys = [key for key in keys if tallies[key].seizures][:most]
    counted = sum(each.size for each in seizures.found)
    columns, ends = _columns(keys, [tallies[key] for key in keys], counted, seizures.gazetteer)
    rejects = reject_columns(records.table, seizures.rejects)
    return Corridors(columns, ends, rejects, seizures.naming.columns(), counted, seizures.rejected)


def _columns(
    keys: Sequence[_Key], ranked: Sequence[_Tally], counted: int, gazetteer: Gazetteer
) -> tuple[dict[str, Any], tuple[np.ndarray, ...]]:
    places, centre = gazetteer.places, cache(gazetteer.centre)
    starts, ends = [key[0] for key in keys], [key[1] for key in keys]
    origin, destination = (np.array(list(map(centre, side)), dtype=np.int64) for side in (starts, ends))
    places.require_sound(origin, destination)
    seizures = np.array([tally.seizures for tally in ranked], dtype=np.int64)
    weights = np.array([round(tally.weight, 6) for tally in ranked], dtype=float)
    columns = {
        # Corridors of the same weight share a rank.
        "rank": np.searchsorted(-weights, -weights) + 1,
        fields.ORIGIN: [end.text for end in starts],
        fields.DESTINATION: [end.text for end in ends],
        "product": [key[2] or None for key in keys],
        "seizures": seizures,
        "weight": weights,
        "share": seizures / max(counted, 1),
        "first_date": [min((str(each.first) for each in tally.periods), default=None) for tally in ranked],
        "last_date": [max((str(each.last) for each in tally.periods), default=None) for tally in ranked],
        fields.DISTANCE: places.km(origin, destination).round(1),
        "from_name": [end.name for end in starts],
        "to_name": [end.name for end in ends],
        "from_kind": [end.kind for end in starts],
        "to_kind": [end.kind for end in ends],
    }
    return columns, places.ends(origin, destination)
