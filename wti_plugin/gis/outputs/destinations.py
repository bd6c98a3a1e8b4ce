"""What the user gave for an output, understood."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterDefinition,
    QgsVectorFileWriter,
)

from .. import compat
from ..geopackage import StoredTable, is_geopackage, is_reserved
from ..locations import Location, family, plain_value, split_file, split_provider

# This many leading fields tell one kind of table from another.
_TELLING_FIELDS = 3


class Medium(Enum):
    MEMORY = auto()
    # A briefing, or a model for another solver.
    DOCUMENT = auto()
    # A layer that has a file to itself.
    FILE = auto()
    GEOPACKAGE = auto()
    # A database's table, or a layer that is appended to. Only QGIS can write these, and not as a draft.
    DIRECT = auto()


@dataclass(frozen=True, eq=False)
class Destination:
    name: str
    label: str
    medium: Medium
    path: Path = Path()
    # As the user named it, if they did.
    table: str = ""
    # Otherwise its name in a GeoPackage that holds more than one.
    usual_table: str = ""
    database: Location | None = None
    appends: bool = False

    @property
    def locations(self) -> list[Location]:
        if self.medium is Medium.GEOPACKAGE:
            return [Location.of_file(self.path, self.table or self.usual_table)]
        if self.medium in (Medium.DOCUMENT, Medium.FILE):
            return [Location.of_file(file) for file in self.files]
        return [self.database] if self.database else []

    @property
    def files(self) -> list[Path]:
        if self.medium is Medium.FILE and self.path.suffix.lower() == ".shp":
            return [*family(self.path), self.path.with_suffix(".qml")]
        return [] if self.medium in (Medium.MEMORY, Medium.DIRECT) else family(self.path)

    def table_among(
        self, stored: Sequence[StoredTable], taken: Sequence[Location], fields: Sequence[str], alone: bool
    ) -> str:
        """Its table in a GeoPackage. Unless the user named it, it replaces only what an earlier run wrote.

        `alone` in a file of its own, it is named after the file, as any tool's output is.
        """
        if self.table:
            return self.table
        by_name = {each.name.lower(): each for each in stored}

        def is_free(name: str) -> bool:
            earlier, location = by_name.get(name.lower()), Location.of_file(self.path, name)
            return (not earlier or earlier.ours) and not any(map(location.overlaps, taken))

        stem = self.path.stem
        if alone and is_free(stem) and not is_reserved(stem):
            earlier = by_name.get(stem.lower())
            if not stored or (earlier and earlier.fields[:_TELLING_FIELDS] == (*fields[:_TELLING_FIELDS],)):
                return stem
        name, copy = self.usual_table, 1
        while not is_free(name):
            copy += 1
            name = f"{self.usual_table}_{copy}"
        return name


def read_destination(
    algorithm: QgsProcessingAlgorithm,
    definition: QgsProcessingParameterDefinition,
    parameters: dict[str, Any],
    context: QgsProcessingContext,
) -> Destination | None:
    """None if the output is skipped."""
    name, label, value = definition.name(), definition.description(), parameters.get(definition.name())
    text = plain_value(value, context)
    if compat.is_null(text) or not str(text).strip():
        return None
    if definition.type() != "sink":
        path = algorithm.parameterAsFileOutput({name: text}, name, context)
        return Destination(name, label, Medium.DOCUMENT, Path(path))
    if text == "TEMPORARY_OUTPUT" or text.startswith("memory:"):
        return Destination(name, label, Medium.MEMORY)
    appends = isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping()
    provider, uri = split_provider(text)
    if provider != "ogr":
        return Destination(name, label, Medium.DIRECT, database=Location.of_database(uri), appends=appends)
    file, table = split_file(provider, uri)
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        table = table or value.createOptions.get("layerName", "")
    table = table if isinstance(table, str) else ""
    if appends or uri.startswith("/vsi") or (uri.startswith("dbname=") and not is_geopackage(file)):
        # In any other format, QGIS may rewrite the whole file to add a table.
        part = table if Path(file).suffix.lower() in (".gpkg", ".sqlite") else ""
        return Destination(name, label, Medium.DIRECT, database=Location.of_file(file, part), appends=appends)
    path = Path(_with_suffix(file))
    if not is_geopackage(path):
        return Destination(name, label, Medium.FILE, path)
    role = name.removeprefix("OUTPUT").strip("_").lower()
    usual = "_".join(filter(None, [algorithm.name(), role]))
    return Destination(name, label, Medium.GEOPACKAGE, path, table, usual)


def driver_of(path: Path) -> str:
    return QgsVectorFileWriter.driverForExtension(path.suffix[1:]) if path.suffix else ""


def _with_suffix(file: str) -> str:
    """As QGIS completes it: a name that it does not know is a GeoPackage's."""
    driver = driver_of(Path(file))
    if not driver:
        return f"{file}.gpkg"
    known = QgsVectorFileWriter.MetaData()
    QgsVectorFileWriter.driverMetadata(driver, known)
    suffixes = known.ext.split()
    return file if not suffixes or Path(file).suffix[1:].lower() in suffixes else f"{file}.{suffixes[0]}"
