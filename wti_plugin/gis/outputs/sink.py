"""The one way out: writes a table to a sink parameter, and sees that it arrives styled and named."""

from __future__ import annotations

import re
from itertools import islice, repeat
from pathlib import Path
from typing import TYPE_CHECKING, Any, Callable

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsGeometry,
    QgsProcessingException,
)

from ...core.errors import WtiError
from ...core.language import tr
from .. import compat
from .appearance import Appearance, store_style
from .loading import ResultGroup
from .table import Shape, Table

if TYPE_CHECKING:
    from ...algorithms.run import Run

_BATCH = 2000
_WKB_TYPES = {Shape.POINT: compat.WKB_POINT, Shape.LINE: compat.WKB_MULTI_LINE, Shape.NONE: compat.WKB_NONE}
# What a spreadsheet would run as a formula. Signed numbers are harmless.
_FORMULA = re.compile(r"\s*(?:[=@]|[+-](?![\d.,\s]*$))")


class Outputs:
    """The layers of one run. `label` tells the run from others, and names its group.

        outputs = Outputs(run, "OpenFlights")
        outputs.write("OUTPUT", lambda: Table(tr("Routes"), columns, Shape.LINE, arcs(...), style_routes))
        return outputs.results

    Use it on the algorithm's own thread, not inside `Run.in_task`.
    """

    def __init__(self, run: Run, label: str, is_result: bool = False) -> None:
        self._run, self._label = run, label
        self._group = ResultGroup(label, is_result)
        self.results: dict[str, Any] = {}

    def write(self, name: str, table: Table | Callable[[], Table]) -> None:
        """Nothing happens, and a callable is not called, if the output is skipped or not declared."""
        run = self._run
        if not (run.declares(name) and run.given(name)):
            return
        table = table() if callable(table) else table
        destination = self._fill(name, table)
        if not destination:
            return
        if table.shape is Shape.NONE and destination.lower().endswith(".shp"):
            # A Shapefile with no geometry is only its table.
            destination = str(Path(destination).with_suffix(".dbf"))
        self.results[name] = destination
        self._dress(name, destination, table)

    def _dress(self, name: str, destination: str, table: Table) -> None:
        context, appearance = self._run.context, Appearance.of(table)
        title, details = table.title, None
        if context.willLoadLayerOnCompletion(destination):
            details = context.layerToLoadOnCompletionDetails(destination)
            # A model's author has named its outputs.
            if details.name and details.name != self._run.label(name):
                title = details.name
        layer_name = f"{title} – {self._label}"
        temporary = context.temporaryLayerStore().mapLayer(destination)
        if temporary is not None:
            temporary.setName(layer_name)
            appearance.apply(temporary)
        elif problem := store_style(destination, appearance):
            message = tr("The style could not be saved with {file}: {problem}")
            self._run.monitor.warn(message.format(file=destination, problem=problem))
        if details is not None:
            pending = appearance if temporary is None else None
            self._group.receive(details, layer_name, pending, (table.shape, table.depth), table.visible)

    def _fill(self, name: str, table: Table) -> str:
        """Returns the destination. The sink goes out of scope here, which is what closes its file."""
        run = self._run
        fields = QgsFields()
        for column in table.columns:
            fields.append(column.field())
        crs = QgsCoordinateReferenceSystem("" if table.shape is Shape.NONE else "EPSG:4326")
        try:
            sink, destination = run.algorithm.parameterAsSink(
                run.parameters, name, run.context, fields, _WKB_TYPES[table.shape], crs
            )
        except QgsProcessingException as error:
            raise _unwritable(run.label(name), str(error)) from None
        if sink is None:
            return ""
        cells = [column.cells() for column in table.columns]
        if Path(destination.split("|")[0]).suffix.lower() == ".csv":
            cells = [[_inert(cell) for cell in column] for column in cells]
        rows = zip(zip(*cells), repeat(None) if table.shape is Shape.NONE else table.geometry)
        # No check for cancelling: a cancelled sweep still writes the budgets that it finished.
        while batch := [_feature(fields, *row) for row in islice(rows, _BATCH)]:
            if not sink.addFeatures(batch, QgsFeatureSink.Flag.FastInsert):
                raise _unwritable(run.label(name), sink.lastError())
        sink.flushBuffer()
        return destination


def _feature(fields: QgsFields, attributes: tuple[Any, ...], wkb: bytes | None) -> QgsFeature:
    feature = QgsFeature(fields)
    feature.setAttributes(list(attributes))
    if wkb:
        geometry = QgsGeometry()
        geometry.fromWkb(wkb)
        feature.setGeometry(geometry)
    return feature


def _inert(cell: Any) -> Any:
    return f"'{cell}" if isinstance(cell, str) and _FORMULA.match(cell) else cell


def _unwritable(output: str, problem: str) -> WtiError:
    return WtiError(
        tr(
            "'{output}' could not be written. Check that the folder is writable and that no other "
            "program has the file open. {problem}"
        ).format(output=output, problem=problem)
    )
