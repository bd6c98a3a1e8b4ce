"""Reads the compiled gettext catalogues, `i18n/<language>.mo`."""

from __future__ import annotations

import gettext
import struct
from functools import lru_cache
from pathlib import Path
from string import Formatter

from .errors import InputError
from .folders import I18N
from .language import tr, use_translator


class Catalogue:
    """For `pt_BR`, `pt_BR.mo` and then `pt.mo`. English stands in for text that would break `format`."""

    def __init__(self, locale: str, folder: Path = I18N) -> None:
        locale = locale.replace("-", "_").partition(".")[0].lower()
        names = (locale, locale.partition("_")[0])
        self.paths = [path for path in folder.glob("*.mo") if path.stem.lower() in names]
        self._messages = gettext.NullTranslations()
        for path in sorted(self.paths, key=lambda path: -len(path.stem)):
            try:
                with path.open("rb") as file:
                    self._messages.add_fallback(gettext.GNUTranslations(file))
            except (OSError, ValueError, LookupError, struct.error) as error:
                raise InputError(
                    tr("The catalogue {file} is damaged: {error}").format(file=path.name, error=error)
                ) from error

    def translate(self, text: str) -> str:
        # gettext keeps its header under the empty text.
        found = self._messages.gettext(text) if text else text
        if found == text:
            # A text that is also the singular of a pair is stored only with that pair.
            found = self._messages.ngettext(text, text, 1)
        return found if found == text or fits(found, text) else text

    def translate_plural(self, singular: str, plural: str, count: int) -> str:
        found = self._messages.ngettext(singular, plural, int(count))
        return found if fits(found, singular, plural) else singular if count == 1 else plural


def use_language(locale: str) -> None:
    """From now on, messages and briefings are in this language, such as "fr", "es_MX" or "en"."""
    catalogue = Catalogue(locale)
    if not catalogue.paths and locale.lower().replace("-", "_").partition("_")[0] != "en":
        raise InputError(
            tr("There is no translation into '{language}'. The languages are: {languages}.").format(
                language=locale,
                languages=", ".join(sorted(["en", *(path.stem for path in I18N.glob("*.mo"))])),
            )
        )
    use_translator(catalogue.translate, catalogue.translate_plural)


@lru_cache(maxsize=4096)
def fits(translation: str, *english: str) -> bool:
    """Whether it has each {field} that all the English forms have, and none that they all lack."""
    found, forms = fields(translation), [fields(form) or set() for form in english]
    return bool(translation) and found is not None and set.intersection(*forms) <= found <= set.union(*forms)


def fields(text: str) -> set[tuple[str, str | None, str | None]] | None:
    """Each {field} with its format and conversion; None if the braces do not pair."""
    try:
        return {
            (name, spec, conversion)
            for _, name, spec, conversion in Formatter().parse(text)
            if name is not None
        }
    except ValueError:
        return None
