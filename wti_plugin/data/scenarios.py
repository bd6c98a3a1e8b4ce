"""Scenarios, from a table."""

from __future__ import annotations

import re
from typing import Any

import numpy as np

from ..core.enums import Model
from ..core.errors import InputError, TooLargeError
from ..core.habit_quantities import HABIT_SHARE
from ..core.language import format_number, tr
from ..core.monitor import Monitor
from ..core.quantities import PROBABILITIES
from ..core.scenarios import Scenario
from .corridors import MULTIPLIER, MULTIPLIER_NAMES
from .files.headers import Header
from .sources import load_table
from .table import Table, missing_column
from .values import examples, shorten

MOST_SCENARIOS = 5000
_NAME_NAMES = ("name", "scenario", "scenario_name", "label", "nom", "nombre", "escenario")
_MODEL_NAMES = ("model", "trafficker", "modele", "modelo")
_CHANGES = (_MODEL_NAMES, MULTIPLIER_NAMES, *((each.column,) for each in (*PROBABILITIES, HABIT_SHARE)))
# A column with such a name was surely meant to change something.
_LIKE_A_SETTING = re.compile(r"p[_ ]|prob|detect|penalt|cost|budget|fare|mult|.*_(factor|km)$", re.IGNORECASE)
_FOOTER = re.compile(r"(grand )?totale?s?:?|sum|average|mean|```", re.IGNORECASE)


def read_scenarios(value: Any, monitor: Monitor) -> list[Scenario]:
    """From anything that `load_table` takes. An empty cell keeps the run's value."""
    ways = [[names] for names in (_NAME_NAMES, *_CHANGES)]
    table = load_table(value, "scenarios", Header(ways, [_NAME_NAMES, *_CHANGES]), monitor).lenient()
    name_column, *changes = (table.find(*names) for names in (_NAME_NAMES, *_CHANGES))
    model_column, multiplier_column, *probability_columns, share_column = changes
    if not (name_column or any(changes)):
        raise missing_column(table.name, ["name", *(names[0] for names in _CHANGES)], list(table.columns))
    filled = [table.texts(column) != "" for column in (name_column, *changes)]
    rows = np.flatnonzero(np.any(filled, axis=0)).tolist()
    if rows and _FOOTER.fullmatch(last := table.texts(name_column)[rows[-1]]):
        message = tr("{place}: '{name}' is not a scenario, so this row was left out.")
        monitor.warn(message.format(place=table.where(rows.pop()), name=last))
    if not rows:
        raise InputError(tr("'{table}' has no scenarios.").format(table=table.name))
    if len(rows) > MOST_SCENARIOS:
        problem = tr("'{table}' is past the limit of {count} scenarios.")
        raise TooLargeError(problem.format(table=table.name, count=format_number(MOST_SCENARIOS)))
    models = _models(table, model_column)
    multipliers = np.nan_to_num(table.quantity(multiplier_column, MULTIPLIER), nan=1).tolist()
    probabilities = {
        each.column: table.quantity(column, each).tolist()
        for each, column in zip(PROBABILITIES, probability_columns)
    }
    shares = table.quantity(share_column, HABIT_SHARE).tolist()
    table.require_sound(rows)
    _warn_of_unused_columns(table, [name_column, *changes])
    return [
        Scenario(
            name,
            models[row],
            multipliers[row],
            {column: values[row] for column, values in probabilities.items() if not np.isnan(values[row])},
            habit_share=None if np.isnan(shares[row]) else shares[row],
        )
        for row, name in zip(rows, _names(table, name_column, rows))
    ]


def _models(table: Table, column: str) -> list[Model | None]:
    """By name, by the toolbox's number, or by its label, which ends in the name."""
    known = {key: model for model in Model for key in (model.name, str(model.value))}
    models = []
    for row, text in enumerate(table.texts(column)):
        models.append(known.get(re.sub(r"^.*\((\w+)\)$", r"\1", text).upper()))
        if text and models[-1] is None:
            problem = tr("{label} must be one of these, but is '{value}': {options}")
            options = ", ".join(model.name for model in Model)
            table.refuse(row, column, problem.format(label=tr("Model"), value=shorten(text), options=options))
    return models


def _names(table: Table, column: str, rows: list[int]) -> list[str]:
    """A scenario with no name, or with another's, is told apart by its number."""
    names, seen = [], set()
    for number, name in enumerate(table.texts(column)[rows].tolist(), 1):
        name = name or tr("Scenario {number}").format(number=number)
        names.append(f"{name} ({number})" if name in seen else name)
        seen.add(name)
    return names


def _warn_of_unused_columns(table: Table, used: list[str]) -> None:
    others = [column for column in table.columns if column not in used and column.lower() != "fid"]
    if suspects := [each for each in others if _LIKE_A_SETTING.match(each) or not any(used[1:])]:
        message = tr(
            "These columns of '{table}' are not used: {columns}. A scenario can change only: {known}"
        )
        known = ", ".join(names[0] for names in _CHANGES)
        table.monitor.warn(message.format(table=table.name, columns=examples(suspects), known=known))
