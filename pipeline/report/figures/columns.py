"""Column sections with their bars and ties, interaction diagrams, and the plan of the columns."""

from collections.abc import Sequence

from pipeline.calc import Sheet, number, sym
from pipeline.design.concrete import interaction
from pipeline.design.concrete.column_data import Cage
from pipeline.design.concrete.column_storey import Interaction, Point, Tied
from pipeline.design.concrete.column_ties import TieSet
from pipeline.model.structure import COLUMN, MAIN_BEAM, Structure
from pipeline.report.figures.plans import axis_grid
from pipeline.report.figures.style import BLUE, CONCRETE, FAINT, INK, ORANGE, key
from pipeline.report.figures.ticks import round_ticks
from pipeline.typeset.boxes import WHITE, Box
from pipeline.typeset.canvas import Canvas
from pipeline.typeset.fonts import BOLD

POINTS_PER_MM = 72 / 25.4
_PLOT_HEIGHT, _SIDE = 165.0, 105.0
_ZONES = {"ujung": f"sepanjang {sym('l_o')}", "tengah": f"di luar {sym('l_o')}", "pertemuan": "pertemuan"}


def _held(bars: int, legs: int) -> list[int]:
    """The inner bars that get a leg, spread evenly."""
    legs = min(legs, bars)
    return [round(index * (bars - 1) / (legs - 1)) for index in range(1, legs - 1)]


def draw_column(canvas: Canvas, left: float, bottom: float, cage: Cage, ties: TieSet, scale: float) -> None:
    """In plan, x to the right."""
    width, height, edge = cage.x * scale, cage.y * scale, cage.edge * scale
    weight, beside = max(0.5, ties.diameter * scale), (cage.bars.diameter + ties.diameter) / 2 * scale
    xs = [left + edge + index * cage.pitches[0] * scale for index in range(cage.on_x)]
    ys = [bottom + edge + index * cage.pitches[1] * scale for index in range(cage.on_y)]
    canvas.rectangle(left, bottom, width, height, CONCRETE, INK, 0.8)
    x0, x1, y0, y1 = xs[0] - beside, xs[-1] + beside, ys[0] - beside, ys[-1] + beside
    canvas.rectangle(x0, y0, x1 - x0, y1 - y0, None, BLUE, weight)
    for y in (ys[index] for index in _held(cage.on_y, ties.legs["x"])):
        hook = [(x0, y - beside), (x0, y + beside), (x1, y + beside), (x1, y - beside)]
        canvas.line(hook, 0.7 * weight, BLUE)
    for x in (xs[index] for index in _held(cage.on_x, ties.legs["y"])):
        canvas.line([(x - beside, y0), (x + beside, y0), (x + beside, y1), (x - beside, y1)], 0.7 * weight, BLUE)
    for at in [(x, y) for x in xs for y in (ys[0], ys[-1])] + [(x, y) for x in (xs[0], xs[-1]) for y in ys[1:-1]]:
        canvas.circle(at, max(0.9, cage.bars.diameter * scale / 2), INK, None)
    canvas.reserve(left, bottom, width, height)


def draw_zones(canvas: Canvas, bottom: float, tied: Tied, scale: float, pitch: float) -> None:
    """A section for each zone, side by side, with what it holds written under it."""
    cage = tied.cage
    width, height = cage.x * scale, cage.y * scale
    for index, (zone, ties) in enumerate(tied.zones.items()):
        left = index * pitch
        draw_column(canvas, left, bottom, cage, ties, scale)
        canvas.label((left + width / 2, bottom - 2), f"{cage.text}; {ties.text}", "s")
        canvas.label((left + width / 2, bottom - 12), _ZONES[zone], "s")
    canvas.dimension((0, bottom + height + 6), (width, bottom + height + 6), number(cage.x))
    canvas.dimension((-7, bottom), (-7, bottom + height), number(cage.y))


def tied_section(tied: Tied, width: float) -> Box:
    canvas, scale = Canvas(), _SIDE / max(tied.cage.x, tied.cage.y)
    draw_zones(canvas, 0, tied, scale, _SIDE + 45)
    for name, (dx, dy) in (("x", (16, 0)), ("y", (0, 16))):
        canvas.arrow((-55, 0), (dx - 55, dy), 0.5, head=3.5)
        canvas.label((1.35 * dx - 55, 1.35 * dy), name)
    return canvas.finish()


def _plot(canvas: Canvas, left: float, width: float, cage: Cage, points: Sequence[Point], direction: str) -> None:
    section = cage.sections[direction]
    curve, demands = interaction.curve(section, cage.code), [(Nu, moments[direction]) for Nu, moments in points]
    axials, moments = zip(*curve, *demands, strict=True)
    rows, columns = round_ticks(min(axials), max(axials), 7), round_ticks(0, max(moments), 4)

    def at(axial: float, moment: float) -> tuple[float, float]:
        return left + width * moment / columns[-1], _PLOT_HEIGHT * (axial - rows[0]) / (rows[-1] - rows[0])

    for axial in rows:
        canvas.line([at(axial, 0), at(axial, columns[-1])], 0.25 if axial else 0.7, FAINT if axial else INK)
        canvas.label(at(axial, 0), number(axial), "w", 7.5)
    for moment in columns:
        canvas.line([at(rows[0], moment), at(rows[-1], moment)], 0.25 if moment else 0.7, FAINT if moment else INK)
        canvas.label(at(rows[0], moment), number(moment), "s", 7.5, gap=4)
    canvas.label((left - 30, _PLOT_HEIGHT / 2), f"{sym('φP_n')} (kN)", "w", turned=True)
    canvas.label((left + width / 2, -14), f"{sym('φM_n')} arah {direction} (kNm)", "s")
    cap = cage.code.columns.largest_load(phi_Po=interaction.squash_load(Sheet(), section, cage.code))
    cut = next(index for index, (axial, _) in enumerate(curve) if axial > cap)
    (P0, M0), (P1, M1) = curve[cut - 1], curve[cut]
    corner = cap, M0 + (M1 - M0) * (cap - P0) / (P1 - P0)
    canvas.line([at(*each) for each in (corner, *curve[cut:])], 0.6, BLUE, dashed=True)
    canvas.line([at(*each) for each in (*curve[:cut], corner, (cap, 0))], 1.2, BLUE)
    canvas.circle(
        at(*interaction.point(section, interaction.balanced_depth(Sheet(), section), cage.code)), 2.2, WHITE, BLUE
    )
    for x, y in dict.fromkeys(tuple(round(each, 1) for each in at(*demand)) for demand in demands):
        canvas.circle((x, y), 1.6, ORANGE, None)


def interaction_diagram(subject: Interaction, width: float) -> Box:
    canvas, each = Canvas(), min(width, 440) / 2
    for index, direction in enumerate("xy"):
        _plot(canvas, index * each, each - 62, subject.cage, subject.points, direction)
    key(canvas, (0, -36), [(f"kuat rencana {subject.cage.text}", BLUE, False)])
    for text, radius, fill, stroke in (("titik seimbang", 2.2, WHITE, BLUE), ("beban rencana", 1.6, ORANGE, None)):
        x = canvas.taken[-1][2] + 16
        canvas.circle((x, -36), radius, fill, stroke)
        canvas.label((x + 3, -36), text, "e")
    return canvas.finish()


def column_plan(structure: Structure, level: str, width: float) -> Box:
    canvas = Canvas()
    members = [member for member in structure.members.values() if member.level == level]
    extent = [max(axis.position for axis in structure.axes if axis.direction == way) or 1.0 for way in "yx"]
    scale = min((width - 110) / extent[0], 330 / extent[1])

    def at(node: str) -> tuple[float, float]:
        return structure.nodes[node][0] * scale, structure.nodes[node][1] * scale

    axis_grid(canvas, structure, scale, max(m.section.h for m in members if m.role == COLUMN) / 2000)
    for beam in (member for member in members if member.role == MAIN_BEAM):
        canvas.line([at(beam.start), at(beam.end)], 0.8, FAINT)
    corners = []
    for column in (member for member in members if member.role == COLUMN):
        sides = (column.section.h, column.section.b)[:: -1 if round(column.roll / 90) % 2 else 1]
        (x, y), (dx, dy) = at(column.end), (max(2.0, side * scale / 1000) for side in sides)
        canvas.rectangle(x - dx / 2, y - dy / 2, dx, dy, INK, None)
        canvas.reserve(x - dx / 2, y - dy / 2, dx, dy)
        corners.append(((x + dx / 2, y + dy / 2), column.mark))
    for corner, mark in corners:
        canvas.label(corner, mark, "ne se", 7.5, style=BOLD, colour=BLUE, gap=1.2)
    return canvas.finish()


SKETCHES = {Interaction: interaction_diagram, Tied: tied_section}
