"""The joints of a special moment frame under today's code: shear, room for the beams' bars, and hoops."""

import math
from collections.abc import Sequence

from pipeline.calc import Sheet, traced
from pipeline.codes.sni_2847_2019 import columns, development
from pipeline.codes.sni_2847_2019 import joints as code
from pipeline.design.concrete import rebar
from pipeline.design.concrete.column_capacity import senses
from pipeline.design.concrete.column_confinement import core
from pipeline.design.concrete.column_data import Cage, Hinge
from pipeline.design.concrete.column_ties import TieSet, check_legs, end_limit, least_legs, legs_text
from pipeline.design.concrete.joint import Joint, JointDesign

_N = code.NOTATION


def _confined_faces(cage: Cage, joint: Joint, d: str) -> int:
    return len({hinge.side for hinge in joint.hinges[d] if hinge.b >= code.CONFINING_WIDTH * cage.sections[d].b})


def _shear(cage: Cage, joint: Joint, d: str, sense: Sequence[tuple[Hinge, bool]]) -> Sheet:
    calc, section = Sheet(), cage.sections[d]
    calc.part("geser pertemuan", f"Gaya geser arah {d}", f"arah {d}")
    calc.choose("Pertemuan yang menentukan", joint.place)
    T = calc.step(code.bar_forces, fy=[h.fy for h, _ in sense], Asb=[h.areas[not hogs] for h, hogs in sense])
    if joint.above:
        moments = [h.hogging if hogs else h.sagging for h, hogs in sense]
        Vkol = calc.step(code.column_shear, Mpr=moments, ha=joint.above, hu=joint.below)
    else:
        Vkol = calc.given(_N["Vkol"], 0.0, "tidak ada kolom di atasnya", "Gaya geser kolom")
    Vj = calc.step(code.joint_shear, T=T, Vkol=Vkol)
    Aj = calc.step(code.joint_area, hc=section.h, b=section.b, bw=min(h.b for h, _ in sense))
    faces = _confined_faces(cage, joint, "x"), _confined_faces(cage, joint, "y")
    source = f"{sum(faces) or 'tidak ada'} muka yang tertutup balok selebar ¾ kolom"
    gamma = calc.given(_N["gamma_j"], code.shear_coefficient(faces), source, "Koefisien kuat geser")
    strength = calc.step(code.shear_strength, phi=code.PHI, gamma_j=gamma, fc=cage.fc, Aj=Aj)
    calc.check(code.large_enough, Vj, strength)
    for name, value in (("geser", Vj), ("koefisien", gamma), ("kuat geser", strength)):
        calc.publish(f"{name} pertemuan {d}", value)
    return calc


def _anchorage(calc: Sheet, cage: Cage, joints: Sequence[Joint], d: str) -> None:
    hc, beams = cage.sections[d].h, [joint.hinges[d] for joint in joints]
    calc.part("tulangan pertemuan", f"Tempat tulangan balok arah {d}", f"arah {d}")
    through, ending = (
        [h for each in beams for h in each if (len({h.side for h in each}) == 2) == both] for both in (True, False)
    )
    if through:
        calc.check(code.deep_enough, calc.step(code.depth_for_bars, D=max(h.diameter for h in through)), hc)
    calc.check(code.deep_enough, calc.step(code.depth_for_beams, hb=max(h.h for h in (*through, *ending))), hc)
    if ending:
        beam = max(ending, key=lambda hinge: hinge.fy * hinge.diameter)
        ldh = calc.step(development.hooked_in_joint, "Penyaluran kait", fy=beam.fy, D=beam.diameter, fc=cage.fc)
        calc.check(code.hooks_fit, ldh, calc.step(code.hook_room, hc=hc, cover=cage.bars.cover, ds=cage.bars.hoop))


def design_special_joint(cage: Cage, joints: Sequence[Joint], largest: float) -> JointDesign:
    """The hoops are those of the column's ends; the relief for joints confined on four faces is not taken."""
    calc, bars, typed = Sheet(), cage.bars, cage.bars.hoops
    for d in "xy":
        if framing := [joint for joint in joints if joint.hinges[d]]:
            trials = (_shear(cage, joint, d, sense) for joint in framing for sense in senses(joint.hinges[d]))
            worst = max(trials, key=lambda trial: trial.checks()[0].severity)
            calc.parts += worst.parts
            calc.facts |= worst.facts
            _anchorage(calc, cage, framing, d)
    calc.part("tulangan pertemuan", "Sengkang pertemuan")
    z = max(hinge.lever for joint in joints for hinges in joint.hinges.values() for hinge in hinges)
    confined, s_max = core(calc, cage, largest, bars.hoop_steel.fy), end_limit(calc, cage, "penuh")

    def fewest(d: str, s: float) -> int:
        fit = range(max(least_legs(cage, d), confined.least_legs(d)), cage.across(d))
        return typed.legs(d) or next((n for n in fit if confined.reach(d, n, bars.hoop) >= s), cage.across(d))

    reach = min(s_max, *(confined.reach(d, fewest(d, min(s_max, 100.0)), bars.hoop) for d in "xy"))
    layers = typed.layers or math.ceil(z / reach - 1e-9)
    legs = {d: fewest(d, z / layers) for d in "xy"}
    text = f"{layers} × {legs_text(legs)}{bars.hoop_steel.bar(bars.hoop)}"
    choice = calc.choose("Sengkang", text, f"{layers} lapis, {rebar.origin(typed.layers)}")
    layers, legs = traced(layers, choice), {d: traced(n, choice) for d, n in legs.items()}
    s = calc.step(code.hoop_spacing, z=z, layers=layers)
    calc.check(columns.close_enough, s, s_max)
    calc.check(rebar.wide_enough, rebar.CLOSEST_SPACING, s)
    confined.check(calc, legs, bars.hoop, s)
    if bars.hoop < columns.least_tie(bars.diameter):
        calc.check(columns.ties_thick_enough, columns.least_tie(bars.diameter), bars.hoop)
    for d in (d for d in "xy" if typed.legs(d)):
        check_legs(calc, cage, d, legs[d])
    calc.publish("sengkang pertemuan", layers, "lapis", text)
    return JointDesign(calc, TieSet(legs, s, bars.hoop, text), layers)
