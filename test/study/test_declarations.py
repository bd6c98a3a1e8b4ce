"""What follows from declaring a question or a data tool."""

from __future__ import annotations

import pickle
from dataclasses import replace

import pytest

import wti_plugin
from wti_plugin import InputError, Study, load_sample
from wti_plugin.study.declarations.catalogue import functions
from wti_plugin.study.declarations.outputs import figure
from wti_plugin.study.declarations.question import question
from wti_plugin.study.declarations.tool import Group, Tool
from wti_plugin.study.request import Request
from wti_plugin.study.results import Result
from wti_plugin.study.settings import declared

TOOL = Tool(
    "probe",
    "Probe",
    Group.MODELS,
    help=("Probes.",),
    settings=(*declared.NETWORK, *declared.ENDS, declared.BORDER_CHECKS.with_default(True), declared.BUDGET),
)


class ProbeResult(Result):
    @figure("Whether the border is checked")
    def border(self) -> bool:
        return self.answer.rules.border_checks

    @figure("One figure may use another")
    def checks(self) -> int:
        return 1 + self.border


@question(TOOL, positional=("budget",))
def probe(request: Request) -> ProbeResult:
    return request.result(ProbeResult, request.game())


@pytest.fixture(scope="module")
def study():
    sample = load_sample()
    return Study(sample.airports, sample.routes, origin="JNB", destination="HKG")


def ask(study, **keywords):
    return probe.work(Request(study, probe, keywords, None))


def test_a_questions_own_default_yields_only_to_a_given_value(study):
    unticked = study.replace(border_checks=False)
    assert ask(study).figures == {"BORDER": True, "CHECKS": 2} and ask(study).settings["border_checks"]
    assert not ask(unticked).border and not ask(study, border_checks=False).border
    assert ask(unticked, border_checks=None).border and ask(unticked.replace(border_checks=None)).border
    assert not study.corridor().settings["border_checks"]


def test_a_question_takes_only_its_own_of_the_particular_settings(study):
    assert ask(study, budget=5, p_flight=0.3).settings["budget"] == 5
    with pytest.raises(InputError, match="no use for 'teams'"):
        ask(study, teams=1)


def test_the_first_screen_can_be_declared():
    tool = replace(TOOL, first_screen=(declared.AIRPORTS, declared.SETTINGS["max_legs"]))
    assert [each.name for each in tool.parameters if not each.advanced] == ["AIRPORTS", "MAX_LEGS"]


@pytest.mark.parametrize(
    "call",
    [
        lambda study: study.solve(1, 2),
        lambda study: study.solve(1, budget=2),
        lambda study: study.export_model(),
        lambda study: wti_plugin.estimate_fares("airports.csv"),
    ],
)
def test_a_malformed_call_is_a_type_error(study, call):
    with pytest.raises(TypeError):
        call(study)


def test_every_tool_has_an_id_of_its_own():
    ids = [tool.id for each in functions() for tool in each.tools]
    assert len(ids) == len(set(ids)) > 20


def test_functions_and_methods_can_be_sent_to_a_worker(study):
    assert pickle.loads(pickle.dumps(wti_plugin.load_sample)) is wti_plugin.load_sample
    assert pickle.loads(pickle.dumps(study.corridor))().figures == study.corridor().figures
