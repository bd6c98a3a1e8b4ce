"""Files are written in a hidden folder beside their destination, and take its place all together."""

from __future__ import annotations

import os
import shutil
import uuid
from collections.abc import Hashable, Iterable, Iterator
from contextlib import ExitStack, suppress
from pathlib import Path

from ...core.context_managers import catching
from ...core.errors import InputError
from ...core.language import tr


class FileDrafts:
    def __init__(self) -> None:
        # Each draft, and its destination.
        self._drafts: dict[Hashable, tuple[Path, Path]] = {}
        self._superseded: dict[Path, list[Path]] = {}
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
        key, real = self._key(path), Path(os.path.realpath(path))
        if key not in self._drafts:
            self._drafts[key] = (self.scratch(real), real)
        return self._drafts[key][0]

    def supersede(self, path: Path, files: Iterable[Path]) -> None:
        """These files beside `path` go when its draft is committed."""
        self._superseded[self.draft(path)] = list(files)

    def undisguised(self, message: str) -> str:
        for folder in self._folders:
            message = message.replace(str(folder), str(folder.parent))
        return message

    def commit(self) -> None:
        """All or nothing."""
        with ExitStack() as undo:
            for draft, path in self._written():
                self._swap(draft, path, undo)
            undo.pop_all()

    def discard(self) -> None:
        while self._folders:
            shutil.rmtree(self._folders.pop(), ignore_errors=True)
        self._drafts.clear()
        self._superseded.clear()

    def _key(self, path: Path) -> Hashable:
        return os.path.realpath(path)

    def _written(self) -> list[tuple[Path, Path]]:
        return [(draft, path) for draft, path in self._drafts.values() if any(draft.parent.iterdir())]

    def _earlier(self, draft: Path, path: Path) -> set[Path]:
        """The files that a draft supersedes."""
        namesakes = (path.with_name(file.name) for file in draft.parent.iterdir())
        return set(filter(Path.is_file, (*namesakes, *self._superseded.get(draft, ()))))

    def _swap(self, draft: Path, path: Path, undo: ExitStack) -> None:
        keep = self.scratch(path).parent
        for old in sorted(self._earlier(draft, path)):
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


@catching
def drafted(path: Path, superseded: Iterable[Path] = ()) -> Iterator[Path]:
    """Where to write in place of `path`. Unless the block ends well, no file changes."""
    drafts = FileDrafts()
    try:
        if path.exists() and not (path.is_file() and os.access(path, os.W_OK)):
            # A pipe or a device is never replaced, and a folder or a read-only file says what is wrong.
            yield path
            return
        drafts.supersede(path, superseded)
        yield drafts.draft(path)
        drafts.commit()
    except OSError as error:
        problem = tr("Could not write {path}: {reason}")
        raise InputError(problem.format(path=path, reason=error.strerror)) from None
    finally:
        drafts.discard()
