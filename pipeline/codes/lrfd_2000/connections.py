"""Bolts, the plates that they pass through, and fillet welds."""

from pipeline.calc import from_standard
from pipeline.codes.lrfd_2000 import AISC, LRFD

PHI = from_standard(0.75, "LRFD 2000, faktor reduksi untuk baut, las, dan fraktur")
THREADS_IN_PLANE = from_standard(0.4, "LRFD 2000, untuk baut yang ulirnya pada bidang geser")
THREADS_EXCLUDED = from_standard(0.5, "LRFD 2000, untuk baut yang ulirnya di luar bidang geser")
NOTATION = _N = LRFD.extended("""
    db      | d_b       | mm   | diameter baut
    dh      | d_l       | mm   | diameter lubang baut
    Ab      | A_b       | mm2  | luas bruto satu baut
    fub     | f_{ub}    | MPa  | kuat tarik bahan baut
    r1      | r_1       |      | 0,4 bila ulir baut berada pada bidang geser, 0,5 bila tidak
    m       | m         |      | jumlah bidang geser baut
    phi_Rv  | φR_{nv}   | kN   | kuat geser rencana satu baut
    phi_Rt  | φR_{nt}   | kN   | kuat tarik rencana satu baut
    phi_Rb  | φR_{nb}   | kN   | kuat tumpu rencana satu baut
    phi_Rn  | φR_n      | kN   | kuat rencana sambungan
    Ru      | R_u       | kN   | gaya terfaktor pada sambungan
    n_req   | n_{perlu} |      | jumlah baut yang diperlukan
    n       | n         |      | jumlah baut yang dipasang
    n1      | n_p       |      | jumlah baut dalam satu baris
    nh      | n_l       |      | jumlah lubang pada satu potongan
    ne      | n_e       |      | jumlah pelat atau profil yang bekerja bersama
    bg      | b_g       | mm   | lebar bruto pelat atau profil yang dibentangkan
    s       | s         | mm   | jarak antarbaut
    s_min   | s_{min}   | mm   | jarak antarbaut terkecil
    s_max   | s_{maks}  | mm   | jarak antarbaut terbesar
    se      | s'        | mm   | jarak baut ke ujung batang
    se_min  | s'_{min}  | mm   | jarak ujung terkecil
    st      | s_t       | mm   | jarak baut ke tepi, tegak lurus gaya
    st_min  | s_{t,min} | mm   | jarak tepi terkecil
    sz      | s_z       | mm   | selang dua lubang yang berseling, searah gaya
    u       | u         | mm   | jarak dua baris baut, tegak lurus gaya
    xe      | x_e       | mm   | jarak titik berat siku dari muka kaki yang dibaut
    Avg     | A_{vg}    | mm2  | luas bruto bidang geser
    Ans     | A_{ns}    | mm2  | luas neto bidang geser
    Atg     | A_{tg}    | mm2  | luas bruto bidang tarik
    Ant     | A_{nt}    | mm2  | luas neto bidang tarik
    phi_T1  | φT_{n1}   | kN   | kuat geser blok: leleh geser dan fraktur tarik
    phi_T2  | φT_{n2}   | kN   | kuat geser blok: fraktur geser dan leleh tarik
    phi_Tn  | φT_n      | kN   | kuat geser blok rencana
    a       | a         | mm   | ukuran kaki las sudut
    a_min   | a_{min}   | mm   | ukuran las sudut terkecil
    a_max   | a_{maks}  | mm   | ukuran las sudut terbesar
    tt      | t_t       | mm   | tebal rencana las sudut
    fuw     | f_{uw}    | MPa  | kuat tarik logam las
    phi_Rw  | φR_{las}  | N/mm | kuat rencana logam las per satuan panjang
    phi_Rm  | φR_{dasar} | N/mm | kuat rencana bahan dasar per satuan panjang
    phi_Rnw | φR_{nw}   | N/mm | kuat rencana las sudut per satuan panjang
    lw_req  | l_n       | mm   | panjang seluruh las yang diperlukan
    lw      | l         | mm   | panjang satu garis las
    w       | w         | mm   | jarak antara dua garis las
    nw      | n_w       |      | jumlah garis las
""")

_n = _N.about("kuat baut")
bolt_area = _n.formula("Luas baut", "Ab = pi * db**2 / 4")
bolt_shear = _n.formula("Kuat geser satu baut", "phi_Rv = phi * r1 * fub * m * Ab / 10**3")
bolt_tension = _n.formula("Kuat tarik satu baut", "phi_Rt = phi * 0.75 * fub * Ab / 10**3")
bolt_bearing = _n.formula("Kuat tumpu satu baut", "phi_Rb = 2.4 * phi * db * t * fu / 10**3")
bolts_needed = _n.formula("Jumlah baut perlu", "n_req = Ru / min(phi_Rv, phi_Rb)")
group_strength = _n.formula("Kuat kelompok baut", "phi_Rn = n * min(phi_Rv, phi_Rb)")
enough_bolts = _n.rule("Kuat baut", "Ru <= phi_Rn", strength=True)

_n = _N.about("tata letak baut")
least_pitch = _n.formula("Jarak baut terkecil", "s_min = 3 * db")
largest_pitch = _n.formula("Jarak baut terbesar", "s_max = min(15 * t, 200)", constants={"200": "mm"})
least_end = _n.formula("Jarak ujung terkecil", "se_min = 1.5 * db")
least_edge = _n.formula("Jarak terkecil ke tepi hasil gilas", "st_min = 1.25 * db")
pitch_wide_enough = _n.rule("Jarak baut terkecil", "s_min <= s")
pitch_close_enough = _n.rule("Jarak baut terbesar", "s <= s_max")
end_far_enough = _n.rule("Jarak ujung baut", "se_min <= se")
edge_far_enough = _n.rule("Jarak tepi baut", "st_min <= st")

_n = _N.about("luas neto")
unfolded_angle = _n.formula("Lebar siku yang dibentangkan", "bg = d + bf - t")
net_area = _n.formula("Luas neto", "An = ne * (bg - nh * dh) * t")
staggered_area = _n.formula("Luas neto, lubang berseling", "An = ne * (bg - nh * dh + min(sz**2 / (4 * u), dh)) * t")
# The floor is AISC's: the bolted leg, half of an equal angle, always works.
one_leg_lag = _n.formula("Faktor reduksi, satu kaki dibaut", "U = min(0.9, max(0.5, 1 - xe / ((n1 - 1) * s)))")

_n = _N.about("geser blok")
gross_shear_area = _n.formula("Luas geser bruto", "Avg = (se + (n1 - 1) * s) * t")
net_shear_area = _n.formula("Luas geser neto", "Ans = Avg - n1 * dh * t")
gross_tension_area = _n.formula("Luas tarik bruto", "Atg = st * t")
net_tension_area = _n.formula("Luas tarik neto", "Ant = (st - dh / 2) * t")
block_yield = _n.formula("Leleh geser, fraktur tarik", "phi_T1 = ne * phi * (0.6 * fy * Avg + fu * Ant) / 10**3")
block_fracture = _n.formula("Fraktur geser, leleh tarik", "phi_T2 = ne * phi * (0.6 * fu * Ans + fy * Atg) / 10**3")
block_strength = _n.formula("Kuat geser blok", "phi_Tn = min(phi_T1, phi_T2)")
block_holds = _n.rule("Geser blok", "Ru <= phi_Tn", strength=True)

_n = _N.about("las sudut")
throat = _n.formula("Tebal rencana las", "tt = 0.707 * a")
weld_metal = _n.formula("Kuat logam las", "phi_Rw = phi * tt * (0.6 * fuw)")
base_metal = _n.formula("Kuat bahan dasar", "phi_Rm = phi * tt * (0.6 * fu)")
base_metal_aisc = _N.about(_n.topic, AISC).formula("Kuat bahan dasar", "phi_Rm = phi * t * (0.6 * fu)")
weld_strength = _n.formula("Kuat las sudut", "phi_Rnw = min(phi_Rw, phi_Rm)")
weld_needed = _n.formula("Panjang las perlu", "lw_req = Ru * 10**3 / phi_Rnw")
weld_group = _n.formula("Kuat sambungan las", "phi_Rn = nw * U * lw * phi_Rnw / 10**3")
enough_weld = _n.rule("Kuat las", "Ru <= phi_Rn", strength=True)
weld_long_enough = _n.rule("Panjang las terkecil", "w <= lw")
weld_large_enough = _n.rule("Ukuran las terkecil", "a_min <= a")
weld_small_enough = _n.rule("Ukuran las terbesar", "a <= a_max")


def weld_sizes(t: float) -> tuple[float, float]:
    """The least and the largest fillet where the thinner part is `t` thick."""
    least, largest = 3.0 if t <= 7 else 4.0 if t <= 10 else 5.0 if t <= 15 else 6.0, t if t < 6.4 else t - 1.6
    told = "LRFD 2000, ukuran las sudut pada pelat setebal", t
    return from_standard(least, *told), from_standard(largest, *told)


def shear_lag(length: float, width: float) -> float:
    """U of a part held by two welds along its edges."""
    return 1.0 if length >= 2 * width else 0.87 if length >= 1.5 * width else 0.75
