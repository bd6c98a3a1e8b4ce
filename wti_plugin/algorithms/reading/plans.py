"""A run's plan."""

from ...data.plans import read_plan

__all__ = ["read_plan"]
