"""The worked examples of the grandstand study, through the product's functions."""

import math
from dataclasses import replace

from support import by_symbol
from support.grandstand import analysed

from pipeline.calc import Fact, Sheet
from pipeline.codes.lrfd_2000 import combinations, frames
from pipeline.codes.lrfd_2000 import frame_joints as joints
from pipeline.codes.ppkgurg_1987 import static
from pipeline.design.steel import axial, beam_joint, biaxial_base, bolted_plates, connections, flexure, frame_column
from pipeline.design.steel.frame_beam import End
from pipeline.design.steel.frame_column import Demand, Girder, Joint, Thrust
from pipeline.design.steel.frame_forces import M3, Actions, Ductility, beam_shear, show
from pipeline.design.steel.pedestal import pedestal_bars, pedestal_ties
from pipeline.design.steel.section import Steel
from pipeline.loads import takedown
from pipeline.loads.decks import deck_load
from pipeline.loads.earthquake_1987 import Site, distribute
from pipeline.model.catalogue import shipped
from pipeline.model.decks import DeckSlab
from pipeline.model.project import Comparison
from pipeline.model.sections import Material
from pipeline.model.steel_joints import BeamJoint, Bolting, Pedestal, Plate
from pipeline.model.structure import Layer, Level, Slab
from pipeline.study.pairs import Paired

DROPPED = [
    ("P1", "L_m", "a raker's length comes from its nodes, not from a slope"),
    ("P5", "flange_limit", "the limit is the code's 170/√fy, not 171/√fy"),
    ("P5", "web_slenderness", "the web is measured between the flanges"),
    ("P8", "h_mm|h_tw", "the web is measured between the flanges"),
]
# The catalogue's depths and flange widths differ from the study's table by up to 0.5 %.
TOLERANCES = [("P(5|6|8|11|12|16)", ".*", 0.005, 0.0), (".*", ".*", 0.001, 1e-4)]
A36 = Material("A36", "baja", 200_000, 77_200, 78.5, fy=250, fu=410)
CONCRETE = Material("beton", "beton", 23_500, 9_800, 24, fc=25)


def steel(name, fy=250):
    return Steel(shipped().find(name), replace(A36, fy=fy), "aisc")


def verdict(calc):
    return "AMAN" if calc.passed else "TIDAK AMAN"


def pick(calc, **symbols):
    found = by_symbol(calc)
    return {key: found[symbol] for key, symbol in symbols.items() if symbol in found}


def preliminary(span_m, divisor, slope_deg):
    return {"d_mm": frames.trial_depth(L=span_m / math.cos(math.radians(slope_deg)), kd=divisor)}


def gravity(**g):
    calc = Sheet()
    if "thickness_m" in g:
        layers = [
            Layer("lapis", 1000 * t, w, None) for t, w in zip(g["thickness_m"], g["unit_weight_kN_m3"], strict=True)
        ]
        slab = Slab("P", CONCRETE, layers[0].thickness, tuple(layers[1:]), 5)
        return {"WD_kN_m2": deck_load(calc, DeckSlab(slab, 0, 0)).dead}
    if "riser_m" in g:
        layers = tuple(Layer("lapis", 1000 * t, g["unit_weight_kN_m3"], None) for t in g["finishes_m"])
        deck = DeckSlab(Slab("P", CONCRETE, 1000 * g["slab_m"], layers, 5), g["slope_deg"], 1000 * g["riser_m"])
        return {"WD_kN_m2": deck_load(calc, deck).dead} | pick(calc, slab_kN_m2="Q_1")
    if "height_m" in g:
        return {
            f"Q{case}_kN_m": takedown.peak_load(sides=g["sides"], Q=g[f"q{case}_kN_m2"], reach=g["height_m"])
            for case in "DL"
        }
    # Each area reaches the joint as the end reaction of a beam that carries twice as much.
    area, length = sum(g["areas_m2"]), 2 * g["beam_length_m"]

    def reaction(q):
        return takedown.simple_reactions(takedown.MemberLoad("D", "", "gravity", q, q, 0, length), length)[0]

    dead, live = (2 * area * g[f"q{case}_kN_m2"] / length for case in "DL")
    return {"A_m2": area, "PD_kN": reaction(dead + g["beam_kN_m"]), "PL_kN": reaction(live)}


def earthquake(**g):
    if "dead_items" in g:
        WD = static.dead_weight(Wj=[each["unit_kN"] * each["quantity"] for each in g["dead_items"]])
        live = g["qL_kN_m2"] * g["live_area_m2"]
        total = static.storey_weight(WD=WD, psi=g["live_factor"], WL=live)
        return {"WD_kN": WD, "WL_kN": total - WD, "W_kN": total}
    calc, site = Sheet(), Site(g["C"], g["I"], g["K"], 0.5, g["h_m"][-1], g["B_m"], steel=True)
    forces, Wt, T, V = distribute(calc, site, [Level(str(z), z, 0) for z in g["h_m"]], g["W_kN"])
    found = {"T_s": T, "Wt_kN": Wt, "V_kN": V} | pick(calc, H_over_B="H/B", sum_Wh_kNm="ΣW_ih_i")
    return found | {f"F{index}_kN": force for index, force in enumerate(forces, start=1)}


def frame_moments(frame, span_nodes, q_stand_kN_m2, **_):
    outcome = analysed("3D" if frame == "3D" else "2D", q_stand_kN_m2)
    forces = next(each for span, each in outcome.forces.items() if span.nodes == tuple(map(str, span_nodes)))
    diagram = forces.at([0, forces.span.length / 2, forces.span.length])
    return {
        f"M{case}_{place}_kNm": moment
        for case in "DLE"
        for place, moment in zip(("i", "mid", "j"), forces.case(diagram, case)[:, M3], strict=True)
    }


def analysis(**g):
    if "span_nodes" in g:
        return frame_moments(**g)
    found = combinations.combinations(["D", "L", "E"], g["gamma_L"])
    return {
        f"U{i}_kNm": sum(f * g[f"M{case}_kNm"] for case, f in each.items()) for i, each in enumerate(found, start=1)
    }


def bending(profile, fy_MPa, fr_MPa, Lb_mm, Mu_kNm, MA_MB_MC_kNm=(), cantilever=False):
    calc, beam = Sheet(), steel(profile, fy_MPa)
    Cb = 1.0 if cantilever else flexure.moment_gradient(calc, Mu_kNm, MA_MB_MC_kNm)
    strength = flexure.check_flexure(calc, beam, Mu_kNm, Lb_mm / 1000, Cb)
    flexure.strong_axis_strength(long := Sheet(), beam, 100.0)  # a short segment prints neither X1 nor Lr
    lengths = {key: 1000 * value for key, value in pick(long, Lp_mm="L_p", Lr_mm="L_r").items()}
    found = pick(
        calc, flange_slenderness="λ_f", web_limit="λ_p", Mp_kNm="M_p", Mr_kNm="M_r", Mn_uncapped_kNm="M_{n,lat}"
    )
    return found | lengths | pick(long, X1_MPa="X_1") | {
        "Cb": Cb, "phiMn_kNm": strength, "reserve": strength / Mu_kNm, "check": verdict(calc),
    }  # fmt: skip


def service(profile, fy_MPa, span_mm, P_kN):
    calc = Sheet()
    calc.check(axial.code.does_not_yield, P_kN, strength := axial.tension_strength(calc, steel(profile, fy_MPa)))
    return {
        "phiTn_kN": strength,
        "allowed_mm": flexure.check_deflection(calc, 0.0, span_mm / 1000),
        "check": verdict(calc),
    }


def design_shear(gamma_L, mu, VD_kN, VL_kN, VE_kN, Mp_kNm, Ln_m):
    calc, Mpb = Sheet(), frames.hinge_moment(Zx=Mp_kNm * 1e6 / 250, fy=250)
    Vu = beam_shear(calc, Ductility(gamma_L, mu, 1.5), show(calc, "V", Actions(VD_kN, VL_kN, VE_kN)), 0.0, Mpb, Ln_m)
    return {"Vu_kN": Vu} | pick(calc, Vu1_kN="V_{kap}", Vu2_kN="V_{el}")


def web(kn, fy_MPa, profile, Vu_kN, h_over_d):
    calc = Sheet()
    strength = flexure.shear_strength(calc, steel(profile, fy_MPa), kn=kn)
    calc.check(flexure.lrfd.strong_in_shear, Vu_kN, strength)
    return pick(calc, limit="λ_{v1}", Aw_mm2="A_w") | {
        "phiVn_kN": strength,
        "ratio": Vu_kN / strength,
        "check": verdict(calc),
    }


def column_forces(**g):
    calc = Sheet()
    if "I_below_mm4" in g:
        Ic, Lc = [g["I_below_mm4"], g["I_above_mm4"]], [g["L_below_mm"], g["L_above_mm"]]
        return {
            f"alpha_{side}": frames.stiffness_share(Ik=I, hk=L, Ic=Ic, Lc=Lc)
            for side, I, L in zip(("below", "above"), Ic, Lc, strict=True)
        }
    ductility, factors = Ductility(g["gamma_L"], g["mu"], g.get("Ry", 1.5)), {"gamma_L": g["gamma_L"], "mu": g["mu"]}
    girders = [Girder("", each.get("L_m", 0), each["Ln_m"], 0, each["Mp_kNm"], 0) for each in g.get("beams", ())]
    if "alpha" in g:
        first = frame_column.hinge_moment(calc, ductility, girders, g["hn_m"], g["h_m"], g["alpha"])
        second = frames.elastic_moment(MD=g["MD_kNm"], ML=g["ML_kNm"], ME=g["ME_kNm"], **factors)
        return {"Mu1_kNm": first, "Mu2_kNm": second, "Mu_kNm": frames.end_moment(M_kap=first, M_top=second)}
    if "PD_kN" in g:
        Nu = frame_column.axial_force(
            calc, ductility, Thrust("", Actions(g["PD_kN"], g["PL_kN"], g["PE_kN"]), 0, 0, girders)
        )
        return {"Pu_kN": Nu} | pick(calc, Pu1_kN="N_{kap}", Pu2_kN="N_{el}")
    first = frames.column_shear(Mu=g["Mu_kNm"], hn=g["hn_m"])
    second = frames.elastic_shear(VD=g["VD_kN"], VL=g["VL_kN"], VE=g["VE_kN"], **factors)
    return {"Vu1_kN": first, "Vu2_kN": second, "Vu_kN": frames.design_shear(V_env=0, V_kap=first, V_top=second)}


def effective_length(**g):
    if "GA" in g:
        return {"K": frames.sway_factor(g["GA"], g["GB"])}
    columns = [(each["I_mm4"], each["L_mm"] / 1000) for each in g["columns"]]
    girders = [Girder("", each["L_mm"] / 1000, 0, each["I_mm4"], 0, 0) for each in g["beams"]]
    return {"G": frame_column.restraint(Sheet(), Joint(columns, girders), "GA", "atas")}


def column(profile, fy_MPa, L_mm, K_strong, K_weak, Cb, Pu_kN, Mu_strong_kNm, Mu_weak_kNm):
    assert Cb == 2.3, "the cap, which a moment that dies away from one end reaches"
    calc, L = Sheet(), L_mm / 1000
    demand = Demand(Pu_kN, 0, Mu_strong_kNm, Mu_weak_kNm, 0, 0, L, L, K_strong, K_weak, (1, 0, 0, 0))
    frame_column.check_column(calc, steel(profile, fy_MPa), demand)
    found = pick(
        calc, KL_r_strong="λ_x", KL_r_weak="λ_y", phiPn_kN="φN_n", phiMnx_kNm="φM_{nx}", phiMny_kNm="φM_{ny}",
        axial_ratio="η_N", interaction="η", fcr="f_{cr}", Lp="L_p",
    )  # fmt: skip
    return found | {"phiFcr_MPa": 0.85 * found["fcr"], "Lp_mm": 1000 * found["Lp"], "check": verdict(calc)}


def joint(**g):
    calc = Sheet()
    if "hinge_offset_m" in g:
        end = End("", Actions(g["VD_kN"], g["VL_kN"], g["VE_kN"]), 0.0, g["Ln_m"], True, True)
        forces = beam_joint.JointForces(end, 0.0, Ductility(g["gamma_L"], g["mu"], 1.5))
        Tu, Vf = beam_joint.demands(calc, steel(g["profile"]), forces, g["hinge_offset_m"])
        return {"Tu_kN": Tu, "Vf_kN": Vf} | pick(
            calc, Mpb_kNm="M_{pb}", Vp1_kN="V_{kap}", Vp2_kN="V_{el}", Mf_kNm="M_f"
        )
    shear = connections.bolt_shear(calc, g["db_mm"], g["fub_MPa"], g["r1"])
    if "Tu_kN" in g:
        t = bolted_plates.plate_thickness(calc, A36, g["Tu_kN"], g["width_mm"], joints.NET_SHARE, None)
        bearing = connections.bolt_bearing(calc, g["db_mm"], g["beam_tf_mm"], g["fu_MPa"])
        found = {"t_mm": t, "n": bolted_plates.bolts_for(calc, g["Tu_kN"], (shear, bearing)), "bearing_kN": bearing}
        names = {
            "Ag_yield_mm2": "A_{leleh}",
            "Ag_fracture_mm2": "A_{putus}",
            "t_req_mm": "t_{perlu}",
            "n_req": "n_{perlu}",
        }
        return found | pick(calc, **names) | {"phiRn_kN": shear}
    return {"phiRn_kN": shear} | (shear_plate(**g) if "Vf_kN" in g else {})


def shear_plate(fub_MPa, r1, Vf_kN, db_mm, t_mm, height_mm, hole_extra_mm, weld_mm, fuw_MPa, **_):
    # Bolt shear depends on the product r1 × fub, and the product offers r1 = 0.5.
    bolting, calc, beam = Bolting(fub_MPa * r1 / 0.5, False, hole_extra_mm), Sheet(), steel("W18X60")
    typed = BeamJoint("", bolting, fuw_MPa, web=Plate(width=height_mm), weld=weld_mm)
    plate, _, _ = beam_joint.shear_plate(calc, beam, typed, Vf_kN, db_mm, t_mm)
    capacities = {check.rule: check.capacity for check in calc.checks()}
    beam_joint.weld(one_face := Sheet(), beam, fuw_MPa, Vf_kN, height_mm, t_mm, weld_mm, 1)
    return (
        {
            "n": plate.count,
            "yield_kN": capacities[joints.no_shear_yield],
            "fracture_kN": capacities[joints.no_shear_fracture],
        }
        | pick(calc, n_req="n_{perlu}", An_mm2="A_n")
        | pick(one_face, te_mm="t_t", weld_N_mm="φR_{las}", base_metal_N_mm="φR_{dasar}", weld_length_mm="l_n")
    )


def splice(**g):
    calc, width, hole = Sheet(), g["width_mm"], g["db_mm"] + g["hole_extra_mm"]
    if "Mu_kNm" in g:
        P = joints.splice_flange_force(Mux=g["Mu_kNm"], d=g["d_mm"], Nu=0, Nw=0)
    else:
        P = joints.web_share(Nu=g["Pu_kN"], d=g["Aw_mm2"], tf=0, tw=1, Ag=g["A_mm2"])
    bolted_plates.plate_thickness(calc, A36, P, width, share := bolted_plates.net_share(width, hole), g["t_mm"], 2)
    shear = connections.bolt_shear(calc, g["db_mm"], g["fub_MPa"], g["r1"], 2)
    count = bolted_plates.bolts_for(calc, P, (shear, connections.bolt_bearing(calc, g["db_mm"], 2 * g["t_mm"], 410)))
    found, An = pick(calc, n_req="n_{perlu}", Ag_mm2="A_{leleh}", t="t_{perlu}"), share * width * g["t_mm"]
    strength = axial.fracture_strength(calc, An, g["fu_MPa"])
    return found | {
        "P_kN": P,
        "n": count,
        "t_total_mm": 2 * found["t"],
        "An_mm2": An,
        "phiRn_kN": strength,
        "check": verdict(calc),
    }


def base(**g):
    calc = Sheet()
    if "arm_m" in g:
        strength = connections.bolt_tension(calc, g["D_mm"], g["fub_MPa"], g["phi"])
        T, count = biaxial_base.anchors(calc, g["Mu_kNm"], 0.0, 1000 * g["arm_m"], strength, None)
        return {"T_kN": T, "phiTn_kN": strength, "n": count} | pick(calc, n_req="n_{a,perlu}")
    profile = replace(shipped().find("W14X159"), d=g["dc_mm"], tf=g["tf_mm"], bf=g.get("bf_mm", 0))
    forces = biaxial_base.BaseForces(g["Pu_kN"], 0, g["Mux_kNm"], g["Muy_kNm"], 0)
    if "R_kN" not in g:
        R = biaxial_base.resultant(calc, profile, g["b_added_mm"], forces)
        ey, ex = (record.value for record in list(calc.records())[:2])
        return {"R_kN": R, "ey_m": ey, "ex_m": ex}
    L, fp, _ = biaxial_base.plate_plan(calc, profile, 101.9, forces, g["R_kN"], g["Fp_MPa"], g["B_mm"], None)
    found = pick(calc, X_mm="X", L_req_mm="L_{perlu}", phiPp_kN="φP_p", m="m", n="n", least="f_{p,min}")
    return found | {
        "XB_mm2": found["X_mm"] * g["B_mm"], "L_mm": L, "m_m": found["m"] / 1000, "n_m": found["n"] / 1000,
        "fp_max_kN_m2": 1000 * fp, "fp_min_kN_m2": 1000 * found["least"],
    }  # fmt: skip


def pedestal(b_mm, h_mm, rho, bar_mm, Vu_kN, phi, tie_mm, legs, fy_tie_MPa, d_mm):
    calc, bars = Sheet(), Material("ulir", "tulangan", 200_000, 0, 0, fy=fy_tie_MPa)
    typed, Vs = Pedestal(bars, bar_mm, bars, tie_mm, rho), joints.tie_force(Vu=Vu_kN, phi=phi)
    found = {
        "n": pedestal_bars(calc, typed, b_mm, h_mm),
        "s_mm": pedestal_ties(calc, typed, Vs, d_mm, legs),
    }
    return found | {"Vs_kN": Vs} | pick(calc, Ast_mm2="A_{st}", n_req="n_{t,perlu}", s_req_mm="s_{perlu}")


def ratios(**g):
    if "profile" in g:
        unit = shipped().find(g["profile"]).weight
        return {"unit_kN_m": unit, "weight_kN": frames.steel_weight(wp=[unit], L=[g["length_m"]])}
    rows = {
        label: {"2D": Fact(a, g["unit"]), "3D": Fact(b, g["unit"])}
        for label, a, b in zip(g["labels"], g["value_2D"], g["value_3D"], strict=True)
    }
    (trend,) = Paired(Comparison("", "", ()), ["2D", "3D"], "3D", rows, []).trends()
    return {f"ratio_{label}": ratio for label, ratio in trend.ratios.items()} | {
        "ratio_min": trend.low,
        "ratio_max": trend.high,
    }


PROCEDURES = {
    "P1 Perencanaan awal": preliminary,
    "P2 Beban gravitasi": gravity,
    "P3 Beban gempa statik ekuivalen": earthquake,
    "P4 Analisis struktur dan kombinasi pembebanan": analysis,
    "P5 Perencanaan lentur balok": bending,
    "P6 Kuat tarik dan kontrol defleksi balok": service,
    "P7 Gaya geser rencana balok": design_shear,
    "P8 Kuat geser nominal": web,
    "P9 Gaya rencana kolom": column_forces,
    "P10 Faktor panjang efektif": effective_length,
    "P11 Kolom terhadap momen dan gaya aksial": column,
    "P12 Sambungan balok ke kolom": joint,
    "P13 Sambungan kolom dengan kolom": splice,
    "P14 Pelat dasar kolom dan angkur": base,
    "P15 Pedestal": pedestal,
    "P16 Perbandingan 2D/3D dan berat struktur": ratios,
}
