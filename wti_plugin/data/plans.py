"""A plan from our own layers, the same edited by hand, or somebody's plain list."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..core.errors import InputError
from ..core.language import format_number, tr, trn
from ..core.monitor import Monitor
from ..core.network import Network
from ..core.plan import Plan
from ..core.roster import Roster
from . import fields
from .ends import find_airports
from .files.headers import Header
from .roster_shares import EXIT_SHARE_NAMES, SHARE_NAMES, read_shares, share_columns, warn_of_empty_shares
from .sources import load_table
from .table import Table
from .values import examples, name_key, normalise_code

_TRAINED_NAMES = ("trained", "training", "train", "is_trained")
SCREENED_NAMES = ("screened", "screening", "screen", "is_screened")
EXIT_NAMES = ("exit_scr", "exit_screened", "exit_screening")
# Our layers of several plans tell them apart by one of these.
_PLAN_KEYS = ("budget", "model", "cal_year")


@dataclass(frozen=True)
class PlanFields:
    """Fields that the user chose; an empty name is looked for among the usual ones.

    The `network_` names are those of the user's network, to which they may have added the ticks.
    """

    network_code: str
    network_origin: str
    network_destination: str
    code: str = ""
    trained: str = ""
    screened: str = ""
    origin: str = ""
    destination: str = ""
    flight: str = ""
    # Whether only a roster's own layer has shares. A user's table may mean something else by the word.
    own_shares_only: bool = False


def read_plan(
    airports: Any, routes: Any, network: Network, chosen: PlanFields, monitor: Monitor | None = None
) -> Plan:
    """Exactly what the tables say, even screening without training. Each is None or for `load_table`.

    Flights with a field of shares make it a `Roster`.
    """
    plan = Plan.empty(network)
    if airports is not None:
        codes = [chosen.code] if chosen.code else (*fields.CODE_NAMES, chosen.network_code)
        ticks = [
            [chosen.trained] if chosen.trained else _TRAINED_NAMES,
            [chosen.screened] if chosen.screened else SCREENED_NAMES,
            EXIT_NAMES,
        ]
        if table := load_table(airports, "plan_airports", Header([[codes]], ticks, strict=False), monitor):
            _read_airports(table.lenient(), network, chosen, plan)
    if routes is not None:
        ends = [[name] if name else usual for name, usual in _ends(chosen)]
        marks: list[Sequence[str]] = [
            [chosen.flight] if chosen.flight else SCREENED_NAMES,
            EXIT_NAMES,
            SHARE_NAMES,
            EXIT_SHARE_NAMES,
        ]
        header = Header([ends], marks, strict=False)
        if table := load_table(routes, "plan_routes", header, monitor):
            plan = _with_flights(table.lenient(), network, chosen, plan)
    return plan


def _ends(chosen: PlanFields) -> list[tuple[str, Sequence[str]]]:
    return [
        (chosen.origin, (*fields.ORIGIN_NAMES, chosen.network_origin)),
        (chosen.destination, (*fields.DESTINATION_NAMES, chosen.network_destination)),
    ]


def _read_airports(table: Table, network: Network, chosen: PlanFields, plan: Plan) -> None:
    code_column = _code_column(table, network, chosen.code, (*fields.CODE_NAMES, chosen.network_code))
    code_column = code_column or _column_of_codes(table, network)
    trained_column = table.pick(chosen.trained, _TRAINED_NAMES)
    screened_column = table.pick(chosen.screened, SCREENED_NAMES)
    codes = table.codes(code_column)
    _require_one_plan(table, codes)
    trained = _ticks(table, trained_column, codes) if trained_column else codes != ""
    screened = _ticks(table, screened_column, codes)
    at_exit = _ticks(table, exit_column := table.find(*EXIT_NAMES), codes)
    if not trained_column:
        message = tr("'{table}' has no field named 'trained', so every airport in it counts as trained.")
        _say_assumed(
            table,
            message,
            {code_column, screened_column, exit_column},
            doubtful=bool(screened_column or exit_column),
        )
    index = find_airports(network, codes)
    table.require_sound(np.flatnonzero(index >= 0))
    _report_unknown(table, code_column, codes, index >= 0, trained | screened | at_exit)
    plan.trained[index[trained & (index >= 0)]] = True
    plan.screened[index[screened & (index >= 0)]] = True
    plan.exit_screened[index[at_exit & (index >= 0)]] = True


def read_flight_shares(
    table: Table, names: np.ndarray, chosen: str, ends: set[str], has_shares: bool = True
) -> list[np.ndarray]:
    """By row, on arrival and at departure. A tick is a share of 1. A `chosen` field overrides shares."""
    _require_one_plan(table, names)
    tick_columns = table.pick(chosen, SCREENED_NAMES), table.find(*EXIT_NAMES)
    ticks = [_ticks(table, column, names) for column in tick_columns]
    columns = share_columns(table) if has_shares and not chosen else ("", "")
    if not any([*tick_columns, *columns]):
        ticks[0] = names != ""
        message = tr("'{table}' has no field named 'screened', so every flight in it counts as screened.")
        _say_assumed(table, message, ends)
    elif not any(tick_columns):
        warn_of_empty_shares(table, columns, names)
    return [
        read_shares(table, column, each, names) for column, each in zip(columns, zip(tick_columns, ticks))
    ]


def _with_flights(table: Table, network: Network, chosen: PlanFields, plan: Plan) -> Plan:
    from_column, to_column = (
        _code_column(table, network, name, usual) or table.require(usual[0]) for name, usual in _ends(chosen)
    )
    starts, ends = table.codes(from_column), table.codes(to_column)
    names = np.where((starts != "") | (ends != ""), starts + "-" + ends, "")
    has_shares = not chosen.flight and (all if chosen.own_shares_only else any)(share_columns(table))
    by_row = read_flight_shares(table, names, chosen.flight, {from_column, to_column}, has_shares)
    origin, destination = find_airports(network, starts), find_airports(network, ends)
    index = np.where((origin >= 0) & (destination >= 0), network.find_routes(origin, destination), -1)
    table.require_sound(np.flatnonzero(index >= 0))
    _report_unknown(table, from_column, names, index >= 0, np.any(by_row, axis=0))
    shares = np.zeros((2, len(network.routes)))
    for side, given in zip(shares, by_row):
        np.maximum.at(side, index[index >= 0], given[index >= 0])
    if has_shares:
        return Roster.of(plan, shares.ravel())
    return replace(plan, flights=shares[0] > 0, exit_flights=shares[1] > 0)


def _code_column(table: Table, network: Network, chosen: str, usual: Sequence[str]) -> str:
    """Of the columns with a usual name, the first that names the most airports."""
    if chosen:
        return table.require(chosen)
    present = filter(None, map(table.find, usual))
    return max(
        present, key=lambda column: (find_airports(network, table.codes(column)) >= 0).sum(), default=""
    )


def _column_of_codes(table: Table, network: Network) -> str:
    """The one column whose values are mostly airport codes."""

    def holds_codes(column: str) -> bool:
        codes = [code for code in table.codes(column) if code]
        # Row numbers and ticks would match an airport layer with numeric ids.
        return 2 * sum(code in network.airport_index and not code.isdigit() for code in codes) > len(codes)

    columns = [column for column in table.columns if name_key(column) != "fid"]
    found = columns if len(columns) == 1 else list(filter(holds_codes, columns))
    if len(found) != 1 or (table.find(*fields.ORIGIN_NAMES) and table.find(*fields.DESTINATION_NAMES)):
        return table.require(fields.CODE)
    if normalise_code(found[0]) in network.airport_index:
        raise InputError(
            tr("'{table}' starts with the airport {code}, not a heading. Add a first line: code").format(
                table=table.name, code=found[0]
            )
        )
    table.monitor.info(
        tr("Airport codes in '{table}' were read from the field '{column}'.").format(
            table=table.name, column=found[0]
        )
    )
    return found[0]


def _ticks(table: Table, column: str, names: np.ndarray) -> np.ndarray:
    """An empty cell is no. Rows that repeat an airport or a flight must not contradict each other."""
    yes, no = table.booleans(column), ~table.booleans(column, default=True)
    ticked = set(names[yes]) - {""}
    for row in np.flatnonzero(no):
        if names[row] in ticked:
            problem = tr("{code} is listed twice, with both yes and no.")
            table.refuse(row, column, problem.format(code=names[row]), clash=True)
    return yes


def _require_one_plan(table: Table, names: np.ndarray) -> None:
    for column in filter(None, map(table.find, _PLAN_KEYS)):
        keys = table.texts(column)
        listed = {(name, key) for name, key in zip(names, keys) if name and key}
        if len(listed) > len({name for name, _ in listed}):
            raise InputError(
                tr(
                    "'{table}' holds several plans, one for each value of '{column}': {examples}. "
                    "Filter or select one of them."
                ).format(table=table.name, column=column, examples=examples(keys))
            )


def _say_assumed(table: Table, message: str, used: set[str], doubtful: bool = False) -> None:
    """A bare list can mean nothing else. With other fields, one of them may say more."""
    labels = {name_key(name) for name in (*fields.NAME_NAMES, *fields.CITY_NAMES, *fields.COUNTRY_NAMES)}
    unread = [name for name in table.columns if name not in used and name_key(name) not in {"fid", *labels}]
    message = message.format(table=table.name)
    if unread:
        ignored = tr("These fields were not read: {fields}").format(fields=examples(unread))
        table.monitor.warn(f"{message} {ignored}")
    elif doubtful:
        table.monitor.warn(message)
    else:
        table.monitor.info(message)


def _report_unknown(
    table: Table, column: str, names: np.ndarray, known: np.ndarray, acts: np.ndarray
) -> None:
    lost = np.flatnonzero(acts & ~known)
    if not len(lost):
        return
    if not known.any():
        problem = tr("'{value}' is not in the network, and neither is any other row. Check the code fields.")
        raise table.error(lost[0], column, problem.format(value=names[lost[0]]))
    feature = tr("{name} (feature {row})")
    table.monitor.warn(
        trn(
            "{count} row in '{table}' is not in the network, and was left out: {examples}",
            "{count} rows in '{table}' are not in the network, and were left out: {examples}",
            len(lost),
        ).format(
            count=format_number(len(lost)),
            table=table.name,
            examples=examples(feature.format(name=names[row] or "?", row=table.ids[row]) for row in lost),
        )
    )
