"""A pytest plugin for a Python that has no QGIS: whatever stops for want of it is skipped."""

import sys

import pytest

# A test that drives the window would otherwise find the machine's QGIS, which has a Python of its own.
sys.modules["support.window"] = None
ONLY_WITH_QGIS = {"qgis", "processing", "osgeo", "PyQt5", "PyQt6", "support.window"}


def _skip_if_it_needs_qgis(error, report):
    while error is not None:
        if isinstance(error, ModuleNotFoundError) and error.name in ONLY_WITH_QGIS:
            report.outcome, report.longrepr = "skipped", (__file__, 1, "Skipped: needs QGIS")
        error = error.__cause__


@pytest.hookimpl(wrapper=True)
def pytest_make_collect_report():
    report = yield
    if report.failed:
        _skip_if_it_needs_qgis(report.call.excinfo.value, report)
    return report


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(call):
    report = yield
    if report.failed and call.excinfo:
        _skip_if_it_needs_qgis(call.excinfo.value, report)
    return report
