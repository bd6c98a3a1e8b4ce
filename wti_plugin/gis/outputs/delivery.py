"""The one way out. A run's outputs are checked before it works, drafted, and delivered all or not at all."""

from __future__ import annotations

import errno
import json
from collections.abc import Iterable, Iterator
from dataclasses import astuple, dataclass
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
)

from ...core.context_managers import catching
from ...core.errors import Cancelled, InputError, WtiError
from ...core.language import tr
from ...core.monitor import Monitor
from ...tables.output import Arcs, Column, OutputTable, RowPoints
from .. import compat
from ..geopackage import date_connections, is_geopackage, store_records, stored_tables
from ..locations import Location, plain_value
from ..saved_studies.input_references import refer_to_value
from ..task import call_on_gui_thread
from . import clashes, sink
from .appearance import Appearance, store_style
from .destinations import Destination, Medium, driver_of, read_destination
from .drafts import Drafts, require_replaceable, require_room
from .loading import ResultGroup, refresh

_NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
_SET_ASIDE = "cancelled_run"
# On the feedback that a model shares among its steps: where the earlier ones wrote.
_WRITTEN = "wti/written"


@dataclass(frozen=True, eq=False)
class _Layer:
    destination: Destination
    table: OutputTable
    group: ResultGroup
    # Once drafted: the file to open, and the table in it, if that needs saying.
    file: Path | None = None
    name: str = ""

    @property
    def locations(self) -> list[Location]:
        return [Location.of_file(self.file, self.name)] if self.file else []


class Delivery:
    """Use it on the algorithm's own thread."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self._algorithm, self._parameters = algorithm, parameters
        self._context, self._feedback = context, feedback
        self._destinations: dict[str, Destination] = {}
        self._taken: list[Location] = []
        self._drafts = Drafts()
        self._layers: list[_Layer] = []
        # Set by a result that is worth having even if the run was cancelled.
        self.outlives_cancel = False

    @catching
    def checked(self) -> Iterator[None]:
        """Refuses whatever would lose data, and afterwards clears away what was not committed."""
        try:
            self._check()
            yield
        except WtiError as error:
            error.args = (self._drafts.undisguised(str(error)),)
            raise
        finally:
            self._drafts.discard()
            self._layers.clear()

    def wants(self, name: str) -> bool:
        return name in self._destinations

    @property
    def tool(self) -> str:
        return self._algorithm.name()

    def inputs(self) -> dict[str, dict[str, Any]]:
        """Where each table that the run was given is to be found again, by keyword."""
        names = (each.name() for each in self._algorithm.parameterDefinitions() if each.type() == "source")
        given = {name: self._parameters.get(name) for name in names}
        return {
            name.lower(): refer_to_value(value, self._context)
            for name, value in given.items()
            if not compat.is_null(value) and value != ""
        }

    def path(self, name: str) -> Path:
        """Where a file output will be once it is committed."""
        return self._destinations[name].path

    def document(self, name: str) -> str:
        """Where to write a file output. Empty if it is skipped."""
        if not self.wants(name):
            return ""
        with _writing(self._destinations[name].label):
            return str(self._drafts.draft(self._destinations[name].path))

    def supersede(self, name: str, files: Iterable[Path]) -> None:
        """These files beside a file output go when it is committed."""
        with _writing(self._destinations[name].label):
            self._drafts.supersede(self.path(name), files)

    def reserve(self, name: str, monitor: Monitor) -> None:
        """Waits until no other run is writing to that GeoPackage, and keeps them out. Any thread may."""
        self._drafts.reserve(self.path(name), monitor.check)

    def add(self, name: str, table: OutputTable, group: ResultGroup) -> None:
        destination = self._destinations[name]
        if destination.medium in (Medium.MEMORY, Medium.DIRECT):
            self._layers.append(_Layer(destination, table, group))
            return
        with _writing(destination.label):
            stored_as = self._table_name(destination, table)
            draft = self._drafts.draft(destination.path)
            try:
                file = sink.write_file(table, draft, self._encoding(name), stored_as)
                address = f"{file}|layername={stored_as}" if stored_as else str(file)
                if not sink.holds(address, table):
                    raise _lossy(destination)
            except (OSError, InputError):
                # A driver that gives up may free what it had written.
                require_room(draft, sink.rough_size(table))
                raise
            require_room(draft)
        record = group.stored(destination.path)
        if record and stored_as:
            with _writing(destination.label):
                store_records(file, {stored_as: record})
        # A Shapefile has nowhere to keep it but in its style.
        if problem := store_style(address, Appearance.of(table, "" if stored_as else record)):
            message = tr("The style could not be saved with {file}: {problem}")
            self._feedback.pushWarning(message.format(file=destination.path, problem=problem))
        final = destination.path if file == draft else destination.path.with_suffix(file.suffix)
        self._layers.append(_Layer(destination, table, group, final, stored_as))

    def commit(self) -> dict[str, str]:
        """Returns each output's address."""
        cancelled = self._feedback.isCanceled()
        if cancelled and not self.outlives_cancel:
            raise Cancelled
        documents = [
            each
            for each in self._destinations.values()
            if each.medium is Medium.DOCUMENT and Path(self.document(each.name)).exists()
        ]
        written = [location for each in self._layers for location in each.locations]
        written += [location for each in documents for location in each.locations]
        for layer in self._layers:
            clashes.refuse_unsaved_edits(self._context.project(), layer.destination.label, layer.locations)
        # These cannot be undone, but are the likelier to fail, so they come before any file is touched.
        results = {
            each.destination.name: self._sink(each, cancelled) for each in self._layers if not each.file
        }
        with _writing(self._algorithm.displayName()):
            aside = self._commit_files(cancelled)
            results.update({each.name: str(_moved(each.path, aside)) for each in documents})
            for layer in self._layers:
                if layer.file:
                    results[layer.destination.name] = self._address(layer, _moved(layer.file, aside))
                self._present(layer, results[layer.destination.name])
        if written:
            self._note_written(written)
        return results

    def repeat_once_loaded(self, answer: str) -> None:
        for layer in self._layers:
            layer.group.after_loading.answer = answer

    def _check(self) -> None:
        algorithm, parameters, context = self._algorithm, self._parameters, self._context
        for definition in algorithm.destinationParameterDefinitions():
            if destination := read_destination(algorithm, definition, parameters, context):
                self._destinations[destination.name] = destination
        lasting = [each for each in self._destinations.values() if each.locations]
        if not lasting:
            return
        inputs, earlier = clashes.inputs_of(algorithm, parameters, context), self._written_by_model()
        clashes.refuse_clashes(lasting, inputs)
        named = [location for each in lasting if each.table for location in each.locations]
        self._taken = [*(use.location for use in inputs), *earlier, *named]
        for each in lasting:
            if not each.appends:
                clashes.refuse_earlier_steps(each, earlier)
                clashes.refuse_unsaved_edits(context.project(), each.label, each.locations)
            if each.files:
                self._try_out(each)
        self._drafts.discard()

    def _try_out(self, destination: Destination) -> None:
        path = destination.path
        if destination.medium is Medium.DOCUMENT and (path.is_dir() or not path.parent.is_dir()):
            problem = tr("{label}: '{path}' is not a file in an existing folder.")
            raise InputError(problem.format(label=destination.label, path=path))
        with _writing(destination.label):
            require_replaceable(destination.files)
            trial = self._drafts.scratch(path)
            require_room(trial)
            if destination.medium is Medium.GEOPACKAGE:
                stored_tables(path)
        if destination.medium is Medium.FILE:
            table = _specimen(self._algorithm.parameterDefinition(destination.name).dataType())
            try:
                kept = sink.holds(str(sink.write_file(table, trial, "UTF-8")), table)
            except OSError:
                kept = False
            if not kept:
                raise _lossy(destination)

    def _table_name(self, destination: Destination, table: OutputTable) -> str:
        if destination.medium is not Medium.GEOPACKAGE:
            return ""
        file = Location.of_file(destination.path)
        sharing = [each for each in self._destinations.values() if any(map(file.overlaps, each.locations))]
        fields = [column.name for column in table.columns]
        stored = stored_tables(destination.path) or []
        name = destination.table_among(stored, self._taken, fields, alone=len(sharing) == 1)
        if destination.table or name.lower() in (each.name.lower() for each in stored):
            self._drafts.allow_replacing(destination.path, name)
        return name

    def _encoding(self, name: str) -> str:
        options = getattr(self._parameters[name], "createOptions", {})
        return options.get("fileEncoding") or self._context.defaultEncoding() or "system"

    def _sink(self, layer: _Layer, cancelled: bool) -> str:
        name, parameters = layer.destination.name, self._parameters
        if cancelled and layer.destination.medium is Medium.DIRECT:
            parameters = {name: QgsProcessingOutputLayerDefinition("memory:", self._project_for(name))}
        driver = driver_of(Path(str(plain_value(parameters[name], self._context)).partition("|")[0]))
        with _writing(layer.destination.label):
            target, address = self._algorithm.parameterAsSink(
                parameters, name, self._context, *sink.layout(layer.table, driver)
            )
            problem = sink.fill(target, layer.table, driver)
            del target
            if problem:
                raise OSError(0, problem)
        return address

    def _commit_files(self, cancelled: bool) -> str:
        """Returns the subfolder that they went to instead, if they did."""
        if not (cancelled and self._drafts.touch_earlier_files()):
            for path in {each.path for each in self._destinations.values() if is_geopackage(each.path)}:
                date_connections(path)
            self._drafts.commit()
            return ""
        aside = self._drafts.set_aside(_SET_ASIDE)
        message = tr("The earlier files are untouched. What was finished is beside them, in '{folder}'.")
        self._feedback.pushWarning(message.format(folder=aside))
        return aside

    def _address(self, layer: _Layer, file: Path) -> str:
        """The path alone, where that is what was asked for and is enough to find the table."""
        # A later step could add a table with geometry, which would come first.
        displaceable = self._in_model() and layer.table.geometry is None
        if layer.name and (layer.destination.table or displaceable or len(stored_tables(file) or ()) > 1):
            return f"{file}|layername={layer.name}"
        return str(file)

    def _in_model(self) -> bool:
        return self._context.expressionContext().indexOfScope("algorithm_inputs") >= 0

    def _project_for(self, name: str) -> QgsProject | None:
        return getattr(self._parameters[name], "destinationProject", None)

    def _present(self, layer: _Layer, address: str) -> None:
        context, destination, table = self._context, layer.destination, layer.table
        # A model's author has named its outputs.
        title = getattr(self._parameters[destination.name], "destinationName", "")
        name = layer.group.layer_name(table.title if title in ("", destination.label) else title)
        appearance = Appearance.of(table, layer.group.stored(layer.file))
        temporary = context.temporaryLayerStore().mapLayer(address)
        if temporary is not None:
            temporary.setName(name)
            appearance.apply(temporary)
        if layer.file and (project := self._project_for(destination.name)) is not None:
            hint = QgsProcessingUtils.LayerHint.Vector
            details = QgsProcessingContext.LayerDetails(name, project, destination.name, hint)
            context.addLayerToLoadOnCompletion(address, details)
        if not (table.loads_empty or len(table)):
            loading = context.layersToLoadOnCompletion()
            context.setLayersToLoadOnCompletion(
                {key: each for key, each in loading.items() if key != address}
            )
        elif context.willLoadLayerOnCompletion(address):
            details = context.layerToLoadOnCompletionDetails(address)
            layer.group.receive(details, name, appearance if temporary is None else None, table)

    def _written_by_model(self) -> list[Location]:
        return [Location(*each) for each in json.loads(self._feedback.property(_WRITTEN) or "[]")]

    def _note_written(self, written: list[Location]) -> None:
        if self._in_model():
            everything = [astuple(each) for each in (*self._written_by_model(), *written)]
            self._feedback.setProperty(_WRITTEN, json.dumps(everything))
        if shown := [layer.id() for layer in clashes.layers_at(QgsProject.instance(), written)]:
            call_on_gui_thread(partial(refresh, shown))


def _specimen(declared: Any) -> OutputTable:
    shapes: dict[Any, RowPoints | Arcs] = {
        compat.SOURCE_POINT: RowPoints([0], [0]),
        compat.SOURCE_LINE: Arcs(([0], [0], [1], [1])),
    }
    return OutputTable("", [Column("code", str, ["A"]), Column("value", float, [0.5])], shapes.get(declared))


def _moved(path: Path, subfolder: str) -> Path:
    return path.resolve().with_name(subfolder) / path.resolve().name if subfolder else path


@catching
def _writing(output: str) -> Iterator[None]:
    try:
        yield
    except (OSError, QgsProcessingException) as error:
        if getattr(error, "errno", None) in _NO_ROOM:
            problem = tr(
                "'{output}' could not be written, as the disk is full. Make room, or choose another."
            )
            raise WtiError(problem.format(output=output)) from None
        details = [getattr(error, "filename", ""), getattr(error, "strerror", "") or str(error)]
        raise WtiError(
            tr(
                "'{output}' could not be written. Check that the folder is writable and that no other "
                "program has the file open. {problem}"
            ).format(output=output, problem=": ".join(map(str, filter(None, details))))
        ) from None


def _lossy(destination: Destination) -> InputError:
    problem = tr("'{output}' would lose rows or columns as a {suffix} file. Save it as a GeoPackage (.gpkg).")
    return InputError(problem.format(output=destination.label, suffix=destination.path.suffix))
