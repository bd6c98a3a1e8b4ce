"""However a run ends, its Qt and QGIS objects are freed then, and not later on some other thread."""

import gc
import sys
import weakref

import pytest
from qgis.core import QgsProcessingContext, QgsProcessingException, QgsProcessingFeedback

from support.garbage import no_qt_garbage
from wti_plugin.algorithms.provider import ALGORITHMS
from wti_plugin.devtools.tool_cases import Ending, run_case, tool_cases

pytestmark = pytest.mark.usefixtures("provider", "project")


@pytest.fixture(scope="module")
def cases(tmp_path_factory):
    return tool_cases(tmp_path_factory.mktemp("cases"))


def test_every_tool_has_a_case(provider, cases):
    assert {algorithm.name() for algorithm in provider.algorithms()} == set(cases)


def test_the_check_sees_a_cycle():
    with pytest.raises(AssertionError, match="QgsProcessingContext"), no_qt_garbage():
        cycle = [QgsProcessingContext()]
        cycle.append(cycle)
        del cycle


@pytest.mark.parametrize("in_task", [False, True], ids=["main thread", "task"])
@pytest.mark.parametrize("name", [algorithm.ID for algorithm in ALGORITHMS])
def test_a_run_leaves_nothing_for_the_collector(cases, name, in_task):
    for ending in (Ending.SUCCESS, Ending.FAILURE):
        with no_qt_garbage():
            assert run_case(name, cases[name], ending, in_task) is ending
    for per_cent in (0, 1, 50):
        with no_qt_garbage():
            ended = run_case(name, cases[name], Ending.CANCEL, in_task, per_cent, briefing=False)
        # The quickest tools never move the progress bar.
        assert ended is Ending.CANCEL or (per_cent and ended is Ending.SUCCESS)


@pytest.mark.skipif(sys.version_info < (3, 11), reason="QGIS keeps the caller's frames on an older Python")
def test_a_failed_run_is_not_kept_for_ever(provider, cases):
    def fail():
        context, case = QgsProcessingContext(), cases["pmm"]
        try:
            provider.algorithm("pmm").run(
                case.parameters | case.flaw, context, QgsProcessingFeedback(), {}, False
            )
        except QgsProcessingException:
            return weakref.ref(context)

    kept = fail()
    gc.collect()
    assert kept() is None
