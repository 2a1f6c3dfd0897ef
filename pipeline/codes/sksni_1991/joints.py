"""Beam-column joints of fully ductile frames."""

from pipeline.codes.sksni_1991.columns import NOTATION as _COLUMNS

NOTATION = _N = _COLUMNS.extended("""
    ha      | h_{k,a}      | m   | tinggi kolom di atas pertemuan
    hu      | h_{k,b}      | m   | tinggi kolom di bawah pertemuan
    z       | z            | mm  | jarak antara tulangan atas dan bawah balok
    zp      | z_t          | mm  | jarak yang sama pada balok tegak lurusnya
    Mkapp   | M_{kap,t}    | kNm | momen kapasitas balok pada arah tegak lurusnya
    Vkol    | V_{kol}      | kN  | gaya geser kolom pada pertemuan
    F       | F            | kN  | gaya mendatar dari satu balok
    C       | C_{ki}       | kN  | gaya mendatar dari balok kiri
    T       | T_{ka}       | kN  | gaya mendatar dari balok kanan
    Vjh     | V_{jh}       | kN  | gaya geser horizontal pertemuan
    hc      | h_c          | mm  | ukuran kolom searah gaya geser
    hb      | h_b          | mm  | tinggi balok
    bj      | b_j          | mm  | lebar efektif pertemuan
    vjh     | v_{jh}       | MPa | tegangan geser horizontal pertemuan
    vj_max  | v_{j,maks}   | MPa | tegangan geser pertemuan yang diizinkan
    Vch     | V_{ch}       | kN  | gaya geser horizontal yang dipikul beton
    Ajh     | A_{jh}       | mm2 | luas sengkang pertemuan yang diperlukan
    Ash     | A_{sh}       | mm2 | luas sengkang pertemuan yang dipasang
    layers  | n_j          |     | jumlah lapis sengkang pertemuan
    Vjv     | V_{jv}       | kN  | gaya geser vertikal pertemuan
    Vcv     | V_{cv}       | kN  | gaya geser vertikal yang dipikul beton
    Ajv     | A_{jv}       | mm2 | luas tulangan geser vertikal yang diperlukan
    Asv     | A_{sv}       | mm2 | luas tulangan kolom di antara kedua lapis terluar
""")

_n = _N.about("geser pertemuan")
column_shear = _n.formula("Gaya geser kolom", "Vkol = 0.7 * (SM + 0.3 * SMp) / ((ha + hu) / 2)")
beam_force = _n.formula("Gaya mendatar dari balok", "F = 0.7 * (Mkap / z + 0.3 * (Mkapp / zp)) * 10**3")
horizontal_shear = _n.formula("Gaya geser horizontal", "Vjh = C + T - Vkol")
joint_width = _n.formula("Lebar efektif", "bj = min(b, bw + hc / 2)")
shear_stress = _n.formula("Tegangan geser horizontal", "vjh = Vjh * 10**3 / (bj * hc)")
allowed_stress = _n.formula("Tegangan geser yang diizinkan", "vj_max = 1.5 * sqrt(fc)")
large_enough = _n.rule("Ukuran pertemuan", "vjh <= vj_max", strength=True)

_n = _N.about("tulangan pertemuan")
concrete_share = _n.formula(
    "Sumbangan beton, horizontal", "Vch = 2 / 3 * sqrt(max(0, Nu * 10**3 / Ag - 0.1 * fc)) * bj * hc / 10**3"
)
hoop_area = _n.formula("Luas sengkang perlu", "Ajh = max(0, Vjh - Vch) * 10**3 / fyt")
hoops_provided = _n.formula("Luas sengkang terpasang", "Ash = layers * legs * (pi * ds**2 / 4)")
hoop_spacing = _n.formula("Jarak antarlapis", "s = z / layers")
vertical_shear = _n.formula("Gaya geser vertikal", "Vjv = Vjh * hb / hc")
vertical_share = _n.formula("Sumbangan beton, vertikal", "Vcv = Vjh * max(0, 0.6 + Nu * 10**3 / (Ag * fc))")
vertical_area = _n.formula("Luas tulangan vertikal perlu", "Ajv = max(0, Vjv - Vcv) * 10**3 / fy")
intermediate_bars = _n.formula("Luas tulangan antara", "Asv = (n - 2 * ns) * Ab")
enough_hoops = _n.rule("Sengkang pertemuan", "Ajh <= Ash", strength=True)
enough_vertical_steel = _n.rule("Tulangan geser vertikal", "Ajv <= Asv", strength=True)
