"""The zip meets the rules of plugins.qgis.org."""

import configparser
import json
import os
import re
import shutil
import subprocess
import sys
import zipfile
from pathlib import PurePosixPath

import pytest

from wti_plugin.devtools import package

PUBLISHER = {
    "email": "team@example.org",
    "repository": "https://example.org/code",
    "tracker": "https://example.org/bugs?label=a%20b",
    "homepage": "https://example.org",
}


def metadata_of(path):
    with zipfile.ZipFile(path) as archive:
        text = archive.read(f"{package.FOLDER}/metadata.txt").decode()
    parser = configparser.ConfigParser()
    parser.read_string(text)
    return parser["general"]


def names_in(path):
    with zipfile.ZipFile(path) as archive:
        return [PurePosixPath(name) for name in archive.namelist()]


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    return package.build(tmp_path_factory.mktemp("dist"), PUBLISHER)


@pytest.fixture
def copy(tmp_path):
    """The files that `make zip` needs, where a test may write."""
    root = tmp_path / "copy"
    tools = [package.ROOT / name for name in ("Makefile", "metadata.txt", "wti_plugin/devtools/package.py")]
    for path in [*package.shipped_files(), *tools]:
        target = root / path.relative_to(package.ROOT)
        target.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(path, target)
    return root


def test_one_folder_named_as_an_identifier_holds_what_qgis_needs(built):
    names = names_in(built)
    (folder,) = {name.parts[0] for name in names}
    assert folder.isidentifier()
    inside = {str(name.relative_to(folder)) for name in names}
    assert {"__init__.py", "plugin.py", "metadata.txt", "LICENSE", metadata_of(built)["icon"]} <= inside
    assert built.stat().st_size < 25_000_000


def test_it_holds_no_binaries_tests_or_tools(built):
    names = names_in(built)
    text_and_pictures = {
        "",
        ".py",
        ".pyi",
        ".typed",
        ".txt",
        ".md",
        ".csv",
        ".json",
        ".model3",
        ".svg",
        ".png",
        ".css",
        ".html",
        ".po",
        ".pot",
        ".mo",
        ".npz",
    }
    assert {name.suffix for name in names} <= text_and_pictures
    assert not [name for name in names if {"test", "devtools"} & set(name.parts)]


def test_litter_in_the_checkout_stays_out(copy, tmp_path):
    clean = package.build(tmp_path / "clean", {}, copy).read_bytes()
    for name in (
        "wti_plugin/__pycache__/a.pyc",
        "resources/.DS_Store",
        "wti_plugin/a.py~",
        "wti_plugin/a.so",
    ):
        (copy / name).parent.mkdir(exist_ok=True)
        (copy / name).write_text("litter")
    assert package.build(tmp_path / "littered", {}, copy).read_bytes() == clean


def test_the_metadata_has_every_required_field(built):
    metadata = metadata_of(built)
    assert all(metadata[name] for name in ("name", "description", "about", "version", "author"))
    assert {name: metadata[name] for name in PUBLISHER} == PUBLISHER
    assert (metadata["qgisMinimumVersion"], metadata["qgisMaximumVersion"]) == ("3.22", "4.99")
    assert metadata.getboolean("hasProcessingProvider")


def test_no_contact_is_invented(tmp_path):
    assert not set(PUBLISHER) & set(metadata_of(package.build(tmp_path, {})))


@pytest.mark.parametrize(
    "given", [{"email": "team"}, {"repository": "example.org"}, {"author": "Team\nemail=x@example.org"}]
)
def test_a_malformed_field_is_refused(tmp_path, given):
    with pytest.raises(ValueError, match=f"not a valid {next(iter(given))}"):
        package.build(tmp_path, given)
    assert not list(tmp_path.iterdir())


@pytest.mark.skipif(sys.platform == "win32", reason="the make targets need a Unix shell")
def test_make_zip_passes_fields_on_and_names_those_still_needed(copy):
    command = ["make", "zip", "AUTHOR=L'équipe", "EMAIL=team@example.org"]
    done = subprocess.run(command, cwd=copy, env={"PATH": os.environ["PATH"]}, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    (path,) = (copy / "dist").glob("*.zip")
    assert (metadata_of(path)["author"], metadata_of(path)["email"]) == ("L'équipe", "team@example.org")
    assert re.search(r"also give: REPOSITORY=… TRACKER=… HOMEPAGE=…", done.stdout)


def bandit(folder, *options):
    command = [sys.executable, "-m", "bandit", "--quiet", "--format", "json", *options, "-r", "."]
    report = json.loads(subprocess.run(command, cwd=folder, capture_output=True, text=True).stdout)
    assert report["metrics"]["_totals"]["loc"] > 1000
    assert not report["errors"]
    return {(each["test_id"], PurePosixPath(each["filename"]).parent.name) for each in report["results"]}


@pytest.mark.skipif(sys.platform == "win32", reason="Bandit reads the same source on every system")
def test_bandit_finds_nothing_and_is_silenced_only_for_known_reasons(built, tmp_path):
    shutil.unpack_archive(built, tmp_path)
    assert bandit(tmp_path) == set()
    # It objects to any import of ElementTree. The briefing builds its page with it, and parses nothing.
    # Executors carry their jobs as pickles, and a roster's draw must repeat if the user gives a seed.
    assert bandit(tmp_path, "--ignore-nosec") == {("B405", "report"), ("B403", "analyses"), ("B311", "core")}
