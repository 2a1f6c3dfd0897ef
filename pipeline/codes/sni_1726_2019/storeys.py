"""Drift, stability and the irregularities of a storey."""

from pipeline.calc import from_standard
from pipeline.codes.sni_1726_2019 import SNI1726

NOTATION = _N = SNI1726.extended("""
    elastic   | Δ_e        | mm    | simpangan antartingkat elastis
    drift     | Δ          | mm    | simpangan antartingkat desain
    amplified | Δ_{PΔ}     | mm    | simpangan antartingkat desain berikut pengaruh P-delta
    allowed   | Δ_{izin}   | mm    | simpangan antartingkat yang diizinkan
    limit     | c_Δ        |       | simpangan izin sebagai bagian dari tinggi tingkat
    hsx       | h_{sx}     | mm    | tinggi tingkat di bawah lantai yang ditinjau
    Px        | P_x        | kN    | beban vertikal tak terfaktor pada dan di atas tingkat yang ditinjau
    Vx        | V_x        | kN    | gaya geser tingkat yang menimbulkan simpangan itu
    theta     | θ          |       | koefisien stabilitas
    theta_max | θ_{maks}   |       | koefisien stabilitas terbesar yang diizinkan
    theta_0   | θ_0        |       | koefisien stabilitas terbesar yang pengaruhnya boleh diabaikan
    beta      | β          |       | rasio kebutuhan geser terhadap kapasitas geser tingkat
    growth    | f_{PΔ}     |       | faktor pembesaran akibat P-delta
    edge      | Δ_{maks}   | mm    | simpangan antartingkat terbesar di tepi denah
    mean      | Δ_{rata}   | mm    | rata-rata simpangan antartingkat kedua tepi denah
    twist     | η_t        |       | rasio ketidakberaturan torsi
    twist_max | η_{t,maks} |       | batas rasio ketidakberaturan torsi
    K         | K_x        | kN/mm | kekakuan lateral tingkat
    K_above   | K_{x+1}    | kN/mm | kekakuan lateral tingkat di atasnya
    K_three   | K_{rata}   | kN/mm | rata-rata kekakuan lateral tiga tingkat di atasnya
    K_least   | K_{min}    | kN/mm | kekakuan lateral terkecil yang belum tergolong lunak
    wi        | w_i        | kN    | berat seismik tingkat ke-$i$
    w_next    | w_{dekat}  | kN    | berat seismik tingkat di dekatnya
    heavy     | η_m        |       | rasio ketidakberaturan massa
    heavy_max | η_{m,maks} |       | batas rasio ketidakberaturan massa
""")
DRIFT_LIMITS = {"I": 0.020, "II": 0.020, "III": 0.015, "IV": 0.010}
NEGLIGIBLE_THETA = from_standard(0.10, "SNI 1726:2019 Pasal 7.8.7")
SHEAR_SHARE = from_standard(1.0, "SNI 1726:2019 Pasal 7.8.7, nilai konservatif")
TWISTED, VERY_TWISTED = (from_standard(ratio, "SNI 1726:2019 Tabel 13") for ratio in (1.2, 1.4))
HEAVY = from_standard(1.5, "SNI 1726:2019 Tabel 14")

_n = _N.about("simpangan dan P-delta")
design_drift = _n.formula("Simpangan desain", "drift = Cd * elastic / Ie", "Pasal 7.8.6")
allowed_drift = _n.formula("Simpangan izin", "allowed = limit * hsx", "Pasal 7.12.1")
allowed_frame_drift = _n.formula("Simpangan izin rangka momen", "allowed = limit * hsx / rho", "Pasal 7.12.1.1")
drift_allowed = _n.rule("Simpangan antartingkat", "drift <= allowed", "Pasal 7.12.1")
stability = _n.formula("Koefisien stabilitas", "theta = Px * drift * Ie / (Vx * hsx * Cd)", "Pasal 7.8.7")
largest_stability = _n.formula("Batas koefisien stabilitas", "theta_max = min(0.5 / (beta * Cd), 0.25)", "Pasal 7.8.7")
stable = _n.rule("Stabilitas tingkat", "theta <= theta_max", "Pasal 7.8.7")
negligible = _n.rule("Pengaruh P-delta", "theta <= theta_0", "Pasal 7.8.7")
p_delta_factor = _n.formula("Pembesaran P-delta", "growth = 1 / (1 - theta)", "Pasal 7.8.7")
amplified_drift = _n.formula("Simpangan berikut P-delta", "amplified = growth * drift", "Pasal 7.8.7")

_n = _N.about("ketidakberaturan")
twist_ratio = _n.formula("Rasio torsi", "twist = edge / mean", "Tabel 13")
untwisted = _n.rule("Ketidakberaturan torsi", "twist <= twist_max", "Tabel 13")
twist_permitted = _n.rule("Larangan torsi berlebihan", "twist <= twist_max", "Pasal 7.3.3.1")
stiffness = _n.formula("Kekakuan tingkat", "K = Vx / elastic", "Tabel 14")
soft_below_one = _n.formula("Batas tingkat lunak", "K_least = 0.7 * K_above", "Tabel 14")
soft_below_three = _n.formula("Batas tingkat lunak", "K_least = max(0.7 * K_above, 0.8 * K_three)", "Tabel 14")
very_soft_below_one = _n.formula("Batas tingkat lunak berlebihan", "K_least = 0.6 * K_above", "Tabel 14")
very_soft_below_three = _n.formula(
    "Batas tingkat lunak berlebihan", "K_least = max(0.6 * K_above, 0.7 * K_three)", "Tabel 14"
)
not_soft = _n.rule("Ketidakberaturan tingkat lunak", "K_least <= K", "Tabel 14")
softness_permitted = _n.rule("Larangan tingkat lunak berlebihan", "K_least <= K", "Pasal 7.3.3.1")
mass_ratio = _n.formula("Rasio massa", "heavy = wi / w_next", "Tabel 14")
not_heavy = _n.rule("Ketidakberaturan massa", "heavy <= heavy_max", "Tabel 14")
