"""The field that the user chose or, if none, one with a usual name."""

from __future__ import annotations

from collections.abc import Sequence

from ...data.table import Table


def required_column(table: Table, chosen: str, usual: Sequence[str]) -> str:
    return optional_column(table, chosen, usual) or table.require(usual[0])


def optional_column(table: Table, chosen: str, usual: Sequence[str]) -> str:
    return table.require(chosen) if chosen else table.find(*usual)
