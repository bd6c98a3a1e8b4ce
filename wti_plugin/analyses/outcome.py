"""A released import path. These functions live in `description`, and `Outcome` in `core.results`."""

from .description import check_for_leak, describe, warn_if_tied, warn_if_unproven

__all__ = ["check_for_leak", "describe", "warn_if_tied", "warn_if_unproven"]
