"""A run's corridors."""

from ...data.corridors import HoldingFields, read_holdings

__all__ = ["HoldingFields", "read_holdings"]
