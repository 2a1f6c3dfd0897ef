"""What the schedules, the drawings and the worded comparisons say of the results."""

import math
from types import SimpleNamespace

import pytest
from support import SMALL_BUILDING, Book, element, shipped_study

from pipeline.model.project import Entry, Selection
from pipeline.report.blocks import all_blocks
from pipeline.report.figures.sections import bar_offsets
from pipeline.report.writer import Writer


def block(study, name, option="", words=(), variants=()):
    """Its text, and the cells of its tables."""
    writer, tables = Writer(study, SimpleNamespace(look=None)), []

    def table(caption, headings, rows, **_):
        assert all(len(row) in (1, len(headings)) for row in rows)
        tables.append([list(row) for row in rows])
        return ""

    writer.table = table
    template, context = all_blocks()[name](writer, Entry(0, "", name, option, Selection(variants, words)))
    return " ".join(writer.render(f"blocks/{template}.j2", **context).unescape().split()), tables


def test_a_stirrup_that_torsion_enlarges_is_flagged_wherever_the_smaller_one_might_be_read():
    study = shipped_study("balok-grid")
    girder = element(study, "Balok BI", "K5")
    hoops, bars = (girder.sheet.facts[name].text for name in ("sengkang puntir", "tulangan puntir"))
    assert girder.subject.beam.bars.stirrup == 8
    assert "P12" in hoops
    text, (_, rows) = block(study, "rekap", "balok", variants=("K5",))
    plain, twisted = (next(row for row in rows if row[0] == mark) for mark in ("BA", "BI"))
    assert twisted[3:6] == [f"{hoops}*#", f"{hoops}*#", bars]
    assert "*" not in plain[3]
    assert "diperbesar" in text
    text, (rows,) = block(study, "rekap", "geser", ("BI",), ("K5",))
    assert hoops in rows[0]
    assert "pengganti" in text


def test_an_enlarged_stirrup_is_weighed_at_its_own_diameter():
    study = shipped_study("balok-grid")
    spacing = element(study, "Balok BI", "K5").subject.zones[0].spacing
    around = 2 * (150 - 80) + 2 * (400 - 80)
    found = element(study, "Tulangan balok BI as A lantai 1", "K5").sheet.facts["volume sengkang balok"].value
    assert found == pytest.approx(5000 / spacing * math.pi / 4 * 12**2 * around / 1e9)


def test_a_slab_that_is_too_thin_shows_the_ratio_that_fails():
    _, (rows,) = block(shipped_study("balok-grid"), "rekap", "pelat", variants=("K6", "K7"))
    assert [(float(row[-2].replace(",", ".")) > 1, row[-1]) for row in rows if len(row) > 1] == [
        (False, "AMAN"),
        (True, "TIDAK AMAN"),
    ]


def test_the_beam_schedule_names_every_frame_and_tells_the_parts_of_one_axis_apart():
    study = shipped_study("gedung-kuliah")
    _, (rows, _) = block(study, "rekap", "balok", ("balok induk",), ("penuh",))
    named = {word.strip(",") for row in rows if len(row) == 1 for word in row[0].split()}
    assert named >= {axis.name for axis in study.outcomes[0].structure.axes}
    assert {row[0] for row in rows if row[0].startswith("B10 lantai 1")} == {"B10 lantai 1 (A–B)", "B10 lantai 1 (E–G)"}


def test_the_top_bars_of_a_t_beam_fill_the_stirrup_before_the_flange():
    cage = (
        element(shipped_study("gedung-kuliah"), "Balok B1 as 1 lantai 1", "penuh").subject.flexure.bars["tumpuan"].cage
    )
    corner, tip = 400 / 2 - 72.5, 600 / 2 - 72.5
    assert bar_offsets(cage, 2, top=True) == pytest.approx([-corner, corner])
    assert sorted(bar_offsets(cage, 8, top=True))[:2] == pytest.approx([-tip, -corner])


def test_comparisons_are_worded_from_the_results():
    book = Book(SMALL_BUILDING | {"varian": "nama\ntipis\ntebal"}).set("pelat", "P1", {"tebal": 120})
    book.add("pelat", {"tanda": "P1", "material": "beton", "tebal": 150, "beban hidup": 2.5, "varian": "tebal"})
    row = {"judul": "Pelat", "kolom": "Tebal", "besaran": "tebal pakai", "simpulan": "ya"}
    book.add("komparasi", {"nama": "urut", **row}).add("komparasi", {"nama": "rasio", "dasar": "tebal", **row})
    book.add(
        "pembanding", {"uraian": "Balok", "besaran": "ukuran", "elemen": "B1", "teks": "300/500", "varian": "tipis"}
    )
    book.add("pembanding", {"uraian": "Pelat", "besaran": "tebal pakai", "nilai": 100, "varian": "tipis"})
    study = book.run()
    text, _ = block(study, "kesimpulan")
    assert (
        "paling kecil pada varian tipis (120 mm) dan paling besar pada varian tebal (150 mm), dengan selisih 25 %"
        in text
    )
    assert "varian tipis lebih kecil daripada varian tebal untuk tebal (−20 %)" in text
    assert block(study, "pembanding")[1] == [
        [["Pelat", "mm", "100", "120", "+20,0", ""]],
        [["Balok", "300/500", "300/600", ""]],
    ]
