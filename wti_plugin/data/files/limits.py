"""How large a file may be. Each limit is checked before the work that it guards."""

from __future__ import annotations

import zipfile
import zlib
from collections.abc import Iterator, Sequence
from pathlib import Path

from ...core.context_managers import catching
from ...core.errors import InputError, TooLargeError
from ...core.language import format_number, tr

MEGABYTE = 1_000_000
MAX_FILE_BYTES = 200 * MEGABYTE
MAX_UNPACKED_BYTES = 500 * MEGABYTE
MAX_ARCHIVE_FILES = 100_000
MAX_ROWS = 5_000_000


def require_size(name: str, size: int, limit: int) -> None:
    if size > limit:
        raise TooLargeError(
            tr("'{file}' holds {size} MB, which is past the limit of {limit} MB.").format(
                file=name,
                size=format_number(size / MEGABYTE, ",.1f"),
                limit=format_number(limit / MEGABYTE, ",.10g"),
            )
        )


def require_rows(name: str, count: int) -> None:
    if count > MAX_ROWS:
        raise TooLargeError(
            tr("'{file}' is past the limit of {limit} rows.").format(file=name, limit=format_number(MAX_ROWS))
        )


def require_contents(name: str, sizes: Sequence[int]) -> None:
    """For the files of an archive or a folder."""
    if len(sizes) > MAX_ARCHIVE_FILES:
        raise TooLargeError(
            tr("'{file}' is past the limit of {limit} files.").format(
                file=name, limit=format_number(MAX_ARCHIVE_FILES)
            )
        )
    require_size(name, sum(sizes), MAX_UNPACKED_BYTES)


class reading:
    """Turns the system's failures into the user's errors.

    It is no generator: from Python 3.12, one that raises another error leaves its callers' frames in a cycle.
    """

    def __init__(self, path: Path) -> None:
        self._path = path

    def __enter__(self) -> None:
        pass

    def __exit__(self, _kind: object, error: BaseException | None, _trace: object) -> None:
        if isinstance(error, FileNotFoundError):
            raise InputError(tr("The file '{file}' does not exist.").format(file=self._path)) from None
        if isinstance(error, OSError):
            problem = tr("'{file}' could not be read. Close any program that has it open. {problem}")
            raise InputError(problem.format(file=self._path, problem=error.strerror or error)) from None


def read_bytes(path: Path) -> bytes:
    with reading(path):
        require_size(path.name, path.stat().st_size, MAX_FILE_BYTES)
        return path.read_bytes()


@catching
def open_archive(path: Path) -> Iterator[zipfile.ZipFile]:
    """Nothing is extracted to disk, and `zipfile` never yields more than a member's declared size."""
    with reading(path):
        require_size(path.name, path.stat().st_size, MAX_FILE_BYTES)
        try:
            with zipfile.ZipFile(path) as archive:
                members = archive.infolist()
                require_contents(path.name, [member.file_size for member in members])
                if any(member.flag_bits & 1 for member in members):
                    raise InputError(tr("'{file}' is locked with a password.").format(file=path.name))
                yield archive
        except (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError) as error:
            problem = tr("'{file}' is damaged, cut short or of another format. Get it again. ({problem})")
            raise InputError(problem.format(file=path.name, problem=error)) from None
