"""Colours and legend texts. Enforcement is blue and the trafficker orange, a colour-blind-safe pair.

Within each hue, classes differ in lightness and also in shape, width or dash. Sizes are millimetres.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

from ..core import checks
from ..core.enums import State
from ..core.language import tr_later

INK = "#1d252c"
MUTED = "#66707a"
GREY = "#8d959d"
WHITE = "#ffffff"
SEA = "#ffffff"
LAND = "#eceae4"
BORDER = "#d3d0c7"
PALE_BLUE = "#a6d3f0"
SKY = "#56b4e9"
BLUE = "#0072b2"
NAVY = "#0b2f5e"
TEAL = "#00866b"
AMBER = "#e69f00"
VERMILION = "#d55e00"
PLUM = "#a03c78"
BROWN = "#6b3a12"


@dataclass(frozen=True)
class Stroke:
    """`label` is untranslated. `dashes` alternate ink and gap. `offset` is to the right of travel."""

    label: str
    colour: str
    width: float
    opacity: float = 1.0
    dashes: tuple[float, ...] = ()
    offset: float = 0.0
    arrow: float = 0.0
    # White on each side, which lifts the line off those beneath it.
    halo: float = 0.0
    halo_colour: str = WHITE


@dataclass(frozen=True)
class Mark:
    """`label` is untranslated. `shape` is a QGIS marker name, and a `fill` of None is see-through."""

    label: str
    shape: str
    size: float
    fill: str | None
    outline: str = WHITE
    outline_width: float = 0.25


FLIGHTS = {
    State.BOTH: Stroke(tr_later("Flight and airport screened"), NAVY, 0.45),
    State.FLIGHT: Stroke(tr_later("Flight screened"), BLUE, 0.45, dashes=(2.0, 0.8)),
    State.AIRPORT: Stroke(tr_later("Arrives at a screened airport"), SKY, 0.26, 0.7),
    State.TRAINED: Stroke(tr_later("Arrives at a trained airport"), SKY, 0.2, 0.75, dashes=(0.8, 0.8)),
    State.NONE: Stroke(tr_later("Untouched flight"), GREY, 0.1, 0.5),
}

FLIGHT_ALREADY_SCREENED = Stroke(
    tr_later("Flight already screened"), MUTED, 0.32, dashes=(2.4, 0.6, 0.5, 0.6)
)
IDLE_FLIGHT = Stroke(tr_later("Screened, but its airport is not trained"), INK, 0.4, dashes=(0.4, 1.0))
# To the left of its flight, which may be screened on arrival too.
EXIT_FLIGHT = Stroke(tr_later("Flight screened at departure"), TEAL, 0.26, offset=-0.3)
EXIT_FLIGHT_IN_PLACE = Stroke(
    tr_later("Flight already screened at departure"), TEAL, 0.3, dashes=(2.4, 0.6, 0.5, 0.6), offset=-0.3
)
UNCHECKED = Stroke(
    tr_later("Not checked on arrival: domestic or transit"), GREY, 0.22, 0.9, dashes=(0.25, 0.7)
)

# Each runs beside its flights, so that their state shows, and so do both when he does not reroute.
AFTER = Stroke(tr_later("His choice under the plan"), VERMILION, 1.1, offset=0.95, arrow=4.4, halo=0.2)
BEFORE = Stroke(
    tr_later("His choice before the plan"), BROWN, 0.8, dashes=(2.0, 1.0), offset=-0.9, arrow=3.8, halo=0.25
)
OTHER_CORRIDORS = Stroke(tr_later("His choice on the other corridors"), VERMILION, 0.15, 0.22)
NEXT_BEST = Stroke(tr_later("His next-best choices"), AMBER, 0.32, offset=0.55, arrow=2.0)
LEAK = Stroke(tr_later("A better way that the plan misses"), INK, 0.9, dashes=(1.0, 0.8), arrow=4.0)
ROAD_RISK = Stroke(
    tr_later("With a short drive, he gets around the plan"),
    PLUM,
    0.6,
    dashes=(1.6, 0.8),
    offset=-2.2,
    arrow=3.0,
)
# As on a road map: a pale line in a dark casing.
ROAD = Stroke(tr_later("By road"), "#ffd24d", 1.1, halo=0.3, halo_colour=INK)

SCREENED = Mark(tr_later("Train and screen"), "square", 3.0, NAVY)
SCREENING_ADDED = Mark(tr_later("Screen (already trained)"), "diamond", 3.8, BLUE)
TRAINED = Mark(tr_later("Train"), "triangle", 3.4, SKY, NAVY)
ALREADY_SCREENED = Mark(tr_later("Already trained and screened"), "square", 2.6, WHITE, NAVY, 0.5)
ALREADY_TRAINED = Mark(tr_later("Already trained"), "triangle", 3.0, WHITE, NAVY, 0.4)
# Frames, which go round the airport's other marks.
EXIT_SCREENED = Mark(tr_later("Screen departures"), "square", 7.2, None, NAVY, 0.7)
EXIT_IN_PLACE = Mark(tr_later("Departures already screened"), "square", 7.2, None, MUTED, 0.35)
IDLE_SCREENING = Mark(tr_later("Screened but not trained: no effect"), "cross2", 2.6, None, INK, 0.5)
# From the bottom up. An airport's screening stands for its training too.
ACTION_MARKS = {
    checks.EXIT_SCREENING: EXIT_SCREENED,
    checks.TRAINING: TRAINED,
    checks.AIRPORT_SCREENING: SCREENED,
}
UNTOUCHED = Mark(tr_later("No action"), "circle", 1.4, GREY)
ORIGIN = Mark(tr_later("Origin"), "circle", 5.6, None, VERMILION, 0.6)
DESTINATION = Mark(tr_later("Destination"), "circle", 6.0, None, INK, 0.6)
_COUNTRY_LOOKS = {
    (True, False): Mark(tr_later("Country of origin"), "square", 4.0, "#f7d9bf", VERMILION, 0.2),
    (False, True): Mark(tr_later("Country of destination"), "square", 4.0, "#cdd1d6", MUTED, 0.2),
    (True, True): Mark(
        tr_later("Country of origin and of destination"), "square", 4.0, "#dfcfc0", BROWN, 0.2
    ),
}
HUB = Mark(tr_later("Hub that serves several corridors"), "circle", 7.0, PALE_BLUE, BLUE, 0.2)

# A national plan. Couriers are a pale ground for our actions, and their classes come from the data.
COURIERS = "#f2bd85"
COURIER_STROKES = tuple(Stroke("", COURIERS, width, 0.55) for width in (3.4, 1.9, 0.8))
ROSTER_ARRIVAL = Stroke(tr_later("Screened on arrival (wider: more often)"), NAVY, 0.5)
ROSTER_DEPARTURE = Stroke(tr_later("Screened at departure (wider: more often)"), TEAL, 0.5, offset=-0.4)
OUR_COUNTRY = Mark(tr_later("Our country"), "square", 4.0, "#dcecf7", BLUE, 0.2)
OUR_AIRPORT = replace(UNTOUCHED, label=tr_later("Our other airports"), size=1.8, fill=MUTED)
FOREIGN_AIRPORT = replace(UNTOUCHED, label=tr_later("Other airports"), size=1.1)
OTHER_FLIGHT = replace(FLIGHTS[State.NONE], label=tr_later("Our other flights"))
HEIR_MARKS = tuple(Mark("", "circle", size, None, VERMILION, 0.5) for size in (9.0, 6.0, 3.6))
HEIR = Mark(tr_later("Inherits traffic from us"), "circle", 4.4, None, VERMILION, 0.5)
NEW_WAY = Stroke(tr_later("Their new way round the plan"), VERMILION, 0.25, 0.55, arrow=2.0)
OLD_WAY = Stroke(tr_later("Their way before the plan"), BROWN, 0.25, 0.6, dashes=(1.6, 1.0))
SAME_WAY = Stroke(tr_later("Flows that keep their way"), AMBER, 0.25, 0.6)
OUT_OF_REACH = Stroke(tr_later("Flows that we cannot touch"), GREY, 0.15, 0.5)

# A sweep's actions by the share of plans that take them. The safest investment comes first.
SHARE_MARKS = (
    Mark(tr_later("Trained in 75% of plans or more"), "circle", 4.4, NAVY),
    Mark(tr_later("Trained in 40% to 75%"), "circle", 3.2, BLUE),
    Mark(tr_later("Trained in under 40%"), "circle", 2.2, PALE_BLUE, BLUE, 0.2),
)
SHARE_STROKES = (
    Stroke(tr_later("Screened in 75% of plans or more"), NAVY, 0.8),
    Stroke(tr_later("Screened in 40% to 75%"), BLUE, 0.42),
    Stroke(tr_later("Screened in under 40%"), SKY, 0.22, 0.8),
)
NEVER_TRAINED = replace(UNTOUCHED, label=tr_later("Never trained"))
NEVER_SCREENED = replace(FLIGHTS[State.NONE], label=tr_later("Never screened"))

AIRPORT = Mark(tr_later("Airport"), "circle", 1.4, GREY, outline_width=0.15)
ROUTE = Stroke(tr_later("Route"), GREY, 0.12, 0.55)
REJECT = Mark(tr_later("Rejected place"), "cross2", 2.2, None, INK, 0.4)
NO_PENALTY = Mark(tr_later("No penalty given"), "circle", 1.6, WHITE, MUTED)
FALLBACK = Mark(tr_later("Penalty is a fallback, not a score"), "circle", 4.8, None, VERMILION, 0.2)
# Graded classes, the highest first. Their labels come from the data.
PENALTY_MARKS = tuple(
    Mark("", "circle", size, colour, INK, 0.08)
    for size, colour in ((3.2, "#3f007d"), (2.8, "#6a51a3"), (2.4, "#9e9ac8"), (2.0, "#dadaeb"), (1.7, WHITE))
)
FLOW_STROKES = (
    Stroke("", BROWN, 1.5, offset=0.8, arrow=5.0),
    Stroke("", VERMILION, 1.0, offset=0.6, arrow=3.8),
    Stroke("", AMBER, 0.6, offset=0.4, arrow=2.8),
    Stroke("", AMBER, 0.25, 0.8, offset=0.3, arrow=2.0),
)


def country_look(is_origin: bool, is_destination: bool) -> Mark:
    return _COUNTRY_LOOKS[is_origin, is_destination]


def crowd_opacity(lines: int) -> float:
    """Fades background lines as they multiply, since their ink adds up."""
    return min(1.0, max(0.1, (150 / max(lines, 1)) ** 0.35))
