"""Thickness and least steel of slabs."""

from pipeline.codes.sksni_1991 import SKSNI, fixed, flexure

NOTATION = _N = SKSNI.extended("""
    L        | L           | mm  | bentang pelat dari as ke as
    b1       | b_1         | mm  | lebar balok pada satu tepi
    b2       | b_2         | mm  | lebar balok pada tepi seberangnya
    Ln       | L_n         | mm  | bentang bersih pelat arah panjang
    Sn       | S_n         | mm  | bentang bersih pelat arah pendek
    beta     | β           |     | perbandingan bentang bersih panjang terhadap pendek
    bw       | b_w         | mm  | lebar badan
    hb       | h_b         | mm  | tinggi balok
    sides    | n_s         |     | jumlah sisi balok yang berpelat
    bo       | b_o         | mm  | lebar sayap di luar badan balok
    Ib       | I_b         | mm4 | momen inersia balok bersayap
    ls       | l_s         | mm  | lebar jalur pelat yang ditumpu balok
    alpha_m  | α_m         |     | rata-rata perbandingan kekakuan balok terhadap pelat
    h_alpha  | h_α         | mm  | tebal pelat menurut kekakuan balok
    h_low    | h_{min}     | mm  | batas bawah tebal pelat
    h_high   | h_{maks}    | mm  | tebal pelat yang tidak perlu dilampaui
    h_req    | h_{perlu}   | mm  | tebal pelat teoretis
    h_least  | h_{batas}   | mm  | tebal pelat terkecil yang diizinkan
    k_h      | k_h         |     | pembagi bentang: 20, 24, atau 28 menurut jumlah tepi menerus
    k_min    | k_{min}     |     | pengali tulangan perlu yang membatasi tulangan minimum
    rho_g    | ρ_g         |     | rasio tulangan terkecil terhadap luas bruto
    rho_sh   | ρ_{susut}   |     | rasio tulangan susut
    As_use   | A_{s,pakai} | mm2 | luas tulangan yang harus dipasang
    Rn       | R_n         | MPa | koefisien tahanan yang diperlukan
    R        | R           | MPa | koefisien tahanan pada batas tulangan sebelah
""")
_AT, _FY = "Pasal 3.2.5", {"1500": "MPa", "700": "MPa", "1.4": "MPa", "500": "mm"}

_n = _N.about("tebal pelat")
clear_span = _n.about("tebal pelat", "").formula("Bentang bersih", "Ln = L - (b1 + b2) / 2")
span_ratio = _n.formula("Perbandingan bentang bersih", "beta = Ln / Sn")
flange_overhang = _n.formula("Lebar sayap di luar badan", "bo = sides * min(hb - h, 4 * h)")
beam_inertia = _n.about("tebal pelat", "").formula(
    "Momen inersia balok bersayap",
    "Ib = (bw * hb**3 + bo * h**3) / 12 + bw * hb * bo * h * (hb - h) ** 2 / (4 * (bw * hb + bo * h))",
)
stiffness_ratio = _n.formula(
    "Perbandingan kekakuan rata-rata keempat tepi", "alpha_m = 1 / 4 * sum(12 * Ib / (ls * h**3))"
)
thickness_by_stiffness = _n.formula(
    "Tebal menurut kekakuan balok",
    "h_alpha = Ln * (0.8 + fy / 1500) / (36 + 5 * beta * (alpha_m - 0.12 * (1 + 1 / beta)))", _AT, _FY,
)  # fmt: skip
lower_thickness = _n.formula("Batas bawah tebal", "h_low = Ln * (0.8 + fy / 1500) / (36 + 9 * beta)", _AT, _FY)
upper_thickness = _n.formula("Tebal yang tidak perlu dilampaui", "h_high = Ln * (0.8 + fy / 1500) / 36", _AT, _FY)
required_thickness = _n.formula("Tebal teoretis", "h_req = min(max(h_alpha, h_low), h_high)", _AT)
one_way_thickness = _N.about("pelat satu arah").formula(
    "Tebal teoretis pelat satu arah", "h_req = L / k_h * (0.4 + fy / 700)", _AT, _FY
)
thick_enough = _n.rule("Tebal pelat terhadap lendutan", "h_req <= h", _AT)
above_least_thickness = _n.rule("Tebal pelat terkecil", "h_least <= h", _AT)

_n = _N.about("penulangan pelat")
area_to_use = _n.formula(
    "Luas tulangan yang dipakai", "As_use = max(As_req, 1.4 / fy * b * d, rho_g * b * h)", constants=_FY
)
area_to_use_relieved = _n.formula(
    "Luas tulangan yang dipakai",
    "As_use = max(As_req, min(1.4 / fy * b * d, k_min * As_req), rho_g * b * h)",
    constants=_FY,
)
spacing_limit = one_way_spacing_limit = _n.formula("Jarak terbesar", "s_max = min(2 * h, 500)", constants=_FY)
shrinkage_area = _n.formula("Luas tulangan susut", "As_use = rho_sh * b * h")
shrinkage_spacing_limit = _n.formula("Jarak terbesar tulangan susut", "s_max = min(5 * h, 500)", constants=_FY)
singly_possible = _n.rule("Tebal pelat terhadap momen", "Rn <= R", strength=True)
area_provided = _n.rule("Luas tulangan", "As_use <= As")
close_enough = _n.rule("Jarak tulangan terbesar", "s <= s_max")
strong_enough = flexure.strong_enough
ductile_enough = _n.rule("Tulangan maksimum", "rho <= rho_max")

ONE_WAY_DIVISORS = tuple(fixed(k, f"{_AT}, {edges} tepi menerus") for edges, k in enumerate((20.0, 24.0, 28.0)))


def least_thickness(alpha_m: float) -> float:
    return fixed(120.0 if alpha_m < 2 else 90.0, _AT)


def shrinkage_ratio(fy: float) -> float:
    return fixed(0.0018 if fy >= 400 else 0.0020, "untuk tegangan leleh", fy)
