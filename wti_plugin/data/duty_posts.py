"""What a draw needs of a plan: each screened flight's share, with no network to check it against."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..core.duties import Post, teams_for
from ..core.errors import InputError
from ..core.language import format_number, tr
from ..core.monitor import Monitor
from . import fields
from .files.headers import Header
from .plans import EXIT_NAMES, SCREENED_NAMES, read_flight_shares
from .roster_quantities import TEAMS
from .roster_shares import EXIT_SHARE_NAMES, SHARE_NAMES, read_team_counts
from .sources import load_table
from .table import Table

# By whether the check is at departure: the field with the teams of the airport that does it.
TEAMS_FIELDS = {False: "teams", True: "exit_teams"}


@dataclass(frozen=True)
class Posts:
    shares: dict[Post, float]
    illustrative: bool


def read_posts(routes: Any, monitor: Monitor) -> Posts:
    ends = [fields.ORIGIN_NAMES, fields.DESTINATION_NAMES]
    header = Header([ends], [SCREENED_NAMES, EXIT_NAMES, SHARE_NAMES, EXIT_SHARE_NAMES], strict=False)
    table = load_table(routes, "plan_routes", header, monitor)
    if table.find("min_budget") and table.find(*SHARE_NAMES):
        problem = tr(
            "'{table}' comes from a sweep, whose shares count plans, not days. Give a roster's flights."
        )
        raise InputError(problem.format(table=table.name))
    columns = [table.require(*names) for names in ends]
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
    _require_teams(table, shares, rows)
    return Posts(shares, fields.ILLUSTRATIVE in table.texts(table.find(fields.DATA_NOTE)).tolist())


def read_places(airports: Any, monitor: Monitor) -> dict[str, str]:
    """By code, each airport's city or else its name."""
    header = Header([[fields.CODE_NAMES]], [fields.CITY_NAMES, fields.NAME_NAMES], strict=False)
    table = load_table(airports, "plan_airports", header, monitor)
    cities, names = (table.texts(table.find(*usual)) for usual in (fields.CITY_NAMES, fields.NAME_NAMES))
    codes = table.codes(table.require(*fields.CODE_NAMES))
    return {code: city or name for code, city, name in zip(codes, cities, names) if city or name}


def _require_teams(table: Table, shares: dict[Post, float], rows: dict[Post, int]) -> None:
    """A roster's layer records the teams that it was made for, so an edit cannot overwork them unseen."""
    columns = {at_exit: table.find(name) for at_exit, name in TEAMS_FIELDS.items()}
    teams = {at_exit: read_team_counts(table, column, TEAMS) for at_exit, column in columns.items()}
    load: Counter[str] = Counter()
    for post, share in shares.items():
        load[post.airport] += share  # type: ignore[assignment]
    for post, row in rows.items():
        if (needed := teams_for(load[post.airport])) > (there := teams[post.at_exit][row]):
            problem = tr(
                "the shares at {airport} add up to {load}, which takes more teams than it has: {needed} "
                "against {teams}. Lower the shares, or raise this field on the airport's flights."
            )
            values = {"load": format_number(load[post.airport], ".6g"), "needed": needed, "teams": int(there)}
            raise table.error(row, columns[post.at_exit], problem.format(airport=post.airport, **values))
