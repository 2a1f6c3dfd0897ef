"""A slab that is clamped to its edge beam twists it, though no frame model holds the slab."""

import math

import pytest
from pytest import approx
from support import by_symbol, element
from support.shaken import building

PANEL = {"as": "nama,arah,jarak (m)\nA,x\nB,x,5\n1,y\n2,y,5"}
DEAD, LIVE = 0.12 * 24 + 0.02 * 21 + 0.18, 2.5
# PBI 1971 Tabel 13.3.2 gives 36 for a square panel; half of the edge reaches each end.
CLAMPED = 0.036 * (1.2 * DEAD + 1.6 * LIVE) * 5**2 * 5 / 2


def beam(book):
    book.without("balok anak").set("pelat", "P1", {"tebal": 120})
    book.sheets["tulangan balok"].pop()
    return element(book.run(), "Balok B1")


def test_the_edge_moment_adds_to_the_torque_of_a_space_frame():
    found = by_symbol(beam(building(**PANEL)).sheet)
    assert found["T_f"] == approx(CLAMPED)
    assert found["T_u"] == approx(CLAMPED + found["T_a"])


@pytest.mark.parametrize(("b", "h"), [(250, 400), (400, 700)])
def test_cracking_caps_a_torque_of_compatibility(b, h):
    book = building(**PANEL).setting("torsi", "kompatibilitas").set("penampang", "induk", {"b": b, "h": h})
    sheet = beam(book).sheet
    cracking = 0.75 * 0.33 * 5 * (b * h) ** 2 / (2 * (b + h)) / 1e6
    assert sheet.facts["momen puntir"].value == approx(min(cracking, CLAMPED + by_symbol(sheet)["T_a"]))


def test_hoops_between_the_hinges_still_carry_the_torque_and_lie_no_closer():
    design = beam(building(**PANEL)).subject
    Tu, (end, middle) = design.sheet.facts["momen puntir"].value, design.zones
    assert middle.spacing >= end.spacing
    leg, enclosed = middle.area / middle.legs, (300 - 90) * (600 - 90)
    assert 0.75 * 2 * 0.85 * enclosed * leg * 240 / middle.spacing / 1e6 >= Tu


def test_the_added_bars_give_the_longitudinal_steel_that_the_torque_needs():
    facts = beam(building(**PANEL)).sheet.facts
    count, diameter = map(float, facts["tulangan puntir"].text.split("D"))
    needed = facts["momen puntir"].value * 1e6 * 2 * (210 + 510) / (2 * 0.75 * 0.85 * 210 * 510 * 400)
    assert count * math.pi * diameter**2 / 4 >= facts["luas puntir memanjang"].value >= needed * (1 - 1e-9)
