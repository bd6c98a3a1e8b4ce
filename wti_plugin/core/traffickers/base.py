"""What every kind of trafficker can say of himself."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import ClassVar, Protocol

import numpy as np

from ..corridor import Corridor
from ..enums import Model
from ..errors import UnsupportedError
from ..graph import NO_LEG, along
from ..itinerary import Itinerary
from ..language import tr
from ..precision import decimals
from ..route_graph import RouteGraph
from ..rules import Rules
from .meanings import COST, DETECTION, Meaning


class GameView(Protocol):
    """What a trafficker sees of the `Game` that he plays, where each of these is described."""

    @property
    def corridor(self) -> Corridor: ...
    @property
    def rules(self) -> Rules: ...
    @property
    def graph(self) -> RouteGraph: ...
    @property
    def penalty(self) -> np.ndarray: ...
    @property
    def fares_to_go(self) -> np.ndarray: ...
    @property
    def itineraries(self) -> np.ndarray: ...
    @property
    def itinerary_fares(self) -> np.ndarray: ...
    def values_along(self, rows: np.ndarray, low: np.ndarray, high: np.ndarray) -> np.ndarray: ...


@dataclass(frozen=True)
class BestResponses:
    """Itineraries as arcs of `Game.graph`, the best first.

    If the search was cut short, one that it never saw may be worth as little as `unseen`.
    """

    itineraries: list[np.ndarray]
    unseen: float = math.inf


class Trafficker:
    """Set the constants and write `values`. He then takes the corridor's itinerary of least value.

    That is enough to evaluate plans. Finding the best one needs an `Additive` trafficker, or PMM's.
    """

    name: ClassVar[str]
    # What he does, as a sentence. It is shown through `tr`.
    behaviour: ClassVar[str] = ""
    # The same in a few words, to follow "a trafficker who".
    habit: ClassVar[str] = ""
    # Whether values are his expected cost, rather than a detection probability.
    in_money: ClassVar[bool] = True
    # Whether he answers the plan.
    reroutes: ClassVar[bool] = True
    # The truer model that this one approximates, under which its plans are valued too.
    approximates: ClassVar[Trafficker | None] = None

    def __init_subclass__(cls, **keywords: object) -> None:
        """`replies` is the released name of `best_responses`, and a subclass may write either."""
        super().__init_subclass__(**keywords)
        for written, other in (("replies", "best_responses"), ("best_responses", "replies")):
            if written in vars(cls) and other not in vars(cls):
                setattr(cls, other, vars(cls)[written])

    def __repr__(self) -> str:
        return f"<Trafficker {self.name}>"

    @property
    def label(self) -> str:
        return Model[self.name].label if self.name in Model.__members__ else self.name

    @property
    def meaning(self) -> Meaning:
        """What his value is called, and how it is written."""
        return COST if self.in_money else DETECTION

    def format(self, value: float) -> str:
        return self.meaning.format(value)

    def values(self, fare: np.ndarray, penalty: np.ndarray, detection: np.ndarray) -> np.ndarray:
        """The value of each itinerary: a row of the fare, penalty and detection at each of its checks.

        Zeros pad a row, and must change nothing.
        """
        raise NotImplementedError

    def highest(self, fare: np.ndarray, penalty: np.ndarray, low: np.ndarray, high: np.ndarray) -> np.ndarray:
        """As `values`, at its highest when each check detects with `low` or `high`; swapped, its lowest."""
        return self.values(fare, penalty, high)

    def burden(self, itinerary: Itinerary) -> float:
        """What he minimises."""
        return itinerary.value

    def least(self, game: GameView, low: np.ndarray, high: np.ndarray) -> float:
        """The least of `highest` over his itineraries. `low` and `high` are by arc."""
        return float(game.values_along(self._listed(game), low, high).min())

    def best_responses(self, game: GameView, detection: np.ndarray, count: int) -> BestResponses:
        """His choice, then his next-best ones; among equals the cheapest, then the fewest flights."""
        arcs = self._listed(game)
        values = game.values_along(arcs, detection, detection)
        # Only those that can rank are sorted.
        rounded = values.round(decimals(values.min()))
        near = np.flatnonzero(rounded <= np.partition(rounded, min(count, len(values)) - 1)[:count].max())
        flights = along(game.graph.flight != NO_LEG, arcs[near]).sum(axis=1)
        order = near[np.lexsort((flights, game.itinerary_fares[near], rounded[near]))]
        return BestResponses([row[row != NO_LEG] for row in arcs[order[:count]]])

    replies = best_responses

    def _listed(self, game: GameView) -> np.ndarray:
        if game.rules.whole_network:
            raise UnsupportedError(
                tr(
                    "The trafficker '{model}' chooses from a list of itineraries, so he cannot be followed "
                    "over the whole network. Use the corridor (SCOPE)."
                ).format(model=self.name)
            )
        return game.itineraries

    @property
    def searches_anywhere(self) -> bool:
        """Whether his best response can be found over the whole network."""
        return type(self).best_responses is not Trafficker.best_responses
