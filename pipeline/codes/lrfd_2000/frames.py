"""Moment frames: the forces that yielding beams deliver, and the effective length of columns."""

import math

from pipeline.codes.lrfd_2000 import AISC, flexure

FIXED_BASE, PINNED_BASE, FREE_END = 1.0, 10.0, 100.0
NOTATION = _N = flexure.NOTATION.extended("""
    Zx      | Z_x        | mm3 | modulus plastis terhadap sumbu kuat
    Mpb     | M_{pb}     | kNm | momen sendi plastis balok, dengan pengerasan regangan
    Ln      | L'         | m   | bentang bersih balok di antara muka kolom
    gamma_L | γ_L        |     | faktor beban hidup yang menyertai gempa
    mu      | μ          |     | faktor pembesar gaya gempa, 4/$K$
    Ry      | R_y        |     | perbandingan tegangan leleh nyata terhadap nominal
    VD      | V_D        | kN  | gaya geser akibat beban mati
    VL      | V_L        | kN  | gaya geser akibat beban hidup
    VE      | V_E        | kN  | gaya geser akibat beban gempa
    V_kap   | V_{kap}    | kN  | gaya geser menurut desain kapasitas
    V_top   | V_{el}     | kN  | gaya geser dengan beban gempa elastis
    V_env   | V_{komb}   | kN  | gaya geser terbesar dari kombinasi beban
    MD      | M_D        | kNm | momen akibat beban mati
    ML      | M_L        | kNm | momen akibat beban hidup
    ME      | M_E        | kNm | momen akibat beban gempa
    M_kap   | M_{kap}    | kNm | momen kolom menurut desain kapasitas
    M_top   | M_{el}     | kNm | momen dengan beban gempa elastis
    M_env   | M_{komb}   | kNm | momen terbesar dari kombinasi beban
    M_end   | M_{ujung}  | kNm | momen rencana pada satu ujung kolom
    Ma      | M_{atas}   | kNm | momen rencana di ujung atas kolom
    Mb      | M_{bawah}  | kNm | momen rencana di ujung bawah kolom
    ND      | N_D        | kN  | gaya aksial akibat beban mati
    NL      | N_L        | kN  | gaya aksial akibat beban hidup
    NE      | N_E        | kN  | gaya aksial akibat beban gempa
    N_kap   | N_{kap}    | kN  | gaya aksial menurut desain kapasitas
    N_top   | N_{el}     | kN  | gaya aksial dengan beban gempa elastis
    N_env   | N_{komb}   | kN  | gaya aksial terbesar dari kombinasi beban
    alpha   | α          |     | bagian momen titik buhul yang dipikul satu kolom
    hk      | h_k        | m   | tinggi kolom dari as ke as
    hn      | h_n        | m   | tinggi bersih kolom
    da      | d_a        | mm  | tinggi balok tertinggi di ujung atas kolom
    db      | d_b        | mm  | tinggi balok tertinggi di ujung bawah kolom
    Ik      | I_k        | mm4 | momen inersia kolom yang ditinjau
    Ic      | I_c        | mm4 | momen inersia kolom pada titik buhul
    Lc      | L_c        | m   | panjang kolom pada titik buhul
    Ig      | I_g        | mm4 | momen inersia balok pada titik buhul
    Lg      | L_g        | m   | bentang balok pada titik buhul
    Gj      | G_j        |     | perbandingan kekakuan kolom terhadap balok
    GA      | G_A        |     | nilai $G_j$ di ujung atas kolom
    GB      | G_B        |     | nilai $G_j$ di ujung bawah kolom
    kc      | k_c        |     | faktor panjang tekuk
    theta   | θ_k        | derajat | sudut π/$k_c$ pada persamaan tekuk portal bergoyang
    left    | f_1        |     | ruas kiri persamaan tekuk portal bergoyang
    right   | f_2        |     | ruas kanan persamaan tekuk portal bergoyang
    d_est   | d_{taksir} | mm  | taksiran tinggi balok
    kd      | k_d        |     | pembagi bentang: 12 untuk balok induk, 15 untuk balok anak
    wp      | w          | kN/m | berat profil per meter
    W       | W_s        | kN  | berat baja
""")

_n = _N.about("geser rencana baja", "")
hinge_moment = _n.formula("Momen sendi plastis", "Mpb = 1.1 * Zx * fy / 10**6")
capacity_shear = _n.formula("Gaya geser akibat sendi plastis", "V_kap = 1.2 * VD + gamma_L * VL + 2 * Mpb / Ln")
elastic_shear = _n.formula("Gaya geser dengan gempa elastis", "V_top = 1.2 * VD + gamma_L * VL + mu * VE")
design_shear = _n.formula("Gaya geser rencana", "Vu = max(V_env, min(V_kap, V_top))")
hingeless_shear = _n.formula("Gaya geser rencana tanpa sendi plastis", "Vu = max(V_env, V_top)")

_n = _N.about("gaya rencana kolom baja", "")
clear_height = _n.formula("Tinggi bersih kolom", "hn = hk - (da + db) / (2 * 10**3)")
stiffness_share = _n.formula("Angka kekakuan", "alpha = (Ik / hk) / sum(Ic / Lc)")
capacity_moment = _n.formula("Momen akibat sendi plastis", "M_kap = hn / hk * alpha * 1.1 * Ry * sum(Lg / Ln * Mp)")
elastic_moment = _n.formula("Momen dengan gempa elastis", "M_top = 1.2 * MD + gamma_L * ML + mu * ME")
end_moment = _n.formula("Momen ujung kolom", "M_end = min(M_kap, M_top)")
design_moment = _n.formula("Momen rencana kolom", "Mu = max(M_env, Ma, Mb)")
capacity_axial = _n.formula("Gaya aksial akibat sendi plastis", "N_kap = sum(Mp / Ln) + 1.05 * (ND + NL)")
elastic_axial = _n.formula("Gaya aksial dengan gempa elastis", "N_top = 1.2 * ND + gamma_L * NL + mu * NE")
design_axial = _n.formula("Gaya aksial rencana", "Nu = max(N_env, min(N_kap, N_top))")
column_shear = _n.formula("Gaya geser akibat momen rencana", "V_kap = 2 * Mu / hn")

_n = _N.about("panjang tekuk kolom baja", AISC)
restraint = _n.formula("Perbandingan kekakuan", "Gj = sum(Ic / Lc) / sum(Ig / Lg)")
sway_left = _n.formula("Ruas kiri", "left = (GA * GB * (pi / kc)**2 - 36) / (6 * (GA + GB))")
sway_angle = _n.formula("Sudut pada ruas kanan", "theta = 180 / kc")
sway_right = _n.formula("Ruas kanan", "right = pi / kc * cos(theta) / sin(theta)")

trial_depth = _N.about("taksiran balok baja", "").formula("Taksiran tinggi balok", "d_est = L * 10**3 / kd")
steel_weight = _N.about("berat rangka baja", "").formula("Berat baja", "W = sum(wp * L)")


def sway_factor(GA: float, GB: float) -> float:
    """The root of the equation behind the sway alignment chart."""
    from scipy.optimize import brentq  # slow to load, and few runs need it

    def gap(angle: float) -> float:
        return (GA * GB * angle**2 - 36) / (6 * (GA + GB)) - angle / math.tan(angle)

    return math.pi / float(brentq(gap, 1e-4, math.pi - 1e-12, xtol=1e-12))
