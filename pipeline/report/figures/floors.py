"""Slab panels, cantilevers and stairs."""

import math

import numpy as np

from pipeline.calc import Sheet, number
from pipeline.calc.text import listed
from pipeline.design.concrete.slab import PanelDrawing
from pipeline.design.concrete.slab_cantilever import CantileverDesign
from pipeline.design.concrete.stair import StairDesign, StairDrawing
from pipeline.design.forces import M3
from pipeline.report.document import Drawing
from pipeline.report.figures.style import BLUE, CONCRETE, FAINT, INK, ORANGE, PALE_BLUE, key, support, value
from pipeline.study.cantilevers import BACK_REACH, slabs_behind
from pipeline.study.elements import Element
from pipeline.study.variant import Outcome
from pipeline.typeset.boxes import WHITE, Box, Point, stacked
from pipeline.typeset.canvas import Canvas

_FACES = [("tulangan atas", ORANGE, True), ("tulangan bawah", BLUE, False)]


def _bars(sheet: Sheet, position: str) -> str:
    fact = sheet.facts.get(f"tulangan {position}")
    return fact.text if fact else ""


def panel(subject: PanelDrawing, width: float) -> Box:
    """The long side lies across the page. A very long panel is drawn shortened."""
    canvas, kind = Canvas(), subject.kind
    short = 120.0
    long = min(short * kind.Ly / kind.Lx, width - 110)
    canvas.rectangle(0, 0, long, short, WHITE, INK, 0.7)
    fixed = [(0, -4, long, 4), (0, short, long, 4)][: kind.fixed_long]
    for x, y, dx, dy in fixed + [(-4, 0, 4, short), (long, 0, 4, short)][: kind.fixed_short]:
        canvas.rectangle(x, y, dx, dy, FAINT, INK, 0.4)
    bars: dict[str, list[tuple[Point, Point]]] = {
        "lx": [((0.72 * long, 4), (0.72 * long, short - 4))],
        "ly": [((4, 0.3 * short), (long - 4, 0.3 * short))],
        "tx": [((0.4 * long, 0), (0.4 * long, 0.25 * short)), ((0.4 * long, short), (0.4 * long, 0.75 * short))],
        "ty": [
            ((0, 0.6 * short), (0.25 * short, 0.6 * short)),
            ((long, 0.6 * short), (long - 0.25 * short, 0.6 * short)),
        ],
    }
    anchors = {
        "lx": ((0.72 * long, 0.72 * short), "w"), "ly": ((0.45 * long, 0.3 * short), "n"),
        "tx": ((0.4 * long, 0.12 * short), "w"), "ty": ((3, 0.6 * short), "ne"),
    }  # fmt: skip
    for position, lines in bars.items():
        if text := _bars(subject.sheet, "susut" if kind.one_way and position == "ly" else position):
            top = position[0] == "t"
            count = 2 if kind.one_way or not top else kind.fixed_long if position == "tx" else kind.fixed_short
            for line in lines[:count]:
                canvas.line(line, 1.1, ORANGE if top else BLUE, top)
            at, side = anchors[position]
            canvas.label(at, text, side, colour=ORANGE if top else BLUE, gap=3, turned=position == "lx")
    canvas.dimension((0, -14), (long, -14), number(kind.Ly, "m"), "s")
    canvas.dimension((-14, 0), (-14, short), number(kind.Lx, "m"), "w")
    for index, (text, colour, dashed) in enumerate(_FACES):
        key(canvas, (long + 14, short - 10 - 13 * index), [(text, colour, dashed)])
    canvas.rectangle(long + 14, short - 38, 16, 4, FAINT, INK, 0.4)
    canvas.label((long + 31, short - 36), "tepi menerus" if kind.one_way else "tepi terjepit", "e")
    return canvas.finish()


def _cantilever(design: CantileverDesign, back: float, bars: str, title: str, width: float) -> Box:
    """`back` is the thickness of the slab behind the beam; without one the bars are anchored in the beam."""
    canvas, span = Canvas(), design.cantilever.length
    length = min(200.0, (width - 90) / (1 + BACK_REACH)) if back else 200.0
    depth = max(12.0, min(40.0, design.thickness / 1000 * length / span))
    reach, behind = BACK_REACH * length, depth * back / design.thickness
    foot = -max(depth, behind) - 30
    left = [(-14, -behind), (-reach - 20, -behind), (-reach - 20, 0)] if back else [(-14, 0)]
    canvas.polygon([(length, 0), (length, -depth), (14, -depth), (14, foot), (-14, foot), *left], CONCRETE)
    anchor = [(-reach, -3.5)] if back else [(-10, foot + 8), (-10, -3.5)]
    canvas.line([*anchor, (length - 3, -3.5), (length - 3, 3 - depth)], 1.2, ORANGE)
    for x in np.linspace(22, length - 10, 9).tolist():
        canvas.circle((x, -6), 1.1, INK)
    canvas.label((length / 2, 0), bars, "n", colour=ORANGE)
    canvas.label((length / 2, -depth), f"susut {_bars(design.sheet, 'susut')}", "s")
    canvas.dimension((0, foot - 10), (length, foot - 10), number(span, "m"), "s")
    canvas.label((length + 3, -depth / 2), number(design.thickness, "mm"), "e")
    if back:
        canvas.dimension((-reach, foot - 10), (0, foot - 10), f"≥ {number(BACK_REACH * span, 'm')}", "s")
        canvas.label((-reach / 2, -behind), f"{title}, {number(back, 'mm')}", "s")
    else:
        canvas.label((-14, foot / 2), title, "w", gap=4)
    return canvas.finish()


def _rooted(design: CantileverDesign, element: Element, outcome: Outcome) -> Drawing:
    """A section for each way in which the root moment is held."""
    behind = slabs_behind(outcome, element).values()
    views = []
    if marks := sorted(set().union(*behind)):
        mine = (each for each in outcome.elements if each.kind == element.kind and each.marks == element.marks)
        sheets = [design.sheet, *(each.sheet for each in mine if each.subject is None and each.axes == element.axes)]
        closest = min(sheets, key=lambda sheet: sheet.facts["jarak tx"].value if _bars(sheet, "tx") else math.inf)
        thinnest = min(outcome.slabs[mark].thickness for mark in marks)
        views.append((thinnest, _bars(closest, "tx"), f"pelat {listed(marks)}"))
    if not (marks and all(behind)):
        views.append((0.0, _bars(design.sheet, "tx"), "tanpa pelat di belakang"))
    return lambda width: stacked([_cantilever(design, *view, width) for view in views], 6.0, align=0.5)


def _stair_plan(design: StairDesign, width: float) -> Box:
    canvas, stair = Canvas(), design.stair
    scale = min((width - 120) / (stair.landing_length + stair.run), 150 / stair.floor.length)
    landing, run, well, flight = (
        scale * each for each in (stair.landing_length, stair.run, stair.floor.length, stair.flight_width)
    )
    canvas.rectangle(0, 0, landing, well, CONCRETE)
    for y, ends in ((0.0, (0.92, 0.08)), (well - flight, (0.08, 0.92))):
        canvas.rectangle(landing, y, run, flight, WHITE)
        for x in np.linspace(landing, landing + run, design.steps.risers).tolist():
            canvas.line([(x, y), (x, y + flight)], 0.3)
        tail, tip = ((landing + share * run, y + flight / 2) for share in ends)
        canvas.arrow(tail, tip, 0.9, BLUE)
    canvas.label((landing + 0.8 * run, flight / 2), "naik", "n", colour=BLUE, backed=True)
    canvas.label((landing / 2, well / 2), "bordes")
    for x, stretch in ((0.0, stair.landing), (landing + run, stair.floor)):
        canvas.line([(x, 0), (x, well)], 3)
        canvas.line([(x, well), (x, well + 10)], 0.3, FAINT)
        canvas.circle((x, well + 17), 7.5, WHITE)
        canvas.label((x, well + 17), stretch.axis.name)
    canvas.chain([0, landing, landing + run], -16, [number(stair.landing_length, "m"), number(stair.run, "m")])
    canvas.dimension((-12, 0), (-12, well), number(stair.floor.length, "m"), "w")
    canvas.dimension((landing + run + 12, 0), (landing + run + 12, flight), number(stair.flight_width, "m"), "e")
    return canvas.finish()


def _stair_section(design: StairDesign, width: float) -> Box:
    canvas, stair, steps = Canvas(), design.stair, design.steps
    scale = min((width - 190) / (stair.landing_length + stair.run), 160 / (2 * design.rise))
    landing, run, rise = (scale * each for each in (stair.landing_length, stair.run, design.rise))
    riser, tread, h = (scale * each / 1000 for each in (steps.riser, steps.tread, design.thickness))
    soffit = h * math.hypot(1, riser / tread)
    lower, upper = (
        [(x0 + way * i * tread, z0 + (i + up) * riser) for i in range(steps.risers) for up in (0, 1)]
        for x0, z0, way in ((landing + run, 0.0, -1), (landing, rise, 1))
    )
    # Each soffit runs on until it meets the landing's.
    knee = min(landing, (riser + soffit - h) * tread / riser)
    under = [(landing - knee, rise - h), (landing + run, -soffit)]
    canvas.polygon([*lower, (0, rise), (0, rise - h), *under], CONCRETE, INK, 0.5)
    flight = [*upper, (landing + run, 2 * rise - riser - soffit), (landing, rise - soffit)]
    canvas.polygon([*flight, (landing - 1, rise - soffit), (landing - 1, rise - 0.5)], CONCRETE, None)
    canvas.line(flight, 0.5)
    b, depth = (scale * size / 1000 for size in (stair.beam_section.b, stair.beam_section.h))
    canvas.rectangle(-b / 2, rise - depth, b, depth, CONCRETE, INK, 0.5)
    canvas.label((b / 2, rise - depth + 3), f"{stair.beam_mark} {stair.beam_section.size}", "e")
    for z in (0.0, 2 * rise):
        canvas.rectangle(landing + run, z - riser - soffit, 18, riser + soffit, FAINT, INK, 0.5)
    canvas.chain(
        [0, landing, landing + run], -riser - soffit - 14, [number(stair.landing_length, "m"), number(stair.run, "m")]
    )
    canvas.chain([0, rise, 2 * rise], -16, [number(design.rise, "m")] * 2, plumb=True)
    texts = (
        f"{steps.risers} optrede × {number(steps.riser, 'mm', 0)}",
        f"{steps.risers - 1} antrede × {number(steps.tread, 'mm', 0)}",
        f"tebal pelat {number(design.thickness, 'mm')}",
        *(
            f"{face} {text}"
            for face, at in (("atas", "tx"), ("bawah", "lx"), ("susut", "susut"))
            if (text := _bars(design.sheet, at))
        ),
    )
    for index, text in enumerate(texts):
        canvas.label((landing + run + 24, rise + 28 - 11 * index), text, "e")
    return canvas.finish()


def _stair_moments(design: StairDesign, width: float) -> Box:
    """Drawn on the tension side."""
    canvas, frame = Canvas(), design.frame.solution.frame
    scale = min((width - 120) / (design.stair.landing_length + design.stair.run), 165 / (2 * design.rise))
    points, moments = scale * frame.points[:, [0, 2]], design.load.factored * design.frame.per_metre()[:, :, M3]
    labels = []
    for (start, end), M in zip(points[frame.ends], moments, strict=True):
        down = np.array([(end - start)[1], -(end - start)[0]]) / math.dist(start, end)
        curve = np.linspace(start, end, len(M)) + np.outer(M * 20 / np.abs(moments).max(), down)
        outline = [(x, y) for x, y in np.vstack([start, curve[::5], end]).tolist()]
        canvas.polygon(outline, PALE_BLUE, BLUE, 0.5)
        labels += [(curve[i], M[i]) for i in (0, 1 + int(M[1:-1].argmax()), -1)]
    # The three members meet in one joint; a moment that they share is written once.
    labels = [
        each
        for i, each in enumerate(labels)
        if i not in (3, 6) or value(each[1]) not in [value(labels[j][1]) for j in (2, 3) if j < i]
    ]
    for start, end in points[frame.ends].tolist():
        canvas.line([tuple(start), tuple(end)], 1.2)
        canvas.reserve_line(tuple(start), tuple(end))
    for name, (x, y) in zip(frame.nodes, points.tolist(), strict=True):
        if name != "2":
            support(canvas, (x, y), "jepit")
    for (x, y), moment in labels:
        canvas.label((x, y), value(moment), "s se sw" if moment > 0 else "n nw e", colour=BLUE, backed=True)
    return canvas.finish()


def stair(subject: StairDrawing, width: float) -> Box:
    draw = {"denah": _stair_plan, "potongan": _stair_section, "momen": _stair_moments}[subject.view]
    return draw(subject.design, width)


SKETCHES = {PanelDrawing: panel, StairDrawing: stair}
SKETCHES_IN_CONTEXT = {CantileverDesign: _rooted}
