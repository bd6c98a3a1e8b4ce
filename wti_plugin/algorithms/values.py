"""Puts right the parameter values that QGIS would reject for no fault of the user's."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsVectorLayer

from ..gis import compat

_LONGEST_HEADING = 1024
_PLAIN_LIST = "type=csv&geomType=none&detectTypes=no"


def completed(algorithm: QgsProcessingAlgorithm, parameters: Mapping[str, Any]) -> dict[str, Any]:
    values = dict(parameters)
    for definition in algorithm.parameterDefinitions():
        name, kind = definition.name(), definition.type()
        if kind == "field" and compat.is_null(values.get(name)):
            # QGIS 3.22 rejects a field that is left out, even if it has a default.
            values[name] = definition.defaultValue()
        elif kind == "source" and _is_one_column_csv(values.get(name)):
            # GDAL knows a CSV file by its separators, and a plain list has none.
            path = Path(values[name]).resolve()
            values[name] = QgsVectorLayer(f"{path.as_uri()}?{_PLAIN_LIST}", path.stem, "delimitedtext")
    return values


def _is_one_column_csv(value: Any) -> bool:
    if not (isinstance(value, str) and value.lower().endswith(".csv")):
        return False
    try:
        with Path(value).open("rb") as file:
            heading = file.readline(_LONGEST_HEADING)
    except (OSError, ValueError):
        return False
    return not any(separator in heading for separator in b",;\t")
