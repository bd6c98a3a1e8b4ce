"""What the planning panel keeps in the project. `docs/panel.md` describes it."""

from __future__ import annotations

import json
from collections.abc import Mapping
from typing import Any

from qgis.core import QgsProject

_ENTRY = ("wti", "panel")
_FORMAT = 1
_PARTS: dict[str, Any] = {
    "network": dict,
    "settings": dict,
    "parameters": dict,
    "plan": dict,
    "budget": (int, float),
}


def read_state(project: QgsProject) -> dict[str, Any]:
    """Empty if there is none, or none that this version can read."""
    try:
        state = json.loads(project.readEntry(*_ENTRY)[0])
    except (ValueError, RecursionError):
        return {}
    if not isinstance(state, dict) or state.get("format") != _FORMAT:
        return {}
    return state if all(isinstance(state.get(part), kind) for part, kind in _PARTS.items()) else {}


def write_state(project: QgsProject, state: Mapping[str, Any]) -> None:
    """Only a change marks the project as unsaved."""
    text = json.dumps({"format": _FORMAT, **state}, sort_keys=True, separators=(",", ":"))
    if text != project.readEntry(*_ENTRY)[0]:
        project.writeEntry(*_ENTRY, text)
