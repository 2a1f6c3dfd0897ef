"""Measured boxes of text and shapes."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache

from pipeline.typeset.fonts import REGULAR, glyphs, printable

BLACK, GREY, WHITE = "#000000", "#555555", "#ffffff"
Point = tuple[float, float]
Segment = tuple[float, ...]  # two numbers: a line to there; six: a cubic curve


@dataclass(frozen=True, slots=True)
class Text:
    text: str
    style: str
    size: float
    colour: str


@dataclass(frozen=True, slots=True)
class Shape:
    path: Sequence[Segment]
    fill: str | None = None
    stroke: str | None = None
    weight: float = 0.5
    dashed: bool = False
    closed: bool = False


@dataclass(frozen=True, slots=True)
class Turned:
    """A box turned anticlockwise about its origin, and scaled."""

    box: "Box"
    degrees: float
    scale: float = 1.0


Leaf = tuple[float, float, Text | Shape | Turned]


@dataclass(frozen=True, slots=True, eq=False)
class Box:
    """The origin is the left end of the baseline; `height` lies above it and `depth` below."""

    width: float
    height: float = 0.0
    depth: float = 0.0
    items: Sequence[tuple[float, float, "Box | Text | Shape | Turned"]] = ()

    def leaves(self, x: float = 0.0, y: float = 0.0) -> list[Leaf]:
        found: list[Leaf] = []
        self._gather(x, y, found)
        return found

    def _gather(self, x: float, y: float, found: list[Leaf]) -> None:
        """Not a generator: every leaf would pass through each level above it."""
        for dx, dy, item in self.items:
            if isinstance(item, Box):
                item._gather(x + dx, y + dy, found)
            else:
                found.append((x + dx, y + dy, item))


@lru_cache(maxsize=65536)
def word(text: str, size: float, style: str = REGULAR, colour: str = BLACK) -> Box:
    text, table = printable(text), glyphs(style)
    if not text:
        return Box(0.0)
    used = [table[character] for character in text]
    return Box(
        size * sum([glyph.advance for glyph in used]),
        size * max([glyph.top for glyph in used]),
        size * max(0.0, -min([glyph.bottom for glyph in used])),
        ((0.0, 0.0, Text(text, style, size, colour)),),
    )


def placed(width: float, items: Sequence[tuple[float, float, Box]]) -> Box:
    """Boxes at given offsets, measured together."""
    height = depth = -math.inf if items else 0.0
    for _, y, box in items:
        if y + box.height > height:
            height = y + box.height
        if box.depth - y > depth:
            depth = box.depth - y
    return Box(width, height, depth, items)


def beside(boxes: Iterable[Box]) -> Box:
    x, items = 0.0, []
    for box in boxes:
        items.append((x, 0.0, box))
        x += box.width
    return items[0][2] if len(items) == 1 else placed(x, items)


def stacked(boxes: Sequence[Box], gap: float = 0.0, align: float = 0.0, width: float = 0.0) -> Box:
    """One below another, on the first one's baseline. `align` is 0 for left, 0.5 for centre, 1 for right."""
    width = max([width, *(box.width for box in boxes)])
    y, items = 0.0, []
    for index, box in enumerate(boxes):
        y -= boxes[index - 1].depth + gap + box.height if index else 0.0
        items.append(((width - box.width) * align, y, box))
    return placed(width, items)


def raised(box: Box, by: float) -> Box:
    return placed(box.width, [(0.0, by, box)])


def scaled(box: Box, by: float) -> Box:
    return Box(by * box.width, by * box.height, by * box.depth, ((0.0, 0.0, Turned(box, 0.0, by)),))


def padded(box: Box, above: float = 0.0, below: float = 0.0, left: float = 0.0, right: float = 0.0) -> Box:
    return Box(left + box.width + right, box.height + above, box.depth + below, ((left, 0.0, box),))


def rectangle(x: float, y: float, width: float, height: float, fill: str = BLACK) -> Shape:
    return Shape([(x, y), (x + width, y), (x + width, y + height), (x, y + height)], fill, closed=True)
