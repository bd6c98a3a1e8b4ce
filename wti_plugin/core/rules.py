"""The rules that go beyond the paper's game. Each is off by default, and they all combine."""

from __future__ import annotations

from dataclasses import dataclass

from .errors import InputError
from .language import tr, tr_later
from .quantities import Quantity, Unit

# Half the way round the Earth.
_FURTHEST_KM = 20_000.0

ORIGIN_KM = Quantity(
    "ORIGIN_KM",
    tr_later("Road to the first airport (km)"),
    tr_later(
        "He may board at any airport this close to an origin, in a straight line. "
        "Use it where another airport is a few hours' drive away."
    ),
    Unit.DISTANCE,
    0.0,
    maximum=_FURTHEST_KM,
)
DESTINATION_KM = Quantity(
    "DESTINATION_KM",
    tr_later("Road from the last airport (km)"),
    tr_later(
        "He may land at any airport this close to a destination, in a straight line, and drive the rest. "
        "Try 150 where the market has several airports, as Hong Kong does."
    ),
    Unit.DISTANCE,
    0.0,
    maximum=_FURTHEST_KM,
)
ROAD_RATE = Quantity(
    "ROAD_RATE",
    tr_later("His cost of a kilometre by road"),
    tr_later("Added to his fare for each kilometre by road. Nobody checks him on the road."),
    Unit.MONEY,
    0.0,
    maximum=1e7,
)


def _factor(name: str, label: str, help: str) -> Quantity:
    return Quantity(name, label, help, Unit.PROBABILITY, 1.0, maximum=1.0)


EXIT_FACTOR = _factor(
    "EXIT_FACTOR",
    tr_later("Strength of checks at departure"),
    tr_later(
        "From 0 to 1: how well a departure is checked, compared with an arrival. "
        "Use 0.5 if officers find half as much on the way out."
    ),
)
TRANSIT_FACTOR = _factor(
    "TRANSIT_FACTOR",
    tr_later("Strength of checks in transit"),
    tr_later(
        "From 0 to 1: how well he is checked where he lands outside the destination's country. "
        "Lower it if passengers who change planes seldom meet customs."
    ),
)
DOMESTIC_FACTOR = _factor(
    "DOMESTIC_FACTOR",
    tr_later("Strength of checks on domestic flights"),
    tr_later(
        "From 0 to 1: how well he is checked after a flight within one country. "
        "Use 0 if you plan for customs, who do not see those passengers."
    ),
)
DETECTION_FACTOR = _factor("DETECTION_FACTOR", tr_later("Detection factor"), "")
ROAD_QUANTITIES = (ORIGIN_KM, DESTINATION_KM, ROAD_RATE)
FACTORS = (EXIT_FACTOR, TRANSIT_FACTOR, DOMESTIC_FACTOR)


@dataclass(frozen=True)
class Rules:
    """Where the trafficker may go, and where he is checked. Numbers are named as their quantities are."""

    whole_network: bool = False
    origin_km: float = 0.0
    destination_km: float = 0.0
    road_rate: float = 0.0
    exit_checks: bool = False
    exit_factor: float = 1.0
    transit_factor: float = 1.0
    domestic_factor: float = 1.0
    border_checks: bool = False
    # A flow's own: how easy its product is to find.
    detection_factor: float = 1.0

    def __post_init__(self) -> None:
        for quantity in (*ROAD_QUANTITIES, *FACTORS, DETECTION_FACTOR):
            quantity.check(getattr(self, quantity.column))
        if self.border_checks and self.exit_checks:
            raise InputError(
                tr(
                    "Choose checks at the border (BORDER_CHECKS) or checks where he first boards "
                    "(EXIT_CHECKS), not both. A plan for the border is the one that holds."
                )
            )

    @property
    def checks_departures(self) -> bool:
        """Whether any flight has an exit check."""
        return self.border_checks or self.exit_checks

    @property
    def roads(self) -> bool:
        return self.origin_km > 0 or self.destination_km > 0

    @property
    def beyond_the_paper(self) -> list[str]:
        """The rules in force, each in words and with its parameter's name."""
        in_force = {
            "SCOPE": tr("The whole network") if self.whole_network else "",
            "EXIT_CHECKS": tr("Checks at departure") if self.exit_checks else "",
            "BORDER_CHECKS": tr("Checks at the border") if self.border_checks else "",
        }
        for quantity in (ORIGIN_KM, DESTINATION_KM, TRANSIT_FACTOR, DOMESTIC_FACTOR):
            if getattr(self, quantity.column) != quantity.default:
                in_force[quantity.name] = tr(quantity.label)
        return [f"{label} ({name})" for name, label in in_force.items() if label]


PAPER_RULES = Rules()
