"""Replaces some tables of a GeoPackage in one transaction. The file stays in place, so it may be open."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Mapping
from contextlib import nullcontext
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr
from qgis.core import QgsVectorLayer

from ..core.context_managers import catching
from ..core.errors import InputError
from ..core.language import tr

STYLE_NAME = "wti"
STYLES = "layer_styles"
# A table's record is this item of its metadata, in a domain of its own so that no dialog lists it.
_RECORD, _DOMAIN = "RECORD", "WTI"
_SIGNATURE = b"SQLite format 3"


@dataclass(frozen=True)
class StoredTable:
    name: str
    fields: tuple[str, ...]
    spatial: bool
    # It has this plugin's style, so an earlier run wrote it.
    ours: bool


def is_geopackage(path: str | Path) -> bool:
    return Path(path).suffix.lower() == ".gpkg"


def is_reserved(table: str) -> bool:
    return bool(re.match("layer_styles$|gpkg|rtree_|sqlite_", table, re.IGNORECASE))


def stored_tables(path: Path) -> list[StoredTable] | None:
    """In GDAL's order, then rasters. None if there is no database there, and OSError if it is unreadable."""
    if not path.is_file():
        return None
    try:
        with _opened(path, gdal.OF_RASTER) as package:
            return package.tables()
    except OSError:
        # Only now: closing a file drops this process's locks on it.
        with path.open("rb") as file:
            if file.read(len(_SIGNATURE)) == _SIGNATURE:
                raise
    return None


def stored_record(path: Path, table: str | int) -> str:
    """Of the table with that name or position. Empty if it has none."""
    with _opened(path) as package:
        return package.record(table)


def stored_records(path: Path) -> dict[str, str]:
    """By the names of the tables that have one."""
    with _opened(path) as package:
        records = {table.name: package.record(table.name) for table in package.tables()}
    return {name: text for name, text in records.items() if text}


def store_records(path: Path, records: Mapping[str, str]) -> None:
    with _opened(path, gdal.OF_UPDATE) as package:
        for table, text in records.items():
            package.set_record(table, text)


def seal(draft: Path) -> None:
    """QGIS leaves a file that it has styled needing a write-ahead log, which a shared drive may not allow."""
    with _opened(draft, gdal.OF_UPDATE) as package:
        package.end_log()


def date_connections(path: Path) -> None:
    """Before the file gains tables. QGIS shares its connections, which know only the tables they found.

    It drops them once the file is newer than the date it noted, but notes none on opening a bare path.
    Two layers of one table cannot share a connection, so these make it open another, by name.
    """
    options = QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
    options.skipCrsValidation = True
    for table in (stored_tables(path) or [])[:1]:
        layers = [QgsVectorLayer(f"{path}|layername={table.name}", "", "ogr", options) for _ in range(2)]
        layers.clear()


@catching
def merged(draft: Path, path: Path, replaceable: Collection[str]) -> Iterator[None]:
    """The draft's tables and styles are added once the block has ended well.

    They replace only the `replaceable` tables, named in lower case. Another namesake is someone else's work.
    """
    with _opened(draft) as source, _opened(path, gdal.OF_UPDATE) as target, target.transaction():
        taken = target.names().difference(replaceable)
        for table in source.tables():
            if table.name.lower() in taken:
                problem = tr(
                    "Another program has just written the table '{table}' of {file}, so nothing was changed. "
                    "Run this again."
                )
                raise InputError(problem.format(table=table.name, file=path))
            target.replace_table(source, table.name)
            target.replace_style(source, table.name)
            if record := source.record(table.name):
                target.set_record(table.name, record)
        # GDAL would otherwise write the records as the file closes, after the transaction.
        target.dataset.FlushCache()
        yield


@catching
def _opened(path: Path, mode: int = 0) -> Iterator[_Package]:
    """Whether GDAL raises or returns its errors is anyone's setting; either becomes an OSError."""
    package = _Package()
    with gdal.ExceptionMgr() if hasattr(gdal, "ExceptionMgr") else nullcontext():
        gdal.PushErrorHandler("CPLQuietErrorHandler")
        try:
            package.dataset = _made(gdal.OpenEx(str(path), gdal.OF_VECTOR | mode, ["GPKG"]))
            yield package
        except RuntimeError as error:
            raise OSError(0, str(error), str(path)) from None
        finally:
            # The only reference, so that the file closes even while a traceback lives.
            package.dataset = None
            gdal.PopErrorHandler()


class _Package:
    dataset: Any = None

    def tables(self) -> list[StoredTable]:
        ours = [style["f_table_name"] for style in self._styles() if style["styleName"] == STYLE_NAME]
        tables = {}
        for layer in map(self.dataset.GetLayer, range(self.dataset.GetLayerCount())):
            name, fields = layer.GetName(), tuple(field.GetName() for field in layer.schema)
            tables[name] = StoredTable(name, fields, layer.GetGeomType() != ogr.wkbNone, name in ours)
        for name in self._sql("SELECT table_name FROM gpkg_contents"):
            tables.setdefault(name, StoredTable(name, (), True, False))
        return [table for name, table in tables.items() if name != STYLES]

    def names(self) -> set[str]:
        """In lower case, and as they are now: GDAL lists the layers only once."""
        return {name.lower() for name in self._sql("SELECT table_name FROM gpkg_contents")}

    @catching
    def transaction(self) -> Iterator[None]:
        if self._sql("PRAGMA journal_mode") != ["wal"]:
            # Otherwise a reader could block the commit, when other files have already been replaced.
            for statement in ("PRAGMA locking_mode = EXCLUSIVE", "BEGIN EXCLUSIVE", "END"):
                self._sql(statement)
        _done(self.dataset.StartTransaction())
        try:
            yield
            _done(self.dataset.CommitTransaction())
        except BaseException:
            self.dataset.RollbackTransaction()
            raise

    def end_log(self) -> None:
        self._sql("PRAGMA journal_mode = DELETE")

    def record(self, table: str | int) -> str:
        layer = self.dataset.GetLayer(table)
        return "" if layer is None else layer.GetMetadataItem(_RECORD, _DOMAIN) or ""

    def set_record(self, table: str, text: str) -> None:
        _done(_made(self.dataset.GetLayerByName(table)).SetMetadataItem(_RECORD, text, _DOMAIN))

    def replace_table(self, source: _Package, name: str) -> None:
        for index in reversed(range(self.dataset.GetLayerCount())):
            if self.dataset.GetLayer(index).GetName().lower() == name.lower():
                _done(self.dataset.DeleteLayer(index))
        self._create_like(source, name)
        self._copy_rows(source, name)

    def replace_style(self, source: _Package, name: str) -> None:
        """Styles that the user saved for the table stay, though no longer as its default."""
        if not source._has(STYLES):
            return
        its_own = "lower(f_table_name) = lower('{}')".format(name.replace("'", "''"))
        if self._has(STYLES):
            for style in self._styles(its_own):
                styles, style["useAsDefault"] = self.dataset.GetLayerByName(STYLES), 0
                ours = style["styleName"] == STYLE_NAME
                _done(styles.DeleteFeature(style.GetFID()) if ours else styles.SetFeature(style))
        else:
            self._create_like(source, STYLES)
        self._copy_rows(source, STYLES, its_own)

    def _has(self, name: str) -> bool:
        return name in self._sql("SELECT name FROM sqlite_master")

    def _styles(self, where: str | None = None) -> list[Any]:
        if not self._has(STYLES):
            return []
        styles = self.dataset.GetLayerByName(STYLES)
        styles.SetAttributeFilter(where)
        return list(styles)

    def _create_like(self, source: _Package, name: str) -> None:
        model = source.dataset.GetLayerByName(name)
        options = [f"FID={model.GetFIDColumn()}", f"GEOMETRY_NAME={model.GetGeometryColumn() or 'geom'}"]
        layer = _made(self.dataset.CreateLayer(name, model.GetSpatialRef(), model.GetGeomType(), options))
        for field in model.schema:
            _done(layer.CreateField(field))

    def _copy_rows(self, source: _Package, name: str, where: str | None = None) -> None:
        rows, layer = source.dataset.GetLayerByName(name), self.dataset.GetLayerByName(name)
        rows.SetAttributeFilter(where)
        for row in rows:
            copy = ogr.Feature(layer.GetLayerDefn())
            _done(copy.SetFrom(row) or layer.CreateFeature(copy))
        # GDAL puts off making an empty table, and every table's index, which must be in the transaction.
        _done(layer.SyncToDisk())

    def _sql(self, statement: str) -> list[Any]:
        """The first column of its result."""
        gdal.ErrorReset()
        rows = self.dataset.ExecuteSQL(statement)
        _done(gdal.GetLastErrorType() >= gdal.CE_Failure)
        if rows is None:
            return []
        try:
            return [row.GetField(0) for row in rows]
        finally:
            self.dataset.ReleaseResultSet(rows)


def _done(error: int) -> None:
    if error:
        raise RuntimeError(gdal.GetLastErrorMsg())


def _made(thing: Any) -> Any:
    _done(thing is None)
    return thing
