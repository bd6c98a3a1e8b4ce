"""A portfolio's corridors, from a table."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..core.corridor import MAX_ITINERARIES, find_corridor
from ..core.errors import InputError, TooLargeError
from ..core.habit_quantities import HABIT_SHARE
from ..core.language import format_number, tr, tr_later, trn
from ..core.monitor import Monitor
from ..core.network import Network
from ..core.quantities import Quantity, Unit
from ..core.results import Flow
from ..core.rules import DETECTION_FACTOR, PAPER_RULES, Rules
from . import fields
from .countries import find_country
from .ends import apart, find_ends
from .files.headers import Header
from .sources import load_table
from .table import Table
from .values import examples

MOST_CORRIDORS = 10_000
_ENDS_LOGGED = 20
_WEIGHT = Quantity("WEIGHT", tr_later("Weight"), "", Unit.MONEY, 1.0)
MULTIPLIER = Quantity("MULTIPLIER", tr_later("Penalty multiplier"), "", Unit.MONEY, 1.0, maximum=1e6)
_PRODUCT_NAMES = ("product", "product_name", "commodity")
MULTIPLIER_NAMES = ("multiplier", "penalty_multiplier", "penalty_mult", "penalty_factor")

_OF_PRODUCTS = ([HABIT_SHARE.column], [DETECTION_FACTOR.column])


@dataclass(frozen=True)
class FlowFields:
    """Fields that the user chose; an empty name is looked for among the usual ones."""

    origin: str = ""
    destination: str = ""
    weight: str = ""
    product: str = ""
    multiplier: str = ""


def read_flows(
    value: Any,
    chosen: FlowFields,
    network: Network,
    max_legs: int,
    monitor: Monitor,
    rules: Rules = PAPER_RULES,
    most: int = MOST_CORRIDORS,
) -> list[Flow]:
    """From anything that `load_table` takes."""
    sides = (
        fields.names_for(chosen.origin, fields.ORIGIN_NAMES),
        fields.names_for(chosen.destination, fields.DESTINATION_NAMES),
    )
    others = (
        (chosen.weight, ("weight",)),
        (chosen.multiplier, MULTIPLIER_NAMES),
        (chosen.product, _PRODUCT_NAMES),
    )
    header = Header([sides], [*([name] if name else usual for name, usual in others), *_OF_PRODUCTS])
    table = load_table(value, "corridors", header, monitor).lenient()
    from_column, to_column = (table.require(*names) for names in sides)
    weight_column, multiplier_column, product_column = (table.pick(*each) for each in others)
    weights, multipliers = (
        table.quantity(weight_column, _WEIGHT),
        table.quantity(multiplier_column, MULTIPLIER),
    )
    products, starts, ends = map(table.texts, (product_column, from_column, to_column))
    rows = np.flatnonzero((starts != "") | (ends != "")).tolist()
    if len(rows) > most:
        raise _too_large(table)
    named: set[int] = set()
    flows: list[Flow] = []
    used, left_out, itineraries = [], [], 0
    trimmed: list[int] = []
    found: dict[str, list[int]] = {}
    for row in rows:
        for typed, column in ((starts[row], from_column), (ends[row], to_column)):
            if typed not in found:
                # A long table's log would bury its warnings. A code such as CAN is still spelt out.
                worth_saying = len(found) < _ENDS_LOGGED or (len(typed) == 3 and find_country(typed))
                log = monitor if worth_saying else monitor.quiet()
                found[typed] = find_ends(network, typed, table.where(row, column), log, named)
        origins, destinations = found[starts[row]], found[ends[row]]
        parted = apart(origins, destinations)
        try:
            corridor = find_corridor(network, *parted, max_legs, monitor, rules)
        except InputError as error:
            problem = table.error(row, from_column, str(error))
            if isinstance(error, TooLargeError):
                raise problem from None
            left_out.append(problem)
            continue
        if (itineraries := itineraries + len(corridor.itineraries)) > MAX_ITINERARIES:
            raise _too_large(table)
        weight, multiplier = np.nan_to_num([weights[row], multipliers[row]], nan=1).tolist()
        flows.append(Flow(corridor, weight, products[row], multiplier, row=row))
        used.append(row)
        trimmed += [row] if parted != (origins, destinations) else []
    table.require_sound(used)
    for column, numbers in ((weight_column, weights), (multiplier_column, multipliers)):
        table.warn_taken_as_one(column, [row for row in used if np.isnan(numbers[row])])
    if not flows:
        raise (
            left_out[0]
            if left_out
            else InputError(tr("'{table}' has no corridors.").format(table=table.name))
        )
    _report_trimmed(table, trimmed)
    for problem in left_out:
        monitor.warn(tr("A corridor was left out. {problem}").format(problem=problem))
    if rules.whole_network:
        message = trn(
            "{count} corridor, on the whole network.",
            "{count} corridors, on the whole network.",
            len(flows),
        )
    else:
        message = trn(
            "{count} corridor, with {itineraries} itineraries in all.",
            "{count} corridors, with {itineraries} itineraries in all.",
            len(flows),
        )
    monitor.info(message.format(count=len(flows), itineraries=format_number(itineraries)))
    return flows


def with_own_habits(flows: Sequence[Flow], value: Any, monitor: Monitor) -> list[Flow]:
    """With each row's share of habits and factor of detection, from the table that `read_flows` read."""
    table = load_table(value, "corridors", Header([[]], _OF_PRODUCTS), monitor).lenient()
    shares, factors = (
        table.quantity(table.find(each.column), each).tolist() for each in (HABIT_SHARE, DETECTION_FACTOR)
    )
    table.require_sound([flow.row for flow in flows])
    changed = []
    for flow in flows:
        if not np.isnan(shares[flow.row]):
            flow = replace(flow, habit_share=shares[flow.row])
        if factors[flow.row] < 1:
            rules = replace(flow.corridor.rules, detection_factor=factors[flow.row])
            flow = replace(flow, corridor=replace(flow.corridor, rules=rules))
        changed.append(flow)
    return changed


def _report_trimmed(table: Table, rows: list[int]) -> None:
    if rows:
        message = trn(
            "In {count} corridor of '{table}', one end lies within the other, as a city does in its country. "
            "The larger end was taken without those airports: row {examples}",
            "In {count} corridors of '{table}', one end lies within the other, as a city does in its "
            "country. The larger end was taken without those airports: rows {examples}",
            len(rows),
        )
        shown = examples(table.ids[row] for row in rows)
        table.monitor.warn(message.format(count=format_number(len(rows)), table=table.name, examples=shown))


def _too_large(table: Table) -> TooLargeError:
    return TooLargeError(
        tr(
            "'{table}' is past the limit of {corridors} corridors or {itineraries} itineraries in all. "
            "Select the corridors that matter most. If the itineraries are too many, let him use the whole "
            "network (SCOPE), or lower the most flights in an itinerary (MAX_LEGS)."
        ).format(
            table=table.name,
            corridors=format_number(MOST_CORRIDORS),
            itineraries=format_number(MAX_ITINERARIES),
        )
    )
