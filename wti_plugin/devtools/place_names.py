"""Rewrites data/places/names.csv: `python -m wti_plugin.devtools.place_names`.

It needs Babel, for Unicode's CLDR, and Debian's iso-codes.
"""

from __future__ import annotations

import csv
import json
import re
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from ..data.countries import all_countries, spelling_key
from ..data.places.vocabulary import NAMES_FILE, place_key

_LANGUAGES = ["en", "fr", "es", "pt", "de", "it", "nl", "ru", "ar", "zh", "zh_Hant", "ja", "ko", "vi", "th"]
_LANGUAGES += ["id", "sw", "tr"]
_SUBDIVISIONS = Path("/usr/share/iso-codes/json/iso_3166-2.json")
# Where people write a city with its state instead of its country.
_FEDERATIONS = ("US", "CA", "AU")
# Where the provinces lie inside larger regions.
_TWO_LEVELS = ("ID", "PH")


def _names() -> Iterator[tuple[str, str, str]]:
    """Kind, country and name. A city's country is followed by its time zone."""
    from babel import Locale
    from babel.core import get_global

    known = {country.iso2: set(map(spelling_key, country.spellings)) for country in all_countries()}
    for locale in map(Locale.parse, _LANGUAGES):
        for code, name in locale.territories.items():
            if code.isdigit():
                yield "region", "", name
            elif code in known and spelling_key(name) not in known[code]:
                yield "country", code, name
        for zone, code in get_global("zone_territories").items():
            if code in known and (city := locale.time_zones.get(zone, {}).get("city")):
                for name in (zone.rpartition("/")[2].replace("_", " "), city):
                    yield "city", f"{code} {zone}", name
    yield from _subdivisions()


def _subdivisions() -> Iterator[tuple[str, str, str]]:
    for state in json.loads(_SUBDIVISIONS.read_text(encoding="utf-8"))["3166-2"]:
        country, _, letters = state["code"].partition("-")
        if country in _FEDERATIONS:
            yield from (("state", country, name) for name in (letters, state["name"]))
        elif "parent" not in state or country in _TWO_LEVELS:
            # As in "Catalunya [Cataluña]" and "Murcia, Región de".
            names = re.split(r"[\[\]()]", state["name"].partition(",")[0])
            yield from (("province", country, name.strip(" *†")) for name in names if len(name.strip()) > 2)


def main() -> None:
    groups: dict[tuple[str, str], dict[str, str]] = defaultdict(dict)
    for kind, where, name in _names():
        groups[kind, where].setdefault(place_key(name), name)
    with NAMES_FILE.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(["kind", "country", "names"])
        for (kind, where), names in sorted(groups.items()):
            writer.writerow([kind, where[:2], "|".join(names.values())])


if __name__ == "__main__":
    main()
