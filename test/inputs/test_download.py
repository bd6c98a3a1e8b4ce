"""Downloads, from a server of our own on the loopback interface."""

import gzip
import os
import threading
import zlib
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest
from qgis.core import QgsNetworkAccessManager, QgsProcessingException

from support import input_files as files
from support.garbage import no_qt_garbage
from support.runs import TEMPORARY, Log, rows, run
from wti_plugin.data import openflights, vrs
from wti_plugin.data.files import limits
from wti_plugin.data.traffic import opentraveldata
from wti_plugin.devtools.tool_cases import Case, Ending, run_case
from wti_plugin.gis import download

pytestmark = pytest.mark.usefixtures("provider")


class Handler(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"

    def do_GET(self):
        server = self.server
        server.requests.append(self.path)
        body, fault = server.files[self.path.rsplit("/", 1)[1]], server.fault
        if fault == "moved" and not self.path.startswith("/new/"):
            self.answer(302, b"", {"Location": f"/new{self.path}", "Content-Length": 0})
        elif fault in (404, 500):
            self.answer(fault, b"no", {"Content-Length": 2})
        elif fault == "web page":
            self.answer(200, b"<html>Sign in to this network</html>\n", {})
        elif fault == "cut at a line's end":
            self.answer(200, body[: body.index(b"\n") + 1], {"Content-Length": len(body)})
        elif fault == "cut between chunks":
            line = body[: body.index(b"\n") + 1]
            self.answer(200, b"%x\r\n%s\r\n" % (len(line), line), {"Transfer-Encoding": "chunked"})
        elif fault == "cut with no length":
            self.answer(200, body[:-30], {})
        elif fault == "stalled":
            self.answer(200, body[:50], {"Content-Length": len(body)})
            server.on_stall()
            server.over.wait(60)
        elif str(fault).startswith("gzip cut"):
            packer = zlib.compressobj(wbits=31)
            line = packer.compress(body[: body.index(b"\n") + 1]) + packer.flush(zlib.Z_SYNC_FLUSH)
            length = {"Content-Length": len(line) + 99} if fault.endswith("a length") else {}
            self.answer(200, line, {"Content-Encoding": "gzip", **length})
        elif fault in ("gzip", "moved") and "gzip" in self.headers["Accept-Encoding"]:
            self.answer(200, gzip.compress(body), {"Content-Encoding": "gzip"})
        else:
            self.answer(200, body, {"Content-Length": len(body)})

    def answer(self, status, body, headers):
        self.send_response(status)
        for name, value in {**headers, "Connection": "close"}.items():
            self.send_header(name, str(value))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *_):
        pass


@pytest.fixture
def server(tmp_path, monkeypatch):
    served = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
    served.requests, served.fault, served.over, served.on_stall = [], None, threading.Event(), bool
    served.files = {
        "airports.dat": files.as_text(files.OPENFLIGHTS_AIRPORTS).encode(),
        "routes.dat": files.as_text(files.OPENFLIGHTS_ROUTES).encode(),
        "main.zip": files.vrs_zip(tmp_path).read_bytes(),
        "seats.csv": b"airline_code^apt_org^apt_dst^seats_mtly_avg^freq_mtly_avg\n"
        b"CX^JNB^HKG^6500.00^26.00\nSA^JNB^HKG^2600.00^13.00\nCX^HKG^JNB^1300.000^4.33\n",
    }
    served.url = f"http://127.0.0.1:{served.server_port}"
    monkeypatch.setattr(openflights, "DOWNLOAD_FOLDER", served.url)
    monkeypatch.setattr(vrs, "DOWNLOAD", f"{served.url}/main.zip")
    monkeypatch.setattr(download, "cache_folder", lambda: tmp_path / "cache")
    threading.Thread(target=served.serve_forever, args=(0.01,), daemon=True).start()
    yield served
    served.over.set()
    served.shutdown()
    served.server_close()


def cached():
    return sorted(path for path in download.cache_folder().rglob("*") if path.is_file())


@pytest.mark.parametrize(("name", "count"), [("importopenflights", 2), ("importvrs", 1)])
def test_a_download_is_cached_until_it_is_old_or_refreshed(server, name, count):
    log, progress = Log(), []
    log.progressChanged.connect(progress.append)
    assert run(name, log)["ROUTE_COUNT"] == 4
    assert progress == sorted(progress) and len(set(progress)) > 3
    assert run(name, log)["ROUTE_COUNT"] == 4
    assert len(server.requests) == count and "Using the copy" in log.text
    run(name, REFRESH=True)
    assert len(server.requests) == 2 * count
    for path in cached():
        os.utime(path, (1e9, 1e9))
    run(name)
    assert len(server.requests) == 3 * count


def test_only_the_missing_file_is_fetched_from_a_mirror_that_redirects(server, tmp_path):
    server.fault = "moved"
    given = files.write(tmp_path / "airports.dat", files.OPENFLIGHTS_AIRPORTS)
    assert (
        run("importopenflights", AIRPORTS_FILE=given, DOWNLOAD_URL=f"{server.url}/copy/")["ROUTE_COUNT"] == 4
    )
    assert server.requests == ["/copy/routes.dat", "/new/copy/routes.dat"]


@pytest.mark.parametrize("name", ["importopenflights", "importvrs"])
@pytest.mark.parametrize(
    ("fault", "problem"),
    [
        (404, "status 404"),
        (500, "status 500"),
        ("web page", "cut short"),
        ("cut at a line's end", "cut off"),
        ("cut between chunks", "cut off"),
        ("cut with no length", "cut short"),
        ("gzip cut at a line's end", "cut off"),
        ("gzip cut at a line's end, with a length", "cut off"),
    ],
)
def test_a_failed_download_is_explained_and_not_cached(server, name, fault, problem):
    server.fault = fault
    with pytest.raises(QgsProcessingException, match=f"could not be downloaded: .*{problem}.*in a browser"):
        run(name)
    assert cached() == []


def test_a_gzipped_download_is_unpacked_within_the_size_limit(server, monkeypatch):
    server.fault = "gzip"
    assert run("importopenflights")["ROUTE_COUNT"] == 4
    assert {path.read_bytes() for path in cached() if path.suffix == ".dat"} < set(server.files.values())
    server.files["main.zip"] = bytes(100_000)
    monkeypatch.setattr(limits, "MAX_FILE_BYTES", 10_000)
    with pytest.raises(QgsProcessingException, match="past the limit"):
        run("importvrs")


def test_a_cut_copy_that_an_earlier_version_kept_is_replaced_or_used_with_a_warning(server):
    run("importopenflights")
    routes, seal = (path for path in cached() if path.name.startswith("routes"))
    routes.write_bytes(routes.read_bytes().splitlines(keepends=True)[0])
    seal.unlink()
    server.fault, log = 500, Log()
    assert run("importopenflights", log)["ROUTE_COUNT"] == 1
    assert "Using the copy of" in log.warnings[0]
    server.fault = None
    assert run("importopenflights")["ROUTE_COUNT"] == 4


def test_an_earlier_copy_stands_in_when_the_server_fails(server):
    run("importvrs")
    server.fault, log = 500, Log()
    assert run("importvrs", log, REFRESH=True)["ROUTE_COUNT"] == 4
    assert "status 500. Using the copy of" in log.warnings[0]


def test_a_damaged_copy_is_fetched_again(server):
    run("importvrs")
    cached()[0].write_bytes(b"PK")
    assert run("importvrs")["ROUTE_COUNT"] == 4
    assert len(server.requests) == 2


def test_cancelling_a_stalled_download(server):
    log = Log()
    server.fault, server.on_stall = "stalled", log.cancel
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("importopenflights", log)
    assert cached() == []


def test_qgis_timeout_applies(server):
    server.fault, usual = "stalled", QgsNetworkAccessManager.timeout()
    QgsNetworkAccessManager.setTimeout(300)
    try:
        with pytest.raises(QgsProcessingException, match="stopped answering"):
            run("importvrs")
    finally:
        QgsNetworkAccessManager.setTimeout(usual)


def test_an_oversized_download_is_refused_before_it_ends(server, monkeypatch):
    server.fault = "stalled"
    monkeypatch.setattr(limits, "MAX_FILE_BYTES", 100)
    with pytest.raises(QgsProcessingException, match="past the limit"):
        run("importvrs")


def test_a_mirror_must_be_a_web_address():
    with pytest.raises(QgsProcessingException, match="not a web address"):
        run("importvrs", DOWNLOAD_URL="my folder")


@pytest.mark.parametrize("in_task", [False, True])
@pytest.mark.parametrize(
    ("fault", "ending"), [(None, Ending.SUCCESS), (500, Ending.FAILURE), ("stalled", Ending.CANCEL)]
)
def test_a_download_leaves_nothing_for_the_collector(server, fault, ending, in_task):
    server.fault = fault
    with no_qt_garbage():
        assert run_case("importvrs", Case({}, {}), ending, in_task, cancel_at=0.1) is ending


def test_traffic_is_downloaded_whole_and_credited(server, tmp_path, monkeypatch):
    monkeypatch.setattr(opentraveldata, "DOWNLOAD", f"{server.url}/seats.csv")
    (tmp_path / "a.csv").write_text("code,lon,lat\nJNB,28,-26\nHKG,114,22\n", "utf-8")
    (tmp_path / "r.csv").write_text("origin,destination\nJNB,HKG\n", "utf-8")
    given = {
        "AIRPORTS": str(tmp_path / "a.csv"),
        "ROUTES": str(tmp_path / "r.csv"),
        "OUTPUT_ROUTES": TEMPORARY,
    }
    for server.fault in ("web page", "cut with no length", 404):
        with pytest.raises(QgsProcessingException, match="could not be downloaded"):
            run("addtraffic", **given)
    server.fault, log = "gzip", Log()
    for _ in range(2):
        (row,) = rows(run("addtraffic", log, **given)["OUTPUT_ROUTES"])
        assert (row["seats"], row["flights"], row["traffic_estimated"]) == (2100, 9, False)
    assert (len(server.requests), row["traffic_source"]) == (4, opentraveldata.CREDIT)
    assert "CC BY 4.0. Its file has no date" in log.text
