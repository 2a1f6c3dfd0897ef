"""The direct analysis of SNI 1729:2020 C2: second order, at reduced stiffness, with notional loads."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import compress, pairwise

import numpy as np

from pipeline.calc import derived, number
from pipeline.design.steel.beam_column import STATIONS, Demand
from pipeline.frame.structure import Floats
from pipeline.model.problems import refusal
from pipeline.model.structure import Combination, Member, NodalAction, Structure
from pipeline.study.analysis import Analysis
from pipeline.study.steel.runs import Run, designable
from pipeline.study.variant import Outcome, analyse_variant
from pipeline.study.weights import all_at_joints

STIFFNESS = 0.8
NOTIONAL = 0.003  # 0.002 for the lean of the frame, and 0.001 more so that τb may stay 1


def _leans(outcome: Outcome, combination: Combination) -> list[tuple[float, float]]:
    """The way that the lateral loads push; without any, each way that the frame can sway."""
    solution = outcome.solved[0].analysis.solution
    x, y = (solution.factors([dict(combination.factors)]) @ solution.applied)[0, :2].tolist()
    if (size := math.hypot(x, y)) > 1e-3:
        return [(x / size, y / size)]
    ways = {"xz": [(1, 0)], "yz": [(0, 1)], "grid": []}.get(outcome.solved[0].analysis.piece.plane, [(1, 0), (0, 1)])
    return [(sign * x, sign * y) for x, y in ways for sign in (1.0, -1.0)] or [(0.0, 0.0)]


@dataclass(frozen=True, eq=False)
class Direct:
    """The frame at 0.8 of its stiffness moves as the whole one does under loads 1/0.8 as large, so that is solved."""

    structure: Structure
    analysis: Analysis
    names: Sequence[str]  # of the combination that each solved one comes from

    @cached_property
    def _factors(self) -> Floats:
        return STIFFNESS * self.analysis.combining

    def forces(self, members: object, x: object, after: object = False) -> Floats:
        """(combinations, places, 6)"""
        return np.tensordot(self._factors, self.analysis.solution.forces(members, x, after), axes=1)  # type: ignore[arg-type]

    def end_forces(self, member: Member, node: str) -> Floats:
        at = 0.0 if member.start == node else self.structure.length(member)
        return self.forces(self.analysis.frame.member_index[member.name], at, member.start == node)[:, 0]

    def reactions(self, node: str) -> Floats:
        return np.asarray(self._factors @ self.analysis.solution.reactions[:, self.analysis.frame.nodes.index(node)])

    def demand(self, run: Run, mark: str) -> Demand:
        """Of the members of one mark. Stations next to a point load move onto it, so that no peak is missed."""
        settings = self.structure.settings
        Lb = settings.get("jarak sokongan", mark) or run.length
        if ("jarak sokongan", mark) not in settings.typed:  # only a mark's own spacing may reach past a joint
            Lb = min(Lb, run.length)
        count = math.ceil(run.length / Lb - 1e-6)
        x = (np.arange(count)[:, None] + np.linspace(0, 1, STATIONS)) * run.length / count
        peaks = list(run.stations[1:-1])
        for member, node, low, high in zip(run.members, run.nodes, run.stations, run.stations[1:], strict=False):
            jumps = self.analysis.solution.jumps(self.analysis.frame.member_index[member.name])
            peaks += [low + at if member.start == node else high - at for at in jumps]
        movable = np.tile(np.arange(STATIONS) % ((STATIONS - 1) // 4) > 0, (count, 1))
        for peak in peaks:
            if abs(x - peak).min() > 1e-6 and movable.any():
                nearest = np.unravel_index(np.where(movable, abs(x - peak), np.inf).argmin(), x.shape)
                x[nearest], movable[nearest] = peak, False
        # Just inside each end of a segment, where its own member's forces are.
        x[:, 0], x[:, -1] = x[:, 0] + 1e-9, x[:, -1] - 1e-9
        members, at = run.locate(self.analysis, x.ravel())
        forces = self.forces(members, at).reshape(len(self.names), count, STATIONS, 6)
        own = [self.analysis.frame.member_index[each.name] for each in run.members if each.mark == mark]
        touched = np.isin(members, own).reshape(count, STATIONS).any(axis=1)
        cantilever, Lx, uniform = run.free_end is not None, run.length, Lb > run.length + 1e-6
        if cantilever:
            Lx = derived(2 * Lx, "dua kali panjang kantilever", Lx)
            Lb = derived(2 * Lb, "dua kali panjang tak tersokong kantilever", Lb) if count == 1 else Lb
        cuts = [number(round(run.length * index / count, 2)) for index in range(count + 1)]
        segments = [
            f"segmen {a}–{b} m dari titik {run.nodes[0]}" for a, b in compress(pairwise(cuts), np.ravel(touched))
        ]
        return Demand(self.names, forces[:, touched], run.reference, segments, Lx, Lb, cantilever or uniform)


def direct_analysis(outcome: Outcome) -> Direct:
    structure, settings = outcome.structure, outcome.structure.settings
    if structure.method == "portal":
        raise refusal(
            settings.cell("analisis"), "rangka baja menurut SNI 1729:2020 dianalisis utuh; isi 'analisis' dengan ruang"
        )
    weights: dict[tuple[str, str], float] = defaultdict(float)
    used = {case for each in outcome.combinations for case, _ in each.factors if case[0] not in "WE"}
    for node, case, _, force in all_at_joints(structure, outcome.gravity):
        if case in used and node not in structure.supports:
            weights[case, node] += force
    combinations, names, cases = [], list[str](), set[str]()
    for each in outcome.combinations:
        for lean in _leans(outcome, each):
            notional = [
                (f"nosional {axis} {case}", factor * share)
                for case, factor in each.factors
                for axis, share in zip("xy", lean, strict=True)
                if abs(share) > 1e-6 and any(case == loaded for loaded, _ in weights)
            ]
            cases |= {case for case, _ in notional}
            factors = tuple((case, factor / STIFFNESS) for case, factor in (*each.factors, *notional))
            combinations.append(Combination(f"{each.name} #{len(names)}", factors))
            names.append(each.name)
    loads = [
        NodalAction(name, node, tuple(NOTIONAL * weight * (i == index) for i in range(6)))
        for (case, node), weight in weights.items()
        for index, axis in enumerate("xy")
        if (name := f"nosional {axis} {case}") in cases
    ]
    # Should the frame buckle, the refusal names a steel member.
    second_order = {("orde kedua", ""): (True, next(filter(designable, structure.members.values())).cell)}
    leaning = replace(
        structure, nodal_loads=[*structure.nodal_loads, *loads], combinations=combinations, beam_bars=(),
        settings=replace(settings, typed={**settings.typed, **second_order}, applied={}),
    )  # fmt: skip
    return Direct(structure, analyse_variant(leaning).solved[0].analysis, names)
