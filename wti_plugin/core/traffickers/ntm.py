"""NTM, the naive trafficker model."""

from __future__ import annotations

from ..itinerary import Itinerary
from ..language import tr_later
from .dmm import AvoidsDetection


class TakesTheCheapest(AvoidsDetection):
    """His value is the chance of detection, as under DMM, but on the one itinerary that he always flies."""

    name = "NTM"
    habit = tr_later("takes the cheapest route")
    behaviour = tr_later("He takes the lowest fare, and ignores the plan.")
    reroutes = False

    def burden(self, itinerary: Itinerary) -> float:
        return itinerary.fare
