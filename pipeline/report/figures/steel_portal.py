"""Wind on a frame's outline, and the joints of a steel frame."""

import math
from collections.abc import Sequence

from pipeline.calc import number
from pipeline.design.steel.end_plate import EndPlate
from pipeline.design.steel.uniaxial_base import BasePlate
from pipeline.loads.wind import FrameWind, WindCase
from pipeline.report.figures.style import BLUE, CONCRETE, FAINT, INK, ORANGE, PALE_BLUE
from pipeline.typeset.boxes import WHITE, Box, Point
from pipeline.typeset.canvas import Canvas

_ARROW = 13.0


def _case(canvas: Canvas, wind: FrameWind, case: WindCase, origin: Point, scale: float) -> None:
    def placed(point: Point) -> Point:
        return origin[0] + point[0] * scale, origin[1] + point[1] * scale

    faces = wind.envelope.faces
    for face in faces:
        canvas.line([placed(face.a), placed(face.b)], 1.2)
        canvas.reserve_line(placed(face.a), placed(face.b))
    canvas.line([placed((-1, 0)), placed((wind.envelope.span + 1, 0))], 0.4, FAINT)
    runs: list[tuple[float, Point, list[Point]]] = []
    for patch in case.patches:
        (x, z), colour = patch.face.inward, BLUE if patch.p > 0 else ORANGE
        out = (-math.copysign(1, x), 0.0) if patch.level else (-x, -z)
        count = max(1, round(patch.face.length * (patch.end - patch.start) * scale / 11))
        if not runs or abs(runs[-1][0] - patch.p) > 1e-9 or math.dist(runs[-1][1], out) > 0.02:
            runs.append((patch.p, out, []))
        for index in range(count):
            x, y = placed(patch.face.at(patch.start + (patch.end - patch.start) * (index + 0.5) / count))
            near, far = (x + 1.5 * out[0], y + 1.5 * out[1]), (x + _ARROW * out[0], y + _ARROW * out[1])
            canvas.arrow(*((far, near) if patch.p > 0 else (near, far)), 0.5, colour, 3.5)
            canvas.reserve_line(near, far)
            runs[-1][2].append(far)
    for p, out, tips in runs:
        side = (
            "n"
            if abs(out[1]) > 0.5 or (len(runs) == 2 and tips is runs[case.direction.endswith("kiri")][2])
            else "w"
            if out[0] < 0
            else "e"
        )
        canvas.label(tips[len(tips) // 2], number(p * wind.envelope.cladding.spacing, decimals=2), side)
    canvas.label(
        (origin[0] + wind.envelope.span * scale / 2, origin[1] - 4), f"{case.name}: {case.direction}", "s", 8.5
    )


def wind_cases(wind: FrameWind, cases: Sequence[WindCase], *_: float) -> Box:
    """Two to a row, with each line load in kN/m."""
    canvas, top = Canvas(), wind.envelope.heights[1]
    scale = min(125 / wind.envelope.span, 110 / top)
    for index, case in enumerate(cases):
        _case(canvas, wind, case, (index % 2 * 220, -(index // 2) * (top * scale + 56)), scale)
    return canvas.finish()


def _chain(canvas: Canvas, sizes: Sequence[float], start: float, at: float, scale: float, plumb: bool = False) -> None:
    places = [start + sum(sizes[:index]) * scale for index in range(len(sizes) + 1)]
    canvas.chain(places, at, [number(round(size, 1)) for size in sizes], plumb)


def end_plate(plate: EndPlate, *_: float) -> Box:
    canvas, beam, column = Canvas(), plate.beam, plate.column
    k = 165 / plate.height
    half, d, tf, t = plate.height * k / 2, plate.cut * k / 2, beam.tf * k, plate.t * k
    rows = [sign * (d + offset * k) for sign in (-1, 1) for offset in (plate.pf, -beam.tf - plate.pf)]
    rise, reach = math.tan(math.radians(plate.slope)), 70.0
    for sign in (1,) if column else (1, -1):
        x0, x1, dy = sign * t, sign * (t + reach), reach * rise * (1 if column else -1)
        canvas.polygon([(x0, -d), (x1, dy - d), (x1, dy + d), (x0, d)], PALE_BLUE)
        for y in (-d, d - tf):
            canvas.polygon([(x0, y), (x1, y + dy), (x1, y + dy + tf), (x0, y + tf)], BLUE)
        canvas.rectangle(min(0, x0), -half, t, 2 * half, FAINT)
    behind = t
    if column:
        depth, behind = column.d * k, column.tf * k
        canvas.rectangle(-depth, -half - 18, depth, 2 * half + 32, PALE_BLUE)
        for x in (-depth, -behind):
            canvas.rectangle(x, -half - 18, behind, 2 * half + 32, BLUE)
        for y in (-d + tf / 2, d - tf / 2):
            canvas.rectangle(
                behind - depth, y - plate.stiffener * k / 2, depth - 2 * behind, plate.stiffener * k, FAINT
            )
        canvas.label((-depth / 2, d - tf), f"pengaku {number(plate.stiffener)}", "s", gap=3)
        if plate.doubler:
            canvas.label((-depth / 2, 0), f"pengganda {number(plate.doubler)}")
        canvas.label((-depth / 2, -half - 18), column.label, "s")
    for y in rows:
        canvas.rectangle(-behind - 4, y - plate.db * k / 2, behind + t + 8, plate.db * k, INK)
    canvas.label((t + 5, -half - 4), beam.label, "se")
    x, width, gauge = 150.0, beam.bf * k, plate.gauge * k
    canvas.rectangle(x, -half, width, 2 * half, CONCRETE)
    canvas.rectangle(x + (width - beam.tw * k) / 2, -d, beam.tw * k, 2 * d, BLUE)
    for y in (-d, d - tf):
        canvas.rectangle(x, y, width, tf, BLUE)
    for y in rows:
        for sign in (-1, 1):
            canvas.circle((x + (width + sign * gauge) / 2, y), plate.db * k / 2, INK)
    canvas.reserve(x, -half, width, 2 * half)
    pitch, side = 2 * plate.pf + beam.tf, (beam.bf - plate.gauge) / 2
    _chain(
        canvas, [plate.edge, pitch, plate.height - 2 * (plate.edge + pitch), pitch, plate.edge], -half, x - 9, k, True
    )
    _chain(canvas, [side, plate.gauge, side], x, half + 8, k)
    texts = (
        f"pelat tebal {number(plate.t)}", f"baut 8 M{plate.db:g}", f"las sayap {number(plate.welds[0])}",
        f"las badan {number(plate.welds[1])}",
    )  # fmt: skip
    for index, text in enumerate(texts):
        canvas.label((x + width + 4, 18 - 12 * index), text, "e")
    return canvas.finish()


def base_plate(plate: BasePlate, *_: float) -> Box:
    canvas, c, margin = Canvas(), plate.column, plate.pedestal.margin
    k = min(150 / (plate.N + 2 * margin), 170 / plate.embedment)
    N, B, d, bf, edge, deep = (
        size * k for size in (plate.N / 2, plate.B / 2, c.d / 2, c.bf / 2, margin, plate.embedment)
    )
    t, tf, grout = plate.t * k, c.tf * k, 25 * k
    canvas.rectangle(-N - edge, -deep - 14, 2 * (N + edge), deep + 14, CONCRETE)
    canvas.rectangle(-N, 0, 2 * N, grout, WHITE)
    canvas.rectangle(-N, grout, 2 * N, t, FAINT)
    canvas.rectangle(-d, grout + t, 2 * d, 42, PALE_BLUE)
    for x in (-d, d - tf):
        canvas.rectangle(x, grout + t, tf, 42, BLUE)
    for x in (-plate.f * k, plate.f * k):
        canvas.line([(x, -deep), (x, grout + t + 9)], plate.db * k)
        for y in (-deep - 3, grout + t):
            canvas.rectangle(x - plate.db * k, y, 2 * plate.db * k, 3, INK)
    canvas.label((0, grout + t + 42), c.label, "n")
    canvas.dimension((-N - edge - 9, -deep), (-N - edge - 9, 0), number(plate.embedment))
    _chain(canvas, [plate.N + 2 * margin], -N - edge, -deep - 28, k)
    x, y = 2 * (N + edge) + 50, -deep / 2 + 22
    canvas.rectangle(x - N - edge, y - B - edge, 2 * (N + edge), 2 * (B + edge), CONCRETE)
    canvas.rectangle(x - N, y - B, 2 * N, 2 * B, WHITE)
    canvas.rectangle(x - d, y - c.tw * k / 2, 2 * d, c.tw * k, BLUE)
    for sign in (-1, 1):
        canvas.rectangle(x + sign * (d - tf / 2) - tf / 2, y - bf, tf, 2 * bf, BLUE)
        for across in (-1, 1):
            canvas.circle((x + sign * plate.f * k, y + across * plate.gauge * k / 2), plate.db * k / 2, INK)
    canvas.reserve(x - N - edge, y - B - edge, 2 * (N + edge), 2 * (B + edge))
    end, side = plate.N / 2 - plate.f, (plate.B - plate.gauge) / 2
    _chain(canvas, [margin, end, 2 * plate.f, end, margin], x - N - edge, y + B + edge + 8, k)
    _chain(canvas, [margin, side, plate.gauge, side, margin], y - B - edge, x - N - edge - 9, k, True)
    size = " × ".join(number(each) for each in (plate.N, plate.B, plate.t))
    canvas.label((x, y - B - edge - 2), f"pelat {size}; angkur 4 Ø{plate.db:g}", "s")
    return canvas.finish()


SKETCHES = {EndPlate: end_plate, BasePlate: base_plate}
