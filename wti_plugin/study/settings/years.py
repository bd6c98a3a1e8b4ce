"""What a roll-out adds to the settings."""

from __future__ import annotations

from dataclasses import replace

from ...core.language import tr_later
from ...core.quantities import Quantity, Unit
from .setting import Setting

MOST_YEARS = 30
# In percent.
USUAL_GAP = 1.0

FIRST_YEAR = Quantity(
    "START_YEAR",
    tr_later("First year"),
    tr_later("Dates the schedule and the layers. If empty, it is next year."),
    Unit.COUNT,
    None,
    minimum=1900,
    maximum=2500,
)


def yearly(budgets: Setting) -> Setting:
    """`BUDGETS` as the roll-out shows it."""
    return replace(
        budgets,
        label_text=tr_later("Each year's budget"),
        help_text=tr_later("In order, with semicolons between them, such as 2000; 1000; 1000."),
        optional=False,
        suggestion="2000; 1000; 1000",
    )
