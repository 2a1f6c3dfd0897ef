"""SNI 1729:2020 against the AISC Design Examples, whose specification it adopts. They print three figures."""

import math
from dataclasses import replace

import pytest

from pipeline.calc import Sheet, Step
from pipeline.codes.sni_1729_2020 import connections as code
from pipeline.design.steel import axial, flexure
from pipeline.design.steel.connections import tension_with_shear
from pipeline.design.steel.end_plate import Forces, design_end_plate
from pipeline.design.steel.section import SNI_2020, Steel
from pipeline.design.steel.uniaxial_base import Reaction, design_base
from pipeline.model.catalogue import shipped
from pipeline.model.problems import NOWHERE
from pipeline.model.sections import Material
from pipeline.model.steel_portal import JointSpec, Pedestal
from tests.support import by_symbol

KIP, FT, INCH, KSI = 4.448222, 0.3048, 25.4, 6.894757
A992 = Material("A992", "baja", 29000 * KSI, 11200 * KSI, 78.5, fy=50 * KSI, fu=65 * KSI)
BJ37 = Material("BJ 37", "baja", 200000, 77200, 78.5, fy=240, fu=370)
PLATE = JointSpec("S", (), BJ37, "A325", "E70", NOWHERE)
BASE = replace(PLATE, pedestal=Pedestal(Material("", "beton", 1, 1, 24, fc=25), replace(BJ37, fy=420), BJ37, 100))


def steel(name, material=A992):
    return Steel(shipped().find(name), material, edition=SNI_2020)


def printed(value):
    return pytest.approx(value, rel=0.005)


@pytest.mark.parametrize(
    ("name", "Lx", "Ly", "kips"),
    [("W14X132", 30, 30, 893), ("W14X90", 30, 15, 927), ("W16X31", 5, 5, 314)],
    ids=["E.1A", "E.1D", "E.1E slender web"],
)
def test_columns(name, Lx, Ly, kips):
    assert axial.compression_strength(Sheet(), steel(name), Lx * FT, Ly * FT) == printed(kips * KIP)


def test_an_elastic_column_at_the_slenderness_of_example_E1E():
    member = steel("W16X31")
    L = 15 * FT * member.profile.ry / (1.17 * INCH)  # the example takes the table's rounded radius
    assert axial.compression_strength(Sheet(), member, L, L) == printed(87.1 * KIP)


@pytest.mark.parametrize(
    ("name", "Lb", "Cb", "kip_ft"),
    [("W18X50", 0, 1, 379), ("W18X50", 35 / 3, 1.01, 305), ("W18X50", 17.5, 1.3, 288), ("W21X48", 0, 1, 398)],
    ids=["F.1-1", "F.1-2", "F.1-3", "F.3"],
)
def test_beams(name, Lb, Cb, kip_ft):
    assert flexure.strong_axis_strength(Sheet(), steel(name), Lb * FT, Cb) == printed(kip_ft * KIP * FT)


def test_shear_example_G1():
    assert flexure.shear_strength(Sheet(), steel("W24X62")) == printed(306 * KIP)


def test_beam_column_example_H1_cites_only_this_edition():
    calc, member, L = Sheet(), steel("W14X99"), 14 * FT
    Pc = axial.check_compression(calc, member, 400 * KIP, L, L)
    Mcx, Mcy = flexure.strong_axis_strength(calc, member, L), flexure.weak_axis_strength(calc, member)
    assert (Pc / KIP, Mcx / KIP / FT, Mcy / KIP / FT) == printed((1130, 642, 311))
    moments = 250 * KIP * FT, Mcx, 80 * KIP * FT, Mcy
    assert flexure.check_interaction(calc, 400 * KIP, Pc, *moments, edition=SNI_2020) == printed(0.929)
    axial.check_tension(calc, member, 1.0, L)
    sources = [getattr(record, "formula", None) or getattr(record, "rule", None) for record in calc.records()]
    assert all(each.clause.startswith("SNI 1729:2020") for each in sources if each)


def test_a_channel_held_sideways_still_twists():
    member = steel("UNP 150x75x6.5x10", BJ37)
    axial.compression_strength(calc := Sheet(), member, 4.0, 0.5)
    found = by_symbol(calc)
    Fe, Fes, Fez, H = found["F_e"], found["F_{es}"], found["F_{ez}"], found["H"]
    assert Fe < min(Fes, Fez)
    assert H * Fe**2 - (Fes + Fez) * Fe + Fes * Fez == pytest.approx(0, abs=1e-6 * Fes * Fez)


def test_bolts_examples_J3_and_IIA1():
    Ab, (Fnt, Fnv) = code.bolt_area(db=0.75 * INCH), code.BOLTS["A325"]
    assert tension_with_shear(Sheet(), Ab, Fnt, Fnv, 8 * KIP) == printed(25.5 * KIP)
    assert code.bolt_shear(phi=code.PHI, Fnv=Fnv, Ab=Ab) == printed(17.9 * KIP)
    hole = {"phi": 1.0, "db": 0.75 * INCH, "t": 5 / 16 * INCH, "fu": 65 * KSI}
    assert [code.bolt_bearing(lc=lc * INCH, **hole) / KIP for lc in (0.844, 2.19)] == printed([20.6, 36.6])


def test_fillet_weld_example_J2():
    weld = {"w": 5 / 16 * INCH, "lw": 2 * 15.4 * INCH, "theta": 60.0}
    assert code.fillet(phi=code.PHI, FEXX=code.ELECTRODES["E70"], **weld) == printed(300 * KIP)


@pytest.mark.parametrize(("P", "M"), [(300, 120), (0, 80), (-60, 60), (-200, 10), (900, 20)])
def test_a_fixed_base_is_in_equilibrium(P, M):
    column = shipped().find("WF 400x200x8x13")
    plate = design_base(calc := Sheet(), BASE, column, True, [Reaction("U", P, 20, M)])
    assert calc.passed
    pull, found = 2 * calc.facts["tarik angkur"].value, by_symbol(calc)
    if not pull:
        assert plate.N / 2 - found["Y_t"] / 2 >= M / P * 1e3
    elif "Y_t" in found:
        bearing = found["f_p"] * plate.B * found["Y_t"] / 1e3
        assert bearing - pull == pytest.approx(P, abs=1e-6)
        assert (bearing * (plate.N - found["Y_t"]) / 2 + pull * plate.f) / 1e3 == pytest.approx(M)
    else:
        assert (pull - (-P - pull)) * plate.f / 1e3 == pytest.approx(M)


def test_a_base_that_is_too_small_is_told_a_size_that_passes():
    column, loads = shipped().find("WF 400x200x8x13"), [Reaction("U", 100, 30, 120)]
    design_base(calc := Sheet(), replace(BASE, diameter=16, thickness=12), column, True, loads)
    chosen = design_base(Sheet(), BASE, column, True, loads)
    remedies = {check.rule.label: check.remedy for check in calc.checks() if not check.passed}
    assert f"Ø{chosen.db:g}" in remedies["Tarik angkur"]
    assert "perlu tebal" in remedies["Tebal pelat dasar"]


def test_an_end_plate_takes_the_smallest_bolt_and_adds_a_doubler():
    beam, column = steel("WF 400x200x8x13", BJ37), steel("H 300x300x10x15", BJ37)
    forces = [Forces("U", 190, 0, 80, 190, 100)]
    plate = design_end_plate(calc := Sheet(), PLATE, beam, column, 0.0, forces)
    # Four bolts about the flange, at the distance between the flanges.
    couple = [4 * 0.75 * 620 * math.pi * db**2 / 4 * (400 - 13) / 1e6 for db in (16, 20)]
    assert couple[0] < 190 < couple[1] == pytest.approx(by_symbol(calc)["φM_{np}"])
    assert calc.passed and plate.db == 20
    assert 0.9 * 0.6 * 240 * 300 * 10 < 190e6 / 387 and plate.doubler == 6
    design_end_plate(calc := Sheet(), replace(PLATE, diameter=16), beam, column, 0.0, forces)
    assert [check.remedy for check in calc.checks() if not check.passed] == ["perlu baut M20"]


@pytest.mark.parametrize("moment", [20, 190])
def test_an_end_plate_and_the_column_flange_outlast_the_bolts(moment):
    """Design Guide 4, equation 3.10: whatever the load, the yield lines hold 1.11 times the bolts' moment."""
    beam, column = steel("WF 400x200x8x13", BJ37), steel("H 300x300x10x15", BJ37)
    design_end_plate(calc := Sheet(), replace(PLATE, diameter=20), beam, column, 0.0, [Forces("U", moment, 0, 10)])
    bolts = 4 * 0.75 * 620 * math.pi * 20**2 / 4 * (400 - 13)
    lines = [step.value for step in calc.records() if isinstance(step, Step) and step.quantity.symbol == "Y"]
    needed = [check.demand for check in calc.checks() if check.rule.demand.symbol == "t_{perlu}"]
    assert [0.9 * 240 * Y * t**2 for Y, t in zip(lines, needed, strict=True)] == pytest.approx([1.11 * bolts] * 2)


def test_an_end_plate_checks_its_least_edge_distance_and_spacing():
    beam = steel("WF 400x200x8x13", BJ37)
    design_end_plate(calc := Sheet(), replace(PLATE, diameter=20), beam, None, 15.0, [Forces("U", 50, 0, 10)])
    found = {check.rule: check.capacity for check in calc.checks()}
    assert (found[code.edge_far_enough], found[code.far_enough_apart]) == (1.75 * 20, 40 + 13 + 40)
