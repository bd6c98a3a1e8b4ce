"""A newly opened dialog takes the fields of staff costs, and a budget that suits them. Scripts do not."""

from __future__ import annotations

import threading
from collections.abc import Callable, Iterable

from qgis.core import QgsProcessingAlgorithm

from ..core.quantities import BUDGET, COST_FLIGHT
from ..core.staff_rates import COSTED, scaled_budget
from ..data import fields
from ..gis import compat
from ..study.settings.setting import Setting
from .restored_dialogs import is_being_restored, is_in_dialog, is_in_modeler
from .suggestions import suggested_layer

# By parameter. A dialog leaves the box empty if the chosen layer has no such field.
_FIELDS = {"SEATS_FIELD": fields.SEATS, **{each.field_parameter: each.column for each in COSTED}}


def suggest_costs(
    algorithm: QgsProcessingAlgorithm, settings: Iterable[Setting], flight_cost: Callable[[], float | None]
) -> None:
    # Only the GUI thread may read the project, and only it opens dialogs.
    if threading.current_thread() is not threading.main_thread() or not is_in_dialog():
        return
    fresh = not (is_being_restored() or is_in_modeler())
    for setting in settings:
        if (parameter := algorithm.parameterDefinition(setting.name)) is None:
            continue
        if setting.name in _FIELDS:
            parameter.setGuiDefaultValueOverride(_FIELDS[setting.name] if fresh else None)
        elif setting.suggestion and getattr(setting, "quantity", None) is BUDGET:
            cost = flight_cost() if fresh else None
            parameter.setGuiDefaultValueOverride(
                _scaled(setting.suggestion, cost) if cost else setting.suggestion
            )


def _scaled(usual: float | str, cost: float) -> float | str:
    """One amount, or a list of them."""
    if isinstance(usual, str):
        return "; ".join(f"{scaled_budget(cost, float(each)):.15g}" for each in usual.split(";"))
    return scaled_budget(cost, usual)


def median_flight_cost() -> float | None:
    """Of the routes that the dialog opens with."""
    layer = suggested_layer("ROUTES")
    if layer is None or layer.fields().lookupField(COST_FLIGHT.column) < 0:
        return None
    cost = f'to_real("{COST_FLIGHT.column}")'
    median, _ = layer.aggregate(compat.MEDIAN, f"if({cost} > 0, {cost}, NULL)")
    return median if isinstance(median, float) and median > 0 else None
