"""A plan's actions, from the rows of its two tables."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from ...core.language import tr, tr_later
from ...data.values import examples, normalise_code, parse_boolean

# The fields of a plan's table that say where, and those that say what is done there.
PLACES = {"airports": ("code",), "routes": ("origin", "destination")}
TICKS = {"airports": ("trained", "screened", "exit_scr"), "routes": ("screened", "exit_scr")}
# In a roster, each of these overrules its tick.
_SHARES = {"share": "screened", "exit_share": "exit_scr"}
_SHARE_DECIMALS = 9
_KINDS = {
    ("airports", "trained"): "train",
    ("airports", "screened"): "screen_airport",
    ("airports", "exit_scr"): "screen_airport_exit",
    ("routes", "screened"): "screen_flight",
    ("routes", "share"): "screen_flight",
    ("routes", "exit_scr"): "screen_flight_exit",
    ("routes", "exit_share"): "screen_flight_exit",
}
_WORDS = {
    "train": tr_later("train {place}"),
    "screen_airport": tr_later("screen arrivals at {place}"),
    "screen_airport_exit": tr_later("screen departures from {place}"),
    "screen_flight": tr_later("screen the flight {place}"),
    "screen_flight_exit": tr_later("screen the flight {place} on departure"),
}

Rows = list[dict[str, Any]]


class RecordedAction(NamedTuple):
    """`place` is an airport's code, or a flight as JNB-DXB."""

    kind: str
    place: str

    @property
    def words(self) -> str:
        return tr(_WORDS[self.kind]).format(place=self.place)


def part_of(fields: Iterable[str]) -> str:
    """Which of a plan's tables has these fields: "airports", "routes", or neither."""
    # A Shapefile keeps ten letters of a name.
    names = {name[:10] for name in fields}
    if {"code", "trained", "screened"} <= names:
        return "airports"
    return "routes" if {"origin", "destinatio", "screened"} <= names else ""


def acting_rows(part: str, rows: Iterable[Mapping[str, Any]]) -> Rows:
    """The rows where something is done, with only the fields that say where and what."""
    kept = []
    for row in rows:
        done: dict[str, Any] = {name: 1 for name in TICKS[part] if _is_ticked(row.get(name))}
        for name, tick in _SHARES.items() if part == "routes" else ():
            if row.get(name) not in (None, ""):
                done.pop(tick, None)
                done.update({name: share} if (share := _share(row[name])) else {})
        if done:
            place = {name: normalise_code(row.get(name, row.get(name[:10]))) for name in PLACES[part]}
            kept.append({**place, **done})
    return kept


def actions_in(plan: Mapping[str, Rows]) -> dict[RecordedAction, float]:
    """With the share of days on which each is taken."""
    return {
        RecordedAction(kind, "-".join(row[name] for name in PLACES[part])): round(row[field], _SHARE_DECIMALS)
        for (part, field), kind in _KINDS.items()
        for row in plan.get(part, ())
        if row.get(field)
    }


def as_columns(part: str, rows: Rows) -> dict[str, list[Any]]:
    """As a table that `Study.evaluate` takes."""
    columns = {name: [row.get(name, 0) for row in rows] for name in (*PLACES[part], *TICKS[part])}
    for name, tick in _SHARES.items():
        if any(name in row for row in rows):
            columns[name] = [row.get(name, ticked) for row, ticked in zip(rows, columns.pop(tick))]
    return columns


def in_order(actions: Iterable[RecordedAction]) -> list[RecordedAction]:
    return sorted(actions, key=lambda action: (list(_WORDS).index(action.kind), action.place))


def listed(actions: Iterable[RecordedAction]) -> str:
    return examples(action.words for action in in_order(actions))


def _share(value: Any) -> float:
    try:
        return float(value)
    except (TypeError, ValueError):
        return 1.0


def _is_ticked(value: Any) -> bool:
    try:
        return bool(parse_boolean(value))
    except ValueError:
        # An edit all the same. Evaluating the plan says what is wrong with it.
        return True
