"""The end of a truss bar on its gusset plate: four fillet welds, or bolts through a double angle."""

import math
from dataclasses import dataclass

from pipeline.calc import Sheet, Value, by_default, derived, number, sym, traced
from pipeline.codes.lrfd_2000 import axial as axial_code
from pipeline.codes.lrfd_2000 import connections as code
from pipeline.design.steel import connections as parts
from pipeline.design.steel.axial import fracture_strength
from pipeline.design.steel.section import Steel, chosen_by, part_of
from pipeline.model.profiles import Profile
from pipeline.model.roof import Fasteners

WELD_LINES = by_default(4, "dua garis las pada tiap muka pelat buhul")
_ANGLES, _HOLES = by_default(2, "kedua siku"), by_default(2, "satu lubang pada tiap kaki siku")
_ONE_HOLE = by_default(1, "satu lubang pada kaki yang dibaut")
_BOTH_LEGS = (
    "Kedua kaki tiap siku dibaut secara berseling: kaki tegak pada pelat buhul, dan kaki datar pada pelat penutup yang "
    "sama tebal dan dilas pada pelat buhul. Karena seluruh penampang tersambung, "
    f"{sym('U')} = 1. Agar aman, yang dihitung hanya kedua baris baut pada satu siku, dengan satu bidang geser."
)
_WELD_STEP, _LEAST_BOLTS, _MOST_BOLTS = 5.0, 2, 30
# No choice of profile can put these right.
LAYOUT_RULES = frozenset({code.pitch_wide_enough, code.end_far_enough, code.weld_large_enough})
_N = code.NOTATION


@dataclass(frozen=True)
class WeldedEnd:
    """The subject of a figure, as is BoltedEnd."""

    profile: Profile
    gusset: float
    leg: float
    length: float


@dataclass(frozen=True)
class BoltedEnd:
    profile: Profile
    fasteners: Fasteners
    in_row: int
    rows: int


def welded(calc: Sheet, steel: Steel, using: Fasteners, force: float, tension: float, typed: float | None) -> WeldedEnd:
    """`force` is the largest of either sign."""
    profile, t = steel.profile, min(steel.profile.tw, using.gusset)
    Ru = calc.given(_N["Ru"], force)
    least, largest = code.weld_sizes(t)[0], code.weld_sizes(profile.tw)[1]
    leg = calc.given(_N["a"], using.leg or least, "masukan" if using.leg else "yang terkecil")
    calc.check(code.weld_large_enough, least, leg, f"perlu kaki las {number(least, 'mm')}")
    calc.check(code.weld_small_enough, leg, largest)
    throat = calc.given(_N["tt"], using.throat, "masukan") if using.throat else parts.weld_throat(calc, leg)
    # Two welds face each other across the gusset, so each has half of its thickness.
    half = derived(using.gusset / 2, "setengah tebal pelat buhul", using.gusset)
    strength = parts.fillet_weld(calc, throat, using.fuw, steel.fu, min(profile.tw, half), steel.reference)
    needed = calc.step(code.weld_needed, Ru=Ru, phi_Rnw=strength)
    w = calc.given(_N["w"], profile.d, "diameter pipa" if profile.shape == "pipa" else "lebar kaki siku")
    enough = _weld_length(steel, max(using.least_weld, w, 4 * leg), needed, tension)
    length = calc.given(_N["lw"], typed or enough, chosen_by(typed))
    remedy = f"perlu las sepanjang {number(enough, 'mm')}"
    calc.check(code.weld_long_enough, w, length, remedy)
    U = calc.given(
        _N["U"],
        code.shear_lag(length, w),
        f"{sym('l')}/{sym('w')} = {number(length / w, decimals=2)}",
        "Faktor reduksi",
    )
    capacity = calc.step(code.weld_group, nw=WELD_LINES, U=U, lw=length, phi_Rnw=strength)
    calc.check(code.enough_weld, Ru, capacity, remedy)
    if tension:
        calc.check(axial_code.does_not_fracture, tension, fracture_strength(calc, profile.A, steel.fu, U))
    calc.publish("panjang las", length)
    calc.publish("panjang las perlu", needed)
    calc.publish("kuat las per mm", strength)
    calc.publish("faktor las", U)
    calc.publish("kuat las", capacity)
    end = WeldedEnd(profile, using.gusset, leg, length)
    calc.sketch("Las pada pelat buhul", end)
    return end


def _weld_length(steel: Steel, least: float, needed: float, tension: float) -> float:
    """A longer weld also spreads the force better, until it is twice as long as the bar is wide."""
    width, length = steel.profile.d, _WELD_STEP * math.ceil(max(least, needed / WELD_LINES) / _WELD_STEP - 1e-9)
    while (U := code.shear_lag(length, width)) < 1 and (
        WELD_LINES * U * length < needed or fracture_strength(Sheet(), steel.profile.A, steel.fu, U) < tension
    ):
        length += _WELD_STEP
    return length


def bolted(
    calc: Sheet, steel: Steel, using: Fasteners, force: float, tension: float, both_legs: bool, typed: int | None
) -> BoltedEnd:
    """A chord has a row of bolts in each leg, the outstanding ones on a cover plate; a web bar has one row."""
    profile, rows, planes = steel.profile, 1 + both_legs, parts.ONE_PLANE if both_legs else using.planes
    Ru = calc.given(_N["Ru"], force)
    if both_legs:
        calc.note(_BOTH_LEGS)
    r1 = code.THREADS_IN_PLANE if using.threads_in_plane else code.THREADS_EXCLUDED
    shear = parts.bolt_shear(calc, using.bolt, using.fub, r1, planes)
    legs = derived(planes * profile.tw, planes, "kaki siku setebal", profile.tw)
    bearing = parts.bolt_bearing(calc, using.bolt, min(legs, using.gusset), min(steel.fu, using.fub))
    needed = calc.step(code.bolts_needed, Ru=Ru, phi_Rv=shear, phi_Rb=bearing)
    enough = max(_LEAST_BOLTS, math.ceil(needed / rows - 1e-9))
    while enough < _MOST_BOLTS and tension > _block(Sheet(), steel, using, enough):
        enough += 1
    in_row, remedy = typed or enough, f"perlu {enough} baut tiap baris"
    text = f"{rows} baris × {in_row} baut Ø{number(using.bolt)}"
    choice = calc.choose("Baut", text, chosen_by(typed))
    in_row = part_of(choice, in_row)
    capacity = calc.step(code.group_strength, n=traced(rows * in_row, choice), phi_Rv=shear, phi_Rb=bearing)
    calc.check(code.enough_bolts, Ru, capacity, remedy)
    _layout(calc, profile, using)
    if tension:
        calc.check(code.block_holds, tension, block := _block(calc, steel, using, in_row), remedy)
        An, net = net_section(calc, steel, using, in_row, both_legs)
        calc.check(axial_code.does_not_fracture, tension, net)
        calc.publish("kuat geser blok", block)
        calc.publish("luas neto", An)
        calc.publish("kuat penampang neto", net)
    calc.publish("baut perlu", needed)
    calc.publish("jumlah baut", rows * in_row, text=f"{rows} × {in_row}")
    calc.publish("kuat baut", capacity)
    end = BoltedEnd(profile, using, in_row, rows)
    calc.sketch("Baut pada pelat buhul", end)
    return end


def net_section(calc: Sheet, steel: Steel, using: Fasteners, in_row: int, both_legs: bool) -> tuple[Value, Value]:
    """The net area and its strength. A leg without bolts has no hole, but lags behind the other."""
    profile = steel.profile
    width = calc.step(code.unfolded_angle, d=profile.d, bf=profile.bf, t=profile.tw)
    if not both_legs:
        An = parts.net_area(calc, width, profile.tw, _ONE_HOLE, using.hole, _ANGLES)
        U = calc.step(code.one_leg_lag, xe=profile.e, n1=in_row, s=using.pitch)
        return An, fracture_strength(calc, An, steel.fu, U)
    offset = derived(using.pitch / 2, "setengah jarak baut", using.pitch)
    gauge = derived(profile.d - profile.tw, "antara tengah kedua kaki:", profile.d, "dikurangi", profile.tw)
    An = parts.net_area(calc, width, profile.tw, _HOLES, using.hole, _ANGLES, (offset, gauge))
    return An, fracture_strength(calc, An, steel.fu)


def _edge(profile: Profile) -> float:
    return derived(profile.d / 2, "baut berada di tengah kaki selebar", profile.d)


def _layout(calc: Sheet, profile: Profile, using: Fasteners) -> None:
    least = calc.step(code.least_pitch, db=using.bolt)
    calc.check(code.pitch_wide_enough, least, using.pitch, f"perlu jarak baut ≥ {number(least, 'mm')}")
    calc.check(code.pitch_close_enough, using.pitch, calc.step(code.largest_pitch, t=min(profile.tw, using.gusset)))
    least = calc.step(code.least_end, db=using.bolt)
    calc.check(code.end_far_enough, least, using.end, f"perlu jarak ujung ≥ {number(least, 'mm')}")
    calc.check(code.edge_far_enough, calc.step(code.least_edge, db=using.bolt), _edge(profile))


def _block(calc: Sheet, steel: Steel, using: Fasteners, in_row: int) -> float:
    """One row, down the middle of a leg, tears out of both angles."""
    t, edge = steel.profile.tw, _edge(steel.profile)
    Avg = calc.step(code.gross_shear_area, se=using.end, n1=in_row, s=using.pitch, t=t)
    Ans = calc.step(code.net_shear_area, Avg=Avg, n1=in_row, dh=using.hole, t=t)
    Atg = calc.step(code.gross_tension_area, st=edge, t=t)
    Ant = calc.step(code.net_tension_area, st=edge, dh=using.hole, t=t)
    return parts.block_shear(calc, steel.fy, steel.fu, Avg, Ans, Atg, Ant, pieces=_ANGLES)
