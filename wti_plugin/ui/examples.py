"""Opens the shipped examples, which users would otherwise have to find inside their profile."""

from __future__ import annotations

import ast
import json
from typing import Any

from qgis.core import QgsApplication, QgsProcessingModelAlgorithm
from qgis.PyQt.QtWidgets import QWidget

from ..core.folders import RESOURCES
from ..core.language import tr_later
from ..study.settings.declared import SCOPE
from .processing_windows import new_designer
from .sample import enlarged, show_sample

FOLDER = RESOURCES / "models"
BATCH = FOLDER / "corridors-by-budget.json"
MODELS = {
    "records-to-duties.model3": tr_later("From Records to a National Plan and Its Duties"),
    "files-to-briefing.model3": tr_later("From Raw Files to a Briefing"),
    "seizures-to-portfolio.model3": tr_later("From Seizures to One Plan for Many Corridors"),
    "stress-test-a-plan.model3": tr_later("Test a DMM Plan under PMM"),
    "source-country.model3": tr_later("Plan for a Source Country"),
}
_WIDTH = 1400


def model_designer(name: str, iface: Any) -> QWidget:
    """As an unsaved copy, since an upgrade would overwrite changes to the original."""
    model = QgsProcessingModelAlgorithm()
    model.fromFile(str(FOLDER / name))
    model.setProvider(QgsApplication.processingRegistry().providerById("model"))
    return enlarged(new_designer(model), _WIDTH, iface)


def batch_dialog(iface: Any) -> QWidget:
    """On the sample's layers, whatever they are called in this language."""
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    layers = show_sample(iface)
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("wti:pmm")
    dialog = BatchAlgorithmDialog(algorithm, parent=iface.mainWindow())
    panel, rows = dialog.mainWidget(), json.loads(BATCH.read_text("utf-8"))
    panel.clear()
    for number, row in enumerate(rows):
        panel.addRow()
        values = {name: ast.literal_eval(text) for name, text in row["PARAMETERS"].items()}
        # As Processing's Open button would give it, rather than as a new row suggests.
        values.setdefault(SCOPE.name, int(SCOPE.default))
        for name, value in {**values, **layers}.items():
            wrapper = panel.wrappers[number][panel.parameter_to_column[name]]
            wrapper.setParameterValue(value, panel.processing_context)
        for name, destination in row["OUTPUTS"].items():
            panel.tblParameters.cellWidget(number + 1, panel.parameter_to_column[name]).setValue(destination)
    panel.checkLoadLayersOnCompletion.setChecked(True)
    return enlarged(dialog, _WIDTH, iface)
