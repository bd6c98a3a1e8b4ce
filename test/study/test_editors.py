"""Editors, type checkers, `help` and notebooks understand the library."""

import ast
import inspect
import os
import pydoc
import subprocess
import sys
from html import unescape

import pytest

import wti_plugin
from wti_plugin import Study, load_sample
from wti_plugin.devtools.stubs import PACKAGE, stubs
from wti_plugin.study.declarations.catalogue import data_tools, questions

START = """\
import wti_plugin as wti
sample = wti.load_sample()
study = wti.Study(sample.airports, sample.routes, origin="JNB", destination=["HKG"], model="pmm")
"""


@pytest.fixture(scope="module")
def study():
    sample = load_sample()
    return Study(sample.airports, sample.routes, origin="JNB", destination="HKG", fare_field="fare")


def meaning(source):
    """Whatever the formatter did to its layout, or to the imports that it does not use."""
    body = [each for each in ast.parse(source).body if not isinstance(each, ast.ImportFrom)]
    return [" ".join(ast.unparse(each).split()) for each in body]


def test_the_stubs_are_up_to_date():
    for path, text in stubs().items():
        assert meaning(path.read_text("utf-8")) == meaning(text), "run `make reference`"


@pytest.mark.parametrize(
    ("typed", "offered"),
    [
        ("wti.", {"Study", "estimate_fares", "RolloutResult", "InputError"}),
        ("wti.Study(sample.airports, pen", {"penalty=", "penalty_field="}),
        ("wti.estimate_fares(a, b, base", {"base_fare="}),
        ("study.", {"robust_plan", "replace", "to_networkx", "warnings"}),
        ("study.roster(500, t", {"teams=", "time_limit=", "title="}),
        ("study.replace(ranks=2).rollout([1]).", {"year_by_year", "output", "write_briefing"}),
        ("study.solve(500).warnings[0].", {"kind", "remedy"}),
        ("sample.", {"airports", "routes"}),
    ],
)
def test_jedi_completes(typed, offered, tmp_path_factory, monkeypatch):
    jedi = pytest.importorskip("jedi")
    monkeypatch.setattr(jedi.settings, "cache_directory", str(tmp_path_factory.getbasetemp() / "jedi"))
    project = jedi.Project(PACKAGE.parent, sys_path=[str(PACKAGE.parent)], smart_sys_path=False)
    script = jedi.Script(START + typed, project=project, environment=jedi.InterpreterEnvironment())
    assert offered <= {each.name for each in script.complete()}


def test_a_type_checker_passes_a_good_script_and_finds_each_mistake(tmp_path):
    pytest.importorskip("mypy")
    good = """\
plan = study.replace(eligible=["HKG"]).solve(2000, scope="whole network", p_flight=0.3)
spent: float = plan.spent + study.evaluate(plan).holds + study.rollout([500, 400], gap=0).gain
count: int = wti.estimate_fares("a.csv", "r.csv", base_fare=80).real_count + study.sweep(steps=3).budget_count
leaks: bool = any(each.kind is wti.Concern.LEAK for each in plan.warnings)
days: int = study.roster(500, teams=1).draw(days=7).duty_count
"""
    bad = ["study.solve(budgett=2)", "study.solve('lots')", "study.solve(teams=1)", "plan.objectiv"]
    bad += ["text: str = plan.objective", "wti.Studdy", "wti.import_vrs('x', min_airlines='two')"]
    (tmp_path / "script.py").write_text(START + good + "\n".join(bad), "utf-8")
    # As a package that pip installed: the checker reads it only because of py.typed.
    (tmp_path / "site").mkdir()
    (tmp_path / "site" / "wti_plugin").symlink_to(PACKAGE)
    config = f"--config-file={PACKAGE.parent / 'pyproject.toml'}"
    done = subprocess.run(
        [sys.executable, "-m", "mypy", config, f"--cache-dir={os.devnull}", "script.py"],
        cwd=tmp_path,
        env={**os.environ, "PYTHONPATH": str(tmp_path / "site")},
        capture_output=True,
        text=True,
    )
    faulted = {line.partition(": error")[0] for line in done.stdout.splitlines() if ": error" in line}
    first = (START + good).count("\n") + 1
    assert faulted == {f"script.py:{first + at}" for at in range(len(bad))}, done.stdout + done.stderr


def test_help_describes_each_keyword():
    methods = [getattr(Study, name) for name in ("__init__", "replace", "batch", *questions())]
    for function in [*methods, *(getattr(wti_plugin, name) for name in data_tools())]:
        for name, each in inspect.signature(function).parameters.items():
            if name not in ("self", "study") and each.kind is not each.VAR_KEYWORD:
                assert f"\n{name} : " in function.__doc__, (function, name)
    shown = " ".join(pydoc.render_doc(Study.roster, renderer=pydoc.plaintext).split())
    assert "teams : int Teams at each airport. A team screens one flight a day" in shown
    assert "Default: 'worst'. One of 'worst', 'weighted_sum'." in shown
    assert "Gain over planning each year alone." in pydoc.render_doc(wti_plugin.RolloutResult)


def test_a_result_shows_as_html_with_its_figures_and_warnings(study):
    result = study.solve(500, title="<b>Ivory</b>")
    shown = result._repr_html_()
    assert all(text in unescape(shown) for text in (*result.warnings, result.summary()[-1], "illustrative"))
    assert "<code>spent</code>" in shown and f"<td>{result.spent:.0f}</td>" in shown
    assert "<code>pmm_value</code>" not in shown and "<code>paths</code>" in shown


def test_a_users_text_stays_text(study):
    shown = study.replace(title="<script>x</script>", existing_airports=["HKG"])._repr_html_()
    assert "&lt;script&gt;" in shown and "<script>" not in shown and "illustrative" in shown


def test_other_results_show_too(study):
    assert "<code>routes</code>" in load_sample()._repr_html_()
    assert "optimal" in study.batch("solve", [{"budget": 200}])._repr_html_()
