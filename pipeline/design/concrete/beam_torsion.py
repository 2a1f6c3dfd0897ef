"""Torsion with shear. The closed stirrups found here replace those for shear alone."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from pipeline.calc import Note, Sheet, aside, number, traced
from pipeline.codes.concrete import SKSNI_1991, ConcreteCode
from pipeline.design.concrete import rebar
from pipeline.design.concrete.beam_data import Beam
from pipeline.design.concrete.beam_shear import Zone, make_web, zone_share
from pipeline.design.forces import SpanForces, T
from pipeline.model.detailing import Stirrups
from pipeline.model.sections import Section

_HOOP_DIAMETERS, _LONGITUDINAL_PITCH = {True: (10.0, 12.0), False: (10.0, 13.0)}, 300.0
_SIDE_BARS = (13.0, 16.0, 19.0, 22.0, 25.0)  # 13 mm exceeds 0.042 times the widest spacing of hoops
_N = SKSNI_1991.torsion.NOTATION.about("momen puntir", "").extended("""
    mt | m_t | kNm/m | momen tumpuan pelat per meter tepi
    X  | X   |     | koefisien momen pelat
    Lt | L_t | m   | panjang tepi pelat yang puntirnya sampai ke ujung balok yang ditinjau
    Me | M_e | kNm | momen tumpuan balok anak
    k  | k_e |     | bagian momen balok anak yang sampai ke ujung itu
""")
restrained_torque = _N.formula("Momen puntir di ujung balok", "Tf = abs(sum(mt * Lt) + sum(Me * k))")
summed_torque = _N.formula("Momen puntir rencana", "Tu = Ta + Tf")
edge_moment = _N.about("momen puntir", "PBI 1971").formula("Momen tumpuan pelat", "mt = 0.001 * X * wu * Lx**2")


@dataclass(frozen=True)
class SlabEdge:
    """`reach` is negative on the beam's other side, whose moments twist it back."""

    X: float
    wu: float
    Lx: float
    reach: float


@dataclass(frozen=True)
class Twist:
    """What twists one end of a beam besides the torque that was analysed."""

    edges: tuple[SlabEdge, ...] = ()
    beams: tuple[tuple[float, float], ...] = ()  # end moment, and its signed share


def restrained(calc: Sheet, twist: Twist) -> float:
    mt = [calc.step(edge_moment, X=edge.X, wu=edge.wu, Lx=edge.Lx) for edge in twist.edges]
    Me = [calc.given(_N["Me"], moment, "terfaktor") for moment, _ in twist.beams]
    return calc.step(
        restrained_torque, mt=mt, Lt=[edge.reach for edge in twist.edges], Me=Me, k=[k for _, k in twist.beams]
    )


def _constant(calc: Sheet, section: Section, edition: ConcreteCode) -> float:
    """A flange is left out, which is on the safe side for strength."""
    return calc.step(edition.torsion.torsion_constant, x=min(section.b, section.h), y=max(section.b, section.h))


def cracking_torque(calc: Sheet, section: Section, edition: ConcreteCode = SKSNI_1991) -> float:
    code = edition.torsion
    return calc.step(
        code.cracking_torque, phi=code.PHI, fc=section.material.fc, x2y=_constant(Sheet(), section, edition)
    )


def _largest_torque(forces: SpanForces) -> float:
    torques = abs(forces.diagram.combined[:, :, T])
    combination, station = divmod(int(torques.round(7).argmax()), torques.shape[1])
    return forces.result(torques.max(), f"kombinasi {forces.combinations[combination].name}", forces.diagram.x[station])


def _with_twist(calc: Sheet, beam: Beam, twist: Twist, analysed: float) -> float:
    """The frame's other forces rest on the analysed torque, so cracking never lessens that."""
    code, Tf = beam.code.torsion, restrained(calc, twist)
    known = {"Tf": Tf} | ({"Ta": calc.given(_N["Ta"], analysed, "analisis")} if analysed > 1e-6 else {})
    if not beam.compatibility:
        return calc.step(summed_torque, **known) if "Ta" in known else calc.given(_N["Tu"], Tf, "dipikul penuh")
    formula = code.compatibility_in_frame if "Ta" in known else code.compatibility_torque
    Tu = calc.step(formula, Tcr=cracking_torque(calc, beam.section, beam.code), **known)
    if twist.edges and (released := 100 * (1 - (Tu - analysed) / Tf)) >= 1:
        calc.note(
            f"Ketika balok retak, sekitar {number(released, '%', 0)} momen jepit tepi pelat terlepas. Tulangan "
            "lapangan pelat hanya memperhitungkannya bila pelat dihitung dengan tepi luar bersendi."
        )
    return Tu


def design_torsion(
    calc: Sheet, beam: Beam, spans: Sequence[SpanForces], twist: Twist | None, d: float, zones: Sequence[Zone]
) -> Sequence[Zone]:
    """Returns the stirrups as they are to be built."""
    analysed = max(map(_largest_torque, spans))
    if beam.torque is None and twist is None and analysed < 1e-6:
        return zones
    calc.part("momen puntir", "Momen puntir")
    code, x2y = beam.code.torsion, _constant(calc, beam.section, beam.code)
    if beam.torque is not None or twist is None:
        typed = beam.torque is not None
        Tu: float = calc.given(_N["Tu"], analysed if beam.torque is None else beam.torque, "analisis" * (not typed))
    else:
        Tu = _with_twist(calc, beam, twist, analysed)
    calc.publish("momen puntir", Tu)
    low = calc.use(code.threshold, phi=code.PHI, fc=beam.fc, x2y=x2y, k_T=beam.torsion_divisor)
    if calc.branch(code.negligible, Tu, low, "tidak perlu tulangan puntir", "perlu tulangan puntir"):
        return zones
    for part in (part for part in calc.parts if part.topic == "geser"):
        part.records.append(
            Note("Sengkang ini baru memikul geser. Yang dipasang adalah sengkang tertutup untuk puntir.")
        )
    # Today's concrete carries shear again between the hinges, so the hoops may lie wider there.
    apart = beam.code.current and beam.hinged and len(zones) > 1 and not beam.typed_zones
    ends, middle = (zones[:1], zones[1:]) if apart else (zones, ())
    calc.part("puntir", "Tulangan puntir" + " di daerah sendi plastis" * apart, "sengkang tertutup")
    stirrups = beam.bars.end_stirrups, beam.bars.middle_stirrups
    found = [closed_stirrups(calc, beam, Tu, *_demands(calc, ends, d, x2y), stirrups[: 2 - apart])] * len(ends)
    if middle:
        calc.part("puntir", "Sengkang tertutup di luar daerah sendi plastis", "sengkang tertutup, tengah")
        between = closed_stirrups(calc, beam, Tu, *_demands(calc, middle, d, x2y), stirrups[1:], found[0].diameter)
        found += [between] * len(middle)
    built = [
        replace(z, legs=h.legs, spacing=h.spacing, area=h.area, text=h.text) for z, h in zip(zones, found, strict=True)
    ]
    calc.publish("luas sengkang puntir", sum(1000 * (z.end - z.start) * z.area / z.spacing for z in built), "mm2")
    for name, hoops in (("puntir", found[0]), ("ujung", found[0]), ("tengah", found[-1])):
        calc.publish(f"sengkang {name}", 1000 * hoops.area / hoops.spacing, "mm2/m", hoops.text)
    for name, hoops in (("ujung", found[0]), ("tengah", found[-1])):
        calc.publish(f"jarak sengkang {name}", hoops.spacing, "mm")
    return built


def _demands(calc: Sheet, zones: Sequence[Zone], d: float, x2y: float) -> tuple[float, float, float, int, float]:
    Vu = calc.given(_N["Vu"], max(1e-3, *(zone.Vu for zone in zones)), "yang terbesar")
    return Vu, d, x2y, max(zone.legs for zone in zones), min(zone.limit for zone in zones)


@dataclass(frozen=True)
class Hoops:
    legs: int
    spacing: float
    area: float
    text: str
    diameter: float


Legs = Callable[[Sheet, float, float], float]  # At/s of one leg, from the sides of the hoop


def _skew_bending(calc: Sheet, beam: Beam, known: dict[str, float], share: float) -> tuple[float, Legs]:
    """The withdrawn code: the concrete takes part of both. Returns what is left of Vc, and the torsion's legs."""
    code = beam.code.torsion
    known["Ct"] = calc.use(code.interaction_factor, **known)
    Tc = calc.use(code.concrete_torque, **known)
    Ts = calc.use(code.steel_torque, Tc=Tc, **known)
    calc.check(code.section_large_enough, Ts, calc.step(code.largest_steel_torque, Tc=Tc))

    def legs(sheet: Sheet, x1: float, y1: float) -> float:
        return sheet.use(
            code.torsion_legs, Ts=Ts, alpha=sheet.step(code.shape_factor, y1=y1, x1=x1), x1=x1, y1=y1, **known
        )

    return calc.use(code.concrete_shear, **known), legs


def _tube(calc: Sheet, beam: Beam, known: dict[str, float], share: float) -> tuple[float, Legs]:
    """Today's code: the steel takes all the torsion, and the concrete keeps its shear."""
    code, Vc = beam.code.torsion, calc.use(beam.code.shear.concrete_shear, **known)

    def legs(sheet: Sheet, x1: float, y1: float) -> float:
        hoop = {"Aoh": sheet.step(code.enclosed_area, x1=x1, y1=y1), "ph": sheet.step(code.perimeter, x1=x1, y1=y1)}
        stress = sheet.use(code.combined_stress, **hoop, **known)
        Vc_zone = aside(beam.code.shear.zone_concrete_shear, k_c=share, Vc=Vc)
        sheet.check(code.section_large_enough, stress, sheet.use(code.largest_stress, Vc_zone=Vc_zone, **known))
        return sheet.use(code.torsion_legs, **hoop, **known)

    return Vc, legs


def closed_stirrups(
    calc: Sheet, beam: Beam, Tu: float, Vu: float, d: float, x2y: float, legs: int, s_v: float,
    stirrups: Sequence[Stirrups] = (), at_hinges: float | None = None,
) -> Hoops:  # fmt: skip
    """Only the outer two legs carry torsion; the shear is shared by all.

    `stirrups` are those typed for this length. With `at_hinges`, the diameter of the hoops there, it lies between them.
    """
    bars, section, code, shear = beam.bars, beam.section, beam.code.torsion, beam.code.shear
    x, y = sorted((section.b, section.h))
    known = {"Tu": Tu, "Vu": Vu, "d": d, "x2y": x2y, "x": x, "y": y, "bw": section.b, "phi": code.PHI, "legs": legs}
    known |= {"fc": beam.fc, "fy": bars.steel.fy, "fyt": bars.stirrup_steel.fy}
    share = shear.WHOLE_SHARE if at_hinges else shear.CONCRETE_SHARE_AT_ENDS[beam.ductility]
    Vc, torsion_legs = (_tube if beam.code.current else _skew_bending)(calc, beam, known, share)
    Vc_zone, symbols = zone_share(calc, beam.code, share, Vc)
    Vs = calc.use(shear.steel_shear, "", symbols, Vc_zone=Vc_zone, **known)
    calc.check(shear.section_large_enough, Vs, make_web(Sheet(), beam, d).Vs_max)
    Av_s = calc.use(code.shear_legs, Vs=Vs, **known)

    def hoop(sheet: Sheet, ds: float) -> tuple[float, float, float, float]:
        x1, y1 = (
            sheet.step(
                code.hoop_side, f"Sisi {name} sengkang", {"=": f"{axis}_1", "x": axis}, x=side, cover=bars.cover, ds=ds
            )
            for side, name, axis in zip((x, y), ("pendek", "panjang"), "xy", strict=True)
        )
        At_s = torsion_legs(sheet, x1, y1)
        Avt_s = sheet.use(code.closed_legs, At_s=At_s, Av_s=Av_s, **known)
        return x1, y1, At_s, sheet.step(code.required_spacing, ds=ds, Avt_s=Avt_s)

    typed = max(filter(None, (each.spacing for each in stirrups)), default=None)
    sizes = [bars.stirrup, *(ds for ds in _HOOP_DIAMETERS[bars.stirrup_steel.plain] if ds > bars.stirrup and not typed)]
    ds = at_hinges or next((ds for ds in sizes if hoop(Sheet(), ds)[3] >= rebar.CLOSEST_SPACING), sizes[-1])
    x1, y1, At_s, s_req = hoop(
        calc, calc.given(_N["ds"], ds, "diperbesar agar dapat dicor" if ds > bars.stirrup else "")
    )
    s_max = calc.step(code.spacing_limit, x1=x1, y1=y1, s_v=s_v)
    s = typed or rebar.rounded_down(min(s_req, s_max), beam.multiple)
    text = f"{legs}{bars.stirrup_steel.bar(ds)}-{number(s)}"
    s = traced(s, calc.choose("Sengkang tertutup", text, f"{rebar.origin(typed)}; menggantikan sengkang geser"))
    calc.check(code.strong_enough, s, s_req)
    calc.check(shear.close_enough, s, s_max)
    calc.check(rebar.wide_enough, rebar.CLOSEST_SPACING, s)

    if not at_hinges:
        _longitudinal(calc, beam, known | {"At_s": At_s, "x1": x1, "y1": y1})
    return Hoops(legs, s, shear.stirrup_area(legs=legs, ds=ds), text, ds)


def _longitudinal(calc: Sheet, beam: Beam, known: dict[str, float]) -> None:
    bars, code, x1, y1 = beam.bars, beam.code.torsion, known["x1"], known["y1"]
    Al = calc.use(code.longitudinal, Al_min=calc.use(code.least_longitudinal, **known), **known)
    around = 2 * (math.ceil(x1 / _LONGITUDINAL_PITCH) + math.ceil(y1 / _LONGITUDINAL_PITCH))
    needed, diameter = Al * max(1, known["fyt"] / known["fy"]), bars.diameter
    if beam.code.current:  # more than is needed would only strengthen the plastic hinges
        enough = (D for D in _SIDE_BARS if around * rebar.bar_area(D=D) >= needed)
        diameter = min(next(enough, diameter), diameter)
    count = max(around, 2 * math.ceil(needed / rebar.bar_area(D=diameter) / 2))
    text = f"{count}{bars.steel.bar(diameter)}"
    calc.choose("Tulangan memanjang tambahan", text, "disebar di keliling sengkang")
    if beam.hinged:
        calc.note("Batang ini dianggap terpakai oleh puntir, sehingga tidak dihitung dalam momen sendi plastis.")
    calc.publish("luas puntir memanjang", Al)
    calc.publish("tulangan puntir", count, "batang", text)
