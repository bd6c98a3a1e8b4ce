"""Which flights does each airport screen on which day? It needs a plan's flights, and no study."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import date, datetime
from functools import cached_property
from pathlib import Path
from typing import Any

from ..core.duties import Draw, dates_from, draw_duties
from ..core.errors import InputError, TooLargeError
from ..core.language import format_number, tr
from ..core.monitor import Monitor
from ..core.notices import Concern, Notice
from ..data.duty_posts import read_places, read_posts
from ..data.roster_quantities import DAYS, SEED
from ..report import duty_files
from ..tables.duties import duty_tables
from ..tables.output import TableSet
from .log import reading
from .outputs import Outputs
from .settings.declared import PLAN_ROUTES, TITLE
from .settings.setting import Number, needs_value
from .snapshots import TableSnapshot

_MOST_DUTIES = 2_000_000


@dataclass(frozen=True, eq=False, repr=False)
class DrawResult(Outputs):
    """`output` has a row for each duty. Nothing here could repeat the draw."""

    answer: Draw
    warnings: Sequence[Notice] = ()

    @cached_property
    def figures(self) -> dict[str, Any]:
        return {"DUTY_COUNT": len(self.answer.duties), "AIRPORT_COUNT": len(self.answer.airports)}

    @cached_property
    def tables(self) -> TableSet:
        return duty_tables(self.answer)

    def write_sheets(self, path: str | Path, monitor: Monitor | None = None) -> dict[str, Path]:
        """A page that lists the airports and, beside it, each one's sheet. Returns those by code.

        They replace all the sheets of an earlier draw to this path, or none if it fails or is cancelled.
        """
        return duty_files.write_sheets(self.answer, Path(path), monitor or Monitor())

    def write_calendar(self, path: str | Path, monitor: Monitor | None = None) -> dict[str, Path]:
        """As `write_sheets`: an iCalendar file of every duty and, beside it, one for each airport."""
        return duty_files.write_calendars(self.answer, Path(path), monitor or Monitor())


def draw_roster(
    plan_routes: Any,
    *,
    start_date: date | str | None = None,
    days: int | None = None,
    seed: int | None = None,
    plan_airports: Any = None,
    title: str | None = None,
    monitor: Monitor | None = None,
) -> DrawResult:
    """Duties from a roster's `routes`, or from the roster itself. `plan_airports` only names the cities.

    It starts today unless told otherwise. Give a `seed` only for tests: whoever knows it knows the roster.
    """
    monitor = reading(monitor, [])
    if (
        isinstance(result := plan_routes, Outputs)
        and hasattr(result, "routes")
        and hasattr(result, "airports")
    ):
        plan_routes, plan_airports = (
            result.routes,
            result.airports if plan_airports is None else plan_airports,
        )
    if plan_routes is None:
        raise needs_value(PLAN_ROUTES.label)
    count, seed, title = Number.of(DAYS).checked(days), Number.of(SEED).checked(seed), TITLE.checked(title)
    dates = _dates(start_date, count)
    posts = read_posts(TableSnapshot(plan_routes, "plan_routes"), monitor)
    places = (
        {} if plan_airports is None else read_places(TableSnapshot(plan_airports, "plan_airports"), monitor)
    )
    _check_shares(posts.shares, count, monitor)
    if seed is not None:
        monitor.warn(
            tr(
                "This roster was drawn with a seed, so whoever knows the seed knows the roster. QGIS keeps "
                "it "
                "in its log and history. For real duty, leave the seed (SEED) empty."
            ),
            Concern.PREDICTABLE,
            "seed",
        )
    duties = list(draw_duties(posts.shares, dates, seed, monitor))
    draw = Draw(dates, posts.shares, duties, seed is not None, title or "", posts.illustrative, places)
    monitor.info(
        tr("From {first} to {last}. Duties drawn: {duties}. Airports on duty: {airports}.").format(
            first=dates[0], last=dates[-1], duties=format_number(len(duties)), airports=len(draw.airports)
        )
    )
    monitor.progress(1)
    return DrawResult(draw, tuple(monitor.warnings))


def _dates(start: Any, count: int) -> list[date]:
    if start is None or (isinstance(start, str) and not start.strip()):
        start = date.today()
    elif isinstance(start, str):
        with suppress(ValueError):
            start = datetime.fromisoformat(start.strip())
    if not isinstance(start, date) or start != start:
        problem = tr("The first day (START_DATE) must be a date such as 2027-01-31, but is '{value}'.")
        raise InputError(problem.format(value=start))
    first = date(start.year, start.month, start.day)
    if (date.max - first).days < count:
        raise InputError(tr("The roster would run past the year 9999. Check the first day (START_DATE)."))
    return dates_from(first, count)


def _check_shares(shares: Mapping[Any, float], days: int, monitor: Monitor) -> None:
    if (expected := days * sum(shares.values())) > _MOST_DUTIES:
        problem = tr("That would be about {count} duties, and the most is {most}. Draw fewer days (DAYS).")
        raise TooLargeError(
            problem.format(count=format_number(round(expected)), most=format_number(_MOST_DUTIES))
        )
    if not shares:
        monitor.warn(tr("The plan screens no flight, so there are no duties to draw."), Concern.INPUT)
    elif min(shares.values()) == 1:
        monitor.warn(
            tr(
                "Every screened flight is screened every day, so these duties hold no surprise. Shares of "
                "days come from the roster tool (wti:roster)."
            ),
            Concern.PREDICTABLE,
        )
