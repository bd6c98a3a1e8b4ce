"""What the short codes in a table of seizures stand for: whether CAN is Canada, and LA Laos."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Sequence

from ...core.errors import InputError
from ...core.language import tr
from ..countries import country_name, find_country
from ..places.gazetteer import Gazetteer
from ..places.resolving import Resolver
from ..places.vocabulary import vocabulary
from ..table import Table
from ..tool_choices import Codes
from ..values import examples, normalise_code, word_key
from .mentions import Mention

_THREE_LETTERS = re.compile("[A-Z]{3}")
_SHORT_CODE = re.compile("[A-Z]{2,3}|[0-9]{1,3}")
# ISO's codes for private use, which CITES has for regions, and those of countries that are no more.
_FORMER_OR_PRIVATE = re.compile("X[A-Z]|ZZ|AN|BU|CS|DD|EU|HS|NT|PC|SU|TP|YD|YU|ZC|ZR")


class ShortCodes:
    """Raises a question where the table does not settle it. `doubtful` are the mentions with no correction.

    `countries` are the three-letter codes that stand for countries, and `either` those that could be both.
    `local` are the pairs of a column and a code that only looks like a country, and `maybe_local` may.
    """

    def __init__(
        self,
        table: Table,
        gazetteer: Gazetteer,
        mentions: Collection[Mention],
        doubtful: Collection[Mention],
        choice: Codes,
    ) -> None:
        self._table, self._known = table, gazetteer
        self.local, self.maybe_local = self._local_codes(mentions, doubtful, choice)
        self.countries = self._country_codes(mentions, doubtful, choice)

    def _local_codes(
        self, mentions: Collection[Mention], doubtful: Collection[Mention], choice: Codes
    ) -> tuple[set[tuple[str, str]], set[tuple[str, str]]]:
        """By column and code, those that only look like countries, and those that may."""
        local, maybe = set(), set()
        open_to_doubt = {(each.column, normalise_code(each.value)) for each in doubtful}
        for column in sorted({each.column for each in mentions}) if choice is not Codes.COUNTRIES else ():
            values = {each.value for each in mentions if each.column == column}
            alone = values & {each.text for each in mentions if each.column == column}
            countries, others = _short_codes(alone, self._known)
            codes = {(column, code) for code in countries if code not in vocabulary().abbreviations}
            codes &= open_to_doubt
            is_coded = 2 * (len(countries) + len(others)) > len(values)
            if codes and is_coded and len(others) > len(countries):
                if choice is Codes.DETECT and any(len(code) != 3 or code.isdigit() for _, code in codes):
                    raise self._local_question(column, min(codes)[1], others)
                local |= codes
            elif 4 * len(others) > len(countries):
                maybe |= codes
            elif not is_coded:
                # Among names, LA and CA may as well be in the United States.
                maybe |= {each for each in codes if each[1] in vocabulary().states}
        return local, maybe

    def _local_question(self, column: str, code: str, others: Sequence[str]) -> InputError:
        problem = tr(
            "Are the codes in '{column}' of '{table}' countries? {code} could be {country}, but most are no "
            "country: {examples}. If they are countries, choose 'Countries' under 'Short codes are' (CODES). "
            "If they are your own codes, choose 'Airports': the list of places will have them, for you to "
            "correct in this column only."
        )
        country = country_name(min(self._known.countries(code)))
        names = {"column": column, "table": self._table.name, "code": code, "country": country}
        return InputError(problem.format(examples=examples(others), **names))

    def _country_codes(
        self, mentions: Collection[Mention], doubtful: Collection[Mention], choice: Codes
    ) -> set[str]:
        """The three-letter codes that stand for countries. One table's are all read the same way."""
        known, self.either = self._known, set[str]()
        codes = _codes(each.text for each in doubtful if each.part != "airport" and not each.country)
        countries = {code for code in codes if known.countries(code)}
        airports = {code for code in codes if known.coded(code) is not None}
        has_names = any(len(each.value) > 4 for each in mentions if each.part != "airport")
        # USA is a small airport too, but not in a table that names other countries.
        usual = countries & vocabulary().abbreviations - (set() if has_names else airports)
        if choice is not Codes.DETECT:
            return countries if choice is Codes.COUNTRIES else usual - airports
        clashing = {code for code in countries & airports - usual if not self._is_the_same(code)}
        if airports - countries:
            self.either = clashing if countries - airports - usual else set()
            return usual
        if clashing:
            raise self._question(sorted(clashing))
        return countries - airports | usual

    def _is_the_same(self, code: str) -> bool:
        """As HKG is, if Hong Kong has one airport."""
        known = self._known
        return Resolver(known).read(code).ends == Resolver(known, [code]).read(code).ends

    def _question(self, codes: Sequence[str]) -> InputError:
        problem = tr(
            "Are the three-letter codes in '{table}' airports or countries? {code} is the airport {airport}, "
            "and also {country}. These could be either: {examples}. Say which under 'Short codes are' "
            "(CODES)."
        )
        airport = self._known.label(Resolver(self._known).read(codes[0]).ends[0])
        names = {"airport": airport, "country": country_name(min(self._known.countries(codes[0])))}
        return InputError(
            problem.format(table=self._table.name, code=codes[0], examples=examples(codes), **names)
        )


def _codes(texts: Iterable[str]) -> set[str]:
    """From cells that hold nothing but codes."""
    lists = ([word_key(item).upper() for item in re.split("[,/]", text)] for text in texts)
    return {code for each in lists if all(map(_THREE_LETTERS.fullmatch, each)) for code in each}


def _short_codes(values: Iterable[str], gazetteer: Gazetteer) -> tuple[list[str], list[str]]:
    """A column's short codes that are no airport's: those that are countries too, and those that are not."""
    codes = {
        normalise_code(value) for value in values if value.isupper() or value.isdigit() or len(value) == 2
    }
    short = sorted(code for code in codes if _SHORT_CODE.fullmatch(code) and gazetteer.coded(code) is None)
    countries = [code for code in short if find_country(code) or gazetteer.countries(code)]
    return countries, [
        code for code in short if not (code in countries or _FORMER_OR_PRIVATE.fullmatch(code))
    ]
