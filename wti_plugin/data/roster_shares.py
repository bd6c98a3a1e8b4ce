"""The shares of days in a table of flights, and the teams that limit them."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..core.language import format_number, tr, tr_later, trn
from ..core.quantities import Quantity, Unit
from .table import Table
from .values import examples

SHARE_NAMES, EXIT_SHARE_NAMES = ("share",), ("exit_share",)
SHARE = Quantity("SHARE", tr_later("Share of days"), "", Unit.PROBABILITY, None, maximum=1.0)


def share_columns(table: Table) -> tuple[str, str]:
    """On arrival and at departure. A sweep's layer has fields of these names too, but they count plans."""
    if table.find("min_budget"):
        return "", ""
    return table.find(*SHARE_NAMES), table.find(*EXIT_SHARE_NAMES)


def read_shares(table: Table, column: str, ticks: tuple[str, np.ndarray], names: np.ndarray) -> np.ndarray:
    """By row. `ticks` is the yes-or-no field and its values, which count only where the share is empty."""
    tick_column, ticked = ticks
    shares = table.quantity(column, SHARE)
    given = ~np.isnan(shares)
    first: dict[str, int] = {}
    for row in np.flatnonzero(given & (names != "")).tolist():
        if shares[row] != shares[(other := first.setdefault(names[row], row))]:
            table.refuse_clash(column, names[row], (row, shares[row]), (other, shares[other]))
    if column and tick_column:
        filled = table.texts(tick_column) != ""
        _warn_of_overruled(
            table, column, tick_column, names[given & filled & (ticked != (shares > 0))].tolist()
        )
    by_name = {name: shares[row] for name, row in first.items()}
    return np.where(given, shares, [by_name.get(name, float(tick)) for name, tick in zip(names, ticked)])


def warn_of_empty_shares(table: Table, columns: Sequence[str], names: np.ndarray) -> None:
    """For a table with no ticks to fall back on."""
    empty = np.all([np.isnan(table.quantity(column, SHARE)) for column in columns], axis=0)
    if len(left_out := names[empty & (names != "")]):
        message = tr("These flights in '{table}' have no share, so they are not screened: {examples}")
        table.monitor.warn(message.format(table=table.name, examples=examples(left_out)))


def _warn_of_overruled(table: Table, column: str, tick_column: str, names: Sequence[str]) -> None:
    if names:
        message = trn(
            "In '{table}', '{share}' and '{tick}' disagree for {count} flight. The share is used: {examples}",
            "In '{table}', '{share}' and '{tick}' disagree for {count} flights. The share is used: "
            "{examples}",
            len(names),
        )
        count = format_number(len(names))
        table.monitor.warn(
            message.format(
                table=table.name, share=column, tick=tick_column, count=count, examples=examples(names)
            )
        )


def read_team_counts(table: Table, column: str, teams: Quantity) -> np.ndarray:
    """Whole numbers by row, and nan where a cell is empty."""
    counts = table.quantity(column, teams)
    for row in np.flatnonzero(counts % 1 > 0):
        problem = tr("{label} must be a whole number, but is {value}.")
        table.refuse(row, column, problem.format(label=tr(teams.label), value=f"{counts[row]:.15g}"))
    return counts
