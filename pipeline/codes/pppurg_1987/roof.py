"""Rain and wind on a pitched roof. 100 kg counts as 1 kN."""

from pipeline.calc import from_standard
from pipeline.codes.notation import LOADS

LEEWARD = from_standard(-0.4, "PPPURG 1987, koefisien angin pada lereng di belakang angin")
NOTATION = _N = LOADS.about("beban atap", "PPPURG 1987").extended("""
    alpha | α   | derajat | kemiringan atap
    QH    | Q_H | kN/m2   | beban air hujan
    Ca    | C_a |         | koefisien angin; positif berarti tiup, negatif berarti hisap
""")
rain = _N.formula(
    "Beban air hujan",
    "QH = max(0, min(40 - 0.8 * alpha, 20)) / 100",
    constants=dict.fromkeys(("40", "0.8", "20"), "kN/m2"),
)
windward = _N.formula("Koefisien angin di pihak angin", "Ca = min(0.02 * alpha - 0.4, 0.9)")
