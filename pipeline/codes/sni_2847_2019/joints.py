"""Beam-column joints of special moment frames."""

from pipeline.codes.sni_2847_2019 import columns, fixed

PHI = fixed(0.85, "Pasal 21.2.4.3")
NOTATION = _N = columns.NOTATION.extended("""
    ha      | h_{k,a}    | m   | tinggi kolom di atas pertemuan
    hu      | h_{k,b}    | m   | tinggi kolom di bawah pertemuan
    z       | z          | mm  | jarak antara tulangan atas dan bawah balok
    Asb     | A_{s,b}    | mm2 | luas tulangan tarik balok di muka kolom
    T       | ΣT         | kN  | jumlah gaya tulangan balok dari kedua sisi kolom
    Vkol    | V_{kol}    | kN  | gaya geser kolom pada pertemuan
    Vj      | V_j        | kN  | gaya geser terfaktor pada pertemuan
    hc      | h_c        | mm  | ukuran kolom searah gaya geser
    hc_min  | h_{c,min}  | mm  | ukuran kolom terkecil searah tulangan balok
    hb      | h_b        | mm  | tinggi balok
    Aj      | A_j        | mm2 | luas efektif pertemuan
    gamma_j | γ_j        |     | koefisien kuat geser menurut jumlah muka yang terkekang balok
    phi_Vj  | φV_{n,j}   | kN  | kuat geser rencana pertemuan
    layers  | n_j        |     | jumlah lapis sengkang pertemuan
    ldh     | l_{dh}     | mm  | panjang penyaluran tarik batang berkait
    l_avail | l_{ada}    | mm  | panjang yang tersedia untuk penyaluran
""")

_n = _N.about("hubungan balok-kolom")
bar_forces = _n.formula("Gaya tulangan balok", "T = sum(1.25 * fy * Asb) / 10**3", "Pasal 18.8.2.1")
column_shear = _n.about(_n.topic, "").formula("Gaya geser kolom", "Vkol = sum(Mpr) / ((ha + hu) / 2)")
joint_shear = _n.formula("Gaya geser pertemuan", "Vj = T - Vkol", "Pasal 18.8.2.1")
joint_area = _n.formula("Luas efektif", "Aj = hc * min(b, bw + hc)", "Pasal 18.8.4.3")
shear_strength = _n.formula("Kuat geser pertemuan", "phi_Vj = phi * gamma_j * sqrt(fc) * Aj / 10**3", "Tabel 18.8.4.1")
depth_for_bars = _n.formula("Ukuran kolom untuk batang menerus", "hc_min = 20 * D", "Pasal 18.8.2.3")
depth_for_beams = _n.formula("Ukuran kolom menurut tinggi balok", "hc_min = hb / 2", "Pasal 18.8.2.4")
hook_room = _n.formula("Panjang tersedia di dalam inti", "l_avail = hc - cover - ds", "Pasal 18.8.2.2")
hoop_spacing = _n.about(_n.topic, "").formula("Jarak antarlapis", "s = z / layers")
large_enough = _n.rule("Kuat geser pertemuan", "Vj <= phi_Vj", "Pasal 18.8.4.1", strength=True)
deep_enough = _n.rule("Ukuran kolom pada pertemuan", "hc_min <= hc", "Pasal 18.8.2")
hooks_fit = _n.rule("Penyaluran tulangan balok", "ldh <= l_avail", "Pasal 18.8.5.1")

CONFINING_WIDTH = 0.75  # of the column's face, 18.8.4.2


def shear_coefficient(faces: tuple[int, int]) -> float:
    """From the number of confined faces in each direction."""
    return fixed(1.7 if sum(faces) == 4 else 1.2 if 2 in faces else 1.0, "Tabel 18.8.4.1")
