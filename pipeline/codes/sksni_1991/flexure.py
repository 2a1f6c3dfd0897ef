"""Flexure of beams and slabs."""

from pipeline.calc import Sheet
from pipeline.codes.sksni_1991 import SKSNI, fixed

PHI, CAPACITY_SYMBOL, CAPACITY_NAME = fixed(0.8), "kap", "Momen kapasitas"
_N = SKSNI.extended("""
    Mr       | M_r          | kNm | momen nominal yang diperlukan
    k1       | k_1          |     | batas tulangan sebelah sebagai bagian dari $ρ_b$
    rho1     | ρ_1          |     | rasio tulangan terbesar untuk penampang bertulangan sebelah
    rho_req  | ρ_{perlu}    |     | rasio tulangan yang diperlukan
    omega    | ω            |     | indeks tulangan
    R        | R            | MPa | koefisien tahanan pada batas tulangan sebelah
    Rn       | R_n          | MPa | koefisien tahanan yang diperlukan
    d_req    | d_{perlu}    | mm  | tinggi efektif yang diperlukan oleh tulangan sebelah
    k_A      | k_A          |     | pengali luas tulangan perlu
    As1      | A_{s1}       | mm2 | luas tulangan tarik yang diimbangi beton
    Mn1      | M_{n1}       | kNm | momen yang dipikul beton dan $A_{s1}$
    Asc_req  | A'_{s,perlu} | mm2 | luas tulangan tekan yang diperlukan
    rho_net  | ρ_{neto}     |     | rasio tulangan tarik setelah dikurangi bagian yang diimbangi tulangan tekan
    Cs       | C_s          | kN  | gaya pada tulangan tekan
    bw       | b_w          | mm  | lebar badan
    bf       | b_f          | mm  | lebar sayap
    hf       | h_f          | mm  | tebal sayap
    Mn_neg   | M_n^-        | kNm | momen nominal negatif di tumpuan
    Mn_least | M_{n,min}    | kNm | momen nominal terkecil yang disyaratkan
    r        | r            |     | bagian momen yang didistribusikan kembali
    r_max    | r_{maks}     |     | redistribusi terbesar yang diizinkan
    M_peak   | M_{puncak}   | kNm | momen negatif terbesar sebelum redistribusi
    M_cap    | M_{batas}    | kNm | momen negatif terbesar setelah redistribusi
    M_end    | M_{ujung}    | kNm | momen negatif terbesar pada bentang dan kombinasi yang ditinjau
    M        | M            | kNm | momen terfaktor sebelum redistribusi
    dM       | ΔM           | kNm | pergeseran bidang momen akibat redistribusi
    phi_o    | φ_o          |     | faktor kuat lebih tulangan
    Mkap     | M_{kap}      | kNm | momen kapasitas
""")
NOTATION = _N
_MPA = {"600": "MPa", "1.4": "MPa"}

_n = _N.about("rasio tulangan")
block_factor = _n.formula(
    "Faktor tinggi blok tegangan", "beta1 = max(0.65, min(0.85, 0.85 - 0.008 * (fc - 30)))",
    constants={"30": "MPa", "0.008": "1/MPa"},
)  # fmt: skip
balanced_ratio = _n.formula(
    "Rasio tulangan seimbang", "rho_b = 0.85 * fc * beta1 / fy * (600 / (600 + fy))", constants=_MPA
)
largest_ratio = _n.formula("Rasio tulangan terbesar", "rho_max = 0.75 * rho_b")
least_area = _n.formula("Luas tulangan minimum", "As_min = 1.4 / fy * bw * d", constants=_MPA)
least_area_relieved = _n.formula(
    "Luas tulangan minimum, tanpa tuntutan daktilitas",
    "As_min = min(1.4 / fy * bw * d, 4 / 3 * As_req)",
    constants=_MPA,
)

_n = _N.about("tulangan sebelah")
singly_ratio = _n.formula("Batas rasio tulangan sebelah", "rho1 = k1 * rho_b")
steel_index = _n.formula("Indeks tulangan", "omega = rho1 * fy / fc")
singly_resistance = _n.formula("Koefisien tahanan pada batas itu", "R = omega * fc * (1 - 0.59 * omega)")
nominal_demand = _n.formula("Momen nominal perlu", "Mr = Mu / phi")
singly_depth = _n.about("tulangan sebelah", "").formula(
    "Tinggi efektif perlu (b/d tetap)", "d_req = (Mr * 10**6 * d / (R * b)) ** (1 / 3)"
)
singly_suffices = _n.rule("Jenis penulangan", "d_req <= d")
resistance = _n.formula("Koefisien tahanan", "Rn = Mr * 10**6 / (b * d**2)")
required_ratio = _n.formula("Rasio tulangan perlu", "rho_req = 0.85 * fc / fy * (1 - sqrt(1 - 2 * Rn / (0.85 * fc)))")
required_area = _n.formula("Luas tulangan perlu", "As_req = rho_req * b * d")
required_area_with_margin = _n.about("tulangan sebelah", "").formula(
    "Luas tulangan perlu, dengan pengali", "As_req = k_A * rho_req * b * d"
)
flanged_width = _n.formula(
    "Lebar setara daerah tekan bersayap",
    "b = min(bf, bw + (bf - bw) * hf * (600 + fy) / (600 * beta1 * d))",
    constants=_MPA,
)

_n = _N.about("tulangan rangkap")
balanced_by_concrete = _n.formula("Tulangan tarik yang diimbangi beton", "As1 = rho1 * b * d")
concrete_moment = _n.formula("Momen yang dipikulnya", "Mn1 = As1 * fy * (d - As1 * fy / (1.7 * fc * b)) / 10**6")
compression_area = _n.formula("Luas tulangan tekan perlu", "Asc_req = k_A * max(0, Mr - Mn1) * 10**6 / (fy * (d - dc))")
doubly_area = _n.formula("Luas tulangan perlu", "As_req = As1 + Asc_req")

_n = _N.about("syarat lentur")
design_strength = _n.formula("Kuat lentur rencana", "phi_Mn = phi * Mn")
net_ratio = _n.formula("Rasio tulangan neto", "rho_net = (As - Cs * 10**3 / fy) / (b * d)")
half_of_hogging = _n.formula("Momen positif terkecil di muka tumpuan", "Mn_least = Mn_neg / 2")
quarter_of_hogging = _n.formula("Momen terkecil di sepanjang bentang", "Mn_least = Mn_neg / 4")
# By ductility: the least strength under sagging at the face, and anywhere along the span.
REVERSAL = {"penuh": (half_of_hogging, quarter_of_hogging)}
strong_enough = _n.rule("Kuat lentur", "Mu <= phi_Mn", strength=True)
area_covered = _n.rule("Luas tulangan perlu", "As_req <= As", strength=True)
above_least_area = _n.rule("Tulangan minimum", "As_min <= As")
ductile_enough = _n.rule("Tulangan maksimum", "rho_net <= rho_max")
reversal_covered = _n.rule("Kuat lentur untuk daktilitas", "Mn_least <= Mn")

_n = _N.about("redistribusi")
hogging_cap = _n.formula("Momen negatif setelah redistribusi", "M_cap = (1 - r) * M_peak")
lift = _n.formula("Pergeseran bidang momen", "dM = M_end - M_cap")
lifted_sagging = _n.formula("Momen positif rencana", "Mu = M + dM")
lifted_hogging = _n.formula("Momen negatif rencana", "Mu = M - dM")
redistribution_limit = _n.formula("Batas redistribusi", "r_max = 0.30 * (1 - 4 / 3 * ((As - Asc) / (b * d * rho_b)))")
redistribution_allowed = _n.rule("Redistribusi momen", "r <= r_max")

capacity_moment = _N.about("momen kapasitas").formula("Momen kapasitas", "Mkap = phi_o * Mn")


def overstrength(fy: float) -> float:
    return fixed(1.4 if fy > 400 else 1.25, "untuk tegangan leleh", fy)


def ratio_limits(calc: Sheet, fc: float, fy: float, singly_share: float) -> tuple[float, float, float, float, float]:
    """β1, ρb, ρmaks, ρ1 and R."""
    beta1 = calc.step(block_factor, fc=fc)
    rho_b = calc.step(balanced_ratio, fc=fc, beta1=beta1, fy=fy)
    rho_max = calc.step(largest_ratio, rho_b=rho_b)
    rho1 = calc.step(singly_ratio, k1=singly_share, rho_b=rho_b)
    omega = calc.step(steel_index, rho1=rho1, fy=fy, fc=fc)
    return beta1, rho_b, rho_max, rho1, calc.step(singly_resistance, omega=omega, fc=fc)
