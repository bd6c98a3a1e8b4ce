"""What could the trafficker fly?"""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property
from typing import TYPE_CHECKING, Any

from ...core.enums import Scope
from ...core.language import tr_later
from ...tables.output import TableSet
from ..declarations.outputs import Shape, Table, figure
from ..declarations.question import question
from ..declarations.tool import NETWORK_LIBRARIES, Group, Tool
from ..results import Result
from ..settings import declared

if TYPE_CHECKING:
    from ...core.corridor import Corridor
    from ...report.context import Context
    from ...report.page import Page
    from ..request import Request

TOOL = Tool(
    "corridor",
    tr_later("Extract a corridor"),
    Group.MODELS,
    help=(
        tr_later(
            "Finds every airport and flight on an itinerary of a few flights from the origin to the "
            "destination."
        ),
        tr_later(
            "The models do this for themselves. Use it to see what a trafficker could fly, to learn how "
            "large a corridor is, or to get a short list of flights on which to enter real fares."
        ),
    ),
    settings=(*declared.NETWORK, *declared.ENDS, *declared.ROADS[:2]),
    libraries=NETWORK_LIBRARIES,
    omits=("REPORT",),
)


class CorridorResult(Result):
    """The airports and flights between two ends."""

    answer: Corridor

    airports = Table(
        tr_later("Corridor airports"),
        tr_later("The airports on some itinerary, with their own attributes."),
        Shape.POINTS,
    )
    routes = Table(
        tr_later("Corridor flights"),
        tr_later("The flights on some itinerary, with their fares."),
        Shape.LINES,
    )

    @figure(tr_later("Number of airports"))
    def airport_count(self) -> int:
        return len(self.answer.airports)

    @figure(tr_later("Number of flights"))
    def route_count(self) -> int:
        return len(self.answer.routes)

    @figure(tr_later("Number of itineraries"))
    def path_count(self) -> int:
        return len(self.answer.itineraries)

    @cached_property
    def tables(self) -> TableSet:
        from ...tables.networks import corridor_tables

        return corridor_tables(self.answer, self.source.airport_columns)

    def _page(self, context: Context) -> Page:
        from ...report.corridor import corridor_page

        return corridor_page(self.answer, context)


def _narrowed(given: dict[str, Any], study: Mapping[str, Any]) -> dict[str, Any]:
    return {**given, "scope": Scope.CORRIDOR} if given.get("scope", study["scope"]) else given


@question(TOOL, rewrite=_narrowed)
def corridor(request: Request) -> CorridorResult:
    """The airports and flights on an itinerary of at most `max_legs` flights, whatever the scope."""
    return request.result(CorridorResult, request.corridor())
