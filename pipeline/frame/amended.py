"""Solutions in which some cases are no longer the plain response to their loads. They are read like any other."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from pipeline.frame.solution import Solution
from pipeline.frame.structure import Floats

Shares = Mapping[str, Mapping[str, float]]  # the cases that were solved as combinations, and their factors
_NOISE = 1e-9


def correlation(periods: Floats, damping: float) -> Floats:
    """The CQC coefficients of Der Kiureghian, for equal damping in all modes."""
    r = periods[:, None] / periods
    return np.asarray(8 * damping**2 * (1 + r) * r**1.5 / ((1 - r**2) ** 2 + 4 * damping**2 * r * (1 + r) ** 2))


def _weighed(weights: Floats, values: Floats) -> Floats:
    """np.tensordot over one axis, without its overhead."""
    return np.asarray(np.dot(weights, values.reshape(len(values), -1)).reshape(weights.shape[:-1] + values.shape[1:]))


def cqc(modal: Floats, coefficients: Floats) -> Floats:
    """The likely largest value of a response whose first axis is the mode."""
    return np.asarray(np.sqrt(np.maximum((_weighed(coefficients, modal) * modal).sum(axis=0), 0)))


@dataclass(frozen=True, eq=False)
class Peak:
    """The largest response to the action of one static case. `modal` and `either_way` weigh the cases of `parts`."""

    case: str
    either_way: Floats  # a load that adds with the worse sign
    modal: Floats | None = None  # the first cases of `parts` are the modes; None keeps the static response
    coefficients: Floats | None = None
    factor: float = 1.0

    def size(self, static: Floats, parts: Floats) -> Floats:
        main = np.abs(static)
        if self.modal is not None and self.coefficients is not None:
            main = cqc((parts[: len(self.modal)].T * self.modal).T, self.coefficients)
        return np.asarray(self.factor * (main + np.abs(_weighed(self.either_way, parts))))


def _joined(first: Solution, second: Solution) -> Solution:
    """For the state along members only. `second` may have no member loads."""
    one, two = first.run_of(0), second.run_of(0)
    moves = np.concatenate([one.own_movements, two.own_movements])
    forces = np.concatenate([one.end_forces, two.end_forces])
    return Solution(first.frame, (*first.cases, *second.cases), [replace(one, own_movements=moves, end_forces=forces)])


class _Amended(Solution):
    def __init__(self, inner: Solution, combined: Shares) -> None:
        super().__init__(inner.frame, inner.cases, inner._runs)
        self.displacements, self.reactions, self.end_forces = inner.displacements, inner.reactions, inner.end_forces
        self.peaks, self._inner, self._combined = inner.peaks, inner, combined

    def _spread(self, case: str, change: Floats) -> Floats:
        """A change of one case, in every case that holds it."""
        shares = [self._combined.get(each, {each: 1.0}).get(case, 0.0) for each in self.cases]
        return np.asarray(np.multiply.outer(np.array(shares), change))


class PeakSolution(_Amended):
    """Each peak takes the sign of its static case, so axial forces and moments keep their usual pairing.

    `inner` is as it was solved, and `parts` is of the same frame under joint loads only.
    """

    def __init__(self, inner: Solution, parts: Solution, peaks: Sequence[Peak], combined: Shares) -> None:
        super().__init__(inner, combined)
        self._parts, self._peaks = parts, peaks
        self._both = (
            _joined(inner, parts) if len(inner._runs) == 1 and not inner.run_of(0).members.axial.any() else None
        )
        names = {peak.case for peak in peaks}
        self.peaks = tuple(case for case in self.cases if names & {case, *combined.get(case, ())})
        self.displacements = self._with_peaks(inner.displacements, parts.displacements)
        self.reactions = self._with_peaks(inner.reactions, parts.reactions)
        self.end_forces = self._with_peaks(inner.end_forces, parts.end_forces)

    def _with_peaks(self, values: Floats, parts: Floats) -> Floats:
        for peak in self._peaks:
            static = values[self.cases.index(peak.case)]
            size = peak.size(static, parts)
            values = values + self._spread(peak.case, np.where(static < -_NOISE * size, -size, size) - static)
        return values

    def _along(self, what: int, members: ArrayLike, x: ArrayLike, after: ArrayLike) -> Floats:
        if self._both:  # one pass along the members costs half as much as two
            values = self._both._along(what, members, x, after)
            return self._with_peaks(values[: len(self.cases)], values[len(self.cases) :])
        return self._with_peaks(*(each._along(what, members, x, after) for each in (self._inner, self._parts)))


class RelievedSolution(_Amended):
    """Member forces of `case` less a share of those of `part`. `relief` is (members, 6); reactions stay whole."""

    def __init__(self, inner: Solution, case: str, part: Solution, relief: Floats, combined: Shares) -> None:
        super().__init__(inner, combined)
        self._case, self._part, self._relief = case, part, relief
        self.end_forces = inner.end_forces - self._spread(case, part.end_forces[0] * np.tile(relief, 2))

    def _along(self, what: int, members: ArrayLike, x: ArrayLike, after: ArrayLike) -> Floats:
        values = self._inner._along(what, members, x, after)
        if what:
            return values
        taken = self._part.forces(members, x, after)[0] * self._relief[np.atleast_1d(members)]
        return values - self._spread(self._case, taken)
