"""Column sections to SNI 2847:2019, which adopts ACI 318M-14."""

import math
from dataclasses import replace

import pytest
from concreteproperties.results import UltimateBendingResults
from support import by_symbol
from support.column_oracle import column_oracle
from support.concrete import bar_steel, concrete

from pipeline.calc import Sheet
from pipeline.codes.concrete import SNI_2847_2019 as CODE
from pipeline.design.concrete import column_confinement, interaction
from pipeline.design.concrete.column_data import lay
from pipeline.design.concrete.section import Layer, RcSection
from pipeline.model.columns import ColumnBars
from pipeline.model.sections import rectangle

INCH, KIP, KSI, KIP_FT = 25.4, 4.448222, 6.894757, 1.355818
# StructurePoint, "Interaction Diagram - Tied Reinforced Concrete Column (ACI 318-14)", after Wight and MacGregor:
# 16 in square, four No. 9 bars at 2.5 in from each of two faces, 5 and 60 ksi. The spColumn values are whole numbers,
# as tabulated in OpenBrIM's verification of it (openbrim.atlassian.net/wiki, page 520519731).
PUBLISHED = RcSection(
    16 * INCH, 16 * INCH, 5 * KSI, 60 * KSI, 0.80, INCH**2, (Layer(4, 2.5 * INCH), Layer(4, 13.5 * INCH))
)


@pytest.mark.parametrize(
    ("strain", "axial", "moment"), [(0, 622, 170), (30 / 29000, 422, 220), (60 / 29000, 271, 251), (0.005, 175, 288)]
)
def test_the_published_control_points(strain, axial, moment):
    c = 13.5 * INCH * 0.003 / (0.003 + strain)
    phi_Pn, phi_Mn = interaction.worked_point(Sheet(), PUBLISHED, c, CODE)
    assert (phi_Pn / KIP, phi_Mn / KIP_FT) == pytest.approx((axial, moment), abs=0.6)


def test_the_published_ends_and_pure_bending():
    assert interaction.squash_load(Sheet(), PUBLISHED, CODE) / KIP == pytest.approx(997, abs=0.5)
    assert interaction.tension_load(Sheet(), PUBLISHED, CODE) / KIP == pytest.approx(432, abs=0.5)
    bending = interaction.point(PUBLISHED, interaction.depth_at_axial(PUBLISHED, 0.0, CODE), CODE)
    assert bending[1] / KIP_FT == pytest.approx(214, abs=0.5)


def cage(b=500, h=600, count=12, fc=35):
    steel = bar_steel(420)
    return lay(
        ColumnBars("K", steel, 25, steel, 13, 40, steel, 13), rectangle("", concrete(fc), b, h), True, count, CODE
    )


@pytest.mark.parametrize("axial", [-500, 900, 5000])
def test_nominal_and_probable_moments_agree_with_concreteproperties(axial):
    plain = cage()
    probable = replace(plain, bars=replace(plain.bars, steel=bar_steel(1.25 * 420)))
    for each in (plain, probable):
        section = each.sections["x"]
        found = column_oracle(each, 0.80).ultimate_bending_capacity(n=axial * 1e3)
        assert interaction.nominal_moment(section, axial) == pytest.approx(found.m_xy / 1e6, rel=0.01)


@pytest.mark.parametrize("angle", [0.2, 0.5, 0.9, 1.3])
@pytest.mark.parametrize("depth", [150, 250, 330, 400, 480, 600])
def test_the_biaxial_check_never_credits_more_than_concreteproperties(angle, depth):
    """A load 5 % beyond the true surface, with φ from the strain of the farthest bar, must fail."""
    column = cage()
    other = column_oracle(column, 0.80)
    found = other.calculate_ultimate_section_actions(depth, UltimateBendingResults(other.default_units, angle))
    farthest = (column.x - column.edge) * math.cos(angle) + (column.y - column.edge) * math.sin(angle)
    phi = min(0.9, max(0.65, 0.65 + 0.25 * (0.003 * (farthest - depth) / depth - 0.0021) / 0.0029))
    for factor, passes in ((1.05, False), (0.6, True)):
        calc, k = Sheet(), factor * phi
        moments = {"x": k * abs(found.m_x) / 1e6, "y": k * abs(found.m_y) / 1e6}
        interaction.check_biaxial(calc, column.sections, k * found.n / 1e3, moments, CODE)
        assert calc.passed == passes


@pytest.mark.parametrize(("psi_a", "psi_b"), [(0.3, 0.5), (1, 1), (0, 5), (4, 20)])
def test_the_length_factor_is_within_two_percent_of_the_alignment_chart(psi_a, psi_b):
    def chart(k):
        return (psi_a * psi_b * (math.pi / k) ** 2 - 36) / (6 * (psi_a + psi_b)) - math.pi / k / math.tan(math.pi / k)

    k = CODE.columns.sway_length(psi_a=psi_a, psi_b=psi_b)
    assert chart(0.98 * k) * chart(1.02 * k) < 0


def test_confinement_by_hand():
    """600 square, 16 bars: the core is 520 square, and 0.3 Ag f'c is 3780 kN."""
    column, calc = cage(600, 600, 16), Sheet()
    light, heavy = (column_confinement.core(Sheet(), column, Nu, 420) for Nu in (3700, 6000))
    assert light.ratio == pytest.approx(0.3 * (600**2 / 520**2 - 1) * 35 / 420)
    assert heavy.ratio == pytest.approx(0.2 * 1 * 16 / 14 * 6e6 / (420 * 520**2))
    assert (light.least_legs("x"), heavy.least_legs("x")) == (3, 5)
    light.check(calc, {"x": 3, "y": 3}, 13, 100)
    assert by_symbol(calc)["h_x"] == pytest.approx((600 - 2 * 65.5) / 2)
    assert {rule.label for rule in calc.failed()} == {"Luas tulangan pengekang"}  # 398 mm² against 431
