"""Drawings for the drafter: frame elevations labelled with their steel, and sheets of sections to scale."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from pipeline.calc import number
from pipeline.design.concrete.beam import BeamDesign
from pipeline.design.concrete.column_storey import Tied
from pipeline.report.figures import sections
from pipeline.report.figures.columns import POINTS_PER_MM, draw_zones
from pipeline.report.figures.style import BLUE, CONCRETE, INK, ORANGE, support
from pipeline.typeset.boxes import WHITE, Box
from pipeline.typeset.canvas import Canvas
from pipeline.typeset.fonts import BOLD
from pipeline.typeset.text import paragraph

_BEAM, _COLUMN = 10.0, 6.0
_LOW_STOREY, _HIGH_STOREY, _HALF_PAGE, _PAGE = 66.0, 110.0, 255.0, 530.0
_BEAM_ROOM = 31.0  # what a beam and its labels take of a storey
_SCALES = (10, 15, 20, 25, 30, 40, 50, 75, 100, 200, 500)


@dataclass(frozen=True)
class LabelledBeam:
    """Between two lines, at a level; all by index."""

    first: int
    last: int
    level: int
    name: str
    above: tuple[str, ...]
    below: tuple[str, ...]


@dataclass(frozen=True)
class LabelledColumn:
    line: int
    foot: int
    top: int
    mark: str
    texts: tuple[str, ...]  # the first follows the mark on its line
    supported: bool


@dataclass(frozen=True)
class Elevation:
    """Not to scale: every bay and storey gets the room that its labels need."""

    lines: tuple[tuple[str, float], ...]  # name and position
    levels: tuple[tuple[str, float], ...]
    beams: tuple[LabelledBeam, ...]
    columns: tuple[LabelledColumn, ...]
    spread: bool  # a beam's texts stand at its ends and its middle; otherwise they are stacked


def elevation(frame: Elevation, width: float) -> Box:
    canvas = Canvas()
    bay = min(115.0, (width - 104) / max(len(frame.lines) - 1, 1))
    # Two frames share a page if their labels allow; otherwise one fills it.
    storeys, lines = max(len(frame.levels) - 1, 1), max((len(column.texts) for column in frame.columns), default=0)
    needed = 7.5 * lines + _BEAM_ROOM
    shared = min(max(_LOW_STOREY, needed), _HALF_PAGE / storeys)
    storey = shared if shared >= needed else min(_HIGH_STOREY, _PAGE / storeys)
    size = 7.5 if bay >= 85 and storey >= 8.5 * lines + _BEAM_ROOM + 4 else 6.5
    for beam in frame.beams:
        x, y = beam.first * bay, beam.level * storey - _BEAM / 2
        canvas.rectangle(x, y, (beam.last - beam.first) * bay, _BEAM, CONCRETE, INK, 0.5)
    for column in frame.columns:
        x, y, height = column.line * bay - _COLUMN / 2, column.foot * storey, (column.top - column.foot) * storey
        low = 0 if column.supported else _BEAM / 2
        canvas.rectangle(x, y + low, _COLUMN, height + _BEAM / 2 - low, CONCRETE, INK, 0.5)
        if column.supported:
            support(canvas, (column.line * bay, y), "jepit")
    for beam in frame.beams:
        left, right, y = beam.first * bay + _COLUMN / 2, beam.last * bay - _COLUMN / 2, beam.level * storey
        canvas.label(((left + right) / 2, y), beam.name, size=size)
        for texts, side, edge in ((beam.above, "n", y + _BEAM / 2), (beam.below, "s", y - _BEAM / 2)):
            places = [((left + right) / 2, side)] * len(texts)
            if frame.spread:
                places = [(left, f"{side}e"), *places[:1], (right, f"{side}w")]
            for text, (x, at) in zip(texts, places, strict=False):
                canvas.label((x, edge), text, at, size, colour=BLUE, gap=0.9)
    for column in frame.columns:
        middle = (column.foot + column.top) * storey / 2
        for index, text in enumerate(column.texts):
            beside = column.line * bay + _COLUMN / 2, middle + ((len(column.texts) - 1) / 2 - index) * (size + 1)
            canvas.label(beside, text if index else column.mark + text, "e", size, colour=ORANGE if index else INK)
    for index, (name, _) in enumerate(frame.lines):
        if name:
            canvas.circle((index * bay, -37), 7.0, WHITE)
            canvas.label((index * bay, -37), name)
    for index, (name, _) in enumerate(frame.levels):
        if name:
            canvas.label((-25, index * storey), name, "w", 7.5, turned=True)
    for marks, step, offset, plumb in ((frame.lines, bay, -26.0, False), (frame.levels, storey, -12.0, True)):
        gaps = [number(b - a, "m") for (_, a), (_, b) in pairwise(marks)]
        canvas.chain([index * step for index in range(len(marks))], offset, gaps, plumb)
    return canvas.finish()


def torsion_bars(design: BeamDesign) -> str:
    """Those that go around the stirrup besides the main bars, if any."""
    fact = design.sheet.facts.get("tulangan puntir")
    return fact.text if fact else ""


def drawing_scale(size: float, room: float) -> int:
    """The n of the largest usual scale 1:n at which `size` mm takes no more than `room` points."""
    return next((n for n in _SCALES if size * POINTS_PER_MM / n <= room), _SCALES[-1])


def _beam_card(title: str, design: BeamDesign, n: int, width: float) -> Box:
    canvas, shape, scale = Canvas(), design.beam.section, POINTS_PER_MM / n
    half, h = (shape.bf or shape.b) * scale / 2, shape.h * scale
    pitch = max(2 * half + 14, 62)
    for index, (place, bars) in enumerate(design.flexure.bars.items()):
        x = index * pitch
        zone = sections.zone_at(design, place)
        sections.draw_bars(canvas, bars, scale, x, zone.legs)
        canvas.label((x, h), bars.text(True), "n")
        for line, text in enumerate((bars.text(False), zone.text, place)):
            canvas.label((x, -1 - 9.5 * line), text, "s", colour=BLUE if line == 1 else INK)
    if added := torsion_bars(design):
        canvas.label((pitch / 2, -30), f"sengkang tertutup; tambahan {added} untuk puntir", "s", colour=ORANGE)
    canvas.dimension((-half - 7, 0), (-half - 7, h), number(shape.h))
    flange = f", sayap {number(shape.bf)} × {number(shape.hf)}" * bool(shape.hf)
    canvas.label((pitch / 2, h + 11), f"{number(shape.b)} × {number(shape.h)}{flange}", "n")
    heading = paragraph(title, width - 12, 8.0, BOLD, align=0.5)
    canvas.place((pitch - heading.width) / 2, h + 23 + heading.depth, heading)
    return canvas.finish()


def _column_card(title: str, tied: Tied, n: int, width: float) -> Box:
    canvas, scale = Canvas(), POINTS_PER_MM / n
    pitch = (width - 30) / 3
    draw_zones(canvas, 0, tied, scale, pitch)
    heading = paragraph(title, width - 30, 8.5, BOLD)
    canvas.place(-16, tied.cage.y * scale + 21 + heading.depth, heading)
    return canvas.finish()


def beam_sections(cards: Sequence[tuple[str, BeamDesign]], n: int, width: float) -> Box:
    """Two beams to a row."""
    canvas, y = Canvas(), 0.0
    for first in range(0, len(cards), 2):
        row = [_beam_card(title, design, n, width / 2 - 4) for title, design in cards[first : first + 2]]
        y -= max(box.height for box in row) + 8
        for index, box in enumerate(row):
            canvas.place((index + 0.5) * (width / 2 - 4) - box.width / 2, y, box)
    return canvas.finish()


def column_sections(cards: Sequence[tuple[str, Tied]], n: int, width: float) -> Box:
    canvas, y = Canvas(), 0.0
    for title, tied in cards:
        box = _column_card(title, tied, n, width - 8)
        y -= box.height + 8
        canvas.place(0, y, box)
    return canvas.finish()
