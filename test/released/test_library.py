"""Scripts and make targets that were written against a release. No QGIS is needed."""

import importlib
import inspect
import re
import subprocess

import pytest

from released import script, surface
from released.fixtures import CHECKOUT, assert_kept, differences, for_each_entry, for_each_release, recorded


def assert_same_calls_work(then, now, name):
    assert _only_gained_defaults(then, now), f"{name} took {then}, and takes {now}"
    assert all(re.search(r"=|^\*+\w", added) for added in now[len(then) :]), f"{name} needs more: {now}"


def _only_gained_defaults(then, now):
    return len(now) >= len(then) and all(old in (new, new.partition("=")[0]) for old, new in zip(then, now))


@for_each_entry("names")
def test_every_public_name_is_where_it_was_and_takes_the_same_arguments(release, name, then):
    module = importlib.import_module(name)
    for public, old in then.items():
        thing = getattr(module, public)
        new = surface.describe(thing)
        assert_kept(old.get("values", old.get("value")), new.get("values", new.get("value")))
        assert set(old.get("bases", ())) <= set(new.get("bases", ())), public
        if "signature" in old:
            assert_same_calls_work(old["signature"], new["signature"], public)
        for method, signature in old.get("methods", {}).items():
            assert_same_calls_work(signature, surface.signature(getattr(thing, method)), f"{public}.{method}")
        for attribute in old.get("attributes", ()):
            assert hasattr(thing, attribute) or attribute in inspect.signature(thing).parameters, (
                public,
                attribute,
            )


@for_each_release
def test_a_script_gets_the_same_answers(release):
    assert_kept(recorded(release, "script"), script.answers())


@for_each_release
def test_every_make_target_remains(release):
    for target in recorded(release, "stored")["make targets"]:
        command = ["make", "--dry-run", "--silent", "--no-print-directory", target]
        assert subprocess.check_output(command, cwd=CHECKOUT), f"{target} does nothing"


def test_only_additions_pass_the_comparison():
    then = {"value": 0.5, "rows": [1, "a"]}
    assert not differences(then, {**then, "new": 1})
    for changed in ({"value": 0.5001}, {"value": None}, {"rows": [1]}, {"rows": [1, "b"]}):
        assert differences(then, {**then, **changed})
    assert differences(then, {"value": 0.5})
    assert_same_calls_work(["a", "b=1"], ["a=0", "b=1", "c=2"], "f")
    for changed in (["b=1", "a"], ["a", "b=2"], ["a"], ["a", "b=1", "*, c"]):
        with pytest.raises(AssertionError):
            assert_same_calls_work(["a", "b=1"], changed, "f")
