"""A layer as a source of tables, with an eye on the file that QGIS made it from."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass, field, replace
from typing import Any

from qgis.core import QgsCoordinateTransformContext, QgsVectorLayer

from ...core.errors import InputError
from ...core.language import tr
from ...core.monitor import Monitor
from ...data import fields
from ...data.files.headers import Header, RaggedRow, read_file
from ...data.network_input import NetworkFields, NetworkInput, load_network
from ...data.sources import FileSource, TableSource
from ...data.table import Table, missing_column
from ...data.values import shorten
from . import stamps
from .features import read_features

_GARBLED = "\ufffd"


@dataclass(frozen=True, eq=False)
class LayerSource(TableSource):
    """`features` is any feature source. It comes from `layer`, and is all of it if `whole`."""

    features: Any
    layer: QgsVectorLayer | None = None
    whole: bool = False
    transforms: QgsCoordinateTransformContext = field(default_factory=QgsCoordinateTransformContext)
    encoding: str = ""

    @property
    def name(self) -> str:  # type: ignore[override]
        return self.features.sourceName()

    def read(self, header: Header, monitor: Monitor) -> Table:
        names, file = self.features.fields().names(), self.file
        lacking = header.missing(names)
        if lacking and (table := self._instead(file, header, monitor)) is not None:
            return table
        if lacking and header.strict:
            raise missing_column(self.name, lacking[0], names)
        if file:
            _require_even_rows(file, names, monitor)
        transforms = self.transforms if header.located else None
        table = read_features(self.features, header.wanted(names), monitor, transforms, self._reopened())
        return self._ungarbled(table, file, header) if file else table

    def stamp(self, header: Header) -> Hashable | None:
        if self.layer is None or not self.whole:
            return None
        contents = stamps.of_layer(self.layer, header)
        operations = tuple(sorted(self.transforms.coordinateOperations().items()))
        return contents and (contents, operations, self.encoding)

    @property
    def file(self) -> FileSource | None:
        """The text file or workbook that the layer was made from."""
        path, sheet = stamps.file_of(self.layer)
        ours = path and path.suffix.lower() in fields.TABLE_SUFFIXES
        return FileSource(path, self.encoding, sheet) if path and ours else None

    def _reopened(self) -> QgsVectorLayer | None:
        return stamps.reopened(self.layer) if self.whole and self.layer is not None else None

    def _instead(self, file: FileSource | None, header: Header, monitor: Monitor) -> Table | None:
        """The file as we read it, if the layer is nothing but that file and we find its columns."""
        if not (file and self.layer is not None and self.whole and stamps.is_only_its_file(self.layer)):
            return None
        try:
            table = file.read(replace(header, strict=True), monitor)
        except InputError as error:
            # Only a delimited text layer can have been told of a layout that we do not know.
            if isinstance(error, RaggedRow) or (header.strict and self.layer.providerType() == "ogr"):
                raise
            return None
        message = tr("QGIS has misread the file of the layer '{layer}', so '{file}' itself was read.")
        monitor.info(message.format(layer=self.name, file=file.name))
        return table

    def _ungarbled(self, table: Table, file: FileSource, header: Header) -> Table:
        texts = (cell for cells in table.columns.values() for cell in cells if type(cell) is str)
        if not (garbled := next((text for text in texts if _GARBLED in text), "")):
            return table
        ours = self._instead(file, header, table.monitor)
        if ours is not None and (table.points is None or len(ours) == len(table)):
            return replace(ours, points=table.points)
        message = tr(
            "The layer '{layer}' has garbled text, such as '{value}'. Set its encoding in the layer's "
            "properties, or choose its file instead."
        )
        table.monitor.warn(message.format(layer=self.name, value=shorten(garbled)))
        return table


def read_network(
    airports: Any, routes: Any, chosen: NetworkFields, monitor: Monitor | None = None
) -> NetworkInput:
    """From two layers or feature sources, all of whose flights are to be used."""
    monitor = monitor or Monitor()
    sources = (
        LayerSource(each, each, True) if isinstance(each, QgsVectorLayer) else LayerSource(each)
        for each in (airports, routes)
    )
    source = load_network(next(sources), next(sources), chosen, monitor)
    source.require_sound(None, monitor)
    return source


def _require_even_rows(file: FileSource, names: list[str], monitor: Monitor) -> None:
    """QGIS drops a row's surplus cells without a word, so that 1,450 is read as 1."""
    if file.path.suffix.lower() not in fields.TEXT_SUFFIXES:
        return
    # A layer may have been loaded with a delimiter or a header of the user's own, which we cannot judge.
    own = [[name] for name in names[:2]]
    try:
        read_file(file.path, Header([own]), monitor.quiet())
    except RaggedRow:
        raise
    except InputError:
        return
