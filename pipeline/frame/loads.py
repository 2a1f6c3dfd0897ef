"""Load cases. A member load is held as Macaulay terms, c ⟨x − a⟩ⁿ / n!, in local axes, so it stays exact."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from pipeline.frame.structure import Floats, Frame, Ints

COUPLE, POINT, UNIFORM, RAMP = -2, -1, 0, 1
ROUND_OFF = 1e-9
_GLOBAL = {"X": (0, 1.0), "Y": (1, 1.0), "Z": (2, 1.0), "gravity": (2, -1.0), "projected": (2, -1.0)}


@dataclass(frozen=True)
class Terms:
    """Sorted by member. Components 0 to 2 act along the local axes, and 3 twists."""

    case: Ints
    member: Ints
    component: Ints
    order: Ints
    start: Floats
    size: Floats

    def of_case(self, case: int) -> "Terms":
        keep = self.case == case
        rest = (self.member, self.component, self.order, self.start, self.size)
        return Terms(self.case[keep] * 0, *(column[keep] for column in rest))

    def on(self, members: Ints) -> tuple[Ints, Ints]:
        """Every pair of (index into `members`, term on that member)."""
        first = np.searchsorted(self.member, members)
        counts = np.searchsorted(self.member, members, side="right") - first
        query = np.repeat(np.arange(len(members)), counts)
        return query, np.arange(counts.sum()) - np.repeat(np.cumsum(counts) - counts - first, counts)


class Loads:
    """Directions are `X`, `Y`, `Z`, the local `1`, `2`, `3`, `gravity`, and `projected` (gravity per plan length)."""

    def __init__(self, frame: Frame, cases: Sequence[str]) -> None:
        self.frame, self.cases = frame, tuple(cases)
        self.nodal = np.zeros((len(cases), len(frame.nodes), 6))
        self.settlements = np.zeros_like(self.nodal)
        self._lengths: list[float] = frame.lengths.tolist()
        self._rows: list[tuple[int, int, int, int, float, float]] = []

    def node(self, case: str, node: str, forces: Sequence[float]) -> None:
        """Fx, Fy, Fz, Mx, My, Mz."""
        self.nodal[self.cases.index(case), self.frame.node_index[node]] += forces

    def settle(self, case: str, node: str, movement: Sequence[float]) -> None:
        """Move a support, or the foot of a spring."""
        index = self.frame.node_index[node]
        held = self.frame.supported[index] | (self.frame.springs[index] > 0)
        if np.asarray(movement)[~held].any():
            raise ValueError(f"titik {node} tidak ditumpu pada arah penurunannya")
        self.settlements[self.cases.index(case), index] += movement

    def line(
        self, case: str, member: str, direction: str, q1: float, q2: float | None = None,
        a: float = 0.0, b: float | None = None,
    ) -> None:  # fmt: skip
        """From `q1` at `a` to `q2` at `b`; by default uniform over the whole member."""
        index = self.frame.member_index[member]
        length = self._lengths[index]
        a, b = self._place(index, a) if a else 0.0, length if b is None else self._place(index, b)
        q2 = q1 if q2 is None else q2
        if b < a:
            raise ValueError(f"beban pada batang {member} berakhir sebelum berawal")
        if b - a <= ROUND_OFF:
            return
        slope = (q2 - q1) / (b - a)
        terms = [(UNIFORM, a, q1), (RAMP, a, slope)] if slope else [(UNIFORM, a, q1)]
        if b < length:
            terms += [(UNIFORM, b, -q2), (RAMP, b, -slope)]
        shares = self._shares(index, direction)
        if direction == "projected":
            plan = float(np.hypot(*self.frame.axes[index, 0, :2]))
            shares = [share * plan for share in shares]
        self._add(case, index, shares, terms)

    def point(self, case: str, member: str, direction: str, P: float, a: float) -> None:
        index = self.frame.member_index[member]
        self._add(case, index, self._shares(index, direction), [(POINT, self._place(index, a), P)])

    def couple(self, case: str, member: str, axis: str, M: float, a: float) -> None:
        """A point moment about a global or local axis, by the right-hand rule."""
        index = self.frame.member_index[member]
        about1, about2, about3 = self._shares(index, axis)
        a = self._place(index, a)
        self._add(case, index, [0.0, -about3, about2], [(COUPLE, a, M)])
        self._add(case, index, [0.0, 0.0, 0.0, about1], [(POINT, a, M)])

    def terms(self) -> Terms:
        table = np.array(self._rows, float).reshape(-1, 6)
        table = table[np.argsort(table[:, 1], kind="stable")]
        case, member, component, order = table[:, :4].T.astype(np.intp)
        return Terms(case, member, component, order, table[:, 4], table[:, 5])

    def _shares(self, member: int, direction: str) -> list[float]:
        if direction in ("1", "2", "3"):
            return [float(direction == axis) for axis in "123"]
        axis, sign = _GLOBAL[direction]
        return [sign * share for share in self.frame.axes[member, :, axis].tolist()]

    def _place(self, member: int, x: float) -> float:
        length = self._lengths[member]
        if not -1e-6 * length <= x <= length * (1 + 1e-6):
            raise ValueError(f"beban pada x = {x} m berada di luar batang {self.frame.members[member]}")
        return min(max(x, 0.0), length)

    def _add(self, case: str, member: int, shares: list[float], terms: list[tuple[int, float, float]]) -> None:
        index = self.cases.index(case)
        for component, share in enumerate(shares):
            for order, a, c in terms if abs(share) > 1e-14 else ():
                if c:
                    self._rows.append((index, member, component, order, a, share * c))
