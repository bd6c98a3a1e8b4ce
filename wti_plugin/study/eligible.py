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
from ..core.notices import Concern
from ..data import fields
from ..data.airports import airports_header, code_column, load_airports
from ..data.ends import find_countries, find_ends
from ..data.network_input import NetworkInput
from ..data.table import find_name
from ..data.values import shorten
from .relevant_flights import RelevantFlights
from .settings.declared import SETTINGS
from .settings.setting import Expression

# Names of countries hold brackets and apostrophes too, but not like this.
EXPRESSION_MARK = re.compile(r"""["=<>]|[( ]'""")


def read_eligible(
    source: NetworkInput, values: Mapping[str, Any], relevant: RelevantFlights, monitor: Monitor
) -> np.ndarray:
    """A mask of the airports that pass the test, in whatever country."""
    network, test = source.network, values["eligible"]
    if test is None:
        return np.ones(len(network.airports), bool)
    if isinstance(test, Expression):
        eligible = test.mask(network, monitor, relevant.routes)
    elif isinstance(test, dict):
        eligible = np.isin(network.airports.code, test["codes"])
    elif field := _named_field(source, test):
        eligible = _ticked(network, values, field, relevant.routes, monitor)
    else:
        eligible = _listed(network, test, monitor)
    if relevant.corridors:
        _describe(eligible, relevant, monitor)
    return eligible


def within_country(network: Network, typed: str | None, passed: np.ndarray, monitor: Monitor) -> np.ndarray:
    """Those of the airports that `passed` which lie in the countries that act."""
    if not typed:
        return passed
    eligible = np.zeros(len(passed), bool)
    eligible[find_countries(network, typed, SETTINGS["country"].label, monitor)] = True
    if not (eligible & passed).any():
        problem = tr("None of the airports where we can act (ELIGIBLE) is in {country}.")
        raise InputError(problem.format(country=shorten(typed)))
    return eligible & passed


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
    if isinstance(test, str) and EXPRESSION_MARK.search(test):
        problem = tr(
            "Only QGIS can work out the expression '{expression}' (ELIGIBLE). "
            "Give a yes/no column, or a list of codes, cities and countries."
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
    relevant = np.r_[network.routes.origin[routes], network.routes.destination[routes]]
    table.require_sound(np.flatnonzero(np.isin(codes, network.airports.code[np.unique(relevant)])))
    return np.isin(network.airports.code, codes[yes])


def _describe(eligible: np.ndarray, relevant: RelevantFlights, monitor: Monitor) -> None:
    checking, origins = eligible[relevant.checking_airports], eligible[relevant.origins]
    if checking.any():
        monitor.info(
            tr("We can act at {count} of the {total} airports where the trafficker may be checked.").format(
                count=format_number(checking.sum()), total=format_number(len(checking))
            )
        )
    else:
        monitor.warn(
            tr(
                "We can act at none of the airports where the trafficker may be checked, so nothing can be "
                "bought. Check the expression (ELIGIBLE)."
            ),
            Concern.SETTING,
            "eligible",
        )
    if origins.any() and not relevant.rules.checks_departures and not eligible[relevant.destinations].any():
        monitor.warn(
            tr(
                "We can act where he sets out, but he is checked only where he lands. If your officers "
                "search departures, tick “{label}” (BORDER_CHECKS)."
            ).format(label=SETTINGS["border_checks"].label),
            Concern.SETTING,
            "border_checks",
            True,
        )
