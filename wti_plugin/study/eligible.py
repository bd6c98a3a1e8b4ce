"""The airports where an agency can act."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any

import numpy as np

from ..core.errors import InputError
from ..core.language import format_number, tr
from ..core.monitor import Monitor
from ..core.network import Network
from ..data import fields
from ..data.airports import airports_header, code_column, load_airports
from ..data.ends import find_ends
from ..data.network_input import NetworkInput
from ..data.table import find_name
from ..data.values import shorten
from .settings.declared import SETTINGS
from .settings.setting import Expression

# Names of countries hold brackets and apostrophes too, but not like this.
_EXPRESSION = re.compile(r"""["=<>]|[( ]'""")


def read_eligible(
    source: NetworkInput, values: Mapping[str, Any], routes: np.ndarray, monitor: Monitor
) -> np.ndarray:
    """A mask of the airports. `routes` are the flights at stake."""
    network, test = source.network, values["eligible"]
    if test is None:
        return np.ones(len(network.airports), bool)
    if isinstance(test, Expression):
        eligible = test.mask(network, monitor, routes)
    elif isinstance(test, dict):
        eligible = np.isin(network.airports.code, test["codes"])
    elif field := _named_field(source, test):
        eligible = _ticked(network, values, field, routes, monitor)
    else:
        eligible = _listed(network, test, monitor)
    if len(routes):
        _describe(eligible[np.unique(network.routes.destination[routes])], monitor)
    return eligible


def worked_out(source: NetworkInput, test: Any, eligible: np.ndarray) -> Any:
    """The test in a form that needs neither QGIS nor the table of airports."""
    if not (isinstance(test, Expression) or _named_field(source, test)):
        return test
    given = {"expression": test.text} if isinstance(test, Expression) else {"field": test}
    return {**given, "codes": source.network.airports.code[eligible].tolist()}


def _named_field(source: NetworkInput, test: Any) -> str:
    return find_name([each.name for each in source.airport_columns], test) if isinstance(test, str) else ""


def _listed(network: Network, test: str | list[str], monitor: Monitor) -> np.ndarray:
    if not isinstance(test, str) and set(test) & {"True", "False"}:
        problem = tr(
            "{label}: give the airports' codes, or the name of a column, rather than true and false."
        )
        raise InputError(problem.format(label=SETTINGS["eligible"].label))
    if isinstance(test, str) and _EXPRESSION.search(test):
        problem = tr(
            "Only QGIS can work out the expression '{expression}' (ELIGIBLE). "
            "Give a yes/no column, or a list of codes and countries."
        )
        raise InputError(problem.format(expression=shorten(test)))
    eligible, label = np.zeros(len(network.airports), bool), SETTINGS["eligible"].label
    for typed in [test] if isinstance(test, str) else test:
        eligible[find_ends(network, typed, label, monitor.quiet())] = True
    return eligible


def _ticked(
    network: Network, values: Mapping[str, Any], field: str, routes: np.ndarray, monitor: Monitor
) -> np.ndarray:
    """From the table itself, as the network keeps only one of the rows that repeat an airport."""
    header = airports_header(values["airport_id"])
    table = load_airports(values["airports"], header, monitor.quiet()).lenient()
    codes = table.codes(code_column(table, values["airport_id"], fields.CODE_NAMES))
    yes, no = table.booleans(field), ~table.booleans(field, default=True)
    for row in np.flatnonzero(no & np.isin(codes, codes[yes])):
        problem = tr("{code} is listed twice, with both yes and no.")
        table.refuse(row, field, problem.format(code=codes[row]), clash=True)
    at_stake = np.r_[network.routes.origin[routes], network.routes.destination[routes]]
    table.require_sound(np.flatnonzero(np.isin(codes, network.airports.code[np.unique(at_stake)])))
    return np.isin(network.airports.code, codes[yes])


def _describe(arrivals: np.ndarray, monitor: Monitor) -> None:
    if arrivals.any():
        monitor.info(
            tr("We can act at {count} of the {total} airports where the trafficker may land.").format(
                count=format_number(arrivals.sum()), total=format_number(len(arrivals))
            )
        )
    else:
        monitor.warn(
            tr(
                "We can act at none of the airports where the trafficker may land, so nothing can be bought. "
                "Check the expression (ELIGIBLE). Detection happens on arrival, never at the origin."
            )
        )
