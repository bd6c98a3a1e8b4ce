"""Where a run's inputs were, and where they are now.

Only a layer's id and a local file's path are noted. Any other source can hold a password, so it is left to
the project, which finds it by that id.
"""

from __future__ import annotations

import os
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QUrl

from ...study.records.record import Record
from ..locations import Location, is_whole, plain_value, split_file, split_provider
from ..workarounds.project_variables import find_layer
from .temporary_layers import is_emptied

_KEPT_OPTIONS = ("layername=", "layerid=", "geometrytype=")
# It comes last, and may hold a bar itself.
_SUBSET = "|subset="
_PLACE = ("provider", "path", "options", "from_file", "from_project")


def refer_to_value(value: Any, context: QgsProcessingContext) -> dict[str, Any]:
    """For the value of a Processing parameter. `part` says that only some of its rows were meant."""
    entry = _refer_to(plain_value(value, context), context)
    return entry if is_whole(value) else {**entry, "part": True}


def _refer_to(value: Any, context: QgsProcessingContext) -> dict[str, Any]:
    project = context.project()
    if isinstance(value, QgsMapLayer):
        return refer_to_layer(value, project)
    layer = find_layer(str(value), context, False)
    # One that Processing opened for this run is named after its source.
    if layer is not None and (layer.providerType() == "memory" or _is_in(project, layer)):
        return refer_to_layer(layer, project)
    provider, uri = split_provider(str(value))
    place = _place(provider, uri, project)
    return {"name": Path(place["path"]).name if place else provider, **place}


def refer_to_layer(layer: QgsMapLayer, project: QgsProject | None) -> dict[str, Any]:
    place = _place(layer.providerType(), layer.source(), project)
    subset = layer.subsetString() if place or layer.providerType() == "memory" else ""
    return {"name": layer.name(), "layer": layer.id(), **place, **({"filter": subset} if subset else {})}


def refreshed(entry: Mapping[str, Any], layer: QgsMapLayer, project: QgsProject) -> dict[str, Any]:
    """With the layer's present name and file, but still the filter that the run had."""
    now = {key: value for key, value in refer_to_layer(layer, project).items() if key != "filter"}
    if now.get("provider") == "ogr":
        subset = entry.get("filter") or entry.get("options", "").partition(_SUBSET)[2]
        now["options"] = now["options"].partition(_SUBSET)[0] + (_SUBSET + subset if subset else "")
    elif now.get("provider") == entry.get("provider"):
        now.pop("options", None)
    return {**entry, **now}


def moved_to(entry: Mapping[str, Any], file: Path, table: str, subset: str) -> dict[str, Any]:
    """`subset` is the run's filter, as the GeoPackage takes it."""
    kept = {key: value for key, value in entry.items() if key not in _PLACE}
    options = f"|layername={table}" + (_SUBSET + subset if subset else "")
    return {**kept, "provider": "ogr", "path": str(file), "options": options}


def seen_from(record: Record, file: Path) -> Record:
    """With each input's path from the file that is to hold the record. That file itself is a dot."""
    inputs = {keyword: dict(entry) for keyword, entry in record.inputs.items()}
    for entry in inputs.values():
        entry.pop("from_file", None)
        if entry.get("path") and Location.of_file(entry["path"]) == Location.of_file(file):
            entry["from_file"] = "."
        elif entry.get("path"):
            entry.update(_relative("from_file", entry["path"], os.path.abspath(file.parent)))
    return replace(record, inputs=inputs)


def own_layer(entry: Mapping[str, Any], project: QgsProject) -> QgsVectorLayer | None:
    """The very layer that the run read, if the project still has it."""
    layer = project.mapLayer(entry.get("layer", ""))
    return layer if isinstance(layer, QgsVectorLayer) and layer.isValid() and not is_emptied(layer) else None


def candidate_files(entry: Mapping[str, Any], holder: Path | None, project: QgsProject) -> dict[str, Any]:
    """By path, the likeliest first: its layer in the project, or its address. `holder` held the record."""
    paths = []
    if holder and (relative := entry.get("from_file")):
        paths.append(holder if relative == "." else holder.parent / relative)
    if project.absolutePath() and (relative := entry.get("from_project")):
        paths.append(Path(project.absolutePath(), relative))
    found = map(os.path.abspath, filter(os.path.isfile, [*paths, entry.get("path", "")]))
    return {path: _address(entry, path, project) for path in found}


def _address(entry: Mapping[str, Any], path: str, project: QgsProject) -> Any:
    options = entry.get("options", "")
    if entry.get("provider") == "delimitedtext":
        url = QUrl.fromLocalFile(path).toString(QUrl.ComponentFormattingOption.FullyEncoded)
        return f"delimitedtext://{url}?{options}"
    address = path + options
    return next((each for each in project.mapLayers().values() if _same(each.source(), address)), address)


def _same(source: str, address: str) -> bool:
    (first, _, options), (second, _, others) = source.partition("|"), address.partition("|")
    return options == others and os.path.isfile(first) and Location.of_file(first) == Location.of_file(second)


def _is_in(project: QgsProject | None, layer: QgsMapLayer) -> bool:
    return project is not None and project.mapLayer(layer.id()) is not None


def _place(provider: str, uri: str, project: QgsProject | None) -> dict[str, str]:
    file, table = split_file(provider, uri) if provider in ("ogr", "delimitedtext", "spatialite") else ("", 0)
    if not os.path.isfile(file) or uri.startswith("/vsi"):
        return {}
    if provider == "delimitedtext":
        options = uri.partition("?")[2]
    elif uri.startswith("dbname="):
        subset = QgsDataSourceUri(uri).sql()
        provider, options = "ogr", f"|layername={table}" + (_SUBSET + subset if subset else "")
    else:
        head, *subsets = uri.partition(_SUBSET)
        kept = [f"|{each}" for each in head.split("|")[1:] if each.startswith(_KEPT_OPTIONS)]
        options = "".join([*kept, *subsets])
    place = {"provider": provider, "path": os.path.abspath(file), "options": options}
    home = "" if project is None else project.absolutePath()
    return {**place, **(_relative("from_project", file, home) if home else {})}


def _relative(key: str, path: str, folder: str) -> dict[str, str]:
    # There is no way from one Windows drive to another.
    with suppress(ValueError):
        return {key: Path(os.path.relpath(path, folder)).as_posix()}
    return {}
