"""A table of spending caps by country."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..core.language import tr, tr_later
from ..core.monitor import Monitor
from ..core.network import Network
from ..core.quantities import Quantity, Unit
from . import fields
from .countries import country_key, find_country
from .ends import airports_in, require_countries
from .files.headers import Header
from .sources import load_table
from .values import examples

CAP = Quantity(
    "CAP", tr_later("Spending cap"), tr_later("The most new spending in a country."), Unit.MONEY, None
)
_CAP_NAMES = ("cap", "spending_cap", "limit", "max_spend", "maximum", "max", "budget", "amount")


def read_caps(value: Any, network: Network, monitor: Monitor | None = None) -> dict[str, float]:
    """From anything that `load_table` takes. Keyed by the network's own spelling of each country."""
    table = load_table(value, "country_caps", Header([[fields.COUNTRY_NAMES, _CAP_NAMES]]), monitor).lenient()
    require_countries(network, table.name)
    country_column = table.require(*fields.COUNTRY_NAMES)
    cap_column = table.require(*_CAP_NAMES)
    countries, amounts = table.texts(country_column), table.quantity(cap_column, CAP)
    caps: dict[str, float] = {}
    first: dict[str, int] = {}
    absent = []
    for row in np.flatnonzero(~np.isnan(amounts)).tolist():
        country = countries[row]
        earlier = first.setdefault(country_key(country), row)
        if len(airports := airports_in(network, country)):
            caps[network.airports.country[airports[0]]] = float(amounts[row])
        elif find_country(country):
            absent.append(country)
        else:
            problem = tr("'{value}' is not a country that we know, nor the country of any airport.")
            table.refuse(row, country_column, problem.format(value=country))
        if amounts[earlier] != amounts[row]:
            table.refuse_clash(cap_column, country, (row, amounts[row]), (earlier, amounts[earlier]))
    # A name that we do not know may be a slip for any country.
    idle = table.convert(
        country_column, lambda name: bool(find_country(name)) and not len(airports_in(network, name)), bool
    )
    table.require_sound(np.flatnonzero(~idle))
    if absent:
        table.monitor.warn(
            tr("These countries in '{table}' have no airport, so their caps do nothing: {examples}").format(
                table=table.name, examples=examples(absent)
            )
        )
    if len(blank := countries[np.isnan(amounts) & (countries != "") & ~idle]):
        table.monitor.warn(
            tr("These countries in '{table}' have an empty cap, so they have no limit: {examples}").format(
                table=table.name, examples=examples(blank)
            )
        )
    return caps
