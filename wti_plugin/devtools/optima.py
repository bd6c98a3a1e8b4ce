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
from .benchmark.national_runs import national_study
from .reference_data import data_folder, read_table, world_game

# The table is rounded to six decimals.
_ROUNDING = 1e-6
_NATIONAL, _ROSTER_GAP = "optima-national", 0.02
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


def national_mismatches(rows: pd.DataFrame) -> Iterator[str]:
    """A fixed plan is proven optimal. A roster is taken to within a small percentage of its gain."""
    for case in rows.itertuples():
        settings = {
            "habit_share": case.habit_share,
            "roster": bool(case.roster),
            "gap": _ROSTER_GAP * case.roster,
        }
        found = national_study(case.country).national_plan(case.budget, monitor=Monitor(), **settings)
        lowest = case.at_least - _ROUNDING - found.gain * settings["gap"] / 100
        inside = (
            lowest <= found.objective <= case.at_most + _ROUNDING and found.bound >= case.at_least - _ROUNDING
        )
        if not inside or found.status not in ("optimal", "within_gap" if case.roster else "optimal"):
            yield f"{case.country} {settings}: {found.objective} ({found.status}), expected {case.at_least}"


def main() -> int:
    failures = 0
    for table, rules in TABLES.items():
        for (origin, destination), rows in read_table(table).groupby(["origin", "destination"]):
            found = list(mismatches(rows, rules))
            heading = f"{table}, {origin}-{destination}: {len(rows)} rows, {len(found)} mismatches"
            print(heading, *found, sep="\n  ", flush=True)
            failures += len(found)
    tables = list(TABLES)
    if (data_folder() / f"{_NATIONAL}.csv").is_file():
        tables.append(_NATIONAL)
        found = list(national_mismatches(read_table(_NATIONAL)))
        print(f"{_NATIONAL}: {len(read_table(_NATIONAL))} rows, {len(found)} mismatches", *found, sep="\n  ")
        failures += len(found)
    print(f"{sum(len(read_table(table)) for table in tables)} rows, {failures} mismatches")
    return int(failures > 0)


if __name__ == "__main__":
    sys.exit(main())
