"""What was left out of a count, for the log and for the table of rejects."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from ...core.language import format_number, tr
from .. import fields
from ..table import Table
from ..values import examples
from .reports import Report, safe_id


class RejectedRecord(NamedTuple):
    """`reason` is untranslated. `row` is a position in the table, and `nearest` an airport's code.

    `value` is the place as it was written, unless it may be free text.
    """

    report: Report
    row: int
    reason: str
    code: str = ""
    lon: float | None = None
    lat: float | None = None
    nearest: str = ""
    km: float | None = None
    value: str = ""


def reject_lines(table: Table, rejects: Sequence[RejectedRecord]) -> Iterator[str]:
    """A line for each reason, the commonest first."""
    for reason, count in Counter(reject.reason for reject in rejects).most_common():
        alike = [reject for reject in rejects if reject.reason == reason]
        line = tr("{count} rejected ({reason}): rows {examples}").format(
            count=format_number(count),
            reason=tr(reason),
            examples=examples(table.ids[reject.row] for reject in alike),
        )
        values = Counter(reject.value for reject in alike if reject.value)
        shown = examples(f"'{value}'" for value, _ in values.most_common())
        yield f"{line} ({shown})" if shown else line


def reject_columns(table: Table, rejects: Sequence[RejectedRecord]) -> dict[str, Any]:
    rejects = sorted(rejects, key=lambda reject: reject.row)
    return {
        "row": [table.ids[reject.row] for reject in rejects],
        "report_id": [safe_id(reject.report.id) or None for reject in rejects],
        "reason": [tr(reject.reason) for reject in rejects],
        fields.CODE: [reject.code or None for reject in rejects],
        "nearest": [reject.nearest or None for reject in rejects],
        "nearest_km": np.array([reject.km for reject in rejects], dtype=float).round(1),
        "lon": np.array([reject.lon for reject in rejects], dtype=float),
        "lat": np.array([reject.lat for reject in rejects], dtype=float),
        "value": [reject.value or None for reject in rejects],
    }
