"""Torsion with shear, by the thin-walled tube with struts at 45°."""

from pipeline.codes.sksni_1991 import torsion as before
from pipeline.codes.sni_2847_2019 import fixed, with_symbols

PHI = fixed(0.75, "Tabel 21.2.1")
NOTATION = _N = with_symbols(before.NOTATION).extended("""
    x2y     | A_{cp}^2/p_{cp} | mm3 | kuadrat luas penampang dibagi kelilingnya
    Tcr     | φT_{cr}   | kNm | kuat puntir retak rencana
    T_low   | φT_{th}   | kNm | momen puntir terbesar yang boleh diabaikan
    Aoh     | A_{oh}    | mm2 | luas di dalam sumbu sengkang
    ph      | p_h       | mm  | keliling sumbu sengkang
    tau     | τ         | MPa | tegangan geser gabungan
    tau_max | τ_{maks}  | MPa | tegangan geser gabungan terbesar
""")
_UNITS = {"8.3": "MPa", "0.35": "MPa", "0.175": "MPa", "300": "mm"}

_n = _N.about("momen puntir")
torsion_constant = _n.formula("Tetapan penampang", "x2y = (x * y) ** 2 / (2 * (x + y))", "Pasal 22.7.4.1")
cracking_torque = _n.formula(
    "Momen puntir retak", "Tcr = phi * 0.33 * min(sqrt(fc), 8.3) * x2y / 10**6", "Pasal 22.7.5.1", _UNITS
)
compatibility_torque = _n.formula("Momen puntir keserasian", "Tu = min(Tf, Tcr)", "Pasal 22.7.3.2")
compatibility_in_frame = _n.formula("Momen puntir keserasian", "Tu = max(Ta, min(Ta + Tf, Tcr))", "Pasal 22.7.3.2")
threshold = _n.formula(
    "Batas puntir yang boleh diabaikan",
    "T_low = phi * 0.083 * min(sqrt(fc), 8.3) * x2y / 10**6",
    "Pasal 22.7.4.1",
    _UNITS,
)
negligible = _n.rule("Syarat mengabaikan puntir", "Tu <= T_low", "Pasal 22.7.1.1")

_n = _N.about("tulangan puntir")
hoop_side = _n.about("tulangan puntir", "").restate(before.hoop_side)
enclosed_area = _n.formula("Luas di dalam sengkang", "Aoh = x1 * y1", "Pasal 22.7.6.1")
perimeter = _n.formula("Keliling sengkang", "ph = 2 * (x1 + y1)", "Pasal 22.7.6.1")
combined_stress = _n.formula(
    "Tegangan geser gabungan",
    "tau = sqrt((Vu * 10**3 / (bw * d)) ** 2 + (Tu * 10**6 * ph / (1.7 * Aoh**2)) ** 2)",
    "Pasal 22.7.7.1",
)
largest_stress = _n.formula(
    "Batas tegangan", "tau_max = phi * (Vc_zone * 10**3 / (bw * d) + 0.66 * sqrt(fc))", "Pasal 22.7.7.1"
)
torsion_legs = _n.formula(
    "Sengkang untuk puntir, satu kaki", "At_s = Tu * 10**6 / (2 * phi * 0.85 * Aoh * fyt)", "Pasal 22.7.6.1"
)
shear_legs = _n.restate(before.shear_legs, "Pasal 22.5.10.5.3")
closed_legs = _n.formula(
    "Sengkang tertutup",
    "Avt_s = max(2 * At_s + 2 / legs * Av_s, max(0.062 * sqrt(fc), 0.35) * bw / fyt)",
    "Pasal 9.6.4.2",
    _UNITS,
)
required_spacing = _n.restate(before.required_spacing, "Pasal 9.5.4.3")
spacing_limit = _n.formula("Jarak terbesar", "s_max = min((x1 + y1) / 4, 300, s_v)", "Pasal 9.7.6.3.3", _UNITS)
least_longitudinal = _n.formula(
    "Tulangan memanjang minimum",
    "Al_min = 0.42 * sqrt(fc) * x * y / fy - max(At_s, 0.175 * bw / fyt) * 2 * (x1 + y1) * (fyt / fy)",
    "Pasal 9.6.4.3", _UNITS,
)  # fmt: skip
longitudinal = _n.formula(
    "Tulangan puntir memanjang", "Al = max(At_s * 2 * (x1 + y1) * (fyt / fy), Al_min)", "Pasal 22.7.6.1"
)
section_large_enough = _n.rule("Ukuran penampang terhadap puntir", "tau <= tau_max", "Pasal 22.7.7.1", strength=True)
strong_enough = _n.restate(before.strong_enough, "Pasal 22.7.6.1")
