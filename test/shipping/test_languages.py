"""The French and Spanish that ship, as a user meets them."""

# ruff: noqa: F821

import re
from functools import cache

import pytest

from support.briefings import Briefing
from support.window import Profile, Window
from wti_plugin.core.folders import I18N
from wti_plugin.data.countries import find_country
from wti_plugin.data.numbers import parse_number
from wti_plugin.data.penalties import parse_overrides
from wti_plugin.devtools import catalogues

LANGUAGES = ("fr", "es")
# What a user types or a program reads: parameters, fields, prefixes, file patterns and quoted expressions.
VERBATIM = re.compile(r"\b\w+_\w+\b(?!})|\bcountry:\w+|\*\.\w+|;;|\b(?:NTM|DMM|PMM|DJA|ELIGIBLE)\b|IN \(.*\)")


@cache
def translations(language):
    """Each English form, and the form that answers to it."""
    messages = [each for each in catalogues.read(I18N / f"{language}.po") if each.id]
    pairs = (zip(catalogues.forms(each.id), catalogues.forms(each.string)) for each in messages)
    return {english: translated for pair in pairs for english, translated in pair if translated}


@pytest.mark.parametrize("language", LANGUAGES)
def test_it_ships_marked_as_machine_translated_and_names_itself(language):
    assert catalogues.read(I18N / f"{language}.po").last_translator == "machine-translated"
    assert translations(language)["en"] == language


@pytest.mark.parametrize("language", LANGUAGES)
def test_names_that_a_user_must_type_are_left_as_they_are(language):
    for english, translated in translations(language).items():
        assert set(VERBATIM.findall(translated)) == set(VERBATIM.findall(english)), english


@pytest.mark.parametrize("language", LANGUAGES)
def test_its_examples_of_a_users_own_scores_can_be_typed_in(language):
    examples = [text for english, text in translations(language).items() if "Taiwan=6.5" in english]
    assert examples
    for text in examples:
        (first, score), second = parse_overrides(re.search(r"\w+=[^=]+=\w+", text)[0]).items()
        assert parse_number(score) == 6.5
        assert all(map(find_country, (first, *second)))


def legends():
    layers = QgsProject.instance().mapLayers().values()
    return [
        item.label() for layer in layers if layer.isSpatial() for item in layer.renderer().legendSymbolItems()
    ]


def run_with_briefing(path):
    from qgis.core import QgsProcessingContext

    dialog("PMM").mainWidget().wrappers["REPORT"].setParameterValue(path, QgsProcessingContext())
    dialog("PMM").runButton().click()


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_dialog_log_legend_and_briefing_speak_the_language_of_qgis(tmp_path, language):
    words = translations(language)
    profile = Profile(tmp_path, settings={"locale/overrideFlag": "true", "locale/userLocale": language})
    profile.link_plugin()
    with Window(profile) as window:
        window.run(lambda entry: choose(entry), words["One Corridor of the Sample"])
        assert words["Penalty if caught"] in window.run(lambda: labels(dialog("PMM")))
        window.run(run_with_briefing, tmp_path / "briefing.html")
        assert window.wait(lambda: dialog("PMM").results())["STATUS"] == "optimal"
        assert words["Airports to train"] in window.run(lambda: tool_log(dialog("PMM")))
        assert words["His choice under the plan"] in window.run(legends)
    page = Briefing(tmp_path / "briefing.html")
    assert ("lang", language) in page.attributes
    assert words["Illustrative data: not for real decisions"] in page.sections["header"]
    assert re.search(r"\d\xa0\d{3}", page.finding) and not re.search(r"\d,\d{3}", page.text)
    assert not re.search(r"\b(the|and|with|of)\b", page.text, re.IGNORECASE)
