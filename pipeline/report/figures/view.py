"""An analysed structure on paper: flat if it is plane, otherwise in axonometry."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from pipeline.calc import number
from pipeline.frame.structure import Floats
from pipeline.model.spans import Span
from pipeline.model.structure import COLUMN, MAIN_BEAM, SECONDARY_BEAM, Member, Structure, Support
from pipeline.report.figures.style import FAINT, INK, bubble, support
from pipeline.study.analysed import Solved
from pipeline.study.cuts import cut_frames
from pipeline.typeset.boxes import WHITE, Box, Point, stacked
from pipeline.typeset.canvas import Canvas

# Turned by 35° rather than 45°, so that the nodes of a square grid do not hide one another.
_TURN, _TILT = math.radians(35), math.radians(28)
AXONOMETRIC = [
    [math.cos(_TURN), math.sin(_TURN), 0],
    [-math.sin(_TURN) * math.sin(_TILT), math.cos(_TURN) * math.sin(_TILT), math.cos(_TILT)],
]
_FLAT = {"xz": [[1, 0, 0], [0, 0, 1]], "yz": [[0, 1, 0], [0, 0, 1]]}


_LONG, _BAYS_IN_A_STRIP = 4.0, 5
CROWDED = 400  # members; beyond this a space frame's secondary beams recede


@dataclass(frozen=True)
class Cut:
    """The members that one drawing shows. With a bearing, they are a plane frame within a space frame."""

    members: Sequence[Member]
    bearing: float | None = None
    strip: float = 0.0  # where a long frame is drawn in strips, the length of the longest


def cuts(structure: Structure, solved: Solved, axis: str = "") -> list[Cut]:
    frame, whole = solved.analysis.frame, Cut(solved.analysis.piece.members)
    if axis and frame.plane not in _FLAT:
        found = cut_frames(structure, [s for s in solved.spans if s.first.axis == axis and s.first.role == MAIN_BEAM])
        whole = Cut([member for each in found for member in each.members], found[0].bearing)
    elif frame.plane not in _FLAT or structure.axes:
        return [whole]
    flat = frame.points @ _projection(frame.plane, whole).T
    ends = {m.name: flat[frame.ends[frame.member_index[m.name]]].round(6) for m in whole.members}
    lines = sorted({float(ends[m.name][0, 0]) for m in whole.members if m.role == COLUMN})
    length, height = np.ptp(np.concatenate(list(ends.values())), axis=0)
    if len(lines) <= _BAYS_IN_A_STRIP + 2 or length < _LONG * height:
        return [whole]
    count = math.ceil((len(lines) - 1) / _BAYS_IN_A_STRIP)
    bounds = [-math.inf, *(lines[round(index * (len(lines) - 1) / count)] for index in range(1, count)), math.inf]
    strips = [[m for m in whole.members if low <= ends[m.name][:, 0].mean() <= high] for low, high in pairwise(bounds)]
    longest = max(float(np.ptp([ends[m.name][:, 0] for m in strip])) for strip in strips)
    return [Cut(strip, whole.bearing, longest) for strip in strips]


def _projection(plane: str, cut: Cut) -> Floats:
    if cut.bearing is None:
        return np.array(_FLAT.get(plane, AXONOMETRIC), float)
    return np.array([[math.cos(math.radians(cut.bearing)), math.sin(math.radians(cut.bearing)), 0], [0, 0, 1]])


class View:
    def __init__(
        self, structure: Structure, solved: Solved, width: float, height: float = 190.0, cut: Cut | None = None
    ) -> None:
        self.structure, self.solved, self.canvas = structure, solved, Canvas()
        self.analysis, self.frame = solved.analysis, solved.analysis.frame
        cut = cut or Cut(self.analysis.piece.members)
        self.members, self.in_strips = cut.members, bool(cut.strip)
        self.nodes = dict.fromkeys(node for member in cut.members for node in (member.start, member.end))
        self.flat = self.frame.plane in _FLAT or cut.bearing is not None
        self.storeyed = self.flat and bool(structure.levels)
        self.projection = _projection(self.frame.plane, cut)
        self.points = self.frame.points[[self.frame.node_index[node] for node in self.nodes]] @ self.projection.T
        self.origin, size = self.points.min(axis=0), np.maximum(np.ptp(self.points, axis=0), 1e-9)
        if len(self.members) > 20 and not cut.strip:
            height = max(height, 235.0, min(38.0 * len(structure.levels) * self.storeyed, 420))  # two fill a page
        self.scale = np.full(2, min((width - 90) / size[0], height / size[1]))
        if cut.strip:
            self.scale[0] = (width - 100) / cut.strip
            self.scale[1] = min(2 * self.scale[0], 0.7 * height / size[1])
        elif self.storeyed and not structure.axes:
            self.scale[:] = min((width - 110) / size[0], 1.25 * height / size[1])
        elif self.storeyed:  # a tall frame is drawn wider than it is, to leave room for figures
            self.scale[0] = min((width - 150) / size[0], 2.5 * self.scale[1])
        self.size = size * self.scale

    def recedes(self, member: Member) -> bool:
        return not self.flat and len(self.members) > CROWDED and member.role == SECONDARY_BEAM

    def at(self, point: Floats) -> Point:
        x, y = (np.asarray(point) @ self.projection.T - self.origin) * self.scale
        return float(x), float(y)

    def node(self, name: str) -> Point:
        return self.at(self.frame.points[self.frame.node_index[name]])

    def towards(self, vector: Floats) -> Floats:
        """A direction in space, on paper."""
        return np.asarray(vector @ self.projection.T)

    def chains(self) -> Iterator[tuple[tuple[Member, ...], tuple[float, ...], Span | None]]:
        """Spans, then the other members each alone: (members, their stations, the span)."""
        in_spans = {member.name for span in self.solved.spans for member in span.members}
        shown = {member.name for member in self.members}
        yield from ((span.members, span.stations, span) for span in self.solved.spans if span.first.name in shown)
        for member in self.members:
            if member.name not in in_spans:
                yield (member,), (0.0, self.structure.length(member)), None

    def skeleton(self, faint: bool = False) -> None:
        weight = 0.5 if faint or len(self.members) > 150 else 1.1
        for member in sorted(self.members, key=lambda member: not self.recedes(member)):
            style = (0.2, "#c8c8c8") if self.recedes(member) else (weight, FAINT if faint else INK)
            if faint and self.recedes(member):
                continue
            self.canvas.line([self.node(member.start), self.node(member.end)], *style)
        for member in self.members:
            ends = np.array([self.node(member.start), self.node(member.end)])
            if self.flat:
                self.canvas.reserve_line(self.node(member.start), self.node(member.end))
            elif len(self.members) <= CROWDED:
                self.canvas.avoid([self.node(member.start), self.node(member.end)])
            for (here, there), released in zip((ends, ends[::-1]), member.releases, strict=True):
                if {"M2", "M3"} & {*released} and not faint:
                    x, y = here + (there - here) * min(0.3, 4.5 / max(math.dist(here, there), 1e-9))
                    self.canvas.circle((x, y), 1.8, WHITE)
        for node, held in self.analysis.piece.supports.items():
            if node in self.nodes and len(self.members) > CROWDED:
                self.canvas.circle(self.node(node), 1.0, INK, None)
            elif node in self.nodes:
                support(self.canvas, self.node(node), _kind(held))
        if not self.flat:
            self._axes()

    def _axes(self) -> None:
        for name, vector in zip("XYZ", np.eye(3), strict=True):
            dx, dy = 18 * self.towards(vector)
            self.canvas.arrow((-38, 0), (dx - 38, dy), 0.5, head=3.5)
            self.canvas.label((1.3 * dx - 38, 1.3 * dy), name, size=7)

    def _crossed_axes(self) -> dict[float, str]:
        """By place along the frame: the building's axes, or else those of the beams that meet its columns."""
        if self.structure.axes:
            places, along = set(self.points[:, 0].round(6).tolist()), "xy"[int(abs(self.projection[0, 1]) > 0.5)]
            axes = [axis for axis in self.structure.axes if axis.direction != along]
            return {axis.position: axis.name for axis in axes if round(axis.position, 6) in places}
        own = {member.axis for member in self.members if member.role != COLUMN}
        beams = [m for m in self.structure.members.values() if m.role == MAIN_BEAM and m.axis and m.axis not in own]
        met = {node: beam.axis for beam in beams for node in (beam.start, beam.end)}
        tops = (member.end for member in self.members if member.role == COLUMN and member.end in met)
        return {round(self.node(top)[0] / self.scale[0] + self.origin[0], 6): met[top] for top in tops}

    def bubbles(self, y: float) -> list[float]:
        """Name the axes that a storeyed frame crosses. Returns where they are."""
        crossed = self._crossed_axes() if self.storeyed else {}
        for place, name in crossed.items():
            bubble(self.canvas, ((place - self.origin[0]) * self.scale[0], y), name)
        return list(crossed)

    def dimensions(self) -> None:
        """Storeys and axes of a building's frame; the overall size of another plane structure."""
        if not self.flat:
            return
        places, heights = (sorted(set(self.points[:, axis].round(6).tolist())) for axis in (0, 1))
        crossed = self.bubbles(-36.0)
        if self.storeyed and not self.structure.axes:
            feet = (self.node(member.start)[0] for member in self.members if member.role == COLUMN)
            places = sorted({places[0], places[-1], *(round(x / self.scale[0] + self.origin[0], 6) for x in feet)})
        elif self.storeyed:
            places = crossed
            for level in (level for level in self.structure.levels if round(level.z, 6) in heights):
                self.canvas.label((self.size[0] + 40, (level.z - self.origin[1]) * self.scale[1]), level.title, "e")
        for values, way, at in ((places, 0, -24.0), (heights, 1, self.size[0] + 34)):
            if len(values) > 1 and min(b - a for a, b in pairwise(values)) * self.scale[way] < (12 if way else 20):
                values = [values[0], values[-1]]
            marks = [(each - self.origin[way]) * self.scale[way] for each in values]
            self.canvas.chain(marks, at, [number(b - a, "m") for a, b in pairwise(values)], plumb=way == 1)
            if way == 1:
                self.canvas.reserve_line((at - 0.5, marks[0]), (at + 0.5, marks[-1]))


def in_strips(
    structure: Structure, solved: Solved, width: float, axis: str, draw: Callable[[View], Box], strip: float = 190.0
) -> Box:
    parts = cuts(structure, solved, axis)
    boxes = [draw(View(structure, solved, width, strip if cut.strip else 190.0, cut)) for cut in parts]
    return boxes[0] if len(boxes) == 1 else stacked(boxes, 8.0)


def shifted(point: Point, offset: Floats) -> Point:
    return point[0] + float(offset[0]), point[1] + float(offset[1])


def legible(members: int, flat: bool) -> bool:
    """Whether there is room for a text on every member."""
    return members <= (120 if flat else 40)


def _kind(held: Support) -> str:
    if not held.freedoms:
        return "pegas"
    if any(freedom[0] == "r" for freedom in held.freedoms):
        return "jepit"
    return "sendi" if len(held.freedoms) > 1 else "rol"
