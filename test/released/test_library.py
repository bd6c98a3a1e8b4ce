"""Scripts and make targets that were written against a release. No QGIS is needed."""

import functools
import importlib
import inspect
import pickle
import re
import subprocess
import sys

import pytest

from released import library_script, script, surface
from released.fixtures import (
    CHECKOUT,
    assert_kept,
    differences,
    for_each_entry,
    for_each_release,
    for_each_release_with,
    recorded,
)

answers_today = functools.cache(script.answers)


def assert_same_calls_work(then, now, name):
    problem = f"{name} took {then}, and takes {now}"
    then, now = ([re.sub(r"^(\*+)\w+", r"\1", each) for each in names] for names in (then, now))
    # A parameter may gain a default, and those that are only given by name may change places.
    kept = [new if new in then else new.partition("=")[0] for new in now]
    by_position = [each for each in then if not each.startswith(("*, ", "**"))]
    assert kept[: len(by_position)] == by_position and set(then) <= set(kept), problem
    assert all(new in then or "=" in new or new in ("*", "**") for new in now), problem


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
            # No caller names `self`.
            own = inspect.isfunction(inspect.getattr_static(thing, method))
            now = surface.signature(getattr(thing, method))
            assert_same_calls_work(signature[own:], now[own:], f"{public}.{method}")
        for attribute in old.get("attributes", ()):
            assert hasattr(thing, attribute) or attribute in inspect.signature(thing).parameters, (
                public,
                attribute,
            )


@for_each_release
def test_a_script_gets_the_same_answers(release):
    assert_kept(recorded(release, "script"), answers_today())


@for_each_release_with("library.json")
def test_the_library_offers_all_that_it_did(release):
    assert set(recorded(release, "names")["wti_plugin"]) <= set(library_script.wti.__all__)
    assert_kept(recorded(release, "library"), library_script.answers())


@for_each_release_with("values.pickle")
def test_pickled_values_can_be_worked_with(release):
    network, flow, model, solution, itinerary = pickle.loads((release / "values.pickle").read_bytes())
    # A corridor's pickle also holds its graph, whose insides are no part of the promise.
    corridor = script.find_corridor(network, flow.corridor.origins, flow.corridor.destinations, 3)
    game = script.Game(corridor, model, script.Constraints.none(network))
    assert game.value(solution.plan) == pytest.approx(solution.objective)
    assert solution.plan.cost(network) == solution.spent
    assert game.ranked(solution.plan, 1)[0].label == itinerary.label


@pytest.mark.skipif(sys.platform == "win32", reason="the make targets need a Unix shell")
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
    assert_same_calls_work(["a", "*, b=1", "**more"], ["a", "*, c=2", "*, b=1", "**rest"], "f")
    for changed in (["b=1", "a"], ["a", "b=2"], ["a"], ["a", "b=1", "*, c"]):
        with pytest.raises(AssertionError):
            assert_same_calls_work(["a", "b=1"], changed, "f")
