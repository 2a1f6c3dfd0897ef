"""Bending, shear, their interaction with axial force, and deflection."""

from pipeline.calc import Formula, from_standard
from pipeline.codes.lrfd_2000 import LRFD

PHI = from_standard(0.9, "LRFD 2000, faktor reduksi untuk lentur dan geser")
RESIDUAL_STRESS = from_standard(70.0, "LRFD 2000, tegangan sisa profil gilas")
UNSTIFFENED_WEB = from_standard(5.0, "LRFD 2000, untuk badan tanpa pengaku")
LARGE_AXIAL_SHARE = from_standard(0.2, "LRFD 2000, batas antara kedua persamaan interaksi")
INTERACTION_LIMIT = from_standard(1.0, "LRFD 2000, batas persamaan interaksi")
LARGEST_GRADIENT, SPAN_OVER_DEFLECTION = 2.3, 360.0
NOTATION = _N = LRFD.extended("""
    fr      | f_r        | MPa    | tegangan sisa
    S       | S          | mm3    | modulus penampang elastis
    Z       | Z          | mm3    | modulus penampang plastis
    Cw      | I_w        | mm6    | konstanta puntir lengkung
    Mp      | M_p        | kNm    | momen plastis
    Mr      | M_r        | kNm    | momen batas tekuk
    Ml      | M_{n,lok}  | kNm    | momen nominal menurut tekuk lokal
    Mt      | M_{n,lat}  | kNm    | momen nominal menurut tekuk torsi lateral
    lam_f   | λ_f        |        | kelangsingan sayap
    lam_w   | λ_w        |        | kelangsingan badan
    lam_p   | λ_p        |        | batas kelangsingan penampang kompak
    lam_r   | λ_r        |        | batas kelangsingan penampang tak kompak
    Mmax    | M_{maks}   | kNm    | momen terbesar pada segmen tak terkekang
    MA      | M_A        | kNm    | momen pada seperempat segmen
    MB      | M_B        | kNm    | momen pada tengah segmen
    MC      | M_C        | kNm    | momen pada tiga perempat segmen
    Cb      | C_b        |        | faktor pengali momen
    Lb      | L_b        | m      | jarak antara pengekang lateral
    Lp      | L_p        | m      | batas $L_b$ agar momen plastis tercapai
    Lr      | L_r        | m      | batas $L_b$ untuk tekuk inelastis
    X1      | X_1        | MPa    | koefisien pertama tekuk torsi lateral
    X2      | X_2        | 1/MPa2 | koefisien kedua tekuk torsi lateral
    kn      | k_n        |        | koefisien tekuk geser badan
    lam_v   | λ_{v1}     |        | batas $λ_w$ agar badan leleh oleh geser
    lam_v2  | λ_{v2}     |        | batas $λ_w$ untuk tekuk geser inelastis
    Aw      | A_w        | mm2    | luas bidang geser profil
    Mux     | M_{ux}     | kNm    | momen terfaktor terhadap sumbu kuat
    Muy     | M_{uy}     | kNm    | momen terfaktor terhadap sumbu lemah
    phi_Mnx | φM_{nx}    | kNm    | kuat lentur rencana terhadap sumbu kuat
    phi_Mny | φM_{ny}    | kNm    | kuat lentur rencana terhadap sumbu lemah
    eta_N   | η_N        |        | bagian kuat aksial yang terpakai
    eta_lim | η_{batas}  |        | batas antara gaya aksial kecil dan besar
    eta     | η          |        | nilai persamaan interaksi
    eta_max | η_{maks}   |        | nilai interaksi terbesar yang diizinkan
    I       | I          | mm4    | momen inersia pada arah yang ditinjau
    q       | q          | kN/m   | beban merata layan
    P       | P          | kN     | beban terpusat layan
    delta   | δ          | mm     | lendutan akibat beban layan
    delta_max | δ_{izin} | mm     | lendutan terbesar yang diizinkan
""")


def _in_MPa(constant: str) -> dict[str, str]:
    return {constant: "MPa"}


_n = _N.about("tekuk lokal baja")
plastic_moment = weak_plastic_moment = _n.formula("Momen plastis", "Mp = min(Z, 1.5 * S) * fy / 10**6")
plastic_moment_aisc = _N.about(_n.topic, "AISC 360-16").formula("Momen plastis", "Mp = min(Z, 1.6 * S) * fy / 10**6")
angle_moment = _N.about(_n.topic, "AISC 360-16").formula("Momen leleh siku tunggal", "Mp = 0.8 * S * fy / 10**6")
limiting_moment = _n.formula("Momen batas tekuk", "Mr = S * (fy - fr) / 10**6")
half_flange = _n.formula("Kelangsingan sayap profil I", "lam_f = bf / (2 * tf)")
whole_flange = _n.formula("Kelangsingan sayap", "lam_f = bf / tf")
pipe_wall = _n.formula("Kelangsingan dinding pipa", "lam_f = d / t")
compact_flange = _n.formula("Batas sayap kompak", "lam_p = 170 / sqrt(fy)", constants=_in_MPa("170"))
slender_flange = _n.formula("Batas sayap tak kompak", "lam_r = 370 / sqrt(fy - fr)", constants=_in_MPa("370"))
compact_lipped = _n.formula("Batas sayap berkait kompak", "lam_p = 500 / sqrt(fy)", constants=_in_MPa("500"))
slender_lipped = _n.formula("Batas sayap berkait tak kompak", "lam_r = 625 / sqrt(fy)", constants=_in_MPa("625"))
compact_pipe = _n.formula("Batas pipa kompak", "lam_p = 14800 / fy", constants=_in_MPa("14800"))
slender_pipe = _n.formula("Batas pipa tak kompak", "lam_r = 62000 / fy", constants=_in_MPa("62000"))
web_slenderness = _n.formula("Kelangsingan badan", "lam_w = (d - 2 * tf) / tw")
compact_web = _n.formula("Batas badan kompak", "lam_p = 1680 / sqrt(fy)", constants=_in_MPa("1680"))
slender_web = _n.formula("Batas badan tak kompak", "lam_r = 2550 / sqrt(fy)", constants=_in_MPa("2550"))
noncompact_moment = _n.formula("Momen nominal, tak kompak", "Ml = Mp - (Mp - Mr) * (lam_f - lam_p) / (lam_r - lam_p)")
slender_moment = _n.formula("Momen nominal, langsing", "Ml = Mr * (lam_r / lam_f)**2")
flange_is_compact = _n.rule("Kekompakan sayap", "lam_f <= lam_p")
flange_is_not_slender = _n.rule("Kelangsingan sayap", "lam_f <= lam_r")
web_is_compact = _n.rule("Kekompakan badan", "lam_w <= lam_p")
web_is_not_slender = _n.rule("Kelangsingan badan", "lam_w <= lam_r")

_n = _N.about("tekuk lateral baja")
moment_gradient = _n.formula(
    "Faktor pengali momen", f"Cb = min(12.5 * Mmax / (2.5 * Mmax + 3 * MA + 4 * MB + 3 * MC), {LARGEST_GRADIENT})"
)
plastic_length = _n.formula("Batas bentang pendek", "Lp = 1.76 * ry * sqrt(E / fy) / 10**3")
first_coefficient = _n.formula("Koefisien $X_1$", "X1 = pi / S * sqrt(E * G * J * Ag / 2)")
second_coefficient = _n.formula("Koefisien $X_2$", "X2 = 4 * (Cw / Iy) * (S / (G * J))**2")
inelastic_length = _n.formula(
    "Batas bentang menengah", "Lr = ry * X1 / ((fy - fr) * 10**3) * sqrt(1 + sqrt(1 + X2 * (fy - fr)**2))"
)
inelastic_moment = _n.formula("Momen tekuk inelastis", "Mt = Cb * (Mr + (Mp - Mr) * (Lr - Lb) / (Lr - Lp))")
elastic_moment = _n.formula(
    "Momen tekuk elastis",
    "Mt = Cb * S * X1 * sqrt(2) * ry / (Lb * 10**9) * sqrt(1 + X1**2 * X2 / 2 * (ry / (Lb * 10**3))**2)",
)
nominal_moment = _n.formula("Momen nominal", "Mn = min(Mp, Mt)")
span_is_short = _n.rule("Panjang tak terkekang", "Lb <= Lp")
span_is_medium = _n.rule("Jenis tekuk lateral", "Lb <= Lr")

_n = _N.about("lentur baja")
design_moment = _n.formula("Kuat lentur rencana", "phi_Mn = phi * Mn")
strong_in_bending = _n.rule("Kuat lentur", "Mu <= phi_Mn", strength=True)

_n = _N.about("geser baja")
web_area = _n.formula("Luas badan", "Aw = d * tw")
flange_area = _n.formula("Luas kedua sayap", "Aw = 2 * bf * tf")
yielding_web = _n.formula("Batas leleh geser", "lam_v = 1.1 * sqrt(kn * E / fy)")
inelastic_web = _n.formula("Batas tekuk geser inelastis", "lam_v2 = 1.37 * sqrt(kn * E / fy)")
shear_yield = _n.formula("Kuat geser rencana", "phi_Vn = phi * 0.6 * fy * Aw / 10**3")
shear_inelastic = _n.formula("Kuat geser, tekuk inelastis", "phi_Vn = phi * 0.6 * fy * Aw * lam_v / (lam_w * 10**3)")
shear_elastic = _n.formula("Kuat geser, tekuk elastis", "phi_Vn = phi * 0.9 * Aw * kn * E / (lam_w**2 * 10**3)")
shear_of_pipe = _n.formula("Kuat geser pipa", "phi_Vn = phi * 0.3 * fy * Ag / 10**3")
web_yields = _n.rule("Kelangsingan badan terhadap geser", "lam_w <= lam_v")
web_is_inelastic = _n.rule("Jenis tekuk geser", "lam_w <= lam_v2")
strong_in_shear = _n.rule("Kuat geser", "Vu <= phi_Vn", strength=True)

_n = _N.about("interaksi baja")
axial_share = _n.formula("Rasio gaya aksial", "eta_N = Nu / phi_Nn")
biaxial = _n.formula("Interaksi lentur dua arah", "eta = Mux / phi_Mnx + Muy / phi_Mny")
large_axial = _n.formula("Interaksi, aksial besar", "eta = eta_N + 8 / 9 * (Mux / phi_Mnx + Muy / phi_Mny)")
small_axial = _n.formula("Interaksi, aksial kecil", "eta = eta_N / 2 + (Mux / phi_Mnx + Muy / phi_Mny)")
large_axial_plane = _n.formula("Interaksi satu arah, aksial besar", "eta = eta_N + 8 / 9 * (Mu / phi_Mn)")
small_axial_plane = _n.formula("Interaksi satu arah, aksial kecil", "eta = eta_N / 2 + Mu / phi_Mn")
axial_is_large = _n.rule("Persamaan interaksi yang berlaku", "eta_lim <= eta_N")
interaction_holds = _n.rule("Interaksi gaya aksial dan momen", "eta <= eta_max", strength=True)
biaxial_holds = _n.rule("Lentur dua arah", "eta <= eta_max", strength=True)

_n = _N.about("lendutan baja")
simple_deflection = _N.about(_n.topic, "").formula(
    "Lendutan balok sederhana", "delta = (5 * q * L**4 / 384 + P * L**3 / 48) * 10**12 / (E * I)"
)
deflection_limit = _n.formula("Lendutan izin", "delta_max = L * 10**3 / 360")
stiff_enough = _n.rule("Lendutan", "delta <= delta_max")


def torsion_terms(shape: str) -> dict[str, Formula]:
    """What the formulas of lateral-torsional buckling take from the section, by operand."""
    return {"X1": first_coefficient, "X2": second_coefficient}
