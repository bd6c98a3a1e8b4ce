"""Writing and saving put nothing in QGIS's log or on the console, where it would pass for a fault."""

import pytest

from support.runs import Log, run
from support.studies import load

pytestmark = pytest.mark.usefixtures("provider", "project")


def test_styled_tables_and_runs_after_saving_are_quiet(tmp_path, capfd):
    sample, log = load("samplenetwork", {}), Log()
    given = {"AIRPORTS": sample["OUTPUT_AIRPORTS"], "ROUTES": sample["OUTPUT_ROUTES"]}
    given.update(ORIGIN="JNB", DESTINATION="HKG", BUDGET=200)
    load("ntm", given, tmp_path / "plan.gpkg", log=log)
    given["ROUTES"].setSubsetString("origin NOT ILIKE 'x%'")
    run("savestudy", log, OUTPUT=str(tmp_path / "study.gpkg"))
    made = load("ntm", given, log=log)
    assert "scratch" not in log.text
    assert made["OUTPUT_AIRPORTS"].fields().field("trained").alias()
    assert "ERROR" not in capfd.readouterr().err
