"""The forces along a span, by load case and by combination, as the design procedures ask for them."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import accumulate

import numpy as np
from numpy.typing import ArrayLike

from pipeline.calc import Notation, Sheet, Value, derived, from_analysis, number
from pipeline.frame import Solution
from pipeline.frame.structure import Bools, Floats, Ints
from pipeline.model.spans import Span
from pipeline.model.structure import DEAD, TOLERANCE, Combination

V2, T, M3 = 1, 3, 5
_DIVISIONS, _AT_ONCE = 24, 32
_N = Notation(topic="kombinasi").extended("""
    factor | γ_i      |     | faktor beban kasus ke-$i$
    Mi     | M_i      | kNm | momen akibat kasus beban ke-$i$
    M      | M_{komb} | kNm | momen akibat satu kombinasi beban
""")
combined_moment = _N.formula("Momen kombinasi", "M = sum(factor * Mi)")


@dataclass(frozen=True, eq=False)
class Diagram:
    x: Floats
    after: Bools
    cases: Floats  # (solved cases, stations, 6)
    combined: Floats  # (combinations, stations, 6)


@dataclass(frozen=True, eq=False)
class SpanForces:
    """`members` index the solution; for the twin of an analysed span they are its twin's."""

    span: Span
    solution: Solution
    members: tuple[int, ...]
    combinations: Sequence[Combination]
    simple: bool = False  # without its end moments and torque, as a simple span
    released: float = 0.0  # the share of its end moments that its supports may let go
    root: int | None = None  # 0 or -1: the held end of a cantilever
    dead_factor: float = 1.0  # for trying a heavier section

    @cached_property
    def _factors(self) -> Floats:
        return self.solution.factors([each.in_terms_of(self.solution.cases) for each in self.combinations])

    def _on_members(self, x: ArrayLike, after: ArrayLike) -> tuple[Floats, Bools, Ints, Floats]:
        """Places and sides along the span, and the member and the distance along it of each."""
        places, sides = np.broadcast_arrays(np.asarray(x, float), np.asarray(after, bool))
        stations = np.array(self.span.stations)
        piece = np.searchsorted(stations[1:-1], places + np.where(sides, TOLERANCE, -TOLERANCE))
        return places, sides, np.array(self.members)[piece], np.maximum(places - stations[piece], 0)

    def at(self, x: ArrayLike, after: ArrayLike = False) -> Diagram:
        return diagrams_at([self], [(x, after)])[0]

    def _combined(self, places: Floats, sides: Bools, cases: Floats) -> Diagram:
        stations = self.span.stations
        if self.simple:
            ends = self.solution.forces([self.members[0], self.members[-1]], [0, stations[-1] - stations[-2]])[:, :, M3]
            slope = np.diff(ends) / self.span.length
            cases[:, :, M3] -= ends[:, :1] + slope * places
            cases[:, :, V2] += slope
            cases[:, :, T] = 0
        if DEAD in self.solution.cases:
            cases[self.solution.cases.index(DEAD)] *= self.dead_factor
        combined = np.dot(self._factors, cases.reshape(len(cases), -1)).reshape(-1, *cases.shape[1:])
        return Diagram(places, sides, cases, combined)

    @cached_property
    def _seismic_factors(self) -> tuple[Floats, Floats]:
        seismic = [dict(c.factors) for c in self.combinations if any(case[0] == "E" for case, _ in c.factors)]
        factors = self.solution.factors(seismic or [{}])
        shaking = np.array([case[0] == "E" for case in self.solution.cases])
        return factors * ~shaking, factors * shaking

    def seismic_parts(self, diagram: Diagram, force: int) -> tuple[Floats, Floats]:
        """Over the combinations with earthquake: the largest gravity part, signed, and the largest earthquake part."""
        gravity, quake = (factors @ diagram.cases[:, :, force] for factors in self._seismic_factors)
        return np.take_along_axis(gravity, np.abs(gravity).argmax(axis=0)[None], 0)[0], np.abs(quake).max(axis=0)

    @property
    def inertia(self) -> float:
        """I33 as analysed, in mm⁴; a cracked analysis uses less than the section's."""
        analysed, gross = float(self.solution.frame.properties[self.members[0], 3] * 1e12), self.span.section.I33
        return derived(analysed, "momen inersia utuh", gross, "kali", analysed / gross, "dalam model analisis")

    @cached_property
    def sag(self) -> dict[str, Floats]:
        """By case, at the diagram's stations: the deflection against local 2, in m, as it was analysed."""
        return _sags([self])[0]

    def heavier(self, weight: float) -> "SpanForces":
        """With more own weight per metre, by scaling the dead load's forces to the new total."""
        shear = self.case(self.diagram, DEAD)[:, V2]
        total = float(shear[-1] - shear[0])
        return replace(self, dead_factor=1 + weight * self.span.length / total) if weight and total > 0 else self

    def case(self, diagram: Diagram, name: str) -> Floats:
        """(stations, 6); zero for a case that the structure does not have."""
        cases = self.solution.cases
        return np.asarray(diagram.cases[cases.index(name)]) if name in cases else np.zeros_like(diagram.cases[0])

    @cached_property
    def jumps(self) -> list[float]:
        """Where the shear may jump."""
        pieces = zip(self.members, self.span.stations, strict=False)
        return [
            *self.span.stations[1:-1],
            *(offset + x for member, offset in pieces for x in self.solution.jumps(member)),
        ]

    @cached_property
    def diagram(self) -> Diagram:
        """At the faces, the quarter points, both sides of each point load, and every combination's peak moment."""
        return _whole_diagrams([self])[0]

    def _rough_points(self) -> set[tuple[float, bool]]:
        span = self.span
        places = {*np.linspace(0, span.length, _DIVISIONS + 1).tolist(), span.faces[0], span.length - span.faces[1]}
        return {(round(x, 9), x < TOLERANCE) for x in places} | {
            (round(x, 9), side) for x in self.jumps for side in (False, True)
        }

    def place(self, x: float) -> str:
        return f"{self.span.title}, {number(x, 'm')} dari ujung kiri"

    def result(self, value: float, load: str, x: float) -> float:
        """A force or a deflection, with the load that gave it and its station."""
        simple = ", sebagai balok sederhana" * self.simple
        return from_analysis(float(value), f"{load}, {self.span.reference}, {number(x, 'm')} dari ujung kiri{simple}")

    def moment(self, combination: int, station: int) -> float:
        """Of the diagram."""
        diagram, load = self.diagram, f"kombinasi {self.combinations[combination].name}"
        return self.result(diagram.combined[combination, station, M3], load, diagram.x[station])

    def show_moment(self, calc: Sheet, label: str, combination: int, station: int) -> Value:
        """Print how one combination gives the moment at one station of the diagram."""
        diagram, chosen = self.diagram, self.combinations[combination]
        label = f"{label}: {chosen.name}, {self.place(diagram.x[station])}"
        if chosen.name in self.solution.cases:
            return calc.given(_N["M"], self.moment(combination, station), "analisis orde kedua", label)
        cases = [case for case, _ in chosen.factors if case in self.solution.cases]
        moments = [
            self.result(self.case(diagram, case)[station, M3], f"kasus {case}", diagram.x[station]) for case in cases
        ]
        return calc.step(combined_moment, label, factor=[chosen.factor(case) for case in cases], Mi=moments)


def _shared_out(values: Floats, asked: Sequence[tuple[Floats, Bools, Ints, Floats]]) -> list[Floats]:
    return np.split(values, list(accumulate(len(each[0]) for each in asked[:-1])), axis=1)


def diagrams_at(spans: Sequence[SpanForces], stations: Sequence[tuple[ArrayLike, ArrayLike]]) -> list[Diagram]:
    """Of spans that share a solution, each at its own places and sides. One query costs little more than one span's."""
    found = [forces._on_members(*each) for forces, each in zip(spans, stations, strict=True)]
    _, sides, members, x = (np.concatenate(column) for column in zip(*found, strict=True))
    pieces = _shared_out(spans[0].solution.forces(members, x, sides), found)
    return [each._combined(*at[:2], cases.copy()) for each, at, cases in zip(spans, found, pieces, strict=True)]


def _zero_shears(diagram: Diagram) -> set[tuple[float, bool]]:
    shear, steps = diagram.combined[:, :, V2], np.diff(diagram.x)
    row, at = np.nonzero((shear[:, :-1] * shear[:, 1:] < -1e-9) & (steps > 0))
    zeros = diagram.x[at] + steps[at] * shear[row, at] / (shear[row, at] - shear[row, at + 1])
    return {(round(x, 9), False) for x in zeros.tolist()}


def _whole_diagrams(spans: Sequence[SpanForces]) -> list[Diagram]:
    def at(points: Sequence[set[tuple[float, bool]]]) -> list[Diagram]:
        return diagrams_at(spans, [([x for x, _ in each], [side for _, side in each]) for each in map(sorted, points)])

    rough = [forces._rough_points() for forces in spans]
    return at([points | _zero_shears(diagram) for points, diagram in zip(rough, at(rough), strict=True)])


def _sags(spans: Sequence[SpanForces]) -> list[dict[str, Floats]]:
    solution, found = spans[0].solution, [forces._on_members(forces.diagram.x, False) for forces in spans]
    _, _, members, x = (np.concatenate(column) for column in zip(*found, strict=True))
    pieces = _shared_out(-solution.deflections(members, x)[:, :, 1], found)
    return [
        {
            case: down * (forces.dead_factor if case == DEAD else 1)
            for case, down in zip(solution.cases, piece, strict=True)
        }
        for forces, piece in zip(spans, pieces, strict=True)
    ]


def batches(spans: Iterable[SpanForces]) -> Iterator[Sequence[SpanForces]]:
    """Spans that one query can serve."""
    shared: dict[Solution, list[SpanForces]] = {}
    for forces in spans:
        shared.setdefault(forces.solution, []).append(forces)
    return (each[first : first + _AT_ONCE] for each in shared.values() for first in range(0, len(each), _AT_ONCE))


def prepare(spans: Sequence[SpanForces], sags: bool) -> None:
    """Only saves time: each span would find its own diagram and sag when asked."""
    for name, find in (("diagram", _whole_diagrams), ("sag", _sags))[: 1 + sags]:
        for batch in batches(forces for forces in spans if name not in vars(forces)):
            for forces, found in zip(batch, find(batch), strict=True):
                vars(forces)[name] = found
