"""The examples of the lecture building (Universitas Islam Indonesia, 2002): floors, stairs and frame loading."""

import math
from dataclasses import replace
from itertools import pairwise

import numpy as np
from reference import gedung_kuliah_roof as roof
from reference.balok_anak import settings
from support import by_symbol
from support.concrete import bar_steel, beam, bending, concrete

from pipeline.calc import Sheet
from pipeline.codes.pbi_1971 import slabs as pbi
from pipeline.codes.ppkgurg_1987 import static
from pipeline.codes.sksni_1991 import flexure, slabs, torsion
from pipeline.codes.sksni_1991.combinations import combinations, factored_floor_load
from pipeline.design.concrete import rebar, slab, stair
from pipeline.design.concrete.beam_shear import make_web, stirrups
from pipeline.frame import FREEDOMS, Frame, Loads, Properties, solve
from pipeline.loads import takedown
from pipeline.loads.earthquake_1987 import Site, distribute, storey_forces
from pipeline.loads.floor import FloorLoad, floor_load
from pipeline.model.detailing import SlabBars, Stirrups
from pipeline.model.sections import rectangle
from pipeline.model.structure import Layer, Level, Slab, Wall
from pipeline.study.analysis import properties

DROPPED = [
    *roof.DROPPED,
    (
        "P17",
        r"rho|As[12]?_mm2|Mn[12]_kNm",
        "the study estimates bars from a trial ratio; we select by the section solver",
        lambda given: "n_tension" not in given,
    ),
    ("P17", "Cs_kN", "the study leaves in the concrete that the bars displace; their stress is compared instead"),
    ("P18", "Vs_kN", "a negative share for the stirrups; we print zero", lambda given: given["Vu_kN"] < 30),
    ("P24", "sum_.*", "sums inside one formula; the period that follows from them is compared"),
]
# The solver deducts the concrete that compression bars displace; the study does not.
TOLERANCES = [
    ("P17", "x_mm|Cc_kN|rho", 0.035, 0),
    ("P17", "fs_prime_MPa", 0, 15),
    ("P17", "(phi)?Mnak_kNm", 0.0025, 0),
    ("P14|P19|P20", r"s_\w*pakai_mm|n_optrede", 0, 0),
    ("P1[3-9]|P2[0-5]", ".*", 0.001, 1e-9),
    *roof.TOLERANCES,
]
GRAVITY = combinations("DL", 1)[0]


def analysed_concrete(E_MPa=23500):
    return replace(concrete(), E=E_MPa, G=E_MPa / 2.6)


def slab_load(layers_m_kN_m3, other_kN_m2, live_kN_m2):
    (t, gamma), *finishes = layers_m_kN_m3
    layers = (
        *(Layer("l", 1000 * each, weight, None) for each, weight in finishes),
        Layer("l", None, None, other_kN_m2),
    )
    load = floor_load(Sheet(), Slab("P", concrete(weight=gamma), None, layers, live_kN_m2), 1000 * t)
    return {"wD_kN_m2": load.dead, "wu_kN_m2": load.factored}


def strip_steel(Mu, h_mm, bar_mm, shrink_ratio, shrink_bar_mm, cover_mm, fc_MPa, fy_MPa, spacing_mm=None):
    bars = SlabBars(bar_steel(fy_MPa), bar_mm, cover_mm, shrink_bar_mm, {"tx": spacing_mm})
    typed = settings(pelat_faktor_min=1.0, pelat_rho_min=0.0025, rho_susut=shrink_ratio, kelipatan_jarak=50)
    strip, main, shrinkage, unloaded = slab.make_strip(Sheet(), h_mm, fc_MPa, bars, typed), Sheet(), Sheet(), Sheet()
    slab.reinforce(main, strip, Mu, "tx")
    slab.reinforce(unloaded, strip, 1e-6, "tx")
    slab.shrinkage_bars(shrinkage, strip)
    printed, As = by_symbol(main), by_symbol(main)["A_{s,perlu}"]
    return {
        "Mu_kNm": Mu, "d_mm": printed["d"], "As_perlu_mm2": As, "As_min_mm2": by_symbol(unloaded)["A_{s,pakai}"],
        "a_mm": slab.block_depth(As=As, fy=fy_MPa, fc=fc_MPa, b=1000), "s_perlu_mm": printed["s_{perlu}"],
        "s_pakai_mm": main.facts["jarak tx"].value, "As_pakai_mm2": printed["A_s"],
        "As_susut_mm2": by_symbol(shrinkage)["A_{s,pakai}"], "s_susut_perlu_mm": by_symbol(shrinkage)["s_{perlu}"],
        "s_susut_pakai_mm": shrinkage.facts["jarak susut"].value,
    }  # fmt: skip


def panel(Lx_m, Ly_m, c, wu_kN_m2, beam_width_mm, **given):
    Sn, Ln = (slabs.clear_span(L=1000 * L, b1=beam_width_mm, b2=beam_width_mm) for L in (Lx_m, Ly_m))
    h_min = slabs.lower_thickness(Ln=Ln, fy=given["fy_MPa"], beta=slabs.span_ratio(Ln=Ln, Sn=Sn))
    return strip_steel(pbi.moment(X=c, wu=wu_kN_m2, Lx=Lx_m), **given) | {"h_min_mm": h_min}


def envelope_loads(panels_C_L_m, wD_kN_m2, wL_kN_m2, beam_area_m2, wall_m, concrete_kN_m3, wall_kN_m2):
    length = max(each[-1] if len(each) > 1 else 2 * each[0] for each in panels_C_L_m)
    bearings = tuple(
        takedown.Bearing("P", FloorLoad(wD_kN_m2, wL_kN_m2, 0), 2 * C, length, 0) for C, *_ in panels_C_L_m
    )
    section = rectangle("b", concrete(weight=concrete_kN_m3), 1000, 1000 * beam_area_m2)
    wall = Wall("w", None, None, wall_kN_m2, wall_m) if wall_m else None
    loads = takedown.span_loads(Sheet(), takedown.SpanInput(section, length, bearings, wall, None, True, True))
    return {f"q{case}_kN_m": sum(load.total for load in loads if load.case == case) / length for case in "DL"}


def fixed_beam(qD_kN_m, qL_kN_m, L_m):
    member = {"m": ("A", "B", properties(rectangle("s", concrete(), 250, 300), True))}
    loads = Loads(Frame.build({"A": (0, 0, 0), "B": (L_m, 0, 0)}, member, dict.fromkeys("AB", FREEDOMS)), "DL")
    for case, q in (("D", qD_kN_m), ("L", qL_kN_m)):
        loads.line(case, "m", "gravity", q)
    solution, found = solve(loads), {}
    forces = [*solution.forces(0, [0, L_m / 2]), solution.envelope([GRAVITY], 0, [0, L_m / 2])[0]]
    for name, (end, middle) in zip("DLu", forces, strict=True):
        found |= {f"M{name}_tump_kNm": end[5], f"M{name}_lap_kNm": middle[5], f"V{name}_kN": -end[1]}
    return found


def along(solution, names):
    """The forces of a chain of members, closely spaced."""
    indices = [solution.frame.member_index[name] for name in names]
    return np.concatenate([solution.forces(i, np.linspace(0, solution.frame.lengths[i], 241))[0] for i in indices])


def grillage(q_kN_m, cell_m, b_m, h_m, J_m4, E_MPa, shear_deformation):
    section = replace(rectangle("s", analysed_concrete(E_MPa), 1000 * b_m, 1000 * h_m), J=1e12 * J_m4)
    lines = {f"y{i}": [(i, j) for j in range(5)] for i in (1, 2)}
    lines |= {f"x{j}": [(i, j) for i in range(4)] for j in (1, 2, 3)}
    nodes = {str(p): (p[0] * cell_m, p[1] * cell_m, 0) for line in lines.values() for p in line}
    members = {
        f"{name}.{k}": (str(a), str(b), properties(section, shear_deformation))
        for name, line in lines.items()
        for k, (a, b) in enumerate(pairwise(line))
    }
    held = {str(line[end]): FREEDOMS for line in lines.values() for end in (0, -1)}
    loads = Loads(Frame.build(nodes, members, held, plane="grid"), "D")
    for name in members:
        loads.line("D", name, "gravity", q_kN_m)
    solution, found = solve(loads), {}
    for key, line in (("Ba1", "y1"), ("Ba2_tepi", "x1"), ("Ba2_tengah", "x2")):
        forces = along(solution, [name for name in members if name.startswith(line)])
        found |= {
            f"{key}_M_tump_kNm": forces[0, 5],
            f"{key}_M_lap_kNm": forces[:, 5].max(),
            f"{key}_V_kN": -forces[0, 1],
        }
    return found


def secondary_forces(**given):
    return (grillage if "cell_m" in given else fixed_beam)(**given)


def beam_flexure(Mu_kNm, b_mm, h_mm, d_prime_mm, fc_MPa, fy_MPa, bar_mm=None, n_tension=0, n_compression=0):
    limits, d = rebar.limits(Sheet(), fc_MPa, fy_MPa, 0.8, 0.75), h_mm - d_prime_mm
    found = {"rho_b": limits.rho_b, "rho_maks": limits.rho_max}
    if not n_tension:
        return found
    printed = bending(b_mm, h_mm, fc_MPa, fy_MPa, bar_mm, [(n_tension, d), (n_compression, d_prime_mm)])
    strength, Cc = flexure.design_strength(phi=0.8, Mn=printed["M_n"]), printed["C_c"]
    return found | {
        "x_mm": printed["c"], "fs_prime_MPa": 600 * (1 - d_prime_mm / printed["c"]), "Cc_kN": Cc,
        "rho": 1000 * Cc / fy_MPa / (b_mm * d), "Mnak_kNm": printed["M_n"], "phiMnak_kNm": strength,
        "aman": strength >= Mu_kNm,
    }  # fmt: skip


def beam_shear(Vu_kN, qu_kN_m, support_width_m, b_mm, d_mm, s_mm, stirrup_mm, fc_MPa, fy_MPa):
    """The shear at d comes from a member that carries the stated load and end shear."""
    length, calc = 2 * Vu_kN / qu_kN_m, Sheet()
    member = {"m": ("A", "B", properties(rectangle("s", concrete(), b_mm, d_mm), True))}
    loads = Loads(Frame.build({"A": (0, 0, 0), "B": (length, 0, 0)}, member, dict.fromkeys("AB", FREEDOMS)), "U")
    loads.line("U", "m", "gravity", qu_kN_m)
    Vu = -float(solve(loads).forces(0, support_width_m / 2 + d_mm / 1000)[0, 0, 1])
    web = make_web(Sheet(), beam(b_mm, d_mm + 60, fc_MPa, fyt=fy_MPa, stirrup=stirrup_mm), d_mm)
    zone, printed = stirrups(calc, web, Vu, Stirrups(2, s_mm), 0, 1), by_symbol(calc)
    return {
        "Vu_kritis_kN": Vu, "Vc_kN": web.Vc, "Vs_kN": printed["V_s"], "s_perlu_mm": printed.get("s_{perlu}"),
        "s_maks_mm": printed["s_{maks}"], "phiVn_kN": zone.strength, "aman": calc.passed,
    }  # fmt: skip


def steps(rise_cm, run_cm, waist_mm, rule_cm):
    calc = Sheet()
    laid = stair.lay_steps(calc, rise_cm / 100, run_cm / 100, waist_mm, 10 * rule_cm)
    trial = stair.trial_tread(pace=10 * rule_cm, slope=by_symbol(calc)["i"]) / 10
    return {
        "alpha_deg": calc.facts["kemiringan"].value, "A_trial_cm": trial, "n_optrede": laid.risers,
        "O_cm": laid.riser / 10, "A_cm": laid.tread / 10, "h_equivalent_mm": laid.equivalent,
    }  # fmt: skip


def stair_frame(w_kN_per_m_plan, landing_m, run_m, rise_m, h_m, E_MPa):
    """The study gives the landing the width of one flight."""
    frame = stair.solve_stair(landing_m, run_m, rise_m, 1000 * h_m, analysed_concrete(E_MPa), (1, 1), True)
    landing, *flights = w_kN_per_m_plan * frame.per_metre()[:, :, 5]
    return {
        "bordes_M_neg_kNm": landing.min(), "bordes_M_pos_kNm": landing.max(),
        "tangga_M_neg_kNm": np.min(flights), "tangga_M_pos_kNm": np.max(flights),
    }  # fmt: skip


def stair_slab(MD_kNm=None, ML_kNm=None, **given):
    if MD_kNm is None:
        return stair_frame(**given)
    return strip_steel(factored_floor_load(QD=MD_kNm, QL=ML_kNm), **given)


def landing_beam(wD_kN_m2, wL_kN_m2, loaded_m, b_mm, h_mm, L_m, Tu_kNm, fc_MPa):
    qD = stair.beam_dead_load(Q=wD_kN_m2, Ls=loaded_m, qb=takedown.section_weight(A=b_mm * h_mm, gamma=24))
    forces = fixed_beam(qD, stair.beam_live_load(Q=wL_kN_m2, Ls=loaded_m), L_m)
    threshold = torsion.threshold(phi=torsion.PHI, fc=fc_MPa, x2y=torsion.torsion_constant(x=b_mm, y=h_mm), k_T=20)
    return {
        "qD_kN_m": qD, "qu_kN_m": 2 * forces["Vu_kN"] / L_m, "Mu_tump_kNm": -forces["Mu_tump_kNm"],
        "Mu_lap_kNm": forces["Mu_lap_kNm"], "T_threshold_kNm": threshold, "torsion_negligible": Tu_kNm <= threshold,
    }  # fmt: skip


def storey_weights(storey_m, live_factor, floors, **given):
    """Fed with the study's own items. In a whole run a frame also carries the beams that are cut off from it."""

    def items(where):
        lines, points = given.pop(f"{where}_udl_x0_x1_D_L"), given.pop(f"{where}_points_x_D_L")
        dead, live = (sum((x1 - x0) * q[i] for x0, x1, *q in lines) + sum(P[i] for _, *P in points) for i in (0, 1))
        columns = storey_m * takedown.section_weight(A=1e6 * given.pop(f"{where}_column_area_m2"), gamma=24)
        return {"n": {"balok": dead, "kolom": columns, "L": live}}

    levels = [Level(str(i), storey_m * i, storey_m) for i in range(1, floors + 2)]
    joints = dict.fromkeys(levels[:-1], items("floor")) | {levels[-1]: items("roof")}
    forces = storey_forces(Sheet(), Site(0.07, 1.5, 1, live_factor, levels[-1].z, 21.6), joints)
    weights = {storey.level: storey.weight for storey in forces.storeys}
    assert not given
    return {"W_lantai_kN": weights[levels[0]], "W_atap_kN": weights.get(levels[-1], 0), "Wt_kN": forces.weight}


def base_shear(W_kN, h_m, H_m, C, I, K):
    calc, levels = Sheet(), [Level(str(i), z, 0) for i, z in enumerate(h_m)]
    forces, _, T, V = distribute(calc, Site(C, I, K, 1, H_m, 21.6), levels, W_kN)
    found = {"T_s": T, "V_kN": V, "sum_Wh_kNm": by_symbol(calc)["ΣW_ih_i"], "sum_F_kN": math.fsum(forces)}
    return found | {f"F{i}_kN": force for i, force in enumerate(forces, start=1)}


def rayleigh(W_kN, F_kN, d_mm):
    return {"T_s": static.rayleigh_period(Wi=W_kN, di=[d / 1000 for d in d_mm], g=9.81, Fi=F_kN)}


def portal(
    x_m, columns, floor_beams, roof_beams, sections_A_I_As, sloof_kN_m, levels_m, sloof, E_MPa, storey_forces_kN=(),
    floor_udl=(), floor_points=(), roof_udl=(), roof_points=(),
):  # fmt: skip
    def stiffness(name):
        A, I, As = sections_A_I_As[name]
        return Properties(1e3 * E_MPa, 1e3 * E_MPa / 2.6, A, I, I, I, As, As)

    names = ["dasar", "sloof", "lt1", "lt2", "lt3", "lt4", "atap"]
    rows = dict(zip(names[1:], [[sloof] * len(floor_beams), *[floor_beams] * 4, roof_beams], strict=True))
    members = {
        f"{level}_bay{j + 1}": (f"{level}.{j}", f"{level}.{j + 1}", stiffness(name))
        for level, row in rows.items()
        for j, name in enumerate(row)
        if name
    }
    joints = {node for start, end, _ in members.values() for node in (start, end)}
    members |= {
        f"col{j + 1}_{upper}": (f"{lower}.{j}", f"{upper}.{j}", stiffness(name))
        for lower, upper in pairwise(names)
        for j, name in enumerate(columns)
        if f"{upper}.{j}" in joints
    }
    bases = {f"dasar.{j}": FREEDOMS for j in range(len(x_m))}
    nodes = {f"{level}.{j}": (x, 0, z) for level, z in zip(names, levels_m, strict=True) for j, x in enumerate(x_m)}
    used = {name: point for name, point in nodes.items() if name in joints or name in bases}
    loads = Loads(Frame.build(used, members, bases, plane="xz"), "U")
    for level, force in zip(names[2:], storey_forces_kN, strict=False):
        loads.node("U", f"{level}.0", [force, 0, 0, 0, 0, 0])
    gravity = [([(0, x_m[-1], sloof_kN_m)], ()), *[(floor_udl, floor_points)] * 4, (roof_udl, roof_points)]
    for level, (lines, points) in zip(rows, gravity, strict=True):
        for j, (left, right) in enumerate(pairwise(x_m), start=1):
            for _, _, q in (line for line in lines if line[0] <= left and right <= line[1]):
                loads.line("U", f"{level}_bay{j}", "gravity", q)
            for x, P in (point for point in points if left < point[0] < right):
                loads.point("U", f"{level}_bay{j}", "gravity", P, x - left)
        for x, P in (point for point in points if point[0] in x_m):
            loads.node("U", f"{level}.{x_m.index(x)}", [0, 0, -P, 0, 0, 0])
    solution, found = solve(loads), {}
    for name in members:
        forces = along(solution, [name])
        found |= {
            f"{name}_Mki_kNm": forces[0, 5],
            f"{name}_Mka_kNm": forces[-1, 5],
            f"{name}_Mlap_kNm": forces[:, 5].max(),
        }
        if name.endswith("_lt1"):
            found[f"{name.removesuffix('_lt1')}_N_above_sloof_kN"] = forces[0, 0]
    for level in (level for level in names if f"{level}.0" in joints):
        found[f"d_{level}_mm"] = 1000 * solution.displacements[0, solution.frame.node_index[f"{level}.0"], 0]
    return found


PROCEDURES = roof.PROCEDURES | {
    "P13 Pembebanan pelat": slab_load,
    "P14 Penulangan pelat": panel,
    "P15 Beban amplop": envelope_loads,
    "P16 Analisis balok anak": secondary_forces,
    "P17 Penulangan lentur balok anak": beam_flexure,
    "P18 Penulangan geser balok anak": beam_shear,
    "P19 Optrede dan antrede": steps,
    "P20 Analisis dan penulangan tangga": stair_slab,
    "P21 Balok bordes": landing_beam,
    "P22 Berat tingkat": storey_weights,
    "P23 Gaya geser gempa": base_shear,
    "P24 Waktu getar Rayleigh": rayleigh,
    "P25 Analisis portal": portal,
}
