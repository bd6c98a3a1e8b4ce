"""Penalties that are no country's own score, where they bear on a result."""

from __future__ import annotations

import numpy as np

from ..core.language import trn
from ..core.monitor import Monitor
from ..core.notices import Concern
from . import fields
from .network_input import NetworkInput
from .table import find_name
from .values import examples, normalise_code


def marks_fallbacks(source: NetworkInput, penalty_field: str) -> bool:
    names = [column.name for column in source.airport_columns]
    return penalty_field.lower() == fields.PENALTY and bool(find_name(names, fields.PENALTY_ESTIMATED))


def warn_of_fallbacks(source: NetworkInput, penalty_field: str, routes: np.ndarray, monitor: Monitor) -> None:
    """For a trafficker who weighs penalties. `routes` are the flights at stake."""
    if not marks_fallbacks(source, penalty_field):
        return
    columns, network = {column.name: column.values for column in source.airport_columns}, source.network
    marker = find_name(list(columns), fields.PENALTY_ESTIMATED)
    arrivals = np.unique(network.routes.destination[routes])
    # A CSV file returns the mark as text.
    marked = [at for at in arrivals if normalise_code(columns[marker][at]) in ("1", "TRUE")]
    if marked:
        monitor.warn(
            trn(
                "The penalty is a fallback, not a score, at {count} airport where the trafficker may land: "
                "{examples}",
                "The penalty is a fallback, not a score, at {count} airports where the trafficker may land: "
                "{examples}",
                len(marked),
            ).format(count=len(marked), examples=examples(network.airports.code[marked])),
            Concern.ESTIMATE,
        )
