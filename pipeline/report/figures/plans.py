"""Floor plans."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

from pipeline.calc import number
from pipeline.design.concrete.slab import panel_type
from pipeline.design.concrete.slab_thickness import panel_shapes
from pipeline.model.floors import Appendages, Stretch
from pipeline.model.spans import Span, panel_edges
from pipeline.model.structure import COLUMN, MAIN_BEAM, Panel, Structure
from pipeline.report.figures.style import BLUE, CONCRETE, FAINT, INK, PALE_BLUE, PALE_ORANGE, bubble
from pipeline.study.variant import Outcome
from pipeline.typeset.boxes import Box
from pipeline.typeset.canvas import Canvas

_SHADES = (PALE_BLUE, PALE_ORANGE, "#dcebd0", "#f5f5f5", "#e6dcf0")


def _extent(structure: Structure) -> tuple[float, float]:
    xs, ys, _ = zip(*structure.nodes.values(), strict=True)
    return max(*xs, 0.1), max(*ys, 0.1)


def _weight(span: Span, scale: float) -> float:
    return max(1.2 if span.first.role == MAIN_BEAM else 0.7, span.section.b / 1000 * scale * 0.6)


def _framing(canvas: Canvas, outcome: Outcome, level: str, scale: float, x0: float = 0.0, y0: float = 0.0) -> None:
    structure = outcome.structure
    for span in sorted((span for span in outcome.spans if span.first.level == level), key=lambda span: span.first.role):
        main = span.first.role == MAIN_BEAM
        ends = [(x0 + x * scale, y0 + y * scale) for x, y, _ in (span.start, span.end)]
        canvas.line(ends, _weight(span, scale), INK if main else BLUE)
    for member in structure.members.values():
        if member.role == COLUMN and member.level == level:
            x, y, _ = structure.nodes[member.end]
            sizes = [max(3.5, size / 1000 * scale) for size in (member.section.h, member.section.b)]
            along_x, along_y = sizes[::-1] if round(member.roll / 90) % 2 else sizes
            corner = x0 + x * scale - along_x / 2, y0 + y * scale - along_y / 2
            canvas.rectangle(*corner, along_x, along_y, INK, None)
            canvas.reserve(*corner, along_x, along_y)


def axis_grid(canvas: Canvas, structure: Structure, scale: float, margin: float = 0.0) -> None:
    """The axes with their names and spacings, clear of what reaches `margin` metres beyond the first of them."""
    (right, top), clear = _extent(structure), scale * margin
    for direction in "xy":
        axes = [axis for axis in structure.axes if axis.direction == direction]
        for axis in axes:
            at = axis.position * scale
            ends = (
                [(-40 - clear, at), (right * scale, at)] if direction == "x" else [(at, -40 - clear), (at, top * scale)]
            )
            canvas.line(ends, 0.3, FAINT, dashed=True)
            bubble(canvas, ends[0], axis.name)
        texts = [number(b.position - a.position, "m") for a, b in pairwise(axes)]
        canvas.chain([axis.position * scale for axis in axes], -20 - clear, texts, plumb=direction == "x")


def _grid(canvas: Canvas, structure: Structure, scale: float) -> None:
    cantilevers = (structure.part(Appendages) or Appendages()).cantilevers
    margin = max((each.length for each in cantilevers if each.root.axis.position == 0), default=0.0)
    axis_grid(canvas, structure, scale, margin)


def _scale(structure: Structure, width: float) -> float:
    (right, top), parts = _extent(structure), structure.part(Appendages) or Appendages()
    overhang = 2 * max((each.length for each in parts.cantilevers), default=0.0)
    bays = sum(axis.direction == "x" for axis in structure.axes) - 1
    return min((width - 70) / (right + overhang), min(max(150, 72 * bays), 380) / top)


def _appendages(canvas: Canvas, structure: Structure, level: str, scale: float) -> None:
    """A cantilever is drawn on the side of its beam that has less floor."""
    parts = structure.part(Appendages) or Appendages()

    def area(stretch: Stretch, reach: float, mark: str) -> None:
        corner, size = (stretch.low, stretch.axis.position), (stretch.length, reach)
        (x, y), (dx, dy) = (pair[:: 1 if stretch.axis.direction == "x" else -1] for pair in (corner, size))
        canvas.rectangle(x * scale, y * scale, dx * scale, dy * scale, CONCRETE, FAINT, 0.4)
        turned = abs(dy) > 2 * abs(dx)
        canvas.label(((x + dx / 2) * scale, (y + dy / 2) * scale), mark, size=7, turned=turned)

    for stair in (each for each in parts.stairs if any(at.name == level for at in each.levels)):
        area(stair.floor, stair.landing.axis.position - stair.floor.axis.position, stair.slab.mark)
    for each in (each for each in parts.cantilevers if any(at.name == level for at in each.levels)):
        across = each.root.axis.direction == "x"
        beside = [p for p in structure.nodes.values() if each.root.low < each.root.along(p) <= each.root.high]
        inward = sum(point[across] - each.root.axis.position for point in beside)
        area(each.root, -each.length if inward > 0 else each.length, each.slab.mark)


def panel_plans(outcome: Outcome) -> list[tuple[list[str], dict[Panel, str]]]:
    """The levels that share a plan, with the name of each panel's calculation on the first of them."""
    structure, names = outcome.structure, dict[str, dict[Panel, str]]()
    for panel, shape in panel_shapes(panel_edges(structure, list(outcome.spans))).items():
        name = mark = panel.slab.mark
        if len(kinds := list(outcome.slabs[mark].panels)) > 1:
            name += f"-{kinds.index(panel_type(shape, structure.slab_bars[mark], structure.settings, mark)) + 1}"
        names.setdefault(panel.level, {})[panel] = name
    alike: dict[object, list[str]] = {}
    for level, named in names.items():
        alike.setdefault(frozenset((p.x0, p.x1, p.y0, p.y1, name) for p, name in named.items()), []).append(level)
    return [(levels, names[levels[0]]) for levels in alike.values()]


def panel_plan(outcome: Outcome, names: Mapping[Panel, str], width: float) -> Box:
    """Panels of one kind share a shade."""
    canvas, level, scale = Canvas(), next(iter(names)).level, _scale(outcome.structure, width)
    kinds = list(dict.fromkeys(names.values()))
    for panel, name in names.items():
        x0, x1, y0, y1 = (scale * each for each in (panel.x0, panel.x1, panel.y0, panel.y1))
        canvas.rectangle(x0, y0, x1 - x0, y1 - y0, _SHADES[kinds.index(name) % len(_SHADES)], None)
        canvas.label(((x0 + x1) / 2, (y0 + y1) / 2), name, size=7, turned=y1 - y0 > 2 * (x1 - x0), optional=True)
    _appendages(canvas, outcome.structure, level, scale)
    _grid(canvas, outcome.structure, scale)
    _framing(canvas, outcome, level, scale)
    return canvas.finish()


def plan(outcome: Outcome, level: str, width: float) -> Box:
    """Each panel is cut at 45° into the areas that its four beams carry."""
    canvas, structure = Canvas(), outcome.structure
    scale = _scale(structure, width)
    for panel in (panel for panel in structure.panels if panel.level == level):
        x0, x1, y0, y1 = (scale * each for each in (panel.x0, panel.x1, panel.y0, panel.y1))
        t = panel.sides[0] * scale / 2
        canvas.rectangle(x0, y0, x1 - x0, y1 - y0, PALE_ORANGE, None)
        for edge, inward in ((y0, t), (y1, -t)):
            canvas.polygon(
                [(x0, edge), (x0 + t, edge + inward), (x1 - t, edge + inward), (x1, edge)], PALE_BLUE, FAINT, 0.3
            )
        canvas.line([(x0 + t, y0 + t), (x1 - t, y1 - t)], 0.3, FAINT)
    _appendages(canvas, structure, level, scale)
    _grid(canvas, structure, scale)
    _framing(canvas, outcome, level, scale)
    named = set()
    for span in (span for span in outcome.spans if span.first.level == level):
        if (line := (span.first.mark, span.first.axis or span.direction)) not in named:
            share = 0.5 / len(span.members)
            x, y = (scale * (a + share * (b - a)) for a, b in zip(span.start[:2], span.end[:2], strict=True))
            colour, upright = INK if span.first.role == MAIN_BEAM else BLUE, span.direction == "y"
            if canvas.label(
                (x, y),
                span.first.mark,
                "e w" if upright else "n s",
                colour=colour,
                turned=upright,
                gap=1.5 + _weight(span, scale) / 2,
                optional=True,
            ):
                named.add(line)
    return canvas.finish()


def small_plans(outcomes: Sequence[tuple[Outcome, str]], width: float) -> Box:
    """The variants side by side, to one scale."""
    canvas = Canvas()
    across = len(outcomes) if len(outcomes) <= 5 else 4
    pitch = min(width / across, 130.0)
    scale = (pitch - 16) / max(max(_extent(outcome.structure)) for outcome, _ in outcomes)
    for index, (outcome, level) in enumerate(outcomes):
        x0, y0 = index % across * pitch, -(index // across) * (pitch + 8)
        for panel in (panel for panel in outcome.structure.panels if panel.level == level):
            size = (panel.x1 - panel.x0) * scale, (panel.y1 - panel.y0) * scale
            canvas.rectangle(x0 + panel.x0 * scale, y0 + panel.y0 * scale, *size, "#f2f2f2", None)
        _framing(canvas, outcome, level, scale, x0, y0)
        canvas.label((x0 + _extent(outcome.structure)[0] * scale / 2, y0 - 4), outcome.name or "", "s", 9)
    return canvas.finish()
