"""The panel's settings: keywords of `Study` that JSON can hold, with a layer's id for each table."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ...core.enums import Scope
from ...core.errors import InputError
from ...core.language import tr
from ...core.monitor import Monitor
from ...study.questions.national_plan import GAP
from ...study.settings.declared import SETTINGS
from ...study.settings.keywords import find_setting
from ...study.settings.setting import TableSetting
from ...study.study import Study
from .national_bench import NationalBench
from .workbench import CHOSEN_SECONDS, Workbench

Settings = Mapping[str, Any]

ENDS = ("origin", "destination")
# The one that is no keyword: the budgets of the years after the first, as typed.
LATER = "later_budgets"
# With none of these, two ends are one corridor, and its plan is that of a published model.
_NATIONAL = ("country", "corridors", "habit_share", "roster", "robust", "timetable", "teams", LATER)
# A change of these leaves the flows and their couriers as they were.
_LIGHT = {"habit_share", "roster", "robust", "timetable", "teams", "time_limit", LATER}
# Where the panel's own default is not that of a study.
_USUAL = {"scope": Scope.WHOLE_NETWORK, "gap": GAP.default}


def has_flows(settings: Settings) -> bool:
    return bool(settings.get("corridors") or all(map(settings.get, ENDS)))


def is_national(settings: Settings) -> bool:
    return any(map(settings.get, _NATIONAL))


def completed(settings: Settings, controls: Settings) -> dict[str, Any]:
    """From a project or a record: a value for each of the `controls`, and any other that matters."""
    whole = dict(controls)
    for keyword, value in settings.items():
        setting = SETTINGS["budgets"] if keyword == LATER else find_setting(keyword)
        if value is None or value == "":
            continue
        if not isinstance(value, (str, int, float)):
            raise InputError(tr("{label} is damaged.").format(label=setting.label))
        checked = value if isinstance(setting, TableSetting) else setting.checked(value)
        if keyword in controls or checked != _USUAL.get(keyword, setting.default):
            whole[keyword] = value
    if is_national(whole):
        whole.pop("scope", None)
    return whole


def in_force(settings: Settings) -> dict[str, Any]:
    """As keywords of `Study`. Ends that are still typed give way to a table of flows."""
    keywords = {keyword: value for keyword, value in settings.items() if keyword != LATER}
    keywords.update(dict.fromkeys(ENDS if settings.get("corridors") else ()))
    if is_national(settings) or "scope" not in settings:
        keywords["scope"] = int(Scope.WHOLE_NETWORK)
    return keywords


def prepare(
    study: Study,
    settings: Settings,
    tables: Settings,
    former: tuple[Settings, Workbench] | None,
    monitor: Monitor,
) -> Workbench:
    """`tables` are the settings' layers, or why not. A `former` bench is of the same network."""
    for refusal in (each for each in tables.values() if isinstance(each, InputError)):
        raise InputError(str(refusal))
    keywords = {"time_limit": CHOSEN_SECONDS, **in_force(settings), **tables}
    if not is_national(settings):
        return Workbench(study.replace(monitor=monitor, **keywords), monitor)
    keywords["habit_share"] = keywords.get("habit_share") or 0.0
    later = list(SETTINGS["budgets"].checked(settings.get(LATER)) or ())
    if former and isinstance(bench := former[1], NationalBench):
        changed = {each for each in {*settings, *former[0]} if settings.get(each) != former[0].get(each)}
        if changed <= _LIGHT:
            changes = {each: keywords.get(each) for each in changed - {LATER}}
            return bench.varied(bench.study.replace(monitor=monitor, **changes), later, monitor)
    return NationalBench(study.replace(monitor=monitor, **keywords), later, monitor)
