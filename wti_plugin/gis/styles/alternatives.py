"""Several plans on one map: how many of them take each action, or one plan at a time."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from qgis.core import QgsExpression, QgsVectorLayer

from ...cartography import palette
from .ends import IS_END, country_labels, end_labels, end_rules
from .labels import Labels, set_labels
from .plan import (
    action_labels,
    action_rules,
    minor_labels,
    screened_flight_rules,
)
from .symbols import Rule, count, line_rule, point_rule, set_rules

_SHARES = ("share >= 0.75", "share >= 0.4 AND share < 0.75", "share > 0 AND share < 0.4")


def style_airport_shares(layer: QgsVectorLayer) -> None:
    rules = [
        *(point_rule(mark, f"existing = 0 AND {share}") for mark, share in zip(palette.SHARE_MARKS, _SHARES)),
        point_rule(palette.ALREADY_TRAINED, "existing = 1", True),
        *end_rules(layer),
        point_rule(palette.NEVER_TRAINED, "existing = 0 AND share = 0"),
    ]
    set_rules(layer, rules)
    transit = f"NOT {IS_END}"
    set_labels(
        layer,
        [
            end_labels(),
            *country_labels(layer),
            Labels(
                "code",
                f"{transit} AND share >= 0.4",
                bold=True,
                colour=palette.NAVY,
                priority=8,
                distance=2.4,
            ),
            Labels("code", f"{transit} AND share > 0 AND share < 0.4", size=7, distance=1.3),
            minor_labels(layer, f"{transit} AND share = 0"),
        ],
    )


def style_route_shares(layer: QgsVectorLayer) -> None:
    fade = palette.crowd_opacity(layer.featureCount())
    # A flight counts at whichever end more plans screen it.
    either = "max(share, exit_share)" if count(layer, "exit_share > 0", limit=1) else "share"
    rules = [
        *(
            line_rule(line, f"existing = 0 AND {share.replace('share', either)}")
            for line, share in zip(palette.SHARE_STROKES, _SHARES)
        ),
        line_rule(palette.FLIGHT_ALREADY_SCREENED, "existing = 1", True),
        line_rule(palette.EXIT_FLIGHT_IN_PLACE, "exit_old = 1", True),
        line_rule(palette.NEVER_SCREENED, f"existing = 0 AND {either} = 0", fade=fade),
    ]
    set_rules(layer, rules)


def style_airports_by(layer: QgsVectorLayer, field: str, labels: Mapping[Any, str], shown: int) -> None:
    set_rules(layer, _one_at_a_time([*action_rules(layer), *end_rules()], field, labels, shown))
    set_labels(layer, [end_labels(), *country_labels(layer), action_labels()])


def style_routes_by(layer: QgsVectorLayer, field: str, labels: Mapping[Any, str], shown: int) -> None:
    set_rules(layer, _one_at_a_time(screened_flight_rules(layer), field, labels, shown))


def _one_at_a_time(rules: Sequence[Rule], field: str, labels: Mapping[Any, str], shown: int) -> list[Rule]:
    """A legend entry for each plan, to be ticked."""
    return [
        Rule(label, QgsExpression.createFieldEqualityExpression(field, key), None, False, at == shown, rules)
        for at, (key, label) in enumerate(labels.items())
    ]
