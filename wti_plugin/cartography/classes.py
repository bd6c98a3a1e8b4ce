"""Splits values into a few classes with round limits, for a graded legend."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass

from ..core.notation import format_money


@dataclass(frozen=True)
class Grade:
    """Holds values from `start` up to, but without, `stop`. None leaves that side open."""

    start: float | None
    stop: float | None
    label: str


def amount_grades(values: Iterable[float], most: int) -> list[Grade]:
    """Classes of equal width, the highest first."""
    distinct = sorted(set(values))
    if len(distinct) <= most:
        return _one_each(distinct)
    low, high = distinct[0], distinct[-1]
    step = _round_up((high - low) / most)
    while math.ceil(high / step) - math.floor(low / step) > most:
        step = _round_up(1.01 * step)
    limits = [round(step * at, 9) for at in range(math.floor(low / step) + 1, math.ceil(high / step))]
    return _grades(limits, list(map(_span, [low, *limits], [*limits, high])))


def count_grades(values: Iterable[float], most: int) -> list[Grade]:
    """Classes that widen as counts grow, so that one very large count does not flatten the rest."""
    distinct = sorted(set(values))
    if len(distinct) <= most:
        return _one_each(distinct)
    low, high = max(distinct[0], 1), distinct[-1]
    steps = {math.ceil(_round_up(low * (high / low) ** (at / most))) for at in range(1, most)}
    limits = sorted(step for step in steps if distinct[0] < step <= high)
    return _grades(limits, list(map(_span, [distinct[0], *limits], [*(step - 1 for step in limits), high])))


def weight_grades(values: Iterable[float], most: int) -> list[Grade]:
    """Each class is about a third of the one above. The many small values below them get none."""
    values = [each for each in values if each > 0]
    if not values:
        return []
    power = 10.0 ** math.floor(math.log10(max(values)))
    steps = (float(f"{power * factor * 0.1**fall:.1g}") for fall in range(most) for factor in (3, 1))
    starts = [each for each in steps if each <= max(values)][:most]
    grades = [
        Grade(start, stop, _span(start, stop) if stop else f"≥ {format_money(start)}")
        for start, stop in zip(starts, [None, *starts])
    ]
    return [each for each, above in zip(grades, [math.inf, *starts]) if above > min(values)]


def _one_each(distinct: list[float]) -> list[Grade]:
    halfway = [(lower + higher) / 2 for lower, higher in zip(distinct, distinct[1:])]
    return _grades(halfway, [format_money(value) for value in distinct])


def _grades(limits: Iterable[float], labels: list[str]) -> list[Grade]:
    edges = [None, *limits, None]
    return list(map(Grade, edges, edges[1:], labels))[::-1]


def _round_up(least: float) -> float:
    power = 10 ** math.floor(math.log10(least))
    return next(power * factor for factor in (1, 2, 3, 4, 5, 10) if power * factor >= least)


def _span(low: float, high: float) -> str:
    return format_money(low) if low == high else f"{format_money(low)} – {format_money(high)}"
