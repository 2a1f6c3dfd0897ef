"""Columns, joints and footings of small buildings under today's code, and the shophouse."""

import math
import re

import pytest
from support import by_symbol, element, shaken, shipped_study
from support.printed import agrees

from pipeline.calc import Check, Step
from pipeline.calc.display import as_python
from pipeline.calc.printer import lines
from pipeline.model.problems import InputError
from pipeline.report.compose import compose

KINDS = ("kolom", "pertemuan", "fondasi", "penyaluran")
BARS = {"tanda": "K1", "baja": "ulir", "diameter": 22, "baja sengkang": "ulir", "sengkang": 13}
PAD = {"tanda": "F1", "material": "beton", "baja": "ulir", "diameter": 16, "tegangan izin": 200, "timbunan": 1.5}


def building(system="SRPMK", bars=None, pad=None):
    book = shaken.building().setting("sistem", system).setting("lewati", "torsi, lendutan")
    if system != "SRPMK":
        book.set("proyek", "gempa Ss", {"nilai": 0.25}).set("proyek", "gempa S1", {"nilai": 0.07})
    return book.add("tulangan kolom", BARS | (bars or {})).add("fondasi", PAD | (pad or {}))


def failures(study, *kinds):
    return [check for each, check in study.failures if each.kind in (kinds or KINDS)]


def cited(study):
    records = (record for each in study.elements if each.kind in KINDS for record in each.sheet.records())
    return {(r.formula if isinstance(r, Step) else r.rule).clause for r in records if isinstance(r, Step | Check)}


@pytest.mark.parametrize("system", ["SRPMK", "SRPMM", "SRPMB"])
def test_selections_typed_back_pass(system):
    study, book = building(system).run(), building(system)
    assert not failures(study)
    assert all(clause.startswith("SNI 2847:2019") for clause in cited(study) - {""})
    assert any(each.kind == "pertemuan" for each in study.elements) == (system == "SRPMK")
    for each in (each for each in study.elements if each.kind == "kolom" and each.checks):
        design = each.subject
        cells = {"tingkat": each.levels[0], "jumlah": design.cage.count}
        zones = {
            "ujung": design.end_ties,
            "tengah": design.middle_ties,
            "pertemuan": design.joint and design.joint.hoops,
        }
        for zone, ties in (pair for pair in zones.items() if pair[1]):
            cells |= {f"kaki {zone}": ties.legs["x"], f"kaki {zone} y": ties.legs["y"]}
            cells |= (
                {"lapis pertemuan": design.joint.layers} if zone == "pertemuan" else {f"jarak {zone}": ties.spacing}
            )
        book.add("tulangan kolom", BARS | cells)
    design = element(study, "Fondasi F1").subject.design
    sizes = {f"sisi {d}": side for d, side in design.pad.sides.items()} | {"tebal": design.pad.h}
    assert not failures(book.set("fondasi", "F1", sizes | {f"jarak {d}": design.meshes[d].spacing for d in "xy"}).run())
    smaller = {name: side - 0.1 for name, side in sizes.items() if name != "tebal"}
    assert failures(book.set("fondasi", "F1", smaller).run(), "fondasi")


@pytest.mark.parametrize(
    "typed", [{"sisi x": 1.0, "sisi y": 1.2}, {"tebal": 250}, {"jarak x": 600}, {"sisi x": 3.5, "tebal": 300}]
)
def test_the_remedy_of_a_footing_passes(typed):
    remedy = failures(building(pad=typed).run(), "fondasi")[0].remedy
    found = re.fullmatch(
        r"perlu telapak (\S+) × (\S+)\sm, tebal (\d+)\smm; D16-(\d+) arah x dan D16-(\d+) arah y", remedy
    )
    values = (float(each.replace(",", ".")) for each in found.groups())
    cells = dict(zip(("sisi x", "sisi y", "tebal", "jarak x", "jarak y"), values, strict=True))
    assert not failures(building(pad=cells).run())


def test_the_remedy_of_a_weak_column_passes():
    found = failures(building(bars={"jumlah": 4}).run(), "kolom")
    assert {"Tulangan minimum", "Jarak antarkaki sengkang", "Kolom kuat, balok lemah"} <= {c.rule.label for c in found}
    count = int(re.search(r"tulangan (\d+)D22", found[0].remedy)[1])
    assert not failures(building(bars={"jumlah": count}).run())


def test_a_column_too_small_for_the_beam_bars_fails_at_the_joint():
    study = building().set("penampang", "kolom", {"b": 350, "h": 350}).run()
    assert {"Ukuran kolom pada pertemuan", "Kuat geser pertemuan"} <= {
        c.rule.label for c in failures(study, "pertemuan")
    }


def test_a_frame_without_earthquake_has_plain_ties_and_footings_in_full_contact():
    book = building()
    book.sheets["proyek"] = book.sheets["proyek"][:2]
    study = book.run()
    assert not failures(study)
    assert not any("18.7.3" in clause or "18.8" in clause for clause in cited(study))
    assert element(study, "Fondasi F1").sheet.facts["bidang sentuh tetap"].value == 100
    assert compose(study)


@pytest.mark.parametrize(
    ("cells", "message"),
    [({"kolom": "K9"}, "K9"), ({"material": "ulir"}, "jenis beton"), ({"sisi x": 0.4}, "lebih lebar daripada kolom")],
)
def test_bad_footings_are_refused(cells, message):
    with pytest.raises(InputError, match=message):
        building(pad=cells).run()


def test_footings_are_refused_under_the_withdrawn_code():
    book = building()
    book.sheets["proyek"] = [["parameter", "nilai"], ["peraturan", "lama"]]
    with pytest.raises(InputError, match="fondasi hanya dihitung menurut SNI 2847:2019"):
        book.run()


def test_footings_that_overlap_fail():
    study = building(pad={"sisi x": 4.5, "sisi y": 4.5}).run()
    assert [check.rule.label for check in failures(study)] == ["Jarak antartelapak"]


def test_the_shophouse_passes_and_its_footings_carry_its_weight():
    study = shipped_study("ruko")
    assert not study.failures
    assert not study.outcomes[0].undesigned
    assert all(clause.startswith("SNI 2847:2019") for clause in cited(study) - {""})
    solution = study.outcomes[0].solved[0].analysis.solution
    applied = dict(zip(solution.cases, -solution.applied[:, 2], strict=True))
    assert solution.reactions[solution.cases.index("D"), :, 2].sum() == pytest.approx(applied["D"])
    # Shop, two offices and the roof, less the stair well; three stairs of two 1.4 m flights; three balconies.
    floors = (13.2 * 14.5 - 3.2 * 4.5) * (3.59 + 2 * 2.4) + 13.2 * 14.5 * 0.96
    assert applied["L"] == pytest.approx(floors + 3 * 4.79 * (3.2 * 1.5 + 2.8 * 3.0 + 13.2 * 1.2), rel=0.005)
    pads = [each for each in study.elements if each.kind == "fondasi"]
    assert sum(each.count for each in pads) == 16
    carried = [load.P for each in pads for load in each.subject.design.loading.service if load.combination == "S2"]
    assert sum(carried) == pytest.approx(applied["D"] + applied["L"])


def test_the_shophouse_joint_and_ground_storey_by_hand():
    study = shipped_study("ruko")
    hogs, sags = (element(study, name) for name in ("Balok B1", "Balok B3"))
    count = hogs.subject.flexure.bars["tumpuan"].top + sags.subject.flexure.bars["tumpuan"].bottom
    joint = element(study, "Pertemuan K1 lantai 3").sheet
    pull = 1.25 * 420 * count * math.pi * 19**2 / 4 / 1e3
    hinges = hogs.sheet.facts["momen kapasitas negatif"].value + sags.sheet.facts["momen kapasitas positif"].value
    assert joint.facts["geser pertemuan x"].value == pytest.approx(pull - hinges / 3.6)
    assert joint.facts["kuat geser pertemuan x"].value == pytest.approx(0.85 * math.sqrt(30) * 550**2 / 1e3)
    column = element(study, "Kolom K1 lantai 2").sheet  # its foot hinges, however weak the tie beams
    assert column.facts["geser rencana y"].value > by_symbol(column)["M_{pr}"] / 3.35


def test_every_printed_line_gives_its_result():
    study = shipped_study("ruko")
    for name in ("Kolom K1 lantai 2", "Pertemuan K3 atap", "Fondasi F3"):
        for printed in (lines(record) for record in element(study, name).sheet.records() if isinstance(record, Step)):
            assert agrees(as_python(printed.substituted), printed.result)


def test_a_column_under_a_landing_beam_is_confined_over_its_height():
    designs = [each.subject for each in shipped_study("ruko").elements if each.kind == "kolom" and each.subject]
    holding = [design for design in designs if any(column.landing for column in design.columns)]
    assert {column.forces.place for design in holding for column in design.columns if column.landing} == {
        "as 4/B",
        "as 4/C",
    }
    assert [design.middle_ties for design in holding] == [None] * 3
    assert all(design.middle_ties for design in designs if design not in holding)
