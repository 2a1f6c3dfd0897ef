"""Columns: design forces, slenderness, axial load with bending, and ties."""

from pipeline.codes.sksni_1991 import fixed, shear

PHI = PHI_TENSION = PHI_BUCKLING = fixed(0.65, "untuk kolom bersengkang")
LEAST_RATIO, LARGEST_RATIO, LARGEST_SPECIAL_RATIO = map(fixed, (0.01, 0.06, 0.06))
STOCKY_UP_TO, SLENDEREST = fixed(22.0), fixed(100.0)
PINNED = 10.0  # ψ of an end that nothing restrains
NOTATION = _N = shear.NOTATION.extended("""
    hk       | h_k           | m   | tinggi kolom, dari as ke as
    hn       | h_n           | m   | tinggi bersih kolom
    lb       | l_b           | m   | bentang balok, dari as ke as
    Mkap     | M_{kap}       | kNm | momen kapasitas
    SM       | ΣM_b          | kNm | jumlah momen kapasitas balok pada sumbu kolom
    SMp      | ΣM_{b,t}      | kNm | jumlah momen kapasitas balok pada arah tegak lurusnya
    omega_d  | ω_d           |     | faktor pembesar dinamis
    alpha    | α_k           |     | faktor distribusi momen kolom
    MD       | M_D           | kNm | momen akibat beban mati
    ML       | M_L           | kNm | momen akibat beban hidup
    ME       | M_E           | kNm | momen akibat beban gempa
    MEp      | M_{E,t}       | kNm | momen akibat gempa pada arah tegak lurusnya
    MEo      | M_{E,s}       | kNm | momen gempa pada kolom di seberang titik buhul
    M_kap    | M_{u,kap}     | kNm | momen kolom menurut desain kapasitas
    M_top    | M_{maks}      | kNm | momen kolom dengan beban gempa yang diperbesar
    M_env    | M_{komb}      | kNm | momen terbesar dari kombinasi beban
    ND       | N_D           | kN  | gaya aksial akibat beban mati
    NL       | N_L           | kN  | gaya aksial akibat beban hidup
    Ng       | N_g           | kN  | gaya aksial akibat beban gravitasi
    NEx      | N_{E,x}       | kN  | gaya aksial akibat gempa arah x
    NEy      | N_{E,y}       | kN  | gaya aksial akibat gempa arah y
    Vl       | V_{ki}        | kN  | gaya geser kapasitas balok di kiri kolom
    Vr       | V_{ka}        | kN  | gaya geser kapasitas balok di kanan kolom
    Vb       | V_b           | kN  | gaya geser balok dengan momen kapasitas di kedua ujungnya
    SV       | ΣV_b          | kN  | selisih gaya geser kapasitas balok kiri dan kanan, dari semua lantai di atasnya
    SVx      | ΣV_{b,x}      | kN  | $ΣV_b$ untuk balok arah x
    SVy      | ΣV_{b,y}      | kN  | $ΣV_b$ untuk balok arah y
    floors   | n_l           |     | jumlah lantai yang dipikul kolom
    Rv       | R_v           |     | faktor reduksi gaya aksial menurut jumlah lantai
    N_kap    | N_{kap}       | kN  | gaya aksial gempa menurut desain kapasitas
    N_top    | N_{maks}      | kN  | gaya aksial gempa yang diperbesar
    NE       | N_E           | kN  | gaya aksial gempa yang dipakai
    N_env    | N_{komb}      | kN  | gaya aksial terbesar atau terkecil dari kombinasi beban
    Nu       | N_u           | kN  | gaya aksial terfaktor, positif bila tekan
    Ma       | M_a           | kNm | momen di ujung atas kolom
    Mb       | M_b           | kNm | momen di ujung bawah kolom
    phi_o    | φ_o           |     | faktor kuat lebih tulangan
    Vk       | V_k           | kN  | gaya geser akibat momen di kedua ujung kolom
    Vkp      | V_{k,t}       | kN  | $V_k$ pada arah tegak lurusnya
    VEp      | V_{E,t}       | kN  | gaya geser akibat gempa pada arah tegak lurusnya
    Ag       | A_g           | mm2 | luas bruto penampang
    Ik       | I_k           | mm4 | momen inersia bruto kolom
    Ib       | I_b           | mm4 | momen inersia bruto balok
    Ek       | E_k           | MPa | modulus elastisitas kolom
    Eb       | E_b           | MPa | modulus elastisitas balok
    lu       | l_u           | m   | panjang kolom yang tidak ditopang
    psi      | ψ             |     | kekakuan relatif kolom terhadap balok pada suatu ujung
    psi_a    | ψ_A           |     | kekakuan relatif di ujung atas
    psi_b    | ψ_B           |     | kekakuan relatif di ujung bawah
    psi_m    | ψ_m           |     | kekakuan relatif rata-rata
    psi_2    | ψ_{batas}     |     | batas antara kedua rumus panjang efektif
    k        | k             |     | faktor panjang efektif
    lam      | λ             |     | kelangsingan kolom, $kl_u$/$r$
    lam_0    | λ_{pendek}    |     | kelangsingan terbesar kolom pendek
    lam_max  | λ_{maks}      |     | kelangsingan terbesar untuk cara pembesaran momen
    beta_d   | β_d           |     | bagian beban yang bekerja tetap
    kE       | k_E           |     | pengali beban gempa: 4/$K$ pada daktilitas penuh, selain itu 1
    NuD      | N_{u,D}       | kN  | gaya aksial terfaktor akibat beban mati
    EI       | EI_k          | kN·m2 | kekakuan lentur efektif kolom
    Pc       | P_c           | kN  | beban tekuk kolom pada portal bergoyang
    Pcb      | P_{c,b}       | kN  | beban tekuk kolom bila ujungnya tidak bergoyang
    phi_Pcb  | φP_{c,b}      | kN  | beban tekuk rencana kolom
    SPu      | ΣN_u          | kN  | jumlah gaya aksial kolom-kolom yang bergoyang bersama
    SPc      | ΣP_c          | kN  | jumlah beban tekuk kolom-kolom yang bergoyang bersama
    phi_SPc  | φΣP_c         | kN  | beban tekuk rencana satu tingkat
    rM       | r_M           |     | momen ujung terkecil dibagi yang terbesar, positif pada kelengkungan tunggal
    delta_s  | δ_s           |     | faktor pembesaran momen akibat goyangan
    delta_b  | δ_b           |     | faktor pembesaran momen akibat lengkungan kolom
    Mc       | M_c           | kNm | momen terfaktor yang diperbesar
    Ast      | A_{st}        | mm2 | luas seluruh tulangan pokok kolom
    rho_g    | ρ_g           |     | rasio tulangan terhadap luas bruto
    rho_min  | ρ_{min}       |     | rasio tulangan terkecil
    d1       | d'_1          | mm  | jarak lapis terluar dari tepi penampang
    ns       | n_s           |     | jumlah batang pada satu sisi kolom
    gap      | s_b           | mm  | jarak bersih antarbatang
    gap_min  | s_{b,min}     | mm  | jarak bersih terkecil antarbatang
    di       | d_i           | mm  | jarak lapis tulangan ke-$i$ dari serat tekan
    fsi      | f_{si}        | MPa | tegangan lapis tulangan ke-$i$, positif bila tekan
    Fi       | F_i           | kN  | gaya pada lapis tulangan ke-$i$, positif bila tekan
    Cc       | C_c           | kN  | gaya tekan beton
    Ms       | M_s           | kNm | momen gaya-gaya tulangan terhadap tengah penampang
    phi_Pn   | φP_n          | kN  | kuat aksial rencana
    phi_Po   | φP_o          | kN  | kuat tekan rencana tanpa momen
    phi_Pmax | φP_{maks}     | kN  | kuat tekan rencana terbesar
    phi_Pt   | φP_t          | kN  | kuat tarik rencana
    Nt       | N_t           | kN  | gaya tarik terfaktor
    N_low    | N_{batas}     | kN  | gaya aksial yang membatasi berlakunya suatu ketentuan
    e        | e             | mm  | eksentrisitas gaya aksial
    phi_Px   | φP_x          | kN  | kuat aksial rencana pada eksentrisitas arah x saja
    phi_Py   | φP_y          | kN  | kuat aksial rencana pada eksentrisitas arah y saja
    Mcx      | M_{c,x}       | kNm | momen yang diperbesar, arah x
    Mcy      | M_{c,y}       | kNm | momen yang diperbesar, arah y
    phi_Mx   | φM_{n,x}      | kNm | kuat lentur rencana arah x pada gaya aksial $N_u$
    phi_My   | φM_{n,y}      | kNm | kuat lentur rencana arah y pada gaya aksial $N_u$
    eta      | η             |     | jumlah rasio momen kedua arah
    eta_max  | η_{maks}      |     | jumlah rasio momen yang diizinkan
    lo       | l_o           | mm  | panjang daerah ujung kolom
    k_o      | k_o           |     | pengali panjang daerah ujung: 1 atau 1,5
    c1       | c_1           | mm  | sisi terpanjang penampang kolom
    c2       | c_2           | mm  | sisi terpendek penampang kolom
    legs_min | n_{k,min}     |     | jumlah kaki yang diperlukan untuk mengikat tulangan pokok
    s_zone   | s_z           | mm  | batas jarak sengkang menurut daktilitas
""")

_n = _N.about("momen kolom")
beam_moments = _n.formula("Jumlah momen kapasitas balok", "SM = sum(lb / ln * Mkap)")
moment_share = _n.formula("Faktor distribusi", "alpha = ME / (ME + MEo)")
capacity_moment = _n.formula(
    "Momen menurut desain kapasitas", "M_kap = hn / hk * 0.7 * omega_d * alpha * (SM + 0.3 * SMp)"
)
elastic_moment = _n.formula("Momen dengan gempa elastis", "M_top = 1.05 * (MD + ML + 4 / K * (ME + 0.3 * MEp))")
full_ductility_moment = _n.formula("Momen rencana, daktilitas penuh", "Mu = max(M_env, min(M_kap, M_top))")
_n = _N.about("gaya kolom tanpa desain kapasitas")
amplified_moment = _n.formula("Momen dengan gempa diperbesar", "M_top = 1.05 * (MD + ML + omega_d * (ME + 0.3 * MEp))")
limited_ductility_moment = _n.formula("Momen rencana", "Mu = max(M_env, M_top)")
amplified_axial = _n.formula(
    "Gaya aksial gempa yang diperbesar", "NE = 1.05 * omega_d * max(NEx + 0.3 * NEy, NEy + 0.3 * NEx)"
)
amplified_shear = _n.formula(
    "Gaya geser dengan gempa diperbesar", "V_top = 1.05 * (VD + VL + omega_d * (VE + 0.3 * VEp))"
)

_n = _N.about("aksial kolom")
gravity_axial = _n.formula("Gaya aksial gravitasi", "Ng = ND + NL")
beam_shear = _n.formula("Gaya geser kapasitas balok", "Vb = (Mkap_neg + Mkap_pos) / ln")
beam_shears = _n.formula("Selisih gaya geser balok", "SV = abs(sum(Vl - Vr))")
floor_reduction = _n.formula("Faktor reduksi", "Rv = max(0.6, min(1, 1.1 - 0.025 * floors))")
capacity_axial = _n.formula(
    "Gaya aksial gempa menurut desain kapasitas", "N_kap = 0.7 * Rv * max(SVx + 0.3 * SVy, SVy + 0.3 * SVx)"
)
elastic_axial = _n.formula(
    "Gaya aksial gempa elastis", "N_top = 1.05 * (4 / K) * max(NEx + 0.3 * NEy, NEy + 0.3 * NEx)"
)
lesser_axial = _n.formula("Gaya aksial gempa yang dipakai", "NE = min(N_kap, N_top)")
largest_axial = _n.formula("Gaya aksial rencana terbesar", "Nu = max(N_env, 1.05 * Ng + NE)")
least_axial = _n.formula("Gaya aksial rencana terkecil", "Nu = min(N_env, 1.05 * Ng - NE)")

_n = _N.about("geser kolom")
hinge_moment = _n.formula("Momen kapasitas kolom", "Mkap = phi_o * Mn")
end_moment_shear = _n.formula("Gaya geser akibat momen ujung", "Vk = (Ma + Mb) / hn")
capacity_shear = _n.formula("Gaya geser menurut desain kapasitas", "V_kap = Vk + 0.3 * Vkp")
elastic_shear = _n.formula("Gaya geser dengan gempa elastis", "V_top = 1.05 * (VD + VL + 4 / K * (VE + 0.3 * VEp))")

_n = _N.about("kelangsingan")
relative_stiffness = _n.formula("Kekakuan relatif", "psi = sum(Ek * Ik / (2.5 * lu)) / sum(Eb * Ib / (5 * ln))")
mean_stiffness = _n.formula("Kekakuan relatif rata-rata", "psi_m = (psi_a + psi_b) / 2")
well_restrained = _n.rule("Rumus panjang efektif", "psi_m <= psi_2")
restrained_length = _n.formula("Faktor panjang efektif, ujung kaku", "k = (20 - psi_m) / 20 * sqrt(1 + psi_m)")
flexible_length = _n.formula("Faktor panjang efektif, ujung lentur", "k = 0.9 * sqrt(1 + psi_m)")
cantilever_limit = _n.about("kelangsingan", "").formula(
    "Dengan kaki terjepit, tidak melebihi kantilever", "k = min(k, 2)"
)
slenderness = _n.formula("Kelangsingan", "lam = k * lu * 10**3 / sqrt(Ik / Ag)")
is_stocky = _n.rule("Jenis kolom", "lam <= lam_0")
not_too_slender = _n.rule("Kelangsingan terbesar", "lam <= lam_max")

_n = _N.about("pembesaran momen")
sustained_moment = _n.formula("Bagian beban tetap, dari momen", "beta_d = MD / (MD + ML + kE * ME)")
sustained_axial = _n.formula("Bagian beban tetap, dari gaya aksial", "beta_d = min(1, NuD / Nu)")
column_stiffness = _n.formula("Kekakuan efektif", "EI = Ek * Ik / (2.5 * (1 + beta_d) * 10**9)")
buckling_load = _n.formula("Beban tekuk", "Pc = pi**2 * EI / (k * lu) ** 2")
storey_buckling = _n.formula("Beban tekuk rencana tingkat", "phi_SPc = phi * SPc")
braced_buckling = _n.formula("Beban tekuk rencana tanpa goyangan", "phi_Pcb = phi * pi**2 * EI / lu**2")
storey_stable = _n.rule("Kestabilan tingkat", "SPu <= phi_SPc")
column_stable = _n.rule("Kestabilan kolom", "Nu <= phi_Pcb")
sway_magnifier = _n.formula("Pembesaran akibat goyangan", "delta_s = max(1, 1 / (1 - SPu / phi_SPc))")
braced_magnifier = _n.formula(
    "Pembesaran akibat lengkungan", "delta_b = max(1, max(0.4, 0.6 + 0.4 * rM) / (1 - Nu / phi_Pcb))"
)
magnified_moment = _n.formula(
    "Momen yang diperbesar",
    "Mc = max(delta_s, delta_b) * max(Mu, Nu * (15 + 0.03 * h) / 10**3)",
    constants={"15": "mm"},
)

_n = _N.about("tulangan kolom")
gross_area = _n.formula("Luas bruto", "Ag = b * h")
steel_area = _n.formula("Luas tulangan pokok", "Ast = n * Ab")
steel_ratio = _n.formula("Rasio tulangan", "rho_g = Ast / Ag")
bar_gap = _n.formula("Jarak bersih antarbatang", "gap = (b - 2 * d1) / (ns - 1) - D")
least_gap = _n.formula("Jarak bersih terkecil", "gap_min = max(40, 1.5 * D)", constants={"40": "mm"})
enough_steel = _n.rule("Tulangan minimum", "rho_min <= rho_g")
not_too_much_steel = _n.rule("Tulangan maksimum", "rho_g <= rho_max")
bars_fit = _n.rule("Tempat tulangan", "gap_min <= gap")

_n = _N.about("diagram interaksi")
_ES = {"600": "MPa"}
squash_load = _n.formula("Kuat tekan tanpa momen", "phi_Po = phi * (0.85 * fc * (Ag - Ast) + fy * Ast) / 10**3")
largest_load = _n.formula("Kuat tekan terbesar", "phi_Pmax = 0.8 * phi_Po")
tension_load = _n.formula("Kuat tarik", "phi_Pt = phi * fy * Ast / 10**3")
balanced_depth = _n.formula("Garis netral pada keadaan seimbang", "c = 600 * d / (600 + fy)", constants=_ES)
layer_stress = _n.formula("Tegangan tulangan", "fsi = max(-fy, min(fy, 600 * ((c - di) / c)))", constants=_ES)
displacing_force = _n.formula("Gaya tulangan di dalam blok tegangan", "Fi = n * Ab * (fsi - 0.85 * fc) / 10**3")
layer_force = _n.formula("Gaya tulangan di luar blok tegangan", "Fi = n * Ab * fsi / 10**3")
point_axial = _n.formula("Kuat aksial rencana", "phi_Pn = phi * (Cc + sum(Fi))")
steel_moment = _n.formula("Momen gaya tulangan", "Ms = sum(Fi * (h / 2 - di)) / 10**3")
point_moment = _n.formula("Kuat lentur rencana", "phi_Mn = phi * (Cc * (h - a) / (2 * 10**3) + Ms)")

_n = _N.about("lentur dua arah")
low_axial = _n.formula("Batas gaya aksial kecil", "N_low = 0.1 * fc * Ag / 10**3")
is_lightly_loaded = _n.rule("Cara pemeriksaan", "Nu <= N_low")
eccentricity = _n.formula("Eksentrisitas", "e = Mc * 10**3 / Nu")
reciprocal_load = _n.formula("Kuat aksial menurut Bresler", "phi_Pn = 1 / (1 / phi_Px + 1 / phi_Py - 1 / phi_Po)")
moment_ratios = _n.formula("Jumlah rasio momen", "eta = Mcx / phi_Mx + Mcy / phi_My")
carries_compression = _n.rule("Kuat tekan", "Nu <= phi_Pmax", strength=True)
carries_tension = _n.rule("Kuat tarik", "Nt <= phi_Pt", strength=True)
carries_eccentric_load = _n.rule("Kuat tekan dengan lentur dua arah", "Nu <= phi_Pn", strength=True)
carries_moments = _n.rule("Kuat lentur dua arah", "eta <= eta_max", strength=True)

_n = _N.about("sengkang kolom")
_MM = {"450": "mm", "100": "mm", "200": "mm", "14": "MPa", "3": "1/MPa"}
high_axial = _n.formula("Batas gaya aksial besar", "N_low = 0.3 * fc * Ag / 10**3")
is_moderately_loaded = _n.rule("Panjang daerah ujung", "Nu <= N_low")
end_length = _n.formula("Panjang daerah ujung", "lo = max(k_o * c1, hn * 10**3 / 6, 450)", constants=_MM)
tie_depth = _n.formula("Tinggi efektif", "d = h - d1")
concrete_shear = _n.formula(
    "Kuat geser beton dengan gaya tekan",
    "Vc = (1 + Nu * 10**3 / (14 * Ag)) * sqrt(fc) * b * d / (6 * 10**3)",
    constants={"14": "MPa"},
)
largest_steel_shear = _n.formula("Batas gaya geser sengkang", "Vs_max = 2 / 3 * sqrt(fc) * b * d / 10**3")
required_spacing = _n.formula(
    "Jarak sengkang perlu", "s_req = Av * fyt / max(Vs * 10**3 / d, 0.333 * b)", constants={"0.333": "MPa"}
)
full_ductility_limit = _n.formula("Jarak terbesar, daktilitas penuh", "s_max = min(c2 / 4, 8 * D, 100)", constants=_MM)
limited_ductility_limit = _n.formula(
    "Jarak terbesar, daktilitas terbatas", "s_max = min(c2 / 2, 10 * D, 200)", constants=_MM
)
ordinary_limit = _n.formula("Jarak terbesar pada semua kolom", "s_max = min(d / 2, 16 * D, 48 * ds, s_zone)")
dense_limit = _n.formula("Jarak terbesar pada gaya geser besar", "s_max = min(d / 4, s_zone)")
above_least_ties = _n.rule("Sengkang minimum", "s <= s_req")
least_legs = _n.formula("Kaki untuk mengikat batang berselang", "legs_min = (ns + 1) / 2")
bars_held = _n.rule("Pengikatan tulangan pokok", "legs_min <= legs")
legs_anchored = _n.rule("Tempat kaki sengkang", "legs <= ns")
zone_concrete_shear, carries_shear, close_enough = shear.zone_concrete_shear, shear.strong_enough, shear.close_enough

MIDDLE_SPACING = {
    name: fixed(spacing, f"untuk bagian tengah kolom, daktilitas {name}")
    for name, spacing in (("penuh", 200.0), ("terbatas", 400.0), ("tanpa", 600.0))
}


def dynamic_magnifier(hinges_allowed: bool) -> float:
    """The lowest and the top storey may hinge."""
    return fixed(1.0, "bila sendi plastis boleh terjadi pada kolom") if hinges_allowed else fixed(1.3)
