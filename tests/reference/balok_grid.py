"""The examples of the grid-beam study (Universitas Islam Indonesia, 1996)."""

import math
from dataclasses import replace
from functools import cache

import numpy as np
from reference.balok_anak import beam_loads, settings
from support import Book, by_symbol
from support.concrete import bar_steel, beam, bending, concrete

from pipeline.calc import Sheet
from pipeline.codes.pbi_1971 import slabs as pbi
from pipeline.codes.sksni_1991 import deflection, torsion
from pipeline.codes.sksni_1991.combinations import factored_floor_load
from pipeline.design.concrete import beam_moments, rebar, slab
from pipeline.design.concrete.beam_deflection import Cracked, deflections
from pipeline.design.concrete.beam_shear import make_web, stirrups
from pipeline.design.concrete.beam_torsion import SlabEdge, Twist, closed_stirrups, cracking_torque, restrained
from pipeline.frame import FREEDOMS, Frame, Loads, Properties, solve
from pipeline.frame.by_hand import by_hand
from pipeline.loads import takedown
from pipeline.loads.floor import floor_load
from pipeline.model.detailing import SlabBars, Stirrups
from pipeline.model.sections import rectangle
from pipeline.model.structure import Layer, Slab
from pipeline.study.stages.slab_steel import panel_steel
from pipeline.workbook.units import conversion

DROPPED = [
    ("P5", "eps_s", "a strain is not printed; the limit on the net ratio makes the tension bars yield"),
    ("P11", "T79_.*", "the study lays the long span's top bars in the inner layer; we put only its bottom bars there"),
]
TOLERANCES = [
    # The solver deducts the concrete that compression bars displace; the study does not.
    ("P5", "c_mm|a_mm", 0.035, 0),
    ("P5", "fs_desak_MPa", 0, 15),
    ("P5", "Mn_kNm", 0.0025, 0),
    ("P6", "A_.*", 0.01, 0),  # every spacing is a whole millimetre, also where the study keeps the fraction
    # We take the shear at d from the support; the study takes it at the support.
    ("P11", "T75_.*", 0.02, 0),
    (".*", r".*_(m|m2|m4|rad|per_mm)|rho.*", 0.001, 1e-9),
    (".*", ".*", 0.001, 0.001),
]


def floor(layers_thickness_m_and_density_kg_m3, live_kg_m2, g_m_s2):
    kN = conversion("kg/m2", "kN/m2", g_m_s2)
    (t, density), *rest = layers_thickness_m_and_density_kg_m3
    layers = tuple(Layer("", 1000 * each, kN * weight, None) for each, weight in rest)
    load = floor_load(Sheet(), Slab("P", concrete(weight=kN * density), None, layers, kN * live_kg_m2), 1000 * t)
    found = {"dead_kg_m2": load.dead / kN, "qD_kN_m2": load.dead, "qL_kN_m2": load.live, "qu_kN_m2": load.factored}
    return found | {
        "qDu_kN_m2": factored_floor_load(QD=load.dead, QL=0),
        "qLu_kN_m2": factored_floor_load(QD=0, QL=load.live),
    }


def simple_span(L, panels, short, sides, q, points=(), uniform=0.0):
    """The midspan moment and the reaction."""
    frame = Frame.build(
        {"A": (0, 0, 0), "B": (L, 0, 0)},
        {"m": ("A", "B", Properties(*[1.0] * 6))},
        {"A": ["ux", "uz"], "B": ["uz"]},
        plane="xz",
    )
    loads = Loads(frame, "D")
    for load in beam_loads(L, panels, short, sides, q, 0)[0]:
        loads.line("D", "m", "gravity", load.q1, load.q2, load.a, load.b)
    for index, P in enumerate(points, start=1):
        loads.point("D", "m", "gravity", P, index * L / panels)
    loads.line("D", "m", "gravity", uniform)
    solution = solve(loads)
    return solution.forces(0, L / 2)[0, 0, 5], solution.reactions[0, 0, 2]


def own_weight(b, h, gamma):
    return factored_floor_load(QD=takedown.rectangle_weight(b=b, h=h, gamma=gamma), QL=0)


def conventional(L_m, bays, loaded_sides=None, qu_kN_m2=None, **given):
    Lx = L_m / bays
    if qu_kN_m2:
        _, P2 = simple_span(
            L_m,
            1,
            Lx,
            2,
            qu_kN_m2,
            uniform=own_weight(given.pop("anak_b_mm"), given.pop("anak_h_mm"), given.pop("gamma_kN_m3")),
        )
        return {"P2_kN": P2} | grid_loads(L_m, bays, qu_kN_m2, P2, **given)
    found = {}
    for case, q in (("dl", given.pop("qDu_kN_m2")), ("ll", given.pop("qLu_kN_m2"))):
        shape = (
            (1, Lx, loaded_sides, q) if loaded_sides else (bays, Lx, 1, q, [given.pop(f"P2_{case}_kN")] * (bays - 1))
        )
        found[f"M_{case}_kNm"], found[f"V_{case}_kN"] = simple_span(L_m, *shape)
    assert not given
    return found


def grid_loads(L_m, bays, qu_kN_m2, P2_kN=None, b_mm=None, h_mm=None, gamma_kN_m3=None):
    Lx = L_m / bays
    if P2_kN is not None:
        M, V = simple_span(L_m, bays, Lx, 1, qu_kN_m2, [P2_kN] * (bays - 1))
        return {"M_kNm": M, "V_kN": V, "P1_kN": 2 * simple_span(Lx, 1, Lx, 1, qu_kN_m2)[1]}
    w = own_weight(b_mm, h_mm, gamma_kN_m3)
    return {
        "M_pelat_kNm": simple_span(Lx, 1, Lx, 2, qu_kN_m2)[0],
        "q_balok_kN_m": w,
        "M_balok_kNm": simple_span(Lx, 1, Lx, 2, 0, uniform=w)[0],
        "q_eq_kN_m": w + takedown.equivalent_load(sides=2, Q=qu_kN_m2, reach=takedown.load_width(Lx=Lx), edge=Lx),
    }


def grillage(members=None, fixed_nodes=None, **given):
    """The engine works in any consistent units, so each example is solved in its own."""
    if members is None:
        section = rectangle("s", concrete(), given.pop("b_mm"), given.pop("h_mm"))
        return {"A_m2": section.A / 1e6, "I_m4": section.I33 / 1e12, "J_m4": section.J / 1e12}
    u = "mm" if "nodes_mm" in given else "m"
    E, G, I, J, q, points = (
        given.pop(key) for key in (f"E_kN_{u}2", f"G_kN_{u}2", f"I_{u}4", f"J_{u}4", f"udl_up_kN_{u}", f"nodes_{u}")
    )
    assert not given
    nodes = {str(index): (x, y, 0) for index, (x, y) in enumerate(points, start=1)}
    bars = {f"{i}_{j}": (str(i), str(j), Properties(E, G, 1, I, I, J)) for i, j in members}
    loads = Loads(Frame.build(nodes, bars, {str(node): FREEDOMS for node in fixed_nodes}, plane="grid"), "D")
    for name, load in zip(bars, np.broadcast_to(q, len(bars)), strict=True):
        loads.line("D", name, "Z", load)
    solution = solve(loads)
    hand, moves, reactions = by_hand(solution, np.ones(1)), solution.displacements[0], solution.reactions[0]
    found = {f"P_{name}": P for name, P in zip(("z_kN", f"x_kN{u}", f"y_kN{u}"), hand.P, strict=False)}
    found |= {f"KG_{i + 1}{j + 1}_kN_{u}": hand.K[i, j] for i in range(3) for j in range(3)}
    for node, (_, _, w, rx, ry, _), (_, _, Fz, Mx, My, _) in zip(nodes, moves, reactions, strict=True):
        found |= {f"w{node}_{u}": w, f"rx{node}_rad": rx, f"ry{node}_rad": ry}
        found |= {f"R{node}_z_kN": Fz, f"R{node}_Mx_kN{u}": Mx, f"R{node}_My_kN{u}": My}
    for (i, j), member in zip(members, hand.members, strict=True):
        free = member.stiffness[np.ix_(member.code > 0, member.code > 0)]
        found |= {f"K22_el{i}{j}_{r + 1}{c + 1}_kN_{u}": free[r, c] for r in range(len(free)) for c in range(len(free))}
        for node, (V, T, M) in zip((i, j), member.forces.reshape(2, 3), strict=True):
            found |= {f"el{i}_{j}_node{node}_{key}": f for key, f in (("V_kN", V), (f"T_kN{u}", T), (f"M_kN{u}", M))}
    largest = {"deflection_mm": -1000 * moves[:, 2].min(), "V_support_kN": reactions[:, 2].max()}
    return found | largest | {"M_support_kNm": np.abs(solution.end_forces[0, :, [5, 11]]).max()}


def areas(calc, Mu, b_mm, h_mm, d_prime_mm, fc_MPa, fy_MPa, phi, steel_margin):
    return rebar.required_areas(
        calc, rebar.limits(calc, fc_MPa, fy_MPa, phi, 0.6), Mu, b_mm, h_mm - d_prime_mm, d_prime_mm, steel_margin
    )


def flexure(Mu_kNm=None, Mu_tumpuan_kNm=None, Mu_lapangan_kNm=None, M0_without_own_weight_kNm=None, **given):
    b, h, dc, fc, fy = (given[key] for key in ("b_mm", "h_mm", "d_prime_mm", "fc_MPa", "fy_MPa"))
    if M0_without_own_weight_kNm:
        L = given.pop("L_m")
        M0 = (
            M0_without_own_weight_kNm
            + simple_span(L, 1, L, 1, 0, uniform=own_weight(b, h, given.pop("gamma_kN_m3")))[0]
        )
        Mu_tumpuan_kNm, Mu_lapangan_kNm = (
            beam_moments.by_share(share=given.pop(f"{at}_factor"), M=M0) for at in ("support", "span")
        )
    if Mu_kNm is None:
        found = {}
        for place, Mu in (("tumpuan", Mu_tumpuan_kNm), ("lapangan", Mu_lapangan_kNm)):
            found[f"As_{place}_mm2"], found[f"As_desak_{place}_mm2"] = areas(Sheet(), Mu, **given)
        return found
    calc = Sheet()
    As, Asc = areas(calc, Mu_kNm, **given)
    printed = by_symbol(calc) | bending(b, h, fc, fy, 2 / math.sqrt(math.pi), [(float(As), h - dc), (float(Asc), dc)])
    keys = {
        "rho_b": "ρ_b",
        "rho_1": "ρ_1",
        "Mr_kNm": "M_r",
        "R_MPa": "R",
        "db_mm": "d_{perlu}",
        "As1_mm2": "A_{s1}",
        "Mn1_kNm": "M_{n1}",
    }
    keys |= {
        "c_mm": "c",
        "a_mm": "a",
        "fs_desak_MPa": "f'_{s1}",
        "Mn_kNm": "M_n",
        "Rb_MPa": "R_n",
        "rho_perlu": "ρ_{perlu}",
    }
    found = {key: printed.get(symbol) for key, symbol in keys.items()}
    found |= {"As_mm2": As, "As_desak_mm2": Asc, "doubly": "A_{s1}" in printed, "ok": printed["M_n"] >= printed["M_r"]}
    return found | {"Mn2_kNm": printed["M_r"] - printed.get("M_{n1}", 0)}


def shear(Vu_kN, Vu_at_zone_starts_kN, L_m, b_mm, h_mm, d_mm, stirrup_mm, legs, fc_MPa, fy_MPa, phi):
    assert phi == torsion.PHI
    web = make_web(Sheet(), beam(b_mm, h_mm, fc_MPa, fyt=fy_MPa, stirrup=stirrup_mm, multiple=1), d_mm)
    calc, rest = Sheet(), (500 * L_m - d_mm) / len(Vu_at_zone_starts_kN)
    critical = stirrups(calc, web, Vu_kN, Stirrups(legs), 0, 1)
    others = sum(
        rest * zone.area / zone.spacing
        for Vu in Vu_at_zone_starts_kN
        for zone in [stirrups(Sheet(), web, Vu, Stirrups(legs), 1, 2)]
    )
    printed, within_d = by_symbol(calc), d_mm * critical.area / critical.spacing
    found = {
        "Vc_kN": web.Vc,
        "Vs_kN": printed["V_s"],
        "Vs_max_kN": web.Vs_max,
        "s_kritis_mm": printed.get("s_{perlu}"),
        "s_maks_mm": critical.limit,
    }
    found |= {
        "zoned": printed.get("s_{perlu}", math.inf) < critical.limit,
        "A_kritis_mm2": within_d,
        "A_nonkritis_mm2": others,
    }
    return found | {"A_global_mm2": within_d + others, "A_total_mm2": within_d + others}


def torque(L_m, bays, qu_kN_m2, slab_edge_coefficient, inner_beam_end_moment_kNm, treatment="A", **given):
    edge, Me = SlabEdge(slab_edge_coefficient, qu_kN_m2, L_m / bays, L_m / 2), inner_beam_end_moment_kNm
    Tf = restrained(Sheet(), Twist((edge,), ((Me, (bays - 1) / 2),)))
    if treatment == "A":
        assert not given
        return {"Tu_kNm": Tf}
    assert given.pop("phi_torsion") == torsion.PHI
    Tcr = cracking_torque(Sheet(), rectangle("s", concrete(given["fc_MPa"]), *given.pop("girder_b_h_mm")))
    Tu = torsion.compatibility_torque(Tf=Tf, Tcr=Tcr)
    turned = beam_moments.with_release(M=given.pop("inner_beam_M0_kNm") - Me, let=1 - Tu / Tf, Me=Me)
    Mu = max(turned, given.pop("inner_beam_span_moment_kNm"))
    As, _ = areas(Sheet(), Mu, *given.pop("inner_b_h_mm"), phi=given.pop("phi_flexure"), **given)
    return {"Tu_kNm": Tu, "M_lapangan_kNm": Mu, "As_lapangan_mm2": As}


def torsion_steel(Tu_kNm, Vu_kN, L_m, b_mm, h_mm, d_mm, cover_mm, stirrup_mm, fc_MPa, fy_MPa, phi):
    calc, x2y = Sheet(), torsion.torsion_constant(x=b_mm, y=h_mm)
    member = beam(b_mm, h_mm, fc_MPa, fyt=fy_MPa, stirrup=stirrup_mm, cover=cover_mm, multiple=1e-6)
    member = replace(member, bars=replace(member.bars, end_stirrups=Stirrups(2, 100)))  # typed, so its diameter is kept
    hoops = closed_stirrups(calc, member, Tu_kNm, Vu_kN, d_mm, x2y, 2, 600)
    printed, low = by_symbol(calc), torsion.threshold(phi=phi, fc=fc_MPa, x2y=x2y, k_T=24)
    keys = {
        "Ct_per_mm": "C_t",
        "Tc_kNm": "T_c",
        "Ts_kNm": "T_s",
        "x1_mm": "x_1",
        "y1_mm": "y_1",
        "alpha_t": "α_t",
        "At_s_mm": "A_t/s",
    }
    keys |= {
        "Vc_kN": "V_c",
        "Av_s_mm": "A_v/s",
        "Avt_s_mm": "A_{vt}/s",
        "s_mm": "s_{perlu}",
        "s_maks_mm": "s_{maks}",
        "Al_mm2": "A_l",
    }
    found = {key: printed[symbol] for key, symbol in keys.items()}
    found |= {"T_batas_kNm": low, "needed": Tu_kNm > low, "ok": torsion.section_large_enough not in calc.failed()}
    return found | {"A_sengkang_mm2": hoops.area * 500 * L_m / min(found["s_mm"], found["s_maks_mm"])}


def sag(
    MD_kNm,
    ML_kNm,
    L_m,
    b_mm,
    h_mm,
    d_mm,
    d_prime_mm,
    As_mm2,
    As_desak_mm2,
    fc_MPa,
    Ec_MPa,
    n,
    K,
    sustained_live_fraction,
    xi_inf,
    xi_t,
):
    assert xi_inf == deflection.PERMANENT
    calc, Ig = Sheet(), rectangle("s", concrete(), b_mm, h_mm).I33

    def immediate(label, symbol, share, Ma, Ie):
        return calc.step(deflection.by_coefficient, label, {"=": symbol}, KD=K, Ma=Ma, L=L_m, Ec=Ec_MPa, Ie=Ie)

    section = Cracked(b_mm, d_mm, d_prime_mm, As_mm2, As_desak_mm2, Ig, h_mm / 2, fc_MPa, n)
    deflections(calc, section, MD_kNm, ML_kNm, L_m, immediate, sustained_live_fraction, xi_t)
    keys = {"y_mm": "y", "Icr_mm4": "I_{cr}", "Mcr_kNm": "M_{cr}", "Ie1_mm4": "I_{e,D+L}", "Ie2_mm4": "I_{e,D+S}"}
    keys |= {"d_total_mm": "Δ_{D+L}", "d_DL_mm": "Δ_{D}", "d_LL_mm": "Δ_L", "d_SL_mm": "Δ_S", "d_LT_mm": "Δ_{LT}"}
    return {key: by_symbol(calc)[symbol] for key, symbol in keys.items()} | {"Ig_mm4": Ig}


def slab_steel(
    qu_kN_m2,
    Lx_m,
    Ly_m,
    panels,
    coefficients_tx_lx_ty_ly,
    h_mm,
    cover_mm,
    bar_mm,
    fc_MPa,
    fy_MPa,
    phi,
    low_ratio_factor,
    rho_shrinkage,
):
    typed = settings(phi_lentur=phi, rasio_rho1=0.6, pelat_faktor_min=low_ratio_factor, pelat_rho_min=rho_shrinkage)
    strip = slab.make_strip(Sheet(), h_mm, fc_MPa, SlabBars(bar_steel(fy_MPa), bar_mm, cover_mm, 8), typed)
    found, needed = {}, {}
    for position, X in zip(("tx", "lx", "ty", "ly"), coefficients_tx_lx_ty_ly, strict=True):
        calc, Mu = Sheet(), pbi.moment(X=X, wu=qu_kN_m2, Lx=Lx_m)
        slab.reinforce(calc, strip, Mu, "ly" if position == "ty" else position)  # the study's inner layer is fed in
        needed[position] = by_symbol(calc)["A_{s,pakai}"]
        found |= {
            f"M{position}_kNm": Mu,
            f"Rn_{position}_MPa": by_symbol(calc)["R_n"],
            f"As_{position}_mm2": needed[position],
        }
    calc = Sheet()
    total = panel_steel(calc, Lx_m, Ly_m, needed)
    return (
        found
        | {f"V_{at}_mm3": 1000 * by_symbol(calc)[f"V_{{{at}}}"] for at in needed}
        | {"V_total_mm3": 1000 * panels * total}
    )


@cache
def floor_facts(L, bays, grid, inner, girder, code):
    """A whole run of one floor. Thick bars under thin cover keep d at the study's h − 80 mm."""
    book = Book.shipped("balok-grid")
    book = Book(
        {name: book.sheets[name] for name in ("lapisan", "material")}
        | {
            "proyek": "parameter,nilai,tanda\ndeformasi geser,tidak\nrasio rho1,0.6\nfaktor luas,1.2\n"
            "jumlah zona,3\nkelipatan jarak,1",
            "penampang": "nama,material,b,h\ndalam,beton balok,{},{}\nkeliling,beton balok,{},{}".format(
                *inner, *girder
            ),
            "as": f"nama,arah,jarak\nA,x\nB,x,{L}\n1,y\n2,y,{L}",
            "tingkat": "nama,tinggi\n1,4",
            "balok": 'tanda,penampang,as\nBI,keliling,"A, B"\nBT,keliling,"1, 2"',
            "balok anak": "tanda,penampang,arah,jumlah\n"
            + "\n".join(f"BA,dalam,{way},{bays - 1}" for way in "yx"[: 1 + grid]),
            "pelat": "tanda,material,tebal,lapisan,beban hidup (kg/m2)\nPL,beton pelat,120,lantai,250",
            "tulangan balok": "tanda,baja,diameter,baja sengkang,sengkang,selimut,d'\n"
            '"BA, BI, BT",ulir,32,polos,8,10,80',
        }
    )
    book.setting("peraturan", "lama").setting("phi lentur", 0.8 if code else 0.85).setting("lewati", "torsi, lendutan")
    book.setting("koefisien momen", "1/2; 4/5", tanda="BI, BT" if grid else "BA, BI, BT")
    return book.setting("bentuk beban", "merata" if grid else "amplop", tanda="BA").run().elements


def total(elements, fact, kind=""):
    return sum(
        e.count * e.sheet.facts[fact].value for e in elements if fact in e.sheet.facts and e.kind.startswith(kind)
    )


def comparison(L_m=None, bays=None, settings="study", other_inputs=None, **given):
    found = {}
    for system in ("grid", "konv"):
        if system in given:
            beams = (each := dict(given[system])).pop("beams")
            one = torsion_steel(**each)
            found |= {f"T76_{system}_mm2": beams * one["Al_mm2"], f"T77_{system}_mm2": beams * one["A_sengkang_mm2"]}
            continue
        inner = given.get("inner_b_h_mm") or given["grid_b_h_mm" if system == "grid" else "anak_b_h_mm"]
        elements = floor_facts(
            L_m, bays, system == "grid", tuple(inner), tuple(given.get("girder_b_h_mm", (300, 600))), settings == "code"
        )
        span, support = "luas perlu lapangan bawah", "luas perlu tumpuan atas"
        tables = {
            "T71": (span, "balok anak"),
            "T72": (support, "balok anak"),
            "T73": (support, "balok induk"),
            "T74": (span, "balok induk"),
        }
        found |= {
            f"{name}_{system}_mm2": total(elements, *picked)
            for name, picked in (tables | {"T75": ("luas sengkang geser",)}).items()
        }
        facts = next(e.sheet.facts for e in elements if e.name == "Balok BA")
        found[f"T78_{system}_mm"] = facts.get("lendutan persilangan", facts["lendutan elastis"]).value
        if system == "konv":  # the study takes K = 1 on the simple-span moment
            Ig = rectangle("s", concrete(), *inner).I33
            found["T78_konv_mm"] = deflection.by_coefficient(
                KD=1, Ma=facts["momen balok sederhana"].value, L=L_m, Ec=23500, Ie=Ig
            )
        gross, bars = (
            total(elements, "volume bruto", "balok anak"),
            total(elements, "volume tulangan perlu", "balok anak") / 1e6,
        )
        found |= {f"{system}_gross_m3": gross, f"{system}_steel_m3": bars, f"{system}_net_m3": gross - bars}
        found |= {
            f"{system}_tumpuan_mm2": found[f"T72_{system}_mm2"],
            f"{system}_lapangan_mm2": found[f"T71_{system}_mm2"],
        }
    return found


PROCEDURES = {
    "P1 Floor load": floor,
    "P2 Beam loads, conventional system": conventional,
    "P3 Beam loads, grid system": grid_loads,
    "P4 Grillage stiffness method": grillage,
    "P5 Beam flexure": flexure,
    "P6 Beam shear": shear,
    "P7 Girder torque": torque,
    "P8 Torsion with shear": torsion_steel,
    "P9 Deflection": sag,
    "P10 Slab steel and its volume": slab_steel,
    "P11 Comparison": comparison,
}
