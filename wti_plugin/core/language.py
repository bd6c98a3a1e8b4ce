"""Translation of what users read, usable without Qt."""

from __future__ import annotations

from typing import Callable

_translate: Callable[[str], str] = str
_translate_plural: Callable[[str, str, int], str] | None = None


def tr(text: str) -> str:
    """Translate a literal, or a string marked by `tr_later`. Fill its named {fields} afterwards."""
    return _translate(text)


def trn(singular: str, plural: str, count: int) -> str:
    """Like `tr`, in the form that the language uses for `count`."""
    if _translate_plural:
        return _translate_plural(singular, plural, count)
    return _translate(singular if count == 1 else plural)


def tr_later(text: str) -> str:
    """Mark a literal for the catalogues where it is declared; pass it to `tr` where it is shown."""
    return text


def format_number(number: float, spec: str = ",") -> str:
    """With the language's separators: a French reader takes 1,140 for a little over one."""
    # Translators: this number, written with your language's separators.
    sample = tr("1,234.5")
    return format(number, spec).translate({ord(","): sample[1:-5], ord("."): sample[-2:-1]})


def format_percent(share: float, spec: str = ".0f") -> str:
    return tr("{number}%").format(number=format_number(100 * share, spec))


def use_translator(
    translate: Callable[[str], str], translate_plural: Callable[[str, str, int], str] | None = None
) -> None:
    """Without `translate_plural`, the English rule picks the form, and `translate` translates it."""
    global _translate, _translate_plural
    _translate, _translate_plural = translate, translate_plural
