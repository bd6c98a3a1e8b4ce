"""The settings that put duties on a timetable, for the planner and the draw alike."""

from __future__ import annotations

from ...core import staff_rates
from ...core.language import tr_later
from .setting import Number, ShortText, Stage, TableSetting

TIMETABLE = TableSetting(
    "TIMETABLE",
    tr_later("Timetable"),
    tr_later(
        "A row for each flight, with its number, its airports, its local time, and a date or days of the "
        "week. Duties then fall on real services, and the teams are those on duty at once."
    ),
    Stage.ONE_QUESTION,
    optional=True,
)
TIMETABLE_AIRPORT = ShortText(
    "TIMETABLE_AIRPORT",
    tr_later("Airport of the timetable"),
    tr_later("Its code, for a timetable that names only the other end of each flight."),
    Stage.ONE_QUESTION,
    optional=True,
)
DUTY_MINUTES = Number.of(staff_rates.DUTY_MINUTES, Stage.ONE_QUESTION, optional=True, advanced=True)
