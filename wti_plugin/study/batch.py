"""One question, asked for many corridors or settings."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from concurrent.futures import Executor
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

from ..core.errors import InputError
from ..core.language import tr
from ..core.monitor import Monitor
from ..core.notices import Concern, reworded
from ..data.frames import is_frame
from .declarations.catalogue import questions
from .monitors import recording
from .results import Result
from .settings.keywords import find_setting

if TYPE_CHECKING:
    import pandas as pd

    from ..analyses.worker import Failure
    from .inputs import StudyInputs


@dataclass(frozen=True, eq=False, repr=False)
class BatchResult:
    """`results` follow `cases`, with None for each that failed. `failures` says why, by position."""

    cases: Sequence[Mapping[str, Any]]
    results: Sequence[Result | None]
    failures: Mapping[int, Failure]

    @cached_property
    def output(self) -> pd.DataFrame:
        """A row for each case: its keywords, its result's figures, and its `error` if it failed."""
        import pandas as pd

        rows = [
            {**case, **{name.lower(): figure for name, figure in (result.figures if result else {}).items()}}
            for case, result in zip(self.cases, self.results)
        ]
        errors = [str(self.failures.get(at, "")) for at in range(len(rows))]
        return pd.DataFrame(rows).assign(error=errors)

    def __repr__(self) -> str:
        return f"<BatchResult cases={len(self.cases)}, failed={len(self.failures)}>"

    def _repr_html_(self) -> str | None:
        return self.output._repr_html_()


def batch(
    study: StudyInputs,
    question: str,
    cases: Any,
    *,
    executor: Executor | None = None,
    monitor: Monitor | None = None,
    **changes: Any,
) -> BatchResult:
    """Ask the `question`, such as "solve", once for each of the `cases`, and go on past any that fail.

    A case is a dictionary of keywords, or a row of a DataFrame. The other keywords hold for all cases.
    """
    from ..analyses.jobs import try_all
    from ..analyses.worker import Failure

    names = [name for name, each in questions().items() if issubclass(each.result, Result)]
    if question not in names:
        problem = tr("{label} must be one of these, but is '{value}': {options}")
        raise InputError(problem.format(label="question", value=question, options=", ".join(names)))
    cases = _keywords_of(cases)
    for keyword in {keyword for case in cases for keyword in case}:
        find_setting(keyword)
    study, monitor = study.replace(monitor=monitor, **changes), recording(monitor, [])
    jobs = [(question, number, case) for number, case in enumerate(cases, 1)]
    answers = try_all(_ask, study, jobs, monitor, executor)
    failures = {at: each for at, each in enumerate(answers) if isinstance(each, Failure)}
    for at, failure in failures.items():
        monitor.warn(
            tr("Case {number} failed. {problem}").format(number=at + 1, problem=failure), Concern.FAILED_JOB
        )
    return BatchResult(cases, [None if isinstance(each, Failure) else each for each in answers], failures)


def _keywords_of(cases: Any) -> list[dict[str, Any]]:
    """An empty cell of a DataFrame keeps the study's value."""
    if is_frame(cases):
        rows = zip(cases.to_dict("records"), cases.notna().to_dict("records"))
        return [{str(name): cell for name, cell in row.items() if filled[name]} for row, filled in rows]
    cases = list(cases)
    if not all(isinstance(case, Mapping) for case in cases):
        raise InputError(tr("The cases must be a DataFrame, or a list of dictionaries of keywords."))
    return list(map(dict, cases))


def _ask(study: StudyInputs, job: tuple[str, int, Mapping[str, Any]], monitor: Monitor) -> Result:
    question, number, case = job

    def named(message: str) -> str:
        return tr("Case {number}: {message}").format(number=number, message=message)

    own = replace(
        monitor,
        on_info=lambda message: monitor.info(named(message)),
        on_warning=lambda message: monitor.warn(reworded(message, named(message))),
        warnings=[],
    )
    return getattr(study, question)(monitor=own, **case)
