"""Wheels made on the spot, and a package index on loopback that serves them."""

import re
import threading
import zipfile
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from importlib import metadata

# What Pyomo and highspy need, besides numpy, in one release or another.
SOLVERS = ("pyomo", "highspy", "ply", "typing_extensions")


def make_wheel(folder, name, version="1.0", requires=(), source="", tag="py3-none-any"):
    folder.mkdir(exist_ok=True)
    about = [f"Name: {name}", f"Version: {version}", *(f"Requires-Dist: {each}" for each in requires)]
    info = f"{name}-{version}.dist-info"
    with zipfile.ZipFile(folder / f"{name}-{version}-{tag}.whl", "w") as wheel:
        wheel.writestr(f"{name}/__init__.py", f"VERSION = {version!r}\n{source}")
        wheel.writestr(f"{info}/METADATA", "\n".join(["Metadata-Version: 2.1", *about, ""]))
        wheel.writestr(f"{info}/WHEEL", f"Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: {tag}\n")
        wheel.writestr(f"{info}/RECORD", "")


def repack_solvers(folder):
    """The real libraries that the tests run on, as wheels again, so that installing needs no network."""
    folder.mkdir(exist_ok=True)
    for name in SOLVERS:
        found = next(iter(metadata.distributions(name=name)), None)
        if found is None or not found.read_text("WHEEL") or not found.read_text("RECORD"):
            continue
        tag = re.search(r"^Tag: (\S+)", found.read_text("WHEEL"), re.MULTILINE)[1]
        with zipfile.ZipFile(folder / f"{name}-{found.version}-{tag}.whl", "w") as wheel:
            for file in found.files:
                if not {"..", "__pycache__"} & set(file.parts):
                    wheel.write(file.locate(), str(file))
    return folder


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        index = self.server
        index.requests.append(self.path)
        index.open.wait()
        name = self.path.strip("/").rpartition("/")[2]
        if name.endswith(".whl"):
            body = (index.folder / name).read_bytes()
        else:
            wheels = index.folder.glob(f"{name.replace('-', '_')}-*.whl")
            links = "".join(f'<a href="/{wheel.name}">{wheel.name}</a>' for wheel in wheels)
            body = f"<!DOCTYPE html><html><body>{links}</body></html>".encode()
        self.send_response(503 if index.down else 200)
        self.send_header("Content-Type", "application/octet-stream" if name.endswith(".whl") else "text/html")
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body[: len(body) // 2] if index.cut_off and name.endswith(".whl") else body)

    def log_message(self, *_):
        pass


@contextmanager
def serving(folder):
    """Give pip `environment`. Set `down` or `cut_off` for a failure; clear `open` to hold requests."""
    index = ThreadingHTTPServer(("127.0.0.1", 0), _Handler)
    index.folder, index.requests, index.down, index.cut_off = folder, [], False, False
    index.open = threading.Event()
    index.open.set()
    index.handle_error = lambda *_: None
    index.environment = {
        "PIP_NO_INDEX": "0",
        "PIP_NO_CACHE_DIR": "1",
        "PIP_INDEX_URL": f"http://127.0.0.1:{index.server_port}/simple",
    }
    threading.Thread(target=index.serve_forever, kwargs={"poll_interval": 0.02}, daemon=True).start()
    try:
        yield index
    finally:
        index.open.set()
        index.shutdown()
        index.server_close()
