"""Finds what was recorded, and compares it with today's answers."""

import json
import math
from pathlib import Path

import pytest

from released.corrections import corrected

CHECKOUT = Path(__file__).resolve().parents[2]
RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/tools.json"))
for_each_release = pytest.mark.parametrize("release", RELEASES, ids=lambda folder: folder.name)


def recorded(release, part):
    return corrected(release.name, part, json.loads((release / f"{part}.json").read_text("utf-8")))


def for_each_release_with(file):
    """Later releases had more to pin."""
    having = [release for release in RELEASES if (release / file).exists()]
    return pytest.mark.parametrize("release", having, ids=lambda folder: folder.name)


def for_each_entry(part):
    entries = [(release, *entry) for release in RELEASES for entry in recorded(release, part).items()]
    ids = [f"{release.name}-{name}" for release, name, _ in entries]
    return pytest.mark.parametrize(("release", "name", "then"), entries, ids=ids)


def differences(then, now, where=""):
    """What was lost or changed. A dictionary may have gained keys."""
    if isinstance(then, dict) and isinstance(now, dict):
        lost = [f"{where}/{key} is gone" for key in then if key not in now]
        kept = [key for key in then if key in now]
        return lost + [each for key in kept for each in differences(then[key], now[key], f"{where}/{key}")]
    if isinstance(then, list) and isinstance(now, list) and len(then) == len(now):
        return [
            each for at, pair in enumerate(zip(then, now)) for each in differences(*pair, f"{where}/{at}")
        ]
    numbers = isinstance(then, (int, float)) and isinstance(now, (int, float))
    same = math.isclose(then, now, rel_tol=1e-8, abs_tol=1e-10) if numbers else then == now
    return [] if same else [f"{where} was {then!r}, and is {now!r}"]


def assert_kept(then, now):
    found = differences(then, now)
    assert not found, "\n".join(found[:20])
