"""Penalties that are no country's own score, where they bear on a result."""

from __future__ import annotations

import numpy as np

from ...core.kinds import Model
from ...core.language import tr
from ...data import fields
from ...data.table import find_name
from ...data.values import examples, normalise_code
from ...gis.reading import NetworkInput
from ..run import Run


def warn_of_fallbacks(run: Run, source: NetworkInput, model: Model, routes: np.ndarray) -> None:
    """`routes` are the flights at stake. As a warning, it reaches the briefing too."""
    names, network = source.airport_fields.names(), source.network
    marker = find_name(names, fields.PENALTY_ESTIMATED)
    if not (marker and model.in_money and run.declares("PENALTY_FIELD")):
        return
    if run.text("PENALTY_FIELD").lower() != fields.PENALTY:
        return
    column, arrivals = names.index(marker), np.unique(network.routes.destination[routes])
    # A CSV file returns the mark as text.
    marked = [at for at in arrivals if normalise_code(source.airport_attributes[at][column]) in ("1", "TRUE")]
    if marked:
        run.monitor.warn(
            tr(
                "The penalty is a fallback, not a score, at {count} airport(s) where the trafficker may "
                "land: {examples}"
            ).format(count=len(marked), examples=examples(network.airports.code[marked]))
        )
