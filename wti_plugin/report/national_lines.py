"""A national plan in sentences, for the log and the briefing."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import numpy as np

from ..core.language import format_number, format_percent, tr, trn
from ..core.national_results import NationalOutcome, NationalYear, Robustness, Touch
from ..core.notation import format_money, told_apart
from ..tables.national import who_acts
from .log_lines import purchases
from .staff import work_lines, yearly_work_lines

_MOST_NAMED = 5


def summary(outcome: NationalOutcome, with_work: bool = True) -> list[str]:
    """The last line can stand alone."""
    lines = [line for year in outcome.years for line in _spending(outcome, year)]
    lines += _work(outcome) if with_work else []
    lines += [reach(outcome), heirs(outcome), *(robustness(outcome.robustness) if outcome.robustness else ())]
    return [*filter(None, lines), sums(outcome), finding(outcome)]


def average_change(outcome: NationalOutcome, part: str) -> dict[str, str]:
    before, after = averages(outcome, part)
    return told_apart(outcome.trafficker, before=before, after=after)


def averages(
    outcome: NationalOutcome, part: str, flows: np.ndarray | None = None, years: Sequence[NationalYear] = ()
) -> tuple[float, float]:
    """A `part` of `FlowValues`, before and after, over a mask of flows and some years.

    By default they are the flows that we can touch, since the rest only dilute what a country can do.
    """
    weights = outcome.weights * (touched(outcome) if flows is None else flows)
    weights = weights if weights.any() else outcome.weights
    after = np.mean([getattr(year.values, part) for year in years or outcome.years], axis=0)
    was, now = (float(np.average(each, weights=weights)) for each in (getattr(outcome.before, part), after))
    return was, now


def calendar_year(outcome: NationalOutcome, year: NationalYear) -> int:
    return (outcome.start_year or 1) + year.number - 1


def finding(outcome: NationalOutcome) -> str:
    change = partial(average_change, outcome)
    if outcome.trafficker.in_money:
        text = tr(
            "{country}: on the flows that we can touch, spending {spent} takes a courier's average expected "
            "cost from {before} to {after}."
        )
    else:
        text = tr(
            "{country}: on the flows that we can touch, spending {spent} takes the average chance of "
            "catching a courier from {before} to {after}."
        )
    return " ".join(
        [
            text.format(
                country=who_acts(outcome), spent=format_money(outcome.solution.spent), **change("mixed")
            ),
            tr("If all couriers adapt, it goes from {before} to {after}.").format(**change("adapting")),
            tr("If none do, it goes from {before} to {after}.").format(**change("habitual")),
        ]
    )


def sums(outcome: NationalOutcome) -> str:
    return tr(
        "The weighted sum of all flows gains {gain} over {baseline}. It gains {adapting} if all couriers "
        "adapt, and {habitual} if none do."
    ).format(
        gain=amount(outcome.value - outcome.baseline),
        baseline=amount(outcome.baseline),
        adapting=amount(outcome.if_all_adapt - outcome.baseline_if_all_adapt),
        habitual=amount(outcome.if_none_adapt - outcome.baseline_if_none_adapt),
    )


def touched(outcome: NationalOutcome) -> np.ndarray:
    return np.array([each is not Touch.NONE for each in outcome.touches])


def reach(outcome: NationalOutcome) -> str:
    if len(outcome.flows) == 1:
        return ""
    mask = touched(outcome)
    return tr(
        "We can touch {count} of the {total} flows, with {share} of the weight. On {captive} of them we can "
        "touch the couriers who adapt too."
    ).format(
        count=format_number(mask.sum()),
        total=format_number(len(mask)),
        share=format_percent(outcome.weights @ mask / outcome.weights.sum(), ".0f"),
        captive=format_number(outcome.touches.count(Touch.ALL)),
    )


def heirs(outcome: NationalOutcome) -> str:
    """Empty if no flow leaves."""
    if not (count := len(outcome.pushed_out)):
        return ""
    rows = sorted((row for row in outcome.displacement if row.inherited), key=lambda row: -row.inherited)
    names = ", ".join(f"{row.country} ({amount(row.inherited)})" for row in rows[:_MOST_NAMED])
    left = trn(
        "Couriers who adapt leave our country on {count} flow.",
        "Couriers who adapt leave our country on {count} flows.",
        count,
    ).format(count=format_number(count))
    return f"{left} {tr('By weight, most go to: {countries}.').format(countries=names)}" if rows else left


def robustness(found: Robustness) -> list[str]:
    if not (worst := found.worst):
        return []
    lines = [
        tr(
            "In its worst scenario, '{name}', the plan keeps {kept} of the gain to be had. A plan for the "
            "given numbers alone keeps {ordinary} in its own worst."
        ).format(
            name=worst.scenario.name,
            kept=format_percent(worst.kept or 0.0, ".1f"),
            ordinary=format_percent(found.ordinary_kept, ".1f"),
        )
    ]
    for best in (each for each in found.measurements[:1] if each.worth > 0):
        text = tr("Most worth measuring: {unknown}. With that known, a plan could be sure of {kept}.")
        lines.append(text.format(unknown=best.label, kept=format_percent(best.kept, ".1f")))
    return lines


def _spending(outcome: NationalOutcome, year: NationalYear) -> list[str]:
    airports, paid = outcome.network.airports, year.new.spend_by_payer(outcome.network)
    payers = np.argsort(-paid, kind="stable")[: min(np.count_nonzero(paid), _MOST_NAMED)]
    names = (" ".join(filter(None, (airports.city[at], airports.code[at]))) for at in payers)
    where = "; ".join(f"{name}: {format_money(round(paid[at], 2))}" for name, at in zip(names, payers))
    bought = purchases(year.new, year.spent)
    if outcome.start_year is not None:
        bought = f"{outcome.start_year + year.number - 1}. {bought}"
    return [bought, tr("Most is spent at {airports}.").format(airports=where) if where else ""]


def _work(outcome: NationalOutcome) -> list[str]:
    if (first := outcome.start_year) is None:
        return work_lines(outcome.network, outcome.years[0].plan)
    return yearly_work_lines(outcome.network, {first + year.number - 1: year.plan for year in outcome.years})


def amount(value: float) -> str:
    return format_number(round(value, 9) + 0.0, ",.0f" if abs(value) >= 100 else ".3g")
