"""Keeps the gettext catalogues in `i18n/` in step with the source, and compiles them."""

from __future__ import annotations

import argparse
import io
import json
import re
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from babel import Locale, UnknownLocaleError
from babel.messages import Catalog, Message
from babel.messages.mofile import read_mo, write_mo
from babel.messages.pofile import PoFileError, read_po, write_po

from ..core.catalogue import fits
from ..core.folders import I18N
from .messages import extract, source_problems
from .package import ROOT, shipped_sources

TEMPLATE = "messages.pot"
_PROJECT = "Wildlife Trafficking Interdiction"


def template(sources: Iterable[Path]) -> Catalog:
    """Each message once. Places have no line numbers, which would change with every edit."""
    uses = extract(sources)
    plurals = {use.forms[0]: use.forms for use in uses if len(use.forms) > 1}
    catalog = _blank()
    for use in uses:
        place = use.path.relative_to(ROOT).as_posix() if ROOT in use.path.parents else use.path.name
        message = plurals.get(use.forms[0], use.forms[0])
        # Babel writes no line number for None, though its types ask for one.
        location: Any = place, None
        catalog.add(message, locations=[location], auto_comments=[use.note] if use.note else [])
    return catalog


def _blank(language: str | None = None) -> Catalog:
    return Catalog(
        language,
        header_comment=f"# {_PROJECT}. Keep each {{field}} as it is.",
        project=_PROJECT,
        version=re.findall(r"(?m)^version=(\S+)", (ROOT / "metadata.txt").read_text("utf-8"))[0],
        msgid_bugs_address=" ",
        last_translator=" ",
        language_team=" ",
        fuzzy=False,
    )


def read(path: Path) -> Catalog:
    # Windows editors add a byte order mark.
    return read_po(io.BytesIO(path.read_bytes().removeprefix(b"\xef\xbb\xbf")), abort_invalid=True)


def write(path: Path, catalog: Catalog) -> None:
    """A language's catalogue is compiled too, so that a plain checkout speaks it."""
    for message in catalog:
        # Babel takes "5% of" for a printf field.
        message.flags.discard("python-format")
    with path.open("wb") as file:
        write_po(file, catalog, width=110, ignore_obsolete=True, include_lineno=False)
    if path.suffix == ".po":
        path.with_suffix(".mo").write_bytes(_compiled(read(path)))


def _compiled(catalog: Catalog) -> bytes:
    usable = Catalog(catalog.locale_identifier)
    usable.mime_headers = catalog.mime_headers
    for message in catalog:
        if message.id and not problem(message, catalog):
            usable[message.id] = message
    packed = io.BytesIO()
    write_mo(packed, usable)
    return packed.getvalue()


def forms(text: str | Iterable[str] | None) -> tuple[str, ...]:
    return (text,) if isinstance(text, str) else tuple(text or ("",))


def problem(message: Message, catalog: Catalog) -> str:
    """Why its translation cannot be used, if it cannot."""
    translated = forms(message.string)
    if not all(translated) or len(translated) != (catalog.num_plurals if message.pluralizable else 1):
        return "untranslated"
    if message.fuzzy:
        return "marked fuzzy"
    return "" if all(fits(form, *forms(message.id)) for form in translated) else "fields differ"


def catalogue_problems(path: Path, wanted: Catalog) -> list[str]:
    """What is missing, stale or unusable in one catalogue or in the template."""
    try:
        catalog = read(path)
    except (OSError, ValueError, PoFileError) as error:
        return [f"{path.name}: unreadable: {error}"]
    held, used = ([forms(message.id) for message in each if message.id] for each in (catalog, wanted))
    found = [("stale", each) for each in sorted(set(held) - set(used))]
    found += [("missing", each) for each in sorted(set(used) - set(held))]
    if path.suffix == ".po":
        found += [(why, forms(each.id)) for each in catalog if each.id and (why := problem(each, catalog))]
        compiled = path.with_suffix(".mo")
        if not compiled.exists() or _entries(compiled.read_bytes()) != _entries(_compiled(catalog)):
            found.append(("not compiled", (compiled.name,)))
    return [f"{path.name}: {why}: {text[0]!r}" for why, text in found]


def _entries(compiled: bytes) -> tuple[str, dict[str, tuple[str, ...]]]:
    """What matters in a `.mo` file, whichever tool wrote it."""
    catalog = read_mo(io.BytesIO(compiled))
    return catalog.plural_expr, {forms(each.id)[0]: forms(each.string) for each in catalog if each.id}


def check(folder: Path = I18N) -> list[str]:
    """Every problem in the source and in each catalogue."""
    wanted, paths = template(shipped_sources()), [folder / TEMPLATE, *sorted(folder.glob("*.po"))]
    in_catalogues = [each for path in paths for each in catalogue_problems(path, wanted)]
    return source_problems(shipped_sources()) + in_catalogues


def update(path: Path, wanted: Catalog, guess: bool = True) -> int:
    """Add new messages, drop stale ones, and return how many are left to translate.

    With `guess`, a reworded message keeps its old translation, marked fuzzy and unused until it is reviewed.
    """
    catalog = read(path) if path.exists() else _started(path)
    catalog.update(wanted, no_fuzzy_matching=not guess, update_creation_date=False)
    write(path, catalog)
    return sum(bool(problem(message, catalog)) for message in catalog if message.id)


def _started(path: Path) -> Catalog:
    """Empty, or with the text of `<language>.json`, the format that catalogues once had."""
    catalog, earlier = _blank(path.stem), path.with_suffix(".json")
    catalog.revision_date = catalog.creation_date
    if earlier.exists():
        stored = json.loads(earlier.read_text("utf-8-sig"))
        catalog.last_translator = stored.get("origin", " ")
        for english, translated in stored["messages"].items():
            catalog.add(english, translated)
    return catalog


def update_all(wanted: Catalog, new: Iterable[str] = (), folder: Path = I18N, guess: bool = True) -> None:
    if (folder / TEMPLATE).exists():
        wanted.creation_date = read(folder / TEMPLATE).creation_date
    write(folder / TEMPLATE, wanted)
    for language in sorted({*new, *(path.stem for kind in ("*.po", "*.json") for path in folder.glob(kind))}):
        print(f"{language}.po: {update(folder / f'{language}.po', wanted, guess)} to translate.")


def _language(code: str) -> str:
    try:
        Locale.parse(code)
    except (ValueError, UnknownLocaleError):
        raise argparse.ArgumentTypeError(f"{code!r} is not a language code such as fr or pt_BR") from None
    return code


def main(arguments: list[str] | None = None) -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("languages", nargs="*", type=_language, help="catalogues to start, such as pt_BR")
    parser.add_argument("--check", action="store_true", help="change nothing, and fail on any problem")
    options = parser.parse_args(arguments)
    if options.check:
        sys.exit("\n".join(check()) or None)
    wanted = template(shipped_sources())
    print(f"{len(wanted)} messages in the source.")
    update_all(wanted, options.languages)


if __name__ == "__main__":
    main()
