"""Whole structures under SNI 1726:2019 and SNI 1727:2020, against closed forms and invariants."""

import math
from functools import cache

import numpy as np
import pytest
from pytest import approx
from support import Book, by_symbol, element
from support.printed import agrees
from support.shaken import SITE, building, quake

from pipeline.build import build
from pipeline.calc import Step
from pipeline.calc.display import as_python
from pipeline.calc.printer import lines
from pipeline.model.problems import InputError
from pipeline.study.balance import load_balance

SDS, SD1 = 2 / 3 * 1.06 * 1.1, 2 / 3 * 1.8 * 0.5  # of SITE
G, H, P, V2, M3 = 9.81, 3.0, 0, 1, 5
STOREYS, MASS, STIFFNESS = 5, 50.0, 40_000.0


def analysed(**sheets):
    return building(**sheets).without("tulangan balok", "tulangan pelat").set("pelat", "P1", {"tebal": 120})


@cache
def plain():
    return analysed().run()


def solution(study):
    return study.outcomes[0].solved[0].analysis.solution


def shear_building(stiffness=STIFFNESS):
    """One column whose joints cannot turn, with an equal mass at each."""
    floors, inertia = range(1, STOREYS + 1), stiffness * H**3 / 12 / 2e7 * 1e12
    return Book({
        "proyek": f"{SITE}\nanalisis,bidang xz\nberat sendiri,tidak",
        "material": "nama,jenis,E (MPa)\nbahan,umum,20000",
        "penampang": f"nama,material,bentuk,A (mm2),I33 (mm4)\nk,bahan,umum,1e5,{inertia:.1f}",
        "titik": "nama,x (m),y (m),z (m),mx (ton)\n0,0,0,0" + "".join(f"\n{i},0,0,{i * H},{MASS}" for i in floors),
        "tumpuan": "titik,jenis\n0,jepit" + "".join(f"\n{i},ry" for i in floors),
        "batang": "nama,titik awal,titik akhir,penampang" + "".join(f"\nk{i},{i - 1},{i},k" for i in floors),
    })  # fmt: skip


def closed_form(stiffness=STIFFNESS, R=8):
    """Periods, mass shares and CQC storey shears of a uniform shear building, whose modes are sines."""
    angles = (2 * np.arange(1, STOREYS + 1) - 1) * math.pi / (2 * STOREYS + 1)
    omega = 2 * math.sqrt(stiffness / MASS) * np.sin(angles / 2)
    shapes, T = np.sin(np.outer(angles, np.arange(1, STOREYS + 1))), 2 * math.pi / omega
    gamma = shapes.sum(axis=1) / (shapes**2).sum(axis=1)
    Sa = np.minimum.reduce([SDS * (0.4 + 0.6 * T / (0.2 * SD1 / SDS)), np.full(STOREYS, SDS), SD1 / T])
    moves = shapes * (gamma * Sa * G / R / omega**2)[:, None]
    shears = stiffness * np.diff(moves, prepend=0)
    b, z = omega[:, None] / omega, 0.05
    rho = 8 * z**2 * b**1.5 / ((1 + b) * ((1 - b) ** 2 + 4 * z**2 * b))
    return T, gamma * shapes.sum(axis=1) / STOREYS, np.sqrt(np.einsum("is,ij,js->s", shears, rho, shears))


def test_response_spectrum_of_a_shear_building():
    study, (T, shares, shears) = shear_building().run(), closed_form()
    found, way = quake(study), quake(study).directions[0]
    assert found.building.modes.periods == approx(T)
    assert found.building.modes.participation[:, 0] == approx(shares)
    assert way.shears == approx(shears)
    assert min(T[0], SD1 / SDS) > 1.4 * 0.0466 * 15**0.9  # so the limited period is on the plateau
    scaled = shears * (SDS / 8 * STOREYS * MASS * G) / shears[0]
    forces = solution(study).forces(np.arange(STOREYS), 0.0)[solution(study).cases.index("E")]
    assert np.abs(forces[:, V2]) == approx(scaled)
    assert np.abs(forces[:, M3]) == approx(scaled * H / 2)
    assert solution(study).reactions[-1, 0, 0] == approx(-scaled[0])
    assert [each.design for each in way.drifts] == approx(5.5 * 1000 * shears / STIFFNESS)
    assert way.drifts[0].allowed == approx(0.02 * 3000 / 1.3)
    assert [each.theta for each in way.drifts] == approx(np.arange(STOREYS, 0, -1) * MASS * G / (STIFFNESS * H))


def test_static_forces_are_amplified_by_p_delta():
    book = shear_building(6000).set("proyek", "gempa Ss", {"nilai": 0.2}).set("proyek", "gempa S1", {"nilai": 0.06})
    study = book.setting("sistem", "SRPMB").setting("analisis gempa", "statik").run()
    theta, way = STOREYS * MASS * G / (6000 * H), quake(study).directions[0]
    assert 0.1 < theta < 0.2
    assert solution(study).reactions[-1, 0, 0] == approx(-way.static.V / (1 - theta))
    assert way.drifts[0].design == approx(2.5 * 1000 * way.static.V / 6000 / (1 - theta))


def test_a_storey_that_is_too_soft_fails_and_says_what_would_do():
    failures = {check.rule.label: check for _, check in shear_building(6000).run().failures}
    assert failures.keys() == {"Simpangan antartingkat", "Stabilitas tingkat"}
    assert all("% lebih kaku" in check.remedy for check in failures.values())


def test_too_few_modes_fail():
    failures = shear_building().setting("jumlah ragam", 1).run().failures
    assert [(check.rule.label, check.capacity) for _, check in failures] == [
        ("Partisipasi massa", approx(100 * closed_form()[1][0]))
    ]


def test_a_building_is_a_cracked_space_frame_with_rigid_floors():
    study = plain()
    frame, outcome = solution(study).frame, study.outcomes[0]
    assert outcome.cases == ["D", "L", "EX", "EY"]
    assert [len(floor) for floor in frame.diaphragms] == [8, 8]
    for index, member in enumerate(outcome.structure.members.values()):
        assert frame.properties[index, 3] == approx(
            (0.70 if member.role == "kolom" else 0.35) * member.section.I33 * 1e-12
        )
    balance = load_balance(outcome)
    assert balance.closes
    assert sum(quake(study).building.weights) == approx(balance.total[0] - 6 * 0.25 * 24 * 4 / 2)
    assert dict(outcome.combinations[2].factors) == approx({"D": 1.2 + 0.2 * SDS, "L": 1, "EX": 1.3, "EY": 0.39})


def test_modes_reach_the_members_at_the_static_base_shear():
    """Along x the plan is symmetric, so the accidental torque adds to both column lines alike."""
    study = plain()
    way, reactions = quake(study).directions[0], solution(study).reactions[2]
    assert way.shears[0] * way.scale == approx(way.static.V)
    assert way.static.V < -reactions[:, 0].sum() < 1.06 * way.static.V
    assert [each.moment for each in way.torques] == approx([0.05 * 5 * F for F in way.static.forces])


def one_bay(b=500, h=500):
    """One storey on four columns, 6 by 5 m; those on axis 2 may differ."""
    book = analysed(
        tingkat="nama,tinggi (m)\natap,4", balok="tanda,penampang\nB1,induk",
        kolom="tanda,penampang,as\nK1,kolom\nK2,lain,2",
        **{"as": "nama,arah,jarak (m)\nA,x\nB,x,5\n1,y\n2,y,6"},
    )  # fmt: skip
    return book.without("balok anak").add("penampang", {"nama": "lain", "material": "beton", "b": b, "h": h})


def test_accidental_torsion_adds_to_every_column_as_a_shifted_force_would():
    study = one_bay().setting("analisis gempa", "statik").run()
    V, frame = quake(study).directions[1].static.V, solution(study).frame
    twin = one_bay().set("proyek", "gempa Ss", {"nilai": ""}).set("proyek", "gempa S1", {"nilai": ""})
    twin.set("proyek", "kelas situs", {"nilai": ""})
    for x, share in ((0, 0.45), (6, 0.55)):
        node = next(n for n, point in zip(frame.nodes, frame.points.tolist(), strict=True) if point == [x, 0, 4])
        twin.add("beban titik", {"kasus": "H", "titik": node, "Fy": share * V})
    shifted = solution(twin.run()).reactions[-1, :, 1]
    assert solution(study).reactions[-1, frame.supported.any(axis=1), 1] == approx([shifted.min()] * 4)


def test_the_floor_turns_with_the_inertia_of_a_slab_and_four_beams():
    study = one_bay().run()
    modes, frame = quake(study).building.modes, solution(study).frame
    slab, beam, columns = (0.12 * 24 + 0.42 + 0.18) * 30, 0.18 * 24, 4 * 0.25 * 24 * 2
    polar = slab * 61 / 12 + beam * (12 * (3 + 2.5**2) + 10 * (25 / 12 + 9)) + columns * 61 / 4
    assert modes.shapes[modes.turning.argmax(), frame.diaphragms[0][0], 5] ** -2 == approx(polar / G)


def test_torsional_irregularity_amplifies_the_torque_and_moves_the_drift_to_the_edge():
    study = one_bay(1500, 300).run()
    way = quake(study).directions[1]
    twist = way.twists[0]
    assert (twist.kind, quake(study).directions[0].twists[0].kind) == ("1b", "tidak ada")
    assert way.torques[0].Ax == approx((twist.value / 1.2) ** 2)
    edge = 1000 * np.abs(solution(study).displacements[-1, :, 1]).max()
    assert way.drifts[0].elastic == approx(edge / way.scale)
    near_fault = one_bay(1500, 300).set("proyek", "gempa S1", {"nilai": 0.8}).run()
    assert "Larangan torsi berlebihan" in {check.rule.label for _, check in near_fault.failures}


def test_second_order_combinations_carry_the_peaks():
    first, second = (one_bay().setting("orde kedua", order).run() for order in ("tidak", "ya"))
    factors = solution(first).factors([dict(first.outcomes[0].combinations[6].factors)])[0]
    linear = np.tensordot(factors, solution(first).reactions, 1)[:, 3]
    amplified = solution(second).reactions[solution(second).cases.index("U7"), :, 3]
    assert 1 < np.abs(amplified).max() / np.abs(linear).max() < 1.02


def test_a_gable_frame_is_one_storey_at_its_eaves():
    study = Book({
        "proyek": f"{SITE}\nanalisis,bidang xz\nberat sendiri,tidak\nsistem,SRPMM",
        "material": "nama,jenis\nbaja,baja",
        "penampang": "nama,material,bentuk,A (mm2),I33 (mm4)\nwf,baja,umum,8400,2.4e8",
        "titik": "nama,x (m),y (m),z (m)\nA,0,0,0\nB,0,0,6\nC,8,0,8\nD,16,0,6\nE,16,0,0",
        "tumpuan": "titik,jenis\nA,sendi\nE,sendi",
        "batang": "nama,titik awal,titik akhir,penampang,tanda\n1,A,B,wf,K\n2,B,C,wf,R\n3,C,D,wf,R\n4,E,D,wf,K",
        "beban batang": "kasus,batang,arah,q1 (kN/m)\nD,R,gravitasi proyeksi,2\nLr,R,gravitasi proyeksi,3",
    }).run()  # fmt: skip
    assert [(storey.level.z, storey.weight) for storey in quake(study).building.storeys] == [(6, approx(32))]
    assert solution(study).reactions[solution(study).cases.index("E"), :, 0].sum() == approx(-32 * SDS / 4.5)
    assert {"D": 1.2, "Lr": 1.6} in [dict(each.factors) for each in study.outcomes[0].combinations]


def test_a_quarter_of_stored_goods_is_seismic_weight():
    stored = analysed().set("pelat", "P1", {"beban hidup": "gudang ringan"}).run()
    assert np.subtract(quake(stored).building.weights, quake(plain()).building.weights) == approx([0.25 * 6 * 50] * 2)


def test_a_roof_slab_takes_the_larger_of_live_load_and_rain():
    def live(depth):
        book = one_bay().set("pelat", "P1", {"beban hidup": "atap"}).setting("hujan statis", depth)
        return load_balance(book.setting("hujan hidraulik", 25).run().outcomes[0]).reactions[""][1] / 30

    assert [live(50), live(125)] == approx([0.96, 0.0098 * 150])


def test_live_load_is_reduced_by_tributary_area():
    def run(reduce):
        book = (
            one_bay()
            .set("as", "2", {"jarak": 12})
            .set("as", "B", {"jarak": 8})
            .set("pelat", "P1", {"beban hidup": "kantor"})
        )
        return solution(book.setting("reduksi beban hidup", reduce).run())

    whole, reduced = run("tidak"), run("ya")
    for member, length in enumerate(whole.frame.lengths.tolist()):
        force, influence = {4: (P, 4 * 24), 8: (M3, 2 * 16), 12: (M3, 2 * 32)}[length]
        before, after = (each.forces(member, length / 2)[:, 0, force] for each in (whole, reduced))
        assert after == approx(before * [1, min(0.25 + 4.57 / influence**0.5, 1), 1, 1])
    assert reduced.reactions == approx(whole.reactions)


@pytest.mark.parametrize(
    ("changes", "cell", "words"),
    [
        ({"kelas situs": "SF"}, "kelas situs", "spesifik situs"),
        ({"sistem": "SRPMM"}, "sistem", "tidak diizinkan pada kategori desain seismik D"),
        ({"gempa S1": ""}, "gempa Ss", "'gempa S1' juga wajib diisi"),
        ({"gempa C": 0.05}, "gempa C", "milik peraturan lama"),
        ({"peraturan": "lama"}, "gempa Ss", "hanya berlaku pada peraturan terkini"),
        ({"analisis": "portal"}, "analisis", "pakai ruang"),
        ({"redundansi": 1.2}, "redundansi", "1 atau 1,3"),
        ({"redundansi": 1}, "redundansi", "torsi berlebihan"),
        ({"kategori risiko": "IV", "analisis gempa": "statik"}, "analisis gempa", "ketidakberaturan torsi"),
        ({"reduksi beban hidup": "ya"}, "reduksi beban hidup", "nama hunian"),
    ],
)
def test_refusals_name_their_cell(changes, cell, words):
    book = one_bay(1500, 300)
    for name, value in changes.items():
        book.set("proyek", name, {"nilai": value}) if f"\n{name}," in SITE else book.setting(name, value)
    with pytest.raises(InputError) as refusal:
        book.run()
    problem, row = refusal.value.problems[0], [each[0] for each in book.sheets["proyek"]].index(cell) + 1
    assert (problem.cell.sheet, problem.cell.address) == ("proyek", f"B{row}")
    assert words in problem.message


def test_every_earthquake_step_gives_its_printed_result():
    sheets = [
        each.sheet for study in (plain(), one_bay(1500, 300).run()) for each in study.elements if each.kind == "gempa"
    ]
    printed = [lines(record) for sheet in sheets for record in sheet.records() if isinstance(record, Step)]
    assert len(printed) > 100
    assert all(agrees(as_python(each.substituted), each.result) for each in printed)
    assert by_symbol(element(plain(), "Gempa").sheet)["S_{DS}"] == approx(SDS)


def test_the_default_outline_has_the_earthquake_chapter(tmp_path):
    build(shear_building().save(tmp_path / "a.xlsx"), tmp_path)
    page = (tmp_path / "a.html").read_text(encoding="utf-8")
    for heading in ("Spektrum Respons Desain", "Partisipasi Massa", "Simpangan Antartingkat", "Pengaruh P-Delta"):
        assert heading in page


def test_tie_beams_in_the_ground_bring_no_force_but_are_a_storey():
    book = analysed(
        tingkat="nama,tinggi (m),bermassa\nsloof,1.5,tidak\n1,4\natap,3.5", balok="tanda,penampang\nB1,induk"
    ).set("pelat", "P1", {"tingkat": "1, atap"})
    way = quake(book.run()).directions[0]
    assert way.static.forces[0] == 0
    assert sum(way.static.forces) == approx(way.static.V)
    assert [each.allowed for each in way.drifts] == approx([0.02 * h / 1.3 for h in (1500, 4000, 3500)])
