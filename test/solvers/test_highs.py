import threading

import highspy

from support.small_games import lenient_stopovers
from wti_plugin.analyses.options import Options
from wti_plugin.analyses.solve import solve
from wti_plugin.core.enums import Model
from wti_plugin.core.monitor import Monitor


def test_solves_after_another_plugin_has_run_highs_with_more_threads():
    """HiGHS refuses a second number of threads on the thread that first ran it."""
    found = []

    def after_another_plugin():
        other = highspy.Highs()
        other.setOptionValue("output_flag", False)
        other.setOptionValue("threads", 2)
        other.addVar(0, 1)
        found.append(other.run())
        found.append(solve(lenient_stopovers(Model.PMM), 340, Options(), Monitor()).solution.objective)

    thread = threading.Thread(target=after_another_plugin)
    thread.start()
    thread.join()
    assert found == [highspy.HighsStatus.kOk, 2800]
