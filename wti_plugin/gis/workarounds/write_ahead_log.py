"""Styles or filters a GeoPackage's table without a false error from GDAL.

QGIS reads the file with no lock, and turns on SQLite's write-ahead log to save a style or set a filter. The
reader cannot open that log, and says "unable to open database file". So the log is kept off meanwhile.

Needed in every QGIS.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from osgeo import gdal

_JOURNAL = "OGR_SQLITE_JOURNAL"


@contextmanager
def log_kept_off() -> Iterator[None]:
    """For a draft, which nothing else has open."""
    before = gdal.GetThreadLocalConfigOption(_JOURNAL, None)
    gdal.SetThreadLocalConfigOption(_JOURNAL, "DELETE")
    try:
        yield
    finally:
        gdal.SetThreadLocalConfigOption(_JOURNAL, before)
