"""The hoops that confine the core of a special frame's column, at its ends and in its joints."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from pipeline.calc import Sheet, number
from pipeline.codes.sni_2847_2019 import columns as code
from pipeline.codes.sni_2847_2019 import fixed
from pipeline.design.concrete.column_data import Cage

_N = code.NOTATION


@dataclass(frozen=True)
class Core:
    cage: Cage
    ratio: float  # Ash/(s bc)
    loaded: bool  # so heavily that every bar must be held

    @property
    def widest(self) -> float:
        return fixed(200.0 if self.loaded else 350.0, "Pasal 18.7.5.2")

    def hx(self, direction: str, legs: int) -> float:
        bars = self.cage.across(direction)
        return self.cage.pitch(direction) * math.ceil((bars - 1) / (min(legs, bars) - 1))

    def least_legs(self, direction: str) -> int:
        bars = self.cage.across(direction)
        return next((n for n in range(2, bars) if not self.loaded and self.hx(direction, n) <= self.widest), bars)

    def reach(self, direction: str, legs: int, diameter: float) -> float:
        """The widest spacing at which these legs confine the core."""
        side, cover = self.cage.sections[direction].b, self.cage.bars.cover
        per_mm = code.confining_area(rho_sh=self.ratio, s=1.0, b=side, cover=cover)
        return min(
            code.confining_provided(legs=legs, ds=diameter) / per_mm, code.spacing_by_legs(hx=self.hx(direction, legs))
        )

    def check(self, calc: Sheet, legs: Mapping[str, int], diameter: float, s: float) -> None:
        cage = self.cage
        hx = calc.given(_N["hx"], max(self.hx(d, n) for d, n in legs.items()), "dari susunan kaki", "Jarak antarkaki")
        calc.check(code.legs_close_enough, hx, self.widest)
        calc.check(code.hoops_close_enough, s, calc.step(code.spacing_by_legs, hx=hx))
        calc.publish("jarak kaki", hx)
        alike = legs["x"] == legs["y"] and cage.sections["x"] == cage.sections["y"]
        for d in "x" if alike else "xy":
            way, side = "arah x dan y" if alike else f"arah {d}", cage.sections[d].b
            need = calc.step(
                code.confining_area, f"Pengekang perlu {way}", rho_sh=self.ratio, s=s, b=side, cover=cage.bars.cover
            )
            Ash = calc.step(code.confining_provided, f"Pengekang terpasang {way}", legs=legs[d], ds=diameter)
            calc.check(code.confined, need, Ash)
            if self.loaded:
                calc.check(code.bars_held, cage.across(d), legs[d])
            for each in "xy" if alike else d:
                calc.publish(f"pengekang perlu {each}", need)
                calc.publish(f"pengekang terpasang {each}", Ash)


def core(calc: Sheet, cage: Cage, largest: float, fyt: float) -> Core:
    Ag, N_low = cage.area, calc.step(code.high_axial, fc=cage.fc, Ag=cage.area)
    loaded = not calc.branch(
        code.is_moderately_loaded, largest, N_low, "gaya aksial sedang", "setiap batang harus diikat"
    )
    if not loaded and (loaded := cage.fc > code.HIGH_STRENGTH):
        calc.note(f"Mutu beton melebihi {number(code.HIGH_STRENGTH, 'MPa')}, sehingga setiap batang harus diikat.")
    Ach = calc.step(code.core_area, b=cage.x, h=cage.y, cover=cage.bars.cover)
    ratio = calc.step(code.confining_ratio, Ag=Ag, Ach=Ach, fc=cage.fc, fyt=fyt)
    if loaded:
        kf, kn = calc.step(code.strength_factor, fc=cage.fc), calc.step(code.effectiveness, n=cage.count)
        ratio = calc.step(code.loaded_confining_ratio, rho_sh=ratio, kf=kf, kn=kn, Nu=largest, fyt=fyt, Ach=Ach)
    return Core(cage, ratio, loaded)
