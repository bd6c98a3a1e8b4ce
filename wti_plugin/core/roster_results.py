"""A roster beside the best fixed plan."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .game import Game
from .network import Network
from .plan import Plan
from .results import FlowOutcome, Outcome, PortfolioOutcome, Solution
from .traffickers import Trafficker


@dataclass(frozen=True, eq=False)
class RosterOutcome:
    """`outcome` describes the roster, and `fixed` is the best fixed plan within the same budget and teams."""

    outcome: Outcome | PortfolioOutcome
    fixed: Solution
    # By airport, and infinite where there is no limit.
    teams: np.ndarray
    # With a table of corridors, what the fixed plan is worth on each.
    fixed_values: tuple[float, ...] = ()

    @property
    def network(self) -> Network:
        return self._setting.network

    @property
    def existing(self) -> Plan:
        return self._setting.constraints.existing

    @property
    def trafficker(self) -> Trafficker:
        return self._setting.trafficker

    @property
    def rows(self) -> tuple[Outcome | FlowOutcome, ...]:
        """One for each corridor."""
        return (self.outcome,) if isinstance(self.outcome, Outcome) else self.outcome.flows

    @property
    def leaks(self) -> bool:
        return any(row.leak for row in self.rows)

    @property
    def _setting(self) -> Game | PortfolioOutcome:
        return self.outcome.game if isinstance(self.outcome, Outcome) else self.outcome
