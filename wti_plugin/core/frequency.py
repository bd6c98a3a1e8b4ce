"""A share of days, in words."""

from __future__ import annotations

from .language import format_number, tr, trn

WEEK = 7


def how_often(share: float) -> str:
    days = int(WEEK * share + 0.5)
    if share >= 1:
        return tr("every day")
    if days == WEEK:
        return tr("nearly every day")
    if WEEK * share < 1:
        return tr("about 1 day in {days}").format(days=format_number(float(f"{1 / share:.2g}"), ",.0f"))
    return trn("about {count} day in 7", "about {count} days in 7", days).format(count=days)
