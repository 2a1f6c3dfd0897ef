"""What the drawings claim."""

import math
from dataclasses import replace
from itertools import product

import pytest
from support import Book, element, shipped_study

from pipeline.calc import Branch, Part, Sheet
from pipeline.codes.sksni_1991 import torsion
from pipeline.report.blocks.flow import procedure
from pipeline.report.compose import compose
from pipeline.report.document import Figure
from pipeline.report.figures import frame_loads, frames
from pipeline.report.figures.sections import held_bars
from pipeline.report.figures.tags import Tag, put
from pipeline.typeset.boxes import Text, Turned
from pipeline.typeset.canvas import Canvas


def texts(box):
    leaves = [leaf for _, _, leaf in box.leaves()]
    turned = [text for leaf in leaves if isinstance(leaf, Turned) for text in texts(leaf.box)]
    return [leaf.text for leaf in leaves if isinstance(leaf, Text)] + turned


def post(roll):
    """4 m tall, pushed sideways by 10 kN, and carrying 3 kN/m along itself."""
    outcome = Book({
        "proyek": "parameter,nilai\nanalisis,bidang xz\nberat sendiri,tidak",
        "material": "nama,jenis,E (MPa),G (MPa)\nm,umum,200000,80000",
        "penampang": "nama,material,bentuk,b (mm),h (mm)\np,m,persegi,200,300",
        "titik": "nama,x (m),y (m),z (m)\nA,0,0,0\nB,0,0,4",
        "tumpuan": "titik,jenis\nA,jepit",
        "batang": f"nama,titik awal,titik akhir,penampang,sudut (derajat)\nAB,A,B,p,{roll}",
        "beban titik": "kasus,titik,Fx (kN)\nD,B,10",
        "beban batang": "kasus,batang,arah,q1 (kN/m)\nD,AB,gravitasi,3",
    }).run().outcomes[0]  # fmt: skip
    return outcome.structure, outcome.solved[0], "D"


@pytest.mark.parametrize("roll", [0, 90, 180, 270])
def test_a_plane_frames_diagrams_do_not_depend_on_how_a_section_is_turned(roll):
    assert texts(frames.forces(*post(roll), "M", 400)) == ["40,00"], "P L, stretching the left"
    assert texts(frames.forces(*post(roll), "V", 400)) == ["10,00"]


def test_every_load_has_its_value():
    assert sorted(texts(frame_loads.loads(*post(0), 400))) == ["10,00", "3,00"]


def test_a_value_without_room_gets_a_leader_or_is_left_out():
    canvas, tag = Canvas(), Tag("123", (0, 0), (0, 40), (0, 0), (-5, 0))
    canvas.reserve(-60, -60, 120, 160)
    put(canvas, tag, 7.5)
    assert len(canvas.taken) == 1
    put(canvas, tag, 7.5, needed=True)
    assert [leaf.path[0] for _, _, leaf in canvas.finish().leaves() if not isinstance(leaf, Text)] == [(-5, 0)]


def test_a_value_keeps_off_a_line():
    canvas = Canvas()
    canvas.avoid([(30, 2), (70, 8)])
    put(canvas, Tag("123", (0, 0), (100, 0), (50, 0), (0, 1)), 7.5)
    left, bottom, right, top = canvas.taken[-1]
    assert 0 < left < right < 100
    assert not any(left < 30 + x < right and bottom < 2 + 0.15 * x < top for x in range(41))


def test_inner_legs_stand_at_bars():
    bars = element(shipped_study("ruko"), "Balok B1").subject.flexure.bars["tumpuan"]
    for top, bottom, legs in product(range(2, 7), range(2, 7), range(3, 6)):
        held, rows = held_bars(replace(bars, top=top, bottom=bottom), legs)
        for row, count in ((rows[True], top), (rows[False], bottom)):
            assert len(set(row)) == count
            assert sum(any(math.isclose(leg, at, abs_tol=1e-6) for at in row) for leg in held) == min(legs, count)


def test_a_section_and_a_cantilever_show_what_was_designed_after_them():
    study = shipped_study("ruko")
    drawn = {each.caption.text: each.drawing for each in compose(study).items if isinstance(each, Figure)}
    stirrups = element(study, "Balok B1").subject.zones[0].text
    assert f"sengkang {stirrups}" in texts(drawn["Penampang tumpuan, balok B1"](400))
    assert "≥ 1,8\u00a0m" in texts(drawn["Potongan melintang, kantilever BK"](400))


def test_a_flow_chart_sends_each_answer_its_own_way():
    calc = Sheet()
    calc.choose("Sengkang tertutup", "2D10-100")
    spared, needed = (Branch(torsion.negligible, Tu, 2, "abaikan", "desain") for Tu in (1, 3))
    path = [needed, *calc.records()]
    question, design, end = procedure(path, [[Part("puntir", "", [spared])]])
    assert (question.downward, question.otherwise) == (False, "Abaikan")
    assert question.leaves_by == end.entered_by != design.entered_by
    assert not procedure(path, [])[0].leaves_by, "a way that no working took is not guessed"
