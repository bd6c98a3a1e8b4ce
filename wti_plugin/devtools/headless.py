"""QGIS with no window, for the commands that run algorithms."""

from __future__ import annotations

import gc
import os
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QCoreApplication, QEvent, QSettings

from ..algorithms.provider import WtiProvider


@contextmanager
def running_qgis() -> Iterator[WtiProvider]:
    """`processing.run("wti:...")` works inside. The user's own profile is neither read nor changed."""
    with tempfile.TemporaryDirectory() as profile:
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
        os.environ.setdefault("XDG_RUNTIME_DIR", profile)
        os.environ["QGIS_CUSTOM_CONFIG_PATH"] = profile
        QSettings.setDefaultFormat(QSettings.Format.IniFormat)
        QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, profile)
        application = QgsApplication([], True, profile)
        application.initQgis()
        sys.path.append(str(Path(QgsApplication.pkgDataPath()) / "python" / "plugins"))
        provider = WtiProvider()
        application.processingRegistry().addProvider(provider)
        try:
            yield provider
        finally:
            QgsProject.instance().clear()
            # Layers that outlive their providers crash the interpreter as it exits.
            gc.collect()
            QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
            application.exitQgis()
