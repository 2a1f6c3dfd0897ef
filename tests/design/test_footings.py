"""Pad footings and development lengths, against a textbook and closed forms."""

import numpy as np
import pytest
from support import by_symbol
from support.concrete import bar_steel, concrete

from pipeline.calc import Sheet
from pipeline.codes.sni_2847_2019 import footings as code
from pipeline.design.concrete import footing_strength as strength
from pipeline.design.concrete.footing_soil import Pad, Reaction, without_tension
from pipeline.model.footings import Footing
from pipeline.study.stages.lap_lengths import lengths

INCH, KIP, KSI, KIP_FT = 25.4, 4.448222, 6.894757, 1.355818


def pad(Bx, By, h, column, fc=25, fy=420, D=16, cover=75, fill=1.0):
    blank = dict.fromkeys("xy")
    typed = Footing("F", concrete(fc), bar_steel(fy), D, cover, 200, 1, fill, 17, blank, None, blank)
    return Pad.of(typed, {"x": Bx, "y": By}, h, dict.fromkeys("xy", column))


def load(P, Mx=0.0):
    return Reaction("", "", 1.2, False, P, {"x": Mx, "y": 0.0}, {"x": 0.0, "y": 0.0})


def test_wight_example_15_2():
    """Wight, Reinforced Concrete Mechanics and Design, 7th ed., as quoted in ClearCalcs' ACI 318-14 validation.

    11 ft 2 in square, 32 in thick, d = 28 in, under an 18 in column with 400 and 270 kips; eleven No. 8 bars each way.
    """
    side, d, Pu = 134 * INCH / 1000, 28 * INCH, load((1.2 * 400 + 1.6 * 270) * KIP)
    example, calc = pad(side, side, 32 * INCH, 18 * INCH, 3 * KSI, 60 * KSI, INCH, 3 * INCH), Sheet()
    assert strength.cantilever(calc, example, Pu, "x") / KIP_FT == pytest.approx(954, abs=0.5)
    assert strength.cantilever(calc, example, Pu, "x", d) / KIP == pytest.approx(204, abs=0.5)
    strength.one_way_shear(calc, example, Pu, "x", d)
    strength.punching(calc, example, Pu, d)
    found = by_symbol(calc)
    assert 1000 * found["v_u"] / KSI == pytest.approx(156, abs=0.5)
    # The metric code rounds 2√psi = 0.1661√MPa to 0.17, and 4√psi = 0.3321√MPa to 0.33.
    assert found["φV_c"] / KIP * 0.1661 / 0.17 == pytest.approx(308, abs=0.5)
    assert 1000 * found["φv_c"] / KSI * 0.3321 / 0.33 == pytest.approx(164, abs=0.5)
    phi_Mn = code.moment_strength(phi=0.9, As=11 * 0.79 * INCH**2, fy=60 * KSI, d=d, fc=3 * KSI, B=side)
    assert phi_Mn / KIP_FT == pytest.approx(1070, abs=5)


@pytest.mark.parametrize("e", [0.1, 0.2, 1 / 3, 0.45])
def test_one_moment_gives_the_trapezium_or_the_triangle(e):
    expected = (1 + 6 * e, 1) if e <= 1 / 6 else (2 / (3 * (0.5 - e)), 3 * (0.5 - e))
    assert without_tension(e, 0) == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize(("ex", "ey"), [(0.25, 0.25), (0.3, 0.4)])
def test_a_load_near_a_corner_stands_on_a_pyramid(ex, ey):
    area = 4 * (0.5 - ex) * 4 * (0.5 - ey) / 2
    assert without_tension(ex, ey) == pytest.approx((3 / area, area), rel=1e-5)


@pytest.mark.parametrize("moment", [50, 400, 750])
def test_shear_and_moment_are_the_integrals_of_a_pressure_that_balances_the_load(moment):
    footing, x = pad(3.0, 2.0, 500, 400), (np.arange(30000) + 0.5) / 10000
    own = 1.2 * (24 * 0.5 + 17)
    Mu = strength.cantilever(calc := Sheet(), footing, load(400, moment), "x")
    force = np.maximum(0, by_symbol(calc)["q_{maks}"] - by_symbol(calc)["m_q"] * x) * 2.0 / 10000
    assert (force.sum(), force @ (1.5 - x)) == pytest.approx((400 + own * 6, moment), rel=1e-4)
    net = force - own * 2.0 / 10000
    assert Mu == pytest.approx(net @ np.maximum(0, 1.3 - x), rel=1e-4)
    assert strength.cantilever(calc, footing, load(400, moment), "x", 400) == pytest.approx(
        net[x < 0.9].sum(), rel=1e-4
    )


@pytest.mark.parametrize(
    ("fc", "fy", "D", "expected"),
    [
        (
            25,
            420,
            19,
            {"penyaluran bawah": 760, "penyaluran atas": 988, "lewatan bawah": 988, "penyaluran kait": 383.04},
        ),
        (25, 420, 22, {"penyaluran bawah": 1087.06, "penyaluran tekan": 443.52, "kait pertemuan": 342.22}),
        (49, 280, 10, {"penyaluran bawah": 300, "penyaluran kait": 150, "penyaluran tekan": 200, "lewatan tekan": 300}),
        (20, 520, 25, {"lewatan tekan": 4 / 3 * 43.6 * 25}),
        (100, 420, 25, {"penyaluran bawah": 420 * 25 / 1.7 / 8.3, "penyaluran tekan": 451.5}),
    ],
)
def test_lengths_by_hand(fc, fy, D, expected):
    lengths(calc := Sheet(), fc, fy, D, special=True)
    assert {name: calc.facts[name].value for name in expected} == pytest.approx(expected, abs=0.01)
