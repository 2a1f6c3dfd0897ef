"""The examples of the secondary-beam study (Universitas Islam Indonesia, 2006)."""

import math
from dataclasses import replace
from itertools import accumulate

import numpy as np
from support import SMALL_BUILDING, Book, by_symbol
from support.concrete import bar_steel, beam, bending, concrete

from pipeline.calc import Sheet
from pipeline.codes.pbi_1971 import slabs as pbi
from pipeline.codes.ppkgurg_1987 import static
from pipeline.codes.sksni_1991 import flexure, shear, slabs
from pipeline.codes.sksni_1991.combinations import combinations, factored_floor_load
from pipeline.design.concrete import rebar, slab
from pipeline.design.concrete.beam_moments import MIDSPAN, SUPPORT, design_moments
from pipeline.design.concrete.beam_shear import make_web, stirrups
from pipeline.design.concrete.slab_thickness import PanelShape, Side
from pipeline.design.forces import SpanForces
from pipeline.frame import FREEDOMS, Frame, Loads, solve
from pipeline.loads import takedown
from pipeline.loads.earthquake_1987 import Site, distribute
from pipeline.loads.floor import FloorLoad, floor_load
from pipeline.model.detailing import SlabBars, Stirrups
from pipeline.model.problems import NOWHERE
from pipeline.model.sections import rectangle
from pipeline.model.settings import Settings
from pipeline.model.spans import Span
from pipeline.model.structure import Combination, Layer, Level, Member, Slab, Wall
from pipeline.study.analysis import properties

TRIAL = "the study picks bars by a trial factor; we select by the section solver"
DROPPED = [
    ("P8", "s_(x|ty)_mm", "84.9998 mm is adopted as 85; we round down", lambda given: given["QD_kN_m2"] == 4.97),
    (
        "P11",
        "[VS]s?_outside_(kN|mm)",
        "a negative share for the stirrups; we print zero and no spacing",
        lambda given: given["Vu_kN"] < 1e-4 * given["fc_MPa"] ** 0.5 * given["b_mm"] * given["d_mm"],
    ),
    ("P8", "s_ly_mm", "one spacing for the whole panel; each position gets its own"),
    ("P8", "As_used_ly_mm2|S_ly_mm", "the rule of 1.33 times the required area", lambda given: given.get("rule_133")),
    ("P12|P18", "total_kNm|M_pos_kNm", "a sagging moment from the sum of moments is unsafe; we use the envelope"),
    ("P13", "As[12]_.*|n_.*", TRIAL),
    ("P18", "n_.*", TRIAL),
    ("P15", "Mn[12]_.*", "the split into a concrete and a steel couple; the solver sums all forces at once"),
]
# The solver deducts the concrete that compression bars displace; the study does not.
TOLERANCES = [
    (".*", r"[ns]_.*|h_used_mm|governing_level", 0, 0),
    ("P13|P15", r"a_\w+_mm", 0.035, 0),
    ("P13|P15", r"fs_\w+_MPa", 0, 15),
    ("P13", r"(phi)?Mn_\w+_kNm", 0.0025, 0),
    ("P15|P18", r"Mkap_\w+_kNm|Vu_kN", 0.005, 0),
    (".*", ".*", 0.001, 0.001),
]


def settings(**typed):
    return Settings(
        {(name.replace("_", " "), ""): (value, NOWHERE) for name, value in {"peraturan": "lama", **typed}.items()}
    )


def thickness(Ly_mm, Lx_mm, b1_mm, b2_mm, fy_MPa, h_least_mm):
    Ln = slabs.clear_span(L=Ly_mm, b1=b1_mm, b2=b2_mm)
    stiff = tuple(Side(b, 2000, True, Lx_mm) for b in (b1_mm, b2_mm))
    shape = PanelShape(Lx_mm / 1000, Ly_mm / 1000, stiff, stiff)
    floor, bars = Slab("P", concrete(), None, (), 1.0), SlabBars(bar_steel(fy_MPa), 10, 20, 8)
    return {
        "Ln_mm": Ln,
        "h_min_mm": slabs.lower_thickness(Ln=Ln, fy=fy_MPa, beta=Ly_mm / Lx_mm),
        "h_max_mm": slabs.upper_thickness(Ln=Ln, fy=fy_MPa),
        "h_used_mm": slab.design_slab(floor, [shape], bars, settings(pelat_tebal_min=h_least_mm)).thickness,
    }


def area_loads(gamma_c_kN_m3, **given):
    found = {}
    for where in ("floor", "roof"):
        finish = (Layer("finish", None, None, given.pop(f"finish_{where}_kN_m2")),)
        floor = Slab("P", concrete(weight=gamma_c_kN_m3), None, finish, given.pop(f"QL_{where}_kN_m2"))
        load = floor_load(Sheet(), floor, given.pop(f"t_{where}_mm"))
        found |= {f"QD_{where}_kN_m2": load.dead, f"wu_{where}_kN_m2": load.factored}
    assert not given
    return found


def beam_loads(length, panels, short, sides, QD, QL, bh=None, gamma=24, wall=None, storey=None):
    """The take-down of one beam: its loads, and its printed values."""
    bearings = [
        takedown.Bearing("P", FloorLoad(QD, QL, 0), short, length / panels, i * length / panels) for i in range(panels)
    ]
    section, calc = rectangle("b", concrete(weight=gamma), *(1000 * size for size in bh or (1, 1))), Sheet()
    span = takedown.SpanInput(section, length, tuple(bearings * sides), wall, storey, False, bh is not None)
    return takedown.span_loads(calc, span), by_symbol(calc)


def girder_loads(
    bay_m, panels_along, panels_across, sides, girder_h_m, storey_m, wall_t_m, gamma_wall_kN_m3, gamma_c_kN_m3, **given
):
    found, short = {}, bay_m / max(panels_along, panels_across)
    wall = Wall("w", 1000 * wall_t_m, gamma_wall_kN_m3, None, None)
    for where in ("floor", "roof"):
        QD, QL, t, bh = (
            given.pop(key.format(where)) for key in ("QD_{}_kN_m2", "QL_{}_kN_m2", "t_{}_m", "sec_{}_bh_m")
        )
        _, printed = beam_loads(bay_m, panels_along, short, sides, QD, QL, (1, girder_h_m), wall=wall, storey=storey_m)
        found |= {f"qD_{where}_kN_m": printed["q_D"], f"qL_{where}_kN_m": printed["q_L"], "q_wall_kN_m": printed["q_w"]}
        # The study weighs only the stem, so the stem is the section that is fed in.
        loads, _ = (
            beam_loads(bay_m, panels_across, short, 2, QD, QL, (bh[0], bh[1] - t), gamma_c_kN_m3)
            if bh and panels_along > 1
            else ([], None)
        )
        for case in "DL":
            found[f"P{case}_{where}_kN"] = sides * sum(
                takedown.simple_reactions(each, bay_m)[0] for each in loads if each.case == case
            )
    assert not given
    return found


def weight(
    slab_area_m2, edge_girder_length_m, inner_girder_length_m, secondary_length_m, edge_bh_m, inner_bh_m, roof_bh_m,
    storey_m, wall_t_m, gamma_wall_kN_m3, gamma_c_kN_m3, live_factor, column_bh_m, columns, **given,
):  # fmt: skip
    def member(bh, length, slab_t=0.0):
        return (
            length * takedown.rectangle_weight(b=1000 * bh[0], h=1000 * (bh[1] - slab_t), gamma=gamma_c_kN_m3)
            if bh
            else 0
        )

    def wall(height, bh, length):
        hw = takedown.wall_height(hs=height, h=1000 * bh[1])
        return length * takedown.wall_by_thickness(hw=hw, t=1000 * wall_t_m, gamma=gamma_wall_kN_m3)

    found = {}
    girders = {"floor": {"edge_": (edge_bh_m, edge_girder_length_m), "inner_": (inner_bh_m, inner_girder_length_m)}}
    girders["roof"] = {"": (roof_bh_m, edge_girder_length_m + inner_girder_length_m)}
    for where, height in (("floor", storey_m), ("roof", storey_m / 2)):
        QD, QL, t, bh = (
            given.pop(key.format(where)) for key in ("QD_{}_kN_m2", "QL_{}_kN_m2", "t_{}_m", "sec_{}_bh_m")
        )
        side = math.sqrt(slab_area_m2)
        edge_loads, _ = beam_loads(side, 1, side, 1, QD, QL)
        dead, live = (4 * sum(load.total for load in edge_loads if load.case == case) for case in "DL")
        items = {
            "slab": dead,
            "secondary": member(bh, secondary_length_m, t),
            "columns": member(column_bh_m, columns * height),
        }
        for name, (size, length) in girders[where].items():
            items |= {f"{name}girders": member(size, length, t), f"{name}walls": wall(height, size, length)}
        found[f"W_{where}_kN"] = static.storey_weight(
            WD=static.dead_weight(Wj=list(items.values())), psi=live_factor, WL=live
        )
        items["live"] = static.storey_weight(WD=0, psi=live_factor, WL=live)
        found |= {f"{where}_{name}_kN": value for name, value in items.items()}
    assert not given
    return found


def seismic(W_kN, storey_heights_m, B_m, C, I, K):
    calc, heights = Sheet(), list(accumulate(storey_heights_m))
    levels = [Level(str(i), z, 0) for i, z in enumerate(heights)]
    forces, Wt, T, V = distribute(calc, Site(C, I, K, 1, heights[-1], B_m), levels, W_kN)
    printed = by_symbol(calc)
    found = {
        "T_s": T,
        "H_over_B": printed["H/B"],
        "Wt_kN": Wt,
        "sum_Wh_kNm": printed["ΣW_ih_i"],
        "V_kN": V,
        "V_worked_text_kN": V,
    }
    return found | {f"F{i}_kN": force for i, force in enumerate(forces, start=1)}


def solve_frame(
    bay_m, bays, storey_heights_m, column_bh_m, floor_bh_m, roof_bh_m, E_MPa, nu, shear_deformation, gamma_self_kN_m3,
    panels_along, ramp_m, q_wall_kN_m, F_kN, **peaks,
):  # fmt: skip
    material = replace(concrete(weight=gamma_self_kN_m3), E=E_MPa, G=E_MPa / (2 + 2 * nu))
    zs, top = [0, *accumulate(storey_heights_m)], len(storey_heights_m)
    nodes = {f"{i}.{j}": (j * bay_m, 0, z) for i, z in enumerate(zs) for j in range(bays + 1)}
    ends = {f"c{i}.{j}": (f"{i - 1}.{j}", f"{i}.{j}", column_bh_m) for i in range(1, top + 1) for j in range(bays + 1)}
    ends |= {
        f"{i}/{j + 1}": (f"{i}.{j}", f"{i}.{j + 1}", roof_bh_m if i == top else floor_bh_m)
        for i in range(1, top + 1)
        for j in range(bays)
    }
    sections = {name: rectangle("s", material, 1000 * b, 1000 * h) for name, (_, _, (b, h)) in ends.items()}
    members = {
        name: (start, end, properties(sections[name], shear_deformation)) for name, (start, end, _) in ends.items()
    }
    loads = Loads(Frame.build(nodes, members, {f"0.{j}": FREEDOMS for j in range(bays + 1)}, plane="xz"), "DLE")
    for name, section in sections.items():
        where = "roof" if name.startswith(f"{top}/") else "floor"
        loads.line("D", name, "gravity", section.weight + q_wall_kN_m * ("/" in name and where == "floor"))
        if "/" in name:
            QD, QL = (peaks[f"q{case}_{where}_kN_m"] / ramp_m for case in "DL")
            for load in beam_loads(bay_m, panels_along, 2 * ramp_m, 1, QD, QL)[0]:
                loads.line(load.case, name, "gravity", load.q1, load.q2, load.a, load.b)
            for case in "DL":
                for k in range(1, panels_along):
                    loads.point(case, name, "gravity", peaks[f"P{case}_{where}_kN"], k * bay_m / panels_along)
    for level, force in enumerate(F_kN, start=1):
        loads.node("E", f"{level}.0", [force, 0, 0, 0, 0, 0])
    assert len(peaks) == 8
    return solve(loads)


def frame(stations, **given):
    solution, found = solve_frame(**given), {}
    for level, span, x in stations:
        for case, forces in zip(
            "DLE", solution.forces(solution.frame.member_index[f"{level}/{span}"], x)[:, 0], strict=True
        ):
            found |= {
                f"M{case}_lv{level}_sp{span}_x{x:g}_kNm": forces[5],
                f"V{case}_lv{level}_sp{span}_x{x:g}_kN": forces[1],
            }
    return found


def study_combinations():
    """The study tabulates the earthquake in one direction only."""
    return [factors for factors in combinations("DLE", 0.6) if factors.get("E", 0) >= 0]


def combination(MD_kNm, ML_kNm, ME_kNm):
    moments = {"D": MD_kNm, "L": ML_kNm, "E": ME_kNm}
    return {
        f"comb{i}_kNm": sum(f * moments[case] for case, f in each.items())
        for i, each in enumerate(study_combinations(), 1)
    }


def slab_steel(
    QD_kN_m2,
    QL_kN_m2,
    Lx_m,
    h_mm,
    cx,
    cy,
    fc_MPa,
    fy_MPa,
    cover_mm,
    bar_mm,
    shrink_bar_mm,
    stated,
    rule_133=False,
    s_adopted_mm=None,
):
    found, wu = {}, factored_floor_load(QD=QD_kN_m2, QL=QL_kN_m2)
    spacings = {
        "lx": stated.get("s_x_mm", s_adopted_mm),
        "ty": stated.get("s_x_mm", s_adopted_mm),
        "ly": stated.get("s_ly_mm", s_adopted_mm),
    }
    bars = SlabBars(bar_steel(fy_MPa), bar_mm, cover_mm, shrink_bar_mm, spacings)
    strip = slab.make_strip(Sheet(), h_mm, fc_MPa, bars, settings(pelat_faktor_min="penuh", kelipatan_jarak=5))
    for key, position, X in (("x", "lx", cx), ("ly", "ly", cy), ("ty", "ty", cy)):
        calc, Mu = Sheet(), pbi.moment(X=X, wu=wu, Lx=Lx_m)
        slab.reinforce(calc, strip, Mu, position)
        printed = by_symbol(calc)
        found |= {
            f"Mu_{key}_kNm": Mu,
            f"As_{key}_mm2": printed["A_{s,perlu}"],
            f"As_used_{key}_mm2": printed["A_{s,pakai}"],
        }
        found |= {
            f"S_{key}_mm": printed["s_{perlu}"],
            f"s_{key}_mm": calc.facts[f"jarak {position}"].value,
            f"Mn_{key}_kNm": printed["M_n"],
        }
    calc = Sheet()
    slab.shrinkage_bars(calc, replace(strip, multiple=10))
    return found | {"S_shrink_mm": by_symbol(calc)["s_{perlu}"], "s_shrink_mm": calc.facts["jarak susut"].value}


def secondary_forces(span_m, panels_along, ramp_m, QD_kN_m2, QL_kN_m2, bh_m, gamma_self_kN_m3):
    along, printed = beam_loads(span_m, panels_along, 2 * ramp_m, 2, QD_kN_m2, QL_kN_m2, bh_m, gamma_self_kN_m3)
    member = {"m": ("A", "B", properties(rectangle("s", concrete(), 1000 * bh_m[0], 1000 * bh_m[1]), True))}
    loads = Loads(Frame.build({"A": (0, 0, 0), "B": (span_m, 0, 0)}, member, dict.fromkeys("AB", FREEDOMS)), "DL")
    for load in along:
        loads.line(load.case, "m", "gravity", load.q1, load.q2, load.a, load.b)
    (end, middle), _ = solve(loads).envelope(combinations("DL", 1), 0, [0, span_m / 2])
    return {
        "qD_kN_m": printed["q_D"],
        "qL_kN_m": printed["q_L"],
        "Mu_support_kNm": -end[5],
        "Mu_span_kNm": middle[5],
        "Vu_kN": -end[1],
    }


def singly(Mu, b, d, bar, fc, fy):
    """The required area, and the fewest bars in one layer that cover it and the minimum."""
    As, _ = rebar.required_areas(Sheet(), rebar.limits(Sheet(), fc, fy, 0.8, 0.75), Mu, b, d, 60)
    return As, max(2, math.ceil(max(As, flexure.least_area(fy=fy, bw=b, d=d)) / rebar.bar_area(D=bar)))


def secondary_flexure(Mu_support_kNm, Mu_span_kNm, b_mm, d_mm, bar_mm, fc_MPa, fy_MPa):
    found = {}
    for place, Mu in (("support", Mu_support_kNm), ("span", Mu_span_kNm)):
        As, n = singly(Mu, b_mm, d_mm, bar_mm, fc_MPa, fy_MPa)
        found |= {
            f"As_{place}_mm2": As,
            f"n_{place}": n,
            f"a_{place}_mm": slab.block_depth(As=As, fy=fy_MPa, fc=fc_MPa, b=b_mm),
        }
        found[f"Mn_{place}_kNm"] = bending(b_mm, d_mm + 60, fc_MPa, fy_MPa, bar_mm, [(n, d_mm)])["M_n"]
    return found


def zones(b, d, stirrup, fc, fyt, bar, shears_and_legs):
    found, member = {}, beam(b, d + 60, fc, bar=bar, fyt=fyt, stirrup=stirrup, ductility="penuh", stirrup_cap=200)
    web = make_web(Sheet(), member, d)
    for start, (name, (Vu, legs)) in enumerate(zip(("hinge", "outside"), shears_and_legs, strict=True)):
        calc = Sheet()
        found[f"s_{name}_mm"] = found[f"s_{name}_summary_table_mm"] = stirrups(
            calc, web, Vu, Stirrups(legs), start, start + 1
        ).spacing
        found |= {f"Vs_{name}_kN": by_symbol(calc)["V_s"], f"S_{name}_mm": by_symbol(calc).get("s_{perlu}")}
    return found | {"Vc_kN": web.Vc}


def secondary_shear(Vu_kN, b_mm, d_mm, legs, stirrup_mm, fc_MPa, fy_MPa):
    return zones(b_mm, d_mm, stirrup_mm, fc_MPa, fy_MPa, 22, [(Vu_kN, legs)] * 2)


def redistribution(M_span_kNm, M_support_kNm, percent):
    return {"M_neg_kNm": flexure.hogging_cap(r=percent / 100, M_peak=max(M_support_kNm))}


def girder_flexure(
    Mu_support_kNm, Mu_span_kNm, gamma_support, gamma_span, b_mm, d_mm, dc_mm, bar_mm, fc_MPa, fy_MPa, stated
):
    found = {"Rn_MPa": rebar.limits(Sheet(), fc_MPa, fy_MPa, 0.8, 0.75).R}
    for place in ("support", "span"):
        layers = [(stated.get(f"n_tension_{place}"), d_mm), (stated.get(f"n_compression_{place}"), dc_mm)]
        printed = bending(b_mm, d_mm + dc_mm, fc_MPa, fy_MPa, bar_mm, layers) if layers[0][0] else {"M_n": 0, "a": 0}
        found |= {
            f"a_{place}_mm": printed["a"],
            f"fs_{place}_MPa": printed.get("f'_{s1}"),
            f"Mn_{place}_kNm": printed["M_n"],
        }
        found[f"phiMn_{place}_kNm"] = flexure.design_strength(phi=0.8, Mn=printed["M_n"])
    return found


def capacity(n_top, n_bottom, b_mm, d_mm, dc_mm, bar_mm, fc_MPa, fy_MPa, phi_o):
    """Under sagging the study counts only as many top bars as there are bottom ones."""
    found = {}
    for sign, tension in (("neg", n_top), ("pos", n_bottom)):
        printed = bending(b_mm, d_mm + dc_mm, fc_MPa, fy_MPa, bar_mm, [(tension, d_mm), (n_bottom, dc_mm)], phi_o)
        found |= {
            f"a_{sign}_mm": printed["a"],
            f"fs_{sign}_MPa": printed["f'_{s1}"],
            f"Mkap_{sign}_kNm": printed["M_n"],
        }
    return found


def girder_shear(
    Mkap_pos_kNm, Mkap_neg_kNm, VD_A_kN, VL_A_kN, VE_kN, VD_B_kN, VL_B_kN, b_mm, h_mm, d_mm, Ln_m, legs_hinge,
    legs_outside, stirrup_mm, fc_MPa, fy_MPa, K,
):  # fmt: skip
    Ve = shear.hinge_shear(Mkap_neg=Mkap_neg_kNm, Mkap_pos=Mkap_pos_kNm, ln=Ln_m)

    def design_shear(x):
        """The examples give the gravity shear at two points only, so it is fed in as a straight line."""
        VD, VL = (np.interp(x, [0, Ln_m / 2], pair) for pair in ((VD_A_kN, VD_B_kN), (VL_A_kN, VL_B_kN)))
        V_kap, V_top = shear.capacity_shear(Ve=Ve, VD=VD, VL=VL), shear.elastic_shear(VD=VD, VL=VL, K=K, VE=VE_kN)
        return shear.full_ductility_shear(V_env=0, V_kap=V_kap, V_top=V_top)

    hinge, outside = design_shear(0), design_shear(2 * h_mm / 1000)
    found = zones(b_mm, d_mm, stirrup_mm, fc_MPa, fy_MPa, 25, [(hinge, legs_hinge), (outside, legs_outside)])
    return found | {"Ve_kN": Ve, "Vu_kN": hinge, "Vu_outside_kN": outside}


def volume(bay_m, bays_each_way, beams_x_per_bay, beams_y_per_bay, t_m, sec_bh_m):
    axes = [f"{way}{i},{way},{bay_m * bool(i)}" for way in "xy" for i in range(bays_each_way + 1)]
    sheets = {
        "as": "\n".join(["nama,arah,jarak", *axes]),
        "tingkat": "nama,tinggi\n1,4",
        "balok": "tanda,penampang\nB,induk",
    }
    book = (
        Book(SMALL_BUILDING | sheets)
        .without("balok anak", "tulangan balok", "tulangan pelat")
        .set("pelat", "P1", {"tebal": 1000 * t_m})
    )
    if sec_bh_m:
        book.set("penampang", "anak", {"b": 1000 * sec_bh_m[0], "h": 1000 * sec_bh_m[1]})
        for way, count in (("x", beams_x_per_bay), ("y", beams_y_per_bay)):
            book.add("balok anak", {"tanda": "BA", "penampang": "anak", "arah": way, "jumlah": count})
    found = {
        e.kind: e.sheet.facts["volume beton"].value for e in book.run().elements if "volume beton" in e.sheet.facts
    }
    return {
        "slab_m3": found["pelat"],
        "beams_m3": found.get("balok anak", 0),
        "total_m3": found["pelat"] + found.get("balok anak", 0),
    }


# Secondary beams per bay along x and y; floor and roof slab; floor and roof secondary beam.
VARIATIONS = {
    "I": (0, 0, 0.19, 0.19, None, None),
    "II": (0, 1, 0.16, 0.16, (0.35, 0.6), (0.3, 0.55)),
    **{
        name: (nx, ny, 0.12, 0.1, (0.25, 0.5), (0.25, 0.5))
        for name, nx, ny in (("III", 1, 1), ("IV", 1, 2), ("V", 2, 2))
    },
}


def chain(variation, axis, level, shear_deformation, stated):
    """The steps above in a row, with the study's own weights and its earthquake force on one joint."""
    nx, ny, t_floor, t_roof, sec_floor, sec_roof = VARIATIONS[variation]
    sides, storeys = 1 + (axis in ("B", "II")), [5.5] + [4.0] * 7
    along, across = (ny + 1, nx + 1) if axis in "AB" else (nx + 1, ny + 1)
    b, h = [(0.35, 0.7), (0.4, 0.9)][sides - 1]
    shared = {
        "storey_m": 4,
        "wall_t_m": 0.15,
        "gamma_wall_kN_m3": 17,
        "gamma_c_kN_m3": 24,
        "QL_floor_kN_m2": 2.5,
        "QL_roof_kN_m2": 1,
    }
    shared |= {
        "QD_floor_kN_m2": 24 * t_floor + 1.2,
        "QD_roof_kN_m2": 24 * t_roof + 0.42,
        "t_floor_m": t_floor,
        "t_roof_m": t_roof,
    }
    shared |= {"sec_floor_bh_m": sec_floor, "sec_roof_bh_m": sec_roof}
    lengths = [(27, 4.5), (18, 27)][sides - 1]
    W = weight(
        81 * sides,
        *lengths,
        9 * sides * (nx + ny),
        (0.35, 0.7),
        (0.4, 0.9),
        (0.3, 0.6),
        live_factor=0.3,
        column_bh_m=(0.8, 0.8),
        columns=3,
        **shared,
    )
    quake = seismic([W["W_floor_kN"]] * 7 + [W["W_roof_kN"]], storeys, 18, 0.09, 1, 1)
    solution = solve_frame(
        9,
        2,
        storeys,
        (0.8, 0.8),
        (b, h),
        (0.3, 0.6),
        23500,
        0.2,
        shear_deformation,
        24,
        along,
        4.5 / max(along, across),
        F_kN=[quake[f"F{i}_kN"] for i in range(1, 9)],
        **girder_loads(9, along, across, sides, h, **shared),
    )
    combined = [Combination(f"U{i}", tuple(each.items())) for i, each in enumerate(study_combinations())]
    span = Span(
        (Member("m", "", "", rectangle("s", concrete(), 1000 * b, 1000 * h)),), (0, 9), (0, 0, 0), (9, 0, 0), (0.4, 0.4)
    )
    spans = {
        i: [SpanForces(span, solution, (solution.frame.member_index[f"{i}/{j}"],), combined) for j in (1, 2)]
        for i in range(1, 8)
    }
    moments = {i: design_moments(Sheet(), each, 0.1) for i, each in spans.items()}
    Mu, d = moments[level], 1000 * h - 70
    found = {"V_base_kN": quake["V_kN"], "governing_level": max(moments, key=lambda i: moments[i][SUPPORT, False])}
    found |= {
        "M_neg_kNm": Mu[SUPPORT, False],
        "M_sag_middle_kNm": Mu[MIDSPAN, True],
        "M_sag_face_kNm": Mu[SUPPORT, True],
    }
    found |= {
        f"n_bottom_{name}_needed": singly(Mu[place, True], 1000 * b, d, 25, 25, 400)[1]
        for name, place in (("face", SUPPORT), ("middle", MIDSPAN))
    }
    if "n_tension_support" in stated:
        hinges = capacity(
            stated["n_tension_support"], stated["n_compression_support"], 1000 * b, d, 70, 25, 25, 400, 1.4
        )
        VD, VL, _ = np.abs(spans[level][0].at([0.4, 8.6]).cases[:, :, 1]).max(axis=1)
        Ve = shear.hinge_shear(Mkap_neg=hinges["Mkap_neg_kNm"], Mkap_pos=hinges["Mkap_pos_kNm"], ln=8.2)
        found |= hinges | {"Vu_kN": shear.capacity_shear(Ve=Ve, VD=VD, VL=VL)}
    return found


PROCEDURES = {
    "P1 Tebal pelat": thickness,
    "P2 Beban merata pelat": area_loads,
    "P3 Pembebanan portal": girder_loads,
    "P4 Berat total bangunan": weight,
    "P5 Gaya geser dasar dan distribusinya": seismic,
    "P6 Analisis portal": frame,
    "P7 Kombinasi beban": combination,
    "P8 Desain pelat": slab_steel,
    "P9 Gaya dalam balok anak": secondary_forces,
    "P10 Lentur balok anak": secondary_flexure,
    "P11 Geser balok anak": secondary_shear,
    "P12 Distribusi momen": redistribution,
    "P13 Lentur balok induk": girder_flexure,
    "P14 Kontrol momen positif": chain,
    "P15 Momen kapasitas": capacity,
    "P16 Geser balok induk": girder_shear,
    "P17 Volume beton": volume,
    "P18 Rekapitulasi": chain,
}
