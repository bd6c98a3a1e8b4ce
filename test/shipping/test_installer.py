"""The installer, with real pip, on made-up libraries."""

import importlib
import os
import sys

import numpy
import pytest

from support.wheels import make_wheel, serving
from wti_plugin.core.errors import Cancelled
from wti_plugin.core.monitor import Monitor
from wti_plugin.dependencies import status
from wti_plugin.dependencies.folder import attach, detach
from wti_plugin.dependencies.install import install
from wti_plugin.dependencies.pip import InstallError


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """The plugin's folder, in a profile whose path a shell would trip on. pip knows no index."""
    for name in [name for name in os.environ if name.startswith("PIP_") or name.lower().endswith("_proxy")]:
        monkeypatch.delenv(name)
    monkeypatch.setenv("PIP_CONFIG_FILE", os.devnull)
    monkeypatch.setenv("PIP_NO_INDEX", "1")
    libraries = tmp_path / "José O'Neil & Co" / "libraries"
    attach(libraries)
    yield libraries
    detach(libraries)
    for name in [name for name in sys.modules if name.startswith("toy_")]:
        del sys.modules[name]


@pytest.fixture
def wheels(tmp_path):
    make_wheel(tmp_path / "my wheels", "toy_helper")
    make_wheel(
        tmp_path / "my wheels", "toy_solver", requires=["numpy", "toy_helper"], source="import toy_helper"
    )
    return tmp_path / "my wheels"


@pytest.fixture
def index(wheels, folder, monkeypatch):
    with serving(wheels) as served:
        for name, value in served.environment.items():
            monkeypatch.setenv(name, value)
        yield served


def contents(folder):
    """Scratch files would be beside the folder."""
    assert list(folder.parent.iterdir()) == [folder]
    return sorted(entry.name for entry in folder.iterdir() if entry.suffix != ".dist-info")


def test_a_download_brings_dependencies_but_never_a_second_numpy(folder, wheels, index):
    make_wheel(wheels, "numpy", "99.0")
    make_wheel(wheels, "toy_solver", "2.0", requires=["numpy>=99"])
    install(["toy_solver"], folder, Monitor())
    assert contents(folder) == ["toy_helper", "toy_solver"]
    assert importlib.import_module("toy_solver").VERSION == "1.0"
    assert not [path for path in index.requests if "numpy-99" in path]


def test_a_folder_of_wheels_needs_no_network(folder, wheels, index):
    install(["toy_solver"], folder, Monitor(), wheels)
    assert status.location("toy_solver") == folder
    assert not index.requests


def test_the_users_own_pip_settings_do_not_divert_it(folder, wheels, monkeypatch, tmp_path):
    monkeypatch.setenv("PIP_USER", "1")
    monkeypatch.setenv("PIP_PREFIX", str(tmp_path / "elsewhere"))
    monkeypatch.setenv("PIP_REQUIRE_VIRTUALENV", "1")
    monkeypatch.setattr(sys, "executable", "")
    install(["toy_solver"], folder, Monitor(), wheels)
    assert status.location("toy_solver") == folder


def test_a_library_in_the_plugins_folder_never_hides_one_of_qgis(folder):
    (folder / "numpy").mkdir(parents=True)
    (folder / "numpy" / "__init__.py").touch()
    attach(folder)
    assert importlib.machinery.PathFinder.find_spec("numpy").origin == numpy.__file__


@pytest.mark.parametrize("fault", ["down", "cut_off"])
def test_a_failed_download_leaves_nothing(folder, index, fault):
    setattr(index, fault, True)
    with pytest.raises(InstallError, match="The download failed"):
        install(["toy_solver"], folder, Monitor())
    assert index.requests
    assert contents(folder) == []


def test_cancelling_stops_a_download_that_hangs(folder, index):
    index.open.clear()
    with pytest.raises(Cancelled):
        install(["toy_solver"], folder, Monitor(is_cancelled=lambda: bool(index.requests)))
    assert contents(folder) == []


def test_a_wheel_for_another_system_is_named_in_the_details(folder, tmp_path):
    make_wheel(tmp_path / "wheels", "toy_solver", tag="cp39-cp39-win_amd64")
    details = []
    with pytest.raises(InstallError, match="lacks a wheel"):
        install(["toy_solver"], folder, Monitor(on_info=details.append), tmp_path / "wheels")
    assert "toy_solver" in details[-1].replace("-", "_")


def test_a_folder_without_wheels_is_refused(folder, tmp_path):
    with pytest.raises(InstallError, match="holds no wheels"):
        install(["toy_solver"], folder, Monitor(), tmp_path)


def test_a_profile_that_cannot_be_written_is_named(folder, wheels):
    folder.parent.touch()
    with pytest.raises(InstallError, match=r"Could not write to .*libraries"):
        install(["toy_solver"], folder, Monitor(), wheels)


def test_an_upgrade_replaces_the_old_copy_unless_the_new_one_does_not_load(folder, wheels, monkeypatch):
    install(["toy_solver"], folder, Monitor(), wheels)
    del sys.modules["toy_solver"]
    monkeypatch.setitem(status.OLDEST, "toy_solver", "2.0")
    assert status.missing_libraries(["toy_solver"]) == ["toy_solver"]

    make_wheel(wheels, "toy_solver", "2.0", source="raise ImportError('DLL load failed')")
    with pytest.raises(InstallError, match="cannot load it: DLL load failed"):
        install(["toy_solver"], folder, Monitor(), wheels)
    assert status.installed_version("toy_solver") == "1.0"

    make_wheel(wheels, "toy_solver", "10.0")
    install(["toy_solver"], folder, Monitor(), wheels)
    assert [entry.name for entry in folder.glob("toy_solver-*")] == ["toy_solver-10.0.dist-info"]
    assert not status.missing_libraries(["toy_solver"])


def test_an_old_library_that_is_not_the_plugins_own_is_left_alone(folder, wheels, monkeypatch):
    monkeypatch.setitem(status.OLDEST, "pytest", "99.0")
    with pytest.raises(InstallError, match=f"finds version {pytest.__version__} in .*never replaces"):
        install(["pytest"], folder, Monitor(), wheels)
    assert not folder.exists()


def test_a_download_goes_through_the_proxy_of_qgis(folder, index, qgis_app):
    from qgis.PyQt.QtNetwork import QNetworkProxy

    from wti_plugin.ui.install_task import proxy_address

    with serving(index.folder) as proxy:
        options = QNetworkProxy(
            QNetworkProxy.ProxyType.HttpProxy, "127.0.0.1", proxy.server_port, "a@b", "p:/w"
        )
        install(["toy_helper"], folder, Monitor(), proxy=proxy_address(options))
    assert proxy.requests
    assert not index.requests
    assert proxy_address(QNetworkProxy()) == ""
