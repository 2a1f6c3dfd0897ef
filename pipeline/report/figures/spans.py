"""One span: its loads, its moment envelope and its shear."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby, pairwise

import numpy as np

from pipeline.calc import number, sym
from pipeline.design.concrete.beam_moments import MomentEnvelope, between_faces, design_diagrams
from pipeline.design.concrete.beam_shear import ShearDiagram, Zone, shears
from pipeline.design.forces import M3
from pipeline.frame.structure import Floats
from pipeline.model.spans import Span
from pipeline.model.structure import DEAD, LIVE
from pipeline.report.figures.style import BLUE, CONCRETE, FAINT, INK, ORANGE, PALE_BLUE, PALE_ORANGE, key, summed, value
from pipeline.study.gravity import LoadedSpan
from pipeline.typeset.boxes import Box, Point
from pipeline.typeset.canvas import Canvas

_BREAK = 44.0  # pt between the supports of spans that do not meet


def _ends(canvas: Canvas, span: Span, left: float, scale: float, reach: float = 9.0) -> None:
    for x, face in ((left, span.faces[0]), (left + span.length * scale, span.faces[1])):
        half = max(2.5, face * scale)
        canvas.rectangle(x - half, -reach, 2 * half, 2 * reach, CONCRETE, FAINT, 0.4)
        canvas.reserve(x - half, -reach, 2 * half, 2 * reach)
    canvas.line([(left, 0), (left + span.length * scale, 0)], 1.2)


def loaded_span(subject: LoadedSpan, width: float) -> Box:
    canvas, span = Canvas(), subject.span
    scale = (width - 170) / span.length
    right, base = span.length * scale, 1.0
    canvas.line([(0, 0), (right, 0)], 1.2)
    for x in (0.0, right):
        canvas.rectangle(x - 3, -8, 6, 8, CONCRETE, FAINT, 0.4)
    shown = [load for load in subject.loads if load.case in (DEAD, LIVE) and load.direction == "gravity"]
    for slab, height, fill, name in ((False, 7, CONCRETE, "merata"), (True, 20, PALE_BLUE, "pelat")):
        outlines = {
            case: summed(load for load in shown if load.case == case and (load.source == "pelat") == slab)
            for case in (DEAD, LIVE)
        }
        peaks = {case: max(q for _, q in outline) for case, outline in outlines.items() if outline}
        if not any(peak > 0 for peak in peaks.values()):
            continue
        outline, top = outlines[max(peaks, key=lambda case: peaks[case])], max(peaks.values())
        points = [(x * scale, base + height * q / top) for x, q in outline]
        canvas.polygon([(points[0][0], base), *points, (points[-1][0], base)], fill, INK, 0.5)
        amounts = "; ".join(f"{sym(f'q_{case}')} = {value(peak)}" for case, peak in peaks.items())
        canvas.label((right + 6, base + height / 2), f"{name}: {amounts} kN/m", "e ne")
        base += height
    loaded = sorted({load.a for load in shown if load.b is None})
    for a in loaded:
        forces = {
            case: sum(load.q1 for load in shown if load.b is None and (load.a, load.case) == (a, case))
            for case in (DEAD, LIVE)
        }
        canvas.arrow((a * scale, base + 10), (a * scale, 1), 1.1, ORANGE, 6)
        canvas.label((a * scale, base + 10), f"{sym('P_D')} = {value(forces[DEAD])} kN", "n", gap=10)
        canvas.label((a * scale, base + 10), f"{sym('P_L')} = {value(forces[LIVE])} kN", "n", gap=1)
    places = sorted({*span.stations, *loaded})
    canvas.chain([x * scale for x in places], -18, [number(b - a, "m") for a, b in pairwise(places)])
    return canvas.finish()


def _curve(x: Floats, y: Floats, left: float, scale: float, rise: float) -> list[Point]:
    return list(zip((left + x * scale).tolist(), (y * rise).tolist(), strict=True))


def _filled(canvas: Canvas, points: Sequence[Point], fill: str) -> None:
    canvas.polygon([(points[0][0], 0), *points, (points[-1][0], 0)], fill, None)


def moment_envelope(subject: MomentEnvelope, width: float) -> Box:
    """Drawn on the tension side. A long group shows the spans that hog the most."""
    canvas = Canvas()
    worst = sorted(subject.spans, key=lambda forces: forces.diagram.combined[:, :, M3].min().round(6))[0]
    row = [
        each
        for each in subject.spans
        if (each.solution, each.span.first.level, each.span.first.axis)
        == (worst.solution, worst.span.first.level, worst.span.first.axis)
    ]
    row = row if worst.span.first.axis and len(row) <= 3 else [worst]
    row.sort(key=lambda each: each.span.start)
    apart = [first.span.nodes[-1] != second.span.nodes[0] for first, second in pairwise(row)]
    scale, left = (width - 50 - _BREAK * sum(apart)) / sum(each.span.length for each in row), 0.0
    bounds = {
        (each, sagging): design_diagrams(each, subject.cap, subject.shares, sagging)[:, between_faces(each)]
        for each in row
        for sagging in (False, True)
    }
    moments = [np.concatenate([np.minimum(bounds[each, False], 0), np.maximum(bounds[each, True], 0)]) for each in row]
    rise = -120 / max(max(m.max() for m in moments) - min(m.min() for m in moments), 1e-9)
    for forces, parted in zip(row, [*apart, False], strict=True):
        x, elastic = forces.diagram.x[between_faces(forces)], forces.diagram.combined[:, between_faces(forces), M3]
        for pick, colour, fill, side in ((np.min, BLUE, PALE_BLUE, "n"), (np.max, ORANGE, PALE_ORANGE, "s")):
            bound = pick([pick(bounds[forces, side == "s"], axis=0), 0 * x], axis=0)
            points = _curve(x, bound, left, scale, rise)
            _filled(canvas, points, fill)
            canvas.line(points, 1.0, colour)
            if np.isfinite(subject.cap):
                canvas.line(
                    _curve(x, pick([pick(elastic, axis=0), 0 * x], axis=0), left, scale, rise), 0.5, INK, dashed=True
                )
            middle = np.abs(x - forces.span.length / 2) <= forces.span.length / 4 + 1e-6
            inner = [int((np.abs(bound) * middle).round(6).argmax())] if side == "s" else []
            for at, sides in ((0, f"{side}e {side}"), (-1, f"{side}w {side}"), *((i, side) for i in inner)):
                if abs(bound[at]) > 1e-3:
                    canvas.label(points[at], value(bound[at]), sides, colour=colour, backed=True, gap=3)
        _ends(canvas, forces.span, left, scale)
        if forces.span.location:
            name = forces.span.title if len(row) == 1 else forces.span.title.partition(" pada ")[0]
            top = min(m.min() for m in moments) * rise
            canvas.label((left + forces.span.length * scale / 2, top), name, "n", gap=3 if len(row) == 1 else 13)
        left += forces.span.length * scale + _BREAK * parted
    entries = [("momen negatif (kNm)", BLUE, False), ("momen positif (kNm)", ORANGE, False)]
    key(
        canvas,
        (0, min(-20, max(m.max() for m in moments) * rise - 34)),
        entries + [("sebelum redistribusi", INK, True)] * bool(np.isfinite(subject.cap)),
    )
    return canvas.finish()


def _shear_parts(canvas: Canvas, x: Floats, gravity: Floats, sway: Floats, scale: float) -> None:
    rise = 50 / max(np.abs(gravity).max(), sway.max(), 1e-9)
    points, level = _curve(x, gravity, 0, scale, rise), _curve(x, sway, 0, scale, rise)
    _filled(canvas, points, PALE_BLUE)
    canvas.line(points, 1.0, BLUE)
    canvas.line(level, 1.0, ORANGE, dashed=True)
    canvas.line([(at, -y) for at, y in level], 1.0, ORANGE, dashed=True)
    canvas.label(points[0], value(gravity[0]), "w", colour=BLUE, gap=3)
    canvas.label(points[-1], value(gravity[-1]), "e", colour=BLUE, gap=3)
    canvas.label(level[len(level) // 2], f"±{value(sway[len(level) // 2])}", "n", colour=ORANGE)
    key(canvas, (0, -66), [("gravitasi terfaktor (kN)", BLUE, False), ("gempa (kN)", ORANGE, True)])


def _shear_zones(canvas: Canvas, span: Span, every: Sequence[Zone], x: Floats, shear: Floats, scale: float) -> None:
    """Near a support the shear is cut off at the value that the end zone is designed for, as in the calculation."""
    left, right, middle = span.faces[0], span.length - span.faces[1], span.clear / 2
    runs = [list(run) for _, run in groupby((z for z in every if z.start < middle), lambda z: (z.text, z.strength))]
    zones = [replace(run[0], end=min(run[-1].end, middle)) for run in runs]
    design = np.where(np.minimum(x - left, right - x) < every[0].end, np.minimum(shear, every[0].Vu), shear)
    rise = 85 / max(design.max(), *(zone.strength for zone in zones), 1e-9)
    points = _curve(x, design, 0, scale, rise)
    _filled(canvas, points, PALE_BLUE)
    canvas.line(points, 1.0, BLUE)
    steps = [((left + at) * scale, zone.strength * rise) for zone in zones for at in (zone.start, zone.end)]
    canvas.line([*steps, *(((left + right) * scale - at, y) for at, y in reversed(steps))], 1.0, ORANGE, dashed=True)
    canvas.label((left * scale, every[0].Vu * rise), value(every[0].Vu), "w", colour=BLUE)
    for zone in zones:
        centre, y = (zone.start + zone.end) / 2, zone.strength * rise
        canvas.label(((left + centre) * scale, y), value(zone.strength), "n", colour=ORANGE, backed=True)
        canvas.label(((right - centre) * scale, y), zone.text, "n", backed=True)
    places = sorted({round(at, 6) for zone in zones for at in (left + zone.start, right - zone.start)})
    canvas.chain([at * scale for at in places], -20, [number(b - a, "m", 2) for a, b in pairwise(places)])
    entries = [(f"gaya geser rencana {sym('V_u')} (kN)", BLUE, False), (f"kuat geser {sym('φV_n')} (kN)", ORANGE, True)]
    key(canvas, (0, -38), entries)


def shear_diagram(subject: ShearDiagram, width: float) -> Box:
    canvas, forces, span = Canvas(), subject.forces, subject.forces.span
    inside, scale = between_faces(forces), (width - 60) / span.length
    found = shears(subject.beam, forces, forces.diagram, subject.Ve)
    if subject.zones:
        _shear_zones(canvas, span, subject.zones, found.x[inside], found.design[inside], scale)
    else:
        _shear_parts(canvas, found.x[inside], -found.gravity[inside], found.sway[inside], scale)
    _ends(canvas, span, 0, scale, 5 if subject.zones else 9)
    return canvas.finish()


SKETCHES = {LoadedSpan: loaded_span, MomentEnvelope: moment_envelope, ShearDiagram: shear_diagram}
