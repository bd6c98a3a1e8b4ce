"""A penalty for every airport, from its country's score."""

from __future__ import annotations

from ...core.language import tr, tr_later
from ...core.monitor import Monitor
from ...data import fields
from ...data.tool_choices import Fallback, Holds
from ...data.tool_quantities import (
    FALLBACK_SCORE,
    MAX_PENALTY,
    YEAR,
)
from ..declarations.data_tool import Given, data_tool
from ..declarations.outputs import Figure, Shape, Table
from ..declarations.tool import Group, Tool
from ..prepared import Prepared
from ..settings.files import ENCODING, layer
from ..settings.setting import Choice, Field, File, Number, Text

TOOL = Tool(
    "countrypenalties",
    tr_later("Set penalties from country scores"),
    Group.DATA,
    help=(
        tr_later("Gives each airport the penalty that a trafficker faces in its country."),
        tr_later(
            "It reads the resilience scores of the Global Organized Crime Index, from the workbook as "
            "published (ocindex.net), or any table of countries with a score from 0 to 10 or a penalty. "
            "Countries match by ISO code or by any usual spelling."
        ),
        tr_later(
            "Hong Kong, Macau, Taiwan and many territories have no score. The log lists them, they take the "
            "fallback that you choose, and the field penalty_source records where each value came from. A "
            "score only stands in for what courts really impose."
        ),
    ),
    settings=(
        layer(
            "AIRPORTS", tr_later("Airports"), tr_later("A point for each airport, in any CRS."), points=True
        ),
        Field(
            "COUNTRY_FIELD",
            tr_later("Country field"),
            tr_later(
                "The airport field with the country's name or ISO code. If empty, a usual name is used."
            ),
            table="AIRPORTS",
            default=fields.COUNTRY,
        ),
        File(
            "SCORES",
            tr_later("Scores (workbook or CSV file)"),
            tr_later(
                "The Global Organized Crime Index workbook, or a table of country and score or penalty."
            ),
            formats=tr_later("Tables (*.xlsx *.xls *.ods *.csv *.tsv *.txt);;All files (*)"),
        ),
        Number.of(YEAR, optional=True),
        Number.of(MAX_PENALTY),
        Choice(
            "FALLBACK",
            tr_later("Places with no score"),
            tr_later(
                "A territory can take the score of its governing state, as Hong Kong would China's. "
                "Where the penalty is left empty, the models use their own 'Penalty if caught'."
            ),
            default=Fallback.STATE_THEN_SCORE,
            options=lambda: [
                tr("Take their state's score, or else the fallback score"),
                tr("Take the fallback score"),
                tr("Leave the penalty empty"),
                tr("Stop, and list them"),
            ],
        ),
        Number.of(FALLBACK_SCORE),
        Text(
            "OVERRIDES",
            tr_later("Values of your own"),
            tr_later(
                "As in: Taiwan=6.5; Hong Kong=Singapore. A number is a score, or a penalty if the file holds "
                "penalties. These win over the file and the fallback."
            ),
        ),
        Text(
            "COUNTRY_COLUMN",
            tr_later("Scores: country column"),
            tr_later("Its heading. If empty, a usual name such as Country or iso3 is looked for."),
            advanced=True,
        ),
        Text(
            "VALUE_COLUMN",
            tr_later("Scores: value column"),
            tr_later("Its heading, such as Law enforcement. If empty: penalty, Resilience or score."),
            advanced=True,
        ),
        Choice(
            "VALUE_KIND",
            tr_later("Scores: the value column holds"),
            tr_later(
                "Penalties are used as they stand. By name, only a column such as penalty or fine holds them."
            ),
            default=Holds.FROM_NAME,
            advanced=True,
            options=lambda: [tr("As the column's name says"), tr("Scores from 0 to 10"), tr("Penalties")],
        ),
        ENCODING,
    ),
)


class PenaltyResult(Prepared):
    """Airports with their penalties."""

    output = Table(
        tr_later("Airports with penalties"),
        tr_later("The airports, with the penalty, the score and their source."),
        Shape.POINTS,
    )
    fallback_count = Figure(int, tr_later("Number of airports that took the fallback"))
    unscored = Figure(str, tr_later("Places with no score"))


@data_tool(TOOL, positional=("airports", "scores"))
def country_penalties(given: Given, monitor: Monitor) -> PenaltyResult:
    """`output` has each airport with its country's penalty. `overrides` may be a dictionary."""
    from ...data.penalties import PenaltyRules, airport_penalties, parse_overrides
    from ...data.scores import ScoreFile
    from ...tables.prepared import penalty_tables

    file = ScoreFile(
        given.scores, given.year, given.country_column, given.value_column, given.value_kind, given.encoding
    )
    rules = PenaltyRules(
        given.max_penalty, given.fallback, given.fallback_score, parse_overrides(given.overrides)
    )
    penalties = airport_penalties(given.airports, given.country_field, file, rules, monitor)
    return PenaltyResult.of(
        penalty_tables(penalties),
        monitor,
        FALLBACK_COUNT=sum(penalties.columns[fields.PENALTY_ESTIMATED]),
        UNSCORED="; ".join(penalties.unscored),
    )
