"""End releases by static condensation, and the rotations that only pinned members meet."""

from dataclasses import dataclass

import numpy as np

from pipeline.frame.errors import UnstableError
from pipeline.frame.structure import Bools, Floats, Frame, Ints

_NOTHING = 1e-11


@dataclass(frozen=True)
class Condensed:
    stiffness: Floats
    fixed: Floats
    stable: bool  # false if a released member buckles between its ends
    _eliminated: list[tuple[int, Ints, Floats, Floats]]

    def own_movements(self, at_nodes: Floats) -> Floats:
        """Each side of a hinge has its own rotation."""
        moves = at_nodes.copy()
        for freedom, members, row, load in reversed(self._eliminated):
            moves[:, members, freedom] = 0
            moves[:, members, freedom] = -(moves[:, members] * row).sum(axis=2) - load
        return moves


def _with_truss_bars(frame: Frame) -> Bools:
    """A bar between two fully pinned joints carries no torque, or a space truss could spin its joints."""
    pinned = frame.released[:, [4, 10]] & frame.released[:, [5, 11]]
    rigid = np.asarray((frame.supported | (frame.springs > 0))[:, 3:].any(axis=1))
    rigid[frame.ends[~pinned]] = True
    released = frame.released.copy()
    released[~rigid[frame.ends].any(axis=1), 3::6] = True
    return released


def condense(frame: Frame, stiffness: Floats, fixed: Floats) -> Condensed:
    if not frame.released.any():
        return Condensed(stiffness, fixed, True, [])
    released, k, fixed = _with_truss_bars(frame), stiffness.copy(), fixed.copy()
    eliminated, stable = [], True
    for freedom in np.flatnonzero(released.any(axis=0)).tolist():
        spinning = released[:, freedom] & (freedom == 9) & released[:, 3]
        if (twisted := spinning & (np.abs(fixed[:, :, freedom]) > 1e-9).any(axis=0)).any():
            raise UnstableError(frame.nodes[frame.ends[twisted.argmax(), 1]], "puntir")
        members = np.flatnonzero(released[:, freedom] & ~spinning)
        pivot = k[members, freedom, freedom]
        stable &= bool((pivot > 0).all())
        row, load = k[members, freedom] / pivot[:, None], fixed[:, members, freedom] / pivot
        column = k[members, :, freedom]
        k[members] -= column[:, :, None] * row[:, None, :]
        fixed[:, members] -= column * load[:, :, None]
        eliminated.append((freedom, members, row, load))
    # What should cancel exactly must not leave a stiffness that hides a mechanism.
    k[np.abs(k) < _NOTHING * np.abs(stiffness)] = 0
    return Condensed(k, fixed, stable, eliminated)


def idle_rotations(frame: Frame, global_stiffness: Floats) -> Floats:
    """(nodes, 3, 3): projectors onto the rotations of each joint that nothing resists."""
    held = np.zeros((len(frame.nodes), 3, 3))
    for end, first in enumerate((3, 9)):
        block = global_stiffness[:, first : first + 3, first : first + 3]
        size = np.abs(block).max(axis=(1, 2), keepdims=True)
        np.add.at(held, frame.ends[:, end], np.divide(block, size, out=np.zeros_like(block), where=size > 0))
    free = ~frame.restrained[:, 3:] & (frame.springs[:, 3:] == 0)
    for floor in frame.diaphragms:
        free[floor, 2] = False
    held = held * free[:, :, None] * free[:, None, :] + np.eye(3) * ~free[:, None, :]
    sizes, directions = np.linalg.eigh(held)
    idle = directions * (np.abs(sizes) < 1e-13)[:, None, :]
    return np.asarray(idle @ idle.transpose(0, 2, 1))
