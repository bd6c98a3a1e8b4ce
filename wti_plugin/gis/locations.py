"""Where data lives, in a form that compares equal however it was spelt."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsProviderRegistry,
)

from .workarounds.project_variables import find_layer

IGNORES_CASE = sys.platform in ("win32", "darwin")
# Formats of several files. The rest of each row belongs to the first, and goes when that is replaced.
_FAMILIES = (
    (".shp", ".shx", ".dbf", ".prj", ".qpj", ".cpg", ".qix", ".sbn", ".sbx"),
    (".tab", ".dat", ".map", ".id", ".ind"),
    (".mif", ".mid"),
    (".csv", ".csvt"),
    (".gml", ".xsd", ".gfs"),
)


@dataclass(frozen=True)
class Location:
    """A file, or a table in a file or in a database. With no `table`, it is all of the file."""

    store: str
    table: str = ""

    @classmethod
    def of_file(cls, path: str | Path, table: str = "") -> Location:
        real = os.path.realpath(path)
        return cls(real.casefold() if IGNORES_CASE else real, table.lower())

    @classmethod
    def of_database(cls, uri: str) -> Location:
        parts = QgsDataSourceUri(uri)
        if os.path.isfile(parts.database()):
            return cls.of_file(parts.database(), parts.table())
        server = parts.service() or f"{parts.host()}:{parts.port() or 5432}"
        return cls(f"{server}/{parts.database()}/{parts.schema() or 'public'}", parts.table())

    def shares_store(self, other: Location) -> bool:
        try:
            # Also sees through hard links and mapped drives. Some network drives give every file the id 0.
            linked = os.stat(self.store).st_ino != 0 and os.path.samefile(self.store, other.store)
        except (OSError, ValueError):
            linked = False
        return linked or self.store == other.store

    def overlaps(self, other: Location) -> bool:
        return self.shares_store(other) and (self.table == other.table or not (self.table and other.table))


def family(path: Path) -> list[Path]:
    """A file, and those that may make up one layer with it."""
    suffixes = next((each for each in _FAMILIES if each[0] == path.suffix.lower()), ())
    return [path, *(path.with_suffix(case) for each in suffixes[1:] for case in (each, each.upper()))]


def plain_value(value: Any, context: QgsProcessingContext) -> Any:
    """A parameter's text, layer or list, out of whatever Processing has wrapped it in."""
    if isinstance(value, (QgsProcessingFeatureSourceDefinition, QgsProcessingOutputLayerDefinition)):
        # Reading `.source` or `.sink` would tie the property and its owner in a cycle, left to the collector.
        stored, value = value.toVariant(), QgsProperty()
        value.loadVariant(stored.get("source") or stored["sink"])
    if isinstance(value, QgsProperty):
        value = value.value(context.expressionContext(), None)[0]
    return str(value) if isinstance(value, Path) else value


def is_whole(value: Any) -> bool:
    """Whether a source parameter means every row of what it names."""
    return not isinstance(value, QgsProcessingFeatureSourceDefinition) or not (
        value.selectedFeaturesOnly or value.featureLimit >= 0 or getattr(value, "filterExpression", "")
    )


def sources_of(value: Any, context: QgsProcessingContext) -> Iterator[tuple[str, str]]:
    """The provider and address of each layer or file that an input names. It opens none of them."""
    value = plain_value(value, context)
    if isinstance(value, (list, tuple)):
        for each in value:
            yield from sources_of(each, context)
    elif isinstance(value, QgsMapLayer):
        yield value.providerType(), value.source()
    elif isinstance(value, str) and value.strip():
        layer = find_layer(value, context, False)
        yield split_provider(value) if layer is None else (layer.providerType(), layer.source())


def split_provider(address: str) -> tuple[str, str]:
    """From `provider:uri` or `provider://uri`. A path is OGR's."""
    prefix, colon, uri = address.partition(":")
    provider = "postgres" if prefix == "postgis" else prefix
    if colon and provider in QgsProviderRegistry.instance().providerList():
        return provider, uri.removeprefix("//")
    return "ogr", address


def split_file(provider: str, uri: str) -> tuple[str, str | int]:
    """The file, if there is one, and the name or else the position of the table in it."""
    if uri.startswith("dbname="):
        parts = QgsDataSourceUri(uri)
        return (parts.database(), parts.table()) if provider in ("ogr", "spatialite") else ("", "")
    decoded = QgsProviderRegistry.instance().decodeUri(provider, uri)
    return decoded.get("path") or "", decoded.get("layerName") or decoded.get("layerId") or 0
