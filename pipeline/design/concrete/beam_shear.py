"""The stirrups of a beam, zone by zone, from the real shear diagram."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from pipeline.calc import Choice, Sheet, derived, number, sym, traced
from pipeline.codes.concrete import ConcreteCode
from pipeline.design.concrete import rebar
from pipeline.design.concrete.beam_data import Beam
from pipeline.design.forces import V2, Diagram, SpanForces, batches, diagrams_at
from pipeline.frame.structure import Floats
from pipeline.model.detailing import Stirrups
from pipeline.model.structure import DEAD, LIVE, TOLERANCE

_COMFORTABLE_SPACING, _LEG_PITCH = 100.0, 50.0


@dataclass(frozen=True)
class Web:
    beam: Beam
    d: float
    Vc: float
    Vs_max: float
    holding_legs: int = 0  # that the main bars need in a hinge


@dataclass(frozen=True)
class Zone:
    """From `start` to `end`, in m from each face."""

    start: float
    end: float
    Vu: float
    legs: int
    spacing: float
    area: float
    strength: float
    text: str
    limit: float = np.inf  # the largest spacing allowed


@dataclass(frozen=True)
class Shears:
    """Magnitudes at the stations of a diagram."""

    x: Floats
    dead: Floats
    live: Floats
    gravity: Floats  # factored, as it acts with the earthquake; signed
    quake: Floats
    envelope: Floats
    sway: Floats  # the earthquake's part of the design shear
    design: Floats
    governing: Sequence[int]  # the combination behind `envelope`


@dataclass(frozen=True)
class ShearDiagram:
    """The subject of a figure: with zones it shows the stirrups, without them the parts of the design shear."""

    beam: Beam
    forces: SpanForces
    Ve: float | None
    zones: Sequence[Zone] = ()


def make_web(calc: Sheet, beam: Beam, d: float) -> Web:
    code = beam.code.shear
    Vc = calc.step(code.concrete_shear, fc=beam.fc, bw=beam.section.b, d=d)
    return Web(beam, d, Vc, calc.use(code.largest_steel_shear, Vc=Vc, fc=beam.fc, bw=beam.section.b, d=d))


def shears(beam: Beam, forces: SpanForces, diagram: Diagram, Ve: float | None) -> Shears:
    """Finds the governing station; the printed steps then work that station."""
    dead, live = (forces.case(diagram, case)[:, V2] for case in (DEAD, LIVE))
    sign = np.where(dead + live < 0, -1, 1)
    combined = np.abs(diagram.combined[:, :, V2])
    envelope, governing = combined.max(axis=0), combined.round(7).argmax(axis=0).tolist()
    hinges = np.inf if Ve is None else Ve
    if beam.code.current:
        gravity, quake = forces.seismic_parts(diagram, V2)
        sway = np.minimum(2 * quake if beam.ductility == "terbatas" else np.full_like(quake, np.inf), hinges)
    else:
        E, EX, EY = (np.abs(forces.case(diagram, case)[:, V2]) for case in ("E", "EX", "EY"))
        gravity, quake = 1.05 * (dead + live), E + np.maximum(EX + 0.3 * EY, EY + 0.3 * EX)
        sway = np.minimum(1.05 * 4 / (beam.K or 1) * quake, hinges)
    if not beam.K or beam.ductility == "tanpa":
        sway, design = 0 * quake, envelope
    else:
        design = np.maximum(envelope, np.abs(gravity) + sway)
    return Shears(diagram.x, sign * dead, sign * live, gravity, quake, envelope, sway, design, governing)


def design_shear(
    calc: Sheet, beam: Beam, spans: Sequence[SpanForces], d: float, capacities: tuple[float, float] | None,
    holding_legs: int = 0,
) -> list[Zone]:  # fmt: skip
    code = beam.code.shear
    calc.part("data geser", "Data geser")
    web = replace(make_web(calc, beam, calc.given(code.NOTATION["d"], d, "yang terkecil")), holding_legs=holding_legs)
    Ve = None
    if capacities:
        ln = calc.given(code.NOTATION["ln"], min(forces.span.clear for forces in spans))
        nominal = {"Mkap_neg": "M_n^-", "Mkap_pos": "M_n^+"} if beam.ductility == "terbatas" else {}
        Ve = calc.step(code.hinge_shear, "", nominal, Mkap_neg=capacities[0], Mkap_pos=capacities[1], ln=ln)
    governing = max(spans, key=lambda forces: round(shears(beam, forces, forces.diagram, Ve).design.max(), 6))
    if beam.K and beam.ductility != "tanpa":
        calc.sketch("Gaya geser akibat beban gravitasi dan gempa", ShearDiagram(beam, governing, Ve))
    half = max(forces.span.clear for forces in spans) / 2
    end = min(half, (2 * beam.section.h if beam.ductility in code.HINGED else d) / 1000)
    bounds = [0.0, end, *(end + (half - end) * (i + 1) / beam.zones for i in range(beam.zones if half > end else 0))]
    if beam.typed_zones:
        bounds = [0.0, *(stop for stop, _ in beam.typed_zones if stop < half - TOLERANCE), half]
    zones = []
    for index, (start, stop) in enumerate(pairwise(bounds)):
        at_end = start < end - TOLERANCE
        name = "daerah sendi plastis" if beam.ductility in code.HINGED else "daerah ujung"
        name = name if at_end else f"di luar {name}"
        name += f", zona {index + 1}" if beam.typed_zones else f", zona {index}" * (index > 0 and beam.zones > 1)
        calc.part("geser", name.capitalize(), name)
        calc.choose("Jarak dari muka tumpuan", f"{number(start)}–{number(stop, 'm')}")
        Vu = _zone_shear(calc, web, spans, start, stop, Ve)
        typed = beam.bars.middle_stirrups if index else beam.bars.end_stirrups
        typed = beam.typed_zones[index][1] if beam.typed_zones else typed
        zones.append(stirrups(calc, web, Vu, typed, start, stop, at_end))
    for name, zone in (
        ("ujung", zones[0]),
        ("tengah", max(zones[1:] or zones, key=lambda each: each.area / each.spacing)),
    ):
        calc.publish(f"geser {name}", zone.Vu, "kN")
        for fact in (f"sengkang {name}", f"sengkang geser {name}"):  # torsion may replace the first
            calc.publish(fact, 1000 * zone.area / zone.spacing, "mm2/m", zone.text)
        calc.publish(f"jarak sengkang {name}", zone.spacing, "mm")
    calc.publish("luas sengkang geser", sum(1000 * (z.end - z.start) * z.area / z.spacing for z in zones), "mm2")
    calc.sketch("Gaya geser rencana dan kuat geser tiap zona", ShearDiagram(beam, governing, Ve, zones))
    return zones


def _zone_shear(
    calc: Sheet, web: Web, spans: Sequence[SpanForces], start: float, stop: float, Ve: float | None
) -> float:
    beam, code, candidates = web.beam, web.beam.code.shear, []
    at_face = beam.code.current and beam.hinged  # the hinges' shear does not go straight into the support

    def nearest(forces: SpanForces) -> tuple[float, float, float]:
        span = forces.span
        left, right = span.faces[0], span.length - span.faces[1]
        # The section at d stands for the face only if no point load lies between them.
        loaded = any(TOLERANCE < min(x - left, right - x) < web.d / 1000 for x in forces.jumps)
        return left, right, min(start if loaded or at_face else max(start, web.d / 1000), span.clear / 2)

    reached = {forces: nearest(forces) for forces in spans if start < forces.span.clear / 2 or not start}
    ends = dict[SpanForces, Diagram]()
    for batch in batches(reached):
        stations = [
            ([left + near, right - near], [True, False]) for left, right, near in map(reached.__getitem__, batch)
        ]
        ends |= zip(batch, diagrams_at(batch, stations), strict=True)
    for forces, (left, right, near) in reached.items():
        from_face = np.minimum(forces.diagram.x - left, right - forces.diagram.x)
        inside = (from_face > near + TOLERANCE) & (from_face < stop + TOLERANCE)
        for diagram, keep in ((ends[forces], True), (forces.diagram, inside)):
            found = shears(beam, forces, diagram, Ve)
            design = np.where(keep, found.design, -1).round(7)
            candidates.append((design.max(), forces, found, int(design.argmax())))
    _, forces, found, at = max(candidates, key=lambda each: each[0])

    def given(name: str, shear: Floats, load: str, source: str = "", label: str = "") -> float:
        return calc.given(code.NOTATION[name], forces.result(shear[at], load, found.x[at]), source, label)

    place, worst = forces.place(found.x[at]), f"kombinasi {forces.combinations[found.governing[at]].name}"
    if not beam.K or beam.ductility == "tanpa":
        return given("Vu", found.envelope, worst, f"{worst}, {place}", "Gaya geser rencana")
    if beam.code.current:
        Vg = given("Vg", np.abs(found.gravity), "bagian gravitasi terbesar dari kombinasi gempa", place)
        known = {"Vg": Vg, "Ve": Ve or 0.0}
        if beam.ductility == "terbatas":
            known["VE"] = given("VE", found.quake, "bagian gempa terbesar dari kombinasi gempa")
        known["V_env"] = given("V_env", found.envelope, worst, worst)
        return calc.use(
            code.special_shear if beam.ductility == "penuh" else code.intermediate_shear, "Gaya geser rencana", **known
        )
    VD, VL = given("VD", found.dead, f"kasus {DEAD}", place), given("VL", found.live, f"kasus {LIVE}")
    VE, V_env = given("VE", found.quake, "kasus gempa"), given("V_env", found.envelope, worst, worst)
    V_top = calc.step(code.elastic_shear, VD=VD, VL=VL, K=beam.K, VE=VE)
    if Ve is None:
        return calc.step(code.limited_ductility_shear, "Gaya geser rencana", V_env=V_env, V_top=V_top)
    V_kap = calc.step(code.capacity_shear, Ve=Ve, VD=VD, VL=VL)
    return calc.step(code.full_ductility_shear, "Gaya geser rencana", V_env=V_env, V_kap=V_kap, V_top=V_top)


def zone_share(calc: Sheet, edition: ConcreteCode, share: float, Vc: float) -> tuple[float, dict[str, str]]:
    """The part of Vc that counts in a zone, and the symbol by which later steps call it."""
    if share == 1:
        return Vc, {"Vc_zone": "V_c"}
    label = "Sumbangan beton, " + ("dikurangi di daerah ujung" if share else "diabaikan karena sendi plastis")
    return calc.step(edition.shear.zone_concrete_shear, label, k_c=share, Vc=Vc), {}


def stirrups(
    calc: Sheet, web: Web, Vu: float, typed: Stirrups, start: float, stop: float, at_end: bool = False
) -> Zone:
    """The rules of the end zone hold for the zone at the face, and for any other that starts within its length."""
    beam, bars, at_end = web.beam, web.beam.bars, at_end or start == 0
    code = beam.code.shear
    share = code.CONCRETE_SHARE_AT_ENDS[beam.ductility] if at_end else 1.0
    Vc, symbols = zone_share(calc, beam.code, share, web.Vc)
    Vs = calc.step(code.steel_shear, "", symbols, Vu=Vu, phi=code.PHI, Vc_zone=Vc)
    calc.check(code.section_large_enough, Vs, web.Vs_max)
    holding = web.holding_legs * at_end
    legs = typed.legs or max(holding, _fewest_legs(web, Vs, at_end, typed.spacing))
    _, s_req, s_max = _spacings(Sheet(), web, Vs, legs, at_end)
    s = typed.spacing or rebar.rounded_down(min(s_req, s_max), beam.multiple)
    text = f"{legs}{bars.stirrup_steel.bar(bars.stirrup)}-{number(s)}"
    choice = Choice("Sengkang", text, f"{legs} kaki, {rebar.origin(typed.spacing)}")
    legs, s = traced(legs, choice), traced(s, choice)
    if holding:
        reason = "sedikitnya tiap batang kedua disokong"
        calc.check(code.bars_held, calc.given(code.NOTATION["legs_min"], holding, reason, "Kaki penyokong perlu"), legs)
    Av, _, s_max = _spacings(calc, web, Vs, legs, at_end)
    calc.adopt(choice)
    fyt = bars.stirrup_steel.fy
    strength = calc.step(
        code.design_strength, "", symbols, phi=code.PHI, Vc_zone=Vc, Av=Av, fyt=fyt, d=web.d, s=s, Vs_max=web.Vs_max
    )
    calc.check(code.strong_enough, Vu, strength)
    calc.check(code.close_enough, s, s_max)
    if s < rebar.CLOSEST_SPACING:
        calc.check(rebar.wide_enough, rebar.CLOSEST_SPACING, s)
    return Zone(start, stop, Vu, legs, s, Av, strength, text, s_max)


def _fewest_legs(web: Web, Vs: float, at_end: bool, spacing: float | None) -> int:
    most = max(2, int((web.beam.section.b - 2 * web.beam.bars.cover) / _LEG_PITCH) + 1)
    for legs in range(2, most):
        _, s_req, s_max = _spacings(Sheet(), web, Vs, legs, at_end)
        if min(s_req, s_max) >= spacing if spacing else s_req >= min(_COMFORTABLE_SPACING, s_max):
            return legs
    return most


def _spacings(calc: Sheet, web: Web, Vs: float, legs: int, at_end: bool) -> tuple[float, float, float]:
    """The area of the legs, the spacing that strength needs, and the largest allowed."""
    beam, bars, code = web.beam, web.beam.bars, web.beam.code.shear
    Av, fyt = calc.step(code.stirrup_area, legs=legs, ds=bars.stirrup), bars.stirrup_steel.fy
    s_req = calc.step(code.required_spacing, Av=Av, fyt=fyt, d=web.d, Vs=Vs) if Vs > 0 else np.inf
    known = {"d": web.d, "Av": Av, "fyt": fyt, "bw": beam.section.b, "s_cap": beam.stirrup_cap, "fc": beam.fc}
    known |= {"D": bars.diameter, "ds": bars.stirrup, "fy": bars.steel.fy}
    half = derived(web.Vs_max / 2, "setengah dari", web.Vs_max)
    if at_end and beam.ductility in code.END_LIMITS:
        limit = code.END_LIMITS[beam.ductility]
    elif calc.branch(code.lightly_sheared, Vs, half, f"jarak dibatasi {sym('d')}/2", f"jarak dibatasi {sym('d')}/4"):
        limit = code.ordinary_limit
    else:
        limit = code.dense_limit
    return Av, s_req, calc.use(limit, "Jarak terbesar", **known)
