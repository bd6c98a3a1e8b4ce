"""The generated algorithm reference."""

import re
from collections import Counter

import pytest

from wti_plugin.devtools.reference import PAGE, reference_page


@pytest.fixture(scope="module")
def page(provider):
    return reference_page(provider)


def test_the_page_is_up_to_date(page):
    assert PAGE.read_text(encoding="utf-8") == page, "run `make reference`"


def test_a_reader_finds_exactly_what_each_algorithm_has(provider, page):
    sections = {section.partition("\n")[0]: section for section in re.split(r"\n#+ ", page)}

    def rows(title):
        return set(re.findall(r"^\| `(\w+)`", sections[title], re.M))

    for algorithm in provider.algorithms():
        found = rows(algorithm.id())
        for line in sections[algorithm.id()].splitlines():
            names = set(re.findall(r"`(\w+)`", line))
            if other := re.match(r"\w+ as in \[`(.+?)`", line):
                assert names <= rows(other[1])
                found |= names
            elif shared := re.match(r"\[(Shared \w+)\]\S+ (all)?", line):
                assert names <= rows(shared[1])
                found |= rows(shared[1]) - names if shared[2] else names
        definitions = (*algorithm.parameterDefinitions(), *algorithm.outputDefinitions())
        assert found == {each.name() for each in definitions}, algorithm.id()


def test_each_paragraph_and_row_stands_once(provider, page):
    for paragraph in {paragraph for algorithm in provider.algorithms() for paragraph in algorithm.HELP}:
        assert len(re.findall(r"\W+".join(re.findall(r"\w+", paragraph)), page.replace("&lt;", "<"))) == 1
    rows = Counter(line for line in page.splitlines() if line.startswith("| `"))
    assert max(rows.values()) == 1
