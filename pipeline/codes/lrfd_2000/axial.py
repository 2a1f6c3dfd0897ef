"""Members in tension and in compression."""

from pipeline.calc import from_standard
from pipeline.codes.lrfd_2000 import AISC, LRFD

PHI_YIELD = from_standard(0.9, "LRFD 2000, faktor reduksi untuk leleh tarik")
PHI_FRACTURE = from_standard(0.75, "LRFD 2000, faktor reduksi untuk fraktur")
PHI_COMPRESSION = from_standard(0.85, "LRFD 2000, faktor reduksi untuk tekan")
TENSION_SLENDERNESS = from_standard(240.0, "LRFD 2000, batas kelangsingan batang tarik utama")
COMPRESSION_SLENDERNESS = from_standard(200.0, "LRFD 2000, batas kelangsingan batang tekan")
STOCKY = from_standard(0.25, "LRFD 2000, awal kurva tekuk kolom")
ELASTIC = from_standard(1.2, "LRFD 2000, awal tekuk elastis")
ELASTIC_AISC = from_standard(1.5, "AISC-LRFD, awal tekuk elastis")
HELD_AT_ENDS = from_standard(1.0, "LRFD 2000, faktor panjang tekuk batang yang kedua ujungnya dianggap sendi")
LENGTH_FACTOR = "k_{{c{}}}"  # its symbol about an axis
NOTATION = _N = LRFD.extended("""
    lam      | λ          |     | kelangsingan batang
    lam_x    | λ_x        |     | kelangsingan terhadap sumbu kuat
    lam_y    | λ_y        |     | kelangsingan terhadap sumbu lemah
    lam_max  | λ_{maks}   |     | kelangsingan terbesar yang diizinkan
    lam_c    | λ_c        |     | parameter kelangsingan kolom
    lam_lim  | λ_{batas}  |     | batas berlakunya suatu kurva tekuk
    kc       | k_c        |     | faktor panjang tekuk
    omega    | ω          |     | faktor tekuk
    fcr      | f_{cr}     | MPa | tegangan kritis
    fcry     | f_{cry}    | MPa | tegangan kritis tekuk lentur terhadap sumbu simetri
    fcrz     | f_{crz}    | MPa | tegangan kritis tekuk puntir
    fclt     | f_{clt}    | MPa | tegangan kritis tekuk lentur-puntir
    r0       | r_0        | mm  | jari-jari girasi polar terhadap pusat geser
    H        | H          |     | konstanta lentur penampang
    A1       | A_1        | mm2 | luas satu siku
    I1       | I_1        | mm4 | momen inersia satu siku
    r1       | r_1        | mm  | jari-jari girasi terkecil satu siku
    e        | e          | mm  | jarak titik berat siku dari punggungnya
    gap      | t_p        | mm  | tebal pelat buhul
    L1       | L_1        | mm  | jarak terbesar antara pelat kopel
    Ae       | A_e        | mm2 | luas efektif penampang berelemen langsing
    Ael      | A_{el}     | mm2 | luas elemen yang langsing
    lam_e    | λ_e        |     | perbandingan lebar terhadap tebal elemen
    lam_el   | λ_{el}     |     | batas $λ_e$ agar elemen efektif seluruhnya
    k_el     | k_{el}     |     | koefisien batas kelangsingan elemen
    c1       | c_1        |     | faktor ketidaksempurnaan elemen
    c2       | c_2        |     | faktor tekuk elastis elemen
    phi_Nf   | φN_{nf}    | kN  | kuat tarik rencana terhadap fraktur
""")

_n = _N.about("batang tarik baja")
tension_slenderness = _n.formula("Kelangsingan", "lam = L * 10**3 / r")
tension_yield = _n.formula("Kuat tarik rencana, leleh", "phi_Nn = phi * Ag * fy / 10**3")
fracture = _n.formula("Kuat tarik rencana, fraktur", "phi_Nf = phi * U * An * fu / 10**3")
tie_stiff_enough = _n.rule("Kelangsingan batang tarik", "lam <= lam_max")
does_not_yield = _n.rule("Kuat tarik", "Nu <= phi_Nn", strength=True)
does_not_fracture = _n.rule("Fraktur penampang neto", "Nu <= phi_Nf", strength=True)

_n = _N.about("batang tekan baja")
slenderness_x = _n.formula("Kelangsingan, sumbu kuat", "lam_x = kc * L * 10**3 / rx")
slenderness_y = _n.formula("Kelangsingan, sumbu lemah", "lam_y = kc * L * 10**3 / ry")
slenderness = _n.formula("Kelangsingan yang menentukan", "lam = max(lam_x, lam_y)")
strut_slenderness = _n.formula("Kelangsingan terbesar segmen balok yang tertekan", "lam = L * 10**3 / r")
column_parameter = _n.formula("Parameter kelangsingan", "lam_c = lam / pi * sqrt(fy / E)")
inelastic_omega = _n.formula("Faktor tekuk, inelastis", "omega = 1.43 / (1.6 - 0.67 * lam_c)")
elastic_omega = _n.formula("Faktor tekuk, elastis", "omega = 1.25 * lam_c**2")
critical_stress = _n.formula("Tegangan kritis", "fcr = fy / omega")
_aisc = _N.about("batang tekan baja", AISC)
inelastic_stress = _aisc.formula("Tegangan kritis, inelastis", "fcr = 0.658**(lam_c**2) * fy")
elastic_stress = _aisc.formula("Tegangan kritis, elastis", "fcr = 0.877 / lam_c**2 * fy")
compression_strength = _n.formula("Kuat tekan rencana", "phi_Nn = phi * Ag * fcr / 10**3")
curve_applies = _n.rule("Jenis tekuk", "lam_c <= lam_lim")
strut_stiff_enough = _n.rule("Kelangsingan batang tekan", "lam <= lam_max")
does_not_buckle = _n.rule("Kuat tekan", "Nu <= phi_Nn", strength=True)

_n = _N.about("siku ganda")
pair_radius_x = _n.formula("Jari-jari girasi, sumbu bahan", "rx = sqrt(I1 / A1)")
pair_inertia = _n.formula("Momen inersia, sumbu bebas bahan", "Iy = 2 * (I1 + A1 * (e + gap / 2)**2)")
pair_radius_y = _n.formula("Jari-jari girasi, sumbu bebas bahan", "ry = sqrt(Iy / (2 * A1))")
polar_radius = _n.formula("Jari-jari girasi polar", "r0 = sqrt(rx**2 + ry**2 + (e - t / 2)**2)")
flexural_constant = _n.formula("Konstanta lentur", "H = (rx**2 + ry**2) / r0**2")
torsional_stress = _n.formula("Tegangan tekuk puntir", "fcrz = G * J / (Ag * r0**2)")
flexural_torsional_stress = _n.formula(
    "Tegangan tekuk lentur-puntir",
    "fclt = (fcry + fcrz) / (2 * H) * (1 - sqrt(1 - 4 * fcry * fcrz * H / (fcry + fcrz)**2))",
)
pair_strength = _n.formula("Kuat tekan rencana siku ganda", "phi_Nn = phi * Ag * min(fcr, fclt) / 10**3")
stitch_spacing = _n.formula("Jarak pelat kopel terbesar", "L1 = min(0.75 * lam, 50) * r1")

_n = _N.about("elemen langsing", "AISC 360-16")
element_limit = _n.formula("Batas kelangsingan elemen", "lam_el = k_el * sqrt(E / fcr)", "E7")
effective_area = _n.formula(
    "Luas efektif", "Ae = Ag - Ael * max(0, 1 - (1 - c1 * c2 * lam_el / lam_e) * c2 * lam_el / lam_e)", "E7"
)
effective_pipe = _n.formula("Luas efektif pipa", "Ae = min(1, 0.038 * E / (fy * lam_e) + 2 / 3) * Ag", "E7")
