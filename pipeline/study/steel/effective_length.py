"""Steel columns in their frame: their forces, and the joints that set their effective lengths and hinge moments."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from pipeline.calc import by_default, derived, from_analysis, from_model
from pipeline.codes.lrfd_2000 import frames as code
from pipeline.design.steel.flexure import segment_moments
from pipeline.design.steel.frame_column import Axis, Bending, Column, Girder, Joint, Thrust
from pipeline.design.steel.frame_forces import M2, M3, V2, V3, Actions, P, by_kind
from pipeline.frame.structure import Floats
from pipeline.model.spans import Span, cantilever_root, find_spans
from pipeline.model.structure import COLUMN, MAIN_BEAM, Member, Structure
from pipeline.study.analysis import Analysis
from pipeline.study.column_forces import along_columns
from pipeline.study.steel.beam_forces import ductility, is_rigid
from pipeline.study.variant import Outcome

_ENDS = ((0, "ujung atas"), (-1, "ujung bawah"))


@dataclass(frozen=True, eq=False)
class _Reading:
    """A column in one analysis, from its top to its foot."""

    analysis: Analysis
    member: str  # as it was solved
    kinds: Floats  # (points, 6, 3)
    combined: Floats  # (combinations, points, 6)

    @property
    def frame(self) -> str:
        return (
            "analisis"
            if self.analysis.frame.plane == "space"
            else self.analysis.name[0].lower() + self.analysis.name[1:]
        )

    def holds(self, member: str) -> bool:
        return member in self.analysis.frame.member_index or member in self.analysis.stands_for

    @property
    def _where(self) -> str:
        return f"batang {self.member}" + f" pada {self.frame}" * (self.frame != "analisis")

    def _largest(self, values: Floats, what: str) -> float:
        """Of (combinations, points), and never below zero."""
        by_combination = values.max(axis=1)
        name = self.analysis.combinations[int(by_combination.round(9).argmax())].name
        return from_analysis(max(0.0, float(by_combination.max())), f"{what}, kombinasi {name},", self._where)

    def bending(self, moment: int, shear: int) -> Bending:
        sizes, where = np.abs(self.combined[:, :, moment]), self._where
        at = int(sizes.max(axis=1).round(6).argmax())
        worst, told = sizes[at].tolist(), f"kombinasi {self.analysis.combinations[at].name}, {where}"
        shape = segment_moments([max(worst), *worst[2:-1:2]], told)
        top, foot = (Actions.read(self.kinds[end, moment], side, where) for end, side in _ENDS)
        above, below = (self._largest(sizes[:, [end]], f"momen di {side}") for end, side in _ENDS)
        return Bending(
            self.frame, (top, foot), (above, below), shape[0],
            Actions.read(self.kinds[:, shear].max(axis=0), "gaya geser terbesar", where),
            self._largest(np.abs(self.combined[:, :, shear]), "gaya geser terbesar"), shape,
        )  # fmt: skip

    def thrust(self, girders: Sequence[Girder]) -> Thrust:
        pulled = self.combined[:, :, P]
        return Thrust(
            self.frame, Actions.read(self.kinds[-1, P], "ujung bawah", self._where),
            self._largest(-pulled, "gaya tekan terbesar"), self._largest(pulled, "gaya tarik terbesar"), girders,
        )  # fmt: skip


def _readings(outcome: Outcome) -> dict[str, list[_Reading]]:
    found = defaultdict(list)
    for analysis in (each.analysis for each in outcome.solved):
        columns, upward = along_columns(analysis)
        if not columns:
            continue
        cases = upward[:, :, ::-1]
        kinds, combined = by_kind(analysis.solution.cases, cases), np.tensordot(analysis.combining, cases, 1)
        mine = {name: _Reading(analysis, name, kinds[at], combined[:, at]) for name, at in columns.items()}
        for name, own in (*((name, name) for name in mine), *analysis.stands_for.items()):
            if own in mine:
                found[name].append(mine[own])
    return found


def _plastic_moment(span: Span) -> float:
    if not (profile := span.section.profile):
        return by_default(0.0, f"balok {span.first.mark} bukan baja profil, jadi tidak membentuk sendi plastis")
    told = f"momen plastis balok {span.first.mark}: modulus plastis", profile.Zx, "kali", span.section.material.fy
    return derived(profile.Zx * span.section.material.fy / 1e6, *told)


class Columns:
    """`structure` may hold newer sections than were analysed: columns are sized after the beams."""

    def __init__(self, outcome: Outcome, structure: Structure | None = None) -> None:
        self.structure = structure = structure or outcome.structure
        self.readings = _readings(outcome)
        self.girders: dict[str, list[tuple[float, Girder]]] = defaultdict(list)  # by joint, with their bearings
        for span in outcome.spans if structure is outcome.structure else find_spans(structure):
            if span.first.role == MAIN_BEAM and cantilever_root(structure, span) is None:
                section, bearing = span.section, math.atan2(span.end[1] - span.start[1], span.end[0] - span.start[0])
                Mp = _plastic_moment(span)
                girder = Girder(span.first.name, span.length, span.clear, section.I33, Mp, section.h)
                for side in (side for side in (0, -1) if is_rigid(span, side)):
                    self.girders[span.nodes[side]].append((bearing, girder))

    def ends(self, column: Member) -> tuple[str, str]:
        """Top and foot."""
        foot, top = self.structure.foot_and_top(column)
        return top, foot

    def _facing(self, column: Member) -> float:
        return math.radians(column.roll) * (1 if self.ends(column)[0] == column.end else -1)

    def _joint(self, column: Member, node: str, strong: bool, length: float) -> Joint:
        structure, facing = self.structure, self._facing(column)

        def inertia(other: Member) -> float:
            alike = abs(math.cos(self._facing(other) - facing)) > 0.7071
            return other.section.I33 if alike == strong else other.section.I22

        columns = [
            (inertia(other), length if other is column else structure.length(other))
            for other in structure.meeting[node]
            if other.role == COLUMN
        ]
        if {"M3" if strong else "M2"} & {*column.releases[node == column.end]}:
            return Joint(columns, [], code.PINNED_BASE)
        girders = [g for bearing, g in self.girders[node] if (abs(math.cos(bearing - facing)) > 0.7071) == strong]
        if support := structure.supports.get(node):
            about_y = (abs(math.cos(facing)) > 0.7071) == strong
            if ("ry" if about_y else "rx") in support.freedoms:
                return Joint(columns, girders, code.FIXED_BASE)
            return Joint(columns, girders, None if girders else code.PINNED_BASE)
        return Joint(columns, girders)

    def _axis(self, column: Member, strong: bool) -> Axis:
        structure, height = self.structure, self.structure.length(column)
        sways, reach = structure.settings.get("kolom bergoyang", column.mark), []
        top, foot = (self._joint(column, node, strong, height) for node in self.ends(column))
        for side, joint in enumerate((top, foot)):
            last, node = column, self.ends(column)[side]
            # A braced frame is held wherever anything meets the column; a swaying one only by rigid beams.
            while not (joint.girders or joint.base or (not sways and len(structure.meeting[node]) > 2)) and (
                beyond := [m for m in structure.meeting[node] if m.role == COLUMN and self.ends(m)[1 - side] == node]
            ):
                last, node = beyond[0], self.ends(beyond[0])[side]
                joint = self._joint(last, node, strong, height)
            reach.append((last, node))
        length = height
        held_by = top, foot
        if any(last is not column for last, _ in reach):
            upper, lower = (node for _, node in reach)
            told = f"tinggi antara titik {lower} dan {upper}, tempat kolom ini ditahan"
            length = from_model(structure.nodes[upper][2] - structure.nodes[lower][2], told)
            held_by = self._joint(*reach[0], strong, length), self._joint(*reach[1], strong, length)
        bendings = (each.bending(*((M3, V2) if strong else (M2, V3))) for each in self.readings[column.name])
        I = column.section.I33 if strong else column.section.I22
        return Axis(I, (top, foot), length, held_by, [each for each in bendings if each.envelope > 1e-6])

    def of(self, column: Member) -> Column:
        structure, top = self.structure, self.ends(column)[0]
        thrusts = [
            each.thrust([girder for _, girder in self.girders[top] if each.holds(girder.name)])
            for each in self.readings[column.name]
        ]
        return Column(
            column.name, structure.length(column), self._axis(column, True), self._axis(column, False), thrusts,
            ductility(structure, column.mark), structure.settings.get("kolom bergoyang", column.mark),
        )  # fmt: skip
