"""A draw as a table."""

from __future__ import annotations

from ..core.duties import Draw
from ..core.language import tr
from ..data import fields
from .columns import usual_columns
from .output import Column, OutputTable, TableSet


def duty_tables(draw: Draw) -> TableSet:
    label = draw.title or tr("{first} to {last}").format(first=draw.days[0], last=draw.days[-1])
    if draw.illustrative:
        label = tr("{label} (illustrative data)").format(label=label)
    return TableSet(label, {"OUTPUT": lambda: _duties_table(draw)})


def _duties_table(draw: Draw) -> OutputTable:
    posts = [duty.post for duty in draw.duties]
    ends = {
        fields.ORIGIN: [each.origin for each in posts],
        fields.DESTINATION: [each.destination for each in posts],
    }
    own = [
        Column("date", str, [duty.day.isoformat() for duty in draw.duties], tr("Date")),
        Column("airport", str, [each.airport for each in posts], tr("Airport on duty")),
        *usual_columns(ends),
        Column(
            "screen_at",
            str,
            ["departure" if each.at_exit else "arrival" for each in posts],
            tr("Screened at"),
        ),
    ]
    if draw.illustrative:
        own.append(Column(fields.DATA_NOTE, str, [fields.ILLUSTRATIVE] * len(posts), tr("Note on the data")))
    return OutputTable(tr("Duties"), own)
