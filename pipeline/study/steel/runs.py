"""The lengths over which the members of a frame buckle and sag, when there is no storey to go by."""

from dataclasses import dataclass
from itertools import accumulate

import numpy as np

from pipeline.calc import from_model
from pipeline.calc.text import listed
from pipeline.codes.sni_1729_2020.flexure import SHAPES
from pipeline.frame.structure import Floats, Ints
from pipeline.model.structure import Member, Structure
from pipeline.study.analysis import Analysis


@dataclass(frozen=True)
class Run:
    """Members end to end with nothing else between: what buckles and sags as one."""

    members: tuple[Member, ...]
    nodes: tuple[str, ...]
    stations: tuple[float, ...]
    upright: bool
    free_end: int | None  # 0 or -1

    @property
    def reference(self) -> str:
        return f"batang {listed(member.name for member in self.members)}"

    @property
    def length(self) -> float:
        return from_model(self.stations[-1], "panjang", self.reference)

    def locate(self, analysis: Analysis, x: Floats) -> tuple[Ints, Floats]:
        """The member of each place along the run, and the distance from that member's start."""
        stations = np.array(self.stations)
        piece = np.searchsorted(stations[1:-1], x)
        forward = np.array([member.start == node for member, node in zip(self.members, self.nodes, strict=False)])
        indices = np.array([analysis.frame.member_index[member.name] for member in self.members])
        return indices[piece], np.where(forward[piece], x - stations[piece], stations[piece + 1] - x).clip(0)


def designable(member: Member) -> bool:
    section = member.section
    return bool(
        section.material.kind == "baja" and section.material.fy and section.profile and section.profile.shape in SHAPES
    )


def is_upright(structure: Structure, member: Member) -> bool:
    return abs(structure.nodes[member.start][2] - structure.nodes[member.end][2]) > 0.94 * structure.length(member)


def _in_line(structure: Structure, first: Member, second: Member) -> bool:
    a, b = (np.subtract(structure.nodes[each.end], structure.nodes[each.start]) for each in (first, second))
    return bool(abs(a @ b) > 0.999 * structure.length(first) * structure.length(second))


def find_runs(structure: Structure, *, to_columns: bool = False) -> list[Run]:
    """With `to_columns` a beam also runs on past the beams that meet it."""

    def beyond(member: Member, node: str) -> Member | None:
        others = [each for each in structure.meeting[node] if each is not member]
        if to_columns and len(others) > 1 and not any(is_upright(structure, m) for m in structure.meeting[node]):
            others = [each for each in others if _in_line(structure, member, each)] or [
                each for each in others if each.mark == member.mark
            ]
        if len(others) != 1 or node in structure.supports or not designable(others[0]):
            return None
        return others[0] if is_upright(structure, others[0]) == is_upright(structure, member) else None

    runs, done = [], set[str]()
    for first in filter(designable, structure.members.values()):
        if first.name in done:
            continue
        members, nodes = [first], [first.start, first.end]
        for _ in range(2):
            while (member := beyond(members[-1], nodes[-1])) and member not in members:
                members.append(member)
                nodes.append(member.end if member.start == nodes[-1] else member.start)
            members.reverse()
            nodes.reverse()
        done |= {member.name for member in members}
        free = [
            end for end in (0, -1) if len(structure.meeting[nodes[end]]) == 1 and nodes[end] not in structure.supports
        ]
        stations = (0.0, *accumulate(structure.length(member) for member in members))
        runs.append(Run(tuple(members), tuple(nodes), stations, is_upright(structure, first), next(iter(free), None)))
    return runs
