"""Chapter J: bolts, fillet welds, and the column behind a moment connection. End plates follow AISC Design Guide 4."""

from pipeline.calc import from_standard
from pipeline.codes.sni_1729_2020 import SNI

PHI = from_standard(0.75, "SNI 1729:2020 J2.4, J3.6, dan J3.10")
PHI_YIELD = from_standard(0.9, "SNI 1729:2020 J4.1 dan J10, untuk leleh")
# Fnt, and Fnv with threads in the shear plane.
BOLTS = {
    grade: tuple(from_standard(each, f"SNI 1729:2020 Tabel J3.2, baut {grade}") for each in stresses)
    for grade, stresses in {"A307": (310.0, 186.0), "A325": (620.0, 372.0), "A490": (780.0, 469.0)}.items()
}
# By diameter: the standard hole and the least edge distance.
SIZES = {
    size: (
        from_standard(hole, f"SNI 1729:2020 Tabel J3.3M, lubang standar baut M{size}"),
        from_standard(edge, f"SNI 1729:2020 Tabel J3.4M, baut M{size}"),
    )
    for size, hole, edge in (
        (16, 18, 22), (20, 22, 26), (22, 24, 28), (24, 27, 30), (27, 30, 34), (30, 33, 38), (36, 39, 46),
    )
}  # fmt: skip
ELECTRODES = {name: from_standard(fu, f"kuat tarik elektroda {name}") for name, fu in (("E60", 414.0), ("E70", 483.0))}
NOTATION = _N = SNI.extended("""
    db      | d_b       | mm  | diameter baut atau angkur
    dh      | d_h       | mm  | diameter lubang baut, ditambah 2 mm
    Ab      | A_b       | mm2 | luas bruto satu baut atau angkur
    Fnt     | F_{nt}    | MPa | tegangan tarik nominal baut
    Fnv     | F_{nv}    | MPa | tegangan geser nominal baut
    frv     | f_{rv}    | MPa | tegangan geser terfaktor pada baut
    Fnt1    | F'_{nt}   | MPa | tegangan tarik nominal baut yang juga memikul geser
    lc      | l_c       | mm  | jarak bersih dari lubang ke tepi pelat atau ke lubang berikutnya
    nb      | n_b       |     | jumlah baut yang memikul geser
    Tb      | T_{ub}    | kN  | gaya tarik terfaktor pada satu baut atau angkur
    Vb      | V_{ub}    | kN  | gaya geser terfaktor pada satu baut atau angkur
    phi_Rv  | φR_{nv}   | kN  | kuat geser rencana satu baut atau angkur
    phi_Rt  | φR_{nt}   | kN  | kuat tarik rencana satu baut atau angkur
    phi_Rb  | φR_{nb}   | kN  | kuat tumpu rencana satu lubang baut
    se      | l_e       | mm  | jarak baut ke tepi pelat
    se_min  | l_{e,min} | mm  | jarak tepi terkecil
    sp      | s_p       | mm  | jarak antarbaut
    sp_min  | s_{p,min} | mm  | jarak antarbaut yang disyaratkan
    sb      | s_b       | mm  | ruang yang tersedia untuk baut atau angkur
    sb_min  | s_{b,min} | mm  | ruang yang diperlukan baut atau angkur
    w       | w         | mm  | ukuran kaki las sudut
    w_min   | w_{min}   | mm  | ukuran las sudut terkecil
    FEXX    | F_{EXX}   | MPa | kuat tarik logam las
    theta   | θ_w       | derajat | sudut antara gaya dan sumbu las
    lw      | l_w       | mm  | panjang seluruh las
    Ru      | R_u       | kN  | gaya terfaktor pada bagian sambungan
    phi_Rn  | φR_n      | kN  | kuat rencana bagian sambungan
    Tu      | T_u       | kN  | gaya aksial tarik terfaktor
    Me      | M_{ue}    | kNm | momen terfaktor setara, termasuk pengaruh gaya tarik
    Ffu     | F_{fu}    | kN  | gaya terfaktor pada sayap
    pf      | p_f       | mm  | jarak baris baut dari muka sayap
    ps      | p_s       | mm  | jarak baris baut dari muka pengaku kolom
    g       | g         | mm  | jarak antara dua lajur baut
    h0      | h_0       | mm  | jarak baris baut luar dari pusat sayap tekan
    h1      | h_1       | mm  | jarak baris baut dalam dari pusat sayap tekan
    phi_Mnp | φM_{np}   | kNm | kuat momen rencana baut tanpa gaya ungkit
    bp      | b_p       | mm  | lebar pelat ujung atau sayap kolom
    s       | s         | mm  | jarak garis leleh dari baris baut
    Y       | Y         | mm  | parameter mekanisme garis leleh
    t_req   | t_{perlu} | mm  | tebal pelat yang diperlukan
    bs      | b_s       | mm  | lebar satu pengaku
    ts      | t_s       | mm  | tebal pengaku
    td      | t_d       | mm  | tebal pelat pengganda badan kolom
    Py      | P_y       | kN  | kuat leleh aksial kolom
""")

_n = _N.about("baut tipe tumpu")
bolt_area = _n.formula("Luas baut", "Ab = pi * db**2 / 4", "J3.6")
shear_per_bolt = _n.formula("Geser pada satu baut", "Vb = Vu / nb", "J3.6")
bolt_shear = _n.formula("Kuat geser satu baut", "phi_Rv = phi * Fnv * Ab / 10**3", "J3.6")
shear_stress = _n.formula("Tegangan geser baut", "frv = Vb * 10**3 / Ab", "J3.7")
reduced_tension = _n.formula(
    "Tegangan tarik bersama geser", "Fnt1 = max(0, min(Fnt, 1.3 * Fnt - Fnt * frv / (phi * Fnv)))", "J3.7"
)
bolt_tension = _n.formula("Kuat tarik satu baut", "phi_Rt = phi * Fnt * Ab / 10**3", "J3.6")
bolt_bearing = _n.formula("Kuat tumpu dan sobek", "phi_Rb = phi * min(2.4 * db, 1.2 * lc) * t * fu / 10**3", "J3.10")
holds_shear = _n.rule("Geser baut", "Vb <= phi_Rv", "J3.6", strength=True)
holds_bearing = _n.rule("Tumpu lubang baut", "Vb <= phi_Rb", "J3.10", strength=True)
least_spacing = _n.formula("Jarak baut yang disyaratkan", "sp_min = 8 * db / 3", "J3.3")
far_enough_apart = _n.rule("Jarak antarbaut", "sp_min <= sp", "J3.3")
has_room = _n.rule("Ruang baut", "sb_min <= sb", "J3.3")
edge_far_enough = _n.rule("Jarak tepi baut", "se_min <= se", "J3.4")

_n = _N.about("kuat las sudut")
fillet = _n.formula(
    "Kuat las sudut", "phi_Rn = phi * 0.6 * FEXX * (1 + 0.5 * sin(theta)**1.5) * 0.707 * w * lw / 10**3", "J2.4"
)
part_yield = _n.formula("Kuat leleh bagian yang dilas", "Ru = 0.9 * fy * tw * lw / 10**3", "J4.1")
resultant = _n.formula("Resultan gaya pada las", "Ru = sqrt(Tu**2 + Vu**2)", "J2.4")
weld_holds = _n.rule("Kuat las", "Ru <= phi_Rn", "J2.4", strength=True)
weld_large_enough = _n.rule("Ukuran las terkecil", "w_min <= w", "Tabel J2.4")

_n = _N.about("pelat ujung momen", "AISC DG 4")
equivalent_moment = _n.formula("Momen setara", "Me = Mu + Tu * (d - tf) / (2 * 10**3)")
flange_force = _n.formula("Gaya sayap", "Ffu = Me * 10**3 / (d - tf)")
outer_arm = _n.formula("Lengan baris luar", "h0 = d - tf / 2 + pf")
inner_arm = _n.formula("Lengan baris dalam", "h1 = d - 1.5 * tf - pf")
bolt_moment = _n.formula("Kuat momen baut", "phi_Mnp = 2 * phi_Rt * (h0 + h1) / 10**3")
yield_line = _n.formula("Jarak garis leleh", "s = sqrt(bp * g) / 2")
plate_mechanism = _n.formula(
    "Garis leleh pelat ujung",
    "Y = bp / 2 * (h1 * (1 / min(pf, s) + 1 / s) + h0 / pf - 0.5) + 2 / g * h1 * (min(pf, s) + s)",
)
flange_mechanism = _n.formula(
    "Garis leleh sayap kolom berpengaku", "Y = (h0 + h1) * (bp / 2 * (1 / s + 1 / ps) + 2 / g * (s + ps))"
)
# Sized for the bolts' strength, not for the load: only then do the bolts reach it without prying.
thick_plate = _n.formula("Tebal agar tanpa gaya ungkit", "t_req = sqrt(1.11 * phi_Mnp * 10**6 / (phi * fy * Y))")
extension_shear = _n.formula(
    "Kuat geser juluran pelat", "phi_Rn = 2 * 0.6 * t * min(0.9 * fy * bp, 0.75 * fu * (bp - 2 * dh)) / 10**3"
)
flange_weld_force = _n.formula("Gaya rencana las sayap", "Ru = max(Ffu, 0.6 * fy * bf * tf / 10**3)")
bolts_hold_moment = _n.rule("Tarik baut akibat momen", "Me <= phi_Mnp", strength=True)
plate_thick_enough = _n.rule("Tebal pelat ujung", "t_req <= t", strength=True)
flange_thick_enough = _n.rule("Tebal sayap kolom", "t_req <= tf", strength=True)
extension_holds = _n.rule("Geser juluran pelat ujung", "Ffu <= phi_Rn", strength=True)

_n = _N.about("zona panel")
stiffeners = _n.formula("Kuat sepasang pengaku", "phi_Rn = phi * fy * 2 * bs * ts / 10**3", "J10.8")
squash_load = _n.formula("Kuat leleh aksial kolom", "Py = fy * Ag / 10**3", "J10.6")
panel_force = _n.formula("Gaya geser zona panel", "Ru = Mu * 10**3 / (d - tf)", "J10.6")
panel_shear = _n.formula(
    "Kuat geser zona panel", "phi_Rn = phi * 0.6 * fy * d * (tw + td) * min(1, 1.4 - Nu / Py) / 10**3", "J10.6"
)
stiffeners_hold = _n.rule("Pengaku kolom", "Ffu <= phi_Rn", "J10.8", strength=True)
panel_holds = _n.rule("Geser zona panel", "Ru <= phi_Rn", "J10.6", strength=True)


def least_weld(thinner: float) -> float:
    leg = 3.0 if thinner <= 6 else 5.0 if thinner <= 13 else 6.0 if thinner <= 19 else 8.0
    return from_standard(leg, "SNI 1729:2020 Tabel J2.4, untuk bagian tertipis setebal", thinner)
