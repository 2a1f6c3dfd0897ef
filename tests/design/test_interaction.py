"""Interaction diagrams against concreteproperties, and against what must hold for any section."""

import random

import pytest
from concreteproperties.results import UltimateBendingResults
from support.column_oracle import column_oracle
from support.concrete import bar_steel, concrete

from pipeline.calc import Sheet
from pipeline.codes.sksni_1991.columns import PHI
from pipeline.design.concrete import interaction
from pipeline.design.concrete.column_data import cages
from pipeline.model.columns import ColumnBars
from pipeline.model.sections import rectangle


def random_cage(seed):
    rng = random.Random(seed)
    fy, plain = bar_steel(rng.choice([300, 400, 500])), bar_steel(240)
    bars = ColumnBars("K", fy, rng.choice([19, 22, 25, 32]), plain, 10, 40, plain, 10)
    section = rectangle("", concrete(rng.uniform(20, 50)), rng.randrange(300, 750, 50), rng.randrange(300, 750, 50))
    return rng.choice(list(cages(bars, section, True))[:5])


@pytest.mark.parametrize("seed", range(5))
def test_points_agree_with_concreteproperties(seed):
    cage = random_cage(seed)
    other = column_oracle(cage, cage.sections["x"].beta1)
    for direction, theta in (("x", 0.0), ("y", 1.5707963267948966)):
        section = cage.sections[direction]
        depths = [share * section.h for share in (0.08, 0.2, 0.45, 0.6, 0.8, 1.0)]
        # Where the block's edge cuts a bar, we displace all of its area or none.
        whole = [c for c in depths if all(abs(section.beta1 * c - each.depth) > 20 for each in section.layers)]
        assert len(whole) > 1
        for c in whole:
            found = other.calculate_ultimate_section_actions(c, UltimateBendingResults(other.default_units, theta))
            assert section.actions(c) == pytest.approx((found.n, found.m_xy), rel=0.01)


@pytest.mark.parametrize("seed", range(20))
def test_the_curve_runs_from_pure_tension_to_pure_compression(seed):
    cage = random_cage(seed)
    steel, fy = cage.count * cage.bar_area, cage.bars.steel.fy
    for section in cage.sections.values():
        curve, squash = interaction.curve(section), 0.85 * cage.fc * (cage.x * cage.y - steel) + fy * steel
        assert curve[0] == pytest.approx((-PHI * fy * steel / 1e3, 0), abs=0.01)
        assert curve[-1] == pytest.approx((PHI * squash / 1e3, 0), abs=0.01)
        for c in (0.1 * section.h, 0.6 * section.h, 1.1 * section.h):
            assert interaction.worked_point(Sheet(), section, c) == pytest.approx(interaction.point(section, c))


@pytest.mark.parametrize("share", [0.1, 0.25, 0.5, 0.7])
def test_with_one_moment_the_biaxial_check_is_the_curve(share):
    sections = random_cage(1).sections
    axial, moment = interaction.point(sections["x"], share * sections["x"].h)
    for factor, passes in ((0.99, True), (1.01, False)):
        calc = Sheet()
        interaction.check_biaxial(calc, sections, axial, {"x": factor * moment, "y": 0.0})
        assert calc.passed == passes


@pytest.mark.parametrize("axial", [-1e5, 1e5])
def test_a_force_beyond_either_end_of_the_curve_fails(axial):
    calc = Sheet()
    interaction.check_biaxial(calc, random_cage(1).sections, axial, {"x": 0.0, "y": 0.0})
    assert not calc.passed
