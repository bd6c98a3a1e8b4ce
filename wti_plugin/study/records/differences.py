"""The settings and inputs in which runs differ."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

from ...core.language import format_number, tr
from ...data.values import name_key, shorten
from ..settings.declared import SETTINGS
from ..settings.setting import Choice, Ends, Field, ModelChoice, Setting, Stage, TableSetting
from .digests import agree
from .record import Record

_NO_PENALTIES = ("ntm", "dmm")
_OF_HABITS = ("seats_field", "habit_stop", "habit_km", "habit_seats")


class Difference(NamedTuple):
    """`values` has a number, a flag, a text or None for each run."""

    setting: Setting
    values: list[Any]

    def words(self, run: int) -> str:
        value, setting = self.values[run], self.setting
        if value is None:
            return tr("none")
        if isinstance(value, bool):
            return tr("yes") if value else tr("no")
        if isinstance(setting, ModelChoice):
            return str(value).upper()
        if isinstance(setting, Choice):
            names = [member.name.lower() for member in type(setting.default)]
            return dict(zip(names, setting.options())).get(value, str(value))
        return shorten(value) if isinstance(value, str) else format_number(value, ",.15g")


def differences(records: Sequence[Record]) -> list[Difference]:
    """In the order of the dialogs' settings. A title is no difference, and nor is a plan that was given."""
    found = []
    for keyword, setting in SETTINGS.items():
        if keyword == "title" or setting.stage is Stage.PLAN:
            continue
        if isinstance(setting, TableSetting):
            values = _versions([record.inputs.get(keyword) for record in records])
        else:
            values = [_value(record, setting) for record in records]
        compared = [
            _as_read(setting, value) for value, record in zip(values, records) if _counts(keyword, record)
        ]
        if any(each != compared[0] for each in compared):
            shown = [value if _counts(keyword, record) else None for value, record in zip(values, records)]
            found.append(Difference(setting, shown))
    return found


def _as_read(setting: Setting, value: Any) -> Any:
    """Another spelling of a place or a field is no difference."""
    if isinstance(value, str) and isinstance(setting, (Ends, Field)):
        return value.upper() if isinstance(setting, Ends) else name_key(value)
    return value


def _counts(keyword: str, record: Record) -> bool:
    if keyword in _OF_HABITS:
        return "IF_NONE_ADAPT" in record.figures
    return keyword not in ("penalty", "penalty_field") or record.settings.get("model") not in _NO_PENALTIES


def _value(record: Record, setting: Setting) -> Any:
    value = record.settings.get(setting.keyword)
    if value is None and setting.default not in (None, ""):
        value = setting.plain(setting.default)
    if isinstance(value, dict):
        # The toolbox takes a list as a text, which may end in a separator.
        value = str(value.get("expression", "")).rstrip(";") or value.get("codes", [])
    if isinstance(value, list):
        return "; ".join(f"{each:.15g}" if isinstance(each, float) else str(each) for each in value)
    return value


def _versions(inputs: Sequence[Any]) -> list[Any]:
    """A name for each table. Those with the same contents share one, whatever their layers are called."""
    seen: list[tuple[dict[str, Any], str]] = []
    names: list[Any] = []
    for entry in inputs:
        if entry is None:
            names.append(None)
            continue
        digests = entry.get("digests", {})
        for known, name in seen:  # noqa: B007
            if agree(known, digests):
                known.update(digests)
                break
        else:
            name = entry.get("name") or tr("a table")
            if name in names:
                name = tr("version {number} of {table}").format(number=len(seen) + 1, table=name)
            seen.append((dict(digests), name))
        names.append(name)
    return names
