"""What slabs and beams share: the limits on the steel ratio, the area that a moment needs, and spacings."""

import math
from dataclasses import dataclass

from pipeline.calc import Sheet, by_default
from pipeline.codes.concrete import SKSNI_1991, ConcreteCode, concrete_code
from pipeline.codes.notation import CONCRETE
from pipeline.model.settings import Settings

CLOSEST_SPACING = by_default(50.0, "aturan Hitung: beton tidak dapat dicor di antara batang yang lebih rapat")  # mm
bar_area = CONCRETE.about("susunan tulangan").formula("Luas satu batang", "Ab = pi * D**2 / 4")
wide_enough = CONCRETE.rule("Jarak untuk pengecoran", "s_min <= s")


@dataclass(frozen=True)
class Limits:
    fc: float
    fy: float
    phi: float
    beta1: float
    rho_b: float
    rho_max: float
    rho1: float
    R: float
    code: ConcreteCode


def limits(
    calc: Sheet, fc: float, fy: float, phi: float, singly_share: float, code: ConcreteCode = SKSNI_1991
) -> Limits:
    beta1, rho_b, rho_max, rho1, R = code.flexure.ratio_limits(calc, fc, fy, singly_share)
    return Limits(fc, fy, phi, beta1, rho_b, rho_max, rho1, R, code)


def sizing(settings: Settings, mark: str) -> tuple[float, float]:
    """φ and the share of ρb for singly reinforced sections. Today's code fixes both by strain."""
    if settings.current:
        return concrete_code(settings).flexure.PHI, 0.0
    return settings.get("phi lentur", mark), settings.get("rasio rho1", mark)


def singly_area(calc: Sheet, limit: Limits, Rn: float, b: float, d: float, margin: float = 1.0) -> float:
    code = limit.code.flexure
    rho = calc.step(code.required_ratio, fc=limit.fc, fy=limit.fy, Rn=Rn)
    if margin == 1:
        return calc.step(code.required_area, rho_req=rho, b=b, d=d)
    return calc.step(code.required_area_with_margin, k_A=margin, rho_req=rho, b=b, d=d)


def required_areas(
    calc: Sheet, limit: Limits, Mu: float, b: float, d: float, dc: float, margin: float = 1.0
) -> tuple[float, float]:
    """Tension and compression steel. An estimate: the verdict comes from the bars as laid."""
    code = limit.code.flexure
    Mr = calc.step(code.nominal_demand, Mu=Mu, phi=limit.phi)
    d_req = calc.use(code.singly_depth, Mr=Mr, d=d, R=limit.R, b=b)
    if calc.branch(code.singly_suffices, d_req, d, "cukup tulangan sebelah", "perlu tulangan rangkap"):
        return singly_area(calc, limit, calc.step(code.resistance, Mr=Mr, b=b, d=d), b, d, margin), 0.0
    As1 = calc.step(code.balanced_by_concrete, rho1=limit.rho1, b=b, d=d)
    Mn1 = calc.step(code.concrete_moment, As1=As1, fy=limit.fy, d=d, fc=limit.fc, b=b)
    Asc = calc.step(code.compression_area, k_A=margin, Mr=Mr, Mn1=Mn1, fy=limit.fy, d=d, dc=dc)
    return calc.step(code.doubly_area, As1=As1, Asc_req=Asc), Asc


def rounded_down(spacing: float, multiple: float) -> float:
    return max(1, math.floor(spacing / multiple + 1e-11)) * multiple


def origin(typed: object) -> str:
    return "dipilih" if typed is None else "ditetapkan perencana"
