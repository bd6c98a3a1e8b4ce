"""Windows cannot move or delete an open file, so a draft must be closed by the time that we do either."""

import os
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from support.runs import run
from support.studies import load, toy_in_project
from wti_plugin.algorithms.provider import ALGORITHMS
from wti_plugin.devtools.tool_cases import tool_cases
from wti_plugin.gis.outputs.drafts import Drafts

DESCRIPTORS = Path("/proc/self/fd")
pytestmark = [
    pytest.mark.usefixtures("provider", "project"),
    pytest.mark.skipif(not DESCRIPTORS.is_dir(), reason="open files are listed only on Linux"),
]


@pytest.fixture
def still_open(monkeypatch, tmp_path):
    """The drafts that were open whenever any were committed or cleared away."""
    found = []

    def watched(step):
        def checking(drafts):
            files = map(os.path.realpath, DESCRIPTORS.iterdir())
            found.extend(file for file in files if file.startswith(str(tmp_path / ".wti-")))
            step(drafts)

        return checking

    for name in ("commit", "discard"):
        monkeypatch.setattr(Drafts, name, watched(getattr(Drafts, name)))
    return found


def outputs(algorithm, folder, suffix):
    sinks = (each.name() for each in algorithm.parameterDefinitions() if each.type() == "sink")
    return {name: str(folder / f"{name}.{suffix}") for name in sinks}


@pytest.mark.parametrize(
    "name", [each.ID for each in ALGORITHMS if each.ID not in ("savestudy", "exportmodel")]
)
def test_every_tool_closes_its_geopackages(provider, still_open, tmp_path, name):
    files = outputs(provider.algorithm(name), tmp_path, "gpkg")
    run(name, **tool_cases(tmp_path / "inputs")[name].parameters, **files)
    assert any(map(os.path.isfile, files.values())) and still_open == []


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "csv", "geojson", "xlsx"])
def test_every_format_is_closed_when_it_is_written_and_replaced(provider, still_open, tmp_path, suffix):
    files = outputs(provider.algorithm("pmm"), tmp_path, suffix)
    for budget in (300, 600):
        run("pmm", **toy_in_project(), BUDGET=budget, **files)
    assert os.path.isfile(files["OUTPUT_ROUTES"]) and still_open == []


def test_a_new_geopackage_is_one_file_that_needs_no_log(tmp_path):
    file = tmp_path / "plan.gpkg"
    run("pmm", **toy_in_project(), BUDGET=300, OUTPUT_AIRPORTS=str(file), OUTPUT_PATHS=str(file))
    assert list(tmp_path.iterdir()) == [file]
    with closing(sqlite3.connect(file)) as database:
        assert database.execute("PRAGMA journal_mode").fetchone() == ("delete",)


def test_a_saved_study_is_closed(still_open, tmp_path):
    load("pmm", {**toy_in_project(), "BUDGET": 300})
    assert run("savestudy", OUTPUT=str(tmp_path / "study.gpkg"))["LAYER_COUNT"]
    assert still_open == []
