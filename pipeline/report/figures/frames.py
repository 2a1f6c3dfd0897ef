"""An analysed structure: its members, its force diagrams and its deformed shapes."""

import math
from collections.abc import Iterator
from itertools import product

import numpy as np

from pipeline.calc import number
from pipeline.frame import FORCES
from pipeline.frame.structure import Floats
from pipeline.model.structure import COLUMN, Member, Structure
from pipeline.report.figures.style import BLUE, INK, ORANGE, PALE_BLUE, PALE_ORANGE, value
from pipeline.report.figures.tags import Tag, beside, midway, put
from pipeline.report.figures.view import View, in_strips, legible, shifted
from pipeline.study.analysed import Solved
from pipeline.study.tables import stations
from pipeline.typeset.boxes import Box, Point
from pipeline.typeset.fonts import ITALIC
from pipeline.typeset.text import line

_MOST_VALUES, _MOST_VALUES_IN_SPACE = 240, 24
IN_PLANE = {"V2": "V", "V3": "V", "M2": "M", "M3": "M"}


def model(structure: Structure, solved: Solved, width: float, axis: str = "") -> Box:
    return in_strips(structure, solved, width, axis, _model, 140.0)


def _model(view: View) -> Box:
    structure, solved = view.structure, view.solved
    view.skeleton()
    view.dimensions()
    canvas, small = view.canvas, legible(len(view.members), view.flat)
    for node in view.nodes if small and not (structure.axes or structure.levels) else ():
        canvas.circle(view.node(node), 1.4, "#000000", None)
        canvas.label(view.node(node), node, "nw ne se sw", optional=True)
    columns_first = sorted(view.chains(), key=lambda chain: bool(structure.levels) and chain[0][0].role != COLUMN)
    for members, _, span in columns_first if small else ():
        (x0, y0), (x1, y1), first = view.node(members[0].start), view.node(members[-1].end), members[0]
        text = f"{first.mark} {first.section.size}" if structure.axes else span.name if span else first.name
        upright = abs(x1 - x0) < 0.3 * abs(y1 - y0)
        if structure.levels and not structure.axes:
            _two_lines(
                view,
                ((x0 + x1) / 2, (y0 + y1) / 2),
                first,
                upright,
                math.degrees(math.atan((y1 - y0) / (x1 - x0 or 1e-9))),
            )
            continue
        if not view.flat:  # spans cross at their middles
            put(canvas, beside(text, (x0, y0), view.node(first.end), BLUE), 7.5, style=ITALIC)
            continue
        sides = (
            "e w"
            if upright
            else "n s"
            if abs(y1 - y0) < 0.1 * abs(x1 - x0)
            else "se nw"
            if (x1 - x0) * (y1 - y0) > 0
            else "sw ne"
        )
        middle = (x0 + x1) / 2, (y0 + y1) / 2
        canvas.label(middle, text, sides, 7.5, style=ITALIC, colour=BLUE, optional=True)
    inner = (node for span in solved.spans for node in span.nodes[1:-1] if node in view.nodes)
    for node in inner if view.storeyed and structure.axes else ():
        x, y = view.node(node)
        canvas.rectangle(x - 1.5, y - 5, 3, 5, BLUE, None)
    return canvas.finish()


def names(structure: Structure, solved: Solved, width: float) -> Box:
    """The names by which the tables know the nodes and the members."""
    return in_strips(structure, solved, width + 40, "", _names)


def _names(view: View) -> Box:
    view.skeleton()
    view.bubbles(-26.0)
    for node in view.nodes:
        view.canvas.circle(view.node(node), 1.4, INK, None)
    for member in view.members:
        tag = beside(member.name, view.node(member.start), view.node(member.end), BLUE)
        put(view.canvas, tag, 6.5, needed=True, style=ITALIC)
    for node in view.nodes:
        (x, y), box = view.node(node), line(node, 6.5)
        corners = [(dx * (box.width / 2 + 2), dy * 5.5) for dy in (-1, 1) for dx in (1, -1)]
        aside = [(0, -7.5), *corners, (0, 8), (box.width / 2 + 10, -3), (-box.width / 2 - 10, -3)]
        if not view.canvas.label_among((((x + dx, y + dy), False) for dx, dy in aside), box, 6.5):
            view.canvas.callout((x, y), node, 6.5)
    return view.canvas.finish()


def _two_lines(view: View, at: Point, member: Member, upright: bool, slope: float) -> None:
    """The mark and the size, on either side of a member."""
    sides = ("w", "e") if upright else ("n", "s") if abs(slope) < 6 else ("nw", "se") if slope > 0 else ("ne", "sw")
    for text, side, colour in zip((member.mark, member.section.size), sides, (INK, BLUE), strict=True):
        if not view.canvas.label(at, text, side, 6.5, colour=colour, turned=upright, gap=1.8, optional=True):
            view.canvas.label(at, text, sides[0], 6.5, colour=colour, turned=upright, gap=9, optional=True)


def forces(structure: Structure, solved: Solved, case: str, force: str, width: float, axis: str = "") -> Box:
    """Moments are drawn on the tension side. `M` and `V` act in the drawing's plane, whichever local axis that is."""
    width += 60 * bool(structure.levels and not structure.axes)  # the room that the model keeps for its dimensions
    return in_strips(structure, solved, width, axis, lambda view: _forces(view, case, force))


def _plotted(view: View, force: str) -> tuple[Floats, Floats]:
    """For each member: the weights that pick the force from its six, and the way on paper that a positive one lies."""
    second, third = (view.towards(view.frame.axes[:, axis]) for axis in (1, 2))
    weights = np.zeros((len(second), len(FORCES)))
    if force in IN_PLANE.values():
        weak = np.linalg.norm(second, axis=1) < 0.7
        across = np.where(weak[:, None], third, second)
        # Signs follow the paper, however a section is turned: a positive moment stretches the bottom or the left.
        sign = np.sign(np.where(np.abs(across[:, 1]) > 1e-6, across[:, 1], across[:, 0]))
        strong_name, weak_name = ("M3", "M2") if force == "M" else ("V2", "V3")
        weights[:, FORCES.index(strong_name)], weights[:, FORCES.index(weak_name)] = sign * ~weak, sign * weak
        across = across * sign[:, None]
    else:
        weights[:, FORCES.index(force)] = 1
        across, other = (third, second) if force in ("V3", "M2") else (second, third)
        across = np.where(view.flat & (np.linalg.norm(across, axis=1, keepdims=True) < 0.5), other, across)
    return weights, -across if force[0] == "M" else across


def _forces(view: View, case: str, force: str) -> Box:
    analysis, frame, canvas = view.analysis, view.frame, view.canvas
    members, x, after = stations(analysis, 16 if legible(len(frame.members), True) else 8 if view.flat else 4)
    weights, across = _plotted(view, force)
    every = np.tensordot(analysis.factors(case), analysis.solution.forces(members, x, after), 1)
    found = (every * weights[members]).sum(axis=1)
    shown = np.isin(members, [frame.member_index[member.name] for member in view.members if not view.recedes(member)])
    largest = max(float(np.abs(found[shown]).max()), 1e-9)
    reach = (14 if len(view.members) > 20 else 26) / largest
    bounds = np.searchsorted(members, np.arange(len(frame.members) + 1))
    tags: list[tuple[float, Tag]] = []
    for chain in (chain for chain, _, _ in view.chains() if not view.recedes(chain[0])):
        points: list[tuple[Point, Floats, float]] = []
        for index in (frame.member_index[member.name] for member in chain):
            start, along = frame.points[frame.ends[index, 0]], frame.axes[index, 0]
            mine = slice(bounds[index], bounds[index + 1])
            points += [
                (view.at(start + at * along), across[index] * reach * f, f)
                for at, f in zip(x[mine], found[mine], strict=True)
            ]
        for sign, fill, colour in ((1, PALE_ORANGE, ORANGE), (-1, PALE_BLUE, BLUE)):
            canvas.polygon([points[0][0], *_one_sign(points, sign), points[-1][0]], fill, colour, 0.4)
        if view.flat or legible(len(view.members), False):
            canvas.avoid([points[0][0], *(shifted(point, offset) for point, offset, _ in points), points[-1][0]])
        column = view.flat and chain[0].role == COLUMN
        tags += _values(points, largest, column, column and (view.in_strips or force == "P"))
    view.skeleton()
    view.bubbles(-20.0)
    tags.sort(key=lambda each: -round(each[0], 6))
    for size, tag in tags[: _MOST_VALUES if view.flat else _MOST_VALUES_IN_SPACE]:
        put(canvas, tag, 7.5, needed=size > 0.999 * largest, within=view.flat)
    return canvas.finish()


def _values(
    points: list[tuple[Point, Floats, float]], largest: float, column: bool, single: bool
) -> Iterator[tuple[float, Tag]]:
    """The ends and the peaks. A column's run along it, so that they cannot be taken for those of its beams."""
    values, start, end = [f for _, _, f in points], points[0][0], points[-1][0]
    constant = max(values) - min(values) < 1e-6 * largest
    picks = sorted({0, len(points) - 1, int(np.argmax(np.round(values, 9))), int(np.argmin(np.round(values, 9)))})
    if single or constant:
        picks = [max(picks, key=lambda pick: round(abs(values[pick]), 9))]
    for tip, peak in product((0, len(points) - 1), picks[1:-1]):  # two like values close together would be confused
        near = math.dist(points[tip][0], points[peak][0]) < 0.25 * math.dist(start, end)
        if near and abs(values[tip] - values[peak]) < 0.1 * abs(values[peak]):
            picks = [pick for pick in picks if pick != tip]
    for foot, offset, f in (points[pick] for pick in picks if abs(values[pick]) > 0.004 * largest):
        at, colour = midway(start, end) if constant else foot, ORANGE if f > 0 else BLUE
        yield abs(f), Tag(value(f), start, end, at, (float(offset[0]), float(offset[1])), colour, column)


def _one_sign(points: list[tuple[Point, Floats, float]], sign: int) -> list[Point]:
    """The outline of the part of a diagram with one sign, back on the member where it crosses zero."""
    outline: list[Point] = []
    for index, (point, offset, f) in enumerate(points):
        before, _, previous = points[max(index - 1, 0)]
        if previous * f < 0:
            share = previous / (previous - f)
            outline.append((before[0] + share * (point[0] - before[0]), before[1] + share * (point[1] - before[1])))
        outline.append(shifted(point, offset) if sign * f > 0 else point)
    return outline


def deformed(structure: Structure, solved: Solved, case: str, width: float) -> Box:
    view, solution = View(structure, solved, width), solved.analysis.solution
    frame, count = view.frame, 9 if len(solution.frame.members) <= 500 else 3
    members = np.repeat(np.arange(len(frame.members)), count)
    x = np.tile(np.linspace(0, 1, count), len(frame.members)) * frame.lengths[members]
    local = np.tensordot(solved.analysis.factors(case), solution.deflections(members, x), 1)
    places = frame.points[frame.ends[members, 0]] + x[:, None] * frame.axes[members, 0]
    moves = (local[:, None, :] @ frame.axes[members])[:, 0]
    at = _displaced(view, places.reshape(-1, count, 3), moves.reshape(-1, count, 3))
    view.canvas.circle(at, 1.8, ORANGE, None)
    view.canvas.callout(at, number(1000 * float(np.linalg.norm(moves, axis=1).max()), "mm"), colour=ORANGE)
    return view.canvas.finish()


def mode_shape(structure: Structure, solved: Solved, mode: int, width: float) -> Box:
    view, modes = View(structure, solved, width, 130), solved.analysis.modes
    assert modes
    _displaced(view, view.frame.points[view.frame.ends], modes.shapes[mode, :, :3][view.frame.ends])
    return view.canvas.finish()


def _displaced(view: View, places: Floats, moves: Floats) -> Point:
    """Draw (members, points, 3) moved, much enlarged. Returns where the largest movement ends."""
    sizes = np.linalg.norm(moves, axis=2)
    drawn = (places @ view.projection.T - view.origin) * view.scale + moves @ view.projection.T * 20 / max(
        sizes.max(), 1e-15
    )
    view.skeleton(faint=True)
    for member, points in zip(view.members, drawn.tolist(), strict=True):
        if not view.recedes(member):
            view.canvas.line([(x, y) for x, y in points], 1.0 if len(drawn) <= 150 else 0.5, BLUE)
            view.canvas.avoid([(x, y) for x, y in points[:: 1 if len(drawn) <= 150 else len(points) - 1]])
    x, y = drawn.reshape(-1, 2)[sizes.round(12).argmax()]
    return float(x), float(y)
