"""The frame design of the lecture building (final project, Universitas Islam Indonesia, 2002), step by step."""

import math
from dataclasses import replace
from itertools import count, pairwise

from support import by_symbol
from support.concrete import bar_steel, beam, concrete

from pipeline.calc import Sheet
from pipeline.codes.sksni_1991 import columns, flexure, joints, shear
from pipeline.codes.sksni_1991.combinations import combinations
from pipeline.design.concrete import beam_shear, column_ties, interaction, joint
from pipeline.design.concrete.column_data import Hinge, lay
from pipeline.design.concrete.column_demands import both_beam_moments, floor_shears
from pipeline.design.concrete.column_slenderness import length_factor
from pipeline.design.concrete.section import Layer, RcSection, moment_strength
from pipeline.frame import FREEDOMS, Frame, Loads, solve
from pipeline.model.columns import ColumnBars, Ties
from pipeline.model.detailing import Stirrups
from pipeline.model.sections import rectangle, tee
from pipeline.study.analysis import properties
from pipeline.study.stages.installed_steel import bar_volume, tie_volume

DROPPED = [
    ("P2", "Mn1_kNm|n_.*", "the trial ratio with a balanced block; bars are chosen by their strength instead"),
    ("P6", "Vu_x_kN", "a straight shear diagram; the real one is used"),
    ("P6", "s_max_mm", "the least-stirrup rule lowers the limit", lambda given: not given["in_end_zone"]),
]
# The beam examples ignore the concrete that compression bars displace. That moves the neutral axis, and with it the
# net ratio, but hardly the strength.
TOLERANCES = [
    ("P3", "x_mm|rho_net", 0.035, 0),
    ("P3", "fs_comp_MPa", 0, 15),
    ("P3", ".*Mnak_kNm", 0.0025, 0),
    (".*", ".*", 0.001, 1e-9),
]
PHI_O = flexure.overstrength(400)
DUCTILITY = {"full": "penuh", "limited": "terbatas"}
LEVELS = ["dasar", "sloof", "lantai 1", "lantai 2", "lantai 3", "lantai 4", "ring"]
SIDES = {"left": -1, "right": 1}


def area(diameter):
    return math.pi * diameter**2 / 4


def solve_frame(E_MPa, poisson, shear_deformation, column_m, x_m, y_m, beams_m, **cases):
    """Members are `c{level}/{line}` under a level and `b{level}/{span}`; level 1 is the tie beam."""
    material = replace(concrete(), E=E_MPa, G=E_MPa / (2 + 2 * poisson))

    def section(sizes):
        mm = [1000 * size for size in sizes]
        shape = rectangle("", material, *mm) if len(mm) == 2 else tee("", material, *mm[2:], *mm[:2])
        return properties(shape, shear_deformation)

    nodes = {f"{j}/{i}": (x, 0, z) for j, z in enumerate(y_m) for i, x in enumerate(x_m, 1)}
    members, lines = {}, range(1, len(x_m) + 1)
    for j, sizes in enumerate(beams_m, 1):
        members |= {f"c{j}/{i}": (f"{j - 1}/{i}", f"{j}/{i}", section(column_m)) for i in lines}
        members |= {f"b{j}/{i}": (f"{j}/{i}", f"{j}/{i + 1}", section(sizes)) for i in lines[:-1]}
    loads = Loads(Frame.build(nodes, members, {f"0/{i}": FREEDOMS for i in lines}, plane="xz"), list(cases))
    for case, given in cases.items():
        for j, force in enumerate(given.get("F_kN", ()), 1):
            loads.node(case, f"{j}/1", [force, 0, 0, 0, 0, 0])
        for j, q in enumerate(given.get("q_kN_m", ()), 1):
            points = given["floor_points_m_kN"] if 2 <= j <= 5 else given["roof_points_m_kN"] if j == 6 else ()
            for i, (left, right) in enumerate(pairwise(x_m), 1):
                loads.line(case, f"b{j}/{i}", "gravity", q, q, 0, right - left)
                for x, P in (point for point in points if left < point[0] < right):
                    loads.point(case, f"b{j}/{i}", "gravity", P, x - left)
            for x, P in (point for point in points if point[0] in x_m):
                loads.node(case, f"{j}/{x_m.index(x) + 1}", [0, 0, -P, 0, 0, 0])
    return solve(loads)


def frame_forces(frame, model, level=None, span=None, storey=None, line=None):
    if model is None:
        return {}
    solution, found = solve_frame(**model), {}
    name = f"b{LEVELS.index(level)}/{span}" if level else f"c{storey + 1}/{line}"
    index = solution.frame.member_index[name]
    ends = solution.forces(index, [0, solution.frame.lengths[index]])
    for case, (start, end) in zip(solution.cases, ends, strict=True):
        named = {"M_left_kNm": start[5], "M_right_kNm": end[5], "M_bottom_kNm": abs(start[5]), "M_top_kNm": abs(end[5])}
        named |= {"V_kN": abs(start[1]), "N_kN": abs(start[0])}
        found |= {f"{case}_{key}": value for key, value in named.items()}
    return found


def beam_moments(MD_kNm, ML_kNm, MEki_K1_kNm, MEka_K1_kNm, K):
    """The study analyses each sense of the earthquake on its own."""
    found = {}
    for index, factors in enumerate(combinations("DLE", 0.9), 1):
        E = factors.get("E", 0)
        quake = abs(E) * K * (MEki_K1_kNm if E > 0 else MEka_K1_kNm)
        found[f"Mu{index}_kNm"] = factors["D"] * MD_kNm + factors.get("L", 0) * ML_kNm + quake
    return found


def beam_areas(Mu_kNm, b_mm, d_mm, dc_mm, rho_trial, bar_mm, fc_MPa, fy_MPa, stated):
    rho_b = flexure.balanced_ratio(fc=fc_MPa, beta1=flexure.block_factor(fc=fc_MPa), fy=fy_MPa)
    Mr, As1 = flexure.nominal_demand(Mu=Mu_kNm, phi=0.8), flexure.balanced_by_concrete(rho1=rho_trial, b=b_mm, d=d_mm)
    Asc = flexure.compression_area(k_A=1, Mr=Mr, Mn1=stated["Mn1_kNm"], fy=fy_MPa, d=d_mm, dc=dc_mm)
    return {
        "As_comp_mm2": Asc,
        "As_mm2": flexure.doubly_area(As1=As1, Asc_req=Asc),
        "rho_b": rho_b,
        "rho_max": flexure.largest_ratio(rho_b=rho_b),
    }


def beam_strength(b_mm, bw_mm, d_mm, dc_mm, n_tension, n_comp, bar_mm, Mu_kNm, fc_MPa, fy_MPa):
    calc, layers, As = Sheet(), (Layer(n_comp, dc_mm), Layer(n_tension, d_mm)), n_tension * area(bar_mm)
    strength = moment_strength(calc, RcSection(b_mm, d_mm + dc_mm, fc_MPa, fy_MPa, 0.85, area(bar_mm), layers))
    printed, phi_Mn = by_symbol(calc), flexure.design_strength(phi=0.8, Mn=strength.Mn)
    return {
        "x_mm": strength.c,
        "fs_comp_MPa": printed["f'_{s1}"] if "f'_{s1}" in printed else -printed["f_{s2}"],
        "Mnak_kNm": strength.Mn,
        "phiMnak_kNm": phi_Mn,
        "aman": calc.check(flexure.strong_enough, Mu_kNm, phi_Mn),
        "rho_net": flexure.net_ratio(As=As, Cs=strength.compression_steel, fy=fy_MPa, b=b_mm, d=d_mm),
        "rho_min_met": calc.check(flexure.above_least_area, flexure.least_area(fy=fy_MPa, bw=bw_mm, d=d_mm), As),
    }


def beam_capacity_shear(VD_kN, VL_kN, VE_kN, Mnak_neg_kNm, Mnak_pos_kNm, ln_m, K):
    Ve = shear.hinge_shear(Mkap_neg=PHI_O * Mnak_neg_kNm, Mkap_pos=PHI_O * Mnak_pos_kNm, ln=ln_m)
    first, second = (shear.capacity_shear(Ve=sign * Ve, VD=VD_kN, VL=VL_kN) for sign in (1, -1))
    cap = shear.elastic_shear(VD=VD_kN, VL=VL_kN, K=K, VE=VE_kN)
    used = shear.full_ductility_shear(V_env=0, V_kap=first, V_top=cap)
    return {"Vu_end1_kN": first, "Vu_end2_kN": second, "Vu_max_kN": cap, "Vu_used_kN": used}


def beam_elastic_shear(VD_kN, VL_kN, VE_kN, K):
    ends = {"Vu_end1_kN": VE_kN, "Vu_end2_kN": -VE_kN}
    return {key: shear.elastic_shear(VD=VD_kN, VL=VL_kN, K=K, VE=VE) for key, VE in ends.items()}


def beam_stirrups(
    ductility, in_end_zone, bw_mm, d_mm, legs, s_mm, bar_mm, tie_mm, fyt_MPa, fc_MPa, fy_MPa, stated, **_
):
    calc = Sheet()
    member = beam(bw_mm, d_mm + 72.5, fc_MPa, fy_MPa, bar_mm, fyt_MPa, tie_mm, ductility=DUCTILITY[ductility])
    web = beam_shear.make_web(calc, member, d_mm)
    zone = beam_shear.stirrups(calc, web, stated["Vu_x_kN"], Stirrups(legs, s_mm), 0 if in_end_zone else 2, 3)
    printed = by_symbol(calc)
    keys = {
        "Vc_kN": "V_{c,z}" if in_end_zone else "V_c",
        "Vs_kN": "V_s",
        "s_req_mm": "s_{perlu}",
        "s_max_mm": "s_{maks}",
    }
    return {key: printed[symbol] for key, symbol in keys.items()} | {"phiVn_kN": zone.strength, "aman": calc.passed}


def hinges(beams, lever=0.0):
    """The examples state the moment that each beam has in the governing sway."""
    return [Hinge(SIDES[b["side"]], b["l_m"], b["ln_m"], *[PHI_O * b["Mnak_kNm"]] * 2, lever) for b in beams]


def column_moment(**given):
    if "K" in given:
        moments = {name: given[f"{name}_kNm"] for name in ("MD", "ML", "ME")}
        return {"Mu_max_kNm": columns.elastic_moment(K=given["K"], MEp=given["ME_perp_kNm"], **moments)}
    SM, SMp = both_beam_moments(Sheet(), hinges(given["beams_main"]), hinges(given["beams_perp"]))
    alpha = columns.moment_share(ME=given["ME_this_kNm"], MEo=given["ME_other_kNm"])
    Mu = columns.capacity_moment(
        hn=given["hn_m"], hk=given["h_m"], omega_d=given["omega_d"], alpha=alpha, SM=SM, SMp=SMp
    )
    return {"alpha_k": alpha, "Mu_kNm": Mu}


def gravity_axial(given):
    """The study's frames leave out each other's beams and the columns, so here they add up."""
    dead = given["self_weight_kN"] + given["ND_x_kN"] + given["ND_y_kN"]
    return columns.gravity_axial(ND=dead, NL=given["NL_x_kN"] + given["NL_y_kN"])


def column_axial(**given):
    quake = {"Nu_max_kN": columns.elastic_axial(K=given["K"], NEx=given["NE_x_kN"], NEy=given["NE_y_kN"])}

    def floor(beams):
        return "", [
            Hinge(SIDES[side], 0, b["ln_m"], PHI_O * b["Mnak_neg_kNm"], PHI_O * b["Mnak_pos_kNm"])
            for side, b in beams.items()
        ]

    if "floors_x" in given:
        SVx, SVy = (floor_shears(Sheet(), list(map(floor, given[f"floors_{d}"])), d) for d in "xy")
        N_kap = columns.capacity_axial(Rv=columns.floor_reduction(floors=len(given["floors_x"])), SVx=SVx, SVy=SVy)
        quake |= {"Nu_kN": N_kap, "Nu_used_kN": columns.lesser_axial(N_kap=N_kap, N_top=quake["Nu_max_kN"])}
    return {key: columns.largest_axial(N_env=0, Ng=gravity_axial(given), NE=NE) for key, NE in quake.items()}


def limited_forces(omega_d, K, **given):
    own, across = (K * value for key, value in given.items() if "_K1_" in key)
    if "MD_kNm" in given:
        gravity = {"MD": given["MD_kNm"], "ML": given["ML_kNm"]}
        return {"Mu_kNm": columns.amplified_moment(omega_d=omega_d, ME=own, MEp=across, **gravity)}
    if "VD_kN" in given:
        gravity = {"VD": given["VD_kN"], "VL": given["VL_kN"]}
        return {"Vu_kN": columns.amplified_shear(omega_d=omega_d, VE=own, VEp=across, **gravity)}
    NE = columns.amplified_axial(omega_d=omega_d, NEx=own, NEy=across)
    return {"Nu_kN": columns.largest_axial(N_env=0, Ng=gravity_axial(given), NE=NE)}


def layered(fc, fy, b_mm, h_mm, bar_mm, layer_depth_mm, layer_bars):
    layers = tuple(map(Layer, layer_bars, layer_depth_mm))
    return RcSection(b_mm, h_mm, fc, fy, flexure.block_factor(fc=fc), area(bar_mm), layers)


def interaction_point(section, c_mm, fc_MPa, fy_MPa):
    section = layered(fc_MPa, fy_MPa, **section)
    axial, moment = interaction.worked_point(Sheet(), section, c_mm)
    return {"phiPn_kN": axial, "phiMn_kNm": moment, "phiPo_kN": interaction.squash_load(Sheet(), section)}


def slenderness(**given):
    if "sum_Pu_kN" in given:
        phi_SPc = columns.storey_buckling(phi=columns.PHI, SPc=given["sum_Pc_kN"])
        return {"delta_s": columns.sway_magnifier(SPu=given["sum_Pu_kN"], phi_SPc=phi_SPc)}
    material, lu, found = concrete(given["fc_MPa"]), given["lu_mm"] / 1000, dict(given)
    column = rectangle("", material, given["b_mm"], given["h_mm"])
    if "beam_ln_mm" in given:
        bf, hf, bw, h = given["beam_bf_hf_bw_h_mm"]
        found["Ib_mm4"] = tee("", material, bw, h, bf, hf).I33
        found["beta_d"] = columns.sustained_moment(
            MD=given["MD_kNm"], ML=given["ML_kNm"], kE=given["quake_factor"], ME=given["ME_K1_kNm"]
        )
        found["psi_A"] = columns.relative_stiffness(
            Ek=material.E, Ik=column.I33, lu=[lu, given["lu_above_mm"] / 1000], Eb=material.E, Ib=found["Ib_mm4"],
            ln=[length / 1000 for length in given["beam_ln_mm"]],
        )  # fmt: skip
    k = length_factor(Sheet(), found["psi_A"], given["psi_B"])
    EI = columns.column_stiffness(Ek=material.E, Ik=column.I33, beta_d=found["beta_d"])
    lam = columns.slenderness(k=k, lu=lu, Ik=column.I33, Ag=column.A)
    return found | {"k": k, "klu_r": lam, "Pc_kN": columns.buckling_load(EI=EI, k=k, lu=lu)}


def biaxial(Pu_kN, **given):
    calc = Sheet()
    if "phiPo_kN" in given:
        phi_Pn = columns.reciprocal_load(**{f"phi_P{each}": given[f"phiP{each}_kN"] for each in "xyo"})
        return {"phiPn_kN": phi_Pn, "aman": calc.check(columns.carries_eccentric_load, Pu_kN, phi_Pn)}
    sections = {d: layered(given["fc_MPa"], given["fy_MPa"], **given[f"section_{d}"]) for d in "xy"}
    moments = {
        d: columns.magnified_moment(
            delta_s=given[f"delta_{d}"], delta_b=1, Mu=given[f"Mu{d}_kNm"], Nu=Pu_kN, h=sections[d].h
        )
        for d in "xy"
    }
    interaction.check_biaxial(calc, sections, Pu_kN, moments)
    keys = {"ex_mm": "e_x", "ey_mm": "e_y", "phiPx_kN": "φP_x", "phiPy_kN": "φP_y", "phiPn_kN": "φP_n"}
    return {key: by_symbol(calc)[symbol] for key, symbol in keys.items()} | {"aman": calc.passed}


def column_shear(position, hn_m, VD_kN, VL_kN, VE_kN, VE_perp_kN, K, **given):
    Mkap = None
    if position != "middle":
        section = layered(given["fc_MPa"], given["fy_MPa"], **given["section"])
        Mkap = column_ties.hinge_moment(Sheet(), section, PHI_O, given["Nu_kN"], given["Nu_kN"], "x")
    ends = zip(*(given.get(f"Mu_{end}_xy_kNm", [Mkap] * 2) for end in ("top", "bottom")), strict=True)
    x, y = (columns.end_moment_shear(Ma=top, Mb=bottom, hn=hn_m) for top, bottom in ends)
    Vx, Vy = columns.capacity_shear(Vk=x, Vkp=y), columns.capacity_shear(Vk=y, Vkp=x)
    cap = columns.elastic_shear(VD=VD_kN, VL=VL_kN, K=K, VE=VE_kN, VEp=VE_perp_kN)
    used = shear.full_ductility_shear(V_env=0, V_kap=max(Vx, Vy), V_top=cap)
    return {"Mkap_kNm": Mkap, "Vu_x_kN": Vx, "Vu_y_kN": Vy, "Vu_max_kN": cap, "Vu_used_kN": used}


def cage(b, h, fc, fy, fyt, bar, tie):
    bars = ColumnBars("K", bar_steel(fy), bar, bar_steel(fyt), tie, 40, bar_steel(fyt), tie)
    return lay(bars, rectangle("", concrete(fc), b, h), True, 16)


def ties(ductility, b_mm, h_mm, d_mm, hn_mm, Nu_kN, Vu_kN, bar_mm, tie_mm, fc_MPa, fyt_MPa, **installed):
    laid = cage(b_mm, h_mm, fc_MPa, 400, fyt_MPa, bar_mm, tie_mm)
    web = column_ties.make_web(Sheet(), laid, "x", d_mm, Vu_kN, Nu_kN)
    found = {"lo_mm": column_ties.end_length(Sheet(), laid, hn_mm / 1000, Nu_kN), "Vc_kN": web.Vc}
    for zone in ("lo", "out"):
        calc, typed = Sheet(), Ties(installed[f"legs_{zone}"], None, installed[f"s_{zone}_mm"])
        column_ties.ties(calc, laid, {"x": web}, DUCTILITY[ductility], zone == "lo", typed, 10)
        keys = {"Vs_{}_kN": "V_s", "s_req_{}_mm": "s_{perlu}", "s_max_{}_mm": "s_{maks}", "phiVn_{}_kN": "φV_n"}
        found |= {key.format(zone): by_symbol(calc)[symbol] for key, symbol in keys.items()}
        found[f"aman_{zone}"] = not calc.failed() & {shear.strong_enough, shear.close_enough}
    return found


def beam_column_joint(bj_mm, hc_mm, **given):
    calc = Sheet()
    if "beams_main" in given:
        own, across = (hinges(given[key], 1000 * given["z_m"]) for key in ("beams_main", "beams_perp"))
        Vjh = joint.horizontal_shear(calc, own, across, given["h_below_m"], given["h_above_m"])
        keys = {"Vkol_kN": "V_{kol}", "Cki_kN": "C_{ki}", "Tka_kN": "T_{ka}", "Vjh_kN": "V_{jh}"}
        stress = joints.shear_stress(Vjh=Vjh, bj=bj_mm, hc=hc_mm)
        return {key: by_symbol(calc)[symbol] for key, symbol in keys.items()} | {"vjh_MPa": stress}
    laid = cage(bj_mm, hc_mm, given["fc_MPa"], given["fy_MPa"], given["fyt_MPa"], 25, given["tie_mm"])
    Ajh, Ajv = joint.needed_steel(calc, laid, "x", given["Vjh_kN"], given["Nu_kN"], bj_mm, given["hb_mm"])
    layers = next(n for n in count(1) if joints.hoops_provided(layers=n, legs=given["legs"], ds=given["tie_mm"]) >= Ajh)
    printed = by_symbol(calc)
    shares = {"Vch_kN": printed["V_{ch}"], "Vcv_kN": printed["V_{cv}"], "Vsv_kN": Ajv * given["fy_MPa"] / 1000}
    return shares | {"Ajh_mm2": Ajh, "layers": layers, "Ajv_mm2": Ajv}


def volume(rows):
    if len(rows[0]) == 4:
        return 1e9 * bar_volume(Sheet(), [(members * n, D, L / 1000) for members, n, D, L in rows])
    return 1e9 * tie_volume(Sheet(), [(n, lz / 1000, s, D, legs * lk) for n, lz, legs, D, s, lk in rows])


def volumes(**given):
    if "columns" in given:
        full, limited = volume(given["full"]), volume(given["limited"])
    else:
        full, limited = (
            sum(V * (given["beam_stirrup_bays"] if "one_bay" in part else 1) for part, V in given[key].items())
            for key in ("full_mm3", "limited_mm3")
        )
    return {"V_full_mm3": full, "V_limited_mm3": limited, "ratio_percent": 100 * full / limited}


PROCEDURES = {
    "P0 Gaya dalam portal": frame_forces,
    "P1 Momen rencana balok": beam_moments,
    "P2 Penulangan lentur balok": beam_areas,
    "P3 Momen nominal aktual balok": beam_strength,
    "P4 Gaya geser rencana balok, daktilitas penuh": beam_capacity_shear,
    "P5 Gaya geser rencana balok, daktilitas terbatas": beam_elastic_shear,
    "P6 Penulangan geser balok": beam_stirrups,
    "P7 Momen rencana kolom, daktilitas penuh": column_moment,
    "P8 Gaya aksial rencana kolom, daktilitas penuh": column_axial,
    "P9 Gaya rencana kolom, daktilitas terbatas": limited_forces,
    "P10 Diagram interaksi kolom": interaction_point,
    "P11 Kelangsingan kolom dan faktor pembesaran momen": slenderness,
    "P12 Penulangan kombinasi lentur dan aksial kolom": biaxial,
    "P13 Gaya geser rencana kolom, daktilitas penuh": column_shear,
    "P14 Penulangan geser kolom": ties,
    "P15 Pertemuan balok kolom": beam_column_joint,
    "P16 Perbandingan volume tulangan": volumes,
}
