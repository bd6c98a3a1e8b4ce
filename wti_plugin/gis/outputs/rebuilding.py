"""A small table that a record holds, as a layer again."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from qgis.core import QgsVectorLayer

from ...tables.output import Column, OutputTable
from .writing import make_layer


def layer_from_columns(name: str, columns: Mapping[str, Sequence[Any]]) -> QgsVectorLayer:
    own = [Column(field, _kind(cells), cells) for field, cells in columns.items()]
    return make_layer(OutputTable(name, own))


def _kind(cells: Sequence[Any]) -> type:
    kinds = {type(cell) for cell in cells if cell is not None}
    if kinds == {bool}:
        return bool
    # A whole-number field holds only 32 bits.
    return float if kinds and kinds <= {int, float} else str
