"""The Python that QGIS runs on, and where its program may be."""

from __future__ import annotations

import platform
import sys
import sysconfig
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class System:
    platform: str
    machine: str
    version: str
    # Often QGIS itself, which must never be started in place of Python.
    executable: Path
    prefix: Path

    @classmethod
    def current(cls) -> System:
        version = f"{sys.version_info.major}.{sys.version_info.minor}"
        # Windows on ARM names its processor even to a QGIS that was built for Intel, and is emulated.
        on_windows = sys.platform == "win32"
        machine = sysconfig.get_platform().removeprefix("win-") if on_windows else platform.machine()
        return cls(sys.platform, machine, version, Path(sys.executable or ""), Path(sys.base_prefix))

    def interpreters(self) -> list[Path]:
        """The programs that may be this Python, likeliest first. PATH is no guide: it holds other Pythons."""
        beside = self.executable.parent
        if self.platform == "win32":
            # apps\Python312 in OSGeo4W and the standalone installer; the environment's root in conda.
            folders, names = [self.prefix, beside], ["python.exe", "python3.exe"]
        else:
            folders = [self.prefix / "bin", beside / "bin", beside]
            if self.platform == "darwin":
                folders += [part / "MacOS" for part in self.prefix.parents if part.name == "Contents"]
            names = [f"python{self.version}", "python3", "python"]
        own = [self.executable] if self.executable.name.lower() in names else []
        found = own + [folder / name for folder in folders for name in names]
        return [path for path in dict.fromkeys(found) if path.is_absolute() and path.is_file()]
