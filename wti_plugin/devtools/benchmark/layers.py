"""Times a first and a second run on the world network in QGIS, stage by stage."""

from __future__ import annotations

import statistics
import tempfile
import time
from pathlib import Path
from typing import Any

import pandas as pd
from osgeo import gdal
from qgis.core import QgsFeatureRequest, QgsProcessingContext, QgsProcessingFeedback, QgsVectorLayer

from ...algorithms.run import Run
from ...core.monitor import Monitor
from ...data import network_cache
from ...gis.outputs.writing import write_result
from ..headless import running_qgis
from ..reference_data import read_table

_REPEATS = 3
_STAGES = ("reading", "solving", "writing", "second_reading", "second_solving", "second_writing")


def time_layers(copies: int, form: str = "GeoPackage") -> dict[str, float]:
    """`copies` of the network lie side by side, under different codes, as GeoPackage, CSV or memory."""
    with tempfile.TemporaryDirectory() as folder, running_qgis() as provider:
        parameters = {
            "AIRPORTS": _source(Path(folder), "airports", ["code"], copies, form),
            "ROUTES": _source(Path(folder), "routes", ["origin", "destination"], copies, form),
            "FARE_FIELD": "fare",
            "ORIGIN": "JNB",
            "DESTINATION": "HKG",
            **dict.fromkeys(("OUTPUT_AIRPORTS", "OUTPUT_ROUTES", "OUTPUT_PATHS"), "memory:"),
        }
        times = []
        for _ in range(_REPEATS):
            network_cache.forget()
            times.append([each for _ in range(2) for each in _stages(provider.algorithm("dmm"), parameters)])
        # A layer must not outlive QGIS.
        parameters.clear()
    medians = zip(_STAGES, map(statistics.median, zip(*times)))
    return {"routes": copies * len(read_table("routes")), **dict(medians)}


def _stages(algorithm: Any, parameters: dict[str, Any]) -> tuple[float, float, float]:
    run = Run(algorithm.create(), parameters, QgsProcessingContext(), QgsProcessingFeedback())
    start = time.process_time()
    study = run.algorithm.study(run)
    read = time.process_time()
    result = study.solve(3000, monitor=Monitor())
    solved = time.process_time()
    with run.delivery.checked():
        write_result(run.delivery, result)
        run.delivery.commit()
    return read - start, solved - read, time.process_time() - solved


def _source(folder: Path, name: str, codes: list[str], copies: int, form: str) -> Any:
    table = read_table(name)
    others = [table.assign(**{code: table[code] + str(copy) for code in codes}) for copy in range(1, copies)]
    text, package = folder / f"{name}.csv", folder / f"{name}.gpkg"
    pd.concat([table, *others]).to_csv(text, index=False)
    options = ["X_POSSIBLE_NAMES=lon", "Y_POSSIBLE_NAMES=lat", "AUTODETECT_TYPE=YES"]
    gdal.VectorTranslate(
        str(package), gdal.OpenEx(str(text), open_options=options), dstSRS="EPSG:4326", reproject=False
    )
    if form == "memory":
        return QgsVectorLayer(str(package)).materialize(QgsFeatureRequest())
    return str(text if form == "CSV" else package)
