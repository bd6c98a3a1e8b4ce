"""Which warnings stand in plain sight, and the button that mends each."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from ...core.language import format_number, format_percent, tr
from ...core.notation import format_money
from ...core.notices import Concern, Notice
from ...study.settings.declared import SETTINGS
from . import wording
from .national_bench import NationalAnswer
from .session import Session
from .workbench import Answer, Workbench

_ABOUT_THE_PLAN = (Concern.OUT_OF_REACH, Concern.ROAD, Concern.LEAK, Concern.TIME_LIMIT, Concern.UNPROVEN)
_LONGER = 5


@dataclass(frozen=True)
class Advice:
    """Its button makes the `changes`, which may hold a budget, or else leads to the control of `setting`."""

    text: str
    button: str = ""
    changes: Mapping[str, Any] = field(default_factory=dict)
    setting: str = ""


def advise(session: Session) -> tuple[list[Advice], list[str]]:
    """What weakens the plan on show, and then the other warnings."""
    if not (bench := session.bench):
        return [], []
    answer = session.settled
    advice = _of_one_corridor(session, bench, answer) if answer else []
    notes = []
    for notice in map(Notice.of, dict.fromkeys([*bench.warnings, *(answer.warnings if answer else ())])):
        if notice.kind in _ABOUT_THE_PLAN or notice.remedy:
            advice.append(_mended(notice, session, bench))
        else:
            notes.append(str(notice))
    # Two warnings with one remedy have one cause.
    return list({str(each.changes or each.text): each for each in advice}.values()), notes


def _of_one_corridor(session: Session, bench: Workbench, answer: Answer) -> list[Advice]:
    if risk := answer.road_risk:
        return [
            Advice(wording.road_note(bench, risk), tr("Plan for That"), {risk.parameter.lower(): risk.km})
        ]
    if isinstance(answer, NationalAnswer) or session.edited or answer.spent or not answer.proven:
        return []
    if answer.at_ceiling:
        text = tr("The plan is empty, because he has a route as good that meets none of our checks.")
        share = {"habit_share": 0.5}
        return [Advice(text, _share_button(share["habit_share"]), share)]
    text = tr("The plan is empty, because the budget cannot cover all his best routes.")
    return [_more_money(text, session, bench)]


def _mended(notice: Notice, session: Session, bench: Workbench) -> Advice:
    text, setting, value = str(notice), notice.setting, notice.value
    if setting in ("budget", "budgets") and value is None:
        return _more_money(text, session, bench)
    if setting == "time_limit":
        return Advice(text, tr("Search Longer"), {setting: _LONGER * bench.study.values[setting]})
    if setting == "country" and (partner := _partner(session.settled)):
        together = f"{session.step.setup.settings.get(setting) or ''}; {partner}".lstrip("; ")
        return Advice(text, tr("Act with {country}").format(country=partner), {setting: together})
    if not notice.remedy:
        buttons = {"country": tr("Add a Country"), "corridors": tr("Choose Other Flows")}
        return Advice(text, buttons.get(setting, ""), setting=setting)
    if setting == "budget":
        button = _budget_button(value)
    elif setting == "habit_share":
        button = _share_button(value)
    elif notice.kind is Concern.ROAD:
        button = tr("Plan for That")
    elif isinstance(value, bool):
        button = tr("Turn It On") if value else tr("Turn It Off")
    else:
        shown = value if isinstance(value, str) else format_number(value, "g")
        button = f"{SETTINGS[setting].label}: {shown}"
    return Advice(text, button, notice.remedy)


def _partner(answer: Answer | None) -> str:
    """The country that most of the adapting couriers who avoid us pass through."""
    if not (isinstance(answer, NationalAnswer) and answer.result):
        return ""
    others = [row for row in answer.result.answer.displacement if not row.acts and row.after]
    return max(others, key=lambda row: (row.inherited, row.after)).country if others else ""


def _more_money(text: str, session: Session, bench: Workbench) -> Advice:
    """The least that is known to buy something, or else twice as much."""
    dearer = [each.spent for each in session.step.setup.curve.steps() if each.spent > session.budget]
    training = float(bench.game.network.airports.cost_training[bench.game.constraints.eligible].min())
    budget = min(dearer, default=2 * max(session.budget, training))
    return Advice(text, _budget_button(budget), {"budget": budget})


def _budget_button(budget: float) -> str:
    return tr("Raise the Budget to {budget}").format(budget=format_money(budget))


def _share_button(habit_share: float) -> str:
    return tr("Plan for {share} Who Adapt").format(share=format_percent(1 - habit_share, ".0f"))
