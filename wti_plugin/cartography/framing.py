"""Which places a map must show, and where to cut the world so that they stay together."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..core.corridor import Corridor
from ..core.network import Network
from ..core.places import Place
from ..core.roads import distance_km
from .arcs import great_circles, wrap

# Only a few ocean islands lie this far both from their country's other airports and from all that they serve.
_ASTRAY_KM = 2500.0
_WITNESSES = 3
# A country is framed by the bulk of its airports, without its far islands.
_BULK = (5, 95)
# In degrees.
_LEAST_MARGIN = 2.0


def astray(network: Network) -> np.ndarray:
    """A mask of the airports whose position is probably wrong."""
    airports, start, end = network.airports, network.routes.origin, network.routes.destination
    lon, lat = airports.lon, airports.lat
    km, shortest = distance_km(lon[start], lat[start], lon[end], lat[end]), np.full(len(lon), np.inf)
    for side in (start, end):
        np.fmin.at(shortest, side, km)
    wrong = (lon == 0) & (lat == 0)
    for at in np.flatnonzero((shortest > _ASTRAY_KM) & np.isfinite(lon + lat) & ~wrong):
        others = (network.territories == network.territories[at]) & np.isfinite(lon + lat)
        others[at] = False
        from_home = distance_km(lon[at], lat[at], lon[others], lat[others]).min(initial=np.inf)
        if others.sum() >= _WITNESSES:
            wrong[at] = from_home > _ASTRAY_KM
        elif from_home > _ASTRAY_KM and shortest[at] > 2 * _ASTRAY_KM:
            # With too few airports in its country to tell, it is judged by its neighbours' shortest flights.
            served = np.union1d(end[start == at], start[end == at])
            wrong[at] = len(served) >= _WITNESSES and shortest[at] > 4 * np.median(shortest[served])
    return wrong


def in_frame(
    corridors: Sequence[Corridor], airports: np.ndarray, routes: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The ends, with those of these airports and flights whose positions can be trusted."""
    network = corridors[0].network
    lon, lat = network.airports.lon, network.airports.lat
    start, end = network.routes.origin[routes], network.routes.destination[routes]
    trusted = np.isfinite(lon + lat) & ~astray(network)
    ends = {each.named.tobytes(): each.named for one in corridors for each in (one.start, one.finish)}
    shown = [airports, start, end]
    for place in (Place.of(network, named) for named in ends.values()):
        # An end that the user typed is shown however remote it is.
        alone = place.airports[np.isfinite(lon + lat)[place.airports]]
        trusted[alone] = (lon[alone] != 0) | (lat[alone] != 0)
        shown.append(alone)
        inland = place.inland[trusted[place.inland]]
        shown += [
            _bulk(network, inland[network.airports.country[inland] == name]) for name in place.countries
        ]
    every = np.unique(np.concatenate(shown)).astype(int)
    return every[trusted[every]], routes[trusted[start] & trusted[end]]


def home_view(network: Network, ours: np.ndarray, acting: np.ndarray) -> np.ndarray:
    """Rows of (lon, lat) that frame the countries which act, by the masks of their airports."""
    airports = network.airports
    trusted = np.isfinite(airports.lon + airports.lat) & ~astray(network)
    # Where every country may act, those that do.
    homes = np.unique(network.territories[acting if ours.all() and acting.any() else ours])
    inland = [_bulk(network, np.flatnonzero(trusted & (network.territories == each))) for each in homes]
    shown = np.unique(np.concatenate([np.flatnonzero(acting & trusted), *inland]))
    lon, lat = airports.lon[shown], airports.lat[shown]
    # Borders lie beyond the airports, and flights need room for their names.
    margin = max(_LEAST_MARGIN, 0.15 * np.ptp(lat)) if len(shown) else 0.0
    return np.vstack([np.column_stack([lon, (lat + shift).clip(-90, 90)]) for shift in (-margin, margin)])


def acts_alone(network: Network, eligible: np.ndarray) -> bool:
    """Whether one country acts, among others that do not. Its map is then of itself."""
    countries = set(network.airports.country[eligible])
    return len(countries) == 1 and "" not in countries and len(network.airports_by_country) > 1


def points_of(network: Network, airports: np.ndarray, routes: np.ndarray) -> np.ndarray:
    """Rows of (lon, lat) at the airports and along the flights."""
    lon, lat = network.airports.lon, network.airports.lat
    start, end = network.routes.origin[routes], network.routes.destination[routes]
    arcs = great_circles(lon[start], lat[start], lon[end], lat[end])
    return np.vstack(
        [np.column_stack([lon[airports], lat[airports]]), *(part for arc in arcs for part in arc)]
    )


def widest_gap(longitudes: np.ndarray) -> tuple[float, float]:
    """The longitude in the middle of the widest stretch that holds none of these, and its width."""
    ordered = np.sort(longitudes)
    gaps = np.diff(ordered, append=ordered[0] + 360)
    return float(wrap(ordered[gaps.argmax()] + gaps.max() / 2)), float(gaps.max())


def _bulk(network: Network, airports: np.ndarray) -> np.ndarray:
    return airports[bulk_of(network.airports.lon[airports], network.airports.lat[airports])]


def bulk_of(lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
    """A mask of a country's airports without the outermost, if it has many."""
    inside = np.ones(len(lon), bool)
    if len(lon) < 20:
        return inside
    for values in ((lon - widest_gap(lon)[0]) % 360, lat):
        low, high = np.percentile(values, _BULK)
        inside &= (values >= low) & (values <= high)
    return inside
