"""A slab that stands out from a beam, as a strip one metre wide."""

from dataclasses import dataclass

from pipeline.calc import Sheet, converted, number, traced
from pipeline.codes.concrete import concrete_code
from pipeline.codes.sksni_1991 import one_way as code
from pipeline.design.concrete import rebar
from pipeline.design.concrete.slab import METRE, check_shear, make_strip, reinforce, shrinkage_bars
from pipeline.design.concrete.slab_choice import chosen
from pipeline.design.concrete.slab_thickness import LEAST_ONE_WAY, practical
from pipeline.loads.floor import floor_load
from pipeline.model.detailing import SlabBars
from pipeline.model.floors import Cantilever
from pipeline.model.settings import Settings


@dataclass(frozen=True, eq=False)
class CantileverDesign:
    cantilever: Cantilever
    thickness: float
    sheet: Sheet
    moment: float  # factored, per metre
    dead: float  # on the beam, kN/m
    live: float


def design_cantilever(cantilever: Cantilever, bars: SlabBars, settings: Settings) -> CantileverDesign:
    return chosen(lambda *trial: _design(cantilever, *trial), cantilever.slab.thickness, bars, settings)


def _design(cantilever: Cantilever, h: float, bars: SlabBars, settings: Settings) -> CantileverDesign:
    calc, slab, Lk = Sheet(), cantilever.slab, cantilever.length
    calc.part("kantilever", "Tebal pelat")
    h = traced(h, calc.choose("Tebal pelat", number(h, "mm"), rebar.origin(slab.thickness)))
    edition = concrete_code(settings)
    slabs = edition.slabs
    h_req = calc.step(
        slabs.one_way_thickness, L=converted(Lk, 1000), k_h=edition.one_way.CANTILEVER_DIVISOR, fy=bars.steel.fy
    )
    calc.check(slabs.thick_enough, h_req, h)
    calc.check(practical, settings.get("pelat tebal min", slab.mark, LEAST_ONE_WAY), h)
    calc.publish("tebal pakai", h, "mm")
    load = floor_load(calc, slab, h, "kantilever", settings.current)

    calc.part("kantilever", "Gaya dalam dan beban pada balok")
    Pu = calc.step(edition.one_way.tip_load, PD=cantilever.tip_dead, PL=cantilever.tip_live)
    Mu, Vu = (
        calc.step(formula, bm=METRE, wu=load.factored, Lk=Lk, Pu=Pu) for formula in (code.root_moment, code.root_shear)
    )
    dead, live = (
        calc.step(
            code.root_load, f"Beban {name} pada balok", {"=": f"q_{case}", "Q": f"Q_{case}", "P": f"P_{case}"},
            Q=Q, Lk=Lk, P=P,
        )
        for name, case, Q, P in (
            ("mati", "D", load.dead, cantilever.tip_dead), ("hidup", "L", load.live, cantilever.tip_live)
        )
    )  # fmt: skip
    calc.part("kantilever", "Tulangan atas", "tulangan atas")
    strip = make_strip(calc, h, slab.concrete.fc, bars, settings, slab.mark)
    reinforce(calc, strip, Mu, "tx")
    shrinkage_bars(calc, strip, "kantilever")
    calc.part("kantilever", "Geser")
    check_shear(calc, strip, Vu)
    design = CantileverDesign(cantilever, h, calc, Mu, dead, live)
    calc.sketch("Potongan melintang", design)
    return design
