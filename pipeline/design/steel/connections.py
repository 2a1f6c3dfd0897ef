"""The parts that every joint is composed of: bolts, welds and plates. Lengths are in mm and forces in kN."""

from collections.abc import Callable
from typing import TypeVar

from pipeline.calc import Sheet, Value, by_default, derived, number
from pipeline.codes.lrfd_2000 import connections as code
from pipeline.codes.sni_1729_2020 import connections as sni
from pipeline.design.search import rounded_up
from pipeline.design.steel.section import chosen_by
from pipeline.model.profiles import Profile

PLATES = (6.0, 8.0, 10.0, 12.0, 16.0, 19.0, 22.0, 25.0, 28.0, 32.0, 36.0, 40.0, 45.0, 50.0, 60.0, 75.0, 100.0)
ONE_PLANE, _ONE_PLATE = by_default(1, "baut menyambung dua lapis pelat"), by_default(1, "satu pelat")
ACROSS, ALONG = by_default(90.0, "gaya tegak lurus sumbu las"), by_default(0.0, "gaya sejajar sumbu las")
T = TypeVar("T")


def plate_for(needed: float) -> float:
    return next((each for each in PLATES if each >= needed), PLATES[-1])


def flat_web(profile: Profile) -> float:
    return derived(profile.d - 2 * profile.k, "tinggi profil", profile.d, "dikurangi dua kali jarak k", profile.k)


def around_flange(profile: Profile) -> float:
    """The length of weld on both faces."""
    return derived(2 * profile.bf - profile.tw, "dua kali lebar sayap", profile.bf, "dikurangi tebal badan", profile.tw)


def advise_blank(calc: Sheet, blank: Callable[[Sheet], T], remedy: Callable[[T], str], otherwise: str) -> None:
    """Failed checks are told the design that `blank` finds with every size left open, if that one passes."""
    if not calc.passed:
        found = blank(trial := Sheet())
        calc.advise(lambda _: remedy(found) if trial.passed else otherwise)


def bolt_shear(calc: Sheet, db: float, fub: float, r1: float, planes: int = ONE_PLANE) -> Value:
    return calc.step(code.bolt_shear, phi=code.PHI, r1=r1, fub=fub, m=planes, Ab=calc.step(code.bolt_area, db=db))


def bolt_tension(calc: Sheet, db: float, fub: float, phi: float = code.PHI) -> Value:
    return calc.step(code.bolt_tension, phi=phi, fub=fub, Ab=calc.step(code.bolt_area, db=db))


def bolt_bearing(calc: Sheet, db: float, t: float, fu: float) -> Value:
    """`fu` is the lower of the plate's and the bolt's."""
    return calc.step(code.bolt_bearing, phi=code.PHI, db=db, t=t, fu=fu)


def net_area(
    calc: Sheet, width: float, t: float, holes: int, hole: float, pieces: int = _ONE_PLATE,
    stagger: tuple[float, float] | None = None,
) -> Value:  # fmt: skip
    """Of `pieces` like plates. `stagger` is the offset along the force and the gauge between two of the holes."""
    across = {"ne": pieces, "bg": width, "nh": holes, "dh": hole, "t": t}
    if stagger:
        return calc.step(code.staggered_area, "Luas neto", sz=stagger[0], u=stagger[1], **across)
    return calc.step(code.net_area, **across)


def block_shear(
    calc: Sheet, fy: float, fu: float, Avg: float, Ans: float, Atg: float, Ant: float, pieces: int
) -> Value:
    """The smaller of both ways of tearing out; the areas are those of one piece."""
    first = calc.step(code.block_yield, ne=pieces, phi=code.PHI, fy=fy, Avg=Avg, fu=fu, Ant=Ant)
    second = calc.step(code.block_fracture, ne=pieces, phi=code.PHI, fu=fu, Ans=Ans, fy=fy, Atg=Atg)
    return calc.step(code.block_strength, phi_T1=first, phi_T2=second)


def weld_throat(calc: Sheet, leg: float) -> Value:
    return calc.step(code.throat, a=leg)


def fillet_weld(calc: Sheet, throat: float, fuw: float, fu: float, t: float, reference: str = "sni") -> Value:
    """N per mm of weld. The base metal shears over the throat, or by AISC over the plate's thickness `t`."""
    weld = calc.step(code.weld_metal, phi=code.PHI, tt=throat, fuw=fuw)
    if reference == "aisc":
        base = calc.step(code.base_metal_aisc, phi=code.PHI, t=t, fu=fu)
    else:
        base = calc.step(code.base_metal, phi=code.PHI, tt=throat, fu=fu)
    return calc.step(code.weld_strength, phi_Rw=weld, phi_Rm=base)


def tension_with_shear(calc: Sheet, Ab: float, Fnt: float, Fnv: float, Vb: float) -> Value:
    frv = calc.step(sni.shear_stress, Vb=Vb, Ab=Ab)
    reduced = calc.step(sni.reduced_tension, Fnt=Fnt, frv=frv, phi=sni.PHI, Fnv=Fnv)
    return calc.step(sni.bolt_tension, "Kuat tarik bersama geser", {"Fnt": "F'_{nt}"}, phi=sni.PHI, Fnt=reduced, Ab=Ab)


def check_fillet(
    calc: Sheet, name: str, Ru: float, length: float, angle: float, electrode: str, thinner: float, typed: float | None
) -> float:
    """Returns the leg: the one typed, or the smallest that holds."""
    known = {"phi": sni.PHI, "FEXX": sni.ELECTRODES[electrode], "theta": angle, "lw": length}
    least = sni.least_weld(thinner)
    needed = max(least, rounded_up(Ru / sni.fillet(w=1.0, **known), 1.0))
    w = calc.given(sni.NOTATION["w"], typed or needed, f"{chosen_by(typed)}, elektroda {electrode}", f"Kaki las {name}")
    remedy = f"perlu las {number(needed, 'mm')}"
    calc.check(sni.weld_large_enough, least, w, remedy)
    calc.check(sni.weld_holds, Ru, calc.step(sni.fillet, f"Kuat las {name}", w=w, **known), remedy)
    return w
