"""Messages name parameters for those who write scripts. A briefing's reader has no use for them."""

from __future__ import annotations

import re
from collections.abc import Mapping

_NAME = r"\b[A-Z]{3,}(?:_[A-Z]+)*\b"
# One or several in brackets, joined by a comma or by any language's "and".
_BRACKETED = re.compile(rf"\s\({_NAME}(?:(?:,| [a-z]+) {_NAME})*\)")


def without_parameters(text: str, labels: Mapping[str, str]) -> str:
    """`labels` are by parameter name. A name in brackets goes, and one in a sentence becomes its label."""

    def unless_known(found: re.Match[str]) -> str:
        return "" if all(name in labels for name in re.findall(_NAME, found[0])) else found[0]

    def labelled(found: re.Match[str]) -> str:
        # A plain word in capitals, or one in quotes, may be the user's own field.
        is_ours = "_" in found[0] and labels.get(found[0])
        return f"“{labels[found[0]]}”" if is_ours else found[0]

    return re.sub(rf"(?<= ){_NAME}", labelled, _BRACKETED.sub(unless_known, text))
