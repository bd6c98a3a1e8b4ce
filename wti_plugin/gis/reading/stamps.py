"""Telling that a layer has not changed, by its content: no signal reports an edit through its provider."""

from __future__ import annotations

import hashlib
import os
from collections.abc import Hashable
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsFeatureRequest, QgsProviderRegistry, QgsVectorLayer

from ...core.errors import InputError
from ...core.language import tr
from ...core.monitor import Monitor
from ...data import fields
from ...data.files.headers import Header
from ...data.sources import digest_files
from .. import compat
from .attributes import as_cells
from .features import each_feature

_FILE_PROVIDERS = ("ogr", "delimitedtext")
# Formats that refer to nothing but the files of the same name beside them.
_SELF_CONTAINED = frozenset({".shp", ".dbf", ".geojson", ".json", ".fgb", *fields.TABLE_SUFFIXES})
_SIDECARS = (".dbf", ".shx", ".cpg", ".prj", ".csvt")


def of_layer(layer: QgsVectorLayer, header: Header) -> Hashable | None:
    """Of the fields that `header` asks for, and of the geometry if it asks for that."""
    used, path = header.wanted(layer.fields().names()), _plain_file(layer)
    if path and path.suffix.lower() == ".gpkg":
        contents = _of_geopackage(path, file_of(layer)[1], used, header.located)
    elif path:
        cased = (each for suffix in _SIDECARS for each in (suffix, suffix.upper()))
        # The lines of a Shapefile are most of its size.
        main = [] if path.suffix.lower() == ".shp" and not header.located else [path]
        contents = digest_files([*main, *map(path.with_suffix, cased)])
    elif layer.providerType() == "memory" or _is_geopackage(layer):
        contents = _of_features(layer, used, header.located)
    else:
        # Going through the features of any other costs about as much as reading them.
        return None
    described = tuple((f.name(), f.typeName(), f.length(), f.precision(), f.alias()) for f in layer.fields())
    crs, provider = layer.crs(), layer.dataProvider()
    return contents and (
        contents,
        layer.name(),
        path and layer.source(),
        described,
        crs.toWkt(),
        crs.toProj(),
        provider.encoding(),
    )


def file_of(layer: QgsVectorLayer | None) -> tuple[Path | None, str]:
    """A layer's local file, and the name of its table or sheet there if it states one."""
    if layer is None or layer.providerType() not in _FILE_PROVIDERS:
        return None, ""
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    path = parts.get("path") or ""
    local = os.path.isfile(path) and not parts.get("vsiPrefix")
    return (Path(path), parts.get("layerName") or "") if local else (None, "")


def is_only_its_file(layer: QgsVectorLayer) -> bool:
    """With no filter, pending edit, join or virtual field."""
    changed = layer.isEditable() or layer.subsetString() or layer.vectorJoins()
    return not changed and layer.fields().names() == layer.dataProvider().fields().names()


def reopened(layer: QgsVectorLayer) -> QgsVectorLayer | None:
    """A layer that is stamped by its file must be read from that file, not from what QGIS remembers of it."""
    if not (path := _plain_file(layer)):
        return None
    source = layer.source()
    if layer.providerType() == "ogr":
        # QGIS shares an open file among all the layers that spell its path alike.
        source = os.path.join(path.parent, ".", path.name) + "".join(source.partition("|")[1:])
    options = QgsVectorLayer.LayerOptions(False, False)
    options.skipCrsValidation = True
    fresh = QgsVectorLayer(source, layer.name(), layer.providerType(), options)
    if fresh.isValid() and layer.providerType() == "ogr":
        fresh.setProviderEncoding(layer.dataProvider().encoding())
    if not fresh.isValid() or fresh.fields().names() != layer.fields().names():
        problem = tr(
            "The file of the layer '{layer}' has changed its fields or cannot be opened. Load it again."
        )
        raise InputError(problem.format(layer=layer.name()))
    return fresh


def _is_geopackage(layer: QgsVectorLayer) -> bool:
    path = file_of(layer)[0]
    return path is not None and path.suffix.lower() == ".gpkg"


def _plain_file(layer: QgsVectorLayer) -> Path | None:
    path = file_of(layer)[0]
    known = path and path.suffix.lower() in (".gpkg", *_SELF_CONTAINED) and "|layerid=" not in layer.source()
    return path if known and is_only_its_file(layer) else None


def _of_geopackage(path: Path, table: str, names: list[str], located: bool) -> Hashable | None:
    """Through SQLite, which sees the write-ahead log. To open the file itself would drop its locks."""
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        database = gdal.OpenEx(str(path), gdal.OF_VECTOR, allowed_drivers=["GPKG"])
        if database is None:
            return None
        layer = database.GetLayerByName(table) if table else database.GetLayer(0)
        if layer is None:
            return None
        columns = filter(None, [layer.GetFIDColumn(), *names, layer.GetGeometryColumn() if located else ""])
        joined = ", ".join(f"group_concat(quote({_quoted(name)}))" for name in columns)
        # Names cannot be bound as parameters, so each is quoted.
        rows = database.ExecuteSQL(" ".join(["SELECT", joined, "FROM", _quoted(layer.GetName())]))
        if rows is None:
            return None
        try:
            row = rows.GetNextFeature()
            return row and _digest("\n".join(map(row.GetFieldAsString, range(row.GetFieldCount()))))
        finally:
            database.ReleaseResultSet(rows)
    except RuntimeError:
        return None
    finally:
        gdal.PopErrorHandler()


def _of_features(layer: QgsVectorLayer, names: list[str], located: bool) -> Hashable | None:
    """`layer.aggregate` is quicker, but it copies the project's variables, which is unsafe on a worker."""
    indices = list(map(layer.fields().names().index, names))
    request = QgsFeatureRequest().setSubsetOfAttributes(indices)
    if not located:
        request.setFlags(compat.REQUEST_NO_GEOMETRY)
    cells: list[object] = []
    for feature in each_feature(layer, request, Monitor()):
        cells.append(feature.id())
        cells += map(feature.attribute, indices)
        if located:
            cells.append(bytes(feature.geometry().asWkb()).hex())
    return _digest(repr(as_cells(cells)))


def _quoted(name: str) -> str:
    return '"{}"'.format(name.replace('"', '""'))


def _digest(text: str) -> bytes:
    return hashlib.sha256(text.encode("utf-8", "surrogatepass")).digest()
