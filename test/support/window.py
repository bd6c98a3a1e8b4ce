"""Drives the real QGIS window, on a virtual screen of its own and a fresh profile.

    profile = Profile(tmp_path)
    profile.link_plugin()
    with Window(profile) as window:
        window.run(lambda: choose("One Corridor of the Sample"))
        window.wait(lambda: dialog("PMM"))

A function given to `run`, `start` or `wait` executes inside QGIS, where it sees its arguments and the
names in `window_agent.py`, but nothing of the test's module. Arguments and results travel as JSON.
A file of such functions starts with `# ruff: noqa: F821`.
"""

# ruff: noqa: F821

import base64
import json
import marshal
import os
import shutil
import signal
import subprocess
import sys
import sysconfig
import time
from pathlib import Path

import pytest

CHECKOUT = Path(__file__).resolve().parents[2]
# Only a failing test waits this long.
PATIENCE_SECONDS = float(os.environ.get("WTI_PATIENCE", 180))

# No news feed, version check, plugin repository or font download: the window contacts nothing.
SETTINGS = {
    "core/NewsFeed/httpsfeedqgisorg/disabled": "true",
    "core/httpsfeedqgisorg/disabled": "true",
    "app/news-feed/items/httpsfeedqgisorg/disabled": "true",
    "fonts/downloadMissingFonts": "false",
    "qgis/checkVersion": "false",
    "qgis/allowVersionCheck": "false",
    "app/plugin_installer/checkOnStart": "false",
    "plugins/automatically-check-for-updates": "false",
    "plugin-manager/automatically-check-for-updates": "false",
    "app/plugin_repositories/QGIS%20Official%20Plugin%20Repository/enabled": "false",
    "qgis/askToSaveProjectChanges": "false",
    "app/askToSaveMemoryLayers": "false",
    "migration/fileVersion": "2",
    "migration/firstRunVersionFlag": "99999",
    "PythonPlugins/processing": "true",
    "PythonPlugins/MetaSearch": "false",
    "PythonPlugins/db_manager": "false",
    "PythonPlugins/grassprovider": "false",
    "PythonPlugins/sagaprovider": "false",
    "PythonPlugins/otbprovider": "false",
}


class Profile:
    """A new user's profile. With `solvers=False`, QGIS sees only the libraries that it ships."""

    def __init__(self, home, solvers=True, settings=None):
        self.home = Path(home)
        self.folder = self.home / "profiles" / "default"
        self.plugins = self.folder / "python" / "plugins"
        self.plugins.mkdir(parents=True)
        self.settings = {**SETTINGS, **(settings or {})}
        self._write_settings()
        (self.home / "runtime").mkdir(mode=0o700)
        self.environment = {
            # The embedded Python takes its standard library from the first python3 on PATH.
            "PATH": os.pathsep.join([str(Path(sys.base_prefix) / "bin"), os.defpath]),
            "HOME": str(self.home),
            "XDG_RUNTIME_DIR": str(self.home / "runtime"),
            "LANG": "C.UTF-8",
            "QGIS_CUSTOM_CONFIG_PATH": str(self.home),
            "PYTHONPATH": sysconfig.get_path("purelib") if solvers else "",
            # The installer reaches no index, unless a test names one of its own.
            "PIP_CONFIG_FILE": os.devnull,
            "PIP_NO_INDEX": "1",
            "PYTHONPYCACHEPREFIX": os.environ.get("PYTHONPYCACHEPREFIX", ""),
        }

    def link_plugin(self, name="wti"):
        (self.plugins / name).symlink_to(CHECKOUT)
        self.enable(name)

    def enable(self, name):
        """For use before the first start, since it rewrites the settings."""
        self.settings[f"PythonPlugins/{name}"] = "true"
        self._write_settings()

    @property
    def process_program(self):
        # Debian 12's wrapper passes an option that the program refuses.
        return shutil.which("qgis_process.bin") or _program("qgis_process")

    def qgis_process(self, *arguments):
        return subprocess.run(
            [self.process_program, *map(str, arguments)],
            env={**self.environment, "QT_QPA_PLATFORM": "offscreen"},
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
            timeout=PATIENCE_SECONDS,
        )

    def _write_settings(self):
        sections = {}
        for path, value in self.settings.items():
            section, *key = path.split("/")
            sections.setdefault(section, []).append("\\".join(key) + f"={value}\n")
        text = "".join(f"[{section}]\n{''.join(lines)}" for section, lines in sections.items())
        (self.folder / "QGIS").mkdir(exist_ok=True)
        for version in (3, 4):
            (self.folder / "QGIS" / f"QGIS{version}.ini").write_text(text)


class Window:
    """Leaving the `with` block quits QGIS, and fails if it crashed or Python raised anything."""

    def __init__(self, profile, *arguments):
        self._profile, self._arguments = profile, arguments
        self._mailbox = profile.home / f"mailbox-{time.monotonic_ns()}"
        self._mailbox.mkdir()
        self._sent = 0
        self._screen = self._qgis = None

    def __enter__(self):
        try:
            self._launch()
            self.run(lambda: iface.mainWindow().setGeometry(0, 0, 1500, 950))
        except BaseException:
            self._kill()
            raise
        return self

    def __exit__(self, failure, *_):
        try:
            if failure is None:
                self.quit()
        finally:
            self._kill()

    def run(self, function, *arguments):
        """Call `function` on QGIS's GUI thread and return its result."""
        return self.finish(self.start(function, *arguments), _where(function))

    def finish(self, answer, name="what was started"):
        """Wait for what `start` began, and return its result."""
        self.until(answer.exists, f"an answer from {name}")
        reply = json.loads(answer.read_text())
        assert "error" not in reply, reply["error"]
        return reply["result"]

    def start(self, function, *arguments):
        """As `run`, without waiting: for whatever opens a modal dialog or runs a batch."""
        assert function.__closure__ is None, "pass the test's variables as arguments"
        self._sent += 1
        job = {"code": base64.b64encode(marshal.dumps(function.__code__)).decode(), "arguments": arguments}
        draft = self._mailbox / f"{self._sent:06}.draft"
        draft.write_text(json.dumps(job, default=str))
        draft.rename(draft.with_suffix(".job"))
        return draft.with_suffix(".answer")

    def wait(self, function, *arguments):
        """The first true result of `function`."""
        return self.until(lambda: self.run(function, *arguments), f"a true result from {_where(function)}")

    def screenshot(self, path):
        self.run(lambda path: screenshot(path), path)

    def quit(self):
        """Close the project and end the event loop, as Exit does, but whatever is running."""
        if self._qgis.poll() is None:
            self.start(lambda: [QgsProject.instance().clear(), QgsApplication.exit(0)])
        assert self._qgis.wait(PATIENCE_SECONDS) == 0, self.log
        assert not self.errors, self.errors

    @property
    def log(self):
        text = (self._mailbox / "log").read_text(errors="replace")
        frames = [line for line in text.splitlines() if line.startswith("#")]
        return "\n".join(frames[:25]) if "QGIS died" in text and frames else text[-6000:]

    @property
    def errors(self):
        """The tracebacks that QGIS would have shown."""
        path = self._mailbox / "errors"
        return path.read_text() if path.exists() else ""

    def _launch(self):
        xvfb, qgis = _program("Xvfb"), _program("qgis")
        self._screen = subprocess.Popen(
            [xvfb, "-displayfd", "1", "-screen", "0", "1500x950x24", "-nolisten", "tcp"],
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            text=True,
        )
        with self._screen.stdout as announcement:
            display = f":{int(announcement.readline())}"
        agent = Path(__file__).with_name("window_agent.py")
        options = ["--nologo", "--noversioncheck", "--profiles-path", self._profile.home, "--code", agent]
        with (self._mailbox / "log").open("w") as log:
            self._qgis = subprocess.Popen(
                [qgis, *options, *self._arguments],
                env={**self._profile.environment, "DISPLAY": display, "WTI_MAILBOX": str(self._mailbox)},
                cwd=self._profile.home,
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                start_new_session=True,
            )

    def until(self, condition, what):
        """As `wait`, for a condition outside QGIS."""
        deadline = time.monotonic() + PATIENCE_SECONDS
        while not (result := condition()):
            assert self._qgis.poll() is None, f"QGIS ended with {self._qgis.returncode}\n{self.log}"
            assert not self.errors, self.errors
            assert time.monotonic() < deadline, f"Gave up waiting for {what}\n{self.log}"
            time.sleep(0.05)
        return result

    def _kill(self):
        if self._qgis and self._qgis.poll() is None:
            os.killpg(self._qgis.pid, signal.SIGKILL)
            self._qgis.wait()
        if self._screen:
            self._screen.terminate()
            self._screen.wait()


def _program(name):
    return shutil.which(name) or pytest.skip(f"{name} is not installed")


def _where(function):
    return f"{Path(function.__code__.co_filename).name}:{function.__code__.co_firstlineno}"
