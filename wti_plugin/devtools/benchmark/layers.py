"""Times reading the world network from GeoPackages, and writing a plan's layers, in QGIS."""

from __future__ import annotations

import statistics
import tempfile
import time
from pathlib import Path

import pandas as pd
from osgeo import gdal
from qgis.core import QgsProcessingContext, QgsProcessingFeedback

from ...algorithms.run import Run
from ...core.monitor import Monitor
from ...data import kept
from ...gis.outputs.writing import write_result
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
    medians = zip(("reading", "second_reading", "writing"), map(statistics.median, zip(*times)))
    return {"routes": copies * len(read_table("routes")), **dict(medians)}


def _read_and_write(run: Run) -> tuple[float, float, float]:
    kept.forget()
    readings = []
    for _ in range(2):
        start = time.perf_counter()
        study = run.algorithm.study(run)
        readings.append(time.perf_counter() - start)
    result = study.solve(3000, monitor=Monitor())
    start = time.perf_counter()
    with run.delivery.checked():
        write_result(run.delivery, result)
        run.delivery.commit()
    return readings[0], readings[1], time.perf_counter() - start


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
