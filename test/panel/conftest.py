# ruff: noqa: F821

import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest

from support.panel_window import profile_with, sit_down
from support.window import Window
from wti_plugin import load_sample


@pytest.fixture(scope="module")
def mirror(tmp_path_factory):
    """The address of a server of our own, with the sample in the publishers' formats."""
    folder, sample = tmp_path_factory.mktemp("mirror"), load_sample()
    airports = (
        f'{at},"{row.name}","{row.city}","{row.country}",{row.code},X{row.code},{row.lat},{row.lon},0,0,U,x,airport,x'
        for at, row in enumerate(sample.airports.itertuples(), 1)
    )
    routes = (f"XX,1,{row.origin},\\N,{row.destination},\\N,,0,777" for row in sample.routes.itertuples())
    scores = ("country,score", *(f"{each},{3 + len(each) % 5}" for each in set(sample.airports.country)))
    (folder / "page.xlsx").write_text("<html>Please sign in</html>")
    traffic = (
        "airline_code^apt_org^apt_dst^seats_mtly_avg^freq_mtly_avg",
        *(
            f"XX^{row.origin}^{row.destination}^{4 * row.seats}^{4 * row.flights}"
            for row in sample.routes.itertuples()
        ),
    )
    files = {"airports.dat": airports, "routes.dat": routes, "scores.csv": scores, "traffic.csv": traffic}
    for name, lines in files.items():
        (folder / name).write_text("\n".join(lines) + "\n", "utf-8")
    server = ThreadingHTTPServer(("127.0.0.1", 0), partial(SimpleHTTPRequestHandler, directory=folder))
    threading.Thread(target=server.serve_forever, daemon=True).start()
    yield f"http://127.0.0.1:{server.server_port}"
    server.shutdown()
    server.server_close()


@pytest.fixture(scope="module")
def shared_window(mirror, tmp_path_factory):
    with Window(profile_with(mirror, tmp_path_factory.mktemp("home"))) as window:
        sit_down(window)
        yield window


@pytest.fixture
def empty(shared_window):
    """A new panel on a new project."""
    shared_window.run(lambda: [iface.newProject(), qgis.utils.reloadPlugin("wti"), choose("Planning Panel")])
    shared_window.wait(lambda: "Next, a flight" in kept.user.text())
    yield shared_window
    assert not shared_window.errors
    assert not shared_window.run(lambda: kept.user.failures)
