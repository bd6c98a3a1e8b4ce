"""Catalogues are found, kept in step with the source, and can never break a message."""

import json

import numpy as np
import pytest

from wti_plugin.core.catalogue import Catalogue, use_language
from wti_plugin.core.errors import InputError
from wti_plugin.core.language import format_number, tr, trn, use_translator
from wti_plugin.devtools import catalogues, messages
from wti_plugin.devtools.package import shipped_sources

ROWS = ("{n} row", "{n} rows")


@pytest.fixture(autouse=True)
def back_to_english():
    yield
    use_translator(str)


def source(folder, text):
    path = folder / "source.py"
    path.write_text(text)
    return [path]


def template(folder, *texts):
    calls = [f"tr({text!r})" if isinstance(text, str) else f"trn{(*text, 1)!r}" for text in texts]
    return catalogues.template(source(folder, "\n".join(calls)))


def write(folder, language, translations):
    path = folder / f"{language}.po"
    catalogues.update(path, template(folder, *translations))
    catalog = catalogues.read(path)
    for english, translated in translations.items():
        catalog[english].string = translated
    catalogues.write(path, catalog)
    return path


def test_every_message_is_a_literal_and_none_fakes_a_plural():
    assert not messages.source_problems(shipped_sources())


def test_every_shipped_catalogue_is_complete_and_compiled():
    assert not catalogues.check(), "run `make translations`, and fill in what it adds"


def test_messages_are_extracted_once_in_the_order_of_the_source(tmp_path):
    text = """
def f():
    return tr("B {n}" " more").format(n=tr(x))
# Translators: a letter.
A = tr_later("A")
language.tr("C"), tr("A"), trn("C", "Cs", n)
"""
    _, *found = catalogues.template(source(tmp_path, text))
    assert [each.id for each in found] == ["B {n} more", "A", ("C", "Cs")]
    assert [each.auto_comments for each in found] == [[], ["a letter."], []]


@pytest.mark.parametrize(
    "call",
    [
        'tr(f"{n} rows")',
        'tr("a" + b)',
        'tr("{n}".format(n=1))',
        'tr("a" if n else "b")',
        "tr_later(name)",
        'trn("row", plural, n)',
        'tr("{n} row(s)")',
        'tr("{n} match(es)")',
        'trn("row", "rows", n), trn("row", "lines", n)',
        'tr("{rows} in {layer}").format(rows=1)',
        'trn("One row", "{n} rows", n).format()',
    ],
)
def test_text_that_cannot_be_translated_well_is_reported(tmp_path, call):
    (problem,) = messages.source_problems(source(tmp_path, f"\n{call}"))
    assert "source.py:2" in problem


def test_a_stale_catalogue_is_caught(tmp_path):
    path = write(tmp_path, "de", {"Old": "Alt", "Empty": "", "{n} km": "{m} km", ROWS: ("{n} Zeile", "")})
    assert catalogues.catalogue_problems(path, template(tmp_path, "Empty", "New", "{n} km", ROWS)) == [
        "de.po: stale: 'Old'",
        "de.po: missing: 'New'",
        "de.po: untranslated: 'Empty'",
        "de.po: fields differ: '{n} km'",
        "de.po: untranslated: '{n} row'",
    ]


def test_an_edit_that_was_not_compiled_is_caught(tmp_path):
    path, wanted = write(tmp_path, "fr", {"Good": "Bon"}), template(tmp_path, "Good")
    # As a Windows editor saves it.
    path.write_bytes(
        path.read_text("utf-8").replace("Bon", "Très bon").replace("\n", "\r\n").encode("utf-8-sig")
    )
    assert catalogues.catalogue_problems(path, wanted) == ["fr.po: not compiled: 'fr.mo'"]
    assert catalogues.update(path, wanted) == 0
    assert not catalogues.catalogue_problems(path, wanted)
    assert Catalogue("fr", tmp_path).translate("Good") == "Très bon"


def test_updating_keeps_translations_and_holds_a_reworded_one_for_review(tmp_path):
    path = write(tmp_path, "fr", {"Old": "Vieux", "Good": "Bon", "The plan leaks": "Le plan fuit"})
    assert catalogues.update(path, template(tmp_path, "New", "Good", "This plan leaks")) == 2
    found = {each.id: (each.string, each.fuzzy) for each in catalogues.read(path) if each.id}
    assert found == {"New": ("", False), "Good": ("Bon", False), "This plan leaks": ("Le plan fuit", True)}
    assert Catalogue("fr", tmp_path).translate("This plan leaks") == "This plan leaks"


def test_a_catalogue_in_the_earlier_format_is_carried_over(tmp_path):
    stored = {"origin": "machine-translated", "messages": {"train": "trem"}}
    (tmp_path / "pt_BR.json").write_text(json.dumps(stored), "utf-8-sig")
    catalogues.update_all(template(tmp_path, "train"), folder=tmp_path)
    assert Catalogue("pt_BR", tmp_path).translate("train") == "trem"
    assert catalogues.read(tmp_path / "pt_BR.po").last_translator == "machine-translated"


@pytest.mark.parametrize(
    ("locale", "expected"),
    [
        ("pt", "comboio"),
        ("pt_PT", "comboio"),
        ("pt_BR", "trem"),
        ("pt-br", "trem"),
        ("de", "train"),
        ("", "train"),
    ],
)
def test_a_region_overrides_its_language(tmp_path, locale, expected):
    write(tmp_path, "pt", {"train": "comboio"})
    write(tmp_path, "pt_BR", {"train": "trem"})
    assert Catalogue(locale, tmp_path).translate("train") == expected


def test_a_region_falls_back_on_its_language(tmp_path):
    write(tmp_path, "pt", {"flight": "voo"})
    write(tmp_path, "pt_BR", {"flight": ""})
    assert [Catalogue("pt_BR", tmp_path).translate(text) for text in ("flight", "")] == ["voo", ""]


def test_a_new_language_gets_its_own_plural_rule(tmp_path):
    write(tmp_path, "pl", {ROWS: ("{n} wiersz", "{n} wiersze", "{n} wierszy")})
    polish = Catalogue("pl", tmp_path)
    found = [polish.translate_plural(*ROWS, n).format(n=n) for n in (1, np.int64(22), 5)]
    assert found == ["1 wiersz", "22 wiersze", "5 wierszy"]
    assert polish.translate(ROWS[0]) == "{n} wiersz"


@pytest.mark.parametrize(("language", "zero_is_like"), [("fr", 1), ("es", 2), ("en", 2)])
def test_zero_is_singular_in_french_alone(language, zero_is_like):
    use_language(language)
    pair = next(use.forms for use in messages.extract(shipped_sources()) if len(use.forms) == 2)
    assert trn(*pair, 0) == trn(*pair, zero_is_like) != trn(*pair, 3 - zero_is_like)
    assert (trn(*pair, 1) == pair[0]) == (language == "en")


def test_a_translation_that_would_break_formatting_falls_back_to_english(tmp_path):
    broken = {"{n} a": "{m} a", "{n} b": "{n b", "{n:.1f} c": "{n:d} c", "{n} d": "d"}
    path = write(tmp_path, "de", {**broken, "{n} e": "é {n}", ROWS: ("{n} Zeile", "{m} Zeilen")})
    # A translator's tool may compile what ours would leave out.
    with path.with_suffix(".mo").open("wb") as file:
        catalogues.write_mo(file, catalogues.read(path))
    german = Catalogue("de", tmp_path)
    assert [german.translate(text) for text in [*broken, "{n} e"]] == [*broken, "é {n}"]
    assert [german.translate_plural(*ROWS, n) for n in (1, 2)] == ["{n} Zeile", "{n} rows"]


@pytest.mark.parametrize("kept", [0, 10, 60, -8])
def test_a_damaged_catalogue_is_named(tmp_path, kept):
    path = write(tmp_path, "fr", {"Good": "Bon"}).with_suffix(".mo")
    path.write_bytes(path.read_bytes()[:kept])
    with pytest.raises(InputError, match=r"fr\.mo is damaged"):
        Catalogue("fr", tmp_path)


def test_the_library_changes_language_without_qgis():
    use_language("es_MX")
    assert (tr("Budget"), format_number(1234.5)[-2:]) == ("Presupuesto", ",5")
    use_language("en_GB.UTF-8")
    with pytest.raises(InputError, match=r"'French'\. The languages are: en, es, fr"):
        use_language("French")
