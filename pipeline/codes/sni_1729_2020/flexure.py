"""Chapters F, G and H: bending, shear, and their interaction with axial force. Chapter L: stiffness in service."""

import math

from pipeline.calc import Formula, from_standard
from pipeline.codes.sni_1729_2020 import SNI

PHI = from_standard(0.9, "SNI 1729:2020 F1 dan G1")
PHI_STOCKY_WEB = from_standard(1.0, "SNI 1729:2020 G2.1, untuk badan profil I gilas yang leleh oleh geser")
NO_SHEAR_BUCKLING = from_standard(1.0, "SNI 1729:2020 G2.1, untuk badan yang tidak menekuk")
UNSTIFFENED_WEB = from_standard(5.34, "SNI 1729:2020 G2.1, untuk badan tanpa pengaku")
FLANGE_IN_SHEAR = from_standard(1.2, "SNI 1729:2020 G6")
LARGE_AXIAL_SHARE = from_standard(0.2, "SNI 1729:2020 H1.1")
INTERACTION_LIMIT = from_standard(1.0, "SNI 1729:2020 H1.1")
LARGEST_GRADIENT = math.inf
SHAPES = ("I", "kanal", "pipa")  # those whose clauses are declared here
NOTATION = _N = SNI.extended("""
    S       | S         | mm3 | modulus penampang elastis
    Z       | Z         | mm3 | modulus penampang plastis
    k       | k         | mm  | jarak dari muka luar sayap ke ujung lengkung badan
    Mp      | M_p       | kNm | momen plastis
    Mr      | M_r       | kNm | momen pada awal leleh, dengan tegangan sisa
    Ml      | M_{n,lok} | kNm | momen nominal menurut tekuk lokal
    Mt      | M_{n,lat} | kNm | momen nominal menurut tekuk torsi lateral
    lam_f   | λ_f       |     | kelangsingan sayap
    lam_w   | λ_w       |     | kelangsingan badan
    lam_p   | λ_p       |     | batas kelangsingan elemen kompak
    lam_r   | λ_r       |     | batas kelangsingan elemen nonkompak
    Mmax    | M_{maks}  | kNm | momen terbesar pada segmen tak tersokong
    MA      | M_A       | kNm | momen pada seperempat segmen
    MB      | M_B       | kNm | momen pada tengah segmen
    MC      | M_C       | kNm | momen pada tiga perempat segmen
    Cb      | C_b       |     | faktor modifikasi tekuk torsi lateral
    Lb      | L_b       | m   | jarak antara sokongan lateral
    Lp      | L_p       | m   | batas $L_b$ agar momen plastis tercapai
    Lr      | L_r       | m   | batas $L_b$ untuk tekuk inelastis
    rts     | r_{ts}    | mm  | jari-jari girasi efektif
    j       | j         |     | parameter puntir penampang
    Fcr     | F_{cr}    | MPa | tegangan kritis
    kv      | k_v       |     | koefisien tekuk geser
    lam_v   | λ_v       |     | batas $λ_w$ agar badan profil I gilas leleh oleh geser
    Cv      | C_v       |     | koefisien kuat geser
    Aw      | A_w       | mm2 | luas bidang geser profil
    Mux     | M_{ux}    | kNm | momen terfaktor terhadap sumbu kuat
    Muy     | M_{uy}    | kNm | momen terfaktor terhadap sumbu lemah
    phi_Mnx | φM_{nx}   | kNm | kuat lentur rencana terhadap sumbu kuat
    phi_Mny | φM_{ny}   | kNm | kuat lentur rencana terhadap sumbu lemah
    eta_N   | η_P       |     | bagian kuat aksial yang terpakai
    eta_lim | η_{batas} |     | batas antara gaya aksial kecil dan besar
    eta     | η         |     | nilai persamaan interaksi
    eta_max | η_{maks}  |     | nilai interaksi terbesar yang diizinkan
    n       | n_δ       |     | pembagi bentang atau tinggi pada batas layan
    Hc      | H_k       | m   | tinggi kolom
    delta   | δ         | mm  | lendutan akibat beban layan
    delta_max | δ_{izin} | mm | lendutan terbesar yang diizinkan
    sway_W  | Δ_W       | mm  | simpangan kolom akibat beban angin ultimit
    sway    | Δ         | mm  | simpangan kolom akibat beban angin layan
    sway_max | Δ_{izin} | mm  | simpangan terbesar yang diizinkan
""")

_TABLE = "Tabel B4.1b"
_n = _N.about("tekuk lokal profil")
plastic_moment = _n.formula("Momen plastis", "Mp = fy * Z / 10**6", "F2.1")
weak_plastic_moment = _n.formula("Momen plastis", "Mp = min(Z, 1.6 * S) * fy / 10**6", "F6.1")
limiting_moment = _n.formula("Momen awal leleh", "Mr = 0.7 * fy * S / 10**6", "F2.2")
half_flange = _n.formula("Kelangsingan sayap", "lam_f = bf / (2 * tf)", _TABLE)
whole_flange = _n.formula("Kelangsingan sayap kanal", "lam_f = bf / tf", _TABLE)
pipe_wall = _n.formula("Kelangsingan dinding pipa", "lam_f = d / t", _TABLE)
compact_flange = _n.formula("Batas sayap kompak", "lam_p = 0.38 * sqrt(E / fy)", _TABLE)
slender_flange = _n.formula("Batas sayap nonkompak", "lam_r = 1.0 * sqrt(E / fy)", _TABLE)
compact_pipe = _n.formula("Batas pipa kompak", "lam_p = 0.07 * E / fy", _TABLE)
slender_pipe = _n.formula("Batas pipa nonkompak", "lam_r = 0.31 * E / fy", _TABLE)
web_slenderness = _n.formula("Kelangsingan badan", "lam_w = (d - 2 * k) / tw", _TABLE)
compact_web = _n.formula("Batas badan kompak", "lam_p = 3.76 * sqrt(E / fy)", _TABLE)
noncompact_moment = _n.formula(
    "Momen tekuk lokal sayap", "Ml = Mp - (Mp - Mr) * (lam_f - lam_p) / (lam_r - lam_p)", "F3.2"
)
noncompact_pipe = _n.formula("Momen tekuk lokal pipa", "Ml = (0.021 * E / lam_f + fy) * S / 10**6", "F8.2")
flange_is_compact = _n.rule("Kekompakan sayap", "lam_f <= lam_p", _TABLE)
flange_is_not_slender = _n.rule("Kelangsingan sayap", "lam_f <= lam_r", _TABLE)
web_is_compact = _n.rule("Kekompakan badan", "lam_w <= lam_p", _TABLE)

_n = _N.about("tekuk torsi lateral")
moment_gradient = _n.formula("Faktor modifikasi", "Cb = 12.5 * Mmax / (2.5 * Mmax + 3 * MA + 4 * MB + 3 * MC)", "F1")
plastic_length = _n.formula("Batas panjang plastis", "Lp = 1.76 * ry * sqrt(E / fy) / 10**3", "F2.2")
effective_radius = _n.formula("Jari-jari girasi efektif", "rts = sqrt(sqrt(Iy * Cw) / S)", "F2.2")
torsion_of_I = _n.formula("Parameter puntir", "j = J / (S * (d - tf))", "F2.2")
torsion_of_channel = _n.formula("Parameter puntir kanal", "j = J / (2 * S) * sqrt(Iy / Cw)", "F2.2")
inelastic_length = _n.formula(
    "Batas panjang inelastis",
    "Lr = 1.95 * rts * E / (0.7 * fy * 10**3) * sqrt(j + sqrt(j**2 + 6.76 * (0.7 * fy / E)**2))",
    "F2.2",
)
inelastic_moment = _n.formula("Momen tekuk inelastis", "Mt = Cb * (Mp - (Mp - Mr) * (Lb - Lp) / (Lr - Lp))", "F2.2")
lateral_stress = _n.formula(
    "Tegangan tekuk torsi lateral",
    "Fcr = Cb * pi**2 * E / (Lb * 10**3 / rts)**2 * sqrt(1 + 0.078 * j * (Lb * 10**3 / rts)**2)",
    "F2.2",
)
elastic_moment = _n.formula("Momen tekuk elastis", "Mt = Fcr * S / 10**6", "F2.2")
nominal_moment = _n.formula("Momen nominal", "Mn = min(Mp, Mt)", "F2")
design_moment = _n.formula("Kuat lentur rencana", "phi_Mn = phi * Mn", "F1")
span_is_short = _n.rule("Panjang tak tersokong", "Lb <= Lp", "F2.2")
span_is_medium = _n.rule("Jenis tekuk lateral", "Lb <= Lr", "F2.2")
strong_in_bending = _n.rule("Kuat lentur", "Mu <= phi_Mn", "F1", strength=True)

_n = _N.about("kuat geser profil")
web_area = _n.formula("Luas badan", "Aw = d * tw", "G2.1")
flange_area = _n.formula("Luas kedua sayap", "Aw = 2 * bf * tf", "G6")
stocky_web = _n.formula("Batas leleh geser", "lam_v = 2.24 * sqrt(E / fy)", "G2.1")
shear_coefficient = _n.formula("Koefisien kuat geser", "Cv = min(1, 1.10 * sqrt(kv * E / fy) / lam_w)", "G2.1")
shear_strength = _n.formula("Kuat geser rencana", "phi_Vn = phi * 0.6 * fy * Aw * Cv / 10**3", "G2.1")
shear_of_pipe = _n.formula(
    "Kuat geser pipa", "phi_Vn = phi * min(0.6 * fy, 0.78 * E / (d / t)**1.5) * Ag / (2 * 10**3)", "G5"
)
web_yields = _n.rule("Kelangsingan badan terhadap geser", "lam_w <= lam_v", "G2.1")
strong_in_shear = _n.rule("Kuat geser", "Vu <= phi_Vn", "G1", strength=True)

_n = _N.about("interaksi aksial dan lentur", "SNI 1729:2020 H1")
axial_share = _n.formula("Rasio gaya aksial", "eta_N = Nu / phi_Nn")
large_axial = _n.formula("Interaksi, aksial besar", "eta = eta_N + 8 / 9 * (Mux / phi_Mnx + Muy / phi_Mny)")
small_axial = _n.formula("Interaksi, aksial kecil", "eta = eta_N / 2 + (Mux / phi_Mnx + Muy / phi_Mny)")
large_axial_plane = _n.formula("Interaksi satu arah, aksial besar", "eta = eta_N + 8 / 9 * (Mu / phi_Mn)")
small_axial_plane = _n.formula("Interaksi satu arah, aksial kecil", "eta = eta_N / 2 + Mu / phi_Mn")
axial_is_large = _n.rule("Persamaan interaksi yang berlaku", "eta_lim <= eta_N")
interaction_holds = _n.rule("Interaksi gaya aksial dan momen", "eta <= eta_max", strength=True)

# The standard gives no limits: they are settings.
_n = _N.about("kemampuan layan baja", "")
deflection_limit = _n.formula("Lendutan izin", "delta_max = L * 10**3 / n")
service_sway = _n.formula("Simpangan layan", "sway = 0.6 * sway_W")
sway_limit = _n.formula("Simpangan izin", "sway_max = Hc * 10**3 / n")
stiff_enough = _n.rule("Lendutan", "delta <= delta_max")
sways_little = _n.rule("Simpangan akibat angin", "sway <= sway_max")


def torsion_terms(shape: str) -> dict[str, Formula]:
    """What the formulas of lateral-torsional buckling take from the section, by operand."""
    return {"rts": effective_radius, "j": torsion_of_I if shape == "I" else torsion_of_channel}
