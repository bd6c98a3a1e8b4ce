"""Installing as a new user does: from the zip in the plugin manager, or with git clone."""

# ruff: noqa: F821

import json
import subprocess

import pytest

from support.window import CHECKOUT, Profile, Window
from wti_plugin.devtools import package

HEAVY = ("pyomo", "highspy", "pandas", "scipy", "networkx", "matplotlib", "openpyxl")


def open_plugin_manager():
    from pyplugin_installer.installer_data import repositories

    repositories.load()
    assert not repositories.allEnabled(), "the manager would contact a repository"
    iface.actionManagePlugins().trigger()


def choose_zip(path):
    from qgis.gui import QgsFileWidget
    from qgis.PyQt.QtWidgets import QListWidget

    manager = dialog("Plugins")
    pages = manager.findChild(QListWidget, "mOptionsListWidget")
    pages.setCurrentItem(pages.findItems("Install from ZIP", Qt.MatchFlag.MatchExactly)[0])
    manager.findChild(QgsFileWidget, "mZipFileWidget").setFilePath(path)
    click(manager, "Install Plugin")


def install_from_zip(window, path):
    window.start(open_plugin_manager)
    window.wait(lambda: bool(dialog("Plugins")))
    chosen = window.start(choose_zip, path)
    window.wait(lambda: bool(dialog("Security warning")))
    window.run(lambda: click(dialog("Security warning"), "Yes"))
    window.finish(chosen)
    window.run(lambda: dialog("Plugins").close())


def solve_the_sample(window):
    window.run(lambda: choose("Open Sample"))
    window.run(lambda: click(dialog("national plan"), "Run"))
    window.wait(lambda: dialog("national plan").wasExecuted())
    assert window.run(lambda: dialog("national plan").results()["GAIN"]) > 0


def test_the_zip_installs_lightly_works_and_upgrades_without_a_restart(tmp_path):
    path = package.build(tmp_path, {})
    with Window(Profile(tmp_path)) as window:
        assert window.run(lambda: algorithm_ids()) == []
        install_from_zip(window, path)
        ids = window.run(lambda: algorithm_ids())
        assert {"wti:ntm", "wti:dmm", "wti:pmm", "wti:dja", "wti:samplenetwork"} <= set(ids)
        assert window.run(lambda names: [name for name in names if name in sys.modules], HEAVY) == []
        solve_the_sample(window)

        window.run(
            lambda name: setattr(sys.modules[f"{name}.wti_plugin.core.game"], "old", 1), package.FOLDER
        )
        install_from_zip(window, path)
        assert window.run(lambda: algorithm_ids()) == ids
        assert window.run(lambda: len([each for each in iface.pluginMenu().actions() if each.menu()])) == 1
        solve_the_sample(window)
        game = f"{package.FOLDER}.wti_plugin.core.game"
        assert not window.run(lambda name: hasattr(sys.modules[name], "old"), game)


def clone(tmp_path, name):
    if not (CHECKOUT / ".git").exists():
        pytest.skip("this copy of the source is not a git checkout")
    profile = Profile(tmp_path)
    subprocess.run(["git", "clone", "--quiet", CHECKOUT, profile.plugins / name], check=True)
    return profile


def test_a_clone_works_in_the_window_under_an_odd_name(tmp_path):
    profile = clone(tmp_path, "faune-protégée (copy)")
    with Window(profile) as window:
        assert window.run(lambda name: enable(name), "faune-protégée (copy)")
        solve_the_sample(window)


@pytest.mark.parametrize("name", ["wildlife-trafficking main", "wti_plugin"])
def test_a_clone_works_in_qgis_process_under_any_name(tmp_path, name):
    profile = clone(tmp_path, name)
    assert profile.qgis_process("plugins", "enable", name).returncode == 0
    airports = tmp_path / "airports.gpkg"
    done = profile.qgis_process("run", "wti:samplenetwork", "--json", "--", f"OUTPUT_AIRPORTS={airports}")
    assert done.returncode == 0, done.stderr
    assert "Traceback" not in done.stderr
    assert json.loads(done.stdout)["results"]["OUTPUT_AIRPORTS"] == str(airports)
    assert airports.exists()
