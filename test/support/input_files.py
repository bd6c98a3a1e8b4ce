"""Small files in the publishers' formats, and the ways in which people untidy them."""

import csv
import io
import zipfile
from unicodedata import normalize

# IATA code, ICAO code, city, country, ISO code, latitude, longitude.
PLACES = [
    ("JNB", "FAOR", "Johannesburg", "South Africa", "ZA", -26.14, 28.25),
    ("DXB", "OMDB", "Dubai", "United Arab Emirates", "AE", 25.25, 55.36),
    ("HKG", "VHHH", "Hong Kong", "Hong Kong", "HK", 22.31, 113.92),
    ("ABJ", "DIAP", "Abidjan", "Côte d'Ivoire", "CI", 5.26, -3.93),
    ("WDH", "FYWH", "Windhoek", "Namibia", "NA", -22.48, 17.47),
    ("", "FAGC", "Midrand", "South Africa", "ZA", -25.99, 28.14),
]
AIRPORTS = [
    {"code": code, "icao": icao, "country": country, "at": (lon, lat)}
    for code, icao, _, country, _, lat, lon in PLACES
    if code
]
OPENFLIGHTS_AIRPORTS = [
    [
        number,
        f'{city} "Main", Intl',
        city,
        country,
        code or "\\N",
        icao,
        lat,
        lon,
        9,
        2,
        "U",
        "\\N",
        "airport",
        "x",
    ]
    for number, (code, icao, city, country, _, lat, lon) in enumerate(PLACES, 1)
]
OPENFLIGHTS_ROUTES = [
    [airline, 7, start, "\\N", end, 2, codeshare, 0, "777 380"]
    for airline, start, end, codeshare in [
        ("EK", "JNB", "DXB", ""),
        ("SA", "JNB", "DXB", "Y"),
        ("EK", "JNB", "DXB", ""),
        ("EK", "DXB", "HKG", ""),
        ("CX", "JNB", "HKG", "Y"),
        ("SA", "JNB", "XXX", ""),
        ("SA", "JNB", "JNB", ""),
        ("HF", "ABJ", "FAGC", ""),
    ]
]
VRS_AIRPORTS = [
    ["Code", "Name", "ICAO", "IATA", "Location", "CountryISO2", "Latitude", "Longitude"],
    *(
        [icao, f"{city} Airport", icao, code, city, iso, lat, lon]
        for code, icao, city, _, iso, lat, lon in PLACES
    ),
]
VRS_ROUTES = [
    ["Callsign", "Code", "Number", "AirlineCode", "AirportCodes"],
    *(
        [f"{airline}{number}", airline, number, airline, chain]
        for airline, number, chain in [
            ("UAE", 1, "FAOR-OMDB-VHHH"),
            ("UAE", 2, "FAOR-OMDB"),
            ("SAA", 3, "FAOR-OMDB-FAOR-OMDB"),
            ("SAA", 4, "FYWH-ZZZZ-DIAP"),
            ("SAA", 5, "FYWH-FAGC-FAGC"),
            ("UAE", 6, "OMDB-VHHH"),
        ]
    ),
]


def as_text(rows, delimiter=",", ending="\n"):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter, lineterminator=ending).writerows(rows)
    return text.getvalue()


def _european(rows):
    return [
        [str(cell).replace(".", ",") if isinstance(cell, float) else cell for cell in row] for row in rows
    ]


# Each turns rows into the bytes of a file that means the same.
UNTIDY = {
    "bom": lambda rows: as_text(rows, ending="\r\n").encode("utf-8-sig"),
    "utf-16 with tabs": lambda rows: as_text(rows, "\t", "\r\n").encode("utf-16"),
    "utf-16 with no mark": lambda rows: as_text(rows).encode("utf-16-be"),
    "code page": lambda rows: as_text(rows).encode("cp1252"),
    "semicolons": lambda rows: ("sep=;\n" + as_text(_european(rows), ";")).encode(),
    "titles": lambda rows: as_text([["Export, 2024; draft"], [], ["", "note"], *rows]).encode(),
    "a plain title": lambda rows: as_text([["Exported today"], *rows]).encode(),
    "text from a Mac or a web page": lambda rows: normalize("NFD", as_text(rows))
    .replace(" ", "\u00a0")
    .encode(),
    "empty rows and columns": lambda rows: as_text(
        [*([*row, "", ""] for row in rows), [], [""] * 9]
    ).encode(),
    "padding": lambda rows: as_text([[f" {cell} " for cell in row] for row in rows], ending="\r").encode(),
}


def write(path, rows, untidy=None):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(UNTIDY[untidy](rows) if untidy else as_text(rows).encode())
    return str(path)


def vrs_folder(folder, untidy=None, airports=VRS_AIRPORTS):
    write(folder / "standing-data-main/airports/schema-01/F/FA.csv", airports, untidy)
    write(folder / "standing-data-main/routes/schema-01/S/SAA-all.csv", VRS_ROUTES, untidy)
    return folder


def vrs_zip(folder):
    path = folder / "standing.zip"
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for file in vrs_folder(folder / "unpacked").rglob("*.csv"):
            name = file.relative_to(folder / "unpacked")
            archive.write(file, name)
            archive.writestr(f"__MACOSX/{name.parent}/._{name.name}", b"\0\5\x16\7")
    return path


def workbook(path, sheets, epoch=None):
    import openpyxl

    book = openpyxl.Workbook()
    book.epoch = epoch or book.epoch
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(path)
    return str(path)
