"""Empty wheels that stand for the libraries QGIS already has.

`pip install --target` cannot harm what is installed, but neither does it look at it, so it would fetch
a second numpy, and a scipy that needs that numpy. Pinned to placeholders, it picks versions that fit
QGIS's own.
"""

from __future__ import annotations

import importlib
import re
import zipfile
from collections.abc import Collection
from importlib import metadata
from pathlib import Path

from .status import location

# A local version label, which no published wheel can carry.
MARK = "+present"


def present_versions(excluding: Collection[str] = ()) -> dict[str, str]:
    """The release number of each distribution on the import path."""
    versions: dict[str, str] = {}
    for distribution in metadata.distributions():
        fields = distribution.metadata
        # Leftovers of an interrupted uninstall have no name or version.
        if fields and "Name" in fields and "Version" in fields:
            versions.setdefault(wheel_name(fields["Name"]), fields["Version"])
    if "numpy" not in versions and location("numpy"):
        # Some bundles strip the metadata.
        versions["numpy"] = importlib.import_module("numpy").__version__
    releases = {name: re.match(r"\d+(\.\d+)*", version) for name, version in versions.items()}
    return {
        name: release.group()
        for name, release in releases.items()
        if release and name not in excluding and re.fullmatch(r"[a-z0-9](\w*[a-z0-9])?", name, re.ASCII)
    }


def wheel_name(name: str) -> str:
    return re.sub(r"[-_.]+", "_", name).lower()


def write_placeholders(versions: dict[str, str], folder: Path) -> Path:
    """Fill `folder` with wheels, and return the constraints file that pins pip to them."""
    folder.mkdir()
    for name, release in versions.items():
        stem = f"{name}-{release}{MARK}"
        with zipfile.ZipFile(folder / f"{stem}-py3-none-any.whl", "w") as wheel:
            wheel.writestr(
                f"{stem}.dist-info/METADATA",
                f"Metadata-Version: 2.1\nName: {name}\nVersion: {release}{MARK}\n",
            )
            wheel.writestr(
                f"{stem}.dist-info/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n"
            )
            wheel.writestr(f"{stem}.dist-info/RECORD", "")
    constraints = folder / "constraints.txt"
    constraints.write_text(
        "".join(f"{name}=={release}{MARK}\n" for name, release in versions.items()), "utf-8"
    )
    return constraints
