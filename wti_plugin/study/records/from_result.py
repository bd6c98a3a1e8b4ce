"""From any result to its record and its name."""

from __future__ import annotations

import uuid
from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import datetime, timezone
from typing import TYPE_CHECKING, Any

from ...core.enums import Status
from ...core.language import tr
from ..settings.declared import SETTINGS
from ..settings.setting import TableSetting
from .actions import acting_rows, part_of
from .digests import digest, network_digests, table_digests
from .record import Record, plain

if TYPE_CHECKING:
    from ..results import Result

# A larger table is only referred to, since each layer of a run holds the whole record.
_MOST_CELLS = 5000


def record_of(result: Result, tool: str = "") -> Record:
    """Its inputs are known by their contents alone: where they are is for the caller to add."""
    settings = plain(result.settings)
    names = {"airports": result.source.airports_name, "routes": result.source.routes_name}
    inputs: dict[str, dict[str, Any]] = {
        keyword: {"name": names[keyword], "digests": digests}
        for keyword, digests in network_digests(result.source, settings).items()
    }
    for keyword in [each for each in settings if isinstance(SETTINGS.get(each), TableSetting)]:
        inputs[keyword] = {"digests": table_digests(settings[keyword])}
        if sum(map(len, settings[keyword].values())) > _MOST_CELLS:
            del settings[keyword]
    record = new_record(run_name(result), tool, settings, result.figures, result.warnings)
    return replace(record, inputs=inputs, plan=plan_of(result))


def new_record(
    name: str, tool: str, settings: Mapping[str, Any], figures: Mapping[str, Any], warnings: Sequence[str]
) -> Record:
    made = datetime.now(timezone.utc).isoformat(timespec="seconds")
    warned = list(map(digest, warnings))
    return Record(uuid.uuid4().hex, name, tool, made, plain(settings), {}, plain(figures), {}, warned)


def plan_of(result: Result) -> dict[str, Any]:
    plan = {}
    for part in ("airports", "routes"):
        table = result.tables.get(f"OUTPUT_{part.upper()}")
        if table is None or part_of(column.name for column in table.columns) != part:
            return {}
        if any(column.name == "cal_year" for column in table.columns):
            # A plan for each year is not one plan.
            return {}
        plan[part] = acting_rows(part, table.rows())
    return plan


def run_name(result: Result) -> str:
    """The title, or else the main settings. Neither hides made-up data, or a search that was cut short."""
    from ...tables.labels import budget_fact, run_label

    network, settings = result.source.network, result.settings
    if title := settings.get("title"):
        stopped = result.figures.get("STATUS") == Status.TIME_LIMIT.value
        return run_label(network, title, tr("stopped at the time limit") if stopped else "")
    label, currency = result.tables.label, settings.get("currency")
    if not currency:
        return label
    facts = label.removesuffix(run_label(network)).split(", ")
    budget = None if settings.get("budget") is None else budget_fact(settings["budget"])
    if budget in facts:
        return run_label(network, *(f"{each} {currency}" if each == budget else each for each in facts))
    return run_label(network, *facts, tr("in {currency}").format(currency=currency))
