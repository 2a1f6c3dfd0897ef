"""Immediate and long-term deflection of beams."""

import numpy as np

from pipeline.calc import from_standard
from pipeline.codes.sksni_1991 import SKSNI, fixed

NOTATION = _N = SKSNI.extended("""
    Es      | E_s       | MPa | modulus elastisitas baja
    n_E     | n_E       |     | perbandingan modulus baja terhadap beton
    y       | y         | mm  | garis netral penampang retak, dari serat tekan
    yt      | y_t       | mm  | jarak titik berat penampang ke serat tarik
    An      | A_n       | mm2 | luas beton setara semua tulangan
    Ig      | I_g       | mm4 | momen inersia penampang utuh
    Ia      | I_a       | mm4 | momen inersia yang dipakai dalam analisis
    Icr     | I_{cr}    | mm4 | momen inersia penampang retak
    Ie      | I_e       | mm4 | momen inersia efektif
    fr      | f_r       | MPa | modulus keruntuhan beton
    Mcr     | M_{cr}    | kNm | momen retak
    Ma      | M_a       | kNm | momen akibat beban layan
    MD      | M_D       | kNm | momen akibat beban mati
    ML      | M_L       | kNm | momen akibat beban hidup
    share   | k_L       |     | bagian beban hidup yang bekerja
    e       | e         |     | momen tumpuan sebagai bagian dari momen balok sederhana
    KD      | K_Δ       |     | koefisien lendutan
    L       | L         | m   | bentang balok
    eD      | δ_D       | mm  | lendutan elastis akibat beban mati
    eL      | δ_L       | mm  | lendutan elastis akibat beban hidup
    delta   | Δ         | mm  | lendutan seketika
    dD      | Δ_D       | mm  | lendutan seketika akibat beban mati
    dL      | Δ_L       | mm  | lendutan seketika akibat beban hidup
    dS      | Δ_S       | mm  | lendutan seketika akibat beban hidup tetap
    dT      | Δ_{LT}    | mm  | lendutan jangka panjang
    xi      | ξ         |     | faktor lama pembebanan
    lam     | λ         |     | pengali lendutan jangka panjang
    lam_D   | λ_∞       |     | pengali untuk beban mati
    lam_S   | λ_t       |     | pengali untuk beban hidup tetap
    divisor | k_Δ       |     | pembagi bentang
    allowed | Δ_{izin}  | mm  | lendutan yang diizinkan
""")
_AT = "Pasal 3.2.5"
_n = _N.about("lendutan seketika")
modular_ratio = _n.formula("Perbandingan modulus", "n_E = Es / Ec")
transformed_area = _n.about("lendutan seketika", "").formula("Luas setara tulangan", "An = n_E * (As + Asc)")
cracked_axis = _n.about("lendutan seketika", "").formula(
    "Garis netral penampang retak", "y = (sqrt(An**2 + 2 * b * n_E * (As * d + Asc * dc)) - An) / b"
)
cracked_inertia = _n.about("lendutan seketika", "").formula(
    "Momen inersia retak", "Icr = b * y**3 / 3 + n_E * As * (d - y) ** 2 + n_E * Asc * (y - dc) ** 2"
)
rupture_modulus = _n.formula("Modulus keruntuhan", "fr = 0.7 * sqrt(fc)", _AT)
cracking_moment = _n.formula("Momen retak", "Mcr = fr * Ig / (yt * 10**6)", _AT)
service_moment = _n.formula("Momen layan", "Ma = MD + share * ML")
effective_inertia = _n.formula(
    "Momen inersia efektif", "Ie = min(Ig, (Mcr / Ma) ** 3 * Ig + (1 - (Mcr / Ma) ** 3) * Icr)", _AT
)
restraint_factor = _n.about("lendutan seketika", "").formula("Koefisien lendutan", "KD = 5 - 6 * e")
by_coefficient = _n.formula("Lendutan seketika", "delta = KD * Ma * L**2 * 10**12 / (48 * Ec * Ie)")
by_analysis = _n.formula("Lendutan seketika", "delta = (eD + share * eL) * (Ia / Ie)")
live_part = _n.formula("Bagian akibat beban hidup", "dL = delta - dD")

_n = _N.about("lendutan jangka panjang")
multiplier = _n.formula("Pengali jangka panjang", "lam = xi / (1 + 50 * (Asc / (b * d)))", _AT)
long_term = _n.formula("Lendutan jangka panjang", "dT = dL + lam_D * dD + lam_S * dS", _AT)
limit = _n.formula("Lendutan izin", "allowed = L * 10**3 / divisor", _AT)
live_allowed = _n.rule("Lendutan akibat beban hidup", "dL <= allowed", _AT)
long_term_allowed = _n.rule("Lendutan jangka panjang", "dT <= allowed", _AT)

LIVE_DIVISOR, LONG_TERM_DIVISOR, PERMANENT = (fixed(each, _AT) for each in (360.0, 240.0, 2.0))


def time_factor(months: float) -> float:
    xi = float(np.interp(months, [3, 6, 12, 24, 60], [1.0, 1.2, 1.4, 1.65, PERMANENT]))
    return from_standard(xi, "faktor waktu untuk lama beban", months, "bulan, dengan interpolasi")
