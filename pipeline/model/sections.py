"""Materials and cross-sections."""

from dataclasses import dataclass, field, replace

from pipeline.calc import Notation, Source, by_default, derived, trace_fields, traced
from pipeline.calc.values import DEFAULT, MODEL, origin_of
from pipeline.model.profiles import STEEL_WEIGHT, Profile

STEEL_MODULUS = by_default(200_000.0, "modulus elastisitas baja, bila kolom 'E' pada lembar 'material' tidak diisi")
MATERIALS = Notation(topic="bahan").extended("""
    fc | f'_c | MPa | kuat tekan beton
    Ec | E_c  | MPa | modulus elastisitas beton
""")
concrete_modulus = MATERIALS.formula("Modulus elastisitas beton", "Ec = 4700 * sqrt(fc)")


@dataclass(frozen=True)
class Material:
    name: str
    kind: str  # beton, tulangan, baja or umum
    E: float
    G: float
    weight: float  # kN/m3
    fc: float = 0.0
    fy: float = 0.0
    plain: bool = False  # bars without ribs
    fu: float = 0.0

    def __post_init__(self) -> None:
        trace_fields(self, Source(DEFAULT, (f"tidak diisi untuk {self.name} pada lembar 'material'",)))

    def bar(self, diameter: float) -> str:
        """`D25` or `P10`."""
        return f"{'P' if self.plain else 'D'}{diameter:g}".replace(".", ",")


@dataclass(frozen=True)
class Section:
    """`h` lies along local 2 and `b` along local 3. A flange, `bf` by `hf`, is at the top."""

    name: str
    material: Material
    shape: str
    A: float
    I33: float
    I22: float
    J: float
    As2: float = 0.0
    As3: float = 0.0
    b: float = 0.0
    h: float = 0.0
    bf: float = 0.0
    hf: float = 0.0
    profile: Profile | None = None
    # Where the profile was left blank: what may be selected, lightest first. `profile` is then a trial.
    choices: tuple[Profile, ...] = field(default=(), repr=False, compare=False)

    def __post_init__(self) -> None:
        flange = (", dengan sayap", self.bf, "×", self.hf) if self.hf else ()
        trace_fields(self, Source(MODEL, (f"penampang {self.name},", self.b, "×", self.h, *flange)))

    def with_profile(self, profile: Profile) -> "Section":
        return replace(rolled(self.name, self.material, profile), choices=self.choices)

    @property
    def weight(self) -> float:
        """kN/m"""
        if self.profile:
            return traced(self.profile.weight * self.material.weight / STEEL_WEIGHT, origin_of(self.profile.weight))
        return derived(self.A * 1e-6 * self.material.weight, "luas", self.A, "kali berat jenis", self.material.weight)

    @property
    def size(self) -> str:
        if self.profile:
            return self.profile.label
        return f"{self.b:g}/{self.h:g}".replace(".", ",") if self.b else self.name


def torsion_constant(b: float, h: float) -> float:
    """Saint-Venant's constant of a solid rectangle."""
    short, long = sorted((b, h))
    return long * short**3 * (1 / 3 - 0.21 * short / long * (1 - (short / long) ** 4 / 12))


def rectangle(name: str, material: Material, b: float, h: float) -> Section:
    shear_area = b * h * 5 / 6
    return Section(
        name,
        material,
        "persegi",
        b * h,
        b * h**3 / 12,
        h * b**3 / 12,
        torsion_constant(b, h),
        shear_area,
        shear_area,
        b,
        h,
    )


def tee(name: str, material: Material, b: float, h: float, bf: float, hf: float) -> Section:
    stem = h - hf
    area = bf * hf + b * stem
    I33 = (bf * hf**3 + b * stem**3) / 12 + bf * hf * b * stem / area * (h / 2) ** 2
    I22 = (hf * bf**3 + stem * b**3) / 12
    # Either way of cutting the T into rectangles underestimates J, so the larger sum is the nearer.
    J = max(torsion_constant(bf, hf) + torsion_constant(b, stem), torsion_constant(b, h))
    return Section(name, material, "T", area, I33, I22, J, b * h, bf * hf * 5 / 6, b, h, bf, hf)


def rolled(name: str, material: Material, profile: Profile) -> Section:
    p, legs = profile, 2 if profile.single else 1
    As2, As3 = legs * p.d * p.tw, (1 if p.shape == "siku" else 2) * p.bf * p.tf * 5 / 6
    if p.shape == "pipa":
        As2 = As3 = p.A / 2
    return Section(name, material, "profil", p.A, p.Ix, p.Iy, p.J, As2, As3, legs * p.bf + p.gap, p.d, profile=p)
