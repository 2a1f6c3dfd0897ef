"""The assembled stiffness matrix and its one banded Cholesky factorisation."""

from dataclasses import replace
from typing import Any

import numpy as np

from pipeline.frame.errors import UnstableError
from pipeline.frame.lapack import dpbtrf, dpbtrs
from pipeline.frame.loads import Loads
from pipeline.frame.member import Members
from pipeline.frame.ordering import node_order
from pipeline.frame.releases import condense, idle_rotations
from pipeline.frame.structure import FREEDOMS, IN_PLAN, Floats, Frame, Ints

_SUSPECT_PIVOT = 1e-4
_MECHANISM_PIVOT = 1e-11


def _ties(frame: Frame, order: Ints) -> tuple[Any, Ints]:
    """Every freedom in terms of the independent ones, and those. A floor follows the node amid its numbering.

    The first is a sparse matrix, or None where no freedom follows another.
    """
    ordered, rank = (6 * order[:, None] + np.arange(6)).ravel(), np.argsort(order)
    if not frame.diaphragms:
        return None, ordered[~frame.restrained.ravel()[ordered]]
    from scipy.sparse import csr_array

    follows, own = np.arange(6 * len(frame.nodes)).reshape(-1, 6), ~frame.restrained
    rows, columns, values = [follows.ravel().copy()], [follows.ravel()], [own.ravel().astype(float)]
    for floor in frame.diaphragms:
        leader = floor[np.argsort(rank[floor])[len(floor) // 2]]
        others = floor[floor != leader]
        follows[others[:, None], IN_PLAN] = follows[leader, IN_PLAN]
        dx, dy, _ = (frame.points[others] - frame.points[leader]).T
        rows += [6 * others, 6 * others + 1]
        columns += [np.full(len(others), 6 * leader + 5)] * 2
        values += [-dy, dx]
        own[others[:, None], IN_PLAN] = False
    free = ordered[own.ravel()[ordered]]
    entries = np.concatenate(values), (np.concatenate(rows), np.concatenate(columns))
    return csr_array(entries, shape=(own.size, own.size))[:, free], free


class System:
    """K of the free freedoms, from the members' condensed local stiffness."""

    def __init__(self, frame: Frame, local_stiffness: Floats) -> None:
        self.frame = frame
        self.stiffness = frame.transformations.transpose(0, 2, 1) @ local_stiffness @ frame.transformations
        self.idle = idle_rotations(frame, self.stiffness)
        self._ties, self.free = _ties(frame, node_order(frame))
        band = self._band()
        diagonal = band[0].copy()
        self._factor: Floats
        self._factor, failed_at = dpbtrf(band, lower=1, overwrite_ab=1) if len(self.free) else (band, 0)
        self.definite = failed_at == 0
        # Each pivot as a share of its diagonal: the stiffness left once the earlier freedoms are let go.
        done = len(diagonal) if self.definite else failed_at - 1
        self.pivots = np.append(self._factor[0, :done] ** 2 / diagonal[:done], 1.0 if self.definite else 0.0)

    def _band(self) -> Floats:
        frame, size = self.frame, len(self.free)
        place = np.full(6 * len(frame.nodes), -1)
        numbered = np.arange(len(place)) if frame.diaphragms else self.free
        place[numbered] = np.arange(len(numbered))
        at_nodes = np.eye(6) * frame.springs[:, None, :]
        at_nodes[:, 3:, 3:] += self.idle * max(self.stiffness.max(initial=1.0), -self.stiffness.min(initial=0.0))
        entries = []
        for blocks, numbers in ((self.stiffness, place[frame.freedoms]), (at_nodes, place.reshape(-1, 6))):
            block, row, column = np.nonzero(blocks)
            rows, columns = numbers[block, row], numbers[block, column]
            keep = (columns >= 0) & (rows >= columns)
            entries.append((rows[keep] - columns[keep], columns[keep], blocks[block, row, column][keep]))
        below, column, value = map(np.concatenate, zip(*entries, strict=True))
        if frame.diaphragms:
            from scipy.sparse import csr_array

            half = csr_array((value / (1 + (below == 0)), (column + below, column)), shape=(len(place), len(place)))
            tied = (self._ties.T @ (half + half.T) @ self._ties).tocoo()
            keep = tied.row >= tied.col
            below, column, value = (tied.row - tied.col)[keep], tied.col[keep].astype(np.intp), tied.data[keep]
        width = int(below.max(initial=0)) + 1
        # Not np.zeros: numpy asks for huge pages, which a virtual machine takes longer to supply than we to factorise.
        band = np.frombuffer(bytearray(8 * size * width))
        np.add.at(band, column * width + below, value)
        return band.reshape(size, width).T

    def displacements(self, forces: Floats) -> Floats:
        """(cases, 6 × nodes) for the same shape of forces."""
        if not (len(self.free) and len(forces)):
            return np.zeros_like(forces)
        if self.frame.diaphragms:
            return np.ascontiguousarray((self._ties @ dpbtrs(self._factor, self._ties.T @ forces.T, lower=1)[0]).T)
        moves = np.zeros(forces.shape)
        moves[:, self.free] = dpbtrs(self._factor, forces[:, self.free].T, lower=1)[0].T
        return moves

    def refuse_mechanism(self) -> None:
        """A small pivot may only mean stiff members. Stability is geometry, so ask again with even stiffnesses."""
        if self.pivots.min() > _SUSPECT_PIVOT:
            return
        frame, L = self.frame, self.frame.lengths
        one, zero = np.ones_like(L), np.zeros_like(L)
        even = replace(
            frame,
            properties=np.column_stack([one, one, L, L**3 / 12, L**3 / 12, L**3 / 12, zero, zero]),
            springs=(frame.springs > 0).astype(float),
        )
        matrices = Members(even, zero).stiffness_and_fixed_end_forces(Loads(even, ()).terms(), 0)
        pivots = System(even, condense(even, *matrices).stiffness).pivots
        if pivots.min() < _MECHANISM_PIVOT or not self.definite:
            loose = pivots < _MECHANISM_PIVOT
            node, freedom = divmod(int(self.free[loose.argmax() if loose.any() else len(self.pivots) - 1]), 6)
            raise UnstableError(frame.nodes[node], FREEDOMS[freedom])
