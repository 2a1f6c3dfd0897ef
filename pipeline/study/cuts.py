"""Cutting a structure into vertical planes: frames of columns and main beams, and lines of secondary beams."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from pipeline.model.framing import connected, plane_name, plane_of
from pipeline.model.spans import Span
from pipeline.model.structure import COLUMN, MAIN_BEAM, Member, Point, Structure

Plan = tuple[float, float]


@dataclass(frozen=True)
class CutFrame:
    name: str
    bearing: float  # of its plane, in degrees from X
    spans: Sequence[Span]
    columns: Sequence[Member]
    joints: Mapping[str, str]  # every joint on its column lines, and the joint of the frame that carries it
    massless: frozenset[str] = frozenset()  # joints whose weight another frame of this direction takes

    @property
    def direction(self) -> str:
        return "x" if self.bearing < 45 else "y"

    @property
    def main(self) -> bool:
        """Otherwise it is a line of secondary beams."""
        return self.spans[0].first.role == MAIN_BEAM

    @property
    def turn(self) -> float:
        """The rotation in plan that lays a skew frame along its direction."""
        return (0 if self.direction == "x" else 90) - self.bearing

    @cached_property
    def members(self) -> list[Member]:
        return [*self.columns, *(member for span in self.spans for member in span.members)]

    def place(self, point: Point) -> Plan:
        angle = math.radians(self.bearing)
        return round(point[0] * math.cos(angle) + point[1] * math.sin(angle), 6), point[2]


def _plan(point: Point) -> Plan:
    return round(point[0], 6), round(point[1], 6)


def _bearing(spans: Sequence[Span]) -> float:
    return plane_of(spans[0].start, spans[0].end)[0]


def cut_frames(structure: Structure, mains: Sequence[Span]) -> list[CutFrame]:
    """A joint that a skew frame shares with a straight one of the same direction gives its weight to the latter."""
    frames = list(_frames(structure, mains))
    straight = {(frame.direction, node) for frame in frames if not frame.turn for node in frame.joints}
    return [
        replace(frame, massless=frozenset(node for node in frame.joints if (frame.direction, node) in straight))
        if frame.turn
        else frame
        for frame in frames
    ]


def _frames(structure: Structure, mains: Sequence[Span]) -> Iterator[CutFrame]:
    nodes = structure.nodes

    def top(column: Member) -> str:
        return max(column.start, column.end, key=lambda node: nodes[node][2])

    lines: dict[Plan, list[Member]] = defaultdict(list)
    for member in sorted(structure.members.values(), key=lambda member: nodes[top(member)][2]):
        if member.role == COLUMN:
            lines[_plan(nodes[member.end])].append(member)
    axes: dict[str, list[Span]] = {axis.name: [] for axis in structure.axes}
    for span in mains if structure.axes else sorted(mains, key=_reading_order):
        axes.setdefault(span.first.axis, []).append(span)
    for axis, on_axis in axes.items():
        groups = list(connected([(span, (_plan(span.start), _plan(span.end))) for span in on_axis]))
        for index, spans in enumerate(groups, start=1):
            ends = sorted(
                (node for span in spans for node in (span.nodes[0], span.nodes[-1])), key=lambda n: nodes[n][2]
            )
            tops = {_plan(nodes[node]): node for node in ends}
            joints, columns = {node: node for span in spans for node in span.nodes}, []
            for plan, highest in sorted(tops.items()):
                for column in lines.get(plan, ()):
                    if nodes[top(column)][2] <= nodes[highest][2]:
                        columns.append(column)
                        joints |= {column.start: column.start, column.end: column.end}
                    else:
                        joints[top(column)] = highest
            frame = CutFrame(f"Portal as {axis}", _bearing(spans), spans, columns, joints)
            along = [plan[frame.direction == "y"] for plan in tops]
            crossing = [
                each.name
                for each in structure.axes
                if each.direction != frame.direction and min(along) - 1e-6 <= each.position <= max(along) + 1e-6
            ]
            part = f" ({crossing[0]}–{crossing[-1]})" if crossing else f" ({index})"
            yield replace(frame, name=frame.name + part * (len(groups) > 1))


def _reading_order(span: Span) -> tuple[float, ...]:
    bearing, offset = plane_of(span.start, span.end)
    return bearing % 90 != 0, bearing, round(abs(offset), 3), span.start[2] + span.end[2], *span.start


def cut_lines(secondaries: Sequence[Span]) -> Iterator[CutFrame]:
    """The secondary beams that join one another in one plane."""
    spans = sorted(secondaries, key=_reading_order)
    links = [(span, [(plane_name(span.start, span.end), node) for node in span.nodes]) for span in spans]
    for line in connected(links):
        name = f"Lajur balok anak {line[0].name}"
        yield CutFrame(name, _bearing(line), line, (), {node: node for span in line for node in span.nodes})
