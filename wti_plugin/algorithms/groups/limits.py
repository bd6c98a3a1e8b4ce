"""What an agency can really do."""

from __future__ import annotations

from collections.abc import Iterator

from qgis.core import QgsProcessingParameterExpression

from ...core.language import tr
from ..parameters import Declared, described, source


def limits() -> Iterator[Declared]:
    yield described(
        QgsProcessingParameterExpression(
            "ELIGIBLE", tr("Airports where we can act"), None, "AIRPORTS", optional=True
        ),
        tr(
            "A yes/no field, or an expression such as \"country\" IN ('Kenya', 'Qatar'). The other airports "
            "stay as they are, and remain open to the trafficker. If empty, every airport can act."
        ),
        advanced=True,
    )
    yield source(
        "EXISTING_AIRPORTS",
        tr("Already in place: airports"),
        tr(
            "Training and airport screening that cost nothing: an earlier plan's airports, or your own "
            "table with the fields code, trained and screened. A plain list of codes means trained."
        ),
        optional=True,
        advanced=True,
    )
    yield source(
        "EXISTING_ROUTES",
        tr("Already in place: flights"),
        tr(
            "Flight screening that costs nothing: an earlier plan's flights, or your own table with the "
            "fields origin, destination and screened. Without that last field, every row is screened."
        ),
        optional=True,
        advanced=True,
    )
    yield source(
        "COUNTRY_CAPS",
        tr("Spending caps by country"),
        tr(
            "A table with the fields country (a name or ISO code) and cap: the most new spending there. A "
            "flight is paid for where it lands. Countries that are not listed have no cap."
        ),
        optional=True,
        advanced=True,
    )
