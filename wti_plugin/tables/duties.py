"""A draw as a table."""

from __future__ import annotations

from collections.abc import Sequence

from ..core.duties import AnyDuty, Draw, TimedDuty
from ..core.language import tr
from ..core.timed_duties import clock
from ..data import fields
from .columns import usual_columns
from .output import Column, OutputTable, TableSet


def duty_tables(draw: Draw) -> TableSet:
    label = draw.title or tr("{first} to {last}").format(first=draw.days[0], last=draw.days[-1])
    if draw.illustrative:
        label = tr("{label} (illustrative data)").format(label=label)
    return TableSet(label, {"OUTPUT": lambda: duties_table(draw, draw.duties)})


def duties_table(draw: Draw, duties: Sequence[AnyDuty]) -> OutputTable:
    posts = [duty.post for duty in duties]
    ends = {
        fields.ORIGIN: [each.origin for each in posts],
        fields.DESTINATION: [each.destination for each in posts],
    }
    own = [
        Column("date", str, [duty.day.isoformat() for duty in duties], tr("Date")),
        Column("airport", str, [each.airport for each in posts], tr("Airport on duty")),
        *usual_columns(ends),
        Column(
            "screen_at",
            str,
            ["departure" if each.at_exit else "arrival" for each in posts],
            tr("Screened at"),
        ),
    ]
    if draw.duty_minutes:
        timed = [duty for duty in duties if isinstance(duty, TimedDuty)]
        own += [
            Column("flight", str, [duty.flight or None for duty in timed], tr("Flight")),
            Column("time", str, [clock(duty.minute) for duty in timed], tr("Scheduled local time")),
            Column("team", int, [duty.team for duty in timed], tr("Team")),
        ]
    if draw.products:
        own.append(Column("product", str, list(map(draw.products.get, posts)), tr("Look for")))
    if draw.illustrative:
        own.append(Column(fields.DATA_NOTE, str, [fields.ILLUSTRATIVE] * len(posts), tr("Note on the data")))
    return OutputTable(tr("Duties"), own)
