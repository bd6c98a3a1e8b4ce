"""A newly opened dialog starts from the planning panel's settings. Scripts, models and stored runs do not."""

from __future__ import annotations

import threading
from collections.abc import Mapping
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProject

from ..gis.panel_state import read_state
from ..gis.saved_studies.temporary_layers import is_emptied
from .restored_dialogs import is_being_restored, is_in_dialog, is_in_modeler


def suggest_panel_settings(algorithm: QgsProcessingAlgorithm) -> None:
    # Only the GUI thread may read the project, and only it opens dialogs.
    if threading.current_thread() is not threading.main_thread() or not is_in_dialog():
        return
    project = QgsProject.instance()
    parameters = read_state(project).get("parameters", {})
    layers = [project.mapLayer(str(parameters.get(each))) for each in ("AIRPORTS", "ROUTES")]
    if any(each is None or is_emptied(each) for each in layers):
        return
    fresh = not (is_being_restored() or is_in_modeler())
    for name, value in taken_by(algorithm, parameters).items():
        definition = algorithm.parameterDefinition(name)
        if fresh:
            definition.setGuiDefaultValueOverride(value)
        elif definition.guiDefaultValueOverride() == value and name not in ("SCOPE", "BUDGET"):
            # A batch asks afresh as it loads stored rows.
            definition.setGuiDefaultValueOverride(None)


def taken_by(algorithm: QgsProcessingAlgorithm, parameters: Mapping[str, Any]) -> dict[str, Any]:
    """Those that the tool has. One that knows no country acts only at that country's airports."""
    values = dict(parameters)
    if algorithm.parameterDefinition("START_YEAR") is None:
        # A sweep's budgets are alternatives, and not years.
        values.pop("BUDGETS", None)
    if algorithm.parameterDefinition("COUNTRY") is None and values.get("COUNTRY"):
        values["ELIGIBLE"] = values.get("ELIGIBLE") or f"{values['COUNTRY']};"
    return {
        name: value
        for name, value in values.items()
        if value is not None and algorithm.parameterDefinition(name) is not None
    }
