"""Concrete columns and joints of small buildings, from their cells to their drawings."""

import math
import random
import re

import pypdfium2 as pdfium
import pytest
from support import SMALL_BUILDING, Book, by_symbol, element
from support.printed import agrees

from pipeline.calc import Step
from pipeline.calc.display import as_python
from pipeline.calc.printer import lines
from pipeline.design.column_forces import FOOT, M, N, V
from pipeline.design.concrete.column_storey import ColumnDesign
from pipeline.model.problems import InputError
from pipeline.report.compose import compose
from pipeline.report.pdf import render_pdf
from pipeline.study.column_forces import column_forces
from pipeline.study.variant import run_variant

BARS = {"tanda": "K1", "baja": "ulir", "diameter": 22, "baja sengkang": "polos", "sengkang": 12}


def building(**settings):
    book = Book(SMALL_BUILDING).set("proyek", "gempa C", {"nilai": settings.pop("C", 0.05)})
    if not any(row[0] == "peraturan" for row in book.sheets["proyek"]):
        book.setting("peraturan", "lama")
    for name, value in {"lewati": "torsi, lendutan", **settings}.items():
        book.setting(name.replace("_", " "), value)
    return book.add("tulangan kolom", BARS)


def random_building(seed, mirrored=False):
    rng = random.Random(seed)
    ductility, method = ["penuh", "terbatas", "tanpa"][seed % 3], ["portal", "ruang"][seed % 2]
    book = building(daktilitas=ductility, analisis=method, C=0.05 if ductility == "penuh" else 0.03)
    bays = [rng.choice([5.5, 6]), rng.choice([3.5, 4, 4.5])][:: -1 if mirrored else 1]
    book.set("as", "2", {"jarak": bays[0]}).set("as", "3", {"jarak": bays[1]})
    book.set("balok anak", "BA", {"petak": "2 s.d. 3" if mirrored else "1 s.d. 2"})
    return book.set("penampang", "kolom", {"b": rng.choice([500, 550]), "h": rng.choice([550, 600, 650])})


def designs(study):
    return {e.levels[0]: e.subject for e in study.elements if isinstance(e.subject, ColumnDesign)}


def failures(study):
    return [check for each, check in study.failures if each.kind in ("kolom", "pertemuan")]


def cells_of(design):
    cells = {"jumlah": design.cage.count, "sisi b": design.cage.on_y}
    zones = {"ujung": design.end_ties, "tengah": design.middle_ties, "pertemuan": design.joint and design.joint.hoops}
    for zone, ties in (each for each in zones.items() if each[1]):
        cells |= {f"kaki {zone}": ties.legs["x"], f"kaki {zone} y": ties.legs["y"]}
        cells |= {"lapis pertemuan": design.joint.layers} if zone == "pertemuan" else {f"jarak {zone}": ties.spacing}
    return cells


@pytest.mark.parametrize("method", ["portal", "ruang"])
def test_the_columns_carry_the_weight_and_the_base_shear(method):
    """On a square plan one solved frame stands for frames of both directions."""
    book = building(analisis=method).without("balok anak", "tulangan balok", "tulangan kolom")
    book.sheets["as"] = [["nama", "arah", "jarak (m)"], *([f"{d}{i}", d, 5 * (i > 0)] for d in "xy" for i in range(3))]
    outcome = book.set("pelat", "P1", {"tebal": 150}).run().outcomes[0]
    lowest = [each for each in column_forces(outcome).values() if each.member.level == "1"]
    dead = 2 * 100 * (0.15 * 24 + 0.6) + 2 * 60 * 0.18 * 24 + 60 * 2.9 * 2.5 + 9 * 7.5 * 0.25 * 24
    for direction in "xy":
        planes = [each.planes[direction] for each in lowest]
        quakes = [plane.case("E") + plane.case(f"E{direction.upper()}") for plane in planes]
        assert sum(plane.case("D")[FOOT, N] for plane in planes) == pytest.approx(dead)
        assert abs(sum(each[FOOT, V] for each in quakes)) == pytest.approx(0.05 * (dead - 9 * 2 * 6 + 0.3 * 500))
        assert [each[FOOT, M] - each[-1, M] for each in quakes] == pytest.approx([4 * q[FOOT, V] for q in quakes])
        assert [plane.clear for plane in planes] == pytest.approx([3.7] * 9)


def test_a_roof_corner_follows_from_its_two_beams():
    book = building().add("kolom", {"tanda": "K2", "penampang": "kolom", "as": "A, 1"})
    study = book.add("tulangan kolom", BARS | {"tanda": "K2"}).run()
    beam, column = element(study, "Balok BR").sheet.facts, element(study, "Kolom K2 atap").sheet.facts
    hogging, sagging = (beam[f"momen kapasitas {sign}"].value for sign in ("negatif", "positif"))
    x, y = (max(hogging, sagging) * span / (span - 0.5) for span in (6, 5))
    assert column["momen kapasitas x atas"].value == pytest.approx(2.9 / 3.5 * 0.7 * (x + 0.3 * y))
    assert column["aksial gempa kapasitas"].value == pytest.approx(0.7 * (hogging + sagging) * (1 / 4.5 + 0.3 / 5.5))


def test_turning_a_column_is_swapping_its_sides():
    turned = building().set("penampang", "kolom", {"b": 450, "h": 600}).set("kolom", "K1", {"sudut": 90})
    swapped = building().set("penampang", "kolom", {"b": 600, "h": 450})
    first, second = (element(book.run(), "Kolom K1 lantai 1").sheet.facts for book in (turned, swapped))
    assert {name: f.value for name, f in first.items()} == pytest.approx({name: f.value for name, f in second.items()})


@pytest.mark.parametrize("seed", range(6))
def test_selected_steel_passes_when_typed_back_and_fewer_bars_fail(seed):
    study, book = random_building(seed).run(), random_building(seed)
    assert not failures(study)
    for level, design in designs(study).items():
        book.add("tulangan kolom", BARS | {"tingkat": level} | cells_of(design))
    typed = book.run()
    assert not failures(typed)
    assert list(map(cells_of, designs(typed).values())) == list(map(cells_of, designs(study).values()))
    cage = designs(study)["1"].cage
    fewer = cage.count - (4 if cage.x == cage.y else 2)
    assert failures(random_building(seed).set("tulangan kolom", "K1", {"jumlah": fewer}).run())


@pytest.mark.parametrize("seed", range(6))
def test_a_mirrored_building_gets_the_mirrored_design(seed):
    def results(mirrored):
        book = random_building(seed, mirrored).setting("kelompok kolom", "tingkat")
        book.add("kolom", {"tanda": "K2", "penampang": "kolom", "as": "3" if mirrored else "1"})
        elements = book.add("tulangan kolom", BARS | {"tanda": "K2"}).run().elements
        ours = [e for e in elements if e.kind in ("kolom", "pertemuan")]
        return {(e.name, name, fact.text): fact.value for e in ours for name, fact in e.sheet.facts.items()}

    first = results(False)
    assert any(name == "Kolom K2 lantai 1" for name, _, _ in first)
    assert first == pytest.approx(results(True), rel=1e-5, abs=1e-6)


@pytest.mark.parametrize(
    ("size", "typed"),
    [
        (500, {"jumlah": 4}),
        (500, {"jarak ujung": 200}),
        (500, {"lapis pertemuan": 2}),
        (250, {}),
        (150, {"selimut": 20}),
    ],
)
def test_a_failure_carries_a_remedy_that_passes(size, typed):
    """A larger section changes the forces, so its remedy may have to be followed more than once."""
    book = building().set("penampang", "kolom", {"b": size, "h": size}).set("tulangan kolom", "K1", typed)
    failed = failures(book.run())
    assert failed
    for _ in range(3):
        remedy = failed[0].remedy
        cells = dict.fromkeys(typed.keys() - {"selimut"}, "") | {
            "sengkang": re.search(r"sengkang \S+P(\d+)", remedy)[1]
        }
        if bars := re.search(r"tulangan \d+D(\d+)", remedy):
            cells["diameter"] = bars[1]
        if section := re.search(r"penampang (\d+)/(\d+)", remedy):
            book.set("penampang", "kolom", {"b": section[1], "h": section[2]})
        if not (failed := failures(book.set("tulangan kolom", "K1", cells).run())) or not section:
            break
    assert not failed


def test_only_full_ductility_designs_joints():
    kinds = [{e.kind for e in building(daktilitas=each).run().elements} for each in ("penuh", "terbatas")]
    assert kinds[0] - kinds[1] == {"pertemuan"}


def test_without_earthquake_the_combination_governs():
    study = building(C="").run()
    column = element(study, "Kolom K1 lantai 1")
    forces = [each for each in column_forces(study.outcomes[0]).values() if each.member.level == "1"]
    largest = max(1.2 * p.case("D")[FOOT, N] + 1.6 * p.case("L")[FOOT, N] for f in forces for p in f.planes.values())
    assert max(Nu for Nu, _ in column.subject.points) == pytest.approx(largest)
    assert not failures(study)


def test_a_column_that_passes_a_floor_is_unbraced_over_both_storeys():
    book = building().set("balok", "B1", {"antara": "1 s.d. 2", "as": "A, B, 1, 2"})
    book.add("kolom", {"tanda": "K2", "penampang": "kolom", "as": "3"}).add("tulangan kolom", BARS | {"tanda": "K2"})
    assert by_symbol(element(book.run(), "Kolom K2 lantai 1").sheet)["l_u"] == pytest.approx(7.5 - 0.3)


def test_skipped_columns_are_listed_until_the_cell_is_cleared():
    book = Book.shipped("balok-anak")
    skipped = run_variant(book.project().variants[2])
    designed = run_variant(book.set("proyek", "lewati", {"nilai": "torsi, lendutan"}).project().variants[2])
    assert skipped.undesigned == {"kolom": ["K1"]}
    assert not designed.undesigned
    for kind in ("kolom", "pertemuan"):
        assert sum(e.count for e in designed.elements if e.kind == kind and e.checks) == 9 * 8
    assert all(check.remedy for each in designed.elements for check in each.failures)


def test_installed_steel_is_counted_once():
    book = building(daktilitas="terbatas").set("tulangan balok", "B1, BR", {"tumpuan atas": 5, "tumpuan bawah": 3})
    book.set("tulangan balok", "B1, BR", {"lapangan atas": 2, "lapangan bawah": 4})
    book.set("tulangan kolom", "K1", {"jumlah": 12, "kaki ujung": 3, "jarak ujung": 100, "kaki tengah": 3})
    elements = book.set("tulangan kolom", "K1", {"jarak tengah": 100}).run().elements

    def total(name):
        return sum(e.sheet.facts[name].value for e in elements if name in e.sheet.facts and "BA" not in e.marks)

    assert total("volume tulangan balok") == pytest.approx(2 * 35 * 7 * math.pi * 0.019**2 / 4)
    assert total("volume tulangan kolom") == pytest.approx(6 * 7.5 * 12 * math.pi * 0.022**2 / 4)
    assert total("volume sengkang kolom") == pytest.approx(6 * 7.8 / 0.1 * 6 * 0.42 * math.pi * 0.012**2 / 4)


def test_typed_stirrup_zones_are_checked_where_they_stand():
    book = building()
    for end, legs, spacing in ((1, 4, 100), (2, 4, 110), ("", 2, 500)):
        book.add("zona sengkang", {"tanda": "B1", "sampai": end, "kaki": legs, "jarak": spacing})
    beam = element(book.run(), "Balok B1")
    zones = [(zone.start, zone.end, zone.text) for zone in beam.subject.zones]
    assert zones == [(0, 1, "4P10-100"), (1, 2, "4P10-110"), (2, 2.75, "2P10-500")]
    assert {check.where for check in beam.failures} == {"di luar daerah sendi plastis, zona 3"}
    assert "daerah sendi plastis, zona 2" in {check.where for check in beam.checks}


@pytest.mark.parametrize(
    ("cells", "message"),
    [
        ({"jumlah": 13}, "F2.*genap"),
        ({"jumlah": 8, "sisi b": 5}, "G2.*setengah"),
        ({"tanda": "K7"}, "A2.*K7"),
        ({"baja": "beton"}, "B2.*jenis tulangan"),
        ({"tingkat": "9"}, "F2.*tingkat '9'"),
        ({"selimut": 150, "diameter": 60, "sengkang": 50}, "A2.*tidak muat"),
    ],
)
def test_bad_cells_are_named(cells, message):
    with pytest.raises(InputError, match=f"tulangan kolom', sel {message}"):
        building().set("tulangan kolom", "K1", cells).run()


def test_a_skew_column_is_refused():
    with pytest.raises(InputError, match="kelipatan 90"):
        building(analisis="ruang").set("kolom", "K1", {"sudut": 30}).run()


def test_the_default_report_works_columns_and_draws_them():
    study = building().set("penampang", "kolom", {"b": 450, "h": 600}).run()
    steps = [record for each in study.elements for record in each.sheet.records() if isinstance(record, Step)]
    assert not [found for found in map(lines, steps) if not agrees(as_python(found.substituted), found.result)]
    pages = pdfium.PdfDocument(render_pdf(compose(study)))
    text = " ".join(" ".join(page.get_textpage().get_text_range().split()) for page in pages)
    design = designs(study)["1"]
    for expected in (
        "Diagram interaksi dan beban rencana", "Tulangan pokok portal as A dan B", "Sengkang portal as 1",
        "Penampang balok B1", "Penampang kolom K1, skala 1:", "Volume tulangan terpasang", "persamaan Bresler",
        f"{design.cage.text}; {design.end_ties.text}", design.joint.hoops.text,
    ):  # fmt: skip
        assert expected in text
