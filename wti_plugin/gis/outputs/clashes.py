"""Refuses outputs that would overwrite an input, each other, or edits that are not saved."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import combinations
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProject, QgsVectorLayer

from ...core.errors import InputError
from ...core.language import tr
from ..geopackage import is_geopackage, is_reserved, stored_tables
from ..locations import Location, family, sources_of, split_file
from .destinations import Destination, Medium

_READ_TYPES = ("source", "vector", "layer", "multilayer", "file")
# What the importers read in a folder.
_FOLDER_CONTENTS = ("*.dat", "**/schema-*/**/*.csv")


@dataclass(frozen=True)
class Use:
    """Something that the run must leave alone. `label` says what it is to the user."""

    label: str
    location: Location
    # It is known only as its GeoPackage's first table, and any table with geometry would come before it.
    displaceable: bool = False


def inputs_of(
    algorithm: QgsProcessingAlgorithm, parameters: Mapping[str, Any], context: QgsProcessingContext
) -> list[Use]:
    return [
        use
        for definition in algorithm.parameterDefinitions()
        if definition.type() in _READ_TYPES
        for provider, uri in sources_of(parameters.get(definition.name()), context)
        for use in _uses(definition.description(), provider, uri)
    ]


def layers_at(project: QgsProject | None, locations: Sequence[Location]) -> Iterator[QgsVectorLayer]:
    for layer in project.mapLayers().values() if project is not None else ():
        if not isinstance(layer, QgsVectorLayer):
            continue
        file, table = split_file(layer.providerType(), layer.source())
        here = Location.of_file(file, table if isinstance(table, str) else "")
        if file and any(map(here.overlaps, locations)):
            yield layer


def refuse_clashes(destinations: Sequence[Destination], inputs: Sequence[Use]) -> None:
    for first, second in combinations(destinations, 2):
        if not (first.appends and second.appends) and _overlap(first.locations, second.locations):
            raise InputError(
                tr(
                    "'{first}' and '{second}' would overwrite each other in {place}. Give each a name of "
                    "its own, or send both to one GeoPackage."
                ).format(first=first.label, second=second.label, place=place_of(second))
            )
    for each in destinations:
        if each.medium is Medium.GEOPACKAGE and is_reserved(each.table):
            problem = tr("{label}: a GeoPackage keeps the name '{table}' for itself. Choose another.")
            raise InputError(problem.format(label=each.label, table=each.table))
        for use in inputs:
            _refuse_input(each, use)


def refuse_earlier_steps(destination: Destination, written: Sequence[Location]) -> None:
    """In a model. A table that the user did not name takes another name instead."""
    named = destination.table or destination.medium is not Medium.GEOPACKAGE
    if named and _overlap(destination.locations, written):
        problem = tr("'{output}' would overwrite what an earlier step of this model wrote in {place}.")
        raise InputError(problem.format(output=destination.label, place=place_of(destination)))


def refuse_unsaved_edits(project: QgsProject | None, label: str, locations: Sequence[Location]) -> None:
    for layer in layers_at(project, locations):
        if layer.isEditable():
            problem = tr("'{output}' would replace the layer '{layer}', which is being edited.")
            advice = tr("Stop editing it, or choose another name.")
            raise InputError(f"{problem.format(output=label, layer=layer.name())} {advice}")


def place_of(destination: Destination) -> str:
    if destination.database:
        file, table = destination.database.store, destination.database.table
    else:
        file, table = str(destination.path), destination.table or destination.usual_table
    return tr("the table '{table}' of {file}").format(table=table, file=file) if table else file


def _refuse_input(destination: Destination, use: Use) -> None:
    names = {"output": destination.label, "input": use.label, "place": place_of(destination)}
    if _overlap(destination.locations, [use.location]):
        raise InputError(
            tr(
                "'{output}' would overwrite the input '{input}', in {place}. Choose another file, or "
                "another table of a GeoPackage."
            ).format(**names)
        )
    if use.displaceable and any(map(use.location.shares_store, destination.locations)):
        raise InputError(
            tr(
                "The input '{input}' is given as the first table of its GeoPackage, and '{output}' could "
                "take that place. Add |layername={table} to the input's path, or choose another file."
            ).format(table=use.location.table, **names)
        )


def _overlap(some: Sequence[Location], others: Sequence[Location]) -> bool:
    return any(one.overlaps(other) for one in some for other in others)


def _uses(label: str, provider: str, uri: str) -> list[Use]:
    file, table = split_file(provider, uri)
    if not file:
        return [Use(label, Location.of_database(uri))] if "table=" in uri else []
    if os.path.isdir(file):
        found = (each for pattern in _FOLDER_CONTENTS for each in Path(file).glob(pattern))
        return [Use(label, Location.of_file(each)) for each in found]
    if not os.path.isfile(file):
        return []
    if isinstance(table, str) and Path(file).suffix.lower() in (".gpkg", ".sqlite"):
        return [Use(label, Location.of_file(file, table))]
    if is_geopackage(file):
        with suppress(OSError, IndexError):
            stored = (stored_tables(Path(file)) or [])[int(table)]
            return [Use(label, Location.of_file(file, stored.name), not stored.spatial)]
    return [Use(label, Location.of_file(each)) for each in family(Path(file))]
