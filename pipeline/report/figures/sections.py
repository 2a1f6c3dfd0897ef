"""Concrete sections with their bars, strains and inner forces."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from pipeline.calc import number, sym
from pipeline.design.concrete.beam import BeamDesign
from pipeline.design.concrete.beam_flexure import Bars, Cage, Strained
from pipeline.design.concrete.beam_moments import SUPPORT
from pipeline.design.concrete.beam_shear import Zone
from pipeline.report.document import Drawing
from pipeline.report.figures.style import BLUE, CONCRETE, FAINT, INK, ORANGE, PALE_BLUE, PALE_ORANGE, value
from pipeline.study.elements import Element
from pipeline.study.variant import Outcome
from pipeline.typeset.boxes import Box
from pipeline.typeset.canvas import Canvas

_HEIGHT, _FC = 115.0, sym("f'_c")


@dataclass(frozen=True)
class _Force:
    depth: float  # as a share of the height, from the compressed face
    text: str
    pulls: bool


def bar_offsets(cage: Cage, count: int, top: bool) -> list[float]:
    """From the web's axis, in mm. Only the bars that find no room within the stirrup lie out in a flange."""
    shape = cage.beam.section
    web, flange = shape.b / 2 - cage.edge, (shape.bf or shape.b) / 2 - cage.edge
    each_side = max(0, -((max(2, cage.per_layer[1]) - count) // 2)) if top and flange > web else 0
    inside = np.linspace(-web, web, count - 2 * each_side).tolist()
    outside = np.linspace(web, flange, each_side + 1)[1:].tolist()
    return [*inside, *outside, *(-offset for offset in outside)]


def _spread(places: Sequence[float], count: int) -> list[float]:
    return [places[round(index * (len(places) - 1) / max(count - 1, 1))] for index in range(count)]


def held_bars(bars: Bars, legs: int) -> tuple[list[float], dict[bool, list[float]]]:
    """Where the legs stand, and the outer layer of each face. Inner legs hold a bar of either face that has one."""
    cage, web = bars.cage, bars.cage.beam.section.b / 2 - bars.cage.edge
    rows = {
        top: bar_offsets(cage, int(cage.lay(n, top)[0].count), top)
        for top, n in ((True, bars.top), (False, bars.bottom))
    }
    if legs <= 2:
        return [-web, web], rows
    inside = {top: [at for at in row if abs(at) <= web + 1e-6] for top, row in rows.items()}
    grid = np.linspace(-web, web, max(legs, *map(len, inside.values()))).tolist()
    held = _spread(grid, legs)
    for top, row in inside.items():
        free = [at for at in grid if at not in held]
        placed = _spread(held, len(row)) if len(row) <= legs else held + _spread(free, len(row) - legs)
        rows[top] = placed + rows[top][len(row) :]
    return held, rows


def draw_bars(canvas: Canvas, bars: Bars, scale: float, x: float = 0.0, legs: int = 2) -> None:
    """To scale, with the bottom of the web's axis at (x, 0). With no legs, no stirrup is drawn."""
    cage, shape, detail = bars.cage, bars.cage.beam.section, bars.cage.beam.bars
    b, h, bf, hf = (size * scale for size in (shape.b / 2, shape.h, (shape.bf or shape.b) / 2, shape.hf))
    outline = [(-b, 0), (b, 0), (b, h - hf), (bf, h - hf), (bf, h), (-bf, h), (-bf, h - hf), (-b, h - hf)]
    canvas.polygon([(x + dx, y) for dx, y in outline], CONCRETE, INK, 0.8)
    inset, beside = (detail.cover + detail.stirrup / 2) * scale, (detail.diameter + detail.stirrup) / 2 * scale
    weight, (held, outer) = max(0.6, detail.stirrup * scale), held_bars(bars, legs)
    if legs:
        canvas.rectangle(x + inset - b, inset, 2 * (b - inset), h - 2 * inset, None, BLUE, weight)
    for offset in held[1:-1]:
        at, way = x + offset * scale, beside if offset <= 0 else -beside
        hooks = [(at - way, inset + 2.5 * beside), (at - way, inset), (at + way, inset)]
        canvas.line([*hooks, *((px, h - y) for px, y in reversed(hooks))], 0.7 * weight, BLUE)
    for top, count in ((True, bars.top), (False, bars.bottom)):
        for index, layer in enumerate(cage.lay(count, top)):
            y = h - layer.depth * scale if top else layer.depth * scale
            for offset in bar_offsets(cage, int(layer.count), top) if index else outer[top]:
                canvas.circle((x + offset * scale, y), max(1.2, detail.diameter * scale / 2), INK, None)
    canvas.reserve(x - bf, 0, 2 * bf, h)


def zone_at(design: BeamDesign, place: str) -> Zone:
    return design.zones[0] if place == SUPPORT else design.zones[-1]


def _stirruped(bars: Bars, element: Element, outcome: Outcome) -> Drawing:
    """The stirrups are designed after the bars, so only the finished design knows them."""
    design = element.subject
    places = design.flexure.bars.items() if isinstance(design, BeamDesign) else ()
    return partial(bar_section, bars, next((zone_at(design, place) for place, each in places if each is bars), None))


def bar_section(bars: Bars, zone: Zone | None, width: float) -> Box:
    canvas, shape = Canvas(), bars.cage.beam.section
    scale = min(_HEIGHT / shape.h, (width - 120) / (shape.bf or shape.b))
    half, h = (shape.bf or shape.b) * scale / 2, shape.h * scale
    draw_bars(canvas, bars, scale, legs=zone.legs if zone else 0)
    if zone:
        inset = shape.b / 2 - bars.cage.beam.bars.cover
        canvas.line([(inset * scale, h / 2), (half + 14, h / 2)], 0.35, BLUE)
        canvas.label((half + 14, h / 2), f"sengkang {zone.text}", "e", 9, colour=BLUE)
    canvas.dimension((-shape.b * scale / 2, -8), (shape.b * scale / 2, -8), number(shape.b), "s")
    canvas.dimension((-half - 8, 0), (-half - 8, h), number(shape.h))
    for top in (True, False):
        y = h - bars.cage.edge * scale if top else bars.cage.edge * scale
        canvas.line([((shape.b / 2 - bars.cage.edge) * scale, y), (half + 14, y)], 0.35)
        canvas.label((half + 14, y), bars.text(top), "e", 9)
    return canvas.finish()


def _strain_and_stress(
    canvas: Canvas,
    x: float,
    h: float,
    from_top: bool,
    c: float,
    a: float,
    d: float,
    forces: Sequence[_Force],
    texts: Sequence[str],
) -> None:
    """`c`, `a` and `d` are shares of the height; `texts` label c, a and the steel's strain."""

    def y(share: float) -> float:
        return h * (1 - share) if from_top else h * share

    spread = min(24.0, 40 * c / max(d - c, 1e-6))
    tail, clear = spread * (d - c) / c, c - 6 / h  # labels keep off the neutral axis
    canvas.polygon([(x, y(0)), (x + spread, y(0)), (x, y(c))], PALE_BLUE, BLUE)
    canvas.polygon([(x, y(c)), (x - tail, y(d)), (x, y(d))], PALE_ORANGE, ORANGE)
    canvas.line([(x, 0), (x, h)], 0.8)
    canvas.line([(x - 50, y(c)), (x + 130, y(c))], 0.35, FAINT, dashed=True)
    canvas.label((x + spread / 2, y(0)), "0,003", "n" if from_top else "s")
    canvas.label((x, y(d)), texts[2], "e")
    canvas.label((x - 2, y(min(c / 2, clear))), texts[0], "w")
    x += 105
    canvas.rectangle(x, min(y(0), y(a)), 22, a * h, PALE_BLUE, BLUE)
    canvas.line([(x, 0), (x, h)], 0.8)
    canvas.label((x + 11, y(0)), f"0,85 {_FC}", "n" if from_top else "s")
    canvas.label((x - 2, y(min(a / 2, clear))), texts[1], "w")
    for force in forces:
        near, far = (x + (0 if force.pulls else 22), y(force.depth)), (x + 46, y(force.depth))
        canvas.arrow(*((near, far) if force.pulls else (far, near)), 0.9, ORANGE if force.pulls else BLUE)
    for force in forces:
        inward = "se ne" if y(force.depth) > h / 2 else "ne se"
        canvas.label((x + 47, y(force.depth)), force.text, f"e {inward}", gap=1)
    for at, name in ((x - 105, "regangan"), (x + 22, "tegangan dan gaya")):
        canvas.label((at, -16), name, "s")


def strained_section(subject: Strained, width: float) -> Box:
    canvas, strength = Canvas(), subject.strength
    section, shape = strength.section, subject.bars.cage.beam.section
    scale = min(_HEIGHT / shape.h, 90 / (shape.bf or shape.b))
    draw_bars(canvas, subject.bars, scale, legs=0)
    canvas.label((0, -16), "penampang", "s")
    deepest = max(layer.depth for layer in section.layers)
    forces = [
        _Force(depth / shape.h, f"{sym(symbol)} = {value(abs(force))} kN", force < 0)
        for symbol, force, depth in strength.forces
    ]
    a, strain = section.beta1 * strength.c, 0.003 * (deepest - strength.c) / strength.c
    texts = (
        f"{sym('c')} = {number(strength.c, decimals=1)}",
        f"{sym('a')} = {number(a, decimals=1)}",
        number(strain, decimals=4),
    )
    x = (shape.bf or shape.b) * scale / 2 + 62
    _strain_and_stress(
        canvas, x, shape.h * scale, subject.sagging, strength.c / shape.h, a / shape.h, deepest / shape.h, forces, texts
    )
    return canvas.finish()


def principle(kind: str, width: float) -> Box:
    """The theory's figure in symbols: `pelat`, `tulangan sebelah` or `tulangan rangkap`."""
    canvas, slab, doubly = Canvas(), kind == "pelat", kind == "tulangan rangkap"
    b, h = (110.0, 60.0) if slab else (56.0, 105.0)
    d = 0.8 if slab else 0.88
    canvas.rectangle(-b, 0, b, h, CONCRETE, INK, 0.8)
    canvas.rectangle(-b, h * 0.7, b, h * 0.3, PALE_BLUE, INK, 0.4)
    for count, depth, name in [(6 if slab else 4, d, "A_s")] + [(2, 0.12, "A'_s")] * doubly:
        for index in range(count):
            canvas.circle((-b + 10 + (b - 20) * index / (count - 1), h * (1 - depth)), 2.6, INK, None)
        canvas.label((-b / 2, h * (1 - depth)), sym(name), "n" if depth > 0.5 else "c", gap=4)
    canvas.dimension((-b, h + 7), (0, h + 7), f"{sym('b')} = 1000 mm" if slab else sym("b"))
    canvas.dimension((-b - 8, h * (1 - d)), (-b - 8, h), sym("d"))
    canvas.dimension((-b - 24, 0), (-b - 24, h), sym("h"))
    canvas.label((-b / 2, -16), "penampang", "s")
    forces = [_Force(0.08, sym("C_s"), False)] * doubly + [
        _Force(0.2 if doubly else 0.15, sym("C_c"), False),
        _Force(d, sym("T_s"), True),
    ]
    _strain_and_stress(canvas, 62, h, True, 0.36, 0.3, d, forces, (sym("c"), sym("a"), sym("ε_s")))
    return canvas.finish()


SKETCHES = {Strained: strained_section}
SKETCHES_IN_CONTEXT = {Bars: _stirruped}
