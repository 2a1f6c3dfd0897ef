"""Development and lap lengths of uncoated deformed bars."""

from pipeline.codes.sni_2847_2019 import SNI2847, fixed

NOTATION = _N = SNI2847.extended("""
    psi_t   | ψ_t        |    | faktor posisi tulangan: 1,3 bila di bawahnya dicor beton lebih dari 300 mm
    psi_s   | ψ_s        |    | faktor ukuran tulangan: 0,8 sampai D19, selain itu 1
    psi_c   | ψ_c        |    | faktor selimut kait: 0,7 bila selimut sampingnya paling sedikit 65 mm
    k_d     | k_d        |    | pembagi menurut diameter, selimut, dan jarak tulangan
    cb      | c_b        | mm | yang terkecil dari jarak as batang ke tepi dan setengah jarak antarbatang
    ld      | l_d        | mm | panjang penyaluran tarik batang lurus
    ldh     | l_{dh}     | mm | panjang penyaluran tarik batang berkait
    ldc     | l_{dc}     | mm | panjang penyaluran tekan
    lst     | l_{st}     | mm | panjang sambungan lewatan tarik
    lsc     | l_{sc}     | mm | panjang sambungan lewatan tekan
    l_ext   | l_{ext}    | mm | panjang ekor kait 90°
    k_f     | k_{sc}     |    | pengali lewatan tekan: 4/3 bila $f'_c$ kurang dari 21 MPa, selain itu 1
    l_avail | l_{ada}    | mm | panjang yang tersedia untuk penyaluran
""")
_UNITS = {"8.3": "MPa", "300": "mm", "200": "mm", "150": "mm", "0.043": "1/MPa", "0.071": "1/MPa", "0.13": "1/MPa"}
_ROOT = "min(sqrt(fc), 8.3)"
TOP_BAR, OTHER_BAR = fixed(1.3, "Tabel 25.4.2.4, tulangan atas"), fixed(1.0, "Tabel 25.4.2.4, bukan tulangan atas")
COVERED_HOOK, OTHER_HOOK = (
    fixed(0.7, "Tabel 25.4.3.2, kait berselimut tebal"),
    fixed(1.0, "Tabel 25.4.3.2, tanpa reduksi"),
)

_n = _N.about("panjang penyaluran")
straight = _n.formula(
    "Penyaluran tarik, batang lurus", f"ld = max(fy * psi_t / (k_d * {_ROOT}) * D, 300)", "Tabel 25.4.2.2", _UNITS
)
straight_by_cover = _n.formula(
    "Penyaluran tarik menurut selimut",
    f"ld = max(fy * psi_t * psi_s / (1.1 * {_ROOT} * min(cb / D, 2.5)) * D, 300)", "Pasal 25.4.2.3", _UNITS,
)  # fmt: skip
hooked = _n.formula(
    "Penyaluran tarik, kait standar",
    f"ldh = max(0.24 * fy * psi_c / {_ROOT} * D, 8 * D, 150)",
    "Pasal 25.4.3.1",
    _UNITS,
)
hook_tail = _n.formula("Ekor kait 90°", "l_ext = 12 * D", "Tabel 25.3.1")
compressed = _n.formula(
    "Penyaluran tekan", f"ldc = max(0.24 * fy / {_ROOT} * D, 0.043 * fy * D, 200)", "Pasal 25.4.9.2", _UNITS
)
tension_lap = _n.formula("Sambungan lewatan tarik, kelas B", "lst = 1.3 * ld", "Tabel 25.5.2.1")
compression_lap = _n.formula(
    "Sambungan lewatan tekan", "lsc = k_f * max(0.071 * fy * D, 300)", "Pasal 25.5.5.1", _UNITS
)
strong_compression_lap = _n.formula(
    "Sambungan lewatan tekan", "lsc = k_f * max((0.13 * fy - 24) * D, 300)", "Pasal 25.5.5.1", _UNITS
)
hooked_in_joint = _n.formula(
    "Kait di dalam hubungan balok-kolom SRPMK",
    f"ldh = max(fy * D / (5.4 * {_ROOT}), 8 * D, 150)",
    "Pasal 18.8.5.1",
    _UNITS,
)
straight_in_joint = _n.formula("Batang lurus di dalam inti terkekang", "ld = 2.5 * psi_t * ldh", "Pasal 18.8.5.3")

LARGEST_LAPPED = 36.0  # mm, 25.5.1.1


def divisor(diameter: float, well_covered: bool) -> float:
    return fixed(((1.1, 1.4), (1.7, 2.1))[well_covered][diameter <= 19], "Tabel 25.4.2.2, untuk diameter", diameter)


def size_factor(diameter: float) -> float:
    return fixed(0.8 if diameter <= 19 else 1.0, "Tabel 25.4.2.4, untuk diameter", diameter)


def weak_concrete_factor(fc: float) -> float:
    return fixed(4 / 3 if fc < 21 else 1.0, "Pasal 25.5.5.1, untuk mutu beton", fc)
