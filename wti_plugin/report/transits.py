"""The check of the models against recorded stops, in sentences."""

from __future__ import annotations

from ..analyses.transits import BASELINES, BUSIEST_HUBS, HUBS_ON_THE_WAY, OTHER_RECORDS, Score, TransitCheck
from ..core.enums import Model
from ..core.language import format_number, tr, tr_later
from ..core.traffickers import BUILT_IN

_BASELINES = {
    BUSIEST_HUBS: tr_later("the busiest hubs"),
    HUBS_ON_THE_WAY: tr_later("the busiest hubs on the way"),
    OTHER_RECORDS: tr_later("the other flows' commonest stops"),
}
_VERDICTS = {
    "better": tr_later("the model does better"),
    "worse": tr_later("the model does worse"),
    "unclear": tr_later("no clear difference"),
}


def transit_lines(check: TransitCheck) -> list[str]:
    lines = []
    for model in Model:
        line = tr("A trafficker who {habit} ({model}) passes through a recorded stop in {score}.")
        habit = tr(BUILT_IN[model.name].habit)
        lines.append(line.format(habit=habit, model=model.name, score=_in_words(check.score(model))))
        for score in (check.score(model, name) for name in BASELINES):
            line = tr("Naming as many of {baseline}: {score}; {verdict}.").format(
                baseline=tr(_BASELINES[score.guess]),
                score=_in_words(score),
                verdict=tr(_VERDICTS[score.verdict]),
            )
            lines.append(f"– {line}")
    caution = tr(
        "Seizures show where enforcement is. A route that nobody watches leaves no record, so this check "
        "can neither prove a model nor rule it out."
    )
    return [*lines, caution]


def _in_words(score: Score) -> str:
    shares = {name: format_number(100 * getattr(score, name), ".0f") for name in ("share", "low", "high")}
    return tr("{hits} of {seizures} seizures ({share}%; 95% interval {low} to {high}%)").format(
        hits=format_number(score.hits), seizures=format_number(score.seizures), **shares
    )
