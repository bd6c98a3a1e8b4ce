"""A run's warning of fallback penalties."""

from __future__ import annotations

import numpy as np

from ...core.kinds import Model
from ...data import fallbacks
from ...data.network_input import NetworkInput
from ..run import Run


def warn_of_fallbacks(run: Run, source: NetworkInput, model: Model, routes: np.ndarray) -> None:
    if model.in_money and run.declares("PENALTY_FIELD"):
        fallbacks.warn_of_fallbacks(source, run.text("PENALTY_FIELD"), routes, run.monitor)
