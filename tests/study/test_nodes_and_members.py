"""Structures typed as nodes and members, through to the result tables."""

import math

import numpy as np
import pytest
from support import Book

from pipeline.frame import Frame, Loads, Properties, solve
from pipeline.frame.by_hand import by_hand
from pipeline.model.problems import Cell, InputError
from pipeline.report.compose import compose
from pipeline.report.pdf import render_pdf
from pipeline.study import stiffness_terms
from pipeline.study.analysis import located
from pipeline.study.tables import COLUMNS, result_rows

GABLE = {
    "proyek": "parameter,nilai\nanalisis,bidang xz\ndeformasi geser,tidak\nberat sendiri,tidak",
    "material": "nama,jenis,E (MPa),G (MPa)\nelastis,umum,200000,77200",
    "penampang": "nama,material,bentuk,A (mm2),I33 (mm4),I22 (mm4),J (mm4)\n"
    "kolom,elastis,umum,8412,237000000,17400000,357000\nrafter,elastis,umum,6314,136000000,9840000,193000",
    "titik": "nama,x (m),y (m),z (m)\nA,0,0,0\nB,0,0,4.5\nC,6,0,7\nD,12,0,4.5\nE,12,0,0",
    "tumpuan": "titik,jenis\nA,jepit\nE,sendi",
    "batang": "nama,titik awal,titik akhir,penampang,lepas akhir\n"
    "K1,A,B,kolom\nR1,B,C,rafter,sendi\nR2,C,D,rafter\nK2,E,D,kolom",
    "beban titik": "kasus,titik,Fx (kN),Fz (kN)\nW,B,12.5,\nL,C,,-10",
    "beban batang": "kasus,batang,arah,q1 (kN/m),q2 (kN/m),P (kN),a (m),b (m)\nD,R1,gravitasi,3.2\nD,R2,gravitasi,3.2\n"
    "L,R1,gravitasi proyeksi,4.8\nL,R2,gravitasi,,,7.5,2\nW,K1,X,1.5,2.4,,1,4\nW,R2,2,0.9",
}


def table(study, name, **where):
    rows = [dict(zip(("varian", *COLUMNS[name]), row, strict=True)) for row in result_rows(study)[name]]
    return [row for row in rows if where.items() <= row.items()]


@pytest.mark.parametrize(
    ("case", "at_A", "at_C"),
    [
        ("D", (10.0090, 19.5229, 15.3257), (4.3911, -10.9216)),
        ("L", (14.0101, 27.6472, 18.5877), (8.0548, -18.4024)),
        ("W", (-19.3141, -3.7315, -55.9099), (5.6295, 0.8818)),
    ],
)
def test_a_gable_frame_against_pynite(case, at_A, at_C):
    study = Book(GABLE).run()
    (reaction,), (move,) = (
        table(study, "reaksi", kasus=case, titik="A"),
        table(study, "perpindahan", kasus=case, titik="C"),
    )
    assert [reaction[key] for key in ("Fx", "Fz", "My")] == pytest.approx(at_A, abs=5e-5)
    assert [1000 * move["ux"], 1000 * move["uz"]] == pytest.approx(at_C, abs=5e-5)


@pytest.mark.parametrize(
    ("member", "forces"), [("R1", (-16.748, -14.171, -29.715)), ("K1", (-19.523, -10.009, -15.326))]
)
def test_signs_of_member_forces(member, forces):
    (row,) = table(Book(GABLE).run(), "gaya_batang", kasus="D", batang=member, x=0)
    assert [row[key] for key in ("P", "V2", "M3")] == pytest.approx(forces, abs=5e-4)


def column(*settings):
    sheets = {"titik": "nama,x,y,z,mx (ton)\nA,0,0,0\nB,0,0,4,3", "tumpuan": "titik,jenis\nA,jepit"}
    sheets |= {
        "batang": "nama,titik awal,titik akhir,penampang\nK,A,B,kolom",
        "beban titik": "kasus,titik,Fx,Fz\nH,B,10\nP,B,,-1500",
    }
    book = Book(GABLE | sheets).without("beban batang")
    for name, value in settings:
        book.setting(name, value)
    return book


EI = 200e6 * 237e-6


def test_a_typed_combination_is_solved_to_second_order():
    book = column(("orde kedua", "ya")).add("kombinasi", {"nama": "U", "rumus": "1,5 H + 2 P"})
    kL = 4 * math.sqrt(3000 / EI)
    assert abs(table(book.run(), "reaksi", kasus="U")[0]["My"]) == pytest.approx(15 * 4 * math.tan(kL) / kL)


def test_the_period_of_a_typed_mass():
    (mode,) = table(column(("jumlah ragam", 3)).run(), "ragam")
    assert mode["periode"] == pytest.approx(2 * math.pi * math.sqrt(3 * 4**3 / (3 * EI)))


def test_a_mechanism_is_refused_with_its_node_and_cell():
    with pytest.raises(
        InputError, match=r"lembar 'titik', sel A\d: struktur tidak stabil: titik [A-E] .* arah (ux|uz|ry)"
    ):
        Book(GABLE).set("tumpuan", "A", {"jenis": "sendi"}).set("tumpuan", "E", {"jenis": "rol"}).run()


def sprung_space_frame():
    book = (
        Book(GABLE)
        .set("proyek", "analisis", {"nilai": "ruang"})
        .set("titik", "D", {"y": 2})
        .set("batang", "K2", {"sudut": 30})
    )
    return book.set("tumpuan", "E", {"jenis": "ux uy", "kz": 4000}).add(
        "penurunan", {"kasus": "D", "titik": "A", "uz": -0.01}
    )


@pytest.mark.parametrize(
    "book", [lambda: Book(GABLE), sprung_space_frame, lambda: Book(GABLE).setting("orde kedua", "ya")]
)
def test_the_matrices_shown_solve_to_the_engines_displacements(book):
    solution = book().run().outcomes[0].solved[0].analysis.solution
    for factors in np.eye(len(solution.cases)):
        hand = by_hand(solution, factors)
        assert np.linalg.solve(hand.K, hand.P) == pytest.approx(hand.D)


@pytest.mark.parametrize(
    ("method", "end"), [("bidang xz", "3,0,4"), ("bidang yz", "0,3,4"), ("grid", "3,4,0"), ("ruang", "3,4,0")]
)
def test_the_matrices_in_symbols_are_the_engines(method, end):
    book = Book(column().sheets | {"titik": f"nama,x,y,z\nA,0,0,0\nB,{end}", "beban titik": "kasus,titik,Fz\nP,B,-1"})
    solution = book.set("proyek", "analisis", {"nilai": method}).run().outcomes[0].solved[0].analysis.solution
    member, plane = by_hand(solution, np.ones(1)).members[0], solution.frame.plane
    known = {"E": 200e6, "G": 77.2e6, "A": 8412e-6, "I": 237e-6, "Iy": 17.4e-6, "J": 357e-9, "L": 5}
    terms = [[term[0] * term[1](**known) if term else 0 for term in row] for row in stiffness_terms.local_matrix(plane)]
    assert member.local == pytest.approx(np.array(terms), abs=1e-6)
    if plane != "space":
        assert member.T[:3, :3] == pytest.approx(
            np.array([[eval(t, {"C": 0.6, "S": 0.8}) for t in row] for row in stiffness_terms.rotation(plane)])
        )


@pytest.mark.parametrize(
    "book", [lambda: Book(GABLE), lambda: sprung_space_frame().set("titik", "C", {"mx": 2}).setting("jumlah ragam", 1)]
)
def test_without_an_outline_there_is_an_analysis_report(book):
    document = compose(book().run())
    for heading in (
        "Model Struktur",
        "Beban pada Struktur",
        "Perpindahan",
        "Gaya Dalam",
        "Reaksi dan Keseimbangan",
        "Metode Kekakuan",
    ):
        assert heading in document.body
    assert render_pdf(document).startswith(b"%PDF")


def concrete_beam(supports):
    return Book({
        "proyek": "parameter,nilai\nanalisis,bidang xz\ndeformasi geser,tidak\nberat sendiri,tidak",
        "material": "nama,jenis,fc,fy\nbeton,beton,25\nbaja,tulangan,,400",
        "penampang": "nama,material,b,h\nB,beton,300,600",
        "titik": "nama,x,y,z\n1,0,0,0\n2,4,0,0",
        "tumpuan": f"titik,jenis\n{supports}",
        "batang": "nama,titik awal,titik akhir,penampang\nm,1,2,B",
        "beban batang": "kasus,batang,q1\nD,m,2\nL,m,1",
        "tulangan balok": "tanda,baja,diameter,baja sengkang\nB,baja,16,baja",
    })  # fmt: skip


@pytest.mark.parametrize(
    ("supports", "factor"),
    [("1,sendi\n2,rol", 5 / 384), ("1,jepit\n2,jepit", 1 / 384), ("1,jepit", 1 / 8), ("2,jepit", 1 / 8)],
)
@pytest.mark.parametrize("softened", ["ya", "tidak"])
def test_an_uncracked_beam_deflects_elastically_whatever_stiffness_was_analysed(supports, factor, softened):
    study = concrete_beam(supports).setting("penampang retak", softened).run()
    facts = next(each.sheet.facts for each in study.elements if each.name == "Balok B")
    assert facts["lendutan mati"].value == pytest.approx(factor * 2 * 4000**4 / (23500 * 300 * 600**3 / 12))


def test_an_absurd_shear_modulus_is_refused_at_its_own_cell():
    with pytest.raises(InputError, match=r"lembar 'material', sel D2: .*diharapkan G paling besar"):
        Book(GABLE).set("material", "elastis", {"G": 1e18}).project()


def test_stiffnesses_too_uneven_to_balance_name_the_stiffest_member():
    book = Book(GABLE).add(
        "penampang", {"nama": "kaku", "material": "elastis", "bentuk": "umum", "A": 1e17, "I33": 1e8}
    )
    with pytest.raises(InputError, match=r"lembar 'batang', sel A4: beban dan reaksi tidak seimbang.*periksa E dan G"):
        book.set("batang", "R2", {"penampang": "kaku"}).run()


def test_a_frame_of_its_own_is_refused_at_the_cell_given():
    bar = Frame.build({"1": (0, 0, 0), "2": (3, 0, 0)}, {"a": ("1", "2", Properties(*[1.0] * 6))}, {"1": ["uz"]})
    with pytest.raises(InputError, match="'tangga', sel A2: struktur tidak stabil"), located(Cell("tangga", "A2")):
        solve(Loads(bar, "D"))
