"""What could be misread is refused or warned of, with its cell."""

import datetime

import pytest
from support import SMALL_BUILDING, Book

from pipeline.model.problems import InputError
from pipeline.workbook.raw import RawSheet
from pipeline.workbook.reader import load, read_project
from pipeline.workbook.writer import convert, write_folder

FRAME = {
    "material": "nama,jenis,fc\nm,beton,25",
    "penampang": "nama,material,b,h\np,m,300,500",
    "titik": "nama,x,z\nA,0,0\nB,0,4\nC,6,4\nD,6,0",
    "batang": "nama,titik awal,titik akhir,penampang\nk1,A,B,p\nb,B,C,p\nk2,D,C,p",
    "tumpuan": "titik,jenis\nA,jepit\nD,jepit",
}


@pytest.mark.parametrize(
    ("sheet", "first", "cells", "said"),
    [
        ("penampang", "anak", {"h": datetime.date(2024, 4, 25)}, "D4: isinya berubah menjadi tanggal"),
        ("penampang", "anak", {"h": "25-Apr"}, "D4: isinya berubah menjadi tanggal"),
        ("penampang", "anak", {"b": 0.3}, "C4: .*tulis '0,3 m'"),
        ("penampang", "anak", {"b": "25/45"}, "C4: '25/45' bertentangan dengan h 400"),
        ("penampang", "anak", {"h": "4²"}, "D4: ditemukan '4²'"),
        ("penampang", "anak", {"h": "NaN"}, "D4: ditemukan 'NaN'"),
        ("penampang", "anak", {"h": "=2*200"}, "D4: .*bukan rumusnya"),
        ("penampang", "anak", {"nama": "#REF!"}, "A4: berisi galat #REF!"),
        ("material", "beton", {"fc": 250}, "C2: .*tulis 'K-250'"),
        ("pelat", "P1", {"beban hidup": 250}, "E2: .*tulis '250 kg/m2'"),
        ("pelat", "P1", {"beban hidup": "2.5 kN/m"}, "E2: .*diharapkan angka dalam kN/m2"),
        ("as", "2", {"jarak": 9000}, "C5: .*tulis '9000 mm'"),
        ("tulangan balok", "BA", {"tumpuan atas": "4D19"}, "E3: '4D19' bertentangan dengan diameter 16"),
        ("tulangan balok", "BA", {"diameter": "4D16"}, "C3: ditemukan '4D16'"),
        ("tulangan balok", "BA", {"jarak ujung": "P10"}, "E3: ditemukan 'P10'"),
        ("tulangan balok", "BA", {"selimt": 30}, "E1: .*mungkin maksudnya 'selimut'"),
        ("tulangan balok", "BA", {"selimut beton (mm)": 30}, "E1: .*mungkin maksudnya 'selimut'"),
        ("tulangan balok", "BA", {"atas": 3}, "E1: kolom 'atas' tidak dikenal"),
        ("tulangan balok", "BA", {"selimut (kN)": 30}, "E1: satuan 'kN' tidak sesuai"),
        ("tulangan balok", "BA", {"satuan": "cm"}, "E1: satuan ditulis pada judul"),
    ],
)
def test_refused(sheet, first, cells, said):
    with pytest.raises(InputError, match=f"'{sheet}', sel {said}"):
        Book(SMALL_BUILDING).set(sheet, first, cells).project()


@pytest.mark.parametrize("text", ["1.250", "1,250"])
def test_thousands_or_decimals_are_not_guessed(tmp_path, text):
    sheets = [RawSheet(name, rows) for name, rows in Book(FRAME).set("titik", "C", {"x": text}).sheets.items()]
    said = f"sel B4: '{text}' dapat dibaca sebagai ribuan maupun desimal; tulis 1250 atau {text}0"
    with pytest.raises(InputError, match=said):
        read_project(sheets)
    with pytest.raises(InputError, match=said):
        write_folder(sheets, tmp_path)


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (b"nama,tinggi\n1,4\natap,3,5\n", "sel C3: baris ini lebih panjang"),
        (b"nama,tinggi,varian\n1,4,\natap,3,5,\n", "sel D3: baris ini lebih panjang"),
        (b'nama,tinggi,catatan\n1,4,"lobi\natap,3.5\n', "sel A2: tanda petik"),
        ("nama,tinggi\n1,4\nウカエク,3.5".encode("cp932"), "sel A3: pengodean"),
        ("nama,tinggi\n1,4\nкрыша,3.5".encode("cp1251"), "sel A3: pengodean"),
    ],
)
def test_a_broken_csv_file(tmp_path, content, said):
    Book(SMALL_BUILDING).save(tmp_path / "a")
    (tmp_path / "a" / "tingkat.csv").write_bytes(content)
    with pytest.raises(InputError, match=f"'tingkat', {said}"):
        load(tmp_path / "a")
    with pytest.raises(InputError, match=said):
        convert(tmp_path / "a", tmp_path / "b.xlsx")


@pytest.mark.parametrize("name", ["balok ank", "Ruko - balok anak"])
def test_a_misnamed_sheet_is_not_taken_for_scratch(name):
    with pytest.raises(InputError, match="mungkin maksudnya 'balok anak'"):
        Book(SMALL_BUILDING | {name: SMALL_BUILDING["balok anak"]}).without("balok anak").project()


def test_a_spare_copy_of_a_sheet_is_only_warned_of():
    book = Book(SMALL_BUILDING | {"balok lama": SMALL_BUILDING["balok"]})
    project = book.without("balok anak", "tulangan balok").project()
    assert "lembar 'balok lama': lembar ini tidak dikenal dan tidak dibaca" in map(str, project.warnings)


def with_bar(start, end):
    book = Book(FRAME)
    for name, (x, z) in zip("EF", (start, end), strict=True):
        book.add("titik", {"nama": name, "x": x, "z": z})
    return book.add("batang", {"nama": "c", "titik awal": "E", "titik akhir": "F", "penampang": "p"})


@pytest.mark.parametrize(
    ("book", "said"),
    [
        (
            with_bar((6, 4), (9, 4)),
            r"(?s)'batang', sel A5: .*tidak tersambung ke tumpuan.*'E' berimpit dengan titik 'C'",
        ),
        (
            Book(FRAME).add("titik", {"nama": "E", "x": 9}).add("beban titik", {"kasus": "D", "titik": "E", "Fz": -1}),
            "A6: titik 'E' dibebani",
        ),
        (Book(FRAME).set("titik", "C", {"x": 4500}), "'batang', sel A3: panjang"),
    ],
)
def test_a_model_that_cannot_be_meant(book, said):
    with pytest.raises(InputError, match=said):
        book.project()


@pytest.mark.parametrize(
    ("book", "said"),
    [
        (with_bar((6, 4.001), (9, 4)).add("tumpuan", {"titik": "F", "jenis": "jepit"}), "A6: titik 'E' berimpit"),
        (
            with_bar((3, 4), (3, 0)).add("tumpuan", {"titik": "F", "jenis": "jepit"}),
            "A6: titik 'E' terletak pada batang b",
        ),
        (
            Book(FRAME).add("batang", {"nama": "c", "titik awal": "C", "titik akhir": "B", "penampang": "p"}),
            "A5: batang c dan b",
        ),
        (Book(FRAME).set("penampang", "p", {"b": 30}), "C2: b 30"),
        (Book(FRAME).set("material", "m", {"E": 23.5}), "D2: E 23,5"),
        (Book(SMALL_BUILDING).set("as", "B", {"jarak": 50}), "tidak lazim untuk penampang 300/600"),
        (Book(SMALL_BUILDING).set("lapisan", "lantai", {"tebal": "", "berat jenis": "", "beban": 18}), "E2: beban 18"),
        (Book(SMALL_BUILDING).set("tulangan pelat", "P1", {"diameter": "D10"}), "C2: ditulis D"),
        (
            Book(SMALL_BUILDING).add("lapisan", {"susunan": "lantai.", "uraian": "Ubin", "beban": 0.24}),
            "A4: susunan 'lantai.' tidak dipakai",
        ),
        (Book(SMALL_BUILDING).set("kolom", "K1", {"pemasok": "PT A"}), "C1: kolom 'pemasok' tidak dikenal"),
    ],
)
def test_warned_of(book, said):
    assert [warning for warning in book.project().warnings if said in str(warning)]


def test_a_sound_model_has_no_warnings():
    assert Book(FRAME).project().warnings == Book(SMALL_BUILDING).project().warnings == []
