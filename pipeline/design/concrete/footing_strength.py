"""Shear, bars and the column's connection of a pad footing, under factored loads."""

import math
from dataclasses import dataclass

from pipeline.calc import Sheet, aside, derived, number, traced
from pipeline.codes.sni_2847_2019 import development, flexure, slabs
from pipeline.codes.sni_2847_2019 import footings as code
from pipeline.design.column_forces import OTHER
from pipeline.design.concrete import rebar
from pipeline.design.concrete.footing_soil import Pad, Reaction, base_force, base_moment, stands

_N = code.NOTATION
_SIDE_COVER = 65.0  # mm; beyond it a hook may be shorter


@dataclass(frozen=True)
class Dowels:
    """The column's bars, which run on into the pad."""

    area: float
    diameter: float
    fy: float
    text: str


@dataclass(frozen=True)
class Mesh:
    """The bars that run in one direction."""

    count: int
    spacing: float
    hooked: bool
    text: str
    phi_Mn: float


def effective_depth(calc: Sheet, pad: Pad) -> float:
    return calc.step(code.depth, h=pad.h, cover=pad.footing.cover, D=pad.footing.diameter)


def cantilever(calc: Sheet, pad: Pad, load: Reaction, d: str, depth: float | None = None) -> float | None:
    """The moment at the column's face; or with `depth`, the shear that far from it. None if the pad tips over."""
    (L, B), P, M = pad.along(d), base_force(calc, pad, load), base_moment(calc, pad, load, d)
    if 6 * M >= P * L and not stands(calc, P, M, L):
        return None
    e, reach = calc.step(code.eccentricity, M=M, P=P), L
    if calc.branch(
        code.within_kern,
        e,
        derived(L / 6, "seperenam dari", L),
        "tekanan berbentuk trapesium",
        "tekanan berbentuk segitiga",
    ):
        q, slope = calc.step(code.edge_pressure, P=P, B=B, L=L, e=e), calc.step(code.pressure_slope, M=M, B=B, L=L)
    else:
        reach = calc.step(code.contact_length, L=L, e=e)
        q = calc.step(code.lifted_edge_pressure, P=P, B=B, Lc=reach)
        slope = calc.step(code.lifted_slope, q_max=q, Lc=reach)
    arm = calc.use(code.face_arm if depth is None else code.shear_arm, L=L, ck=pad.column[d], d=depth or 0.0)
    return calc.step(
        code.face_moment if depth is None else code.section_shear,
        B=B, q_max=q, lq=min(arm, reach), arm=arm, slope=slope, kD=load.dead, w=pad.weight,
    )  # fmt: skip


def one_way_shear(calc: Sheet, pad: Pad, load: Reaction, d: str, depth: float) -> None:
    if (Vu := cantilever(calc, pad, load, d, depth)) is not None:
        fc, B = pad.footing.concrete.fc, pad.along(d)[1]
        calc.check(
            code.carries_one_way, abs(Vu), calc.step(code.one_way_strength, phi=code.PHI_SHEAR, fc=fc, B=B, d=depth)
        )
        calc.publish(f"geser satu arah {d}", abs(Vu), "kN")


def punching(calc: Sheet, pad: Pad, load: Reaction, depth: float) -> None:
    column = {"cx": pad.column["x"], "cy": pad.column["y"]}
    Pk = calc.given(_N["Pk"], load.P, load.title, "Gaya aksial kolom")
    bo, P = calc.step(code.perimeter, d=depth, **column), base_force(Sheet(), pad, load)
    moments = {d: base_moment(calc, pad, load, d) for d in "xy"}
    if Pk > 0 and sum(6 * M / pad.sides[d] for d, M in moments.items()) <= P:
        Vu = calc.step(code.punching_force, Pk=Pk, d=depth, **column, **pad.plan)
    else:
        Vu = calc.given(_N["Vu"], abs(Pk), "dasar terangkat; tekanan di bawah kolom diabaikan", "Gaya geser dua arah")
    stresses = []
    for d in (d for d in "xy" if moments[d] > 1e-6):
        sides = {
            name: derived(side + depth, "sisi kolom", side, "ditambah tinggi efektif", depth)
            for name, side in (("b1", pad.column[d]), ("b2", pad.column[OTHER[d]]))
        }
        gv = calc.step(code.shear_share, f"Bagian momen arah {d} sebagai geser", **sides)
        Jc = calc.step(code.polar_inertia, f"Inersia polar arah {d}", d=depth, **sides)
        label = f"Tegangan akibat momen arah {d}"
        stresses.append(calc.step(code.moment_stress, label, gv=gv, M=moments[d], b1=sides["b1"], Jc=Jc))
    vu = calc.step(code.punching_stress, Vu=Vu, bo=bo, d=depth, vm=stresses)
    (short, long), fc = sorted(pad.column.values()), pad.footing.concrete.fc
    beta = derived(long / short, "sisi panjang kolom", long, "dibagi sisi pendeknya", short)
    strength = calc.step(code.punching_strength, phi=code.PHI_SHEAR, beta=beta, d=depth, bo=bo, fc=fc)
    calc.check(code.carries_punching, vu, strength)
    calc.publish("tegangan geser pons", vu)
    calc.publish("kuat geser pons", strength)


def mesh(calc: Sheet, pad: Pad, Mu: float, d: str, depth: float, multiple: float) -> Mesh | None:
    """None if the pad is too thin for the moment."""
    typed, (L, B) = pad.footing, pad.along(d)
    fc, fy, D, cover = typed.concrete.fc, typed.steel.fy, typed.diameter, typed.cover
    _, _, rho_max, _, Rn_max = flexure.ratio_limits(Sheet(), fc, fy, 0.0)
    Rn = calc.step(code.resistance, Mu=Mu, phi=code.PHI_FLEXURE, B=B, d=depth)
    if not calc.check(code.singly_possible, Rn, Rn_max):
        return None
    As_req = calc.step(code.required_area, fc=fc, fy=fy, Rn=Rn, B=B, d=depth)
    k_b = derived(1.0, "tulangan ini tidak membentang pada sisi pendek, sehingga disebar merata")
    if B > L:
        k_b = calc.step(code.band_factor, beta=derived(B / L, "sisi panjang", B, "dibagi sisi pendek", L))
    As_use = calc.step(code.area_to_use, k_b=k_b, As_req=As_req, rho_g=slabs.shrinkage_ratio(fy), B=B, h=pad.h)
    s_max, width = calc.step(code.spacing_limit, h=pad.h), 1000 * B - 2 * cover - D
    gaps = max(1, math.ceil(As_use / rebar.bar_area(D=D) - 1e-9) - 1)
    s = typed.spacings[d] or rebar.rounded_down(min(s_max, width / gaps), multiple)
    n, text = math.floor(width / s + 1e-9) + 1, f"{typed.steel.bar(D)}-{number(s)}"
    choice = calc.choose("Tulangan bawah", text, f"{n} batang; {rebar.origin(typed.spacings[d])}")
    n, s = traced(n, choice), traced(s, choice)
    As = calc.step(code.area_provided, n=n, D=D)
    calc.check(code.enough_steel, As_use, As)
    calc.check(code.tension_controlled, As, calc.step(code.largest_area, rho_max=rho_max, B=B, d=depth))
    calc.check(code.close_enough, s, s_max)
    if s < (closest := max(rebar.CLOSEST_SPACING, 2 * D, D + 25)):
        calc.check(rebar.wide_enough, derived(closest, "yang terbesar dari 50 mm, 2D, dan D + 25 mm"), s)
    phi_Mn = calc.step(code.moment_strength, phi=code.PHI_FLEXURE, As=As, fy=fy, d=depth, fc=fc, B=B)
    calc.check(code.carries_moment, Mu, phi_Mn)
    room = calc.step(code.free_length, arm=aside(code.face_arm, L=L, ck=pad.column[d]), cover=cover)
    cb = derived(min(cover + D / 2, s / 2), "yang terkecil dari selimut", cover, "ditambah D/2, dan setengah jarak", s)
    ld = calc.step(
        development.straight_by_cover,
        fy=fy, psi_t=development.OTHER_BAR, psi_s=development.size_factor(D), fc=fc, cb=cb, D=D,
    )  # fmt: skip
    straight = calc.branch(code.develops_straight, ld, room, "batang lurus sudah cukup", "ujung batang diberi kait")
    if not straight:
        calc.check(
            code.develops_hooked, calc.step(development.hooked, fy=fy, psi_c=development.OTHER_HOOK, fc=fc, D=D), room
        )
    calc.publish(f"momen telapak {d}", Mu, "kNm")
    calc.publish(f"tulangan telapak {d}", As, text=text)
    return Mesh(n, s, not straight, text, phi_Mn)


def top_bars(calc: Sheet, pad: Pad, meshes: dict[str, Mesh], dead: float, pulled: bool) -> bool:
    """Where the base lifts, the pad hangs from the column with the soil on it. Returns whether it needs top bars."""
    typed, needed, moments = pad.footing, pulled, {}
    for d in "xy":
        L, B = pad.along(d)
        arm = aside(code.face_arm, L=L, ck=pad.column[d])
        moments[d] = calc.step(code.hogging, f"Momen negatif arah {d}", kD=dead, w=pad.weight, B=B, arm=arm)
        if not needed:
            plain = calc.step(code.plain_strength, phi=code.PHI_PLAIN, fc=typed.concrete.fc, B=B, h=pad.h)
            needed = not calc.branch(
                code.plain_suffices, moments[d], plain, "cukup dipikul beton", "perlu tulangan atas"
            )
    if needed:
        calc.choose(
            "Tulangan atas", "sama dengan tulangan bawah", "kolom dapat tertarik; berkait" if pulled else "berkait"
        )
        for d, M in moments.items():
            calc.check(code.carries_hogging, M, meshes[d].phi_Mn)
    return needed


def connection(calc: Sheet, pad: Pad, load: Reaction, column_fc: float, dowels: Dowels | None) -> None:
    typed, column = pad.footing, {"cx": pad.column["x"], "cy": pad.column["y"]}
    fc, Pk = typed.concrete.fc, calc.given(_N["Pk"], load.P, load.title, "Gaya aksial kolom")
    k_A = calc.step(code.confinement, h=pad.h, **column, **pad.plan)
    bars = (
        {"fy": dowels.fy, "Ast": dowels.area}
        if dowels
        else dict.fromkeys(("fy", "Ast"), derived(0.0, "stek tidak diketahui"))
    )
    strength = calc.step(code.bearing_strength, phi=code.PHI_BEARING, fck=column_fc, k_A=k_A, fc=fc, **column, **bars)
    calc.check(code.carries_bearing, Pk, strength)
    if dowels is None:
        calc.note("Tulangan kolom atau pedestal tidak diketahui, sehingga penyalurannya ke telapak tidak diperiksa.")
        return
    calc.choose("Tulangan stek", dowels.text, "sama dengan tulangan kolom, berkait 90° di atas tulangan bawah")
    room, bar = (
        calc.step(code.embedment, h=pad.h, cover=typed.cover, D=typed.diameter),
        {"fc": fc, "D": dowels.diameter},
    )
    calc.check(code.dowels_develop, calc.step(development.compressed, fy=dowels.fy, **bar), room)
    covered = min(1000 * pad.sides[d] - pad.column[d] for d in "xy") / 2 >= _SIDE_COVER and dowels.diameter <= 36
    psi_c = development.COVERED_HOOK if covered else development.OTHER_HOOK
    calc.check(code.dowels_hook, calc.step(development.hooked, fy=dowels.fy, psi_c=psi_c, **bar), room)
