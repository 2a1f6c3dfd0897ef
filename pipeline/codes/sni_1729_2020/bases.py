"""Column bases: bearing by J8, the plate by AISC Design Guide 1, and anchors in concrete by SNI 2847:2019."""

from pipeline.calc import from_standard
from pipeline.codes.sni_1729_2020.connections import NOTATION as _CONNECTIONS

PHI_BEARING = from_standard(0.65, "SNI 1729:2020 J8")
PHI_PLATE = from_standard(0.9, "SNI 1729:2020 F1, untuk lentur pelat")
PHI_ANCHOR = from_standard(0.7, "SNI 2847:2019 17.3.3, untuk angkur tanam")
PHI_REINFORCEMENT = from_standard(0.75, "SNI 2847:2019 17.4.2.9 dan 17.5.2.9")
NOTATION = _N = _CONNECTIONS.extended("""
    N       | N         | mm  | panjang pelat dasar, searah badan kolom
    B       | B         | mm  | lebar pelat dasar
    Np      | N_p       | mm  | panjang penampang pedestal
    Bp      | B_p       | mm  | lebar penampang pedestal
    fp      | f_p       | MPa | tegangan tumpu rencana beton
    phi_Pp  | φP_p      | kN  | kuat tumpu rencana beton
    l       | l         | mm  | panjang kantilever pelat dasar yang menentukan
    f       | f         | mm  | jarak baris angkur dari sumbu kolom
    Ms      | M_{us}    | kNm | momen terfaktor terhadap baris angkur tarik
    phi_Ms  | φM_{ns}   | kNm | momen terbesar yang dapat diimbangi tumpuan beton
    Yb      | Y_t       | mm  | panjang bidang tumpu
    na      | n_a       |     | jumlah angkur yang tertarik
    Abrg    | A_{brg}   | mm2 | luas tumpu mur di ujung angkur
    ca      | c_a       | mm  | jarak angkur ke tepi pedestal
    phi_Np  | φN_{pn}   | kN  | kuat cabut rencana satu angkur
    phi_Nsb | φN_{sb}   | kN  | kuat rencana satu angkur terhadap pecahnya sisi beton
    fyr     | f_y       | MPa | tegangan leleh tulangan pedestal
    D       | D         | mm  | diameter tulangan pedestal
    As_req  | A_{s,perlu} | mm2 | luas tulangan angkur yang diperlukan
    ld      | l_d       | mm  | panjang penyaluran tulangan
    hef_min | h_{ef,min} | mm | panjang tanam angkur yang diperlukan
    hef     | h_{ef}    | mm  | panjang tanam angkur
    cover   | p_b       | mm  | tebal selimut beton
""")

_n = _N.about("tumpuan pelat dasar")
bearing_stress = _n.formula("Tegangan tumpu rencana", "fp = phi * 0.85 * fc * min(Np / N, Bp / B, 2)", "J8")
bearing = _n.formula("Kuat tumpu beton", "phi_Pp = fp * N * B / 10**3", "J8")
concrete_bears = _n.rule("Tumpu beton", "Nu <= phi_Pp", "J8", strength=True)
_n = _N.about(_n.topic, "AISC DG 1")
cantilever = _n.formula("Kantilever pelat", "l = max((N - 0.95 * d) / 2, (B - 0.8 * bf) / 2, sqrt(d * bf) / 4)")
pressed_plate = _n.formula("Tebal perlu akibat tekan", "t_req = l * sqrt(2 * Nu * 10**3 / (phi * fy * B * N))")
lifted_plate = _n.formula("Tebal perlu akibat angkur di antara sayap", "t_req = sqrt(2 * Tb * 10**3 / (phi * fy))")
moment_about_anchors = _n.formula("Momen terhadap angkur", "Ms = max(0, Mu + Nu * f / 10**3)")
largest_moment = _n.formula("Momen tumpu terbesar", "phi_Ms = fp * B * (f + N / 2)**2 / (2 * 10**6)")
bearing_length = _n.formula(
    "Panjang bidang tumpu", "Yb = max((f + N / 2) * (1 - sqrt(1 - Ms / phi_Ms)), Nu * 10**3 / (fp * B))"
)
pulled_row = _n.formula("Tarik satu angkur akibat momen", "Tb = max(0, fp * B * Yb / 10**3 - Nu) / na")
lifted_row = _n.formula("Tarik satu angkur, pelat terangkat", "Tb = (Mu * 10**3 / f - Nu) / (2 * na)")
pulled_evenly = _n.formula("Tarik satu angkur", "Tb = Tu / na")
bent_plate = _n.formula(
    "Tebal perlu pada sisi tekan", "t_req = sqrt(4 * fp * min(Yb, l) * (l - min(Yb, l) / 2) / (phi * fy))"
)
pulled_plate = _n.formula(
    "Tebal perlu pada sisi tarik", "t_req = sqrt(4 * na * Tb * 10**3 * (f - (d - tf) / 2) / (phi * fy * B))"
)
plate_long_enough = _n.rule("Keseimbangan pelat dasar", "Ms <= phi_Ms", strength=True)
plate_thick_enough = _n.rule("Tebal pelat dasar", "t_req <= t", strength=True)

_n = _N.about("angkur tanam")
rod_tension = _n.formula("Tegangan tarik nominal batang berulir", "Fnt = 0.75 * fu", "Tabel J3.2")
rod_shear = _n.formula("Tegangan geser nominal di atas grout", "Fnv = 0.8 * 0.45 * fu", "Tabel J3.2")
rod_holds_shear = _n.rule("Geser angkur", "Vb <= phi_Rv", "J3.6", strength=True)
rod_holds_tension = _n.rule("Tarik angkur", "Tb <= phi_Rt", "J3.7", strength=True)
nut_area = _N.about(_n.topic, "").formula("Luas tumpu mur", "Abrg = 0.866 * (1.5 * db)**2 - Ab")
_n = _N.about(_n.topic, "SNI 2847:2019")
pull_out = _n.formula("Kuat cabut", "phi_Np = phi * 8 * Abrg * fc / 10**3", "17.4.3")
blow_out = _n.formula(
    "Kuat pecah sisi, di sudut", "phi_Nsb = phi * 0.5 * 13 * ca * sqrt(Abrg) * sqrt(fc) / 10**3", "17.4.4"
)
anchor_reinforcement = _n.formula("Tulangan angkur perlu", "As_req = Ru * 10**3 / (phi * fyr)", "17.4.2.9")
shear_reinforcement = _n.formula("Sengkang penahan geser", "As_req = Ru * 10**3 / (phi * fyr)", "17.5.2.9")
development = _n.formula(
    "Panjang penyaluran", "ld = max(fyr * D / (2.1 * sqrt(fc)), 300)", "25.4.2.2", constants={"300": "mm"}
)
embedment = _N.about(_n.topic, "AISC DG 1").formula("Panjang tanam perlu", "hef_min = ld + cover + 0.75 * (ca - cover)")
stays_in = _n.rule("Cabut angkur", "Tb <= phi_Np", "17.4.3", strength=True)
side_holds = _n.rule("Pecah sisi pedestal", "Tb <= phi_Nsb", "17.4.4", strength=True)
deep_enough = _n.rule("Panjang tanam angkur", "hef_min <= hef", "17.4.2.9")
