"""Wind by SNI 1727:2020, the direct analysis of SNI 1729:2020, and the warehouse."""

import math

import pytest

from pipeline.calc import Sheet
from pipeline.loads.envelope import find_envelope
from pipeline.loads.wind import frame_wind
from pipeline.model.problems import InputError
from pipeline.model.steel_portal import Portal
from pipeline.study.weights import all_at_joints
from tests.support import SMALL_BUILDING, Book, by_symbol, element, shipped_study

FT, PSF, MPH = 0.3048, 0.04788026, 0.44704
STEEL = {
    "material": "nama,jenis,fy (MPa)\nbaja,baja,240",
    "penampang": "nama,material,profil\nWF,baja,WF 400x200x8x13",
}


def gable(span=18.0, eave=6.0, ridge=8.4, length=42.0, speed=36.0, right=None):
    return Book({
        **STEEL,
        "proyek": f"parameter,nilai\nperaturan,terkini\nanalisis,bidang xz\nkecepatan angin,{speed}",
        "titik": f"nama,x (m),z (m)\nA,0,0\nB,0,{eave}\nC,{span / 2},{ridge}\nD,{span},{right or eave}\nE,{span},0",
        "tumpuan": "titik,jenis\nA,sendi\nE,sendi",
        "batang": "nama,titik awal,titik akhir,penampang,tanda\nAB,A,B,WF,K\nBC,B,C,WF,R\nDC,D,C,WF,R\nED,E,D,WF,K",
        "selubung": f"nama,panjang (m),jarak portal (m),berat atap (kN/m2)\nG,{length},6,0.25",
    })  # fmt: skip


def joined(book, nodes):
    return book.add("sambungan portal", {"nama": "S", "titik": nodes, "material": "baja"})


def wind_of(book):
    structure = book.project().variants[0]
    return frame_wind(Sheet(), find_envelope(structure, structure.part(Portal).cladding), structure.settings)


def test_the_published_plant_building():
    """P. A. Garcia, "ASCE 7-10 Wind Load Calculation Example", SkyCiv. It rounds Kz and Cp to two places."""
    book = gable(64 * FT, 30 * FT, 36 * FT, 104 * FT, 120 * MPH).setting("ketertutupan", "tertutup sebagian")
    found = {case.name: [patch.p / PSF for patch in case.patches] for case in wind_of(book).cases}
    rounding = 0.005 * 0.85 * 31.33 + 0.003 * 41  # psf: half a unit of Cp, and Kh
    assert found["W1"] == pytest.approx([3.65, -40.87, -30.71, -30.55], abs=rounding)
    assert found["W2"] == pytest.approx([38.12, -6.41, 3.76, 3.92], abs=rounding)
    assert [found["W3"][1], found["W4"][1]] == pytest.approx([-22.03, 12.44], abs=rounding)
    assert found["W9"] == pytest.approx([-35.88, -41.20, -41.20, -35.88], abs=rounding)
    assert found["W5"] == pytest.approx(found["W1"][::-1])


def test_a_flat_roof_is_cut_into_zones_from_the_windward_edge():
    wind = wind_of(gable(span=20, eave=4, ridge=4))
    for case, edge in ((wind.cases[0], 0), (wind.cases[4], 20)):
        roof = [(abs(p.face.at((p.start + p.end) / 2)[0] - edge), p) for p in case.patches if p.surface == "atap"]
        assert all(p.Cp == (-0.9 if x < 4 else -0.5 if x < 8 else -0.3) for x, p in roof)
        assert sum(p.Cp * (p.end - p.start) * p.face.length for _, p in roof) == pytest.approx(-3.6 - 2 - 3.6)


def test_a_monoslope_is_all_windward_or_all_leeward():
    cases = wind_of(gable(eave=4, ridge=6, right=8)).cases
    assert [{p.surface for p in cases[i].patches[1:3]} for i in (0, 4)] == [{"atap datang"}, {"atap pergi"}]


def test_the_pressures_reach_the_supports():
    study = shipped_study("gudang-baja")
    solution, wind = study.outcomes[0].solved[0].analysis.solution, element(study, "Beban angin").subject
    reactions = dict(zip(solution.cases, solution.reactions.sum(axis=1), strict=True))
    left, windward, leeward, right = (patch.p for patch in wind.cases[0].patches)
    assert -reactions["W1"][0] == pytest.approx(6 * (6 * (left - right) + 2.4 * (windward - leeward)))
    assert reactions["W1"][2] == pytest.approx(6 * 9 * (windward + leeward))
    assert reactions["W14"][[0, 2]] == pytest.approx([6 * (0.77 * 6 + 0.38 * 2.4), 0], abs=1e-6)
    assert reactions["Lr"][2] == pytest.approx(0.96 * (1.2 - 0.011 * 54) * 6 * 18)


def test_the_warehouse_passes_with_the_lightest_rafter():
    study = shipped_study("gudang-baja")
    assert not study.failures and not study.outcomes[0].undesigned
    assert not [formula for formula in study.formulas_and_rules[0] if "LRFD" in formula.clause]
    assert element(study, "Balok R1").sheet.facts["profil"].text == "WF 396x199x7x11"
    lighter = Book.shipped("gudang-baja").set("penampang", "Rafter", {"profil": "WF 350x175x7x11", "keluarga": ""})
    assert "WF 396x199x7x11" in element(lighter.run(), "Balok R1").failures[0].remedy


def test_a_cantilever_column_matches_the_closed_form_at_reduced_stiffness():
    P, H, L = 600.0, 10.0, 5.0
    study = Book({
        **STEEL,
        "proyek": "parameter,nilai\nperaturan,terkini\nanalisis,bidang xz\nberat sendiri,tidak\ndeformasi geser,tidak",
        "titik": f"nama,x (m),z (m)\nA,0,0\nB,0,{L}", "tumpuan": "titik,jenis\nA,jepit",
        "batang": "nama,titik awal,titik akhir,penampang,tanda\nAB,A,B,WF,K",
        "beban titik": f"kasus,titik,Fx (kN),Fz (kN)\nD,B,0,{-P}\nW,B,{-H},0", "kombinasi": "nama,rumus\nU,1 D + 1 W",
    }).run()  # fmt: skip
    EI = 0.8 * 200e6 * study.outcomes[0].structure.members["AB"].section.I33 * 1e-12
    k = math.sqrt(P / EI)
    assert element(study, "Kolom K").sheet.facts["momen"].value == pytest.approx((H + 0.003 * P) * math.tan(k * L) / k)


def girder(profile):
    return Book({
        **STEEL,
        "penampang": f"nama,material,profil\nG,baja,{profile}\nWF,baja,WF 200x100x5.5x8",
        "proyek": "parameter,nilai,tanda\nperaturan,terkini\nanalisis,grid\nberat sendiri,tidak\n"
        "deformasi geser,tidak\nbatas lendutan baja,600\njarak sokongan,1,G",
        "titik": "nama,x (m),y (m)\nA,0,0\nB,5,0\nC,10,0\nD,5,3", "tumpuan": "titik,jenis\nA,uz rx\nC,uz rx\nD,uz ry",
        "batang": "nama,titik awal,titik akhir,penampang,lepas awal\nAB,A,B,G\nBC,B,C,G\nBD,B,D,WF,sendi",
        "beban titik": "kasus,titik,Fz (kN)\nD,B,-40",
    })  # fmt: skip


def test_a_girder_sags_over_its_whole_span_and_is_selected_for_it():
    study = girder("").run()
    chosen, calc = study.outcomes[0].structure.members["AB"].section, element(study, "Balok G").sheet
    needed = 40 * 10**3 / (48 * 200e6 * 10 / 600) * 1e12
    assert by_symbol(calc)["δ"] == pytest.approx(1e4 / 600 * needed / chosen.I33)
    assert chosen.profile == next(each for each in chosen.choices if each.Ix >= needed)


def test_a_building_takes_storey_forces_of_at_least_the_minimum():
    book = Book(SMALL_BUILDING | {"proyek": "parameter,nilai\nperaturan,terkini\nanalisis,ruang\nkecepatan angin,25"})
    solution = (
        book.without("tulangan balok", "tulangan pelat")
        .set("pelat", "P1", {"tebal": 120})
        .run()
        .outcomes[0]
        .solved[0]
        .analysis.solution
    )
    pushed = dict(zip(solution.cases, solution.applied, strict=True))
    assert sorted((pushed["WX"][0], pushed["WY"][1])) == pytest.approx([0.77 * width * 5.5 for width in (5, 10)])


@pytest.mark.parametrize(
    ("change", "place", "words"),
    [
        (lambda book: book.set("proyek", "peraturan", {"nilai": "lama"}), "selubung", "terkini"),
        (lambda book: book.setting("jarak pengekang", 2), "proyek", "jarak sokongan"),
        (lambda book: book.without("selubung"), "proyek", "selubung"),
        (lambda book: book.set("titik", "C", {"z": 5}), "selubung", "pelana"),
        (lambda book: book.set("titik", "B", {"x": 1}), "selubung", "kolom tegak"),
        (lambda book: book.add("beban batang", {"kasus": "W1", "batang": "AB", "q1": 1}), "beban batang", "dipakai"),
        (lambda book: joined(book, "A"), "sambungan portal", "beton"),
        (lambda book: joined(book, "B, C"), "sambungan portal", "masing-masing"),
        (lambda book: book.set("penampang", "WF", {"profil": "", "keluarga": "2L"}), "batang", "tidak dapat dipilih"),
    ],
)  # fmt: skip
def test_what_is_not_covered_is_refused(change, place, words):
    with pytest.raises(InputError) as refused:
        change(gable()).run()
    assert any(each.cell.sheet == place and words in each.message for each in refused.value.problems)


def test_angles_are_listed_as_not_designed():
    study = girder("WF 400x200x8x13").set("penampang", "WF", {"profil": "2L50.50.5"}).run()
    assert [*study.outcomes[0].undesigned.values()] == [["WF"]]


def test_the_weight_of_a_load_in_any_direction_is_what_the_engine_applies():
    ways = ["gravitasi", "gravitasi proyeksi", "X", "Z", "1", "2", "3"]
    outcome = Book({
        "material": "nama,jenis,E (MPa)\nbaja,umum,200000",
        "penampang": "nama,material,bentuk,b,h\nP,baja,persegi,100,200",
        "titik": "nama,x (m),y (m),z (m)\nA,0,0,0\nB,3,1,2", "tumpuan": "titik,jenis\nA,jepit",
        "batang": "nama,titik awal,titik akhir,penampang,sudut\nAB,A,B,P,25",
        "beban batang": "kasus,batang,arah,q1 (kN/m)\n" + "\n".join(f"K{n},AB,{way},2" for n, way in enumerate(ways)),
    }).run().outcomes[0]  # fmt: skip
    solution, weights = outcome.solved[0].analysis.solution, list(all_at_joints(outcome.structure, outcome.gravity))
    found = [sum(weight for _, own, _, weight in weights if own == case) for case in solution.cases]
    assert found == pytest.approx(-solution.applied[:, 2], abs=1e-9)
