"""Live-load reduction, roof live load and rain."""

from pipeline.calc import Notation, from_standard

NOTATION = _N = Notation(clause="SNI 1727:2020").extended("""
    Lo      | L_o     | kN/m2 | beban hidup merata tanpa reduksi
    AT      | A_T     | m2    | luas tributari
    KLL     | K_{LL}  |       | faktor elemen beban hidup
    kept    | L/L_o   |       | bagian beban hidup yang tersisa setelah reduksi
    least   | r_{min} |       | bagian terkecil: 0,5 untuk pemikul satu lantai, 0,4 untuk dua lantai atau lebih
    Lr      | L_r     | kN/m2 | beban hidup atap pada proyeksi horizontal
    R1      | R_1     |       | faktor reduksi beban hidup atap menurut luas tributari
    R2      | R_2     |       | faktor reduksi beban hidup atap menurut kemiringan
    F       | F       |       | 0,12 kali kemiringan atap dalam persen
    slope   | α       | derajat | sudut kemiringan atap
    R       | R       | kN/m2 | beban air hujan
    ds      | d_s     | mm    | kedalaman air di atap sampai lubang drainase sekunder
    dh      | d_h     | mm    | tambahan kedalaman air pada aliran rencana
    QL      | Q_L     | kN/m2 | beban hidup merata pelat
""")
REDUCED_FROM = 37.16  # KLL AT, m2
LEAST_ONE_FLOOR, LEAST_MORE_FLOORS = (from_standard(least, "SNI 1727:2020 Pasal 4.7.2") for least in (0.5, 0.4))
# KLL, without and with a cantilever slab; of the columns under one, the corner's value serves for all.
COLUMN_FACTORS, BEAM_FACTORS = (4.0, 2.0), (2.0, 1.0)

reduction = _N.about("reduksi beban hidup").formula(
    "Faktor reduksi beban hidup",
    "kept = min(max(0.25 + 4.57 / sqrt(KLL * AT), least), 1)",
    "Pasal 4.7.2",
    {"4.57": "m"},
)

_n = _N.about("beban atap dan hujan")
area_factor = _n.formula(
    "Faktor luas tributari", "R1 = min(max(1.2 - 0.011 * AT, 0.6), 1)", "Pasal 4.8.2", {"0.011": "1/m**2"}
)
rise = _n.formula("Angka kemiringan", "F = 0.12 * 100 * tan(slope)", "Pasal 4.8.2")
slope_factor = _n.formula("Faktor kemiringan", "R2 = min(max(1.2 - 0.05 * F, 0.6), 1)", "Pasal 4.8.2")
roof_live = _n.formula("Beban hidup atap", "Lr = max(Lo * R1 * R2, 0.58)", "Pasal 4.8.2", {"0.58": "kN/m**2"})
rain = _n.formula("Beban air hujan", "R = 0.0098 * (ds + dh)", "Pasal 8.3", {"0.0098": "kN/m**2/mm"})
roof_slab_load = _n.formula("Beban hidup atap atau hujan, yang terbesar", "QL = max(Lr, R)", "Pasal 2.3.1")
