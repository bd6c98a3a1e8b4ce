"""Recorded results that were wrong, and what they should have been. Everything else stays as recorded."""

from copy import deepcopy


def corrected(release, part, recorded):
    """b4b3090 called an airport a hub of corridors whose values are the same without its actions."""
    recorded = deepcopy(recorded)
    if (release, part) == ("b4b3090", "calls"):
        for call in ("portfolio", "portfolio, weighted sum"):
            hubs = recorded[call]["results"]["OUTPUT_HUBS"]
            assert hubs["columns"]["code"] == ["HAN", "DXB"]
            hubs.update(count=1, columns={name: values[:1] for name, values in hubs["columns"].items()})
    if (release, part) == ("b4b3090", "script"):
        for at in (0, 1):
            recorded["portfolios"][at][0]["hubs"] = []
    return recorded
