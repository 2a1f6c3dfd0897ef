"""One building, saved in the forms that people use. Each must give the values of the clean workbook."""

import csv
import datetime
import io
import re
import shutil
import subprocess

import openpyxl
import pytest
from support import SMALL_BUILDING, Book

from pipeline.model.problems import InputError
from pipeline.workbook.headers import Header
from pipeline.workbook.raw import RawSheet
from pipeline.workbook.reader import load
from pipeline.workbook.schema import SHEETS
from pipeline.workbook.writer import convert

BUILDING = SMALL_BUILDING | {
    "proyek": "parameter,nilai\njudul,Gedung Café – Blok A\nredistribusi,0.1\ngempa C,0.05\nperaturan,lama",
    "beban batang": "kasus,batang,q1 (kN/m)\nD,BR,1.125\nL,BR,-0.5",
    "material": "nama,jenis,fc (MPa),fy (MPa),E (MPa)\nbeton,beton,25,,23500\nulir,tulangan,,400\npolos,tulangan,,240",
}


@pytest.fixture(scope="module")
def clean():
    return Book(BUILDING).project().digest


def local(cell):
    """A number as an Indonesian spreadsheet shows it."""
    if not re.fullmatch(r"-?[\d.]+", cell):
        return cell
    return f"{float(cell):,g}".translate(str.maketrans(",.-", ".,−"))


def folder(path, encoding="utf-8", delimiter=",", first="", cell=str, **dialect):
    for name, rows in Book(BUILDING).sheets.items():
        text = io.StringIO(newline="")
        csv.writer(text, delimiter=delimiter, **dialect).writerows([map(cell, row) for row in rows])
        (path / f"{name}.csv").write_bytes((first + text.getvalue()).encode(encoding))
    return path


@pytest.mark.parametrize(
    "form",
    [
        {"encoding": "utf-8-sig"},
        {"encoding": "cp1252"},
        {"encoding": "utf-16", "delimiter": "\t"},
        {"encoding": "utf-16-le"},
        {"delimiter": ";", "cell": local},
        {"cell": lambda cell: local(cell).replace("23.500", "23500")},
        {"delimiter": "|", "first": "sep=|\r\n"},
        {"delimiter": ";", "first": "Proyek Ruko, Bantul, 2024\nRevisi 1, final\n\n"},
        {"lineterminator": "\r", "quoting": csv.QUOTE_ALL},
        {"cell": lambda cell: f"\u00a0{cell} \u200b"},
    ],
    ids=lambda form: "-".join(form),
)
def test_csv_dialects(tmp_path, clean, form):
    project = load(folder(tmp_path, **form))
    assert (project.digest, project.warnings) == (clean, [])


@pytest.mark.parametrize(
    ("sheet", "text"),
    [
        (
            "penampang",
            "H [CM],No,Nama,B "
            "(m),MATERIAL,catatan\n50,1,kolom,0.5,beton,x\n\n60,2,induk,0.3,beton\n40,3,anak,0.25,beton",
        ),
        ("penampang", "nama,material,b,h\n,,(cm),(cm)\nkolom,beton,50,50\ninduk,beton,30,60\nanak,beton,25,40"),
        ("penampang", "nama,material,b_cm,h cm\nkolom,beton,50,50\ninduk,beton,300 mm,0.6 m\nanak,beton,25,40"),
        ("penampang", "nama,material,b/h (cm)\nkolom,beton,50x50\ninduk,beton,30/60\nanak,beton,250/400 mm"),
        ("penampang", "nama,material,b (mm),h (mm)\nkolom,beton,50/50\ninduk,beton,300/600\nanak,beton,25 × 40,400"),
        ("tingkat", "nama,tinggi (m)\n1,4\nnama,tinggi (m)\natap,350 cm"),
        ("tingkat", "nama,tinggi (m)\n1,4\natap,3.5\nTotal,7.5"),
        ("dinding", "nama,beban (N/mm²),tinggi (m)\nbata,2.5E-03,-"),
        ("proyek", "parameter,nilai,satuan\nJudul,Gedung Café – Blok A\nredistribusi,10,%\ngempa c,5%\nperaturan,LAMA"),
        ("tulangan balok", 'tanda,baja,diameter,baja sengkang\n"B1, BR",ulir,D19,polos\nBA,ulir,Ø 16,polos'),
    ],
)
def test_layouts_and_spellings(clean, sheet, text):
    assert Book(BUILDING | {sheet: text}).project().digest == clean


def test_kilograms_are_weighed_with_the_projects_g():
    book = Book(BUILDING | {"dinding": "nama,beban (kg/m2)\nbata,250"}).set("beban batang", "D", {"q1": "0,2 t/m'"})
    structure = book.setting("g", 10).project().variants[0]
    assert {member.wall.load for member in structure.members.values() if member.wall} == {2.5}
    assert {load.q1 for load in structure.member_loads if load.case == "D"} == {2.0}


def test_a_cube_grade_is_converted_and_the_user_is_told():
    project = Book(BUILDING).set("material", "beton", {"fc": "K-300"}).project()
    assert project.variants[0].slabs["P1"].concrete.fc == pytest.approx(0.83 * 300 * 9.81 / 100, abs=0.005)
    assert "sel C2: 'K-300' dibaca sebagai" in str(project.warnings[0])


@pytest.mark.parametrize(
    ("sheet", "mark", "short", "spelt"),
    [
        ("tulangan pelat", "P1", {"diameter": "", "jarak lx": "Ø10-150"}, {"jarak lx": 150}),
        ("tulangan pelat", "P1", {"jarak susut": "P6-20 cm"}, {"jarak susut": 200, "diameter susut": 6}),
        ("tulangan balok", "BA", {"tumpuan atas": "4D16"}, {"tumpuan atas": 4}),
        ("tulangan balok", "BA", {"jarak ujung": "3Ø8-100"}, {"sengkang": 8, "kaki ujung": 3, "jarak ujung": 100}),
        ("tulangan balok", "BA", {"sengkang": "ø8–150"}, {"sengkang": 8, "jarak ujung": 150, "jarak tengah": 150}),
    ],
)
def test_bar_notation(sheet, mark, short, spelt):
    first, second = (Book(BUILDING).set(sheet, mark, cells).project().digest for cells in (short, spelt))
    assert first == second


@pytest.mark.parametrize("schema", SHEETS.values(), ids=SHEETS)
def test_every_declared_heading_means_its_own_column(schema):
    header = Header(RawSheet(schema.name, [[each.header for each in schema.fields]]), schema)
    assert (list(header.places), header.problems) == ([each.name for each in schema.fields], [])


def test_a_columns_bars_in_shorthand():
    row = {"tanda": "K1", "baja": "ulir", "baja sengkang": "polos"}
    short = {"diameter": "12D19", "jarak ujung": "3P10-100"}
    spelt = {"diameter": 19, "jumlah": 12, "sengkang": 10, "kaki ujung": 3, "jarak ujung": 100}
    first, second = (Book(BUILDING).add("tulangan kolom", row | cells).project().digest for cells in (short, spelt))
    assert first == second


def test_a_node_is_the_same_as_number_or_text():
    frame = {
        "material": "nama,jenis,E\nm,umum,200000",
        "penampang": "nama,material,b,h\np,m,100,200",
        "titik": [["nama", "x"], [1, 0], [2.0, 3]],
        "batang": [["nama", "titik awal", "titik akhir", "penampang"], ["a", "1.0", " 2", "p"]],
        "tumpuan": [["titik", "jenis"], [1.0, "JEPIT"]],
    }
    member = Book(frame).project().variants[0].members["a"]
    assert (member.start, member.end) == ("1", "2")


def test_an_override_in_another_letter_case_still_overrides():
    book = Book(BUILDING | {"varian": "nama\na"})
    book.add("penampang", {"nama": "ANAK", "material": "beton", "b": 200, "h": 350, "varian": "A"})
    assert {m.section.h for m in book.project().variants[0].members.values() if m.mark == "BA"} == {350}


def kept_by_hand(path):
    """With a title, merged cells, formulas, a percentage and a scratch sheet."""
    book = openpyxl.load_workbook(Book(BUILDING).save(path))
    page = book["penampang"]
    page.insert_rows(1, 2)
    page["A1"], page["D5"] = "Daftar penampang", "=2*C5"
    for cells in ("A1:D1", "B4:B6", "C4:D4"):
        page.merge_cells(cells)
    book["pelat"]["C2"] = '=IF(1>0,"",120)'
    book["proyek"]["A3"], book["proyek"]["B3"].number_format = "redistribusi (%)", "0%"
    book.create_sheet("coretan").append(["=1/0", datetime.date(2020, 1, 1)])
    return book


@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
@pytest.mark.parametrize("suffix", ["ods", "xls", "xlsm"])
def test_saved_by_libreoffice(tmp_path, tmp_path_factory, clean, suffix):
    book = kept_by_hand(tmp_path / "good.xlsx")
    book.save(tmp_path / "good.xlsx")
    book["pelat"]["C2"], book["balok"]["C2"] = "=1/0", datetime.date(2024, 3, 1)
    book.save(tmp_path / "bad.xlsx")
    profile = f"-env:UserInstallation={(tmp_path_factory.getbasetemp() / 'office').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", suffix, "good.xlsx", "bad.xlsx"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
    assert load(tmp_path / f"good.{suffix}").digest == clean
    with pytest.raises(InputError, match=r"(?s)'balok', sel C2.*tanggal.*'pelat', sel C2.*#DIV/0!"):
        load(tmp_path / f"bad.{suffix}")


def test_convert_keeps_the_meaning_of_local_numbers(tmp_path, clean):
    (tmp_path / "a").mkdir()
    convert(folder(tmp_path / "a", delimiter=";", cell=local), tmp_path / "b.xlsx")
    convert(tmp_path / "b.xlsx", tmp_path / "c")
    assert load(tmp_path / "b.xlsx").digest == load(tmp_path / "c").digest == clean


def test_text_that_looks_like_a_formula_survives_both_ways(tmp_path):
    texts = ["=1+1", "'=1+1", "- butir", "@SUM(A1)", "+62 274", "'kutip", "  menjorok", "dua\nbaris", "-5", "007"]
    Book(BUILDING | {"narasi": [["nama", "teks"], *(["n", text] for text in texts)]}).save(tmp_path / "a.xlsx")
    convert(tmp_path / "a.xlsx", tmp_path / "csv")
    with (tmp_path / "csv" / "narasi.csv").open(encoding="utf-8-sig", newline="") as file:
        assert [row[1] for row in csv.reader(file) if row[1][0] in "=+-@"] == ["-5"]
    convert(tmp_path / "csv", tmp_path / "b.xlsx")
    cells = openpyxl.load_workbook(tmp_path / "b.xlsx")["narasi"]["B"][1:]
    assert [(cell.value, cell.data_type) for cell in cells] == [(text, "s") for text in texts]
