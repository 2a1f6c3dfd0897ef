"""The exact solution along prismatic members, for all members at once.

In each bending plane, with axial force N:  V′ = −w,  M′ = −V + N v′,  θ′ = M / EI,  v′ = θ − M′ / GAs.
Stiffness, fixed-end forces and the state at any point all follow from this one solution; N = 0 is first order.
"""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from pipeline.frame.loads import COUPLE, ROUND_OFF, Terms
from pipeline.frame.structure import Bools, Floats, Frame, Ints

_FACTORIAL = np.array([math.factorial(n) for n in range(8)], float)
_SERIES_TERMS, _NEGLIGIBLE = 32, 1e-20
# Beyond this kL the hyperbolic series cancels badly. Such a tie acts as a string, so its EI is raised to the limit.
_TAUTEST = 12.0
# For each bending plane: the local freedoms v and θ at both ends, and the sign that turns them into slopes.
_PLANES = ((np.array([1, 5, 7, 11]), np.ones(4)), (np.array([2, 4, 8, 10]), np.array([1.0, -1, 1, -1])))


def _power(order: Ints | int, x: Floats, wave: Floats | None = None) -> Floats:
    """xⁿ/n!, or with `wave` = N/EI its beam-column counterpart. Zero for a negative order."""
    n = order if isinstance(order, int) else np.maximum(order, 0)
    total = x**n / _FACTORIAL[n]
    if wave is not None and np.count_nonzero(wave):
        term, bound, largest = total, 1.0, float(np.abs(wave * x * x).max())
        for j in range(1, _SERIES_TERMS):
            if (bound := bound * largest / (2 * j * (2 * j - 1))) < _NEGLIGIBLE:
                break
            term = term * wave * x * x / ((n + 2 * j) * (n + 2 * j - 1))
            total = total + term
    return np.asarray(total if isinstance(order, int) else np.where(order < 0, 0.0, total))


@dataclass(frozen=True, eq=False)
class Members:
    frame: Frame
    axial: Floats  # (members,), tension positive

    @cached_property
    def _bending(self) -> list[tuple[Floats, Floats, Floats, Floats]]:
        """For each plane: EI, 1/GAs, the shear factor r and N r / EI."""
        E, G, _, I33, I22, _, As2, As3 = self.frame.properties.T
        planes = []
        for inertia, area in ((I33, As2), (I22, As3)):
            EI = np.maximum(E * inertia, self.axial * (self.frame.lengths / _TAUTEST) ** 2)
            softness = np.divide(1.0, G * area, out=np.zeros_like(EI), where=area > 0)
            r = 1 / (1 + self.axial * softness)
            planes.append((EI, softness, r, self.axial * r / EI))
        return planes

    @property
    def buckled(self) -> bool:
        """Whether a member would buckle even with both ends fixed."""
        return any(
            ((r <= 0) | (-wave * self.frame.lengths**2 >= 4 * np.pi**2)).any() for _, _, r, wave in self._bending
        )

    def _transfer(self, plane: int, members: Ints, x: Floats) -> Floats:
        """(points, 4, 4): (v, θ, V, M) at x from their values at the start."""
        EI, softness, r, wave = (values[members] for values in self._bending[plane])
        F0, F1, F2, F3 = (_power(order, x, wave) for order in range(4))
        by_shear = np.zeros((4, len(x)))
        by_shear[0], by_shear[1], by_shear[3] = r * (F3 / EI - softness * F1), r * F2 / EI, r * F1
        columns = np.zeros((4, 4, len(x)))
        columns[0, 0] = columns[1, 1] = columns[2, 2] = 1
        columns[1, 0] = x
        columns[1] += self.axial[members] * by_shear
        columns[2] -= by_shear
        columns[3, 0], columns[3, 1], columns[3, 3] = F2 / EI - softness * (F0 - 1), F1 / EI, F0
        return columns.transpose(2, 1, 0)

    def _load_state(self, terms: Terms, cases: int, members: Ints, x: Floats, after: Bools) -> Floats:
        """(cases, points, 4 components, 4): what the loads alone add at x. Rods hold (u, 0, N, 0)."""
        query, term = terms.on(members)
        reach = x[query] - terms.start[term]
        passed = np.where(after[query], reach >= -ROUND_OFF, reach > ROUND_OFF)
        query, term, reach = query[passed], term[passed], np.maximum(reach[passed], 0)
        E, G, A, _, _, J = self.frame.properties.T[:6]
        state = np.zeros((cases, len(members), 4, 4))
        components = terms.component[term]
        for component in set(components.tolist()):
            mine = components == component
            t, s = term[mine], reach[mine]
            n, member, added = terms.order[t], terms.member[t], np.zeros((len(t), 4))
            added[:, 2] = -_power(n + 1, s)
            if component in (0, 3):
                added[:, 0] = -_power(n + 2, s) / (G * J if component else E * A)[member]
            else:
                EI, softness, r, wave = (values[member] for values in self._bending[component - 1])
                r = np.where(n == COUPLE, 1.0, r)
                added[:, 3] = r * _power(n + 2, s, wave)
                added[:, 1] = r * _power(n + 3, s, wave) / EI
                added[:, 0] = r * _power(n + 4, s, wave) / EI - softness * (added[:, 3] - (n == COUPLE))
            np.add.at(state[:, :, component], (terms.case[t], query[mine]), added * terms.size[t, None])
        return state

    def stiffness_and_fixed_end_forces(self, terms: Terms, cases: int) -> tuple[Floats, Floats]:
        """(members, 12, 12) and (cases, members, 12), in local axes and before any release."""
        L, every = self.frame.lengths, np.arange(len(self.frame.members))
        E, G, A, _, _, J = self.frame.properties.T[:6]
        loaded = self._load_state(terms, cases, every, L, np.ones(len(L), bool))
        k, fixed = np.zeros((len(L), 12, 12)), np.zeros((cases, len(L), 12))
        for freedom, rigidity in ((0, E * A / L), (3, G * J / L)):
            k[:, freedom, freedom] = k[:, freedom + 6, freedom + 6] = rigidity
            k[:, freedom, freedom + 6] = k[:, freedom + 6, freedom] = -rigidity
            fixed[:, :, freedom] = rigidity * loaded[:, :, freedom, 0]
            fixed[:, :, freedom + 6] = loaded[:, :, freedom, 2] - fixed[:, :, freedom]
        for plane, (freedoms, signs) in enumerate(_PLANES):
            transfer = self._transfer(plane, every, L)
            inverse = np.linalg.inv(transfer[:, :2, 2:])
            start = np.concatenate([-inverse @ transfer[:, :2, :2], inverse], axis=2)
            end = transfer[:, 2:, 2:] @ start
            end[:, :, :2] += transfer[:, 2:, :2]
            block = np.concatenate([-start, end], axis=1) * signs * signs[:, None]
            k[np.ix_(every, freedoms, freedoms)] = (block + block.transpose(0, 2, 1)) / 2
            at_start = -inverse @ loaded[:, :, plane + 1, :2, None]
            at_end = transfer[:, 2:, 2:] @ at_start + loaded[:, :, plane + 1, 2:, None]
            fixed[:, :, freedoms] = np.concatenate([-at_start, at_end], axis=2)[..., 0] * signs
        return k, fixed

    def state(
        self, terms: Terms, moves: Floats, forces: Floats, members: Ints, x: Floats, after: Bools
    ) -> tuple[Floats, Floats]:
        """Forces (P, V2, V3, T, M2, M3) and local translations at x, from the members' own end values."""
        loaded = self._load_state(terms, len(moves), members, x, after)
        moves, forces = moves[:, members], forces[:, members]
        E, _, A = self.frame.properties[members].T[:3]
        inner, moved = np.zeros((*moves.shape[:2], 6)), np.zeros((*moves.shape[:2], 3))
        inner[..., 0] = loaded[:, :, 0, 2] - forces[..., 0]
        inner[..., 3] = loaded[:, :, 3, 2] - forces[..., 3]
        moved[..., 0] = moves[..., 0] - forces[..., 0] * x / (E * A) + loaded[:, :, 0, 0]
        for plane, (freedoms, signs) in enumerate(_PLANES):
            start = np.concatenate([moves[..., freedoms[:2]] * signs[:2], -forces[..., freedoms[:2]] * signs[:2]], 2)
            here = (self._transfer(plane, members, x) @ start[..., None])[..., 0] + loaded[:, :, plane + 1]
            moved[..., plane + 1], inner[..., plane + 1], inner[..., 5 - plane] = (
                here[..., 0],
                here[..., 2],
                here[..., 3],
            )
        return inner, moved
