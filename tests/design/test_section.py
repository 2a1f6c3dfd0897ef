import math

import pytest
from support.concrete import bending

from pipeline.calc import Sheet
from pipeline.codes.pbi_1971.slabs import coefficient
from pipeline.codes.sksni_1991 import flexure
from pipeline.design.concrete.section import Layer, RcSection, moment_strength, neutral_axis
from pipeline.design.search import root

AREA = math.pi * 25**2 / 4


def test_a_singly_reinforced_rectangle():
    T = 3 * AREA * 400
    assert bending(300, 600, 25, 400, 25, [(3, 540)])["M_n"] == pytest.approx(T * (540 - T / (1.7 * 25 * 300)) / 1e6)


def test_a_block_deeper_than_the_flange():
    section = RcSection(250, 600, 25, 400, 0.85, AREA, (Layer(6, 530),), bf=600, hf=60)
    flange = 0.85 * 25 * 350 * 60
    web = 6 * AREA * 400 - flange
    expected = flange * (530 - 30) + web * (530 - web / (1.7 * 25 * 250))
    assert moment_strength(Sheet(), section).Mn == pytest.approx(expected / 1e6)


@pytest.mark.parametrize("layers", [[(2, 60), (2, 540)], [(5, 60), (2, 110), (3, 490), (5, 540)], [(14, 500)]])
def test_the_printed_moment_is_the_solvers(layers):
    section = RcSection(300, 600, 25, 400, 0.85, AREA, tuple(Layer(*each) for each in layers))
    axial, moment = section.actions(neutral_axis(section))
    assert axial == pytest.approx(0, abs=1e-3)
    assert moment_strength(Sheet(), section).Mn == pytest.approx(moment / 1e6)


@pytest.mark.parametrize(("fc", "beta1"), [(20, 0.85), (30, 0.85), (40, 0.77), (70, 0.65)])
def test_block_factor(fc, beta1):
    assert flexure.block_factor(fc=fc) == pytest.approx(beta1)


@pytest.mark.parametrize(
    ("position", "aspect", "X"), [("lx", 1.0, 36), ("lx", 4 / 3, 51), ("ly", 2.5, 34), ("ly", 3, 13), ("ty", 3, 38)]
)
def test_slab_coefficients(position, aspect, X):
    assert coefficient("elastis", 2, 2, position, aspect) == pytest.approx(X)


@pytest.mark.parametrize(
    ("rising", "expected"),
    [
        (lambda x: x**3 - 2, 2 ** (1 / 3)),
        (lambda x: min(x - 7.3, 1e3 * (x - 7.3)), 7.3),
        (lambda x: x - 5 - 2 * (x > 4), 7),
        (lambda x: 1 / x, 0),
        (lambda x: -1.0, 10),
    ],
)
def test_a_root_is_found_past_kinks_and_drops_or_else_the_nearer_end(rising, expected):
    assert root(rising, 0, 10) == pytest.approx(expected, abs=1e-8)
