"""Dialogs and widgets, which only the QGIS window loads."""
