"""Times reading the world network from GeoPackages, and writing a plan's layers, in QGIS."""

from __future__ import annotations

import statistics
import tempfile
import time
from pathlib import Path

import pandas as pd
from osgeo import gdal
from qgis.core import QgsProcessingContext, QgsProcessingFeedback

from ...algorithms.reading.study import read_study
from ...algorithms.run import Run
from ...analyses.options import Options
from ...analyses.solve import solve
from ...core.kinds import Model
from ...core.monitor import Monitor
from ...gis.outputs.writers import write_outcome
from ..headless import running_qgis
from ..reference_data import read_table

_REPEATS = 3


def time_layers(copies: int) -> dict[str, float]:
    """`copies` of the network lie side by side, under different codes."""
    with tempfile.TemporaryDirectory() as folder, running_qgis() as provider:
        parameters = {
            "AIRPORTS": _geopackage(Path(folder), "airports", ["code"], copies),
            "ROUTES": _geopackage(Path(folder), "routes", ["origin", "destination"], copies),
            "FARE_FIELD": "fare",
            "ORIGIN": "JNB",
            "DESTINATION": "HKG",
            **dict.fromkeys(("OUTPUT_AIRPORTS", "OUTPUT_ROUTES", "OUTPUT_PATHS"), "memory:"),
        }
        times = [
            _read_and_write(
                Run(
                    provider.algorithm("dmm").create(),
                    parameters,
                    QgsProcessingContext(),
                    QgsProcessingFeedback(),
                )
            )
            for _ in range(_REPEATS)
        ]
    reading, writing = map(statistics.median, zip(*times))
    return {"routes": copies * len(read_table("routes")), "reading": reading, "writing": writing}


def _read_and_write(run: Run) -> tuple[float, float]:
    start = time.perf_counter()
    study = read_study(run, Model.DMM)
    reading = time.perf_counter() - start
    outcome = solve(study.game, 3000, Options(), Monitor())
    start = time.perf_counter()
    write_outcome(run, study.source, outcome)
    return reading, time.perf_counter() - start


def _geopackage(folder: Path, name: str, codes: list[str], copies: int) -> str:
    table = read_table(name)
    others = [table.assign(**{code: table[code] + str(copy) for code in codes}) for copy in range(1, copies)]
    text, package = folder / f"{name}.csv", folder / f"{name}.gpkg"
    pd.concat([table, *others]).to_csv(text, index=False)
    options = ["X_POSSIBLE_NAMES=lon", "Y_POSSIBLE_NAMES=lat", "AUTODETECT_TYPE=YES"]
    gdal.VectorTranslate(
        str(package), gdal.OpenEx(str(text), open_options=options), dstSRS="EPSG:4326", reproject=False
    )
    return str(package)
