"""A table of spending caps by country."""

from __future__ import annotations

import numpy as np

from ..core.language import tr, tr_later
from ..core.network import Network
from ..core.quantities import Quantity, Unit
from . import fields
from .airports import conflict
from .countries import country_key, find_country
from .ends import airports_in, require_countries
from .table import Table
from .values import examples

CAP = Quantity(
    "CAP", tr_later("Spending cap"), tr_later("The most new spending in a country."), Unit.MONEY, None
)
_CAP_NAMES = ("cap", "spending_cap", "limit", "max_spend", "maximum", "max", "budget", "amount")


def read_caps(table: Table, network: Network) -> dict[str, float]:
    """Keyed by the network's own spelling of each country."""
    require_countries(network, table.name)
    country_column = table.find(*fields.COUNTRY_NAMES) or table.require(fields.COUNTRY_NAMES[0])
    cap_column = table.find(*_CAP_NAMES) or table.require(_CAP_NAMES[0])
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
            raise table.error(row, country_column, problem.format(value=country))
        if amounts[earlier] != amounts[row]:
            raise conflict(table, cap_column, country, (row, amounts[row]), (earlier, amounts[earlier]))
    if absent:
        table.monitor.warn(
            tr("These countries in '{table}' have no airport, so their caps do nothing: {examples}").format(
                table=table.name, examples=examples(absent)
            )
        )
    if len(blank := countries[np.isnan(amounts) & (countries != "")]):
        table.monitor.warn(
            tr("These countries in '{table}' have an empty cap, so they have no limit: {examples}").format(
                table=table.name, examples=examples(blank)
            )
        )
    return caps
