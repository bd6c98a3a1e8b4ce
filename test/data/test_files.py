"""Files as people save them give the same table, or an error that names the cause."""

import datetime
import sys
import zipfile

import pytest

from support.input_files import UNTIDY, as_text, workbook, write
from wti_plugin.core.errors import InputError, TooLargeError
from wti_plugin.core.monitor import Monitor
from wti_plugin.data.files import limits
from wti_plugin.data.files.headers import Header, read_file

HEADER = Header([[["country"], ["score"]]])
ROWS = [["Country", "Score"], ["Côte d'Ivoire", 4.5], ["Korea, Rep.", 7.25], ["NA", 10]]


def read(path, monitor=None, encoding=""):
    table = read_file(path, HEADER, monitor or Monitor(), encoding)
    return [list(row) for row in zip(table.texts("country"), table.numbers("score"))]


@pytest.fixture
def path(tmp_path):
    return tmp_path / "scores.csv"


@pytest.mark.parametrize("untidy", UNTIDY)
def test_untidy_text(path, untidy):
    monitor = Monitor()
    write(path, ROWS, untidy)
    assert read(path, monitor) == ROWS[1:]
    assert len(monitor.warnings) == (untidy == "code page")


def test_a_guessed_code_page_is_shown_and_can_be_set(path):
    path.write_bytes(as_text([ROWS[0], ["Россия", 4]]).encode("cp1251"))
    monitor = Monitor()
    read(path, monitor)
    assert "windows-1252" in monitor.warnings[0] and "row 2" in monitor.warnings[0]
    assert read(path, encoding="windows-1251") == [["Россия", 4]]
    with pytest.raises(InputError, match="not a known encoding"):
        read(path, encoding="russian")


def test_one_stray_byte_does_not_garble_the_rest(path):
    path.write_bytes(as_text(ROWS[:2]).encode() + "Pérou,5".encode("cp1252"))
    monitor = Monitor()
    assert read(path, monitor) == [ROWS[1], ["Pérou", 5]]
    assert "'Pérou' in row 3" in monitor.warnings[0]


def test_joined_exports_repeat_their_mark_and_header(path):
    path.write_bytes(UNTIDY["bom"](ROWS[:2]) + UNTIDY["bom"]([ROWS[0], *ROWS[2:]]))
    assert read(path) == ROWS[1:]


def test_space_round_quotation_marks(path):
    path.write_text('country , score\n "Korea, Rep." , "7,25"\n')
    assert read(path) == [["Korea, Rep.", 7.25]]


@pytest.mark.parametrize(
    ("content", "problem"),
    [
        (b"", "is empty"),
        (b"title\n\ncountry,score\nKenya,4,5\n", "row 4: there are 3 cells, but only 2 columns"),
        (b'country,score\n"Kenya,4\nPeru,5\n', "row 2: a quotation mark is not closed"),
        (b'country,score\n"Kenya,4\n"Peru",5\n', "row 2: a quotation mark is not closed"),
        (b"country,score\n" + b"x" * 200_000 + b",4\n", "row 2: .* far too long"),
        (b"country,score,SCORE\nKenya,4,5\n", "two different columns named 'SCORE'"),
        (b"A title\ncountry;rating\nKenya;4\n", "no field or column named 'score'. It has: country, rating"),
        (b"country,score\n\nKenya,high\n", "row 3, column 'score': 'high' is not a number"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(256)), "not a text file"),
        ("country,score\n".encode("utf-16")[:-1], "not valid utf-16"),
        (b"PK\x03\x04 cut short", "could not be read as a workbook"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_faults_are_named(path, content, problem):
    path.write_bytes(content)
    with pytest.raises(InputError, match=problem):
        read(path)


def test_a_missing_file_or_a_folder(path):
    with pytest.raises(InputError, match="does not exist"):
        read(path)
    with pytest.raises(InputError, match="could not be read"):
        read(path.parent)


@pytest.mark.parametrize("name", ["scores.xlsx", "SCORES.XLSX", "misnamed.csv"])
def test_a_workbook_needs_no_openpyxl(tmp_path, monkeypatch, name):
    pytest.importorskip("osgeo", reason="needs the GDAL that QGIS has")
    titled = [["Scores"], [], [], *([None, *row] for row in ROWS)]
    workbook(tmp_path / name, {"Cover": [["About"]], "Blank": [], "Data": titled})
    monkeypatch.setitem(sys.modules, "openpyxl", None)
    assert read(tmp_path / name) == ROWS[1:]
    assert list(read_file(tmp_path / name, HEADER, Monitor()).ids) == [5, 6, 7]


def test_a_workbooks_numbers_and_dates_are_never_ambiguous(tmp_path):
    from wti_plugin.data.dates import parse_dates

    day = datetime.date(2021, 2, 1)
    path = tmp_path / "typed.xlsx"
    workbook(path, {"Data": [["country", "score", "date"], ["Peru", 208.525, day], ["Chad", 300, day]]})
    assert read(path) == [["Peru", 208.525], ["Chad", 300]]
    assert set(parse_dates(read_file(path, HEADER, Monitor()).texts("date")).values()) == {(day, day)}


def test_dates_counted_from_1904_are_not_read_four_years_early(tmp_path):
    pytest.importorskip("osgeo", reason="only GDAL misreads them")
    path, epoch = tmp_path / "mac.xlsx", datetime.datetime(1904, 1, 1)
    workbook(path, {"Data": ROWS}, epoch)
    assert read(path) == ROWS[1:]
    workbook(path, {"Data": [*ROWS, ["Peru", 5, datetime.date(2021, 2, 1)]]}, epoch)
    with pytest.raises(InputError, match="from 1904"):
        read(path)


def test_sheets_that_are_passed_over_are_named(tmp_path):
    monitor = Monitor()
    workbook(tmp_path / "two.xlsx", {"Africa": ROWS, "Asia": ROWS})
    read(tmp_path / "two.xlsx", monitor)
    assert "were not: Asia" in monitor.warnings[0]


def test_a_damaged_sheet_is_not_read_in_part(tmp_path):
    whole, cut = tmp_path / "whole.xlsx", tmp_path / "cut.xlsx"
    workbook(whole, {"Data": ROWS})
    with zipfile.ZipFile(whole) as source, zipfile.ZipFile(cut, "w") as target:
        for name in source.namelist():
            target.writestr(name, source.read(name).split(b'<row r="4"')[0])
    with pytest.raises(InputError, match="damaged"):
        read(cut)


@pytest.mark.parametrize(
    ("limit", "value", "name"),
    [
        ("MAX_FILE_BYTES", 20, "scores.csv"),
        ("MAX_ROWS", 2, "scores.csv"),
        ("MAX_ROWS", 2, "scores.xlsx"),
        ("MAX_UNPACKED_BYTES", 1000, "scores.xlsx"),
        ("MAX_ARCHIVE_FILES", 3, "scores.xlsx"),
    ],
)
def test_size_limits(tmp_path, monkeypatch, limit, value, name):
    write(tmp_path / "scores.csv", ROWS)
    workbook(tmp_path / "scores.xlsx", {"Data": ROWS})
    monkeypatch.setattr(limits, limit, value)
    with pytest.raises(TooLargeError, match="past the limit"):
        read(tmp_path / name)
