"""The study in docs/automation.md, run as it is printed there."""

import json
import re
import shutil
import subprocess

import pytest

from support.window import CHECKOUT, Profile
from wti_plugin.devtools import package

MANUAL = (CHECKOUT / "docs" / "automation.md").read_text("utf-8")
ENABLE, PREPARE, JOB, RUN = re.findall(r"```sh\n(.*?)```", MANUAL, re.DOTALL)
EXAMPLES = CHECKOUT / "resources" / "models"


@pytest.fixture(scope="module")
def profile(tmp_path_factory):
    """The zip unpacked on a machine with no screen, and the network and rows in the home folder."""
    new = Profile(tmp_path_factory.mktemp("study"))
    shutil.unpack_archive(package.build(new.home, {}), new.plugins)
    (new.home / "bin").mkdir()
    (new.home / "bin" / "qgis_process").symlink_to(new.process_program)
    done = shell(new, ENABLE + PREPARE)
    assert done.returncode == 0, done.stderr
    return new


def shell(profile, script):
    path = f"{profile.home / 'bin'}:{profile.environment['PATH']}"
    environment = {**profile.environment, "PATH": path, "QT_QPA_PLATFORM": "offscreen"}
    return subprocess.run(
        ["sh", "-ec", script], cwd=profile.home, env=environment, capture_output=True, text=True
    )


def test_the_study_has_the_rows_of_the_example_batch_and_a_bad_job_fails_alone(profile, provider):
    import processing

    home = profile.home
    batch = json.loads((EXAMPLES / "corridors-by-budget.json").read_text())
    rows = [
        [row["PARAMETERS"][name].strip("'") for name in ("ORIGIN", "DESTINATION", "BUDGET")] for row in batch
    ]
    assert [line.split() for line in (home / "rows.txt").read_text().splitlines()] == rows

    (home / "row.sh").write_text(JOB)
    (home / "rows.txt").write_text("JNX HKG 500\nJNB HKG 1000\nNBO BKK 2000\n")
    assert shell(profile, RUN).returncode != 0
    assert "'JNX'" in (home / "JNX-HKG-500.log").read_text()
    for name in ("JNB-HKG-1000", "NBO-BKK-2000"):
        results = json.loads((home / f"{name}.json").read_text())["results"]
        parameters = dict(zip(("ORIGIN", "DESTINATION", "BUDGET"), name.split("-")))
        parameters |= {"AIRPORTS": str(home / "airports.gpkg"), "ROUTES": str(home / "routes.gpkg")}
        expected = processing.run("wti:pmm", {**parameters, "FARE_FIELD": "fare", "PENALTY_FIELD": "penalty"})
        assert (results["STATUS"], results["OBJECTIVE"]) == ("optimal", pytest.approx(expected["OBJECTIVE"]))
        assert (home / f"{name}-airports.gpkg").exists()


def test_a_model_runs_by_its_path(profile):
    network = [f"{name}={profile.home / name.lower()}.gpkg" for name in ("AIRPORTS", "ROUTES")]
    corridor = ["ORIGIN=JNB", "DESTINATION=HKG", "BUDGET=1000"]
    plan = [f"dmm:{name}=TEMPORARY_OUTPUT" for name in ("Airports", "Flights")]
    listed = profile.home / "train.csv"
    model = EXAMPLES / "stress-test-a-plan.model3"
    done = profile.qgis_process(
        "run", model, "--", *network, *corridor, *plan, f"valued:Airports to train={listed}"
    )
    assert done.returncode == 0, done.stderr
    heading, *airports = listed.read_text().splitlines()
    assert heading.endswith("pmm_value") and airports


def test_the_python_example_runs(profile, provider, monkeypatch, capsys):
    monkeypatch.chdir(profile.home)
    exec(re.search(r"```python\n(.*?)```", MANUAL, re.DOTALL)[1], {})
    assert re.fullmatch(r"optimal 0\.\d+ JNB-.*HKG\n", capsys.readouterr().out)
