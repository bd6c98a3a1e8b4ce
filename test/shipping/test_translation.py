"""Catalogues are found, kept in step with the source, and can never break a message."""

import json

import pytest

from wti_plugin.devtools import catalogues
from wti_plugin.translation.catalogue import read_messages, translations


def write(folder, language, messages, encoding="utf-8"):
    path = folder / f"{language}.json"
    path.write_text(json.dumps({"origin": "machine-translated", "messages": messages}), encoding)
    return path


def source(folder, text):
    path = folder / "source.py"
    path.write_text(text)
    return [path]


def test_every_message_is_a_literal_and_every_shipped_catalogue_is_complete():
    assert not catalogues.check(), "run `make translations`, and fill in what it adds"


def test_messages_are_extracted_once_in_the_order_of_the_source(tmp_path):
    text = (
        'def f():\n  return tr("B {n}" " more").format(n=tr(x))\nA = tr_later("A")\nlanguage.tr("C")\ntr("A")'
    )
    assert catalogues.extract(source(tmp_path, text)) == ["B {n} more", "A", "C"]


@pytest.mark.parametrize(
    "call",
    ['tr(f"{n} rows")', 'tr("a" + b)', 'tr("{n}".format(n=1))', 'tr("a" if n else "b")', "tr_later(name)"],
)
def test_text_that_no_catalogue_could_hold_is_reported(tmp_path, call):
    (problem,) = catalogues.source_problems(source(tmp_path, f"\n{call}"))
    assert "source.py:2" in problem


def test_a_field_that_format_does_not_fill_is_reported(tmp_path):
    (problem,) = catalogues.source_problems(source(tmp_path, 'tr("{rows} in {layer}").format(rows=1)'))
    assert "layer" in problem


def test_a_stale_catalogue_is_caught(tmp_path):
    path = write(tmp_path, "fr", {"Old": "Vieux", "Empty": "", "{n} rows": "{m} lignes", "Good": "Bon"})
    assert catalogues.catalogue_problems(path, ["Empty", "New", "{n} rows", "Good"]) == [
        "fr.json: stale: 'Old'",
        "fr.json: untranslated: 'Empty'",
        "fr.json: untranslated: 'New'",
        "fr.json: fields differ: '{n} rows'",
    ]


def test_updating_keeps_translations_adds_new_messages_and_drops_old_ones(tmp_path):
    path = write(tmp_path, "fr", {"Old": "Vieux", "Good": "Bon"})
    assert catalogues.update(path, ["New", "Good"]) == 1
    assert read_messages(path) == {"New": "", "Good": "Bon"}
    assert json.loads(path.read_text())["origin"] == "machine-translated"


@pytest.mark.parametrize(
    ("locale", "expected"),
    [("pt", "comboio"), ("pt_PT", "comboio"), ("pt_BR", "trem"), ("pt-BR", "trem"), ("de", None), ("", None)],
)
def test_a_region_overrides_its_language(tmp_path, locale, expected):
    write(tmp_path, "pt", {"train": "comboio"}, "utf-8-sig")
    write(tmp_path, "pt_BR", {"train": "trem"})
    assert translations(locale, tmp_path).get("train") == expected


def test_a_translation_that_would_break_formatting_falls_back_to_english(tmp_path):
    write(
        tmp_path, "fr", {"{n} a": "{m} a", "{n} b": "{n b", "{n:.1f} c": "{n:d} c", "d": "", "{n} e": "é {n}"}
    )
    assert translations("fr", tmp_path) == {"{n} e": "é {n}"}
