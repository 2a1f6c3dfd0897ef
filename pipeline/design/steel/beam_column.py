"""A steel member by SNI 1729:2020, under the forces of a direct analysis: K is 1 and the moments are final."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from pipeline.calc import Sheet, from_analysis, from_standard, number
from pipeline.codes.sni_1729_2020 import axial as axial_code
from pipeline.codes.sni_1729_2020 import flexure as code
from pipeline.design.steel import axial, flexure
from pipeline.design.steel.frame_forces import M2, M3, V2, V3, P, T
from pipeline.design.steel.section import SNI_2020, Steel
from pipeline.frame.structure import Floats

STATIONS = 17  # in a segment: its quarter points are among them
NEGLIGIBLE = 1e-3  # kN or kNm
_N = code.NOTATION


@dataclass(frozen=True, eq=False)
class Demand:
    """`forces` is (combinations, segments, stations, 6), the segments being equal and between lateral braces."""

    combinations: Sequence[str]
    forces: Floats
    reference: str  # the members, as the result tables know them
    segments: Sequence[str]  # where each lies along them
    Lx: float
    Lb: float
    uniform: bool = False  # Cb is taken as 1: an end of the segment is not braced

    def peak(self, component: int, sign: float = 0.0) -> tuple[float, str]:
        """The largest magnitude, or the largest in one sense, and its combination."""
        values = self.forces[..., component]
        largest = (sign * values if sign else abs(values)).max(axis=(1, 2)).round(9)
        index = int(largest.argmax())
        segment = int((sign * values if sign else abs(values))[index].max(axis=1).round(9).argmax())
        value = from_analysis(max(float(largest.max()), 0.0), "nilai terbesar,", self.told(index, segment))
        return value, f"kombinasi {self.combinations[index]}"

    def told(self, index: int, segment: int) -> str:
        return f"analisis langsung, kombinasi {self.combinations[index]}, {self.reference}, {self.segments[segment]}"


def _governing(steel: Steel, demand: Demand, pushed: float, pulled: float, phi_Mny: float) -> tuple[int, int]:
    """The combination and segment with the largest interaction. Cb scales the buckling moment, up to the section's."""
    forces, M = demand.forces, abs(demand.forces[..., M3])
    quarters = M[..., :: (STATIONS - 1) // 4][..., 1:4]
    Cb = 1.0 if demand.uniform else flexure.moment_gradients(np.dstack([M.max(-1), quarters]), SNI_2020)
    uniform, braced = (flexure.strong_axis_strength(Sheet(), steel, Lb) for Lb in (demand.Lb, 0.0))
    bending = M.max(-1) / np.minimum(Cb * uniform, braced) + abs(forces[..., M2]).max(-1) / phi_Mny
    share = np.maximum(-forces[..., P].min(-1) / pushed, forces[..., P].max(-1) / pulled)
    eta = flexure.interactions(share, bending, SNI_2020)
    combination, segment = np.unravel_index(eta.round(9).argmax(), eta.shape)
    return int(combination), int(segment)


def check_member(calc: Sheet, steel: Steel, demand: Demand) -> None:
    Nc, where = demand.peak(P, -1)
    pushed = axial.compression_strength(Sheet(), steel, demand.Lx, demand.Lb, limit=False)
    pulled = axial.tension_strength(Sheet(), steel)
    if Nc > NEGLIGIBLE:
        calc.part("tekuk batang", "Tekuk akibat gaya tekan")
        Nu = calc.given(_N["Nu"], Nc, where, "Gaya tekan terbesar")
        Lx = calc.given(_N["L"].written("L_x"), demand.Lx, "dari model", "Panjang tekuk sumbu kuat")
        Ly = calc.given(_N["L"].written("L_y"), demand.Lb, "jarak sokongan", "Panjang tekuk sumbu lemah")
        pushed = axial.check_compression(calc, steel, Nu, Lx, Ly)
    Nt, where = demand.peak(P, 1)
    if Nt > NEGLIGIBLE:
        calc.part("tarik batang", "Gaya tarik")
        Nu = calc.given(_N["Nu"], Nt, where, "Gaya tarik terbesar")
        calc.check(axial_code.does_not_yield, Nu, pulled := axial.tension_strength(calc, steel))
        calc.check(
            axial_code.does_not_fracture, Nu, axial.fracture_strength(calc, steel.profile.A, steel.fu, edition=SNI_2020)
        )
    _bending(calc, steel, demand, pushed, pulled)
    for axis, component, title in (("x", V2, "Geser pada badan"), ("y", V3, "Geser pada sayap")):
        Vu, where = demand.peak(component)
        if Vu > NEGLIGIBLE:
            calc.part("geser batang", title, "sayap" * (axis == "y"))
            strength = flexure.check_shear(calc, steel, calc.given(_N["Vu"], Vu, where), axis)
            calc.publish(f"rasio geser {axis}", Vu / strength)
    if (torque := demand.peak(T)[0]) > 0.05:
        calc.note(f"Momen puntir, paling besar {number(torque, 'kNm')}, tidak diperiksa.")
    for name, value, unit in (
        ("gaya tekan", Nc, "kN"),
        ("gaya tarik", Nt, "kN"),
        ("gaya geser", demand.peak(V2)[0], "kN"),
    ):
        calc.publish(name, value, unit)


def _bending(calc: Sheet, steel: Steel, demand: Demand, pushed: float, pulled: float) -> None:
    index, segment = _governing(steel, demand, pushed, pulled, flexure.weak_axis_strength(Sheet(), steel))
    forces, count = demand.forces[index, segment], demand.forces.shape[1]
    where, told = f"kombinasi {demand.combinations[index]}", demand.told(index, segment)
    strong = abs(forces[:, M3])
    largest, *quarters = flexure.segment_moments([strong.max(), *strong[:: (STATIONS - 1) // 4][1:4]], told)
    calc.part("lentur batang", "Lentur dan tekuk torsi lateral")
    if count > 1:
        calc.note(f"Yang menentukan adalah {demand.reference}, pada {demand.segments[segment]}.")
    Mux = calc.given(_N["Mux"], largest, where)
    Lb = calc.given(_N["Lb"], demand.Lb)
    if demand.uniform:
        Cb = calc.given(_N["Cb"], from_standard(1.0, "SNI 1729:2020 F1"), "ujung tak tersokong")
    else:
        Cb = flexure.moment_gradient(calc, Mux, quarters, SNI_2020)
    phi_Mnx = flexure.strong_axis_strength(calc, steel, Lb, Cb)
    Muy, phi_Mny = from_analysis(float(abs(forces[:, M2]).max()), "momen terbesar,", told), None
    if Muy > NEGLIGIBLE:
        Muy, phi_Mny = calc.given(_N["Muy"], Muy, where), flexure.weak_axis_strength(calc, steel)
    calc.part("interaksi batang", "Interaksi gaya aksial dan momen")
    least, most = (from_analysis(float(N), "gaya aksial,", told) for N in (forces[:, P].min(), forces[:, P].max()))
    pressed = -least / pushed >= most / pulled
    Nu = calc.given(
        _N["Nu"], abs(least if pressed else most), where, f"Gaya {'tekan' if pressed else 'tarik'} yang menyertai"
    )
    eta = flexure.check_interaction(calc, Nu, pushed if pressed else pulled, Mux, phi_Mnx, Muy, phi_Mny, SNI_2020)
    calc.publish("interaksi", eta, remark=demand.combinations[index])
    calc.publish("momen", Mux)
    calc.publish("kuat lentur", phi_Mnx)
