"""A few real airports with their names, for records that name places. The routes are made up."""

import pandas as pd

AIRPORTS = pd.DataFrame(
    [
        ("NBO", "Jomo Kenyatta International Airport", "Nairobi", "Kenya", 36.93, -1.32),
        ("WIL", "Wilson Airport", "Nairobi", "Kenya", 36.81, -1.32),
        ("MBA", "Moi International Airport", "Mombasa", "Kenya", 39.59, -4.03),
        ("HRE", "Harare International Airport", "Harare", "Zimbabwe", 31.09, -17.93),
        ("VFA", "Victoria Falls Airport", "Victoria Falls", "Zimbabwe", 25.84, -18.1),
        ("ADD", "Bole International Airport", "Addis Ababa", "Ethiopia", 38.8, 8.98),
        ("DOH", "Hamad International Airport", "Doha", "Qatar", 51.61, 25.27),
        ("CAN", "Baiyun International Airport", "Guangzhou", "China", 113.3, 23.39),
        ("PEK", "Capital International Airport", "Beijing", "China", 116.58, 40.08),
        ("HKG", "Hong Kong International Airport", "Hong Kong", "Hong Kong", 113.92, 22.31),
        ("LHR", "London Heathrow Airport", "London", "United Kingdom", -0.46, 51.47),
        ("LGW", "London Gatwick Airport", "London", "United Kingdom", -0.19, 51.15),
        ("MAN", "Manchester Airport", "Manchester", "United Kingdom", -2.27, 53.35),
        ("YXU", "London Airport", "London", "Canada", -81.15, 43.04),
        ("YYZ", "Pearson International Airport", "Toronto", "Canada", -79.63, 43.68),
        ("FIH", "Ndjili International Airport", "Kinshasa", "Congo (Kinshasa)", 15.44, -4.39),
        ("FBM", "Luano Airport", "Lubumbashi", "Congo (Kinshasa)", 27.53, -11.59),
        ("BZV", "Maya-Maya Airport", "Brazzaville", "Congo (Brazzaville)", 15.25, -4.25),
        ("PDX", "Portland International Airport", "Portland", "US", -122.6, 45.59),
        ("PWM", "Portland Jetport", "Portland", "US", -70.31, 43.65),
        ("DAL", "Love Field", "Dallas", "US", -96.85, 32.85),
        ("DFW", "Dallas Fort Worth International Airport", "Fort Worth", "US", -97.04, 32.9),
        ("USA", "Concord Regional Airport", "Concord", "US", -80.71, 35.39),
        ("PER", "Perth Airport", "Perth", "Australia", 115.97, -31.94),
        ("LIM", "Jorge Chávez International Airport", "Lima", "Peru", -77.11, -12.02),
    ],
    columns=["code", "name", "city", "country", "lon", "lat"],
)
_FARES = {
    "MBA-NBO": 50,
    "WIL-MBA": 50,
    "VFA-HRE": 50,
    "HRE-NBO": 200,
    "HRE-ADD": 250,
    "HRE-DOH": 600,
    "NBO-DOH": 300,
    "NBO-ADD": 100,
    "ADD-CAN": 500,
    "DOH-CAN": 500,
    "DOH-HKG": 500,
    "CAN-PEK": 100,
    "LHR-DOH": 400,
    "LGW-MAN": 50,
    "LHR-MAN": 50,
    "LHR-YYZ": 400,
    "LHR-PDX": 500,
    "LHR-DFW": 500,
    "LHR-PER": 900,
    "LHR-LIM": 900,
    "YYZ-YXU": 50,
}
ROUTES = pd.DataFrame(
    [(*ends, fare) for leg, fare in _FARES.items() for ends in (leg.split("-"), leg.split("-")[::-1])],
    columns=["origin", "destination", "fare"],
)


def frame(header, *rows):
    return pd.DataFrame(rows, columns=header.split("|"))


def saved(folder, **tables):
    """As a tool's parameters."""
    paths = {}
    for name, table in {"AIRPORTS": AIRPORTS, "ROUTES": ROUTES, **tables}.items():
        paths[name] = str(folder / f"{name.lower()}.csv")
        table.to_csv(paths[name], index=False)
    return paths
