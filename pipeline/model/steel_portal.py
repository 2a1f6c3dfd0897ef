"""The cladding of a plane frame, and the joints of a steel frame."""

from dataclasses import dataclass

from pipeline.model.problems import Cell
from pipeline.model.sections import Material


@dataclass(frozen=True)
class Cladding:
    """Lengths are in m and weights in kN/m2."""

    length: float
    spacing: float
    roof: float
    wall: float
    cell: Cell


@dataclass(frozen=True)
class Pedestal:
    concrete: Material
    bars: Material
    rods: Material
    margin: float  # mm, beyond the plate


@dataclass(frozen=True)
class JointSpec:
    """Sizes are in mm; None is left to be selected. A joint with a pedestal is a column base."""

    name: str
    nodes: tuple[str, ...]
    plate: Material
    grade: str
    electrode: str
    cell: Cell
    thickness: float | None = None
    diameter: float | None = None
    weld: float | None = None
    pedestal: Pedestal | None = None
    length: float | None = None
    width: float | None = None
    embedment: float | None = None


@dataclass(frozen=True)
class Portal:
    cladding: Cladding | None
    joints: tuple[JointSpec, ...]
