"""Torsion with shear."""

from pipeline.codes.sksni_1991 import fixed, shear

PHI = fixed(0.6, "untuk puntir")
NOTATION = _N = shear.NOTATION.extended("""
    Tu     | T_u         | kNm   | momen puntir terfaktor
    Tf     | T_f         | kNm   | momen puntir bila tepi pelat dan ujung balok anak terjepit
    Ta     | T_a         | kNm   | momen puntir dari analisis rangka, yang tidak memuat pelat
    Tcr    | T_{cr}      | kNm   | momen puntir retak
    T_low  | T_{batas}   | kNm   | momen puntir terbesar yang boleh diabaikan
    k_T    | k_T         |       | pembagi batas puntir
    x2y    | Σx^2y       | mm3   | tetapan penampang terhadap puntir
    x      | x           | mm    | sisi pendek penampang
    y      | y           | mm    | sisi panjang penampang
    Ct     | C_t         | 1/mm  | faktor hubungan geser dengan puntir
    Tc     | T_c         | kNm   | kuat puntir sumbangan beton
    Ts     | T_s         | kNm   | momen puntir yang dipikul tulangan
    Ts_max | T_{s,maks}  | kNm   | momen puntir terbesar yang boleh dipikul tulangan
    x1     | x_1         | mm    | sisi pendek sengkang, dari sumbu ke sumbu
    y1     | y_1         | mm    | sisi panjang sengkang, dari sumbu ke sumbu
    alpha  | α_t         |       | faktor bentuk sengkang
    At_s   | A_t/s       | mm2/mm | luas satu kaki sengkang puntir per satuan jarak
    Av_s   | A_v/s       | mm2/mm | luas sengkang geser per satuan jarak
    Avt_s  | A_{vt}/s    | mm2/mm | luas dua kaki sengkang tertutup per satuan jarak
    Al     | A_l         | mm2   | luas tulangan puntir memanjang
    Al_min | A_{l,min}   | mm2   | luas tulangan puntir memanjang minimum
    s_v    | s_v         | mm    | jarak sengkang terbesar menurut ketentuan geser
""")
_AT = "Pasal 3.4.6"
_n = _N.about("momen puntir")
torsion_constant = _n.formula("Tetapan penampang", "x2y = x**2 * y", _AT)
cracking_torque = _n.formula("Momen puntir retak", "Tcr = phi * sqrt(fc) * x2y / (9 * 10**6)")
compatibility_torque = _n.formula("Momen puntir keserasian", "Tu = min(Tf, Tcr)")
compatibility_in_frame = _n.formula("Momen puntir keserasian", "Tu = max(Ta, min(Ta + Tf, Tcr))")
threshold = _n.formula("Batas puntir yang boleh diabaikan", "T_low = phi * sqrt(fc) * x2y / (k_T * 10**6)", _AT)
negligible = _n.rule("Syarat mengabaikan puntir", "Tu <= T_low", _AT)

_n = _N.about("tulangan puntir")
interaction_factor = _n.formula("Faktor hubungan geser dengan puntir", "Ct = bw * d / x2y", _AT)
concrete_torque = _n.formula(
    "Kuat puntir beton", "Tc = sqrt(fc) * x2y / (15 * 10**6 * sqrt(1 + (0.4 * Vu / (Ct * Tu * 10**3)) ** 2))", _AT
)
steel_torque = _n.formula("Momen puntir yang dipikul tulangan", "Ts = max(0, Tu / phi - Tc)", _AT)
largest_steel_torque = _n.formula("Batas momen puntir tulangan", "Ts_max = 4 * Tc", _AT)
hoop_side = _n.formula("Sisi sengkang", "x1 = x - 2 * (cover + ds / 2)")
shape_factor = _n.formula("Faktor bentuk sengkang", "alpha = min((2 + y1 / x1) / 3, 1.5)", _AT)
torsion_legs = _n.formula("Sengkang untuk puntir, satu kaki", "At_s = Ts * 10**6 / (alpha * x1 * y1 * fyt)", _AT)
concrete_shear = _n.formula(
    "Kuat geser beton bersama puntir",
    "Vc = sqrt(fc) * bw * d / (6 * 10**3 * sqrt(1 + (2.5 * Ct * Tu * 10**3 / Vu) ** 2))",
)
shear_legs = _n.formula("Sengkang untuk geser", "Av_s = Vs * 10**3 / (fyt * d)")
_LEAST = {"3": "1/MPa", "300": "mm"}
closed_legs = _n.formula(
    "Sengkang tertutup", "Avt_s = max(2 * At_s + 2 / legs * Av_s, bw / (3 * fyt))", constants=_LEAST
)
required_spacing = _n.formula("Jarak sengkang perlu", "s_req = 2 * (pi * ds**2 / 4) / Avt_s")
spacing_limit = _n.formula("Jarak terbesar", "s_max = min((x1 + y1) / 4, 300, s_v)", constants=_LEAST)
least_longitudinal = _n.formula(
    "Tulangan memanjang minimum",
    "Al_min = (2.8 * x / fyt * (Tu * 10**3 / (Tu * 10**3 + Vu / (3.0 * Ct))) - max(2 * At_s, bw / (3 * "
    "fyt))) * (x1 + y1)",
    constants=_LEAST | {"2.8": "MPa"},
)
longitudinal = _n.formula("Tulangan puntir memanjang", "Al = max(2 * At_s * (x1 + y1), Al_min)", _AT)
section_large_enough = _n.rule("Ukuran penampang terhadap puntir", "Ts <= Ts_max", _AT, strength=True)
strong_enough = _n.rule("Sengkang puntir dan geser", "s <= s_req", strength=True)
