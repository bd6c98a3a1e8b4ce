"""Write Briefing describes the plan that is on the map, or says that it does not."""

from types import SimpleNamespace

import pytest

from support.studies import SETTINGS, edit, load, stored, toy_in_project
from wti_plugin.ui.studies.commands import brief

pytestmark = pytest.mark.usefixtures("provider", "project")
NO_WINDOW = SimpleNamespace(mainWindow=lambda: None)


@pytest.mark.parametrize(
    ("tool", "change", "said"),
    [
        ("pmm", "plan", "with your edits"),
        ("pmm", "fares", "values the stored plan, which a new run no longer gives"),
        ("budgetsweep", "fares", "differs from the stored one"),
        ("budgetsweep", "", ""),
    ],
)
def test_a_change_since_the_run_is_reported(tmp_path, tool, change, said):
    network = toy_in_project()
    made = load(tool, {**network, **SETTINGS, "MODEL": 2, "BUDGETS": [200.125, 600]})
    if change == "plan":
        edit(made["OUTPUT_AIRPORTS"], "code = 'NBO'", trained=1)
    elif change == "fares":
        edit(network["ROUTES"], "origin = 'DXB'", fare=1)
    notes = brief(NO_WINDOW, stored(made), str(tmp_path / "briefing.html"))
    assert (said in notes[0]) if said else not notes
    assert ("have changed since" in (tmp_path / "briefing.html").read_text("utf-8")) == (
        "stored plan" in said
    )
