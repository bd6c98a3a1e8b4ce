"""Builds the zip that QGIS installs and plugins.qgis.org accepts."""

from __future__ import annotations

import argparse
import configparser
import io
import re
import sys
import zipfile
from collections.abc import Mapping
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
# The installed folder's name. QGIS knows the plugin by it, so it never changes.
FOLDER = "wildlife_trafficking_interdiction"
LARGEST_BYTES = 25_000_000

_CONTENTS = (
    "__init__.py",
    "plugin.py",
    "LICENSE",
    "README.md",
    "docs/**/*",
    "wti_plugin/**/*",
    "resources/**/*",
    "i18n/*",
)
_LEFT_OUT = re.compile(
    r"(^|/)(\.|__pycache__/|devtools/)|(\.py[cod]|\.so|\.dll|\.exe|\.orig|\.bak|-wal|-shm|~)$"
)
_ADDRESS = r"https?://[^\s/]+\S*"
# What the repository requires and only a publisher can give, with the form of each.
PUBLISHER_FIELDS = {
    "email": r"[^\s@]+@[^\s@]+\.[^\s@]+",
    "repository": _ADDRESS,
    "tracker": _ADDRESS,
    "homepage": _ADDRESS,
}


def shipped_files(root: Path = ROOT) -> list[Path]:
    found = {path for pattern in _CONTENTS for path in root.glob(pattern) if path.is_file()}
    return sorted(path for path in found if not _LEFT_OUT.search(path.relative_to(root).as_posix()))


def shipped_sources(root: Path = ROOT) -> list[Path]:
    return [path for path in shipped_files(root) if path.suffix == ".py"]


def build(destination: Path, given: Mapping[str, str], root: Path = ROOT) -> Path:
    """`given` is added to the metadata. The same files always give the same bytes."""
    for name, value in given.items():
        if not re.fullmatch(PUBLISHER_FIELDS.get(name, r"[^\r\n]+"), value):
            raise ValueError(f"{value!r} is not a valid {name}.")
    metadata = configparser.ConfigParser()
    metadata.optionxform = str  # type: ignore[assignment]
    metadata.read(root / "metadata.txt", "utf-8")
    # QGIS reads the file with interpolation.
    metadata["general"].update({name: value.replace("%", "%%") for name, value in given.items()})
    text = io.StringIO()
    metadata.write(text, space_around_delimiters=False)

    contents = {path.relative_to(root).as_posix(): path.read_bytes() for path in shipped_files(root)}
    contents["metadata.txt"] = text.getvalue().encode()
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, content in sorted(contents.items()):
            entry = zipfile.ZipInfo(f"{FOLDER}/{name}")
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    if len(packed.getvalue()) > LARGEST_BYTES:
        raise ValueError(f"The zip is larger than the repository's limit of {LARGEST_BYTES:,} bytes.")
    destination.mkdir(parents=True, exist_ok=True)
    path = destination / f"{FOLDER}-{metadata['general']['version']}.zip"
    path.write_bytes(packed.getvalue())
    return path


def main(arguments: list[str] | None = None) -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("destination", type=Path)
    for name in ("author", *PUBLISHER_FIELDS):
        parser.add_argument(f"--{name}", default="")
    options = vars(parser.parse_args(arguments))
    destination = options.pop("destination")
    given = {name: value for name, value in options.items() if value}
    try:
        path = build(destination, given)
    except ValueError as error:
        sys.exit(str(error))
    print(f"Wrote {path} ({path.stat().st_size / 1000:,.0f} kB).")
    absent = " ".join(f"{name.upper()}=…" for name in PUBLISHER_FIELDS if name not in given)
    if absent:
        print(f"It installs from ZIP. To publish it on plugins.qgis.org, also give: {absent}")


if __name__ == "__main__":
    main()
