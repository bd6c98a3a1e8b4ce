"""Rewrites the briefing's outlines from the world map that ships with QGIS."""

from __future__ import annotations

import numpy as np

from ..cartography.land import FILE, UNITS_A_DEGREE
from .headless import running_qgis

# In degrees: about a pixel on a printed map of a continent.
_DETAIL = 0.08


def main() -> None:
    from ..gis.world import world_layer

    rings = []
    for country in layer.getFeatures() if (layer := world_layer()) else ():
        for part in country.geometry().asGeometryCollection():
            if max(part.boundingBox().width(), part.boundingBox().height()) > 2 * _DETAIL:
                outer = part.simplify(_DETAIL).asPolygon()[:1]
                rings += [[(point.x(), point.y()) for point in ring] for ring in outer]
    steps = np.diff((np.vstack(rings) * UNITS_A_DEGREE).round(), axis=0, prepend=0)
    np.savez_compressed(FILE, steps=steps.astype("<i2"), ends=np.cumsum(list(map(len, rings)), dtype="<i4"))


if __name__ == "__main__":
    with running_qgis():
        main()
