"""The briefing as the algorithms write it."""

import pytest

from support.briefings import Briefing
from wti_plugin import sample


@pytest.mark.parametrize("algorithm", ["wti:pmm", "wti:comparemodels"])
def test_a_run_writes_its_briefing_over_the_world_map(tmp_path, provider, algorithm):
    import processing
    from qgis.core import Qgis

    layers = processing.run(
        "wti:samplenetwork", dict.fromkeys(["OUTPUT_AIRPORTS", "OUTPUT_ROUTES"], "memory:")
    )
    inputs = {
        "AIRPORTS": layers["OUTPUT_AIRPORTS"],
        "AIRPORT_ID": "code",
        "ROUTES": layers["OUTPUT_ROUTES"],
        "ROUTE_FROM": "origin",
        "ROUTE_TO": "destination",
        "ORIGIN": sample.ORIGIN,
        "DESTINATION": sample.DESTINATION,
        "BUDGET": 700,
        "REPORT": str(path := tmp_path / "résumé.html"),
    }
    assert processing.run(algorithm, inputs)["REPORT"] == str(path)
    page = Briefing(path)
    assert "Illustrative data" in page.sections["header"]
    assert "Natural Earth" in page.sections["map"]
    assert f"QGIS {Qgis.version().split('-')[0]}" in page.sections["assumptions"]
    assert "highspy" in page.sections["assumptions"]
