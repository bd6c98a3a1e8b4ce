"""What a draw needs of a plan: each screened flight's share, with no network to check it against."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..core.duties import Post, teams_for
from ..core.errors import InputError
from ..core.language import format_number, tr
from ..core.monitor import Monitor
from ..core.staff_rates import StaffRates
from . import fields
from .files.headers import Header
from .plans import EXIT_NAMES, SCREENED_NAMES, read_flight_shares
from .roster_quantities import TEAMS
from .roster_shares import EXIT_SHARE_NAMES, SHARE_NAMES, read_team_counts
from .sources import load_table
from .table import Table, missing_column
from .values import examples

# By whether the check is at departure: the field with the teams of the airport that does it.
TEAMS_FIELDS = {False: "teams", True: "exit_teams"}
MINUTES_FIELD = "duty_min"
_YEAR_FIELDS = ("year", "cal_year")


@dataclass(frozen=True)
class Posts:
    shares: dict[Post, float]
    illustrative: bool
    table: Table
    rows: dict[Post, int]

    def products(self) -> dict[Post, str]:
        texts = self.table.texts(self.table.find("product"))
        return {post: texts[row] for post, row in self.rows.items() if texts[row]}

    def duty_minutes(self) -> float | None:
        """Those that the shares were planned for, if that was on a timetable."""
        minutes = self.table.numbers(self.table.find(MINUTES_FIELD), 0)
        return next((float(each) for each in minutes if each > 0), None)

    def teams(self, given: int | None) -> dict[str, float]:
        """By airport, where there is a limit. A roster's layer records the teams that it was made for."""
        limits: dict[str, float] = {}
        for post, teams in self._teams_by_post(given).items():
            limits[post.airport] = min(teams, limits.get(post.airport, teams))
        return limits

    def require_teams_by_day(self, given: int | None) -> None:
        """So that an edit cannot overwork them unseen."""
        load: Counter[str] = Counter()
        for post, share in self.shares.items():
            load[post.airport] += share  # type: ignore[assignment]
        for post, there in self._teams_by_post(given).items():
            if (needed := teams_for(load[post.airport])) <= there:
                continue
            values = {"load": format_number(load[post.airport], ".6g"), "needed": needed, "teams": int(there)}
            if given is not None or self.duty_minutes():
                problem = tr(
                    "With no timetable, a team screens one flight a day. The shares at {airport} add up to "
                    "{load}, which takes more teams than it has: {needed} against {teams}. Give a timetable "
                    "(TIMETABLE), or more teams (TEAMS)."
                )
                raise InputError(problem.format(airport=post.airport, **values))
            problem = tr(
                "the shares at {airport} add up to {load}, which takes more teams than it has: {needed} "
                "against {teams}. Lower the shares, or raise this field on the airport's flights."
            )
            column = self.table.find(TEAMS_FIELDS[post.at_exit])
            raise self.table.error(self.rows[post], column, problem.format(airport=post.airport, **values))

    def _teams_by_post(self, given: int | None) -> dict[Post, float]:
        if given is not None:
            return dict.fromkeys(self.rows, given)
        table = self.table
        teams = {
            side: read_team_counts(table, table.find(name), TEAMS) for side, name in TEAMS_FIELDS.items()
        }
        found = {post: float(teams[post.at_exit][row]) for post, row in self.rows.items()}
        return {post: count for post, count in found.items() if not np.isnan(count)}


def read_posts(routes: Any, monitor: Monitor, year: int | None = None) -> Posts:
    ends = [fields.ORIGIN_NAMES, fields.DESTINATION_NAMES]
    header = Header([ends], [SCREENED_NAMES, EXIT_NAMES, SHARE_NAMES, EXIT_SHARE_NAMES], strict=False)
    table = load_table(routes, "plan_routes", header, monitor)
    if table.find("min_budget") and table.find(*SHARE_NAMES):
        problem = tr(
            "'{table}' comes from a sweep, whose shares count plans, not days. Give a roster's flights."
        )
        raise InputError(problem.format(table=table.name))
    columns = [table.require(*names) for names in ends]
    table = _of_one_year(table, columns, year)
    starts, finishes = map(table.codes, columns)
    names = np.where((starts != "") | (finishes != ""), starts + "-" + finishes, "")
    shares: dict[Post, float] = {}
    rows: dict[Post, int] = {}
    for at_exit, by_row in zip((False, True), read_flight_shares(table, names, "", set(columns))):
        for row in np.flatnonzero(by_row).tolist():
            for column, codes in zip(columns, (starts, finishes)):
                if not codes[row]:
                    raise table.error(row, column, tr("a screened flight needs an airport code here."))
            post = Post(starts[row], finishes[row], at_exit)
            shares[post], rows[post] = float(by_row[row]), row
    illustrative = fields.ILLUSTRATIVE in table.texts(table.find(fields.DATA_NOTE)).tolist()
    return Posts(shares, illustrative, table, rows)


def load_plan_airports(airports: Any, monitor: Monitor) -> Table:
    header = Header([[fields.CODE_NAMES]], [fields.CITY_NAMES, fields.NAME_NAMES], strict=False)
    return load_table(airports, "plan_airports", header, monitor)


def read_cities(airports: Table) -> dict[str, str]:
    """By code, each airport's city or else its name."""
    cities, names = (
        airports.texts(airports.find(*usual)) for usual in (fields.CITY_NAMES, fields.NAME_NAMES)
    )
    codes = airports.codes(airports.require(*fields.CODE_NAMES))
    return {code: city or name for code, city, name in zip(codes, cities, names) if city or name}


def read_screened_airports(airports: Table, year: int | None) -> dict[str, list[bool]]:
    """By code, the sides that are screened as a whole, each as its `at_exit`."""
    code = airports.require(*fields.CODE_NAMES)
    table = _of_one_year(airports, [code], year) if airports.find(*_YEAR_FIELDS) else airports
    sides: dict[str, list[bool]] = {}
    for at_exit, names in ((False, SCREENED_NAMES), (True, EXIT_NAMES)):
        for airport in sorted(set(table.codes(code)[table.booleans(table.find(*names))]) - {""}):
            sides.setdefault(airport, []).append(at_exit)
    return sides


def read_airport_sample(airports: Table) -> float | None:
    """The share of passengers that the costs of screening an airport were worked out for."""
    for text in filter(None, airports.texts(airports.find("work_basis"))):
        with suppress(ValueError):
            # A network with no staff costs is described at the default rates, which are nobody's order.
            return rates.airport_sample if (rates := StaffRates.from_text(text)) != StaffRates() else None
    return None


def _of_one_year(table: Table, key: Sequence[str], year: int | None) -> Table:
    """A plan over years lists an airport or a flight once for each."""
    columns = [column for column in map(table.find, _YEAR_FIELDS) if column]
    if year is None:
        names = list(zip(*map(table.codes, key)))
        years = table.texts(columns[0] if columns else "")
        # Another field of that name, on a user's own table, is none of our business.
        if not (table.find("spend", "cal_year") and len(set(zip(names, years))) > len(set(names))):
            return table
        problem = tr("'{table}' holds several plans, one for each year: {years}. Choose the year (YEAR).")
        raise InputError(problem.format(table=table.name, years=examples(years)))
    if not columns:
        raise missing_column(table.name, _YEAR_FIELDS[0], list(table.columns))
    rows = np.flatnonzero(np.any([table.numbers(column) == year for column in columns], axis=0))
    if len(table) and not len(rows):
        problem = tr("'{table}' has no row for the year {year}. It has: {years}")
        raise InputError(problem.format(table=table.name, year=year, years=examples(table.texts(columns[0]))))
    return table.take(rows)
