"""The connections of a moment frame: beam to column, column splice, base plate and pedestal."""

from pipeline.calc import by_default, from_standard
from pipeline.codes.lrfd_2000 import frames

NET_SHARE = from_standard(0.85, "LRFD 2000, batas luas neto pelat sambung")
PHI_BEARING = from_standard(0.6, "AISC-LRFD, faktor reduksi untuk tumpu pada beton")
PHI_TIES = from_standard(0.6, "SK SNI T-15-1991-03, faktor reduksi untuk geser")
PHI_ANCHOR = by_default(0.6, "faktor reduksi angkur, yang diambil lebih rendah daripada 0,75 untuk baut")
_COMMON = frames.NOTATION.extended("""
    Vp     | V_p        | kN  | gaya geser pada sendi plastis
    Xs     | X_s        | m   | jarak sendi plastis dari muka kolom
    Mf     | M_f        | kNm | momen pada muka kolom
    Vf     | V_f        | kN  | gaya geser pada muka kolom
    Ru     | R_u        | kN  | gaya terfaktor pada sambungan
    phi_Rn | φR_n       | kN  | kuat rencana sambungan
    A_y    | A_{leleh}  | mm2 | luas pelat perlu terhadap leleh
    A_f    | A_{putus}  | mm2 | luas pelat perlu terhadap fraktur
    kn_    | k_{neto}   |     | perbandingan luas neto terhadap luas bruto pelat
    bp     | b_p        | mm  | lebar pelat sambung
    hp     | h_p        | mm  | tinggi pelat geser
    h_free | h_{badan}  | mm  | tinggi bagian badan yang rata
    t_req  | t_{perlu}  | mm  | tebal pelat yang diperlukan
    Nw     | N_w        | kN  | bagian gaya aksial yang dipikul badan kolom
""")
NOTATION = _N = _COMMON.extended(
    """
    ba     | b_a        | mm  | lebar sayap tambahan, tempat angkur
    Rb     | R          | kN  | resultan tekan di bawah pelat dasar
    Fp     | F_p        | MPa | tegangan tumpu rencana beton
    B      | B          | mm  | lebar pelat dasar
    Lpl    | L_d        | mm  | panjang pelat dasar
    L_req  | L_{perlu}  | mm  | panjang pelat dasar yang diperlukan
    B_req  | B_{perlu}  | mm  | lebar pelat dasar yang diperlukan
    X      | X          | mm  | panjang bidang tekan
    ex     | e          | m   | eksentrisitas gaya aksial
    mm_    | m          | mm  | tonjolan pelat dasar searah badan kolom
    nn_    | n          | mm  | tonjolan pelat dasar searah sayap kolom
    cc     | c          | mm  | tonjolan pelat dasar yang menentukan
    fp     | f_{p,maks} | MPa | tegangan terbesar di sudut pelat dasar
    fp_min | f_{p,min}  | MPa | tegangan terkecil di sudut pelat dasar; negatif berarti terangkat
    phi_Pp | φP_p       | kN  | kuat tumpu rencana beton
    Mpl    | M_{pl}     | kNm | momen pada tonjolan pelat dasar
    Nt     | N_t        | kN  | gaya tarik kolom terbesar
    Tu     | T_u        | kN  | gaya tarik angkur pada satu sisi
    arm    | z          | mm  | lengan momen angkur
    na     | n_a        |     | jumlah angkur pada satu sisi
    na_req | n_{a,perlu} |    | jumlah angkur yang diperlukan pada satu sisi
    phi_Rt | φR_{nt}    | kN  | kuat tarik rencana satu baut
    Da     | d_a        | mm  | diameter angkur
    Ha     | H_a        | mm  | panjang tanam angkur
    row    | l_a        | mm  | panjang barisan angkur, dengan jarak tiga diameter
    side   | l_{sisi}   | mm  | panjang yang tersedia untuk barisan angkur
    Bp     | B_p        | mm  | lebar pedestal
    Lped   | L_p        | mm  | panjang pedestal
    rho    | ρ          |     | rasio tulangan pedestal
    Ast    | A_{st}     | mm2 | luas tulangan pedestal yang diperlukan
    Db     | D          | mm  | diameter tulangan pokok
    nb     | n_t        |     | jumlah tulangan pedestal
    nb_req | n_{t,perlu} |    | jumlah tulangan pedestal yang diperlukan
    cover  | p_b        | mm  | tebal selimut beton
    dv     | d_v        | mm  | diameter sengkang
    de     | d_e        | mm  | tinggi efektif pedestal
    s_max  | s_{maks}   | mm  | jarak sengkang terbesar
    Vs     | V_s        | kN  | gaya geser yang dipikul sengkang
    Vs_max | V_{s,maks} | kN  | gaya geser terbesar yang boleh dipikul sengkang
"""
)

_n = _N.about("sambungan balok baja", "")
face_moment = _n.formula("Momen pada muka kolom", "Mf = Mpb + Vp * Xs")
flange_force = _n.formula("Gaya pada pelat sayap", "Ru = Mf * 10**3 / (0.95 * d)")
face_shear = _n.formula(
    "Gaya geser pada muka kolom",
    "Vf = max(V_env, min(2 * Mf / Ln + 1.2 * VD + gamma_L * VL, 1.05 * (VD + VL + mu * VE)))",
)
area_for_yield = _n.formula("Luas pelat perlu, leleh", "A_y = Ru * 10**3 / (0.9 * fy)")
area_for_fracture = _n.formula("Luas pelat perlu, fraktur", "A_f = Ru * 10**3 / (0.75 * fu * kn_)")
plate_thickness = _n.formula("Tebal pelat perlu", "t_req = max(A_y, A_f) / bp")
plate_shear_yield = _n.formula("Kuat leleh geser pelat", "phi_Rn = 0.9 * 0.6 * fy * hp * t / 10**3")
plate_shear_fracture = _n.formula("Kuat fraktur geser pelat", "phi_Rn = 0.75 * 0.6 * fu * An / 10**3")
thick_enough = _n.rule("Tebal pelat", "t_req <= t", strength=True)
no_shear_yield = _n.rule("Leleh geser pelat", "Vf <= phi_Rn", strength=True)
no_shear_fracture = _n.rule("Fraktur geser pelat", "Vf <= phi_Rn", strength=True)
fits_web = _n.rule("Pelat muat pada badan", "hp <= h_free")

_n = _N.about("sambungan kolom baja", "")
web_share = _n.formula("Gaya aksial pada badan", "Nw = Nu * (d - 2 * tf) * tw / Ag")
splice_flange_force = _n.formula("Gaya pada satu sayap", "Ru = Mux * 10**3 / (0.95 * d) + (Nu - Nw) / 2")
splice_web_force = _n.formula("Gaya pada badan", "Ru = sqrt(Nw**2 + Vu**2)")
pair_thickness = _n.formula("Tebal perlu satu pelat", "t_req = max(A_y, A_f) / (2 * bp)")

_n = _N.about("pelat dasar kolom", "")
eccentricity = _n.formula("Eksentrisitas", "ex = Mu / Nu")
resultant = _n.formula("Resultan tekan", "Rb = (Nu * (d + ba) / 2 + (Mux + Muy) * 10**3) / (d + (ba - tf) / 2)")
# Just under AISC-LRFD's design stress without confinement, 0.6 * 0.85 fc, so it takes no further factor as a limit.
bearing_stress = _n.formula("Tegangan tumpu rencana", "Fp = 0.5 * fc")
pressed_length = _n.formula("Panjang bidang tekan", "X = 2 * Rb * 10**3 / (phi * Fp * B)")
needed_length = _n.formula("Panjang pelat perlu", "L_req = max(2 * (X / 3) + d - tf, d + 2 * ba)")
needed_width = _n.formula("Lebar pelat perlu", "B_req = bf + 2 * ba")
overhang_along = _n.formula("Tonjolan searah badan", "mm_ = (Lpl - 0.95 * d) / 2")
overhang_across = _n.formula("Tonjolan searah sayap", "nn_ = (B - 0.8 * bf) / 2")
_BENDING = "6 * Mux * 10**6 / (B * Lpl**2) {0} 6 * Muy * 10**6 / (B**2 * Lpl)"
largest_stress = _n.formula("Tegangan terbesar", "fp = Nu * 10**3 / (B * Lpl) + " + _BENDING.format("+"))
least_stress = _n.formula("Tegangan terkecil", "fp_min = Nu * 10**3 / (B * Lpl) - " + _BENDING.format("-"))
bearing_strength = _n.formula("Kuat tumpu beton", "phi_Pp = phi * Fp * B * Lpl / 10**3")
overhang = _n.formula("Tonjolan yang menentukan", "cc = max(X / 3, mm_, nn_)")
plate_moment = _n.formula("Momen pada tonjolan", "Mpl = B * (fp / 3 * (cc**2 / 3) + 2 * fp / 3 * (cc**2 / 2)) / 10**6")
base_thickness = _n.formula("Tebal pelat dasar perlu", "t_req = sqrt(4 * Mpl * 10**6 / (0.9 * B * fy))")
long_enough = _n.rule("Panjang pelat dasar", "L_req <= Lpl")
wide_enough = _n.rule("Lebar pelat dasar", "B_req <= B")
stress_allowed = _n.rule("Tegangan tumpu", "fp <= Fp", strength=True)
bears = _n.rule("Kuat tumpu beton", "Rb <= phi_Pp", strength=True)

_n = _N.about("angkur kolom", "")
anchor_arm = _n.formula("Lengan momen angkur", "arm = d + ba")
anchor_force = _n.formula("Gaya tarik angkur", "Tu = Mu * 10**3 / arm + Nt / 2")
anchors_needed = _n.formula("Jumlah angkur perlu", "na_req = Tu / phi_Rt")
anchor_row = _n.formula("Panjang barisan angkur", "row = 3 * na * Da")
embedment = _n.formula("Panjang tanam perlu", "Ha = Tu * 10**3 / (na * pi * Da * 0.57 * sqrt(fc))")
enough_anchors = _n.rule("Kuat tarik angkur", "na_req <= na", strength=True)
anchors_fit = _n.rule("Angkur muat pada pelat", "row <= side")

_n = _N.about("pedestal kolom", "")
pedestal_steel = _n.formula("Luas tulangan perlu", "Ast = rho * Bp * Lped")
bars_needed = _n.formula("Jumlah tulangan perlu", "nb_req = Ast / (pi * Db**2 / 4)")
pedestal_depth = _n.formula("Tinggi efektif pada sisi pendek", "de = min(Bp, Lped) - cover - dv - Db / 2")
tie_force = _n.formula("Gaya geser sengkang, tanpa sumbangan beton", "Vs = Vu / phi")
tie_force_limit = _n.formula("Batas gaya geser sengkang", "Vs_max = 2 * sqrt(fc) * Bp * de / (3 * 10**3)")
tie_limit = _n.formula("Jarak sengkang terbesar", "s_max = min(de / 2, 16 * Db, 600)", constants={"600": "mm"})
covers_width = _n.rule("Lebar pedestal", "B <= Bp")
covers_length = _n.rule("Panjang pedestal", "Lpl <= Lped")
enough_bars = _n.rule("Jumlah tulangan pedestal", "nb_req <= nb")
