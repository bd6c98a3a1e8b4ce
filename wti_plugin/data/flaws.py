"""Faults in single rows, which stop a run only if it uses those rows."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np

from ..core.errors import InputError
from ..core.language import format_number, trn
from ..core.monitor import Monitor

_LISTED_IN_ERROR, _LISTED_IN_WARNING = 10, 3


class Flaw(NamedTuple):
    """`at` is the position of the row, airport or flight that it spoils, or -1 for none.

    A `clash` is two rows that contradict each other.
    """

    at: int
    message: str
    clash: bool = False


def moved(flaws: Iterable[Flaw], positions: np.ndarray) -> list[Flaw]:
    """The flaws of rows as those of what the rows became: row `i` is now at `positions[i]`."""
    return [flaw._replace(at=int(positions[flaw.at])) if flaw.at >= 0 else flaw for flaw in flaws]


def settle(monitor: Monitor, *parts: tuple[Iterable[Flaw], Any], stand_ins: bool = False) -> None:
    """Each part is some flaws and the positions in use. Raises for those in use, and warns of the rest."""
    used: dict[str, bool] = {}
    unused: dict[str, None] = {}
    for flaws, positions in parts:
        in_use = set(np.asarray(positions).tolist()) if flaws else set()
        for flaw in flaws:
            if flaw.at in in_use:
                used[flaw.message] = flaw.clash
            else:
                unused[flaw.message] = None
    if used:
        # A wrong column spoils every row in the same way, but each clash needs a decision of its own.
        others = [message for message, clash in used.items() if not clash]
        listed = [message for message, clash in used.items() if clash] + others[:_LISTED_IN_ERROR]
        raise InputError(_lines(listed, len(used)))
    if unused:
        summary = _summary(len(unused), stand_ins).format(count=format_number(len(unused)))
        monitor.warn(f"{summary}\n{_lines(list(unused)[:_LISTED_IN_WARNING], len(unused))}")


def _summary(count: int, stand_ins: bool) -> str:
    if stand_ins:
        return trn(
            "{count} flaw is in a row away from the plan and from his best itineraries. A default or an "
            "estimate stood in for its value:",
            "{count} flaws are in rows away from the plan and from his best itineraries. Defaults or "
            "estimates stood in for their values:",
            count,
        )
    return trn(
        "{count} flaw is in a row that this run does not use:",
        "{count} flaws are in rows that this run does not use:",
        count,
    )


def _lines(listed: list[str], total: int) -> str:
    if more := total - len(listed):
        listed.append(
            trn("… and {count} more.", "… and {count} more.", more).format(count=format_number(more))
        )
    return "\n".join(listed)
