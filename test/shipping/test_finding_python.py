"""Finding QGIS's Python, and the manual steps, on copies of each system's folder layout."""

import os
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest

from support.wheels import make_wheel, repack_solvers
from wti_plugin.core.monitor import Monitor
from wti_plugin.dependencies.manual import direct_steps, offline_steps
from wti_plugin.dependencies.pip import InstallError, Python, find_python, with_pip
from wti_plugin.dependencies.system import System

WINDOWS, MAC = "Program Files/QGIS 3.40.6", "Applications/QGIS-LTR.app/Contents"
# The platform, sys.executable, sys.base_prefix and the Python to be found.
LAYOUTS = {
    "windows installer": (
        "win32",
        f"{WINDOWS}/bin/qgis-ltr-bin.exe",
        f"{WINDOWS}/apps/Python312",
        f"{WINDOWS}/apps/Python312/python.exe",
    ),
    "osgeo4w qgis_process": (
        "win32",
        "OSGeo4W/apps/qgis/bin/qgis_process.exe",
        "OSGeo4W/apps/Python312",
        "OSGeo4W/apps/Python312/python.exe",
    ),
    "windows conda": ("win32", "envs/gis/Library/bin/qgis.exe", "envs/gis", "envs/gis/python.exe"),
    "macos 3.x": ("darwin", f"{MAC}/MacOS/QGIS", f"{MAC}/MacOS", f"{MAC}/MacOS/bin/python3"),
    "macos 4.x": ("darwin", f"{MAC}/MacOS/QGIS", f"{MAC}/Frameworks", f"{MAC}/MacOS/python3.12"),
    "debian": ("linux", "usr/bin/python3", "usr", "usr/bin/python3"),
    "linux embedded": ("linux", "usr/bin/qgis.bin", "usr", "usr/bin/python3.12"),
    "flatpak": ("linux", "app/bin/qgis", "usr", "usr/bin/python3"),
}
PRESENT = {"numpy": "1.26.4"}


def program(path, script):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f"#!/bin/sh\n{script}\n")
    path.chmod(0o755)
    return path


def lay_out(root, layout):
    platform, executable, prefix, python = LAYOUTS[layout]
    program(root / executable, f"touch '{root}/qgis-was-started'")
    machine = {"win32": "AMD64", "darwin": "arm64", "linux": "x86_64"}[platform]
    system = System(platform, machine, "3.12", root / executable, root / prefix)
    return system, program(root / python, "echo Python 3.12")


@pytest.mark.parametrize("layout", LAYOUTS)
def test_it_finds_the_python_of_qgis_and_never_starts_qgis_or_one_on_the_path(tmp_path, monkeypatch, layout):
    system, python = lay_out(tmp_path, layout)
    monkeypatch.setenv("PATH", f"{program(tmp_path / 'other/python3', 'echo Python 3.12').parent}:/usr/bin")
    assert find_python(system, Monitor()).program == python
    assert not (tmp_path / "qgis-was-started").exists()


def test_a_python_of_another_version_is_passed_over(tmp_path):
    system, python = lay_out(tmp_path, "debian")
    program(python, "echo Python 3.13")
    with pytest.raises(InstallError, match=r"Python 3\.12 program"):
        find_python(system, Monitor())
    right = program(python.with_name("python3.12"), "echo Python 3.12")
    assert find_python(system, Monitor()).program == right


def test_a_bundled_python_that_cannot_start_unaided_is_told_its_home(tmp_path):
    system, python = lay_out(tmp_path, "macos 4.x")
    program(python, '[ -n "$PYTHONHOME" ] && echo Python 3.12')
    assert find_python(system, Monitor()).environment == {"PYTHONHOME": str(system.prefix)}


def test_a_python_without_pip_runs_it_from_a_wheel(tmp_path):
    # -S hides every installed package.
    bare = Python(program(tmp_path / "python", f'exec {sys.executable} -S "$@"'), {})
    assert bare.run(["-m", "pip", "--version"], Monitor()) is None
    assert ".whl" in with_pip(bare, None, Monitor()).run(["-m", "pip", "--version"], Monitor())[-1]


@pytest.mark.parametrize(
    ("layout", "opening", "tag"),
    [
        ("windows installer", "OSGeo4W Shell", "win_amd64"),
        ("macos 3.x", "Terminal", "macosx_12_0_arm64"),
        ("debian", "terminal", "manylinux_2_28_x86_64"),
    ],
)
def test_the_manual_steps_fit_the_system(tmp_path, layout, opening, tag):
    system, python = lay_out(tmp_path, layout)
    steps = direct_steps(["matplotlib", "highspy"], PRESENT, tmp_path / "libraries", system)
    assert opening in steps[0].text
    assert all(part in steps[-2].command for part in (str(python), "--no-deps", str(tmp_path / "libraries")))
    assert "matplotlib" in "".join(step.command for step in steps[:-2])
    assert f"--python-version 3.12 --platform {tag}" in (
        offline_steps(["highspy"], PRESENT, system)[0].command
    )


def test_windows_commands_quote_spaces_and_comparisons(tmp_path):
    system, python = lay_out(tmp_path, "windows installer")
    command = direct_steps(["highspy"], PRESENT, Path("C:/Users/Ana María/libraries"), system)[-2].command
    assert command.startswith(f'"{python}" ')
    assert '--target "C:/Users/Ana María/libraries" "highspy!=1.14.0,>=1.10"' in command


@pytest.mark.parametrize(
    ("build", "tag"), [("win-amd64", "win_amd64"), ("win-arm64", "win_arm64"), ("win32", "win32")]
)
def test_on_windows_for_arm_the_wheels_fit_python_and_not_the_processor(monkeypatch, build, tag):
    with monkeypatch.context() as patch:
        patch.setattr("sys.platform", "win32")
        patch.setattr("platform.machine", lambda: "ARM64")
        patch.setattr("sysconfig.get_platform", lambda: build)
        system = System.current()
    assert f"--platform {tag} " in offline_steps(["highspy"], PRESENT, system)[0].command


def paste(command, wheels):
    environment = {"PIP_CONFIG_FILE": os.devnull, "PIP_NO_INDEX": "1", "PIP_FIND_LINKS": str(wheels)}
    environment |= {"PATH": f"{Path(sys.executable).parent}:{os.defpath}"}
    done = subprocess.run(["sh", "-c", command], cwd=wheels.parent, env=environment, capture_output=True)
    assert done.returncode == 0, done.stderr


def test_the_direct_command_works_as_pasted(tmp_path):
    folder = tmp_path / "O'Neil's libraries"
    steps = direct_steps(["highspy"], {"typing_extensions": "4"}, folder, System.current())
    paste(steps[-2].command, repack_solvers(tmp_path / "index"))
    assert (folder / "highspy").is_dir()
    assert not (folder / "numpy").exists()


def test_the_offline_command_fetches_wheels_for_the_other_computer(tmp_path):
    index = tmp_path / "index"
    for name in ("pip", "typing_extensions", "numpy"):
        make_wheel(index, name)
    for tag in ("cp39-cp39-win_amd64", "cp312-cp312-win_amd64", "cp39-cp39-manylinux2014_x86_64"):
        make_wheel(index, "highspy", "1.16", ["numpy"], tag=tag)
    for version in ("1.13.1", "1.14.0"):
        make_wheel(index, "highspy", version, ["numpy"], tag="cp310-cp310-win_amd64")
    windows = replace(System.current(), platform="win32", machine="AMD64", version="3.9")
    paste(offline_steps(["highspy"], PRESENT, windows)[0].command, index)
    assert [path.name for path in tmp_path.glob("wheels/highspy*")] == [
        "highspy-1.16-cp39-cp39-win_amd64.whl"
    ]
    paste(offline_steps(["highspy"], PRESENT, replace(windows, version="3.10"))[0].command, index)
    assert [path.name.split("-")[1] for path in tmp_path.glob("wheels/highspy*cp310*")] == ["1.13.1"]
