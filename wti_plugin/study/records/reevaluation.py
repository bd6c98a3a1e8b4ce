"""A stored plan that is valued again: what has changed since it was made, and what that does to its value."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from ...core.enums import Model
from ...core.errors import InputError
from ...core.language import format_number, tr
from ...core.monitor import Monitor
from ...core.notation import format_money
from ..results import PlanResult
from ..settings.declared import PLAN_FIELDS
from ..settings.setting import TableSetting
from .actions import PLACES, as_columns, listed
from .differences import Difference, differences
from .from_result import record_of
from .record import Record

if TYPE_CHECKING:
    from ..study import Study

_PLAIN_TOOLS = ("ntm", "dmm", "pmm", "dja", "minimumbudget", "roster", "evaluateplan")
_NO_EFFECT_ON_VALUE = ("ranks", "currency", "country", "eligible", "country_caps", "country_field")


def is_plain(record: Record) -> bool:
    """Whether its OBJECTIVE is what evaluating its plan gives."""
    if record.tool == "nationalplan":
        return bool(record.plan) and not record.settings.get("robust")
    return record.tool in _PLAIN_TOOLS and (record.tool == "evaluateplan" or "corridors" not in record.inputs)


def same_figures(then: Any, now: Any) -> bool:
    """On the value and the spend, in two sets of a tool's outputs."""
    pairs = [(then.get(name), now.get(name)) for name in ("OBJECTIVE", "SPENT")]
    return all(
        a == b if None in (a, b) else math.isclose(a, b, rel_tol=1e-8, abs_tol=1e-10) for a, b in pairs
    )


def revisit(
    earlier: Record, result: PlanResult, study: Study, keywords: Collection[str], monitor: Monitor
) -> str:
    """Warns of whatever else than the user's edits makes `result` differ. `keywords` are those it could set.

    Returns what the edits did, or nothing if the settings differ too.
    """
    now = record_of(result)
    found = [
        each
        for each in differences([earlier, now])
        if each.setting.keyword in keywords and each.setting.keyword not in _NO_EFFECT_ON_VALUE
    ]
    tables = [each for each in found if isinstance(each.setting, TableSetting) and None not in each.values]
    _warn_of_missing_half(earlier, study, monitor)
    if settings := [each for each in found if each not in tables]:
        _warn_of_settings(earlier, settings, monitor)
        return ""
    # Such as one of a sweep's plans.
    if not earlier.plan:
        if tables:
            _warn_of_inputs(earlier, tables, monitor)
        return ""
    edited = now.actions != earlier.actions
    original = _as_made(earlier, study, monitor) if edited else result
    if original is None or (
        not same_figures(earlier.figures, original.figures) if is_plain(earlier) else tables
    ):
        _warn_of_inputs(earlier, tables, monitor)
    if original is None:
        return ""
    said = [_finding(earlier, now, original, result)]
    if result.figures.get("LEAK"):
        holds = result.answer.game.trafficker.format(result.figures["HOLDS"])
        said.append(tr("If he leaves the corridor, it is worth only {value}.").format(value=holds))
    if not is_plain(earlier) and "corridors" in now.inputs and not earlier.settings.get("robust"):
        said.append(tr("This is the weighted sum of its corridors."))
    elif not is_plain(earlier):
        said.append(tr("This is its value in this one case. The tool that made it weighs several."))
    return " ".join(said)


def _as_made(earlier: Record, study: Study, monitor: Monitor) -> PlanResult | None:
    """None if the network no longer has any of its places."""
    tables = (as_columns(part, earlier.plan.get(part, [])) for part in PLACES)
    usual = dict.fromkeys(each.keyword for each in PLAN_FIELDS)
    try:
        return study.evaluate(*tables, monitor=Monitor(is_cancelled=monitor.is_cancelled), **usual)
    except InputError:
        return None


def _warn_of_missing_half(earlier: Record, study: Study, monitor: Monitor) -> None:
    if any(rows and study.values[f"plan_{part}"] is None for part, rows in earlier.plan.items()):
        message = tr(
            "'{plan}' has actions both at airports and on flights, but only one of its two layers was given. "
            "The rest of the plan is left out."
        )
        monitor.warn(message.format(plan=earlier.name))


def _warn_of_settings(earlier: Record, settings: list[Difference], monitor: Monitor) -> None:
    each_one = tr("{setting} was {then}, and here is {now}")
    changes = (each_one.format(setting=d.setting.label, then=d.words(0), now=d.words(1)) for d in settings)
    message = tr("'{plan}' was made with other settings, so its figures here are not its own: {changes}.")
    advice = tr("To keep its settings, right-click its layer and choose Evaluate My Edits.")
    said = message.format(plan=earlier.name, changes="; ".join(changes))
    monitor.warn(" ".join(filter(None, [said, _own_figures(earlier), advice])))


def _warn_of_inputs(earlier: Record, tables: list[Difference], monitor: Monitor) -> None:
    names = ", ".join(each.setting.label for each in tables)
    if names:
        message = tr("These inputs have changed since '{plan}' was made: {inputs}.")
    else:
        message = tr("The inputs have changed since '{plan}' was made.")
    monitor.warn(f"{message.format(plan=earlier.name, inputs=names)} {_own_figures(earlier)}".strip())


def _own_figures(earlier: Record) -> str:
    model = Model.__members__.get(str(earlier.settings.get("model")).upper())
    value, spent = earlier.figures.get("OBJECTIVE"), earlier.figures.get("SPENT")
    if not is_plain(earlier) or model is None or value is None or spent is None:
        return ""
    message = tr("When it was made, it was worth {value} and cost {spent}.")
    return message.format(value=_worth(earlier, model.format), spent=format_money(spent))


def _worth(record: Record, as_one_value: Callable[[float], str]) -> str:
    """A weighted sum is no chance or cost, and says little without its gain."""
    figures = record.figures
    if "corridors" not in record.inputs or "GAIN" not in figures:
        return as_one_value(figures["OBJECTIVE"])
    value, gain = (format_number(figures[name], ",.3f") for name in ("OBJECTIVE", "GAIN"))
    return tr("{value} (a gain of {gain})").format(value=value, gain=gain)


def _finding(earlier: Record, now: Record, original: PlanResult, result: PlanResult) -> str:
    answer: Any = result.answer
    worth = (answer.game if isinstance(result, PlanResult) else answer).trafficker.format
    facts = {"value": _worth(now, worth), "spent": format_money(result.spent)}
    if original is result:
        return tr("The plan has no edits. It is worth {value}, and costs {spent}.").format(**facts)
    said = [
        tr(
            "With your edits the plan is worth {value}, and costs {spent}. As it was, it is worth "
            "{old_value}, and costs {old_spent}."
        ).format(
            old_value=_worth(replace(now, figures=original.figures), worth),
            old_spent=format_money(original.spent),
            **facts,
        )
    ]
    before, after = earlier.actions, now.actions
    if added := after.keys() - before.keys():
        said.append(tr("Added: {actions}.").format(actions=listed(added)))
    if removed := before.keys() - after.keys():
        said.append(tr("Removed: {actions}.").format(actions=listed(removed)))
    if changed := [action for action in after if before.get(action, after[action]) != after[action]]:
        said.append(tr("On another share of days: {actions}.").format(actions=listed(changed)))
    return " ".join(said)
