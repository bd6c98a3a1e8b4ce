"""The corridors of Griffin et al. (2024), Table 2, with the sizes and DJA gaps printed there."""

from __future__ import annotations

from typing import NamedTuple


class Printed(NamedTuple):
    flights: int
    airports: int
    itineraries: int
    dja_gap_percent: float


CORRIDORS = {
    "BCN-HKG": Printed(1877, 201, 1678, 0.65),
    "MEX-MIA": Printed(2059, 164, 1897, 25.22),
    "BKK-LAX": Printed(1522, 137, 1387, 0.75),
    "LIM-ORD": Printed(1508, 181, 1329, 0.68),
    "MNL-VIE": Printed(757, 118, 641, 1.87),
    "BKK-MAA": Printed(968, 111, 859, 29.84),
    "JNB-HKG": Printed(926, 108, 820, 0.61),
    "ADD-PVG": Printed(658, 98, 562, 1.47),
    "JNB-KUL": Printed(740, 95, 647, 0.65),
    "MAA-SIN": Printed(862, 100, 764, 19.89),
    "CDG-HND": Printed(1271, 203, 1070, 20.37),
    "ADD-HKG": Printed(690, 88, 604, 19.74),
    "ADD-CAN": Printed(552, 88, 466, 0.64),
    "DXB-SGN": Printed(1028, 140, 890, 17.56),
    "CGK-SIN": Printed(936, 95, 843, 27.76),
    "DPS-ICN": Printed(720, 96, 626, 21.18),
    "LOS-CAN": Printed(432, 60, 374, 1.64),
    "ADD-CTU": Printed(280, 62, 220, 1.40),
    "DAR-HKG": Printed(304, 73, 233, 2.18),
    "RGN-CSX": Printed(225, 45, 182, 3.34),
    "TIJ-PVG": Printed(82, 32, 52, 0.89),
    "MXL-SEA": Printed(83, 39, 46, 1.02),
    "CNX-MFM": Printed(96, 21, 77, 0.31),
    "FIH-SGN": Printed(80, 29, 53, 1.16),
    "MPM-HAN": Printed(31, 15, 18, 0.26),
}
