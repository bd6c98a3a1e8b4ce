"""wti:budgetsweep"""

from __future__ import annotations

from typing import Any

from ..core.language import tr
from ..core.notices import Concern
from ..study.questions.sweep import PENALTIES
from .on_spare_cores import OnSpareCores
from .run import Run


class BudgetSweep(OnSpareCores):
    ID = "budgetsweep"

    def keywords(self, run: Run) -> dict[str, Any]:
        given = super().keywords(run)
        # Only the briefing shows them.
        if not run.delivery.wants("REPORT") and PENALTIES.checked(given.pop(PENALTIES.keyword)):
            message = tr("The other penalties are not used: they need PMM or DJA, and a briefing.")
            run.monitor.warn(message, Concern.SETTING, PENALTIES.keyword)
        return given
