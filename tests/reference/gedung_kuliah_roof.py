"""The lecture building's roof, P1 to P12. The study has x down the slope; here x is the strong axis."""

import math
from dataclasses import replace

from support import by_symbol

from pipeline.calc import Branch, Sheet
from pipeline.codes.lrfd_2000 import axial as axial_code
from pipeline.codes.lrfd_2000 import flexure as flexure_code
from pipeline.codes.lrfd_2000.combinations import combinations
from pipeline.design.steel import axial, connections, flexure, purlin, truss_joint
from pipeline.design.steel.section import Steel
from pipeline.loads import roof as loads
from pipeline.model.catalogue import shipped
from pipeline.model.profiles import double_angle, from_dimensions
from pipeline.model.roof import Fasteners, Outline, Share, Slope
from pipeline.model.sections import Material
from pipeline.model.trusses import hipped
from pipeline.study.trusses import analyse_truss

GROUPS = {"a": "atas", "b": "bawah", "d": "diagonal", "v": "vertikal", "vp": "pertemuan"}
TRUSSES = {each.name: each for each in hipped("K", Outline("limas", (21.6, 21.6), "x", 35, 3.6, 12, 1.4, 0.4, 3.0))}
FASTENERS = Fasteners(8, 413.7, 3, 2, 125, 16, 410, True, 1, 17, 50, 30)
PIPE = shipped().find("Pipa 76.3x3.2")


def steel(profile, fy=240, fu=370, E=200000):
    return Steel(profile, Material("baja", "baja", E, E / 2.6, 78.5, fy=fy, fu=fu))


def pair(leg, t):
    return double_angle(from_dimensions("L", "L", leg, leg, t, t))


def with_radius(A, r):
    return replace(PIPE, A=A, Ix=A * r**2, Iy=A * r**2, Iv=A * r**2)


def purlin_loads(alpha_deg, spacing_m, span_m, roofing_kN_m2, purlin_kN_m, worker_kN, wind_kN_m2):
    on = loads.Covering(roofing_kN_m2, 0, wind_kN_m2, worker_kN, purlin_kN_m)
    cases = loads.purlin_loads(Sheet(), on, alpha_deg, spacing_m, span_m, span_m)
    combined = purlin.combined_moments(cases)
    found = {"qD_kN_m": cases["D"].q, "qH_kN_m": cases["H"].q}
    for name, case in (("D", "D"), ("L", "La"), ("H", "H")):
        found |= {f"M{name}x_kNm": cases[case].My, f"M{name}y_kNm": cases[case].Mx}
    for name in ("tiup", "hisap"):
        found |= {f"qW_{name}_kN_m": cases[f"W {name}"].q, f"MW_{name}_kNm": cases[f"W {name}"].Mx}
    sucked = next(Mx for factors, Mx, _ in combined if factors == {"D": 1.2, "W hisap": 1.3, "La": 0.5})
    largest = {"Mux_kNm": max(each[2] for each in combined), "Muy_kNm": max(each[1] for each in combined)}
    return found | largest | {"Muy_1.2D+1.3Whisap+0.5L_kNm": sucked}


def purlin_strength(Mux_kNm, Muy_kNm, fy_MPa, Z_weak_mm3, Z_strong_mm3, bf_mm, tf_mm, hc_mm, tw_mm):
    """The study takes the whole plastic modulus about both axes, so each S is set where it does not cap Mp."""
    moduli = {"Zx": Z_strong_mm3, "Sx": Z_strong_mm3, "Zy": Z_weak_mm3, "Sy": Z_weak_mm3}
    channel, calc = steel(from_dimensions("C", "C", hc_mm + 2 * tf_mm, bf_mm, tw_mm, tf_mm, **moduli), fy_MPa), Sheet()
    strong, weak = flexure.strong_axis_strength(calc, channel, 0), flexure.weak_axis_strength(Sheet(), channel)
    flange, web = (record for record in calc.records() if isinstance(record, Branch))
    return {
        "Z_weak_required_mm3": Z_weak_mm3 * Mux_kNm / weak, "Z_strong_required_mm3": Z_strong_mm3 * Muy_kNm / strong,
        "lambda_flange": flange.left, "lambda_p_flange": flange.right,
        "lambda_web": web.left, "lambda_p_web": web.right,
    }  # fmt: skip


def purlin_deflection(q_kN_m, P_kN, L_mm, E_MPa, I_mm4):
    def delta(q, P):
        return flexure_code.simple_deflection(q=q, P=P, L=L_mm / 1000, E=E_MPa, I=I_mm4)

    limit = flexure.check_deflection(calc := Sheet(), delta(q_kN_m, P_kN), L_mm / 1000)
    return {
        "delta_q_mm": delta(q_kN_m, 0), "delta_P_mm": delta(0, P_kN), "delta_mm": delta(q_kN_m, P_kN),
        "limit_mm": limit, "aman": calc.passed,
    }  # fmt: skip


def sag_rod(alpha_deg, slope_m, width_m, purlins, roofing_kN_m2, purlin_kN_m, rod_guess_kN_m, worker_kN, fy_MPa, d_mm):
    on = loads.Covering(roofing_kN_m2, 0, 0, worker_kN, purlin_kN_m, rod_guess_kN_m)
    Nu = loads.sag_rod_force(guessed := Sheet(), on, alpha_deg, slope_m, width_m, purlins)
    slope = purlin.Slope(alpha_deg, alpha_deg, 0, width_m, slope_m, purlins)
    weight = purlin.check_sag_rod(calc := Sheet(), steel(PIPE, fy_MPa), on, slope, 1, d_mm)
    forces, rod = by_symbol(guessed), by_symbol(calc)
    used = Nu / rod["φN_n"]
    return {
        "PD_kN": forces["P_D"], "PH_kN": forces["P_H"], "Nu_kN": forces["P_u"], "Nux_kN": Nu,
        "A_required_mm2": used * rod["A_g"], "d_required_mm": d_mm * math.sqrt(used), "Ag_mm2": rod["A_g"],
        "weight_kN_m": weight, "aman": calc.passed,
    }  # fmt: skip


def own_weight(truss, weight_kN_m, gusset_factor, joints, hip_m, hip_kN_m):
    shape = TRUSSES[truss]
    lengths = {key: sum(shape.length(bar) for bar in shape.bars if bar.group == name) for key, name in GROUPS.items()}
    bars = [(weight_kN_m[key], length) for key, length in lengths.items()]
    total, each = loads.own_weight(Sheet(), bars, gusset_factor, joints)
    hip = loads.hip_weight(kb=gusset_factor, qj=hip_kN_m, lj=hip_m)
    found = {"P_total_kN": total / gusset_factor, "Pk_kN": each, "P_jurai_kN": hip}
    return found | {f"L_{key}_m": length for key, length in lengths.items()}


def joint_loads(**given):
    if "area_m2" in given:
        on = loads.Covering(0, given["ceiling_kN_m2"], 0, 0, 0, given["hanger_kN_m"])
        share = Share("", ceiling=given["area_m2"], hanger=given["hanger_m"])
        return {"P_kN": loads.joint_loads(Sheet(), on, share, 0)["D"][1]}
    on = loads.Covering(
        given["roofing_kN_m2"], 0, given["wind_kN_m2"], 1, given["purlin_kN_m"], given["rod_kN_m"], 1, 0, 1.25
    )
    sides = (1,) if given["area_share"] == 1 else (1, -1)
    slopes = tuple(Slope(given["slope_m"] / len(sides), side * given["alpha_deg"]) for side in sides)
    share = Share("", slopes, given["width_m"], given["area_share"], on_top=True)
    whole = loads.joint_loads(Sheet(), on, share, given["self_weight_kN"])
    one_slope = loads.joint_loads(Sheet(), on, replace(share, slopes=slopes[:1]), 0)
    found = {"PD_kN": whole["D"][1], "PH_kN": whole["H"][1]}
    for name, case, sign in (("tiup", "Wki", 1), ("hisap", "Wka", -1)):
        x, y = (sign * each for each in one_slope[case])
        found |= {f"W_{name}_kN": math.hypot(x, y), f"W_{name}_x_kN": x, f"W_{name}_y_kN": y}
    return found


def analysis(truss, joint_loads_kN, rollers, sections_m2_m4, E_MPa):

    shape = TRUSSES[truss]
    assert [int(joint) for joint, kind in sorted(shape.supports.items()) if kind == "rol"] == rollers
    kinds = {GROUPS[key]: replace(PIPE, A=A * 1e6, Ix=I * 1e12) for key, (A, I) in sections_m2_m4.items()}
    applied = {joint: {"D": (x, -y)} for joint, (x, y) in joint_loads_kN.items()}
    profiles = {bar.name: kinds[bar.group] for bar in shape.bars}
    solved, forces = analyse_truss(shape, steel(PIPE, E=E_MPa).material, profiles, applied, ["D"], rigid=True)
    found = {f"N{bar.name}_kN": force for bar, force in zip(shape.bars, forces[0], strict=True)}
    return found | {"R16_kN": solved.solution.reactions[0, solved.frame.node_index["16"], 2]}


def design_forces(ND_kN, NL_kN, NH_kN, NWki_kN, NWka_kN):
    N = {"D": ND_kN, "La": NL_kN, "H": NH_kN, "Wki": NWki_kN, "Wka": NWka_kN}
    every = {purlin.written(each): sum(f * N[case] for case, f in each.items()) for each in combinations(N)}
    names = ["1,4 D", "1,2 D + 0,5 La", "1,2 D + 0,5 H"]
    for pattern in ("1,2 D + 1,6 La + 0,8 {}", "1,2 D + 1,3 {} + 0,5 La", "0,9 D − 1,3 {}"):
        names += [pattern.format(wind) for wind in ("Wki", "Wka")]
    found = {f"Nu{n}_kN": every[name] for n, name in enumerate(names, start=1)}
    return found | {"Nu_tekan_kN": min(every.values()), "Nu_tarik_kN": max(every.values())}


def strut(**given):
    calc = Sheet()
    if "A1_mm2" in given:
        angle = replace(
            shipped().find("L70.70.7"), A=given["A1_mm2"], Ix=given["I1_mm4"], Iy=given["I1_mm4"], e=given["e_mm"]
        )
        rx, ry = axial.radii(calc, double_angle(angle, given["gusset_mm"]))
        return {"Iy_mm4": by_symbol(calc)["I_y"], "rx_mm": rx, "ry_mm": ry}
    bar, L = steel(with_radius(given["Ag_mm2"], given["r_mm"]), given["fy_MPa"], E=given["E_MPa"]), given["L_mm"] / 1000
    strength, found = axial.check_compression(calc, bar, given["Nu_kN"], L, L), by_symbol(calc)
    return {
        "slenderness": found["λ"],
        "lambda_c": found["λ_c"],
        "omega": found["ω"],
        "phiNn_kN": strength,
        "aman": calc.passed,
    }


def tie(Nu_kN, L_mm, Ag_mm2, r_mm, fy_MPa):
    strength = axial.check_tension(calc := Sheet(), steel(with_radius(Ag_mm2, r_mm), fy_MPa), Nu_kN, L_mm / 1000)
    return {"slenderness": by_symbol(calc)["λ"], "phiNn_kN": strength, "aman": calc.passed}


def weld(Nu_kN, w_mm, l_mm, throat_mm, fuw_MPa, fu_MPa, lines):
    assert lines == truss_joint.WELD_LINES
    using = replace(FASTENERS, throat=throat_mm, fuw=fuw_MPa)
    truss_joint.welded(calc := Sheet(), steel(pair(w_mm, 5), fu=fu_MPa), using, Nu_kN, Nu_kN, l_mm)
    found = by_symbol(calc)
    return {
        "phiRnw_weld_N_mm": found["φR_{las}"], "phiRnw_base_N_mm": found["φR_{dasar}"], "ln_mm": found["l_n"],
        "ln_per_line_mm": found["l_n"] / lines, "U": found["U"], "phiNn_kN": found["φR_n"], "aman": calc.passed,
    }  # fmt: skip


def bolts(Nu_kN, leg_mm, t_mm, both_legs, d_mm, hole_mm, fub_MPa, r1, fy_MPa, fu_MPa, s_mm, end_mm):
    using = replace(FASTENERS, bolt=d_mm, hole=hole_mm, fub=fub_MPa, threads_in_plane=r1 == 0.4, pitch=s_mm, end=end_mm)
    bar = steel(pair(leg_mm, t_mm), fy_MPa, fu_MPa)
    end = truss_joint.bolted(calc := Sheet(), bar, using, Nu_kN, Nu_kN, both_legs, None)
    # The study gives every bar the net section of one that is bolted through both legs.
    truss_joint.net_section(calc, bar, using, end.in_row, True)
    symbols = {
        "phiVn_kN": "φR_{nv}", "phiRn_tumpu_kN": "φR_{nb}", "n": "n_{perlu}", "Avg_mm2": "A_{vg}", "Ant_mm2": "A_{nt}",
        "Ans_mm2": "A_{ns}", "Atg_mm2": "A_{tg}", "phiTn1_kN": "φT_{n1}", "phiTn2_kN": "φT_{n2}", "An_mm2": "A_n",
        "phiTn3_kN": axial_code.NOTATION["phi_Nf"].symbol,
    }  # fmt: skip
    found = {key: by_symbol(calc)[symbol] for key, symbol in symbols.items()}
    return found | {"phiTn_kN": connections.bolt_tension(Sheet(), d_mm, fub_MPa), "np": end.in_row, "aman": calc.passed}


PROCEDURES = {
    "P1 Pembebanan gording": purlin_loads,
    "P2 Pendimensian gording": purlin_strength,
    "P3 Lendutan gording": purlin_deflection,
    "P4 Sagrod": sag_rod,
    "P5 Berat sendiri kuda-kuda": own_weight,
    "P6 Beban titik buhul": joint_loads,
    "P7 Analisis kuda-kuda": analysis,
    "P8 Gaya batang rencana": design_forces,
    "P9 Batang tekan": strut,
    "P10 Batang tarik": tie,
    "P11 Sambungan las": weld,
    "P12 Sambungan baut": bolts,
}
DROPPED = []
TOLERANCES = [(r"P([1-9]|1[0-2])", ".*", 1e-3, 0)]
