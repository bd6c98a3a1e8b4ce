"""One way from an origin to a destination, and what it means for the trafficker under a plan."""

from __future__ import annotations

from dataclasses import dataclass

from .roads import RoadLeg


@dataclass(frozen=True)
class Itinerary:
    """`fare` includes the roads. `penalty` is the expected penalty, and None in the models that have none."""

    routes: tuple[int, ...]
    codes: tuple[str, ...]
    fare: float
    detection: float
    penalty: float | None
    value: float
    road_before: RoadLeg | None = None
    road_after: RoadLeg | None = None

    @property
    def legs(self) -> int:
        return len(self.routes)

    @property
    def is_round_trip(self) -> bool:
        """Whether he comes back through the airport where he first boarded."""
        return self.codes[0] in self.codes[1:]

    @property
    def label(self) -> str:
        return "-".join(self.codes)
