"""Texts that belong to one member. They slide along it or cross to its other side, and never leave it."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product

from pipeline.typeset.boxes import BLACK, Point
from pipeline.typeset.canvas import Canvas
from pipeline.typeset.fonts import REGULAR
from pipeline.typeset.text import line

_SLIDES, _LIFTS = (0.0, 3.0, 7.0, 12.0, 18.0, 26.0, 36.0), (1.0, 4.5)  # pt
_MOST_SLIDE = 0.3  # of the member


@dataclass(frozen=True)
class Tag:
    """`text` describes the point `foot` of the member from `start` to `end`, and stands `offset` away from it."""

    text: str
    start: Point
    end: Point
    foot: Point
    offset: Point
    colour: str = BLACK
    turned: bool = False


def midway(start: Point, end: Point) -> Point:
    return (start[0] + end[0]) / 2, (start[1] + end[1]) / 2


def beside(text: str, start: Point, end: Point, colour: str, turned: bool = False) -> Tag:
    """At the middle: over the member, or to the right of an upright one."""
    dx, dy = end[0] - start[0], end[1] - start[1]
    upright = abs(dx) < 0.3 * abs(dy)
    by = math.copysign(1 / max(math.hypot(dx, dy), 1e-9), -dy if upright else dx)
    return Tag(text, start, end, midway(start, end), (-dy * by, dx * by), colour, turned and upright)


def _places(tag: Tag, width: float, size: float, within: bool) -> Iterator[tuple[Point, bool]]:
    length, rise = max(math.dist(tag.start, tag.end), 1e-9), math.hypot(*tag.offset)
    tx, ty = (tag.end[0] - tag.start[0]) / length, (tag.end[1] - tag.start[1]) / length
    nx, ny = (tag.offset[0] / rise, tag.offset[1] / rise) if rise > 1e-6 else (-ty, tx)
    at = math.dist(tag.start, tag.foot)
    # A text lies across a member that it should run along only if the member is too short for it.
    for turned, side in product([tag.turned] + [False] * (tag.turned and length < width + 8), (1, -1)):
        w, h = (size / 2, width / 2) if turned else (width / 2, size / 2)
        along, out = abs(tx) * w + abs(ty) * h, abs(nx) * w + abs(ny) * h + rise * (side > 0)
        inset = min(along + 2, length / 2) * within
        # What belongs to one end stays in that half.
        low, high = length / 2 if at > 0.8 * length else inset, length / 2 if at < 0.2 * length else length - inset
        slides = (way * each for each in _SLIDES if each <= _MOST_SLIDE * length for way in (1, -1))
        for s, lift in product(
            dict.fromkeys(min(max(min(max(at, low), high) + by, low), high) for by in slides), _LIFTS
        ):
            away = side * (out + lift)
            yield (tag.start[0] + tx * s + nx * away, tag.start[1] + ty * s + ny * away), turned


def put(canvas: Canvas, tag: Tag, size: float, needed: bool = False, within: bool = True, style: str = REGULAR) -> None:
    """Without room by its member, a `needed` text gets a leader. `within` keeps it between the member's ends."""
    box = line(tag.text, size, style, tag.colour)
    if not canvas.label_among(_places(tag, box.width, size, within), box, size) and needed:
        canvas.callout((tag.foot[0] + tag.offset[0], tag.foot[1] + tag.offset[1]), tag.text, size, tag.colour)
