"""Short digests of what a run read, which tell later whether a table is still the same.

A table has several, each under the name of the part that it covers. Two tables are compared on the parts that
both have, so a part can be added without troubling older records, but none may ever change its recipe.
"""

from __future__ import annotations

import hashlib
import json
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import astuple
from typing import TYPE_CHECKING, Any

from ...core.errors import InputError
from ...core.monitor import Monitor
from ...core.quantities import OVERRIDABLE_BY_FIELD, VariesBy
from ..settings.declared import AIRPORTS, MODEL, SETTINGS
from ..settings.setting import AirportTest, Field, Stage
from .record import Record, plain

if TYPE_CHECKING:
    from ...data.network_input import NetworkInput

Digests = dict[str, str]
_DECIMALS = 6
# Each covers what the other does, but the older also changes with a field's type, or with another table.
_OLDER, _NEWER = "rows", "contents"


def digest(data: Any) -> str:
    return hashlib.sha256(json.dumps(data, sort_keys=True).encode()).hexdigest()[:16]


def agree(some: Mapping[str, Any], others: Mapping[str, Any]) -> bool:
    shared = some.keys() & others.keys()
    return all(some[part] == others[part] for part in (shared - {_OLDER} if _NEWER in shared else shared))


def table_digests(columns: Mapping[str, Sequence[Any]]) -> Digests:
    # Saving a layer in a GeoPackage adds this field.
    own = {name: cells for name, cells in plain(columns).items() if name != "fid"}
    return {_OLDER: digest(own), _NEWER: digest({name: _texts(cells) for name, cells in own.items()})}


def network_digests(source: NetworkInput, settings: Mapping[str, Any]) -> dict[str, Digests]:
    """Of the airports and the routes. Each field that was read is a part."""
    import numpy as np

    airports, routes = source.network.airports, source.network.routes
    served, ends = np.unique(np.r_[routes.origin, routes.destination], return_inverse=True)
    places = {
        _OLDER: digest([airports.code.tolist(), airports.lon.round(_DECIMALS).tolist()]),
        "latitudes": digest(airports.lat.round(_DECIMALS).tolist()),
        f"country:{settings.get('country_field', '')}": digest(airports.country.tolist()),
    }
    flights = {
        _OLDER: digest([routes.origin.tolist(), routes.destination.tolist()]),
        _NEWER: digest([airports.code[served].tolist(), hashlib.sha256(ends.astype("<i4")).hexdigest()]),
        f"fare:{settings.get('fare_field', '')}": digest(routes.fare.round(_DECIMALS).tolist()),
    }
    if source.weekly_seats is not None:
        flights[f"seats:{settings.get('seats_field', '')}"] = digest(source.weekly_seats.tolist())
    if traffic := source.network.traffic:
        rates = [float(each) for each in astuple(traffic.rates)] if traffic.rates else []
        flights["traffic"] = digest(
            [each.round(_DECIMALS).tolist() for each in (traffic.seats, traffic.flights)] + [rates]
        )
    for quantity in OVERRIDABLE_BY_FIELD:
        if quantity.name in source.from_fields:
            name, given = source.from_fields[quantity.name]
            table, parts = (airports, places) if quantity.varies_by is VariesBy.AIRPORT else (routes, flights)
            values = getattr(table, quantity.column)[given]
            parts[f"{quantity.column}:{name}"] = digest([given.tolist(), values.tolist()])
    named = _named_later(settings, [each.name for each in source.airport_columns])
    for column in source.airport_columns:
        if column.name in named:
            places[f"field:{column.name}"] = digest(_texts(column.values))
    return {"airports": places, "routes": flights}


def changed_in_network(record: Record, airports: Any, routes: Any) -> set[str]:
    """The keywords of those of the two that are not what the run read. Both, if they cannot be read."""
    from ..problem import read_network

    needed = [MODEL, *(each for each in SETTINGS.values() if each.stage is Stage.NETWORK)]
    try:
        values = {each.keyword: each.checked(record.settings.get(each.keyword)) for each in needed}
        source = read_network({**values, "airports": airports, "routes": routes}, Monitor())
    except InputError:
        return {"airports", "routes"}
    now = network_digests(source, record.settings)
    return {each for each in now if not agree(record.inputs[each].get("digests", {}), now[each])}


def has_changed(record: Record, keyword: str, table: Any) -> bool:
    """For any other table than the airports and routes."""
    from ...data.files.headers import Header
    from ..snapshots import TableSnapshot

    held, names = TableSnapshot(table, keyword), record.settings.get(keyword) or ()
    try:
        # The names find the header under a title, or the sheet.
        held.read(Header([[[name] for name in names if name != "fid"]], strict=False), Monitor())
    except InputError:
        return True
    return not agree(record.inputs[keyword].get("digests", {}), table_digests(held.columns()))


def _named_later(settings: Mapping[str, Any], columns: Sequence[str]) -> set[str]:
    """The airport fields that are read after the network: for teams, say, or for where we can act."""
    from ...data.table import find_name

    named: set[str] = set()
    for keyword, value in settings.items():
        setting = SETTINGS.get(keyword)
        by_name = isinstance(setting, Field) and setting.table == AIRPORTS.name
        if isinstance(setting, AirportTest) and isinstance(value, dict):
            text = value.get("expression", "")
            named.update(each for each in columns if re.search(rf"(?i)(?<!\w){re.escape(each)}(?!\w)", text))
        elif isinstance(setting, AirportTest) or (by_name and SETTINGS[keyword].stage > Stage.NETWORK):
            named.add(find_name(columns, value) if isinstance(value, str) else "")
    return named


def _texts(cells: Iterable[Any]) -> list[str]:
    """Alike for a number or a tick, and for the text that a CSV file has in its place."""
    return [
        f"{cell:.15g}" if isinstance(cell, (int, float)) else "" if cell is None else str(cell)
        for cell in cells
    ]
