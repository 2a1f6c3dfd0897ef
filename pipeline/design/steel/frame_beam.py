"""The steel beams of one mark. Arrays find the governing place of each check; the printed steps then work it."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from pipeline.calc import Sheet, Value, from_analysis
from pipeline.codes.lrfd_2000 import axial as axial_code
from pipeline.codes.lrfd_2000 import frames as code
from pipeline.codes.lrfd_2000.flexure import SPAN_OVER_DEFLECTION
from pipeline.design.steel import axial, flexure
from pipeline.design.steel.frame_forces import Actions, Ductility, beam_shear, show
from pipeline.design.steel.section import LRFD_2000, Steel
from pipeline.frame.structure import Floats

_N = code.NOTATION
_STRUT_FROM = 0.05  # of the axial strength: a beam pressed less than this is not held to a strut's slenderness


@dataclass(frozen=True, eq=False)
class Segment:
    """A stretch between lateral restraints. Arrays run over the combinations."""

    place: str
    reference: str  # the same, as the result tables know it
    Lb: float
    span: float
    cantilever: bool
    moments: Floats  # (combinations, 4): the largest, then those at the quarter points
    weak: Floats
    compression: Floats
    tension: Floats


@dataclass(frozen=True)
class End:
    place: str
    shears: Actions
    envelope: float  # the largest along the span
    clear: float
    framed: bool  # part of a frame that resists the earthquake
    hinged: bool
    node: str = ""


@dataclass(frozen=True)
class Sag:
    place: str
    span: float
    stiffened: float  # the deflection in mm times Ix, which holds for another profile too


@dataclass(frozen=True, eq=False)
class BeamForces:
    combinations: Sequence[str]
    segments: Sequence[Segment]
    ends: Sequence[End]
    sags: Sequence[Sag]
    ductility: Ductility | None

    @cached_property
    def arrays(self) -> tuple[Floats, ...]:
        """(segments, combinations) each: Mux, Cb, Muy, compression and tension."""
        moments = np.array([segment.moments for segment in self.segments])
        Cb = flexure.moment_gradients(moments, LRFD_2000)
        Cb[[segment.cantilever for segment in self.segments]] = 1.0
        rest = (
            np.array([getattr(each, name) for each in self.segments]) for name in ("weak", "compression", "tension")
        )
        return moments[..., 0], Cb, *rest

    @cached_property
    def lengths(self) -> tuple[list[tuple[float, float]], list[int]]:
        """The distinct (span, Lb), and which of them each segment has."""
        pairs = [(segment.span, segment.Lb) for segment in self.segments]
        distinct = list(dict.fromkeys(pairs))
        return distinct, [distinct.index(pair) for pair in pairs]

    @cached_property
    def Mu(self) -> float:
        at = _largest(self.arrays[0])
        return self.read(float(self.arrays[0].max()), "momen terbesar", at)

    def read(self, value: float, what: str, at: tuple[int, int]) -> float:
        """A force of one segment under one combination, with its origin."""
        return from_analysis(
            float(value), f"{what}, kombinasi {self.combinations[at[1]]},", self.segments[at[0]].reference
        )

    @cached_property
    def sag(self) -> Sag | None:
        return max(self.sags, key=lambda each: round(each.stiffened / each.span, 1), default=None)


@lru_cache(maxsize=20_000)
def _strengths(steel: Steel, span: float, Lb: float) -> tuple[float, ...]:
    """φMnx when braced and with Cb = 1, φMny, and φNn in compression and in tension."""
    calc = Sheet()
    return (
        float(flexure.strong_axis_strength(calc, steel, 0.0)),
        float(flexure.strong_axis_strength(calc, steel, Lb)),
        float(flexure.weak_axis_strength(calc, steel)),
        float(axial.compression_strength(calc, steel, span, Lb)),
        float(axial.tension_strength(calc, steel)),
    )


def _ratios(steel: Steel, forces: BeamForces) -> tuple[Floats, Floats, Floats, Floats]:
    """Of bending, interaction, compression and tension."""
    Mux, Cb, Muy, compression, tension = forces.arrays
    distinct, which = forces.lengths
    braced, uniform, weak, pressed, pulled = np.array([_strengths(steel, *each) for each in distinct])[which].T[
        :, :, None
    ]
    bending, share = Mux / np.minimum(braced, Cb * uniform), np.maximum(compression / pressed, tension / pulled)
    combined = flexure.interactions(share, bending + Muy / weak, steel.edition)
    return bending, combined, compression / pressed, tension / pulled


def _largest(ratios: Floats) -> tuple[int, int]:
    return divmod(int(ratios.round(9).argmax()), int(ratios.shape[1]))


def passes(steel: Steel, forces: BeamForces) -> bool:
    profile, sag = steel.profile, forces.sag
    if profile.Zx * steel.fy < forces.Mu * 1e6 or (
        sag and sag.stiffened / profile.Ix > 1001 * sag.span / SPAN_OVER_DEFLECTION
    ):
        return False
    if _ratios(steel, forces)[1].max() > 1.001:
        return False
    check_beam(calc := Sheet(), steel, forces)
    return calc.passed


def check_beam(calc: Sheet, steel: Steel, forces: BeamForces) -> None:
    bending, combined, pressed, pulled = _ratios(steel, forces)
    at = _largest(bending)
    calc.part("lentur balok baja", "Kuat lentur")
    Mu, Lb, Cb = _segment(calc, forces, at)
    strength = flexure.check_flexure(calc, steel, Mu, Lb, Cb)
    calc.publish("momen rencana", forces.Mu, "kNm")
    for name, value in (("momen penentu", Mu), ("kuat lentur", strength), ("panjang tak terkekang", Lb), ("cb", Cb)):
        calc.publish(name, value)
    if (combined - bending).max() > 1e-6:
        calc.part("interaksi balok baja", "Gaya aksial dan momen")
        if (worst := _largest(combined)) == at:
            calc.note("Segmen dan kombinasi yang menentukan sama dengan pada pemeriksaan lentur.")
        else:
            Mu, Lb, Cb = _segment(calc, forces, worst)
            strength = flexure.strong_axis_strength(Sheet(), steel, Lb, Cb)
            strength = calc.given(_N["phi_Mnx"], strength, "cara yang sama", "Kuat lentur segmen ini")
        _interaction(calc, steel, forces, worst, (Mu, strength), pressed, pulled)
    _shear(calc, steel, forces)
    if sag := forces.sag:
        calc.part("lendutan balok baja", "Lendutan")
        calc.note(f"Yang menentukan adalah {sag.place}.")
        moved = from_analysis(sag.stiffened / steel.profile.Ix, "lendutan terbesar akibat kasus D dan L,", sag.place)
        delta = calc.given(_N["delta"], moved, "D + L")
        calc.publish("lendutan izin", flexure.check_deflection(calc, delta, sag.span))
        calc.publish("lendutan", delta)


def _segment(calc: Sheet, forces: BeamForces, at: tuple[int, int]) -> tuple[float, float, float]:
    segment, name = forces.segments[at[0]], forces.combinations[at[1]]
    largest, *quarters = flexure.segment_moments(
        segment.moments[at[1]].tolist(), f"kombinasi {name},", segment.reference
    )
    calc.note(f"Yang menentukan adalah {segment.place}.")
    Mu, Lb = calc.given(_N["Mux"], largest, f"kombinasi {name}", "Momen terfaktor"), calc.given(_N["Lb"], segment.Lb)
    if segment.cantilever or not Lb:
        return Mu, Lb, calc.given(_N["Cb"], 1.0, "kantilever" if Lb else "terkekang menerus")
    return Mu, Lb, flexure.moment_gradient(calc, Mu, quarters)


def _interaction(
    calc: Sheet, steel: Steel, forces: BeamForces, at: tuple[int, int], strong: tuple[float, float], pressed: Floats,
    pulled: Floats,
) -> None:  # fmt: skip
    """`strong` is the moment about the strong axis, and the strength for it."""
    segment, (_, _, weak, compression, tension) = forces.segments[at[0]], forces.arrays
    Muy, phi_Mny, source = 0.0, None, f"kombinasi {forces.combinations[at[1]]}"
    if weak[at] > 1e-6:
        Muy = calc.given(_N["Muy"], forces.read(weak[at], "momen sumbu lemah terbesar", at), source)
        phi_Mny = flexure.weak_axis_strength(calc, steel)
    sense, force = ("tekan", compression[at]) if pressed[at] > pulled[at] else ("tarik", tension[at])
    Nu = calc.given(_N["Nu"], forces.read(force, f"gaya {sense} terbesar", at), source, f"Gaya {sense} yang menyertai")
    if sense == "tekan":
        phi_Nn = axial.compression_strength(calc, steel, segment.span, segment.Lb, limit=False)
    else:
        phi_Nn = axial.tension_strength(calc, steel)
    calc.publish("interaksi", flexure.check_interaction(calc, Nu, phi_Nn, *strong, Muy, phi_Mny))
    struts = [each for each, share in zip(forces.segments, pressed.max(axis=1), strict=True) if share > _STRUT_FROM]
    if struts:
        profile = steel.profile
        strut = max(struts, key=lambda each: max(each.span / profile.rx, each.Lb / profile.ry))
        L, r = max((strut.span, profile.rx), (strut.Lb, profile.ry), key=lambda each: each[0] / each[1])
        named = {"r": "r_x" if r == profile.rx else "r_y"}
        lam = calc.step(axial_code.strut_slenderness, "", named, L=L, r=r)
        calc.check(axial_code.strut_stiff_enough, lam, axial_code.COMPRESSION_SLENDERNESS)


def show_end(calc: Sheet, end: End) -> tuple[dict[str, Value], Value]:
    """The shears by case, and the largest of the combinations."""
    calc.note(f"Yang menentukan adalah {end.place}.")
    return show(calc, "V", end.shears), calc.given(_N["V_env"], end.envelope, "analisis")


def design_shear(calc: Sheet, steel: Steel, end: End, ductility: Ductility | None) -> float:
    if not (ductility and end.framed):
        return calc.given(_N["Vu"], end.envelope, "kombinasi beban", "Gaya geser rencana")
    shears, envelope = show_end(calc, end)
    Mpb = calc.step(code.hinge_moment, Zx=steel.profile.Zx, fy=steel.fy) if end.hinged else None
    return beam_shear(calc, ductility, shears, envelope, Mpb, end.clear)


def governing_end(steel: Steel, forces: BeamForces) -> End:
    ductility, Mpb = forces.ductility, code.hinge_moment(Zx=steel.profile.Zx, fy=steel.fy)

    def shear(end: End) -> float:
        if not (ductility and end.framed):
            return end.envelope
        sway = min(ductility.mu * end.shears.quake, 2 * Mpb / end.clear if end.hinged else np.inf)
        return max(end.envelope, 1.2 * end.shears.dead + ductility.gamma_L * end.shears.live + sway)

    return max(forces.ends, key=lambda end: round(shear(end), 6))


def _shear(calc: Sheet, steel: Steel, forces: BeamForces) -> None:
    calc.part("geser balok baja", "Gaya geser")
    Vu = design_shear(calc, steel, governing_end(steel, forces), forces.ductility)
    calc.publish("geser rencana", Vu, "kN")
    calc.publish("kuat geser", flexure.check_shear(calc, steel, Vu))
