"""Tables that hold a plan for each year."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import chain

import numpy as np

from ..core.language import tr
from ..core.network import Network
from ..core.plan import Plan
from ..core.precision import tidy
from .output import AnyColumn, Column, OutputTable
from .plans import exit_counts


@dataclass(frozen=True)
class Calendar:
    """`count` years, of which the first is the calendar year `first`."""

    first: int
    count: int

    def columns(self, rows: Sequence[int]) -> list[Column]:
        """For a table with this many rows in each year."""
        numbers = np.repeat(np.arange(1, self.count + 1), rows)
        return [
            Column("year", int, numbers, tr("Year of the roll-out")),
            Column("cal_year", int, numbers + self.first - 1, tr("Calendar year")),
        ]

    def stacked(self, blocks: Sequence[Sequence[AnyColumn]]) -> list[Column]:
        """One block of our own columns for each year."""
        joined = [replace(each[0], values=list(chain(*(c.values for c in each)))) for each in zip(*blocks)]
        return [*self.columns([len(block[0].values) for block in blocks]), *joined]  # type: ignore[list-item]

    def styled(self, table: OutputTable, style: str) -> OutputTable:
        years = {at + 1: str(self.first + at) for at in range(self.count)}
        return replace(table, style="by_year", style_options={"style": style, "years": years})


def training_column(network: Network, new: Sequence[Plan]) -> Column:
    spent = [tidy(plan.trained @ network.airports.cost_training) for plan in new]
    return Column("training", float, spent, tr("Spent on training"))


def screening_counts(new: Sequence[Plan]) -> list[Column]:
    return [
        Column("screened", int, [plan.screened.sum() for plan in new], tr("Airports to screen")),
        Column("flights", int, [plan.flights.sum() for plan in new], tr("Flights to screen")),
        *exit_counts([plan.exit_screened.sum() for plan in new], [plan.exit_flights.sum() for plan in new]),
    ]
