"""Steel sections, the loads on a purlin, and the ends of truss bars."""

import math
from collections.abc import Callable

from pipeline.calc import number, sym
from pipeline.design.steel.purlin import Purlin
from pipeline.design.steel.truss_joint import BoltedEnd, WeldedEnd
from pipeline.model.profiles import Profile, plates
from pipeline.report.figures.style import BLUE, CONCRETE, FAINT, INK, ORANGE, PALE_BLUE
from pipeline.typeset.boxes import WHITE, Box, Point
from pipeline.typeset.canvas import Canvas


def _outline(canvas: Canvas, p: Profile, place: Callable[[float, float], Point]) -> None:
    """`place` takes mm from the centroid."""
    if p.shape == "pipa":
        for radius, fill in ((p.d / 2, BLUE), (p.d / 2 - p.tw, WHITE)):
            canvas.circle(place(0, 0), math.dist(place(0, 0), place(radius, 0)), fill, None)
        return
    angle = p.shape.startswith("siku")
    shift, lift = p.gap / 2 if p.single else -p.e, p.e - p.d if angle else -p.d / 2
    for side in (1, -1) if p.single else (1,):
        for left, right, bottom, top in plates("siku" if angle else p.shape, p.d, p.bf, p.tw, p.tf, p.lip):
            corners = ((left, bottom), (right, bottom), (right, top), (left, top))
            canvas.polygon([place(side * (x + shift), y + lift) for x, y in corners], BLUE, BLUE, 0.3)


def section(p: Profile, width: float) -> Box:
    canvas, scale = Canvas(), 52 / p.d
    top = (p.e if p.shape.startswith("siku") else p.d / 2) * scale
    left = -(p.bf + p.gap / 2 if p.single else p.e or p.bf / 2) * scale
    right, bottom = -left if p.single else left + p.bf * scale, top - p.d * scale
    if p.single:
        canvas.rectangle(-p.gap * scale / 2, bottom - 8, p.gap * scale, top - bottom + 8, CONCRETE, FAINT, 0.4)
    _outline(canvas, p, lambda x, y: (x * scale, y * scale))
    for ends, name, side in (([(left - 6, 0), (right + 8, 0)], "x", "e"), ([(0, bottom - 10), (0, top + 8)], "y", "n")):
        canvas.line(ends, 0.35, INK, dashed=True)
        canvas.label(ends[1], sym(name), side)
    canvas.dimension((left - 14, bottom), (left - 14, top), number(p.d), "w")
    canvas.label((right + 24, 0), p.label + f", celah {number(p.gap, 'mm')}" * bool(p.single), "e", 9)
    return canvas.finish()


def purlin_loads(purlin: Purlin, width: float) -> Box:
    canvas, p = Canvas(), purlin.profile
    scale, angle = 56 / p.d, math.radians(purlin.slope.pitch)

    def turned(along: float, normal: float) -> Point:
        return along * math.cos(angle) - normal * math.sin(angle), along * math.sin(angle) + normal * math.cos(angle)

    foot, head = turned(-105, -29), turned(60, -29)
    canvas.line([foot, head], 1.3)
    canvas.line([foot, (foot[0] + 48, foot[1])], 0.35)
    canvas.label((foot[0] + 12, foot[1]), f"{sym('α')} = {number(purlin.slope.pitch)}°", "se")
    canvas.label(head, "batang atas kuda-kuda", "e")
    _outline(canvas, p, lambda x, y: turned(x * scale, y * scale))
    for end, name in ((turned(48, 0), "x"), (turned(0, 44), "y")):
        canvas.line([(0, 0), end], 0.35, INK, dashed=True)
        canvas.label(end, sym(name), "n")
    canvas.arrow(turned(22, 62), turned(22, 32), colour=BLUE)
    canvas.label(turned(22, 62), "angin", "n", colour=BLUE)
    size = 76
    parts = turned(-size * math.sin(angle), 0), turned(0, -size * math.cos(angle))
    for tip, text, sides in zip(((0, -size), *parts), ("q", "q_x", "q_y"), ("s", "nw w", "se e"), strict=True):
        canvas.arrow((0, 0), tip, 0.9, ORANGE)
        canvas.line([tip, (0, -size)], 0.35, ORANGE, dashed=True)
        canvas.label(tip, sym(text), sides, 9)
    return canvas.finish()


def _bar_on_gusset(
    canvas: Canvas, p: Profile, gusset: float, lap: float, scale: float, covered: bool = False
) -> tuple[float, float]:
    """The bar ends at x = 0 and runs to the right. Returns its drawn depth and length."""
    depth, edge = p.d * scale, lap * scale
    near, far = (depth, depth) if covered else (depth + 11, depth + 26)
    canvas.polygon([(-26, -26), (edge, -11), (edge, near), (-26, far)], CONCRETE, INK)
    canvas.rectangle(0, 0, edge + 60, depth, PALE_BLUE, INK)
    if p.single:
        canvas.line([(0, depth - p.tf * scale), (edge + 60, depth - p.tf * scale)], 0.4)
    canvas.arrow((edge + 62, depth / 2), (edge + 88, depth / 2), 0.9, ORANGE)
    canvas.label((edge + 88, depth / 2), sym("R_u"), "e", 9)
    canvas.label((edge + 6, depth + 1), p.label, "ne")
    canvas.label((-27, depth / 2), f"pelat buhul {number(gusset, 'mm')}", "w")
    return depth, edge


def welded_end(end: WeldedEnd, width: float) -> Box:
    canvas, scale = Canvas(), min(34 / end.profile.d, (width - 240) / end.length)
    depth, edge = _bar_on_gusset(canvas, end.profile, end.gusset, end.length, scale)
    # A pipe is slotted over the gusset, and welded on both faces of it.
    for y in (-2.5, depth):
        canvas.rectangle(0, y, edge, 2.5, INK, None)
    canvas.dimension((0, -32), (edge, -32), number(end.length), "s")
    canvas.line([(edge - 6, -2), (edge + 12, -14)], 0.35)
    canvas.label((edge + 12, -14), f"las sudut {number(end.leg, 'mm')}, pada kedua muka", "e")
    return canvas.finish()


def _bolted_section(canvas: Canvas, end: BoltedEnd, top: Point) -> None:
    """Across the bar. `top` is where the backs of the angles meet the gusset's middle."""
    p, gusset, scale, covered = end.profile, end.fasteners.gusset, 30 / end.profile.d, end.rows > 1

    def at(x: float, y: float) -> Point:
        return top[0] + x * scale, top[1] + y * scale

    def plate(half: float, low: float, high: float) -> None:
        canvas.polygon([at(-half, low), at(half, low), at(half, high), at(-half, high)], CONCRETE, INK)

    reach, grip = p.gap / 2 + p.bf, p.gap / 2 + 2 * p.tw
    plate(gusset / 2, -1.3 * p.d, 0 if covered else 0.3 * p.d)
    _outline(canvas, p, lambda x, y: at(x, y - p.e))
    canvas.line([at(-grip, -p.d / 2), at(grip, -p.d / 2)], 2.0)
    if covered:
        plate(reach, 0, gusset)
        for x in (p.bf / 2 - reach, reach - p.bf / 2):
            canvas.line([at(x, -2 * p.tf), at(x, gusset + p.tf)], 2.0)
        canvas.label(at(reach, gusset / 2), f"pelat penutup {number(gusset, 'mm')}, dilas pada pelat buhul", "e", gap=4)
    canvas.label(at(gusset / 2, -1.2 * p.d), "pelat buhul", "e", gap=4)
    canvas.label(at(-reach, -p.d / 2), "Potongan", "w", gap=12)


def bolted_end(end: BoltedEnd, width: float) -> Box:
    canvas, using = Canvas(), end.fasteners
    places = [using.end + using.pitch * index for index in range(end.in_row)]
    staggered = [x + using.pitch / 2 for x in places if end.rows > 1]
    lap = max(places + staggered) + using.end
    scale = min(34 / end.profile.d, (width - 240) / lap)
    depth, edge = _bar_on_gusset(canvas, end.profile, using.gusset, lap, scale, covered=bool(staggered))
    canvas.line([(0, depth / 2), (places[-1] * scale, depth / 2), (places[-1] * scale, 0)], 0.6, ORANGE, dashed=True)
    for x in places:
        canvas.circle((x * scale, depth / 2), using.bolt * scale / 2, WHITE)
    if staggered:
        cover = using.gusset * scale
        canvas.rectangle(-26, depth, edge + 26, cover, CONCRETE, INK)
        for x in staggered:
            canvas.line([(x * scale, depth - 2 * end.profile.tf * scale), (x * scale, depth + cover + 3)], 2.0)
    _bolted_section(canvas, end, (edge / 2, -66))
    marks = [0.0, places[0] * scale, places[-1] * scale]
    canvas.chain(marks, -38, [number(using.end), f"{end.in_row - 1} × {number(using.pitch)}"])
    text = f"{end.in_row} baut Ø{number(using.bolt)}" + " pada tiap kaki, berseling" * (end.rows > 1)
    canvas.label((edge + 6, -2), text, "se")
    canvas.label((edge + 6, -14), "garis putus: blok geser", "se", colour=ORANGE)
    return canvas.finish()


SKETCHES = {Profile: section, Purlin: purlin_loads, WeldedEnd: welded_end, BoltedEnd: bolted_end}
