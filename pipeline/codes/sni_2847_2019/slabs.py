"""Thickness and least steel of slabs. The code has no table of two-way moments; 8.2.1 admits those of PBI."""

from pipeline.codes.sksni_1991 import slabs as before
from pipeline.codes.sni_2847_2019 import fixed, with_symbols

NOTATION = _N = with_symbols(before.NOTATION).extended("""
    alpha_min | α_{min} | | kekakuan balok terkecil agar pelat dianggap bertumpu pada balok
    alpha_stiff | α_{kaku} | | kekakuan balok yang di atasnya tebal pelat tidak lagi berkurang
""")
_AT, _UNITS = "Tabel 8.3.1.2", {"1400": "MPa", "450": "mm"}

_n = _N.about("tebal pelat")
clear_span, beam_inertia = (
    _n.about("tebal pelat", "").restate(each) for each in (before.clear_span, before.beam_inertia)
)
span_ratio = _n.restate(before.span_ratio, _AT)
flange_overhang = _n.restate(before.flange_overhang, "Pasal 8.4.1.8")
stiffness_ratio = _n.restate(before.stiffness_ratio, "Pasal 8.10.2.7")
thickness_by_stiffness = _n.formula(
    "Tebal menurut kekakuan balok", "h_alpha = Ln * (0.8 + fy / 1400) / (36 + 5 * beta * (alpha_m - 0.2))", _AT, _UNITS
)
lower_thickness = _n.formula("Batas bawah tebal", "h_low = Ln * (0.8 + fy / 1400) / (36 + 9 * beta)", _AT, _UNITS)
upper_thickness = None
required_thickness = _n.formula("Tebal teoretis", "h_req = max(h_alpha, h_low)", _AT)
on_stiff_beams = _n.formula(
    "Tebal teoretis, pada balok yang kaku", "h_req = Ln * (0.8 + fy / 1400) / (36 + 9 * beta)", _AT, _UNITS
)
beams_are_flexible = _n.rule("Kekakuan balok", "alpha_m <= alpha_stiff", _AT)
one_way_thickness = _N.restate(before.one_way_thickness, "Tabel 7.3.1.1")
stiff_enough = _n.rule("Kekakuan balok tepi", "alpha_min <= alpha_m", _AT)
thick_enough = _n.restate(before.thick_enough, "Pasal 7.3.1, 8.3.1")
above_least_thickness = _n.restate(before.above_least_thickness, _AT)

_n = _N.about("penulangan pelat")
area_to_use = area_to_use_relieved = _n.formula(
    "Luas tulangan yang dipakai", "As_use = max(As_req, rho_g * b * h)", "Tabel 7.6.1.1, 8.6.1.1"
)
spacing_limit = _n.formula("Jarak terbesar", "s_max = min(2 * h, 450)", "Pasal 8.7.2.2", _UNITS)
one_way_spacing_limit = _n.formula("Jarak terbesar", "s_max = min(3 * h, 450)", "Pasal 7.7.2.3", _UNITS)
shrinkage_area = _n.restate(before.shrinkage_area, "Tabel 24.4.3.2")
shrinkage_spacing_limit = _n.formula(
    "Jarak terbesar tulangan susut", "s_max = min(5 * h, 450)", "Pasal 24.4.3.3", _UNITS
)
singly_possible = _n.restate(before.singly_possible, "Tabel 21.2.2")
area_provided = _n.restate(before.area_provided, "Pasal 7.6.1, 8.6.1")
close_enough = _n.restate(before.close_enough, "Pasal 7.7.2, 8.7.2")
strong_enough = _n.restate(before.strong_enough, "Pasal 7.5.1.1, 8.5.1.1")
ductile_enough = _n.restate(before.ductile_enough, "Tabel 21.2.2")

ONE_WAY_DIVISORS = tuple(fixed(k, f"Tabel 7.3.1.1, {edges} tepi menerus") for edges, k in enumerate((20.0, 24.0, 28.0)))
LEAST_STIFFNESS, STIFF_BEYOND = fixed(0.2, _AT), fixed(2.0, _AT)


def least_thickness(alpha_m: float) -> float:
    return fixed(125.0 if alpha_m <= 2 else 90.0, _AT)


def shrinkage_ratio(fy: float) -> float:
    return fixed(0.0020 if fy < 420 else max(0.0018 * 420 / fy, 0.0014), "Tabel 24.4.3.2, untuk tegangan leleh", fy)
