"""Strain compatibility: the one solver for beams and columns. N and mm; depths run from the compressed face."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

from pipeline.calc import Sheet, Value, derived, sym, total
from pipeline.codes.notation import CONCRETE
from pipeline.design.search import root

NOTATION = _N = CONCRETE.extended("""
    di    | d_i    | mm  | jarak lapis tulangan ke-$i$ dari serat tekan
    fs    | f_s    | MPa | tegangan tulangan tarik
    fsc   | f'_s   | MPa | tegangan tulangan tekan
    phi_o | φ_o    |     | faktor kuat lebih tulangan
    bw    | b_w    | mm  | lebar badan
    bf    | b_f    | mm  | lebar sayap
    hf    | h_f    | mm  | tebal sayap
    Cc    | C_c    | kN  | gaya tekan beton
    Cf    | C_f    | kN  | gaya tekan beton pada sayap di luar badan
    Cs    | C_s    | kN  | gaya pada tulangan tekan
    Ts    | T_s    | kN  | gaya pada tulangan tarik
    Ci    | C_i    | kN  | gaya tekan pada beton atau pada satu lapis tulangan
    yi    | y_i    | mm  | jarak gaya tekan dari serat tekan
    C     | ΣC     | kN  | jumlah gaya tekan
    T     | ΣT     | kN  | jumlah gaya tarik
""")
_ES_TIMES_STRAIN = {"600": "MPa"}
_n = _N.about("regangan")
block_depth = _n.formula("Tinggi blok tegangan", "a = beta1 * c")
concrete_force = _n.formula("Gaya tekan beton", "Cc = 0.85 * fc * b * a / 10**3")
flange_force = _n.formula("Gaya tekan sayap", "Cf = 0.85 * fc * (bf - bw) * hf / 10**3")
tension_stress = _n.formula("Tegangan tulangan tarik", "fs = min(fy, 600 * ((di - c) / c))", constants=_ES_TIMES_STRAIN)
tension_force = _n.formula("Gaya tulangan tarik", "Ts = n * Ab * fs / 10**3")
_n = _N.about("tulangan tekan")
compression_stress = _n.formula(
    "Tegangan tulangan tekan", "fsc = min(fy, 600 * ((c - di) / c))", constants=_ES_TIMES_STRAIN
)
displacing_force = _n.formula("Gaya tulangan tekan di dalam blok tegangan", "Cs = n * Ab * (fsc - 0.85 * fc) / 10**3")
compression_force = _n.formula("Gaya tulangan tekan di luar blok tegangan", "Cs = n * Ab * fsc / 10**3")
_n = _N.about("momen nominal")
total_compression = _n.formula("Jumlah gaya tekan", "C = sum(Ci)")
total_tension = _n.formula("Jumlah gaya tarik", "T = sum(Ts)")
nominal_moment = _n.formula("Momen nominal", "Mn = (sum(Ts * di) - sum(Ci * yi)) / 10**3")
hardened_stress = _N.about("momen kapasitas").formula(
    "Tegangan tulangan tarik dengan kuat lebih",
    "fs = min(phi_o * fy, 600 * ((di - c) / c))",
    constants=_ES_TIMES_STRAIN,
)


@dataclass(frozen=True)
class Layer:
    count: float
    depth: float


@dataclass(frozen=True)
class RcSection:
    """A flange counts only if it is on the compressed side."""

    b: float
    h: float
    fc: float
    fy: float
    beta1: float
    bar_area: float
    layers: tuple[Layer, ...]
    bf: float = 0.0
    hf: float = 0.0
    overstrength: float = 1.0  # on the yield stress in tension

    @cached_property
    def _plain(self) -> tuple[float, ...]:
        """Bare floats, which are much quicker in the inner loop of every selection."""
        return tuple(map(float, (self.b, self.h, self.fc, self.fy, self.beta1, self.bf, self.hf, self.overstrength)))

    @cached_property
    def _steel(self) -> tuple[tuple[float, float], ...]:
        return tuple((layer.count * self.bar_area, float(layer.depth)) for layer in self.layers)

    def __hash__(self) -> int:
        return hash((self._plain, self._steel))

    def actions(self, c: float) -> tuple[float, float]:
        """The axial force, compression positive, and the moment about mid-depth."""
        b, h, fc, fy, beta1, bf, hf, overstrength = self._plain
        a = min(beta1 * c, h)
        flange, middle, block, pull = min(a, hf), h / 2, 0.85 * fc, -overstrength * fy
        web, overhang = block * b * a, block * (bf - b) * flange
        axial, moment = web + overhang, web * (middle - a / 2) + overhang * (middle - flange / 2)
        for area, depth in self._steel:
            stress = 600 * (c - depth) / c
            stress = pull if stress < pull else fy if stress > fy else stress
            force = area * (stress - block if depth < a else stress)
            axial, moment = axial + force, moment + force * (middle - depth)
        return axial, moment


@dataclass(frozen=True)
class Strength:
    section: RcSection
    c: float
    Mn: float
    compression_steel: float  # kN
    forces: tuple[tuple[str, float, float], ...]  # symbol, kN of compression, depth


@lru_cache(maxsize=8192)
def neutral_axis(section: RcSection, axial: float = 0.0) -> float:
    return root(lambda c: section.actions(c)[0] - axial, 0.0, 20 * section.h)


def moment_strength(calc: Sheet, section: RcSection, symbol: str = "M_n", label: str = "") -> Strength:
    """Pure bending, worked so that the iterated neutral axis can be checked."""
    c = calc.given(_N["c"], neutral_axis(section), f"iterasi hingga {sym('ΣC')} = {sym('ΣT')}", "Garis netral")
    a = calc.step(block_depth, beta1=section.beta1, c=c)
    within_flange = a <= section.hf
    pushes = [calc.step(concrete_force, fc=section.fc, b=section.bf if within_flange else section.b, a=a)]
    arms = [derived(a / 2, "setengah tinggi blok tegangan", a)]
    if section.hf and not within_flange:
        pushes.append(calc.step(flange_force, fc=section.fc, bf=section.bf, bw=section.b, hf=section.hf))
        arms.append(derived(section.hf / 2, "setengah tebal sayap", section.hf))
    concrete, pulls, depths = len(pushes), [], []
    for index, layer in enumerate(
        sorted((each for each in section.layers if each.depth < c), key=lambda each: each.depth), 1
    ):
        pushes.append(_compression_layer(calc, section, layer, index, c, a))
        arms.append(layer.depth)
    for index, layer in enumerate(
        sorted((each for each in section.layers if each.depth >= c), key=lambda each: -each.depth), 1
    ):
        pulls.append(_tension_layer(calc, section, layer, index, c))
        depths.append(layer.depth)
    if len(pushes) + len(pulls) > 2:  # both sums, or the balance could not be seen
        calc.step(total_compression, Ci=pushes)
        calc.step(total_tension, Ts=pulls)
    Mn = calc.step(nominal_moment, label, {"=": symbol}, Ts=pulls, di=depths, Ci=pushes, yi=arms)
    steel = total(pushes[concrete:], "gaya tulangan tekan")
    forces: list[tuple[str, float, float]] = [
        ("C_c", sum(pushes[:concrete]), a / 2),
        ("ΣT_s", -sum(pulls), _centre(pulls, depths)),
    ]
    if len(pushes) > concrete:
        forces.append(("ΣC_s", steel, _centre(pushes[concrete:], arms[concrete:])))
    return Strength(section, c, Mn, steel, tuple(forces))


def _centre(forces: Sequence[float], depths: Sequence[float]) -> float:
    return sum(abs(force) * depth for force, depth in zip(forces, depths, strict=True)) / (sum(map(abs, forces)) or 1)


def _compression_layer(calc: Sheet, section: RcSection, layer: Layer, index: int, c: float, a: float) -> Value:
    stress = f"f'_{{s{index}}}"
    fsc = calc.step(
        compression_stress, f"Tegangan tulangan tekan lapis {index}", {"=": stress, "di": f"d'_{index}"},
        fy=section.fy, c=c, di=layer.depth,
    )  # fmt: skip
    label, symbols = f"Gaya tulangan tekan lapis {index}", {"=": f"C_{{s{index}}}", "fsc": stress}
    if layer.depth < a:
        return calc.step(displacing_force, label, symbols, n=layer.count, Ab=section.bar_area, fsc=fsc, fc=section.fc)
    return calc.step(compression_force, label, symbols, n=layer.count, Ab=section.bar_area, fsc=fsc)


def _tension_layer(calc: Sheet, section: RcSection, layer: Layer, index: int, c: float) -> Value:
    stress = f"f_{{s{index}}}"
    label, symbols = f"Tegangan tulangan tarik lapis {index}", {"=": stress, "di": f"d_{index}"}
    if section.overstrength == 1:
        fs = calc.step(tension_stress, label, symbols, fy=section.fy, di=layer.depth, c=c)
    else:
        fs = calc.step(hardened_stress, label, symbols, phi_o=section.overstrength, fy=section.fy, di=layer.depth, c=c)
    symbols = {"=": f"T_{{s{index}}}", "fs": stress}
    return calc.step(
        tension_force, f"Gaya tulangan tarik lapis {index}", symbols, n=layer.count, Ab=section.bar_area, fs=fs
    )
