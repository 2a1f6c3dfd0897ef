"""One variant of the structure: nodes, members and panels, however they were typed."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, TypeVar

from pipeline.calc import Source, from_model, from_standard, number, trace_fields
from pipeline.calc.values import MODEL, origin_of
from pipeline.model.detailing import BeamBars, SlabBars
from pipeline.model.problems import NOWHERE, Cell
from pipeline.model.sections import Material, Section
from pipeline.model.settings import Settings

COLUMN, MAIN_BEAM, SECONDARY_BEAM, BAR = "kolom", "balok induk", "balok anak", "batang"
DEAD, LIVE, MASS = "D", "L", "massa"
PLANE_OF = {"bidang xz": "xz", "bidang yz": "yz", "grid": "grid"}  # as the frame engine names them
TOLERANCE = 1e-6  # m
T = TypeVar("T")
Point = tuple[float, float, float]


@dataclass(frozen=True)
class Axis:
    name: str
    direction: str  # x or y: the way the line runs
    position: float


@dataclass(frozen=True)
class Level:
    name: str
    z: float
    height: float  # of the storey below
    has_mass: bool = True

    def __post_init__(self) -> None:
        trace_fields(self, Source(MODEL, (f"ketinggian {self.title} dan tingkat di bawahnya",)))

    @property
    def title(self) -> str:
        return level_title(self.name)


def level_title(name: str) -> str:
    return f"lantai {name}" if name[:1].isdigit() else name


@dataclass(frozen=True)
class Wall:
    """Either a thickness and unit weight, or a load per area. Without a height it fills the storey above."""

    name: str
    thickness: float | None
    weight: float | None
    load: float | None
    height: float | None
    cell: Cell = NOWHERE


@dataclass(frozen=True)
class Layer:
    name: str
    thickness: float | None
    weight: float | None
    load: float | None


@dataclass(frozen=True)
class Slab:
    mark: str
    concrete: Material
    thickness: float | None
    layers: tuple[Layer, ...]
    live: float
    cell: Cell = NOWHERE
    use: str = ""  # the occupancy that gave `live`, if one was named
    rain: tuple[float, float] | None = None  # on a roof: the static and the hydraulic head, mm


@dataclass(frozen=True)
class Panel:
    slab: Slab
    level: str
    z: float
    x0: float
    x1: float
    y0: float
    y1: float

    @cached_property
    def sides(self) -> tuple[float, float]:
        """The short and the long side."""
        short, long = sorted((round(self.x1 - self.x0, 9), round(self.y1 - self.y0, 9)))
        return from_model(short, "sisi pendek", self.title), from_model(long, "sisi panjang", self.title)

    @property
    def title(self) -> str:
        x, y = (f"{number(low)}–{number(high, 'm')}" for low, high in ((self.x0, self.x1), (self.y0, self.y1)))
        return f"panel {self.slab.mark} di {level_title(self.level)}, x = {x} dan y = {y}"


@dataclass(frozen=True)
class Member:
    name: str
    start: str
    end: str
    section: Section
    role: str = BAR
    mark: str = ""
    level: str = ""
    axis: str = ""
    roll: float = 0.0
    releases: tuple[tuple[str, ...], tuple[str, ...]] = ((), ())
    wall: Wall | None = None
    cell: Cell = NOWHERE
    cantilever: bool = False  # declared so: beams that meet its tip rest on it


@dataclass(frozen=True)
class Support:
    freedoms: tuple[str, ...]
    springs: tuple[float, ...] = (0.0,) * 6


@dataclass(frozen=True)
class NodalAction:
    """Forces on a node, or the settlement of its support."""

    case: str
    node: str
    values: tuple[float, ...]
    source: str = "lain"


@dataclass(frozen=True)
class MemberLoad:
    """From `q1` at `a` to `q2` at `b`; without `b`, a point load `q1` at `a`."""

    case: str
    member: str
    direction: str  # as the frame engine names them
    q1: float
    q2: float
    a: float
    b: float | None
    source: str = "lain"
    cell: Cell = field(default=NOWHERE, compare=False)

    @property
    def total(self) -> float:
        return self.q1 if self.b is None else (self.q1 + self.q2) / 2 * (self.b - self.a)

    @property
    def moment(self) -> float:
        """About the start of the member."""
        if self.b is None:
            return self.q1 * self.a
        return (self.b - self.a) * (self.q1 * (2 * self.a + self.b) + self.q2 * (self.a + 2 * self.b)) / 6


@dataclass(frozen=True)
class Combination:
    name: str
    factors: tuple[tuple[str, float], ...]

    def factor(self, case: str) -> float:
        """With its origin: the cell where it was typed, or else this combination of the standard."""
        found = dict(self.factors).get(case, 0.0)
        return found if origin_of(found) else from_standard(found, f"faktor kasus {case} dalam kombinasi {self.name}")

    def in_terms_of(self, solved: Sequence[str]) -> dict[str, float]:
        """Its factors on the cases that were solved. In second order it was solved as a case of its own."""
        return {self.name: 1.0} if self.name in solved else dict(self.factors)


@dataclass(frozen=True, eq=False)
class Structure:
    nodes: Mapping[str, Point]
    members: Mapping[str, Member]
    supports: Mapping[str, Support]
    settings: Settings = field(default_factory=Settings)
    variant: str | None = None
    description: str = ""
    axes: Sequence[Axis] = ()
    levels: Sequence[Level] = ()
    panels: Sequence[Panel] = ()
    masses: Mapping[str, tuple[float, ...]] = field(default_factory=dict)
    nodal_loads: Sequence[NodalAction] = ()
    member_loads: Sequence[MemberLoad] = ()
    settlements: Sequence[NodalAction] = ()
    combinations: Sequence[Combination] = ()
    beam_bars: Sequence[BeamBars] = ()
    slab_bars: Mapping[str, SlabBars] = field(default_factory=dict)
    node_cells: Mapping[str, Cell] = field(default_factory=dict)
    notices: Sequence[str] = ()  # defaults applied while reading
    parts: Mapping[type, Any] = field(default_factory=dict)

    def part(self, kind: type[T]) -> T | None:
        return self.parts.get(kind)

    def length(self, member: Member) -> float:
        return from_model(math.dist(self.nodes[member.start], self.nodes[member.end]), "panjang batang", member.name)

    def foot_and_top(self, member: Member) -> tuple[str, str]:
        foot, top = sorted((member.start, member.end), key=lambda node: self.nodes[node][2])
        return foot, top

    @cached_property
    def meeting(self) -> dict[str, list[Member]]:
        """The members at each node."""
        found: dict[str, list[Member]] = {node: [] for node in self.nodes}
        for member in self.members.values():
            found[member.start].append(member)
            found[member.end].append(member)
        return found

    @cached_property
    def slabs(self) -> dict[str, Slab]:
        return {panel.slab.mark: panel.slab for panel in self.panels}

    @property
    def method(self) -> str:
        return str(
            self.settings.get("analisis", default="portal" if self.axes and not self.settings.current else "ruang")
        )
