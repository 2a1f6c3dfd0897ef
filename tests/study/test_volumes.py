"""The concrete of stairs, cantilevers and footings, by hand."""

import math

import pytest
from support import SMALL_BUILDING, Book, element, shipped_study

from pipeline.study.tables import result_rows

APPENDAGES = {
    "tangga": "tanda,as lantai,as bordes,antara,tingkat,bordes (m),lebar (m),material,tebal (mm),beban hidup (kN/m2),"
    "tanda balok,penampang balok\nTG,2,3,A s.d. B,atap,1.3,1.5,beton,150,3,BB,induk",
    "kantilever": "tanda,as,antara,tingkat,panjang (m),material,tebal (mm),beban hidup (kN/m2)\n"
    "BK,A,1 s.d. 2,1,1.5,beton,130,3",
    "tulangan pelat": 'tanda,baja,diameter (mm)\n"P1, TG, BK",polos,10',
}


def volumes(study):
    return {name: value for _, name, value, _ in result_rows(study)["volume"]}


def test_a_stair_and_a_balcony_are_rows_of_their_own():
    book = Book(SMALL_BUILDING | APPENDAGES).set("pelat", "P1", {"tebal": 120})
    book.add("pelat", {"tanda": "lubang", "petak": "2 s.d. 3", "tingkat": "atap"})
    book.add("tulangan balok", {"tanda": "BB", "baja": "ulir", "diameter": 16, "baja sengkang": "polos"})
    study = book.run()
    found, risers = volumes(study), element(study, "Tangga TG").subject.steps.risers
    # Each flight rises 1.75 m over 2.7 m: a sloping slab, and a triangle for each step.
    flight = 1.5 * (0.15 * math.hypot(2.7, 1.75) + 2.7 * 1.75 / risers / 2)
    landing, beam = (1.3 - 0.15) * 5 * 0.15, 0.3 * 0.6 * (5 - 0.5)
    assert found["Beton tangga atap"] == pytest.approx(2 * flight + landing + beam)
    assert found["Beton kantilever lantai 1"] == pytest.approx((1.5 - 0.15) * 6 * 0.13)
    assert found["Beton pelat dan balok anak lantai 1"] == pytest.approx(10 * 5 * 0.12 + 5 * 0.25 * (0.4 - 0.12))
    parts = [value for name, value in found.items() if " dan " not in name and "seluruh" not in name]
    assert found["Beton seluruh struktur"] == pytest.approx(sum(parts))


def test_every_pad_is_counted_once():
    study = shipped_study("ruko")
    pads = [each.subject.design.pad for each in study.elements if each.kind == "fondasi" for _ in each.subject.nodes]
    assert len(pads) == len(study.outcomes[0].structure.supports)
    assert volumes(study)["Beton fondasi"] == pytest.approx(sum(p.sides["x"] * p.sides["y"] * p.h / 1000 for p in pads))
