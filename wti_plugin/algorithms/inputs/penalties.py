"""wti:countrypenalties"""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingOutputString

from ...core.errors import InputError
from ...core.language import tr, tr_later
from ...core.quantities import Quantity, Unit
from ...data import fields
from ...gis import compat
from ..parameters import Declared, choice, field, file, number, sink, source, text
from ..run import Run
from ..sources import required_table_source
from .declaring import InputAlgorithm, encoding, typed

if TYPE_CHECKING:
    pass

YEAR = Quantity(
    "YEAR",
    tr_later("Year of the scores"),
    tr_later("The year itself, such as 2021. If not set, the latest in the file is used."),
    Unit.COUNT,
    None,
    minimum=1900,
    maximum=2100,
)
MAX_PENALTY = Quantity(
    "MAX_PENALTY",
    tr_later("Penalty for a score of 10"),
    tr_later("In the currency of the fares. A score of 0 gives 0, and those between are in proportion."),
    Unit.MONEY,
    2000.0,
)
FALLBACK_SCORE = Quantity(
    "FALLBACK_SCORE",
    tr_later("Fallback score"),
    tr_later("From 0 to 10. It becomes a penalty as any other score does."),
    Unit.MONEY,
    5.0,
    maximum=10,
)


class CountryPenalties(InputAlgorithm):
    ID = "countrypenalties"
    TITLE = tr_later("Set penalties from country scores")
    HELP = (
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
    )

    def declare(self) -> Iterator[Declared]:
        yield source(
            "AIRPORTS", tr("Airports"), tr("A point for each airport, in any CRS."), compat.SOURCE_POINT
        )
        yield field(
            "COUNTRY_FIELD",
            tr("Country field"),
            tr("The airport field with the country's name or ISO code."),
            "AIRPORTS",
            fields.COUNTRY,
        )
        yield file(
            "SCORES",
            tr("Scores (workbook or CSV file)"),
            tr("The Global Organized Crime Index workbook, or a table of country and score or penalty."),
            tr("Tables (*.xlsx *.xls *.ods *.csv *.tsv *.txt);;All files (*)"),
        )
        yield number(YEAR, optional=True)
        yield number(MAX_PENALTY)
        yield choice(
            "FALLBACK",
            tr("Places with no score"),
            tr(
                "A territory can take the score of its governing state, as Hong Kong would China's. "
                "Where the penalty is left empty, the models use their own 'Penalty if caught'."
            ),
            [
                tr("Take their state's score, or else the fallback score"),
                tr("Take the fallback score"),
                tr("Leave the penalty empty"),
                tr("Stop, and list them"),
            ],
        )
        yield number(FALLBACK_SCORE)
        yield text(
            "OVERRIDES",
            tr("Values of your own"),
            tr(
                "As in: Taiwan=6.5; Hong Kong=Singapore. A number is a score, or a penalty if the file holds "
                "penalties. These win over the file and the fallback."
            ),
            optional=True,
        )
        yield text(
            "COUNTRY_COLUMN",
            tr("Scores: country column"),
            tr("Its heading. If empty, a usual name such as Country or iso3 is looked for."),
            optional=True,
            advanced=True,
        )
        yield text(
            "VALUE_COLUMN",
            tr("Scores: value column"),
            tr("Its heading, such as Law enforcement. If empty: penalty, Resilience or score."),
            optional=True,
            advanced=True,
        )
        yield choice(
            "VALUE_KIND",
            tr("Scores: the value column holds"),
            tr(
                "Penalties are used as they stand. By name, only a column such as penalty or fine holds them."
            ),
            [tr("As the column's name says"), tr("Scores from 0 to 10"), tr("Penalties")],
            advanced=True,
        )
        yield encoding()
        yield sink(
            "OUTPUT",
            tr("Airports with penalties"),
            tr("The airports, with the penalty, the score and their source."),
            compat.SOURCE_POINT,
        )
        yield QgsProcessingOutputNumber("FALLBACK_COUNT", tr("Number of airports that took the fallback"))
        yield QgsProcessingOutputString("UNSCORED", tr("Places with no score"))

    def execute(self, run: Run) -> dict[str, Any]:
        from ...data.penalties import Fallback, PenaltyRules, airport_penalties, parse_overrides
        from ...data.scores import Holds, ScoreFile
        from ...gis.outputs.writing import write_tables
        from ...tables.prepared import penalty_tables

        if not typed(run, "SCORES"):
            raise InputError(tr("{label} needs a value.").format(label=run.label("SCORES")))
        scores = ScoreFile(
            typed(run, "SCORES"),
            int(run.optional_number(YEAR) or 0) or None,
            run.text("COUNTRY_COLUMN"),
            run.text("VALUE_COLUMN"),
            Holds(run.choice("VALUE_KIND")),
            run.text("ENCODING"),
        )
        rules = PenaltyRules(
            run.number(MAX_PENALTY),
            Fallback(run.choice("FALLBACK")),
            run.number(FALLBACK_SCORE),
            parse_overrides(run.listed("OVERRIDES")),
        )
        airports, country = required_table_source(run, "AIRPORTS"), run.text("COUNTRY_FIELD")
        penalties = run.in_task(
            lambda monitor: airport_penalties(airports, country, scores, rules, monitor), 0, 0.8
        )
        write_tables(run.delivery, penalty_tables(penalties))
        return {
            "FALLBACK_COUNT": sum(penalties.columns[fields.PENALTY_ESTIMATED]),
            "UNSCORED": "; ".join(penalties.unscored),
        }
