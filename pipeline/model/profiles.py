"""Steel profiles. Lengths are in mm; x is the strong axis, which is local 3 of a member."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from pipeline.calc import Source, derived, trace_fields
from pipeline.calc.values import MODEL

STEEL_WEIGHT = 78.5  # kN/m3
DEFAULT_GAP = 8.0
SHAPES = {
    "WF": "I", "H": "I", "W": "I", "UNP": "kanal", "C": "kanal", "CNP": "kanal kait",
    "L": "siku", "2L": "siku ganda", "pipa": "pipa",
}  # fmt: skip
Plate = tuple[float, float, float, float]  # left, right, bottom, top


@dataclass(frozen=True)
class Profile:
    """An angle has its leg in `d` and `bf`, a pipe its diameter; both have their thickness in `tw` and `tf`."""

    name: str
    family: str
    d: float
    bf: float
    tw: float
    tf: float
    A: float
    Ix: float
    Iy: float
    Sx: float  # elastic moduli, to the farthest fibre
    Sy: float
    Zx: float  # plastic moduli; equal to the elastic ones where the shape cannot be trusted to yield through
    Zy: float
    J: float
    Cw: float
    Iv: float  # the least principal moment of inertia
    weight: float  # kN/m
    k: float  # from the outer face of a flange to the flat of the web
    e: float = 0.0  # from the back of an angle or a channel to its centroid
    lip: float = 0.0
    gap: float = 0.0  # between the backs of a double angle
    single: "Profile | None" = None  # one angle of a pair

    def __post_init__(self) -> None:
        trace_fields(self, Source(MODEL, (f"profil {self.label}, dari tabel profil atau dari ukurannya",)))

    @property
    def shape(self) -> str:
        return SHAPES[self.family]

    @property
    def label(self) -> str:
        """The name as a report prints it."""
        return self.name if self.family in ("W", "C") else self.name.replace(".", ",")

    @property
    def rx(self) -> float:
        return self._radius(self.Ix)

    @property
    def ry(self) -> float:
        return self._radius(self.Iy)

    @property
    def r_min(self) -> float:
        return self._radius(self.Iv)

    def _radius(self, inertia: float) -> float:
        return derived(math.sqrt(inertia / self.A), "akar dari momen inersia", inertia, "dibagi luas", self.A)

    def with_gap(self, gap: float) -> "Profile":
        return double_angle(self.single, gap) if self.single and gap != self.gap else self


def double_angle(angle: Profile, gap: float = DEFAULT_GAP) -> Profile:
    """Back to back, with the outstanding legs on top."""
    Ix, Iy = 2 * angle.Ix, 2 * (angle.Iy + angle.A * (angle.e + gap / 2) ** 2)
    Sx, Sy = 2 * angle.Sx, Iy / (angle.bf + gap / 2)
    return replace(
        angle, name=f"2{angle.name}", family="2L", A=2 * angle.A, Ix=Ix, Iy=Iy, Sx=Sx, Sy=Sy, Zx=Sx, Zy=Sy,
        J=2 * angle.J, Iv=min(Ix, Iy), weight=2 * angle.weight, gap=gap, single=angle,
    )  # fmt: skip


def plates(shape: str, d: float, bf: float, tw: float, tf: float, lip: float = 0.0) -> list[Plate]:
    """The outline without its radii. The origin is at the bottom of the back, or of an I's centre line."""
    if shape == "siku":
        return [(0, tw, 0, d - tf), (0, bf, d - tf, d)]
    left, web = (-bf / 2, -tw / 2) if shape == "I" else (0, 0)
    found: list[Plate] = [(left, left + bf, 0, tf), (web, web + tw, tf, d - tf), (left, left + bf, d - tf, d)]
    return found + [(bf - tw, bf, tf, lip), (bf - tw, bf, d - lip, d - tf)] * (lip > tf)


def _bending(strips: Sequence[tuple[float, float, float]]) -> tuple[float, float, float]:
    """Centroid, moment of inertia and plastic modulus of strips given as (start, end, width)."""
    area = sum((b - a) * w for a, b, w in strips)
    centre = sum((b * b - a * a) / 2 * w for a, b, w in strips) / area
    low, high = min(a for a, _, _ in strips), max(b for _, b, _ in strips)
    for _ in range(50):
        axis = (low + high) / 2
        below = sum(max(0.0, min(b, axis) - a) * w for a, b, w in strips)
        low, high = (axis, high) if below < area / 2 else (low, axis)
    plastic = sum(((b - low) * abs(b - low) - (a - low) * abs(a - low)) / 2 * w for a, b, w in strips)
    return centre, sum(((b - centre) ** 3 - (a - centre) ** 3) / 3 * w for a, b, w in strips), plastic


def _pipe(d: float, t: float) -> dict[str, float]:
    bore = d - 2 * t
    I, Z = math.pi / 64 * (d**4 - bore**4), (d**3 - bore**3) / 6
    return {"A": math.pi * t * (d - t), "Ix": I, "Iy": I, "Zx": Z, "Zy": Z, "J": 2 * I, "Cw": 0.0}


def _open_section(shape: str, d: float, bf: float, tw: float, tf: float, lip: float) -> dict[str, float]:
    parts = plates(shape, d, bf, tw, tf, lip)
    y, Ix, Zx = _bending([(bottom, top, right - left) for left, right, bottom, top in parts])
    e, Iy, Zy = _bending([(left, right, top - bottom) for left, right, bottom, top in parts])
    sides = [sorted((right - left, top - bottom)) for left, right, bottom, top in parts]
    found = {"A": sum(t * b for t, b in sides), "Ix": Ix, "Iy": Iy, "Zx": Zx, "Zy": Zy}
    found["J"] = sum(b * t**3 / 3 for t, b in sides)
    h, b = d - tf, bf - tw / 2
    if shape == "I":
        return found | {"Cw": Iy * h**2 / 4}
    if shape == "siku":
        product = sum((r - l) * (t - u) * ((l + r) / 2 - e) * ((u + t) / 2 - y) for l, r, u, t in parts)
        return found | {"e": e, "Cw": 0.0, "Iv": Ix - abs(product)}
    # Lips would add to the warping constant; leaving them out is on the safe side.
    return found | {"e": e, "Cw": tf * b**3 * h**2 / 12 * (3 * b * tf + 2 * h * tw) / (6 * b * tf + h * tw)}


def from_dimensions(
    name: str, family: str, d: float, bf: float, tw: float, tf: float, lip: float = 0.0, **known: float
) -> Profile:
    """Properties that are not `known` come from the outline."""
    shape = SHAPES[family]
    found = (_pipe(d, tw) if shape == "pipa" else _open_section(shape, d, bf, tw, tf, lip)) | known
    e = found.get("e", 0.0)
    found.setdefault("Sx", found["Ix"] / (d - e if shape == "siku" else d / 2))
    found.setdefault("Sy", found["Iy"] / (bf - e if e else bf / 2))
    if shape in ("siku", "kanal kait"):
        found |= {"Zx": found["Sx"], "Zy": found["Sy"]}
    found.setdefault("Iv", min(found["Ix"], found["Iy"]))
    found.setdefault("weight", found["A"] * 1e-6 * STEEL_WEIGHT)
    found.setdefault("k", tf)
    return Profile(name, family, d, bf, tw, tf, lip=lip, single=None, **found)
