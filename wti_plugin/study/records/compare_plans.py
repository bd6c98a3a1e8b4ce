"""Plans side by side: their figures, the settings that differ, and the actions that they share."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from functools import partial
from typing import Any

from ...core.errors import InputError
from ...core.language import format_number, tr, tr_later, trn
from ...core.monitor import Monitor
from ...core.notices import Concern
from ...tables.output import Column, OutputTable, TableSet
from ..settings.declared import SETTINGS
from .actions import RecordedAction, in_order, listed
from .differences import Difference, differences
from .from_result import record_of
from .record import Record

_MOST_PLANS = 200
# Every row has these, whether or not they differ.
_ALWAYS = ("model", "budget")
_HABITS = ("habit_share", "habit_stop", "habit_km", "habit_seats")
# Under any other of these, a plan's value answers another question.
_SAME_QUESTION = (
    "model",
    "origin",
    "destination",
    "corridors",
    "aim",
    "by_gain",
    "scenarios",
    "robust",
    *_HABITS,
)
# National plans can be ranked by these, whatever share of habits each was made for.
_GAINS = {
    "gain_if_all_adapt": tr_later("Gain if all couriers adapt"),
    "gain_if_none_adapt": tr_later("Gain if no courier adapts"),
}


def compare(plans: Iterable[Any], monitor: Monitor) -> tuple[TableSet, int]:
    """The tables, and the number of actions that every plan has."""
    records = list(map(_record, plans))
    if len(records) < 2:
        raise InputError(tr("Give at least two plans. The layers of one run count as one plan."))
    if len(records) > _MOST_PLANS:
        raise InputError(tr("Give at most {limit} plans.").format(limit=_MOST_PLANS))
    # A plan from before records has actions, but no settings to differ in.
    known = [record for record in records if record.settings]
    found = differences(known)
    counts = Counter(action for record in records for action in record.actions)
    shared = {action for action, count in counts.items() if count == len(records)}
    _say(records, found, shared, monitor)
    builders = {
        "OUTPUT": partial(_plans_table, records, found, counts),
        "OUTPUT_ACTIONS": partial(_actions_table, records, counts),
    }
    label = trn("{count} plan compared", "{count} plans compared", len(records)).format(count=len(records))
    return TableSet(label, builders), len(shared)


def _record(plan: Any) -> Record:
    from ..results import Result

    if not isinstance(plan, (Record, Result)):
        problem = tr("Give the results of a study to compare, not a {kind}.")
        raise InputError(problem.format(kind=type(plan).__name__))
    record = plan if isinstance(plan, Record) else record_of(plan)
    if not record.plan:
        raise not_one_plan(record.name)
    return record


def not_one_plan(name: str) -> InputError:
    problem = tr("'{layer}' is not a single plan. Choose a layer of a run that made or evaluated one plan.")
    return InputError(problem.format(layer=name))


def _say(
    records: Sequence[Record], found: Sequence[Difference], shared: set[RecordedAction], monitor: Monitor
) -> None:
    if apart := [each.setting.label for each in found if each.setting.keyword in _SAME_QUESTION]:
        message = tr(
            "These plans answer different questions, so their values cannot be ranked. They differ in: "
            "{settings}."
        )
        monitor.warn(message.format(settings=", ".join(apart)), Concern.SETTING)
    if found:
        names = ", ".join(each.setting.label for each in found)
        monitor.info(tr("The settings that differ: {settings}.").format(settings=names))
    if not shared:
        monitor.info(tr("No action is in every plan."))
        return
    message = trn(
        "{count} action is in every plan: {actions}.",
        "{count} actions are in every plan: {actions}.",
        len(shared),
    )
    monitor.info(message.format(count=format_number(len(shared)), actions=listed(shared)))


def _plans_table(
    records: Sequence[Record], found: Sequence[Difference], counts: Counter[RecordedAction]
) -> OutputTable:
    def figure(name: str, kind: type, alias: str) -> Column:
        return Column(name, kind, [record.figures.get(name.upper()) for record in records], alias)

    def held_by(plans: int) -> list[int]:
        return [sum(counts[action] == plans for action in record.actions) for record in records]

    models = [str(record.settings.get("model", "")).upper() or None for record in records]
    columns = [
        Column("plan", int, range(1, len(records) + 1), tr("Plan")),
        Column("model", str, models, SETTINGS["model"].label),
        Column("budget", float, [each.settings.get("budget") for each in records], SETTINGS["budget"].label),
        figure("objective", float, tr("Value of the plan")),
        figure("spent", float, tr("Cost of the new actions")),
        Column("name", str, [record.name for record in records], tr("Name")),
        *(_setting_column(records, each) for each in found if each.setting.keyword not in _ALWAYS),
        Column("actions", int, [len(record.actions) for record in records], tr("Actions")),
        Column("shared", int, held_by(len(records)), tr("In every plan")),
        Column("only_here", int, held_by(1), tr("In no other plan")),
        figure("holds", float, tr("Value that holds")),
        *(
            figure(name, float, tr(alias))
            for name, alias in _GAINS.items()
            if any(name.upper() in record.figures for record in records)
        ),
        figure("status", str, tr("Proof status")),
        figure("detection", float, tr("Chance of detection")),
        figure("itinerary", str, tr("The trafficker's choice")),
        Column("tool", str, [record.tool or None for record in records], tr("Made with")),
        Column("made", str, [record.made or None for record in records], tr("Made on")),
    ]
    return OutputTable(tr("Plans side by side"), columns)


def _setting_column(records: Sequence[Record], difference: Difference) -> Column:
    remaining = iter(difference.values)
    values = [next(remaining) if record.settings else None for record in records]
    kinds = {type(value) for value in values if value is not None}
    kind = bool if kinds == {bool} else float if kinds <= {int, float} else str
    return Column(difference.setting.keyword, kind, values, difference.setting.label)


def _actions_table(records: Sequence[Record], counts: Counter[RecordedAction]) -> OutputTable:
    actions = sorted(in_order(counts), key=lambda action: -counts[action])
    held = [record.actions for record in records]
    columns = [
        Column("action", str, [action.kind for action in actions], tr("Action")),
        Column("place", str, [action.place for action in actions], tr("Airport or flight")),
        Column("plans", int, [counts[action] for action in actions], tr("Plans that have it")),
        Column("shared", bool, [counts[action] == len(records) for action in actions], tr("In every plan")),
        *(
            Column(f"plan_{number}", bool, [action in own for action in actions], f"{number}. {record.name}")
            for number, (record, own) in enumerate(zip(records, held), 1)
        ),
    ]
    return OutputTable(tr("Actions by plan"), columns, depth=1)
