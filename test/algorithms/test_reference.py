"""The generated algorithm reference."""

from wti_plugin.devtools.reference import PAGE, reference_page


def test_the_page_is_up_to_date(provider):
    assert PAGE.read_text(encoding="utf-8") == reference_page(provider), "run `make reference`"


def test_each_section_names_everything_that_its_algorithm_has(provider):
    sections = {section.split()[0]: section for section in reference_page(provider).split("\n### ")}
    for algorithm in provider.algorithms():
        section = sections[algorithm.id()].split("\n## ")[0]
        names = [each.name() for each in (*algorithm.parameterDefinitions(), *algorithm.outputDefinitions())]
        assert [name for name in names if f"`{name}`" not in section] == []
