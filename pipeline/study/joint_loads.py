"""Gravity loads taken down to the column joints: simple-span reactions, and a cantilever to its root."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from graphlib import CycleError, TopologicalSorter
from typing import NamedTuple

from pipeline.loads import takedown
from pipeline.model.problems import InputError, refusal
from pipeline.model.spans import Span, cantilever_root, carried_at
from pipeline.model.structure import COLUMN, MAIN_BEAM, MemberLoad, Structure
from pipeline.study.gravity import Gravity
from pipeline.study.weights import JointWeights

INSTEAD = "pakai analisis 'ruang' pada lembar 'proyek'"


class Handed(NamedTuple):
    giver: object
    case: str
    source: str
    force: float  # downward


class TakeDown:
    """`at` is what reaches each node: a column joint, or a place on the beam that carries it further."""

    def __init__(self, structure: Structure, gravity: Gravity) -> None:
        self.structure, self.gravity = structure, gravity
        self.at: dict[str, list[Handed]] = defaultdict(list)
        self.carriers: dict[str, Span] = {}
        for action in structure.nodal_loads:
            if action.values[2]:
                self.at[action.node].append(Handed(None, action.case, action.source, -action.values[2]))

    def add_reactions(self, points: Mapping[str, Mapping[str, float]]) -> None:
        """Of secondary beams that were analysed."""
        for node, forces in points.items():
            self.at[node] += [Handed(None, case, takedown.SECONDARY, force) for case, force in forces.items()]

    def run(self, spans: Sequence[Span]) -> "TakeDown":
        structure = self.structure
        for span in sorted(spans, key=lambda span: span.first.role != MAIN_BEAM):
            feet = self.feet(span)
            for node in span.nodes:
                if node not in feet and not carried_at(structure, node, MAIN_BEAM):
                    self.carriers.setdefault(node, span)
        order: TopologicalSorter[Span] = TopologicalSorter(dict.fromkeys(spans, ()))
        for span in spans:
            for node in (node for node in self.feet(span) if not carried_at(structure, node, MAIN_BEAM)):
                if node not in self.carriers or span.first.role == MAIN_BEAM:
                    raise _unsupported(span)
                order.add(self.carriers[node], span)
        try:
            for span in order.static_order():
                self._hand_on(span)
        except CycleError as error:
            raise _unsupported(error.args[1][0]) from error
        for column in (member for member in structure.members.values() if member.role == COLUMN):
            for load in self.gravity.by_member.get(column.name, ()):
                if load.direction == "gravity":
                    for node in (column.start, column.end):
                        self.at[node].append(Handed(column.name, load.case, load.source, load.total / 2))
        return self

    def feet(self, span: Span) -> tuple[str, ...]:
        root = cantilever_root(self.structure, span)
        return (span.nodes[0], span.nodes[-1]) if root is None else (span.nodes[root],)

    def _hand_on(self, span: Span) -> None:
        loads, feet = self.gravity.on_span(span), self.feet(span)
        for node, x in zip(span.nodes, span.stations, strict=True):
            if self.carriers.get(node) is span:
                loads += [
                    MemberLoad(h.case, "", "gravity", h.force, 0.0, x, None, h.source) for h in self.at.get(node, ())
                ]
        sums: dict[tuple[str, str, str], float] = defaultdict(float)
        main, length = span.first.role == MAIN_BEAM, span.length
        for load in loads:
            source, (near, far) = load.source if main else takedown.SECONDARY, takedown.simple_reactions(load, length)
            sums[feet[0], load.case, source] += near
            sums[feet[-1], load.case, source] += far
        for (node, case, source), force in sums.items():
            self.at[node].append(Handed(span.first.name, case, source, force))

    def weights(self) -> JointWeights:
        weights = JointWeights()
        for node, handed in self.at.items():
            for each in handed if carried_at(self.structure, node, MAIN_BEAM) else ():
                weights.add(node, each.case, each.source, each.force)
        return weights


def _unsupported(span: Span) -> InputError:
    first = span.first
    if first.role != MAIN_BEAM:
        return refusal(first.cell, f"balok {first.mark} ({span.name}) tidak bertumpu pada kedua ujungnya; {INSTEAD}")
    return refusal(
        first.cell,
        f"balok {first.mark} as {first.axis} tidak bertumpu pada kolom; tambahkan kolom, jadikan balok "
        f"anak, atau {INSTEAD}",
    )
