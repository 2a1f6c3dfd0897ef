"""Flexure of beams and slabs."""

from pipeline.calc import Sheet, from_model
from pipeline.codes.sksni_1991 import flexure as before
from pipeline.codes.sni_2847_2019 import fixed, with_symbols

PHI, CAPACITY_SYMBOL, CAPACITY_NAME = fixed(0.9, "Tabel 21.2.2"), "pr", "Momen mungkin maksimum"
NOTATION = _N = with_symbols(before.NOTATION).extended("""
    dt      | d_t        | mm  | jarak lapis tulangan tarik terluar dari serat tekan
    eps_t   | ε_t        |     | regangan tulangan tarik terluar
    eps_min | ε_{t,min}  |     | regangan tarik terkecil yang diizinkan
    cc      | c_c        | mm  | selimut bersih tulangan pokok
    ln      | l_n        | m   | bentang bersih balok
    ln_min  | l_{n,min}  | m   | bentang bersih terkecil
    b_min   | b_{min}    | mm  | lebar balok terkecil
    fc_min  | f'_{c,min} | MPa | mutu beton terendah yang diizinkan
    fy_max  | f_{y,maks} | MPa | tegangan leleh tertinggi yang boleh diperhitungkan
    plain   | n_{polos}  |     | jumlah jenis tulangan polos yang dipakai
    none    | "batas"    |     | batas jumlah jenis tulangan polos
    n1      | n_1        |     | jumlah batang yang muat dalam satu lapis
    d1      | d'_1       | mm  | jarak lapis terluar dari tepi penampang
""")
_MPA = {"1.4": "MPa", "28": "MPa", "7": "MPa", "200000": "MPa", "280": "MPa", "380": "mm", "300": "mm", "250": "mm"}

_n = _N.about("rasio tulangan")
block_factor = _n.formula(
    "Faktor tinggi blok tegangan",
    "beta1 = max(0.65, min(0.85, 0.85 - 0.05 * ((fc - 28) / 7)))",
    "Tabel 22.2.2.4.3",
    _MPA,
)
_HIGH_STRENGTH = _n.formula("Faktor tinggi blok tegangan", "beta1 = 0.65", "Tabel 22.2.2.4.3")
largest_ratio = _n.formula(
    "Rasio tulangan pada batas terkendali tarik",
    "rho_max = 0.85 * fc * beta1 / fy * (0.003 / (0.003 + 0.005))",
    "Tabel 21.2.2",
)
least_area = _n.formula(
    "Luas tulangan minimum", "As_min = max(0.25 * sqrt(fc), 1.4) / fy * bw * d", "Pasal 9.6.1.2", _MPA
)
least_area_relieved = _n.formula(
    "Luas tulangan minimum, tanpa tuntutan daktilitas",
    "As_min = min(max(0.25 * sqrt(fc), 1.4) / fy * bw * d, 4 / 3 * As_req)",
    "Pasal 9.6.1",
    _MPA,
)

_n = _N.about("tulangan sebelah")
singly_resistance = _n.formula(
    "Koefisien tahanan pada batas itu", "R = rho_max * fy * (1 - rho_max * fy / (1.7 * fc))", "Pasal 22.2"
)
singly_depth = _n.formula("Tinggi efektif perlu", "d_req = sqrt(Mr * 10**6 / (R * b))", "Pasal 22.2")
nominal_demand, resistance, required_ratio, required_area, required_area_with_margin, flanged_width = (
    _n.restate(each, "Pasal 22.2")
    for each in (
        before.nominal_demand, before.resistance, before.required_ratio, before.required_area,
        before.required_area_with_margin, before.flanged_width,
    )
)  # fmt: skip
singly_suffices = _n.restate(before.singly_suffices, "Tabel 21.2.2")
balanced_by_concrete, concrete_moment, compression_area, doubly_area = (
    _N.restate(each, "Pasal 22.2")
    for each in (before.balanced_by_concrete, before.concrete_moment, before.compression_area, before.doubly_area)
)

_n = _N.about("syarat lentur")
tension_strain = _n.formula("Regangan tarik neto", "eps_t = 0.003 * ((dt - c) / c)", "Pasal 22.2.2.1")
reduction_factor = _n.formula(
    "Faktor reduksi kekuatan",
    "phi = max(0.65, min(0.90, 0.65 + 0.25 * ((eps_t - fy / 200000) / (0.005 - fy / 200000))))",
    "Tabel 21.2.2",
    _MPA,
)
design_strength = _n.restate(before.design_strength, "Pasal 9.5.1.1")
gross_ratio = _n.formula("Rasio tulangan tarik", "rho = As / (bw * d)", "Pasal 18.6.3.1")
bar_spacing = _n.about("syarat lentur", "").formula("Jarak antarbatang terluar", "s = (b - 2 * d1) / (n - 1)")
crack_spacing = _n.formula(
    "Jarak terbesar untuk membatasi retak",
    "s_max = min(380 * (280 / (2 / 3 * fy)) - 2.5 * cc, 300 * (280 / (2 / 3 * fy)))",
    "Tabel 24.3.2",
    _MPA,
)
_AT_FACE, _ANYWHERE = "Momen positif terkecil di muka tumpuan", "Momen terkecil di sepanjang bentang"
# By ductility: the least strength under sagging at the face, and anywhere along the span.
REVERSAL = {
    "penuh": (
        _n.restate(before.half_of_hogging, "Pasal 18.6.3.2"),
        _n.restate(before.quarter_of_hogging, "Pasal 18.6.3.2"),
    ),
    "terbatas": (
        _n.formula(_AT_FACE, "Mn_least = Mn_neg / 3", "Pasal 18.4.2.2"),
        _n.formula(_ANYWHERE, "Mn_least = Mn_neg / 5", "Pasal 18.4.2.2"),
    ),
}
strong_enough = _n.restate(before.strong_enough, "Pasal 9.5.1.1")
area_covered = _n.about("syarat lentur", "").restate(before.area_covered)
above_least_area = _n.restate(before.above_least_area, "Pasal 9.6.1")
ductile_enough = _n.rule("Regangan tarik", "eps_min <= eps_t", "Pasal 9.3.3.1")
not_crowded = _n.rule("Tulangan maksimum", "rho <= rho_max", "Pasal 18.6.3.1")
cracks_controlled = _n.rule("Jarak tulangan terhadap retak", "s <= s_max", "Tabel 24.3.2")
reversal_covered = _n.restate(before.reversal_covered, "Pasal 18.6.3.2, 18.4.2.2")

_n = _N.about("redistribusi")
hogging_cap, lift, lifted_sagging, lifted_hogging = (
    _n.restate(each, "Pasal 6.6.5")
    for each in (before.hogging_cap, before.lift, before.lifted_sagging, before.lifted_hogging)
)
redistribution_limit = _n.formula("Batas redistribusi", "r_max = min(10 * eps_t, 0.20)", "Pasal 6.6.5.3")
redistribution_allowed = _n.restate(before.redistribution_allowed, "Pasal 6.6.5")

capacity_moment = None  # a probable moment raises the stress of the bars, never the moment

_n = _N.about("syarat bahan")
least_span = _n.formula("Bentang bersih terkecil", "ln_min = 4 * d / 10**3", "Pasal 18.6.2.1")
least_width = _n.formula("Lebar terkecil", "b_min = min(0.3 * h, 250)", "Pasal 18.6.2.1", _MPA)
long_enough = _n.rule("Bentang bersih balok SRPMK", "ln_min <= ln", "Pasal 18.6.2.1")
wide_enough = _n.rule("Lebar balok SRPMK", "b_min <= b", "Pasal 18.6.2.1")
concrete_strong_enough = _n.rule("Mutu beton", "fc_min <= fc", "Tabel 19.2.1.1")
yield_allowed = _n.rule("Mutu tulangan pokok", "fy <= fy_max", "Tabel 20.2.2.4a")
stirrup_yield_allowed = _n.rule("Mutu sengkang", "fyt <= fy_max", "Tabel 20.2.2.4a")
bars_deformed = _n.rule("Pemakaian tulangan ulir", "plain <= none", "Pasal 20.2.1.1")

LEAST_STRAIN, SPECIAL_RATIO = fixed(0.004, "Pasal 9.3.3.1"), fixed(0.025, "Pasal 18.6.3.1")
REDISTRIBUTION_STRAIN = 0.0075


def ratio_limits(calc: Sheet, fc: float, fy: float, singly_share: float) -> tuple[float, float, float, float, float]:
    """β1, ρb, ρmaks, ρ1 and R. Sizing keeps a section tension-controlled, so ρb and its share play no part."""
    beta1 = calc.step(_HIGH_STRENGTH) if fc >= 55 else calc.step(block_factor, fc=fc)
    rho = calc.step(largest_ratio, fc=fc, beta1=beta1, fy=fy)
    return beta1, 0.0, rho, rho, calc.step(singly_resistance, rho_max=rho, fy=fy, fc=fc)


def check_materials(calc: Sheet, fc: float, fy: float, plain: int, special: bool = False, fyt: float = 0.0) -> None:
    least, most = (21.0, 420.0) if special else (17.0, 550.0)
    calc.check(concrete_strong_enough, fixed(least, "Tabel 19.2.1.1"), fc, f"perlu beton {least:g} MPa atau lebih")
    calc.check(yield_allowed, fy, fixed(most, "Tabel 20.2.2.4a"), f"pakai tulangan {most:g} MPa atau kurang")
    if fyt:
        calc.check(stirrup_yield_allowed, fyt, fixed(420.0, "Tabel 20.2.2.4a"), "pakai sengkang 420 MPa atau kurang")
    if plain:
        kinds = from_model(int(plain), "baja elemen ini yang polos menurut lembar 'material'")
        calc.check(
            bars_deformed, kinds, fixed(0, "Pasal 20.2.1.1"), "pakai tulangan ulir; tulangan polos hanya untuk spiral"
        )
