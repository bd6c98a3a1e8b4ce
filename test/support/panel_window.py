"""What the panel's tests in the real window share. WTI_SCREENSHOTS names a folder for pictures."""

# ruff: noqa: F821

import os
from pathlib import Path

from support.window import CHECKOUT, Profile


def profile_with(mirror, home, solvers=True, **settings):
    """Its panel downloads from the mirror, and never from a publisher."""
    places = {"routes": mirror, "scores": f"{mirror}/scores.csv", "traffic": f"{mirror}/traffic.csv"}
    profile = Profile(
        home, solvers, {**settings, **{f"wti/panel/{name}": each for name, each in places.items()}}
    )
    profile.link_plugin()
    return profile


def sit_down(window):
    script = CHECKOUT / "test" / "support" / "panel_user.py"
    window.run(lambda path: setattr(kept, "user", __import__("runpy").run_path(path)["User"]()), script)


def answer(window):
    return window.wait(lambda: kept.user.answer())


def text(window):
    return window.run(lambda: kept.user.text())


def photograph(window, name):
    if folder := os.environ.get("WTI_SCREENSHOTS"):
        window.screenshot(Path(folder) / f"panel-{name}.png")
