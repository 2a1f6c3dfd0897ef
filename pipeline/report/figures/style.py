"""Colours that stay apart when printed in grey, and the small parts that drawings share."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

from pipeline.calc import number
from pipeline.model.structure import MemberLoad
from pipeline.typeset.boxes import BLACK, WHITE, Point
from pipeline.typeset.canvas import Canvas

INK, BLUE, ORANGE = BLACK, "#1f4e79", "#b4571b"
PALE_BLUE, PALE_ORANGE, CONCRETE, FAINT = "#d3e2f0", "#f8e3cf", "#e6e6e6", "#9a9a9a"
SERIES = ("#1f4e79", "#e09a52", "#7fb0d8", "#5a5a5a", "#a9c98f", "#d9d9d9")


def value(amount: float) -> str:
    """A force on a drawing."""
    return number(amount, decimals=1 if abs(amount) >= 100 else 2 if abs(amount) >= 0.1 else 3)


def support(canvas: Canvas, at: Point, kind: str) -> None:
    """`kind` is jepit, sendi, rol or pegas."""
    x, y = at
    ground = y
    if kind == "pegas":
        canvas.line([(x, y), *((x + 3 * (-1) ** i, y - 2 - 2 * i) for i in range(4)), (x, y - 10)])
        ground = y - 10
    elif kind != "jepit":
        canvas.polygon([(x, y), (x - 4.5, y - 7), (x + 4.5, y - 7)], "#ffffff")
        ground = y - (9.5 if kind == "rol" else 7)
    canvas.line([(x - 7, ground), (x + 7, ground)], 0.9)
    for dx in (-5, -1.5, 2, 5.5):
        canvas.line([(x + dx, ground), (x + dx - 2.5, ground - 3)], 0.4)
    canvas.reserve(x - 8, ground - 3, 16, y - ground + 3)


def bubble(canvas: Canvas, at: Point, name: str) -> None:
    """An axis's name, ringed if it is short enough."""
    if len(name) <= 3:
        canvas.circle(at, 7.5, WHITE)
    canvas.label(at, name, backed=len(name) > 3)


def summed(loads: Iterable[MemberLoad]) -> list[Point]:
    """Line loads added into one outline of (x, q)."""
    lines = [(load.a, load.b, load.q1, load.q2) for load in loads if load.b is not None]
    outline: list[Point] = []
    for low, high in pairwise(sorted({round(x, 7) for a, b, _, _ in lines for x in (a, b)})):
        acting = [line for line in lines if line[0] < (low + high) / 2 < line[1]]
        outline += [(x, sum(q1 + (q2 - q1) * (x - a) / (b - a) for a, b, q1, q2 in acting)) for x in (low, high)]
    return outline


def key(canvas: Canvas, at: Point, entries: Sequence[tuple[str, str, bool]]) -> None:
    """A row of (text, colour, dashed) under a diagram."""
    x, y = at
    for text, colour, dashed in entries:
        canvas.line([(x, y), (x + 16, y)], 1.1, colour, dashed)
        canvas.label((x + 17, y), text, "e")
        x = canvas.taken[-1][2] + 12
