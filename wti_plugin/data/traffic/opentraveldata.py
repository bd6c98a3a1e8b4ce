"""OpenTravelData's monthly seats and flights, by airline and route."""

from __future__ import annotations

from pathlib import Path

from ...core.errors import InputError
from ...core.language import tr
from ..files.limits import read_bytes
from ..table import Table

DOWNLOAD = (
    "https://raw.githubusercontent.com/opentraveldata/opentraveldata/master/opentraveldata/"
    "optd_airline_por_rcld.csv"
)
CREDIT = "OpenTravelData (CC BY 4.0), undated, probably 2016 or 2017"
_COLUMNS = ("airline_code", "apt_org", "apt_dst", "seats_mtly_avg", "freq_mtly_avg")


def is_opentraveldata(table: Table) -> bool:
    return all(map(table.find, _COLUMNS))


def require_whole(path: Path) -> None:
    """For a download: a server that states no length can break off unnoticed, or send a web page."""
    data = read_bytes(path)
    lines = data.splitlines()
    whole = data.endswith(b"\n") and len(lines) > 1 and lines[-1].count(b"^") == lines[0].count(b"^")
    if not (whole and all(name.encode() in lines[0] for name in _COLUMNS)):
        raise InputError(tr("what arrived is cut short, or is not OpenTravelData's table of seats"))
