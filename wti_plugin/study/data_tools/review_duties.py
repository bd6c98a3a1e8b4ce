"""Which duties were really done, and what did they find?"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from ...core.language import format_number, tr, tr_later
from ...core.monitor import Monitor
from ...core.notices import Concern
from ..declarations.data_tool import Given, data_tool
from ..declarations.outputs import Figure, Table
from ..declarations.tool import NETWORK_LIBRARIES, Group, Tool
from ..outputs import Outputs
from ..prepared import Prepared
from ..settings.files import table
from ..settings.setting import needs_value
from .draw_roster import ROSTER_FLIGHTS, YEAR

if TYPE_CHECKING:
    from ...core.duties import Post
    from ...core.duty_review import DutyReport

DUTIES = table(
    "DUTIES",
    tr_later("Duties, filled in"),
    tr_later("The draw's workbook or table, with done, and perhaps searched and found."),
    optional=False,
)
TOOL = Tool(
    "reviewduties",
    tr_later("Review the duties done"),
    Group.DUTIES,
    help=(
        tr_later("Reads back what officers filled in, and gives each route's share achieved and its finds."),
        tr_later(
            "The share achieved is the planned share, times the part of the reported duties that were done. "
            "An empty cell is unknown, and never counts as 0. To see what the screening was really worth, "
            "evaluate the result as a plan's flights, with the plan's own airports."
        ),
    ),
    settings=(DUTIES, ROSTER_FLIGHTS, YEAR),
    libraries=NETWORK_LIBRARIES,
)


class DutyReview(Prepared):
    """`routes` has the shares achieved, and can be given to `Study.evaluate` as `plan_routes`."""

    routes = Table(
        tr_later("Shares achieved and finds"),
        tr_later("A row for each route, with the share achieved and the finds for each 1,000 searched."),
    )
    duty_count = Figure(int, tr_later("Number of duties"))
    done_count = Figure(int, tr_later("Number of duties done"))
    missed_count = Figure(int, tr_later("Number of duties not done"))
    unknown_count = Figure(int, tr_later("Number of duties not reported"))


@data_tool(TOOL, positional=("duties", "plan_routes"))
def review_duties(given: Given, monitor: Monitor) -> DutyReview:
    """What was done of a roster. `duties` may be a list of files, such as each airport's workbook."""
    from ...core.duty_review import Done, Tally
    from ...data.duty_posts import read_posts
    from ...data.duty_reports import read_duty_reports
    from ...tables.duty_review import review_tables
    from ..snapshots import TableSnapshot

    plan = given.plan_routes
    if isinstance(plan, Outputs) and "OUTPUT_ROUTES" in plan.tables:
        plan = given.plan_routes.routes
    for value, setting in ((given.duties, DUTIES), (plan, ROSTER_FLIGHTS)):
        if value is None:
            raise needs_value(setting.label)
    posts = read_posts(TableSnapshot(plan, "plan_routes"), monitor, given.year)
    duties = TableSnapshot(given.duties, "duties") if isinstance(given.duties, Mapping) else given.duties
    tally = Tally(reports := read_duty_reports(duties, monitor))
    done, missed, unknown = (tally.count(each) for each in (Done.YES, Done.NO, Done.UNKNOWN))
    monitor.info(
        tr("Duties: {duties}. Done: {done}. Not done: {missed}. Not reported: {unknown}.").format(
            duties=format_number(len(reports)),
            done=format_number(done),
            missed=format_number(missed),
            unknown=format_number(unknown),
        )
    )
    if rate := tally.find_rate():
        value, low, high = (format_number(1000 * each, ",.2f") for each in rate)
        finds = tr("Finds for each 1,000 searched: {value}, with a 95% interval from {low} to {high}.")
        monitor.info(finds.format(value=value, low=low, high=high))
    _warn_of_gaps(posts.shares, reports, monitor)
    counts = {
        "DUTY_COUNT": len(reports),
        "DONE_COUNT": done,
        "MISSED_COUNT": missed,
        "UNKNOWN_COUNT": unknown,
    }
    return DutyReview.of(review_tables(posts.shares, reports, posts.illustrative), monitor, **counts)


def _warn_of_gaps(planned: Mapping[Post, float], reports: Sequence[DutyReport], monitor: Monitor) -> None:
    from ...core.duty_review import Done
    from ...data.values import examples, route_name

    known = {each.post for each in reports if each.done in (Done.YES, Done.NO)}
    gaps = (
        (
            [post for post in planned if post not in known],
            tr(
                "Routes with no duty reported as done or not done: {count}. They keep their planned share, "
                "which may be too high, and are marked as assumed: {examples}"
            ),
        ),
        (
            list({each.post: None for each in reports if each.post not in planned}),
            tr(
                "Routes with duties that the roster does not screen: {count}. Their finds count, but their "
                "share is 0. Check that this is the roster that was drawn: {examples}"
            ),
        ),
        (
            [
                each.post
                for each in reports
                if (each.searched is None) != (each.found is None) and any(each[2:])
            ],
            tr(
                "Duties with only one of searched and found: {count}. They are left out of the finds for "
                "each 1,000. Where nothing was found, write 0: {examples}"
            ),
        ),
    )
    for posts, message in gaps:
        if posts:
            names = examples(route_name(*post[:2]) for post in posts)
            monitor.warn(message.format(count=format_number(len(posts)), examples=names), Concern.INPUT)
