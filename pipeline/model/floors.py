"""What hangs on a building's frame besides its panels: stairs and cantilever slabs. Also typed storey weights."""

from collections.abc import Sequence
from dataclasses import dataclass

from pipeline.calc import from_model
from pipeline.model.problems import NOWHERE, Cell
from pipeline.model.sections import Section
from pipeline.model.structure import COLUMN, TOLERANCE, Axis, Level, Member, Point, Slab, Structure


@dataclass(frozen=True)
class Stretch:
    """A part of an axis, from `low` to `high` along it."""

    axis: Axis
    low: float
    high: float

    @property
    def length(self) -> float:
        return round(self.high - self.low, 9)

    def along(self, point: Point) -> float:
        return point[self.axis.direction == "y"]

    def holds(self, point: Point) -> bool:
        on_axis = abs(point[self.axis.direction == "x"] - self.axis.position) < TOLERANCE
        return on_axis and self.low - TOLERANCE < self.along(point) < self.high + TOLERANCE

    def beams(self, structure: Structure, level: str) -> list[tuple[Member, float, float]]:
        """The main beams under it, each with the covered part measured from its own start."""
        found = []
        for member in structure.members.values():
            if (member.axis, member.level) == (self.axis.name, level):
                start, end = (self.along(structure.nodes[node]) for node in (member.start, member.end))
                a, b = max(self.low, start) - start, min(self.high, end) - start
                found += [(member, a, b)] * (b - a > TOLERANCE)
        return found

    def is_carried(self, structure: Structure, level: str) -> bool:
        return sum(b - a for _, a, b in self.beams(structure, level)) > self.length - TOLERANCE


@dataclass(frozen=True)
class Stair:
    """Two flights and a half landing. The flights start from `floor`; the landing beam lies on `landing`."""

    slab: Slab
    floor: Stretch
    landing: Stretch
    levels: Sequence[Level]  # each is reached from the level below it
    landing_length: float
    flight_width: float
    railing: float  # kN/m2 of plan
    pace: float  # two risers and a tread, mm
    beam_mark: str
    beam_section: Section

    @property
    def run(self) -> float:
        apart = abs(self.landing.axis.position - self.floor.axis.position)
        told = f"jarak as {self.floor.axis.name} ke as {self.landing.axis.name} dikurangi bordes", self.landing_length
        return from_model(round(apart - self.landing_length, 9), *told)

    def columns(self, structure: Structure, level: Level) -> list[Member]:
        """Those at the ends of the landing beam, in the order of the axis."""
        ends = (self.landing.low, self.landing.high)
        storey = [m for m in structure.members.values() if m.level == level.name and m.role == COLUMN]
        tops = [(m, structure.nodes[m.end]) for m in storey if self.landing.holds(structure.nodes[m.end])]
        return [m for end in ends for m, top in tops if abs(self.landing.along(top) - end) < TOLERANCE]


@dataclass(frozen=True)
class Cantilever:
    slab: Slab
    root: Stretch
    levels: Sequence[Level]
    length: float
    tip_dead: float  # kN/m
    tip_live: float


@dataclass(frozen=True)
class Appendages:
    stairs: Sequence[Stair] = ()
    cantilevers: Sequence[Cantilever] = ()


@dataclass(frozen=True)
class TypedWeight:
    frames: Stretch
    level: str
    weight: float
    cell: Cell = NOWHERE


@dataclass(frozen=True)
class TypedWeights:
    rows: Sequence[TypedWeight]
