from pathlib import Path

import pandas as pd
import pytest

from wti_plugin.devtools.benchmark.markdown import with_hardware, with_results, with_section
from wti_plugin.devtools.benchmark.running import load_section, section_names
from wti_plugin.devtools.benchmark.sections.rivals import agreement


@pytest.mark.parametrize("name", section_names())
def test_every_section_is_complete_and_tells_its_jobs_apart(name):
    section = load_section(name)
    assert section.TITLE
    assert callable(section.measure)
    assert callable(section.report)
    for quick in False, True:
        keys = [job.key for job in section.jobs(quick)]
        assert len(set(keys)) == len(keys)


def test_only_two_proofs_of_the_same_optimum_count_as_agreement():
    rows = pd.DataFrame(
        [
            (True, False, True, True),
            (True, False, True, False),
            (True, False, False, True),
            (True, True, True, True),
            (False, False, True, True),
        ],
        columns=["optimal", "capped", "within_bounds", "same_spend"],
    )
    assert "in 3 of the 5 cases, and in 1 of those" in agreement(rows)
    assert "The other 2 confirm no optimum" in agreement(rows)


def test_publishing_a_section_leaves_the_rest_of_the_page():
    page = (Path(__file__).parents[2] / "docs" / "performance.md").read_text(encoding="utf-8")
    added = with_section(page, "new", "Something new", "first figures")
    replaced = with_section(added, "new", "Something new", "later figures")
    block = "### Something new\n\n<!-- new -->\nlater figures\n<!-- end of new -->\n\n"
    assert block in replaced
    assert replaced.replace(block, "") == page


def test_a_section_names_its_hardware_only_where_that_is_not_the_pages():
    page = with_hardware("<!-- end of results -->", "a laptop")
    assert with_results(page, "new", "New", "Figures.", "a laptop").count("a laptop") == 1
    assert "Figures. Measured on a server." in with_results(page, "new", "New", "Figures.", "a server")
