"""The stored format. `docs/studies.md` describes it, and a change to it needs a migration in `loads`."""

from __future__ import annotations

import json
import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, fields
from typing import Any

from ...core.errors import InputError
from ...core.language import tr
from .actions import PLACES, RecordedAction, Rows, actions_in

FORMAT = 1
_SCALARS = (str, int, float, bool, type(None))


class UnreadableRecord(InputError):
    """It is damaged, or from a later format."""


@dataclass(frozen=True)
class Record:
    """`settings` and `inputs` are by keyword, and `figures` by the names of the tool's outputs."""

    # The same for all the layers of one run.
    run: str
    name: str
    tool: str
    made: str
    settings: Mapping[str, Any] = field(default_factory=dict)
    inputs: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    figures: Mapping[str, Any] = field(default_factory=dict)
    # The acting rows of its "airports" and "routes". Empty unless the result is one plan.
    plan: Mapping[str, Rows] = field(default_factory=dict)
    # Digests alone, since a warning can quote a data source.
    warnings: Sequence[str] = ()

    @property
    def actions(self) -> dict[RecordedAction, float]:
        return actions_in(self.plan)

    def dumps(self) -> str:
        data = {"format": FORMAT, **{each.name: getattr(self, each.name) for each in fields(self)}}
        return json.dumps(plain(data), separators=(",", ":"))

    @classmethod
    def loads(cls, text: Any, holder: str) -> Record:
        """`holder` is the layer or file to name in an error."""
        try:
            data = json.loads(text)
        except (TypeError, ValueError, RecursionError):
            data = None
        version = data.get("format") if isinstance(data, dict) else None
        if type(version) is int and version > FORMAT:
            problem = tr(
                "'{layer}' was stored by a later version of this plugin, in format {format}. Update the "
                "plugin to use its settings. The layer itself can be used as it is."
            )
            raise UnreadableRecord(problem.format(layer=holder, format=version))
        if version != FORMAT or not _is_sound(data):
            raise damaged(holder)
        return cls(**{each.name: data[each.name] for each in fields(cls)})


def damaged(holder: str) -> UnreadableRecord:
    problem = tr(
        "The settings stored with '{layer}' are damaged, and cannot be read. The layer itself can be used "
        "as it is."
    )
    return UnreadableRecord(problem.format(layer=holder))


def plain(value: Any) -> Any:
    """As strict JSON holds it, which has no infinity."""
    if isinstance(value, Mapping):
        return {str(key): plain(each) for key, each in value.items()}
    if isinstance(value, (list, tuple)):
        return list(map(plain, value))
    if isinstance(value, float):
        return float(value) if math.isfinite(value) else None
    return value if isinstance(value, _SCALARS) else str(value)


def _is_sound(data: Mapping[str, Any]) -> bool:
    return (
        all(isinstance(data.get(name), str) for name in ("run", "name", "tool", "made"))
        and bool(re.fullmatch(r"\w*", data["tool"]))
        and all(isinstance(data.get(name), dict) for name in ("settings", "inputs", "figures", "plan"))
        and isinstance(data.get("warnings"), list)
        and all(isinstance(each, _SCALARS) for each in data["figures"].values())
        and all(
            _is_number(data["figures"].get(name)) for name in ("OBJECTIVE", "SPENT", "DETECTION", "HOLDS")
        )
        and all(_is_number(data["settings"].get(name)) for name in ("budget", "target"))
        and all(map(_is_input, data["inputs"].values()))
        and all(_is_part(part, rows) for part, rows in data["plan"].items())
    )


def _is_number(value: Any) -> bool:
    return value is None or isinstance(value, (int, float))


def _is_input(entry: Any) -> bool:
    texts = ("name", "layer", "provider", "path", "from_file", "from_project", "options", "filter")
    return (
        isinstance(entry, dict)
        and all(isinstance(entry.get(name, ""), str) for name in texts)
        and isinstance(entry.get("digests", {}), dict)
    )


def _is_part(part: str, rows: Any) -> bool:
    return (
        part in PLACES
        and isinstance(rows, list)
        and all(isinstance(row, dict) for row in rows)
        and all(isinstance(row.get(name), str) for row in rows for name in PLACES[part])
        and all(_is_number(row[name]) for row in rows for name in row if name not in PLACES[part])
    )
