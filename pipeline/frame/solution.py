"""What a solve gives: displacements, reactions, and forces and deflections anywhere along a member."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from pipeline.frame.loads import POINT, Terms
from pipeline.frame.member import Members
from pipeline.frame.structure import Floats, Frame

FORCES = ("P", "V2", "V3", "T", "M2", "M3")


@dataclass(frozen=True, eq=False)
class Run:
    """The cases that shared one stiffness matrix."""

    members: Members
    terms: Terms
    displacements: Floats  # (cases, nodes, 6)
    reactions: Floats  # (cases, nodes, 6)
    applied: Floats  # (cases, 6): the resultant of the loads about the origin
    own_movements: Floats  # (cases, members, 12), local
    end_forces: Floats  # (cases, members, 12), local, acting on the member
    stiffness: Floats  # (members, 12, 12), local, after releases
    fixed: Floats  # (cases, members, 12): fixed-end forces, likewise
    nodal: Floats  # (cases, nodes, 6)
    settlements: Floats  # (cases, nodes, 6)


class Solution:
    """Every array has the load case as its first axis."""

    peaks: tuple[str, ...] = ()  # cases whose values are maxima that do not occur together, and so do not balance

    def __init__(self, frame: Frame, cases: Sequence[str], runs: Sequence[Run]) -> None:
        self.frame, self.cases, self._runs = frame, tuple(cases), runs
        self.displacements = np.concatenate([run.displacements for run in runs])
        self.reactions = np.concatenate([run.reactions for run in runs])
        self.applied = np.concatenate([run.applied for run in runs])
        self.end_forces = np.concatenate([run.end_forces for run in runs])

    def forces(self, members: ArrayLike, x: ArrayLike, after: ArrayLike = False) -> Floats:
        """(cases, points, 6) as FORCES. At a point load, `after` takes the side nearer the member's end."""
        return self._along(0, members, x, after)

    def deflections(self, members: ArrayLike, x: ArrayLike) -> Floats:
        """(cases, points, 3): translations along the local axes."""
        return self._along(1, members, x, False)

    def envelope(
        self, combinations: Sequence[Mapping[str, float]], members: ArrayLike, x: ArrayLike, after: ArrayLike = False
    ) -> tuple[Floats, Floats]:
        """The least and the largest forces, (points, 6) each, combined at one station at a time."""
        combined = np.tensordot(self.factors(combinations), self.forces(members, x, after), axes=1)
        return combined.min(axis=0), combined.max(axis=0)

    def run_of(self, case: int) -> Run:
        return self._runs[case if len(self._runs) > 1 else 0]

    def factors(self, combinations: Sequence[Mapping[str, float]]) -> Floats:
        return np.array([[factors.get(case, 0.0) for case in self.cases] for factors in combinations])

    def jumps(self, member: int) -> list[float]:
        """Where point loads and couples act on a member."""
        places = [run.terms.start[(run.terms.member == member) & (run.terms.order <= POINT)] for run in self._runs]
        return sorted(set(np.concatenate(places).tolist()))

    def _along(self, what: int, members: ArrayLike, x: ArrayLike, after: ArrayLike) -> Floats:
        """`what` is 0 for the forces and 1 for the translations."""
        index, at, side = np.broadcast_arrays(np.atleast_1d(members), np.asarray(x, float), np.asarray(after, bool))
        states = [
            run.members.state(run.terms, run.own_movements, run.end_forces, index, at, side) for run in self._runs
        ]
        return np.concatenate([state[what] for state in states])
