"""Tied columns: slenderness, axial load with bending, and the shear and confinement of moment frames."""

from dataclasses import replace

from pipeline.calc import Notation, from_standard
from pipeline.calc.formula import Declared
from pipeline.codes.sksni_1991 import columns as before
from pipeline.codes.sni_2847_2019 import fixed, flexure, shear, with_symbols

PHI, PHI_TENSION, PHI_BUCKLING = fixed(0.65, "Tabel 21.2.2"), fixed(0.9, "Tabel 21.2.2"), fixed(0.75, "Pasal 6.6.4")
LEAST_RATIO, LARGEST_RATIO = fixed(0.01, "Pasal 10.6.1.1"), fixed(0.08, "Pasal 10.6.1.1")
LARGEST_SPECIAL_RATIO = fixed(0.06, "Pasal 18.7.4.1")
STOCKY_UP_TO, LARGEST_MAGNIFIER = fixed(22.0, "Pasal 6.2.5"), fixed(1.4, "Pasal 6.2.6")
PINNED = 1000.0  # ψ of an end that nothing restrains
OVERSTRENGTH = from_standard(3.0, "SNI 1726:2019 Tabel 12, untuk semua rangka beton pemikul momen")
NOTATION = _N = with_symbols(before.NOTATION).extended("""
    beta_d    | β_{dns}     |     | bagian gaya aksial terfaktor yang bekerja tetap
    EIs       | EI_s        | kN·m2 | kekakuan lentur efektif kolom terhadap goyangan sesaat
    delta_b   | δ           |     | faktor pembesaran momen akibat lengkungan kolom
    delta     | δ_sδ        |     | momen orde kedua dibagi momen orde pertama
    delta_max | δ_{maks}    |     | pembesaran momen terbesar yang diizinkan
    Mpr       | M_{pr}      | kNm | momen mungkin maksimum, dengan 1,25 $f_y$ dan tanpa $φ$
    SMpr      | ΣM_{pr,b}   | kNm | jumlah momen mungkin maksimum balok pada satu titik buhul
    Vg        | V_g         | kN  | gaya geser gravitasi terfaktor dalam kombinasi gempa
    Ve        | V_e         | kN  | gaya geser akibat momen di kedua ujung kolom
    Omega     | Ω_0         |     | faktor kuat lebih sistem
    Mnb       | M_{nb}      | kNm | momen nominal balok di muka kolom
    Asp       | A_{s,p}     | mm2 | luas tulangan pelat di dalam lebar sayap efektif balok
    fyp       | f_{y,p}     | MPa | tegangan leleh tulangan pelat
    dp        | d_p         | mm  | lengan momen tulangan pelat
    SMnb      | ΣM_{nb}     | kNm | jumlah momen nominal balok, termasuk sumbangan tulangan pelat
    Mnc       | M_{nc}      | kNm | momen nominal kolom terkecil dalam rentang gaya aksial gempa
    SMnc      | ΣM_{nc}     | kNm | jumlah momen nominal kolom pada satu titik buhul
    M_need    | M_{perlu}   | kNm | momen nominal kolom yang disyaratkan
    c_min     | c_{min}     | mm  | sisi kolom terkecil yang diizinkan
    bc        | b_c         | mm  | lebar inti sampai tepi luar sengkang
    Ach       | A_{ch}      | mm2 | luas inti sampai tepi luar sengkang
    hx        | h_x         | mm  | jarak terbesar antara batang pokok yang diikat kaki sengkang
    hx_max    | h_{x,maks}  | mm  | nilai $h_x$ terbesar yang diizinkan
    so        | s_o         | mm  | batas jarak sengkang pengekang menurut $h_x$
    rho_sh    | ρ_{sh}      |     | rasio tulangan pengekang yang disyaratkan
    kf        | k_f         |     | faktor kekuatan beton
    kn        | k_n         |     | faktor keefektifan pengekangan
    Ash_req   | A_{sh,perlu} | mm2 | luas tulangan pengekang yang diperlukan
    Ash       | A_{sh}      | mm2 | luas tulangan pengekang yang dipasang
    ds_min    | d_{v,min}   | mm  | diameter sengkang terkecil
""")


def same(notation: Notation, item: Declared, at: str = "") -> Declared:
    """Shared with the withdrawn code, but cited and introduced under this one."""
    return replace(notation.restate(item, at), topic=notation.topic)


_UNITS = {
    "450": "mm", "100": "mm", "150": "mm", "300": "mm", "350": "mm", "15": "mm", "14": "MPa", "3.5": "MPa",
    "8.3": "MPa", "0.35": "MPa", "175": "MPa",
}  # fmt: skip

_n = _N.about("panjang efektif kolom")
relative_stiffness = _n.formula(
    "Kekakuan relatif", "psi = sum(0.70 * Ek * Ik / lu) / sum(0.35 * Eb * Ib / ln)", "Pasal R6.2.5, 6.6.3.1.1"
)
sway_length = _n.about(_n.topic, "").formula(
    "Faktor panjang efektif, pendekatan nomogram",
    "k = sqrt((1.6 * psi_a * psi_b + 4 * (psi_a + psi_b) + 7.5) / (psi_a + psi_b + 7.5))",
)
slenderness, is_stocky = same(_n, before.slenderness, "Pasal 6.2.5"), same(_n, before.is_stocky, "Pasal 6.2.5")
not_too_slender = None  # this edition limits the magnifier instead

_n = _N.about("momen orde kedua kolom")
sustained_axial = _n.formula("Bagian beban tetap", "beta_d = min(1, NuD / Nu)", "Pasal 6.6.4.4.4")
column_stiffness = _n.formula("Kekakuan efektif", "EI = 0.4 * Ek * Ik / ((1 + beta_d) * 10**9)", "Pasal 6.6.4.4.4")
sway_stiffness = _n.formula("Kekakuan terhadap goyangan", "EIs = 0.4 * Ek * Ik / 10**9", "Pasal 6.6.4.6.2")
buckling_load = same(_n, before.buckling_load, "Pasal 6.6.4.4.2")
storey_buckling = same(_n, before.storey_buckling, "Pasal 6.6.4.6.2")
braced_buckling = same(_n, before.braced_buckling, "Pasal 6.6.4.5.2")
storey_stable = same(_n, before.storey_stable, "Pasal 6.6.4.6.2")
column_stable = same(_n, before.column_stable, "Pasal 6.6.4.5.2")
sway_magnifier = same(_n, before.sway_magnifier, "Pasal 6.6.4.6.2")
braced_magnifier = _n.formula(
    "Pembesaran akibat lengkungan", "delta_b = max(1, (0.6 + 0.4 * rM) / (1 - Nu / phi_Pcb))", "Pasal 6.6.4.5.2"
)
magnified_moment = _n.formula(
    "Momen yang diperbesar",
    "Mc = delta_b * max(delta_s * Mu, Nu * (15 + 0.03 * h) / 10**3)",
    "Pasal 6.6.4.5, 6.6.4.6",
    _UNITS,
)
moderately_magnified = _n.rule("Batas pembesaran momen", "delta <= delta_max", "Pasal 6.2.6")

_n, _plain = _N.about("syarat kolom"), _N.about("syarat kolom", "")
gross_area, steel_area, steel_ratio, bar_gap = (
    same(_plain, each) for each in (before.gross_area, before.steel_area, before.steel_ratio, before.bar_gap)
)
least_gap, bars_fit = same(_n, before.least_gap, "Pasal 25.2.3"), same(_n, before.bars_fit, "Pasal 25.2.3")
enough_steel = same(_n, before.enough_steel, "Pasal 10.6.1.1")
not_too_much_steel = same(_n, before.not_too_much_steel, "Pasal 10.6.1.1, 18.7.4.1")
least_side = _n.formula("Sisi terkecil kolom SRPMK", "c_min = max(300, 0.4 * c1)", "Pasal 18.7.2.1", _UNITS)
well_proportioned = _n.rule("Ukuran kolom SRPMK", "c_min <= c2", "Pasal 18.7.2.1")

_n = _N.about("kuat aksial dan lentur kolom")
squash_load, largest_load = (
    same(_n, before.squash_load, "Pasal 22.4.2.2"),
    same(_n, before.largest_load, "Tabel 22.4.2.1"),
)
tension_load = same(_n, before.tension_load, "Pasal 22.4.3.1")
balanced_depth, layer_stress, displacing_force, layer_force, steel_moment, point_axial, point_moment = (
    same(_n, each, "Pasal 22.2")
    for each in (
        before.balanced_depth, before.layer_stress, before.displacing_force, before.layer_force, before.steel_moment,
        before.point_axial, before.point_moment,
    )
)  # fmt: skip
tension_strain, reduction_factor = flexure.tension_strain, flexure.reduction_factor
_plain = _N.about("lentur dua arah pada kolom", "")
low_axial, is_lightly_loaded = same(_plain, before.low_axial), same(_plain, before.is_lightly_loaded)
eccentricity, reciprocal_load, moment_ratios = (
    same(_plain, each) for each in (before.eccentricity, before.reciprocal_load, before.moment_ratios)
)
carries_compression, carries_tension, carries_eccentric_load, carries_moments = (
    same(_N.about(_plain.topic), each, "Pasal 10.5.1.1")
    for each in (
        before.carries_compression,
        before.carries_tension,
        before.carries_eccentric_load,
        before.carries_moments,
    )
)

_n = _N.about("kolom kuat")
beam_strengths = _n.formula("Jumlah momen nominal balok", "SMnb = sum(Mnb) + Asp * fyp * dp / 10**6", "Pasal 18.7.3.2")
column_strengths = _n.formula("Jumlah momen nominal kolom", "SMnc = sum(Mnc)", "Pasal 18.7.3.2")
needed_strength = _n.formula("Momen yang disyaratkan", "M_need = 1.2 * SMnb", "Pasal 18.7.3.2")
needed_share = _n.formula("Bagian yang disyaratkan bagi kolom ini", "M_need = alpha * 1.2 * SMnb", "Pasal 18.7.3.2")
stronger_than_beams = _n.rule("Kolom kuat, balok lemah", "M_need <= SMnc", "Pasal 18.7.3.2")

_n = _N.about("geser rencana kolom")
moment_share = same(_n, before.moment_share, "Pasal 18.7.6.1.1")
delivered_moment = _n.formula("Momen ujung kolom", "Ma = min(Mpr, alpha * SMpr)", "Pasal 18.7.6.1.1")
end_moment_shear = _n.formula("Gaya geser akibat momen ujung", "Ve = (Ma + Mb) / hn", "Pasal 18.7.6.1.1, 18.4.3.1")
special_shear = _n.formula("Gaya geser rencana, SRPMK", "Vu = max(V_env, Ve)", "Pasal 18.7.6.1.1")
intermediate_shear = _n.formula(
    "Gaya geser rencana, SRPMM dan SRPMB", "Vu = max(V_env, min(Ve, Vg + Omega * VE))", "Pasal 18.4.3.1, 18.3.3"
)

_n = _N.about("sengkang ikat kolom")
end_length = _n.formula("Panjang daerah ujung", "lo = max(c1, hn * 10**3 / 6, 450)", "Pasal 18.7.5.1, 18.4.3.3", _UNITS)
tie_depth = same(_N.about(_n.topic, ""), before.tie_depth)
concrete_shear = _n.formula(
    "Kuat geser beton dengan gaya tekan",
    "Vc = 0.17 * (1 + Nu * 10**3 / (14 * Ag)) * min(sqrt(fc), 8.3) * b * d / 10**3", "Pasal 22.5.6.1", _UNITS,
)  # fmt: skip
largest_steel_shear = _n.formula(
    "Batas gaya geser sengkang", "Vs_max = 0.66 * sqrt(fc) * b * d / 10**3", "Pasal 22.5.1.2"
)
slight_axial = _n.formula("Batas gaya aksial kecil, SRPMK", "N_low = Ag * fc / (20 * 10**3)", "Pasal 18.7.6.2.1")
concrete_counts = _n.rule("Sumbangan beton di daerah ujung", "N_low <= Nu", "Pasal 18.7.6.2.1")
required_spacing = _n.formula(
    "Jarak sengkang perlu", "s_req = Av * fyt / max(Vs * 10**3 / d, max(0.062 * sqrt(fc), 0.35) * b)",
    "Pasal 22.5.10.5.3, 10.6.2.2", _UNITS,
)  # fmt: skip
full_ductility_limit = _n.formula("Jarak terbesar, SRPMK", "s_max = min(c2 / 4, 6 * D, 150)", "Pasal 18.7.5.3", _UNITS)
limited_ductility_limit = _n.formula(
    "Jarak terbesar, SRPMM", "s_max = min(8 * D, 24 * ds, c2 / 2, 300)", "Pasal 18.4.3.3", _UNITS
)
special_middle_limit = _n.formula(
    "Jarak terbesar di luar $l_o$, SRPMK", "s_zone = min(6 * D, 150)", "Pasal 18.7.5.5", _UNITS
)
ordinary_limit = same(_n, before.ordinary_limit, "Pasal 10.7.6.5.2, 25.7.2.1")
dense_limit = _n.formula(
    "Jarak terbesar pada gaya geser besar", "s_max = min(d / 4, 300, s_zone)", "Tabel 10.7.6.5.2", _UNITS
)
above_least_ties = same(_n, before.above_least_ties, "Pasal 10.6.2.2")
least_legs, bars_held = same(_n, before.least_legs, "Pasal 25.7.2.3"), same(_n, before.bars_held, "Pasal 25.7.2.3")
legs_anchored = same(_n, before.legs_anchored, "Pasal 25.7.2.3")
zone_concrete_shear = same(_n, shear.zone_concrete_shear, "Pasal 22.5.6.1, 18.7.6.2.1")
carries_shear = same(_n, shear.strong_enough, "Pasal 10.5.1.1")
close_enough = same(_n, shear.close_enough, "Pasal 10.7.6, 18.7.5")
ties_thick_enough = _n.rule("Diameter sengkang", "ds_min <= ds", "Pasal 25.7.2.2")

_n = _N.about("pengekangan")
high_axial = same(_n, before.high_axial, "Tabel 18.7.5.4")
is_moderately_loaded = _n.rule("Tingkat gaya aksial", "Nu <= N_low", "Tabel 18.7.5.4")
core_area = _n.formula("Luas inti", "Ach = (b - 2 * cover) * (h - 2 * cover)", "Tabel 18.7.5.4")
confining_ratio = _n.formula("Rasio pengekang", "rho_sh = max(0.3 * (Ag / Ach - 1), 0.09) * fc / fyt", "Tabel 18.7.5.4")
strength_factor = _n.formula("Faktor kekuatan beton", "kf = max(1, fc / 175 + 0.6)", "Pasal 18.7.5.4", _UNITS)
effectiveness = _n.formula("Faktor keefektifan", "kn = n / (n - 2)", "Pasal 18.7.5.4")
loaded_confining_ratio = _n.formula(
    "Rasio pengekang pada gaya aksial besar",
    "rho_sh = max(rho_sh, 0.2 * kf * kn * Nu * 10**3 / (fyt * Ach))",
    "Tabel 18.7.5.4",
)
confining_area = _n.formula("Luas pengekang perlu", "Ash_req = rho_sh * s * (b - 2 * cover)", "Tabel 18.7.5.4")
confining_provided = _N.about(_n.topic, "").formula("Luas pengekang terpasang", "Ash = legs * (pi * ds**2 / 4)")
spacing_by_legs = _n.formula(
    "Batas jarak menurut $h_x$", "so = max(100, min(150, 100 + (350 - hx) / 3))", "Pasal 18.7.5.3", _UNITS
)
confined = _n.rule("Luas tulangan pengekang", "Ash_req <= Ash", "Pasal 18.7.5.4")
legs_close_enough = _n.rule("Jarak antarkaki sengkang", "hx <= hx_max", "Pasal 18.7.5.2")
hoops_close_enough = _n.rule("Jarak sengkang pengekang", "s <= so", "Pasal 18.7.5.3")

LARGEST_SPACING, NO_CONCRETE_SHARE = fixed(600.0, "Tabel 10.7.6.5.2"), fixed(0.0, "Pasal 18.7.6.2.1")
FREE_BAR_GAP, HIGH_STRENGTH = 150.0, 70.0  # mm, 25.7.2.3; MPa, Table 18.7.5.4


def least_tie(diameter: float) -> float:
    return fixed(10.0 if diameter <= 32 else 13.0, "Pasal 25.7.2.2, untuk tulangan pokok", diameter)
