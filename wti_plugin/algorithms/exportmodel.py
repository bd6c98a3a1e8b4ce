"""wti:exportmodel"""

from __future__ import annotations

from typing import Any

from .from_question import READ, QuestionAlgorithm
from .run import Run


class ExportModel(QuestionAlgorithm):
    ID = "exportmodel"

    def execute(self, run: Run) -> dict[str, Any]:
        path, study = run.required_destination_file("OUTPUT"), self.study(run)
        written = run.in_task(lambda monitor: study.export_model(path, monitor=monitor), READ)
        return {name.upper(): value for name, value in written._asdict().items()}
