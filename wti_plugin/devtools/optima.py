"""Checks every known optimum: its value and spend, by a single solve, a sweep and the minimum budget."""

from __future__ import annotations

import sys
from collections.abc import Iterator

import pandas as pd

from ..analyses.minimum import minimum_budget
from ..analyses.options import Options
from ..analyses.solve import solve
from ..analyses.sweep import sweep
from ..core.enums import Model, Status
from ..core.monitor import Monitor
from ..core.rules import PAPER_RULES, Rules
from .reference_data import read_table, world_game

# The table is rounded to six decimals.
_ROUNDING = 1e-6
TABLES = {"optima": PAPER_RULES, "optima-whole-network": Rules(whole_network=True)}


def mismatches(rows: pd.DataFrame, rules: Rules = PAPER_RULES) -> Iterator[str]:
    """For rows of a table in `TABLES`."""
    options, monitor = Options(), Monitor()
    for (origin, destination, model, penalty), cases in rows.groupby(
        ["origin", "destination", "model", "penalty"]
    ):
        game = world_game(f"{origin}-{destination}", Model[model.upper()], str(penalty), rules=rules)
        swept = sweep(game, options, monitor, cases.budget.astype(float).tolist())
        by_budget = {point.budget: point.solution for point in swept.points}
        for case in cases.itertuples():
            solutions = {
                "solve": solve(game, case.budget, options, monitor).solution,
                "sweep": by_budget[case.budget],
                "minimum budget": minimum_budget(game, case.objective, options, monitor).outcome.solution,
            }
            for way, found in solutions.items():
                same = abs(found.objective - case.objective) <= _ROUNDING and found.spent == case.spent
                if not same or found.status is not Status.OPTIMAL:
                    yield (
                        f"{origin}-{destination} {model} {penalty} at {case.budget}, by {way}: "
                        f"{found.objective} for {found.spent} ({found.status.value}), "
                        f"expected {case.objective} for {case.spent}"
                    )


def main() -> int:
    failures = 0
    for table, rules in TABLES.items():
        for (origin, destination), rows in read_table(table).groupby(["origin", "destination"]):
            found = list(mismatches(rows, rules))
            heading = f"{table}, {origin}-{destination}: {len(rows)} rows, {len(found)} mismatches"
            print(heading, *found, sep="\n  ", flush=True)
            failures += len(found)
    print(f"{sum(len(read_table(table)) for table in TABLES)} rows, {failures} mismatches")
    return int(failures > 0)


if __name__ == "__main__":
    sys.exit(main())
