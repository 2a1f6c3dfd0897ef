"""An analysed structure: its members, its loads, its force diagrams and its deformed shapes."""

import math
from collections import defaultdict
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from pipeline.calc import number
from pipeline.frame import FORCES
from pipeline.frame.structure import Floats
from pipeline.model.structure import COLUMN, Member, MemberLoad, Structure
from pipeline.report.figures.style import BLUE, INK, ORANGE, PALE_BLUE, PALE_ORANGE, summed, value
from pipeline.report.figures.view import View, cuts
from pipeline.study.analysed import Solved
from pipeline.study.tables import stations
from pipeline.typeset.boxes import Box, Point, stacked
from pipeline.typeset.fonts import ITALIC

_LABELLED_UP_TO, _LABELLED_IN_SPACE = 120, 40  # members
_UNIT = {"gravity": (0, 0, -1), "projected": (0, 0, -1), "X": (1, 0, 0), "Y": (0, 1, 0), "Z": (0, 0, 1)}


def _shifted(point: Point, offset: Floats) -> Point:
    return point[0] + float(offset[0]), point[1] + float(offset[1])


def _side(offset: Floats) -> str:
    """The sides of a point that lie away from the member."""
    if abs(offset[1]) >= abs(offset[0]):
        return "n ne nw" if offset[1] >= 0 else "s se sw"
    return "e ne se" if offset[0] > 0 else "w nw sw"


def _in_strips(
    structure: Structure, solved: Solved, width: float, axis: str, draw: Callable[[View], Box], strip: float = 190.0
) -> Box:
    parts = cuts(structure, solved, axis)
    boxes = [draw(View(structure, solved, width, strip if cut.strip else 190.0, cut)) for cut in parts]
    return boxes[0] if len(boxes) == 1 else stacked(boxes, 8.0)


def model(structure: Structure, solved: Solved, width: float, axis: str = "") -> Box:
    return _in_strips(structure, solved, width, axis, _model, 140.0)


def _model(view: View) -> Box:
    structure, solved = view.structure, view.solved
    view.skeleton()
    view.dimensions()
    canvas, small = view.canvas, len(view.members) <= (_LABELLED_UP_TO if view.flat else _LABELLED_IN_SPACE)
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
        canvas.label(middle, text, sides, 7.5, style=ITALIC, colour=BLUE, optional=True, backed=not view.flat)
    inner = (node for span in solved.spans for node in span.nodes[1:-1] if node in view.nodes)
    for node in inner if view.storeyed and structure.axes else ():
        x, y = view.node(node)
        canvas.rectangle(x - 1.5, y - 5, 3, 5, BLUE, None)
    return canvas.finish()


def _two_lines(view: View, at: Point, member: Member, upright: bool, slope: float) -> None:
    """The mark and the size, on either side of a member."""
    sides = ("w", "e") if upright else ("n", "s") if abs(slope) < 6 else ("nw", "se") if slope > 0 else ("ne", "sw")
    for text, side, colour in zip((member.mark, member.section.size), sides, (INK, BLUE), strict=True):
        view.canvas.label(at, text, side, 6.5, colour=colour, turned=upright, gap=1.8, optional=True)


def loads(structure: Structure, solved: Solved, case: str, width: float) -> Box:
    return _in_strips(structure, solved, width, "", lambda view: _loads(view, case))


def _loads(view: View, case: str) -> Box:
    canvas, piece = view.canvas, view.analysis.piece
    on_member: dict[str, list[MemberLoad]] = defaultdict(list)
    for load in piece.member_loads:
        if load.case == case and load.source != "kolom":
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
    peaks = _line_loads(view, outlines)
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
    for tip, unit, force in arrows:
        back = -np.sign(force) * unit / max(math.hypot(*unit), 1e-9) * (15 if view.storeyed and unit[0] == 0 else 26)
        canvas.arrow(_shifted(tip, back), tip, 1.0, ORANGE)
        canvas.reserve_line(_shifted(tip, back), tip)
        sides = "n ne nw e w" if _side(back)[0] == "n" else _side(back)
        canvas.label(
            _shifted(tip, back), value(abs(force)), sides, 7.5, colour=ORANGE, gap=1, optional=len(arrows) > 60,
            backed=True,
        )  # fmt: skip
    for at, text, sides in peaks:
        canvas.label(at, text, sides, 7.5, colour=BLUE, gap=1, optional=True)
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


def _line_loads(view: View, outlines: list[tuple[list[tuple[Point, float]], Floats]]) -> list[tuple[Point, str, str]]:
    """Returns the labels, which must wait until the members and arrows have taken their room."""
    labels = []
    largest = max((abs(q) for outline, _ in outlines for _, q in outline), default=0.0)
    for outline, unit in outlines if largest else ():
        reach = -unit / max(math.hypot(*unit), 1e-9) * (12 if len(view.members) > 20 else 22) / largest
        tops = [_shifted(point, reach * q) for point, q in outline]
        view.canvas.polygon([outline[0][0], *tops, outline[-1][0]], PALE_BLUE, BLUE, 0.4)
        for (a, qa), (b, qb) in zip(outline[::2], outline[1::2], strict=True) if not view.storeyed else ():
            count = max(1, round(math.dist(a, b) / 16))
            for share in np.linspace(0, 1, count + 1):
                foot = (a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1]))
                view.canvas.arrow(_shifted(foot, reach * (qa + share * (qb - qa))), foot, 0.3, BLUE, 3)
        peak = max(abs(q) for _, q in outline)
        crest = [index for index, (_, q) in enumerate(outline) if abs(q) > peak - 1e-9]
        first, last = crest[0], next(index for index in crest if index + 1 not in crest)
        middle = ((tops[first][0] + tops[last][0]) / 2, (tops[first][1] + tops[last][1]) / 2)
        (x0, y0), (x1, y1), sides = outline[0][0], outline[-1][0], _side(reach * outline[first][1])
        if sides[0] == "n" and abs(y1 - y0) > 0.15 * abs(x1 - x0):
            sides = "nw n" if (x1 - x0) * (y1 - y0) > 0 else "ne n"
        labels.append((middle, value(peak), sides))
    return labels


def forces(structure: Structure, solved: Solved, case: str, force: str, width: float, axis: str = "") -> Box:
    """Moments are drawn on the tension side. Force `M` is whichever moment bends a member in the drawing's plane."""
    width += 60 * bool(structure.levels and not structure.axes)  # the room that the model keeps for its dimensions
    return _in_strips(structure, solved, width, axis, lambda view: _forces(view, case, force))


def _forces(view: View, case: str, force: str) -> Box:
    analysis, frame, canvas = view.analysis, view.frame, view.canvas
    members, x, after = stations(analysis, 16 if len(frame.members) <= _LABELLED_UP_TO else 8 if view.flat else 4)
    factors = analysis.factors(case)
    every, weak = (
        np.tensordot(factors, analysis.solution.forces(members, x, after), 1),
        np.zeros(len(frame.members), bool),
    )
    if force == "M":
        weak = np.linalg.norm(view.towards(frame.axes[:, 1]), axis=1) < 0.7
        found = np.where(weak[members], every[:, FORCES.index("M2")], every[:, FORCES.index("M3")])
    else:
        found = every[:, FORCES.index(force)]
    shown = np.isin(members, [frame.member_index[member.name] for member in view.members if not view.recedes(member)])
    largest = max(float(np.abs(found[shown]).max()), 1e-9)
    reach = (14 if len(view.members) > 20 else 26) / largest * (-1 if force in ("M", "M2", "M3") else 1)
    bounds = np.searchsorted(members, np.arange(len(frame.members) + 1))
    labels: list[tuple[float, int, Point, str, float, bool]] = []
    for chain in (chain for chain, _, _ in view.chains() if not view.recedes(chain[0])):
        points: list[tuple[Point, Floats, float]] = []
        for index in (frame.member_index[member.name] for member in chain):
            start, axes = frame.points[frame.ends[index, 0]], frame.axes[index]
            across = view.towards(axes[2 if force in ("V3", "M2") or weak[index] else 1])
            if view.flat and math.hypot(*across) < 0.5:
                across = view.towards(axes[1 if force in ("V3", "M2") else 2])
            mine = slice(bounds[index], bounds[index + 1])
            points += [
                (view.at(start + at * axes[0]), across * reach * f, f)
                for at, f in zip(x[mine], found[mine], strict=True)
            ]
        for sign, fill, colour in ((1, PALE_ORANGE, ORANGE), (-1, PALE_BLUE, BLUE)):
            outline = _one_sign(points, sign)
            canvas.polygon([points[0][0], *outline, points[-1][0]], fill, colour, 0.4)
        values = [f for _, _, f in points]
        constant = max(values) - min(values) < 1e-6 * largest
        picks = {len(points) // 2} if constant else {0, len(points) - 1, int(np.argmax(values)), int(np.argmin(values))}
        if view.in_strips and chain[0].role == COLUMN:  # there is room for one value only
            picks = {max(picks, key=lambda pick: abs(values[pick]))}
        for pick in sorted(picks):
            point, offset, f = points[pick]
            if constant and len(points) == 2:
                point = ((points[0][0][0] + point[0]) / 2, (points[0][0][1] + point[1]) / 2)
            # A column's values run along it, so that they cannot be taken for those of its beams.
            sides, turned = _side(offset), view.flat and chain[0].role == COLUMN
            if not constant and pick in (0, len(points) - 1):
                point = _inward(point, points[-1 - pick][0], 2.0 * len(value(f)) + (3 if turned else 19), turned)
                sides = sides.split()[0]
            if abs(f) > 0.004 * largest:
                labels.append((-round(abs(f), 6), len(labels), _shifted(point, offset), sides, f, turned))
    view.skeleton()
    for rank, (_, _, at, sides, f, turned) in enumerate(sorted(labels)[: _LABELLED_UP_TO if view.flat else 24]):
        canvas.label(
            at,
            value(f),
            sides,
            7.5,
            colour=ORANGE if f > 0 else BLUE,
            gap=1,
            turned=turned,
            optional=rank > 0,
            backed=turned or not view.storeyed,
        )
    view.bubbles(-20.0)
    return canvas.finish()


def _inward(end: Point, other: Point, reach: float, upright: bool) -> Point:
    """Where an end value is centred: along its own member, clear of the joint and of the neighbours' diagrams."""
    along = np.subtract(other, end)
    return _shifted(end, along * min(reach / max(math.hypot(*along), 1e-9), 0.45 if upright else 0.24))


def _one_sign(points: list[tuple[Point, Floats, float]], sign: int) -> list[Point]:
    """The outline of the part of a diagram with one sign, back on the member where it crosses zero."""
    outline: list[Point] = []
    for index, (point, offset, f) in enumerate(points):
        before, _, previous = points[max(index - 1, 0)]
        if previous * f < 0:
            share = previous / (previous - f)
            outline.append((before[0] + share * (point[0] - before[0]), before[1] + share * (point[1] - before[1])))
        outline.append(_shifted(point, offset) if sign * f > 0 else point)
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
    view.canvas.label(
        at,
        number(1000 * float(np.linalg.norm(moves, axis=1).max()), "mm"),
        "se sw ne nw",
        colour=ORANGE,
        backed=True,
        gap=3,
    )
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
    x, y = drawn.reshape(-1, 2)[sizes.round(12).argmax()]
    return float(x), float(y)
