"""Downloads through QGIS's network stack, so that its proxy and certificate settings apply."""

from __future__ import annotations

import gzip
import hashlib
import os
import tempfile
import time
import zlib
from collections.abc import Callable
from pathlib import Path
from typing import BinaryIO

from qgis.core import QgsApplication, QgsNetworkAccessManager
from qgis.PyQt.QtCore import QEventLoop, QTimer, QUrl
from qgis.PyQt.QtNetwork import QNetworkReply, QNetworkRequest

from ..core.errors import InputError, WtiError
from ..core.language import tr
from ..core.monitor import Monitor
from ..data.files import limits

_POLL_MILLISECONDS = 50
_DAY_SECONDS = 86_400
# With no stated length, progress reaches a half at this size, and never the end.
_USUAL_BYTES = 3_000_000


class DownloadError(WtiError):
    """The file did not arrive whole."""


def cache_folder() -> Path:
    return Path(QgsApplication.qgisSettingsDirPath()) / "wildlife_trafficking_interdiction" / "downloads"


def fetch(url: str, verify: Callable[[Path], object], fresh_days: float, monitor: Monitor) -> Path:
    """A local copy, reused for `fresh_days`. Only a file for which `verify` raises no InputError is kept."""
    address = QUrl(url)
    if address.scheme() not in ("http", "https") or not address.host():
        raise InputError(tr("'{url}' is not a web address that starts with https://.").format(url=url))
    shown = address.toDisplayString()
    path = cache_folder() / hashlib.sha256(url.encode()).hexdigest()[:12] / (address.fileName() or "download")
    saved = path.stat().st_mtime if _is_sound(path, verify) else None
    day = time.strftime("%Y-%m-%d", time.localtime(saved))
    if saved and _seal(path).exists() and fresh_days and time.time() - saved < fresh_days * _DAY_SECONDS:
        monitor.info(tr("Using the copy of {url} downloaded on {day}.").format(url=shown, day=day))
        return path
    monitor.info(tr("Downloading {url}").format(url=shown))
    try:
        _replace(path, address, verify, monitor)
    except (DownloadError, InputError, OSError) as error:
        details = {"url": shown, "problem": str(error).rstrip("."), "day": day}
        if not saved:
            problem = tr(
                "{url} could not be downloaded: {problem}. Check the connection and QGIS's proxy settings, "
                "or download the file in a browser and give it as the input."
            )
            raise DownloadError(problem.format(**details)) from None
        problem = tr("{url} could not be downloaded: {problem}. Using the copy of {day} instead.")
        monitor.warn(problem.format(**details))
    return path


def _seal(path: Path) -> Path:
    """Copies from version 1.1.0 and before have none. They may be cut short, so they only stand in."""
    return path.with_name(f"{path.name}.whole")


def _is_sound(path: Path, verify: Callable[[Path], object]) -> bool:
    try:
        verify(path)
    except (InputError, OSError):
        return False
    return True


def _replace(path: Path, address: QUrl, verify: Callable[[Path], object], monitor: Monitor) -> None:
    """In one step at the end, so that a run beside this one never sees half a file."""
    cache_folder().mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=cache_folder()) as folder:
        partial = Path(folder) / path.name
        with partial.open("wb") as file:
            is_gzipped = _receive(address, file, monitor)
        if is_gzipped:
            _unpack(partial.rename(partial.with_name(f"{path.name}.packed")), partial, monitor)
        verify(partial)
        path.parent.mkdir(exist_ok=True)
        os.replace(partial, path)
    _seal(path).touch()


def _unpack(packed: Path, path: Path, monitor: Monitor) -> None:
    """The checksum at its end shows that it is whole, even where the server states no length."""
    try:
        with gzip.open(packed) as source, path.open("wb") as file:
            while block := source.read(limits.MEGABYTE):
                monitor.check()
                file.write(block)
                limits.require_size(path.name, file.tell(), limits.MAX_FILE_BYTES)
    except (EOFError, gzip.BadGzipFile, zlib.error):
        raise DownloadError(tr("it was cut off")) from None


def _receive(address: QUrl, file: BinaryIO, monitor: Monitor) -> bool:
    """Writes the reply as it was sent, and returns whether that was gzipped."""
    monitor.check()
    request, attribute = QNetworkRequest(address), QNetworkRequest.Attribute
    redirects = QNetworkRequest.RedirectPolicy.NoLessSafeRedirectPolicy
    request.setAttribute(attribute.RedirectPolicyAttribute, redirects)
    # QGIS's own cache would hand back a bad copy for ever.
    request.setAttribute(attribute.CacheLoadControlAttribute, QNetworkRequest.CacheLoadControl.AlwaysNetwork)
    request.setAttribute(attribute.CacheSaveControlAttribute, False)
    # Asked for by name, gzip is left to us. When Qt unpacks a reply, it misses that it was cut short.
    request.setRawHeader(b"Accept-Encoding", b"gzip")
    reply = QgsNetworkAccessManager.instance().get(request)
    loop, timer = QEventLoop(), QTimer()
    timer.timeout.connect(loop.quit)
    reply.finished.connect(loop.quit)
    timer.start(_POLL_MILLISECONDS)
    try:
        finished = False
        while not finished:
            loop.exec()
            monitor.check()
            finished = reply.isFinished()
            if reply.isOpen():
                file.write(bytes(reply.readAll()))
            size, length = file.tell(), reply.header(QNetworkRequest.KnownHeaders.ContentLengthHeader) or 0
            limits.require_size(address.fileName(), max(size, length), limits.MAX_FILE_BYTES)
            monitor.progress(size / (length or size + _USUAL_BYTES))
        _require_success(reply)
        return b"gzip" in bytes(reply.rawHeader(b"Content-Encoding")).lower()
    finally:
        timer.stop()
        reply.abort()
        reply.deleteLater()


def _require_success(reply: QNetworkReply) -> None:
    status = reply.attribute(QNetworkRequest.Attribute.HttpStatusCodeAttribute)
    errors = QNetworkReply.NetworkError
    # QGIS aborts a request that passes its timeout.
    if reply.error() in (errors.OperationCanceledError, errors.TimeoutError):
        raise DownloadError(tr("the server stopped answering"))
    if status and status != 200:
        raise DownloadError(tr("the server answered with status {status}").format(status=status))
    if reply.error() != errors.NoError:
        raise DownloadError(tr("it was cut off") if status else reply.errorString())
