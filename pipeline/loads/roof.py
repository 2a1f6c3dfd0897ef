"""Loads on purlins, sag rods and the joints of roof trusses."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from pipeline.calc import Sheet, Value, aside, by_default, derived, from_model
from pipeline.codes.pppurg_1987 import roof as code
from pipeline.model.roof import Share

DEAD, WORKER, RAIN = "D", "La", "H"
PRESSURE, SUCTION = "W tiup", "W hisap"
FROM_LEFT, FROM_RIGHT, ALONG_RIDGE = "Wki", "Wka", "Wsj"
_NO_RODS = by_default(0.0, "atap ini tidak memakai sagrod")
NOTATION = _N = code.NOTATION.about("beban gording", "").extended("""
    Qr   | Q_r    | kN/m2 | berat penutup atap per luas bidang miring
    Qp   | Q_p    | kN/m2 | berat langit-langit
    Qw   | Q_w    | kN/m2 | tekanan tiup angin
    sg   | s_g    | m     | jarak gording pada bidang miring
    qg   | q_g    | kN/m  | berat gording
    qs   | q_s    | kN/m  | berat sagrod atau penggantung
    qj   | q_j    | kN/m  | berat jurai
    qb   | q_b    | kN/m  | berat batang kuda-kuda
    q    | q      | kN/m  | beban merata pada gording
    Pa   | P_a    | kN    | beban seorang pekerja
    L    | L      | m     | panjang batang atau bentang
    Ls   | L_s    | m     | bentang gording terhadap sumbu lemah
    Mx   | M_x    | kNm   | momen gording terhadap sumbu kuat
    My   | M_y    | kNm   | momen gording terhadap sumbu lemah
    lr   | l_r    | m     | panjang lereng dari tepi atap ke puncak
    ls   | l_s    | m     | panjang lereng yang dipikul satu titik buhul
    lj   | l_j    | m     | panjang jurai yang dipikul satu titik buhul
    lh   | l_h    | m     | panjang penggantung langit-langit
    B    | B      | m     | lebar atap yang dipikul
    ng   | n_g    |       | jumlah gording pada satu lereng
    ns   | n_s    |       | jumlah sagrod dalam satu bentang gording
    nt   | n_t    |       | jumlah titik buhul atas
    kb   | k_b    |       | pengali berat untuk pelat buhul dan alat sambung
    ka   | k_a    |       | bagian luas yang dipikul: ½ di puncak limas, selain itu 1
    Ar   | A_r    | m2    | luas penutup atap yang dipikul
    Ap   | A_p    | m2    | luas langit-langit yang dipikul
    Wk   | W_k    | kN    | berat satu kuda-kuda
    Pk   | P_k    | kN    | berat kuda-kuda pada satu titik buhul atas
    Pj   | P_j    | kN    | berat jurai
    Pr   | P_r    | kN    | berat penutup atap
    Pg   | P_g    | kN    | berat gording dan sagrod
    Pp   | P_p    | kN    | berat langit-langit dan penggantungnya
    Pi   | P_i    | kN    | salah satu bagian beban mati
    PD   | P_D    | kN    | beban mati terpusat
    PL   | P_{La} | kN    | beban hidup atap terpusat
    PH   | P_H    | kN    | beban air hujan terpusat
    W    | W      | kN    | beban angin, tegak lurus bidang atap
    Wx   | W_x    | kN    | komponen mendatar beban angin
    Wz   | W_z    | kN    | komponen tegak beban angin
    Pu   | P_u    | kN    | beban gravitasi terfaktor
    Nu   | N_u    | kN    | gaya aksial terfaktor
""")
dead_line = _N.formula("Beban mati gording", "q = Qr * sg + qg")
rain_line = _N.formula("Beban air hujan pada gording", "q = QH * sg")
wind_line = _N.formula("Beban angin pada gording", "q = Ca * Qw * sg")
line_moment_x = _N.formula("Momen beban merata, sumbu kuat", "Mx = q * cos(alpha) * L**2 / 8")
line_moment_y = _N.formula("Momen beban merata, sumbu lemah", "My = q * sin(alpha) * Ls**2 / 8")
point_moment_x = _N.formula("Momen pekerja, sumbu kuat", "Mx = Pa * cos(alpha) * L / 4")
point_moment_y = _N.formula("Momen pekerja, sumbu lemah", "My = Pa * sin(alpha) * Ls / 4")
wind_moment = _N.formula("Momen angin", "Mx = q * L**2 / 8")

_n = _N.about("beban sagrod")
rod_dead = _n.formula("Beban mati", "PD = Qr * lr * B + ng * qg * B + qs * lr")
rod_live = _n.formula("Beban pekerja", "PL = ng * Pa")
rod_rain = _n.formula("Beban air hujan", "PH = QH * lr * B")
rod_factored = _n.formula("Beban terfaktor", "Pu = 1.2 * PD + 1.6 * max(PL, PH) + 0.5 * min(PL, PH)")
rod_force = _n.formula("Gaya tarik sagrod", "Nu = Pu * sin(alpha)")

_n = _N.about("beban buhul")
truss_weight = _n.formula("Berat kuda-kuda", "Wk = kb * sum(qb * L)")
weight_per_joint = _n.formula("Berat kuda-kuda per titik buhul", "Pk = Wk / nt")
hip_weight = _n.formula("Berat jurai", "Pj = kb * qj * lj")
roof_area = _n.formula("Luas atap yang dipikul", "Ar = ka * ls * B")
roofing_weight = _n.formula("Berat penutup atap", "Pr = Qr * Ar")
purlin_weight = _n.formula("Berat gording dan sagrod", "Pg = kb * (qg * B + 2 * ns * qs * ls)")
ceiling_weight = _n.formula("Berat langit-langit", "Pp = Qp * Ap + qs * lh")
joint_dead = _n.formula("Beban mati titik buhul", "PD = sum(Pi)")
joint_rain = _n.formula("Beban air hujan titik buhul", "PH = QH * Ar")
joint_wind = _n.formula("Beban angin titik buhul", "W = Ca * Qw * ls * B")
wind_across = _n.formula("Komponen mendatar", "Wx = W * sin(alpha)")
wind_down = _n.formula("Komponen tegak", "Wz = W * cos(alpha)")


@dataclass(frozen=True)
class Covering:
    """All that lies on the trusses, per m2, per m or each."""

    roofing: float
    ceiling: float
    wind: float
    worker: float
    purlin: float
    rod: float = _NO_RODS
    rods: int = 0
    hip: float = 0.0
    allowance: float = 1.0


@dataclass(frozen=True)
class PurlinLoad:
    """One case: a line load or a point load, and its moments about the strong and the weak axis."""

    q: float
    P: float
    Mx: float
    My: float


def purlin_loads(
    calc: Sheet, on: Covering, alpha: float, spacing: float, L: float, Ls: float, flattest: float | None = None
) -> dict[str, PurlinLoad]:
    """Where the pitch varies, `alpha` is the steepest; rain and suction are then worst on the `flattest` part."""

    def moments(case: str, name: str, q: float, P: float) -> PurlinLoad:
        size, x, y = (
            ({"q": q}, line_moment_x, line_moment_y) if q or not P else ({"Pa": P}, point_moment_x, point_moment_y)
        )
        Mx = calc.step(
            x, f"Momen akibat {name}, sumbu kuat", {"=": f"M_{{x,{case}}}", "q": f"q_{case}"}, alpha=low, L=L, **size
        )
        My = calc.step(
            y,
            f"Momen akibat {name}, sumbu lemah",
            {"=": f"M_{{y,{case}}}", "q": f"q_{case}"} | whole,
            alpha=alpha,
            Ls=Ls,
            **size,
        )
        return PurlinLoad(q, P, Mx, My)

    whole = {"Ls": "L"} if Ls == L else {}
    low = alpha if flattest is None else flattest
    qD = calc.step(dead_line, "Beban mati", {"=": "q_D"}, Qr=on.roofing, sg=spacing, qg=on.purlin)
    qH = calc.step(rain_line, "", {"=": "q_H"}, QH=calc.step(code.rain, alpha=low), sg=spacing)
    Ca = calc.step(code.windward, alpha=alpha)
    winds = {
        case: calc.step(wind_line, f"Beban angin {side}", {"=": f"q_{{W{n}}}"}, Ca=C, Qw=on.wind, sg=spacing)
        for n, case, side, C in ((1, PRESSURE, "di pihak angin", Ca), (2, SUCTION, "di belakang angin", code.LEEWARD))
    }
    found = {DEAD: moments(DEAD, "beban mati", qD, 0), WORKER: moments(WORKER, "pekerja", 0, on.worker)}
    found[RAIN] = moments(RAIN, "air hujan", qH, 0)
    for n, (case, q) in enumerate(winds.items(), start=1):
        symbols = {"=": f"M_{{x,W{n}}}", "q": f"q_{{W{n}}}"}
        found[case] = PurlinLoad(
            q, 0.0, calc.step(wind_moment, f"Momen akibat angin {case[2:]}", symbols, q=q, L=L), 0.0
        )
    return found


def sag_rod_force(calc: Sheet, on: Covering, alpha: float, slope: float, width: float, purlins: int) -> Value:
    """In the topmost rod, from which the whole slope hangs."""
    PD = calc.step(rod_dead, Qr=on.roofing, lr=slope, B=width, ng=purlins, qg=on.purlin, qs=on.rod)
    PL = calc.step(rod_live, ng=purlins, Pa=on.worker)
    PH = calc.step(rod_rain, QH=aside(code.rain, alpha=alpha), lr=slope, B=width)
    return calc.step(rod_force, Pu=calc.step(rod_factored, PD=PD, PL=PL, PH=PH), alpha=alpha)


def own_weight(calc: Sheet, bars: Sequence[tuple[float, float]], allowance: float, joints: int) -> tuple[Value, Value]:
    """Of a truss, from the weight per metre and the length of each kind of bar: in all, and at each top joint."""
    total = calc.step(truss_weight, kb=allowance, qb=[q for q, _ in bars], L=[length for _, length in bars])
    return total, calc.step(weight_per_joint, Wk=total, nt=joints)


def joint_loads(
    calc: Sheet, on: Covering, share: Share, own: float, crossing: float = 0.0
) -> dict[str, tuple[float, float]]:
    """By case, the force to the right and the force downward. `own` and `crossing` are the trusses' weights here."""

    def measured(value: float, what: str) -> float:
        return from_model(value, f"{what} yang dipikul titik buhul {share.joint}")

    width = measured(share.width, "lebar atap")
    dead: list[float] = [calc.given(_N["Pk"], own, "", "Berat kuda-kuda")] if share.on_top else []
    if crossing:
        dead.append(calc.given(_N["Pk"].written("P'_k"), crossing, share.crossing, "Berat kuda-kuda yang bersilangan"))
    if share.hip:
        dead += [
            calc.step(
                hip_weight,
                "Berat jurai, untuk tiap kuda-kuda",
                kb=on.allowance,
                qj=on.hip,
                lj=measured(share.hip, "panjang jurai"),
            )
        ] * 2
    length, area = measured(sum(slope.length for slope in share.slopes), "panjang lereng"), 0.0
    if share.slopes:
        area = calc.step(roof_area, ka=measured(share.portion, "bagian luas atap"), ls=length, B=width)
        dead.append(calc.step(roofing_weight, Qr=on.roofing, Ar=area))
        dead.append(calc.step(purlin_weight, kb=on.allowance, qg=on.purlin, B=width, ns=on.rods, qs=on.rod, ls=length))
    if share.ceiling and on.ceiling:
        Ap, lh = measured(share.ceiling, "luas langit-langit"), measured(share.hanger, "panjang penggantung")
        dead.append(calc.step(ceiling_weight, Qp=on.ceiling, Ap=Ap, qs=on.rod, lh=lh))
    loads: dict[str, tuple[float, float]] = {DEAD: (0.0, calc.step(joint_dead, Pi=dead))} if dead else {}
    if share.workers:
        workers = derived(share.workers * on.worker, f"{share.workers} kali beban seorang pekerja", on.worker)
        loads[WORKER] = 0.0, calc.given(_N["PL"], workers, f"{share.workers} pekerja")
    if share.slopes:
        QH = aside(code.rain, alpha=measured(min(abs(each.pitch) for each in share.slopes), "kemiringan atap"))
        loads[RAIN] = 0.0, calc.step(joint_rain, QH=QH, Ar=area)
    return loads | _winds(calc, on, share, measured)


def _winds(
    calc: Sheet, on: Covering, share: Share, measured: Callable[[float, str], float]
) -> dict[str, tuple[float, float]]:
    worked: dict[tuple[float, float, bool], tuple[float, float]] = {}
    found: dict[str, tuple[float, float]] = {}
    for slope in (slope for slope in share.slopes if slope.windy):
        length, width = measured(slope.length, "panjang lereng"), measured(share.width, "lebar atap")
        alpha, side = measured(abs(slope.pitch), "kemiringan atap"), math.copysign(1, slope.pitch)
        for case, facing in ((FROM_LEFT, side > 0), (FROM_RIGHT, side < 0), (ALONG_RIDGE, False)):
            if (key := (round(slope.length, 9), alpha, facing)) not in worked:
                Ca, name = (
                    (aside(code.windward, alpha=alpha), "di pihak angin")
                    if facing
                    else (code.LEEWARD, "di belakang angin")
                )
                W = calc.step(joint_wind, f"Beban angin {name}", Ca=Ca, Qw=on.wind, ls=length, B=width)
                worked[key] = calc.step(wind_across, W=W, alpha=alpha), calc.step(wind_down, W=W, alpha=alpha)
            right, down = found.get(case, (0.0, 0.0))
            found[case] = right + side * worked[key][0], down + worked[key][1]
    return found
