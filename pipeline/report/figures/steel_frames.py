"""A model of nodes, members and panels: in plan with its load areas, and in space."""

import math
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from pipeline.calc import number
from pipeline.model.decks import Deck, Decks, sides
from pipeline.model.framing import level_of, plane_of
from pipeline.model.spans import Span
from pipeline.model.structure import COLUMN, MAIN_BEAM, Structure
from pipeline.report.figures.style import BLUE, FAINT, INK, PALE_BLUE, PALE_ORANGE, key
from pipeline.report.figures.view import AXONOMETRIC
from pipeline.study.variant import Outcome
from pipeline.typeset.boxes import WHITE, Box, Point, stacked
from pipeline.typeset.canvas import Canvas
from pipeline.typeset.fonts import BOLD

_LEAST_SCALE = 6.0  # pt per m; a longer structure is drawn in parts
_SLOPING, _LEVEL = "#f6dfc6", "#e3ecf5"


def _decks(structure: Structure) -> Sequence[Deck]:
    decks = structure.part(Decks)
    return decks.panels if decks else ()


def _windows(structure: Structure, width: float) -> list[tuple[float, float]]:
    """Stretches of X that start and end at columns."""
    xs = [point[0] for point in structure.nodes.values()]
    low, high = min(xs), max(xs)
    lines = [structure.nodes[m.start][0] for m in structure.members.values() if m.role == COLUMN] or xs
    count = max(1, math.ceil((high - low) * _LEAST_SCALE / width))
    cuts = (min(lines, key=lambda x: abs(x - low - (high - low) * index / count)) for index in range(1, count))
    return list(pairwise(sorted({low, *cuts, high}))) or [(low, high)]


def plan(outcome: Outcome, level: str, width: float) -> Box:
    """A sloping member or panel is drawn with the level of its upper end."""
    windows = _windows(outcome.structure, width - 60)
    depth = np.ptp([point[1] for point in outcome.structure.nodes.values()])
    scale = min((width - 60) / max(max(b - a for a, b in windows), 1e-3), 480 / len(windows) / max(depth, 1e-3), 30.0)
    return stacked([_plan_part(outcome, level, window, scale) for window in windows], 6.0, 0.5)


def _plan_part(outcome: Outcome, level: str, window: tuple[float, float], scale: float) -> Box:
    structure, canvas = outcome.structure, Canvas()
    nodes, base = structure.nodes, min(point[2] for point in structure.nodes.values())

    def inside(*names: str) -> bool:
        return all(window[0] - 1e-6 <= nodes[name][0] <= window[1] + 1e-6 for name in names)

    def at(point: Sequence[float]) -> Point:
        return (point[0] - window[0]) * scale, point[1] * scale

    for deck in _decks(structure):
        if inside(*deck.corners) and level_of(structure.levels, max(nodes[c][2] for c in deck.corners) - base) == level:
            for edge in deck.edges:
                along_x = plane_of(nodes[edge.start], nodes[edge.end])[0] < 45
                canvas.polygon([at(point) for point in edge.area], PALE_BLUE if along_x else PALE_ORANGE, WHITE, 0.3)
    spans = [span for span in outcome.spans if span.first.level == level and inside(*span.nodes)]
    for span in sorted(spans, key=lambda span: span.first.role):
        main = span.first.role == MAIN_BEAM
        canvas.line([at(span.start), at(span.end)], 1.1 if main else 0.5, INK if main else BLUE)
    columns = [m for m in structure.members.values() if m.role == COLUMN and m.level == level and inside(m.start)]
    for x, y in (at(nodes[column.start]) for column in columns):
        canvas.rectangle(x - 2, y - 2, 4, 4, INK, None)
        canvas.reserve(x - 2, y - 2, 4, 4)
    ys = [point[1] * scale for span in spans for point in (span.start, span.end)] or [0.0]
    _grid(canvas, spans, (window[0], min(ys)), scale)
    named: set[str] = set()
    # A mark is written once, beside a span of its usual length: those cut short by a skew edge leave no room.
    for span in sorted(spans, key=lambda each: (each.first.role != MAIN_BEAM, -round(each.length))):
        if span.first.mark not in named and _mark(canvas, span, at(span.start), at(span.end)):
            named.add(span.first.mark)
    for span in (each for each in spans if np.abs(np.subtract(each.start, each.end))[:2].min() > 1e-3):
        canvas.reserve_line(at(span.start), at(span.end))  # a skew beam would cross a column's mark
    for column in columns:
        canvas.label(at(nodes[column.start]), column.mark, "se ne sw nw", 6.5, style=BOLD, gap=2.5, optional=True)
    canvas.line([(0, min(ys)), (0, min(ys))], 0.1, WHITE)  # a part with no beam is still a drawing
    return canvas.finish()


def _mark(canvas: Canvas, span: Span, start: Point, end: Point) -> bool:
    """Whether there was room for it. It keeps clear of a skew beam, though it stays upright or level."""
    across, along = sorted(abs(b - a) for a, b in zip(start, end, strict=True))
    upright, middle = (
        abs(end[1] - start[1]) > abs(end[0] - start[0]),
        ((start[0] + end[0]) / 2, (start[1] + end[1]) / 2),
    )
    gap, colour = 1.2 + 2.2 * len(span.first.mark) * across / along, INK if span.first.role == MAIN_BEAM else BLUE
    sides = "n s" if not upright else "w e" if across > 1 and (end[0] - start[0]) * (end[1] - start[1]) > 0 else "e w"
    return canvas.label(middle, span.first.mark, sides, 7, colour=colour, turned=upright, gap=gap, optional=True)


def _grid(canvas: Canvas, spans: Sequence[Span], corner: Point, scale: float) -> None:
    """The names of the frames that run along X or Y, and the distances between them."""
    for direction, across in (("y", 0), ("x", 1)):
        lines = {round(s.start[across], 6): s.first.axis for s in spans if s.direction == direction and s.first.axis}
        places = sorted(lines)
        marks = [(place - corner[0] * (across == 0)) * scale for place in places]
        offset = corner[1] if across == 0 else 0.0
        for place, mark in zip(places, marks, strict=True):
            if len(lines[place]) <= 3:
                bubble = (mark, offset - 30) if across == 0 else (offset - 32, mark)
                canvas.circle(bubble, 6.5, WHITE)
                canvas.label(bubble, lines[place], size=7.5)
        canvas.chain(marks, offset - 17, [number(b - a, "m") for a, b in pairwise(places)], plumb=across == 1)


def space(structure: Structure, whole: bool, width: float) -> Box:
    """Seen from the side of larger Y. Without `whole`, one end of a long structure, larger and without its slabs."""
    canvas, nodes = Canvas(), structure.nodes
    projection = np.array(AXONOMETRIC) * [-1, -1, 1]
    low, high = _windows(structure, width / 2)[0] if not whole else (-math.inf, math.inf)
    shown = {name: point for name, point in nodes.items() if low - 1e-6 <= point[0] <= high + 1e-6}
    flat = np.array(list(shown.values())) @ projection.T
    scale = min((width - 20) / max(np.ptp(flat[:, 0]), 1e-9), 225 / max(np.ptp(flat[:, 1]), 1e-9))
    at = {name: (x, y) for name, (x, y) in zip(shown, ((flat - flat.min(axis=0)) * scale).tolist(), strict=True)}
    toward = np.cross(*projection)

    def nearness(names: Sequence[str]) -> float:
        return round(float(np.mean([nodes[name] for name in names], axis=0) @ toward), 6)

    members = [m for m in structure.members.values() if m.start in shown and m.end in shown]
    styles = {
        m.name: (0.9, INK) if m.role == COLUMN else (0.8, BLUE) if m.role == MAIN_BEAM else (0.3, FAINT)
        for m in members
    }
    for member in sorted(members, key=lambda m: (styles[m.name][0], nearness((m.start, m.end)))):
        canvas.line([at[member.start], at[member.end]], *styles[member.name])
    # Level by level from the ground, so that an upper slab hides what lies under it.
    for deck in sorted(
        _decks(structure) if whole else (),
        key=lambda d: (sum(nodes[c][2] for c in d.corners) / len(d.corners), nearness(d.corners)),
    ):
        sloping = np.ptp([nodes[corner][2] for corner in deck.corners]) > 1e-6
        canvas.polygon([at[corner] for corner in deck.corners], _SLOPING if sloping else _LEVEL, None)
        for edge, (start, end) in zip(deck.edges, sides([at[corner] for corner in deck.corners]), strict=True):
            canvas.line([start, end], *styles[edge.members[0]])
    for x, y in (at[name] for name in structure.supports if name in shown and not whole):
        canvas.rectangle(x - 2.5, y - 1.5, 5, 1.5, INK, None)
    for name, vector in zip("XYZ", np.eye(3) @ projection.T, strict=True):
        canvas.arrow((18, -6), (18 + 18 * vector[0], -6 + 18 * vector[1]), 0.5, head=3.5)
        canvas.label((18 + 24 * vector[0], -6 + 24 * vector[1]), name, size=7)
    key(canvas, (80, -16), [("kolom", INK, False), ("balok induk", BLUE, False), ("balok anak", FAINT, False)])
    return canvas.finish()


def is_long(structure: Structure, width: float = 420.0) -> bool:
    return len(_windows(structure, width)) > 1
