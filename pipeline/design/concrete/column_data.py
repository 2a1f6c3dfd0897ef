"""A concrete column to be designed, and the bars laid in it."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from pipeline.calc import Choice, Sheet, aside, derived, from_analysis, traced
from pipeline.codes.concrete import SKSNI_1991, ConcreteCode
from pipeline.design.column_forces import ColumnForces
from pipeline.design.concrete import rebar
from pipeline.design.concrete.beam_flexure import edge_distance
from pipeline.design.concrete.section import Layer, RcSection
from pipeline.frame.structure import Floats
from pipeline.model.columns import ColumnBars
from pipeline.model.sections import Section
from pipeline.model.structure import DEAD, LIVE

_STATION_NAMES = ("kaki", "seperempat tinggi", "tengah tinggi", "tiga perempat tinggi", "puncak")


@dataclass(frozen=True)
class Hinge:
    """A beam's end at a joint, with the capacity moments of its installed bars."""

    side: int
    length: float
    clear: float
    hogging: float
    sagging: float
    lever: float = 0.0  # mm, between its top and bottom bars
    b: float = 0.0
    h: float = 0.0
    nominal: tuple[float, float] = (0.0, 0.0)  # hogging and sagging
    areas: tuple[float, float] = (0.0, 0.0)  # of the top and the bottom bars
    diameter: float = 0.0
    fy: float = 0.0
    slab_area: float = 0.0  # of the slab's bars within the effective flange
    slab_fy: float = 0.0


Hinges = Mapping[str, Sequence[Hinge]]  # by direction


@dataclass(frozen=True, eq=False)
class Column:
    forces: ColumnForces
    ductility: str
    K: float | None  # None without earthquake
    hinges: tuple[Hinges | None, Hinges | None]  # at FOOT and TOP; None where a beam has no bars
    lowest: bool  # no storey with mass lies under it
    fixed_foot: bool | None  # whether its support resists turning; None if it stands on none
    overstrength: float = 1.25
    multiple: float = 10.0
    code: ConcreteCode = SKSNI_1991
    group: object = None  # equal for the columns that share their main bars
    landing: bool = False  # a stair's landing beam meets it between the floors

    @property
    def name(self) -> str:
        return self.forces.member.name

    def result(self, value: float, load: str, station: int) -> float:
        """A force, with the load that gave it and its station."""
        where = f"{load}, kolom {self.forces.place} (batang {self.name}),"
        return from_analysis(float(value), where, _STATION_NAMES[station])

    def peak(self, values: Floats, among: Sequence[int] | None = None) -> float:
        """The largest of (combinations, stations), or of the combinations `among`."""
        chosen = values if among is None else values[list(among)]
        row, station = divmod(int(chosen.argmax()), chosen.shape[1])
        combination = self.forces.combinations[row if among is None else among[row]]
        return self.result(chosen[row, station], f"kombinasi {combination.name}", station)

    def gravity(self, direction: str, station: int, force: int) -> tuple[float, float]:
        """Dead and live, signed so that their sum is positive."""
        dead, live = self.forces.planes[direction].gravity(station, force)
        return self.result(dead, f"kasus {DEAD}", station), self.result(live, f"kasus {LIVE}", station)

    def quake(self, direction: str, force: int, station: int | None = None) -> float:
        """A magnitude; without a station, the largest."""
        along = self.forces.planes[direction].quake[:, force]
        station = int(along.argmax()) if station is None else station
        return self.result(along[station], f"gempa arah {direction}", station)

    @property
    def highest(self) -> bool:
        return self.forces.neighbours[1] is None

    @property
    def by_capacity(self) -> bool:
        return self.K is not None and self.ductility == "penuh"


@dataclass(frozen=True)
class Cage:
    """Bars evenly along each face. `x` and `y` are the column's sides; `on_x` bars lie along each side `x`."""

    bars: ColumnBars
    fc: float
    x: float
    y: float
    on_x: int
    on_y: int
    code: ConcreteCode = SKSNI_1991

    @cached_property
    def choice(self) -> Choice:
        text = f"{2 * (self.on_x + self.on_y) - 4}{self.bars.steel.bar(self.bars.diameter)}"
        faces = f"{self.on_x} batang pada sisi searah x, {self.on_y} pada sisi searah y"
        return Choice("Tulangan pokok", text, f"{faces}; {rebar.origin(self.bars.count)}")

    @cached_property
    def count(self) -> int:
        return traced(2 * (self.on_x + self.on_y) - 4, self.choice)

    @property
    def text(self) -> str:
        return self.choice.text

    @cached_property
    def edge(self) -> float:
        return aside(edge_distance, cover=self.bars.cover, ds=self.bars.tie, D=self.bars.diameter)

    @cached_property
    def bar_area(self) -> float:
        return aside(rebar.bar_area, D=self.bars.diameter)

    @cached_property
    def area(self) -> float:
        return aside(self.code.columns.gross_area, b=self.y, h=self.x)

    @property
    def ratio(self) -> float:
        return self.count * self.bar_area / (self.x * self.y)

    @property
    def pitches(self) -> tuple[float, float]:
        return (self.x - 2 * self.edge) / (self.on_x - 1), (self.y - 2 * self.edge) / (self.on_y - 1)

    @property
    def fits(self) -> bool:
        least: float = self.code.columns.least_gap(D=self.bars.diameter)
        return min(self.pitches) - self.bars.diameter >= least - 1e-9

    def across(self, direction: str) -> int:
        """The bars of an outer layer under sway along `direction`: those that its tie legs can hold."""
        return traced(self.on_y if direction == "x" else self.on_x, self.choice)

    def pitch(self, direction: str) -> float:
        """Between the bars that `across` counts."""
        return self.pitches[direction == "x"]

    @cached_property
    def sections(self) -> dict[str, RcSection]:
        found, beta1 = {}, self.code.flexure.ratio_limits(Sheet(), self.fc, self.bars.steel.fy, 0.75)[0]
        for direction, b, h, rows in (("x", self.y, self.x, self.on_x), ("y", self.x, self.y, self.on_y)):
            pitch = (h - 2 * self.edge) / (rows - 1)
            outer, inner = self.across(direction), traced(2, self.choice)
            told = "dari", self.choice, "yang berjarak sama; lapis terluar", self.edge, "dari tepi"
            depths = [derived(self.edge + i * pitch, f"lapis ke-{i + 1} arah {direction}", *told) for i in range(rows)]
            layers = tuple(Layer(outer if i in (0, rows - 1) else inner, depths[i]) for i in range(rows))
            found[direction] = RcSection(b, h, self.fc, self.bars.steel.fy, beta1, self.bar_area, layers)
        return found


def lay(bars: ColumnBars, section: Section, h_along_x: bool, count: int, code: ConcreteCode = SKSNI_1991) -> Cage:
    """As evenly as the count allows, unless the bars of face b are typed."""
    cages = []
    for on_b in [bars.on_width] if bars.on_width else range(2, count // 2 + 1):
        sides = ((section.h, count // 2 + 2 - on_b), (section.b, on_b))
        (x, on_x), (y, on_y) = sides if h_along_x else sides[::-1]
        cages.append(Cage(bars, section.material.fc, x, y, on_x, on_y, code))
    fitting = [cage for cage in cages if cage.fits]
    return min(fitting, key=lambda cage: max(cage.pitches)) if fitting else max(cages, key=lambda c: min(c.pitches))


def cages(bars: ColumnBars, section: Section, h_along_x: bool, code: ConcreteCode = SKSNI_1991) -> Iterator[Cage]:
    """The typed one; or, from the least steel allowed, all that fit. A square gets the same bars on every face."""
    if bars.count:
        yield lay(bars, section, h_along_x, bars.count, code)
        return
    step, first = 4 if section.b == section.h and not bars.on_width else 2, True
    for count in range(2 * (bars.on_width or 2), 10_000, step):
        if count * math.pi * bars.diameter**2 / 4 < code.columns.LEAST_RATIO * section.b * section.h:
            continue
        cage = lay(bars, section, h_along_x, count, code)
        if not first and (not cage.fits or cage.ratio > code.columns.LARGEST_RATIO):
            return
        first = False
        yield cage
