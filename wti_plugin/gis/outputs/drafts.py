"""Drafts of layers. A file goes with its sidecars, and a GeoPackage is changed table by table."""

from __future__ import annotations

import errno
import os
import time
from collections.abc import Callable, Iterable
from contextlib import ExitStack
from itertools import count, repeat
from pathlib import Path

from qgis.PyQt.QtCore import QLockFile

from ...core.errors import InputError
from ...core.language import tr
from ...data.files.drafts import FileDrafts
from .. import geopackage
from ..locations import Location, family

_PATIENCE_SECONDS, _TRY_MILLISECONDS = 120, 100
_PROBE_BYTES = 1 << 16


class Drafts(FileDrafts):
    def __init__(self) -> None:
        super().__init__()
        self._locks: dict[Location, QLockFile] = {}
        self._replaceable: dict[Path, set[str]] = {}

    def allow_replacing(self, path: Path, table: str) -> None:
        """Any other table of that GeoPackage's draft must still be new when it is committed."""
        self._replaceable.setdefault(self.draft(path), set()).add(table.lower())

    def reserve(self, path: Path, check: Callable[[], object] = bool) -> None:
        """Until the drafts are discarded, no other run commits to this GeoPackage, in any process.

        SQLite's own lock would not do: the file may not exist yet. `check` is called while this waits.
        """
        if self._key(path) in self._locks:
            return
        real, deadline = Path(os.path.realpath(path)), time.monotonic() + _PATIENCE_SECONDS
        lock = QLockFile(str(real.with_name(f".{real.name}.lock")))
        # A lock whose process has ended is taken over at once. This is for one from another computer.
        lock.setStaleLockTime(5 * _PATIENCE_SECONDS * 1000)
        # A folder that cannot hold a lock says what is wrong when it is written to.
        while not lock.tryLock(_TRY_MILLISECONDS) and lock.error() == QLockFile.LockError.LockFailedError:
            check()
            if time.monotonic() > deadline:
                problem = tr("Another run is still writing to '{file}'. Try again when it has ended.")
                raise InputError(problem.format(file=path))
        self._locks[self._key(path)] = lock

    def touch_earlier_files(self) -> bool:
        return any(self._earlier(draft, path) for draft, path in self._written())

    def commit(self) -> None:
        """All or nothing. GeoPackages come first, and their transactions end last."""
        self._seal()
        # In one order for everyone, or two runs could wait for each other.
        for path in sorted(path for _, path in self._written() if geopackage.is_geopackage(path)):
            self.reserve(path)
        with ExitStack() as undo:
            with ExitStack() as transactions:
                whole = []
                for draft, path in self._written():
                    if geopackage.is_geopackage(path) and geopackage.stored_tables(path) is not None:
                        replaceable = self._replaceable.get(draft, ())
                        transactions.enter_context(geopackage.merged(draft, path, replaceable))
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
        super().discard()
        self._replaceable.clear()
        while self._locks:
            self._locks.popitem()[1].unlock()

    def _key(self, path: Path) -> Location:
        return Location.of_file(path)

    def _earlier(self, draft: Path, path: Path) -> set[Path]:
        return super()._earlier(draft, path) | set(filter(Path.is_file, family(path)))

    def _seal(self) -> None:
        for draft, _ in self._written():
            if geopackage.is_geopackage(draft) and geopackage.stored_tables(draft):
                geopackage.seal(draft)


def require_replaceable(paths: Iterable[Path]) -> None:
    for path in filter(Path.exists, paths):
        if path.is_dir() or not os.access(path, os.W_OK):
            code = errno.EISDIR if path.is_dir() else errno.EACCES
            raise OSError(code, os.strerror(code), str(path))
        if os.name == "nt" and not geopackage.is_geopackage(path):
            # Changes nothing, but fails if a program has the file open.
            os.rename(path, path)


def require_room(draft: Path, size: int = 0) -> None:
    """Raises OSError unless the disk has a little more than `size` bytes to spare.

    On a full disk, some of GDAL's drivers cut a file short without a word, and none says why it failed.
    """
    probe, block = draft.with_name(".room"), os.urandom(_PROBE_BYTES)
    try:
        with probe.open("wb") as file:
            file.writelines(repeat(block, 1 + size // _PROBE_BYTES))
    finally:
        probe.unlink(missing_ok=True)
