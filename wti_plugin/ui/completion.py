"""Marks a text parameter for completion. Safe without a window: the widget loads when a dialog opens."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterString


def complete_airports(
    parameter: QgsProcessingParameterString, source: str = "AIRPORTS", code_field: str = "AIRPORT_ID"
) -> QgsProcessingParameterString:
    """`source` and `code_field` name the parameters that say where the airports are."""
    wrapper = f"{__package__}.airport_wrapper.AirportWrapperFactory"
    parameter.setMetadata({"widget_wrapper": {"class": wrapper, "source": source, "code_field": code_field}})
    return parameter
