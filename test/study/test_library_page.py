"""The library's page of the manual is true."""

import doctest
import re
from pathlib import Path

import matplotlib.pyplot as plt

import wti_plugin
from wti_plugin.study.declarations.catalogue import questions

PAGE = Path(__file__).resolve().parents[2] / "docs" / "library.md"


def test_its_examples_run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    plt.switch_backend("agg")
    ran = doctest.testfile(str(PAGE), module_relative=False, optionflags=doctest.ELLIPSIS, encoding="utf-8")
    plt.close("all")
    assert not ran.failed and ran.attempted > 15
    assert "JNB-PER-HKG" in re.sub(r"\s*[→–]\s*", "-", (tmp_path / "briefing.html").read_text("utf-8"))


def test_it_names_all_that_is_public():
    asked = [*questions(), "batch"]
    named = set(re.findall(r"\w+", PAGE.read_text("utf-8")))
    assert "solve" in asked and {*asked, *wti_plugin.__all__} <= named
    assert all(getattr(wti_plugin, name).__doc__ for name in wti_plugin.__all__)
