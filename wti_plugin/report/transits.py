"""The check of the models against recorded stops, in sentences."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from ..analyses.habit_check import AIRPORTS_NAMED, HABITS, HabitCheck
from ..analyses.habit_fit import FEWEST_FLOWS, Basis
from ..analyses.transits import BUSIEST_HUBS, HUBS_ON_THE_WAY, MODEL, OTHER_RECORDS, Score, TransitCheck
from ..core.enums import Model
from ..core.language import format_number, tr, tr_later
from ..core.traffickers import BUILT_IN

_BASELINES = {
    BUSIEST_HUBS: tr_later("the busiest hubs"),
    HUBS_ON_THE_WAY: tr_later("the busiest hubs on the way"),
    OTHER_RECORDS: tr_later("the other flows' commonest stops"),
    HABITS: tr_later("the likeliest stops of couriers with habits"),
}
_VERDICTS = {
    "better": tr_later("the model does better"),
    "worse": tr_later("the model does worse"),
    "unclear": tr_later("no clear difference"),
}
_SURPRISING_ODDS, _MOST_SURPRISES = 1000, 5
_NOT_FITTED = {
    Basis.UNDETERMINED: tr_later(
        "These records cannot tell '{label}' ({name}), so it keeps its default, {value}."
    ),
    Basis.NO_POSITIONS: tr_later(
        "Some airports have no position, so '{label}' ({name}) is not fitted, and is {value}."
    ),
}


def transit_lines(check: TransitCheck, habits: HabitCheck) -> list[str]:
    lines = []
    for model in Model:
        line = tr("A trafficker who {habit} ({model}) passes through a recorded stop in {score}.")
        habit = tr(BUILT_IN[model.name].habit)
        lines.append(line.format(habit=habit, model=model.name, score=_in_words(check.score(model))))
        lines += _rivals([*check.scores, *habits.scores], model)
    lines += [*_habit_lines(habits), *_surprises(check, habits)]
    caution = tr(
        "Seizures show where enforcement is. A route that nobody watches leaves no record, so this check "
        "can neither prove a model nor rule it out."
    )
    return [*lines, caution]


def unfitted_habits(habits: HabitCheck) -> Iterator[str]:
    """Warnings, since a model passes these values on as if they were fitted."""
    if any(each.basis is Basis.TOO_FEW for each in habits.estimates):
        yield tr(
            "There are too few records to fit couriers' habits, so the defaults are kept. Flows with a "
            "usable stop: {flows}. Needed: {fewest}."
        ).format(flows=format_number(habits.flows), fewest=format_number(FEWEST_FLOWS))
    for quantity, value, basis, *_ in habits.estimates:
        if basis in _NOT_FITTED:
            yield tr(_NOT_FITTED[basis]).format(
                label=tr(quantity.label), name=quantity.name, value=format_number(value, "g")
            )


def _habit_lines(habits: HabitCheck) -> Iterator[str]:
    if habits.is_fitted:
        yield tr(
            "Couriers' habits are fitted to {seizures} seizures in {flows} flows. Give these values to a "
            "national plan:"
        ).format(seizures=format_number(habits.seizures), flows=format_number(habits.flows))
        for each in habits.estimates:
            names = {"label": tr(each.quantity.label), "name": each.quantity.name}
            if each.basis is Basis.FITTED:
                numbers = {
                    name: format_number(getattr(each, name), ".2f") for name in ("value", "low", "high")
                }
                yield "– " + tr("{label} ({name}): {value}; 95% interval {low} to {high}.").format(
                    **names, **numbers
                )
            elif each.basis is Basis.NO_SEATS:
                yield "– " + tr("{label} ({name}): not fitted, since no field of seats was chosen.").format(
                    **names
                )
        yield tr("They show where couriers who were caught had flown, and not how many keep their habits.")
        line = tr(
            "On flows left out of the fit, the habits' {count} likeliest airports hold a recorded stop in "
            "{score}."
        )
    else:
        line = tr(
            "With habits that were not fitted, the {count} likeliest airports hold a recorded stop in "
            "{score}."
        )
    yield line.format(count=format_number(AIRPORTS_NAMED), score=_in_words(habits.scores[0]))
    yield from _rivals(habits.scores, None)


def _surprises(check: TransitCheck, habits: HabitCheck) -> Iterator[str]:
    """A few wrong records can move a maximum of likelihood far."""
    odd = [at for at in habits.chances.argsort() if habits.chances[at] < 1 / _SURPRISING_ODDS]
    if odd and habits.is_fitted:
        names = [check.flows[at].corridor.name for at in odd[:_MOST_SURPRISES]]
        yield tr(
            "Flows whose recorded stops have a chance below 1 in {odds}: {count}. The least likely: {names}. "
            "Check their records, since an origin that is swapped with a stop can distort the fit."
        ).format(odds=format_number(_SURPRISING_ODDS), count=format_number(len(odd)), names="; ".join(names))


def _rivals(scores: Iterable[Score], model: Model | None) -> Iterator[str]:
    for score in scores:
        if score.model is model and score.guess != MODEL:
            yield "– " + tr("Naming as many of {baseline}: {score}; {verdict}.").format(
                baseline=tr(_BASELINES[score.guess]),
                score=_in_words(score),
                verdict=tr(_VERDICTS[score.verdict]),
            )


def _in_words(score: Score) -> str:
    shares = {name: format_number(100 * getattr(score, name), ".0f") for name in ("share", "low", "high")}
    return tr("{hits} of {seizures} seizures ({share}%; 95% interval {low} to {high}%)").format(
        hits=format_number(score.hits), seizures=format_number(score.seizures), **shares
    )
