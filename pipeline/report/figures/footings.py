"""A pad footing in plan and section, and the plan of all of them."""

from collections.abc import Mapping, Sequence

from pipeline.calc import number
from pipeline.design.concrete.footing import FootingDesign
from pipeline.model.structure import Structure
from pipeline.report.figures.plans import axis_grid
from pipeline.report.figures.style import BLUE, CONCRETE, FAINT, INK, ORANGE
from pipeline.study.elements import Element
from pipeline.typeset.boxes import Box
from pipeline.typeset.canvas import Canvas
from pipeline.typeset.fonts import BOLD

_SIDE, _GAP, _STUB = 150.0, 55.0, 42.0


def _places(design: FootingDesign, direction: str, across: float) -> list[float]:
    """Of the bars that run in `direction`, in mm from the middle of the pad."""
    mesh = design.meshes.get(direction)
    return [across / 2 + (i - (mesh.count - 1) / 2) * mesh.spacing for i in range(mesh.count)] if mesh else []


def _plan(canvas: Canvas, design: FootingDesign, scale: float) -> None:
    pad, cover = design.pad, design.pad.footing.cover * scale
    (width, height), (cx, cy) = (1000 * pad.sides[d] * scale for d in "xy"), (pad.column[d] * scale for d in "xy")
    canvas.rectangle(0, 0, width, height, CONCRETE, INK, 0.8)
    for y in _places(design, "x", height / scale):
        canvas.line([(cover, y * scale), (width - cover, y * scale)], 0.45, BLUE)
    for x in _places(design, "y", width / scale):
        canvas.line([(x * scale, cover), (x * scale, height - cover)], 0.45, BLUE)
    canvas.rectangle((width - cx) / 2, (height - cy) / 2, cx, cy, FAINT, INK, 0.8)
    canvas.reserve(0, 0, width, height)
    canvas.dimension((0, height + 7), (width, height + 7), number(1000 * pad.sides["x"]))
    canvas.dimension((-8, 0), (-8, height), number(1000 * pad.sides["y"]))
    canvas.label((width / 2, -4), "Denah (x mendatar)", "s", style=BOLD)


def _section(canvas: Canvas, design: FootingDesign, left: float, scale: float) -> None:
    pad, bottom = design.pad, 34.0
    width, h, c, cover = (v * scale for v in (1000 * pad.sides["x"], pad.h, pad.column["x"], pad.footing.cover))
    middle, top, bar = left + width / 2, bottom + h, max(1.6, pad.footing.diameter * scale)
    outline = [(left, bottom), (left + width, bottom), (left + width, top), (middle + c / 2, top)]
    outline += [(middle + c / 2, top + _STUB), (middle - c / 2, top + _STUB), (middle - c / 2, top), (left, top)]
    canvas.polygon(outline, CONCRETE, INK, 0.8)
    for y, way in [(bottom + cover, 1), *[(top - cover, -1)] * design.top_bars] if len(design.meshes) == 2 else []:
        hook = way * min(12 * pad.footing.diameter * scale, h - 2 * cover) * (design.meshes["x"].hooked or way < 0)
        x0, x1 = left + cover, left + width - cover
        canvas.line([(x0, y + hook), (x0, y), (x1, y), (x1, y + hook)], 0.9, BLUE)
        for x in _places(design, "y", width / scale):
            canvas.circle((left + x * scale, y + way * bar), bar / 2, BLUE, None)
    canvas.reserve(left, bottom, width, h)
    canvas.reserve(middle - c / 2, top, c, _STUB)
    if dowels := design.loading.dowels:
        y, tail = bottom + cover + 2 * bar, min(12 * dowels.diameter * scale, 0.7 * c)
        for side in (-1, 1):  # the hooks turn inward, as a fixed foot near an edge needs
            x, low = middle + side * 0.38 * c, y + (side > 0) * bar
            canvas.line([(x, top + _STUB + 6), (x, low), (x - side * tail, low)], 0.9, ORANGE)
        canvas.label((middle + c / 2, top + 0.6 * _STUB), f"stek {dowels.text}", "e", colour=ORANGE)
    canvas.dimension((middle - c / 2, top + _STUB + 12), (middle + c / 2, top + _STUB + 12), number(pad.column["x"]))
    canvas.dimension((left - 8, bottom), (left - 8, top), number(pad.h))
    faces = "atas dan bawah" if design.top_bars else "bawah"
    for row, (d, mesh) in enumerate(design.meshes.items()):
        text = f"arah {d}: {mesh.text}{', berkait' * mesh.hooked} ({faces})"
        canvas.label((middle, bottom - 3 - 11 * row), text, "s", colour=BLUE)
    canvas.label((middle, -4), "Potongan searah x", "s", style=BOLD)


def pad_drawing(design: FootingDesign, width: float) -> Box:
    canvas = Canvas()
    scale = min(_SIDE, (width - 2 * _GAP) / 2) / (1000 * max(design.pad.sides.values()))
    _plan(canvas, design, scale)
    _section(canvas, design, 1000 * design.pad.sides["x"] * scale + _GAP, scale)
    return canvas.finish()


def _centred(canvas: Canvas, x: float, y: float, sides: Mapping[str, float], scale: float, fill: str) -> None:
    dx, dy = sides["x"] * scale, sides["y"] * scale
    canvas.rectangle(x - dx / 2, y - dy / 2, dx, dy, fill, INK)


def footing_plan(structure: Structure, elements: Sequence[Element], width: float) -> Box:
    canvas = Canvas()
    pads = [(structure.nodes[node], e.subject.design.pad, e.marks[0]) for e in elements for node in e.subject.nodes]
    low, high = (
        [pick(at[i] + sign * pad.sides[d] / 2 for at, pad, _ in pads) for i, d in enumerate("xy")]
        for pick, sign in ((min, -1), (max, 1))
    )
    scale = min((width - 90) / (high[0] - low[0]), 300 / (high[1] - low[1]), 40)
    for (x, y, _), pad, _ in pads:
        _centred(canvas, x * scale, y * scale, pad.sides, scale, CONCRETE)
    axis_grid(canvas, structure, scale, -min(low))
    for (x, y, _), pad, mark in pads:
        _centred(canvas, x * scale, y * scale, pad.column, scale / 1000, INK)
        corner = (x + pad.column["x"] / 2000) * scale, (y + pad.column["y"] / 2000) * scale
        canvas.label(corner, mark, "ne se", 7.5, style=BOLD, colour=BLUE, gap=0.5)
    return canvas.finish()


SKETCHES = {FootingDesign: pad_drawing}
