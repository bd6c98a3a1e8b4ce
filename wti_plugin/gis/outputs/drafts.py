"""Files are written in a hidden folder beside their destination, and take its place all together."""

from __future__ import annotations

import errno
import os
import shutil
import uuid
from collections.abc import Iterable
from contextlib import ExitStack, suppress
from itertools import count
from pathlib import Path

from .. import geopackage
from ..locations import Location, family


class Drafts:
    def __init__(self) -> None:
        self._drafts: dict[Location, tuple[Path, Path]] = {}
        self._folders: list[Path] = []

    def scratch(self, path: Path) -> Path:
        """A file of the same name, in a new folder on the same disk."""
        # Not `mkdtemp`: on Windows, a file that leaves such a folder stays private to its owner.
        folder = path.with_name(f".wti-{uuid.uuid4().hex[:8]}")
        folder.mkdir()
        self._folders.append(folder)
        return folder / path.name

    def draft(self, path: Path) -> Path:
        """Where to write in place of `path`. Whatever appears beside it goes along."""
        location, real = Location.of_file(path), Path(os.path.realpath(path))
        if location not in self._drafts:
            self._drafts[location] = (self.scratch(real), real)
        return self._drafts[location][0]

    def undisguised(self, message: str) -> str:
        for folder in self._folders:
            message = message.replace(str(folder), str(folder.parent))
        return message

    def touch_earlier_files(self) -> bool:
        return any(_earlier(draft, path) for draft, path in self._written())

    def commit(self) -> None:
        """All or nothing. GeoPackages come first, and their transactions end last."""
        self._seal()
        with ExitStack() as undo:
            with ExitStack() as transactions:
                whole = []
                for draft, path in self._written():
                    if geopackage.is_geopackage(path) and geopackage.stored_tables(path) is not None:
                        transactions.enter_context(geopackage.merged(draft, path))
                    else:
                        whole.append((draft, path))
                for draft, path in whole:
                    self._swap(draft, path, undo)
            undo.pop_all()

    def set_aside(self, name: str) -> str:
        """Commit into a new subfolder of each destination's folder instead. Returns the subfolder's name."""
        self._seal()
        written = self._written()
        names = (name if copy == 1 else f"{name}_{copy}" for copy in count(1))
        free = next(each for each in names if not any(path.with_name(each).exists() for _, path in written))
        for draft, path in written:
            path.with_name(free).mkdir(exist_ok=True)
            for file in list(draft.parent.iterdir()):
                os.replace(file, path.with_name(free) / file.name)
        return free

    def discard(self) -> None:
        while self._folders:
            shutil.rmtree(self._folders.pop(), ignore_errors=True)
        self._drafts.clear()

    def _written(self) -> list[tuple[Path, Path]]:
        return [(draft, path) for draft, path in self._drafts.values() if any(draft.parent.iterdir())]

    def _seal(self) -> None:
        for draft, _ in self._written():
            if geopackage.is_geopackage(draft) and geopackage.stored_tables(draft):
                geopackage.seal(draft)

    def _swap(self, draft: Path, path: Path, undo: ExitStack) -> None:
        keep = self.scratch(path).parent
        for old in _earlier(draft, path):
            # The list has each file twice where case is ignored.
            if old.exists():
                with suppress(OSError):
                    shutil.copymode(old, draft.with_name(old.name))
                os.replace(old, keep / old.name)
                undo.callback(self._restore, keep / old.name, old)
        for new in list(draft.parent.iterdir()):
            os.replace(new, path.with_name(new.name))
            undo.callback(os.replace, path.with_name(new.name), new)

    def _restore(self, kept: Path, path: Path) -> None:
        try:
            os.replace(kept, path)
        except OSError:
            # It is the only copy, so it must outlive the clearing up.
            self._folders = [folder for folder in self._folders if folder != kept.parent]
            raise


def require_replaceable(paths: Iterable[Path]) -> None:
    for path in filter(Path.exists, paths):
        if path.is_dir() or not os.access(path, os.W_OK):
            code = errno.EISDIR if path.is_dir() else errno.EACCES
            raise OSError(code, os.strerror(code), str(path))
        if os.name == "nt" and not geopackage.is_geopackage(path):
            # Changes nothing, but fails if a program has the file open.
            os.rename(path, path)


def _earlier(draft: Path, path: Path) -> list[Path]:
    """The files that a draft supersedes."""
    names = {path.with_name(file.name) for file in draft.parent.iterdir()}
    return sorted(filter(Path.is_file, names | set(family(path))))
