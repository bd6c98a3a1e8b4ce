"""Moves a project's temporary layers into a GeoPackage. No layer is touched until the whole file is there."""

from __future__ import annotations

import os
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import count, zip_longest
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateTransformContext,
    QgsDataProvider,
    QgsFeatureRequest,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt.QtXml import QDomDocument

from ...core.errors import InputError, WtiError
from ...core.language import tr
from ...core.monitor import Monitor
from ...data.values import word_key
from ...study.records.record import Record, UnreadableRecord
from .. import compat, geopackage
from ..workarounds.write_ahead_log import log_kept_off
from . import filters
from .input_references import moved_to, refreshed, seen_from
from .record_storage import RECORD, remember, stored_text
from .stored_run import run_name

_NAME_LENGTH = 150
_BATCH = 2000


@dataclass(eq=False)
class Move:
    """All that is needed of one layer, taken on the project's thread so that another can write it."""

    id: str
    name: str
    layout: tuple[Any, Any, Any]
    # A snapshot of all its rows, whatever its filter.
    rows: Any
    style: str
    record: Record | None
    # As it is to be stored. That of a record which cannot be read is carried over unchanged.
    text: str
    subset: str
    table: str = ""
    # By its own filter, and by those that runs had: the ids of the rows shown, and the SQL that shows them.
    shown: dict[str, set[int]] = field(default_factory=dict)
    sql: dict[str, str] = field(default_factory=dict)

    @classmethod
    def of(cls, layer: QgsVectorLayer, project: QgsProject) -> Move:
        if layer.isModified():
            problem = tr("The layer '{layer}' has unsaved edits. Save or discard them first.")
            raise InputError(problem.format(layer=layer.name()))
        provider, style = layer.dataProvider(), QDomDocument()
        layer.exportNamedStyle(style)
        text, record = stored_text(layer, project), None
        with suppress(UnreadableRecord):
            record = _up_to_date(Record.loads(text, ""), layer, project) if text else None
        layout = provider.fields(), provider.wkbType(), layer.crs()
        rows = filters.rows_under(layer, "")
        return cls(
            layer.id(), layer.name(), layout, rows, style.toString(), record, text, layer.subsetString()
        )


def plan_moves(layers: Sequence[QgsVectorLayer], project: QgsProject) -> list[Move]:
    """On the project's thread."""
    moves = [Move.of(each, project) for each in layers]
    entries = [entry for move in moves if move.record for entry in move.record.inputs.values()]
    for move, layer in zip(moves, layers):
        used = {entry.get("filter", "") for entry in entries if entry.get("layer") == move.id}
        for subset in {move.subset, *used} - {""}:
            move.shown[subset] = set(filters.ids_of(filters.rows_under(layer, subset)))
    return moves


def assign_tables(moves: Sequence[Move], file: Path) -> None:
    """Gives each a table that the file does not have yet."""
    stored = geopackage.stored_tables(file)
    if stored is None and file.is_file() and file.stat().st_size:
        raise InputError(
            tr("'{file}' exists, and is not a GeoPackage. Choose another name.").format(file=file)
        )
    taken = {table.name.lower() for table in stored or ()}
    for move in moves:
        stem = word_key(move.name).replace(" ", "_")[:_NAME_LENGTH].strip("_")
        stem = f"layer_{stem}" if geopackage.is_reserved(stem) or not stem[:1].isalpha() else stem
        move.table = _free(stem, taken)
        taken.add(move.table)


def write_moves(moves: Sequence[Move], draft: Path, file: Path, monitor: Monitor) -> None:
    """`draft` is to become part of `file`."""
    for done, move in enumerate(moves):
        monitor.progress(done / len(moves))
        with log_kept_off():
            problem = _write(move, draft, monitor)
        if problem:
            message = tr("The layer '{layer}' could not be saved, so nothing was changed. {problem}")
            raise WtiError(message.format(layer=move.name, problem=problem))
    by_id = {move.id: move for move in moves}
    for move in moves:
        if move.record:
            inputs = dict(move.record.inputs)
            for keyword, entry in inputs.items():
                if source := by_id.get(entry.get("layer", "")):
                    subset = source.sql.get(entry.get("filter", ""), "")
                    inputs[keyword] = moved_to(entry, file, source.table, subset)
            move.record = seen_from(replace(move.record, inputs=inputs), file)
            move.text = move.record.dumps()
    geopackage.store_records(draft, {move.table: move.text for move in moves if move.text})
    monitor.progress(1)


def repoint(moves: Iterable[Move], file: Path, project: QgsProject) -> list[str]:
    """On the project's thread. Layers keep their ids, styles and places. Returns warnings."""
    warnings = []
    for move in moves:
        layer, address = project.mapLayer(move.id), f"{file}|layername={move.table}"
        if layer is None:
            continue
        if (
            layer.isModified()
            or not _same_rows(move.rows, filters.rows_under(layer, ""))
            or layer.subsetString() != move.subset
            or not _open(address).isValid()
        ):
            message = tr("The layer '{layer}' changed while it was being saved, so it is still temporary.")
            warnings.append(message.format(layer=layer.name()))
            continue
        if layer.isEditable():
            layer.rollBack()
        # Set afterwards, a filter would turn on the write-ahead log under the layers that are already open.
        subset = f"|subset={move.sql[move.subset]}" if move.subset else ""
        layer.setDataSource(address + subset, layer.name(), "ogr", QgsDataProvider.ProviderOptions())
        if move.text:
            remember(layer, move.text, project)
        project.setDirty(True)
    return warnings


def _up_to_date(record: Record, layer: QgsVectorLayer, project: QgsProject) -> Record:
    """Its group may have been renamed, and an input saved or moved."""
    inputs = dict(record.inputs)
    for keyword, entry in record.inputs.items():
        if (source := project.mapLayer(entry.get("layer", ""))) is not None and source.isValid():
            inputs[keyword] = refreshed(entry, source, project)
    return replace(record, name=run_name(layer, project) or record.name, inputs=inputs)


def _same_rows(some: Any, others: Any) -> bool:
    """No signal reports an edit that is made through a layer's provider."""
    for first, second in zip_longest(*(each.getFeatures(QgsFeatureRequest()) for each in (some, others))):
        if first is None or second is None:
            return False
        # NaN differs from itself.
        if first != second and _contents(first) != _contents(second):
            return False
    return True


def _contents(feature: Any) -> tuple[str, bytes]:
    return repr(feature.attributes()), bytes(feature.geometry().asWkb())


def _write(move: Move, draft: Path, monitor: Monitor) -> str:
    """Returns the error, if any."""
    names = {name.lower() for name in move.layout[0].names()}
    id_field = _free("fid", names)
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.fileEncoding, options.layerName = "GPKG", "UTF-8", move.table
    # A field of the user's may have either name, and any values.
    options.layerOptions = [f"FID={id_field}", f"GEOMETRY_NAME={_free('geom', names)}"]
    if draft.exists():
        options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
    writer = QgsVectorFileWriter.create(str(draft), *move.layout, QgsCoordinateTransformContext(), options)
    # By a row's id in the layer, its id in the table, which counts from 1.
    ids: dict[int, int] = {}
    try:
        if problem := writer.errorMessage():
            return problem
        monitor.check()
        for written, feature in enumerate(move.rows.getFeatures(QgsFeatureRequest()), 1):
            if not writer.addFeature(feature):
                return writer.errorMessage() or "?"
            ids[feature.id()] = written
            if not written % _BATCH:
                monitor.check()
    finally:
        # This is what closes the file.
        del writer
    copy = _open(f"{draft}|layername={move.table}")
    if not copy.isValid() or copy.featureCount() != len(ids) or len(copy.fields()) < len(names):
        return tr("It could not be opened again.")
    style = QDomDocument()
    style.setContent(move.style)
    copy.importNamedStyle(style)
    copy.removeCustomProperty(RECORD)
    problem = compat.save_default_style(copy, geopackage.STYLE_NAME)
    for subset, shown in move.shown.items():
        wanted = [ids[each] for each in shown]
        move.sql[subset] = filters.as_sql(subset, copy, wanted) or filters.as_list(id_field, wanted)
        if subset == move.subset and move.sql[subset] == filters.as_list(id_field, wanted):
            message = tr(
                "A GeoPackage reads the filter of '{layer}' differently, so the layer now shows the same "
                "rows by their numbers. It will not follow your edits. The filter was: {filter}"
            )
            monitor.warn(message.format(layer=move.name, filter=subset))
    # Reading features keeps the file open, and Windows could not then move it.
    copy.reload()
    return problem


def _open(address: str) -> QgsVectorLayer:
    options = QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
    options.skipCrsValidation = True
    return QgsVectorLayer(address, os.path.basename(address), "ogr", options)


def _free(stem: str, taken: set[str]) -> str:
    names = (stem if copy == 1 else f"{stem}_{copy}" for copy in count(1))
    return next(name for name in names if name not in taken)
