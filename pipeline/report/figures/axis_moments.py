"""The bending moments of one axis of a building that was analysed in space."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from pipeline.frame.solution import FORCES
from pipeline.frame.structure import Bools, Floats
from pipeline.model.structure import TOLERANCE, Axis
from pipeline.report.figures.style import BLUE, ORANGE, PALE_BLUE, PALE_ORANGE, support, value
from pipeline.report.figures.tags import Tag, put
from pipeline.study.variant import Outcome
from pipeline.typeset.boxes import WHITE, Box
from pipeline.typeset.canvas import Canvas

_HEIGHT, _STATIONS, _LEAST_SHARE = 290.0, 13, 0.02


@dataclass(frozen=True)
class _Diagram:
    """Of a column, or of a whole span however many members it has."""

    base: Floats  # points on paper
    across: Floats  # towards the side that a positive moment stretches
    moments: Floats

    @property
    def upright(self) -> bool:
        return bool(abs(self.across[0]) > abs(self.across[1]))


def _diagrams(outcome: Outcome, case: str, along: int, on_axis: Bools, paper: Floats) -> list[_Diagram]:
    analysis = outcome.solved[0].analysis
    frame, shares = analysis.frame, np.linspace(0, 1, _STATIONS)
    members = np.flatnonzero(on_axis[frame.ends].all(axis=1))
    forces = analysis.solution.forces(np.repeat(members, _STATIONS), np.outer(frame.lengths[members], shares).ravel())
    forces = np.tensordot(analysis.factors(case), forces, 1).reshape(len(members), _STATIONS, 6)
    pieces = {}
    for member, inner in zip(members, forces, strict=True):
        # Of the two local bending planes, the one that lies in the frame's.
        way, name = (1, "M3") if abs(frame.axes[member, 1, 1 - along]) < 0.7 else (2, "M2")
        start, end = paper[frame.ends[member]]
        base, across = np.linspace(start, end, _STATIONS), -frame.axes[member, way][[along, 2]]
        pieces[frame.members[member]] = _Diagram(base, across, inner[:, FORCES.index(name)])
    spans = []
    for span in outcome.spans:
        if all(member.name in pieces for member in span.members):
            run = [pieces.pop(member.name) for member in span.members]
            spans.append(_Diagram(np.vstack([d.base for d in run]), run[0].across, np.hstack([d.moments for d in run])))
    return [*spans, *pieces.values()]


def _labels(diagram: _Diagram, scale: float, largest: float) -> Iterator[tuple[float, Tag]]:
    """At both ends, and at the peak of a beam that sags between them."""
    moments, (start, end) = diagram.moments, map(tuple, diagram.base[[0, -1]].tolist())
    peak = int(moments.argmax())
    sags = not diagram.upright and moments[peak] - max(moments[0], moments[-1]) > _LEAST_SHARE * largest
    for at in [0, -1] + [peak] * bool(sags):
        foot, offset = tuple(diagram.base[at].tolist()), tuple((moments[at] * scale * diagram.across).tolist())
        size = abs(moments[at])
        yield size, Tag(value(size), start, end, foot, offset, ORANGE if diagram.upright else BLUE)


def axis_moments(outcome: Outcome, axis: Axis, case: str, width: float) -> Box:
    """Drawn on the tension side, with magnitudes."""
    structure, frame = outcome.structure, outcome.solved[0].analysis.frame
    canvas, along = Canvas(), "xy".index(axis.direction)
    on_axis = np.abs(frame.points[:, 1 - along] - axis.position) < TOLERANCE
    plane, height = frame.points[:, [along, 2]], min(_HEIGHT, 80.0 * len(structure.levels))
    low, size = plane[on_axis].min(axis=0), np.maximum(np.ptp(plane[on_axis], axis=0), 1.0)
    paper = (plane - low) * np.array([width - 130, height]) / size
    diagrams = _diagrams(outcome, case, along, on_axis, paper)
    largest = max(1e-9, *(float(np.abs(each.moments).max()) for each in diagrams))
    scale = 0.25 * height / len(structure.levels) / largest
    for each in diagrams:
        curve = each.base + np.outer(each.moments, each.across) * scale
        fill, colour = (PALE_ORANGE, ORANGE) if each.upright else (PALE_BLUE, BLUE)
        outline = [(x, y) for x, y in np.vstack([each.base[0], curve, each.base[-1]]).tolist()]
        canvas.polygon(outline, fill, colour, 0.4)
        canvas.avoid(outline)
    for start, end in (each.base[[0, -1]].tolist() for each in diagrams):
        canvas.line([tuple(start), tuple(end)], 0.9)
        canvas.reserve_line(tuple(start), tuple(end))
    for node in (frame.node_index[name] for name in structure.supports if on_axis[frame.node_index[name]]):
        support(canvas, tuple(paper[node]), "jepit")
    for crossing in (each for each in structure.axes if each.direction != axis.direction):
        bubble = ((crossing.position - low[0]) * (width - 130) / size[0], -20.0)
        canvas.circle(bubble, 7.0, WHITE)
        canvas.label(bubble, crossing.name)
    for level in structure.levels:
        canvas.label((width - 90, (level.z - low[1]) * height / size[1]), level.title, "e")
    labels = [label for each in diagrams for label in _labels(each, scale, largest)]
    for amount, tag in sorted(labels, key=lambda label: -round(label[0], 6)):
        if amount > _LEAST_SHARE * largest:
            put(canvas, tag, 7, needed=amount > 0.999 * largest)
    return canvas.finish()
