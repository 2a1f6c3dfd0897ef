"""Shear in beams and slabs."""

from pipeline.codes.sksni_1991 import SKSNI, fixed

PHI = fixed(0.6, "untuk geser")
CONCRETE_SHARE_AT_ENDS = {
    name: fixed(share, f"untuk daerah ujung, daktilitas {name}")
    for name, share in (("penuh", 0.0), ("terbatas", 0.5), ("tanpa", 1.0))
}
WHOLE_SHARE = fixed(1.0, "di luar daerah ujung")
HINGED = ("penuh",)  # the ductilities with a hinge zone of 2h and a shear from the hinges' moments
NOTATION = _N = SKSNI.extended("""
    bw       | b_w        | mm  | lebar badan
    ln       | l_n        | m   | bentang bersih balok
    Mkap_neg | M_{kap}^-  | kNm | momen kapasitas negatif
    Mkap_pos | M_{kap}^+  | kNm | momen kapasitas positif
    Ve       | V_e        | kN  | gaya geser akibat sendi plastis di kedua ujung balok
    VD       | V_D        | kN  | gaya geser akibat beban mati
    VL       | V_L        | kN  | gaya geser akibat beban hidup
    VE       | V_E        | kN  | gaya geser akibat beban gempa
    K        | K          |     | faktor jenis struktur
    V_kap    | V_{kap}    | kN  | gaya geser menurut desain kapasitas
    V_top    | V_{maks}   | kN  | gaya geser dengan beban gempa elastis
    V_env    | V_{komb}   | kN  | gaya geser terbesar dari kombinasi beban
    Vc_zone  | V_{c,z}    | kN  | sumbangan beton yang diperhitungkan pada suatu zona
    k_c      | k_c        |     | bagian $V_c$ yang diperhitungkan: 0, ½, atau 1
    Vs       | V_s        | kN  | gaya geser yang dipikul sengkang
    Vs_max   | V_{s,maks} | kN  | gaya geser terbesar yang boleh dipikul sengkang
    Vs_dense | 2V_c       | kN  | batas $V_s$ untuk jarak sengkang biasa
    legs     | n_k        |     | jumlah kaki sengkang
    Av       | A_v        | mm2 | luas semua kaki satu sengkang
    s_cap    | s_{batas}  | mm  | jarak sengkang terbesar menurut perencana
    phi_Vn   | φV_n       | kN  | kuat geser rencana
""")

_n = _N.about("geser rencana")
hinge_shear = _n.formula("Gaya geser akibat momen kapasitas", "Ve = 0.7 * ((Mkap_neg + Mkap_pos) / ln)")
capacity_shear = _n.formula("Gaya geser menurut desain kapasitas", "V_kap = Ve + 1.05 * (VD + VL)")
elastic_shear = _n.formula("Gaya geser dengan gempa elastis", "V_top = 1.05 * (VD + VL + 4 / K * VE)")
full_ductility_shear = _n.formula("Gaya geser rencana, daktilitas penuh", "Vu = max(V_env, min(V_kap, V_top))")
limited_ductility_shear = _n.formula("Gaya geser rencana, daktilitas terbatas", "Vu = max(V_env, V_top)")

_n = _N.about("sengkang")
concrete_shear = _n.formula("Kuat geser beton", "Vc = sqrt(fc) * bw * d / (6 * 10**3)", "Pers. 3.4-3")
largest_steel_shear = _n.formula("Batas gaya geser sengkang", "Vs_max = 4 * Vc")
zone_concrete_shear = _n.formula("Sumbangan beton pada zona", "Vc_zone = k_c * Vc")
steel_shear = _n.formula("Gaya geser yang dipikul sengkang", "Vs = max(0, Vu / phi - Vc_zone)")
stirrup_area = _n.formula("Luas kaki sengkang", "Av = legs * (pi * ds**2 / 4)")
required_spacing = _n.formula("Jarak sengkang perlu", "s_req = Av * fyt * d / (Vs * 10**3)")
_LIMITS = {"600": "mm", "300": "mm", "200": "mm", "3": "1/MPa", "1600": "mm"}
ordinary_limit = _n.formula("Jarak terbesar", "s_max = min(d / 2, 600, 3 * Av * fyt / bw, s_cap)", constants=_LIMITS)
dense_limit = _n.formula(
    "Jarak terbesar, dirapatkan", "s_max = min(d / 4, 300, 3 * Av * fyt / bw, s_cap)", constants=_LIMITS
)
hinge_limit = _n.formula(
    "Jarak terbesar pada sendi plastis",
    "s_max = min(d / 4, 8 * D, 24 * ds, 200, 1600 * fyt * ds**2 / (fy * D**2), 3 * Av * fyt / bw, s_cap)",
    constants=_LIMITS,
)
END_LIMITS = {"penuh": hinge_limit, "terbatas": dense_limit}
design_strength = _n.formula("Kuat geser rencana", "phi_Vn = phi * (Vc_zone + min(Av * fyt * d / (s * 10**3), Vs_max))")
section_large_enough = _n.rule("Ukuran penampang terhadap geser", "Vs <= Vs_max", strength=True)
lightly_sheared = _n.rule("Batas jarak yang berlaku", "Vs <= Vs_dense")
strong_enough = _n.rule("Kuat geser", "Vu <= phi_Vn", strength=True)
close_enough = _n.rule("Jarak sengkang terbesar", "s <= s_max")

_n = _N.about("penulangan pelat")
slab_shear = _n.formula("Gaya geser di tepi pelat, per meter", "Vu = wu * Lx / 2", constants={"2": "1/m"})
slab_strength = _n.formula("Kuat geser pelat", "phi_Vn = phi * sqrt(fc) * b * d / (6 * 10**3)")
