"""The beam-column joints on top of like columns: shear stress, hoops, and vertical steel."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from pipeline.calc import Sheet, total, traced
from pipeline.codes.sksni_1991 import joints as code
from pipeline.codes.sksni_1991 import shear
from pipeline.codes.sksni_1991.columns import legs_anchored
from pipeline.design.column_forces import OTHER
from pipeline.design.concrete import rebar
from pipeline.design.concrete.column_data import Cage, Hinge, Hinges
from pipeline.design.concrete.column_demands import both_beam_moments, swaying
from pipeline.design.concrete.column_ties import TieSet, end_limit, least_legs, legs_text

_N = code.NOTATION


@dataclass(frozen=True)
class Joint:
    place: str
    hinges: Hinges
    below: float  # the heights of its columns, m
    above: float
    axial: float  # the least in the column above


@dataclass(frozen=True, eq=False)
class JointDesign:
    sheet: Sheet
    hoops: TieSet
    layers: int


def horizontal_shear(calc: Sheet, own: Sequence[Hinge], across: Sequence[Hinge], below: float, above: float) -> float:
    SM, SMp = both_beam_moments(calc, own, across)
    Vkol = calc.step(code.column_shear, SM=SM, SMp=SMp, ha=above, hu=below)
    forces, shortest = dict[str, float](), min(hinge.lever for hinge in own)
    for name, side, word in (("C", -1, "kiri"), ("T", 1, "kanan")):
        beams = [[(h, moment) for h, moment in swaying(each) if h.side == side] for each in (own, across)]
        Mkap, Mkapp = (total([moment for _, moment in each], "momen balok pada sisi ini") for each in beams)
        z, zp = (min((h.lever for h, _ in each), default=shortest) for each in beams)
        if Mkap + Mkapp:
            z = calc.given(_N["z"], z, label=f"Lengan gaya balok {word}")
            label, symbols = f"Gaya dari balok {word}", {"=": _N[name].symbol}
            forces[name] = calc.step(code.beam_force, label, symbols, Mkap=Mkap, Mkapp=Mkapp, z=z, zp=zp)
        else:
            forces[name] = Mkap
    return calc.step(code.horizontal_shear, Vkol=Vkol, **forces)


def needed_steel(
    calc: Sheet, cage: Cage, direction: str, Vjh: float, Nu: float, bj: float, hb: float
) -> tuple[float, float]:
    """The horizontal and the vertical area."""
    hc, shared = cage.sections[direction].h, {"Nu": Nu, "Ag": cage.area, "fc": cage.fc}
    Vch = calc.step(code.concrete_share, bj=bj, hc=hc, **shared)
    Ajh = calc.step(code.hoop_area, Vjh=Vjh, Vch=Vch, fyt=cage.bars.hoop_steel.fy)
    Vjv = calc.step(code.vertical_shear, Vjh=Vjh, hb=hb, hc=hc)
    Vcv = calc.step(code.vertical_share, Vjh=Vjh, **shared)
    return Ajh, calc.step(code.vertical_area, Vjv=Vjv, Vcv=Vcv, fy=cage.bars.steel.fy)


def _one_direction(calc: Sheet, cage: Cage, joints: Sequence[Joint], direction: str) -> float:
    """The largest shear of these joints, with their least axial force and width. Returns the area of hoops needed."""

    def shear_of(calc: Sheet, joint: Joint) -> float:
        return horizontal_shear(calc, joint.hinges[direction], joint.hinges[OTHER[direction]], joint.below, joint.above)

    joint = max(joints, key=lambda each: round(shear_of(Sheet(), each), 6))
    section, widths = cage.sections[direction], [max(h.b for h in each.hinges[direction]) for each in joints]
    calc.part("geser pertemuan", f"Gaya geser arah {direction}", f"arah {direction}")
    calc.choose("Pertemuan yang menentukan", joint.place)
    Vjh = shear_of(calc, joint)
    bj = calc.step(code.joint_width, b=section.b, bw=min(widths), hc=section.h)
    vjh = calc.step(code.shear_stress, Vjh=Vjh, bj=bj, hc=section.h)
    calc.check(code.large_enough, vjh, calc.step(code.allowed_stress, fc=cage.fc))
    calc.part("tulangan pertemuan", f"Tulangan perlu arah {direction}", f"arah {direction}")
    source = "yang terkecil pada kolom di atasnya" if joint.above else "tidak ada kolom di atasnya"
    Nu = calc.given(_N["Nu"], min(each.axial for each in joints), source, "Gaya aksial")
    hb = max(hinge.h for each in joints for hinge in each.hinges[direction])
    Ajh, Ajv = needed_steel(calc, cage, direction, Vjh, Nu, bj, hb)
    Asv = calc.step(code.intermediate_bars, n=cage.count, ns=cage.across(direction), Ab=cage.bar_area)
    calc.check(code.enough_vertical_steel, Ajv, Asv)
    for name, value in (("geser", Vjh), ("tegangan", vjh), ("luas horizontal", Ajh), ("luas vertikal", Ajv)):
        calc.publish(f"{name} pertemuan {direction}", value)
    return Ajh


def _hoops(cage: Cage, areas: Mapping[str, float], z: float, s_max: float) -> tuple[dict[str, int], int]:
    """The fewest layers that the spacing allows and the bars can anchor; then the fewest legs."""
    typed, leg = cage.bars.hoops, shear.stirrup_area(legs=1, ds=cage.bars.hoop)
    most = {d: typed.legs(d) or cage.across(d) for d in "xy"}
    layers = typed.layers or max(math.ceil(z / s_max - 1e-9), *(math.ceil(areas[d] / (leg * most[d])) for d in areas))
    needed = {d: max(least_legs(cage, d), math.ceil(areas.get(d, 0) / (leg * layers))) for d in "xy"}
    return {d: typed.legs(d) or min(most[d], needed[d]) for d in "xy"}, layers


def design_joint(cage: Cage, joints: Sequence[Joint]) -> JointDesign:
    calc, bars = Sheet(), cage.bars
    framing = {d: found for d in "xy" if (found := [joint for joint in joints if joint.hinges[d]])}
    areas = {d: _one_direction(calc, cage, found, d) for d, found in framing.items()}
    calc.part("tulangan pertemuan", "Sengkang pertemuan")
    # A joint is as deep as the deeper beam of one direction; the direction with the shallower joint governs.
    z = min(max(hinge.lever for hinge in hinges) for joint in joints for hinges in joint.hinges.values() if hinges)
    s_max = end_limit(calc, cage, "penuh")
    legs, layers = _hoops(cage, areas, z, s_max)
    text = f"{layers} × {legs_text(legs)}{bars.hoop_steel.bar(bars.hoop)}"
    choice = calc.choose("Sengkang", text, f"{layers} lapis, {rebar.origin(bars.hoops.layers)}")
    layers, legs = traced(layers, choice), {d: traced(n, choice) for d, n in legs.items()}
    s = calc.step(code.hoop_spacing, z=z, layers=layers)
    calc.check(shear.close_enough, s, s_max)
    calc.check(rebar.wide_enough, rebar.CLOSEST_SPACING, s)
    for d, Ajh in areas.items():
        calc.part("tulangan pertemuan", f"Sengkang pertemuan, kontrol arah {d}", f"arah {d}")
        calc.check(code.enough_hoops, Ajh, calc.step(code.hoops_provided, layers=layers, legs=legs[d], ds=bars.hoop))
        if legs[d] > cage.across(d):
            calc.check(legs_anchored, legs[d], cage.across(d))
    calc.publish("sengkang pertemuan", layers, "lapis", text)
    return JointDesign(calc, TieSet(legs, s, bars.hoop, text), layers)
