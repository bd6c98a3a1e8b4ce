"""A share of days, in words."""

from __future__ import annotations

import math

from .language import format_number, tr, trn

WEEK = 7
# Round ones, so that a table of rare flights has few lines.
_PERIODS = (WEEK, 10, 15, 20, 30, 50, 100, 200, 500, 1000)


def how_often(share: float) -> str:
    days = int(WEEK * share + 0.5)
    if share >= 1:
        return tr("every day")
    if days == WEEK:
        return tr("nearly every day")
    if (period := min(_PERIODS, key=lambda each: abs(math.log(each * share)))) > WEEK:
        if share * period < 0.5:
            return tr("hardly ever")
        return tr("about 1 day in {days}").format(days=format_number(period))
    return trn("about {count} day in 7", "about {count} days in 7", days).format(count=days)
