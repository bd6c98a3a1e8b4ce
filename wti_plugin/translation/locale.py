"""Speaks the language that QGIS speaks."""

from __future__ import annotations

from qgis.core import QgsApplication, QgsMessageLog

from ..core.language import use_translator
from .catalogue import translations


def follow_qgis_language() -> None:
    # `translation` also knows of the --lang option, but only the window is sure to set it.
    locale = QgsApplication.instance().translation() or QgsApplication.locale()
    try:
        messages = translations(locale)
    except (OSError, ValueError, KeyError, TypeError) as error:
        QgsMessageLog.logMessage(f"The catalogue for {locale} is damaged, so English is used: {error}", "wti")
        messages = {}
    use_translator(lambda text: messages.get(text, text))
