"""A table parameter as something to read: a text file or workbook by our reader, anything else by QGIS."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsExpressionContext, QgsProperty, QgsVectorLayer

from ..core.errors import InputError
from ..gis import compat
from ..gis.saved_studies.temporary_layers import emptied_error, is_blank, is_emptied
from ..gis.workarounds.project_variables import find_layer
from ..study.settings.setting import needs_value
from .values import own_file, unwrapped

if TYPE_CHECKING:
    from ..data.sources import TableSource
    from .run import Run


def table_source(run: Run, name: str) -> TableSource | None:
    """None if the table was left out. It can be read inside a task."""
    from ..data.sources import FileSource
    from ..gis.reading import LayerSource

    value, whole = unwrapped(run.parameters.get(name))
    if isinstance(value, QgsProperty):
        value, _ = value.valueAsString(run.context.expressionContext())
    encoding = run.text("ENCODING") if run.declares("ENCODING") else ""
    if whole and (file := own_file(value)):
        return FileSource(file[0], encoding, file[1])
    layer = find_layer(value, run.context) if isinstance(value, str) else value
    if layer is None and run.given(name):
        raise InputError(run.algorithm.invalidSourceError(run.parameters, name))
    known = layer if isinstance(layer, QgsVectorLayer) else None
    features = run.source(name, known if whole else None)
    if features is None:
        return None
    if known is not None and _lost_its_rows(run, name, known):
        raise emptied_error(known.name())
    return LayerSource(features, known, whole, run.context.transformContext(), encoding)


def _lost_its_rows(run: Run, name: str, layer: QgsVectorLayer) -> bool:
    """Of a layer that is not ours we cannot be sure, but a table that is required cannot be empty anyway."""
    project = run.context.project()
    saved = project is not None and project.fileName() and project.mapLayer(layer.id()) is not None
    required = not run.algorithm.parameterDefinition(name).flags() & compat.OPTIONAL
    return is_emptied(layer) or bool(saved and required and is_blank(layer))


def expression_context(run: Run, source: TableSource) -> QgsExpressionContext:
    """With the variables of the source's layer, if it has one."""
    return run.algorithm.createExpressionContext(
        run.parameters, run.context, getattr(source, "features", None)
    )


def required_table_source(run: Run, name: str) -> TableSource:
    if source := table_source(run, name):
        return source
    raise needs_value(run.label(name))
