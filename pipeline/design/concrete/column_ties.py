"""The shear of a column, and its ties within lo and outside it."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from pipeline.calc import Sheet, derived, number, sym, traced
from pipeline.codes.sksni_1991 import columns as code
from pipeline.codes.sksni_1991 import fixed, shear
from pipeline.codes.sni_2847_2019 import columns as current
from pipeline.design.column_forces import FOOT, OTHER, TOP, V
from pipeline.design.concrete import interaction, rebar
from pipeline.design.concrete.column_confinement import Core
from pipeline.design.concrete.column_data import Cage, Column
from pipeline.design.concrete.column_demands import EARTHQUAKE, PINNED_FOOT, UNFRAMED, Demands, dynamic_magnifier
from pipeline.design.concrete.section import RcSection
from pipeline.model.columns import Ties

_N = code.NOTATION
_COMFORTABLE_SPACING = 100.0


@dataclass(frozen=True)
class TieSet:
    legs: Mapping[str, int]
    spacing: float
    diameter: float
    text: str


@dataclass(frozen=True)
class Web:
    """The section against shear along one direction."""

    b: float
    d: float
    Vu: float
    Vc: float
    Vs_max: float


def legs_text(legs: Mapping[str, int]) -> str:
    """`4`, or `2/5` for two legs along x and five along y."""
    return "/".join(dict.fromkeys(map(str, legs.values())))


def hinge_moment(calc: Sheet, section: RcSection, overstrength: float, least: float, largest: float, d: str) -> float:
    """At the axial force, within its range, that makes the column strongest."""
    balanced = section.actions(interaction.balanced_depth(Sheet(), section))[0] / 1e3
    axials = (largest, least, min(largest, max(least, balanced)))
    Mn, axial = max((interaction.nominal_moment(section, each), each) for each in axials)
    source = f"diagram interaksi tanpa {sym('φ')}, pada {sym('P_n')} = {number(axial, 'kN')}"
    Mn = calc.given(_N["Mn"], Mn, source, f"Momen nominal kolom arah {d}")
    return calc.step(code.hinge_moment, f"Momen kapasitas kolom arah {d}", phi_o=overstrength, Mn=Mn)


def design_shear(calc: Sheet, column: Column, demands: Demands, cage: Cage, direction: str) -> float:
    planes = column.forces.planes
    calc.part("geser kolom", f"Gaya geser rencana arah {direction}")
    plane, place = planes[direction], f"analisis, kolom {column.forces.place}"
    envelope = column.peak(np.abs(plane.combined[:, :, V]))
    if not plane.framed:
        return calc.given(_N["Vu"], 0.0, "kolom tidak termasuk portal pada arah ini", "Gaya geser rencana")
    if EARTHQUAKE not in demands.loads:
        return calc.given(_N["Vu"], envelope, place, "Gaya geser rencana")
    dead, live = max((column.gravity(direction, end, V) for end in (FOOT, TOP)), key=sum)
    elastic = {
        "VD": calc.given(_N["VD"], dead, place),
        "VL": calc.given(_N["VL"], live),
        "VE": calc.given(_N["VE"], column.quake(direction, V)),
        "VEp": calc.given(_N["VEp"], column.quake(OTHER[direction], V)),
    }
    V_env = calc.given(_N["V_env"], envelope)
    if not column.by_capacity:
        V_top = calc.step(code.amplified_shear, omega_d=dynamic_magnifier(column), **elastic)
        calc.publish(f"geser maksimum {direction}", V_top)
        return calc.step(shear.limited_ductility_shear, "Gaya geser rencana", V_env=V_env, V_top=V_top)
    V_top = calc.step(code.elastic_shear, K=column.K or 1, **elastic)
    Vk, Vkp = (
        _end_moment_shear(calc, column, demands, cage, d, symbol) if planes[d].framed else UNFRAMED
        for d, symbol in ((direction, "V_k"), (OTHER[direction], "V_{k,t}"))
    )
    V_kap = calc.step(code.capacity_shear, Vk=Vk, Vkp=Vkp)
    calc.publish(f"geser maksimum {direction}", V_top)
    calc.publish(f"geser kapasitas {direction}", V_kap)
    return calc.step(shear.full_ductility_shear, "Gaya geser rencana", V_env=V_env, V_kap=V_kap, V_top=V_top)


def _end_moment_shear(calc: Sheet, column: Column, demands: Demands, cage: Cage, direction: str, symbol: str) -> float:
    """The foot of the lowest storey may hinge, and both ends of the top storey."""
    Ma, Mb = (demands.end_moments[direction, end] for end in (TOP, FOOT))
    if column.lowest or column.highest:
        load = demands.loads[EARTHQUAKE]
        Mkap = hinge_moment(calc, cage.sections[direction], column.overstrength, load.least, load.largest, direction)
        Ma, Mb = Mkap if column.highest else Ma, PINNED_FOOT if column.fixed_foot is False else Mkap
    label, hn = f"Geser akibat momen ujung arah {direction}", column.forces.planes[direction].clear
    return calc.step(code.end_moment_shear, label, {"=": symbol}, Ma=Ma, Mb=Mb, hn=hn)


def end_length(calc: Sheet, cage: Cage, hn: float, largest: float) -> float:
    if cage.code.current:
        return calc.step(current.end_length, c1=max(cage.x, cage.y), hn=hn)
    N_low = calc.step(code.high_axial, fc=cage.fc, Ag=cage.area)
    moderate = calc.branch(code.is_moderately_loaded, largest, N_low, f"{sym('k_o')} = 1", f"{sym('k_o')} = 1,5")
    k_o = fixed(1.0 if moderate else 1.5, "untuk gaya aksial", largest, "dan batasnya", N_low)
    return calc.step(code.end_length, k_o=k_o, c1=max(cage.x, cage.y), hn=hn)


def make_web(calc: Sheet, cage: Cage, direction: str, d: float, Vu: float, least: float) -> Web:
    b, label, code = cage.sections[direction].b, f"Kuat geser beton arah {direction}", cage.code.columns
    if least < 0:
        Vc = calc.given(_N["Vc"], 0.0, "kolom dapat tertarik", label)
    else:
        Vc = calc.step(code.concrete_shear, label, Nu=least, Ag=cage.area, fc=cage.fc, b=b, d=d)
    Vs_max = calc.step(code.largest_steel_shear, f"Batas gaya geser sengkang arah {direction}", fc=cage.fc, b=b, d=d)
    return Web(b, d, Vu, Vc, Vs_max)


def end_limit(calc: Sheet, cage: Cage, ductility: str) -> float:
    code = cage.code.columns
    formula = code.full_ductility_limit if ductility == "penuh" else code.limited_ductility_limit
    return calc.use(formula, "Jarak terbesar", c2=min(cage.x, cage.y), D=cage.bars.diameter, ds=cage.bars.tie)


def _middle_limit(calc: Sheet, cage: Cage, ductility: str) -> float:
    if not cage.code.current:
        return code.MIDDLE_SPACING[ductility]
    return (
        calc.step(current.special_middle_limit, D=cage.bars.diameter)
        if ductility == "penuh"
        else min(cage.x, cage.y, current.LARGEST_SPACING)
    )


def concrete_share(calc: Sheet, cage: Cage, ductility: str, least: float) -> float:
    """The part of Vc that counts within lo."""
    if not cage.code.current:
        return shear.CONCRETE_SHARE_AT_ENDS[ductility]
    whole: float = cage.code.shear.WHOLE_SHARE
    if ductility != "penuh":
        return whole
    N_low = calc.step(current.slight_axial, Ag=cage.area, fc=cage.fc)
    counts = calc.branch(current.concrete_counts, N_low, least, "beton ikut memikul geser", "beton diabaikan")
    return whole if counts else current.NO_CONCRETE_SHARE


def _holds_every_bar(cage: Cage, direction: str) -> bool:
    return cage.code.current and cage.pitch(direction) - cage.bars.diameter > current.FREE_BAR_GAP


def least_legs(cage: Cage, direction: str) -> int:
    bars = cage.across(direction)
    return bars if _holds_every_bar(cage, direction) else math.ceil(cage.code.columns.least_legs(ns=bars))


def check_legs(calc: Sheet, cage: Cage, direction: str, legs: int) -> None:
    """Every other bar needs a leg, and every leg a bar."""
    ns, code, label = cage.across(direction), cage.code.columns, f"Kaki pengikat arah {direction}"
    if _holds_every_bar(cage, direction):
        needed: float = calc.given(
            _N["legs_min"], ns, "jarak bersih di atas 150 mm, sehingga setiap batang diikat", label
        )
    else:
        share = calc.step(code.least_legs, label, ns=ns)
        needed = derived(float(math.ceil(share)), "pembulatan ke atas dari", share)
    calc.check(code.bars_held, needed, legs)
    if legs > ns:
        calc.check(code.legs_anchored, legs, ns)


def ties(
    calc: Sheet, cage: Cage, webs: Mapping[str, Web], ductility: str, at_end: bool, typed: Ties, multiple: float,
    share: float | None = None, core: Core | None = None,
) -> TieSet:  # fmt: skip
    """`share` of Vc counts in this zone; `core` is to be confined as well."""
    code, shear = cage.code.columns, cage.code.shear
    bars, fyt, where = cage.bars, cage.bars.tie_steel.fy, calc.parts[-1].title if calc.parts else ""
    Vc, Vs = dict[str, float](), {}
    if share is None:
        share = shear.CONCRETE_SHARE_AT_ENDS[ductility] if at_end else shear.WHOLE_SHARE
    symbols = {"Vc_zone": "V_c"} if share == 1 else {}
    for d, web in webs.items():
        Vc[d] = web.Vc
        if share != 1:
            Vc[d] = calc.step(code.zone_concrete_shear, f"Sumbangan beton arah {d}", k_c=share, Vc=web.Vc)
        Vs[d] = calc.step(
            shear.steel_shear, f"Gaya geser sengkang arah {d}", symbols, Vu=web.Vu, phi=shear.PHI, Vc_zone=Vc[d]
        )
    ordinary = {"d": min(web.d for web in webs.values()), "D": bars.diameter, "ds": bars.tie}
    ductile = at_end and ductility != "tanpa"
    s_max = end_limit(calc, cage, ductility) if ductile else _middle_limit(calc, cage, ductility)
    if not ductile or code.ordinary_limit(s_zone=s_max, **ordinary) < s_max:
        s_max = calc.step(code.ordinary_limit, "Jarak terbesar menurut ukuran", s_zone=s_max, **ordinary)
    dense = [web.d for d, web in webs.items() if Vs[d] > web.Vs_max / 2]
    if dense and min(dense) / 4 < s_max:
        label = f"Jarak terbesar, karena {sym('V_s')} melampaui setengah batasnya"
        s_max = calc.step(code.dense_limit, label, d=min(dense), s_zone=s_max)

    def reach(d: str, legs: int) -> float:
        Av = shear.stirrup_area(legs=legs, ds=bars.tie)
        known = {"Av": Av, "fyt": fyt, "Vs": Vs[d], "d": webs[d].d, "b": webs[d].b, "fc": cage.fc}
        return min(float(code.required_spacing(**known)), core.reach(d, legs, bars.tie) if core else math.inf)

    def fewest(d: str, spacing: float) -> int:
        least = max(least_legs(cage, d), core.least_legs(d) if core else 2)
        enough = (n for n in range(least, cage.across(d)) if reach(d, n) >= spacing)
        return typed.legs(d) or next(enough, cage.across(d))

    wanted = typed.spacing or min(_COMFORTABLE_SPACING, rebar.rounded_down(s_max, multiple))
    s = typed.spacing or rebar.rounded_down(min(s_max, *(reach(d, fewest(d, wanted)) for d in webs)), multiple)
    legs = {d: fewest(d, s) for d in webs}
    text = f"{legs_text(legs)}{bars.tie_steel.bar(bars.tie)}-{number(s)}"
    counted = ", ".join(f"{n} kaki arah {d}" for d, n in legs.items())
    choice = calc.choose("Sengkang", text, f"{counted}; {rebar.origin(typed.spacing)}")
    s, legs = traced(s, choice), {d: traced(n, choice) for d, n in legs.items()}
    calc.check(code.close_enough, s, s_max)
    if s < rebar.CLOSEST_SPACING:
        calc.check(rebar.wide_enough, rebar.CLOSEST_SPACING, s)
    if core:
        core.check(calc, legs, bars.tie, s)
    for d, web in webs.items():
        calc.part("sengkang kolom", f"{where}, kontrol arah {d}", f"{'ujung' if at_end else 'tengah'}, arah {d}")
        calc.check(shear.section_large_enough, Vs[d], web.Vs_max)
        Av = calc.step(shear.stirrup_area, legs=legs[d], ds=bars.tie)
        s_req = calc.use(code.required_spacing, Av=Av, fyt=fyt, Vs=Vs[d], d=web.d, b=web.b, fc=cage.fc)
        strength = calc.step(
            shear.design_strength,
            "",
            symbols,
            phi=shear.PHI,
            Vc_zone=Vc[d],
            Av=Av,
            fyt=fyt,
            d=web.d,
            s=s,
            Vs_max=web.Vs_max,
        )
        if calc.check(code.carries_shear, web.Vu, strength) and s > s_req:
            calc.check(code.above_least_ties, s, s_req)
        check_legs(calc, cage, d, legs[d])
        calc.publish(f"kuat geser {'ujung' if at_end else 'tengah'} {d}", strength)
    return TieSet(legs, s, bars.tie, text)
