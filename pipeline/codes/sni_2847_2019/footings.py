"""Pad footings under one column. The soil pressures are statics and cite no clause."""

from pipeline.calc import by_default
from pipeline.codes.sni_2847_2019 import development, fixed

PHI_FLEXURE, PHI_SHEAR, PHI_BEARING, PHI_PLAIN = (fixed(phi, "Tabel 21.2.1") for phi in (0.9, 0.75, 0.65, 0.6))
LEAST_DEPTH, LEAST_COVER = fixed(150.0, "Pasal 13.3.1.2"), fixed(75.0, "Tabel 20.6.1.3.1")
LEAST_CONTACT = by_default(0.5, "aturan Hitung: setengah dasar tetap menekan tanah pada gempa atau angin")
FULL_CONTACT = by_default(1.0, "aturan Hitung: seluruh dasar menekan tanah pada beban tetap")
NOTATION = _N = development.NOTATION.extended("""
    Bx       | B_x         | m     | sisi telapak searah x
    By       | B_y         | m     | sisi telapak searah y
    L        | L           | m     | sisi telapak pada arah yang ditinjau
    B        | B           | m     | sisi telapak tegak lurus arah yang ditinjau
    h        | h           | mm    | tebal telapak
    cx       | c_x         | mm    | sisi kolom searah x
    cy       | c_y         | mm    | sisi kolom searah y
    ck       | c_k         | mm    | sisi kolom pada arah yang ditinjau
    hs       | h_t         | m     | tebal tanah di atas telapak
    gs       | γ_t         | kN/m3 | berat jenis tanah timbunan
    gc       | γ_c         | kN/m3 | berat jenis beton
    w        | w_f         | kN/m2 | berat telapak dan tanah di atasnya
    kD       | k_D         |       | faktor beban mati dalam kombinasi yang ditinjau
    Pk       | P_k         | kN    | gaya aksial di kaki kolom, positif bila tekan
    Mk       | M_k         | kNm   | momen di kaki kolom
    Hk       | H_k         | kN    | gaya mendatar di kaki kolom
    P        | P           | kN    | gaya vertikal di dasar telapak
    M        | M           | kNm   | momen di dasar telapak
    Mx       | M_x         | kNm   | momen di dasar telapak, arah x
    My       | M_y         | kNm   | momen di dasar telapak, arah y
    M_hold   | M_{tahan}   | kNm   | momen penahan guling terhadap tepi telapak
    q_max    | q_{maks}    | kN/m2 | tekanan tanah terbesar
    q_min    | q_{min}     | kN/m2 | tekanan tanah terkecil
    q_zero   | q_0         | kN/m2 | batas tekanan tanah, karena tanah tidak menahan tarik
    q_typed  | q_a         | kN/m2 | tegangan izin tanah
    k_a      | k_a         |       | pengali tegangan izin pada kombinasi dengan gempa atau angin
    q_allow  | q_{izin}    | kN/m2 | tegangan izin tanah pada kombinasi yang ditinjau
    touch    | r_A         |       | bagian luas dasar yang menekan tanah
    touch_0  | r_{A,min}   |       | bagian luas dasar terkecil yang harus menekan tanah
    e        | e           | m     | eksentrisitas gaya vertikal
    e_kern   | L/6         | m     | batas inti dasar telapak
    Lc       | L_c         | m     | panjang diagram tekanan tanah, dari tepi sampai tekanannya nol
    slope    | m_q         | kN/m3 | berkurangnya tekanan tanah tiap meter dari tepi
    arm      | l_k         | m     | jarak penampang kritis dari tepi telapak
    lq       | l_q         | m     | bagian $l_k$ yang menekan tanah
    d_min    | d_{min}     | mm    | tinggi efektif terkecil
    cover_0  | p_{b,min}   | mm    | selimut terkecil beton yang dicor pada tanah
    phi_Vc   | φV_c        | kN    | kuat geser rencana beton
    b1       | b_1         | mm    | sisi keliling kritis searah momen
    b2       | b_2         | mm    | sisi keliling kritis tegak lurus arah momen
    bo       | b_o         | mm    | keliling kritis geser dua arah
    beta     | β           |       | sisi panjang dibagi sisi pendek
    gv       | γ_v         |       | bagian momen yang disalurkan sebagai geser
    Jc       | J_c         | mm4   | momen inersia polar keliling kritis
    vm       | v_M         | MPa   | tegangan geser akibat momen kolom
    vu       | v_u         | MPa   | tegangan geser dua arah terfaktor
    phi_vc   | φv_c        | MPa   | kuat geser dua arah rencana
    Rn       | R_n         | MPa   | koefisien tahanan yang diperlukan
    Rn_max   | R_{n,maks}  | MPa   | koefisien tahanan terbesar penampang terkendali tarik
    rho_g    | ρ_{min}     |       | rasio tulangan terkecil terhadap luas bruto
    k_b      | k_b         |       | pengali tulangan arah pendek agar jalur tengahnya terpenuhi
    As_use   | A_{s,pakai} | mm2   | luas tulangan yang harus dipasang
    As_max   | A_{s,maks}  | mm2   | luas tulangan terbesar penampang terkendali tarik
    M_top    | M_{u,atas}  | kNm   | momen negatif akibat berat telapak dan tanah
    phi_Mp   | φM_{n,polos} | kNm  | kuat lentur rencana beton polos
    fck      | f'_{c,k}    | MPa   | kuat tekan beton kolom
    Ast      | A_{st}      | mm2   | luas tulangan kolom yang diteruskan ke dalam telapak
    k_A      | k_{A}       |       | pengali kuat tumpu karena pengekangan beton sekitarnya
    phi_Bn   | φB_n        | kN    | kuat tumpu rencana
    reach    | l_{telapak} | m     | jumlah setengah sisi dua telapak yang berdekatan
    apart    | l_{kolom}   | m     | jarak antara kedua kolomnya
    count    | n_f         |       | jumlah fondasi
    V        | V_b         | m3    | volume beton
""")
_UNITS = {"8.3": "MPa", "450": "mm", "50": "mm"}
_ROOT = "min(sqrt(fc), 8.3)"

_n = _N.about("tekanan tanah", "")
own_weight = _n.formula("Berat telapak dan tanah", "w = gc * h / 10**3 + gs * hs")
base_force = _n.formula("Gaya vertikal di dasar", "P = Pk + kD * w * Bx * By")
base_moment = _n.formula("Momen di dasar", "M = Mk + Hk * h / 10**3")
_BENDING = "6 * Mx / (By * Bx**2) {0} 6 * My / (Bx * By**2)"
least_pressure = _n.formula("Tekanan terkecil", f"q_min = P / (Bx * By) - {_BENDING.format('-')}")
largest_pressure = _n.formula("Tekanan terbesar", f"q_max = P / (Bx * By) + {_BENDING.format('+')}")
allowed_pressure = _n.formula("Tegangan izin", "q_allow = k_a * q_typed")
holding_moment = _n.formula("Momen penahan", "M_hold = P * L / 2")
all_in_contact = _n.rule("Bidang sentuh", "q_zero <= q_min")
soil_strong_enough = _N.about("tekanan tanah").rule(
    "Tekanan tanah", "q_max <= q_allow", "Pasal 13.3.1.1", strength=True
)
enough_contact = _n.rule("Luas bidang sentuh", "touch_0 <= touch")
stands = _n.rule("Guling", "M <= M_hold")
clear_of_neighbours = _n.rule("Jarak antartelapak", "reach <= apart")

_n = _N.about("gaya dalam telapak", "")
eccentricity = _n.formula("Eksentrisitas", "e = M / P")
within_kern = _n.rule("Letak resultan", "e <= e_kern")
edge_pressure = _n.formula("Tekanan di tepi", "q_max = P / (B * L) * (1 + 6 * e / L)")
pressure_slope = _n.formula("Kemiringan diagram tekanan", "slope = 12 * M / (B * L**3)")
contact_length = _n.formula("Panjang bidang sentuh", "Lc = 3 * (L / 2 - e)")
lifted_edge_pressure = _n.formula("Tekanan di tepi, dasar terangkat", "q_max = 2 * P / (B * Lc)")
lifted_slope = _n.formula("Kemiringan diagram tekanan, dasar terangkat", "slope = q_max / Lc")
_n = _N.about("gaya dalam telapak")
face_arm = _n.formula("Jarak muka kolom dari tepi", "arm = (L - ck / 10**3) / 2", "Tabel 13.2.7.1")
shear_arm = _n.formula(
    "Jarak penampang geser dari tepi", "arm = max(0, (L - ck / 10**3) / 2 - d / 10**3)", "Pasal 13.2.7.2"
)
face_moment = _n.formula(
    "Momen di muka kolom",
    "Mu = B * (q_max * lq * (arm - lq / 2) - slope * lq**2 * (arm / 2 - lq / 3) - kD * w * arm**2 / 2)",
    "Pasal 13.2.6.6",
)
section_shear = _n.formula(
    "Gaya geser satu arah", "Vu = B * (q_max * lq - slope * lq**2 / 2 - kD * w * arm)", "Pasal 13.2.7.2"
)

_n = _N.about("geser telapak")
depth = _n.about("geser telapak", "").formula("Tinggi efektif, pada lapis tulangan kedua", "d = h - cover - 1.5 * D")
one_way_strength = _n.formula(
    "Kuat geser satu arah", f"phi_Vc = phi * 0.17 * {_ROOT} * B * d", "Pasal 22.5.5.1", _UNITS
)
perimeter = _n.formula("Keliling kritis", "bo = 2 * (cx + d) + 2 * (cy + d)", "Pasal 22.6.4.1")
punching_force = _n.formula(
    "Gaya geser dua arah", "Vu = Pk * (1 - (cx + d) * (cy + d) / (Bx * By * 10**6))", "Pasal 13.2.7.2"
)
shear_share = _n.formula("Bagian momen sebagai geser", "gv = 1 - 1 / (1 + 2 / 3 * sqrt(b1 / b2))", "Pasal 8.4.4.2.2")
polar_inertia = _n.formula(
    "Inersia polar", "Jc = d * b1**3 / 6 + b1 * d**3 / 6 + d * b2 * b1**2 / 2", "Pasal R8.4.4.2.3"
)
moment_stress = _n.formula("Tegangan akibat momen", "vm = gv * M * 10**6 * b1 / (2 * Jc)", "Pasal 8.4.4.2.3")
punching_stress = _n.formula("Tegangan geser dua arah", "vu = Vu * 10**3 / (bo * d) + sum(vm)", "Pasal 8.4.4.2.3")
punching_strength = _n.formula(
    "Kuat geser dua arah",
    f"phi_vc = phi * min(0.33, 0.17 * (1 + 2 / beta), 0.083 * (2 + 40 * d / bo)) * {_ROOT}", "Tabel 22.6.5.2", _UNITS,
)  # fmt: skip
deep_enough = _n.rule("Tinggi efektif telapak", "d_min <= d", "Pasal 13.3.1.2")
covered = _n.rule("Selimut telapak", "cover_0 <= cover", "Tabel 20.6.1.3.1")
carries_one_way = _n.rule("Geser satu arah", "Vu <= phi_Vc", "Pasal 7.5.1.1", strength=True)
carries_punching = _n.rule("Geser dua arah", "vu <= phi_vc", "Pasal 8.5.1.1", strength=True)

_n = _N.about("tulangan telapak")
resistance = _n.formula("Koefisien tahanan", "Rn = Mu * 10**3 / (phi * B * d**2)", "Pasal 22.2")
required_area = _n.formula(
    "Luas tulangan perlu",
    "As_req = 0.85 * fc / fy * (1 - sqrt(1 - 2 * Rn / (0.85 * fc))) * B * 10**3 * d",
    "Pasal 22.2",
)
band_factor = _n.formula("Pengali tulangan arah pendek", "k_b = 2 * beta / (beta + 1)", "Pasal 13.3.3.3")
area_to_use = _n.formula(
    "Luas yang harus dipasang", "As_use = max(k_b * As_req, rho_g * B * 10**3 * h)", "Tabel 8.6.1.1"
)
spacing_limit = _n.formula("Jarak terbesar", "s_max = min(2 * h, 450)", "Pasal 8.7.2.2", _UNITS)
area_provided = _n.about("tulangan telapak", "").formula("Luas tulangan terpasang", "As = n * (pi * D**2 / 4)")
moment_strength = _n.formula(
    "Kuat lentur", "phi_Mn = phi * As * fy * (d - As * fy / (1.7 * fc * B * 10**3)) / 10**6", "Pasal 22.2"
)
largest_area = _n.formula("Luas tulangan terbesar", "As_max = rho_max * B * 10**3 * d", "Tabel 21.2.2")
free_length = _n.about("tulangan telapak", "").formula("Panjang di luar muka kolom", "l_avail = arm * 10**3 - cover")
hogging = _n.formula("Momen negatif pada sisi yang terangkat", "M_top = kD * w * B * arm**2 / 2", "Pasal 13.2.6.6")
plain_strength = _n.formula(
    "Kuat lentur beton polos",
    "phi_Mp = phi * 0.42 * sqrt(fc) * B * (h - 50) ** 2 / (6 * 10**3)",
    "Pasal 14.5.2.1",
    _UNITS,
)
singly_possible = _n.rule("Tebal terhadap lentur", "Rn <= Rn_max", "Tabel 21.2.2")
carries_moment = _n.rule("Kuat lentur", "Mu <= phi_Mn", "Pasal 8.5.1.1", strength=True)
carries_hogging = _n.rule("Kuat lentur tulangan atas", "M_top <= phi_Mn", "Pasal 18.13.2.4", strength=True)
plain_suffices = _n.rule("Perlunya tulangan atas", "M_top <= phi_Mp", "Pasal 14.5.2.1")
enough_steel = _n.rule("Luas tulangan", "As_use <= As", "Pasal 8.6.1.1, 13.3.3.3")
tension_controlled = _n.rule("Tulangan maksimum", "As <= As_max", "Tabel 21.2.2")
close_enough = _n.rule("Jarak tulangan", "s <= s_max", "Pasal 8.7.2.2")
develops_straight = _n.rule("Penyaluran batang lurus", "ld <= l_avail", "Pasal 13.2.8")
develops_hooked = _n.rule("Penyaluran dengan kait", "ldh <= l_avail", "Pasal 13.2.8")

_n = _N.about("sambungan kolom dan telapak")
confinement = _n.formula(
    "Pengali kuat tumpu", "k_A = min(2, Bx * 10**3 / cx, By * 10**3 / cy, 1 + 4 * h / max(cx, cy))", "Tabel 22.8.3.2"
)
bearing_strength = _n.formula(
    "Kuat tumpu", "phi_Bn = phi * (0.85 * min(fck, k_A * fc) * cx * cy + fy * Ast) / 10**3", "Pasal 16.3.3, 22.8.3.2"
)
embedment = _n.about("sambungan kolom dan telapak", "").formula(
    "Kedalaman yang tersedia", "l_avail = h - cover - 2 * D"
)
carries_bearing = _n.rule("Kuat tumpu", "Pk <= phi_Bn", "Pasal 22.8.3.1", strength=True)
dowels_develop = _n.rule("Penyaluran tekan tulangan kolom", "ldc <= l_avail", "Pasal 16.3.5.1")
dowels_hook = _n.rule("Penyaluran tarik tulangan kolom", "ldh <= l_avail", "Pasal 16.3.5.2, 18.13.2.2")

volume = _N.about("volume", "").formula("Volume telapak", "V = count * Bx * By * h / 10**3")
