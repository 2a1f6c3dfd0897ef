"""The forces along a span, by load case and by combination, as the design procedures ask for them."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from pipeline.calc import Notation, Sheet, Value, derived, from_analysis, number
from pipeline.frame import Solution
from pipeline.frame.structure import Bools, Floats
from pipeline.model.spans import Span
from pipeline.model.structure import DEAD, TOLERANCE, Combination

V2, T, M3 = 1, 3, 5
_DIVISIONS = 24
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

    def at(self, x: ArrayLike, after: ArrayLike = False) -> Diagram:
        places, sides = np.broadcast_arrays(np.asarray(x, float), np.asarray(after, bool))
        stations = np.array(self.span.stations)
        piece = np.searchsorted(stations[1:-1], places + np.where(sides, TOLERANCE, -TOLERANCE))
        cases = self.solution.forces(np.array(self.members)[piece], np.maximum(places - stations[piece], 0), sides)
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

    def sag(self, x: ArrayLike) -> dict[str, Floats]:
        """By case: the deflection against local 2, in m, with the stiffness that was analysed."""
        places, stations = np.asarray(x, float), np.array(self.span.stations)
        piece = np.searchsorted(stations[1:-1], places)
        moves = self.solution.deflections(np.array(self.members)[piece], places - stations[piece])
        found = zip(self.solution.cases, -moves[:, :, 1], strict=True)
        return {case: down * (self.dead_factor if case == DEAD else 1) for case, down in found}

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
        span = self.span
        places = {*np.linspace(0, span.length, _DIVISIONS + 1).tolist(), span.faces[0], span.length - span.faces[1]}
        points = {(round(x, 9), x < TOLERANCE) for x in places} | {
            (round(x, 9), side) for x in self.jumps for side in (False, True)
        }
        rough = self.at(*zip(*sorted(points), strict=True))
        shear, steps = rough.combined[:, :, V2], np.diff(rough.x)
        row, at = np.nonzero((shear[:, :-1] * shear[:, 1:] < -1e-9) & (steps > 0))
        zeros = rough.x[at] + steps[at] * shear[row, at] / (shear[row, at] - shear[row, at + 1])
        points |= {(round(x, 9), False) for x in zeros.tolist()}
        return rough if len(points) == len(rough.x) else self.at(*zip(*sorted(points), strict=True))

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
