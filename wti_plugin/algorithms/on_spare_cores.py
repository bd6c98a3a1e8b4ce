"""The tools whose independent solves can be slow enough to gain from threads."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..core.enums import Method
from ..study.settings.declared import METHOD
from .from_question import READ, SOLVED, QuestionAlgorithm
from .run import Run

if TYPE_CHECKING:
    from ..study.study import Study


class OnSpareCores(QuestionAlgorithm):
    def ask(self, run: Run, study: Study) -> Any:
        from ..analyses.spare_cores import SpareCores

        question = getattr(study, self.FUNCTION.name)
        # Pyomo, which builds the published formulations, does not promise to work in several threads.
        executor = SpareCores() if study.values[METHOD.keyword] is Method.FAST else None
        return run.in_task(lambda monitor: question(monitor=monitor, executor=executor), READ, SOLVED)


class CompareModels(OnSpareCores):
    ID = "comparemodels"


class RobustPlan(OnSpareCores):
    ID = "robustplan"
