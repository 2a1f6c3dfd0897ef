"""The bending moments of one axis of a building that was analysed in space."""

import numpy as np

from pipeline.frame.solution import FORCES
from pipeline.model.structure import TOLERANCE, Axis, Structure
from pipeline.report.figures.style import BLUE, ORANGE, PALE_BLUE, PALE_ORANGE, support, value
from pipeline.study.analysis import Analysis
from pipeline.typeset.boxes import WHITE, Box
from pipeline.typeset.canvas import Canvas

_HEIGHT, _REACH, _STATIONS = 250.0, 13.0, 13


def axis_moments(structure: Structure, analysis: Analysis, axis: Axis, case: str, width: float) -> Box:
    """Drawn on the tension side, with magnitudes at the ends of columns and at the ends and middle of beams."""
    frame, canvas, along = analysis.frame, Canvas(), "xy".index(axis.direction)
    on_axis = np.abs(frame.points[:, 1 - along] - axis.position) < TOLERANCE
    members = np.flatnonzero(on_axis[frame.ends].all(axis=1))
    plane = frame.points[:, [along, 2]]
    low, size = plane[on_axis].min(axis=0), np.maximum(np.ptp(plane[on_axis], axis=0), 1.0)
    paper = (plane - low) * np.array([width - 120, _HEIGHT]) / size
    shares, factors = np.linspace(0, 1, _STATIONS), analysis.factors(case)
    forces = analysis.solution.forces(np.repeat(members, _STATIONS), np.outer(frame.lengths[members], shares).ravel())
    forces = np.tensordot(factors, forces, 1).reshape(len(members), _STATIONS, 6)
    # Of the two local bending planes, the one that lies in the frame's.
    local = np.where(np.abs(frame.axes[members, 1, 1 - along]) < 0.7, 1, 2)
    moments = [each[:, FORCES.index("M3" if way == 1 else "M2")] for each, way in zip(forces, local, strict=True)]
    largest, labels = max(1e-9, float(np.abs(moments).max())), []
    for member, way, moment in zip(members, local, moments, strict=True):
        start, end = paper[frame.ends[member]]
        base, across = start + np.outer(shares, end - start), -frame.axes[member, way][[along, 2]]
        curve, upright = base + np.outer(moment, across) * _REACH / largest, abs(across[0]) > abs(across[1])
        fill, colour = (PALE_ORANGE, ORANGE) if upright else (PALE_BLUE, BLUE)
        canvas.polygon([tuple(point) for point in (start, *curve, end)], fill, colour, 0.4)
        middle = _STATIONS // 2
        bulges = not upright and abs(moment[middle] - (moment[0] + moment[-1]) / 2) > 0.02 * largest
        for station, near in ((0, 2), (-1, -3), *[(middle, middle)] * int(bulges)):
            offset = curve[station] - base[station]
            side = "we"[int(offset[0] > 0)] if upright else "sn"[int(offset[1] > 0)]
            labels.append((abs(float(moment[station])), tuple(base[near] + offset), side, colour))
    for start, end in paper[frame.ends[members]].tolist():
        canvas.line([tuple(start), tuple(end)], 0.9)
        canvas.reserve_line(tuple(start), tuple(end))
    for node in (frame.node_index[name] for name in structure.supports if on_axis[frame.node_index[name]]):
        support(canvas, tuple(paper[node]), "jepit")
    for crossing in (each for each in structure.axes if each.direction != axis.direction):
        bubble = ((crossing.position - low[0]) * (width - 120) / size[0], -20.0)
        canvas.circle(bubble, 7.0, WHITE)
        canvas.label(bubble, crossing.name)
    for level in structure.levels:
        canvas.label((width - 84, (level.z - low[1]) * _HEIGHT / size[1]), level.title, "e")
    for amount, at, side, colour in sorted(labels, key=lambda label: -round(label[0], 6)):
        if amount > 0.02 * largest:
            canvas.label(at, value(amount), side, 7, colour=colour, gap=1, optional=True)
    return canvas.finish()
