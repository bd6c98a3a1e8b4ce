"""A few products to name for a flight, out of all that may be on it."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from .results import Flow

_MOST_NAMED = 3
# Of the weight on the flight.
_LEAST_PART = 0.1


def likeliest_products(flows: Sequence[Flow], use: np.ndarray) -> list[str]:
    """`use` has a row for each route, with how much each flow takes it. The likeliest comes first."""
    names = sorted({flow.product for flow in flows} - {""})
    weights = np.array([[flow.weight * (flow.product == name) for name in names] for flow in flows])
    texts = []
    for row in use @ weights:
        order = np.argsort(-row, kind="stable")[:_MOST_NAMED]
        least = min(_LEAST_PART * row.sum(), row.max(initial=0))
        texts.append("; ".join(names[at] for at in order if row[at] > 0 and row[at] >= least))
    return texts
