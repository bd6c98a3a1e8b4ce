"""From a table of traffic to an average week between each two places that it names."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from ...core.errors import InputError
from ...core.language import tr
from ..airports import Places
from ..table import Table
from . import eurostat
from .cells import Cells, Layout, Series
from .periods import WEEKS, Span, chosen_spans, describe, weeks_covered


class Count(NamedTuple):
    """A week's number. One that is `halved` was given for both directions together."""

    value: float
    halved: bool = False


@dataclass(frozen=True)
class WeeklyCounts:
    """By origin and destination as the table writes them, then by measure. `period` may be empty."""

    pairs: Mapping[tuple[str, str], Mapping[str, Count]]
    period: str = ""


def weekly_counts(table: Table, layout: Layout, airports: Places) -> WeeklyCounts:
    table = eurostat.unpacked(table).lenient()
    totals: dict[Series, dict[Span, float]] = defaultdict(dict)
    for series, span, value in Cells(table, layout, airports):
        # A gap stays unknown unless another row, such as another airline's, has a number for that period.
        before = totals[series].get(span, math.nan)
        totals[series][span] = value if math.isnan(before) else before + (0 if math.isnan(value) else value)
    given = {series: [span for span, value in each.items() if value >= 0] for series, each in totals.items()}
    spans = {span for each in given.values() for span in each}
    if not spans:
        raise InputError(tr("'{table}' has no row with two places and a number.").format(table=table.name))
    # Where each route has a single row, its date says when it was counted, and other dates are no zeros.
    one_each = layout.year is None and all(len(each) == 1 for each in totals.values())
    used = spans if one_each else chosen_spans(spans, layout.year, table.name)
    covered = weeks_covered(used)
    rivals: dict[tuple[str, str], dict[str, list[tuple[bool, bool, float, float]]]] = defaultdict(dict)
    for series, by_span in totals.items():
        values = [value for span, value in by_span.items() if span in used]
        if total := sum(value for value in values if value > 0):
            gaps = sum(map(math.isnan, values))
            weeks = WEEKS[series.per] if one_each else covered[series.per] - gaps * WEEKS[series.per]
            rank = (not series.halved, not series.planned, round(weeks, 6), total / weeks)
            rivals[series.origin, series.destination].setdefault(series.measure, []).append(rank)
    pairs = {
        pair: {measure: Count(max(each)[-1], not max(each)[0]) for measure, each in measures.items()}
        for pair, measures in rivals.items()
    }
    if len(used) < len(spans):
        message = tr("'{table}' covers {whole}. Only {period} was used; to use another year, give it (YEAR).")
        table.monitor.info(message.format(table=table.name, whole=describe(spans), period=describe(used)))
    return WeeklyCounts(pairs, describe(used))
