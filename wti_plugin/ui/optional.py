"""The menu, the suggestions and the dialogs' guards lean on parts of QGIS that change. The tools do not."""

from __future__ import annotations

import traceback
from collections.abc import Iterator

from qgis.core import Qgis, QgsMessageLog

from ..core.context_managers import catching


@catching
def optional() -> Iterator[None]:
    """A failure inside costs that convenience alone. QGIS would otherwise disable the whole plugin."""
    try:
        yield
    except Exception:
        log_failure()


def log_failure() -> None:
    QgsMessageLog.logMessage(traceback.format_exc(), "wti", Qgis.MessageLevel.Critical)
