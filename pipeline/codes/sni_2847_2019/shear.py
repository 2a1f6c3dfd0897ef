"""Shear in beams and slabs."""

from pipeline.codes.sksni_1991 import shear as before
from pipeline.codes.sni_2847_2019 import fixed, with_symbols

PHI = fixed(0.75, "Tabel 21.2.1")
NOTATION = _N = with_symbols(before.NOTATION).extended("""
    Mkap_neg | M_{pr}^-     | kNm | momen sendi plastis negatif
    Mkap_pos | M_{pr}^+     | kNm | momen sendi plastis positif
    Vg       | V_g          | kN  | gaya geser gravitasi terfaktor dalam kombinasi gempa
    VE       | V_E          | kN  | gaya geser gempa terfaktor dalam kombinasi gempa
    Vs_dense | V_{s,maks}/2 | kN  | batas $V_s$ untuk jarak sengkang biasa
    legs_min | n_{k,min}    |     | jumlah kaki sengkang untuk menyokong tulangan pokok
""")
WHOLE_SHARE = fixed(1.0, "Pasal 22.5.1.1: beton ikut memikul geser")
CONCRETE_SHARE_AT_ENDS = {
    "penuh": fixed(0.0, "Pasal 18.6.5.2; syaratnya selalu dianggap terpenuhi, yang berada di sisi aman"),
    "terbatas": WHOLE_SHARE,
    "tanpa": WHOLE_SHARE,
}
HINGED = ("penuh", "terbatas")

_n = _N.about("geser rencana")
hinge_shear = _n.formula(
    "Gaya geser akibat sendi plastis", "Ve = (Mkap_neg + Mkap_pos) / ln", "Pasal 18.6.5.1, 18.4.2.3"
)
special_shear = _n.formula("Gaya geser rencana, SRPMK", "Vu = max(V_env, Vg + Ve)", "Pasal 18.6.5.1")
intermediate_shear = _n.formula("Gaya geser rencana, SRPMM", "Vu = max(V_env, Vg + min(Ve, 2 * VE))", "Pasal 18.4.2.3")

_n = _N.about("sengkang")
_UNITS = {"8.3": "MPa", "0.35": "MPa", "600": "mm", "300": "mm", "150": "mm"}
concrete_shear = _n.formula(
    "Kuat geser beton", "Vc = 0.17 * min(sqrt(fc), 8.3) * bw * d / 10**3", "Pasal 22.5.5.1", _UNITS
)
largest_steel_shear = _n.formula(
    "Batas gaya geser sengkang", "Vs_max = 0.66 * sqrt(fc) * bw * d / 10**3", "Pasal 22.5.1.2"
)
zone_concrete_shear = _n.restate(before.zone_concrete_shear, "Pasal 18.6.5.2")
steel_shear = _n.restate(before.steel_shear, "Pasal 22.5.10.1")
stirrup_area = _n.about("sengkang", "").restate(before.stirrup_area)
required_spacing = _n.restate(before.required_spacing, "Pasal 22.5.10.5.3")
_LEAST = "Av * fyt / (max(0.062 * sqrt(fc), 0.35) * bw), s_cap"
ordinary_limit = _n.formula("Jarak terbesar", f"s_max = min(d / 2, 600, {_LEAST})", "Tabel 9.7.6.2.2, 9.6.3.3", _UNITS)
dense_limit = _n.formula(
    "Jarak terbesar, dirapatkan", f"s_max = min(d / 4, 300, {_LEAST})", "Tabel 9.7.6.2.2, 9.6.3.3", _UNITS
)
END_LIMITS = {
    "penuh": _n.formula(
        "Jarak terbesar pada sendi plastis, SRPMK",
        f"s_max = min(d / 4, 6 * D, 150, {_LEAST})",
        "Pasal 18.6.4.4",
        _UNITS,
    ),
    "terbatas": _n.formula(
        "Jarak terbesar pada sendi plastis, SRPMM",
        f"s_max = min(d / 4, 8 * D, 24 * ds, 300, {_LEAST})",
        "Pasal 18.4.2.4",
        _UNITS,
    ),
}
design_strength = _n.restate(before.design_strength, "Pasal 22.5.1.1")
section_large_enough = _n.restate(before.section_large_enough, "Pasal 22.5.1.2")
lightly_sheared = _n.rule("Batas jarak yang berlaku", "Vs <= Vs_dense", "Tabel 9.7.6.2.2")
strong_enough = _n.restate(before.strong_enough, "Pasal 9.5.1.1")
bars_held = _n.rule("Sokongan tulangan pokok", "legs_min <= legs", "Pasal 18.6.4.2")
close_enough = _n.restate(before.close_enough, "Pasal 9.7.6")

_n = _N.about("penulangan pelat")
slab_shear = _n.about("penulangan pelat", "").restate(before.slab_shear)
slab_strength = _n.formula(
    "Kuat geser pelat", "phi_Vn = phi * 0.17 * min(sqrt(fc), 8.3) * b * d / 10**3", "Pasal 22.5.5.1", _UNITS
)


def holding_legs(bars: int, reach: float, diameter: float) -> int:
    """For a row whose outer bars are `reach` apart: a leg at every other bar, or at each if they are far apart."""
    pitch = reach / max(bars - 1, 1)
    return max(2, bars if pitch - diameter > 150 or 2 * pitch > 350 else bars // 2 + 1)
