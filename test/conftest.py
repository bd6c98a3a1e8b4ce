"""Fixtures for every test. QGIS starts only for the tests that ask for `qgis_app` or `provider`."""

import gc
import os
import sys
from pathlib import Path

import pytest

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")


@pytest.fixture(scope="session")
def data_dir():
    """The folder of real networks and known optima."""
    folder = os.environ.get("WTI_DATA", "")
    if not folder or not (Path(folder) / "routes.csv").exists():
        pytest.skip("set WTI_DATA to the folder that holds airports.csv, routes.csv and optima.csv")
    return Path(folder)


@pytest.fixture(scope="session")
def qgis_app(tmp_path_factory):
    """A real QgsApplication on a throwaway profile, with Processing and its native algorithms."""
    profile = tmp_path_factory.mktemp("profile")
    os.environ["QGIS_CUSTOM_CONFIG_PATH"] = str(profile)

    from qgis.core import QgsApplication, QgsProject
    from qgis.PyQt.QtCore import QCoreApplication, QEvent, QSettings

    QCoreApplication.setOrganizationName("wti-tests")
    QSettings.setDefaultFormat(QSettings.Format.IniFormat)
    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, str(profile))
    application = QgsApplication([], True, str(profile))
    application.initQgis()
    sys.path.append(str(Path(QgsApplication.pkgDataPath()) / "python" / "plugins"))

    from processing.core.Processing import Processing
    from qgis.analysis import QgsNativeAlgorithms

    Processing.initialize()
    registry = QgsApplication.processingRegistry()
    if registry.providerById("native") is None:
        registry.addProvider(QgsNativeAlgorithms())
    yield application

    QgsApplication.taskManager().cancelAll()
    QgsProject.instance().clear()
    # Layers that outlive their providers crash the interpreter as it exits.
    gc.collect()
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    application.exitQgis()


@pytest.fixture(scope="session")
def provider(qgis_app):
    """The `wti` provider, registered, so that `processing.run("wti:...")` works."""
    from wti_plugin.algorithms.provider import WtiProvider

    registered = WtiProvider()
    qgis_app.processingRegistry().addProvider(registered)
    yield registered
    qgis_app.processingRegistry().removeProvider(registered)


@pytest.fixture
def project(qgis_app):
    """The current project, emptied after the test."""
    from qgis.core import QgsProject

    yield QgsProject.instance()
    QgsProject.instance().clear()


_workers = []


@pytest.hookimpl(optionalhook=True)
def pytest_testnodeready(node):
    _workers.append(node)


@pytest.hookimpl(trylast=True)
def pytest_sessionfinish(session):
    """xdist overlooks a worker that crashes as its interpreter exits, which is where QGIS tends to."""
    for worker in _workers:
        if status := worker.gateway._io.wait():
            print(f"\nFAILED: worker {worker.gateway.id} ended with status {status}")
            session.exitstatus = pytest.ExitCode.TESTS_FAILED
