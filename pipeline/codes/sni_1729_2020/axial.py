"""Chapters D and E: members in tension and in compression."""

from pipeline.calc import from_standard
from pipeline.codes.sni_1729_2020 import SNI

PHI_YIELD = from_standard(0.9, "SNI 1729:2020 D2, untuk leleh tarik")
PHI_FRACTURE = from_standard(0.75, "SNI 1729:2020 D2, untuk keruntuhan tarik")
PHI_COMPRESSION = from_standard(0.9, "SNI 1729:2020 E1")
TENSION_SLENDERNESS = from_standard(300.0, "SNI 1729:2020 D1")
COMPRESSION_SLENDERNESS = from_standard(200.0, "SNI 1729:2020 E2")
HELD_AT_ENDS = from_standard(1.0, "SNI 1729:2020 C3, faktor panjang efektif pada analisis langsung")
LENGTH_FACTOR = "K_{}"  # its symbol about an axis
NOTATION = _N = SNI.extended("""
    An      | A_n       | mm2 | luas penampang neto
    U       | U         |     | faktor lag geser
    r       | r_{min}   | mm  | jari-jari girasi terkecil
    lam     | λ         |     | kelangsingan batang
    lam_x   | λ_x       |     | kelangsingan terhadap sumbu kuat
    lam_y   | λ_y       |     | kelangsingan terhadap sumbu lemah
    lam_max | λ_{maks}  |     | kelangsingan terbesar yang dianjurkan
    kc      | K         |     | faktor panjang efektif
    Fe      | F_e       | MPa | tegangan tekuk elastis
    Fe_lim  | F_{e,batas} | MPa | batas $F_e$ antara tekuk inelastis dan elastis
    Fes     | F_{es}    | MPa | tegangan tekuk lentur elastis terhadap sumbu simetri
    Fez     | F_{ez}    | MPa | tegangan tekuk puntir elastis
    Fet     | F_{et}    | MPa | tegangan tekuk lentur-puntir elastis
    fcr     | F_{cr}    | MPa | tegangan kritis
    x0      | x_0       | mm  | jarak pusat geser dari titik berat
    r0      | r_0       | mm  | jari-jari girasi polar terhadap pusat geser
    H       | H         |     | konstanta lentur penampang
    Ae      | A_e       | mm2 | luas efektif penampang berelemen langsing
    Ael     | A_{el}    | mm2 | luas elemen yang langsing
    lam_e   | λ_e       |     | perbandingan lebar terhadap tebal elemen
    lam_el  | λ_{el}    |     | batas $λ_e$ agar elemen efektif seluruhnya
    k_el    | k_{el}    |     | koefisien batas kelangsingan elemen
    c1      | c_1       |     | faktor ketidaksempurnaan elemen
    c2      | c_2       |     | faktor tekuk elastis elemen
    phi_Nf  | φP_{nf}   | kN  | kuat tarik rencana terhadap keruntuhan penampang neto
""")

_n = _N.about("kuat tarik baja")
tension_slenderness = _n.formula("Kelangsingan", "lam = L * 10**3 / r", "D1")
tension_yield = _n.formula("Kuat tarik rencana, leleh", "phi_Nn = phi * fy * Ag / 10**3", "D2")
fracture = _n.formula("Kuat tarik rencana, runtuh", "phi_Nf = phi * fu * U * An / 10**3", "D2")
tie_stiff_enough = _n.rule("Kelangsingan batang tarik", "lam <= lam_max", "D1")
does_not_yield = _n.rule("Kuat tarik", "Nu <= phi_Nn", "D2", strength=True)
does_not_fracture = _n.rule("Keruntuhan penampang neto", "Nu <= phi_Nf", "D2", strength=True)

_n = _N.about("tekuk batang tekan")
slenderness_x = _n.formula("Kelangsingan, sumbu kuat", "lam_x = kc * L * 10**3 / rx", "E2")
slenderness_y = _n.formula("Kelangsingan, sumbu lemah", "lam_y = kc * L * 10**3 / ry", "E2")
slenderness = _n.formula("Kelangsingan yang menentukan", "lam = max(lam_x, lam_y)", "E2")
elastic_buckling = _n.formula("Tegangan tekuk elastis", "Fe = pi**2 * E / lam**2", "E3")
polar_radius = _n.formula("Jari-jari girasi polar", "r0 = sqrt(rx**2 + ry**2 + x0**2)", "E4")
flexural_constant = _n.formula("Konstanta lentur", "H = 1 - x0**2 / r0**2", "E4")
torsional_stress = _n.formula(
    "Tegangan tekuk puntir", "Fez = (pi**2 * E * Cw / (L * 10**3)**2 + G * J) / (Ag * r0**2)", "E4"
)
flexural_torsional_stress = _n.formula(
    "Tegangan tekuk lentur-puntir",
    "Fet = (Fes + Fez) / (2 * H) * (1 - sqrt(1 - 4 * Fes * Fez * H / (Fes + Fez)**2))",
    "E4",
)
least_stress = _n.formula("Tegangan tekuk yang menentukan", "Fe = min(Fe, Fet)", "E4")
inelastic_limit = _n.formula("Batas tekuk inelastis", "Fe_lim = fy / 2.25", "E3")
inelastic_stress = _n.formula("Tegangan kritis, inelastis", "fcr = 0.658**(fy / Fe) * fy", "E3")
elastic_stress = _n.formula("Tegangan kritis, elastis", "fcr = 0.877 * Fe", "E3")
element_limit = _n.formula("Batas kelangsingan elemen", "lam_el = k_el * sqrt(E / fcr)", "E7")
effective_area = _n.formula(
    "Luas efektif", "Ae = Ag - Ael * max(0, 1 - (1 - c1 * c2 * lam_el / lam_e) * c2 * lam_el / lam_e)", "E7"
)
effective_pipe = _n.formula("Luas efektif pipa", "Ae = min(1, 0.038 * E / (fy * lam_e) + 2 / 3) * Ag", "E7")
compression_strength = _n.formula("Kuat tekan rencana", "phi_Nn = phi * fcr * Ag / 10**3", "E3")
is_inelastic = _n.rule("Jenis tekuk", "Fe_lim <= Fe", "E3")
strut_stiff_enough = _n.rule("Kelangsingan batang tekan", "lam <= lam_max", "E2")
does_not_buckle = _n.rule("Kuat tekan", "Nu <= phi_Nn", "E1", strength=True)
