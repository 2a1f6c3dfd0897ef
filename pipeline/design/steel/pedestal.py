"""The concrete pedestal under a biaxial column base: its size, bars and ties."""

from dataclasses import dataclass, replace

from pipeline.calc import Sheet, by_default, number
from pipeline.codes.lrfd_2000 import frame_joints as code
from pipeline.codes.sksni_1991 import shear as concrete_shear
from pipeline.design.search import rounded_up
from pipeline.design.steel.biaxial_base import BaseDesign
from pipeline.design.steel.connections import advise_blank
from pipeline.design.steel.section import chosen_by, part_of, settle
from pipeline.model.steel_joints import Pedestal

_N = code.NOTATION
COVER = by_default(40.0, "selimut beton pedestal")
_MARGIN, _CLOSEST_TIES, _TIE_MULTIPLE = 75.0, 100.0, 25.0
_ties_hold = concrete_shear.NOTATION.about("pedestal kolom", "").rule(
    "Jarak sengkang perlu", "s <= s_req", strength=True
)


@dataclass(frozen=True)
class PedestalDesign:
    base: BaseDesign
    B: float
    L: float
    height: float
    bar: float
    bars: int
    legs: int
    spacing: float
    bars_text: str
    ties_text: str

    @property
    def size_text(self) -> str:
        return " × ".join(number(size) for size in (self.B, self.L, self.height))


def pedestal_bars(calc: Sheet, typed: Pedestal, B: float, L: float) -> int:
    needed = calc.step(
        code.bars_needed, Ast=calc.step(code.pedestal_steel, rho=typed.ratio, Bp=B, Lped=L), Db=typed.bar
    )
    count = typed.bars or int(rounded_up(needed, 4))
    count = part_of(calc.choose("Tulangan pokok", f"{count}{typed.steel.bar(typed.bar)}", chosen_by(typed.bars)), count)
    calc.check(code.enough_bars, needed, count)
    return count


def pedestal_ties(calc: Sheet, typed: Pedestal, Vs: float, d: float, legs: float) -> float:
    legs = settle(calc, concrete_shear.NOTATION["legs"], typed.legs, legs, "Jumlah kaki pada tiap arah")
    Av = calc.step(concrete_shear.stirrup_area, legs=legs, ds=typed.tie)
    most = calc.step(code.tie_limit, de=d, Db=typed.bar)
    needed = most
    if Vs > 1e-6:
        needed = calc.step(concrete_shear.required_spacing, "", {"d": "d_e"}, Av=Av, fyt=typed.tie_steel.fy, d=d, Vs=Vs)
    widest = max(2.0, min(needed, most) // _TIE_MULTIPLE) * _TIE_MULTIPLE
    spacing = settle(calc, concrete_shear.NOTATION["s"], typed.spacing, widest, "Jarak sengkang")
    calc.check(_ties_hold, spacing, needed)
    calc.check(concrete_shear.close_enough, spacing, most)
    return spacing


def _pedestal(calc: Sheet, base: BaseDesign, typed: Pedestal, fc: float, Vu: float) -> PedestalDesign:
    height = rounded_up(base.embedment + 100, 50)
    calc.part("pedestal", "Ukuran dan tulangan pokok")
    B = settle(calc, _N["Bp"], typed.B, rounded_up(base.B + 2 * _MARGIN, 50))
    L = settle(calc, _N["Lped"], typed.L, rounded_up(base.L + 2 * _MARGIN, 50))
    calc.choose("Tinggi terkecil", number(height, "mm"), "panjang tanam angkur ditambah 100 mm")
    calc.check(code.covers_width, base.B, B)
    calc.check(code.covers_length, base.L, L)
    bars = pedestal_bars(calc, typed, B, L)
    calc.part("pedestal", "Sengkang")
    Vs = calc.step(code.tie_force, Vu=calc.given(_N["Vu"], Vu, "gaya rencana kolom, yang terbesar"), phi=code.PHI_TIES)
    d = calc.step(code.pedestal_depth, Bp=B, Lped=L, cover=COVER, dv=typed.tie, Db=typed.bar)
    limit = calc.step(code.tie_force_limit, fc=fc, Bp=min(B, L), de=d)
    calc.check(concrete_shear.section_large_enough, Vs, limit)
    most = max(2, bars // 4 + 1)  # a leg needs a bar to hook on

    def enough(legs: int) -> bool:
        return pedestal_ties(trial := Sheet(), typed, Vs, d, legs) >= (typed.spacing or _CLOSEST_TIES) and trial.passed

    legs = typed.legs or next(filter(enough, range(2, most)), most)
    spacing = pedestal_ties(calc, typed, Vs, d, legs)
    ties = f"{legs}{typed.tie_steel.bar(typed.tie)}-{number(spacing)}"
    calc.choose("Sengkang", ties)
    calc.publish("jarak sengkang pedestal", spacing, "mm")
    return PedestalDesign(
        base, B, L, height, typed.bar, bars, legs, spacing, f"{bars}{typed.steel.bar(typed.bar)}", ties
    )


def design_pedestal(calc: Sheet, base: BaseDesign, typed: Pedestal, fc: float, Vu: float) -> PedestalDesign:
    design = _pedestal(calc, base, typed, fc, Vu)
    calc.sketch("Potongan dalam mm", design)
    blank = replace(typed, B=None, L=None, bars=None, legs=None, spacing=None)
    advise_blank(
        calc,
        lambda sheet: _pedestal(sheet, base, blank, fc, Vu),
        lambda found: f"perlu pedestal {found.size_text} mm dengan {found.bars_text} dan sengkang {found.ties_text}",
        "perlu sengkang atau pedestal yang lebih besar",
    )
    return design
