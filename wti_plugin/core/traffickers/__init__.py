"""The kinds of trafficker, one to a file. Subclass `Additive` for a new one that every solver can take."""

from .additive import Additive
from .base import BestResponses, Trafficker
from .dja import AddsUpPenalties
from .dmm import AvoidsDetection
from .ntm import TakesTheCheapest
from .pmm import WeighsPenalties

# Those that the toolbox offers, by the name of their `Model`.
BUILT_IN = {
    each.name: each for each in (TakesTheCheapest(), AvoidsDetection(), WeighsPenalties(), AddsUpPenalties())
}

__all__ = [
    "BUILT_IN",
    "Additive",
    "AddsUpPenalties",
    "AvoidsDetection",
    "BestResponses",
    "Replies",  # A released name, which `old_names` supplies.
    "TakesTheCheapest",
    "Trafficker",
    "WeighsPenalties",
]
