"""A made-up network in which every airport flies to every other, as files."""

import json
import random
from itertools import permutations


def dense_run(folder, size):
    """Parameters for a model, from A0 to A1."""
    chance = random.Random(size)
    airports = [
        {
            "type": "Feature",
            "properties": {"code": f"A{number}"},
            "geometry": {"type": "Point", "coordinates": [chance.uniform(0, 90), chance.uniform(-40, 40)]},
        }
        for number in range(size)
    ]
    (folder / "dense.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": airports}))
    routes = [f"A{one},A{other}" for one, other in permutations(range(size), 2)]
    (folder / "dense.csv").write_text("\n".join(["origin,destination", *routes]))
    return {
        "AIRPORTS": str(folder / "dense.geojson"),
        "AIRPORT_ID": "code",
        "ROUTES": str(folder / "dense.csv"),
        "ROUTE_FROM": "origin",
        "ROUTE_TO": "destination",
        "ORIGIN": "A0",
        "DESTINATION": "A1",
        "BUDGET": 150 * size,
    }


def long_run(folder):
    """Minutes inside HiGHS, by the published formulation, which takes only the corridor."""
    return {**dense_run(folder, 30), "METHOD": 1, "SCOPE": 0}
