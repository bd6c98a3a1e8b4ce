"""Calls of the Processing tools that were written against a release."""

import functools
import json

import pytest

from released import probes
from released.fixtures import assert_kept, for_each_entry

pytestmark = pytest.mark.usefixtures("provider", "project")


def unreworded(then, now):
    """Today's options up to the old count, by their old labels. One that moved keeps its own."""
    return [new if new in then or old in now else old for old, new in zip(then, now)]


@for_each_entry("tools")
def test_a_tool_offers_all_that_it_did(release, name, then):
    now = probes.contract(probes.tool(name))
    assert_kept(then["outputs"], now["outputs"])
    for key, old in then["parameters"].items():
        new = now["parameters"][key]
        # What a parameter accepts may only grow.
        widened = {
            "optional": old["optional"] and new["optional"],
            "options": unreworded(old.get("options", []), new.get("options", [])),
            "minimum": max(old.get("minimum", 0), new.get("minimum", 0)),
            "maximum": min(old.get("maximum", 0), new.get("maximum", 0)),
        }
        assert_kept({key: old}, {key: {**new, **widened}})
    added = {key: new for key, new in now["parameters"].items() if key not in then["parameters"]}
    assert not [key for key, new in added.items() if not new["optional"] and new["default"] is None]


@functools.cache
def results_today(tool, parameters):
    """Releases share most of their calls."""
    return probes.results(probes.tool(tool), json.loads(parameters))


@for_each_entry("calls")
def test_a_call_gives_the_same_results(release, name, then):
    assert_kept(then["results"], results_today(name.partition(",")[0], json.dumps(then["parameters"])))
