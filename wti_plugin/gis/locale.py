"""Speaks the language that QGIS speaks."""

from __future__ import annotations

from qgis.core import QgsApplication, QgsMessageLog

from ..core.catalogue import Catalogue
from ..core.errors import InputError
from ..core.language import use_translator


def follow_qgis_language() -> None:
    """English, if there is no catalogue for it."""
    use_translator(str)
    try:
        # `translation` also knows of the --lang option, but only the window is sure to set it.
        catalogue = Catalogue(QgsApplication.instance().translation() or QgsApplication.locale())
    except InputError as error:
        QgsMessageLog.logMessage(f"{error}. English is used instead.", "wti")
    else:
        use_translator(catalogue.translate, catalogue.translate_plural)
