"""Deflection under service loads: the elastic one, enlarged for cracking and for time."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from pipeline.calc import Sheet, Value, derived, from_model, number, sym
from pipeline.codes.concrete import SKSNI_1991, ConcreteCode
from pipeline.design.concrete.beam_data import Beam
from pipeline.design.concrete.beam_flexure import Bars, Flexure
from pipeline.design.concrete.beam_moments import MIDSPAN, SUPPORT
from pipeline.design.forces import M3, SpanForces
from pipeline.model.structure import DEAD, LIVE

_N = SKSNI_1991.deflection.NOTATION
Immediate = Callable[[str, str, float, float, float], Value]  # label, symbol, live share, Ma, Ie


@dataclass(frozen=True)
class Cracked:
    """The section in bending; `b` is the width of its compressed zone."""

    b: float
    d: float
    dc: float
    As: float
    Asc: float
    Ig: float
    yt: float
    fc: float
    n: float
    code: ConcreteCode = SKSNI_1991


@dataclass(frozen=True)
class _Service:
    forces: SpanForces
    x: float
    moments: tuple[float, float]  # dead, live
    elastic: tuple[float, float]  # mm


def _service(beam: Beam, forces: SpanForces) -> _Service:
    """From the chord; a cantilever's from its root, whose moment then cracks it."""
    span, diagram = forces.span, forces.diagram
    moments = np.array([forces.case(diagram, case)[:, M3] for case in (DEAD, LIVE)])
    down = np.array([forces.sag.get(case, 0 * diagram.x) for case in (DEAD, LIVE)])
    share = diagram.x / span.length
    if forces.root is not None:
        down, moments = down - down[:, [forces.root]], -moments
    else:
        down = down - down[:, :1] * (1 - share) - down[:, -1:] * share
    if forces.released and not beam.shares:
        let_go = -forces.released * (moments[:, :1] + moments[:, -1:]) / 2
        stiffness = span.section.material.E * forces.inertia * 1e-9
        down, moments = down + let_go * diagram.x * (span.length - diagram.x) / (2 * stiffness), moments + let_go
    at, peak = int(down.sum(axis=0).round(10).argmax()), int(moments.sum(axis=0).round(7).argmax())
    turned = ", setelah tumpuannya berputar" * bool(forces.released and not beam.shares)
    MD, ML, eD, eL = (
        forces.result(values[index, station], f"kasus {case}{turned}", diagram.x[station])
        for values, station in ((moments, peak), (1000 * down, at))
        for index, case in enumerate((DEAD, LIVE))
    )
    return _Service(forces, diagram.x[at], (MD, ML), (eD, eL))


def _cracked(calc: Sheet, beam: Beam, bars: Bars, sagging: bool) -> Cracked:
    shape, cage, code = beam.section, bars.cage, beam.code.deflection
    pulled, pushed = (bars.bottom, bars.top) if sagging else (bars.top, bars.bottom)
    edge, dc = (
        derived(
            sum(each.count * each.depth for each in cage.lay(n, top)) / n, "titik berat", bars.text(top), "dari tepi"
        )
        for n, top in ((pulled, not sagging), (pushed, sagging))
    )
    d = cage.opposite(edge)
    from_top = (shape.b * shape.h**2 + (shape.bf - shape.b) * shape.hf**2) / (
        2 * (shape.b * shape.h + (shape.bf - shape.b) * shape.hf)
    )
    As = calc.given(_N["As"], pulled * cage.bar_area, bars.text(not sagging))
    Asc = calc.given(_N["Asc"], pushed * cage.bar_area, bars.text(sagging))
    Ig, n = calc.given(_N["Ig"], shape.I33), calc.step(code.modular_ratio, Es=beam.bars.steel.E, Ec=shape.material.E)
    steel = {"n_E": n, "As": As, "Asc": Asc}
    # A flange counts while the neutral axis stays inside it; otherwise the web alone is on the safe side.
    flanged = (
        sagging
        and shape.hf
        and code.cracked_axis(An=code.transformed_area(**steel), b=shape.bf, d=d, dc=dc, **steel) <= shape.hf
    )
    yt = from_model(shape.h - from_top if sagging else from_top, f"titik berat penampang {shape.name}")
    return Cracked(
        shape.bf if flanged else shape.b,
        d,
        dc,
        As,
        Asc,
        Ig,
        yt,
        beam.fc,
        n,
        beam.code,
    )


def check_deflection(calc: Sheet, beam: Beam, spans: Sequence[SpanForces], flexure: Flexure) -> None:
    """Spans that share a design may differ, so each is tried and the worst is printed."""

    def worst_ratio(service: _Service) -> float:
        trial = Sheet()
        _work(trial, beam, service, flexure)
        return round(max(check.ratio or 0 for check in trial.checks()), 7)

    services = [_service(beam, forces) for forces in spans]
    _work(calc, beam, max(services, key=worst_ratio) if len(services) > 1 else services[0], flexure)


def _work(calc: Sheet, beam: Beam, service: _Service, flexure: Flexure) -> None:
    forces, sagging = service.forces, service.forces.root is None
    code = beam.code.deflection
    calc.part("lendutan", "Lendutan")
    L = calc.given(_N["L"], forces.span.length, forces.span.title)
    source = "balok sederhana" if beam.shares else "lapangan" if sagging else "pangkal kantilever"
    MD, ML = (calc.given(_N[name], moment, source) for name, moment in zip(("MD", "ML"), service.moments, strict=True))
    if beam.shares:
        e = beam.shares[0]
        if forces.released:
            e = derived(e * (1 - forces.released), "koefisien", e, "dikurangi bagiannya yang dilepas", forces.released)
        K, Ec = calc.step(code.restraint_factor, e=e), beam.section.material.E

        def immediate(label: str, symbol: str, share: float, Ma: float, Ie: float) -> Value:
            return calc.step(code.by_coefficient, label, {"=": symbol}, KD=K, Ma=Ma, L=L, Ec=Ec, Ie=Ie)
    else:
        where = f"analisis, {number(service.x, 'm')} dari ujung kiri"
        eD, eL = (calc.given(_N[name], size, where) for name, size in zip(("eD", "eL"), service.elastic, strict=True))

        def immediate(label: str, symbol: str, share: float, Ma: float, Ie: float) -> Value:
            return calc.step(
                code.by_analysis, label, {"=": symbol}, eD=eD, share=share, eL=eL, Ia=forces.inertia, Ie=Ie
            )

    section = _cracked(calc, beam, flexure.bars[MIDSPAN if sagging else SUPPORT], sagging)
    deflections(calc, section, MD, ML, L, immediate, beam.sustained, code.time_factor(beam.months))


def deflections(
    calc: Sheet, section: Cracked, MD: float, ML: float, L: float, immediate: Immediate, sustained: float, xi: float
) -> None:
    code = section.code.deflection
    steel = {"n_E": section.n, "As": section.As, "Asc": section.Asc}
    shape = {"b": section.b, "d": section.d, "dc": section.dc}
    y = calc.step(code.cracked_axis, An=calc.step(code.transformed_area, **steel), **steel, **shape)
    Icr = calc.step(code.cracked_inertia, y=y, **steel, **shape)
    Mcr = calc.step(
        code.cracking_moment, fr=calc.step(code.rupture_modulus, fc=section.fc), Ig=section.Ig, yt=section.yt
    )
    found = []
    for name, index, share in (
        ("beban mati", "D", derived(0.0, "tanpa beban hidup")),
        ("seluruh beban", "D+L", derived(1.0, "seluruh beban hidup")),
        ("beban tetap", "D+S", sustained),
    ):
        Ma = calc.step(code.service_moment, f"Momen akibat {name}", MD=MD, share=share, ML=ML) if share else MD
        label, symbol = f"Momen inersia efektif untuk {name}", f"I_{{e,{index}}}"
        if Ma <= Mcr:
            Ie = calc.given(_N["Ie"].written(symbol), section.Ig, f"belum retak, {sym('M_a')} ≤ {sym('M_{cr}')}", label)
        else:
            Ie = calc.step(code.effective_inertia, label, {"=": symbol}, Ig=section.Ig, Mcr=Mcr, Ma=Ma, Icr=Icr)
        found.append(immediate(f"Lendutan akibat {name}", f"Δ_{{{index}}}", share, Ma, Ie))
    dD, total, lasting = found
    dL = calc.step(code.live_part, "", {"delta": "Δ_{D+L}"}, delta=total, dD=dD)
    dS = calc.step(
        code.live_part, "Bagian akibat beban hidup tetap", {"=": "Δ_S", "delta": "Δ_{D+S}"}, delta=lasting, dD=dD
    )
    lam_D, lam_S = (
        calc.step(
            code.multiplier,
            f"Pengali untuk {name}",
            {"=": symbol},
            xi=factor,
            Asc=section.Asc,
            b=section.b,
            d=section.d,
        )
        for name, symbol, factor in (("beban mati", "λ_∞", code.PERMANENT), ("beban hidup tetap", "λ_t", xi))
    )
    dT = calc.step(code.long_term, dL=dL, lam_D=lam_D, dD=dD, lam_S=lam_S, dS=dS)
    calc.check(
        code.live_allowed, dL, calc.step(code.limit, "Lendutan izin akibat beban hidup", L=L, divisor=code.LIVE_DIVISOR)
    )
    allowed = calc.step(code.limit, "Lendutan izin jangka panjang", L=L, divisor=code.LONG_TERM_DIVISOR)
    calc.check(code.long_term_allowed, dT, allowed)
    for name, value in (("mati", dD), ("hidup", dL), ("hidup tetap", dS), ("jangka panjang", dT), ("izin", allowed)):
        calc.publish(f"lendutan {name}", value)
