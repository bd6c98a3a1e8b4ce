"""What was done of a roster, as a table that can be valued like any roster's flights."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence

from ..core.duties import Post
from ..core.duty_review import Done, DutyReport, Tally
from ..core.game import tidy
from ..core.language import tr
from ..data import fields
from .columns import usual_columns
from .output import Column, OutputTable, TableSet


def review_tables(
    planned: Mapping[Post, float], reports: Sequence[DutyReport], illustrative: bool
) -> TableSet:
    label = tr("Duties reviewed")
    if illustrative:
        label = tr("{label} (illustrative data)").format(label=label)
    return TableSet(label, {"OUTPUT_ROUTES": lambda: _routes(planned, reports, illustrative)})


def by_post(reports: Sequence[DutyReport]) -> dict[Post, list[DutyReport]]:
    found = defaultdict(list)
    for each in reports:
        found[each.post].append(each)
    return found


def _routes(planned: Mapping[Post, float], reports: Sequence[DutyReport], illustrative: bool) -> OutputTable:
    own = by_post(reports)
    routes = sorted({post[:2] for post in (*planned, *own)})
    landing, leaving = ([Post(*route, at_exit) for route in routes] for at_exit in (False, True))
    tallies = [Tally(own[one] + own[two]) for one, two in zip(landing, leaving)]
    rates = [each.find_rate() for each in tallies]
    assumed = [
        any(post in planned and Tally(own[post]).completion is None for post in posts)
        for posts in zip(landing, leaving)
    ]

    def shares(posts: Sequence[Post], names: str, *aliases: str) -> list[Column]:
        rows = [(*Tally(own[post]).share(planned.get(post, 0.0)), planned.get(post, 0.0)) for post in posts]
        return [
            Column(name, float, [tidy(row[at]) for row in rows], alias)
            for at, (name, alias) in enumerate(zip(names.split(), aliases))
        ]

    def counted(name: str, done: Done, alias: str) -> Column:
        return Column(name, int, [each.count(done) for each in tallies], alias)

    def per_thousand(name: str, at: int, alias: str) -> Column:
        return Column(name, float, [rate and round(1000 * rate[at], 3) for rate in rates], alias)

    columns = [
        *usual_columns({fields.ORIGIN: [r[0] for r in routes], fields.DESTINATION: [r[1] for r in routes]}),
        *shares(
            landing,
            "share share_low share_high planned",
            tr("Share achieved on arrival"),
            tr("On arrival, if no unknown duty was done"),
            tr("On arrival, if every unknown duty was done"),
            tr("Share planned on arrival"),
        ),
        *shares(
            leaving,
            "exit_share exit_low exit_high exit_plan",
            tr("Share achieved at departure"),
            tr("At departure, if no unknown duty was done"),
            tr("At departure, if every unknown duty was done"),
            tr("Share planned at departure"),
        ),
        Column("assumed", bool, assumed, tr("Nothing is known, so the planned share stands")),
        Column("duties", int, [len(each.reports) for each in tallies], tr("Duties")),
        counted("done", Done.YES, tr("Done")),
        counted("missed", Done.NO, tr("Not done")),
        counted("cancelled", Done.CANCELLED, tr("Flight cancelled")),
        counted("unknown", Done.UNKNOWN, tr("Not reported")),
        Column("searched", int, [each.total("searched") for each in tallies], tr("Searched")),
        Column("found", int, [each.total("found") for each in tallies], tr("Found")),
        per_thousand("per_1000", 0, tr("Finds for each 1,000 searched")),
        per_thousand("low_1000", 1, tr("Low end of the 95% interval")),
        per_thousand("high_1000", 2, tr("High end of the 95% interval")),
    ]
    if illustrative:
        note = [fields.ILLUSTRATIVE] * len(routes)
        columns.append(Column(fields.DATA_NOTE, str, note, tr("Note on the data")))
    return OutputTable(tr("Shares achieved and finds"), columns)
