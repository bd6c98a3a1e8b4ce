"""No workaround outlives the QGIS that needs it."""

import ast
import re

import pytest

from wti_plugin.devtools.package import ROOT

MODULES = sorted((ROOT / "wti_plugin" / "gis" / "workarounds").glob("[a-z]*.py"))


def version(match):
    return int(match["major"]), int(match["minor"])


@pytest.mark.parametrize("path", MODULES, ids=lambda path: path.stem)
def test_each_says_which_qgis_needs_it_and_we_still_support_that_one(path):
    number = r"(?P<major>\d+)\.(?P<minor>\d+)"
    oldest = re.search(f"qgisMinimumVersion={number}", (ROOT / "metadata.txt").read_text("utf-8"))
    last = ast.get_docstring(ast.parse(path.read_bytes())).split("\n\n")[-1]
    needed = re.match(f"Needed (in every QGIS|before QGIS {number})", last)
    assert needed, "End its docstring as the package's own says."
    assert not needed["major"] or version(oldest) < version(needed), "Remove it."
