"""Enforcement's decisions as columns, period by period, with the rows that limit them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_matrix

from ...core.game import Game
from ...core.plan import Plan
from ...core.roster import SHARE_NOISE, Roster, TeamLimits, shares_of
from ...core.years import allowed
from ..actions import NO_COLUMN, Actions, Role
from ..budgets import Budgets
from ..problem import Decisions
from ..scaled_costs import ScaledCosts
from .program import VIOLATION, Program, Rows

_LINKS_AT_A_TIME = 2000
# The states that a flight's column leads from and to.
_STEP = {Role.A: (1, 3), Role.W: (2, 4)}


@dataclass(frozen=True)
class Breakpoint:
    """Column `excess` is how far a share passes `share`, and the binary `passed` says whether it does."""

    share: float
    excess: int
    passed: int


class Variables:
    """`column` is by period and action. A training column says that its airport is trained by then."""

    def __init__(self, program: Program, game: Game, checks: np.ndarray, decisions: Decisions) -> None:
        self._program, self._game, self.budgets, self.shares = (
            program,
            game,
            decisions.budgets,
            decisions.shares,
        )
        self.checks, self.actions = checks, Actions([game])
        actions, periods = self.actions, decisions.periods
        actions.add(checks)
        self.of_checks = actions.of_checks(checks)
        self.column = program.add_columns(periods * actions.size).reshape(periods, actions.size)
        self.on_flights, self.is_training = actions.role >= Role.A, actions.role == Role.T
        self.scale = ScaledCosts(actions.cost)
        self.cost = self.scale.of(actions.cost) if not self.shares else actions.cost / self.scale.unit
        self.breakpoints: dict[int, list[Breakpoint]] = {}
        self._teams = decisions.team_limits(game.network)
        self._fix_what_is_in_place()
        self._limit_spending()
        links = Rows(-actions.links(np.arange(actions.size)), np.zeros((~self.is_training).sum()))
        lazy = Rows.joined([links, *([self._team_rows(self._teams)] if self._teams else [])])
        self._lazy = Rows.joined([self.in_period(period, lazy) for period in range(periods)])
        self.counts = self._count_equal_costs()

    def in_period(self, period: int, rows: Rows) -> Rows:
        """Rows over actions, as rows over that period's columns."""
        matrix, first = rows.matrix, period * self.actions.size
        parts = matrix.data, matrix.indices + first, matrix.indptr
        return Rows(csr_matrix(parts, (len(rows), first + matrix.shape[1])), rows.upper)

    def separate(self, x: np.ndarray) -> int:
        excess = self._lazy.excess(x)
        broken = np.flatnonzero(excess > SHARE_NOISE + 1e-7)
        if not len(broken):
            return 0
        return self._program.add_cuts(self._lazy[broken[np.argsort(-excess[broken])[:_LINKS_AT_A_TIME]]])

    def state_fractions(self, x: np.ndarray, period: int) -> np.ndarray:
        """By each of `checks` and state, and a last row for no check."""
        fractions = self.actions.state_fractions(x[self.column[period]], self.of_checks).clip(0, 1)
        return np.vstack([fractions, [1, 0, 0, 0, 0]])

    def positions(self, checks: np.ndarray) -> np.ndarray:
        """In `checks`, with -1 for no check."""
        return np.where(checks < 0, -1, np.searchsorted(self.checks, checks))

    def scoring(
        self,
        period: int,
        positions: np.ndarray,
        points: np.ndarray,
        between: Callable[[int, int, int, int, np.ndarray], np.ndarray] | None = None,
    ) -> Rows:
        """Rows that say "minus the sum of each check's `points` for its state <= 0", to be added to.

        A share counts along the chord between two states. If the points are a convex function of the share,
        `between(row, slot, off, on, shares)` gives it, and the chords then join the share's breakpoints.
        """
        columns = np.where(positions[..., None] < 0, NO_COLUMN, self.of_checks[positions])
        matrix, constant = self.actions.scoring(columns, points)
        rows = self.in_period(period, Rows(-matrix, constant))
        if not (between and self.breakpoints):
            return rows
        entries = []
        for role, (off, on) in _STEP.items():
            own = np.where(positions < 0, NO_COLUMN, self.column[period, columns[..., role]])
            for row, slot in zip(*np.nonzero(np.isin(own, list(self.breakpoints)))):
                breakpoints = self.breakpoints[own[row, slot]]
                shares = np.array([0, *(each.share for each in breakpoints), 1])
                bends = np.diff(np.diff(between(row, slot, off, on, shares)) / np.diff(shares))
                for each, bend in zip(breakpoints, bends.clip(0)):
                    entries += [(row, each.excess, -bend), (row, own[row, slot], bend * (1 - each.share))]
        if not entries:
            return rows
        at, column, value = map(np.array, zip(*entries))
        return rows + Rows.from_entries(at, column, value, np.zeros(len(rows)))

    def add_breakpoint(self, column: int, share: float) -> bool:
        known = self.breakpoints.setdefault(column, [])
        if min(abs(share - each) for each in (0, 1, *(each.share for each in known))) < 100 * VIOLATION:
            if not known:
                del self.breakpoints[column]
            return False
        excess, passed = self._program.add_columns(2).tolist()
        columns = np.array([[excess, passed, NO_COLUMN], [excess, passed, column]])
        self._program.add_rows(Rows.of(columns, np.array([[1, share - 1, 0], [1, share, -1]])))
        known.append(Breakpoint(share, excess, passed))
        known.sort(key=lambda each: each.share)
        return True

    def spending(self) -> tuple[np.ndarray, np.ndarray]:
        """The columns, and what each adds to all periods' spending in scaled units."""
        costs = np.tile(self.cost, (len(self.column), 1))
        costs[:-1, self.is_training] = 0
        return self.column.ravel(), costs.ravel()

    def plans(self, x: np.ndarray) -> list[Plan]:
        """For an `x` in which all is whole but shares. They are shaved if rounding passes a limit."""
        bought = x[self.column]
        if not self.shares:
            return [self.actions.plan(each) for each in bought]
        for shaved in (0, 1e-9, 1e-7, 1e-5):
            plans = [self._roster(each, shaved) for each in bought]
            if self.allows(plans):
                break
        return plans

    def rounded(self, x: np.ndarray) -> list[Plan] | None:
        """For a search that is out of time: as many of the most wanted actions as the limits allow."""
        wanted, (alone, both), found = x[self.column], self.of_checks.T[2:], None
        wanted[:, alone], wanted[:, both] = wanted[:, alone] + wanted[:, both], 0
        thresholds = np.unique(wanted[wanted > VIOLATION].round(6)) - VIOLATION
        while len(thresholds):
            middle, whole = len(thresholds) // 2, x.copy()
            passed = wanted >= thresholds[middle]
            whole[self.column] = np.where(self.on_flights & self.shares, wanted, passed)
            if self.allows(plans := self.plans(whole)):
                found, thresholds = plans, thresholds[:middle]
            else:
                thresholds = thresholds[middle + 1 :]
        return found

    def exclude(self, x: np.ndarray) -> bool:
        """Cuts off a fixed plan that passes a limit by less than HiGHS can see."""
        if not self.shares:
            bought = x[self.column.ravel()] > 0.5
            self._program.add_rows(Rows.of(self.column.reshape(1, -1), 2.0 * bought - 1, bought.sum() - 1))
        return not self.shares

    def point(self, plans: Sequence[Plan]) -> np.ndarray:
        """By period and action, what these plans buy."""
        network, bought = self._game.network, np.zeros(self.column.shape)
        for row, plan in zip(bought, plans):
            trained, screened, _ = plan.actions_at(network, self.checks)
            _, had_screening, had_flight = self._game.constraints.existing.actions_at(network, self.checks)
            screened, share = (
                screened & ~had_screening & trained,
                shares_of(plan)[self.checks] * ~had_flight * trained,
            )
            for columns, values in zip(
                self.of_checks.T, (trained, screened, share * ~screened, share * screened)
            ):
                row[columns] = values
        return bought

    def allows(self, plans: Sequence[Plan]) -> bool:
        staffed = self._teams is None or all(
            self._teams.allow(plan, self._game.constraints.existing) for plan in plans
        )
        return staffed and allowed(self._game, plans, self.budgets)

    def _roster(self, bought: np.ndarray, shaved: float) -> Plan:
        plan, (trained, _, alone, both) = (
            self.actions.plan(bought * ~self.on_flights),
            bought[self.of_checks].T,
        )
        share = ((alone + both) * (trained > 0.5)).round(12).clip(0, 1)
        share = np.where(
            share < 1e-7, 0, np.where((share > 1 - 1e-7) & (shaved < 1e-7), 1, share * (1 - shaved))
        )
        shares = shares_of(plan)
        shares[self.checks] = np.maximum(shares[self.checks], share)
        return Roster.of(plan, shares)

    def _fix_what_is_in_place(self) -> None:
        program, existing = self._program, self._game.constraints.existing
        trained, screened, flown = existing.actions_at(self._game.network, self.checks)
        program.lower[self.column[:, self.of_checks[trained, Role.T]]] = 1
        for role, idle in ((Role.N, screened), (Role.A, flown), (Role.W, flown | screened)):
            program.upper[self.column[:, self.of_checks[idle, role]]] = 0

    def _limit_spending(self) -> None:
        actions, periods = self.actions, len(self.column)
        budgets = Budgets(self._game.network, actions.constraints.caps, self.budgets)
        cost, payer, lasting = (
            np.tile(each, periods) for each in (self.cost, actions.payer, self.is_training)
        )
        charges = budgets.charges(cost, payer, np.arange(periods).repeat(actions.size), lasting)
        limits = budgets.amounts / self.scale.unit if self.shares else budgets.in_units(self.scale)
        self._program.add_rows(Rows(charges, np.minimum(limits.ravel(), self.cost.sum())))
        for period in range(1, periods):
            self._program.add_rows(Rows.of(self.column[period - 1 : period + 1, self.is_training].T, [1, -1]))

    def _team_rows(self, teams: TeamLimits) -> Rows:
        """Only a trained airport has room, which tightens the relaxation."""
        room = teams.room(self._game.constraints.existing)
        duties = teams.duties[:, self.checks].tocoo()
        rows, first = np.unique(duties.row, return_index=True)
        trained, _, alone, both = self.of_checks[duties.col].T
        entries = (
            np.concatenate([duties.row, duties.row, rows]),
            np.concatenate([alone, both, trained[first]]),
            np.concatenate([duties.data, duties.data, -room[rows]]),
        )
        return Rows.from_entries(*entries, np.zeros(len(room)))[rows]

    def _count_equal_costs(self) -> np.ndarray:
        """Columns that count the actions of one kind and price.

        Branching on one of fifty equal flights only brings in the next. Branching on their number ends that.
        """
        counts = []
        kinds = [self.is_training, self.actions.role == Role.N, *([] if self.shares else [self.on_flights])]
        for kind in kinds:
            costs, sizes = np.unique(self.cost[kind & (self.cost > 0)], return_counts=True)
            for cost in costs[(sizes > 4) & (5 * sizes > kind.sum())]:
                for own in self.column[:, kind & (self.cost == cost)]:
                    counts.append(self._program.add_columns(1, upper=len(own))[0])
                    signs = np.outer([1, -1], np.append(np.ones(len(own)), -1))
                    self._program.add_rows(Rows.of(np.tile(np.append(own, counts[-1]), (2, 1)), signs))
        return np.array(counts, int)
