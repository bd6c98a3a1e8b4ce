"""A QGIS without Pyomo or highspy, in the real window. The wheels are the real ones."""

# ruff: noqa: F821

import subprocess
import sys
from pathlib import Path

import pytest

from support.dense_network import dense_run
from support.wheels import repack_solvers, serving
from support.window import Profile, Window


@pytest.fixture(scope="module")
def wheels(tmp_path_factory):
    return repack_solvers(tmp_path_factory.mktemp("wheels"))


@pytest.fixture
def profile(tmp_path):
    bare = Profile(tmp_path, solvers=False)
    check = [Path(sys.base_prefix) / "bin" / "python3", "-c", "import pyomo"]
    if subprocess.run(check, env=bare.environment, capture_output=True).returncode == 0:
        pytest.skip("this QGIS has Pyomo of its own")
    bare.link_plugin()
    return bare


def headline():
    return labels(dialog("Libraries"))


def shown_tab():
    from qgis.PyQt.QtWidgets import QTabWidget

    return dialog("Libraries").findChild(QTabWidget).currentWidget().toPlainText()


def readiness():
    return QgsApplication.processingRegistry().algorithmById("wti:pmm").canExecute()


def test_one_click_installs_them_after_a_failure_has_shown_the_manual_steps(profile, wheels):
    with serving(wheels) as index:
        profile.environment.update(index.environment)
        with Window(profile) as window:
            ready, why = window.run(readiness)
            assert not ready
            assert "highspy" in why and "Install Libraries" in why and "pyomo" not in why
            assert "highspy" in window.run(lambda: iface.messageBar().currentItem().text())

            window.run(lambda: choose("Open Sample"))
            assert "Missing: pyomo" in window.run(headline)
            assert not index.requests, "nothing is fetched before the user agrees"

            index.down = True
            window.run(lambda: click(dialog("Libraries"), "Download and Install"))
            window.wait(lambda: "Nothing was installed" in labels(dialog("Libraries")))
            assert f"--target {profile.folder}/wti_libraries" in window.run(shown_tab)

            index.down = False
            index.open.clear()
            window.run(lambda: click(dialog("Libraries"), "Download and Install"))
            assert "Installing" in window.run(headline), "the window answers while pip waits"
            index.open.set()

            window.wait(lambda: bool(dialog("national plan")))
            window.run(lambda: click(dialog("national plan"), "Run"))
            window.wait(lambda: dialog("national plan").wasExecuted())
            assert window.run(lambda: dialog("national plan").results()["GAIN"]) > 0
            places = window.run(lambda: {name: sys.modules[name].__file__ for name in ("highspy", "numpy")})
    assert Path(places["highspy"]).is_relative_to(profile.folder)
    assert not list(profile.folder.glob("wti_libraries/*/numpy*"))
    assert not Path(places["numpy"]).is_relative_to(profile.folder)


def test_an_offline_machine_installs_from_a_folder_for_the_command_line_too(profile, wheels, tmp_path):
    command = ["run", "wti:pmm", "--", *(f"{name}={value}" for name, value in dense_run(tmp_path, 4).items())]
    refused = profile.qgis_process(*command)
    assert refused.returncode != 0
    assert "highspy" in refused.stdout + refused.stderr
    with Window(profile) as window:
        window.run(lambda: click(iface.messageBar().currentItem(), "Install Libraries…"))
        window.start(lambda: click(dialog("Libraries"), "Install from Folder…"))
        window.wait(lambda: bool(dialog("Folder of Wheels")))
        window.run(lambda path: pick(dialog("Folder of Wheels"), path), wheels)
        window.wait(lambda: "Every library is installed" in labels(dialog("Libraries")))
        assert window.run(readiness) == [True, ""]
    done = profile.qgis_process(*command)
    assert done.returncode == 0, done.stderr
    assert "optimal" in done.stdout


def test_stopping_and_disabling_in_mid_download_leave_nothing(profile, wheels):
    with serving(wheels) as index:
        profile.environment.update(index.environment)
        index.open.clear()
        with Window(profile) as window:
            for stop in (lambda: click(dialog("Libraries"), "Stop"), lambda: qgis.utils.unloadPlugin("wti")):
                index.requests.clear()
                window.run(lambda: choose("Install Libraries"))
                window.run(lambda: click(dialog("Libraries"), "Download and Install"))
                window.until(lambda: index.requests, "pip's first request")
                window.run(stop)
                window.wait(lambda: not QgsApplication.taskManager().countActiveTasks())
                assert not list(profile.folder.glob("wti_libraries/*/*"))
            assert window.run(lambda: dialog("Libraries")) is None
            # QGIS adds a notice of its own for a task that took some seconds.
            notices = window.run(lambda: [item.title() for item in iface.messageBar().items()])
            assert "Wildlife Trafficking Interdiction" not in notices
