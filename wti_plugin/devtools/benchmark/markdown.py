"""Pieces of a section's report, and its place on the page of results."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import pandas as pd

_END_OF_RESULTS = "<!-- end of results -->"


def table(heads: Sequence[str], lines: Iterable[Sequence[object]]) -> str:
    return "\n".join(f"| {' | '.join(map(str, line))} |" for line in (heads, ["---"] * len(heads), *lines))


def gap(row: pd.Series) -> str:
    return "none" if row.objective == row.bound else f"{1 - row.objective / row.bound:.1%}"


def effort(row: pd.Series) -> tuple[str, str]:
    """For the columns "Seconds" and "Peak MB"."""
    return f"{row.seconds:.1f}", f"{row.megabytes:.0f}"


def with_section(page: str, name: str, title: str, report: str) -> str:
    """Only what lies between the section's marks is replaced. A new section goes after the others."""
    start, end = f"<!-- {name} -->", f"<!-- end of {name} -->"
    if start not in page:
        page = page.replace(_END_OF_RESULTS, f"### {title}\n\n{start}\n{end}\n\n{_END_OF_RESULTS}")
    return f"{page[: page.index(start)]}{start}\n{report}\n{page[page.index(end) :]}"


def with_results(page: str, name: str, title: str, report: str, hardware: str) -> str:
    """The page states its hardware once, so a section names its own only where that differs."""
    note = "" if _statement(hardware) in page else f" Measured on {hardware}."
    return with_section(page, name, title, report + note)


def with_hardware(page: str, hardware: str) -> str:
    return with_section(page, "hardware", "Hardware", _statement(hardware))


def _statement(hardware: str) -> str:
    return f"Unless a section names others, the hardware and versions are: {hardware}."
