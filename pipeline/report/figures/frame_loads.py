"""The loads of one case on an analysed structure."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby

import numpy as np

from pipeline.frame.structure import Floats
from pipeline.loads.takedown import COLUMNS
from pipeline.model.structure import MemberLoad, Structure
from pipeline.report.figures.style import BLUE, ORANGE, PALE_BLUE, summed, value
from pipeline.report.figures.tags import Tag, midway, put
from pipeline.report.figures.view import View, in_strips, legible, shifted
from pipeline.study.analysed import Solved
from pipeline.typeset.boxes import Box, Point

_UNIT = {"gravity": (0, 0, -1), "projected": (0, 0, -1), "X": (1, 0, 0), "Y": (0, 1, 0), "Z": (0, 0, 1)}
_Outline = list[tuple[Point, float]]  # points of a member, each with the load there


def is_drawn(structure: Structure, load: MemberLoad) -> bool:
    """Between a building's storeys there is no room for the weight of its columns."""
    return load.source != COLUMNS or not structure.levels


def _side(offset: Floats) -> str:
    """The sides of a point that lie away from the member."""
    if abs(offset[1]) >= abs(offset[0]):
        return "n ne nw e w" if offset[1] >= 0 else "s se sw"
    return "e ne se" if offset[0] > 0 else "w nw sw"


def loads(structure: Structure, solved: Solved, case: str, width: float) -> Box:
    return in_strips(structure, solved, width, "", lambda view: _loads(view, case))


def _loads(view: View, case: str) -> Box:
    canvas, piece = view.canvas, view.analysis.piece
    on_member: dict[str, list[MemberLoad]] = defaultdict(list)
    for load in piece.member_loads:
        if load.case == case and is_drawn(view.structure, load):
            on_member[load.member].append(load)
    outlines, arrows = [], []
    for members, places, _ in view.chains():
        index = view.frame.member_index[members[0].name]
        start, axes = view.frame.points[view.frame.ends[index, 0]], view.frame.axes[index]
        along = [
            replace(load, a=load.a + offset, b=None if load.b is None else load.b + offset)
            for member, offset in zip(members, places, strict=False)
            for load in on_member[member.name]
        ]
        for direction in dict.fromkeys(load.direction for load in along):
            unit = view.towards(np.array(_UNIT[direction]) if direction in _UNIT else axes[int(direction) - 1])
            mine = [load for load in along if load.direction == direction]
            arrows += [(view.at(start + load.a * axes[0]), unit, load.q1) for load in mine if load.b is None]
            if outline := summed(mine):
                outlines.append(([(view.at(start + x * axes[0]), q) for x, q in outline], unit))
    tags = _line_loads(view, outlines)
    view.skeleton()
    totals: dict[str, Floats] = defaultdict(lambda: np.zeros(6))
    for action in (action for action in piece.nodal_loads if action.case == case and action.node in view.nodes):
        totals[action.node] += action.values
    if case.startswith("E") and view.storeyed and view.structure.axes:
        arrows += _storey_arrows(view, totals)
    else:
        for node, total in totals.items():
            arrows += [
                (view.node(node), view.towards(np.eye(3)[axis]), total[axis])
                for axis in range(3)
                if abs(total[axis]) > 1e-9
            ]
            for axis in (axis for axis in range(3) if total[3 + axis]):
                canvas.label(
                    view.node(node), f"M{'xyz'[axis]} = {value(total[3 + axis])}", "se sw ne nw", colour=ORANGE, gap=5
                )
    every = view.flat or legible(len(view.members), False)
    for tip, unit, force in arrows:
        back = -np.sign(force) * unit / max(math.hypot(*unit), 1e-9) * (15 if view.storeyed and unit[0] == 0 else 26)
        tail, text = shifted(tip, back), value(abs(force))
        canvas.arrow(tail, tip, 1.0, ORANGE)
        canvas.reserve_line(tail, tip)
        if not canvas.label(tail, text, _side(back), 7.5, colour=ORANGE, gap=1.5, optional=True, backed=True) and every:
            canvas.callout(tail, text, 7.5, ORANGE)
    for tag in tags:
        put(canvas, tag, 7.5, needed=every)
    for action in (action for action in piece.settlements if action.case == case):
        canvas.label(view.node(action.node), "penurunan", "se sw", colour=ORANGE, gap=9)
    if view.storeyed:
        view.dimensions()
    return canvas.finish()


def _storey_arrows(view: View, totals: dict[str, Floats]) -> list[tuple[Point, Floats, float]]:
    """A level's force acts on all its joints, and is drawn as one."""
    levels: dict[float, float] = defaultdict(float)
    for node, total in totals.items():
        levels[view.node(node)[1]] += float(total[:2].sum())
    return [((-2.0, y), np.array([1.0, 0.0]), force) for y, force in levels.items()]


def _line_loads(view: View, outlines: list[tuple[_Outline, Floats]]) -> list[Tag]:
    """Returns the labels, which must wait until the members and arrows have taken their room."""
    tags: list[Tag] = []
    largest = max((abs(q) for outline, _ in outlines for _, q in outline), default=0.0)
    for outline, unit in outlines if largest else ():
        unit, (dx, dy) = unit / max(math.hypot(*unit), 1e-9), np.subtract(outline[-1][0], outline[0][0])
        reach = -unit * (12 if len(view.members) > 20 else 22) / largest
        if view.flat and abs(dx * unit[1] - dy * unit[0]) < 0.05 * math.hypot(dx, dy):
            tags += _lengthwise(view, outline, unit)
            continue
        edge = [outline[0][0], *(shifted(point, reach * q) for point, q in outline), outline[-1][0]]
        view.canvas.polygon(edge, PALE_BLUE, BLUE, 0.4)
        view.canvas.avoid(edge)
        for (a, qa), (b, qb) in zip(outline[::2], outline[1::2], strict=True) if not view.storeyed else ():
            for share in np.linspace(0, 1, max(1, round(math.dist(a, b) / 16)) + 1):
                foot = (a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1]))
                view.canvas.arrow(shifted(foot, reach * (qa + share * (qb - qa))), foot, 0.3, BLUE, 3)
        for at, q in _levels(outline):
            offset = shifted((0, 0), reach * q)
            tags.append(Tag(value(abs(q)), outline[0][0], outline[-1][0], at, offset, BLUE))
    return tags


def _levels(outline: _Outline) -> Iterator[tuple[Point, float]]:
    """The peak of a load, and each other value that it keeps for a stretch."""
    peak, seen = max(round(abs(q), 6) for _, q in outline), {0.0}
    for q, run in groupby(outline, lambda each: round(each[1], 6)):
        points = [point for point, _ in run]
        if q not in seen and (abs(q) == peak or math.dist(points[0], points[-1]) > 12):
            seen.add(q)
            yield midway(points[0], points[-1]), q


def _lengthwise(view: View, outline: _Outline, unit: Floats) -> list[Tag]:
    """A load along its member, as arrows on the side that faces away from the structure's middle."""
    start, end = outline[0][0], outline[-1][0]
    aside = np.array([-unit[1], unit[0]])
    aside *= 5 if aside @ (np.array(midway(start, end)) - view.size / 2) > 0 else -5
    for (a, qa), (b, qb) in zip(outline[::2], outline[1::2], strict=True):
        count, half = max(1, round(math.dist(a, b) / 16)), 5.5 * np.sign(qa + qb) * unit
        for middle in (shifted(a, np.subtract(b, a) * (index + 0.5) / count + aside) for index in range(count)):
            view.canvas.arrow(shifted(middle, -half), shifted(middle, half), 0.5, BLUE, 3.5)
    return [Tag(value(abs(q)), start, end, at, shifted((0, 0), 1.5 * aside), BLUE) for at, q in _levels(outline)]
