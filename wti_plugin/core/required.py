"""For a value that may be None by its type, but not where it is used. `assert` would vanish under -O."""

from __future__ import annotations

from typing import TypeVar

Value = TypeVar("Value")


def required(value: Value | None) -> Value:
    if value is None:
        raise ValueError("A value that must be there is missing.")
    return value
