"""The connections of a steel frame, to scale. Sizes are in mm."""

from collections.abc import Sequence

import numpy as np

from pipeline.calc import number
from pipeline.design.steel.beam_joint import GAP, BeamJointDesign
from pipeline.design.steel.biaxial_base import BaseDesign
from pipeline.design.steel.bolted_plates import Bolted
from pipeline.design.steel.column_splice import SpliceDesign
from pipeline.design.steel.pedestal import COVER, PedestalDesign
from pipeline.model.profiles import Profile, plates
from pipeline.report.figures.style import BLUE, CONCRETE, FAINT, INK, PALE_BLUE
from pipeline.typeset.boxes import WHITE, Box, Point
from pipeline.typeset.canvas import Canvas

_STEEL = "#f4f4f4"


class _Pen:
    """Draws in mm, about an origin in pt."""

    def __init__(self, canvas: Canvas, scale: float, origin: Point = (0.0, 0.0)) -> None:
        self.canvas, self.scale, self.origin = canvas, scale, origin

    def at(self, x: float, y: float) -> Point:
        return self.origin[0] + x * self.scale, self.origin[1] + y * self.scale

    def box(self, x0: float, x1: float, y0: float, y1: float, fill: str | None = _STEEL, stroke: str = INK) -> None:
        self.canvas.polygon([self.at(x0, y0), self.at(x1, y0), self.at(x1, y1), self.at(x0, y1)], fill, stroke, 0.5)

    def plate(self, x0: float, x1: float, y0: float, y1: float) -> None:
        self.box(x0, x1, y0, y1, PALE_BLUE, BLUE)

    def line(self, a: Point, b: Point, weight: float = 0.5, colour: str = INK, dashed: bool = False) -> None:
        self.canvas.line([self.at(*a), self.at(*b)], weight, colour, dashed)

    def bolt(self, x: float, y: float, size: float) -> None:
        self.canvas.circle(self.at(x, y), max(1.0, size * self.scale / 2), INK, None)

    def shank(self, a: Point, b: Point, size: float) -> None:
        self.line(a, b, max(0.8, size * self.scale * 0.5))

    def measure(self, a: Point, b: Point, off: float, text: str = "") -> None:
        """`off` is in pt: to the right of a plumb line, above a level one."""
        plumb, (x0, y0), (x1, y1) = a[0] == b[0], self.at(*a), self.at(*b)
        dx, dy = (off, 0.0) if plumb else (0.0, off)
        side = ("e" if off > 0 else "w") if plumb else "n" if off > 0 else "s"
        text = text or number(round(abs(b[0] - a[0] + b[1] - a[1])))
        self.canvas.dimension((x0 + dx, y0 + dy), (x1 + dx, y1 + dy), text, side, 7.5)

    def note(self, target: Point, to: Point, text: str) -> None:
        """A leader from `target`, in mm, to `to`, in pt."""
        self.canvas.line([self.at(*target), to], 0.3, FAINT)
        self.canvas.label(to, text, "e", 7.5)

    def title(self, x: float, y: float, off: float, text: str) -> None:
        self.canvas.label((self.at(x, y)[0], self.at(x, y)[1] + off), text, "s", 8.5)


def _along(plate: Bolted) -> list[float]:
    return [plate.edge + index * plate.pitch for index in range(plate.count // 2)]


def _pitch_text(plate: Bolted) -> str:
    inner = f" + {plate.count // 2 - 1} × {number(plate.pitch)}" * (plate.count > 2)
    return f"{number(plate.edge)}{inner} + {number(plate.edge)}"


def beam_joint(design: BeamJointDesign, width: float) -> Box:
    beam, column, flange, web, canvas = design.beam, design.column, design.flange, design.web, Canvas()
    end, half = GAP + flange.length, beam.d / 2
    reach, top = end + 120, half + flange.t + 110
    scale = min((width - 190) / (column.d + reach), 165 / (2 * top))
    side, notes = _Pen(canvas, scale), reach * scale + 34
    side.box(-column.d, 0, -top, top)
    for x in (-column.tf, column.tf - column.d):
        side.line((x, -top), (x, top))
    side.box(GAP, reach, -half, half)
    for sign in (1, -1):
        side.line((GAP, sign * (half - beam.tf)), (reach, sign * (half - beam.tf)))
        side.plate(0, end, sign * half, sign * (half + flange.t))
        for x in _along(flange):
            side.shank((GAP + x, sign * (half - beam.tf - 18)), (GAP + x, sign * (half + flange.t + 18)), flange.bolt)
    side.plate(0, GAP + 2 * web.edge, -web.width / 2, web.width / 2)
    side.line((0, -web.width / 2), (0, web.width / 2), 1.8, BLUE)
    for index in range(web.count):
        side.bolt(GAP + web.edge, (index - (web.count - 1) / 2) * web.pitch, web.bolt)
    side.measure((GAP, half + flange.t), (end, half + flange.t), 13, _pitch_text(flange))
    side.measure((reach, -half), (reach, half), 8)
    side.note((end, half + flange.t / 2), (notes, half * scale + 16), f"pelat sayap {flange.plate_text}")
    side.note((GAP + 2 * web.edge, web.width / 3), (notes, half * scale / 2), f"pelat geser {web.plate_text}")
    side.note(
        (GAP + web.edge, -web.pitch / 2),
        (notes, -half * scale * 0.4),
        f"baut {web.bolts_text}, jarak {number(web.pitch)}",
    )
    side.note(
        (0, -web.width / 2), (notes, -half * scale * 0.8), f"las sudut {number(design.weld)}, {design.weld_faces} sisi"
    )
    canvas.label(side.at(-column.d / 2, 0), column.label, size=7.5, turned=True)
    canvas.label(side.at((reach + 2 * web.edge) / 2 + 20, 0), beam.label, size=7.5, backed=True)
    side.title(reach / 2, -top, -3, "Tampak samping")
    wide = max(column.bf, flange.width) / 2
    above = _Pen(canvas, scale, (0.0, -(top + wide) * scale - 26))
    for left, right, low, high in plates("I", column.d, column.bf, column.tw, column.tf):
        above.box(low - column.d, high - column.d, left, right)
    above.box(GAP, reach, -beam.bf / 2, beam.bf / 2)
    above.plate(0, end, -flange.width / 2, flange.width / 2)
    for x in _along(flange):
        for sign in (1, -1):
            above.bolt(GAP + x, sign * flange.gauge / 2, flange.bolt)
    above.measure((reach, -flange.gauge / 2), (reach, flange.gauge / 2), 8)
    above.note(
        (end - flange.edge, flange.gauge / 2), (notes, above.at(0, wide)[1]), f"baut {flange.bolts_text} tiap sayap"
    )
    above.title(reach / 2, -wide, -3, "Tampak atas")
    return canvas.finish()


def _bolt_field(pen: _Pen, plate: Bolted, width: float) -> None:
    pen.plate(-width / 2, width / 2, -plate.length, plate.length)
    for y in _along(plate):
        for sx, sy in ((1, 1), (1, -1), (-1, 1), (-1, -1)):
            pen.bolt(sx * plate.gauge / 2, sy * y, plate.bolt)
    pen.line((-width / 2, 0), (width / 2, 0), 0.4, FAINT, dashed=True)


def splice(design: SpliceDesign, width: float) -> Box:
    flange, web, canvas = design.flange, design.web, Canvas()
    d, bf = max(design.lower.d, design.upper.d), max(design.lower.bf, design.upper.bf)
    reach = max(flange.length, web.length) + 130
    scale = min((width - 200) / (d + 2 * flange.t + bf), 190 / (2 * reach))
    side = _Pen(canvas, scale)
    face = _Pen(canvas, scale, ((d / 2 + flange.t + bf / 2) * scale + 125, 0.0))
    for profile, y in ((design.lower, -reach), (design.upper, reach)):
        side.box(-profile.d / 2, profile.d / 2, 0, y)
        face.box(-profile.bf / 2, profile.bf / 2, 0, y)
        for sign in (1, -1):
            side.line((sign * (profile.d / 2 - profile.tf), 0), (sign * (profile.d / 2 - profile.tf), y))
        canvas.label(side.at(0, y - np.sign(y) * 60), profile.label, size=7.5)
    _bolt_field(side, web, web.width)
    inner = min(each.d / 2 - each.tf for each in (design.lower, design.upper))
    for sign in (1, -1):
        side.plate(sign * d / 2, sign * (d / 2 + flange.t), -flange.length, flange.length)
        side.plate(sign * inner, sign * (inner - flange.t), -flange.length, flange.length)
        for y in (way * y for y in _along(flange) for way in (1, -1)):
            side.shank((sign * (inner - flange.t - 10), y), (sign * (d / 2 + flange.t + 15), y), flange.bolt)
    _bolt_field(face, flange, max(flange.width, flange.gauge + 2 * flange.edge))
    notes = (d / 2 + flange.t) * scale + 14
    side.note((d / 2 + flange.t, flange.length), (notes, reach * scale - 6), f"2 pelat sayap {flange.plate_text}")
    canvas.label((notes, reach * scale - 16), f"baut 2 × {flange.bolts_text}", "e", 7.5)
    side.note((web.width / 4, -web.length), (notes, 16 - reach * scale), f"2 pelat badan {web.plate_text}")
    canvas.label((notes, 6 - reach * scale), f"baut 2 × {web.bolts_text}, jarak {number(web.pitch)}", "e", 7.5)
    face.measure((bf / 2, 0), (bf / 2, flange.length), 9, _pitch_text(flange))
    face.measure((-flange.gauge / 2, reach), (flange.gauge / 2, reach), 6)
    side.title(0, -reach, -4, "Tampak badan")
    face.title(0, -reach, -4, "Tampak sayap")
    return canvas.finish()


def _spread(count: int, length: float) -> Sequence[float]:
    return [length * ((index + 0.5) / count - 0.5) for index in range(count)]


def _anchor_places(design: BaseDesign) -> list[Point]:
    along, across = design.column.d + design.rib, design.column.bf + design.rib
    strong = [(sign * along / 2, y) for sign in (1, -1) for y in _spread(design.anchors[0], across)]
    return strong + [(x, sign * across / 2) for sign in (1, -1) for x in _spread(design.anchors[1], along)]


def _column_in_plan(pen: _Pen, column: Profile) -> None:
    for left, right, low, high in plates("I", column.d, column.bf, column.tw, column.tf):
        pen.box(low - column.d / 2, high - column.d / 2, left, right, FAINT)


def _base_elevation(pen: _Pen, design: BaseDesign) -> float:
    """Returns the top of the stub of column."""
    half, top = design.column.d / 2, design.t + 380
    pen.plate(-design.L / 2, design.L / 2, 0, design.t)
    pen.box(-half, half, design.t, top)
    for sign in (1, -1):
        pen.line((sign * (half - design.column.tf), design.t), (sign * (half - design.column.tf), top))
        pen.box(sign * half, sign * (half + design.rib), design.t, design.t + 220, WHITE)
        x = sign * (half + design.rib / 2)
        pen.shank((x, -design.embedment), (x, design.t + 270), design.anchor)
    return top


def base(design: BaseDesign, width: float) -> Box:
    canvas, L, B = Canvas(), design.L, design.B
    scale = min((width - 180) / (2 * L), 190 / (design.embedment + design.t + 380), 170 / B)
    above = _Pen(canvas, scale, (0.0, B * scale / 2))
    above.plate(-L / 2, L / 2, -B / 2, B / 2)
    _column_in_plan(above, design.column)
    for x, y in _anchor_places(design):
        above.bolt(x, y, design.anchor)
    arm = (design.column.d + design.rib) / 2
    above.measure((-L / 2, -B / 2), (L / 2, -B / 2), -8)
    above.measure((-L / 2, -B / 2), (-L / 2, B / 2), -8)
    above.measure((-arm, B / 2), (arm, B / 2), 8)
    side = _Pen(canvas, scale, (L * scale + 50, design.embedment * scale))
    top, notes = _base_elevation(side, design), side.at(L / 2, 0)[0] + 12
    side.measure((-L / 2, -design.embedment), (-L / 2, 0), -4)
    side.note((design.column.d / 4, top - 60), (notes, side.at(0, top)[1]), design.column.label)
    side.note((L / 2, design.t / 2), (notes, side.at(0, 0)[1]), f"pelat tebal {number(design.t)}")
    rib = design.column.d / 2 + design.rib, design.t + 150
    side.note(rib, (notes, side.at(*rib)[1] + 4), f"sayap tambahan {number(round(design.rib))}")
    side.note(
        (arm, -design.embedment / 2),
        (notes, side.at(0, -design.embedment / 2)[1]),
        f"sumbu kuat 2 × {design.anchors_text(0)}",
    )
    canvas.label(
        (notes, side.at(0, -design.embedment / 2)[1] - 10), f"sumbu lemah 2 × {design.anchors_text(1)}", "e", 7.5
    )
    return canvas.finish()


def pedestal(design: PedestalDesign, width: float) -> Box:
    canvas, L, B = Canvas(), design.L, design.B
    scale = min((width - 170) / (2 * L), 200 / (design.height + design.base.t + 380), 170 / B)
    cut, x, y = _Pen(canvas, scale, (0.0, B * scale / 2)), L / 2 - COVER, B / 2 - COVER
    cut.box(-L / 2, L / 2, -B / 2, B / 2, CONCRETE)
    cut.box(-x, x, -y, y, None, BLUE)
    per_side, inset = -(-design.bars // 4), design.bar
    xs, ys = (np.linspace(inset - size, size - inset, per_side + 1).tolist() for size in (x, y))
    for index in np.linspace(0, per_side, design.legs).round().astype(int).tolist()[1:-1]:
        cut.line((xs[index] + inset / 2, -y), (xs[index] + inset / 2, y), 0.5, BLUE)
        cut.line((-x, ys[index] + inset / 2), (x, ys[index] + inset / 2), 0.5, BLUE)
    ring = [
        place
        for i in range(per_side)
        for place in ((xs[i], ys[0]), (xs[-1], ys[i]), (xs[-1 - i], ys[-1]), (xs[0], ys[-1 - i]))
    ]
    for place in ring[: design.bars]:
        cut.bolt(*place, design.bar)
    cut.measure((-L / 2, -B / 2), (L / 2, -B / 2), -8)
    cut.measure((-L / 2, -B / 2), (-L / 2, B / 2), -8)
    side = _Pen(canvas, scale, (L * scale + 50, design.height * scale))
    side.box(-L / 2, L / 2, -design.height, 0, CONCRETE)
    for level in np.arange(COVER, design.height, design.spacing).tolist():
        side.line((-x, -level), (x, -level), 0.4, BLUE)
    for at in (xs[0], xs[-1]):
        side.line((at, -design.height), (at, -COVER), 1.0)
    _base_elevation(side, design.base)
    side.measure((-L / 2, -design.height), (-L / 2, 0), -8)
    notes = side.at(L / 2, 0)[0] + 12
    side.note((xs[-1], -design.height / 3), (notes, design.height * scale * 0.75), design.bars_text)
    side.note(
        (x * 0.85, -COVER - design.spacing * (design.height * 0.6 // design.spacing)),
        (notes, design.height * scale * 0.3),
        design.ties_text,
    )
    return canvas.finish()


SKETCHES = {BeamJointDesign: beam_joint, SpliceDesign: splice, BaseDesign: base, PedestalDesign: pedestal}
