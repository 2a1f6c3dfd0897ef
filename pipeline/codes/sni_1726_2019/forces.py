"""Seismic weight, period, base shear and its distribution, and the scaling of a modal analysis."""

import numpy as np

from pipeline.calc import from_standard
from pipeline.codes.sni_1726_2019 import SNI1726

NOTATION = _N = SNI1726.extended("""
    W      | W          | kN    | berat seismik efektif
    wi     | w_i        | kN    | berat seismik tingkat ke-$i$
    Wj     | W_j        | kN    | berat satu unsur tingkat
    hn     | h_n        | m     | tinggi struktur dari dasar sampai tingkat tertinggi
    hi     | h_i        | m     | ketinggian tingkat ke-$i$ dari dasar
    Ct     | C_t        |       | koefisien periode pendekatan
    x      | x          |       | pangkat pada periode pendekatan
    Cu     | C_u        |       | koefisien batas atas periode
    Ta     | T_a        | detik | periode fundamental pendekatan
    Tmax   | T_{maks}   | detik | batas atas periode
    Tc     | T_c        | detik | periode ragam dominan menurut analisis
    Cs0    | C_{s,0}    |       | koefisien respons seismik pada puncak spektrum
    Cs_max | C_{s,maks} |       | batas atas koefisien respons seismik
    Cs_min | C_{s,min}  |       | batas bawah koefisien respons seismik
    Cs     | C_s        |       | koefisien respons seismik
    k      | k          |       | pangkat distribusi vertikal
    wh     | Σw_ih_i^k  | kN    | jumlah berat tingkat kali ketinggiannya (dalam m) berpangkat $k$
    Fi     | F_i        | kN    | gaya gempa pada tingkat ke-$i$
    Sa     | S_a        |       | percepatan spektral desain, dalam g
    share  | α_n        |       | bagian massa yang ikut bergetar pada ragam ke-$n$
    Vn     | V_n        | kN    | gaya geser dasar ragam ke-$n$
    Vt     | V_t        | kN    | gaya geser dasar gabungan semua ragam
    scale  | f_s        |       | faktor skala gaya
    needed | α_{min}    | %     | partisipasi massa terkecil yang disyaratkan
    moved  | Σα_n       | %     | jumlah partisipasi massa ragam yang ditinjau
    B      | B          | m     | ukuran denah tegak lurus arah gempa
    Ax     | A_x        |       | faktor pembesaran torsi tak terduga
    Mta    | M_{ta}     | kNm   | momen torsi tak terduga
    d_max  | δ_{maks}   | mm    | perpindahan terbesar di tepi tingkat
    d_avg  | δ_{rata}   | mm    | rata-rata perpindahan kedua tepi tingkat
""")
STORAGE_SHARE = 0.25
DAMPING = 0.05
LEAST_PARTICIPATION = from_standard(90.0, "SNI 1726:2019 Pasal 7.9.1.1")
STRONG_S1 = 0.6
STATIC_UP_TO = 48.8  # m

_n = _N.about("berat seismik")
storey_weight = _n.formula("Berat seismik tingkat", "wi = sum(Wj)", "Pasal 7.7.2")
total_weight = _n.formula("Berat seismik efektif", "W = sum(wi)", "Pasal 7.7.2")

_n = _N.about("geser dasar seismik")
approximate_period = _n.formula("Periode pendekatan", "Ta = Ct * hn**x", "Pasal 7.8.2.1", {"Ct": "s", "hn": "1/m"})
longest_period = _n.formula("Batas atas periode", "Tmax = Cu * Ta", "Pasal 7.8.2")
period = _n.formula("Periode yang dipakai", "T = min(Tc, Tmax)", "Pasal 7.8.2")
_AT = "Pasal 7.8.1.1"
plateau_response = _n.formula("Koefisien respons", "Cs0 = SDS * Ie / R", _AT)
largest_response = _n.formula("Batas atas koefisien", "Cs_max = SD1 * Ie / (T * R)", _AT, {"SD1": "s"})
largest_long_response = _n.formula(
    "Batas atas koefisien, $T$ > $T_L$", "Cs_max = SD1 * TL * Ie / (T**2 * R)", _AT, {"SD1": "s"}
)
least_response = _n.formula("Batas bawah koefisien", "Cs_min = max(0.044 * SDS * Ie, 0.01)", _AT)
least_strong_response = _n.formula(
    "Batas bawah koefisien, $S_1$ ≥ 0,6", "Cs_min = max(0.044 * SDS * Ie, 0.01, 0.5 * S1 * Ie / R)", _AT
)
response = _n.formula("Koefisien yang dipakai", "Cs = max(min(Cs0, Cs_max), Cs_min)", _AT)
base_shear = _n.formula("Gaya geser dasar", "V = Cs * W", "Pasal 7.8.1")
_AT = "Pasal 7.8.3"
exponent = _n.formula("Pangkat distribusi", "k = min(max(1 + (T - 0.5) / 2.0, 1), 2)", _AT, {"0.5": "s", "2.0": "s"})
weighted_height = _n.formula("Jumlah berat kali ketinggian", "wh = sum(wi * hi**k)", _AT, {"hi": "1/m"})
storey_force = _n.formula("Gaya gempa tingkat", "Fi = wi * hi**k / wh * V", _AT, {"hi": "1/m"})

_n = _N.about("analisis ragam")
modal_shear = _n.formula("Geser dasar satu ragam", "Vn = share * W * (Sa * Ie / R)", "Pasal 7.9.1.2")
force_scale = _n.formula("Faktor skala gaya", "scale = max(V / Vt, 1)", "Pasal 7.9.1.4.1")
enough_modes = _n.rule("Partisipasi massa", "needed <= moved", "Pasal 7.9.1.1")

_n = _N.about("torsi tak terduga")
torsion_amplifier = _n.formula("Pembesaran torsi", "Ax = min(max((d_max / (1.2 * d_avg)) ** 2, 1), 3)", "Pasal 7.8.4.3")
accidental_torque = _n.formula("Momen torsi tak terduga", "Mta = Ax * 0.05 * B * Fi", "Pasal 7.8.4.2")


def period_limit(SD1: float) -> float:
    """Cu of Tabel 17, interpolated."""
    return float(np.interp(SD1, (0.1, 0.15, 0.2, 0.3), (1.7, 1.6, 1.5, 1.4)))
