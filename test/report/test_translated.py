"""Every kind of briefing is wholly in the reader's language, numbers included."""

import re

import pytest

from support.briefings import Briefing
from wti_plugin.core import language
from wti_plugin.core.catalogue import use_language
from wti_plugin.core.enums import Model
from wti_plugin.core.notation import format_money, format_probability
from wti_plugin.report.markup import Heading, HtmlTable


@pytest.fixture(autouse=True)
def back_to_english():
    yield
    language.use_translator(str)


def test_no_english_word_or_separator_is_left(tmp_path, diamond, analyse, drawn):
    use_language("es")
    page = Briefing.of(analyse(diamond(Model.PMM, penalty=9000)), tmp_path)
    text = " ".join([page.text, *drawn])
    assert "traficante" in text
    assert not re.findall(r"(?i)\b(?:the|and|with|of|to|his|budget|fare)\b|\d\.\d|\d,\d{3}", text)


@pytest.mark.parametrize(
    ("locale", "expected"),
    [("en", ["1,140.00", "1,822.50", "27.8%"]), ("fr", ["1\xa0140,00", "1\xa0822,50", "27,8\xa0%"])],
)
def test_a_column_shows_cents_throughout_if_any_amount_has_them(locale, expected):
    use_language(locale)
    table = HtmlTable(Heading(""))
    for cell in format_money(1140), format_money(1822.5), format_probability(0.278):
        table.add([cell])
    assert [cell.text for cell in table.element().iter("td")] == expected
