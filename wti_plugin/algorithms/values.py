"""Puts right the parameter values that QGIS would reject for no fault of the user's."""

from __future__ import annotations

import os
from collections.abc import Mapping
from datetime import date
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingFeatureSourceDefinition,
    QgsProperty,
    QgsVectorLayer,
)

from ..data.fields import TABLE_SUFFIXES
from ..gis import compat
from ..gis.locations import is_whole


def completed(algorithm: QgsProcessingAlgorithm, parameters: Mapping[str, Any]) -> dict[str, Any]:
    values = dict(parameters)
    for definition in algorithm.parameterDefinitions():
        name, kind = definition.name(), definition.type()
        if kind == "field" and compat.is_null(values.get(name)):
            # QGIS 3.22 rejects a field that is left out, even if it has a default.
            values[name] = definition.defaultValue()
        elif kind == "source" and isinstance(values.get(name), Path):
            values[name] = str(values[name])
        elif kind == "datetime" and isinstance(values.get(name), date):
            values[name] = values[name].isoformat()[:10]
    return values


def checkable(algorithm: QgsProcessingAlgorithm, parameters: Mapping[str, Any]) -> dict[str, Any]:
    """For QGIS's own check, which must not turn away a file because it cannot open it as a layer."""
    values = completed(algorithm, parameters)
    for definition in algorithm.parameterDefinitions():
        if definition.type() == "source" and own_file(unwrapped(values.get(definition.name()))[0]):
            values[definition.name()] = QgsVectorLayer("None", definition.name(), "memory")
    return values


def unwrapped(value: Any) -> tuple[Any, bool]:
    """What a source parameter names, and whether all of that is meant."""
    whole = is_whole(value)
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        # Reading `.source` would tie the property and its owner in a cycle, left to the collector.
        stored, value = value.toVariant(), QgsProperty()
        value.loadVariant(stored["source"])
    if isinstance(value, QgsProperty) and value.staticValue():
        value = value.staticValue()
    return value, whole


def own_file(value: Any) -> tuple[Path, str] | None:
    """The path of a text file or workbook, and the sheet if one is named in QGIS's way."""
    if not isinstance(value, str):
        return None
    path, _, sheet = value.partition("|layername=")
    # Unlike Path.is_file, isfile is quiet about a name that no file could have.
    ours = "|" not in sheet and Path(path).suffix.lower() in TABLE_SUFFIXES and os.path.isfile(path)
    return (Path(path), sheet) if ours else None
