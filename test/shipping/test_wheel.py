"""pip installs the library. `make test-install` does the same with nothing borrowed from this Python."""

import configparser
import shutil
import subprocess
import sys
import zipfile
from email import message_from_bytes

import pytest

from wti_plugin.dependencies import status
from wti_plugin.devtools.package import ROOT


def run(*arguments):
    done = subprocess.run([sys.executable, *map(str, arguments)], cwd=ROOT, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    folder = tmp_path_factory.mktemp("dist")
    run("-m", "hatchling", "build", "--target", "wheel", "--directory", folder)
    return next(folder.iterdir())


def test_its_version_and_its_solvers_limits_are_the_plugins(wheel):
    with zipfile.ZipFile(wheel) as archive:
        (name,) = [name for name in archive.namelist() if name.endswith("/METADATA")]
        library = message_from_bytes(archive.read(name))
        assert {name.split("/")[0] for name in archive.namelist()} == {"wti_plugin", name.split("/")[0]}
    plugin = configparser.ConfigParser()
    plugin.read(ROOT / "metadata.txt", "utf-8")
    assert library["Version"] == plugin["general"]["version"]
    assert set(map(status.requirement, status.OLDEST)) <= set(library.get_all("Requires-Dist"))
    assert "dask[distributed]; extra == 'dask'" in library.get_all("Requires-Dist")


@pytest.mark.parametrize("origin", ["wheel", "git"])
def test_it_installs_and_solves_the_sample_without_qgis(wheel, tmp_path, origin):
    if origin == "git" and not ((ROOT / ".git").exists() and shutil.which("git")):
        pytest.skip("this copy is not a git checkout, or git is missing")
    site = tmp_path / "site"
    offline = ["--no-index", "--no-deps", "--no-build-isolation", "--no-compile"]
    run(
        "-m",
        "pip",
        "install",
        *offline,
        "--target",
        site,
        wheel if origin == "wheel" else f"git+{ROOT.as_uri()}",
    )
    script = ROOT / "test" / "support" / "use_library.py"
    start = f"import runpy, sys; sys.path.insert(0, {str(site)!r}); "
    start += f"runpy.run_path({str(script)!r}, run_name='__main__')"
    assert "optimal" in run("-I", "-c", start, tmp_path)
