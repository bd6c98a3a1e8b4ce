"""What each country and airport of a portfolio does for each corridor."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..core.enums import Aim
from ..core.game import tidy, tolerance
from ..core.language import tr
from ..core.results import PortfolioOutcome, Stake
from . import columns
from .output import Column, OutputTable

# A Shapefile's text holds 254 bytes, and nobody reads more in a cell.
_LONGEST_LIST = 200


@dataclass(frozen=True, eq=False)
class Stakes:
    """An actor is a country's name or an airport's index. Weights count only in a weighted sum."""

    portfolio: PortfolioOutcome

    def of(self, actor: str | int) -> list[Stake]:
        """The largest loss first. A negative one means that the actions help that corridor's trafficker."""
        return self._by_actor.get(actor, [])

    def served(self, actor: str | int) -> list[Stake]:
        return [stake for stake in self.of(actor) if self.lost(stake) > 0]

    def lost(self, stake: Stake) -> float:
        return tidy(self.portfolio.flows[stake.flow].value - stake.value_without)

    def share(self, actor: str | int) -> float | None:
        """Of the gain on all corridors together, what is lost without the actor. None if there is no gain."""
        lost = sum(self._weights[stake.flow] * self.lost(stake) for stake in self.of(actor))
        noise = tolerance(max(row.value for row in self.portfolio.flows))
        return tidy(lost / self._gain) if self._gain > noise else None

    def columns(self, actors: Sequence[str | int]) -> list[Column]:
        served = [self.served(actor) for actor in actors]
        return [
            Column("corridors", int, list(map(len, served)), tr("Corridors served")),
            Column("serves", str, list(map(self._names, served)), tr("Their names")),
            Column(
                "gain_share", float, list(map(self.share, actors)), tr("Share of all gain lost without it")
            ),
        ]

    def table(self) -> OutputTable:
        network, stakes = self.portfolio.network, self.portfolio.stakes
        rows = [self.portfolio.flows[stake.flow] for stake in stakes]
        codes = [None if each.airport is None else network.airports.code[each.airport] for each in stakes]
        lost, gains = list(map(self.lost, stakes)), [row.value - row.baseline for row in rows]
        shares = [
            tidy(each / gain) if gain > tolerance(row.value) else None
            for each, gain, row in zip(lost, gains, rows)
        ]
        own = [
            *columns.corridor_columns([row.flow for row in rows]),
            Column("country", str, [stake.country for stake in stakes], tr("Country")),
            Column("code", str, codes, tr("Airport, or empty for the whole country")),
            Column("after", float, [row.value for row in rows], tr("Value under the plan")),
            Column("value_left", float, [each.value_without for each in stakes], tr("Value without it")),
            Column("value_lost", float, lost, tr("Lost if it does nothing")),
            Column("gain_share", float, shares, tr("Share of the corridor's gain lost")),
            *columns.data_note(network, len(stakes)),
        ]
        return OutputTable(tr("What each corridor relies on"), own, depth=2)

    def _names(self, stakes: Sequence[Stake]) -> str:
        """In the table's order if they all fit, and otherwise those that lose most."""
        name = [row.flow.corridor.name for row in self.portfolio.flows]
        text = ", ".join(name[at] for at in sorted(stake.flow for stake in stakes))
        if len(text) <= _LONGEST_LIST:
            return text
        return ", ".join(name[stake.flow] for stake in stakes)[:_LONGEST_LIST].rpartition(", ")[0] + ", …"

    @cached_property
    def _by_actor(self) -> dict[str | int, list[Stake]]:
        found = defaultdict(list)
        for stake in sorted(
            self.portfolio.stakes, key=lambda each: -self._weights[each.flow] * self.lost(each)
        ):
            found[stake.country if stake.airport is None else stake.airport].append(stake)
        return dict(found)

    @cached_property
    def _weights(self) -> np.ndarray:
        weighted = self.portfolio.aim is Aim.WEIGHTED_SUM
        return np.array([row.flow.weight if weighted else 1.0 for row in self.portfolio.flows])

    @cached_property
    def _gain(self) -> float:
        return float(self._weights @ [row.value - row.baseline for row in self.portfolio.flows])
