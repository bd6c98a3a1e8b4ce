"""Eurostat's traffic between pairs of airports (avia_par), as a table like any other."""

from __future__ import annotations

import re
from dataclasses import replace

from ..table import Table
from ..values import clean_text

# The first heading of its TSV files, today and before 2023. Each cell below it holds all those values.
KEY_NAMES = ("freq,unit,tra_meas,airp_pr\\TIME_PERIOD", "unit,tra_meas,airp_pr\\time")
PAIR, MEASURE = "airp_pr", "tra_meas"
REPORTING, PARTNER = "reporting_airport", "partner_airport"
_PAIR = re.compile(r"[A-Z]{2}_(\w{4})_[A-Z]{2}_(\w{4})(?!\w)")
# A letter after a number flags it, as provisional or estimated.
_FLAGGED = re.compile(r"([0-9.]+|:) ?[a-z]{1,3}")


def unpacked(table: Table) -> Table:
    """With a column for each of its two ICAO codes, and no flags. Any other table is left as it is."""
    columns = dict(table.columns)
    if key := table.find(*KEY_NAMES):
        parts = [["", *clean_text(cell).split(",")][-2:] for cell in columns.pop(key)]
        columns.update({MEASURE: [each[0] for each in parts], PAIR: [each[-1] for each in parts]})
    elif not (table.find(PAIR) and table.find(MEASURE)):
        return table
    table = replace(table, columns=columns)
    texts = table.texts(table.find(PAIR))
    pairs = [found.groups() if (found := _PAIR.match(text.upper())) else (text, "") for text in texts]
    columns = {
        name: table.convert(name, _unflagged, object).tolist()
        for name in columns
        # Here `freq` is the length of a period, and no count of flights.
        if name not in (table.find(PAIR), table.find("freq"), table.find("unit"))
    }
    ends = {REPORTING: [each[0] for each in pairs], PARTNER: [each[1] for each in pairs]}
    return replace(table, columns={**columns, **ends})


def _unflagged(cell: object) -> object:
    found = _FLAGGED.fullmatch(clean_text(cell))
    return found[1] if found else cell
