"""How old a table of routes is."""

from __future__ import annotations

import re

from . import fields
from .table import Table

OPENFLIGHTS_CREDIT, OPENFLIGHTS_DATE = "OpenFlights (ODbL), June 2014", "2014-06"
_YEAR_FIRST = re.compile(r"((?:19|20)\d\d)(?:[-/.](0[1-9]|1[0-2]))?(?!\d)")


def routes_date(routes: Table) -> str:
    """The oldest year and month in its `as_of` field, as 2014-06, or a year alone. Empty if it has none."""
    texts = set(map(str, routes.columns.get(routes.find(fields.AS_OF), ())))
    dates = ["-".join(filter(None, found.groups())) for found in map(_YEAR_FIRST.search, texts) if found]
    if dates:
        return min(dates)
    # Networks that were imported without that field still name their source.
    return (
        OPENFLIGHTS_DATE if OPENFLIGHTS_CREDIT in routes.columns.get(routes.find(fields.SOURCE), ()) else ""
    )
