"""What the benchmark measures. Each job runs in a process of its own, so that its peak memory is its own."""

from __future__ import annotations

from itertools import product
from typing import NamedTuple

from ..reference_data import VARIED_PENALTY
from .paper import CORRIDORS

LOW, HIGH = "1000", "5000"
PENALTIES = (LOW, HIGH, VARIED_PENALTY)
# Of the cost of doing everything everywhere in a corridor, which is how the paper scales its budgets.
BUDGET_SHARES = (0.01, 0.03, 0.1, 0.3, 1.0)
SWEEP_BUDGETS = 20
CAP_SECONDS = 60.0

HARD = ("BCN-HKG", "BKK-LAX", "LIM-ORD", "ADD-CTU")
# The published formulations get the paper's five smallest corridors, and eight across the range of the rest.
SMALL = ("TIJ-PVG", "MXL-SEA", "CNX-MFM", "FIH-SGN", "MPM-HAN")
LARGE = ("BCN-HKG", "JNB-HKG", "CGK-SIN", "ADD-CAN", "LOS-CAN", "ADD-CTU", "DAR-HKG", "RGN-CSX")
PORTFOLIO_BUDGETS = (5_000, 20_000, 60_000)


class Job(NamedTuple):
    """`kind` names a function in `measure`. A `budget` up to 1 is a share of the corridor's whole cost."""

    kind: str
    corridor: str = ""
    model: str = ""
    budget: float = 0.0
    variant: str = ""
    seconds: float = CAP_SECONDS

    @property
    def key(self) -> str:
        return " ".join(str(part) for part in self if part)


def all_jobs() -> list[Job]:
    return [
        *(Job("table", corridor) for corridor in CORRIDORS),
        *(Job("layers", variant=copies) for copies in ("1", "10")),
        *(Job("sweep", *case) for case in product(("BCN-HKG", "JNB-HKG", "ADD-CTU"), ("DMM", "PMM", "DJA"))),
        *(
            Job("four_legs", *case)
            for case in product(("JNB-HKG", "BCN-HKG"), ("DMM", "PMM", "DJA"), (3e3, 1e4))
        ),
        *(Job("race", *case, "plain") for case in product(HARD, ("DMM", "PMM", "DJA"), (3e3, 1e4))),
        *(Job("race", *case, "published") for case in product(LARGE, ["DMM"], (0.03, 0.1))),
        *(Job("race", *case, 0.1, "published") for case in product(LARGE, ["PMM"])),
        *(Job("race", *case, 0.1, "published") for case in product(SMALL, ("DMM", "PMM", "DJA"))),
        *(Job("race", corridor, "DJA", 0.1, "published") for corridor in LARGE[-3:]),
        *(Job("race", corridor, "PMM", 0.1, "pmdj") for corridor in SMALL[-2:]),
        *(
            Job("portfolio", "", model, budget, aim, seconds=300.0)
            for aim, model, budget in product(("WEIGHTED_SUM", "WORST"), ("DMM", "PMM"), PORTFOLIO_BUDGETS)
        ),
    ]


def quick_jobs() -> list[Job]:
    """One or two of each kind, in about a minute."""
    return [
        *(Job("table", corridor) for corridor in ("DAR-HKG", "MPM-HAN")),
        Job("layers", variant="1"),
        Job("sweep", "DAR-HKG", "PMM"),
        Job("four_legs", "JNB-HKG", "PMM", 3e3),
        Job("race", "DAR-HKG", "DMM", 3e3, "plain", seconds=10.0),
        *(Job("race", "DAR-HKG", model, 0.1, "published", seconds=10.0) for model in ("DMM", "PMM")),
        Job("portfolio", "", "PMM", 5e3, "WORST", seconds=20.0),
    ]
