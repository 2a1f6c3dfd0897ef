"""The design moments of a group of spans: both signs, at the supports and over the middle half."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from pipeline.calc import Sheet, from_analysis, sym
from pipeline.codes.concrete import SKSNI_1991, ConcreteCode
from pipeline.design.forces import M3, SpanForces
from pipeline.frame.structure import Bools, Floats
from pipeline.model.structure import TOLERANCE

SUPPORT, MIDSPAN = "tumpuan", "lapangan"
Shares = tuple[float, float] | None
_N = SKSNI_1991.flexure.NOTATION.about("koefisien momen", "").extended("""
    M0    | M_0 | kNm | momen terbesar pada balok sederhana
    share | k_M |     | koefisien momen
    Me    | M_e | kNm | momen tumpuan balok anak
    let   | k_r |     | bagian momen tumpuan yang dilepas karena balok induk berputar
""")
by_share = _N.formula("Momen menurut koefisien", "Mu = share * M")
hogging_by_share = _N.formula("Momen negatif di luar tumpuan", "Mu = share * M0 - M")
with_release = _N.formula("Momen positif setelah tumpuan berputar", "Mu = M + let * Me")
simple_with_release = _N.formula("Momen positif setelah tumpuan berputar", "Mu = M - (1 - let) * share * M0")
Moments = dict[tuple[str, bool], float]  # by (place, sagging); magnitudes


@dataclass(frozen=True)
class MomentEnvelope:
    """The subject of a figure."""

    spans: Sequence[SpanForces]
    cap: float
    shares: Shares = None


def between_faces(forces: SpanForces) -> Bools:
    x, span = forces.diagram.x, forces.span
    return (x > span.faces[0] - TOLERANCE) & (x < span.length - span.faces[1] + TOLERANCE)


def _hogging(forces: SpanForces) -> Floats:
    """The largest hogging moment of each combination."""
    return np.asarray(-forces.diagram.combined[:, between_faces(forces), M3].min(axis=1))


def lifted(forces: SpanForces, cap: float) -> Floats:
    """(combinations, stations): each diagram that hogs beyond the cap, lifted whole by the excess."""
    return forces.diagram.combined[:, :, M3] + np.maximum(_hogging(forces) - cap, 0)[:, None]


def _end_moments(forces: SpanForces) -> Floats:
    """(combinations, stations): the hogging end moments, as a straight line between the ends."""
    moments, share = forces.diagram.combined[:, :, M3], forces.diagram.x / forces.span.length
    return np.asarray(np.maximum(-moments[:, :1], 0) * (1 - share) + np.maximum(-moments[:, -1:], 0) * share)


def design_diagrams(forces: SpanForces, cap: float, shares: Shares, sagging: bool) -> Floats:
    """(combinations, stations) for one sign. Supports that may turn add sagging, and leave the hogging as it is."""
    moments = forces.diagram.combined[:, :, M3]
    if shares:
        ends = shares[0] * moments.max(axis=1, keepdims=True)
        turned = moments - (1 - forces.released) * ends
        return np.asarray(np.maximum(shares[1] * moments, turned) if sagging else moments - ends)
    if sagging and forces.released:
        return np.maximum(lifted(forces, cap), moments + forces.released * _end_moments(forces))
    return lifted(forces, cap)


def _extreme(
    spans: Sequence[SpanForces], cap: float, shares: Shares, place: str, sign: int
) -> tuple[float, SpanForces, int, int]:
    found = []
    for forces in spans:
        from_middle = np.abs(forces.diagram.x - forces.span.length / 2) - forces.span.length / 4
        zone = between_faces(forces) & (from_middle < TOLERANCE if place == MIDSPAN else from_middle > -TOLERANCE)
        moments = np.where(
            zone if zone.any() else between_faces(forces),
            sign * design_diagrams(forces, cap, shares, sign > 0),
            -np.inf,
        ).round(7)
        combination, station = divmod(int(moments.argmax()), moments.shape[1])
        found.append((float(moments.max()), forces, combination, station))
    return max(found, key=lambda each: each[0])


def design_moments(
    calc: Sheet,
    spans: Sequence[SpanForces],
    redistribution: float,
    shares: Shares = None,
    edition: ConcreteCode = SKSNI_1991,
) -> Moments:
    calc.part("momen rencana", "Momen rencana")
    cap, moments = np.inf, Moments()
    peak, forces, combination, station = _extreme(spans, cap, shares, SUPPORT, -1)
    if redistribution and peak > 0 and not shares:
        M_peak = forces.show_moment(calc, "Momen negatif puncak", combination, station)
        cap = calc.step(edition.flexure.hogging_cap, r=redistribution, M_peak=-M_peak)
    if shares:
        simple = forces.diagram.combined[combination, :, M3].round(7)
        M0 = forces.show_moment(calc, "Momen balok sederhana", combination, int(simple.argmax()))
        calc.publish("momen balok sederhana", M0)
    for place, sagging in ((SUPPORT, False), (SUPPORT, True), (MIDSPAN, True), (MIDSPAN, False)):
        Mu, forces, combination, station = _extreme(spans, cap, shares, place, 1 if sagging else -1)
        name = f"momen {'positif' if sagging else 'negatif'} {place}"
        if Mu > 1e-6:
            found = _Found(Mu, forces, combination, station, name.capitalize(), sagging)
            Mu = _show_by_share(calc, found, shares) if shares else _show(calc, found, cap, edition)
        moments[place, sagging] = Mu if Mu > 1e-6 else from_analysis(0.0, f"tidak ada kombinasi yang memberi {name}")
        calc.publish(name, moments[place, sagging], "kNm")
    calc.sketch("Selubung momen", MomentEnvelope(spans, cap, shares))
    return moments


@dataclass(frozen=True)
class _Found:
    Mu: float
    forces: SpanForces
    combination: int
    station: int
    label: str
    sagging: bool

    @property
    def symbol(self) -> str:
        return f"M_u^{'+' if self.sagging else '-'}"

    def show(self, calc: Sheet) -> float:
        return self.forces.show_moment(calc, self.label, self.combination, self.station)


def _show(calc: Sheet, found: _Found, cap: float, edition: ConcreteCode) -> float:
    """Print how the design moment follows from the analysis."""
    forces, label, symbols = found.forces, f"{found.label} rencana", {"=": found.symbol}
    if abs(found.Mu - cap) < 1e-6 and not found.sagging:
        return calc.given(_N["Mu"].written(found.symbol), cap, f"sama dengan {sym('M_{batas}')}", label)
    M = found.show(calc) if found.sagging else -found.show(calc)
    load, x = f"kombinasi {forces.combinations[found.combination].name}", forces.diagram.x[found.station]
    Me = forces.result(_end_moments(forces)[found.combination, found.station], f"garis antara momen ujung {load}", x)
    hogging = np.where(between_faces(forces), forces.diagram.combined[found.combination, :, M3], np.inf)
    M_end = -forces.moment(found.combination, int(hogging.argmin()))
    if found.sagging and forces.released * Me > max(M_end - cap, 0):
        return calc.step(with_release, label, symbols, M=M, let=forces.released, Me=Me)
    if M_end > cap + 1e-6:
        code = edition.flexure
        dM = calc.step(code.lift, f"Pergeseran untuk {found.label.lower()}", M_end=M_end, M_cap=cap)
        return calc.step(code.lifted_sagging if found.sagging else code.lifted_hogging, label, symbols, M=M, dM=dM)
    return calc.given(_N["Mu"].written(found.symbol), M, label=label)


def _show_by_share(calc: Sheet, found: _Found, shares: tuple[float, float]) -> float:
    simple, label, symbols = (
        found.forces.diagram.combined[found.combination, :, M3],
        f"{found.label} rencana",
        {"=": found.symbol},
    )
    M0, M = (found.forces.moment(found.combination, at) for at in (int(simple.argmax()), found.station))
    if not found.sagging and abs(M) < 1e-6:
        return calc.step(by_share, label, symbols | {"M": "M_0"}, share=shares[0], M=M0)
    if M0 - M > 1e-6:
        M = found.show(calc)
    else:
        symbols |= {"M": "M_0"}
    if not found.sagging:
        return calc.step(hogging_by_share, label, symbols, share=shares[0], M0=M0, M=M)
    if found.Mu > shares[1] * M + 1e-6:
        return calc.step(simple_with_release, label, symbols, M=M, let=found.forces.released, share=shares[0], M0=M0)
    return calc.step(by_share, label, symbols, share=shares[1], M=M)
