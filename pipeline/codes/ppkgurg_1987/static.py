"""The equivalent static earthquake load."""

from pipeline.calc import Notation, from_standard

NOTATION = _N = Notation(clause="PPKGURG 1987").extended("""
    V       | V          | kN | gaya geser dasar
    C       | C          |    | koefisien gempa dasar
    I       | I          |    | faktor keutamaan gedung
    K       | K          |    | faktor jenis struktur
    Wt      | W_t        | kN | berat total yang ditinjau
    Wi      | W_i        | kN | berat tingkat ke-$i$
    Wj      | W_j        | kN | berat satu unsur beban mati
    WD      | W_D        | kN | beban mati satu tingkat
    WL      | W_L        | kN | beban hidup satu tingkat
    psi     | ψ          |    | koefisien reduksi beban hidup untuk gempa
    hi      | h_i        | m  | ketinggian tingkat ke-$i$ dari taraf penjepitan
    H       | H          | m  | tinggi gedung
    B       | B          | m  | lebar denah pada arah gempa
    slender | H/B        |    | kelangsingan gedung
    limit   | "batas"    |    | batas kelangsingan gedung
    Wh      | ΣW_ih_i    | kNm | jumlah hasil kali berat dan ketinggian tingkat
    Fi      | F_i        | kN | gaya gempa pada tingkat ke-$i$
    T       | T          | detik | waktu getar alami taksiran
    TR      | T_R        | detik | waktu getar alami cara Rayleigh
    T_least | T_{min}    | detik | waktu getar terpendek yang masih sesuai dengan taksiran
    di      | d_i        | m  | simpangan tingkat ke-$i$ akibat gaya gempa
    g       | g          | m/s2 | percepatan gravitasi
    hs      | h_s        | m  | tinggi satu tingkat
    drift   | Δ          | mm | simpangan antartingkat
    allowed | Δ_{izin}   | mm | simpangan antartingkat yang diizinkan
    W_all   | W_{gedung} | kN | berat seluruh gedung
    W_sum   | W_{portal} | kN | jumlah berat semua portal pada satu arah
""")
SLENDER_FROM = from_standard(3.0, "PPKGURG 1987")
STRUCTURE_FACTOR = {"penuh": 1.0, "terbatas": 2.0, "tanpa": 4.0}
DUCTILITY = {"penuh": 4.0, "terbatas": 2.0, "tanpa": 1.0}
# The shape of C against T, for drawing only: it was not checked against the standard's chart, so C is always typed.
CORNER_PERIODS, TAIL_PERIOD, TAIL_SHARE = {"keras": 0.5, "lunak": 1.0}, 2.0, 0.5

base_shear = _N.about("geser dasar").formula("Gaya geser dasar", "V = C * I * K * Wt")

_n = _N.about("berat dan waktu getar")
dead_weight = _n.formula("Beban mati tingkat", "WD = sum(Wj)")
storey_weight = _n.formula("Berat tingkat", "Wi = WD + psi * WL")
total_weight = _n.formula("Berat total", "Wt = sum(Wi)")
concrete_period = _n.formula("Waktu getar portal beton", "T = 0.06 * H ** (3 / 4)", constants={"0.06": "s/m**0.75"})
steel_period = _n.formula("Waktu getar portal baja", "T = 0.085 * H ** (3 / 4)", constants={"0.085": "s/m**0.75"})
frames_weight = _n.formula("Jumlah berat portal", "W_sum = sum(Wt)")
whole_weight_carried = _n.rule("Berat gedung yang dipikul portal", "W_all <= W_sum")

_n = _N.about("distribusi gempa")
slenderness = _n.formula("Kelangsingan gedung", "slender = H / B")
is_slender = _n.rule("Cara membagi gaya geser", "limit <= slender")
is_squat = _n.rule("Cara membagi gaya geser", "slender <= limit")
weighted_height = _n.formula("Jumlah berat kali ketinggian", "Wh = sum(Wi * hi)")
storey_force = _n.formula("Gaya gempa tingkat", "Fi = Wi * hi / Wh * V")
slender_storey_force = _n.formula("Gaya gempa tingkat, gedung langsing", "Fi = Wi * hi / Wh * 0.9 * V")
slender_roof_force = _n.formula("Gaya gempa puncak, gedung langsing", "Fi = (0.9 * (Wi * hi / Wh) + 0.1) * V")
rayleigh_period = _n.formula("Waktu getar cara Rayleigh", "TR = 6.3 * sqrt(sum(Wi * di**2) / (g * sum(Fi * di)))")
least_period = _n.formula("Batas waktu getar", "T_least = 0.8 * T")
period_holds = _n.rule("Waktu getar taksiran", "T_least <= TR")
allowed_drift = _n.formula("Simpangan izin", "allowed = min(0.005 * hs * 10**3, 20)", constants={"20": "mm"})
drift_allowed = _n.rule("Simpangan antartingkat", "drift <= allowed")
