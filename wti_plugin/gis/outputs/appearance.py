"""A layer's aliases, editing widgets and symbols, and how they are kept with its file."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import QgsEditorWidgetSetup, QgsVectorLayer

from ...core.language import tr
from ...tables.output import Column, OutputTable
from .. import compat
from ..geopackage import STYLE_NAME
from ..saved_studies.record_storage import remember
from ..saved_studies.temporary_layers import note_filled
from ..workarounds.write_ahead_log import log_kept_off

_SHAPEFILE_NAME_LENGTH = 10
_NARROWEST_PIXELS, _LETTER_PIXELS = 120, 8
_ROWS_MEASURED, _MOST_LETTERS = 20, 50


@dataclass(frozen=True)
class Appearance:
    """Holds none of the table's rows, since it lives until the layer is loaded."""

    aliases: Mapping[str, str]
    yes_or_no: tuple[str, ...]
    style: str
    style_options: Mapping[str, Any]
    # The length of the longest of each field's first texts.
    letters: Mapping[str, int]
    # The text of its run's record, if it is a result.
    record: str = ""

    @classmethod
    def of(cls, table: OutputTable, record: str = "") -> Appearance:
        aliases = {column.name: column.alias for column in table.columns if column.alias}
        yes_or_no = (each.name for each in table.columns if isinstance(each, Column) and each.kind is bool)
        letters = {
            each.name: max((len(str(text)) for text in each.values[:_ROWS_MEASURED]), default=0)
            for each in table.columns
            if each.kind is str
        }
        return cls(aliases, tuple(yes_or_no), table.style, table.style_options, letters, record)

    def apply(self, layer: QgsVectorLayer) -> None:
        from ..styles.catalogue import STYLES

        for name, alias in self.aliases.items():
            layer.setFieldAlias(_index(layer, name), alias)
        choices = QgsEditorWidgetSetup("ValueMap", {"map": [{tr("yes"): "1"}, {tr("no"): "0"}]})
        for name in self.yes_or_no:
            layer.setEditorWidgetSetup(_index(layer, name), choices)
        _fit_columns(layer, self.letters)
        note_filled(layer)
        if self.record:
            remember(layer, self.record)
        if self.style and layer.isSpatial():
            STYLES[self.style](layer, **self.style_options)


def store_style(destination: str, appearance: Appearance) -> str:
    """Make it the default style of a GeoPackage layer or a Shapefile. Returns the error, if any."""
    path = Path(destination.split("|")[0])
    suffix = path.suffix.lower()
    if suffix not in (".gpkg", ".shp"):
        return ""
    options = QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
    layer = QgsVectorLayer(destination, path.stem, "ogr", options)
    if not layer.isValid():
        return tr("It could not be opened again.")
    appearance.apply(layer)
    # Styling read features, for which QGIS would keep the file open. Windows could not then move it.
    layer.reload()
    if suffix == ".shp":
        message, saved = layer.saveNamedStyle(str(path.with_suffix(".qml")))
        return "" if saved else message
    with log_kept_off():
        return compat.save_default_style(layer, STYLE_NAME)


def _fit_columns(layer: QgsVectorLayer, letters: Mapping[str, int]) -> None:
    """The attribute table would otherwise crop long aliases at both ends, and long names."""
    table = layer.attributeTableConfig()
    for position, column in enumerate(table.columns()):
        heading = layer.attributeDisplayName(layer.fields().indexOf(column.name))
        length = max(len(heading), min(letters.get(column.name, 0), _MOST_LETTERS))
        table.setColumnWidth(position, max(_NARROWEST_PIXELS, _LETTER_PIXELS * (length + 2)))
    layer.setAttributeTableConfig(table)


def _index(layer: QgsVectorLayer, name: str) -> int:
    index = layer.fields().indexOf(name)
    return index if index >= 0 else layer.fields().indexOf(name[:_SHAPEFILE_NAME_LENGTH])
