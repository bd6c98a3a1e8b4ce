"""When to use each rule, for the help of every tool that takes them."""

from __future__ import annotations

from ...core.language import tr_later

RULES_HELP = (
    tr_later(
        "Keep to the whole network unless you are repeating a published result: a plan for the corridor may "
        "leak. If you act where he sets out, check him as he leaves the country. If another airport is a "
        "few hours' drive from either end, give him the road to it."
    ),
    tr_later(
        "If you plan for customs, set the strength of checks on domestic flights to 0. If passengers who "
        "change planes seldom meet your officers, lower the strength of checks in transit."
    ),
)
