"""Thousands of mixed runs, with failures and cancels. It fails on a crash, a hang, or memory that grows."""

from __future__ import annotations

import argparse
import ctypes
import faulthandler
import gc
import random
import resource
import sys
import tempfile
from collections import Counter
from pathlib import Path
from statistics import median

from qgis.PyQt import sip

from .headless import running_qgis
from .tool_cases import Case, Ending, run_case, tool_cases

_SAMPLES = 20
# The allocator's own drift, and what QGIS itself keeps of each run.
_SLACK_KB, _KB_A_RUN = 8_000, 1.0
_SLACK_OBJECTS = 20


def _resident_kb() -> float:
    # glibc holds on to up to 30 MB of free pages, which would drown a slow leak.
    if trim := getattr(ctypes.CDLL(None), "malloc_trim", None):
        trim(0)
    pages = int(Path("/proc/self/statm").read_text().split()[1])
    return pages * resource.getpagesize() / 1024


def _qt_objects() -> int:
    return sum(isinstance(each, sip.simplewrapper) for each in gc.get_objects())


def _run_one(cases: dict[str, Case], chance: random.Random) -> Ending:
    name = chance.choice(list(cases))
    (wanted,) = chance.choices(list(Ending), (3, 1, 1))
    in_task, briefing = chance.random() < 0.5, chance.random() < 0.1
    ended = run_case(name, cases[name], wanted, in_task, chance.randrange(100), briefing)
    # A cancel can come too late.
    if ended is not wanted and (wanted, ended) != (Ending.CANCEL, Ending.SUCCESS):
        raise SystemExit(f"{name} ended in {ended.value}, not in {wanted.value}")
    return ended


def soak(cases: dict[str, Case], count: int, seed: int) -> bool:
    """Whether memory stayed flat from the second quarter of the runs to the last."""
    for name, case in cases.items():
        run_case(name, case, Ending.SUCCESS, in_task=True)
    chance, memory, objects = random.Random(seed), [], []
    endings: Counter[str] = Counter()
    for sample in range(1, _SAMPLES + 1):
        while sum(endings.values()) < count * sample // _SAMPLES:
            endings[_run_one(cases, chance).value] += 1
        memory.append(_resident_kb())
        objects.append(_qt_objects())
        print(f"{dict(endings)}: {memory[-1] / 1024:.1f} MB, {objects[-1]} Qt objects", flush=True)
    quarter = _SAMPLES // 4
    kb, kept = (median(each[-quarter:]) - median(each[quarter : 2 * quarter]) for each in (memory, objects))
    allowed = _SLACK_KB + _KB_A_RUN * count / 2
    print(f"Growth over {count // 2} runs: {kb:.0f} kB ({allowed:.0f} allowed), and {kept:.0f} Qt objects")
    return kb <= allowed and kept <= _SLACK_OBJECTS


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--count", type=int, default=5000)
    parser.add_argument("--seed", type=int, default=1)
    arguments = parser.parse_args()
    faulthandler.enable()
    with running_qgis(), tempfile.TemporaryDirectory() as folder:
        return int(not soak(tool_cases(Path(folder)), arguments.count, arguments.seed))


if __name__ == "__main__":
    sys.exit(main())
