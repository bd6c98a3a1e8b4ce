"""Seizure records drawn from known habits, by listing every itinerary. It shares no code with the fit."""

from itertools import permutations

import numpy as np
import pandas as pd


def made_up_network(seed=0, size=24):
    """On the equator, where a degree is 111.195 km. A ring joins every airport."""
    random = np.random.default_rng(seed)
    codes = [f"Q{chr(65 + at)}X" for at in range(size)]
    airports = pd.DataFrame({"code": codes, "lon": random.uniform(0, 90, size), "lat": 0.0})
    pairs = [(a, b) for a, b in permutations(range(size), 2) if (b - a) % size == 1 or random.random() < 0.25]
    routes = pd.DataFrame([(codes[a], codes[b]) for a, b in pairs], columns=["origin", "destination"])
    return airports, routes.assign(fare=100, weekly=np.round(random.lognormal(7, 1, len(pairs))))


def drawn_records(airports, routes, habits, flows, each, seed=0, by_stop=True):
    """Each record names one stop. With `by_stop`, all stops are as likely to be seen, else all trips."""
    random, (stop, km, seats), lon = (
        np.random.default_rng(seed),
        habits,
        dict(zip(airports.code, airports.lon)),
    )
    onward = {code: {} for code in lon}
    for a, b, weekly in zip(routes.origin, routes.destination, routes.weekly):
        onward[a][b] = np.exp(-stop - km * 0.111195 * abs(lon[a] - lon[b])) * (weekly / 1000) ** seats

    def itineraries(path, weight, end):
        for there, factor in onward[path[-1]].items():
            if there == end:
                yield path[1:], weight * factor
            elif there != path[0] and len(path) < 4:
                yield from itineraries([*path, there], weight * factor, end)

    rows = []
    for origin, destination in random.permutation(list(permutations(lon, 2)))[:flows].tolist():
        seen = [
            (at, weight if by_stop else weight / len(stops))
            for stops, weight in itineraries([origin], 1.0, destination)
            for at in stops
        ]
        if seen:
            stops, weights = zip(*seen)
            rows += [
                (origin, at, destination) for at in random.choice(stops, each, p=weights / np.sum(weights))
            ]
    return pd.DataFrame(rows, columns=["origin", "transit", "destination"])
