"""wti:countrypenalties"""

from __future__ import annotations

from collections.abc import Iterator

from qgis.core import QgsProcessingOutputNumber, QgsProcessingOutputString

from ...core.language import tr, tr_later
from ...data import fields
from ...data.tool_quantities import FALLBACK_SCORE, MAX_PENALTY, YEAR
from ...gis import compat
from ..parameters import Declared, choice, field, file, number, sink, source, text
from .declaring import InputAlgorithm, encoding


class CountryPenalties(InputAlgorithm):
    ID = "countrypenalties"
    FUNCTION = "country_penalties"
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
            tr("The airport field with the country's name or ISO code. If empty, a usual name is used."),
            "AIRPORTS",
            fields.COUNTRY,
            optional=True,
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
