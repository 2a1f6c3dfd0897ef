"""Natural periods and mode shapes, with masses lumped at the nodes."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from pipeline.frame.loads import Loads
from pipeline.frame.member import Members
from pipeline.frame.releases import condense
from pipeline.frame.structure import Floats, Frame
from pipeline.frame.system import System

_DENSE_UP_TO = 200


@dataclass(frozen=True, eq=False)
class Modes:
    periods: Floats  # (modes,), s, longest first
    shapes: Floats  # (modes, nodes, 6), of unit modal mass
    participation: Floats  # (modes, 3): the share of the movable mass in X, Y and Z
    inertia: Floats  # (modes, nodes, 3): the mass matrix times each shape
    turning: Floats  # (modes,): the share of the polar inertia about the upright through the centre of mass


def _mass_root(frame: Frame, mass: Floats, polar: Sequence[float]) -> Any:
    """B of M = Bᵀ B: a row for each loose freedom with mass, and three for each diaphragm."""
    from scipy.sparse import csr_array, vstack  # slow to load, and a static analysis does without

    loose, floors = mass.copy(), []
    for index, floor in enumerate(frame.diaphragms):
        rows = np.zeros((3, *mass.shape))
        for axis, sign in ((0, -1), (1, 1)):
            if (m := mass[floor, axis]).any():
                across = frame.points[floor, 1 - axis]
                rows[axis, floor, axis] = m / np.sqrt(m.sum())
                rows[2, floor, axis] = sign * m * (across - np.average(across, weights=m)).round(9)
        lumped = np.divide(rows[2] ** 2, mass, out=np.zeros_like(mass), where=mass > 0).sum()
        if lumped and not frame.restrained[floor, 5].any():
            rows[2] *= np.sqrt(polar[index] if polar else lumped) / lumped
        else:
            rows[2] = 0
        floors += [row.ravel() for row in rows if row.any()]
        loose[floor, :2] = 0
    moving = np.flatnonzero(loose)
    single = csr_array((np.sqrt(loose.ravel()[moving]), (np.arange(len(moving)), moving)), (len(moving), mass.size))
    return csr_array(vstack([single, csr_array(np.array(floors))])) if floors else single


def natural_modes(frame: Frame, masses: Floats, count: int, polar: Sequence[float] = ()) -> Modes:
    """`masses` is (nodes, 3) in ton. There are no more modes than independent freedoms with mass.

    `polar` is each diaphragm's inertia about its centre of mass, in ton m2, where its nodes' masses would misstate it.
    """
    members = Members(frame, np.zeros(len(frame.members)))
    system = System(
        frame, condense(frame, *members.stiffness_and_fixed_end_forces(Loads(frame, ()).terms(), 0)).stiffness
    )
    system.refuse_mechanism()
    mass = np.column_stack([masses, np.zeros_like(masses)]) * ~frame.restrained
    root = _mass_root(frame, mass, polar)
    size = root.shape[0]
    count = min(count, size)

    def deflect(vectors: Floats) -> Floats:
        return system.displacements((root.T @ vectors).T)

    # The eigenvalues of B K⁻¹ Bᵀ are 1/ω², so massless freedoms need no special care.
    if size <= max(_DENSE_UP_TO, 2 * count):
        values, vectors = np.linalg.eigh(root @ deflect(np.eye(size)).T)
    else:
        from scipy.sparse.linalg import LinearOperator, eigsh

        operator = LinearOperator((size, size), lambda v: root @ deflect(v.reshape(-1, 1))[0], dtype=float)
        values, vectors = eigsh(operator, count, v0=np.random.default_rng(0).random(size))
    longest = np.argsort(-values)[:count]
    values, vectors = values[longest], vectors[:, longest]
    turn = np.zeros_like(mass)
    for axis, sign in ((0, -1), (1, 1)):
        if mass[:, axis].any():
            across = frame.points[:, 1 - axis]
            turn[:, axis] = sign * (across - np.average(across, weights=mass[:, axis])).round(9)
    rigid = root @ np.column_stack([*(np.tile(unit, len(mass)) for unit in np.eye(6)[:3]), turn.ravel()])
    vectors = _aligned(values, vectors, rigid)
    shapes = deflect(vectors) / values[:, None]
    signs = np.sign(shapes[np.arange(count), np.abs(shapes).round(9).argmax(axis=1)])
    shapes, inertia = ((each * signs[:, None]).reshape(count, *mass.shape) for each in (shapes, (root.T @ vectors).T))
    total, effective = (rigid**2).sum(axis=0), (vectors.T @ rigid) ** 2
    shares = np.divide(effective, total, out=np.zeros_like(effective), where=total > 0)
    return Modes(2 * np.pi * np.sqrt(values), shapes, shares[:, :3], inertia[:, :, :3], shares[:, 3])


def _aligned(values: Floats, vectors: Floats, rigid: Floats) -> Floats:
    """Modes of one period may be mixed at will, so they are turned to follow X, then Y."""
    vectors = vectors.copy()
    for alike in np.split(np.arange(len(values)), 1 + np.flatnonzero(-np.diff(values) > 1e-9 * values[1:])):
        if len(alike) > 1:
            vectors[:, alike] = vectors[:, alike] @ np.linalg.qr(vectors[:, alike].T @ rigid, "complete")[0]
    return vectors
