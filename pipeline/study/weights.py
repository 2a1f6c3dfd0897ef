"""Gravity loads as weights at the joints."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from pipeline.calc import Sheet
from pipeline.loads import takedown
from pipeline.model.structure import DEAD, LIVE, MASS, MemberLoad, Structure
from pipeline.study.gravity import Gravity


class JointWeights:
    """Dead weight by source, live load and extra mass, at each joint."""

    def __init__(self) -> None:
        self.at: dict[str, dict[str, float]] = defaultdict(lambda: defaultdict(float))

    def add(self, node: str, case: str, source: str, weight: float) -> None:
        if case in (DEAD, LIVE, MASS):
            self.at[node][source if case == DEAD else case] += weight


def downward(structure: Structure, load: MemberLoad) -> float:
    """The share of a load that is weight."""
    if load.direction in ("gravity", "X", "Y", "Z") or (load.direction == "projected" and load.b is None):
        return {"X": 0.0, "Y": 0.0, "Z": -1.0}.get(load.direction, 1.0)
    member = structure.members[load.member]
    start, end, length = structure.nodes[member.start], structure.nodes[member.end], structure.length(member)
    plan, roll = math.dist(start[:2], end[:2]) / length, math.radians(member.roll)
    local = {"1": (start[2] - end[2]) / length, "2": -plan * math.cos(roll), "3": plan * math.sin(roll)}
    return local.get(load.direction, plan)


def at_joints(structure: Structure, loads: Iterable[MemberLoad]) -> Iterator[tuple[str, str, str, float]]:
    """Node, case, source and weight, by the lever rule."""
    for load in loads:
        member, share = structure.members[load.member], downward(structure, load)
        reactions = takedown.simple_reactions(load, structure.length(member))
        for node, force in zip((member.start, member.end), reactions, strict=True):
            yield node, load.case, load.source, share * force


def all_at_joints(structure: Structure, gravity: Gravity) -> Iterator[tuple[str, str, str, float]]:
    """The same for every load on the structure, those on its nodes included."""
    yield from at_joints(structure, (load for loads in gravity.by_member.values() for load in loads))
    for action in structure.nodal_loads:
        yield action.node, action.case, action.source, -action.values[2]


def slab_live_loads(gravity: Gravity, live: Mapping[str, float]) -> list[MemberLoad]:
    """What the beams would get if only these slabs had live load, of these intensities."""
    found: list[MemberLoad] = []
    for span, given in gravity.inputs.items():
        bearings = tuple(
            replace(each, load=replace(each.load, live=live[each.mark])) for each in given.bearings if each.mark in live
        )
        if bearings:
            loads = takedown.span_loads(Sheet(), replace(given, bearings=bearings, wall=None, own_weight=False))
            found += takedown.on_members(span, (load for load in loads if load.case == LIVE))
    return found
