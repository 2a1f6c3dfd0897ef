"""Beams and slabs to SNI 2847:2019."""

import math
import random

import pytest
from support import by_symbol, element, shipped_study
from support.concrete import beam

from pipeline.calc import Sheet
from pipeline.codes.concrete import SNI_2847_2019 as CODE
from pipeline.design.concrete import rebar
from pipeline.design.concrete.beam_shear import make_web, stirrups
from pipeline.model.detailing import Stirrups

INCH, KSI, FOOT_KIP = 25.4, 6.894757, 1.355818


def test_a_published_doubly_reinforced_beam():
    """Example 6.2 of PCA's Notes on ACI 318, as Bentley's STAAD.Pro verification manual reworks it for ACI 318-14."""
    calc = Sheet()
    limits = rebar.limits(calc, 4 * KSI, 60 * KSI, 0.9, 0.0, CODE)
    As, Asc = rebar.required_areas(calc, limits, 516 * FOOT_KIP, 14 * INCH, 20.5 * INCH, 2.5 * INCH)
    assert pytest.approx(911, abs=0.5) == 1000 * limits.R / KSI
    assert (As / INCH**2, Asc / INCH**2) == pytest.approx((5.184 + 1.407, 1.407), abs=0.003)


@pytest.mark.parametrize(("fc", "beta1"), [(17, 0.85), (28, 0.85), (35, 0.80), (42, 0.75), (55, 0.65), (70, 0.65)])
def test_block_factor(fc, beta1):
    assert rebar.limits(Sheet(), fc, 420, 0.9, 0.0, CODE).beta1 == pytest.approx(beta1)


@pytest.mark.parametrize(("strain", "phi"), [(0.001, 0.65), (0.002, 0.65), (0.0035, 0.775), (0.005, 0.9), (0.02, 0.9)])
def test_the_reduction_factor_follows_the_strain(strain, phi):
    assert CODE.flexure.reduction_factor(eps_t=strain, fy=400) == pytest.approx(phi)


@pytest.mark.parametrize(("ductility", "limit"), [("penuh", 96), ("terbatas", 128), ("tanpa", 270)])
def test_end_stirrups_keep_each_systems_spacing(ductility, limit):
    member = beam(300, 600, fy=420, fyt=420, ductility=ductility, code=CODE)
    zone = stirrups(Sheet(), make_web(Sheet(), member, 540), 90, Stirrups(), 0, 1.2)
    assert zone.limit == pytest.approx(limit)


def test_a_special_frames_hinge_gets_no_help_from_the_concrete():
    member = beam(300, 600, fy=420, fyt=420, ductility="penuh", code=CODE)
    web = make_web(Sheet(), member, 540)
    hinge, middle = (stirrups(Sheet(), web, 200, Stirrups(2, 90), start, 2.5) for start in (0, 1.2))
    Vs = 2 * 25 * math.pi * 420 * 540 / 90 / 1000
    assert (hinge.strength, middle.strength) == pytest.approx((0.75 * Vs, 0.75 * (Vs + 0.17 * 5 * 300 * 0.54)))


@pytest.mark.parametrize("seed", range(20))
def test_selected_stirrups_carry_the_shear_or_the_section_is_refused(seed):
    rng, calc = random.Random(seed), Sheet()
    b, d, Vu = rng.randrange(200, 550, 50), rng.randrange(300, 800, 10), rng.uniform(20, 900)
    web = make_web(calc, beam(b, d + 60, fyt=280, code=CODE), d)
    zone = stirrups(calc, web, Vu, Stirrups(), 1, 2)
    if Vu > 0.75 * (0.17 + 0.66) * 5 * b * d / 1000:
        assert CODE.shear.section_large_enough in calc.failed()
    else:
        assert 0.75 * (by_symbol(calc)["V_c"] + zone.area * 280 * d / zone.spacing / 1000) >= Vu
        assert zone.area / zone.spacing >= 0.35 * b / 280


@pytest.mark.parametrize(("bars", "reach", "legs"), [(2, 230, 2), (3, 230, 2), (4, 230, 3), (5, 230, 3), (3, 360, 3)])
def test_every_other_bar_is_held(bars, reach, legs):
    assert CODE.shear.holding_legs(bars, reach, 19) == legs


def test_a_special_frames_beam_carries_the_shear_of_its_probable_moments():
    design = element(shipped_study("ruko"), "Balok B1").subject
    bars, clear = design.flexure.bars["tumpuan"], min(each.span.clear for each in design.spans)
    # By hand, as singly reinforced sections at 1.25 fy; the bars of the other face add a little.
    forces = [count * math.pi * 19**2 / 4 * 1.25 * 420 for count in (bars.top, bars.bottom)]
    moments = [T * (440.5 - T / (1.7 * 30 * 350)) / 1e6 for T in forces]
    assert by_symbol(design.sheet)["V_e"] == pytest.approx(sum(moments) / clear, rel=0.01)
    assert design.zones[0].strength >= design.zones[0].Vu > sum(moments) / clear
    assert design.zones[0].legs >= bars.top // 2 + 1
