"""Bare concrete members, for feeding single steps."""

import math

from pipeline.calc import Sheet
from pipeline.codes.sksni_1991 import flexure
from pipeline.design.concrete.beam_data import Beam
from pipeline.design.concrete.section import Layer, RcSection, moment_strength
from pipeline.model.detailing import BeamBars
from pipeline.model.sections import Material, concrete_modulus, rectangle
from support import by_symbol


def concrete(fc=25, weight=24):
    return Material("beton", "beton", concrete_modulus(fc=fc), concrete_modulus(fc=fc) / 2.4, weight, fc=fc)


def bar_steel(fy):
    return Material("baja", "tulangan", 2e5, 8e4, 78.5, fy=fy, plain=fy < 300)


def beam(b, h, fc=25, fy=400, bar=16, fyt=240, stirrup=10, cover=40, **settings):
    return Beam(
        rectangle("b", concrete(fc), b, h),
        BeamBars("B", bar_steel(fy), bar, bar_steel(fyt), stirrup, cover),
        **settings,
    )


def bending(b, h, fc, fy, bar, layers, overstrength=1.0):
    """The solver's printed values, by symbol, for layers of (count, depth)."""
    calc, beta1 = Sheet(), flexure.block_factor(fc=fc)
    layers = tuple(Layer(*layer) for layer in layers if layer[0])
    moment_strength(calc, RcSection(b, h, fc, fy, beta1, math.pi * bar**2 / 4, layers, overstrength=overstrength))
    return by_symbol(calc)
