"""Runs pip on QGIS's Python, in a child process that can be stopped."""

from __future__ import annotations

import os
import sysconfig
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from qgis.PyQt.QtCore import QProcess, QProcessEnvironment

from ..core.errors import WtiError
from ..core.language import tr
from ..core.monitor import Monitor
from .system import System

_POLL_MILLISECONDS = 100
_ENVIRONMENT = {"PYTHONIOENCODING": "utf-8", "PYTHONUNBUFFERED": "1", "PIP_REQUIRE_VIRTUALENV": "0"}
_PRINT_VERSION = "import sys; print('Python %d.%d' % sys.version_info[:2])"


class InstallError(WtiError):
    """The libraries were not installed, and nothing was changed."""


@dataclass(frozen=True)
class Python:
    program: Path
    environment: Mapping[str, str]

    def run(self, arguments: Sequence[str], monitor: Monitor) -> list[str] | None:
        """The lines it printed, each also sent to the monitor; None if it failed."""
        # Unlike `subprocess`, QProcess flashes no console on Windows and needs no standard streams.
        process = QProcess()
        environment = QProcessEnvironment.systemEnvironment()
        for name, value in {**_ENVIRONMENT, **self.environment}.items():
            environment.insert(name, value)
        process.setProcessEnvironment(environment)
        process.setProcessChannelMode(QProcess.ProcessChannelMode.MergedChannels)
        process.start(str(self.program), list(arguments))
        if not process.waitForStarted():
            return None
        process.closeWriteChannel()
        lines = []
        try:
            while process.state() != QProcess.ProcessState.NotRunning or process.canReadLine():
                monitor.check()
                process.waitForFinished(_POLL_MILLISECONDS)
                while process.canReadLine():
                    lines.append(bytes(process.readLine()).decode(errors="replace").rstrip())
                    monitor.info(lines[-1])
        finally:
            process.kill()
            process.waitForFinished()
        return (
            lines
            if process.exitStatus() == QProcess.ExitStatus.NormalExit and not process.exitCode()
            else None
        )


def find_python(system: System, monitor: Monitor) -> Python:
    """The first candidate that starts and has QGIS's version, so that compiled wheels will fit."""
    for program in system.interpreters():
        # The program in some macOS bundles cannot find its standard library unaided.
        for environment in ({}, {"PYTHONHOME": str(system.prefix)}):
            python = Python(program, environment)
            if f"Python {system.version}" in (python.run(["-c", _PRINT_VERSION], monitor.quiet()) or []):
                return python
    raise InstallError(
        tr("The Python {version} program that belongs to QGIS was not found.").format(version=system.version)
    )


def with_pip(python: Python, wheels: Path | None, monitor: Monitor) -> Python:
    """Where pip is not installed, as is usual on Linux, it can run straight from its wheel."""
    folders = [
        Path(sysconfig.get_path("stdlib")) / "ensurepip" / "_bundled",
        sysconfig.get_config_var("WHEEL_PKG_DIR"),
        wheels,
    ]
    spare = [wheel for folder in filter(None, folders) for wheel in sorted(Path(folder).glob("pip-*.whl"))]
    choices = [python]
    for wheel in spare:
        path = os.pathsep.join(filter(None, [str(wheel), os.environ.get("PYTHONPATH")]))
        choices.append(Python(python.program, {**python.environment, "PYTHONPATH": path}))
    for choice in choices:
        if choice.run(["-m", "pip", "--version"], monitor.quiet()) is not None:
            return choice
    raise InstallError(tr("QGIS's Python has no pip, the program that installs libraries."))
