"""Drift, stability and irregularity of the storeys in one direction, to SNI 1726:2019."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from pipeline.calc import Sheet, converted, derived, sym
from pipeline.codes.sni_1726_2019 import storeys as code
from pipeline.codes.sni_1726_2019.systems import System
from pipeline.loads.site import Site
from pipeline.model.structure import Level

_N = code.NOTATION
REGULAR = "tidak ada"
_BARRED_IN = "EF"  # the categories that admit no extreme irregularity


@dataclass(frozen=True)
class Drift:
    """Lengths in mm."""

    level: Level
    elastic: float
    design: float  # with P-delta
    allowed: float
    carried: float
    shear: float
    first_order: float
    theta: float
    theta_max: float
    growth: float


@dataclass(frozen=True)
class Regularity:
    """`value` against `limit`, and the type of irregularity that follows."""

    level: Level
    given: tuple[float, ...]
    value: float
    limit: float | None
    kind: str


def _stiffer(ratio: float) -> str:
    return f"perbesar kolom dan balok hingga tingkat ini {math.ceil(100 * ratio - 100)} % lebih kaku"


def check_drift(
    calc: Sheet, site: Site, system: System, level: Level, elastic: float, where: str, carried: float, shear: float
) -> Drift:
    """`elastic` and `shear` come from the same forces, without the redundancy factor."""
    hsx, Cd, Ie = converted(level.height, 1000), system.Cd, site.Ie
    calc.part("p-delta", f"Stabilitas di bawah {level.title}", level.title)
    elastic = calc.given(_N["elastic"], elastic, f"analisis, {where}")
    first = drift = calc.step(code.design_drift, Cd=Cd, elastic=elastic, Ie=Ie)
    Px = calc.given(_N["Px"], carried, "beban mati dan hidup", "Beban vertikal")
    Vx = calc.given(_N["Vx"], shear, "analisis", "Gaya geser tingkat")
    theta = calc.step(code.stability, Px=Px, drift=drift, Ie=Ie, Vx=Vx, hsx=hsx, Cd=Cd)
    theta_max, growth = calc.step(code.largest_stability, beta=code.SHEAR_SHARE, Cd=Cd), 1.0
    if calc.check(code.stable, theta, theta_max, _stiffer(theta / theta_max)) and not calc.branch(
        code.negligible, theta, code.NEGLIGIBLE_THETA, "boleh diabaikan", "gaya dan simpangan diperbesar"
    ):
        growth = calc.step(code.p_delta_factor, theta=theta)

    calc.part("simpangan", f"Simpangan di bawah {level.title}", level.title)
    drift = calc.step(code.design_drift, Cd=Cd, elastic=calc.given(_N["elastic"], elastic, f"analisis, {where}"), Ie=Ie)
    if growth > 1:
        drift = calc.step(code.amplified_drift, growth=growth, drift=drift)
    limit = calc.given(_N["limit"], code.DRIFT_LIMITS[site.risk], "SNI 1726:2019 Tabel 20", "Batas simpangan")
    formula = code.allowed_frame_drift if site.severe else code.allowed_drift
    allowed = calc.use(formula, limit=limit, hsx=hsx, rho=site.rho)
    calc.check(code.drift_allowed, drift, allowed, _stiffer(drift / allowed))
    return Drift(level, elastic, drift, allowed, carried, shear, first, theta, theta_max, growth)


def check_twist(calc: Sheet, site: Site, level: Level, edge: float, mean: float) -> Regularity:
    calc.part("ketidakberaturan torsi", f"Torsi di bawah {level.title}", level.title)
    source = f"gaya statik dan torsi tak terduga, {sym('A_x')} = 1"
    edge = calc.given(_N["edge"], edge, source, "Simpangan tepi terbesar")
    ratio = calc.step(code.twist_ratio, edge=edge, mean=calc.given(_N["mean"], mean, "", "Rata-rata kedua tepi"))
    kind = REGULAR if ratio <= code.TWISTED else "1a" if ratio <= code.VERY_TWISTED else "1b"
    calc.branch(code.untwisted, ratio, code.TWISTED, "beraturan", f"ketidakberaturan horizontal tipe {kind}")
    if site.category in _BARRED_IN:
        remedy = "perkaku portal tepi yang simpangannya terbesar, atau dekatkan pusat massa ke pusat kekakuan"
        calc.check(code.twist_permitted, ratio, code.VERY_TWISTED, remedy)
    return Regularity(level, (edge, mean), ratio, code.TWISTED, kind)


def check_softness(
    calc: Sheet, site: Site, levels: Sequence[Level], shears: Sequence[float], drifts: Sequence[float]
) -> list[Regularity]:
    found: list[Regularity] = []
    for level, Vx, elastic in reversed(list(zip(levels, shears, drifts, strict=True))):
        calc.part("tingkat lunak", f"Kekakuan di bawah {level.title}", level.title)
        K, above = calc.step(code.stiffness, Vx=Vx, elastic=elastic), [each.value for each in found[:3]]
        least, kind = None, REGULAR
        if above:
            known, three = (
                {"K_above": above[0], "K_three": derived(sum(above) / 3, "rata-rata dari", *above)},
                len(above) == 3,
            )
            least = calc.use(code.soft_below_three if three else code.soft_below_one, **known)
            if least > K:
                formula = code.very_soft_below_three if three else code.very_soft_below_one
                extreme = calc.use(formula, "", {"=": "K_{min,b}"}, **known)
                kind = "1a" if extreme <= K else "1b"
            calc.branch(code.not_soft, least, K, "beraturan", f"ketidakberaturan vertikal tipe {kind}")
            if kind != REGULAR and site.category in _BARRED_IN:
                calc.check(code.softness_permitted, extreme, K, _stiffer(extreme / K))
        found.insert(0, Regularity(level, (Vx, elastic), K, least, kind))
    return found


def check_masses(calc: Sheet, levels: Sequence[Level], weights: Sequence[float]) -> list[Regularity]:
    """A roof that is lighter than the floor under it is no measure for that floor."""
    found = []
    for index, (level, wi) in enumerate(zip(levels, weights, strict=True)):
        above = weights[index + 1 : index + 2] if index + 2 < len(weights) else []
        if beside := [*weights[max(index - 1, 0) : index], *above]:
            calc.part("ketidakberaturan massa", f"Massa {level.title}", level.title)
            ratio = calc.step(code.mass_ratio, wi=wi, w_next=min(beside))
            even = calc.branch(code.not_heavy, ratio, code.HEAVY, "beraturan", "ketidakberaturan vertikal tipe 2")
            found.append(Regularity(level, (wi, min(beside)), ratio, code.HEAVY, REGULAR if even else "2"))
    return found
